/* NSFe's chunks, which also follow the program in an NSF2. Source: NESdev Wiki, "NSFe". */
#include <string.h>

#include "formats/nsf.h"
#include "formats/reader.h"

enum { CHUNK_HEADER = 8, SHORTEST_INFO = 9 };

typedef struct {
    char name[5];
    dc_bytes content;
} chunk;

static bool is(const chunk *c, const char *name)
{
    return strcmp(c->name, name) == 0;
}

static bool read_info(dc_bytes info, dc_nsf_parts *parts, dc_error *error)
{
    if (info.size < SHORTEST_INFO)
        return dc_fail(error, DC_ERROR_DAMAGED, "the INFO chunk has %zu bytes, and needs %d",
                       info.size, SHORTEST_INFO);
    parts->described = true;
    parts->load = dc_le16(info.data);
    parts->init = dc_le16(info.data + 2);
    parts->play = dc_le16(info.data + 4);
    parts->standards = info.data[6];
    parts->chips = info.data[7];
    parts->track_count = info.data[8];
    parts->first_track = info.size > SHORTEST_INFO ? info.data[SHORTEST_INFO] : 0;
    return true;
}

/* Returns whether the chunk is one that holds what NSF has in its header. */
static bool keep_header_chunk(const chunk *c, dc_nsf_parts *parts)
{
    if (is(c, "DATA")) {
        parts->program = c->content;
    } else if (is(c, "BANK")) {
        parts->banked = true;
        memcpy(parts->banks, c->content.data, DC_MIN(c->content.size, sizeof parts->banks));
    } else if (is(c, "NSF2")) {
        parts->features = c->content.size ? c->content.data[0] : 0;
    } else {
        return false;
    }
    return true;
}

/* Returns whether the chunk is one that both formats may have. */
static bool keep_chunk(const chunk *c, dc_nsf_parts *parts)
{
    const struct {
        const char *name;
        dc_bytes *place;
    } lists[] = {
        {"plst", &parts->playlist}, {"time", &parts->lengths}, {"fade", &parts->fades},
        {"tlbl", &parts->titles},   {"taut", &parts->authors}, {"mixe", &parts->mix},
        {"regn", &parts->regions},  {"VRC7", &parts->vrc7},
    };
    dc_bytes content = c->content;
    for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) {
        if (is(c, lists[i].name)) {
            *lists[i].place = content;
            return true;
        }
    }
    if (is(c, "auth"))
        for (int i = 0; i < DC_NSF_CREDITS && content.size; i++)
            parts->credits[i] = dc_nsf_next_text(&content);
    if (is(c, "RATE"))
        for (size_t i = 0; i < DC_TUNE_REGIONS && 2 * i + 2 <= content.size; i++)
            parts->play_microseconds[i] = dc_le16(content.data + 2 * i);
    return is(c, "auth") || is(c, "RATE");
}

bool dc_nsf_read_chunks(dc_bytes chunks, bool whole_file, dc_nsf_parts *parts, dc_info *info,
                        dc_error *error)
{
    while (chunks.size >= CHUNK_HEADER) {
        chunk c = {.content = {chunks.data + CHUNK_HEADER, dc_le32(chunks.data)}};
        for (int i = 0; i < 4; i++) {
            uint8_t letter = chunks.data[4 + i];
            c.name[i] = (char)(letter >= ' ' && letter <= '~' ? letter : '?');
        }
        if (is(&c, "NEND"))
            return true;

        /* A capital letter marks a chunk that the music cannot do without. */
        bool needed = c.name[0] >= 'A' && c.name[0] <= 'Z';
        size_t left = chunks.size - CHUNK_HEADER;
        if (c.content.size > left && (needed || !parts->program.size))
            return dc_fail(error, DC_ERROR_DAMAGED,
                           "the file ends %zu bytes into the %zu of its %s chunk", left,
                           c.content.size, c.name);
        if (c.content.size > left) {
            dc_note_repair(info, "ignored the %s chunk, which is cut short", c.name);
            return true;
        }

        if (whole_file && is(&c, "INFO")) {
            if (!read_info(c.content, parts, error))
                return false;
        } else if (!(whole_file && keep_header_chunk(&c, parts)) && !keep_chunk(&c, parts) &&
                   needed) {
            return dc_fail(error, DC_ERROR_UNSUPPORTED,
                           "the music needs its %s chunk, which is not supported", c.name);
        }
        chunks = (dc_bytes){c.content.data + c.content.size, left - c.content.size};
    }
    if (whole_file)
        dc_note_repair(info, "the NEND chunk is missing");
    return true;
}
