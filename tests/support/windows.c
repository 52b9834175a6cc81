#include "support/windows.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *run_step(dc_board *b, const char *step)
{
    if (!strncmp(step, "reset", 5)) {
        dc_slot_reset(b);
        return step + 5;
    }
    bool bank_register = *step == 'R';
    char *end = NULL;
    unsigned target = (unsigned)strtoul(step + bank_register, &end, 16);
    assert_int_equal(*end, '=');
    unsigned value = (unsigned)strtoul(end + 1, &end, 16);
    if (bank_register)
        bench_write(b, 0x8000, target);
    bench_write(b, bank_register ? 0x8001 : target, value);
    return end;
}

dc_board *windows_script(dc_board *b, const char *script)
{
    while (*script)
        script = *script == ' ' ? script + 1 : run_step(b, script);
    return b;
}

static const char *describe(const uint8_t *const *pages, size_t count, size_t stride, dc_block rom,
                            dc_block ram, size_t bank_size)
{
    static char text[80];
    size_t length = 0;
    for (size_t i = 0; i < count; i++) {
        uintptr_t page = (uintptr_t)pages[i * stride];
        size_t in_rom = page - (uintptr_t)rom.data, in_ram = page - (uintptr_t)ram.data;
        char *next = text + length;
        size_t room = sizeof text - length;
        if (in_rom < rom.size)
            length += (size_t)snprintf(next, room, " %X", (unsigned)(in_rom / bank_size));
        else if (in_ram < ram.size)
            length += (size_t)snprintf(next, room, " r%X", (unsigned)(in_ram / bank_size));
        else
            length += (size_t)snprintf(next, room, " -");
    }
    return text + 1;
}

const char *windows_prg(const dc_board *b)
{
    return describe(&b->cpu_readable[0x8000 / DC_CPU_PAGE], 4, 0x2000 / DC_CPU_PAGE, b->prg_rom,
                    b->prg_ram, 8 * DC_KIB);
}

const char *windows_chr(const dc_board *b)
{
    return describe(b->ppu_readable, 8, 1, b->chr_rom, b->chr_ram, DC_KIB);
}
