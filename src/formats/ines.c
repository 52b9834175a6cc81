/* iNES and NES 2.0: a 16-byte header, a trainer of 512 bytes or none, PRG, CHR, other ROMs.
 *
 *   4, 5    PRG size in 16 KiB, CHR size in 8 KiB
 *   6       MMMM FTBV   mapper, four-screen, trainer, battery, vertical mirroring
 *   7       MMMM 10CC   mapper, NES 2.0's mark, console
 *   8, 9    iNES: PRG RAM in 8 KiB; PAL.   NES 2.0: submapper and mapper; upper bits of sizes
 *   10-15   NES 2.0: PRG RAM, CHR RAM, timing, Vs. hardware, other ROMs, input device
 *
 * Source: NESdev Wiki, "INES" and "NES 2.0". */
#include "formats/reader.h"

#include <string.h>

enum { HEADER_SIZE = 16, TRAINER_SIZE = 512, PRG_UNIT = 0x4000, CHR_UNIT = 0x2000 };
enum { VERTICAL = 0x01, BATTERY = 0x02, TRAINER = 0x04, FOUR_SCREEN = 0x08 };
enum { CONSOLE_VS = 1, CONSOLE_PLAYCHOICE = 2, CONSOLE_EXTENDED = 3, FIRST_FOREIGN_CONSOLE = 5 };
enum { MAPPER_VS = 99 };

typedef struct {
    uint64_t trainer, prg, chr;
} layout;

static uint64_t total(layout parts)
{
    return parts.trainer + parts.prg + parts.chr;
}

static uint64_t rom_size(unsigned low, unsigned high, uint64_t unit)
{
    /* Larger exponents describe no file, and would overflow a sum. */
    enum { LARGEST_EXPONENT = 56 };
    if (high < 15)
        return (high << 8 | low) * unit;
    return (uint64_t)((low & 3) * 2 + 1) << DC_MIN(low >> 2, LARGEST_EXPONENT);
}

static layout stated_layout(const uint8_t *header, bool nes2)
{
    unsigned high = nes2 ? header[9] : 0;
    return (layout){header[6] & TRAINER ? TRAINER_SIZE : 0,
                    rom_size(header[4], high & 15, PRG_UNIT),
                    rom_size(header[5], high >> 4, CHR_UNIT)};
}

/* Junk can imitate NES 2.0's mark. It gives itself away by sizes that the file does not have,
 * together with reserved bits or a file that is just right for iNES. */
static bool is_nes2(const uint8_t *header, size_t body_size)
{
    if ((header[7] & 0x0C) != 0x08)
        return false;
    uint64_t as_nes2 = total(stated_layout(header, true));
    uint64_t as_ines = total(stated_layout(header, false));
    bool reserved_bits = (header[12] | header[14]) & 0xFC || header[15] & 0x80;
    if (as_nes2 == body_size || as_ines > body_size)
        return true;
    if (as_nes2 > body_size)
        return !reserved_bits && as_ines != body_size;
    return !header[9] || !reserved_bits;
}

static bool is_text(uint8_t byte)
{
    return byte >= ' ' && byte <= '~';
}

/* Old tools signed their name over bytes 7-15, or over the end of them. */
static void clear_junk(uint8_t *header, dc_info *info)
{
    bool bad_flags = header[7] & 0x0C;
    if (!bad_flags && header[8] <= 16 && header[9] <= 1 && !(header[10] & ~0x33) && !header[11] &&
        !dc_le32(header + 12))
        return;
    /* Byte 7 is a mapper number when the junk clearly starts after it. */
    bool starts_a_word = header[7] && strchr(" 0Pp", header[7]);
    bool number_then_text = !(header[7] & 0x0F) && !starts_a_word && is_text(header[8]);
    int first = !bad_flags && (!header[8] || number_then_text) ? 8 : 7;
    memset(header + first, 0, HEADER_SIZE - first);
    dc_note_repair(info, "ignored junk in header bytes %d-15", first);
}

/* Whether PRG of `size` bytes at `start` has a reset vector that leads to a usual first
 * instruction. */
