#include "boards/nintendo/mmc5_video.h"

#include <string.h>

enum { VISIBLE_LINES = 240, ATTRIBUTES = 0x3C0, IDLE_CYCLES = 3, EVERY_QUADRANT = 0x55 };
enum { SPLIT_COLUMN = 0x1F, SPLIT_RIGHT = 0x40, SPLIT_ENABLED = 0x80 };
enum { READ_NAME, READ_ATTRIBUTE };

const dc_field dc_mmc5_video_fields[] = {
    DC_FIELD("tall_sprites", dc_mmc5_video, tall_sprites),
    DC_FIELD("rendering", dc_mmc5_video, rendering),
    DC_FIELD_MAX("chr_mode", dc_mmc5_video, chr_mode, 3),
    DC_FIELD("chr_high", dc_mmc5_video, chr_high),
    DC_ARRAY("chr", dc_mmc5_video, chr),
    DC_FIELD("wrote_set_b", dc_mmc5_video, wrote_set_b),
    DC_FIELD("exram_mode", dc_mmc5_video, exram_mode),
    DC_FIELD("nametables", dc_mmc5_video, nametables),
    DC_FIELD("fill_tile", dc_mmc5_video, fill_tile),
    DC_FIELD("fill_palette", dc_mmc5_video, fill_palette),
    DC_FIELD("split_control", dc_mmc5_video, split_control),
    DC_FIELD("split_scroll", dc_mmc5_video, split_scroll),
    DC_FIELD("split_bank", dc_mmc5_video, split_bank),
    DC_FIELD("irq_line", dc_mmc5_video, irq_line),
    DC_FIELD("irq_enabled", dc_mmc5_video, irq_enabled),
    DC_FIELD("irq_pending", dc_mmc5_video, irq_pending),
    DC_FIELD("in_frame", dc_mmc5_video, in_frame),
    DC_FIELD("line", dc_mmc5_video, line),
    DC_FIELD("next_read", dc_mmc5_video, next_read),
    DC_FIELD("repeats", dc_mmc5_video, repeats),
    DC_FIELD("last_address", dc_mmc5_video, last_address),
    DC_FIELD_MAX("last_read_time", dc_mmc5_video, last_read_time, INT64_MAX),
    DC_FIELD("extended", dc_mmc5_video, extended),
    DC_END,
};

/* ---- Mapping ---- */

/* The 1 KiB page of CHR in `slot`, 0 to 7. A bank takes the last of the registers that it spans. */
static unsigned chr_page(const dc_mmc5_video *video, bool set_b, unsigned slot)
{
    unsigned within = 7U >> video->chr_mode, last = slot | within;
    return video->chr[set_b ? 8 + last % 4 : last] * (within + 1) + (slot & within);
}

static bool maps_set_b(const dc_mmc5_video *video)
{
    return video->tall_sprites && video->wrote_set_b;
}

void dc_mmc5_map_chr(dc_board *b, const dc_mmc5_video *video)
{
    for (unsigned slot = 0; slot < 8; slot++)
        dc_map_chr(b, slot * DC_PPU_PAGE, 1, (int)chr_page(video, maps_set_b(video), slot));
}

void dc_mmc5_map_nametables(dc_board *b, const dc_mmc5_video *video)
{
    uint8_t *fill = b->extra.data + (size_t)DC_MMC5_FILL * DC_PPU_PAGE;
    memset(fill, video->fill_tile, ATTRIBUTES);
    memset(fill + ATTRIBUTES, video->fill_palette * EVERY_QUADRANT, DC_PPU_PAGE - ATTRIBUTES);

    for (unsigned slot = 0; slot < 4; slot++) {
        unsigned addr = 0x2000 + slot * DC_PPU_PAGE;
        int source = video->nametables >> slot * 2 & 3;
        if (source < 2)
            dc_map_nametable(b, slot, source);
        else if (source == 3)
            dc_map_ppu(b, addr, DC_PPU_PAGE, dc_read_only(b->extra), DC_MMC5_FILL);
        else if (video->exram_mode <= DC_MMC5_EXRAM_ATTRIBUTES)
            dc_map_ppu(b, addr, DC_PPU_PAGE, b->extra, DC_MMC5_EXRAM);
        else
            dc_map_ppu(b, addr, DC_PPU_PAGE, dc_read_only(b->extra), DC_MMC5_ZEROS);
    }
}

