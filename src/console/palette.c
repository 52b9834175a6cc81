/* The composite chips' colours, decoded from their signal as a television would, and the RGB
 * chips' tables. Source: NESdev Wiki, "NTSC video" and "PPU palettes". */
#include "console/palette.h"

enum { PHASES = 12 };

#define BLACK 0.312
#define WHITE 1.100
/* A set scales colour to the burst, which is larger than the standard's. */
#define SATURATION 0.76
/* The output slews more slowly at higher levels, which turns each row's hue: radians a row. */
#define HUE_LAG 0.05

static bool in_phase(unsigned hue, unsigned phase)
{
    return (hue + phase) % PHASES < PHASES / 2;
}

/* 0 is black and 1 white. */
static double signal_level(unsigned colour, unsigned phase)
{
    static const double volts[2][2][4] = {
        {{0.228, 0.312, 0.552, 0.880}, {0.616, 0.840, 1.100, 1.100}},
        {{0.192, 0.256, 0.448, 0.712}, {0.500, 0.676, 0.896, 0.896}},
    };
    unsigned hue = colour & 15, row = colour >> 4 & 3;
    if (hue > 13)
        return 0;
    bool high = hue == 0 || (hue < 13 && in_phase(hue, phase));
    bool dimmed = (colour & 0x40 && in_phase(0, phase)) || (colour & 0x80 && in_phase(4, phase)) ||
                  (colour & 0x100 && in_phase(8, phase));
    return (volts[dimmed][high][row] - BLACK) / (WHITE - BLACK);
}

static uint32_t channel(double level)
{
    return level <= 0 ? 0 : level >= 1 ? 255 : (uint32_t)(level * 255 + 0.5);
}

static uint32_t decode(unsigned colour)
{
    /* The subcarrier at each phase, set so that hue 8, the burst, lies along -U. */
    static const double cosine[PHASES] = {0.9659,  0.9659,  0.7071,  0.2588,  -0.2588, -0.7071,
                                          -0.9659, -0.9659, -0.7071, -0.2588, 0.2588,  0.7071};
    if ((colour & 0x2F) == 0x0D)
        return 0;
    double y = 0, u = 0, v = 0;
    for (unsigned phase = 0; phase < PHASES; phase++) {
        double level = signal_level(colour, phase) / PHASES;
        y += level;
        u += level * 2 * SATURATION * cosine[phase];
        v += level * 2 * SATURATION * cosine[(phase + 3) % PHASES];
    }
    double lag = HUE_LAG * (colour >> 4 & 3), turned_u = u + lag * v;
    v -= lag * u;
    return channel(y + 1.140 * v) << 16 | channel(y - 0.395 * turned_u - 0.581 * v) << 8 |
           channel(y + 2.032 * turned_u);
}

