/* What page/core.js needs besides dotclock.h, so that it knows the layout of no struct. */
#include <stdlib.h>

#include "common/names.h"

static dc_error error;
static size_t size;

/* Released with dc_free. */
DC_API void *web_allocate(size_t bytes)
{
    return malloc(bytes + 1);
}

/* Places for the calls that give an error or a size. */
DC_API dc_error *web_error(void)
{
    return &error;
}

DC_API const char *web_error_message(void)
{
    return error.message;
}

DC_API size_t *web_size(void)
{
    return &size;
}

DC_API const uint8_t *web_demo(void)
{
    size = dc_demo_image().size;
    return dc_demo_image().data;
}

DC_API dc_console *web_open(const uint8_t *image, size_t image_size, const char *name)
{
    dc_config config = DC_CONFIG_INIT;
    dc_info *info = dc_inspect(image, image_size, NULL, NULL);
    if (info && info->format == DC_FORMAT_INES && name_says_pal(name))
        config.region = DC_REGION_PAL;
    dc_free(info);
    return dc_open(image, image_size, &config, &error);
}

DC_API uint8_t *web_patch(const uint8_t *image, size_t image_size, const uint8_t *patch,
                          size_t patch_size)
{
    return dc_apply_patch((dc_bytes){image, image_size}, (dc_bytes){patch, patch_size}, &size,
                          &error);
}

DC_API uint32_t web_crc32(const dc_console *console)
{
    return dc_game_info(console)->crc32;
}

DC_API const char *web_board(const dc_console *console)
{
    return dc_game_info(console)->board;
}

DC_API const char *web_region(const dc_console *console)
{
    return region_names[dc_game_info(console)->region];
}

DC_API const char *web_system(const dc_console *console)
{
    return system_names[dc_game_info(console)->system];
}

DC_API const char *web_repairs(const dc_console *console)
{
    return dc_game_info(console)->repairs;
}

DC_API size_t web_battery_size(const dc_console *console)
{
    return dc_game_info(console)->prg_nvram_size;
}

/* 0 when the game is not a music file. The next four are only for music files. */
DC_API int web_track_count(const dc_console *console)
{
    return dc_music_album(console) ? dc_music_album(console)->track_count : 0;
}

DC_API const char *web_album_title(const dc_console *console)
{
    return dc_music_album(console)->title;
}

DC_API const char *web_artist(const dc_console *console)
{
    return dc_music_album(console)->artist;
}

DC_API const char *web_track_title(const dc_console *console)
{
    return dc_music_track(console, dc_playing_track(console))->title;
}

DC_API bool web_track_ended(const dc_console *console)
{
    const dc_track *track = dc_music_track(console, dc_playing_track(console));
    return track->length_ms >= 0 && dc_track_elapsed_ms(console) > dc_track_duration_ms(track);
}

/* The picture as a canvas takes it: red, green, blue and alpha bytes. */
DC_API const uint32_t *web_picture(const dc_console *console)
{
    static uint32_t rgba[DC_WIDTH * DC_HEIGHT];
    const uint32_t *picture = dc_picture(console);
    for (int i = 0; i < DC_WIDTH * DC_HEIGHT; i++)
        rgba[i] = __builtin_bswap32(picture[i] << 8 | 0xFF);
    return rgba;
}
