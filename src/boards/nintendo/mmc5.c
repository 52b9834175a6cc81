/* Mapper 5: the MMC5, with the MMC5A's timer. Its PPU side is in mmc5_video.h.
 *
 *   $5000-$5015  sound                      $5100 $5101  PRG and CHR bank sizes
 *   $5102 $5103  2 and 1 unlock RAM         $5104        ExRAM mode
 *   $5105        each nametable's source    $5106 $5107  fill tile and palette
 *   $5113-$5117  PRG banks; bit 7 is ROM    $5120-$512B  CHR banks, with $5130 as their high bits
 *   $5200-$5202  split: side, scroll, bank  $5203 $5204  IRQ line; enable and status
 *   $5205 $5206  multiplier                 $5209 $520A  cycle timer
 *   $5C00-$5FFF  ExRAM
 *
 * It also overhears $2000, $2001 (but not their mirrors) and the NMI vector.
 * Source: NESdev Wiki, "MMC5". */
#include "boards/nintendo/mmc5_video.h"
#include "chips/mmc5_sound.h"

#include <string.h>

enum { PRG_ROM = 0x80, EXRAM_START = 0x5C00 };

typedef struct {
    dc_mmc5_video video;
    dc_mmc5_sound sound;
    uint8_t prg_mode, prg[5], ram_keys[2];
    uint8_t factors[2];
    uint16_t timer;
    bool timer_running, timer_expired;
} regs;

static const dc_field fields[] = {
    DC_GROUP("video", regs, video, dc_mmc5_video_fields),
    DC_GROUP("sound", regs, sound, dc_mmc5_sound_fields),
    DC_FIELD_MAX("prg_mode", regs, prg_mode, 3),
    DC_ARRAY("prg", regs, prg),
    DC_ARRAY("ram_keys", regs, ram_keys),
    DC_ARRAY("factors", regs, factors),
    DC_FIELD("timer", regs, timer),
    DC_FIELD("timer_running", regs, timer_running),
    DC_FIELD("timer_expired", regs, timer_expired),
    DC_END,
};

static void configure(dc_board_needs *needs)
{
    dc_info *info = needs->info;
    needs->extra_size = (size_t)DC_MMC5_EXTRA_PAGES * DC_PPU_PAGE;
    needs->voices = DC_MMC5_VOICES;
    /* Two 32 KiB chips serve every game. */
    if (!needs->cartridge->exact_sizes) {
        info->prg_nvram_size = info->battery ? 64 * DC_KIB : 0;
        info->prg_ram_size = info->battery ? 0 : 64 * DC_KIB;
    }
}

static void update_irq(dc_board *b)
{
    const regs *r = b->regs;
    b->irq = (r->video.irq_pending && r->video.irq_enabled) || r->timer_expired ||
             dc_mmc5_sound_irq(&r->sound);
}

static void power_on(dc_board *b)
{
    regs *r = b->regs;
    r->prg_mode = 3;
    r->prg[4] = r->factors[0] = r->factors[1] = 0xFF;
    memset(b->extra.data, 0, b->extra.size);
}

/* The chip notices the gap in M2. */
static void reset(dc_board *b)
{
    regs *r = b->regs;
    r->video.irq_enabled = r->timer_running = r->timer_expired = false;
    r->timer = 0;
    update_irq(b);
}

/* Bit 2 of a bank chooses between two RAM chips, unless one chip is larger than 32 KiB. */
static void map_ram(dc_board *b, unsigned addr, int bank)
{
    const regs *r = b->regs;
    dc_block ram = b->prg_ram;
    ram.writable = r->ram_keys[0] == 2 && r->ram_keys[1] == 1;
    if (ram.size == 16 * DC_KIB)
        bank >>= 2;
    else if (ram.size <= 32 * DC_KIB && bank & 4)
        ram = DC_OPEN_BUS;
    dc_map_cpu(b, addr, 8 * DC_KIB, ram, bank & 0x0F);
}

