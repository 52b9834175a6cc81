/* The kernels for any instruction set with a byte shuffle. The including file defines:
 *
 *   vec, VEC_BYTES, TARGET, KERNELS   the vector type, its size, a function attribute, a name
 *   load_lanes(p, q)                  16 bytes from p, and from q for a second lane
 *   load_ordered(p), pixel_order      pixels in the order that store_pixels needs
 *   load_tiles(p)                     at least 8 bytes from p, in every lane
 *   store_pixels(out, b, g, r)        three channels as 0x00RRGGBB
 *   add_scaled(sums, taps, height)    sums[i] += taps[i] * height, for eight
 *   store, splat, shuffle, zip_low, zip_high, add, eighth, both, either, unless, is_zero
 *
 * Shuffles and zips work within lanes of 16 bytes. */

enum { LANES = VEC_BYTES / 16 };

TARGET DC_INLINE vec load_table(const uint8_t *table)
{
    return load_lanes(table, table);
}

/* Four rounds of zipping transpose 16 x 16 bytes. */
TARGET static void turn_tiles(const uint8_t *const *patterns, dc_tile_row *row)
{
    for (int first = 0; first < 32; first += VEC_BYTES) {
        vec rows[16], zipped[16];
        DC_UNROLL
        for (int i = 0; i < 16; i++)
            rows[i] = load_lanes(patterns[first + i], patterns[first + i + (LANES - 1) * 16]);
        DC_UNROLL
        for (int round = 0; round < 4; round++) {
            DC_UNROLL
            for (size_t i = 0; i < 8; i++) {
                zipped[2 * i] = zip_low(rows[i], rows[i + 8]);
                zipped[2 * i + 1] = zip_high(rows[i], rows[i + 8]);
            }
            DC_UNROLL
            for (int i = 0; i < 16; i++)
                rows[i] = zipped[i];
        }
        DC_UNROLL
        for (int i = 0; i < 16; i++)
            store(row->planes[i] + first, rows[i]);
    }
    dc_turn_tile(patterns, row, 32);
}

/* For each pixel of a vector, which tile it is in and which bit of that tile. */
typedef struct {
    vec tile, bit;
} scroll;

TARGET DC_INLINE scroll scroll_by(int fine_x)
{
    static const uint8_t bits[16] = {128, 64, 32, 16, 8, 4, 2, 1, 128, 64, 32, 16, 8, 4, 2, 1};
    vec x = add(load_lanes(pixel_order, pixel_order + (LANES - 1) * 16), splat(fine_x));
    return (scroll){eighth(x), shuffle(load_table(bits), both(x, splat(7)))};
}

/* A tile's palette and pixel as an index; `clear` is all ones where that is transparent. */
TARGET DC_INLINE vec tile_indices(const uint8_t *low, vec palettes, scroll at, vec *clear)
{
    vec no_low = is_zero(both(shuffle(load_tiles(low), at.tile), at.bit));
    vec no_high = is_zero(both(shuffle(load_tiles(low + 8 * DC_PLANE_SIZE), at.tile), at.bit));
    *clear = both(no_low, no_high);
    /* All ones is -1, so each missing bit is taken from 3. */
    return add(add(palettes, no_low), add(no_high, no_high));
}

TARGET static void draw_lines(const dc_draw_job *job)
{
    const scroll at = scroll_by(job->fine_x);
    const dc_colours *colours = job->colours;
    const vec blue = load_table(colours->channels[0]), green = load_table(colours->channels[1]),
              red = load_table(colours->channels[2]);
    vec palettes[DC_WIDTH / VEC_BYTES], clear;
    DC_UNROLL
    for (int x = 0; x < DC_WIDTH; x += VEC_BYTES)
        palettes[x / VEC_BYTES] =
            add(shuffle(load_tiles(job->row->palettes + x / 8), at.tile), splat(3));

    const int count = job->count;
    const unsigned sprite_lines = job->sprite_lines;
    const uint8_t *low = job->row->planes[job->fine_y];
    uint32_t *out = job->out;
    for (int line = 0; line < count; line++, low += DC_PLANE_SIZE, out += DC_WIDTH) {
        if (!(sprite_lines >> line & 1)) {
            DC_UNROLL
            for (int x = 0; x < DC_WIDTH; x += VEC_BYTES) {
                vec tiles = tile_indices(low + x / 8, palettes[x / VEC_BYTES], at, &clear);
                store_pixels(out + x, shuffle(blue, tiles), shuffle(green, tiles),
                             shuffle(red, tiles));
            }
            continue;
        }
        uint8_t *sprite_line = job->sprites[line];
        const vec sprite_blue = load_table(colours->channels[0] + 16),
                  sprite_green = load_table(colours->channels[1] + 16),
                  sprite_red = load_table(colours->channels[2] + 16);
        DC_UNROLL
        for (int x = 0; x < DC_WIDTH; x += VEC_BYTES) {
            vec tiles = tile_indices(low + x / 8, palettes[x / VEC_BYTES], at, &clear);
            vec sprites = load_ordered(sprite_line + x);
            store(sprite_line + x, splat(0));
            vec shown = unless(is_zero(sprites),
                               either(clear, is_zero(both(sprites, splat(DC_BEHIND)))));
            /* A shuffle by all ones gives zero, so each pixel comes from one table alone. */
            tiles = either(tiles, shown);
            sprites = either(both(sprites, splat(15)), is_zero(shown));
            store_pixels(out + x, either(shuffle(blue, tiles), shuffle(sprite_blue, sprites)),
                         either(shuffle(green, tiles), shuffle(sprite_green, sprites)),
                         either(shuffle(red, tiles), shuffle(sprite_red, sprites)));
        }
    }
}

TARGET static void add_steps(dc_mixer *mixer)
{
    for (size_t n = 0, count = mixer->queued; n < count; n++) {
        const int16_t *taps;
        uint32_t height = mixer->queue[n].height;
        uint32_t *window = dc_step_window(mixer, mixer->queue[n], &taps);
        DC_UNROLL
        for (size_t i = 0; i < DC_STEP_WINDOW; i += DC_STEP_BLOCK)
            add_scaled(window + i, taps + i, height);
    }
    mixer->queued = 0;
}

const dc_kernels KERNELS = {turn_tiles, draw_lines, add_steps};
