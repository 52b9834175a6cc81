#include "support/windows.h"

#include <stdio.h>

dc_board *windows_script(dc_board *b, const char *script)
{
    run_board_steps(b, script);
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
