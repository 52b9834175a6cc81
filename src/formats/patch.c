/* IPS, BPS and UPS patches.
 *
 *   IPS  "PATCH", records (3-byte offset, 2-byte size, data; or size 0, 2-byte count, a byte),
 *        "EOF", and perhaps a 3-byte size to cut the result to. Big-endian, with no checksum.
 *   UPS  "UPS1", two sizes, then runs of (distance, XOR bytes up to a zero).
 *   BPS  "BPS1", two sizes, metadata, then actions that copy from the source, patch or target.
 *
 * UPS and BPS end with the CRC-32 of the source, the target and the patch before it. */
#include "formats/reader.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_RESULT = 128 << 20, HEADER_SIZE = 16, FOOTER_SIZE = 12 };

typedef struct {
    const uint8_t *next, *end;
    bool overrun;
} cursor;

/* A UPS or BPS patch. */
typedef struct {
    bool is_bps;
    uint64_t source_size, target_size;
    uint32_t source_crc, target_crc;
    cursor actions;
} checked_patch;

/* NULL past the end. */
static const uint8_t *take(cursor *c, uint64_t count)
{
    if (count > (uint64_t)(c->end - c->next)) {
        c->overrun = true;
        c->next = c->end;
        return NULL;
    }
    c->next += count;
    return c->next - count;
}

