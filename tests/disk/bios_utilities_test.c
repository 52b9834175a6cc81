/* The BIOS's 35 utility routines. Each call lists what the wiki lets it change. */
#include <string.h>

#include "support/machine.h"

enum { DATA = 0x7000, OAM = 0x200, BUFFER = 0x302 };

static int boot(void **state)
{
    (void)state;
    image_begin_bootable(0);
    machine_boot();
    /* So that a stray store shows, whatever it stores. */
    ram_set(0, pattern(1, 0xF1));
    memset(memory_of(DC_MEMORY_NAMETABLES), 0, 0x800);
    memset(memory_of(DC_MEMORY_CHR_RAM), 0xEE, 0x2000);
    return 0;
}

static uint8_t *nametable(unsigned address)
{
    /* Mirroring is horizontal after a reset. */
    return memory_of(DC_MEMORY_NAMETABLES) + (address >> 1 & 0x400) + (address & 0x3FF);
}

static uint8_t *patterns(unsigned address)
{
    return memory_of(DC_MEMORY_CHR_RAM) + address;
}

static void assert_filled(const uint8_t *place, int value, size_t size)
{
    for (size_t i = 0; i < size; i++)
        assert_int_equal(place[i], value);
}

static void time_the_call(void *user, const dc_console *console, const dc_cpu_status *cpu)
{
    uint64_t *cycles = user;
    if (cpu->pc >= 0xE000)
        return;
    if (dc_peek(console, cpu->pc) == 0x20)
        *cycles = cpu->cycle;
    else if (dc_peek(console, cpu->pc - 3) == 0x20)
        *cycles = cpu->cycle - *cycles;
}

TEST(delays)
{
    enum { JSR_CYCLES = 6 };
    uint64_t cycles = 0;
    dc_set_trace(machine, time_the_call, &cycles);
    CALL(0xE149, .a = 1, .x = 2, .y = 3, .changes = "");
    assert_int_equal(cycles, 131);
    CALL(0xE153, .a = 1, .y = 3, .changes = "X Y");
    assert_int_equal(cycles - JSR_CYCLES, 1790 * 3 + 5);
    CALL(0xE153, .y = 0);
    assert_int_equal(cycles - JSR_CYCLES, 1790 * 256 + 5);
}

TEST(rendering_switches)
{
    static const struct {
        uint16_t routine;
        uint8_t from_all, from_none;
    } switches[] = {{0xE161, 0xE7, 0x00}, {0xE16B, 0xFF, 0x18}, {0xE171, 0xEF, 0x00},
                    {0xE178, 0xFF, 0x10}, {0xE17E, 0xF7, 0x00}, {0xE185, 0xFF, 0x08}};
    dc_set_output(machine, true, false);
    memset(memory_of(DC_MEMORY_OAM), 0xFF, 256);
    memory_of(DC_MEMORY_PALETTE)[3] = 0x2A;
    for (size_t i = 0; i < sizeof switches / sizeof switches[0]; i++) {
        *ram_at(0xFE) = 0xFF;
        CALL(switches[i].routine, .x = 5, .y = 6, .changes = "A FE");
        assert_int_equal(*ram_at(0xFE), switches[i].from_all);
        *ram_at(0xFE) = 0x00;
        CALL(switches[i].routine, .changes = "A FE");
        assert_int_equal(*ram_at(0xFE), switches[i].from_none);
        machine_run(1);
        int colour = switches[i].from_none & 0x08 ? 0x2A : 0x0F;
        assert_int_equal(dc_picture(machine)[100 * DC_WIDTH + 128], dc_palette(machine)[colour]);
    }
}

TEST(vint_wait)
{
    CALL(0xEAEA);
    uint64_t frames = dc_frame_count(machine);
    *ram_at(0x100) = 0x80;
    call_result result = CALL(0xE1B2, .a = 1, .x = 2, .y = 3, .changes = "",
                              .after = BYTES(0x20, WORD(0xE1B2), 0x20, WORD(0xE1B2)));
    assert_in_range(dc_frame_count(machine) - frames, 3, 4);
    assert_true(result.p & FLAG_I);
    machine_run(2);
    assert_filled(ram_at(VECTOR_COUNTS), 0, 3);
}

