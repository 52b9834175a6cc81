/* What every board must do, whatever it is.
 *
 *     registry_test [SEED [FRAMES]]
 *
 * FRAMES is how long each board's shortcuts are compared with the stepper. */
#include "base/records.h"
#include "boards/support/traffic.h"
#include "console/console.h"
#include "support/bench.h"
#include "support/program.h"

#include <stdlib.h>
#include <string.h>

enum { SUBMAPPERS = 16, STEPS = 400 };

static unsigned long seed, frames = 3;

/* Returns what is wrong with a board, or NULL. */
typedef const char *board_check(bench_spec spec);

static const bench_spec usual = {.prg = 64, .chr = 32, .prg_ram = 8};

static uint32_t seed_for(bench_spec spec)
{
    return (uint32_t)((seed * DC_MAPPER_NSF + spec.mapper) * SUBMAPPERS + spec.submapper);
}

static traffic traffic_for(bench_spec spec)
{
    return (traffic){.seed = seed_for(spec)};
}

/* Tries `submappers` of them, from the spec's. Names every faulty board before it fails. The Disk
 * System needs a disk, and has its own tests. */
static void check_all(board_check *check, bench_spec spec, int submappers)
{
    int faults = 0, first = spec.submapper;
    for (size_t i = 0; dc_board_at(i); i++) {
        spec.mapper = dc_board_at(i)->mapper;
        const char *fault = NULL;
        for (int n = 0; n < submappers && !fault && spec.mapper != DC_MAPPER_FDS; n++) {
            spec.submapper = first + n;
            fault = check(spec);
        }
        if (fault) {
            print_error("mapper %d.%d with %u + %u KiB: %s\n", spec.mapper, spec.submapper,
                        spec.prg, spec.chr, fault);
            faults++;
        }
    }
    assert_int_equal(faults, 0);
}

/* ---- The list ---- */

TEST(each_number_is_listed_once_and_described)
{
    bool listed[DC_MAPPER_NSF] = {false};
    for (size_t i = 0; dc_board_at(i); i++) {
        const dc_board_info *board = dc_board_at(i);
        assert_in_range(board->mapper, 0, DC_MAPPER_NSF - 1);
        if (listed[board->mapper])
            fail_msg("mapper %d is listed twice", board->mapper);
        listed[board->mapper] = true;
        assert_true(*board->name && *board->checked);
    }
}

static bool names_differ(const dc_field *fields)
{
    for (const dc_field *field = fields; field && field->name; field++) {
        for (const dc_field *earlier = fields; earlier < field; earlier++)
            if (!strcmp(earlier->name, field->name))
                return false;
        if (!names_differ(field->group))
            return false;
    }
    return true;
}

/* ---- On the bench ---- */

static bool within(const uint8_t *page, size_t size, dc_block block)
{
    return block.size >= size && (uintptr_t)page - (uintptr_t)block.data <= block.size - size;
}

static bool in_ram(const dc_board *b, const uint8_t *page, size_t size)
{
    return within(page, size, b->prg_ram) || within(page, size, b->chr_ram) ||
           within(page, size, b->vram) || within(page, size, b->extra);
}

static bool only_ram_is_writable(const dc_board *b)
{
    for (size_t i = 0; i < DC_CPU_PAGES; i++)
        if (b->cpu_writable[i] && !in_ram(b, b->cpu_writable[i], DC_CPU_PAGE))
            return false;
    for (size_t i = 0; i < DC_PPU_PAGES; i++)
        if (b->ppu_writable[i] && !in_ram(b, b->ppu_writable[i], DC_PPU_PAGE))
            return false;
    return true;
}

/* A load derives the mapping afresh, so it must not depend on the way there. */
static bool mapping_follows_from_regs(dc_board *b)
{
    dc_board before = *b;
    dc_slot_remap(b);
    return !memcmp(before.cpu_readable, b->cpu_readable, sizeof b->cpu_readable) &&
           !memcmp(before.cpu_writable, b->cpu_writable, sizeof b->cpu_writable) &&
           !memcmp(before.ppu_readable, b->ppu_readable, sizeof b->ppu_readable) &&
           !memcmp(before.ppu_writable, b->ppu_writable, sizeof b->ppu_writable) &&
           before.hooked_pages == b->hooked_pages && before.watch == b->watch;
}

