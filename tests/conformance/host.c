/* A minimal libretro front end, loaded by core.py. One core and one game per process.
 * The callbacks are in C so that timing a core measures the core alone. */
#include <dlfcn.h>
#include <libretro.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MAX_OPTIONS = 32, AUDIO_CAPACITY = 1 << 24, VIEW_W = 240, VIEW_H = 224 };

static void *core;
static void (*run_frame)(void);
static const char *folder;
static struct retro_variable options[MAX_OPTIONS];
static int option_count;
static enum retro_pixel_format format = RETRO_PIXEL_FORMAT_0RGB1555;
static const uint8_t *frame;
static unsigned width, height, pad;
static size_t pitch;

int av_mask = 3; /* bit 0: video wanted, bit 1: audio wanted */
int keep_audio;
int16_t audio[AUDIO_CAPACITY];
size_t audio_count, frames_drawn;

static void discard_log(enum retro_log_level level, const char *text, ...)
{
    (void)level, (void)text;
}

static bool environment(unsigned command, void *data)
{
    switch (command) {
    case RETRO_ENVIRONMENT_SET_PIXEL_FORMAT: format = *(enum retro_pixel_format *)data; return true;
    case RETRO_ENVIRONMENT_GET_SYSTEM_DIRECTORY:
    case RETRO_ENVIRONMENT_GET_SAVE_DIRECTORY: *(const char **)data = folder; return true;
    case RETRO_ENVIRONMENT_GET_CAN_DUPE: *(bool *)data = true; return true;
    case RETRO_ENVIRONMENT_GET_VARIABLE_UPDATE: *(bool *)data = false; return true;
    case RETRO_ENVIRONMENT_GET_AUDIO_VIDEO_ENABLE: *(int *)data = av_mask; return true;
    case RETRO_ENVIRONMENT_GET_INPUT_BITMASKS: return true;
    case RETRO_ENVIRONMENT_GET_LOG_INTERFACE:
        ((struct retro_log_callback *)data)->log = discard_log;
        return true;
    case RETRO_ENVIRONMENT_GET_VARIABLE: {
        struct retro_variable *asked = data;
        asked->value = NULL;
        for (int i = 0; i < option_count; i++)
            if (!strcmp(options[i].key, asked->key))
                asked->value = options[i].value;
        return asked->value != NULL;
    }
    default: return false;
    }
}

static void on_video(const void *pixels, unsigned w, unsigned h, size_t row_bytes)
{
    if (pixels)
        frame = pixels, width = w, height = h, pitch = row_bytes, frames_drawn++;
}

static size_t on_audio(const int16_t *stereo, size_t count)
{
    if (!keep_audio)
        audio_count += count;
    else
        for (size_t i = 0; i < count && audio_count < AUDIO_CAPACITY; i++)
            audio[audio_count++] = stereo[2 * i];
    return count;
}

static void on_sample(int16_t left, int16_t right)
{
    on_audio((int16_t[]){left, right}, 1);
}
static void on_poll(void)
{
}

static int16_t on_input(unsigned port, unsigned device, unsigned index, unsigned id)
{
    if (port || index || (device & RETRO_DEVICE_MASK) != RETRO_DEVICE_JOYPAD)
        return 0;
    return id == RETRO_DEVICE_ID_JOYPAD_MASK ? (int16_t)pad : (pad >> id) & 1;
}

void host_option(const char *key, const char *value)
{
    if (option_count < MAX_OPTIONS)
        options[option_count++] = (struct retro_variable){strdup(key), strdup(value)};
}

#define CALL(name, ...) ((__typeof__(name) *)dlsym(core, #name))(__VA_ARGS__)

bool host_load(const char *core_path, const char *scratch, const char *rom_path, const void *rom,
               size_t size)
{
    if (!(core = dlopen(core_path, RTLD_NOW)))
        return false;
    folder = strdup(scratch);
    run_frame = (void (*)(void))dlsym(core, "retro_run");
    CALL(retro_set_environment, environment);
    CALL(retro_init);
    CALL(retro_set_video_refresh, on_video);
    CALL(retro_set_audio_sample, on_sample);
    CALL(retro_set_audio_sample_batch, on_audio);
    CALL(retro_set_input_poll, on_poll);
    CALL(retro_set_input_state, on_input);
    struct retro_game_info game = {strdup(rom_path), rom, size, NULL};
    if (!CALL(retro_load_game, &game))
        return false;
    CALL(retro_set_controller_port_device, 0, RETRO_DEVICE_JOYPAD);
    CALL(retro_set_controller_port_device, 1, RETRO_DEVICE_JOYPAD);
    return true;
}

double host_sample_rate(void)
{
    struct retro_system_av_info info = {0};
    CALL(retro_get_system_av_info, &info);
    return info.timing.sample_rate;
}

/* Runs one frame per entry of pads; returns the processor seconds of all threads. */
double host_run(const uint16_t *pads, size_t count)
{
    struct timespec from, to;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &from);
    for (size_t i = 0; i < count; i++)
        pad = pads[i], run_frame();
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &to);
    return (double)(to.tv_sec - from.tv_sec) + 1e-9 * (double)(to.tv_nsec - from.tv_nsec);
}

/* The central 240x224 pixels as RGB bytes: the part that every core shows, whatever it crops. */
bool host_view(uint8_t *rgb)
{
    if (!frame || width < VIEW_W || height < VIEW_H)
        return false;
    for (unsigned y = 0; y < VIEW_H; y++) {
        const uint8_t *row = frame + (y + (height - VIEW_H) / 2) * pitch;
        for (unsigned x = (width - VIEW_W) / 2, end = x + VIEW_W; x < end; x++) {
            if (format == RETRO_PIXEL_FORMAT_XRGB8888) {
                uint32_t p = ((const uint32_t *)row)[x];
                *rgb++ = p >> 16, *rgb++ = p >> 8, *rgb++ = p;
            } else if (format == RETRO_PIXEL_FORMAT_RGB565) {
                uint16_t p = ((const uint16_t *)row)[x];
                *rgb++ = p >> 11 << 3, *rgb++ = p >> 5 << 2, *rgb++ = p << 3;
            } else {
                uint16_t p = ((const uint16_t *)row)[x];
                *rgb++ = p >> 10 << 3, *rgb++ = p >> 5 << 3, *rgb++ = p << 3;
            }
        }
    }
    return true;
}

/* Hashes the view with colours numbered in order of appearance, so the palette does not matter. */
uint64_t host_shape(void)
{
    static uint8_t rgb[VIEW_W * VIEW_H * 3];
    uint32_t seen[512], count = 0, number = 0;
    uint64_t hash = 0xcbf29ce484222325;
    if (!host_view(rgb))
        return 0;
    for (const uint8_t *p = rgb; p < rgb + sizeof rgb; p += 3) {
        uint32_t colour = p[0] << 16 | p[1] << 8 | p[2];
        if (!count || seen[number] != colour) {
            for (number = 0; number < count && seen[number] != colour; number++) {
            }
            if (number == 512)
                return 0;
            if (number == count)
                seen[count++] = colour;
        }
        hash = (hash ^ number) * 0x100000001b3;
    }
    return hash;
}
