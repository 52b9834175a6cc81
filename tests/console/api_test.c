/* The promises of dotclock.h: opening, power, memory, cheats and debugging. */
#include "base/field.h"
#include "console/support/puppet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void assert_config_refused(const dc_config *config, const char *cause)
{
    dc_bytes image = puppet_image();
    dc_error error;
    assert_null(dc_open(image.data, image.size, config, NULL));
    assert_null(dc_inspect(image.data, image.size, config, NULL));
    assert_null(dc_open(image.data, image.size, config, &error));
    assert_int_equal(error.status, DC_ERROR_ARGUMENT);
    assert_non_null(strstr(error.message, cause));
}

TEST(a_bad_configuration_is_refused)
{
    assert_config_refused(&(dc_config){0}, "DC_CONFIG_INIT");
    assert_config_refused(&(dc_config){.size = offsetof(dc_config, speech_track_count)},
                          "DC_CONFIG_INIT");
    assert_config_refused(CONFIG(.sample_rate = DC_MIN_SAMPLE_RATE - 1), "sample rate");
    assert_config_refused(CONFIG(.sample_rate = DC_MAX_SAMPLE_RATE + 1), "sample rate");
    assert_config_refused(CONFIG(.region = DC_REGION_DENDY + 1), "out of range");
    assert_config_refused(CONFIG(.filter = DC_FILTER_FAMICOM + 1), "out of range");
    assert_config_refused(CONFIG(.mirroring = DC_MIRROR_FOUR_SCREEN + 1), "out of range");
    assert_config_refused(CONFIG(.ppu_model = DC_PPU_2C05_5 + 1), "out of range");
    assert_config_refused(CONFIG(.vs_type = 17), "out of range");
}

TEST(a_later_releases_configuration_is_read_as_far_as_it_is_known)
{
    struct {
        dc_config known;
        uint64_t later;
    } config = {{.size = sizeof config, .region = DC_REGION_PAL}, UINT64_MAX};
    dc_console *console = open_puppet(&config.known);
    assert_int_equal(dc_game_info(console)->region, DC_REGION_PAL);
    dc_close(console);
}

TEST(no_image_is_an_error_and_no_console_closes)
{
    dc_error error;
    assert_null(dc_open(NULL, 0, NULL, &error));
    assert_int_equal(error.status, DC_ERROR_FORMAT);
    dc_close(NULL);
    assert_string_equal(dc_version(), DC_VERSION);
}

TEST(the_image_is_copied)
{
    dc_bytes image = puppet_image();
    dc_console *console = open_image(image, NULL);
    memset((uint8_t *)image.data + 16, 0, image.size - 16);
    assert_int_equal(dc_peek(console, 0x8000), PUPPET_FILL);
    dc_close(console);
}

TEST(each_region_has_its_frame_rate_and_length)
{
    static const struct {
        dc_region region;
        double hertz, cycles;
    } regions[] = {{DC_REGION_NTSC, 60.0988, 29780.5},
                   {DC_REGION_PAL, 50.0070, 33247.5},
                   {DC_REGION_DENDY, 50.0070, 35464}};
    for (size_t i = 0; i < DC_COUNT(regions); i++) {
        dc_console *console = open_puppet(CONFIG(.region = regions[i].region));
        assert_float_equal(dc_frame_rate(console), regions[i].hertz, 0.0001);
        puppet_write(console, "2001=08");
        uint64_t start = next_instruction(console).cycle;
        run_frames(console, 99);
        assert_float_equal(next_instruction(console).cycle - start, 100 * regions[i].cycles, 3);
        dc_close(console);
    }
}

/* ---- Power ---- */

static const dc_memory_kind volatile_memories[] = {
    DC_MEMORY_RAM, DC_MEMORY_CHR_RAM, DC_MEMORY_NAMETABLES, DC_MEMORY_OAM, DC_MEMORY_PALETTE};

static uint8_t bits_in(dc_console *console, dc_memory_kind kind)
{
    size_t size;
    uint8_t bits = 0;
    const uint8_t *memory = dc_memory(console, kind, &size);
    while (size--)
        bits |= memory[size];
    return bits;
}