static uint32_t take_big_endian(cursor *c, int size)
{
    const uint8_t *bytes = take(c, size);
    uint32_t value = 0;
    for (int i = 0; bytes && i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

/* Seven bits a byte, lowest first; the top bit marks the last, and each further byte adds one. */
static uint64_t take_number(cursor *c)
{
    uint64_t value = 0;
    for (int shift = 0; shift < 56 && !c->overrun; shift += 7) {
        uint32_t byte = take_big_endian(c, 1);
        value += (uint64_t)((byte & 0x7F) + (shift > 0)) << shift;
        if (byte & 0x80)
            return value;
    }
    c->overrun = true;
    return 0;
}

static uint8_t *allocate_result(uint64_t size, dc_error *error)
{
    if (size > LARGEST_RESULT) {
        dc_fail(error, DC_ERROR_UNSUPPORTED, "the patched game would pass the limit of %d MiB",
                LARGEST_RESULT >> 20);
        return NULL;
    }
    uint8_t *result = calloc(1, (size_t)size + 1);
    if (!result)
        dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    return result;
}

/* ---- IPS ---- */

/* With `target` NULL, only checks the records and works out the sizes. */
static bool walk_ips(dc_bytes patch, uint8_t *target, size_t *reach, size_t *cut)
{
    enum { END_MARK = 'E' << 16 | 'O' << 8 | 'F' };
    cursor c = {patch.data + 5, patch.data + patch.size, false};
    for (;;) {
        size_t offset = take_big_endian(&c, 3);
        if (offset == END_MARK) {
            *cut = c.end - c.next == 3 ? take_big_endian(&c, 3) : SIZE_MAX;
            return true;
        }
        size_t size = take_big_endian(&c, 2);
        bool repeats = !size;
        if (repeats)
            size = take_big_endian(&c, 2);
        const uint8_t *data = take(&c, repeats ? 1 : size);
        if (!data || c.overrun)
            return false;
        *reach = DC_MAX(*reach, offset + size);
        if (target && repeats)
            memset(target + offset, *data, size);
        else if (target)
            memcpy(target + offset, data, size);
    }
}

static uint8_t *apply_ips(dc_bytes image, dc_bytes patch, size_t *size, dc_error *error)
{
    size_t reach = image.size;
    size_t cut;
    if (!walk_ips(patch, NULL, &reach, &cut)) {
        dc_fail(error, DC_ERROR_DAMAGED, "the IPS patch is truncated");
        return NULL;
    }
    uint8_t *target = allocate_result(reach, error);
    if (target) {
        if (image.size)
            memcpy(target, image.data, image.size);
        walk_ips(patch, target, &reach, &cut);
        *size = DC_MIN(reach, cut);
    }
    return target;
}

/* ---- UPS and BPS ---- */

static bool run_ups(checked_patch p, dc_bytes source, uint8_t *target)
{
    memcpy(target, source.data, DC_MIN(source.size, (size_t)p.target_size));
    for (uint64_t at = 0; p.actions.next < p.actions.end;) {
        at += take_number(&p.actions);
        for (uint32_t change = 1; change; at++) {
            change = take_big_endian(&p.actions, 1);
            if (at < p.target_size)
                target[at] ^= change;
        }
    }
    return !p.actions.overrun;
}

/* Moves a position by a signed distance. One before the start wraps to far past the end. */
static uint64_t moved(uint64_t position, cursor *c)
{
    uint64_t distance = take_number(c);
    return distance & 1 ? position - distance / 2 : position + distance / 2;
}

static bool run_bps(checked_patch p, dc_bytes source, uint8_t *target)
{
    enum { SOURCE_READ, TARGET_READ, SOURCE_COPY, TARGET_COPY };
    uint64_t at = 0;
    uint64_t source_at = 0;
    uint64_t target_at = 0;
    while (p.actions.next < p.actions.end) {
        uint64_t action = take_number(&p.actions);
        uint64_t length = action / 4 + 1;
        const uint8_t *from = NULL;
        if (action % 4 == TARGET_READ) {
            from = take(&p.actions, length);
        } else if (action % 4 == TARGET_COPY) {
            target_at = moved(target_at, &p.actions);
            from = target_at < at ? target + target_at : NULL;
            target_at += length;
        } else {
            uint64_t start = action % 4 == SOURCE_READ ? at : moved(source_at, &p.actions);
            if (start <= source.size && length <= source.size - start)
                from = source.data + start;
            if (action % 4 == SOURCE_COPY)
                source_at = start + length;
        }
        if (!from || length > p.target_size - at)
            return false;
        /* A copy within the target may overlap itself, to repeat a pattern. */
        while (length--)
            target[at++] = *from++;
    }
    return !p.actions.overrun && at == p.target_size;
}

static bool open_checked(dc_bytes patch, checked_patch *p, dc_error *error)
{
    *p = (checked_patch){.is_bps = patch.data[0] == 'B'};
    if (patch.size < 4 + FOOTER_SIZE ||
        dc_crc32(0, patch.data, patch.size - 4) != dc_le32(patch.data + patch.size - 4))
        return dc_fail(error, DC_ERROR_DAMAGED, "the patch is damaged: its own checksum is wrong");
    const uint8_t *footer = patch.data + patch.size - FOOTER_SIZE;
    p->actions = (cursor){patch.data + 4, footer, false};
    p->source_size = take_number(&p->actions);
    p->target_size = take_number(&p->actions);
    if (p->is_bps)
        take(&p->actions, take_number(&p->actions));
    p->source_crc = dc_le32(footer);
    p->target_crc = dc_le32(footer + 4);
    return !p->actions.overrun || dc_fail(error, DC_ERROR_DAMAGED, "the patch is truncated");
}

static bool fits(const checked_patch *p, dc_bytes source)
{
    return source.size >= p->source_size &&
           dc_crc32(0, source.data, (size_t)p->source_size) == p->source_crc;
}

/* The result is `kept`, then the patch's target. */
static uint8_t *run_checked(const checked_patch *p, dc_bytes kept, const uint8_t *source,
                            size_t *size, dc_error *error)
{
    uint8_t *result = allocate_result(kept.size + p->target_size, error);
    if (!result)
        return NULL;
    memcpy(result, kept.data, kept.size);
    uint8_t *target = result + kept.size;
    dc_bytes from = {source, (size_t)p->source_size};
    if (!(p->is_bps ? run_bps : run_ups)(*p, from, target) ||
        dc_crc32(0, target, (size_t)p->target_size) != p->target_crc) {
        free(result);
        dc_fail(error, DC_ERROR_DAMAGED, "the patch is damaged: it does not give its own result");
        return NULL;
    }
    *size = kept.size + (size_t)p->target_size;
    return result;
}

/* The author may have had the same dump under a plain iNES header, where this one has NES 2.0's
 * fields or junk. Turns `copy` into that file. */
static bool find_plain_header(const checked_patch *p, uint8_t *copy, size_t size)
{
    const uint8_t flags[] = {copy[7] & 0xF3, 0};
    memset(copy + 8, 0, HEADER_SIZE - 8);
    for (size_t i = 0; i < sizeof flags; i++) {
        copy[7] = flags[i];
        if (fits(p, (dc_bytes){copy, size}))
            return true;
    }
    return false;
}

static uint8_t *mismatch(const checked_patch *p, dc_bytes image, dc_error *error)
{
    uint32_t crc = dc_crc32(0, image.data, image.size);
    if (crc == p->target_crc)
        dc_fail(error, DC_ERROR_MISMATCH, "the game already has this patch");
    else
        dc_fail(error, DC_ERROR_MISMATCH,
                "the patch is for another game or revision: it needs %llu bytes with checksum "
                "%08X, and this one has %llu with %08X",
                (unsigned long long)p->source_size, (unsigned)p->source_crc,
                (unsigned long long)image.size, (unsigned)crc);
    return NULL;
}

static uint8_t *apply_checked(dc_bytes image, dc_bytes patch, size_t *size, dc_error *error)
{
    checked_patch p;
    if (!open_checked(patch, &p, error))
        return NULL;
    dc_bytes nothing = {patch.data, 0};
    if (image.size && fits(&p, image))
        return run_checked(&p, nothing, image.data, size, error);
    bool ines = dc_starts_with(image, "NES\x1A");
    if (image.size < HEADER_SIZE || !(ines || dc_starts_with(image, "FDS\x1A")))
        return mismatch(&p, image, error);

    dc_bytes body = {image.data + HEADER_SIZE, image.size - HEADER_SIZE};
    if (fits(&p, body)) {
        uint8_t *result =
            run_checked(&p, (dc_bytes){image.data, HEADER_SIZE}, body.data, size, error);
        /* A patch for the bare dump may bring a header of its own. */
        if (result && *size >= 2 * HEADER_SIZE && memcmp(result, result + HEADER_SIZE, 4) == 0) {
            *size -= HEADER_SIZE;
            memmove(result, result + HEADER_SIZE, *size);
        }
        return result;
    }

    uint8_t *copy = allocate_result(image.size, error);
    if (!copy)
        return NULL;
    memcpy(copy, image.data, image.size);
    uint8_t *result = ines && find_plain_header(&p, copy, image.size)
                          ? run_checked(&p, nothing, copy, size, error)
                          : mismatch(&p, image, error);
    free(copy);
    return result;
}

uint8_t *dc_apply_patch(dc_bytes image, dc_bytes patch, size_t *patched_size, dc_error *error)
{
    if (dc_starts_with(patch, "PATCH"))
        return apply_ips(image, patch, patched_size, error);
    if (dc_starts_with(patch, "BPS1") || dc_starts_with(patch, "UPS1"))
        return apply_checked(image, patch, patched_size, error);
    dc_fail(error, DC_ERROR_FORMAT, "not an IPS, BPS or UPS patch");
    return NULL;
}