static void map_prg(dc_board *b)
{
    /* For each mode and slot, the bank bits that come from the CPU's address. */
    static const uint8_t from_address[4][4] = {{3, 3, 3, 3}, {1, 1, 1, 1}, {1, 1, 0, 0}, {0}};
    const regs *r = b->regs;
    map_ram(b, 0x6000, r->prg[0]);
    for (int slot = 0; slot < 4; slot++) {
        int within = from_address[r->prg_mode][slot], last = slot | within;
        int bank = (r->prg[1 + last] & ~within) | (slot & within);
        unsigned addr = 0x8000 + (unsigned)slot * 0x2000;
        if (bank & PRG_ROM || last == 3)
            dc_map_prg(b, addr, 8, bank & 0x7F);
        else
            map_ram(b, addr, bank);
    }
}

static void map_banks(dc_board *b)
{
    const regs *r = b->regs;
    map_prg(b);
    dc_mmc5_map_chr(b, &r->video);
    dc_mmc5_map_nametables(b, &r->video);
    dc_hook_reads(b, 0x8000, 0xBFFF, r->sound.read_mode);
    dc_watch(b, DC_WATCH_PPU_DATA);
}

static void overhear(dc_board *b, dc_mmc5_video *video, uint16_t addr, uint8_t value)
{
    if (addr == 0x2000 && video->tall_sprites != !!(value & 0x20)) {
        video->tall_sprites = value & 0x20;
        dc_mmc5_map_chr(b, video);
    } else if (addr == 0x2001) {
        bool rendering = value & 0x18;
        if (rendering && !video->rendering)
            dc_mmc5_restart_frame(video);
        video->in_frame &= rendering;
        video->rendering = rendering;
    }
}

/* While ExRAM belongs to the PPU, a write outside the frame loses its data. */
static void write_exram(dc_board *b, const dc_mmc5_video *video, uint16_t addr, uint8_t value)
{
    bool arrives = video->exram_mode == DC_MMC5_EXRAM_WRITABLE || dc_mmc5_in_frame(b, video);
    if (video->exram_mode != DC_MMC5_EXRAM_READ_ONLY)
        b->extra.data[addr - EXRAM_START] = arrives ? value : 0;
}

static void write_configuration(dc_board *b, regs *r, uint16_t addr, uint8_t value)
{
    switch (addr) {
    case 0x5100: r->prg_mode = value & 3; break;
    case 0x5101: r->video.chr_mode = value & 3; break;
    case 0x5102:
    case 0x5103: r->ram_keys[addr & 1] = value & 3; break;
    case 0x5104: r->video.exram_mode = value & 3; break;
    case 0x5105: r->video.nametables = value; break;
    case 0x5106: r->video.fill_tile = value; break;
    default: r->video.fill_palette = value & 3; break;
    }
    if (addr >= 0x5104)
        dc_mmc5_map_nametables(b, &r->video);
    else if (addr == 0x5101)
        dc_mmc5_map_chr(b, &r->video);
    else
        map_prg(b);
}

static void write_control(regs *r, uint16_t addr, uint8_t value)
{
    switch (addr) {
    case 0x5130: r->video.chr_high = value & 3; break;
    case 0x5200: r->video.split_control = value; break;
    case 0x5201: r->video.split_scroll = value; break;
    case 0x5202: r->video.split_bank = value; break;
    case 0x5203: r->video.irq_line = value; break;
    case 0x5204: r->video.irq_enabled = value & 0x80; break;
    case 0x5205:
    case 0x5206: r->factors[addr - 0x5205] = value; break;
    case 0x5209:
        dc_set_byte(&r->timer, false, value);
        r->timer_running = r->timer != 0;
        break;
    case 0x520A:
        dc_set_byte(&r->timer, true, value);
        r->timer_running &= r->timer != 0;
        break;
    default: break;
    }
}

