/* Mapper 99: a Vs. System game in the main board's own ROM sockets.
 *
 *   $4016 write  .... .B..  8 KiB CHR bank; with 40 KiB of PRG, also the bank at $8000
 *
 * An empty socket is open bus, so a small ROM does not repeat.
 * Source: NESdev Wiki, "INES Mapper 099" and "NES 2.0". */
#include "boards/board.h"

enum { SOCKET_SIZE = 8 * 1024, PRG_SOCKETS = 4 };

typedef struct {
    bool bank;
} regs;

static const dc_field fields[] = {DC_FIELD("bank", regs, bank), DC_END};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    if (!needs->cartridge->exact_sizes) {
        info->prg_nvram_size = info->battery ? 2 * DC_KIB : 0;
        info->prg_ram_size = info->battery ? 0 : 2 * DC_KIB;
    }
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    int roms = (int)((b->prg_rom.size + SOCKET_SIZE - 1) / SOCKET_SIZE);
    int empty_sockets = DC_MAX(PRG_SOCKETS - roms, 0);
    for (int socket = 0; socket < PRG_SOCKETS; socket++)
        dc_map_cpu(b, 0x8000 + socket * SOCKET_SIZE, SOCKET_SIZE,
                   socket < empty_sockets ? DC_OPEN_BUS : b->prg_rom, socket - empty_sockets);
    if (r->bank && roms > PRG_SOCKETS)
        dc_map_prg(b, 0x8000, 8, PRG_SOCKETS);

    bool chr_absent = r->bank && b->chr_rom.size == SOCKET_SIZE;
    dc_map_ppu(b, 0x0000, SOCKET_SIZE, chr_absent ? DC_OPEN_BUS : b->chr, r->bank);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    (void)addr;
    regs *r = b->regs;
    bool bank = value & 0x04;
    if (bank != r->bank) {
        r->bank = bank;
        map_banks(b);
    }
}

const dc_board_type dc_board_vs_system = {
    .mappers = DC_MAPPERS({99, "Vs. System", "unit tests, test ROM"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x4016,
    .last_register = 0x4016,
    .configure = configure,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
};
