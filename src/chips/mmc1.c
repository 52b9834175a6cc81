#include "chips/mmc1.h"

enum { PRG_FIX_LAST = 0x04, PRG_16K = 0x08, CHR_4K = 0x10, REGISTER_BITS = 5 };

const dc_field dc_mmc1_fields[] = {
    DC_FIELD("control", dc_mmc1, control),
    DC_ARRAY("chr", dc_mmc1, chr),
    DC_FIELD("prg", dc_mmc1, prg),
    DC_FIELD("shift", dc_mmc1, shift),
    DC_FIELD_MAX("bits_shifted", dc_mmc1, bits_shifted, REGISTER_BITS - 1),
    DC_FIELD("deaf_cycle", dc_mmc1, deaf_cycle),
    DC_END,
};

void dc_mmc1_power_on(dc_mmc1 *chip)
{
    *chip = (dc_mmc1){.control = PRG_16K | PRG_FIX_LAST};
}

dc_mmc1_change dc_mmc1_write(dc_mmc1 *chip, uint16_t addr, uint8_t value, dc_time now)
{
    /* The second write of a read-modify-write instruction can reset (Shinsenden), but its data
     * bit is lost (Bill & Ted's Excellent Adventure). */
    bool deaf = chip->deaf_cycle && now == chip->deaf_cycle;
    chip->deaf_cycle = now + 1;
    if (value & 0x80) {
        chip->shift = chip->bits_shifted = 0;
        chip->control |= PRG_16K | PRG_FIX_LAST;
        return DC_MMC1_CONTROL;
    }
    if (deaf)
        return DC_MMC1_NOTHING;
    chip->shift |= (uint8_t)((value & 1) << chip->bits_shifted);
    if (++chip->bits_shifted < REGISTER_BITS)
        return DC_MMC1_NOTHING;

    uint8_t loaded = chip->shift;
    chip->shift = chip->bits_shifted = 0;
    switch (addr & 0x6000) {
    case 0x0000: chip->control = loaded; return DC_MMC1_CONTROL;
    case 0x6000: chip->prg = loaded; return DC_MMC1_PRG;
    default: chip->chr[addr >> 14 & 1] = loaded; return DC_MMC1_CHR;
    }
}

int dc_mmc1_prg(const dc_mmc1 *chip, unsigned half)
{
    if (!(chip->control & PRG_16K))
        return (chip->prg & 0x0E) | (int)half;
    unsigned fixed_half = chip->control & PRG_FIX_LAST ? 1 : 0;
    return half == fixed_half ? (int)half * 0x0F : chip->prg & 0x0F;
}

int dc_mmc1_chr(const dc_mmc1 *chip, unsigned half)
{
    return chip->control & CHR_4K ? chip->chr[half] : (chip->chr[0] & 0x1E) | (int)half;
}

dc_mirroring dc_mmc1_mirroring(const dc_mmc1 *chip)
{
    static const dc_mirroring modes[] = {DC_MIRROR_SINGLE_0, DC_MIRROR_SINGLE_1, DC_MIRROR_VERTICAL,
                                         DC_MIRROR_HORIZONTAL};
    return modes[chip->control & 3];
}
