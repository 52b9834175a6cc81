#include "console/support/puppet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HEADER = 16, PRG = 0x8000, WORK = 0x400, WORK_SIZE = 0x400, RESULT = 0xFE, WARM_FRAMES = 2 };
enum { LDA_IMMEDIATE = 0xA9, LDA = 0xAD, STA = 0x8D, JMP = 0x4C, INC_ZERO_PAGE = 0xE6 };

#define WORD(value) (uint8_t)(value), (uint8_t)((value) >> 8)

dc_bytes puppet_image(void)
{
    static uint8_t image[HEADER + PRG] = {'N', 'E', 'S', 0x1A, 2, 0, 3, 8, 0, 0, 0x70, 7};
    const uint8_t code[] = {INC_ZERO_PAGE, PUPPET_STARTS, JMP, WORD(PUPPET_IDLE)};
    const uint8_t vectors[] = {WORD(PUPPET_IDLE), WORD(PUPPET_START), WORD(PUPPET_IDLE)};
    memset(image + HEADER, PUPPET_FILL, PRG);
    memcpy(image + HEADER + PUPPET_START % PRG, code, sizeof code);
    memcpy(image + sizeof image - sizeof vectors, vectors, sizeof vectors);
    return (dc_bytes){image, sizeof image};
}

dc_console *open_image(dc_bytes image, const dc_config *config)
{
    dc_error error;
    dc_console *console = dc_open(image.data, image.size, config, &error);
    if (!console)
        fail_msg("%s", error.message);
    return console;
}

dc_console *open_puppet(const dc_config *config)
{
    dc_console *console = open_image(puppet_image(), config);
    run_frames(console, WARM_FRAMES);
    return console;
}

void run_frames(dc_console *console, int frames)
{
    for (int frame = 0; frame < frames; frame++)
        dc_run_frame(console);
}

void puppet_run(dc_console *console, const uint8_t *code, size_t size)
{
    const uint8_t leave[] = {JMP, WORD(PUPPET_IDLE)};
    uint8_t *work = dc_memory(console, DC_MEMORY_RAM, NULL) + WORK;
    assert_true(size + sizeof leave <= WORK_SIZE);
    memcpy(work, code, size);
    memcpy(work + size, leave, sizeof leave);
    dc_jump(console, WORK);
    dc_run_frame(console);
}

void puppet_write(dc_console *console, const char *writes, ...)
{
    char text[WORK_SIZE];
    va_list arguments;
    va_start(arguments, writes);
    vsnprintf(text, sizeof text, writes, arguments);
    va_end(arguments);

    uint8_t code[WORK_SIZE] = {0};
    size_t size = 0;
    for (char *at = text; *at;) {
        unsigned long address = strtoul(at, &at, 16);
        assert_int_equal(*at, '=');
        const uint8_t write[] = {LDA_IMMEDIATE, (uint8_t)strtoul(at + 1, &at, 16), STA,
                                 WORD(address)};
        memcpy(code + size, write, sizeof write);
        size += sizeof write;
    }
    puppet_run(console, code, size);
}

uint8_t puppet_read(dc_console *console, uint16_t address)
{
    const uint8_t code[] = {LDA, WORD(address), STA, WORD(RESULT)};
    puppet_run(console, code, sizeof code);
    return dc_peek(console, RESULT);
}

static void keep_first(void *user, const dc_console *console, const dc_cpu_status *cpu)
{
    (void)console;
    dc_cpu_status *first = user;
    if (!first->cycle)
        *first = *cpu;
}

dc_cpu_status next_instruction(dc_console *console)
{
    dc_cpu_status first = {0};
    dc_set_trace(console, keep_first, &first);
    dc_run_frame(console);
    dc_set_trace(console, NULL, NULL);
    return first;
}

uint8_t *state_of(const dc_console *console)
{
    uint8_t *state = malloc(dc_state_size(console));
    assert_non_null(state);
    assert_true(dc_save_state(console, state, dc_state_size(console)));
    return state;
}

void assert_state_is(const dc_console *console, const uint8_t *expected)
{
    uint8_t *state = state_of(console);
    assert_memory_equal(state, expected, dc_state_size(console));
    free(state);
}

void assert_same_state(const dc_console *a, const dc_console *b)
{
    assert_int_equal(dc_state_size(a), dc_state_size(b));
    uint8_t *state = state_of(a);
    assert_state_is(b, state);
    free(state);
}
