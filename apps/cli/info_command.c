#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "common/names.h"
#include "common/text.h"

static const command_syntax syntax = {
    "info", FOR_INFO,
    "Usage: dotclock info FILE [--json] [OPTIONS]\n"
    "\n"
    "Describes a game as it would be run: its format, mapper, board, sizes, region\n"
    "and checksums, and what was repaired. A game that cannot run is described too,\n"
    "with the reason and exit status 1.\n"};

/* Each fact is printed either as a line under its label or as JSON under its key. The text leaves
 * out what a game does not have. */
typedef struct {
    bool as_json;
    json json;
} printer;

static void print_line(const char *label, const char *text)
{
    char *printable = text_printable(text, false);
    printf("%-12s%s\n", label, printable);
    free(printable);
}

static void print_text(printer *p, const char *key, const char *label, const char *text)
{
    if (p->as_json)
        json_string(&p->json, key, text);
    else if (text && text[0])
        print_line(label, text);
}

static void print_number(printer *p, const char *key, const char *label, int number, bool notable)
{
    if (p->as_json)
        json_number(&p->json, key, number);
    else if (notable)
        printf("%-12s%d\n", label, number);
}

static void print_flag(printer *p, const char *key, const char *label, bool value)
{
    if (p->as_json)
        json_bool(&p->json, key, value);
    else if (value)
        print_line(label, "yes");
}

static void print_size(printer *p, const char *key, const char *label, size_t size)
{
    if (p->as_json)
        json_number(&p->json, key, (long long)size);
    else if (size)
        printf("%-12s%zu %s\n", label, size % 1024 ? size : size / 1024,
               size % 1024 ? "bytes" : "KiB");
}

static void print_crc(printer *p, const char *key, const char *label, uint32_t crc, bool exists)
{
    char text[16];
    snprintf(text, sizeof text, "%08X", (unsigned)crc);
    print_text(p, key, label, exists ? text : NULL);
}

static void print_hardware(printer *p, const dc_info *info)
{
    bool music = info->format == DC_FORMAT_NSF || info->format == DC_FORMAT_NSFE;
    bool vs = info->system == DC_SYSTEM_VS;
    if (music)
        print_text(p, "mapper", "Mapper", NULL);
    else
        print_number(p, "mapper", "Mapper", info->mapper, true);
    print_number(p, "submapper", "Submapper", info->submapper, info->submapper);
    print_text(p, "board", "Board", info->board);
    print_text(p, "region", "Region", region_names[info->region]);
    if (p->as_json || info->system != DC_SYSTEM_HOME) {
        print_text(p, "system", "System", system_names[info->system]);
        print_text(p, "ppu", "PPU", ppu_names[info->ppu_model]);
    }
    print_number(p, "vs_type", "Vs. type", info->vs_type, vs);
    print_text(p, "mirroring", "Mirroring", music ? NULL : mirroring_names[info->mirroring]);
    print_flag(p, "battery", "Battery", info->battery);
    print_flag(p, "trainer", "Trainer", info->trainer);
    print_size(p, "prg_rom_size", "PRG ROM", info->prg_rom_size);
    print_size(p, "chr_rom_size", "CHR ROM", info->chr_rom_size);
    print_size(p, "misc_rom_size", "Other ROM", info->misc_rom_size);
    print_size(p, "prg_ram_size", "PRG RAM", info->prg_ram_size);
    print_size(p, "prg_nvram_size", "PRG NVRAM", info->prg_nvram_size);
    print_size(p, "chr_ram_size", "CHR RAM", info->chr_ram_size);
    print_size(p, "chr_nvram_size", "CHR NVRAM", info->chr_nvram_size);
    print_crc(p, "crc32", "CRC-32", info->crc32, true);
    print_crc(p, "prg_crc32", "PRG CRC-32", info->prg_crc32, info->prg_crc32);
    print_crc(p, "chr_crc32", "CHR CRC-32", info->chr_crc32, info->chr_rom_size);
}

static void print_track(printer *p, int number, const dc_track *track)
{
    if (p->as_json) {
        json_open(&p->json, NULL, '{');
        json_number(&p->json, "track", number);
        json_string(&p->json, "title", track->title);
        if (track->length_ms >= 0)
            json_number(&p->json, "length_ms", track->length_ms);
        if (track->fade_ms >= 0)
            json_number(&p->json, "fade_ms", track->fade_ms);
        json_close(&p->json, '}');
    } else if (track->title[0] || track->length_ms >= 0) {
        char *title = text_printable(track->title, false);
        printf("%10d  %s", number, title);
        if (track->length_ms >= 0)
            printf("%s(%d:%02d)", title[0] ? " " : "", track->length_ms / 60000,
                   track->length_ms / 1000 % 60);
        putchar('\n');
        free(title);
    }
}

static void print_album(printer *p, const dc_console *console, const dc_album *album)
{
    print_text(p, "title", "Title", album->title);
    print_text(p, "artist", "Artist", album->artist);
    print_text(p, "copyright", "Copyright", album->copyright);
    print_number(p, "track_count", "Tracks", album->track_count, true);
    if (p->as_json)
        json_open(&p->json, "tracks", '[');
    for (int track = 0; track < album->track_count; track++)
        print_track(p, track + 1, dc_music_track(console, track));
    if (p->as_json)
        json_close(&p->json, ']');
}

static void print_repairs(printer *p, const char *notes)
{
    if (p->as_json)
        json_open(&p->json, "repairs", '[');
    while (*notes) {
        const char *end = strstr(notes, "; ");
        char *note =
            string_format("%.*s", (int)(end ? (size_t)(end - notes) : strlen(notes)), notes);
        print_text(p, NULL, "Repaired", note);
        notes += strlen(note) + (end ? 2 : 0);
        free(note);
    }
    if (p->as_json)
        json_close(&p->json, ']');
}

/* `console` is NULL for a game that cannot run. */
static void print_game(printer *p, const game *g, const dc_console *console)
{
    if (p->as_json)
        json_open(&p->json, NULL, '{');
    print_text(p, "file", "File", g->path);
    print_text(p, "entry", "Entry", g->entry);
    print_text(p, "patch", "Patch", g->patch);
    print_text(p, "format", "Format", format_names[g->info->format]);
    print_hardware(p, g->info);
    if (p->as_json)
        json_bool(&p->json, "supported", console);
    dc_device device = console ? dc_connected(console) : DC_DEVICE_PADS;
    print_text(p, "device", "Device", device_names[device]);
    int sides = console ? dc_disk_sides(console) : 0;
    print_number(p, "disk_sides", "Disk sides", sides, sides);
    if (console && dc_music_album(console))
        print_album(p, console, dc_music_album(console));
    print_repairs(p, g->notes);
    if (p->as_json)
        json_close(&p->json, '}');
}

int info_command(int argc, char **argv)
{
    command_line line;
    const char *path;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    if (!take_one_file(&syntax, &line, &path))
        return EXIT_USAGE;

    game g;
    status = EXIT_FAILED;
    if (read_game(&g, path, &line.game)) {
        app_error error;
        dc_console *console = game_start(&g, NULL, &error);
        print_game(&(printer){.as_json = line.json}, &g, console);
        status = console ? EXIT_SUCCESS : report("%s", error.text);
        if (console)
            dc_close(console);
    }
    game_free(&g);
    return status;
}
