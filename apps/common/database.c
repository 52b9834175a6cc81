#include "common/database.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "common/files.h"
#include "common/store.h"

enum { KIB = 1024, TRAINER_SIZE = 512, MAX_EXTENTS = 3 };
enum { VERTICAL = 0x01, BATTERY = 0x02, TRAINER = 0x04, FOUR_SCREEN = 0x08, NES2_MARK = 0x08 };
enum { TIMING_NTSC, TIMING_PAL, TIMING_ANY, TIMING_DENDY };
enum { INPUT_FOUR_SCORE = 2, INPUT_FAMICOM_FOUR = 3, INPUT_ZAPPER = 8, INPUT_POWER_PAD = 11 };
enum { INPUT_PADDLE = 15, INPUT_FAMICOM_PADDLE = 16 };

/* A game in the terms of an NES 2.0 header. */
typedef struct {
    uint32_t crc, trainer, prg, chr, misc;
    uint32_t prg_ram, prg_nvram, chr_ram, chr_nvram;
    uint32_t mapper, submapper, console, timing, vs_hardware, vs_ppu, misc_count, input;
    uint8_t nametables; /* VERTICAL and FOUR_SCREEN */
    bool battery, has_mapper, has_nametables, famicom;
} record;

/* A part of the image that may be the dump. */
typedef struct {
    size_t offset, size;
    uint32_t crc;
} extent;

typedef enum { KIND_UNKNOWN, KIND_NES20DB, KIND_NESTOPIA, KIND_FOREIGN } database_kind;

typedef struct {
    database_kind kind;
    extent extents[MAX_EXTENTS];
    int extent_count;
    uint32_t game_input; /* Nestopia lists a game's peripherals outside its cartridges */
    record current, found;
    const extent *found_at;
} search;

/* ---- Reading the XML ---- */

static const char *attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(attributes[0], name) == 0)
            return attributes[1];
    return "";
}

static bool attribute_is(const char **attributes, const char *name, const char *value)
{
    return strcmp(attribute(attributes, name), value) == 0;
}

/* Nestopia writes sizes as "128k". */
static uint32_t number(const char **attributes, const char *name)
{
    char *end;
    unsigned long value = strtoul(attribute(attributes, name), &end, 10);
    if (value > FILE_LIMIT)
        return FILE_LIMIT;
    uint64_t scaled = *end == 'k' || *end == 'K' ? (uint64_t)value * KIB : value;
    return scaled > FILE_LIMIT ? FILE_LIMIT : (uint32_t)scaled;
}

static uint32_t checksum(const char **attributes, const char *name)
{
    return (uint32_t)strtoul(attribute(attributes, name), NULL, 16);
}

/* Mappers 30 and 218 give the two header bits meanings of their own. */
static uint8_t nes20db_nametables(char mirroring, uint32_t mapper)
{
    switch (mirroring) {
    case 'V': return VERTICAL;
    case '4': return mapper == 30 ? FOUR_SCREEN | VERTICAL : FOUR_SCREEN;
    case '0': return FOUR_SCREEN;
    case '1': return mapper == 30 ? FOUR_SCREEN : FOUR_SCREEN | VERTICAL;
    default: return 0;
    }
}

static void read_nes20db(record *r, const char *name, const char **attributes)
{
    const struct {
        const char *element, *attribute;
        uint32_t *field;
    } numbers[] = {
        {"prgrom", "size", &r->prg},
        {"chrrom", "size", &r->chr},
        {"trainer", "size", &r->trainer},
        {"miscrom", "size", &r->misc},
        {"miscrom", "number", &r->misc_count},
        {"prgram", "size", &r->prg_ram},
        {"prgnvram", "size", &r->prg_nvram},
        {"chrram", "size", &r->chr_ram},
        {"chrnvram", "size", &r->chr_nvram},
        {"pcb", "mapper", &r->mapper},
        {"pcb", "submapper", &r->submapper},
        {"console", "type", &r->console},
        {"console", "region", &r->timing},
        {"vs", "hardware", &r->vs_hardware},
        {"vs", "ppu", &r->vs_ppu},
        {"expansion", "type", &r->input},
    };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        if (strcmp(name, numbers[i].element) == 0)
            *numbers[i].field = number(attributes, numbers[i].attribute);

    if (strcmp(name, "rom") == 0) {
        r->crc = checksum(attributes, "crc32");
    } else if (strcmp(name, "pcb") == 0) {
        r->has_mapper = r->has_nametables = true;
        r->battery = number(attributes, "battery");
        r->nametables = nes20db_nametables(attribute(attributes, "mirroring")[0], r->mapper);
    }
}

