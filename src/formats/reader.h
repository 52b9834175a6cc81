/* What the readers of each format share. */
#ifndef DC_READER_H
#define DC_READER_H

#include "base/cartridge.h"

/* A reader gets a zeroed cartridge. It fills in `storage`, the format, the mapper and the
 * checksums; a region, mirroring or PPU that it leaves at zero gets the default. When it fails,
 * the caller frees `storage`. */
typedef struct {
    bool (*recognises)(dc_bytes image);
    bool (*read)(dc_bytes image, dc_cartridge *cartridge, dc_error *error);
} dc_reader;

static inline uint16_t dc_le16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static inline uint32_t dc_le32(const uint8_t *bytes)
{
    return dc_le16(bytes) | (uint32_t)dc_le16(bytes + 2) << 16;
}

bool dc_starts_with(dc_bytes bytes, const char *magic);

/* Adds a part to info->repairs. */
void dc_note_repair(dc_info *info, const char *format, ...) DC_PRINTF(2, 3);

/* Copies the prg, chr, misc and trainer that the cartridge points at into its own storage, pads
 * them, and records their sizes and checksums. */
bool dc_store_roms(dc_cartridge *cartridge, dc_error *error);

/* The RAM of a cartridge whose file does not say: `prg_ram` bytes, and CHR RAM without CHR ROM. */
void dc_guess_ram(dc_cartridge *cartridge, size_t prg_ram);

#endif