static const char *fields_hold_regs(const dc_board *b)
{
    static uint8_t records[0x10000], copy[0x4000];
    dc_writer writer = {0};
    dc_write_group(&writer, "board", b->type->fields, b->regs);
    assert_true(writer.size <= sizeof records && b->type->regs_size <= sizeof copy);
    writer = (dc_writer){records, 0};
    dc_write_group(&writer, "board", b->type->fields, b->regs);
    memset(copy, 0, b->type->regs_size);
    if (dc_read_group((dc_bytes){records, writer.size}, "board", b->type->fields, copy))
        return "a field exceeds its own limit";
    return memcmp(copy, b->regs, b->type->regs_size) ? "a member is not in the field list" : NULL;
}

static const char *takes_traffic(bench_spec spec)
{
    enum { ROUNDS = 8 };
    traffic t = traffic_for(spec);
    spec.config.dip_switches = traffic_random(&t) % 2 ? 0 : (uint8_t)traffic_random(&t);
    dc_board *b = bench_open(spec);
    const char *fault = names_differ(b->type->fields) ? NULL : "two fields share a name";
    for (int round = 0; round < ROUNDS && !fault; round++) {
        traffic_run(&t, b, STEPS / ROUNDS);
        if (!only_ram_is_writable(b))
            return "a writable page is not RAM";
        if (!mapping_follows_from_regs(b))
            return "map_banks gives another mapping than the writes did";
        fault = fields_hold_regs(b);
    }
    return fault;
}

TEST(every_submapper_takes_random_traffic)
{
    check_all(takes_traffic, usual, SUBMAPPERS);
}

TEST(any_size_takes_random_traffic)
{
    check_all(takes_traffic, (bench_spec){.prg = 2, .chr = 1}, SUBMAPPERS);
    check_all(takes_traffic, (bench_spec){.prg = 2, .prg_nvram = 1, .chr_ram = 1}, 2);
    check_all(takes_traffic, (bench_spec){.prg = 86, .chr = 37, .prg_ram = 10, .chr_ram = 3}, 4);
    check_all(takes_traffic, (bench_spec){.prg = 48, .prg_nvram = 8, .ines = true}, 1);
    check_all(takes_traffic, (bench_spec){.prg = 32, .mirroring = DC_MIRROR_FOUR_SCREEN}, 1);
    check_all(takes_traffic, (bench_spec){.prg = 4096, .chr = 2048, .prg_ram = 128, .chr_ram = 512},
              1);
}

static const char *takes_any_state(bench_spec spec)
{
    traffic t = traffic_for(spec);
    dc_board *b = bench_open(spec);
    for (int round = 0; round < 4; round++) {
        traffic_scramble(&t, b->type->fields, b->regs);
        dc_slot_remap(b);
        traffic_run(&t, b, STEPS / 8);
        if (b->type->cycles_to_irq && !b->type->cycles_to_irq(b))
            return "after a strange state, it predicts an IRQ in no time";
        if (!only_ram_is_writable(b))
            return "after a strange state, a writable page is not RAM";
    }
    return NULL;
}

TEST(any_state_that_loads_is_safe)
{
    check_all(takes_any_state, usual, 4);
}

static uint32_t digest_of_traffic(bench_spec spec, bool split)
{
    traffic t = traffic_for(spec);
    t.split = split;
    dc_board *b = bench_open(spec);
    traffic_run(&t, b, 2 * STEPS);
    return dc_crc32(t.answers, b->regs, b->type->regs_size);
}

static const char *ignores_cuts(bench_spec spec)
{
    bool same = digest_of_traffic(spec, false) == digest_of_traffic(spec, true);
    return same ? NULL : "its state depends on how time or edges are batched";
}

TEST(batches_change_nothing)
{
    check_all(ignores_cuts, usual, 4);
}

/* ---- In a console ---- */

/* Consoles are slow to open, so a run tries one form of each board. Seeds go through the rest. */
static void check_consoles(board_check *check, bench_spec spec)
{
    spec.submapper = (int)(seed / 2 % SUBMAPPERS);
    spec.chr = seed % 2 ? 0 : spec.chr;
    check_all(check, spec, 1);
}

/* The work RAM has a battery when the spec has any that does. */
static dc_bytes generate(bench_spec spec)
{
    dc_bytes image = program_generate((program_spec){.seed = seed_for(spec),
                                                     .mapper = spec.mapper,
                                                     .submapper = spec.submapper,
                                                     .prg = spec.prg,
                                                     .chr = spec.chr,
                                                     .prg_ram = spec.prg_ram + spec.prg_nvram});
    if (spec.prg_nvram) {
        uint8_t *header = (uint8_t *)image.data;
        header[6] |= 2;
        header[10] <<= 4;
    }
    return image;
}

