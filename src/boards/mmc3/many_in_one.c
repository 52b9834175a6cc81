/* ASICs that imitate an MMC3, an MMC1 or a VRC at the flip of a switch. Each imitation keeps its
 * own registers.
 *
 * Source: NESdev Wiki, "INES Mapper" 014 and 116; "NES 2.0 Mapper 351". */
#include "boards/konami/vrc4.h"
#include "boards/mmc3/clone.h"
#include "chips/mmc1.h"

typedef enum { AS_VRC, AS_MMC3, AS_MMC1 } imitation;

typedef struct {
    dc_mmc3_regs mmc3;
    dc_mmc1 mmc1;
    dc_vrc4 vrc;
} regs;

static const dc_field fields[] = {
    DC_GROUP("mmc3", regs, mmc3, dc_mmc3_fields),
    DC_GROUP("mmc1", regs, mmc1, dc_mmc1_fields),
    DC_GROUP("vrc", regs, vrc, dc_vrc4_fields),
    DC_END,
};

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    dc_mmc3_power_on(b);
    dc_mmc1_power_on(&r->mmc1);
    r->vrc.prg[1] = 1;
    for (unsigned i = 0; i < 8; i++)
        r->vrc.chr[i] = 0xFF; /* Somari relies on it */
}

static dc_mmc3_banks outputs(const dc_board *b, imitation chip)
{
    const regs *r = b->regs;
    dc_mmc3_banks banks = dc_mmc3_outputs(b);
    if (chip == AS_MMC3)
        return banks;
    banks.wram = b->prg_ram;
    if (chip == AS_MMC1) {
        dc_mmc3_unrom(&banks, dc_mmc1_prg(&r->mmc1, 0), dc_mmc1_prg(&r->mmc1, 1));
        for (unsigned i = 0; i < 8; i++)
            banks.chr[i] = dc_mmc1_chr(&r->mmc1, i / 4) * 4 + (int)(i & 3);
        dc_mmc3_mirror(&banks, dc_mmc1_mirroring(&r->mmc1));
    } else {
        for (unsigned i = 0; i < 8; i++) {
            banks.prg[i / 2] = dc_vrc4_prg(&r->vrc, i / 2);
            banks.chr[i] = r->vrc.chr[i];
        }
        dc_mmc3_mirror(&banks, dc_vrc4_mirroring(&r->vrc));
    }
    return banks;
}

static void write_imitation(dc_board *b, imitation chip, dc_vrc4_wiring wiring, uint16_t addr,
                            uint8_t value)
{
    regs *r = b->regs;
    if (chip == AS_MMC3 || addr < 0x8000) {
        dc_mmc3_write(b, addr, value);
        return;
    }
    if (chip == AS_MMC1)
        dc_mmc1_write(&r->mmc1, addr, value, b->now);
    else
        dc_vrc4_write(&r->vrc, wiring, addr, value);
    b->type->map_banks(b);
}

/* Only the imitation that is in use may count or interrupt. */
static void switch_imitation(dc_board *b, imitation from, imitation to)
{
    if (from != to) {
        dc_sync_ppu(b);
        b->irq = false;
    }
}

static void map_imitation(dc_board *b, imitation chip, const dc_mmc3_banks *banks)
{
    if (chip == AS_MMC3) {
        dc_mmc3_map(b, banks);
    } else {
        dc_mmc3_map_memory(b, banks);
        dc_watch(b, 0);
    }
}

static const dc_vrc4_wiring vrc2b = {1, 2, true};

/* ---- 14: $A131 is A.B. C.M. (CHR A18 at $1800, $1000 and $0000; MMC3, not VRC2) ---- */

static imitation imitation_14(int supervisor)
{
    return supervisor & 2 ? AS_MMC3 : AS_VRC;
}

static void map_14(dc_board *b)
{
    int supervisor = dc_mmc3_latch(b, 0);
    dc_mmc3_banks banks = outputs(b, imitation_14(supervisor));
    dc_mmc3_chr_a18(&banks, (unsigned)dc_mmc3_shuffle(supervisor, 0x7533));
    map_imitation(b, imitation_14(supervisor), &banks);
}

