/* libretro's entry points. */
#include "cheats.h"
#include "content.h"
#include "disk.h"
#include "input.h"
#include "music.h"
#include "options.h"
#include "output.h"

/* The bits of RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE. */
enum { WANT_PICTURE = 1, WANT_SOUND = 2, NEVER_SOUND = 8 };

enum { FAST_LOAD_FRAMES = 15 };

static dc_console *console;
static double sample_rate;
static bool states_in_use;

unsigned retro_api_version(void)
{
    return RETRO_API_VERSION;
}

void retro_get_system_info(struct retro_system_info *info)
{
    *info = (struct retro_system_info){
        .library_name = "Dotclock",
        .library_version = DC_VERSION,
        .valid_extensions = "nes|unf|unif|fds|qd|nsf|nsfe",
    };
}

void retro_set_environment(retro_environment_t environment)
{
    frontend.environment = environment;
    environment(RETRO_ENVIRONMENT_SET_SUPPORT_NO_GAME, &(bool){true});
    options_declare();
    input_declare();
}

void retro_init(void)
{
    input_init();
    disk_declare();
}

void retro_deinit(void)
{
    retro_unload_game();
}

/* ---- Opening a game ----------------------------------------------------------------------- */

static void apply_options(void)
{
    dc_set_sprite_limit(console, options.sprite_limit);
    dc_set_dip_switches(console, options_dip_switches());
    dc_set_disk_auto_change(console, options.disk_auto_change);
    content_choose_palette(console);
    input_connect(console);
}

/* For achievements and cheat searches. Work RAM past its first 8 KiB is banked, but on a disk. */
static void declare_memory_map(void)
{
    enum { WINDOW = 0x2000, WINDOW_SELECT = 0xE000, WORK_RAM = 0x6000, DISK_WINDOWS = 4 };
    static struct retro_memory_descriptor areas[1 + DISK_WINDOWS];
    size_t size;

    uint8_t *ram = dc_memory(console, DC_MEMORY_RAM, &size);
    areas[0] = (struct retro_memory_descriptor){
        .flags = RETRO_MEMDESC_SYSTEM_RAM, .ptr = ram, .select = WINDOW_SELECT, .len = size};
    unsigned count = 1;

    ram = dc_memory(console, DC_MEMORY_PRG_RAM, &size);
    size_t mapped = dc_disk_sides(console) ? DISK_WINDOWS * WINDOW : WINDOW;
    bool saved = ram == retro_get_memory_data(RETRO_MEMORY_SAVE_RAM);
    for (size_t at = 0; at < size && at < mapped; at += WINDOW)
        areas[count++] = (struct retro_memory_descriptor){
            .flags = saved ? RETRO_MEMDESC_SAVE_RAM : 0,
            .ptr = ram,
            .offset = at,
            .start = WORK_RAM + at,
            .select = WINDOW_SELECT,
            .len = size - at < WINDOW ? size - at : WINDOW,
        };
    frontend.environment(RETRO_ENVIRONMENT_SET_MEMORY_MAPS,
                         &(struct retro_memory_map){areas, count});
    frontend.environment(RETRO_ENVIRONMENT_SET_SUPPORT_ACHIEVEMENTS, &(bool){true});
}

bool retro_load_game(const struct retro_game_info *game)
{
    retro_unload_game();
    enum retro_pixel_format format = RETRO_PIXEL_FORMAT_XRGB8888;
    if (!frontend.environment(RETRO_ENVIRONMENT_SET_PIXEL_FORMAT, &format)) {
        frontend_log(RETRO_LOG_ERROR, "The front end does not take XRGB8888 pictures");
        return false;
    }
    options_read();
    console = content_open(game);
    if (!console)
        return false;

    sample_rate = options.sample_rate;
    disk_attach(console);
    apply_options();
    declare_memory_map();
    if (dc_music_album(console))
        music_start(console);
    return true;
}

bool retro_load_game_special(unsigned type, const struct retro_game_info *games, size_t count)
{
    (void)type;
    (void)games;
    (void)count;
    return false;
}

