/* The pacer and the sound queue, against a simulated display and sound card. */
#include <math.h>
#include <stdlib.h>

#include "player/pacer.h"
#include "player/sound_queue.h"
#include "support/unit.h"

enum { RATE = 48000, CARD_BUFFER = 512, MOST_SAMPLES = 4096 };

static const double NTSC = 60.0988, PAL = 50.007;
static const double LATENCY = 0.040, SETTLING = 20;
/* From the lowest pitch to the highest: a twelfth of a semitone, over many seconds. */
static const double INAUDIBLE_WOBBLE = 0.005;

typedef struct {
    double frame_rate;
    double refresh_rate;  /* the true one; 0 when showing a picture does not wait */
    double reported_rate; /* what the display claims */
    double card_error;    /* of its clock, as a fraction */
    double seconds;
} machine;

typedef struct {
    unsigned underruns, overruns;
    double speed;          /* of the console, over its true speed */
    double latency;        /* the mean, from a sample being made to its being heard */
    double pitch_wobble;   /* the range of the sample rate, as a fraction */
    int shortest, longest; /* refreshes for which a frame was the newest */
    double largest_jerk;   /* between the distances that the picture moves in a refresh */
    long ticks;
} outcome;

static sound_queue queue;

/* The scheduler wakes the program up to 3 ms late. */
static double jitter(uint32_t *seed)
{
    *seed = *seed * 1664525 + 1013904223;
    return 0.003 * (*seed >> 8) / (1 << 24);
}

static void play_card(const machine *m, double *card_time, double now)
{
    int16_t out[CARD_BUFFER];

    while (*card_time <= now) {
        sound_queue_pull(&queue, out, CARD_BUFFER, 1);
        *card_time += CARD_BUFFER / (RATE * (1 + m->card_error));
    }
}

static outcome simulate(machine m)
{
    static const int16_t silence[MOST_SAMPLES];
    outcome o = {.shortest = 1000};
    double now = 0, card_time = 0, owed = 0, waits = 0, low_rate = 1e9, high_rate = 0;
    double position = 0, least_move = 1e9, most_move = 0;
    long frames = 0, measured = 0;
    int shown = 0;
    uint32_t seed = 1;
    pacer p;

    sound_queue_start(&queue, RATE, LATENCY - CARD_BUFFER / 2.0 / RATE);
    pacer_start(&p, m.reported_rate, now);
    for (; now < m.seconds; o.ticks++) {
        now += pacer_wait(&p, m.frame_rate, now);
        if (m.refresh_rate > 0)
            now = ceil(now * m.refresh_rate + 1e-9) / m.refresh_rate;
        now += jitter(&seed);
        play_card(&m, &card_time, now);

        pace due = pacer_tick(&p, m.frame_rate, now);
        double rate = sound_queue_rate(&queue) / due.speed;
        bool settled = now > SETTLING;
        for (int i = 0; i < due.frames; i++, frames++) {
            owed += rate / m.frame_rate;
            size_t count = (size_t)owed;
            owed -= (double)count;
            double ahead = (double)(queue.written - queue.read) + (double)count / 2;
            waits += settled ? card_time - now + ahead / RATE : 0;
            measured += settled;
            sound_queue_push(&queue, silence, count);
        }
        double moved = (double)frames + due.mix - position;
        position += moved;
        shown++;
        if (settled) {
            low_rate = fmin(low_rate, rate);
            high_rate = fmax(high_rate, rate);
            least_move = fmin(least_move, moved);
            most_move = fmax(most_move, moved);
            o.shortest = due.frames && shown < o.shortest ? shown : o.shortest;
            o.longest = shown > o.longest ? shown : o.longest;
        }
        shown = due.frames ? 0 : shown;
    }
    o.underruns = queue.underruns;
    o.overruns = queue.overruns;
    o.speed = (double)frames / now / m.frame_rate;
    o.latency = waits / (double)measured;
    o.pitch_wobble = (high_rate - low_rate) / RATE;
    o.largest_jerk = most_move - least_move;
    return o;
}

static void assert_steady(machine m)
{
    outcome o = simulate(m);

    if (o.underruns || o.overruns || fabs(o.speed - 1) > 0.003 ||
        fabs(o.latency - LATENCY) > 0.001 || o.pitch_wobble > INAUDIBLE_WOBBLE)
        fail_msg("%g fps on %g Hz, card %+g: %u underruns, %u overruns, speed %.4f, latency %.4f, "
                 "wobble %.4f",
                 m.frame_rate, m.refresh_rate, m.card_error, o.underruns, o.overruns, o.speed,
                 o.latency, o.pitch_wobble);
}

TEST(ten_minutes_without_an_underrun_on_each_display)
{
    static const double rates[] = {50, 60, 75, 120, 144};

    for (size_t i = 0; i < sizeof rates / sizeof *rates; i++) {
        assert_steady((machine){NTSC, rates[i], rates[i], +0.003, 600});
        assert_steady((machine){NTSC, rates[i], rates[i], -0.003, 600});
        assert_steady((machine){PAL, rates[i], rates[i], i % 2 ? 0.003 : -0.003, 60});
    }
}