static bool boots(dc_bytes body, uint64_t start, uint64_t size)
{
    static const uint8_t openers[] = {0x78, 0xD8, 0xA9, 0xA2, 0xA0, 0x4C, 0x20, 0xAD, 0x2C};
    if (size < 8 * DC_KIB || start + size > body.size)
        return false;
    const uint8_t *prg = body.data + start;
    unsigned reset = dc_le16(prg + size - 4);
    if (reset < 0x8000 || reset >= 0xFFFA)
        return false;
    uint64_t from_end = (0xFFFF - reset) % size + 1;
    return memchr(openers, prg[size - from_end], sizeof openers) != NULL;
}

/* Mends what an old header gets wrong or cannot say, where the file leaves no doubt. */
static layout repair_layout(layout parts, dc_bytes body, dc_info *info)
{
    const uint64_t half_bank = PRG_UNIT / 2;
    const uint64_t wrapped_count = (uint64_t)256 * PRG_UNIT;
    bool stated_boots = boots(body, parts.trainer, parts.prg);
    if (!parts.prg && total(parts) + wrapped_count <= body.size) {
        parts.prg = wrapped_count;
    } else if (!parts.prg && total(parts) + half_bank == body.size) {
        parts.prg = half_bank;
        dc_note_repair(info, "PRG is 8 KiB, not 0 KiB");
    } else if (parts.prg && parts.prg <= 32 * DC_KIB && total(parts) - half_bank == body.size &&
               !stated_boots && boots(body, parts.trainer, parts.prg - half_bank)) {
        parts.prg -= half_bank;
        dc_note_repair(info, "PRG is %u KiB, not %u KiB", (unsigned)(parts.prg / DC_KIB),
                       (unsigned)(parts.prg / DC_KIB) + 8);
    } else if (parts.trainer && total(parts) - TRAINER_SIZE == body.size && !stated_boots) {
        parts.trainer = 0;
        dc_note_repair(info, "the header announces a trainer that is not there");
    } else if (!parts.trainer && total(parts) + TRAINER_SIZE == body.size && !stated_boots &&
               boots(body, TRAINER_SIZE, parts.prg)) {
        parts.trainer = TRAINER_SIZE;
        dc_note_repair(info, "found a trainer that the header does not announce");
    }
    return parts;
}

static size_t ram_size(unsigned shift)
{
    return shift ? (size_t)64 << shift : 0;
}

static dc_ppu_model vs_ppu_model(unsigned type)
{
    if (type >= 2 && type <= 5)
        return (dc_ppu_model)(DC_PPU_2C04_1 + type - 2);
    if (type >= 8 && type <= 12)
        return (dc_ppu_model)(DC_PPU_2C05_1 + type - 8);
    return DC_PPU_2C03;
}

static bool read_nes2_fields(const uint8_t *header, dc_cartridge *cartridge, dc_error *error)
{
    static const dc_region regions[] = {DC_REGION_NTSC, DC_REGION_PAL, DC_REGION_NTSC,
                                        DC_REGION_DENDY};
    dc_info *info = &cartridge->info;
    info->format = DC_FORMAT_NES2;
    info->mapper |= (header[8] & 15) << 8;
    info->submapper = header[8] >> 4;
    info->prg_ram_size = ram_size(header[10] & 15);
    info->prg_nvram_size = ram_size(header[10] >> 4);
    info->chr_ram_size = ram_size(header[11] & 15);
    info->chr_nvram_size = ram_size(header[11] >> 4);
    info->battery |= info->prg_nvram_size || info->chr_nvram_size;
    info->region = regions[header[12] & 3];
    info->input_device = header[15] & 0x7F;
    cartridge->exact_sizes = true;

    unsigned console = header[7] & 3;
    if (console == CONSOLE_VS) {
        info->system = DC_SYSTEM_VS;
        info->ppu_model = vs_ppu_model(header[13] & 15);
        info->vs_type = header[13] >> 4;
    } else if (console == CONSOLE_PLAYCHOICE) {
        info->system = DC_SYSTEM_PLAYCHOICE;
    } else if (console == CONSOLE_EXTENDED && (header[13] & 15) >= FIRST_FOREIGN_CONSOLE) {
        return dc_fail(error, DC_ERROR_UNSUPPORTED,
                       "made for an enhanced clone of the console (NES 2.0 console type %d), "
                       "which is not supported",
                       header[13] & 15);
    }
    return true;
}