TEST(memory_powers_on_as_zeros_or_as_the_seeds_noise)
{
    dc_console *plain = open_image(puppet_image(), NULL);
    dc_console *seeded = open_image(puppet_image(), CONFIG(.ram_seed = 1));
    dc_console *alike = open_image(puppet_image(), CONFIG(.ram_seed = 1));
    dc_console *other = open_image(puppet_image(), CONFIG(.ram_seed = 2));
    assert_same_state(seeded, alike);
    for (size_t i = 0; i < DC_COUNT(volatile_memories); i++) {
        dc_memory_kind kind = volatile_memories[i];
        if (kind != DC_MEMORY_PALETTE)
            assert_int_equal(bits_in(plain, kind), 0);
        assert_int_equal(bits_in(seeded, kind), kind == DC_MEMORY_PALETTE ? 0x3F : 0xFF);
        assert_memory_not_equal(dc_memory(seeded, kind, NULL), dc_memory(other, kind, NULL), 32);
    }
    assert_int_equal(bits_in(seeded, DC_MEMORY_SAVE), 0);
    /* Without a seed, the palette is the one that Shay Green recorded. */
    assert_memory_equal(dc_memory(plain, DC_MEMORY_PALETTE, NULL),
                        "\x09\x01\x00\x01\x00\x02\x02\x0D\x08\x10\x08\x24\x00\x00\x04\x2C"
                        "\x09\x01\x34\x03\x00\x04\x00\x14\x08\x3A\x00\x02\x00\x20\x2C\x08",
                        32);
    dc_close(plain);
    dc_close(seeded);
    dc_close(alike);
    dc_close(other);
}

TEST(a_power_cycle_keeps_only_the_save)
{
    const dc_config *config = CONFIG(.ram_seed = 5);
    dc_console *used = open_image(dc_demo_image(), config);
    dc_console *fresh = open_image(dc_demo_image(), config);
    run_frames(used, 40);
    size_t size;
    uint8_t *save = dc_memory(used, DC_MEMORY_SAVE, &size);
    save[size - 1] = 0x77;
    memcpy(dc_memory(fresh, DC_MEMORY_SAVE, NULL), save, size);
    dc_reset(used);
    dc_jump(used, 0x0400);

    dc_power_cycle(used);
    assert_int_equal(dc_frame_count(used), 0);
    assert_same_state(used, fresh);
    run_frames(used, 10);
    run_frames(fresh, 10);
    assert_same_state(used, fresh);
    dc_close(used);
    dc_close(fresh);
}

TEST(reset_keeps_memory_and_registers_but_silences_the_apu)
{
    dc_console *console = open_puppet(NULL);
    puppet_write(console, "4015=01 4000=BF 4003=08 0300=5A");
    assert_int_equal(puppet_read(console, 0x4015) & 0x1F, 1);
    dc_cpu_status before = next_instruction(console);
    dc_reset(console);
    dc_cpu_status after = next_instruction(console);
    assert_int_equal(after.pc, PUPPET_START);
    assert_int_equal(after.a, before.a);
    assert_int_equal(after.s, before.s - 3);
    assert_true(after.cycle > before.cycle);
    assert_int_equal(dc_peek(console, PUPPET_STARTS), 2);
    assert_int_equal(dc_peek(console, 0x0300), 0x5A);
    assert_int_equal(puppet_read(console, 0x4015) & 0x1F, 0);
    dc_close(console);
}

TEST(a_jam_lasts_until_reset_and_frames_still_end)
{
    static const uint8_t jams[] = {0x02, 0x12, 0x22, 0x32, 0x42, 0x52,
                                   0x62, 0x72, 0x92, 0xB2, 0xD2, 0xF2};
    dc_console *console = open_puppet(NULL);
    for (size_t i = 0; i < sizeof jams; i++) {
        /* Turns the NMI on, jams, and would then count a start. */
        const uint8_t code[] = {0xA9, 0x80, 0x8D, 0x00, 0x20, jams[i], 0xE6, PUPPET_STARTS};
        uint64_t frames = dc_frame_count(console);
        assert_false(dc_jammed(console));
        assert_int_equal(dc_peek(console, PUPPET_STARTS), 1 + i);
        puppet_run(console, code, sizeof code);
        run_frames(console, 2);
        assert_true(dc_jammed(console));
        assert_int_equal(dc_frame_count(console), frames + 3);
        dc_reset(console);
        run_frames(console, 2);
    }
    dc_close(console);
}

