#include "support/program.h"

#include <stdlib.h>
#include <string.h>

enum {
    BANK = 0x1000,
    ORIGIN = 0xF000,
    SPRITES_AT = 0xD00, /* two pages for sprite DMA; samples play from anywhere */
    CODE_END = SPRITES_AT - 0x80,
    HANDLER_SIZE = 0x100,

    /* Zero page. Random instructions keep to $00-$7F, and pointers to $80-$8F. */
    POINTERS = 0x80,
    INTERRUPTED = 0xF0,
    COUNTER = 0xF1,

    LDA = 0xA9,
    LDX = 0xA2,
    LDY = 0xA0,
    LDA_ZP = 0xA5,
    STA_ZP = 0x85,
    INC_ZP = 0xE6,
    LDA_ABS = 0xAD,
    STA_ABS = 0x8D,
    BIT_ABS = 0x2C,
    AND = 0x29,
    BNE = 0xD0,
    BEQ = 0xF0,
    BPL = 0x10,
    DEX = 0xCA,
    DEY = 0x88,
    JMP = 0x4C,
    JSR = 0x20,
    RTS = 0x60,
    RTI = 0x40,
    PHA = 0x48,
    PLA = 0x68,
    CLI = 0x58,
    SEI = 0x78
};

typedef struct {
    uint8_t bank[BANK];
    unsigned at;
    uint64_t random;
    const uint16_t *registers;
    unsigned calm; /* how much of the program waits: calm ones reach the longer shortcuts */
} generator;

static unsigned below(generator *g, unsigned limit)
{
    g->random = g->random * 6364136223846793005ULL + 1442695040888963407ULL;
    return (unsigned)(g->random >> 33) % limit;
}

#define PICK(g, ...)                                                                               \
    ((const unsigned[]){__VA_ARGS__}[below(g, sizeof((unsigned[]){__VA_ARGS__}) / sizeof(int))])

static void op(generator *g, unsigned opcode)
{
    g->bank[g->at++] = (uint8_t)opcode;
}

static void op_byte(generator *g, unsigned opcode, unsigned operand)
{
    op(g, opcode);
    op(g, operand);
}

static void op_word(generator *g, unsigned opcode, unsigned operand)
{
    op_byte(g, opcode, operand);
    op(g, operand >> 8);
}

static void branch_back(generator *g, unsigned opcode, unsigned to)
{
    op_byte(g, opcode, to - (g->at + 2));
}

static void store(generator *g, unsigned addr, unsigned value)
{
    op_byte(g, LDA, value);
    op_word(g, STA_ABS, addr);
}

/* Mostly with rendering and NMI on, which is where the shortcuts are. */
static void write_ppu(generator *g)
{
    unsigned reg = PICK(g, 0, 0, 1, 1, 2, 3, 4, 5, 5, 5, 6, 6, 7, 7), value = below(g, 256);
    if (reg == 0)
        value |= 0x80 * (below(g, 8) > 0);
    if (reg == 1 && below(g, 4))
        value |= 0x18;
    if (reg == 6 && below(g, 2)) {
        op_word(g, BIT_ABS, 0x2002);
        store(g, 0x2006, PICK(g, 0x3F, 0x20, 0x23, 0x2C, 0x00, 0x10));
    }
    store(g, 0x2000 + reg, value);
}

static void fill_vram(generator *g)
{
    op_byte(g, LDX, 1 + below(g, 60));
    unsigned loop = g->at;
    op_word(g, 0xBD, ORIGIN + below(g, 0xE00)); /* LDA abs,X */
    op_word(g, STA_ABS, 0x2007);
    op(g, DEX);
    branch_back(g, BNE, loop);
}

static void write_apu(generator *g)
{
    unsigned reg = below(g, 3) ? below(g, 0x14) : PICK(g, 0x15, 0x15, 0x16, 0x17, 0x10, 0x13);
    unsigned value = below(g, 256);
    if (reg == 0x15 && below(g, 3))
        value |= 0x1F;
    if (reg == 0x13)
        value &= PICK(g, 0, 3, 0xFF);
    store(g, 0x4000 + reg, value);
}

static void read_register(generator *g)
{
    unsigned addr = PICK(g, 0x2002, 0x2002, 0x2004, 0x2007, 0x2000, 0x4015, 0x4016, 0x4017, 0x4000,
                         0x5000, 0x5204, 0x5800, 0x6000);
    op_word(g, PICK(g, LDA_ABS, LDA_ABS, LDA_ABS, 0xBD, 0xEE), addr); /* or LDA abs,X, or INC */
    op_byte(g, STA_ZP, below(g, 0x80));
}

static void write_board(generator *g)
{
    unsigned page = below(g, 4)
                        ? 0x80 + below(g, 8) * 0x10
                        : PICK(g, 0x41, 0x50, 0x51, 0x51, 0x52, 0x58, 0x60, 0x70, 0x7E, 0xF8);
    unsigned offset = below(g, 2) ? below(g, 4) : PICK(g, 4, 5, 6, 7, 8, 0x0A, 0x0D, 0x23, 0x2B);
    unsigned addr = page << 8 | offset, known = 0;
    while (g->registers && g->registers[known])
        known++;
    if (known && below(g, 8))
        addr = g->registers[below(g, known)];
    /* Small values make IRQ counters run out within a frame. */
    store(g, addr, below(g, 256) & PICK(g, 0xFF, 0xFF, 0x87, 0x0F));
}

