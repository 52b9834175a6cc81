#include "support/script.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STEP_SIZE = 80, IRQ_PATIENCE = 200000, SCATTERED = -2 };

typedef int bank_finder(const dc_board *b, unsigned addr, unsigned kib);

static unsigned hex(const char *text)
{
    return (unsigned)strtoul(text, NULL, 16);
}

static long decimal(const char *text)
{
    return strtol(text, NULL, 10);
}

/* As `find`, but SCATTERED unless the bank's pages all follow in order. */
static int whole_bank(const dc_board *b, bank_finder *find, unsigned addr, unsigned kib)
{
    unsigned page = DC_MIN(kib, 2);
    int bank = find(b, addr, kib);
    for (unsigned i = 0; bank != BENCH_NOT_ROM && i < kib / page; i++)
        if (find(b, addr + i * page * 1024, page) != bank * (int)(kib / page) + (int)i)
            return SCATTERED;
    return bank;
}

/* Lists the banks in a window of `kib` KiB, cut into as many parts as `expected` has. */
static void list_banks(const dc_board *b, bank_finder *find, unsigned addr, unsigned kib,
                       const char *expected, char *seen)
{
    unsigned parts = 1;
    for (const char *c = expected; *c; c++)
        parts += *c == ',';
    int length = 0;
    for (unsigned part = 0; part < parts; part++) {
        int bank = whole_bank(b, find, addr + part * kib / parts * 1024, kib / parts);
        length += snprintf(seen + length, (size_t)(STEP_SIZE - length),
                           bank == BENCH_NOT_ROM ? "-," : "%d,", bank);
    }
    seen[length - 1] = '\0';
}

static void list_nametables(const dc_board *b, char *seen)
{
    const char *pages = bench_nametables(b);
    if (!strcmp(pages, "0101"))
        pages = "V";
    else if (!strcmp(pages, "0011"))
        pages = "H";
    snprintf(seen, STEP_SIZE, "%s", pages);
}

static void list_one_bank(const dc_board *b, const char *expected, char *seen)
{
    unsigned addr = hex(expected), kib = (unsigned)decimal(strchr(expected, ',') + 1);
    int bank = bench_prg(b, addr, kib);
    snprintf(seen, STEP_SIZE, bank == BENCH_NOT_ROM ? "%04X,%u,-" : "%04X,%u,%d", addr, kib, bank);
}

static uint8_t ppu_read(dc_board *b, uint16_t addr)
{
    if (b->watch & DC_WATCH_PPU_ADDRESS)
        b->type->ppu_address(b, addr);
    return dc_slot_ppu_read(b, addr);
}

/* Each of these leaves in `seen` what it found in place of `argument`, if it looks at anything. */

static void bus_step(dc_board *b, const char *where, bool write, const char *argument, char *seen)
{
    bool video = where[0] == 'v', serial = where[0] == 's';
    uint16_t addr = (uint16_t)hex(where + (video || serial));
    if (!write)
        snprintf(seen, STEP_SIZE, "%02X", video ? ppu_read(b, addr) : bench_read(b, addr));
    else if (video)
        dc_slot_ppu_write(b, addr, (uint8_t)hex(argument));
    else if (serial)
        for (int bit = 0; bit < 5; bit++)
            bench_write(b, addr, hex(argument) >> bit & 1);
    else
        bench_write(b, addr, hex(argument));
}

static void named_step(dc_board *b, const char *name, const char *argument, char *seen)
{
    if (!strcmp(name, "prg")) {
        list_banks(b, bench_prg, 0x8000, 32, argument, seen);
    } else if (!strcmp(name, "low")) {
        list_banks(b, bench_prg, 0x6000, 8, argument, seen);
    } else if (!strcmp(name, "chr")) {
        list_banks(b, bench_chr, 0x0000, 8, argument, seen);
    } else if (!strcmp(name, "at")) {
        list_one_bank(b, argument, seen);
    } else if (!strcmp(name, "nt")) {
        list_nametables(b, seen);
    } else if (!strcmp(name, "line")) {
        snprintf(seen, STEP_SIZE, "%d", b->irq);
    } else if (!strcmp(name, "irq")) {
        snprintf(seen, STEP_SIZE, "%ld", bench_cycles_to_irq(b, IRQ_PATIENCE));
    } else if (!strcmp(name, "edges")) {
        snprintf(seen, STEP_SIZE, "%ld", bench_edges_to_irq(b, IRQ_PATIENCE));
    } else if (!strcmp(name, "run")) {
        bench_run(b, (uint32_t)decimal(argument));
    } else if (!strcmp(name, "reset")) {
        dc_slot_reset(b);
    } else if (!strcmp(name, "pads")) {
        ((dc_config *)b->config)->dip_switches = (uint8_t)hex(argument);
        dc_slot_remap(b);
    } else {
        fail_msg("unknown step \"%s\"", name);
    }
}

static void run_step(dc_board *b, const char *step, const char *rest)
{
    char name[STEP_SIZE], seen[STEP_SIZE];
    int length = (int)strcspn(step, "=?:");
    char sign = step[length];
    const char *argument = sign ? step + length + 1 : "";
    snprintf(name, sizeof name, "%.*s", length, step);
    snprintf(seen, sizeof seen, "%s", argument);
    if (name[0] == 'R') {
        bench_write(b, 0x8000, hex(name + 1));
        bench_write(b, 0x8001, hex(argument));
    } else if (sign == '=' || sign == '?') {
        bus_step(b, name, sign == '=', argument, seen);
    } else {
        named_step(b, name, argument, seen);
    }
    if (strcmp(seen, argument) != 0)
        fail_msg("%s finds %s, before \"%s\"", step, seen, rest);
}

void run_board_steps(dc_board *b, const char *steps)
{
    const char *rest = steps;
    char step[STEP_SIZE];
    for (int length = 0; sscanf(rest, "%79s%n", step, &length) == 1; rest += length)
        run_step(b, step, rest + length);
}

static void run_script(void **state)
{
    const board_script *script = *state;
    dc_board *b = bench_open(script->cartridge);
    run_board_steps(b, script->steps);

    /* A state that is loaded now must show the same banks. */
    dc_board before = *b;
    dc_slot_remap(b);
    assert_memory_equal(before.cpu_readable, b->cpu_readable, sizeof b->cpu_readable);
    assert_memory_equal(before.cpu_writable, b->cpu_writable, sizeof b->cpu_writable);
    assert_memory_equal(before.ppu_readable, b->ppu_readable, sizeof b->ppu_readable);
    assert_memory_equal(before.ppu_writable, b->ppu_writable, sizeof b->ppu_writable);
}

int run_board_scripts(const char *group, const board_script *scripts, size_t count)
{
    struct CMUnitTest *tests = calloc(count, sizeof *tests);
    if (!tests)
        return 1;
    for (size_t i = 0; i < count; i++)
        tests[i] = (struct CMUnitTest){
            .name = scripts[i].name, .test_func = run_script, .initial_state = (void *)&scripts[i]};
    int failures = _cmocka_run_group_tests(group, tests, count, NULL, NULL);
    free(tests);
    return failures;
}