/* ---- Memory ---- */

TEST(each_memory_is_live_and_stays_put)
{
    static const struct {
        dc_memory_kind kind;
        size_t size;
        const char *writes;
    } memories[] = {
        {DC_MEMORY_RAM, 0x800, "1801=%X"},
        {DC_MEMORY_SAVE, 0x2000, "6001=%X"},
        {DC_MEMORY_PRG_RAM, 0x2000, "6001=%X"},
        {DC_MEMORY_CHR_RAM, 0x2000, "2006=00 2006=01 2007=%X"},
        {DC_MEMORY_NAMETABLES, 0x800, "2006=28 2006=01 2007=%X"},
        {DC_MEMORY_OAM, 0x100, "2003=01 2004=%X"},
        {DC_MEMORY_PALETTE, 0x20, "2006=3F 2006=01 2007=%X"},
    };
    dc_console *console = open_puppet(NULL);
    for (unsigned i = 0; i < DC_COUNT(memories); i++) {
        size_t size;
        const uint8_t *memory = dc_memory(console, memories[i].kind, &size);
        assert_int_equal(size, memories[i].size);
        puppet_write(console, memories[i].writes, 0x21 + i);
        assert_int_equal(memory[1], 0x21 + i);
        dc_power_cycle(console);
        run_frames(console, 2);
        assert_ptr_equal(dc_memory(console, memories[i].kind, NULL), memory);
    }
    dc_memory(console, DC_MEMORY_SAVE, NULL)[0x123] = 0x45;
    assert_int_equal(puppet_read(console, 0x6123), 0x45);
    dc_close(console);
}

TEST(memory_depends_on_the_cartridge)
{
    dc_console *console = open_image(dc_demo_image(), CONFIG(.mirroring = DC_MIRROR_FOUR_SCREEN));
    size_t size = 1;
    assert_null(dc_memory(console, DC_MEMORY_CHR_RAM, &size));
    assert_int_equal(size, 0);
    assert_null(dc_memory(console, (dc_memory_kind)99, &size));
    assert_non_null(dc_memory(console, DC_MEMORY_NAMETABLES, &size));
    assert_int_equal(size, 0x1000);
    dc_close(console);
}

TEST(peeking_changes_nothing_and_registers_read_as_zero)
{
    dc_console *console = open_puppet(NULL);
    puppet_write(console, "0123=45 7FFF=67 2003=FF");
    uint8_t *before = state_of(console);
    for (unsigned address = 0x2000; address < 0x6000; address++)
        assert_int_equal(dc_peek(console, (uint16_t)address), 0);
    assert_int_equal(dc_peek(console, 0x1923), 0x45);
    assert_int_equal(dc_peek(console, 0x7FFF), 0x67);
    assert_int_equal(dc_peek(console, 0xFFFD), PUPPET_START >> 8);
    assert_state_is(console, before);
    free(before);
    dc_close(console);
}

/* ---- Cheats ---- */

static void set_cheat(dc_console *console, const char *code)
{
    dc_clear_cheats(console);
    assert_true(dc_add_cheat(console, code, NULL));
}

