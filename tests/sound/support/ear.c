#include "sound/support/ear.h"

#include <math.h>
#include <string.h>

enum { SETTLING_FRAMES = 6, FRAME_CYCLES = 29780, LENGTH = EAR_HERTZ / 2 };

static int16_t tape[LENGTH];

static const int16_t *board_frame(void *source, size_t *count)
{
    dc_board *b = source;
    bench_run(b, FRAME_CYCLES);
    dc_mixer_end_frame(b->mixer, b->now);
    *count = b->mixer->sample_count;
    return b->mixer->samples;
}

static const int16_t *console_frame(void *source, size_t *count)
{
    dc_run_frame(source);
    return dc_sound(source, count);
}

static recording record(const int16_t *(*frame)(void *, size_t *), void *source)
{
    size_t count = 0;
    for (int i = 0; i < SETTLING_FRAMES; i++)
        frame(source, &count);
    for (size_t length = 0; length < LENGTH; length += count) {
        const int16_t *samples = frame(source, &count);
        assert_true(count > 0);
        memcpy(tape + length, samples, DC_MIN(count, LENGTH - length) * sizeof *samples);
    }
    return (recording){tape, LENGTH};
}

recording listen_to_board(dc_board *b)
{
    dc_mixer_end_frame(b->mixer, b->now);
    return record(board_frame, b);
}

recording listen_to_console(dc_console *console)
{
    return record(console_frame, console);
}

static double mean_of(recording sound)
{
    double sum = 0;
    for (size_t i = 0; i < sound.count; i++)
        sum += sound.samples[i];
    return sum / (double)sound.count;
}

static double power_of(recording sound)
{
    double mean = mean_of(sound), sum = 1e-9;
    for (size_t i = 0; i < sound.count; i++)
        sum += (sound.samples[i] - mean) * (sound.samples[i] - mean);
    return sum / (double)sound.count;
}

double decibels(recording sound)
{
    return 20 * log10(sqrt(power_of(sound)) / (DC_PULSE_LEVEL / 2.0));
}

double pitch(recording sound)
{
    double mean = mean_of(sound), margin = sqrt(power_of(sound)) / 4;
    size_t first = 0, last = 0, rises = 0;
    bool high = true;
    for (size_t i = 0; i < sound.count; i++) {
        if (!high && sound.samples[i] > mean + margin) {
            first = rises++ ? first : i;
            last = i;
        }
        high = sound.samples[i] > mean + (high ? -margin : margin);
    }
    return rises > 1 ? (double)(rises - 1) * EAR_HERTZ / (double)(last - first) : 0;
}

double share_at(recording sound, double hertz)
{
    double in_phase = 0, quadrature = 0, count = (double)sound.count;
    for (size_t i = 0; i < sound.count; i++) {
        double angle = 2 * M_PI * hertz * (double)i / EAR_HERTZ;
        in_phase += sound.samples[i] * cos(angle) / count;
        quadrature += sound.samples[i] * sin(angle) / count;
    }
    return 2 * (in_phase * in_phase + quadrature * quadrature) / power_of(sound);
}

int level_after(dc_board *b, dc_voice voice, uint32_t cycles)
{
    bench_run(b, cycles);
    return b->mixer->state.heard[voice];
}
