/* The MMC5's PPU side. The chip has no clock from the PPU, and knows only its reads.
 *
 * A line has 170: four for each of tiles 2 to 33, four for each of eight sprites, four for each of
 * the next line's tiles 0 and 1, and two more of tile 2's name. The next line starts by reading
 * that name again, and three equal reads tell the chip that the read after them is number 1. Three
 * CPU cycles without a read end the frame.
 *
 * Nametables, fill mode included, and the CHR banks that $2007 sees are ordinary mapped pages.
 * Source: NESdev Wiki, "MMC5". */
#ifndef DC_MMC5_VIDEO_H
#define DC_MMC5_VIDEO_H

#include "boards/board.h"

/* The board's `extra` memory is ExRAM, then two pages that stand in for it as nametables. */
enum { DC_MMC5_EXRAM, DC_MMC5_FILL, DC_MMC5_ZEROS, DC_MMC5_EXTRA_PAGES };

enum {
    DC_MMC5_EXRAM_NAMETABLE,
    DC_MMC5_EXRAM_ATTRIBUTES,
    DC_MMC5_EXRAM_WRITABLE,
    DC_MMC5_EXRAM_READ_ONLY
};

enum {
    DC_MMC5_FIRST_SPRITE_READ = 128,
    DC_MMC5_FIRST_PREFETCH_READ = 160,
    DC_MMC5_READS_PER_LINE = 170
};

typedef struct {
    bool tall_sprites, rendering; /* as overheard at $2000 and $2001 */
    uint8_t chr_mode, chr_high;
    uint16_t chr[12]; /* set A, then the four of set B, for the background of tall sprites */
    bool wrote_set_b;
    uint8_t exram_mode, nametables, fill_tile, fill_palette;
    uint8_t split_control, split_scroll, split_bank;
    uint8_t irq_line;
    bool irq_enabled, irq_pending;

    bool in_frame;
    uint8_t line;
    uint8_t next_read; /* its number in the line; read 0 counts as the last line's 170 */
    uint8_t repeats;   /* of last_address */
    uint16_t last_address;
    int64_t last_read_time;
    uint8_t extended; /* the ExRAM byte of the tile that is being fetched */
} dc_mmc5_video;

extern const dc_field dc_mmc5_video_fields[];

void dc_mmc5_map_chr(dc_board *b, const dc_mmc5_video *video);
void dc_mmc5_map_nametables(dc_board *b, const dc_mmc5_video *video);

/* Hears the PPU read at b->ppu_time, and returns what it gets in place of the mapped `value`. */
uint8_t dc_mmc5_video_read(const dc_board *b, dc_mmc5_video *video, uint16_t addr, uint8_t value);
/* The same for whole lines: see dc_line_hooks. */
unsigned dc_mmc5_regular_lines(const dc_mmc5_video *video);
const uint8_t *dc_mmc5_pattern(const dc_board *b, const dc_mmc5_video *video, uint16_t addr,
                               uint16_t name_addr, uint8_t *palette);
void dc_mmc5_pass_lines(const dc_board *b, dc_mmc5_video *video, unsigned count);
/* Forgets the line, and acknowledges the IRQ. */
void dc_mmc5_restart_frame(dc_mmc5_video *video);

/* As the CPU finds it at b->now. */
bool dc_mmc5_in_frame(const dc_board *b, const dc_mmc5_video *video);
/* No fewer reads than this can change the scanline IRQ. */
uint32_t dc_mmc5_reads_to_irq(const dc_board *b, const dc_mmc5_video *video);

#endif
