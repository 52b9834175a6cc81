/* What differs between regions and cannot be seen by the CPU. Source: NESdev Wiki, "Cycle
 * reference chart" and "APU Noise". */
#include "support/roms.h"

#include <stdlib.h>
#include <string.h>

enum {
    MASK = 0x300, /* in accuracy/signals.nes */
    NOISE_RATE = 0x301,
    CENTRE = DC_HEIGHT / 2 * DC_WIDTH + DC_WIDTH / 2,
    SHORT_SEQUENCE = 93,
    SAMPLE_RATE = 192000,
    WINDOW = SAMPLE_RATE / 4
};

static dc_console *open_signals(dc_region region, bool reference)
{
    dc_config config = DC_CONFIG_INIT;
    config.region = region;
    config.reference = reference;
    config.sample_rate = SAMPLE_RATE;
    dc_console *console = rom_open("accuracy/signals.nes", &config);
    for (int frame = 0; frame < 4; frame++)
        dc_run_frame(console);
    return console;
}

static void set(dc_console *console, int address, int value)
{
    size_t size;
    dc_memory(console, DC_MEMORY_RAM, &size)[address] = (uint8_t)value;
    for (int frame = 0; frame < 3; frame++)
        dc_run_frame(console);
}

static char strongest_primary(uint32_t pixel)
{
    unsigned red = pixel >> 16, green = pixel >> 8 & 0xFF, blue = pixel & 0xFF;
    if (red > green && red > blue)
        return 'R';
    return green > blue ? 'G' : 'B';
}

/* `primaries` are those that bits 5, 6 and 7 of $2001 bring out. */
static void assert_emphasis(dc_region region, const char *primaries)
{
    for (int reference = 0; reference < 2; reference++) {
        dc_console *console = open_signals(region, reference);
        for (int bit = 0; bit < 3; bit++) {
            set(console, MASK, 0x20 << bit);
            assert_int_equal(strongest_primary(dc_picture(console)[CENTRE]), primaries[bit]);
        }
        dc_close(console);
    }
}

TEST(pal_and_dendy_swap_red_and_green_emphasis)
{
    assert_emphasis(DC_REGION_NTSC, "RGB");
    assert_emphasis(DC_REGION_PAL, "GRB");
    assert_emphasis(DC_REGION_DENDY, "GRB");
}

static void record(dc_console *console, int16_t *samples, size_t wanted)
{
    for (size_t done = 0, count; done < wanted; done += count) {
        dc_run_frame(console);
        const int16_t *sound = dc_sound(console, &count);
        count = count < wanted - done ? count : wanted - done;
        memcpy(samples + done, sound, count * sizeof *sound);
    }
}

/* How unlike the sound is to itself `lag` samples later. */
static double mismatch(const int16_t *samples, int length, double lag)
{
    const int16_t *later = samples + (int)lag;
    double fraction = lag - (int)lag, sum = 0;
    for (int i = 0; i < length; i++) {
        double difference = later[i] + (later[i + 1] - later[i]) * fraction - samples[i];
        sum += difference * difference;
    }
    return sum;
}

/* The sequence must repeat far better at the documented period than at the nearest others, or at
 * half of it. */
static void assert_noise_periods(dc_region region, double cpu_clock, const int periods[16])
{
    static int16_t samples[2 * WINDOW];
    dc_console *console = open_signals(region, false);
    double unit = SHORT_SEQUENCE * SAMPLE_RATE / cpu_clock;
    for (int rate = 0; rate < 16; rate++) {
        const double period = periods[rate], others[] = {period - 2, period + 2, period / 2};
        int length = (int)(unit * (period + 2)) + 100;
        set(console, NOISE_RATE, rate);
        record(console, samples, 2 * (size_t)length);
        for (size_t i = 0; i < 3; i++)
            if (2 * mismatch(samples, length, unit * period) >=
                mismatch(samples, length, unit * others[i]))
                fail_msg("rate %d is nearer %g cycles than %g", rate, others[i], period);
    }
    dc_close(console);
}

TEST(only_pal_has_its_own_noise_periods)
{
    static const int ntsc[16] = {4,   8,   16,  32,  64,  96,   128,  160,
                                 202, 254, 380, 508, 762, 1016, 2034, 4068};
    static const int pal[16] = {4,   8,   14,  30,  60,  88,  118,  148,
                                188, 236, 354, 472, 708, 944, 1890, 3778};
    assert_noise_periods(DC_REGION_NTSC, 236250000.0 / 11 / 12, ntsc);
    assert_noise_periods(DC_REGION_PAL, 26601712.5 / 16, pal);
    assert_noise_periods(DC_REGION_DENDY, 26601712.5 / 15, ntsc);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pal_and_dendy_swap_red_and_green_emphasis),
        cmocka_unit_test(only_pal_has_its_own_noise_periods),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
