#include "machine.h"

#include <stdlib.h>
#include <string.h>

enum { PROGRAM = 0x6000, STUB = 0x6100, RESULT = 0x6410, FRAME_LIMIT = 2000, RAM_SIZE = 0x800 };
enum { LDA = 0xA9, LDX = 0xA2, LDY = 0xA0, STA = 0x8D, STX = 0x8E, STY = 0x8C, INC = 0xEE };
enum { JSR = 0x20, JMP = 0x4C, RTI = 0x40, PHP = 0x08, PLA = 0x68, TSX = 0xBA, BIT = 0x2C };

dc_console *machine;
static bios_call pending;
static uint8_t ram_before[RAM_SIZE];

void image_begin_bootable(int more_files)
{
    enum { RESET = PROGRAM + 12, IRQ = RESET + 6 };
    image_begin(false);
    image_side(0, BOOT_FILES + more_files);
    /* clang-format off */
    image_file(0, PROGRAM, TO_RAM, BYTES(
        INC, WORD(VECTOR_COUNTS), RTI,
        INC, WORD(VECTOR_COUNTS + 1), RTI,
        INC, WORD(VECTOR_COUNTS + 2), RTI,
        INC, WORD(VECTOR_COUNTS + 3), JMP, WORD(RESET + 3),
        INC, WORD(VECTOR_COUNTS + 4), BIT, WORD(0x4030), RTI));
    /* clang-format on */
    image_file(BOOT_ID, 0xDFF6, TO_RAM,
               BYTES(WORD(PROGRAM), WORD(PROGRAM + 4), WORD(PROGRAM + 8), WORD(RESET), WORD(IRQ)));
}

void machine_open(dc_bytes image)
{
    if (machine)
        dc_close(machine);
    machine = dc_open(image.data, image.size, NULL, NULL);
    assert_non_null(machine);
    dc_set_output(machine, false, false);
}

void machine_boot(void)
{
    machine_open(image_bytes());
    machine_run_until(VECTOR_COUNTS + 3, 1);
}

void machine_run(int frames)
{
    while (frames--)
        dc_run_frame(machine);
}

void machine_run_until(unsigned address, int value)
{
    for (int frame = 0; frame < FRAME_LIMIT && *ram_at(address) != value; frame++)
        dc_run_frame(machine);
    assert_int_equal(*ram_at(address), value);
}

uint8_t *memory_of(dc_memory_kind kind)
{
    size_t size;
    return dc_memory(machine, kind, &size);
}

uint8_t *ram_at(unsigned address)
{
    return address < RAM_SIZE ? memory_of(DC_MEMORY_RAM) + address
                              : memory_of(DC_MEMORY_PRG_RAM) + (address - PROGRAM);
}

static unsigned append(unsigned address, dc_bytes bytes)
{
    if (bytes.size)
        memcpy(ram_at(address), bytes.data, bytes.size);
    return address + (unsigned)bytes.size;
}

void ram_set(unsigned address, dc_bytes bytes)
{
    append(address, bytes);
}

void machine_start(dc_bytes code)
{
    enum { PLACE = 0x6800 };
    unsigned end = append(PLACE, code);
    append(end, BYTES(JMP, WORD(end)));
    dc_jump(machine, PLACE);
}

void call_begin(bios_call call)
{
    pending = call;
    memcpy(ram_before, ram_at(0), RAM_SIZE);
    unsigned at =
        append(STUB, BYTES(LDA, call.a, LDX, call.x, LDY, call.y, JSR, WORD(call.routine)));
    at = append(at, call.after);
    at = append(at, BYTES(STA, WORD(RESULT), STX, WORD(RESULT + 1), STY, WORD(RESULT + 2), PHP, PLA,
                          STA, WORD(RESULT + 3), TSX, STX, WORD(RESULT + 4)));
    append(at, BYTES(INC, WORD(RESULT + 5), JMP, WORD(at + 3)));
    *ram_at(RESULT + 5) = 0;
    dc_jump(machine, STUB);
}

static bool may_change(unsigned address)
{
    if (address >= 0x104 && address <= 0x1FF)
        return true;
    for (const char *word = pending.changes; *word; word += strspn(word, " ")) {
        size_t length = strcspn(word, " ");
        char *end;
        unsigned long first = strtoul(word, &end, 16);
        unsigned long last = *end == '-' ? strtoul(end + 1, NULL, 16) : first;
        if (length > 1 && address >= first && address <= last)
            return true;
        word += length;
    }
    return false;
}

static void check_changes(call_result result)
{
    assert_true(pending.changes[0] == 'A' || result.a == pending.a);
    assert_true(strchr(pending.changes, 'X') || result.x == pending.x);
    assert_true(strchr(pending.changes, 'Y') || result.y == pending.y);
    for (unsigned address = 0; address < RAM_SIZE; address++)
        if (*ram_at(address) != ram_before[address] && !may_change(address))
            fail_msg("$%04X changed $%02X", pending.routine, address);
}

call_result call_finish(void)
{
    machine_run_until(RESULT + 5, 1);
    const uint8_t *saved = ram_at(RESULT);
    call_result result = {saved[0], saved[1], saved[2], saved[3], saved[4]};
    assert_int_equal(result.s, 0xFF);
    if (pending.changes)
        check_changes(result);
    return result;
}

bool screen_says(const char *words)
{
    static const char glyphs[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ .,-$";
    char text[960 + 1] = "";
    for (size_t i = 0; i + 1 < sizeof text; i++) {
        uint8_t tile = memory_of(DC_MEMORY_NAMETABLES)[i];
        text[i] = tile + 1U < sizeof glyphs ? glyphs[tile] : '?';
    }
    return strstr(text, words) != NULL;
}
