/* UNIF: a 32-byte header, then chunks in any order, each a 4-letter name, a length and content.
 *
 *   MAPR        the board's name          MIRR  mirroring     BATR  battery
 *   PRGn, CHRn  up to 16 ROMs of each     TVCI  region        CTRL  input devices
 *
 * Source: NESdev Wiki, "UNIF". */
#include "formats/reader.h"

#include <stdlib.h>
#include <string.h>

#include "formats/unif_boards.h"

enum { HEADER_SIZE = 32, CHUNK_HEADER_SIZE = 8, ROM_CHIPS = 16, LONGEST_NAME = 48 };

typedef struct {
    dc_bytes prg[ROM_CHIPS], chr[ROM_CHIPS];
    dc_bytes board;
} chunks;

/* NES 2.0's number for the one device that the game cannot do without. */
static uint8_t input_device(unsigned usable)
{
    enum { PADS = 0x01, ZAPPER = 0x02, PADDLE = 0x08, POWER_PAD = 0x10, FOUR_SCORE = 0x20 };
    return usable & ZAPPER       ? 0x08
           : usable & PADDLE     ? 0x0F
           : usable & POWER_PAD  ? 0x0C
           : usable & FOUR_SCORE ? 0x02
                                 : usable & PADS;
}

static void read_chunk(const uint8_t *name, dc_bytes content, chunks *found, dc_info *info)
{
    static const char digits[ROM_CHIPS + 1] = "0123456789ABCDEF";
    const char *chip = memchr(digits, name[3], ROM_CHIPS);
    unsigned value = content.size ? content.data[0] : 0;
    if (chip && memcmp(name, "PRG", 3) == 0)
        found->prg[chip - digits] = content;
    else if (chip && memcmp(name, "CHR", 3) == 0)
        found->chr[chip - digits] = content;
    else if (memcmp(name, "MAPR", 4) == 0)
        found->board = content;
    else if (memcmp(name, "MIRR", 4) == 0 && value <= 4)
        info->mirroring = (dc_mirroring)(DC_MIRROR_HORIZONTAL + value);
    else if (memcmp(name, "BATR", 4) == 0)
        info->battery = true; /* writers leave its byte at 0 or 1 alike */
    else if (memcmp(name, "TVCI", 4) == 0 && value == 1)
        info->region = DC_REGION_PAL;
    else if (memcmp(name, "CTRL", 4) == 0)
        info->input_device = input_device(value);
}

static bool is_chunk_name(const uint8_t *name)
{
    static const char *const stems[] = {"PRG", "CHR", "MAP", "MIR", "BAT", "TVC", "CTR"};
    for (size_t i = 0; i < sizeof stems / sizeof stems[0]; i++)
        if (memcmp(name, stems[i], 3) == 0)
            return true;
    return false;
}

static bool read_chunks(dc_bytes image, chunks *found, dc_info *info, dc_error *error)
{
    if (image.size < HEADER_SIZE)
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "truncated: a UNIF header takes 32 bytes, but the file has %u",
                       (unsigned)image.size);
    size_t at = HEADER_SIZE;
    while (image.size - at >= CHUNK_HEADER_SIZE) {
        const uint8_t *name = image.data + at;
        uint32_t size = dc_le32(name + 4);
        bool fits = size <= image.size - at - CHUNK_HEADER_SIZE;
        if (!fits && is_chunk_name(name))
            return dc_fail(error, DC_ERROR_DAMAGED,
                           "truncated: its chunks call for %llu bytes, but the file has %llu",
                           (unsigned long long)at + CHUNK_HEADER_SIZE + size,
                           (unsigned long long)image.size);
        if (!fits)
            break;
        read_chunk(name, (dc_bytes){name + CHUNK_HEADER_SIZE, size}, found, info);
        at += CHUNK_HEADER_SIZE + (size_t)size;
    }
    if (at < image.size)
        dc_note_repair(info, "ignored %llu bytes after the last chunk",
                       (unsigned long long)(image.size - at));
    return true;
}

/* In capitals and without spaces, as files differ in both. */
static void clean_name(dc_bytes stated, char name[LONGEST_NAME + 1])
{
    size_t length = 0;
    for (size_t i = 0; i < stated.size && stated.data[i] && length < LONGEST_NAME; i++) {
        uint8_t c = stated.data[i];
        if (c > ' ')
            name[length++] = (char)(c > '~' ? '?' : c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
    }
    name[length] = '\0';
}

static dc_bytes join(const dc_bytes chips[ROM_CHIPS], uint8_t *to)
{
    size_t size = 0;
    for (int i = 0; i < ROM_CHIPS; i++) {
        if (chips[i].size)
            memcpy(to + size, chips[i].data, chips[i].size);
        size += chips[i].size;
    }
    return (dc_bytes){to, size};
}

static void describe_board(const dc_unif_board *board, dc_cartridge *cartridge)
{
    dc_info *info = &cartridge->info;
    info->mapper = board->mapper;
    info->submapper = board->submapper;
    if (board->mirroring == DC_MIRROR_FOUR_SCREEN || !info->mirroring)
        info->mirroring = board->mirroring;
    cartridge->header_vertical = info->mirroring == DC_MIRROR_VERTICAL;
    cartridge->header_four_screen = info->mirroring == DC_MIRROR_FOUR_SCREEN;
    dc_guess_ram(cartridge, DC_MAX(board->prg_ram_kib, 8) * DC_KIB);
    if (board->chr_ram_kib && !cartridge->chr.size)
        info->chr_ram_size = board->chr_ram_kib * DC_KIB;
}

static bool recognises(dc_bytes image)
{
    /* The version's upper bytes tell it from a text about the format. */
    return dc_starts_with(image, "UNIF") && (image.size < 8 || !image.data[7]);
}

static bool read_unif(dc_bytes image, dc_cartridge *cartridge, dc_error *error)
{
    chunks found = {0};
    cartridge->info.format = DC_FORMAT_UNIF;
    if (!read_chunks(image, &found, &cartridge->info, error))
        return false;
    char name[LONGEST_NAME + 1];
    clean_name(found.board, name);
    if (!name[0])
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "the UNIF file names no board: it has no MAPR chunk");
    const dc_unif_board *board = dc_find_unif_board(name);
    if (!board)
        return dc_fail(error, DC_ERROR_UNSUPPORTED, "the UNIF board %s is not supported", name);

    uint8_t *roms = malloc(image.size);
    if (!roms)
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    cartridge->prg = join(found.prg, roms);
    cartridge->chr = join(found.chr, roms + cartridge->prg.size);
    describe_board(board, cartridge);
    bool stored = dc_store_roms(cartridge, error);
    free(roms);
    return stored;
}

const dc_reader dc_reader_unif = {recognises, read_unif};
