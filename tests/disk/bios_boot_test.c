/* Reset, the boot, interrupts and the BIOS's screens; then a whole game. */
#include <stdlib.h>
#include <string.h>

#include "support/machine.h"
#include "support/roms.h"

enum { RESETS = VECTOR_COUNTS + 3, IRQS = VECTOR_COUNTS + 4 };
/* In roms/disk/two_sides.fds.s. */
enum { STAGE = 0x10, LOADED = 0x12, PROMPTS = 0x14, STARTS = 0x400, ASKING = 1, DONE = 2 };

#define STORE(address, value) 0xA9, value, 0x8D, WORD(address)

static void boot(void)
{
    image_begin_bootable(0);
    machine_boot();
}

static void assert_screen_comes(const char *words)
{
    for (int frame = 0; frame < 1000 && !screen_says(words); frame++)
        machine_run(1);
    if (!screen_says(words))
        fail_msg("the screen never said %s", words);
}

TEST(a_boot_leaves_the_documented_state)
{
    image_begin_bootable(1);
    image_file(BOOT_ID + 1, 0x7000, TO_RAM, BYTES(1));
    machine_boot();
    assert_bytes(ram_at(0xF9), BYTES(0xFF, 0x2E, 0, 0, 0, 0x06, 0x10));
    assert_bytes(ram_at(0x100), BYTES(0xC0, 0x80, 0x35, 0xAC));
    assert_bytes(ram_at(0x300), BYTES(0x7D, 0, 0xFF));
    assert_int_equal(*ram_at(0x7000), 0);
    assert_false(CALL(0xE149).p & FLAG_I);
    assert_false(dc_disk_busy(machine));
}

TEST(reset_restarts_the_game_without_loading)
{
    boot();
    dc_insert_disk(machine, DC_NO_DISK);
    for (int resets = 2; resets <= 3; resets++) {
        ram_set(0x100, BYTES(0, 0));
        dc_reset(machine);
        machine_run(5);
        assert_int_equal(*ram_at(RESETS), resets);
        assert_bytes(ram_at(0x100), BYTES(0xC0, 0x80, 0x35, 0x53));
    }
    *ram_at(0x103) = 0;
    dc_reset(machine);
    assert_screen_comes("NO DISK");
    assert_true(screen_says("ERROR 01"));
    dc_insert_disk(machine, 0);
    machine_run_until(RESETS, 4);
}

TEST(a_boot_file_can_take_over_by_nmi)
{
    enum { HANDLER = 0x0300 };
    /* One disk leaves the BIOS looking for a last file; the other just ends. */
    for (int missing = 0; missing < 2; missing++) {
        image_begin_bootable(3 + missing);
        image_file(
            1, HANDLER, TO_RAM,
            BYTES(STORE(0x2000, 0), STORE(0x102, 0x35), STORE(0x103, 0xAC), 0x6C, WORD(0xFFFC)));
        image_file(2, 0xDFFA, TO_RAM, BYTES(WORD(HANDLER)));
        image_file(3, 0x2000, TO_RAM, BYTES(0x90));
        machine_boot();
        assert_int_equal(*ram_at(0x103), 0x53);
        assert_int_equal(*ram_at(HANDLER), 0xA9);
        assert_false(dc_disk_busy(machine));
    }
}

TEST(nmi_goes_by_0100)
{
    boot();
    for (int vector = 0; vector < 3; vector++) {
        *ram_at(0x100) = (uint8_t)((vector + 1) << 6 | 0x15);
        machine_start(BYTES(0x2C, WORD(0x2002), STORE(0x2000, 0x80)));
        machine_run(3);
        machine_start(BYTES(STORE(0x2000, 0)));
        machine_run(1);
        for (int other = 0; other < 3; other++)
            assert_int_equal(*ram_at(VECTOR_COUNTS + other) != 0, other == vector);
        *ram_at(VECTOR_COUNTS + vector) = 0;
    }
}

TEST(irq_goes_by_0101)
{
    boot();
    dc_bytes timer = BYTES(STORE(0x4020, 50), STORE(0x4022, 2));
    machine_start(timer);
    machine_run(1);
    CALL(0xE149);
    assert_int_equal(*ram_at(IRQS), 0);

    *ram_at(0x101) = 0xC0;
    machine_start(timer);
    machine_run(1);
    assert_int_equal(*ram_at(IRQS), 1);
    /* The game's own BRK is not a stray jump. */
    assert_int_equal(CALL(0xE149, .a = 1, .x = 2, .after = BYTES(0, 0), .changes = "").a, 1);
    assert_int_equal(*ram_at(IRQS), 2);
}