/* The first two are the worked examples of the code format's description. */
TEST(game_genie_codes_are_decoded)
{
    static const struct {
        const char *code;
        uint16_t address;
        uint8_t compare, value;
    } codes[] = {
        {"GOSSIP", 0xD1DD, 0x55, 0x14},       {"ZEXPYGLA", 0x94A7, 0x03, 0x02},
        {" sxi-opo\r\n", 0x91D9, 0xCE, 0xAD}, {"AAEAAAAA", 0x8000, 0x00, 0x00},
        {"NNNNNYNN", 0xFFFF, 0xF7, 0xFF},     {"PAEAAEZG", 0x8000, 0x4A, 0x01},
    };
    for (size_t i = 0; i < DC_COUNT(codes); i++) {
        dc_bytes image = puppet_image();
        ((uint8_t *)image.data)[16 + codes[i].address - 0x8000] = codes[i].compare;
        dc_console *console = open_image(image, NULL);
        set_cheat(console, codes[i].code);
        assert_int_equal(puppet_read(console, codes[i].address), codes[i].value);
        assert_int_equal(puppet_read(console, codes[i].address ^ 0x10), PUPPET_FILL);
        dc_clear_cheats(console);
        assert_int_equal(puppet_read(console, codes[i].address), codes[i].compare);
        dc_close(console);
    }
}

TEST(a_compare_value_must_match)
{
    dc_console *console = open_puppet(NULL);
    set_cheat(console, "ZEXPYGLA");
    assert_int_equal(puppet_read(console, 0x94A7), PUPPET_FILL);

    set_cheat(console, "6000?01:aa");
    assert_true(dc_add_cheat(console, "$6000?02:$BB", NULL));
    for (int held = 0; held < 4; held++) {
        puppet_write(console, "6000=%X", held);
        assert_int_equal(puppet_read(console, 0x6000), ((int[]){0, 0xAA, 0xBB, 3})[held]);
    }
    dc_close(console);
}

TEST(a_cheat_on_ram_covers_its_mirrors_and_leaves_it_alone)
{
    for (int reference = 0; reference < 2; reference++) {
        dc_console *console = open_puppet(CONFIG(.reference = reference));
        set_cheat(console, "875:9");
        puppet_write(console, "0075=01");
        for (uint16_t address = 0x75; address < 0x2000; address += 0x800)
            assert_int_equal(puppet_read(console, address), 9);
        assert_int_equal(puppet_read(console, 0x175), 0);
        assert_int_equal(dc_memory(console, DC_MEMORY_RAM, NULL)[0x75], 1);

        puppet_write(console, "2003=00 4014=00");
        assert_int_equal(dc_memory(console, DC_MEMORY_OAM, NULL)[0x75], 9);
        dc_close(console);
    }
}

TEST(cheats_outlast_states_and_power_cycles)
{
    dc_console *console = open_puppet(NULL);
    uint8_t *before = state_of(console);
    set_cheat(console, "8000:42");
    assert_state_is(console, before);
    assert_true(dc_load_state(console, before, dc_state_size(console), NULL));
    dc_power_cycle(console);
    assert_int_equal(puppet_read(console, 0x8000), 0x42);
    free(before);
    dc_close(console);
}

TEST(bad_codes_and_too_many_are_refused)
{
    static const char *const bad[] = {
        "",    "GOSSI",    "GOSSIPS", "GOSSIB",   "12345:00", "0075:100",  "0075:",
        ":09", "0075?:09", "0075",    "75?123:4", "0075:09X", "GOS\nSIPS", "GOSSIPGOSSIPGOSSIP"};
    dc_console *console = open_puppet(NULL);
    dc_error error;
    for (size_t i = 0; i < DC_COUNT(bad); i++) {
        assert_false(dc_add_cheat(console, bad[i], &error));
        assert_int_equal(error.status, DC_ERROR_FORMAT);
        assert_null(strchr(error.message, '\n'));
    }
    for (int i = 0; i <= DC_MAX_CHEATS; i++) {
        char code[16];
        snprintf(code, sizeof code, "%X:%X", 0x8000 + i, i);
        assert_int_equal(dc_add_cheat(console, code, &error), i < DC_MAX_CHEATS);
    }
    assert_int_equal(error.status, DC_ERROR_ARGUMENT);
    assert_int_equal(puppet_read(console, 0x8000 + DC_MAX_CHEATS - 1), DC_MAX_CHEATS - 1);
    dc_close(console);
}

/* ---- Debugging ---- */

typedef struct {
    size_t count;
    dc_cpu_status first[3];
} trace_log;

