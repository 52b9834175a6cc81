/* A board on the bench: in a slot with no console, driven one access at a time.
 *
 * Every 2 KiB of PRG ROM and 1 KiB of CHR ROM ends with its own number. The rest is $FF, so that
 * bus conflicts are harmless. */
#ifndef TESTS_BENCH_H
#define TESTS_BENCH_H

#include "boards/slot.h"
#include "support/unit.h"

/* Sizes are in KiB. Without CHR ROM, chr_ram defaults to 8. */
typedef struct {
    int mapper, submapper;
    unsigned prg, chr, prg_ram, prg_nvram, chr_ram;
    dc_mirroring mirroring; /* vertical by default */
    bool ines;              /* the header gives no RAM sizes */
    dc_bytes trainer, misc;
    dc_config config;
} bench_spec;

enum { BENCH_NOT_ROM = -1, BENCH_OPEN_BUS = 0xA5 };

/* BENCH(.mapper = 2, .prg = 128) powers a board on, and closes the one before it. */
#define BENCH(...) bench_open((bench_spec){__VA_ARGS__})
dc_board *bench_open(bench_spec spec);

/* Accesses take no time. */
void bench_write(dc_board *b, unsigned addr, unsigned value);
uint8_t bench_read(dc_board *b, unsigned addr);
void bench_run(dc_board *b, uint32_t cycles);

/* Which bank of `kib` KiB of b->prg_rom or b->chr shows at `addr`, or BENCH_NOT_ROM. */
int bench_prg(const dc_board *b, unsigned addr, unsigned kib);
int bench_chr(const dc_board *b, unsigned addr, unsigned kib);
/* The VRAM page of each nametable as a digit, or '-': "0101" is vertical mirroring. */
const char *bench_nametables(const dc_board *b);

/* Runs until the IRQ, a cycle at a time; returns the cycles taken, or -1 past `limit`. Fails if
 * the IRQ comes before the board predicted it. */
long bench_cycles_to_irq(dc_board *b, long limit);
/* The same with edges of A12. */
long bench_edges_to_irq(dc_board *b, long limit);

#endif