static void read_nestopia_system(record *r, const char *system)
{
    r->famicom = strcmp(system, "Famicom") == 0;
    r->timing = strstr(system, "PAL") ? TIMING_PAL : strstr(system, "Dendy") ? TIMING_DENDY : 0;
    r->console = strstr(system, "VS-") ? 1 : strstr(system, "Playchoice") ? 2 : 0;
}

static void read_nestopia_board(record *r, const char **attributes)
{
    static const struct {
        const char *type;
        uint8_t submapper;
    } variants[] = {{"NES-HKROM", 1},       {"ACCLAIM-MC-ACC", 3}, {"IREM-G101-B", 1},
                    {"CAMERICA-BF9097", 1}, {"IREM-HOLYDIVER", 3}, {"NAMCOT-175", 1},
                    {"NAMCOT-340", 2}};
    r->has_mapper = attribute(attributes, "mapper")[0];
    r->mapper = number(attributes, "mapper");
    for (size_t i = 0; i < sizeof variants / sizeof *variants; i++)
        if (attribute_is(attributes, "type", variants[i].type))
            r->submapper = variants[i].submapper;
}

static uint32_t nestopia_input(const char *device)
{
    if (strcmp(device, "fourplayer") == 0)
        return INPUT_FOUR_SCORE;
    if (strcmp(device, "zapper") == 0)
        return INPUT_ZAPPER;
    if (strcmp(device, "powerpad") == 0)
        return INPUT_POWER_PAD;
    return strcmp(device, "arkanoid") == 0 ? INPUT_PADDLE : 0;
}

static bool is_nestopia_record(const char *name)
{
    return strcmp(name, "cartridge") == 0 || strcmp(name, "arcade") == 0;
}

static void read_nestopia(search *s, const char *name, const char **attributes)
{
    record *r = &s->current;
    uint32_t size = number(attributes, "size");
    r->battery |= number(attributes, "battery") != 0;
    if (is_nestopia_record(name)) {
        *r = (record){.crc = checksum(attributes, "crc"), .input = s->game_input};
        read_nestopia_system(r, attribute(attributes, "system"));
    } else if (strcmp(name, "device") == 0 && !s->game_input) {
        s->game_input = nestopia_input(attribute(attributes, "type"));
    } else if (strcmp(name, "board") == 0) {
        read_nestopia_board(r, attributes);
    } else if (strcmp(name, "prg") == 0) {
        r->prg += size;
    } else if (strcmp(name, "chr") == 0) {
        r->chr += size;
    } else if (strcmp(name, "wram") == 0) {
        r->prg_ram += size;
    } else if (strcmp(name, "vram") == 0 && (size == 2 * KIB || size == 4 * KIB)) {
        r->has_nametables = true;
        r->nametables |= FOUR_SCREEN;
    } else if (strcmp(name, "pad") == 0) {
        /* The pads are named for the arrangement, which is the opposite of the mirroring. */
        r->has_nametables = true;
        r->nametables |= number(attributes, "h") ? VERTICAL : 0;
    }
}

static void start_element(void *user, const char *name, const char **attributes)
{
    search *s = user;
    if (s->kind == KIND_UNKNOWN) {
        s->kind = strcmp(name, "nes20db") == 0    ? KIND_NES20DB
                  : strcmp(name, "database") == 0 ? KIND_NESTOPIA
                                                  : KIND_FOREIGN;
    } else if (strcmp(name, "game") == 0) {
        s->current = (record){0};
        s->game_input = 0;
    } else if (s->kind == KIND_NES20DB) {
        read_nes20db(&s->current, name, attributes);
    } else if (s->kind == KIND_NESTOPIA) {
        read_nestopia(s, name, attributes);
    }
}

static void end_element(void *user, const char *name)
{
    search *s = user;
    const record *r = &s->current;
    bool complete = s->kind == KIND_NES20DB ? strcmp(name, "game") == 0 : is_nestopia_record(name);
    if (!complete || !r->has_mapper || !r->prg)
        return;
    uint64_t size = (uint64_t)r->trainer + r->prg + r->chr + r->misc;
    for (const extent *e = s->extents; e < s->extents + s->extent_count; e++) {
        if (e->crc != r->crc || e->size != size)
            continue;
        if (s->found_at == e && s->found.timing != r->timing) {
            s->found.timing = TIMING_ANY;
        } else if (!s->found_at || e < s->found_at) {
            s->found = *r;
            s->found_at = e;
        }
    }
}