/* In octal, a digit each for red, green and blue. The four 2C04s shuffle one set of colours. */
/* clang-format off */
static const uint16_t rgb_levels[][64] = {
    /* 2C03 and 2C05 */
    {0333, 0014, 0006, 0326, 0403, 0503, 0510, 0420, 0320, 0120, 0031, 0040, 0022, 0000, 0000, 0000,
     0555, 0036, 0027, 0407, 0507, 0704, 0700, 0630, 0430, 0140, 0040, 0053, 0044, 0000, 0000, 0000,
     0777, 0357, 0447, 0637, 0707, 0737, 0740, 0750, 0660, 0360, 0070, 0276, 0077, 0000, 0000, 0000,
     0777, 0567, 0657, 0757, 0747, 0755, 0764, 0772, 0773, 0572, 0473, 0276, 0467, 0000, 0000, 0000},
    /* 2C04-0001 */
    {0755, 0637, 0700, 0447, 0044, 0120, 0222, 0704, 0777, 0333, 0750, 0503, 0403, 0660, 0320, 0777,
     0357, 0653, 0310, 0360, 0467, 0657, 0764, 0027, 0760, 0276, 0000, 0200, 0666, 0444, 0707, 0014,
     0003, 0567, 0757, 0070, 0077, 0022, 0053, 0507, 0000, 0420, 0747, 0510, 0407, 0006, 0740, 0000,
     0000, 0140, 0555, 0031, 0572, 0326, 0770, 0630, 0020, 0036, 0040, 0111, 0773, 0737, 0430, 0473},
    /* 2C04-0002 */
    {0000, 0750, 0430, 0572, 0473, 0737, 0044, 0567, 0700, 0407, 0773, 0747, 0777, 0637, 0467, 0040,
     0020, 0357, 0510, 0666, 0053, 0360, 0200, 0447, 0222, 0707, 0003, 0276, 0657, 0320, 0000, 0326,
     0403, 0764, 0740, 0757, 0036, 0310, 0555, 0006, 0507, 0760, 0333, 0120, 0027, 0000, 0660, 0777,
     0653, 0111, 0070, 0630, 0022, 0014, 0704, 0140, 0000, 0077, 0420, 0770, 0755, 0503, 0031, 0444},
    /* 2C04-0003 */
    {0507, 0737, 0473, 0555, 0040, 0777, 0567, 0120, 0014, 0000, 0764, 0320, 0704, 0666, 0653, 0467,
     0447, 0044, 0503, 0027, 0140, 0430, 0630, 0053, 0333, 0326, 0000, 0006, 0700, 0510, 0747, 0755,
     0637, 0020, 0003, 0770, 0111, 0750, 0740, 0777, 0360, 0403, 0357, 0707, 0036, 0444, 0000, 0310,
     0077, 0200, 0572, 0757, 0420, 0070, 0660, 0222, 0031, 0000, 0657, 0773, 0407, 0276, 0760, 0022},
    /* 2C04-0004 */
    {0430, 0326, 0044, 0660, 0000, 0755, 0014, 0630, 0555, 0310, 0070, 0003, 0764, 0770, 0040, 0572,
     0737, 0200, 0027, 0747, 0000, 0222, 0510, 0740, 0653, 0053, 0447, 0140, 0403, 0000, 0473, 0357,
     0503, 0031, 0420, 0006, 0407, 0507, 0333, 0704, 0022, 0666, 0036, 0020, 0111, 0773, 0444, 0707,
     0757, 0777, 0320, 0700, 0760, 0276, 0777, 0467, 0000, 0750, 0637, 0567, 0360, 0657, 0077, 0120},
};
/* clang-format on */

/* Here emphasis turns its channel fully on. */
static unsigned rgb_colour(dc_ppu_model model, unsigned colour)
{
    bool shuffled = model >= DC_PPU_2C04_1 && model <= DC_PPU_2C04_4;
    unsigned levels = rgb_levels[shuffled ? 1 + model - DC_PPU_2C04_1 : 0][colour & 0x3F];
    return levels | (colour & 0x40 ? 0700 : 0) | (colour & 0x80 ? 0070 : 0) |
           (colour & 0x100 ? 0007 : 0);
}

static uint32_t rgb_pixel(unsigned levels)
{
    return (levels >> 6) * 255 / 7 << 16 | (levels >> 3 & 7) * 255 / 7 << 8 |
           (levels & 7) * 255 / 7;
}

void dc_make_palette(dc_ppu_model model, uint32_t palette[DC_PALETTE_SIZE])
{
    for (unsigned colour = 0; colour < DC_PALETTE_SIZE; colour++)
        palette[colour] =
            model == DC_PPU_COMPOSITE ? decode(colour) : rgb_pixel(rgb_colour(model, colour));
}

/* A guess: about half of white's brightness, which for the composite chips is the two upper rows
 * and the greys that match them. */
bool dc_colour_is_bright(dc_ppu_model model, unsigned colour)
{
    if (model == DC_PPU_COMPOSITE) {
        colour &= 0x3F;
        return (colour >= 0x20 && (colour & 0x0F) < 0x0D) || colour == 0x10 || colour == 0x3D;
    }
    unsigned levels = rgb_colour(model, colour);
    return 3 * (levels >> 6) + 6 * (levels >> 3 & 7) + (levels & 7) >= 35;
}
