#include "common/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "common/files.h"

enum { GZIP_WINDOW = 16 + MAX_WBITS };

typedef struct {
    const char *path;
    struct archive *reader;
    app_error *error;
    int64_t stream_size; /* of a gz file's content, which has no header to say it */
    int64_t taken;
} unpacker;

static bool starts_with(dc_bytes content, const char *magic, size_t length)
{
    return content.size >= length && memcmp(content.data, magic, length) == 0;
}

static bool is_gzip(dc_bytes content)
{
    return starts_with(content, "\x1F\x8B\x08", 3);
}

static bool is_zip(dc_bytes content)
{
    return starts_with(content, "PK\3\4", 4) || starts_with(content, "PK\5\6", 4);
}

bool is_archive(dc_bytes content)
{
    return is_zip(content) || is_gzip(content) || starts_with(content, "7z\xBC\xAF\x27\x1C", 6);
}

static bool damaged(const unpacker *u)
{
    const char *cause = archive_error_string(u->reader);
    /* libarchive crashes when it is asked this before it has recognised a format. */
    if (archive_format(u->reader) && archive_read_has_encrypted_entries(u->reader) > 0)
        return app_fail(u->error, "%s: the archive is protected by a password", u->path);
    if (!cause)
        return app_fail(u->error, "%s: the archive is damaged or truncated", u->path);
    return app_fail(u->error, "%s: the archive is damaged or truncated (%.*s)", u->path,
                    (int)strcspn(cause, "\n"), cause);
}

static bool too_large(const unpacker *u)
{
    return app_fail(u->error, "%s: too large: it unpacks to more than the limit of %d MiB", u->path,
                    FILE_LIMIT_MIB);
}

static bool open_reader(unpacker *u, dc_bytes archive)
{
    archive_read_free(u->reader);
    u->reader = archive_read_new();
    if (is_gzip(archive)) {
        archive_read_support_filter_gzip(u->reader);
        archive_read_support_format_tar(u->reader);
        archive_read_support_format_raw(u->reader);
    } else {
        archive_read_support_format_zip(u->reader);
        archive_read_support_format_7zip(u->reader);
    }
    return archive_read_open_memory(u->reader, archive.data, archive.size) >= ARCHIVE_WARN ||
           damaged(u);
}

/* False at the end, and on an error, which sets `failed`. */
static bool next_entry(const unpacker *u, struct archive_entry **entry, bool *failed)
{
    int status = archive_read_next_header(u->reader, entry);
    *failed = status < ARCHIVE_WARN && !damaged(u);
    return !*failed && status != ARCHIVE_EOF;
}

/* Unpacks into nothing, to learn the size, and because libarchive does not check gzip's checksum.
 * A gz file may be several, one after another. */
static bool measure_gzip(unpacker *u, dc_bytes archive)
{
    z_stream stream = {.next_in = (Bytef *)archive.data, .avail_in = (uInt)archive.size};
    int status = inflateInit2(&stream, GZIP_WINDOW);
    while (status == Z_OK && u->stream_size <= FILE_LIMIT) {
        uint8_t scratch[0x10000];
        stream.next_out = scratch;
        stream.avail_out = sizeof scratch;
        status = inflate(&stream, Z_NO_FLUSH);
        u->stream_size += (int64_t)(sizeof scratch - stream.avail_out);
        if (status == Z_STREAM_END && is_gzip((dc_bytes){stream.next_in, stream.avail_in}))
            status = inflateReset(&stream);
    }
    inflateEnd(&stream);
    if (u->stream_size > FILE_LIMIT)
        return too_large(u);
    return status == Z_STREAM_END ||
           app_fail(u->error, "%s: the archive is damaged or truncated", u->path);
}

/* Reaching a file of a 7z archive means unpacking all that come before it, so the limit is on
 * their sum. */
static bool measure_7z(unpacker *u, dc_bytes archive)
{
    int64_t total = 0;
    bool failed = !open_reader(u, archive);
    for (struct archive_entry *entry; !failed && next_entry(u, &entry, &failed);) {
        int64_t size = archive_entry_size(entry);
        if (size < 0 || size > FILE_LIMIT - total)
            return too_large(u);
        total += size;
    }
    return !failed;
}

static la_ssize_t read_up_to(const unpacker *u, uint8_t *to, size_t size)
{
    size_t done = 0;
    la_ssize_t got = 0;
    while (done < size && (got = archive_read_data(u->reader, to + done, size - done)) > 0)
        done += (size_t)got;
    return got < 0 ? got : (la_ssize_t)done;
}

static bool read_rest(unpacker *u, int64_t size, dc_bytes start, buffer *content)
{
    u->taken += size;
    /* Asking for one byte more reaches the end, where the checksum is checked. */
    *content = (buffer){allocate((size_t)size + 1), (size_t)size};
    memcpy(content->data, start.data, start.size);
    size_t rest = content->size - start.size;
    if (read_up_to(u, content->data + start.size, rest + 1) == (la_ssize_t)rest)
        return true;
    free(content->data);
    return damaged(u);
}

static char *entry_name(const unpacker *u, struct archive_entry *entry)
{
    const char *name = archive_entry_pathname(entry);
    if (!name || archive_format(u->reader) == ARCHIVE_FORMAT_RAW)
        return path_stem(u->path);
    char *copy = string_format("%s", name);
    for (char *c = copy; (c = strchr(c, '\\'));)
        *c = '/';
    return copy;
}

static bool is_resource_fork(const char *name)
{
    return strstr(name, "__MACOSX/") || strncmp(path_name(name), "._", 2) == 0;
}

static bool offer(unpacker *u, struct archive_entry *entry, const char *name,
                  const unpack_visitor *visitor)
{
    uint8_t peek[UNPACK_PEEK];
    la_ssize_t got = read_up_to(u, peek, sizeof peek);
    dc_bytes start = {peek, got > 0 ? (size_t)got : 0};
    /* A damaged readme does not stand in the way of the game. */
    if (!visitor->wants(visitor->user, name, start))
        return got != ARCHIVE_FATAL || damaged(u);
    int64_t size = archive_entry_size_is_set(entry) ? archive_entry_size(entry) : u->stream_size;
    if (size < 0 || size > FILE_LIMIT - u->taken)
        return too_large(u);
    if (got < 0 || size < got)
        return damaged(u);

    buffer content = {0};
    if (!read_rest(u, size, start, &content))
        return false;
    visitor->take(visitor->user, name, content);
    return true;
}

static bool offer_all(unpacker *u, const unpack_visitor *visitor)
{
    bool failed = false;
    for (struct archive_entry *entry; !failed && next_entry(u, &entry, &failed);) {
        char *name = entry_name(u, entry);
        if (archive_entry_filetype(entry) == AE_IFREG && !is_resource_fork(name))
            failed = !offer(u, entry, name, visitor);
        free(name);
    }
    return !failed;
}

bool unpack(const char *path, dc_bytes archive, const unpack_visitor *visitor, app_error *error)
{
    /* libarchive gives names in the locale's encoding, and drops those that do not fit it. */
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    locale_t before = uselocale(utf8);

    unpacker u = {.path = path, .error = error};
    bool done = is_zip(archive) || (is_gzip(archive) ? measure_gzip : measure_7z)(&u, archive);
    done = done && open_reader(&u, archive) && offer_all(&u, visitor);
    archive_read_free(u.reader);

    uselocale(before);
    if (utf8)
        freelocale(utf8);
    return done;
}