/* Memory that an NES 2.0 header leaves out although the game cannot do without it. */
static void repair_nes2_ram(dc_cartridge *cartridge)
{
    enum { MAPPER_WITHOUT_CHR = 218 };
    dc_info *info = &cartridge->info;
    if (!cartridge->chr.size && !info->chr_ram_size && !info->chr_nvram_size &&
        info->mapper != MAPPER_WITHOUT_CHR) {
        info->chr_ram_size = 8 * DC_KIB;
        dc_note_repair(info, "added 8 KiB of CHR RAM, as the header gives no CHR at all");
    }
    if (cartridge->trainer.size && info->prg_ram_size + info->prg_nvram_size < 8 * DC_KIB) {
        info->prg_ram_size = 8 * DC_KIB - info->prg_nvram_size;
        dc_note_repair(info, "added PRG RAM for the trainer");
    }
}

static void read_ines_fields(const uint8_t *header, dc_cartridge *cartridge)
{
    dc_info *info = &cartridge->info;
    info->format = DC_FORMAT_INES;
    info->region = header[9] & 1 ? DC_REGION_PAL : DC_REGION_NTSC;
    if (header[7] & CONSOLE_VS || info->mapper == MAPPER_VS)
        info->system = DC_SYSTEM_VS;
    else if (header[7] & CONSOLE_PLAYCHOICE)
        info->system = DC_SYSTEM_PLAYCHOICE;
    dc_guess_ram(cartridge, 8 * DC_KIB * DC_MAX(header[8], 1));
}

static dc_bytes take(dc_bytes *rest, uint64_t size)
{
    dc_bytes part = {rest->data, (size_t)size};
    rest->data += part.size;
    rest->size -= part.size;
    return part;
}

static bool recognises(dc_bytes image)
{
    return dc_starts_with(image, "NES\x1A");
}

static bool read_ines(dc_bytes image, dc_cartridge *cartridge, dc_error *error)
{
    if (image.size < HEADER_SIZE)
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "truncated: an iNES header takes 16 bytes, but the file has %u",
                       (unsigned)image.size);
    dc_info *info = &cartridge->info;
    dc_bytes body = image;
    uint8_t header[HEADER_SIZE];
    memcpy(header, take(&body, HEADER_SIZE).data, HEADER_SIZE);

    bool nes2 = is_nes2(header, body.size);
    layout parts = stated_layout(header, nes2);
    if (!nes2) {
        clear_junk(header, info);
        parts = repair_layout(parts, body, info);
    }
    if (!parts.prg)
        return dc_fail(error, DC_ERROR_DAMAGED, "the header gives a PRG ROM size of 0");
    if (total(parts) > body.size)
        return dc_fail(error, DC_ERROR_DAMAGED,
                       "truncated: the header calls for %llu bytes, but the file has %llu",
                       (unsigned long long)total(parts) + HEADER_SIZE,
                       (unsigned long long)image.size);
    cartridge->trainer = take(&body, parts.trainer);
    cartridge->prg = take(&body, parts.prg);
    cartridge->chr = take(&body, parts.chr);

    info->mapper = header[6] >> 4 | (header[7] & 0xF0);
    info->battery = header[6] & BATTERY;
    cartridge->header_vertical = header[6] & VERTICAL;
    cartridge->header_four_screen = header[6] & FOUR_SCREEN;
    info->mirroring = header[6] & VERTICAL ? DC_MIRROR_VERTICAL : DC_MIRROR_HORIZONTAL;
    if (header[6] & FOUR_SCREEN)
        info->mirroring = DC_MIRROR_FOUR_SCREEN;
    if (!nes2)
        read_ines_fields(header, cartridge);
    else if (read_nes2_fields(header, cartridge, error))
        repair_nes2_ram(cartridge);
    else
        return false;

    if (info->system == DC_SYSTEM_PLAYCHOICE || (nes2 && header[14] & 3))
        cartridge->misc = body;
    else if (body.size)
        dc_note_repair(info, "ignored %llu bytes after the last ROM",
                       (unsigned long long)body.size);
    return dc_store_roms(cartridge, error);
}

const dc_reader dc_reader_ines = {recognises, read_ines};
