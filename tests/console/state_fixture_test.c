/* States of released formats, which every later release must open.
 *
 *     state_fixture_test [NEW_FIXTURE]
 *
 * With a file name it saves the game below in today's format instead. Neither the game nor a
 * released fixture may ever change. Nothing here depends on exact timing. */
#include "console/support/puppet.h"
#include "console/support/state_file.h"
#include "support/roms.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER = 16, BANK = 0x2000, CHR_BANK = 0x400, PRG = 4 * BANK, CHR = 8 * CHR_BANK };
enum { SAVED_AT_FRAME = 30, NMIS = 0x10, IRQS = 0x11, LOOP = 0xE018, WRITES = 0x100 };

/* clang-format off */
static const uint8_t program[] = {
    0xA2, 0xE0, 0x9A,             /* E000  ldx #$E0; txs */
    0x2C, 0x02, 0x20, 0x10, 0xFB, /* E003  wait for vblank */
    0x2C, 0x02, 0x20, 0x10, 0xFB, /* E008  twice */
    0x20, 0x00, 0xE1,             /* E00D  jsr $E100, which makes the writes below */
    0xA9, 0x5A, 0xA2, 0x6B,       /* E010  lda #$5A; ldx #$6B */
    0xA0, 0x7C, 0x38, 0x58,       /* E014  ldy #$7C; sec; cli */
    0x4C, 0x18, 0xE0,             /* E018  the main loop */
    0xE6, NMIS,                   /* E01B  NMI: count it */
    0x8D, 0x01, 0xC0, 0x40,       /* E01D  reload the line counter; rti */
    0xE6, IRQS,                   /* E021  IRQ: count it */
    0x8D, 0x00, 0xE0,             /* E023  acknowledge */
    0x8D, 0x01, 0xE0, 0x40,       /* E026  enable; rti */
};

#define W(address, value) 0xA9, value, 0x8D, (address) & 0xFF, (address) >> 8
static const uint8_t writes[] = {
    W(0x0321, 0xC3),                                   /* RAM */
    W(0xA001, 0x80), W(0x6ABC, 0xD4),                  /* battery RAM */
    W(0x8000, 0x06), W(0x8001, 0x01),                  /* PRG bank 1 at $8000 */
    W(0x8000, 0x00), W(0x8001, 0x02),                  /* CHR bank 2 at $0000 */
    W(0xC000, 0x96), W(0xE001, 0x00),                  /* an IRQ after 150 lines */
    W(0x2006, 0x20), W(0x2006, 0x42), W(0x2007, 0x01), /* tile 1, at (16, 16) */
    W(0x2006, 0x3F), W(0x2006, 0x00),                  /* the palette */
    W(0x2007, 0x21), W(0x2007, 0x16),
    W(0x2005, 0x03), W(0x2005, 0x00),                  /* scroll by 3 pixels */
    W(0x4017, 0x40), W(0x4015, 0x01),                  /* a steady tone on pulse 1 */
    W(0x4000, 0xBF), W(0x4002, 0xFD), W(0x4003, 0x00),
    W(0x2000, 0x88), W(0x2001, 0x0A),                  /* NMI and background on */
    0x60,
};
/* clang-format on */

/* An MMC3 game. Each PRG bank starts with its number, and only CHR bank 2 has a tile. */
static dc_console *open_game(void)
{
    static uint8_t image[HEADER + PRG + CHR] = {'N', 'E', 'S', 0x1A, 2, 1, 0x42, 8, 0, 0, 0x70};
    static const uint8_t vectors[] = {0x1B, 0xE0, 0x00, 0xE0, 0x21, 0xE0};
    uint8_t *prg = image + HEADER, *last = prg + PRG - BANK, *chr = prg + PRG;
    prg[BANK] = 1;
    prg[2 * BANK] = 2;
    memcpy(last, program, sizeof program);
    memcpy(last + WRITES, writes, sizeof writes);
    memcpy(chr - sizeof vectors, vectors, sizeof vectors);
    memset(chr + 2 * CHR_BANK + 16, 0xFF, 8);
    return open_image((dc_bytes){image, sizeof image}, NULL);
}

static void assert_memory_restored(dc_console *console)
{
    assert_int_equal(dc_frame_count(console), SAVED_AT_FRAME);
    assert_int_equal(dc_peek(console, 0x0321), 0xC3);
    assert_int_equal(dc_peek(console, 0x6ABC), 0xD4);
    assert_int_equal(dc_peek(console, 0x8000), 1);
    assert_int_equal(dc_memory(console, DC_MEMORY_NAMETABLES, NULL)[0x42], 1);
    assert_memory_equal(dc_memory(console, DC_MEMORY_PALETTE, NULL), "\x21\x16", 2);
}

static void assert_runs_on(dc_console *console)
{
    int nmis = dc_peek(console, NMIS), irqs = dc_peek(console, IRQS);
    dc_cpu_status cpu = next_instruction(console);
    assert_int_equal(cpu.pc, LOOP);
    assert_memory_equal(((uint8_t[]){cpu.a, cpu.x, cpu.y, cpu.s}), "\x5A\x6B\x7C\xE0", 4);
    assert_int_equal(cpu.p & 0x8F, 0x01);

    run_frames(console, 9);
    assert_int_equal(dc_peek(console, NMIS), nmis + 10);
    assert_int_equal(dc_peek(console, IRQS), irqs + 10);
    const uint32_t *row = dc_picture(console) + 16 * DC_WIDTH;
    for (int x = 0; x < DC_WIDTH; x++)
        assert_int_equal(row[x], dc_palette(console)[x >= 13 && x < 21 ? 0x16 : 0x21]);

    /* 440 Hz is 7.3 waves a frame. */
    size_t count, rises = 0;
    const int16_t *samples = dc_sound(console, &count);
    for (size_t i = 1; i < count; i++)
        rises += samples[i - 1] < 0 && samples[i] >= 0;
    assert_in_range(rises, 7, 8);
}

/* A field that has been renamed would load as at power-on, and nothing else might notice. */
static void assert_no_field_lost(const dc_console *console, uint8_t *fixture)
{
    uint8_t *again = state_of(console);
    for (size_t i = 0; state_records(fixture)[i].name; i++) {
        state_record old = state_records(fixture)[i], now = state_find(again, old.path);
        for (size_t n = 0; old.width && n < old.size / old.width; n++)
            if (read_number(old.content + n * old.width, old.width) !=
                read_number(now.content + n * now.width, now.width))
                fail_msg("%s has changed", old.path);
    }
    free(again);
}

TEST(version_1_opens)
{
    size_t size;
    uint8_t *fixture = read_test_file(TEST_SOURCES "/console/fixtures/version-1.state", &size);
    assert_int_equal(read_number(fixture + STATE_VERSION_AT, 4), 1);
    dc_console *console = open_game();
    dc_error error;
    if (!dc_load_state(console, fixture, size, &error))
        fail_msg("%s", error.message);
    assert_memory_restored(console);
    assert_no_field_lost(console, fixture);
    assert_runs_on(console);
    dc_close(console);
    free(fixture);
}

static bool write_fixture(const char *path)
{
    FILE *file = fopen(path, "wbx");
    if (!file) {
        perror(path);
        return false;
    }
    dc_console *console = open_game();
    run_frames(console, SAVED_AT_FRAME);
    uint8_t *fixture = state_of(console);
    bool written = fwrite(fixture, dc_state_size(console), 1, file) == 1;
    free(fixture);
    dc_close(console);
    return fclose(file) == 0 && written;
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return !write_fixture(argv[1]);
    const struct CMUnitTest tests[] = {cmocka_unit_test(version_1_opens)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
