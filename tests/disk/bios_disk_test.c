/* The BIOS's 13 disk routines, and each of their errors. */
#include <string.h>

#include "console/console.h"
#include "support/machine.h"

enum {
    LOAD_FILES = 0xE1F8,
    APPEND_FILE = 0xE237,
    WRITE_FILE = 0xE239,
    CHECK_FILE_COUNT = 0xE2B7,
    ADJUST_FILE_COUNT = 0xE2BB,
    SET_FILE_COUNT_1 = 0xE301,
    SET_FILE_COUNT = 0xE305,
    GET_DISK_INFO = 0xE32A,
    CHECK_DISK_HEADER = 0xE445,
    GET_NUM_FILES = 0xE484,
    SET_NUM_FILES = 0xE492,
    FILE_MATCH_TEST = 0xE4A0,
    SKIP_FILES = 0xE4DA
};
enum { ID = 0x7000, LIST = 0x7010, SOURCE = 0x7100, FILES = BOOT_FILES + 3 };

#define DISK_CHANGES "A X Y 00-0F FA FE"

static void boot_built(void)
{
    machine_boot();
    ram_set(0x10, pattern(1, 0xE0));
    ram_set(ID, BYTES(DISK_ID(0)));
    *ram_at(0x101) = 0xC0;
}

static int boot(void **state)
{
    (void)state;
    image_begin_bootable(3);
    image_file(0x10, 0x80F0, TO_RAM, pattern(0x10, 300));
    image_file(0x20, 0x9000, TO_RAM, pattern(0x20, 5));
    image_file(0x30, 0x0100, TO_VRAM, pattern(0x30, 32));
    image_file(0x40, 0xA000, TO_RAM, pattern(0x40, 7)); /* hidden */
    boot_built();
    return 0;
}

static call_result finish(void)
{
    call_result result = call_finish();
    assert_int_equal(!(result.p & FLAG_Z), result.a != 0);
    assert_false(result.p & FLAG_I);
    assert_false(dc_disk_busy(machine));
    return result;
}

static void begin_load(dc_bytes list)
{
    ram_set(LIST, list);
    call_begin((bios_call){LOAD_FILES, .after = BYTES(WORD(ID), WORD(LIST)),
                           .changes = DISK_CHANGES " 200-7FF"});
}

static call_result load(dc_bytes list)
{
    begin_load(list);
    return finish();
}

static int load_error(void)
{
    return load(BYTES(0x10, 0xFF)).a;
}

/* File $50, which loads at $B000. */
static void begin_write(uint16_t routine, int position, unsigned size, unsigned source, int type)
{
    ram_set(LIST, BYTES(0x50, 'S', 'A', 'V', 'E', 'D', 'A', 'T', 'A', WORD(0xB000), WORD(size), 0,
                        WORD(source), type));
    call_begin((bios_call){routine, .a = (uint8_t)position, .after = BYTES(WORD(ID), WORD(LIST)),
                           .changes = DISK_CHANGES});
}

static int write_error(uint16_t routine, int position, unsigned size)
{
    begin_write(routine, position, size, SOURCE, TO_RAM);
    return finish().a;
}

static int count_error(uint16_t routine, int a)
{
    call_begin(
        (bios_call){routine, .a = (uint8_t)a, .after = BYTES(WORD(ID)), .changes = DISK_CHANGES});
    return finish().a;
}

static int file_count(void)
{
    assert_int_equal(count_error(GET_DISK_INFO, 0), 0);
    return *ram_at(ID + 10);
}