TEST(vram_struct_write)
{
    /* clang-format off */
    ram_set(DATA + 0xF8, BYTES(
        0x20, 0x00, 4, 'T', 'E', 'S', 'T',
        0x4C, WORD(DATA + 0x200),
        0x3F, 0x05, 2, 0x16, 0x27,
        0x21, 0x00, 0x40, 0x77,
        0xFF));
    ram_set(DATA + 0x200, BYTES(
        0x28, 0x01, 0xC0 | 30, 0xAA,
        0x4C, WORD(BUFFER),
        0x28, 0x02, 0x80 | 2, 1, 2,
        0x60));
    /* clang-format on */
    ram_set(BUFFER, BYTES(0x22, 0x00, 2, 8, 9, 0xFF));
    *ram_at(0xFF) = 0x14;
    CALL(0xE7BB, .after = BYTES(WORD(DATA + 0xF8)), .changes = "A X Y 00-01 FF");
    assert_int_equal(*ram_at(0xFF), 0x10);
    assert_memory_equal(nametable(0x2000), "TEST", 5);
    assert_bytes(memory_of(DC_MEMORY_PALETTE) + 5, BYTES(0x16, 0x27));
    assert_filled(nametable(0x2100), 0x77, 64);
    assert_int_equal(*nametable(0x2140), 0);
    assert_bytes(nametable(0x2200), BYTES(8, 9, 0));
    for (unsigned row = 0; row < 31; row++)
        assert_bytes(nametable(0x2801 + 32 * row),
                     BYTES(row < 30 ? 0xAA : 0, row < 2 ? row + 1 : 0));
}

TEST(fetch_direct_ptr)
{
    ram_set(DATA, BYTES(0x20, WORD(0xE844), 0x60));
    CALL(DATA, .after = BYTES(WORD(0x0202)), .changes = "A X Y 00-01 05-06");
    assert_bytes(ram_at(0), BYTES(WORD(0x0202)));
    /* A pointer that straddles a page. */
    ram_set(DATA + 0xFC, BYTES(0x20, WORD(DATA), WORD(0x1202), 0x60));
    CALL(DATA + 0xFC);
    assert_bytes(ram_at(0), BYTES(WORD(0x1202)));
}

static int prepare_string(unsigned address, int length)
{
    return CALL(0xE8D2, .a = address >> 8, .x = address & 0xFF, .y = length,
                .after = BYTES(WORD(DATA)), .changes = "A X Y 00-06 301-37F")
        .a;
}

static int prepare_strings(unsigned address)
{
    return CALL(0xE8E1, .a = address >> 8, .x = address & 0xFF, .after = BYTES(WORD(DATA)),
                .changes = "A X Y 00-06 301-37F")
        .a;
}

TEST(the_vram_write_buffer)
{
    ram_set(DATA, BYTES(0x23, 1, 2, 3, 4, 5, 6));
    assert_int_equal(prepare_string(0x3F01, 2), 0xFF);
    assert_int_equal(prepare_strings(0x20F0), 0xFF);
    assert_bytes(ram_at(0x300), BYTES(0x7D, 17, 0x3F, 0x01, 2, 0x23, 1, 0x20, 0xF0, 3, 1, 2, 3,
                                      0x21, 0x10, 3, 4, 5, 6, 0xFF));
    *ram_at(0xFF) = 0x14;
    CALL(0xE86A, .changes = "A X Y FF 301-302");
    assert_bytes(ram_at(0x301), BYTES(0, 0xFF));
    assert_bytes(memory_of(DC_MEMORY_PALETTE) + 1, BYTES(0x23, 1));
    assert_bytes(nametable(0x20F0), BYTES(1, 2, 3, 0));
    assert_bytes(nametable(0x2110), BYTES(4, 5, 6, 0));
}

TEST(what_does_not_fit_the_buffer_is_rejected_whole)
{
    ram_set(DATA, BYTES(0x2F));
    assert_int_equal(prepare_string(0x2000, 100), 0xFF);
    assert_int_equal(prepare_strings(0x2100), 1);
    assert_int_equal(prepare_string(0x2100, 20), 1);
    assert_int_equal(prepare_string(0x2100, 255), 1);
    assert_int_equal(*ram_at(0x301), 103);
    assert_int_equal(*ram_at(BUFFER + 103), 0xFF);
    assert_int_equal(prepare_string(0x2100, 19), 0xFF);
    assert_int_equal(*ram_at(0x37F), 0xFF);
}

static call_result get_buffer_byte(int entry, unsigned address)
{
    ram_set(0, BYTES(address >> 8, address & 0xFF));
    return CALL(0xE94F, .x = 0x80, .y = entry, .changes = "A X Y 380-385");
}