TEST(a_game_can_read_the_disk_through_the_irq_handler)
{
    boot();
    *ram_at(0x101) = 16;
    /* Skips to the game's name, then waits in a subroutine for one byte. */
    /* clang-format off */
    ram_set(0x7000, BYTES(
        STORE(0x4025, 0xED), 0xAD, WORD(0x101), 0xD0, 0xFB,
        STORE(0x101, 0x40), 0xD0, 0xFE));
    /* clang-format on */
    assert_int_equal(CALL(0x7000).a, 'D');
}

TEST(a_stray_jump_shows_its_address)
{
    static const struct {
        unsigned address;
        const char *text;
    } jumps[] = {{0xE000, "$E000"}, {0xE236, "$E236"}, {0xE6FE, "$E6FE"},
                 {0xE7A3, "$E7A3"}, {0xEFFF, "$EFFF"}, {0xFFF0, "$FFF0"}};
    boot();
    for (size_t i = 0; i < sizeof jumps / sizeof jumps[0]; i++) {
        memset(memory_of(DC_MEMORY_CHR_RAM), 0, 0x2000);
        machine_start(
            BYTES(STORE(0x101, i << 6 & 0xC0), STORE(0x2001, 0x18), 0x20, WORD(jumps[i].address)));
        machine_run(6);
        assert_true(screen_says(jumps[i].text));
        assert_true(screen_says("USE THE ORIGINAL"));
    }
    dc_set_output(machine, true, false);
    machine_run(1);
    int lit = 0;
    for (int pixel = 0; pixel < DC_WIDTH * DC_HEIGHT; pixel++)
        lit += dc_picture(machine)[pixel] == dc_palette(machine)[0x20];
    assert_in_range(lit, 1000, 2000);
}

TEST(a_failed_boot_says_why)
{
    static const struct {
        size_t at;
        const char *number, *words;
    } faults[] = {{INFO_AT + 21, "ERROR 07", "WRONG SIDE"},
                  {INFO_AT + 22, "ERROR 08", "WRONG DISK"},
                  {INFO_AT + 3, "ERROR 21", "NOT A DISK SYSTEM DISK"},
                  {COUNT_AT, "ERROR 23", "A BLOCK IS MISSING"},
                  {DATA_AT + 1, "ERROR 27", "A BLOCK IS DAMAGED"}};
    image_begin_bootable(0);
    for (size_t i = 0; i < sizeof faults / sizeof faults[0]; i++) {
        machine_open(image_bytes());
        memory_of(DC_MEMORY_SAVE)[faults[i].at] ^= 1;
        assert_screen_comes(faults[i].words);
        assert_true(screen_says(faults[i].number));
        memory_of(DC_MEMORY_SAVE)[faults[i].at] ^= 1;
    }
    dc_insert_disk(machine, 0);
    machine_run_until(RESETS, 1);

    image_begin(false);
    image_side(0, 0);
    machine_open(image_bytes());
    assert_screen_comes("THE DISK HAS NO PROGRAM");
}

static uint8_t *save_state(size_t *size)
{
    *size = dc_state_size(machine);
    uint8_t *saved = malloc(*size);
    assert_true(dc_save_state(machine, saved, *size));
    return saved;
}

TEST(a_given_bios_is_used_and_a_state_keeps_its_own)
{
    static uint8_t bios[DC_DISK_BIOS_SIZE] = {STORE(0x10, 0x77), 0xD0, 0xFE};
    bios[0x1FFD] = 0xE0;
    boot();
    size_t size;
    uint8_t *saved = save_state(&size);
    dc_close(machine);
    dc_config config = {.size = sizeof config, .fds_bios = {bios, sizeof bios}};
    machine = dc_open(image_data(), image_bytes().size, &config, NULL);
    machine_run_until(0x10, 0x77);
    assert_true(dc_load_state(machine, saved, size, NULL));
    CALL(0xE1B2);
    dc_power_cycle(machine);
    machine_run_until(0x10, 0x77);
    free(saved);
}

static void open_two_sides(void)
{
    machine_open(rom_image("disk/two_sides.fds"));
    assert_int_equal(dc_disk_sides(machine), 2);
}

static int play_two_sides(void)
{
    machine_run_until(STAGE, ASKING);
    dc_insert_disk(machine, 1);
    assert_int_equal(dc_disk_side(machine), 1);
    machine_run_until(STAGE, DONE);
    return *ram_at(STARTS);
}

TEST(a_game_asks_for_side_b_and_finds_its_save)
{
    open_two_sides();
    machine_run_until(STAGE, ASKING);
    machine_run(300);
    dc_insert_disk(machine, 0);
    machine_run_until(PROMPTS, 2);
    assert_int_equal(play_two_sides(), 1);
    assert_bytes(ram_at(LOADED), BYTES(2, 1));
    assert_memory_equal(ram_at(0x500), "ONE", 4);
    assert_int_equal(*ram_at(0x510), 0);
    assert_memory_equal(ram_at(0x520), "THREE", 6);
    assert_memory_equal(ram_at(0x530), "FOUR", 5);

    dc_power_cycle(machine);
    assert_int_equal(dc_disk_side(machine), 0);
    assert_int_equal(play_two_sides(), 2);
}