TEST(load_files_picks_by_id)
{
    assert_int_equal(*ram_at(0x80F0) | *ram_at(0x9000), 0);
    *ram_at(0xFA) = 0x26; /* vertical mirroring */
    CALL(0xE16B);         /* the picture is on */
    call_result result = load(BYTES(0x30, 0x77, 0x40, 0x10, 0xFF, 0x20));
    assert_int_equal(result.a, 0);
    assert_int_equal(result.y, 2);
    assert_bytes(ram_at(0x80F0), pattern(0x10, 300));
    assert_bytes(memory_of(DC_MEMORY_CHR_RAM) + 0x100, pattern(0x30, 32));
    assert_int_equal(*ram_at(0x80F0 + 300) | *ram_at(0x9000) | *ram_at(0xA000), 0);
    assert_int_equal(*ram_at(0xFA), 0x26);
}

TEST(a_list_has_twenty_ids_and_an_empty_one_means_boot_files)
{
    memset(ram_at(LIST), 0x77, 19);
    ram_set(LIST + 19, BYTES(0x20, 0x10));
    assert_int_equal(load(BYTES(0x77)).y, 1);
    assert_bytes(ram_at(0x9000), pattern(0x20, 5));
    *ram_at(0xDFF6) = 0x55;
    assert_int_equal(load(BYTES(0xFF)).y, BOOT_FILES);
    assert_int_equal(*ram_at(0xDFF6), 0x00);
}

TEST(loads_into_low_memory_are_discarded)
{
    static const unsigned addresses[] = {0x0020, 0x01FF, 0x0200, 0x07F0, 0x0A10, 0x1420, 0x1C30};
    image_begin_bootable(9);
    for (int i = 0; i < 7; i++)
        image_file(0x10, addresses[i], TO_RAM, BYTES(0xA0 + i));
    image_file(0x10, 0xFFFF, TO_RAM, pattern(5, 0x300));
    image_file(0x10, 0x8000, TO_RAM, pattern(0, 0));
    boot_built();
    assert_int_equal(load(BYTES(0x10, 0xFF)).y, 9);
    assert_int_equal(*ram_at(0x200) << 16 | *ram_at(0x7F0) << 8 | *ram_at(0x420), 0xA2A3A5);
    assert_int_equal(*ram_at(0x210) | *ram_at(0x430) | *ram_at(0x8000), 0);
}

TEST(append_file_adds_a_file)
{
    ram_set(SOURCE, pattern(7, 700));
    assert_int_equal(write_error(APPEND_FILE, 0, 700), 0);
    assert_int_equal(file_count(), FILES + 1);
    assert_memory_equal(ram_at(ID + 11 + 9 * FILES), "\x50SAVEDATA", 9);
    assert_int_equal(load(BYTES(0x50, 0x20, 0xFF)).y, 2);
    assert_bytes(ram_at(0xB000), pattern(7, 700));
}

TEST(write_file_hides_the_files_after_it)
{
    for (int round = 0; round < 3; round++) {
        unsigned size = 400 - 150 * round;
        memcpy(memory_of(DC_MEMORY_CHR_RAM) + 0x4F0, pattern(round, size).data, size);
        begin_write(WRITE_FILE, 3, size, 0x4F0, TO_VRAM);
        assert_int_equal(finish().a, 0);
        assert_int_equal(load(BYTES(0x50, 0x30, 0x20, 0xFF)).y, 1);
        assert_bytes(ram_at(0xB000), pattern(round, size));
    }
    assert_int_equal(file_count(), 4);
}

TEST(file_counts)
{
    assert_int_equal(count_error(SET_FILE_COUNT, FILES + 1), 0);
    assert_int_equal(load(BYTES(0x40, 0xFF)).y, 1);
    assert_int_equal(count_error(ADJUST_FILE_COUNT, 2), 0);
    assert_int_equal(file_count(), FILES - 1);
    assert_int_equal(count_error(CHECK_FILE_COUNT, 3), 0);
    assert_int_equal(file_count(), 3);
    assert_int_equal(count_error(CHECK_FILE_COUNT, 4), 0x31);
    assert_int_equal(count_error(ADJUST_FILE_COUNT, 4), 0x31);
    assert_int_equal(count_error(ADJUST_FILE_COUNT, 3), 0);
    assert_int_equal(file_count(), 0);
    assert_int_equal(count_error(SET_FILE_COUNT_1, 1), 0);
    assert_int_equal(file_count(), 2);
}