TEST(the_vram_read_buffer)
{
    *nametable(0x23C5) = 0x5A;
    *nametable(0x2001) = 0x77;
    assert_true(get_buffer_byte(1, 0x2001).p & FLAG_C);
    assert_true(get_buffer_byte(2, 0x23C5).p & FLAG_C);
    CALL(0xE8B3, .x = 0x80, .y = 2, .changes = "A X Y 382 385");
    assert_bytes(ram_at(0x380), BYTES(0x20, 0x01, 0x77, 0x23, 0xC5, 0x5A));
    call_result result = get_buffer_byte(2, 0x23C5);
    assert_false(result.p & FLAG_C);
    assert_int_equal(result.a, 0x5A);
    assert_true(get_buffer_byte(2, 0x23C6).p & FLAG_C);
}

TEST(coordinates)
{
    for (int y = 0, x = 255; y < 240; y += 13, x -= 11) {
        unsigned cell = 0x2000 + y / 8 * 32 + x / 8;
        ram_set(2, BYTES(y, x));
        CALL(0xE97D, .x = 1, .y = 2, .changes = "A 00-01");
        assert_bytes(ram_at(0), BYTES(cell >> 8, cell & 0xFF));
        *ram_at(0) |= y & 0x0C;
        CALL(0xE997, .x = 1, .y = 2, .changes = "A 02-03");
        assert_bytes(ram_at(2), BYTES(y & 0xF8, x & 0xF8));
    }
}

TEST(random_shifts_through_a_long_cycle)
{
    ram_set(0x40, BYTES(0x02, 0x01, 0x80));
    CALL(0xE9B1, .x = 0x40, .y = 3, .changes = "A X Y 00 40-42");
    assert_bytes(ram_at(0x40), BYTES(0x81, 0x00, 0xC0));

    /* Counts, in $50-$51, the calls until the first 15 bits repeat. */
    /* clang-format off */
    ram_set(DATA, BYTES(
        0xA2, 0x40, 0xA0, 2, 0x20, WORD(0xE9B1),
        0xE6, 0x50, 0xD0, 2, 0xE6, 0x51,
        0xA5, 0x41, 0x4A, 0xD0, 0xEE,
        0xA5, 0x40, 0xC9, 0x80, 0xD0, 0xE8,
        0x60));
    /* clang-format on */
    ram_set(0x40, BYTES(0x80, 0x00));
    ram_set(0x50, BYTES(0, 0));
    CALL(DATA);
    assert_bytes(ram_at(0x50), BYTES(WORD(32767)));
}

TEST(sprite_dma)
{
    for (int i = 0; i < 256; i++)
        *ram_at(OAM + i) = (uint8_t)(i & 0xE3);
    CALL(0xE9C8, .x = 1, .y = 2, .changes = "A");
    assert_memory_equal(memory_of(DC_MEMORY_OAM), ram_at(OAM), 256);
}

TEST(counter_logic)
{
    ram_set(0x40, BYTES(1, 5, 1, 7, 0, 3));
    CALL(0xE9D3, .x = 0x40, .a = 0x42, .y = 0x44, .changes = "A X 00 40-44");
    assert_bytes(ram_at(0x40), BYTES(0, 4, 0, 7, 0, 3));
    CALL(0xE9D3, .x = 0x40, .a = 0x42, .y = 0x44, .changes = "A X 00 40-44");
    assert_bytes(ram_at(0x40), BYTES(9, 3, 0, 6, 0, 3));
}

static void hold_four_pads(void)
{
    dc_connect(machine, DC_DEVICE_FAMICOM_FOUR);
    dc_set_buttons(machine, 0, DC_BUTTON_A | DC_BUTTON_RIGHT);  /* $81 */
    dc_set_buttons(machine, 1, DC_BUTTON_B | DC_BUTTON_UP);     /* $48 */
    dc_set_buttons(machine, 2, DC_BUTTON_START);                /* $10 */
    dc_set_buttons(machine, 3, DC_BUTTON_SELECT | DC_BUTTON_B); /* $60 */
}

TEST(read_pads_and_or_pads)
{
    hold_four_pads();
    CALL(0xE9EB, .y = 9, .changes = "A X 00-01 F5-F6");
    assert_bytes(ram_at(0xF5), BYTES(0x81, 0x48));
    assert_bytes(ram_at(0x00), BYTES(0x10, 0x60));
    CALL(0xEA0D, .x = 8, .y = 9, .changes = "A F5-F6");
    assert_bytes(ram_at(0xF5), BYTES(0x91, 0x68));
}