/* ---- Following the PPU ---- */

static bool idle_at(const dc_board *b, const dc_mmc5_video *video, int64_t time)
{
    return time - video->last_read_time >= (int64_t)IDLE_CYCLES * b->cpu_divider;
}

bool dc_mmc5_in_frame(const dc_board *b, const dc_mmc5_video *video)
{
    return video->in_frame && !idle_at(b, video, b->now * b->cpu_divider);
}

void dc_mmc5_restart_frame(dc_mmc5_video *video)
{
    video->in_frame = video->irq_pending = false;
    video->line = video->repeats = 0;
    video->last_address = 0;
}

static void start_line(dc_mmc5_video *video)
{
    video->next_read = 1;
    if (!video->in_frame) {
        dc_mmc5_restart_frame(video);
        video->in_frame = true;
    } else if (++video->line == VISIBLE_LINES) {
        dc_mmc5_restart_frame(video);
    } else if (video->line == video->irq_line) {
        video->irq_pending = true;
    }
}

/* Returns this read's number in the line. */
static unsigned count_read(const dc_board *b, dc_mmc5_video *video, uint16_t addr)
{
    if (idle_at(b, video, b->ppu_time)) {
        video->in_frame = false;
        video->next_read = video->repeats = 0;
        video->last_address = 0;
    }
    video->last_read_time = b->ppu_time;
    if (video->repeats == 2)
        start_line(video);
    video->repeats = addr == video->last_address && addr >> 12 == 2 ? video->repeats + 1 : 0;
    video->last_address = addr;

    unsigned number = video->next_read;
    video->next_read += number < UINT8_MAX;
    return number;
}

uint32_t dc_mmc5_reads_to_irq(const dc_board *b, const dc_mmc5_video *video)
{
    if (!video->irq_enabled)
        return DC_NEVER;
    bool in_frame = dc_mmc5_in_frame(b, video);
    uint32_t to_next_line = 1;
    if (in_frame && video->next_read <= DC_MMC5_READS_PER_LINE)
        to_next_line = DC_MMC5_READS_PER_LINE + 2U - video->next_read;
    if (video->irq_pending)
        return to_next_line; /* it may be the first of a frame, which acknowledges */
    if (video->irq_line == 0 || video->irq_line >= VISIBLE_LINES)
        return DC_NEVER;
    if (video->in_frame && video->irq_line > video->line)
        return to_next_line + (video->irq_line - video->line - 1U) * DC_MMC5_READS_PER_LINE;
    return 1 + (uint32_t)video->irq_line * DC_MMC5_READS_PER_LINE;
}

/* ---- Substituting data ---- */

static uint8_t chr_byte(const dc_board *b, size_t offset, uint8_t open_bus)
{
    if (offset < b->chr.size)
        return b->chr.data[offset];
    return b->chr.size ? b->chr.data[offset % b->chr.size] : open_bus;
}

static size_t banked_offset(const dc_mmc5_video *video, bool set_b, uint16_t addr)
{
    size_t page = chr_page(video, set_b, addr >> DC_PPU_PAGE_BITS);
    return page * DC_PPU_PAGE + addr % DC_PPU_PAGE;
}

static size_t extended_offset(const dc_mmc5_video *video, uint8_t extended, uint16_t addr)
{
    size_t bank = video->chr_high << 6U | (extended & 0x3FU);
    return bank * 0x1000 + (addr & 0xFFF);
}

/* The tile, 0 to 33, that a background read belongs to. */
static unsigned column_of(unsigned number)
{
    if (number < DC_MMC5_FIRST_SPRITE_READ)
        return number / 4 + 2;
    return (number - DC_MMC5_FIRST_PREFETCH_READ) / 4;
}

static bool in_split(const dc_mmc5_video *video, unsigned number)
{
    if (!(video->split_control & SPLIT_ENABLED) || video->exram_mode > DC_MMC5_EXRAM_ATTRIBUTES ||
        (!video->in_frame && number < DC_MMC5_FIRST_PREFETCH_READ))
        return false;
    bool right = video->split_control & SPLIT_RIGHT;
    return right == (column_of(number) >= (video->split_control & SPLIT_COLUMN));
}