TEST(get_disk_info)
{
    enum { INFO = 0x7FE0, USED = 25 + 10 + 300 + 5 + 32 + FILES * 261 };
    assert_int_equal(CALL(GET_DISK_INFO, .after = BYTES(WORD(INFO)), .changes = DISK_CHANGES).a, 0);
    assert_bytes(ram_at(INFO), BYTES(DISK_ID(0), FILES));
    assert_memory_equal(ram_at(INFO + 11),
                        "\0FILE0000\017FILE0015\020FILE0016\040FILE0032\060FILE0048", 9 * FILES);
    assert_bytes(ram_at(INFO + 11 + 9 * FILES), BYTES(USED >> 8, USED & 0xFF, 0));
    assert_int_equal(*ram_at(0x80F0), 0);
}

/* The disk keeps moving, so these go in one piece of code. */
TEST(the_low_level_routines_follow_each_other)
{
    for (int id = 0x20; id <= 0x30; id += 0x10) {
        ram_set(0, BYTES(WORD(ID), WORD(LIST)));
        ram_set(LIST, BYTES(id, 0xFF));
        *ram_at(0x0E) = 7;
        /* clang-format off */
        call_result result = CALL(CHECK_DISK_HEADER, .changes = DISK_CHANGES " 50 101", .after = BYTES(
            0x20, WORD(GET_NUM_FILES), 0xA5, 0x06, 0x85, 0x50,
            0xA9, 3, 0x85, 0x06, 0x20, WORD(SKIP_FILES),
            0x20, WORD(FILE_MATCH_TEST)));
        /* clang-format on */
        assert_int_equal(result.a, 0);
        assert_int_equal(*ram_at(0x50), FILES);
        assert_int_equal(*ram_at(0x09), id == 0x20 ? 0x00 : 0xFF);
        assert_int_equal(*ram_at(0x0E), id == 0x20 ? 8 : 7);
    }
    assert_int_equal(CALL(CHECK_DISK_HEADER, .after = BYTES(0xA9, 4, 0x20, WORD(SET_NUM_FILES))).a,
                     0);
    assert_int_equal(file_count(), 4);
    ram_set(0, BYTES(WORD(LIST)));
    assert_int_equal(CALL(CHECK_DISK_HEADER).a, 0x04);
}

TEST(errors_04_to_10_name_the_byte_of_the_id)
{
    static const int errors[] = {0x04, 0x05, 0x05, 0x05, 0x05, 0x06, 0x07, 0x08, 0x09, 0x10};
    for (int i = 0; i < 10; i++) {
        *ram_at(ID + i) ^= 0x01;
        assert_int_equal(load_error(), errors[i]);
        *ram_at(ID + i) = 0xFF;
    }
    assert_int_equal(load_error(), 0);
}

TEST(error_01_no_disk)
{
    begin_load(BYTES(0x10, 0xFF));
    machine_run(30);
    dc_insert_disk(machine, DC_NO_DISK);
    assert_int_equal(finish().a, 0x01);
    assert_int_equal(write_error(APPEND_FILE, 0, 1), 0x01);
}

/* The emulated drive has good batteries and no protected disks, so the tests bend its lines. */
static const dc_board_type *sound_adapter;

static uint8_t read_with_flat_batteries(dc_board *b, uint16_t addr, uint8_t value)
{
    return sound_adapter->cpu_read(b, addr, value) & (addr == 0x4033 ? 0x7F : 0xFF);
}

static uint8_t read_protected(dc_board *b, uint16_t addr, uint8_t value)
{
    return sound_adapter->cpu_read(b, addr, value) | (addr == 0x4032 ? 0x04 : 0);
}