/* ---- Making the header ---- */

/* NES 2.0's 12 bits: a count of banks, or an exponent and a multiplier. */
static unsigned encode_rom_size(uint32_t size, uint32_t bank)
{
    if (size % bank == 0 && size / bank < 0xF00)
        return size / bank;
    unsigned exponent = 0;
    for (; size % 2 == 0; size /= 2)
        exponent++;
    return 0xF00 | exponent << 2 | (size / 2 & 3);
}

static unsigned encode_ram_size(size_t size)
{
    unsigned shift = 0;
    while (size && shift < 15 && (!shift || (size_t)64 << shift < size))
        shift++;
    return shift;
}

static void make_nes2_header(const record *r, uint8_t *header)
{
    unsigned prg = encode_rom_size(r->prg, 16 * KIB);
    unsigned chr = encode_rom_size(r->chr, 8 * KIB);
    unsigned flags = r->nametables | (r->battery ? BATTERY : 0) | (r->trainer ? TRAINER : 0);
    const uint8_t made[INES_HEADER_SIZE] = {
        'N',
        'E',
        'S',
        0x1A,
        [4] = (uint8_t)prg,
        [5] = (uint8_t)chr,
        [6] = (uint8_t)(r->mapper << 4 | flags),
        [7] = (uint8_t)((r->mapper & 0xF0) | NES2_MARK | (r->console < 3 ? r->console : 3)),
        [8] = (uint8_t)(r->submapper << 4 | (r->mapper >> 8 & 15)),
        [9] = (uint8_t)(chr >> 8 << 4 | prg >> 8),
        [10] = (uint8_t)(encode_ram_size(r->prg_nvram) << 4 | encode_ram_size(r->prg_ram)),
        [11] = (uint8_t)(encode_ram_size(r->chr_nvram) << 4 | encode_ram_size(r->chr_ram)),
        [12] = r->timing & 3,
        [13] = (uint8_t)(r->console < 3 ? r->vs_hardware << 4 | r->vs_ppu : r->console),
        [14] = r->misc ? (r->misc_count & 3 ? r->misc_count & 3 : 1) : 0,
        [15] = r->input & 0x7F,
    };
    memcpy(header, made, sizeof made);
}

static void make_ines_header(const record *r, uint8_t *header)
{
    make_nes2_header(r, header);
    header[7] &= ~NES2_MARK;
    memset(header + 8, 0, INES_HEADER_SIZE - 8);
    header[8] = r->prg_ram > 16 * KIB && r->prg_ram <= 128 * KIB ? r->prg_ram / (8 * KIB) : 0;
    header[9] = r->timing == TIMING_PAL;
}

/* Takes the RAM that the core gives this board under an iNES header. */
static void guess_ram(record *r)
{
    record whole_banks = *r;
    whole_banks.prg = (r->prg + 16 * KIB - 1) / (16 * KIB) * (16 * KIB);
    size_t size = INES_HEADER_SIZE + (size_t)whole_banks.prg + r->chr;
    uint8_t *image = allocate(size);
    make_ines_header(&whole_banks, image);
    dc_info *info = dc_inspect(image, size, NULL, NULL);
    if (info) {
        r->prg_ram = (uint32_t)info->prg_ram_size;
        r->prg_nvram = (uint32_t)info->prg_nvram_size;
        r->chr_ram = (uint32_t)info->chr_ram_size;
    }
    dc_free(info);
    free(image);
}

/* Nestopia's RAM sizes are incomplete, so the header stays iNES unless it has more to say. */
static void make_nestopia_header(record *r, const uint8_t *old_header, uint8_t *header)
{
    if (!r->has_nametables && old_header)
        r->nametables = old_header[6] & (VERTICAL | FOUR_SCREEN);
    /* Losing a save is worse than keeping one too many. */
    r->battery |= old_header && old_header[6] & BATTERY;
    if (r->famicom && r->input == INPUT_FOUR_SCORE)
        r->input = INPUT_FAMICOM_FOUR;
    if (r->famicom && r->input == INPUT_PADDLE)
        r->input = INPUT_FAMICOM_PADDLE;

    bool odd_size = r->prg % (16 * KIB) || r->prg >= 256 * 16 * KIB;
    if (r->submapper || r->input || r->timing == TIMING_DENDY || r->mapper > 255 || odd_size) {
        guess_ram(r);
        make_nes2_header(r, header);
    } else {
        make_ines_header(r, header);
    }
}