/* Any opcode that neither jumps, jams nor moves the stack, on memory that is ours to spoil. */
static void plain_instruction(generator *g)
{
    unsigned opcode = below(g, 256), mode = opcode & 0x1F;
    if (opcode == 0x9A || opcode == 0x9B || opcode == 0xBB || (opcode & 0x9F) == 0x08 ||
        opcode == JMP || opcode == 0x6C || mode == 0x12 || (opcode < 0x80 && mode == 0x02) ||
        (opcode < 0x80 && mode == 0x00))
        return;
    if (mode == 0x10) { /* a branch over a NOP */
        op_byte(g, opcode, 1);
        op(g, 0xEA);
    } else if ((mode & 0x0D) == 0x08) {
        op(g, opcode);
    } else if ((mode & 0x1D) == 0x01) { /* (zp,X) */
        op_byte(g, LDX, below(g, 4) * 2);
        op_byte(g, opcode, POINTERS);
    } else if ((mode & 0x1D) == 0x11) { /* (zp),Y */
        op_byte(g, opcode, POINTERS + below(g, 8) * 2);
    } else if (mode >= 0x0C && (mode & 0x1C) != 0x14) {
        unsigned base = PICK(g, 0x0200, 0x0400, 0x0B00, 0x1C00, 0x6000, 0x67F0);
        op_word(g, opcode, base + below(g, 0x100));
    } else {
        op_byte(g, opcode, below(g, 0x80));
    }
}

static void delay(generator *g)
{
    op_byte(g, LDY, 1 + below(g, 1 + g->calm));
    unsigned outer = g->at;
    op_byte(g, LDX, below(g, 256));
    unsigned inner = g->at;
    if (below(g, 4) == 0)
        op_byte(g, INC_ZP, COUNTER);
    op(g, PICK(g, DEX, 0xE8));
    branch_back(g, PICK(g, BNE, BNE, BPL), inner);
    op(g, DEY);
    branch_back(g, BNE, outer);
}

/* For an interrupt, with or without counting. */
static void wait_on_flag(generator *g)
{
    store(g, INTERRUPTED, 0);
    store(g, 0x2000, 0x80 | below(g, 0x40));
    unsigned loop = g->at, style = below(g, 4);
    if (style & 1)
        op_byte(g, INC_ZP, COUNTER);
    if (style == 3) {
        op_byte(g, BNE, 2);
        op_byte(g, INC_ZP, COUNTER + 1);
    }
    op_byte(g, LDA_ZP, INTERRUPTED);
    branch_back(g, BEQ, loop);
}

/* For a flag of $2002 to rise, or to fall; it gives up, in case none ever does. */
static void wait_on_status(generator *g)
{
    op_byte(g, LDY, 1 + below(g, 8));
    unsigned loop = g->at;
    op_word(g, LDA_ABS, 0x2002);
    op_byte(g, AND, PICK(g, 0x40, 0x40, 0x20, 0x80, 0xE0));
    op_byte(g, PICK(g, BNE, BNE, BEQ), 6);
    op(g, DEX);
    branch_back(g, BNE, loop);
    op(g, DEY);
    branch_back(g, BNE, loop);
}

static void copy_sprites(generator *g)
{
    const unsigned ours = (ORIGIN + SPRITES_AT) >> 8;
    if (below(g, 4))
        store(g, 0x2003, 0);
    store(g, 0x4014, PICK(g, ours, ours, ours + 1, ours + 1, 0x02, 0x40, 0x20));
}

static void use_stack(generator *g)
{
    op(g, PICK(g, PHA, 0x08));
    op_word(g, JSR, ORIGIN + g->at + 6);
    op_word(g, JMP, ORIGIN + g->at + 4);
    op(g, RTS);
    op(g, PICK(g, PLA, 0x28));
}

/* A loop that counts in its own operand, across the end of RAM or in the stack's page. */
static void run_from_ram(generator *g)
{
    unsigned at = PICK(g, 0x0780, 0x07FB, 0x0110), counted = at + PICK(g, 1, 10);
    const unsigned code[] = {LDA, below(g, 256), 0xC8, 0xEE, counted, counted >> 8, BNE, 0xF8, RTS};
    for (unsigned i = 0; i < sizeof code / sizeof code[0]; i++)
        store(g, at + i, code[i]);
    op_word(g, JSR, at);
}

static void action(generator *g)
{
    static void (*const actions[])(generator *) = {
        write_ppu,         write_ppu,         write_ppu,   write_apu,        write_apu,
        write_apu,         write_board,       write_board, write_board,      read_register,
        plain_instruction, plain_instruction, use_stack,   plain_instruction};
    actions[below(g, sizeof actions / sizeof actions[0])](g);
}