static void cpu_write(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr < 0x5000) {
        overhear(b, &r->video, addr, value);
    } else if (addr < 0x5100) {
        dc_mmc5_sound_write(&r->sound, addr, value);
        dc_hook_reads(b, 0x8000, 0xBFFF, r->sound.read_mode);
    } else if (addr <= 0x5107) {
        write_configuration(b, r, addr, value);
    } else if (addr >= 0x5113 && addr <= 0x5117) {
        r->prg[addr - 0x5113] = value;
        map_prg(b);
    } else if (addr >= 0x5120 && addr <= 0x512B) {
        r->video.chr[addr - 0x5120] = (uint16_t)(r->video.chr_high << 8 | value);
        r->video.wrote_set_b = addr >= 0x5128;
        dc_mmc5_map_chr(b, &r->video);
    } else if (addr < EXRAM_START) {
        write_control(r, addr, value);
    } else {
        write_exram(b, &r->video, addr, value);
    }
    update_irq(b);
}

static uint8_t cpu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr == 0x5204) {
        value = (uint8_t)(r->video.irq_pending << 7 | dc_mmc5_in_frame(b, &r->video) << 6 |
                          (value & 0x3F));
        r->video.irq_pending = false;
    } else if (addr == 0x5205 || addr == 0x5206) {
        value = (uint8_t)(r->factors[0] * r->factors[1] >> (addr - 0x5205) * 8);
    } else if (addr == 0x5209) {
        value = (uint8_t)(r->timer_expired << 7);
        r->timer_expired = false;
    } else if (addr < EXRAM_START || addr >= 0x6000) {
        value = dc_mmc5_sound_read(&r->sound, addr, value);
    } else if (r->video.exram_mode >= DC_MMC5_EXRAM_WRITABLE) {
        value = b->extra.data[addr - EXRAM_START];
    }
    update_irq(b);
    return value;
}

static uint8_t vector_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    if (addr == 0xFFFA || addr == 0xFFFB) {
        dc_sync_ppu(b);
        dc_mmc5_restart_frame(&r->video);
        update_irq(b);
    }
    return value;
}

static uint32_t cycles_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return r->timer_running ? DC_MAX(r->timer, 1U) : DC_NEVER;
}

static void run(dc_board *b, uint32_t cycles)
{
    regs *r = b->regs;
    dc_mmc5_sound_run(&r->sound, b->mixer, b->now, cycles);
    if (!r->timer_running)
        return;
    r->timer -= DC_MIN(cycles, r->timer);
    if (!r->timer) {
        r->timer_running = false;
        r->timer_expired = b->irq = true;
    }
}

static uint8_t ppu_read(dc_board *b, uint16_t addr, uint8_t value)
{
    regs *r = b->regs;
    bool was_pending = r->video.irq_pending;
    value = dc_mmc5_video_read(b, &r->video, addr, value);
    if (r->video.irq_pending != was_pending)
        update_irq(b);
    return value;
}

static uint32_t ppu_clocks_to_irq(const dc_board *b)
{
    const regs *r = b->regs;
    return dc_mmc5_reads_to_irq(b, &r->video);
}

static unsigned lines_allowed(const dc_board *b)
{
    return dc_mmc5_regular_lines(&((const regs *)b->regs)->video);
}

static const uint8_t *line_pattern(const dc_board *b, uint16_t addr, uint16_t name_addr,
                                   uint8_t *palette)
{
    return dc_mmc5_pattern(b, &((const regs *)b->regs)->video, addr, name_addr, palette);
}

static void lines_passed(dc_board *b, unsigned count)
{
    dc_mmc5_pass_lines(b, &((regs *)b->regs)->video, count);
}

static const dc_line_hooks line_hooks = {lines_allowed, line_pattern, lines_passed};

const dc_board_type dc_board_mmc5 = {
    .mappers = DC_MAPPERS({5, "MMC5 (ExROM)", "unit tests, test ROMs"}),
    .regs_size = sizeof(regs),
    .fields = fields,
    .first_register = 0x2000,
    .last_register = 0x5FFF,
    .configure = configure,
    .power_on = power_on,
    .reset = reset,
    .map_banks = map_banks,
    .cpu_write = cpu_write,
    .cpu_read = cpu_read,
    .vector_read = vector_read,
    .run = run,
    .cycles_to_irq = cycles_to_irq,
    .ppu_read = ppu_read,
    .ppu_lines = &line_hooks,
    .ppu_clocks_to_irq = ppu_clocks_to_irq,
};
