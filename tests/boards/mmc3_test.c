/* The MMC3 itself, and Nintendo's boards for it. */
#include "chips/mmc3.h"
#include "support/windows.h"

static dc_board *txrom(int submapper)
{
    return BENCH(.mapper = 4, .submapper = submapper, .prg = 512, .chr = 256, .prg_ram = 8);
}

TEST(banks_and_their_swaps)
{
    dc_board *b = txrom(0);
    assert_prg(b, "R6=11 R7=62", "11 22 3E 3F");
    assert_chr(b, "R0=11 R1=20 R2=31 R3=42 R4=53 R5=F4", "10 11 20 21 31 42 53 F4");
    assert_prg(b, "9FFE=C6", "3E 22 11 3F");
    assert_chr(b, "", "31 42 53 F4 10 11 20 21");
    assert_prg(b, "9FFF=5", "3E 22 5 3F");
    assert_chr(b, "R81=9 R83=7", "31 7 53 F4 10 11 8 9");
}

TEST(fixed_banks_end_a_rom_of_any_size)
{
    assert_prg(BENCH(.mapper = 4, .prg = 384, .chr = 8), "", "0 1 2E 2F");
    assert_prg(BENCH(.mapper = 4, .prg = 2048, .chr = 8), "R6=C1", "C1 1 FE FF");
}

TEST(mirroring_yields_to_the_board)
{
    assert_nametables(txrom(0), "A000=1", "0011");
    assert_nametables(txrom(0), "A000=1 BFFE=FE", "0101");
    assert_nametables(txrom(2), "A000=1", "0101");
    assert_nametables(BENCH(.mapper = 4, .prg = 32, .mirroring = DC_MIRROR_FOUR_SCREEN), "A000=1",
                      "0123");
}

TEST(ram_is_guarded)
{
    dc_board *b = txrom(0);
    assert_read(b, "A001=80 6000=12 A001=C0 6000=34", 0x6000, 0x12);
    assert_read(b, "A001=0 6000=56", 0x6000, BENCH_OPEN_BUS);
    assert_read(b, "A001=80", 0x6000, 0x12);
    assert_false(dc_slot_hears_writes(b, 0x7FFF, 0x7FFF));
}

TEST(an_old_header_with_a_battery_may_be_an_mmc6)
{
    dc_board *b = BENCH(.mapper = 4, .prg = 256, .prg_nvram = 8, .ines = true);
    assert_read(b, "A001=30 7000=12", 0x7000, 0x12);
}

TEST(mmc6_guards_each_half_of_its_ram)
{
    dc_board *b = BENCH(.mapper = 4, .submapper = 1, .prg = 256, .prg_nvram = 1);
    assert_read(b, "A001=F0 7000=11", 0x7000, BENCH_OPEN_BUS);
    assert_read(b, "8000=20 A001=F0 7000=12 7E00=34", 0x7C00, 0x12);
    assert_read(b, "", 0x7200, 0x34);
    assert_read(b, "", 0x6000, BENCH_OPEN_BUS);
    assert_read(b, "A001=60 7000=56 7200=78", 0x7200, 0);
    assert_read(b, "A001=A0", 0x7000, 0x12);
    assert_read(b, "", 0x7200, 0x34);
    assert_read(b, "8000=0 8000=20", 0x7000, BENCH_OPEN_BUS);
    assert_int_equal(b->save.size, 1024);
}

TEST(irqs_come_every_latch_plus_one_lines)
{
    dc_board *b = txrom(0);
    windows_script(b, "C000=5 C001=0 E001=0");
    assert_int_equal(bench_edges_to_irq(b, 300), 6);
    windows_script(b, "E000=0 E001=0 C000=FF");
    assert_int_equal(bench_edges_to_irq(b, 300), 256);
    windows_script(b, "E000=0");
    assert_int_equal(bench_edges_to_irq(b, 299), -1);
    windows_script(b, "E001=0");
    assert_int_equal(bench_edges_to_irq(b, 300), 2 * 256 - 300);
}

