#include "host.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    unsigned port, device, id;
    int value;
} control;

host_state host;

/* In both lists, later entries count for more. */
static struct retro_variable options[HOST_OPTIONS];
static control controls[HOST_INPUTS];
static int option_count, control_count;
static bool options_changed;

static bool answer_option(struct retro_variable *asked)
{
    host.option_reads++;
    asked->value = NULL;
    for (int i = 0; i < option_count; i++)
        if (strcmp(options[i].key, asked->key) == 0)
            asked->value = options[i].value;
    return asked->value != NULL;
}

static bool take_from_core(unsigned command, void *data)
{
    switch (command) {
    case RETRO_ENVIRONMENT_SET_PIXEL_FORMAT:
        return *(enum retro_pixel_format *)data == RETRO_PIXEL_FORMAT_XRGB8888;
    case RETRO_ENVIRONMENT_SET_MESSAGE:
        snprintf(host.message, sizeof host.message, "%s", ((struct retro_message *)data)->msg);
        break;
    case RETRO_ENVIRONMENT_SET_GEOMETRY: memcpy(&host.geometry, data, sizeof host.geometry); break;
    case RETRO_ENVIRONMENT_SET_MEMORY_MAPS:
        memcpy(&host.memory_map, data, sizeof host.memory_map);
        break;
    case RETRO_ENVIRONMENT_SET_DISK_CONTROL_INTERFACE:
        memcpy(&host.disk, data, sizeof(struct retro_disk_control_callback));
        break;
    case RETRO_ENVIRONMENT_SET_DISK_CONTROL_EXT_INTERFACE:
        memcpy(&host.disk, data, sizeof host.disk);
        break;
    case RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS: host.controls = data; break;
    case RETRO_ENVIRONMENT_SET_VARIABLES: host.variables = data; break;
    case RETRO_ENVIRONMENT_SET_CORE_OPTIONS_V2:
        host.definitions = ((struct retro_core_options_v2 *)data)->definitions;
        break;
    default: return false;
    }
    return true;
}

static bool environment(unsigned command, void *data)
{
    switch (command) {
    case RETRO_ENVIRONMENT_GET_VARIABLE: return answer_option(data);
    case RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE:
        *(bool *)data = options_changed;
        options_changed = false;
        return true;
    case RETRO_ENVIRONMENT_GET_SYSTEM_DIRECTORY:
        *(const char **)data = host.system_folder;
        return true;
    case RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE: *(int *)data = host.wanted; return !host.old;
    case RETRO_ENVIRONMENT_GET_CORE_OPTIONS_VERSION:
    case RETRO_ENVIRONMENT_GET_DISK_CONTROL_INTERFACE_VERSION:
        *(unsigned *)data = 2;
        return !host.old;
    case RETRO_ENVIRONMENT_GET_INPUT_BITMASKS: return !host.old;
    default: return take_from_core(command, data);
    }
}

static void take_picture(const void *pixels, unsigned width, unsigned height, size_t pitch)
{
    assert_int_equal(pitch, DC_WIDTH * sizeof *host.picture);
    host.picture = pixels;
    host.width = width;
    host.height = height;
}

static size_t take_sound(const int16_t *stereo, size_t count)
{
    count = count < host.batch_limit ? count : host.batch_limit;
    for (size_t i = 0; i < count && host.sample_count < HOST_SAMPLES; i++) {
        assert_int_equal(stereo[2 * i], stereo[2 * i + 1]);
        host.sound[host.sample_count++] = stereo[2 * i];
    }
    return count;
}

static void poll(void)
{
    host.polls++;
}

static int16_t give_input(unsigned port, unsigned device, unsigned index, unsigned id)
{
    (void)index;
    if (device == RETRO_DEVICE_JOYPAD && id == RETRO_DEVICE_ID_JOYPAD_MASK)
        return (int16_t)(host.old ? 0 : host.pads[port]);
    if (device == RETRO_DEVICE_JOYPAD)
        return (int16_t)(host.pads[port] >> id & 1);
    for (const control *c = controls + control_count; c-- > controls;)
        if (c->port == port && c->device == device && c->id == id)
            return (int16_t)c->value;
    return 0;
}

static int start(bool old)
{
    host = (host_state){
        .old = old, .wanted = 3, .batch_limit = SIZE_MAX, .system_folder = "/tmp/dotclock-XXXXXX"};
    option_count = control_count = 0;
    options_changed = false;
    retro_set_environment(environment);
    retro_init();
    retro_set_video_refresh(take_picture);
    retro_set_audio_sample_batch(take_sound);
    retro_set_input_poll(poll);
    retro_set_input_state(give_input);
    return mkdtemp(host.system_folder) == NULL;
}

int host_start(void **state)
{
    (void)state;
    return start(false);
}

int host_start_old(void **state)
{
    (void)state;
    return start(true);
}

static const char *in_system_folder(const char *name)
{
    static char path[512];
    snprintf(path, sizeof path, "%s/%s", host.system_folder, name);
    return path;
}

int host_stop(void **state)
{
    (void)state;
    retro_unload_game();
    retro_deinit();
    DIR *folder = opendir(host.system_folder);
    for (const struct dirent *entry; folder && (entry = readdir(folder));)
        unlink(in_system_folder(entry->d_name));
    if (folder)
        closedir(folder);
    return rmdir(host.system_folder);
}

void host_set_option(const char *key, const char *value)
{
    assert_true(option_count < HOST_OPTIONS);
    options[option_count++] = (struct retro_variable){key, value};
    options_changed = true;
}

void host_set_input(unsigned port, unsigned device, unsigned id, int value)
{
    assert_true(control_count < HOST_INPUTS);
    controls[control_count++] = (control){port, device, id, value};
}

const char *host_put_file(const char *name, const void *data, size_t size)
{
    const char *path = in_system_folder(name);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(data, 1, size, file), size);
    fclose(file);
    return path;
}

bool host_open(const char *path, dc_bytes image)
{
    retro_unload_game();
    return retro_load_game(&(struct retro_game_info){path, image.data, image.size, NULL});
}

void host_load(const char *rom)
{
    retro_unload_game();
    assert_true(rom ? host_open(NULL, rom_image(rom)) : retro_load_game(NULL));
}

void host_run(int frames)
{
    host.sample_count = 0;
    while (frames--)
        retro_run();
}

void host_tap(unsigned buttons)
{
    host.pads[0] = buttons;
    host_run(1);
    host.pads[0] = 0;
    host_run(1);
}

uint8_t *host_ram(void)
{
    return retro_get_memory_data(RETRO_MEMORY_SYSTEM_RAM);
}

int host_peak(void)
{
    int peak = 0;
    for (size_t i = 0; i < host.sample_count; i++)
        peak = abs(host.sound[i]) > peak ? abs(host.sound[i]) : peak;
    return peak;
}
