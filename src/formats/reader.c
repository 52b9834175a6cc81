#include "formats/reader.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool dc_starts_with(dc_bytes bytes, const char *magic)
{
    size_t length = strlen(magic);
    return bytes.size >= length && memcmp(bytes.data, magic, length) == 0;
}

void dc_note_repair(dc_info *info, const char *format, ...)
{
    char part[sizeof info->repairs];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(part, sizeof part, format, arguments);
    va_end(arguments);

    size_t used = strlen(info->repairs);
    size_t length = strlen(part);
    if (used + 2 + length >= sizeof info->repairs)
        return;
    if (used) {
        info->repairs[used++] = ';';
        info->repairs[used++] = ' ';
    }
    memcpy(info->repairs + used, part, length + 1);
}

static size_t padded(size_t size, size_t unit)
{
    return (size + unit - 1) / unit * unit;
}

/* A chip that is smaller than its space repeats in it. */
static uint8_t *move_rom(dc_bytes *rom, size_t unit, uint8_t *to)
{
    size_t size = padded(rom->size, unit);
    for (size_t done = 0; done < size; done += rom->size)
        memcpy(to + done, rom->data, DC_MIN(rom->size, size - done));
    *rom = (dc_bytes){size ? to : NULL, size};
    return to + size;
}

bool dc_store_roms(dc_cartridge *cartridge, dc_error *error)
{
    enum { PRG_UNIT = 2048, CHR_UNIT = 1024 };
    dc_info *info = &cartridge->info;
    dc_bytes prg = cartridge->prg;
    dc_bytes chr = cartridge->chr;
    if (!prg.size)
        return dc_fail(error, DC_ERROR_DAMAGED, "the file holds no PRG ROM");
    info->prg_rom_size = prg.size;
    info->chr_rom_size = chr.size;
    info->misc_rom_size = cartridge->misc.size;
    info->trainer = cartridge->trainer.size != 0;
    info->crc32 = info->prg_crc32 = dc_crc32(0, prg.data, prg.size);
    if (chr.size) {
        info->chr_crc32 = dc_crc32(0, chr.data, chr.size);
        info->crc32 = dc_crc32(info->prg_crc32, chr.data, chr.size);
    }

    uint8_t *next = malloc(padded(prg.size, PRG_UNIT) + padded(chr.size, CHR_UNIT) +
                           cartridge->misc.size + cartridge->trainer.size);
    if (!next)
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    cartridge->storage = next;
    next = move_rom(&cartridge->prg, PRG_UNIT, next);
    next = move_rom(&cartridge->chr, CHR_UNIT, next);
    next = move_rom(&cartridge->misc, 1, next);
    move_rom(&cartridge->trainer, 1, next);
    return true;
}

void dc_guess_ram(dc_cartridge *cartridge, size_t prg_ram)
{
    dc_info *info = &cartridge->info;
    if (info->battery)
        info->prg_nvram_size = prg_ram;
    else
        info->prg_ram_size = prg_ram;
    info->chr_ram_size = cartridge->chr.size ? 0 : 8 * DC_KIB;
}
