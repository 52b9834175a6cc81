#include "common/companions.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/files.h"
#include "common/wav.h"

enum { BIOS_SIZE = 8192, LARGEST_MASK_ROM = 128 * 1024 };

static void advise(companions *found, const char *problem, const char *outcome)
{
    snprintf(found->advice, sizeof found->advice, "%.900s; %s", problem, outcome);
}

static bool load_bios(companions *found, const char *path, app_error *error)
{
    buffer bios;
    if (!file_read(path, &bios, error))
        return false;
    if (bios.size != BIOS_SIZE) {
        free(bios.data);
        return app_fail(error, "%s: a Disk System BIOS has %d bytes, but this file has %lu", path,
                        BIOS_SIZE, (unsigned long)bios.size);
    }
    found->fds_bios = bios;
    return true;
}

static void look_for_bios(companions *found, const char *const *folders)
{
    for (; folders && *folders && !found->fds_bios.data; folders++) {
        app_error error;
        char *path = find_in_folder(*folders, "disksys", ".rom");
        if (path && !load_bios(found, path, &error))
            advise(found, error.text, "it is not used");
        free(path);
    }
}

static void free_speech(companions *found)
{
    for (size_t i = 0; i < found->track_count; i++)
        free((void *)found->tracks[i].samples);
    memset(found->tracks, 0, sizeof found->tracks);
    found->track_count = 0;
    free(found->speech_rom.data);
    found->speech_rom = (buffer){0};
}

/* The track that "07.wav" holds, or -1. */
static int track_number(const char *path)
{
    const char *name = path_name(path);
    if (!isdigit((uint8_t)name[0]) || !isdigit((uint8_t)name[1]) ||
        strcasecmp(name + 2, ".wav") != 0)
        return -1;
    return (name[0] - '0') * 10 + name[1] - '0';
}

static bool has_mask_rom_mark(dc_bytes start)
{
    return start.size >= 5 && memcmp(start.data + 1, "\x5A\xA5\x69\x55", 4) == 0;
}

/* Takes over `content`. */
static bool add_speech(companions *found, const char *name, buffer content, app_error *error)
{
    int number = track_number(name);
    if (number < 0) {
        free(found->speech_rom.data);
        found->speech_rom = content;
        return content.size <= LARGEST_MASK_ROM ||
               app_fail(error, "%s: too large for a speech chip's mask ROM", name);
    }
    dc_speech_track track;
    bool parsed = wav_parse(buffer_bytes(content), &track, error);
    free(content.data);
    if (!parsed)
        return app_fail(error, "%s: %s", name, error->text);
    free((void *)found->tracks[number].samples);
    found->tracks[number] = track;
    if (found->track_count <= (size_t)number)
        found->track_count = (size_t)number + 1;
    return true;
}

static bool load_speech_folder(companions *found, const char *folder, app_error *error)
{
    bool loaded = true;
    for (int number = 0; loaded && number < SPEECH_TRACKS; number++) {
        char stem[16];
        snprintf(stem, sizeof stem, "%02d", number);
        char *path = find_in_folder(folder, stem, ".wav");
        buffer content;
        if (path)
            loaded = file_read(path, &content, error) && add_speech(found, path, content, error);
        free(path);
    }
    return loaded;
}

typedef struct {
    companions *found;
    app_error error;
    bool failed;
} speech_pack;

static bool pack_wants(void *user, const char *name, dc_bytes start)
{
    const speech_pack *pack = user;
    return !pack->failed && (track_number(name) >= 0 || has_mask_rom_mark(start));
}

static void pack_take(void *user, const char *name, buffer content)
{
    speech_pack *pack = user;
    pack->failed = !add_speech(pack->found, name, content, &pack->error);
}

static bool load_speech_file(companions *found, const char *path, unpack_function *unpacker,
                             app_error *error)
{
    buffer content;
    if (!file_read(path, &content, error))
        return false;
    if (has_mask_rom_mark(buffer_bytes(content)))
        return add_speech(found, path, content, error);

    speech_pack pack = {.found = found};
    unpack_visitor visitor = {pack_wants, pack_take, &pack};
    bool loaded = unpacker ? unpacker(path, buffer_bytes(content), &visitor, error)
                           : app_fail(error, "%s: unpack it into a folder of that name", path);
    free(content.data);
    return loaded && (!pack.failed || app_fail(error, "%s: %s", path, pack.error.text));
}

static bool load_speech(companions *found, const char *path, unpack_function *unpacker,
                        app_error *error)
{
    bool loaded = is_folder(path) ? load_speech_folder(found, path, error)
                                  : load_speech_file(found, path, unpacker, error);
    if (loaded && !found->track_count && !found->speech_rom.data)
        loaded = app_fail(error, "%s: holds neither 00.wav and upward nor a speech mask ROM", path);
    if (!loaded)
        free_speech(found);
    return loaded;
}

static bool look_for_speech_in(companions *found, const char *folder, const char *pack,
                               unpack_function *unpacker)
{
    static const char *const extensions[] = {".bin", "", ".zip", ".7z"};
    bool loaded = false;
    for (size_t i = 0; !loaded && i < sizeof extensions / sizeof *extensions; i++) {
        app_error error;
        char *path = find_in_folder(folder, pack, extensions[i]);
        loaded = path && load_speech(found, path, unpacker, &error);
        if (path && !loaded)
            advise(found, error.text, "the game runs without speech");
        free(path);
    }
    return loaded;
}

static void look_for_speech(companions *found, const char *pack, const companion_search *search)
{
    static const char *const places[] = {"", "/samples", "/nestopia/samples"};
    snprintf(found->advice, sizeof found->advice,
             "this game can speak: put its sample pack, %s.zip or a folder %s of 00.wav and "
             "upward, beside the ROM",
             pack, pack);
    for (const char *const *folder = search->folders; folder && *folder; folder++) {
        for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
            char *place = string_format("%s%s", *folder, places[i]);
            bool loaded = look_for_speech_in(found, place, pack, search->unpack);
            free(place);
            if (loaded) {
                found->advice[0] = '\0';
                return;
            }
        }
    }
}

bool companions_find(companions *found, const dc_info *info, const companion_search *search,
                     dc_config *config, app_error *error)
{
    app_error unwanted;
    error = error ? error : &unwanted;
    if (search->fds_bios && !load_bios(found, search->fds_bios, error))
        return false;
    if (info->format == DC_FORMAT_FDS || info->format == DC_FORMAT_QD)
        look_for_bios(found, search->folders);

    if (search->samples && !load_speech(found, search->samples, search->unpack, error))
        return false;
    if (!search->samples && info->speech_pack)
        look_for_speech(found, info->speech_pack, search);

    config->fds_bios = buffer_bytes(found->fds_bios);
    config->speech_rom = buffer_bytes(found->speech_rom);
    config->speech_tracks = found->tracks;
    config->speech_track_count = found->track_count;
    return true;
}

void companions_free(companions *found)
{
    free_speech(found);
    free(found->fds_bios.data);
    *found = (companions){0};
}
