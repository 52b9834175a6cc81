/* Page mapping. */
#include "boards/board.h"

/* The PPU's low address lines are its data lines, so an undriven read returns the address. */
#define RUN_4(n) (n), (n) + 1, (n) + 2, (n) + 3
#define RUN_16(n) RUN_4(n), RUN_4((n) + 4), RUN_4((n) + 8), RUN_4((n) + 12)
#define RUN_64(n) RUN_16(n), RUN_16((n) + 16), RUN_16((n) + 32), RUN_16((n) + 48)
#define RUN_256 RUN_64(0), RUN_64(64), RUN_64(128), RUN_64(192)
static const uint8_t ppu_open_bus[DC_PPU_PAGE] = {RUN_256, RUN_256, RUN_256, RUN_256};

/* Where a bank starts among a block's `total` pages. */
static size_t first_page(int bank, size_t pages, size_t total)
{
    if (!(total & (total - 1)))
        return (size_t)bank * pages & (total - 1);
    int64_t page = (int64_t)bank * (int64_t)pages % (int64_t)total;
    return (size_t)(page < 0 ? page + (int64_t)total : page);
}

void dc_map_cpu(dc_board *b, unsigned addr, size_t size, dc_block block, int bank)
{
    size_t total = block.size >> DC_CPU_PAGE_BITS, pages = size >> DC_CPU_PAGE_BITS;
    size_t page = first_page(bank, pages, total);
    for (size_t i = 0; i < pages; i++) {
        size_t slot = ((addr >> DC_CPU_PAGE_BITS) + i) % DC_CPU_PAGES;
        uint8_t *data = total ? block.data + page * DC_CPU_PAGE : NULL;
        uint8_t *writable = block.writable ? data : NULL;
        if (b->cpu_readable[slot] != data || b->cpu_writable[slot] != writable) {
            b->cpu_readable[slot] = data;
            b->cpu_writable[slot] = writable;
            b->changed_pages |= 1U << slot;
        }
        page = page + 1 == total ? 0 : page + 1;
    }
}

static void set_ppu_page(dc_board *b, size_t slot, const uint8_t *readable, uint8_t *writable)
{
    /* The PPU is behind, and must first finish with the old page. */
    if (b->ppu_readable[slot] != readable || b->ppu_writable[slot] != writable) {
        dc_sync_ppu(b);
        b->ppu_readable[slot] = readable;
        b->ppu_writable[slot] = writable;
    }
}

void dc_map_ppu(dc_board *b, unsigned addr, size_t size, dc_block block, int bank)
{
    size_t total = block.size >> DC_PPU_PAGE_BITS, pages = size >> DC_PPU_PAGE_BITS;
    size_t page = first_page(bank, pages, total);
    for (size_t i = 0; i < pages; i++) {
        size_t slot = ((addr >> DC_PPU_PAGE_BITS) + i) % DC_PPU_PAGES;
        uint8_t *data = total ? block.data + page * DC_PPU_PAGE : NULL;
        const uint8_t *readable = data ? data : ppu_open_bus;
        uint8_t *writable = block.writable ? data : NULL;
        set_ppu_page(b, slot, readable, writable);
        if (slot >> 2 == 2)
            set_ppu_page(b, slot + 4, readable, writable);
        page = page + 1 == total ? 0 : page + 1;
    }
}

void dc_map_wram(dc_board *b, int bank, bool enabled, bool writable)
{
    dc_block ram = writable ? b->prg_ram : dc_read_only(b->prg_ram);
    dc_map_cpu(b, 0x6000, 8 * DC_KIB, enabled ? ram : DC_OPEN_BUS, bank);
}

void dc_map_nametable(dc_board *b, unsigned slot, int page)
{
    dc_map_ppu(b, 0x2000 + (slot & 3) * DC_PPU_PAGE, DC_PPU_PAGE, b->vram, page);
}

void dc_mirror(dc_board *b, dc_mirroring mirroring)
{
    static const uint8_t pages[][4] = {
        [DC_MIRROR_HORIZONTAL] = {0, 0, 1, 1},  [DC_MIRROR_VERTICAL] = {0, 1, 0, 1},
        [DC_MIRROR_SINGLE_0] = {0, 0, 0, 0},    [DC_MIRROR_SINGLE_1] = {1, 1, 1, 1},
        [DC_MIRROR_FOUR_SCREEN] = {0, 1, 2, 3},
    };
    dc_mirroring header = b->cartridge->info.mirroring;
    if (mirroring == DC_MIRROR_AUTO || header == DC_MIRROR_FOUR_SCREEN)
        mirroring = header;
    for (unsigned slot = 0; slot < 4; slot++)
        dc_map_nametable(b, slot, pages[mirroring][slot]);
}

void dc_hook_reads(dc_board *b, unsigned first, unsigned last, bool hooked)
{
    uint32_t pages =
        (uint32_t)((2ULL << (last >> DC_CPU_PAGE_BITS)) - (1ULL << (first >> DC_CPU_PAGE_BITS)));
    uint32_t now_hooked = hooked ? b->hooked_pages | pages : b->hooked_pages & ~pages;
    b->changed_pages |= now_hooked ^ b->hooked_pages;
    b->hooked_pages = now_hooked;
}

void dc_watch(dc_board *b, unsigned watch)
{
    if (watch != b->watch) {
        dc_sync_ppu(b);
        b->watch = watch;
        b->changed_pages = UINT32_MAX;
    }
}
