#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "common/store.h"

static const command_syntax syntax = {
    "disk", FOR_DISK,
    "Usage: dotclock disk list FILE [--json] [OPTIONS]\n"
    "       dotclock disk extract FILE [--output DIR] [OPTIONS]\n"
    "\n"
    "list shows the blocks and files of each side of a disk image. extract writes\n"
    "the files, hidden ones too, into DIR, which is NAME-files unless given. Both\n"
    "name what is malformed, and exit with status 1 if the image is damaged.\n"};

enum { INFO_MAKER = 15, INFO_GAME = 16, INFO_VERSION = 20, INFO_SIDE = 21, INFO_DISK = 22 };
enum { INFO_BOOT_ID = 25, GAME_SIZE = 4, NAME_SIZE = 8 };
enum {
    FILE_NUMBER = 1,
    FILE_ID = 2,
    FILE_NAME = 3,
    FILE_ADDRESS = 11,
    FILE_SIZE = 13,
    FILE_TYPE = 15
};

static const char *const kind_names[] = {"other", "disk info", "file count", "file header",
                                         "file data"};
static const char *const type_names[] = {"program", "character", "nametable"};
static const char *const type_extensions[] = {"prg", "chr", "nam"};

typedef struct disk_job disk_job;
typedef void block_action(disk_job *job, const dc_disk_block *block);

struct disk_job {
    const command_line *line;
    const game *game;
    block_action *act;
    json json;
    char *folder;
    int status;
    bool stopped;

    char side[16];         /* as in "1A" */
    const uint8_t *header; /* of the file that is at hand */
    int position;          /* of that file on its side */
};

static unsigned word_at(const uint8_t *bytes)
{
    return bytes[0] | bytes[1] << 8;
}

/* The BIOS sends every type but 0 to the PPU. */
static int file_type(const uint8_t *header)
{
    return header[FILE_TYPE] <= 2 ? header[FILE_TYPE] : 1;
}

typedef struct {
    char text[NAME_SIZE + 1];
} label;

static label printable_label(const uint8_t *bytes, size_t size)
{
    label name = {""};
    for (size_t i = 0; i < size; i++)
        name.text[i] = (char)(bytes[i] >= ' ' && bytes[i] <= '~' ? bytes[i] : '?');
    return name;
}

/* The kind whose fields can be read: a block that is cut short has none. */
static dc_block_kind readable_kind(const dc_disk_block *block)
{
    return block->missing ? DC_BLOCK_OTHER : block->kind;
}

static size_t offset_of(const disk_job *job, const dc_disk_block *block)
{
    return (size_t)(block->bytes.data - job->game->image.data);
}

static void print_block(disk_job *job, const dc_disk_block *block)
{
    const uint8_t *bytes = block->bytes.data;
    printf("%-4s  %06zX  %5zu  %-11s", job->side, offset_of(job, block), block->bytes.size,
           kind_names[block->kind]);
    if (readable_kind(block) == DC_BLOCK_DISK_INFO)
        printf("  \"%s\" version %d, maker $%02X, disk %d side %c, boots IDs to $%02X",
               printable_label(bytes + INFO_GAME, GAME_SIZE).text, bytes[INFO_VERSION],
               bytes[INFO_MAKER], bytes[INFO_DISK] + 1,
               "AB?"[bytes[INFO_SIDE] > 1 ? 2 : bytes[INFO_SIDE]], bytes[INFO_BOOT_ID]);
    if (readable_kind(block) == DC_BLOCK_FILE_COUNT)
        printf("  %d", bytes[1]);
    if (readable_kind(block) == DC_BLOCK_FILE_HEADER)
        printf("  \"%s\" ID $%02X, %s, %u bytes at $%04X%s",
               printable_label(bytes + FILE_NAME, NAME_SIZE).text, bytes[FILE_ID],
               type_names[file_type(bytes)], word_at(bytes + FILE_SIZE),
               word_at(bytes + FILE_ADDRESS), block->hidden ? ", hidden" : "");
    if (block->fault)
        printf("  (%s)", block->fault);
    putchar('\n');
}

static void print_json_fields(json *j, dc_block_kind kind, const uint8_t *bytes)
{
    if (kind == DC_BLOCK_DISK_INFO) {
        json_string(j, "game", printable_label(bytes + INFO_GAME, GAME_SIZE).text);
        json_number(j, "version", bytes[INFO_VERSION]);
        json_number(j, "maker", bytes[INFO_MAKER]);
        json_number(j, "disk_number", bytes[INFO_DISK]);
        json_number(j, "side_number", bytes[INFO_SIDE]);
        json_number(j, "boot_id", bytes[INFO_BOOT_ID]);
    } else if (kind == DC_BLOCK_FILE_COUNT) {
        json_number(j, "file_count", bytes[1]);
    } else if (kind == DC_BLOCK_FILE_HEADER) {
        json_string(j, "name", printable_label(bytes + FILE_NAME, NAME_SIZE).text);
        json_number(j, "number", bytes[FILE_NUMBER]);
        json_number(j, "id", bytes[FILE_ID]);
        json_string(j, "type", type_names[file_type(bytes)]);
        json_number(j, "address", word_at(bytes + FILE_ADDRESS));
        json_number(j, "file_size", word_at(bytes + FILE_SIZE));
    }
}

