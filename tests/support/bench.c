#include "support/bench.h"

#include <stdlib.h>
#include <string.h>

static dc_board board;
static dc_cartridge cartridge;
static dc_config config;
static dc_mixer mixer;

static dc_bytes numbered(uint8_t *data, size_t size, size_t page)
{
    memset(data, 0xFF, size);
    for (size_t i = 0; i < size / page; i++) {
        data[(i + 1) * page - 2] = (uint8_t)i;
        data[(i + 1) * page - 1] = (uint8_t)(i >> 8);
    }
    return (dc_bytes){data, size};
}

/* Making a mixer takes far longer than most tests do. */
static void renew_mixer(void)
{
    static dc_mixer fresh;
    if (!fresh.clock_rate)
        dc_mixer_init(&fresh, 1789773, 60.1, DC_FILTER_FAMICOM, 48000);
    mixer = fresh;
}

dc_board *bench_open(bench_spec spec)
{
    dc_slot_close(&board);
    free(cartridge.storage);

    size_t prg = spec.prg * DC_KIB, chr = spec.chr * DC_KIB;
    uint8_t *storage = malloc(prg + chr + 1);
    assert_non_null(storage);
    dc_mirroring mirroring = spec.mirroring ? spec.mirroring : DC_MIRROR_VERTICAL;
    cartridge = (dc_cartridge){
        .info = {.format = spec.ines ? DC_FORMAT_INES : DC_FORMAT_NES2,
                 .region = DC_REGION_NTSC,
                 .mirroring = mirroring,
                 .mapper = (uint16_t)spec.mapper,
                 .submapper = (uint8_t)spec.submapper,
                 .battery = spec.prg_nvram > 0,
                 .trainer = spec.trainer.size > 0,
                 .prg_rom_size = prg,
                 .chr_rom_size = chr,
                 .misc_rom_size = spec.misc.size,
                 .prg_ram_size = spec.prg_ram * DC_KIB,
                 .prg_nvram_size = spec.prg_nvram * DC_KIB,
                 .chr_ram_size = (chr || spec.chr_ram ? spec.chr_ram : 8) * DC_KIB},
        .exact_sizes = !spec.ines,
        .header_vertical = mirroring == DC_MIRROR_VERTICAL,
        .header_four_screen = mirroring == DC_MIRROR_FOUR_SCREEN,
        .prg = numbered(storage, prg, DC_CPU_PAGE),
        .chr = numbered(storage + prg, chr, DC_PPU_PAGE),
        .misc = spec.misc,
        .trainer = spec.trainer,
        .storage = storage,
    };
    config = spec.config;
    renew_mixer();
    assert_true(dc_slot_open(&board, &cartridge, &config, &mixer, NULL));
    dc_slot_power_on(&board);
    return &board;
}

void bench_write(dc_board *b, unsigned addr, unsigned value)
{
    dc_slot_cpu_write(b, (uint16_t)addr, (uint8_t)value);
}

uint8_t bench_read(dc_board *b, unsigned addr)
{
    return dc_slot_cpu_read(b, (uint16_t)addr, BENCH_OPEN_BUS);
}

void bench_run(dc_board *b, uint32_t cycles)
{
    dc_slot_run(b, b->now + cycles);
}

static int bank_in(dc_block block, const uint8_t *page, unsigned kib)
{
    uintptr_t offset = (uintptr_t)page - (uintptr_t)block.data;
    return offset < block.size ? (int)(offset / (kib * DC_KIB)) : BENCH_NOT_ROM;
}

int bench_prg(const dc_board *b, unsigned addr, unsigned kib)
{
    return bank_in(b->prg_rom, b->cpu_readable[addr >> DC_CPU_PAGE_BITS], kib);
}

int bench_chr(const dc_board *b, unsigned addr, unsigned kib)
{
    return bank_in(b->chr, b->ppu_readable[addr >> DC_PPU_PAGE_BITS], kib);
}

const char *bench_nametables(const dc_board *b)
{
    static char text[5];
    for (int slot = 0; slot < 4; slot++)
        text[slot] = "-0123"[1 + bank_in(b->vram, b->ppu_readable[8 + slot], 1)];
    return text;
}

static long clocks_to_irq(dc_board *b, long limit, uint32_t (*predict)(const dc_board *),
                          void (*clock)(dc_board *, uint32_t))
{
    long long promised = 0;
    for (long taken = 0; taken <= limit; taken++) {
        if (b->irq) {
            assert_true(taken >= promised);
            return taken;
        }
        long long predicted = taken + (long long)predict(b);
        promised = DC_MAX(promised, predicted);
        clock(b, 1);
    }
    return -1;
}

long bench_cycles_to_irq(dc_board *b, long limit)
{
    return clocks_to_irq(b, limit, b->type->cycles_to_irq, bench_run);
}

long bench_edges_to_irq(dc_board *b, long limit)
{
    return clocks_to_irq(b, limit, b->type->ppu_clocks_to_irq, b->type->ppu_a12);
}