TEST(a_display_need_not_report_its_exact_rate)
{
    assert_steady((machine){NTSC, 59.94, 59, 0.003, 60});
    assert_steady((machine){NTSC, 143.86, 144, -0.003, 60});
    assert_steady((machine){NTSC, 60, 144, 0, 60});
}

TEST(a_timer_takes_over_without_vertical_sync)
{
    assert_steady((machine){NTSC, 0, 0, 0.003, 60});
    assert_steady((machine){NTSC, 0, 60, -0.003, 60});
    /* It sleeps, rather than spinning, when the driver ignores the request. */
    assert_in_range(simulate((machine){NTSC, 0, 60, 0, 60}).ticks, 3590, 3700);
}

TEST(a_near_multiple_shows_every_frame_equally_long)
{
    static const struct {
        double frame_rate, refresh_rate;
        int repeats;
    } cases[] = {{60.0988, 60, 1}, {60.0988, 59.94, 1}, {60.0988, 120, 2}, {50.007, 50, 1}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double refresh = cases[i].refresh_rate;
        outcome o = simulate((machine){cases[i].frame_rate, refresh, floor(refresh), 0, 60});
        assert_int_equal(o.shortest, cases[i].repeats);
        assert_int_equal(o.longest, cases[i].repeats);
    }
}

TEST(other_displays_keep_the_speed_and_blend)
{
    outcome o = simulate((machine){NTSC, 144, 144, 0, 60});

    assert_true(fabs(o.speed - 1) < 0.0005);
    assert_int_equal(o.shortest, 2);
    assert_int_equal(o.longest, 3);
    /* Whole frames would move by 0 or 1 in a refresh at 75 Hz, and by 1 or 2 at 50 Hz. */
    assert_true(simulate((machine){NTSC, 75, 75, 0, 60}).largest_jerk < 0.26);
    assert_true(simulate((machine){NTSC, 50, 50, 0, 60}).largest_jerk < 0.01);
}

TEST(slow_motion_keeps_the_queue_filled)
{
    assert_int_equal(simulate((machine){NTSC / 4, 60, 60, 0.003, 60}).underruns, 0);
}

TEST(a_stall_is_not_made_up_for)
{
    pacer p;

    pacer_start(&p, 60, 0);
    assert_in_range(pacer_tick(&p, NTSC, 30).frames, 1, 7);
}

static int largest_step(int16_t *last, size_t count)
{
    int16_t out[MOST_SAMPLES];
    int largest = 0;

    sound_queue_pull(&queue, out, count, 1);
    for (size_t i = 0; i < count; *last = out[i++])
        largest = abs(out[i] - *last) > largest ? abs(out[i] - *last) : largest;
    return largest;
}

static void push_level(int16_t level)
{
    int16_t samples[800];

    for (size_t i = 0; i < 800; i++)
        samples[i] = level;
    sound_queue_push(&queue, samples, 800);
}

TEST(breaks_in_the_sound_do_not_pop)
{
    int16_t last = 0;

    sound_queue_start(&queue, RATE, LATENCY);
    push_level(10000);
    assert_in_range(largest_step(&last, queue.written), 1, 200);
    assert_int_equal(last, 10000);

    sound_queue_break(&queue);
    push_level(-10000);
    assert_in_range(largest_step(&last, 800), 1, 400);
    assert_int_equal(last, -10000);

    assert_in_range(largest_step(&last, 2000), 1, 200);
    assert_int_equal(last, 0);
    assert_int_equal(queue.underruns, 1);
}

TEST(a_card_that_stops_does_not_build_up_delay)
{
    int16_t last = 0;
    sound_queue_start(&queue, RATE, LATENCY);
    for (int i = 0; i < 600; i++)
        push_level(1);
    assert_true(queue.written - queue.read < RATE / 8);
    assert_false(sound_queue_wants(&queue, 800));

    /* When it goes on, the delay is cut back at once, and not by playing flat for seconds. */
    for (int i = 0; i < 10; i++) {
        largest_step(&last, 800);
        push_level(1);
    }
    assert_true(queue.written - queue.read <= LATENCY * RATE + 400);
    assert_true(fabs(sound_queue_rate(&queue) / RATE - 1) < 0.001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_minutes_without_an_underrun_on_each_display),
        cmocka_unit_test(a_display_need_not_report_its_exact_rate),
        cmocka_unit_test(a_timer_takes_over_without_vertical_sync),
        cmocka_unit_test(a_near_multiple_shows_every_frame_equally_long),
        cmocka_unit_test(other_displays_keep_the_speed_and_blend),
        cmocka_unit_test(slow_motion_keeps_the_queue_filled),
        cmocka_unit_test(a_stall_is_not_made_up_for),
        cmocka_unit_test(breaks_in_the_sound_do_not_pop),
        cmocka_unit_test(a_card_that_stops_does_not_build_up_delay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