static void main_loop(generator *g)
{
    static void (*const pauses[])(generator *) = {
        delay, delay, delay, wait_on_status, wait_on_flag, copy_sprites, run_from_ram};
    for (unsigned i = 0; i < 8; i++) {
        store(g, POINTERS + 2 * i, below(g, 256));
        store(g, POINTERS + 2 * i + 1, PICK(g, 0x03, 0x04, 0x0C, 0x60, 0x67, 0x20));
    }
    while (g->at < CODE_END) {
        if (below(g, 24) < 1 + g->calm)
            pauses[below(g, sizeof pauses / sizeof pauses[0])](g);
        else if (below(g, 16))
            action(g);
        else
            op(g, PICK(g, CLI, CLI, SEI));
    }
    op_word(g, 0x6C, 0xFFFC);
}

/* An IRQ handler returns with I set, so that an unanswered IRQ does not starve the program. */
static void handler(generator *g, unsigned vector)
{
    g->bank[vector] = (uint8_t)g->at;
    g->bank[vector + 1] = (uint8_t)((ORIGIN + g->at) >> 8);
    unsigned end = g->at + below(g, HANDLER_SIZE - 0x60);
    op_byte(g, STA_ZP, INTERRUPTED - 1);
    if (vector == 0xFFA && below(g, 4)) {
        copy_sprites(g);
        fill_vram(g);
        store(g, 0x2001, PICK(g, 0x1E, 0x18, 0x1A));
    }
    /* Only what leaves X and Y to the loops that it interrupts. */
    while (g->at < end)
        (below(g, 3) ? below(g, 2) ? write_ppu : write_apu : write_board)(g);
    store(g, INTERRUPTED, 1);
    if (vector == 0xFFE) {
        op(g, PLA);
        op_byte(g, 0x09, 0x04);
        op(g, PHA);
    }
    op_byte(g, LDA_ZP, INTERRUPTED - 1);
    op(g, RTI);
}

static void make_bank(generator *g)
{
    for (unsigned i = 0; i < BANK; i++)
        g->bank[i] = (uint8_t)below(g, 256);
    /* The second page of sprites is crowded, for overflows. */
    for (unsigned i = 0, top = below(g, 200), spread = 20 + below(g, 60); i < 256; i += 4)
        g->bank[SPRITES_AT + 0x100 + i] = (uint8_t)(top + below(g, spread));
    handler(g, 0xFFA);
    handler(g, 0xFFE);
    g->bank[0xFFC] = (uint8_t)g->at;
    g->bank[0xFFD] = (uint8_t)((ORIGIN + g->at) >> 8);
    main_loop(g);
}

static uint8_t ram_shift(unsigned kib)
{
    uint8_t shift = 0;
    while (kib && 64U << shift < kib * 1024)
        shift++;
    return shift;
}

/* NES 2.0 counts units, or else gives an exponent and a multiplier of 1, 3, 5 or 7. */
static unsigned size_field(unsigned kib, unsigned unit)
{
    unsigned exponent = 10, odd = kib;
    for (; odd && odd % 2 == 0; odd /= 2)
        exponent++;
    return kib % unit ? 0xF00 | exponent << 2 | odd / 2 : kib / unit;
}

dc_bytes program_generate(program_spec spec)
{
    generator g = {.random = spec.seed * 0x9E3779B97F4A7C15ULL, .registers = spec.registers};
    g.calm = PICK(&g, 0, 2, 6, 12);
    make_bank(&g);

    size_t prg = (size_t)spec.prg * 1024, chr = (size_t)spec.chr * 1024;
    unsigned prg_field = size_field(spec.prg, 16), chr_field = size_field(spec.chr, 8);
    const unsigned header[16] = {
        'N',
        'E',
        'S',
        0x1A,
        prg_field,
        chr_field,
        (unsigned)spec.mapper << 4 | below(&g, 2),
        (spec.mapper & 0xF0U) | 8,
        (unsigned)(spec.submapper << 4 | spec.mapper >> 8),
        chr_field >> 8 << 4 | prg_field >> 8,
        ram_shift(spec.prg_ram),
        ram_shift(spec.chr || spec.chr_ram ? spec.chr_ram : 8),
        spec.region == DC_REGION_DENDY ? 3 : spec.region == DC_REGION_PAL,
    };
    uint8_t *image = malloc(16 + prg + chr);
    if (!image)
        abort();
    for (size_t i = 0; i < 16; i++)
        image[i] = (uint8_t)header[i];
    for (size_t at = 0; at < prg; at += BANK)
        memcpy(image + 16 + at, g.bank, prg - at < BANK ? prg - at : BANK);
    /* Some patterns are sparse, so that sprite 0 hits late or not at all. */
    for (size_t i = 0, sparse = below(&g, 2); i < chr; i++)
        image[16 + prg + i] = (uint8_t)(sparse && below(&g, 8) ? 0 : below(&g, 256));
    return (dc_bytes){image, 16 + prg + chr};
}
