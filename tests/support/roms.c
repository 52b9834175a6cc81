#include "support/roms.h"

#include <stdio.h>
#include <stdlib.h>

enum { STATUS = 0x6000, TEXT = 0x6004, RUNNING = 0x80, WANTS_RESET = 0x81, RESET_FRAMES = 8 };

uint8_t *read_test_file(const char *path, size_t *size)
{
    *size = 0;
    FILE *file = fopen(path, "rb");
    if (!file) {
        fail_msg("cannot open %s", path);
        return NULL;
    }
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    *size = (size_t)ftell(file);
    rewind(file);
    uint8_t *data = calloc(*size + 1, 1);
    assert_non_null(data);
    assert_int_equal(fread(data, 1, *size, file), *size);
    fclose(file);
    return data;
}

dc_bytes rom_image(const char *name)
{
    static uint8_t *data;
    char path[4096];
    size_t size;

    snprintf(path, sizeof path, "%s/%s", TEST_ROMS, name);
    free(data);
    data = read_test_file(path, &size);
    return (dc_bytes){data, size};
}

dc_console *rom_open(const char *name, const dc_config *config)
{
    dc_bytes image = rom_image(name);
    dc_error error;
    dc_console *console = dc_open(image.data, image.size, config, &error);
    if (!console)
        fail_msg("%s: %s", name, error.message);
    return console;
}

static uint8_t reported_status(const dc_console *console)
{
    bool signed_on = dc_peek(console, 0x6001) == 0xDE && dc_peek(console, 0x6002) == 0xB0 &&
                     dc_peek(console, 0x6003) == 0x61;
    return signed_on ? dc_peek(console, STATUS) : RUNNING;
}

void assert_rom_passes(dc_console *console, int frame_limit)
{
    uint8_t status = RUNNING;
    int waited = 0;
    for (int frame = 0; frame < frame_limit && status >= RUNNING; frame++) {
        dc_run_frame(console);
        status = reported_status(console);
        waited = status == WANTS_RESET ? waited + 1 : 0;
        if (waited == RESET_FRAMES)
            dc_reset(console);
    }
    char text[1024] = "";
    for (size_t i = 0; i + 1 < sizeof text; i++)
        text[i] = (char)dc_peek(console, (uint16_t)(TEXT + i));
    if (status != 0)
        fail_msg("status $%02X: %s", status, text);
}
