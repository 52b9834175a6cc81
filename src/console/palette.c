/* The composite chips' colours, decoded from their signal as a television would.
 * Source: NESdev Wiki, "NTSC video". */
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

void dc_make_palette(dc_ppu_model model, uint32_t palette[DC_PALETTE_SIZE])
{
    (void)model;
    for (unsigned colour = 0; colour < DC_PALETTE_SIZE; colour++)
        palette[colour] = decode(colour);
}

bool dc_colour_is_bright(dc_ppu_model model, unsigned colour)
{
    (void)model;
    return (colour & 0x0F) < 0x0D && (colour & 0x3F) >= 0x20;
}