void retro_unload_game(void)
{
    if (console)
        dc_close(console);
    console = NULL;
    states_in_use = false;
    disk_attach(NULL);
    cheats_clear(NULL);
}

void retro_get_system_av_info(struct retro_system_av_info *info)
{
    if (console)
        *info = (struct retro_system_av_info){output_geometry(console),
                                              {dc_frame_rate(console), sample_rate}};
}

unsigned retro_get_region(void)
{
    return console && dc_game_info(console)->region != DC_REGION_NTSC ? RETRO_REGION_PAL
                                                                      : RETRO_REGION_NTSC;
}

void retro_set_controller_port_device(unsigned port, unsigned device)
{
    input_set_port(port, device);
    if (console)
        input_connect(console);
}

/* ---- Running ------------------------------------------------------------------------------ */

static void follow_options(void)
{
    bool changed = false;
    if (!frontend.environment(RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE, &changed) || !changed)
        return;
    options_read();
    apply_options();
    struct retro_game_geometry geometry = output_geometry(console);
    frontend.environment(RETRO_ENVIRONMENT_SET_GEOMETRY, &geometry);
}

static void hurry_the_drive(void)
{
    for (int frame = 0; frame < FAST_LOAD_FRAMES && dc_disk_busy(console); frame++) {
        dc_set_output(console, false, false);
        dc_run_frame(console);
    }
}

void retro_run(void)
{
    if (!console)
        return;
    follow_options();
    int wanted;
    if (!frontend.environment(RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE, &wanted))
        wanted = WANT_PICTURE | WANT_SOUND;

    unsigned pressed = input_update(console);
    bool music = dc_music_album(console) != NULL;
    if (music)
        music_update(console, pressed);
    disk_press(pressed);
    if (options.disk_fast_load)
        hurry_the_drive();

    /* Run-ahead and netplay join the sound of one frame to that of a frame which they did not
     * want. The filters must have heard that one too, or every join would click. */
    bool mix = !(wanted & NEVER_SOUND) && (wanted & WANT_SOUND || states_in_use);
    dc_set_output(console, wanted & WANT_PICTURE && !music, mix);
    dc_run_frame(console);

    output_picture(music && wanted & WANT_PICTURE ? music_picture(console) : dc_picture(console));
    if (mix && wanted & WANT_SOUND)
        output_sound(console);
}

void retro_reset(void)
{
    if (console)
        dc_reset(console);
}

/* ---- States, memory and cheats ------------------------------------------------------------ */

size_t retro_serialize_size(void)
{
    return console ? dc_state_size(console) : 0;
}

bool retro_serialize(void *data, size_t size)
{
    states_in_use = true;
    return console && dc_save_state(console, data, size);
}

bool retro_unserialize(const void *data, size_t size)
{
    if (!console)
        return false;
    states_in_use = true;
    dc_error error;
    bool loaded = dc_load_state(console, data, size, &error);
    if (!loaded)
        frontend_log(RETRO_LOG_ERROR, "The state was not loaded: %s", error.message);
    return loaded;
}

static uint8_t *memory(unsigned id, size_t *size)
{
    *size = 0;
    if (!console)
        return NULL;
    switch (id) {
    case RETRO_MEMORY_SAVE_RAM: return dc_memory(console, DC_MEMORY_SAVE, size);
    case RETRO_MEMORY_SYSTEM_RAM: return dc_memory(console, DC_MEMORY_RAM, size);
    case RETRO_MEMORY_VIDEO_RAM: return dc_memory(console, DC_MEMORY_NAMETABLES, size);
    default: return NULL;
    }
}

void *retro_get_memory_data(unsigned id)
{
    size_t size;
    return memory(id, &size);
}

size_t retro_get_memory_size(unsigned id)
{
    size_t size;
    memory(id, &size);
    return size;
}

void retro_cheat_reset(void)
{
    cheats_clear(console);
}

void retro_cheat_set(unsigned index, bool enabled, const char *code)
{
    if (console)
        cheats_set(console, index, enabled ? code : NULL);
}
