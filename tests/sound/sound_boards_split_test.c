/* Each IRQ counter of a board with a sound chip splits the picture on the right line. */
#include "support/roms.h"

enum { SPLIT_LINE = 100 };

static void splits_on_its_line(void **state)
{
    for (int reference = 0; reference < 2; reference++) {
        dc_console *console =
            rom_open(*state, &(dc_config){.size = sizeof(dc_config), .reference = reference});
        for (int frame = 0; frame < 12; frame++) {
            dc_run_frame(console);
            const uint32_t *picture = dc_picture(console), *palette = dc_palette(console);
            for (int i = 0; frame >= 6 && i < DC_WIDTH * DC_HEIGHT; i++)
                if (picture[i] != palette[i / DC_WIDTH < SPLIT_LINE ? 0x21 : 0x61])
                    fail_msg("frame %d is wrong at line %d, x %d", frame, i / DC_WIDTH,
                             i % DC_WIDTH);
        }
        dc_close(console);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        {"VRC6", splits_on_its_line, NULL, NULL, "sound/split_vrc6.nes"},
        {"VRC7", splits_on_its_line, NULL, NULL, "sound/split_vrc7.nes"},
        {"FME-7", splits_on_its_line, NULL, NULL, "sound/split_fme7.nes"},
        {"Namco 163", splits_on_its_line, NULL, NULL, "sound/split_namco163.nes"},
        {"SS 88006", splits_on_its_line, NULL, NULL, "sound/split_ss88006.nes"},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
