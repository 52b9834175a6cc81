/* The strings of music files, which are UTF-8 in new ones and Windows-1252 in many old ones. */
#include <string.h>

#include "formats/nsf.h"

dc_bytes dc_nsf_next_text(dc_bytes *list)
{
    dc_bytes text = {list->data, 0};
    while (text.size < list->size && text.data[text.size])
        text.size++;
    size_t taken = DC_MIN(text.size + 1, list->size);
    if (taken)
        *list = (dc_bytes){list->data + taken, list->size - taken};
    return text;
}

/* Takes one character off `text`, which is not empty. Returns -1 when it is not UTF-8. */
static int32_t take_utf8(dc_bytes *text)
{
    static const int32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint8_t first = text->data[0];
    size_t more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0x80;
    if (more >= text->size || first > 0xF4 || (first & 0xC0) == 0x80)
        return -1;
    int32_t code = first & 0x7F >> more;
    for (size_t i = 1; i <= more; i++) {
        if ((text->data[i] & 0xC0) != 0x80)
            return -1;
        code = code << 6 | (text->data[i] & 0x3F);
    }
    *text = (dc_bytes){text->data + more + 1, text->size - more - 1};
    return code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? -1 : code;
}

static int32_t take_windows_1252(dc_bytes *text)
{
    static const uint16_t from_80[32] = {
        0x20AC, '?',    0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, '?',    0x017D, '?',    '?',    0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, '?',    0x017E, 0x0178,
    };
    uint8_t byte = text->data[0];
    *text = (dc_bytes){text->data + 1, text->size - 1};
    return byte >= 0x80 && byte < 0xA0 ? from_80[byte - 0x80] : byte;
}

static bool is_utf8(dc_bytes text)
{
    while (text.size)
        if (take_utf8(&text) < 0)
            return false;
    return true;
}

static char *put_utf8(char *to, int32_t code)
{
    static const uint8_t marks[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(marks[more] | code >> 6 * more);
    while (more--)
        *to++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return to;
}

const char *dc_nsf_store_text(dc_bytes text, char **to)
{
    /* The format's way to say "unknown". */
    if (!text.size || (text.size == 3 && memcmp(text.data, "<?>", 3) == 0))
        return "";
    const char *stored = *to;
    for (bool utf8 = is_utf8(text); text.size;) {
        int32_t code = utf8 ? take_utf8(&text) : take_windows_1252(&text);
        bool control = code < ' ' || (code >= 0x7F && code < 0xA0);
        *to = put_utf8(*to, control ? ' ' : code);
    }
    *(*to)++ = '\0';
    return stored;
}
