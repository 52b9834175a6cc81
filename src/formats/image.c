#include "formats/image.h"

#include <stdlib.h>

#include "base/disk_media.h"
#include "formats/reader.h"

extern const dc_reader dc_reader_ines;
extern const dc_reader dc_reader_unif;
extern const dc_reader dc_reader_fds;
extern const dc_reader dc_reader_nsf;

static const dc_reader *const readers[] = {
    &dc_reader_ines, &dc_reader_unif, &dc_reader_fds, &dc_reader_nsf, NULL,
};

static const dc_reader *find_reader(dc_bytes image)
{
    for (const dc_reader *const *reader = readers; *reader; reader++)
        if ((*reader)->recognises(image))
            return *reader;
    return NULL;
}

bool dc_is_image(const void *start, size_t size)
{
    return find_reader((dc_bytes){start, size}) != NULL;
}

/* Files that people often try to open, to say what they are. */
static const char *foreign_kind(dc_bytes image)
{
    static const struct {
        const char *magic, *kind;
    } kinds[] = {
        {"PK\3\4", "a zip archive"},
        {"7z\xBC\xAF", "a 7z archive"},
        {"\x1F\x8B", "a gzip file"},
        {"Rar!", "a RAR archive"},
        {"PATCH", "an IPS patch"},
        {"BPS1", "a BPS patch"},
        {"UPS1", "a UPS patch"},
        {"\x89PNG", "a PNG picture"},
        {"<!DOCTYPE", "a web page"},
        {"<!doctype", "a web page"},
        {"version https://git-lfs", "a Git LFS pointer"},
    };
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++)
        if (dc_starts_with(image, kinds[i].magic))
            return kinds[i].kind;
    return NULL;
}

static bool refuse(dc_bytes image, dc_error *error)
{
    if (!image.size)
        return dc_fail(error, DC_ERROR_FORMAT, "the file is empty");
    const char *kind = foreign_kind(image);
    if (kind)
        return dc_fail(error, DC_ERROR_FORMAT, "this is %s, not an NES game", kind);
    if (image.size % (8 * DC_KIB) == 0)
        return dc_fail(error, DC_ERROR_FORMAT,
                       "not an NES game, or a raw dump whose iNES header is missing");
    return dc_fail(error, DC_ERROR_FORMAT,
                   "not an NES game: it has no iNES, UNIF, FDS or NSF header");
}

/* The Vs. System always has four nametables, and old dumps call its own CHR switch NROM. */
static void correct_vs_header(const dc_config *config, dc_info *info)
{
    info->mirroring = DC_MIRROR_FOUR_SCREEN;
    if (info->mapper == 0 && info->chr_rom_size > 8 * DC_KIB && !config->override_mapper) {
        info->mapper = 99;
        dc_note_repair(info, "a Vs. game with two CHR banks is mapper 99, not 0");
    }
}

static void correct_header(const dc_config *config, dc_cartridge *cartridge)
{
    dc_info *info = &cartridge->info;
    if (config->override_mapper) {
        info->mapper = config->mapper;
        info->submapper = config->submapper;
    }
    if (config->vs_type) {
        info->system = DC_SYSTEM_VS;
        info->vs_type = config->vs_type - 1;
    }
    if (info->system == DC_SYSTEM_VS)
        correct_vs_header(config, info);
    if (config->mirroring) {
        info->mirroring = config->mirroring;
        cartridge->header_vertical = config->mirroring == DC_MIRROR_VERTICAL;
        cartridge->header_four_screen = config->mirroring == DC_MIRROR_FOUR_SCREEN;
    }
    if (config->ppu_model)
        info->ppu_model = config->ppu_model;
}

static void fill_defaults(dc_info *info)
{
    if (!info->region)
        info->region = DC_REGION_NTSC;
    if (!info->mirroring)
        info->mirroring = DC_MIRROR_HORIZONTAL;
    if (!info->ppu_model)
        info->ppu_model = info->system == DC_SYSTEM_VS ? DC_PPU_2C03 : DC_PPU_COMPOSITE;
}

/* The boards of disks and music files need what only their own readers provide. */
static bool check_mapper(const dc_info *info, dc_error *error)
{
    if (info->mapper == DC_MAPPER_FDS)
        return dc_fail(error, DC_ERROR_UNSUPPORTED,
                       "mapper 20 stands for the Disk System, which needs a disk image");
    if (info->mapper >= DC_MAPPER_NSF)
        return dc_fail(error, DC_ERROR_UNSUPPORTED, "mapper %d is not supported", info->mapper);
    return true;
}

static bool check_bios(dc_bytes bios, dc_error *error)
{
    if (bios.size && bios.size != DC_DISK_BIOS_SIZE)
        return dc_fail(error, DC_ERROR_ARGUMENT, "a Disk System BIOS has %d bytes, not %llu",
                       DC_DISK_BIOS_SIZE, (unsigned long long)bios.size);
    return true;
}

bool dc_read_image(dc_bytes image, const dc_config *config, dc_cartridge *cartridge,
                   dc_error *error)
{
    *cartridge = (dc_cartridge){0};
    const dc_reader *reader = find_reader(image);
    if (!reader)
        return refuse(image, error);

    dc_info *info = &cartridge->info;
    bool read = reader->read(image, cartridge, error);
    if (read && info->format <= DC_FORMAT_UNIF) {
        correct_header(config, cartridge);
        read = check_mapper(info, error);
    } else if (read && info->mapper == DC_MAPPER_FDS) {
        read = check_bios(config->fds_bios, error);
    }
    if (!read) {
        free(cartridge->storage);
        cartridge->storage = NULL;
        return false;
    }
    if (config->region)
        info->region = config->region;
    fill_defaults(info);
    return true;
}