TEST(a_latch_of_zero_tells_sharp_from_nec)
{
    for (int nec = 0; nec < 2; nec++) {
        dc_board *b = txrom(nec ? 4 : 0);
        windows_script(b, "C000=0 C001=0 E001=0");
        assert_int_equal(bench_edges_to_irq(b, 9), 1);
        windows_script(b, "E000=0 E001=0");
        assert_int_equal(bench_edges_to_irq(b, 9), nec ? -1 : 1);
    }
}

TEST(mc_acc_counts_the_first_of_eight_falls)
{
    dc_board *b = txrom(3);
    assert_int_equal(b->watch, DC_WATCH_A12_FALL);
    b->type->ppu_a12(b, 3);
    windows_script(b, "C000=2 C001=0 E001=0");
    assert_int_equal(bench_edges_to_irq(b, 99), 17);
    windows_script(b, "E000=0 E001=0");
    assert_int_equal(bench_edges_to_irq(b, 99), 24);
}

static void compare_batch_with_single_edges(dc_board *b, uint32_t edges)
{
    dc_mmc3_regs *regs = b->regs, before = *regs;
    b->irq = false;
    b->type->ppu_a12(b, edges);
    dc_mmc3_regs batched = *regs;
    bool batched_irq = b->irq;

    *regs = before;
    b->irq = false;
    for (uint32_t i = 0; i < edges; i++)
        b->type->ppu_a12(b, 1);
    assert_memory_equal(regs, &batched, sizeof batched);
    assert_int_equal(b->irq, batched_irq);
}

TEST(a_batch_of_edges_equals_single_ones)
{
    static const int submappers[] = {0, 3, 4};
    for (size_t i = 0; i < DC_COUNT(submappers); i++) {
        dc_board *b = txrom(submappers[i]);
        bench_write(b, DC_MMC3_IRQ_ENABLE, 0);
        for (unsigned step = 0; step < 2000; step++) {
            bench_write(b, step % 7 ? DC_MMC3_IRQ_LATCH : DC_MMC3_IRQ_RELOAD, step % 5);
            compare_batch_with_single_edges(b, 1 + step % 37);
        }
    }
}

TEST(t9552_reorders_address_lines)
{
    assert_prg(BENCH(.mapper = 249, .prg = 256, .chr = 256), "5000=2 R6=2 R7=11", "8 3 1E 1F");
    assert_chr(BENCH(.mapper = 249, .prg = 256, .chr = 256), "5000=2", "0 1 2 3 20 21 22 23");
    assert_prg(txrom(5), "R6=8", "2 1 3E 3F");
    assert_prg(txrom(5), "5000=2 R6=8", "8 1 3E 3F");
}

TEST(txsrom_mirrors_by_chr_bank)
{
    dc_board *b = BENCH(.mapper = 118, .prg = 128, .chr = 128);
    assert_nametables(b, "R0=80 R1=0 R2=0 R3=80 R4=80 R5=0 A000=0", "1100");
    assert_nametables(b, "8000=80", "0110");
}

TEST(tqrom_mixes_rom_and_ram)
{
    assert_chr(BENCH(.mapper = 119, .prg = 128, .chr = 64, .ines = true), "R0=42 R2=3F R3=7F",
               "r2 r3 2 3 3F r7 6 7");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(banks_and_their_swaps),
        cmocka_unit_test(fixed_banks_end_a_rom_of_any_size),
        cmocka_unit_test(mirroring_yields_to_the_board),
        cmocka_unit_test(ram_is_guarded),
        cmocka_unit_test(an_old_header_with_a_battery_may_be_an_mmc6),
        cmocka_unit_test(mmc6_guards_each_half_of_its_ram),
        cmocka_unit_test(irqs_come_every_latch_plus_one_lines),
        cmocka_unit_test(a_latch_of_zero_tells_sharp_from_nec),
        cmocka_unit_test(mc_acc_counts_the_first_of_eight_falls),
        cmocka_unit_test(a_batch_of_edges_equals_single_ones),
        cmocka_unit_test(t9552_reorders_address_lines),
        cmocka_unit_test(txsrom_mirrors_by_chr_bank),
        cmocka_unit_test(tqrom_mixes_rom_and_ram),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
