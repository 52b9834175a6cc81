#include "cli/test_rom.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "common/text.h"

enum { REPORT_ADDRESS = 0x6000, REPORT_SIZE = 0x2000, TEXT_OFFSET = 4 };
enum { NO_REPORT = -1, RUNNING = 0x80, WANTS_RESET = 0x81 };
enum { DEFAULT_TIMEOUT = 120 };

/* In frames. A ROM wants 100 ms before reset, and its request may linger after it. A result must
 * stand for a moment, as a frame may end between the signature and the first $80. */
enum { RESET_DELAY = 8, RESET_RECOVERY = 60, RESULT_SETTLES = 2 };

static bool has_signature(const uint8_t *start)
{
    return memcmp(start + 1, "\xDE\xB0\x61", 3) == 0;
}

/* The first `size` bytes of the report. A board may have its RAM switched off at the moment. */
static bool read_report(dc_console *console, uint8_t *report, size_t size)
{
    for (size_t i = 0; i < size; i++)
        report[i] = dc_peek(console, (uint16_t)(REPORT_ADDRESS + i));
    size_t ram_size;
    const uint8_t *ram = dc_memory(console, DC_MEMORY_PRG_RAM, &ram_size);
    if (!has_signature(report) && ram)
        memcpy(report, ram, size < ram_size ? size : ram_size);
    return has_signature(report);
}

static int read_status(dc_console *console)
{
    uint8_t report[TEXT_OFFSET];
    return read_report(console, report, sizeof report) ? report[0] : NO_REPORT;
}

/* Without the colour codes that some ROMs print, or space at either end. */
static char *read_text(dc_console *console)
{
    char report[REPORT_SIZE + 1] = {0};
    if (!read_report(console, (uint8_t *)report, REPORT_SIZE))
        return allocate(1);
    char *text = report + TEXT_OFFSET;
    char *end = text;
    for (const char *next = text; *next; next++) {
        if (next[0] == '\033' && next[1] == '[') {
            next += 1 + strspn(next + 2, "0123456789;");
            next += next[1] != '\0';
        } else if (*next != '\r') {
            *end++ = *next == '\t' ? ' ' : *next;
        }
    }
    while (end > text && isspace((uint8_t)end[-1]))
        end--;
    *end = '\0';
    return text_printable(text + strspn(text, "\n"), true);
}

static bool run_to_result(dc_console *console, const movie *input, int timeout, app_error *reason)
{
    uint32_t limit = (uint32_t)(timeout * dc_frame_rate(console));
    int status = NO_REPORT;
    int age = 0;
    for (uint32_t frame = 0; frame < limit; frame++) {
        frame_input held = movie_input(input, frame);
        input_apply(&held, console);
        dc_run_frame(console);
        int now = read_status(console);
        age = now == status ? age + 1 : 0;
        status = now;

        if (status == WANTS_RESET) {
            if (age % (RESET_DELAY + RESET_RECOVERY) == RESET_DELAY)
                dc_reset(console);
        } else if (status != NO_REPORT && status != RUNNING) {
            if (age == RESULT_SETTLES)
                return !status || app_fail(reason, "result %d", status);
        } else if (dc_jammed(console)) {
            return app_fail(reason, "the CPU jammed in frame %u", frame);
        }
    }
    return app_fail(reason, "timed out after %d s%s", timeout,
                    status == NO_REPORT ? ": the ROM never put $DE $B0 $61 at $6001" : "");
}

void test_rom(test_result *result, const command_line *line, const movie *input)
{
    double start = monotonic_seconds();
    /* Attaching a movie adapts it to the game. */
    movie own = *input;
    size_t size = own.count * sizeof *own.changes;
    own.changes = (void *)buffer_copy((dc_bytes){(const void *)input->changes, size}).data;

    game g;
    dc_console *console = NULL;
    if (game_read(&g, result->path, &line->game, &result->reason))
        console = start_console(&g, line, &own, &result->reason);
    else if (g.must_choose)
        app_fail(&result->reason, "%s; choose with --entry", result->reason.text);
    game_free(&g);

    if (console) {
        dc_set_output(console, false, false);
        int timeout = line->timeout ? line->timeout : DEFAULT_TIMEOUT;
        bool passed = run_to_result(console, &own, timeout, &result->reason);
        result->outcome = passed ? TEST_PASSED : TEST_FAILED;
        result->text = read_text(console);
        dc_close(console);
    } else {
        result->outcome = TEST_UNUSABLE;
        result->text = allocate(1);
    }
    movie_free(&own);
    result->seconds = monotonic_seconds() - start;
}