TEST(a_state_taken_while_writing_holds_the_disk)
{
    open_two_sides();
    machine_run_until(STAGE, ASKING);
    dc_insert_disk(machine, 1);
    machine_run_until(STARTS, 1);
    machine_run(32);
    size_t size;
    uint8_t *saved = save_state(&size);
    machine_run_until(STAGE, DONE);
    uint32_t written = dc_crc32(0, memory_of(DC_MEMORY_SAVE), 2 * USUAL_TRACK);

    open_two_sides();
    assert_true(dc_load_state(machine, saved, size, NULL));
    machine_run_until(STAGE, DONE);
    assert_int_equal(dc_crc32(0, memory_of(DC_MEMORY_SAVE), 2 * USUAL_TRACK), written);
    free(saved);
}

TEST(the_first_releases_save_still_loads)
{
    size_t size, expected;
    uint8_t *save = read_test_file(TEST_SOURCES "/disk/fixtures/two_sides.sav", &size);
    open_two_sides();
    uint8_t *disk = dc_memory(machine, DC_MEMORY_SAVE, &expected);
    assert_int_equal(size, expected);
    assert_memory_equal(disk, save, USUAL_TRACK);
    memcpy(disk, save, size);
    assert_int_equal(play_two_sides(), 2);
    free(save);
}

TEST(sides_change_by_themselves_for_a_game_that_waits)
{
    open_two_sides();
    dc_set_disk_auto_change(machine, true);
    machine_run_until(STAGE, DONE);
    assert_int_equal(*ram_at(PROMPTS), 1);
    machine_run(300);
    assert_int_equal(dc_disk_side(machine), 1);
}

TEST(sides_change_by_themselves_to_the_id_that_is_asked_for)
{
    image_begin_bootable(0);
    for (int side = 1; side < 4; side++) {
        image_side(side, 1);
        image_file(0x10, 0x8000, TO_RAM, BYTES(side));
    }
    machine_boot();
    dc_set_disk_auto_change(machine, true);
    dc_bytes pointers = BYTES(WORD(0x7000), WORD(0x700A));
    for (int side = 3; side > 0; side--) {
        ram_set(0x7000, BYTES(DISK_ID(side), 0x10, 0xFF));
        *ram_at(0x7002) = 0xFF;
        assert_int_equal(CALL(0xE1F8, .after = pointers).a, 0);
        assert_int_equal(*ram_at(0x8000), side);
    }
    ram_set(0x7000, BYTES(DISK_ID(5)));
    assert_int_equal(CALL(0xE1F8, .after = pointers).a, 0x08);

    /* A game that always watches the drive has its disk turned once, not for ever. */
    machine_start(BYTES(0xAD, WORD(0x4032), 0xD0, 0xFB));
    machine_run(600);
    assert_int_equal(dc_disk_side(machine), 2);
    dc_insert_disk(machine, 4);
    assert_int_equal(dc_disk_side(machine), 2);
}

TEST(a_cartridge_has_no_drive)
{
    dc_console *console = rom_open("shell/shell_test.nes", NULL);
    dc_set_disk_auto_change(console, true);
    dc_insert_disk(console, 0);
    dc_run_frame(console);
    assert_int_equal(dc_disk_sides(console), 0);
    assert_int_equal(dc_disk_side(console), DC_NO_DISK);
    assert_false(dc_disk_busy(console));
    dc_close(console);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_boot_leaves_the_documented_state),
        cmocka_unit_test(reset_restarts_the_game_without_loading),
        cmocka_unit_test(a_boot_file_can_take_over_by_nmi),
        cmocka_unit_test(nmi_goes_by_0100),
        cmocka_unit_test(irq_goes_by_0101),
        cmocka_unit_test(a_game_can_read_the_disk_through_the_irq_handler),
        cmocka_unit_test(a_stray_jump_shows_its_address),
        cmocka_unit_test(a_failed_boot_says_why),
        cmocka_unit_test(a_given_bios_is_used_and_a_state_keeps_its_own),
        cmocka_unit_test(a_game_asks_for_side_b_and_finds_its_save),
        cmocka_unit_test(a_state_taken_while_writing_holds_the_disk),
        cmocka_unit_test(the_first_releases_save_still_loads),
        cmocka_unit_test(sides_change_by_themselves_for_a_game_that_waits),
        cmocka_unit_test(sides_change_by_themselves_to_the_id_that_is_asked_for),
        cmocka_unit_test(a_cartridge_has_no_drive),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
