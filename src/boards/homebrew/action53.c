/* Mapper 28: Action 53, which imitates the discrete boards inside an outer bank.
 *
 *   $5000-$5FFF  [R... ...R]  selects the register that $8000-$FFFF writes:
 *     $00  [...M ..CC]  CHR RAM bank; M is the nametable in the one-screen modes
 *     $01  [...M PPPP]  inner PRG bank
 *     $80  [..SS BBMM]  game size, 32 KiB << S; PRG mode; mirroring
 *     $81  [OOOO OOOO]  outer bank, in 32 KiB
 *
 * Source: NESdev Wiki, "Action 53 mapper". */
#include "boards/latch.h"

enum { CHR, INNER, MODE, OUTER, SELECT };

static void configure(dc_board_needs *needs)
{
    dc_assume_chr_ram(needs, 32);
}

static void power_on(dc_board *b)
{
    dc_set_register(b, OUTER, (unsigned)((b->prg_rom.size - 1) / (32 * DC_KIB)));
}

static int prg_bank(const dc_board *b, int a14)
{
    int mode = dc_bits(dc_register(b, MODE), 3, 2), inner = dc_register(b, INNER);
    int outer = dc_register(b, OUTER) << 1;
    int inner_mask = (2 << dc_bits(dc_register(b, MODE), 5, 4)) - 1;
    if (mode == 2 + a14)
        return outer | a14;
    if (mode < 2)
        inner = inner << 1 | a14;
    return dc_merge_bits(outer, inner, inner_mask);
}

static void map_banks(dc_board *b)
{
    dc_map_prg_halves(b, prg_bank(b, 0), prg_bank(b, 1));
    dc_map_chr(b, 0x0000, 8, dc_register(b, CHR) & 3);
    dc_mirror_four_ways(b, dc_register(b, MODE) ^ 2U);
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    uint8_t *reg = ((dc_register_file *)b->regs)->value;
    if (addr < 0x6000) {
        reg[SELECT] = (uint8_t)(dc_bit(value, 7) << 1 | dc_bit(value, 0));
    } else if (addr >= 0x8000) {
        if (reg[SELECT] < MODE && !(reg[MODE] & 2))
            reg[MODE] = (uint8_t)((reg[MODE] & ~1) | dc_bit(value, 4));
        dc_set_register(b, reg[SELECT] & 3, value);
    }
}

const dc_board_type dc_board_action53 = {
    .mappers = DC_MAPPERS({28, "Action 53", "referee, unit tests, test ROMs"}),
    DC_REGISTER_FILE(0x5000, 0xFFFF, cpu_write),
    .configure = configure,
    .power_on = power_on,
    .map_banks = map_banks,
};