TEST(errors_02_and_03_power_and_protection)
{
    static dc_board_type faulty;
    sound_adapter = machine->board.type;
    faulty = *sound_adapter;
    machine->board.type = &faulty;
    faulty.cpu_read = read_with_flat_batteries;
    assert_int_equal(load_error(), 0x02);
    faulty.cpu_read = read_protected;
    assert_int_equal(load_error(), 0);
    assert_int_equal(write_error(APPEND_FILE, 0, 1), 0x03);
    assert_int_equal(count_error(SET_FILE_COUNT, 1), 0x03);
    assert_int_equal(file_count(), FILES);
}

TEST(errors_21_to_25_and_27_damaged_blocks)
{
    static const struct {
        size_t at;
        int error;
    } faults[] = {{INFO_AT + 14, 0x21},   {INFO_AT, 0x22},    {COUNT_AT, 0x23},
                  {HEADER_AT, 0x24},      {DATA_AT, 0x25},    {INFO_AT + 50, 0x27},
                  {HEADER_AT + 17, 0x27}, {DATA_AT + 5, 0x27}};
    for (size_t i = 0; i < DC_COUNT(faults); i++) {
        memory_of(DC_MEMORY_SAVE)[faults[i].at] ^= 0x10;
        assert_int_equal(load_error(), faults[i].error);
        memory_of(DC_MEMORY_SAVE)[faults[i].at] ^= 0x10;
    }
}

TEST(a_fault_that_passes_is_no_error)
{
    memory_of(DC_MEMORY_SAVE)[DATA_AT + 5] ^= 0x10;
    begin_load(BYTES(0x10, 0xFF));
    machine_run(50);
    memory_of(DC_MEMORY_SAVE)[DATA_AT + 5] ^= 0x10;
    call_result result = finish();
    assert_int_equal(result.a, 0);
    assert_int_equal(result.y, 1);
}

TEST(error_26_a_file_that_reads_back_wrong_is_hidden)
{
    /* The source is a variable of the BIOS that differs between writing and verifying. */
    begin_write(APPEND_FILE, 0, 1, 0x000F, TO_RAM);
    assert_int_equal(finish().a, 0x26);
    assert_int_equal(file_count(), FILES);
}

TEST(errors_28_to_30_the_end_of_the_disk)
{
    enum { SIZE = 0x5000 };
    image_begin_bootable(1);
    image_file(0x10, 0x0000, TO_RAM, pattern(1, 60000));
    boot_built();
    assert_int_equal(write_error(APPEND_FILE, 0, SIZE), 0x29);

    /* The new file's data starts after the last gap, and now ends with the track. */
    uint8_t *track = memory_of(DC_MEMORY_SAVE);
    size_t data = USUAL_TRACK;
    memset(ram_at(SOURCE), 0x11, SIZE);
    write_error(APPEND_FILE, 0, SIZE);
    while (track[data - 1] == 0x11)
        data--;
    assert_int_equal(write_error(APPEND_FILE, 0, (unsigned)(USUAL_TRACK - data)), 0x30);
    assert_int_equal(count_error(SET_FILE_COUNT, BOOT_FILES + 2), 0);
    assert_int_equal(load_error(), 0x28);
}

#define CASE(name) cmocka_unit_test_setup(name, boot)

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(load_files_picks_by_id),
        CASE(a_list_has_twenty_ids_and_an_empty_one_means_boot_files),
        cmocka_unit_test(loads_into_low_memory_are_discarded),
        CASE(append_file_adds_a_file),
        CASE(write_file_hides_the_files_after_it),
        CASE(file_counts),
        CASE(get_disk_info),
        CASE(the_low_level_routines_follow_each_other),
        CASE(errors_04_to_10_name_the_byte_of_the_id),
        CASE(error_01_no_disk),
        CASE(errors_02_and_03_power_and_protection),
        CASE(errors_21_to_25_and_27_damaged_blocks),
        CASE(a_fault_that_passes_is_no_error),
        CASE(error_26_a_file_that_reads_back_wrong_is_hidden),
        cmocka_unit_test(errors_28_to_30_the_end_of_the_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
