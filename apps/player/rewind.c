#include "rewind.h"

#include <stdlib.h>
#include <string.h>

/* A record is a delta with this at both ends, so that either end of the ring can be removed. */
typedef struct {
    uint32_t size;   /* of the delta */
    uint32_t frames; /* between its two snapshots */
} record_tag;

/* Equal bytes are copied along when a new run would cost as much. */
enum { SHORTEST_SKIP = 3 };

struct rewind_history {
    size_t snapshot_size;
    uint8_t *newest, *incoming, *delta;
    bool has_newest;
    uint32_t age; /* frames since `newest` */

    uint8_t *ring;
    size_t capacity, start, used;
    size_t frames; /* in all records */

    /* Bytes are earned with each frame and spent on records; a frame in debt is passed over. */
    int64_t credit, credit_limit, income;
};

/* ---- Deltas: runs of (bytes to skip, bytes to copy, the bytes) ------------------------------ */

/* Lengths take a byte for each seven bits, and only long runs have long lengths. */
static size_t largest_delta(size_t size)
{
    return size + size / 64 + 16;
}

static uint8_t *put_length(uint8_t *out, size_t length)
{
    for (; length >= 0x80; length >>= 7)
        *out++ = (uint8_t)(length | 0x80);
    *out++ = (uint8_t)length;
    return out;
}

static size_t get_length(const uint8_t **in)
{
    size_t length = 0;

    for (int shift = 0;; shift += 7) {
        uint8_t byte = *(*in)++;
        length |= (size_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            return length;
    }
}

static size_t skip_equal(const uint8_t *a, const uint8_t *b, size_t at, size_t size)
{
    while (size - at >= sizeof(uint64_t) && memcmp(a + at, b + at, sizeof(uint64_t)) == 0)
        at += sizeof(uint64_t);
    while (at < size && a[at] == b[at])
        at++;
    return at;
}

static size_t skip_different(const uint8_t *a, const uint8_t *b, size_t at, size_t size)
{
    size_t end = at;

    for (; at < size && at - end < SHORTEST_SKIP; at++)
        if (a[at] != b[at])
            end = at + 1;
    return end;
}

/* Describes how to turn `from` into `to`. */
static size_t make_delta(uint8_t *delta, const uint8_t *from, const uint8_t *to, size_t size)
{
    uint8_t *out = delta;

    for (size_t at = 0;;) {
        size_t first = skip_equal(from, to, at, size);
        if (first == size)
            return (size_t)(out - delta);
        size_t end = skip_different(from, to, first, size);
        out = put_length(put_length(out, first - at), end - first);
        memcpy(out, to + first, end - first);
        out += end - first;
        at = end;
    }
}

static void apply_delta(uint8_t *snapshot, const uint8_t *delta, size_t size)
{
    for (const uint8_t *end = delta + size; delta < end;) {
        snapshot += get_length(&delta);
        size_t length = get_length(&delta);
        memcpy(snapshot, delta, length);
        snapshot += length;
        delta += length;
    }
}

/* ---- The ring ------------------------------------------------------------------------------ */

static size_t record_size(size_t delta_size)
{
    return delta_size + 2 * sizeof(record_tag);
}

static void ring_append(rewind_history *h, const void *data, size_t size)
{
    size_t at = (h->start + h->used) % h->capacity;
    size_t first = size < h->capacity - at ? size : h->capacity - at;

    memcpy(h->ring + at, data, first);
    memcpy(h->ring, (const uint8_t *)data + first, size - first);
    h->used += size;
}

static void ring_read(const rewind_history *h, size_t offset, void *data, size_t size)
{
    size_t at = (h->start + offset) % h->capacity;
    size_t first = size < h->capacity - at ? size : h->capacity - at;

    memcpy(data, h->ring + at, first);
    memcpy((uint8_t *)data + first, h->ring, size - first);
}

static void drop_oldest(rewind_history *h)
{
    record_tag tag;

    ring_read(h, 0, &tag, sizeof tag);
    h->start = (h->start + record_size(tag.size)) % h->capacity;
    h->used -= record_size(tag.size);
    h->frames -= tag.frames;
}

static void push_record(rewind_history *h, record_tag tag)
{
    while (h->capacity - h->used < record_size(tag.size))
        drop_oldest(h);
    ring_append(h, &tag, sizeof tag);
    ring_append(h, h->delta, tag.size);
    ring_append(h, &tag, sizeof tag);
    h->frames += tag.frames;
    h->credit -= (int64_t)record_size(tag.size);
}

static void pop_record(rewind_history *h)
{
    record_tag tag;

    ring_read(h, h->used - sizeof tag, &tag, sizeof tag);
    h->used -= record_size(tag.size);
    ring_read(h, h->used + sizeof tag, h->delta, tag.size);
    apply_delta(h->newest, h->delta, tag.size);
    h->frames -= tag.frames;
    h->age = tag.frames;
}

/* ---- The history --------------------------------------------------------------------------- */

rewind_history *rewind_create(size_t snapshot_size, size_t memory, size_t frames)
{
    size_t largest = record_size(largest_delta(snapshot_size));
    size_t buffers = sizeof(rewind_history) + 3 * largest;
    size_t burst = memory / 32;
    /* The ring must hold the income of `frames`, and what can be spent beyond it. */
    size_t reserve = burst + 3 * largest;

    if (memory < buffers + reserve + frames)
        return NULL;
    rewind_history *h = malloc(memory);
    if (!h)
        return NULL;
    /* Each buffer starts as aligned as the struct does. */
    size_t stride = largest - largest % 16;
    uint8_t *space = (uint8_t *)(h + 1);
    *h = (rewind_history){
        .snapshot_size = snapshot_size,
        .newest = space,
        .incoming = space + stride,
        .delta = space + 2 * stride,
        .ring = space + 3 * stride,
        .capacity = memory - buffers,
        .credit = (int64_t)burst,
        .credit_limit = (int64_t)burst,
        .income = (int64_t)((memory - buffers - reserve) / frames),
    };

    return h;
}

void rewind_destroy(rewind_history *h)
{
    free(h);
}

void *rewind_begin(rewind_history *h)
{
    h->credit = h->credit + h->income < h->credit_limit ? h->credit + h->income : h->credit_limit;
    if (h->credit >= 0)
        return h->incoming;
    h->age++;
    return NULL;
}

void rewind_commit(rewind_history *h)
{
    uint8_t *older = h->newest;

    h->newest = h->incoming;
    h->incoming = older;
    if (h->has_newest) {
        size_t size = make_delta(h->delta, h->newest, older, h->snapshot_size);
        push_record(h, (record_tag){(uint32_t)size, h->age});
    }
    h->has_newest = true;
    h->age = 1;
}

const void *rewind_step(rewind_history *h)
{
    if (rewind_frames(h) == 0)
        return NULL;
    /* Playing on from a snapshot records its frame again, no frames later. */
    while (h->age == 0)
        pop_record(h);
    return --h->age == 0 ? h->newest : NULL;
}

size_t rewind_frames(const rewind_history *h)
{
    return h->frames + h->age;
}
