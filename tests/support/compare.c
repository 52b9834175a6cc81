/* Holds the shortcuts to the stepper. */
#include "base/records.h"
#include "support/program.h"
#include "support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STATE_HEADER = 24, STATE_CHECKSUM = 4 };

static char report[512];

static unsigned below(uint64_t *random, unsigned limit)
{
    *random = *random * 6364136223846793005ULL + 1442695040888963407ULL;
    return (unsigned)(*random >> 33) % limit;
}

/* Appends to the report the path of the field that holds byte `offset` of a state. */
static void name_field(const uint8_t *state, size_t offset)
{
    for (size_t at = STATE_HEADER; at <= offset;) {
        size_t name = state[at], content = at + name + 6, used = strlen(report);
        size_t end = content + (size_t)dc_get_number(state + content - 4, 4);
        bool group = state[at + 1 + name] == 0;
        if (offset < end)
            snprintf(report + used, sizeof report - used, group ? "%.*s." : "%.*s[%d]", (int)name,
                     state + at + 1, (int)(offset - content));
        at = offset < end && group ? content : end;
    }
}

static bool states_differ(dc_console *const consoles[2], uint8_t *const states[2], int frame)
{
    size_t size = dc_state_size(consoles[0]);
    for (int i = 0; i < 2; i++)
        dc_save_state(consoles[i], states[i], size);
    if (!memcmp(states[0], states[1], size))
        return false;
    size_t at = 0;
    while (at < size - STATE_CHECKSUM && states[0][at] == states[1][at])
        at++;
    snprintf(report, sizeof report, "frame %d: $%02X, not $%02X, in ", frame, states[0][at],
             states[1][at]);
    name_field(states[0], at);
    return true;
}

static bool outputs_differ(dc_console *const consoles[2], bool picture, int frame)
{
    const uint32_t *fast = dc_picture(consoles[0]), *slow = dc_picture(consoles[1]);
    if (picture && memcmp(fast, slow, sizeof *fast * DC_WIDTH * DC_HEIGHT) != 0) {
        int at = 0;
        while (fast[at] == slow[at])
            at++;
        snprintf(report, sizeof report, "frame %d: pixel %d of line %d", frame, at % DC_WIDTH,
                 at / DC_WIDTH);
        return true;
    }
    size_t counts[2];
    const int16_t *sounds[2] = {dc_sound(consoles[0], &counts[0]),
                                dc_sound(consoles[1], &counts[1])};
    snprintf(report, sizeof report, "frame %d: sound", frame);
    return counts[0] != counts[1] || memcmp(sounds[0], sounds[1], counts[0] * sizeof(int16_t)) != 0;
}

static bool play(dc_console *const consoles[2], uint8_t *const states[3], uint64_t random,
                 int frames)
{
    size_t size = dc_state_size(consoles[0]);
    bool gun = !below(&random, 8);
    dc_save_state(consoles[0], states[2], size);
    for (int frame = 0; frame < frames; frame++) {
        bool picture = below(&random, 8), sound = below(&random, 16), limit = below(&random, 8);
        bool reset = !below(&random, 200) || dc_jammed(consoles[0]), restore = !below(&random, 100);
        int aim = (int)below(&random, DC_HEIGHT);
        uint8_t buttons = (uint8_t)below(&random, 256);
        for (int i = 0; i < 2; i++) {
            dc_error error;
            if (restore && !dc_load_state(consoles[i], states[2], size, &error)) {
                snprintf(report, sizeof report, "frame %d: %s", frame, error.message);
                return false;
            }
            if (reset)
                dc_reset(consoles[i]);
            dc_set_buttons(consoles[i], 0, buttons);
            dc_connect(consoles[i], gun ? DC_DEVICE_ZAPPER : DC_DEVICE_PADS);
            dc_set_pointer(consoles[i], buttons, aim, buttons & 1);
            dc_set_output(consoles[i], picture, sound);
            dc_set_sprite_limit(consoles[i], limit);
            dc_run_frame(consoles[i]);
        }
        if (states_differ(consoles, states, frame) || outputs_differ(consoles, picture, frame))
            return false;
        if (!below(&random, 10))
            memcpy(states[2], states[0], size);
        /* Loading its own state must change nothing, even in one console alone. */
        if (!below(&random, 10))
            dc_load_state(consoles[0], states[0], size, NULL);
    }
    return true;
}

const char *program_compare(dc_bytes image, const dc_config *config, uint32_t seed, int frames)
{
    dc_config fast = config ? *config : (dc_config)DC_CONFIG_INIT, slow = fast;
    slow.reference = true;
    dc_error error = {0};
    dc_console *consoles[2] = {dc_open(image.data, image.size, &fast, &error),
                               dc_open(image.data, image.size, &slow, &error)};
    snprintf(report, sizeof report, "%s", error.message);
    bool same = consoles[0] && consoles[1];
    if (same) {
        size_t size = dc_state_size(consoles[0]);
        uint8_t *memory = malloc(3 * size);
        assert_non_null(memory);
        same =
            play(consoles, (uint8_t *[]){memory, memory + size, memory + 2 * size}, seed, frames);
        free(memory);
    }
    dc_close(consoles[0]);
    dc_close(consoles[1]);
    return same ? NULL : report;
}

void assert_shortcuts_agree(program_spec spec, int frames)
{
    dc_config config = DC_CONFIG_INIT;
    config.ram_seed = spec.seed | 1;
    config.vector_path = (dc_vector_path)(spec.seed % 7 <= DC_VECTOR_NEON ? spec.seed % 7 : 0);
    dc_bytes image = program_generate(spec);
    const char *difference = program_compare(image, &config, spec.seed, frames);
    free((void *)image.data);
    if (difference)
        fail_msg("seed %lu, mapper %d.%d, region %d: %s", (unsigned long)spec.seed, spec.mapper,
                 spec.submapper, (int)spec.region, difference);
}