/* The chip has pins for the split's fine Y, but every board takes that from the PPU. */
static uint8_t read_split(const dc_board *b, const dc_mmc5_video *video, unsigned number,
                          uint16_t addr, uint8_t value)
{
    unsigned line = video->in_frame ? video->line + (number >= DC_MMC5_FIRST_PREFETCH_READ) : 0;
    unsigned y = (video->split_scroll + line) % (video->split_scroll < VISIBLE_LINES ? 240 : 256);
    unsigned x = column_of(number) % 32;
    if (addr < 0x2000)
        return chr_byte(b, video->split_bank * 0x1000U + (addr & 0xFFF), value);
    if (number % 4 != READ_ATTRIBUTE)
        return b->extra.data[y / 8 * 32 + x];
    unsigned attribute = b->extra.data[ATTRIBUTES + y / 32 * 8 + x / 4];
    return (attribute >> ((y >> 2 & 4) | (x & 2)) & 3) * EVERY_QUADRANT;
}

static uint8_t read_extended(const dc_board *b, dc_mmc5_video *video, unsigned number,
                             uint16_t addr, uint8_t value)
{
    if (addr < 0x2000)
        return chr_byte(b, extended_offset(video, video->extended, addr), value);
    if (number % 4 == READ_ATTRIBUTE && (addr & ATTRIBUTES) == ATTRIBUTES)
        return (video->extended >> 6) * EVERY_QUADRANT;
    video->extended = b->extra.data[addr % DC_PPU_PAGE];
    return value;
}

uint8_t dc_mmc5_video_read(const dc_board *b, dc_mmc5_video *video, uint16_t addr, uint8_t value)
{
    unsigned number = count_read(b, video, addr);
    /* Drawing never starts with a pattern: this is the CPU, at $2007. */
    if (addr < 0x2000 && number < 2 && !video->in_frame)
        return value;

    bool sprite = video->in_frame && number >= DC_MMC5_FIRST_SPRITE_READ &&
                  number < DC_MMC5_FIRST_PREFETCH_READ;
    bool background = video->rendering && !sprite;
    /* Read 170 begins a tile. */
    unsigned in_tile = number >= DC_MMC5_READS_PER_LINE ? DC_MMC5_READS_PER_LINE - 2 : number;
    if (background && in_split(video, in_tile))
        return read_split(b, video, in_tile, addr, value);
    if (background && video->exram_mode == DC_MMC5_EXRAM_ATTRIBUTES)
        return read_extended(b, video, in_tile, addr, value);

    bool set_b = background && video->tall_sprites;
    if (addr >= 0x2000 || set_b == maps_set_b(video))
        return value;
    return chr_byte(b, banked_offset(video, set_b, addr), value);
}

/* ---- Whole lines ---- */

/* Unobservable while the count of reads is in step with the PPU, and no split makes one line of a
 * tile differ from the next. */
unsigned dc_mmc5_regular_lines(const dc_mmc5_video *video)
{
    bool in_step = video->in_frame && video->rendering && video->repeats == 1 &&
                   video->next_read == DC_MMC5_READS_PER_LINE && video->line < VISIBLE_LINES;
    bool split =
        video->split_control & SPLIT_ENABLED && video->exram_mode <= DC_MMC5_EXRAM_ATTRIBUTES;
    return !in_step || split ? 0 : VISIBLE_LINES - 1U - video->line;
}

const uint8_t *dc_mmc5_pattern(const dc_board *b, const dc_mmc5_video *video, uint16_t addr,
                               uint16_t name_addr, uint8_t *palette)
{
    if (!b->chr.size)
        return b->ppu_readable[0] + addr % DC_PPU_PAGE; /* open bus */
    size_t offset;
    if (name_addr && video->exram_mode == DC_MMC5_EXRAM_ATTRIBUTES) {
        uint8_t extended = b->extra.data[name_addr % DC_PPU_PAGE];
        *palette = extended >> 6;
        offset = extended_offset(video, extended, addr);
    } else {
        offset = banked_offset(video, name_addr && video->tall_sprites, addr);
    }
    return b->chr.data + (offset < b->chr.size ? offset : offset % b->chr.size);
}

void dc_mmc5_pass_lines(const dc_board *b, dc_mmc5_video *video, unsigned count)
{
    for (; count; count--)
        start_line(video);
    video->next_read = DC_MMC5_FIRST_SPRITE_READ;
    video->repeats = 0;
    video->last_address = 0;
    video->last_read_time = b->ppu_time;
}