static void log_instruction(void *user, const dc_console *console, const dc_cpu_status *cpu)
{
    (void)console;
    trace_log *log = user;
    if (log->count < DC_COUNT(log->first))
        log->first[log->count] = *cpu;
    log->count++;
}

TEST(a_trace_sees_every_instruction_and_changes_nothing)
{
    dc_console *traced = open_image(puppet_image(), NULL), *plain = open_puppet(NULL);
    trace_log log = {0};
    dc_set_trace(traced, log_instruction, &log);
    run_frames(traced, 2);
    assert_same_state(traced, plain);

    /* The reset takes 7 cycles, the INC 5, and each JMP 3. */
    const dc_cpu_status *cpu = log.first;
    assert_true(cpu[0].pc == PUPPET_START && cpu[0].s == 0xFD && cpu[0].p == 0x24);
    assert_true(cpu[0].cycle == 7 && cpu[0].line == 0 && cpu[0].dot == 21);
    assert_true(cpu[1].pc == PUPPET_IDLE && cpu[1].cycle == 12 && cpu[1].dot == 36);
    assert_true(cpu[2].pc == PUPPET_IDLE && cpu[2].cycle == 15);
    size_t count = log.count;
    assert_int_equal(next_instruction(traced).cycle, 12 + 3 * (count - 1));
    dc_run_frame(traced);
    assert_int_equal(log.count, count);
    dc_close(traced);
    dc_close(plain);
}

TEST(a_jump_at_power_on_follows_the_reset_sequence)
{
    dc_console *console = open_image(puppet_image(), NULL);
    dc_jump(console, PUPPET_IDLE);
    dc_cpu_status cpu = next_instruction(console);
    assert_true(cpu.pc == PUPPET_IDLE && cpu.s == 0xFD && cpu.cycle == 7);
    assert_int_equal(dc_peek(console, PUPPET_STARTS), 0);
    dc_close(console);
}

TEST(a_state_holds_a_jump_and_a_reset_undoes_one)
{
    dc_console *console = open_puppet(NULL);
    dc_jump(console, PUPPET_START);
    uint8_t *jumped = state_of(console);
    assert_true(dc_load_state(console, jumped, dc_state_size(console), NULL));
    assert_int_equal(next_instruction(console).pc, PUPPET_START);

    dc_jump(console, PUPPET_IDLE);
    dc_reset(console);
    assert_int_equal(next_instruction(console).pc, PUPPET_START);
    free(jumped);
    dc_close(console);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_configuration_is_refused),
        cmocka_unit_test(a_later_releases_configuration_is_read_as_far_as_it_is_known),
        cmocka_unit_test(no_image_is_an_error_and_no_console_closes),
        cmocka_unit_test(the_image_is_copied),
        cmocka_unit_test(each_region_has_its_frame_rate_and_length),
        cmocka_unit_test(memory_powers_on_as_zeros_or_as_the_seeds_noise),
        cmocka_unit_test(a_power_cycle_keeps_only_the_save),
        cmocka_unit_test(reset_keeps_memory_and_registers_but_silences_the_apu),
        cmocka_unit_test(a_jam_lasts_until_reset_and_frames_still_end),
        cmocka_unit_test(each_memory_is_live_and_stays_put),
        cmocka_unit_test(memory_depends_on_the_cartridge),
        cmocka_unit_test(peeking_changes_nothing_and_registers_read_as_zero),
        cmocka_unit_test(game_genie_codes_are_decoded),
        cmocka_unit_test(a_compare_value_must_match),
        cmocka_unit_test(a_cheat_on_ram_covers_its_mirrors_and_leaves_it_alone),
        cmocka_unit_test(cheats_outlast_states_and_power_cycles),
        cmocka_unit_test(bad_codes_and_too_many_are_refused),
        cmocka_unit_test(a_trace_sees_every_instruction_and_changes_nothing),
        cmocka_unit_test(a_jump_at_power_on_follows_the_reset_sequence),
        cmocka_unit_test(a_state_holds_a_jump_and_a_reset_undoes_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
