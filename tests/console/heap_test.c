/* How much a console allocates, and when. The linker sends the library's calls here. */
#include "base/cartridge.h"
#include "console/support/puppet.h"
#include "support/program.h"
#include "support/roms.h"

#include <stdlib.h>

#ifdef __linux__
#include <malloc.h>

enum { MIB = 1 << 20 };

/* Compilers take it that malloc changes no variable. */
static volatile size_t calls, held;

static void *note(void *allocation)
{
    calls++;
    held += malloc_usable_size(allocation);
    return allocation;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *allocation, size_t size);
void __real_free(void *allocation);

void *__wrap_malloc(size_t size)
{
    return note(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return note(__real_calloc(count, size));
}

void *__wrap_realloc(void *allocation, size_t size)
{
    held -= malloc_usable_size(allocation);
    return note(__real_realloc(allocation, size));
}

void __wrap_free(void *allocation)
{
    held -= malloc_usable_size(allocation);
    __real_free(allocation);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static void use(dc_console *console, uint8_t *room, int frames)
{
    dc_enable_scopes(console, true);
    dc_set_sample_rate(console, DC_MAX_SAMPLE_RATE);
    assert_true(dc_add_cheat(console, "GOSSIP", NULL));
    run_frames(console, frames);
    assert_true(dc_save_state(console, room, MIB));
    assert_true(dc_load_state(console, room, MIB, NULL));
    assert_true(dc_snapshot_size(console) <= MIB);
    dc_snapshot(console, room);
    dc_restore(console, room);
    dc_reset(console);
    dc_power_cycle(console);
}

/* Returns the heap that the console holds beside its image. */
static size_t check_heap(dc_bytes image, int frames)
{
    static uint8_t room[MIB];
    size_t before = held;
    dc_console *console = open_image(image, NULL);
    size_t beside_image = held - before - image.size, calls_to_open = calls;
    if (beside_image >= MIB)
        fail_msg("mapper %d holds %zu bytes", dc_game_info(console)->mapper, beside_image);
    use(console, room, frames);
    assert_int_equal(calls, calls_to_open);
    dc_close(console);
    assert_int_equal(held, before);
    return beside_image;
}

TEST(each_kind_of_game_needs_under_a_mebibyte_and_nothing_once_open)
{
    print_message("the demo: %zu bytes\n", check_heap(dc_demo_image(), 60));
    check_heap(rom_image("stress/mmc5.nes"), 30);
    check_heap(rom_image("disk/two_sides.fds"), 200);
    check_heap(rom_image("sound/counting.nsf"), 30);

    /* With the battery bit, UNROM 512 keeps a second, writable copy of its ROM. */
    dc_bytes flash = program_generate((program_spec){.mapper = 30, .prg = 512, .chr_ram = 32});
    ((uint8_t *)flash.data)[6] |= 2;
    print_message("512 KiB of flash: %zu bytes\n", check_heap(flash, 1));
    free((void *)flash.data);
}

TEST(so_does_every_board)
{
    size_t most = 0;
    for (size_t i = 0; dc_board_at(i); i++) {
        if (dc_board_at(i)->mapper == DC_MAPPER_FDS)
            continue;
        dc_bytes image = program_generate(
            (program_spec){.mapper = dc_board_at(i)->mapper, .prg = 128, .chr = 64, .prg_ram = 8});
        size_t size = check_heap(image, 1);
        most = size > most ? size : most;
        free((void *)image.data);
    }
    print_message("the most: %zu bytes\n", most);
}

TEST(a_game_that_does_not_open_leaves_nothing)
{
    dc_bytes image = puppet_image();
    size_t before = held;
    assert_null(
        dc_open(image.data, image.size, CONFIG(.override_mapper = true, .mapper = 4000), NULL));
    assert_null(dc_open(image.data, 100, NULL, NULL));
    assert_int_equal(held, before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_game_needs_under_a_mebibyte_and_nothing_once_open),
        cmocka_unit_test(so_does_every_board),
        cmocka_unit_test(a_game_that_does_not_open_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
#else
int main(void)
{
    print_message("skipped: this needs a linker with --wrap\n");
    return 0;
}
#endif
