#include "game_file.h"

#include <stdio.h>
#include <stdlib.h>

enum { LARGEST_IMAGE = 64 << 20, HOLD_FRAMES = 8, START_INTERVAL = 16 };

dc_console *open_game_file(const char *path, const dc_config *config)
{
    dc_bytes image = dc_demo_image();
    uint8_t *data = NULL;
    if (path) {
        FILE *file = fopen(path, "rb");
        data = malloc(LARGEST_IMAGE);
        if (!file || !data) {
            perror(path);
            exit(EXIT_FAILURE);
        }
        image = (dc_bytes){data, fread(data, 1, LARGEST_IMAGE, file)};
        fclose(file);
    }
    dc_error error;
    dc_console *console = dc_open(image.data, image.size, config, &error);
    free(data);
    if (!console) {
        fprintf(stderr, "%s: %s\n", path ? path : "demo", error.message);
        exit(EXIT_FAILURE);
    }
    return console;
}

void play_frame(dc_console *console)
{
    uint64_t turn = dc_frame_count(console) / HOLD_FRAMES;
    uint8_t buttons = (uint8_t)(turn * 0x9E3779B97F4A7C15U >> 56);
    buttons &= DC_BUTTON_A | DC_BUTTON_B | (turn & 4 ? DC_BUTTON_UP : DC_BUTTON_DOWN) |
               (turn & 8 ? DC_BUTTON_LEFT : DC_BUTTON_RIGHT);
    dc_set_buttons(console, 0, turn % START_INTERVAL == 4 ? DC_BUTTON_START : buttons);
    dc_run_frame(console);
}