TEST(the_five_that_find_presses)
{
    static const uint16_t routines[] = {0xEA1A, 0xEA1F, 0xEA36, 0xEA4C};
    hold_four_pads();
    for (int i = 0; i < 4; i++) {
        ram_set(0xF7, BYTES(0x82, 0x08));
        CALL(routines[i], .y = 9, .changes = "A X 00-01 F5-F8");
        assert_bytes(ram_at(0xF5),
                     i % 2 ? BYTES(0x11, 0x60, 0x91, 0x68) : BYTES(0x01, 0x40, 0x81, 0x48));
    }
    ram_set(0xF5, BYTES(0x80, 0x48, 0x01, 0x20));
    CALL(0xEA68, .y = 9, .changes = "A X 00-01 F1-F8");
    assert_bytes(ram_at(0xF1), BYTES(0x01, 0x00, 0x10, 0x40, 0x81, 0x48, 0x10, 0x60));
}

/* ORs 256 readings under the fastest DMC sample, whose fetches make Right look held. */
static int buttons_under_dmc(unsigned routine)
{
    /* clang-format off */
    ram_set(DATA, BYTES(
        0xA9, 0x4F, 0x8D, WORD(0x4010), 0xA9, 0x10, 0x8D, WORD(0x4015),
        0x20, WORD(routine), 0xA5, 0xF7, 0x05, 0xF8, 0x05, 0x50, 0x85, 0x50, 0x88, 0xD0, 0xF2,
        0x60));
    /* clang-format on */
    *ram_at(0x50) = 0;
    CALL(DATA);
    return *ram_at(0x50);
}

TEST(verified_reads_outlast_the_dmc)
{
    assert_int_equal(buttons_under_dmc(0xEA1A), 0x01);
    assert_int_equal(buttons_under_dmc(0xEA36), 0x00);
    assert_int_equal(buttons_under_dmc(0xEA4C), 0x00);
}

TEST(read_keyboard)
{
    assert_int_equal(CALL(0xEB13, .changes = "A X Y 00-08 FB").a, 0);
    /* A Zapper in the dark drives bit 3, which is one key up in every column. */
    dc_connect(machine, DC_DEVICE_ZAPPER);
    assert_int_equal(CALL(0xEB13, .changes = "A X Y 00-08 FB").a, 0xFF);
    assert_filled(ram_at(0), 0xBB, 9);
    assert_false(*ram_at(0xFB) & 0x04);
}

TEST(vram_fill)
{
    *ram_at(0xFF) = 0x14;
    CALL(0xEA84, .a = 0x28, .x = 0x24, .y = 0x55, .changes = "A X Y 00-02 FF");
    assert_filled(nametable(0x2800), 0x24, 960);
    assert_filled(nametable(0x2BC0), 0x55, 64);
    assert_filled(nametable(0x2000), 0, 1024);
    CALL(0xEA84, .a = 0x03, .x = 0x11, .y = 2, .changes = "A X Y 00-02 FF");
    assert_filled(patterns(0x300), 0x11, 512);
    assert_int_equal(*patterns(0x2FF) & *patterns(0x500), 0xEE);
}

TEST(mem_fill)
{
    CALL(0xEAD2, .a = 0x42, .x = 4, .y = 6, .changes = "A X Y 00-01 400-6FF");
    assert_filled(ram_at(0x400), 0x42, 0x300);
    CALL(0xEAD2, .a = 0x07, .x = 0, .y = 0, .changes = "A X Y 00-FF");
    assert_filled(ram_at(0), 0x07, 0x100);
}

TEST(set_scroll)
{
    dc_set_output(machine, true, false);
    memset(patterns(0), 0, 0x2000);
    *patterns(0x10) = 0x80;
    *nametable(0x2800 + 10 * 32 + 10) = 1;
    ram_set(0xFC, BYTES(3, 21, 0x0A, 0x02));
    CALL(0xEAEA, .x = 1, .y = 2, .changes = "A");
    CALL(0xE185);
    machine_run(2);
    assert_int_equal(dc_picture(machine)[(80 - 3) * DC_WIDTH + 80 - 21], dc_palette(machine)[0x20]);
}

TEST(jump_engine)
{
    ram_set(DATA, BYTES(0x20, WORD(0xEAFD)));
    for (int entry = 0; entry < 128; entry++) {
        unsigned target = DATA + 0x200 + 3 * entry;
        ram_set(DATA + 3 + 2 * entry, BYTES(WORD(target)));
        ram_set(target, BYTES(0xA9, 255 - entry, 0x60));
    }
    for (int entry = 1; entry < 128; entry += 42)
        assert_int_equal(CALL(DATA, .a = entry, .changes = "A X Y 00-01").a, 255 - entry);
}