static void print_json_block(disk_job *job, const dc_disk_block *block)
{
    json *j = &job->json;
    json_open(j, NULL, '{');
    json_string(j, "side", job->side);
    json_string(j, "block", kind_names[block->kind]);
    json_number(j, "offset", (long long)offset_of(job, block));
    json_number(j, "size", (long long)block->bytes.size);
    print_json_fields(j, readable_kind(block), block->bytes.data);
    json_bool(j, "hidden", block->hidden);
    json_string(j, "fault", block->fault);
    json_close(j, '}');
}

/* Names on a disk may repeat, and may hold any byte. */
static char *file_path(const disk_job *job)
{
    static const char safe[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-";
    label name = printable_label(job->header + FILE_NAME, NAME_SIZE);
    for (size_t end = NAME_SIZE; end && !strchr(safe, name.text[end - 1]); end--)
        name.text[end - 1] = '\0';
    for (char *at = name.text; *at; at++)
        if (!strchr(safe, *at))
            *at = '_';
    return string_format("%s/%s-%02d%s%s.%s", job->folder, job->side, job->position,
                         name.text[0] ? "-" : "", name.text,
                         type_extensions[file_type(job->header)]);
}

/* Frees `path`. */
static void write_part(disk_job *job, char *path, dc_bytes content)
{
    app_error error;
    job->stopped = true;
    if (overwrites_input(&syntax, job->line, path)) {
        job->status = EXIT_USAGE;
    } else if (!make_folders(job->folder, &error) || !store_file(path, content, &error)) {
        job->status = report("%s", error.text);
    } else {
        job->stopped = false;
        puts(path);
    }
    free(path);
}

static void extract_block(disk_job *job, const dc_disk_block *block)
{
    dc_bytes bytes = block->bytes;
    if (block->fault && !block->damaged)
        report("%s: side %s: %s", job->game->path, job->side, block->fault);
    if (block->kind == DC_BLOCK_DISK_INFO) {
        job->position = 0;
    } else if (block->kind == DC_BLOCK_FILE_HEADER) {
        job->header = bytes.data;
    } else if (block->kind == DC_BLOCK_FILE_DATA) {
        write_part(job, file_path(job), (dc_bytes){bytes.data + 1, bytes.size - 1});
        job->position++;
    } else if (block->kind == DC_BLOCK_OTHER && bytes.size) {
        write_part(job, string_format("%s/%s-rest.bin", job->folder, job->side), bytes);
    }
}

static void visit(void *user, const dc_disk_block *block)
{
    disk_job *job = user;
    if (job->stopped)
        return;
    snprintf(job->side, sizeof job->side, "%d%c", block->side / 2 + 1, 'A' + block->side % 2);
    if (block->damaged)
        job->status = report("%s: side %s: %s", job->game->path, job->side, block->fault);
    job->act(job, block);
}

static int walk_disk(const command_line *line, const game *g, bool extracting)
{
    if (g->info->format != DC_FORMAT_FDS && g->info->format != DC_FORMAT_QD)
        return report("%s: not a disk image", g->path);
    disk_job job = {.line = line, .game = g, .act = print_block};
    if (extracting) {
        job.act = extract_block;
        job.folder =
            line->output ? string_format("%s", line->output) : string_format("%s-files", g->name);
    } else if (line->json) {
        job.act = print_json_block;
        json_open(&job.json, NULL, '[');
    } else {
        puts("Side  Offset  Bytes  Block");
    }
    dc_walk_disk(buffer_bytes(g->image), visit, &job, NULL);
    if (line->json)
        json_close(&job.json, ']');
    else if (!extracting && g->notes[0])
        printf("Repaired when played: %s\n", g->notes);
    free(job.folder);
    return job.status;
}

int disk_command(int argc, char **argv)
{
    command_line line;
    const char *path;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    const char *action = line.file_count ? line.files[0] : "";
    bool extracting = strcmp(action, "extract") == 0;
    if (!extracting && strcmp(action, "list") != 0)
        return usage_error(syntax.name, "disk needs list or extract, and a FILE");
    if (extracting ? line.json : line.output != NULL)
        return usage_error(syntax.name, "--json is for list, and --output for extract");
    line.files++;
    line.file_count--;
    if (!take_one_file(&syntax, &line, &path))
        return EXIT_USAGE;

    game g;
    status = read_game(&g, path, &line.game) ? walk_disk(&line, &g, extracting) : EXIT_FAILED;
    game_free(&g);
    return status;
}
