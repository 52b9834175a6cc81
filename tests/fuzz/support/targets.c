#include "fuzz/support/targets.h"

#include <string.h>

#include "base/base.h"
#include "common/database.h"
#include "common/game_archive.h"
#include "common/movie.h"
#include "common/wav.h"
#include "support/roms.h"

/* NULL when the image is refused, which must come with a reason. */
static dc_console *open_image(dc_bytes image, dc_config config)
{
    config.size = sizeof config;
    config.sample_rate = DC_MIN_SAMPLE_RATE;
    dc_error error = {0};
    dc_console *console = dc_open(image.data, image.size, &config, &error);
    require(console || (error.status && error.message[0] && !strchr(error.message, '\n')));
    if (console)
        dc_set_output(console, false, true);
    return console;
}

static void fuzz_rom(dc_bytes input)
{
    dc_free(dc_inspect(input.data, input.size, NULL, NULL));
    dc_console *console = open_image(input, (dc_config){0});
    if (console) {
        dc_run_frame(console);
        dc_close(console);
    }
}

static void read_block(void *user, const dc_disk_block *block)
{
    *(uint32_t *)user = dc_crc32(*(uint32_t *)user, block->bytes.data, block->bytes.size);
}

static void fuzz_disk(dc_bytes input)
{
    uint32_t crc = 0;
    dc_walk_disk(input, read_block, &crc, NULL);
    dc_console *console = open_image(input, (dc_config){0});
    if (console) {
        dc_set_disk_auto_change(console, true);
        dc_insert_disk(console, dc_disk_sides(console) - 1);
        dc_run_frame(console);
        dc_close(console);
    }
}

static void fuzz_nsf(dc_bytes input)
{
    dc_console *console = open_image(input, (dc_config){0});
    const dc_album *album = console ? dc_music_album(console) : NULL;
    if (album) {
        size_t text = strlen(album->title) + strlen(album->artist) + strlen(album->copyright) +
                      strlen(album->ripper);
        for (int track = 0; track < album->track_count; track++)
            text += strlen(dc_music_track(console, track)->title) +
                    strlen(dc_music_track(console, track)->author);
        require(text <= 4 * input.size);
        for (int i = 0; i < album->playlist_length; i++)
            require(album->playlist[i] < album->track_count);
        dc_run_frame(console);
        require(dc_play_track(console, album->track_count - 1));
        dc_run_frame(console);
    }
    if (console)
        dc_close(console);
}

static void put_crc(uint8_t *to, const uint8_t *data, size_t size)
{
    uint32_t crc = dc_crc32(0, data, size);
    for (int i = 0; i < 4; i++)
        to[i] = (uint8_t)(crc >> 8 * i);
}

/* The patch is tried as it is, then with checksums that let it in, with and without the header. */
static void fuzz_patch(dc_bytes input)
{
    enum { FOOTER_SIZE = 12 };
    static const uint8_t source[64] = "NES\x1A\1\1\0DiskDude!the rest of a very small game";
    buffer patch = buffer_copy(input);
    for (size_t round = 0; round < 3 && (!round || patch.size >= FOOTER_SIZE); round++) {
        if (round) {
            size_t skipped = round == 1 ? 0 : INES_HEADER_SIZE;
            put_crc(patch.data + patch.size - FOOTER_SIZE, source + skipped,
                    sizeof source - skipped);
            put_crc(patch.data + patch.size - 4, patch.data, patch.size - 4);
        }
        size_t size;
        dc_free(
            dc_apply_patch((dc_bytes){source, sizeof source}, buffer_bytes(patch), &size, NULL));
    }
    free(patch.data);
}

/* What is read must come back the same after being written. */
static void fuzz_movie(dc_bytes input)
{
    movie first;
    if (!movie_parse(&first, input, &(app_error){""}))
        return;
    movie second;
    buffer text = movie_format(&first);
    if (!first.sides_wrap) {
        require(movie_parse(&second, buffer_bytes(text), NULL) && second.length == first.length);
        for (size_t i = 0; i < first.count && first.changes[i].frame < first.length; i++) {
            frame_input was = movie_input(&first, first.changes[i].frame);
            frame_input is = movie_input(&second, first.changes[i].frame);
            require(memcmp(was.buttons, is.buttons, DC_PLAYERS) == 0 && was.mat == is.mat &&
                    was.x == is.x && was.reset == is.reset && was.disk == is.disk);
        }
        movie_free(&second);
    }
    free(text.data);
    movie_free(&first);
}

/* The seeds describe this game: 16 KiB of PRG and 8 KiB of CHR, all zero. */
static void fuzz_database(dc_bytes input)
{
    static const uint8_t image[INES_HEADER_SIZE + 0x6000] = "NES\x1A\1\1";
    size_t skipped = input.size % 2 * INES_HEADER_SIZE;
    dc_bytes game = {image + skipped, sizeof image - skipped};
    database_match match;
    if (database_search(input, game, &match, &(app_error){""}) && match.found)
        require(match.offset + match.size <= game.size);
}

/* A WAV file becomes every track; anything else is a mask ROM. */
static void fuzz_speech(dc_bytes input)
{
    static buffer speaker;
    if (!speaker.data)
        speaker = buffer_copy(rom_image("files/speaker.nes"));
    dc_speech_track tracks[3] = {0};
    dc_config config = {.speech_tracks = tracks, .speech_track_count = 3};
    if (wav_parse(input, &tracks[0], NULL))
        tracks[2] = tracks[0];
    else
        config.speech_rom = input;
    dc_console *console = open_image(buffer_bytes(speaker), config);
    free((void *)tracks[0].samples);
    for (int frame = 0; console && frame < 5; frame++)
        dc_run_frame(console);
    if (console)
        dc_close(console);
}

/* The formats are libarchive's; this tries what we do with its errors and sizes. */
static void fuzz_archive(dc_bytes input)
{
    game g = {.path = string_format("a.gz"), .image = buffer_copy(input)};
    if (is_archive(input) && game_unpack(&g, "1", &(app_error){""}))
        require(g.entry && g.image.data);
    game_free(&g);
}

const fuzz_target fuzz_targets[] = {
    {"rom", fuzz_rom},           {"disk", fuzz_disk},
    {"nsf", fuzz_nsf},           {"patch", fuzz_patch},
    {"state", fuzz_state},       {"movie", fuzz_movie},
    {"database", fuzz_database}, {"speech", fuzz_speech},
    {"archive", fuzz_archive},   {NULL, NULL},
};