static void move_tiles(int flags)
{
    CALL(0xEBAF, .y = 0x12, .a = 0x30 | flags, .x = 2, .after = BYTES(WORD(DATA + 0xF0)),
         .changes = "A X Y 00-04 FF");
}

TEST(load_tileset_writes)
{
    ram_set(DATA + 0xF0, pattern(2, 32));
    const uint8_t *data = ram_at(DATA + 0xF0);
    for (int flags = 0; flags < 16; flags += flags & 1 ? 3 : 1) {
        move_tiles(flags);
        for (int i = 0; i < 16; i++) {
            int at = i / 8 * 16 + i % 8, fill = flags & 1 ? 0xFF : 0;
            const int planes[4][2] = {{data[at], data[at + 8]},
                                      {data[i], fill},
                                      {fill, data[i]},
                                      {data[i] ^ fill, data[i]}};
            assert_int_equal(*patterns(0x1230 + at), planes[flags >> 2][0]);
            assert_int_equal(*patterns(0x1238 + at), planes[flags >> 2][1]);
        }
        assert_int_equal(*patterns(0x122F) & *patterns(0x1250), 0xEE);
    }
}

TEST(load_tileset_reads)
{
    memcpy(patterns(0x1230), pattern(3, 32).data, 32);
    for (int mode = 3; mode > 0; mode--) {
        unsigned plane = mode == 1 ? 0x1230 : 0x1238;
        move_tiles(mode << 2 | 2);
        assert_memory_equal(ram_at(DATA + 0xF0), patterns(plane), 8);
        assert_memory_equal(ram_at(DATA + 0xF8), patterns(plane + 16), 8);
        assert_int_equal(*ram_at(DATA + 0x100), 0);
    }
    move_tiles(2);
    assert_memory_equal(ram_at(DATA + 0xF0), patterns(0x1230), 32);
}

static void upload(int state, int frame, unsigned tiles, int flips, int shape)
{
    ram_set(0x400,
            BYTES(state, 50, 9, 100, 9, frame, tiles >> 8, tiles & 0xFF, flips, 2, shape, 16));
    ram_set(0, BYTES(WORD(0x400)));
    CALL(0xEC22, .changes = "A X Y 02-0C 210-233");
}

TEST(upload_object)
{
    /* The wiki's two examples. */
    upload(0, 1, 0x0010, 0, 0x33);
    for (int i = 0; i < 9; i++)
        assert_bytes(ram_at(OAM + 16 + 4 * i), BYTES(50 + i % 3 * 8, 0x19 + i, 2, 100 + i / 3 * 8));
    ram_set(DATA + 12, BYTES(0x22, 0x33, 0x44, 0x55, 0x66, 0x77));
    for (int flips = 0; flips < 4; flips++) {
        upload(0, 2, DATA, (flips & 1) << 4 | flips >> 1, 0x32);
        for (int i = 0; i < 6; i++) {
            int column = flips & 1 ? 1 - i / 3 : i / 3, row = flips & 2 ? 2 - i % 3 : i % 3;
            assert_bytes(ram_at(OAM + 16 + 4 * i),
                         BYTES(50 + row * 8, 0x22 + 0x11 * i, flips << 6 | 2, 100 + column * 8));
        }
    }
    upload(0x7F, 0, 0, 0, 0x32);
    assert_int_equal(*ram_at(OAM + 17), 0x22);
    upload(0x80, 0, 0, 0, 0x32);
    for (int i = 0; i < 7; i++)
        assert_int_equal(*ram_at(OAM + 16 + 4 * i) >= 0xEF, i < 6);
}

#define CASE(name) cmocka_unit_test_setup(name, boot)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(delays),
        CASE(rendering_switches),
        CASE(vint_wait),
        CASE(vram_struct_write),
        CASE(fetch_direct_ptr),
        CASE(the_vram_write_buffer),
        CASE(what_does_not_fit_the_buffer_is_rejected_whole),
        CASE(the_vram_read_buffer),
        CASE(coordinates),
        CASE(random_shifts_through_a_long_cycle),
        CASE(sprite_dma),
        CASE(counter_logic),
        CASE(read_pads_and_or_pads),
        CASE(the_five_that_find_presses),
        CASE(verified_reads_outlast_the_dmc),
        CASE(read_keyboard),
        CASE(vram_fill),
        CASE(mem_fill),
        CASE(set_scroll),
        CASE(jump_engine),
        CASE(load_tileset_writes),
        CASE(load_tileset_reads),
        CASE(upload_object),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
