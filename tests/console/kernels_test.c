/* Each set of vector kernels that this processor has, against the portable one. */
#include "support/unit.h"
#include "vector/kernels.h"

#include <string.h>

enum { ROUNDS = 300, LINES = 8 };

static uint64_t noise = 1;

static uint32_t draw(void)
{
    noise = noise * 6364136223846793005ULL + 1442695040888963407ULL;
    return (uint32_t)(noise >> 32);
}

static void scramble(void *memory, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)memory)[i] = (uint8_t)(draw() >> 24);
}

static void turns_tiles_alike(const dc_kernels *kernels)
{
    uint8_t chr[1024 + 16];
    const uint8_t *patterns[DC_LINE_TILES];
    scramble(chr, sizeof chr);
    for (int tile = 0; tile < DC_LINE_TILES; tile++)
        patterns[tile] = chr + draw() % 1024;
    dc_tile_row expected, row;
    dc_portable_kernels.turn_tiles(patterns, &expected);
    kernels->turn_tiles(patterns, &row);
    for (int plane = 0; plane < 16; plane++)
        assert_memory_equal(row.planes[plane], expected.planes[plane], DC_LINE_TILES);
}

static void pick_colours(dc_colours *colours)
{
    for (int slot = 0; slot < 32; slot++) {
        colours->pixels[slot] = slot && slot % 4 == 0 ? colours->pixels[0] : draw() >> 8;
        for (int channel = 0; channel < 3; channel++)
            colours->channels[channel][slot] = (uint8_t)(colours->pixels[slot] >> 8 * channel);
    }
}

static void draws_lines_alike(const dc_kernels *kernels)
{
    dc_tile_row row;
    dc_colours colours;
    scramble(&row, sizeof row);
    for (int tile = 0; tile < DC_PLANE_SIZE; tile++)
        row.palettes[tile] &= 12;
    pick_colours(&colours);
    dc_draw_job job = {.row = &row, .colours = &colours, .fine_x = (int)(draw() % 8)};
    job.fine_y = (int)(draw() % LINES);
    job.count = 1 + (int)(draw() % (LINES - job.fine_y));
    job.sprite_lines = draw() % (1U << job.count);

    struct {
        _Alignas(64) uint32_t pixels[LINES * DC_WIDTH];
        dc_sprite_line sprites[LINES];
    } results[2];
    memset(results, 0, sizeof results);
    for (int line = 0; line < job.count; line++) {
        for (int x = 0; job.sprite_lines >> line & 1 && x < DC_WIDTH; x++) {
            uint8_t pixel = (draw() & (DC_BEHIND | 15)) | 16;
            results[0].sprites[line][x] = results[1].sprites[line][x] = pixel & 3 ? pixel : 0;
        }
    }
    for (int i = 0; i < 2; i++) {
        job.sprites = results[i].sprites;
        job.out = results[i].pixels;
        (i ? kernels : &dc_portable_kernels)->draw_lines(&job);
    }
    assert_memory_equal(&results[0], &results[1], sizeof results[0]);
}

static void adds_steps_alike(const dc_kernels *kernels)
{
    static dc_mixer expected, mixer;
    if (!expected.clock_rate)
        dc_mixer_init(&expected, 1789773, 60.1, DC_FILTER_FAMICOM, 48000);
    expected.queued = draw() % (DC_STEP_QUEUE + 1);
    for (size_t i = 0; i < expected.queued; i++) {
        expected.queue[i].place = draw() % (DC_MAX_FRAME_SAMPLES << DC_STEP_PHASE_BITS);
        expected.queue[i].height = i % 2 ? draw() : (uint32_t)(int16_t)draw();
    }
    mixer = expected;
    dc_portable_kernels.add_steps(&expected);
    kernels->add_steps(&mixer);
    assert_int_equal(mixer.queued, 0);
    assert_memory_equal(mixer.steps, expected.steps, sizeof mixer.steps);
}

static void compare_with_portable(dc_vector_path path)
{
    const dc_kernels *kernels = dc_choose_kernels(path);
    if (kernels == &dc_portable_kernels)
        skip();
    for (int round = 0; round < ROUNDS; round++) {
        turns_tiles_alike(kernels);
        draws_lines_alike(kernels);
        adds_steps_alike(kernels);
    }
}

TEST(ssse3_equals_portable)
{
    compare_with_portable(DC_VECTOR_SSSE3);
}

TEST(avx2_equals_portable)
{
    compare_with_portable(DC_VECTOR_AVX2);
}

TEST(neon_equals_portable)
{
    compare_with_portable(DC_VECTOR_NEON);
}

TEST(a_path_that_is_missing_falls_back)
{
    assert_ptr_equal(dc_choose_kernels(DC_VECTOR_PORTABLE), &dc_portable_kernels);
    assert_ptr_equal(dc_choose_kernels((dc_vector_path)99), &dc_portable_kernels);
    assert_true(dc_choose_kernels(DC_VECTOR_NEON) == &dc_portable_kernels ||
                dc_choose_kernels(DC_VECTOR_AVX2) == &dc_portable_kernels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ssse3_equals_portable),
        cmocka_unit_test(avx2_equals_portable),
        cmocka_unit_test(neon_equals_portable),
        cmocka_unit_test(a_path_that_is_missing_falls_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