/* ---- Searching ---- */

static void add_extent(search *s, dc_bytes image, size_t offset, size_t size)
{
    for (int i = 0; i < s->extent_count; i++)
        if (s->extents[i].offset == offset && s->extents[i].size == size)
            return;
    if (size && offset + size <= image.size)
        s->extents[s->extent_count++] =
            (extent){offset, size, (uint32_t)crc32_z(0, image.data + offset, size)};
}

/* The header's sizes may be what is wrong, and a title may follow the dump. */
static void list_extents(search *s, dc_bytes image, const uint8_t *header)
{
    size_t start = header ? INES_HEADER_SIZE : 0;
    size_t body = image.size - start;
    add_extent(s, image, start, body);
    add_extent(s, image, start, body - body % (8 * KIB));
    if (header)
        add_extent(s, image, start, (header[4] * (size_t)16 + header[5] * (size_t)8) * KIB);
}

static bool parse(search *s, dc_bytes xml, app_error *error)
{
    XML_Parser parser = XML_ParserCreate(NULL);
    if (!parser)
        return app_fail(error, "out of memory");
    XML_SetUserData(parser, s);
    XML_SetElementHandler(parser, start_element, end_element);
    bool parsed = XML_Parse(parser, (const char *)xml.data, (int)xml.size, XML_TRUE);
    if (s->kind == KIND_UNKNOWN || s->kind == KIND_FOREIGN)
        parsed = app_fail(error, "not a header database: expected nes20db.xml or NstDatabase.xml");
    else if (!parsed)
        app_fail(error, "line %lu: %s", (unsigned long)XML_GetCurrentLineNumber(parser),
                 XML_ErrorString(XML_GetErrorCode(parser)));
    XML_ParserFree(parser);
    return parsed;
}

bool database_search(dc_bytes xml, dc_bytes image, database_match *match, app_error *error)
{
    bool headed = image.size >= INES_HEADER_SIZE && memcmp(image.data, "NES\x1A", 4) == 0;
    const uint8_t *header = headed ? image.data : NULL;
    search s = {0};
    *match = (database_match){0};
    list_extents(&s, image, header);
    if (!parse(&s, xml, error))
        return false;
    /* An NES 2.0 header knows more than Nestopia's database. */
    if (!s.found_at || (s.kind == KIND_NESTOPIA && header && (header[7] & 0x0C) == NES2_MARK))
        return true;

    *match = (database_match){.found = true,
                              .offset = s.found_at->offset,
                              .size = s.found_at->size,
                              .any_region = s.found.timing == TIMING_ANY};
    if (s.kind == KIND_NES20DB)
        make_nes2_header(&s.found, match->header);
    else
        make_nestopia_header(&s.found, header, match->header);
    return true;
}

typedef struct {
    char **paths;
    size_t count;
} path_list;

static void add_path(path_list *list, char *path)
{
    list->paths = grow_array(list->paths, list->count, sizeof *list->paths);
    list->paths[list->count] = path;
    list->count += path != NULL;
}

static void add_installed(path_list *list, const char *name)
{
    const char *folders = getenv("XDG_DATA_DIRS");
    if (!folders || !folders[0])
        folders = "/usr/local/share:/usr/share";
    while (*folders) {
        size_t length = strcspn(folders, ":");
        char *path = string_format("%.*s/%s", (int)length, folders, name);
        if (path[0] == '/' && file_exists(path))
            add_path(list, path);
        else
            free(path);
        folders += length + (folders[length] == ':');
    }
}

char **database_paths(const char *game_folder)
{
    path_list list = {0};
    char *data = data_folder();
    add_path(&list, find_in_folder(game_folder, "nes20db", ".xml"));
    add_path(&list, find_in_folder(data, "nes20db", ".xml"));
    add_installed(&list, "dotclock/nes20db.xml");
    add_path(&list, find_in_folder(data, "NstDatabase", ".xml"));
    add_installed(&list, "nestopia/NstDatabase.xml");
    add_path(&list, NULL);
    free(data);
    return list.paths;
}