static dc_console *open_console(bench_spec spec)
{
    dc_bytes image = generate(spec);
    dc_console *console = dc_open(image.data, image.size, NULL, NULL);
    free((void *)image.data);
    assert_non_null(console);
    return console;
}

static uint8_t *state_of(const dc_console *console)
{
    uint8_t *state = malloc(dc_state_size(console));
    assert_true(state && dc_save_state(console, state, dc_state_size(console)));
    return state;
}

static bool go_on_alike(dc_console *first, dc_console *second)
{
    dc_run_frame(first);
    dc_run_frame(second);
    uint8_t *state = state_of(first), *other = state_of(second);
    bool alike = !memcmp(state, other, dc_state_size(first));
    free(state);
    free(other);
    return alike;
}

static const char *resumes_in_a_fresh_console(bench_spec spec)
{
    dc_console *played = open_console(spec), *fresh = open_console(spec);
    dc_run_frame(played);
    dc_run_frame(played);
    uint8_t *state = state_of(played);
    const char *fault = NULL;
    if (!dc_load_state(fresh, state, dc_state_size(played), NULL))
        fault = "its own state is refused";
    else if (memcmp(played->board.storage.data, fresh->board.storage.data,
                    played->board.storage.size) != 0)
        fault = "a state does not restore all its registers and memory";
    else if (!go_on_alike(played, fresh))
        fault = "it goes on differently after a load";
    free(state);
    dc_close(played);
    dc_close(fresh);
    return fault;
}

TEST(a_state_resumes_in_a_fresh_console)
{
    check_consoles(resumes_in_a_fresh_console, usual);
}

static const char *agrees_with_the_stepper(bench_spec spec)
{
    /* A board that neither counts nor watches has less to get wrong, and gets less time. */
    const dc_board *b = bench_open(spec);
    unsigned long length = b->type->run || b->watch ? frames : (frames + 2) / 3;
    dc_bytes image = generate(spec);
    const char *difference = program_compare(image, NULL, seed_for(spec), (int)length);
    free((void *)image.data);
    return difference;
}

TEST(shortcuts_agree_with_the_stepper)
{
    check_consoles(agrees_with_the_stepper, usual);
}

static bool answer_alike(dc_console *first, dc_console *second, traffic t)
{
    traffic twin = t;
    traffic_run(&t, &first->board, STEPS);
    traffic_run(&twin, &second->board, STEPS);
    dc_block save = first->board.save;
    return t.answers == twin.answers &&
           (!save.size || !memcmp(save.data, second->board.save.data, save.size));
}

/* Random traffic does not open a flash chip or an EEPROM, so their memory is written directly;
 * their own tests take the long way. */
static const char *keeps_its_save(bench_spec spec)
{
    traffic t = traffic_for(spec);
    dc_console *played = open_console(spec), *reopened = open_console(spec);
    size_t size = 0, reopened_size = 0;
    uint8_t *save = dc_memory(played, DC_MEMORY_SAVE, &size);
    uint8_t *reopened_save = dc_memory(reopened, DC_MEMORY_SAVE, &reopened_size);
    const char *fault = NULL;
    if (size) {
        for (size_t i = 0; i < size; i++)
            save[i] = (uint8_t)traffic_random(&t);
        traffic_run(&t, &played->board, STEPS);
        memcpy(reopened_save, save, size);
        dc_power_cycle(played);
        if (memcmp(reopened_save, save, size) != 0)
            fault = "a power cycle changes the save";
        else if (!answer_alike(played, reopened, t))
            fault = "something outlives power-off that is not in the save";
    }
    dc_close(played);
    dc_close(reopened);
    return fault;
}

TEST(a_save_is_all_that_outlives_power_off)
{
    check_consoles(keeps_its_save, (bench_spec){.prg = 32, .chr = 8, .prg_nvram = 8});
}

int main(int argc, char **argv)
{
    if (argc > 1)
        seed = strtoul(argv[1], NULL, 10);
    if (argc > 2)
        frames = strtoul(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_number_is_listed_once_and_described),
        cmocka_unit_test(every_submapper_takes_random_traffic),
        cmocka_unit_test(any_size_takes_random_traffic),
        cmocka_unit_test(any_state_that_loads_is_safe),
        cmocka_unit_test(batches_change_nothing),
        cmocka_unit_test(a_state_resumes_in_a_fresh_console),
        cmocka_unit_test(shortcuts_agree_with_the_stepper),
        cmocka_unit_test(a_save_is_all_that_outlives_power_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
