#include "cli/trace.h"

#include <inttypes.h>
#include <stdio.h>

/* Addressing modes, in order of the instruction's length. JMP is an address that is not read. */
enum { IMP, ACC, IMM, ZP, ZPX, ZPY, IZX, IZY, REL, ABS, ABX, ABY, JMP, IND };

/* Four characters for each opcode; a star marks an unofficial one. */
static const char mnemonics[] = " BRK ORA*JAM*SLO*NOP ORA ASL*SLO PHP ORA ASL*ANC*NOP ORA ASL*SLO"
                                " BPL ORA*JAM*SLO*NOP ORA ASL*SLO CLC ORA*NOP*SLO*NOP ORA ASL*SLO"
                                " JSR AND*JAM*RLA BIT AND ROL*RLA PLP AND ROL*ANC BIT AND ROL*RLA"
                                " BMI AND*JAM*RLA*NOP AND ROL*RLA SEC AND*NOP*RLA*NOP AND ROL*RLA"
                                " RTI EOR*JAM*SRE*NOP EOR LSR*SRE PHA EOR LSR*ALR JMP EOR LSR*SRE"
                                " BVC EOR*JAM*SRE*NOP EOR LSR*SRE CLI EOR*NOP*SRE*NOP EOR LSR*SRE"
                                " RTS ADC*JAM*RRA*NOP ADC ROR*RRA PLA ADC ROR*ARR JMP ADC ROR*RRA"
                                " BVS ADC*JAM*RRA*NOP ADC ROR*RRA SEI ADC*NOP*RRA*NOP ADC ROR*RRA"
                                "*NOP STA*NOP*SAX STY STA STX*SAX DEY*NOP TXA*ANE STY STA STX*SAX"
                                " BCC STA*JAM*SHA STY STA STX*SAX TYA STA TXS*SHS*SHY STA*SHX*SHA"
                                " LDY LDA LDX*LAX LDY LDA LDX*LAX TAY LDA TAX*LXA LDY LDA LDX*LAX"
                                " BCS LDA*JAM*LAX LDY LDA LDX*LAX CLV LDA TSX*LAS LDY LDA LDX*LAX"
                                " CPY CMP*NOP*DCP CPY CMP DEC*DCP INY CMP DEX*AXS CPY CMP DEC*DCP"
                                " BNE CMP*JAM*DCP*NOP CMP DEC*DCP CLD CMP*NOP*DCP*NOP CMP DEC*DCP"
                                " CPX SBC*NOP*ISB CPX SBC INC*ISB INX SBC NOP*SBC CPX SBC INC*ISB"
                                " BEQ SBC*JAM*ISB*NOP SBC INC*ISB SED SBC*NOP*ISB*NOP SBC INC*ISB";

/* clang-format off */
static const uint8_t modes[256] = {
    IMP, IZX, IMP, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, ACC, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
    JMP, IZX, IMP, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, ACC, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
    IMP, IZX, IMP, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, ACC, IMM, JMP, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
    IMP, IZX, IMP, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, ACC, IMM, IND, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
    IMM, IZX, IMM, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, IMP, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPY, ZPY, IMP, ABY, IMP, ABY, ABX, ABX, ABY, ABY,
    IMM, IZX, IMM, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, IMP, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPY, ZPY, IMP, ABY, IMP, ABY, ABX, ABX, ABY, ABY,
    IMM, IZX, IMM, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, IMP, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
    IMM, IZX, IMM, IZX, ZP,  ZP,  ZP,  ZP,  IMP, IMM, IMP, IMM, ABS, ABS, ABS, ABS,
    REL, IZY, IMP, IZY, ZPX, ZPX, ZPX, ZPX, IMP, ABY, IMP, ABY, ABX, ABX, ABX, ABX,
};
/* clang-format on */

/* Looking at a register would disturb it, so the log shows FF there. */
static unsigned peek(const dc_console *console, unsigned address)
{
    address &= 0xFFFF;
    return address >= 0x2000 && address < 0x4020 ? 0xFF : dc_peek(console, (uint16_t)address);
}

/* The CPU does not carry into a pointer's page. */
static unsigned peek_pointer(const dc_console *console, unsigned address)
{
    return peek(console, address) | peek(console, (address & 0xFF00) | ((address + 1) & 0xFF)) << 8;
}

static void format_operand(char *text, size_t size, const dc_console *console,
                           const dc_cpu_status *cpu, int mode)
{
    unsigned byte = peek(console, cpu->pc + 1);
    unsigned word = byte | peek(console, cpu->pc + 2) << 8;
    bool by_y = mode == ZPY || mode == ABY || mode == IZY;
    char index_name = by_y ? 'Y' : 'X';
    unsigned index = by_y ? cpu->y : cpu->x;
    unsigned address = mode == ZP ? byte : word;
    int length;
    switch (mode) {
    case IMP: text[0] = '\0'; return;
    case ACC: snprintf(text, size, "A"); return;
    case IMM: snprintf(text, size, "#$%02X", byte); return;
    case REL: snprintf(text, size, "$%04X", (cpu->pc + 2 + (int8_t)byte) & 0xFFFF); return;
    case JMP: snprintf(text, size, "$%04X", word); return;
    case IND: snprintf(text, size, "($%04X) = %04X", word, peek_pointer(console, word)); return;
    case ZPX:
    case ZPY:
        address = (byte + index) & 0xFF;
        length = snprintf(text, size, "$%02X,%c @ %02X", byte, index_name, address);
        break;
    case ABX:
    case ABY:
        address = (word + index) & 0xFFFF;
        length = snprintf(text, size, "$%04X,%c @ %04X", word, index_name, address);
        break;
    case IZX:
        address = peek_pointer(console, (byte + index) & 0xFF);
        length =
            snprintf(text, size, "($%02X,X) @ %02X = %04X", byte, (byte + index) & 0xFF, address);
        break;
    case IZY:
        address = (peek_pointer(console, byte) + index) & 0xFFFF;
        length = snprintf(text, size, "($%02X),Y = %04X @ %04X", byte, peek_pointer(console, byte),
                          address);
        break;
    default: length = snprintf(text, size, "$%0*X", mode == ZP ? 2 : 4, address); break;
    }
    snprintf(text + length, size - (size_t)length, " = %02X", peek(console, address));
}

void trace_instruction(void *user, const dc_console *console, const dc_cpu_status *cpu)
{
    unsigned opcode = peek(console, cpu->pc);
    int mode = modes[opcode];
    int length = mode < IMM ? 1 : mode < ABS ? 2 : 3;
    char bytes[16];
    for (int i = 0; i < length; i++)
        snprintf(bytes + 3 * i, 4, "%02X ", peek(console, cpu->pc + i) & 0xFF);
    char operand[48];
    format_operand(operand, sizeof operand, console, cpu, mode);
    fprintf(user,
            "%04X  %-9s%.4s %-28sA:%02X X:%02X Y:%02X P:%02X SP:%02X PPU:%3d,%3d CYC:%" PRIu64 "\n",
            cpu->pc, bytes, mnemonics + 4 * opcode, operand, cpu->a, cpu->x, cpu->y, cpu->p, cpu->s,
            cpu->line, cpu->dot, cpu->cycle);
}