static void write_14(dc_board *b, uint16_t addr, uint8_t value)
{
    if (addr == 0xA131) {
        switch_imitation(b, imitation_14(dc_mmc3_latch(b, 0)), imitation_14(value));
        dc_mmc3_set_outer(b, 0, value);
    }
    /* Unverified: this VRC2 has its PRG and mirroring registers at every fourth address only. */
    imitation chip = imitation_14(dc_mmc3_latch(b, 0));
    if (chip == AS_MMC3 || addr >= 0xB000 || !(addr & 3))
        write_imitation(b, chip, vrc2b, addr, value);
}

const dc_board_type dc_board_sl1632 = {
    .mappers = DC_MAPPERS({14, "Gouder SL-1632", "referee, unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .first_register = 0x8000,
    .power_on = power_on,
    .map_banks = map_14,
    .cpu_write = write_14,
};

/* ---- 116: $4100 is .... .CMM (CHR A18; VRC2, MMC3 or MMC1). Submapper 3 holds five games, and
 * each reset moves on to the next ---- */

enum { SUPERVISOR_116, GAME_116, GAMES_116 = 5 };
enum { SUB_NO_MMC1_RESET = 1, SUB_HUANG_2, SUB_5_IN_1 };

static imitation imitation_116(int supervisor)
{
    return supervisor & 2 ? AS_MMC1 : supervisor & 1 ? AS_MMC3 : AS_VRC;
}

static void power_on_116(dc_board *b)
{
    power_on(b);
    dc_mmc3_outer(b)[SUPERVISOR_116] = 1;
}

static void reset_116(dc_board *b)
{
    if (b->submapper == SUB_5_IN_1)
        dc_mmc3_outer(b)[GAME_116] = (dc_mmc3_latch(b, GAME_116) + 1) % GAMES_116;
}

static void map_116(dc_board *b)
{
    const regs *r = b->regs;
    int supervisor = dc_mmc3_latch(b, SUPERVISOR_116), game = dc_mmc3_latch(b, GAME_116);
    dc_mmc3_banks banks = outputs(b, imitation_116(supervisor));

    /* The Huang-2's MMC1 has its PRG bank one bit to the left. Under an old header, only its
     * sizes give it away. */
    bool huang_2 = b->submapper == SUB_HUANG_2 ||
                   (!b->cartridge->exact_sizes && b->prg_rom.size == 128 * DC_KIB &&
                    b->chr_rom.size == 128 * DC_KIB);
    if (huang_2 && imitation_116(supervisor) == AS_MMC1) {
        dc_mmc1 shifted = r->mmc1;
        shifted.prg >>= 1;
        dc_mmc3_unrom(&banks, dc_mmc1_prg(&shifted, 0), dc_mmc1_prg(&shifted, 1));
    }
    if (b->submapper == SUB_5_IN_1)
        dc_mmc3_block(&banks, game ? game + 1 : 0, game == 0);
    else
        dc_mmc3_chr_block(&banks, supervisor >> 1 & 2, true);
    map_imitation(b, imitation_116(supervisor), &banks);
}

static void write_116(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    imitation chip = imitation_116(dc_mmc3_latch(b, SUPERVISOR_116));
    if ((addr & 0xE100) != 0x4100) {
        write_imitation(b, chip, vrc2b, addr, value);
        return;
    }
    switch_imitation(b, chip, imitation_116(value));
    if (chip != AS_MMC1 && imitation_116(value) == AS_MMC1 && b->submapper != SUB_NO_MMC1_RESET)
        dc_mmc1_write(&r->mmc1, 0x8000, 0x80, b->now);
    dc_mmc3_set_outer(b, SUPERVISOR_116, value);
}

const dc_board_type dc_board_somari_p = {
    .mappers = DC_MAPPERS({116, "Gouder SOMARI-P", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .power_on = power_on_116,
    .reset = reset_116,
    .map_banks = map_116,
    .cpu_write = write_116,
};

/* ---- 351 ----
 *   $5000  CCCC CCMM  8 KiB CHR bank; MMC3 twice, MMC1 or VRC4
 *   $5001  PPPP PP..  16 KiB PRG bank
 *   $5002  .8TN QS.R  8 KiB of CHR; 128 KiB of it; NROM, with 32 KiB of CHR; 8 KiB of PRG; half
 *                     the PRG; CHR RAM, and the CHR ROM follows the PRG ROM
 *   $4025  .... H...  mirroring in NROM mode, as on the Disk System */

enum { CHR_351, PRG_351, MODE_351, NROM_351 = 0x10 };

static imitation imitation_351(int latch)
{
    return !(latch & 2) ? AS_MMC3 : latch & 1 ? AS_VRC : AS_MMC1;
}

static void configure_351(dc_board_needs *needs)
{
    if (!needs->cartridge->exact_sizes)
        needs->info->chr_ram_size = 8 * DC_KIB;
}

static void set_chr_351(dc_board *b, uint8_t value)
{
    regs *r = b->regs;
    imitation from = imitation_351(dc_mmc3_latch(b, CHR_351)), to = imitation_351(value);
    switch_imitation(b, from, to);
    if (to != AS_VRC)
        dc_vrc_irq_control(&r->vrc.irq, 0);
    dc_mmc3_outer(b)[CHR_351] = value;
}

static void reset_351(dc_board *b)
{
    set_chr_351(b, 0);
    dc_mmc3_outer(b)[PRG_351] = dc_mmc3_outer(b)[MODE_351] = 0;
}

static void map_prg_in_chr_rom(dc_board *b, const dc_mmc3_banks *banks)
{
    int prg_banks = (int)(b->prg_rom.size / (8 * DC_KIB));
    for (unsigned i = 0; i < 4; i++)
        if (banks->prg[i] >= prg_banks && b->chr_rom.size >= 8 * DC_KIB)
            dc_map_cpu(b, 0x8000 + i * 0x2000, 8 * DC_KIB, b->chr_rom, banks->prg[i] - prg_banks);
}

static void map_351(dc_board *b)
{
    int mode = dc_mmc3_latch(b, MODE_351), chr = dc_mmc3_latch(b, CHR_351) >> 2;
    int prg = dc_mmc3_latch(b, PRG_351) >> 1;
    imitation chip = imitation_351(dc_mmc3_latch(b, CHR_351));
    dc_mmc3_banks banks = outputs(b, chip);
    if (mode & NROM_351) {
        dc_mmc3_nrom(&banks, 0, true);
        dc_mmc3_confine_prg(&banks, mode & 0x08 ? 0 : mode & 0x04 ? 1 : 3, prg);
    } else {
        dc_mmc3_prg_block(&banks, prg >> 4, !(mode & 0x04));
    }
    if (mode & 1)
        dc_mmc3_unbanked_chr_ram(&banks);
    else if (mode & 0x40)
        dc_mmc3_cnrom(&banks, chr);
    else
        dc_mmc3_confine_chr(&banks, mode & 0x20 ? 0x7F : mode & NROM_351 ? 0x1F : 0xFF, chr << 3);
    map_imitation(b, chip, &banks);
    if (mode & 1)
        map_prg_in_chr_rom(b, &banks);
}

static void write_351(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    imitation chip = imitation_351(dc_mmc3_latch(b, CHR_351));
    if ((addr & 0xF003) == 0x5000) {
        set_chr_351(b, value);
        map_351(b);
    } else if ((addr & 0xF000) == 0x5000) {
        dc_mmc3_set_outer(b, addr & 3, value);
    } else if (addr == 0x4025 && dc_mmc3_latch(b, MODE_351) & NROM_351) {
        dc_mmc3_write(b, DC_MMC3_MIRRORING, dc_bit(value, 3));
    } else {
        dc_vrc4_wiring wiring = {addr & 0x800 ? 8 : 4, addr & 0x800 ? 4 : 8, false};
        write_imitation(b, chip, wiring, addr, value);
        if (chip == AS_VRC)
            b->irq = r->vrc.irq.pending;
    }
}

static void run_351(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_vrc_irq_run(&r->vrc.irq, cycles);
    b->irq |= r->vrc.irq.pending;
}

static uint32_t cycles_to_irq_351(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_vrc_irq_cycles_left(&r->vrc.irq);
}

const dc_board_type dc_board_techline = {
    .mappers = DC_MAPPERS({351, "Techline XB", "unit tests"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    DC_MMC3_IRQ,
    .configure = configure_351,
    .power_on = power_on,
    .reset = reset_351,
    .map_banks = map_351,
    .cpu_write = write_351,
    .run = run_351,
    .cycles_to_irq = cycles_to_irq_351,
};
