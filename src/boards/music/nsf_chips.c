#include "boards/music/nsf_chips.h"

enum {
    N163_LOUDNESS = 63, /* 11 dB above an APU pulse */
    MULTIPLIER = 0x5205,
    /* In hundredths of a decibel. The mixer has room for no more, and no steps for less. */
    MOST_BOOST = 2400,
    LEAST_BOOST = -6000
};

const dc_field dc_nsf_chips_fields[] = {
    DC_GROUP("vrc6", dc_nsf_chips, vrc6, dc_vrc6_sound_fields),
    DC_GROUP("vrc7", dc_nsf_chips, vrc7, dc_opll_fields),
    DC_GROUP("fds", dc_nsf_chips, fds, dc_fds_sound_fields),
    DC_GROUP("mmc5", dc_nsf_chips, mmc5, dc_mmc5_sound_fields),
    DC_ARRAY("factors", dc_nsf_chips, factors),
    DC_GROUP("n163", dc_nsf_chips, n163, dc_n163_sound_fields),
    DC_ARRAY("n163_ram", dc_nsf_chips, n163_ram),
    DC_GROUP("sunsoft5b", dc_nsf_chips, sunsoft5b, dc_5b_sound_fields),
    DC_END,
};

/* Each device's voices reach up to the next one's. */
static const dc_voice first_voices[DC_TUNE_DEVICES + 1] = {
    DC_VOICE_PULSE_1, DC_VOICE_TRIANGLE, DC_VOICE_VRC6, DC_VOICE_VRC7,   DC_VOICE_FDS,
    DC_VOICE_MMC5,    DC_VOICE_N163,     DC_VOICE_5B,   DC_VOICE_SPEECH,
};

uint64_t dc_nsf_chip_voices(const dc_tune *tune)
{
    uint64_t voices = 0;
    for (dc_tune_device device = DC_TUNE_VRC6; device < DC_TUNE_DEVICES; device++)
        if (dc_tune_has(tune, device))
            voices |= (1ULL << first_voices[device + 1]) - (1ULL << first_voices[device]);
    return voices;
}

static int32_t gain_of(int32_t boost)
{
    /* 10^(1/2000) and its inverse, in 24 bits of fraction. */
    const uint64_t one = 1 << 24, up = 16796543, down = 16757912;
    uint64_t gain = one;
    for (int32_t i = 0; i < DC_MIN(boost, MOST_BOOST); i++)
        gain = (gain * up + one / 2) / one;
    for (int32_t i = 0; i > DC_MAX(boost, LEAST_BOOST); i--)
        gain = (gain * down + one / 2) / one;
    return (int32_t)((gain * DC_UNITY_GAIN + one / 2) / one);
}

void dc_nsf_set_mix(const dc_tune *tune, dc_mixer *mixer)
{
    for (int device = 0; device < DC_TUNE_DEVICES; device++) {
        int32_t gain = gain_of(tune->boosts[device]);
        for (dc_voice voice = first_voices[device]; voice < first_voices[device + 1]; voice++)
            mixer->gain[voice] = gain;
    }
}

void dc_nsf_chips_start(dc_nsf_chips *chips)
{
    *chips = (dc_nsf_chips){.n163.enabled = true, .factors = {0xFF, 0xFF}};
    /* As the Disk System's BIOS leaves it. */
    dc_fds_sound_write(&chips->fds, 0x4080, 0x80);
    dc_fds_sound_write(&chips->fds, 0x408A, 0xE8);
}

static bool is_n163_data(const dc_tune *tune, uint16_t addr)
{
    return dc_tune_has(tune, DC_TUNE_N163) && (addr & 0xF800) == 0x4800;
}

static bool is_multiplier(const dc_tune *tune, uint16_t addr)
{
    return dc_tune_has(tune, DC_TUNE_MMC5) && (addr == MULTIPLIER || addr == MULTIPLIER + 1);
}

static void write_below_rom(dc_nsf_chips *chips, const dc_tune *tune, uint16_t addr, uint8_t value)
{
    if (dc_tune_has(tune, DC_TUNE_FDS))
        dc_fds_sound_write(&chips->fds, addr, value);
    if (dc_tune_has(tune, DC_TUNE_MMC5))
        dc_mmc5_sound_write(&chips->mmc5, addr, value);
    if (is_multiplier(tune, addr))
        chips->factors[addr - MULTIPLIER] = value;
    if (is_n163_data(tune, addr))
        chips->n163_ram[dc_n163_sound_access(&chips->n163)] = value;
}

bool dc_nsf_chips_write(dc_nsf_chips *chips, const dc_tune *tune, uint16_t addr, uint8_t value)
{
    write_below_rom(chips, tune, addr, value);
    if (dc_tune_has(tune, DC_TUNE_VRC7) && addr == 0x9010)
        chips->vrc7.selected = value;
    else if (dc_tune_has(tune, DC_TUNE_VRC7) && addr == 0x9030)
        dc_opll_write(&chips->vrc7, value);
    else if (dc_tune_has(tune, DC_TUNE_5B) && addr == 0xC000)
        chips->sunsoft5b.selected = value;
    else if (dc_tune_has(tune, DC_TUNE_5B) && addr == 0xE000)
        dc_5b_sound_write(&chips->sunsoft5b, value);
    else if (dc_tune_has(tune, DC_TUNE_N163) && addr == 0xF800)
        chips->n163.address = value;
    else
        return dc_tune_has(tune, DC_TUNE_VRC6) && dc_vrc6_sound_write(&chips->vrc6, addr, value);
    return true;
}

uint8_t dc_nsf_chips_read(dc_nsf_chips *chips, const dc_tune *tune, uint16_t addr, uint8_t value)
{
    if (is_n163_data(tune, addr))
        return chips->n163_ram[dc_n163_sound_access(&chips->n163)];
    if (is_multiplier(tune, addr))
        return (uint8_t)(chips->factors[0] * chips->factors[1] >> 8 * (addr - MULTIPLIER));
    if (dc_tune_has(tune, DC_TUNE_FDS))
        value = dc_fds_sound_read(&chips->fds, addr, value);
    return dc_tune_has(tune, DC_TUNE_MMC5) ? dc_mmc5_sound_read(&chips->mmc5, addr, value) : value;
}

void dc_nsf_chips_run(dc_nsf_chips *chips, const dc_tune *tune, dc_mixer *mixer, dc_time now,
                      uint32_t cycles)
{
    if (dc_tune_has(tune, DC_TUNE_VRC6))
        dc_vrc6_sound_run(&chips->vrc6, mixer, now, cycles);
    if (dc_tune_has(tune, DC_TUNE_VRC7))
        dc_opll_run(&chips->vrc7, tune->vrc7_patches ? tune->vrc7_patches : dc_vrc7_patches, mixer,
                    now, cycles);
    if (dc_tune_has(tune, DC_TUNE_FDS))
        dc_fds_sound_run(&chips->fds, mixer, now, cycles);
    if (dc_tune_has(tune, DC_TUNE_MMC5))
        dc_mmc5_sound_run(&chips->mmc5, mixer, now, cycles);
    if (dc_tune_has(tune, DC_TUNE_N163))
        dc_n163_sound_run(&chips->n163, chips->n163_ram, N163_LOUDNESS, mixer, now, cycles);
    if (dc_tune_has(tune, DC_TUNE_5B))
        dc_5b_sound_run(&chips->sunsoft5b, mixer, now, cycles);
}
