/* The PPU draws its signal directly: a pixel is 8 steps of a square wave whose cycle is 12 steps.
 * A television's decoder is linear, so its response to each possible pixel is worked out once,
 * and a line is the sum of its pixels' responses. */
#include "ntsc.h"

#include <math.h>
#include <stdbool.h>

enum {
    CYCLE_STEPS = 12,
    PIXEL_STEPS = 8,
    OUTPUT_STEPS = 4,
    LEAD = (NTSC_SPREAD - 2) / 2, /* outputs that a pixel reaches to the left of its own two */
    BORDER = 3, /* each end pixel is repeated, or the ends would have fringes too */

    /* Each channel of a packed sum is biased, so that a negative one borrows from no other. */
    CHANNEL_BITS = 21,
    FRACTION_BITS = 8,
    BIAS = 1 << (CHANNEL_BITS - 1)
};

static const double PI = 3.14159265358979323846;

/* Millivolts into 75 ohms, measured by lidnariq: [attenuated][wave is high][palette row]. */
static const double LEVELS[2][2][4] = {
    {{228, 312, 552, 880}, {616, 840, 1100, 1100}},
    {{192, 256, 448, 712}, {500, 676, 896, 896}},
};
static const double BLACK_LEVEL = 312, WHITE_LEVEL = 1100;

static bool wave_is_high(int hue, int step)
{
    return (hue + step) % CYCLE_STEPS < CYCLE_STEPS / 2;
}

/* From 0 for black to 1 for white. */
static double signal_level(int index, int step)
{
    int hue = index & 0x0F, row = index >> 4 & 3, emphasis = index >> 6;

    if (hue >= 0x0E)
        return 0;
    bool high = hue == 0 || (hue != 0x0D && wave_is_high(hue, step));
    bool attenuated = (emphasis & 1 && wave_is_high(0x0C, step)) ||
                      (emphasis & 2 && wave_is_high(0x04, step)) ||
                      (emphasis & 4 && wave_is_high(0x08, step));
    return (LEVELS[attenuated][high][row] - BLACK_LEVEL) / (WHITE_LEVEL - BLACK_LEVEL);
}

/* Both filters span whole cycles, which removes the subcarrier from an area of one colour. */
static double luma_weight(double distance)
{
    return fabs(distance) < CYCLE_STEPS / 2.0 ? 1.0 / CYCLE_STEPS : 0;
}

static double chroma_weight(double distance)
{
    const double span = 3 * CYCLE_STEPS;

    return fabs(distance) < span / 2 ? (1 + cos(2 * PI * distance / span)) / span : 0;
}

/* The decoded red, green and blue of one pixel on black, at one of the outputs that it reaches. */
static void decode(int index, int alignment, int output, double rgb[3])
{
    double centre = (output - LEAD) * OUTPUT_STEPS + (OUTPUT_STEPS - 1) / 2.0;
    double y = 0, u = 0, v = 0;

    for (int i = 0; i < PIXEL_STEPS; i++) {
        int step = alignment * OUTPUT_STEPS + i;
        double level = signal_level(index, step);
        /* The burst, hue 8, is -U; so +U peaks with hue 2, half a step into the cycle. */
        double angle = 2 * PI * (step - 0.5) / CYCLE_STEPS;
        double chroma = 2 * level * chroma_weight(i - centre);

        y += level * luma_weight(i - centre);
        u += chroma * cos(angle);
        v -= chroma * sin(angle);
    }
    rgb[0] = 255 * (y + 1.139883 * v);
    rgb[1] = 255 * (y - 0.394642 * u - 0.580622 * v);
    rgb[2] = 255 * (y + 2.032062 * u);
}

static uint64_t pack(const double rgb[3])
{
    uint64_t packed = 0;

    for (int c = 0; c < 3; c++)
        packed = (packed << CHANNEL_BITS) + (uint64_t)llround(rgb[c] * (1 << FRACTION_BITS));
    return packed;
}

static void prepare_colour(ntsc_filter *filter, int index, uint32_t colour)
{
    double response[NTSC_ALIGNMENTS][NTSC_SPREAD][3];
    double missing[3] = {colour >> 16 & 0xFF, colour >> 8 & 0xFF, colour & 0xFF};

    for (int a = 0; a < NTSC_ALIGNMENTS; a++)
        for (int o = 0; o < NTSC_SPREAD; o++) {
            decode(index, a, o, response[a][o]);
            for (int c = 0; c < 3; c++)
                missing[c] -= response[a][o][c] / (2 * NTSC_ALIGNMENTS);
        }
    /* The palette's difference from this decoder's colour goes to the pixel's own outputs. */
    for (int a = 0; a < NTSC_ALIGNMENTS; a++)
        for (int o = 0; o < NTSC_SPREAD; o++) {
            for (int c = 0; c < 3 && (o == LEAD || o == LEAD + 1); c++)
                response[a][o][c] += missing[c];
            filter->kernels[index][a][o] = pack(response[a][o]);
        }
}

void ntsc_prepare(ntsc_filter *filter, const uint32_t palette[DC_PALETTE_SIZE])
{
    for (int index = 0; index < DC_PALETTE_SIZE; index++)
        prepare_colour(filter, index, palette[index]);
}

static uint32_t unpack_channel(uint64_t sum, int channel)
{
    int biased = (int)(sum >> (channel * CHANNEL_BITS) & ((1 << CHANNEL_BITS) - 1));
    int value = (biased >> FRACTION_BITS) - (BIAS >> FRACTION_BITS);

    return (uint32_t)(value < 0 ? 0 : value > 255 ? 255 : value) << (8 * channel);
}

static void filter_line(const ntsc_filter *filter, const uint16_t *indices, int alignment,
                        uint32_t *out)
{
    const uint64_t zero = BIAS + (1 << (FRACTION_BITS - 1));
    uint64_t sums[2 * (DC_WIDTH + 2 * BORDER) + NTSC_SPREAD];

    for (size_t i = 0; i < sizeof sums / sizeof *sums; i++)
        sums[i] = (zero << CHANNEL_BITS | zero) << CHANNEL_BITS | zero;
    for (int x = -BORDER; x < DC_WIDTH + BORDER; x++) {
        int index = indices[x < 0 ? 0 : x < DC_WIDTH ? x : DC_WIDTH - 1];
        const uint64_t *kernel = filter->kernels[index % DC_PALETTE_SIZE][alignment];

        for (int o = 0; o < NTSC_SPREAD; o++)
            sums[2 * (x + BORDER) + o] += kernel[o];
        /* Eight steps on is four steps back. */
        alignment = alignment == 0 ? NTSC_ALIGNMENTS - 1 : alignment - 1;
    }
    for (int i = 0; i < NTSC_WIDTH; i++) {
        uint64_t sum = sums[2 * BORDER + LEAD + i];
        out[i] = unpack_channel(sum, 2) | unpack_channel(sum, 1) | unpack_channel(sum, 0);
    }
}

void ntsc_apply(const ntsc_filter *filter, const uint16_t *indices, uint64_t frame, uint32_t *out)
{
    /* A line is a third of a cycle longer than a whole number of them. So is an even frame, and
     * an odd one, which lacks a dot, makes up the other two thirds. */
    for (size_t y = 0; y < DC_HEIGHT; y++)
        filter_line(filter, indices + y * DC_WIDTH, (int)((y + (frame & 1)) % NTSC_ALIGNMENTS),
                    out + y * NTSC_WIDTH);
}
