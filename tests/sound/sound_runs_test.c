/* Under random writes, no chip's state or sound depends on how time is cut into runs, and no
 * chip's state depends on whether it is heard. */
#include "sound/support/ear.h"
#include "sound/support/tunes.h"

enum { SEEDS = 20, FRAMES = 12, FRAME_CYCLES = 29781 };

typedef enum { WHOLE, BY_CYCLES, IN_PIECES, SCOPED, SILENT } manner;

typedef struct {
    uint32_t state, sound;
    int loudest;
} digest;

static unsigned below(uint32_t *seed, unsigned limit)
{
    *seed = *seed * 1664525 + 1013904223;
    return (*seed >> 8) % limit;
}

/* Small values make the short periods and fast rates that are otherwise rare. */
static unsigned some_byte(uint32_t *seed)
{
    return below(seed, 3) ? below(seed, 256) : below(seed, 4);
}

static void write_indexed(dc_board *b, uint32_t *seed, unsigned select, unsigned data, unsigned reg)
{
    bench_write(b, select, reg);
    bench_write(b, data, some_byte(seed));
}

static void write_vrc6(dc_board *b, uint32_t *seed)
{
    unsigned addr = 0x9000 + 0x1000 * below(seed, 3), reg = below(seed, 40);
    unsigned value = some_byte(seed);
    bench_write(b, reg ? addr + reg % 3 : 0x9003,
                reg % 3 == 2 && below(seed, 4) ? value | 0x80 : value);
}

static void write_vrc7(dc_board *b, uint32_t *seed)
{
    unsigned group = below(seed, 4), reg = group << 4 | below(seed, group ? 4 : 8);
    write_indexed(b, seed, 0x9010, 0x9030, below(seed, 60) ? reg : 0x0F);
}

static void write_mmc5(dc_board *b, uint32_t *seed)
{
    unsigned reg = below(seed, 10);
    bench_write(b, reg == 8 ? 0x5011 : reg == 9 ? 0x5015 : 0x5000 + reg, some_byte(seed));
}

static void write_n163(dc_board *b, uint32_t *seed)
{
    unsigned addr = below(seed, 2) ? below(seed, 0x80) : 0x68 + below(seed, 0x18);
    write_indexed(b, seed, 0xF800, 0x4800, addr);
    /* Most waves are short, and lie below the channels. */
    if (addr % 8 == 4 && below(seed, 8))
        bench_write(b, 0x4800, 0xE0 + below(seed, 0x20));
    if (addr % 8 == 6 && below(seed, 8))
        bench_write(b, 0x4800, below(seed, 0x40));
}

static void write_5b(dc_board *b, uint32_t *seed)
{
    write_indexed(b, seed, 0xC000, 0xE000, below(seed, 14));
}

static void write_speech(dc_board *b, uint32_t *seed)
{
    unsigned lines = below(seed, 8);
    bench_write(b, 0x7000, (lines > 1 ? 0x20 : 0) | (lines & 1) << 4 | below(seed, 5));
}

static dc_board *open_speech(uint32_t *seed)
{
    static uint8_t rom[1024] = {3, 0x5A, 0xA5, 0x69, 0x55, 0, 20, 1, 0, 2, 0, 3, 0xF8};
    for (size_t i = 16; i < sizeof rom; i++)
        rom[i] = (uint8_t)(below(seed, 256) & (below(seed, 2) ? 0xC3 : 0x87));
    return BENCH(.mapper = 86, .prg = 128, .misc = {rom, sizeof rom});
}

typedef struct {
    uint8_t chips; /* none: the speech chip */
    void (*write)(dc_board *b, uint32_t *seed);
} subject;

static void run_in_manner(dc_board *b, uint32_t cycles, manner way, uint32_t *cuts)
{
    while (cycles) {
        uint32_t piece = way == BY_CYCLES ? 1 : way == IN_PIECES ? 1 + below(cuts, 200) : cycles;
        piece = DC_MIN(piece, cycles);
        bench_run(b, piece);
        cycles -= piece;
    }
}

static uint32_t digest_bytes(uint32_t sum, const void *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        sum = (sum ^ ((const uint8_t *)data)[i]) * 16777619;
    return sum;
}

static uint32_t digest_fields(uint32_t sum, const dc_field *field, const uint8_t *base)
{
    for (; field->name; field++) {
        for (size_t i = 0; i < field->count; i++) {
            const uint8_t *member = base + field->offset + i * field->size;
            sum = field->group ? digest_fields(sum, field->group, member)
                               : digest_bytes(sum, member, field->size);
        }
    }
    return sum;
}

static digest perform(const subject *s, uint32_t seed, manner way)
{
    dc_board *b = s->chips ? tune_board(NSF(.chips = s->chips)) : open_speech(&seed);
    dc_mixer *mixer = b->mixer;
    mixer->silent = way == SILENT;
    mixer->scoping = way == SCOPED;
    digest result = {0};
    uint32_t cuts = 1;
    for (int frame = 0; frame < FRAMES; frame++) {
        for (uint32_t left = FRAME_CYCLES, pause = 0; left; left -= pause) {
            for (unsigned writes = b->now ? below(&seed, 4) : 100; writes; writes--)
                s->write(b, &seed);
            pause = 1 + below(&seed, below(&seed, 2) ? 60 : 8000);
            pause = DC_MIN(pause, left);
            run_in_manner(b, pause, way, &cuts);
            result.state = digest_fields(result.state, b->type->fields, b->regs);
        }
        dc_mixer_end_frame(mixer, b->now);
        result.sound = digest_bytes(result.sound, mixer->samples, mixer->sample_count * 2);
        if (!mixer->silent)
            result.sound = digest_fields(result.sound, dc_mixer_fields, (uint8_t *)&mixer->state);
        for (size_t i = 0; i < mixer->sample_count; i++)
            result.loudest = DC_MAX(result.loudest, mixer->samples[i]);
    }
    return result;
}

static void compare_manners(void **state)
{
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        digest whole = perform(*state, seed, WHOLE);
        assert_true(whole.loudest > 100);
        for (manner way = seed <= 2 ? BY_CYCLES : IN_PIECES; way <= SILENT; way++) {
            digest other = perform(*state, seed, way);
            if (other.state != whole.state || (way != SILENT && other.sound != whole.sound))
                fail_msg("seed %u, manner %d: the %s differs", (unsigned)seed, (int)way,
                         other.state != whole.state ? "state" : "sound");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        {"VRC6", compare_manners, NULL, NULL, &(subject){VRC6, write_vrc6}},
        {"VRC7", compare_manners, NULL, NULL, &(subject){VRC7, write_vrc7}},
        {"MMC5", compare_manners, NULL, NULL, &(subject){MMC5, write_mmc5}},
        {"Namco 163", compare_manners, NULL, NULL, &(subject){N163, write_n163}},
        {"Sunsoft 5B", compare_manners, NULL, NULL, &(subject){SUNSOFT_5B, write_5b}},
        {"uPD7756C", compare_manners, NULL, NULL, &(subject){0, write_speech}},
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
