#include "output.h"

#include "options.h"

enum { BATCH = 1024 };

static unsigned shown_width(void)
{
    return DC_WIDTH - 2 * (unsigned)options.crop_columns;
}

static unsigned shown_height(void)
{
    return DC_HEIGHT - 2 * (unsigned)options.crop_rows;
}

/* The shape of a pixel is the standard's square-pixel clock over the PPU's dot clock. */
static float pixel_aspect(const dc_console *console)
{
    if (options.aspect == ASPECT_SQUARE)
        return 1;
    return dc_game_info(console)->region == DC_REGION_NTSC ? 8.0F / 7 : 7375000.0F / 5320342.5F;
}

struct retro_game_geometry output_geometry(const dc_console *console)
{
    float aspect = options.aspect == ASPECT_4_3
                       ? 4.0F / 3
                       : pixel_aspect(console) * (float)shown_width() / (float)shown_height();
    return (struct retro_game_geometry){shown_width(), shown_height(), DC_WIDTH, DC_HEIGHT, aspect};
}

void output_picture(const uint32_t *picture)
{
    frontend.video(picture + options.crop_rows * DC_WIDTH + options.crop_columns, shown_width(),
                   shown_height(), DC_WIDTH * sizeof *picture);
}

static void send_batch(const int16_t *mono, size_t count)
{
    int16_t stereo[2 * BATCH];
    for (size_t i = 0; i < count; i++)
        stereo[2 * i] = stereo[2 * i + 1] = mono[i];
    for (size_t sent = 0, taken = 1; sent < count && taken; sent += taken)
        taken = frontend.audio(stereo + 2 * sent, count - sent);
}

void output_sound(const dc_console *console)
{
    size_t count;
    const int16_t *mono = dc_sound(console, &count);
    for (size_t at = 0; at < count; at += BATCH)
        send_batch(mono + at, count - at < BATCH ? count - at : BATCH);
}
