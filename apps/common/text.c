#include "common/text.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { NO_BREAK_SPACE = 0xA0, BYTE_ORDER_MARK = 0xFEFF, DOS_END_OF_FILE = 0x1A };

static char *put_utf8(char *out, uint32_t code)
{
    int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *out++ = (char)(extra ? 0xFF80 >> extra | code >> 6 * extra : code);
    while (extra--)
        *out++ = (char)(0x80 | (code >> 6 * extra & 0x3F));
    return out;
}

/* The length of the character at `text`, or 0 when it is not valid UTF-8. */
static int get_utf8(const char *text, uint32_t *code)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    uint8_t lead = (uint8_t)text[0];
    int extra = lead < 0x80 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    if ((lead & 0xC0) == 0x80 || lead > 0xF4)
        return 0;
    *code = extra ? lead & 0x3F >> extra : lead;
    for (int i = 1; i <= extra; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | (text[i] & 0x3F);
    }
    bool surrogate = *code >= 0xD800 && *code < 0xE000;
    return *code < smallest[extra] || *code > 0x10FFFF || surrogate ? 0 : extra + 1;
}

static buffer from_utf16(dc_bytes bytes, int high)
{
    char *text = allocate(bytes.size / 2 * 3 + 1);
    char *out = text;
    uint32_t first_half = 0;
    for (size_t i = 0; i + 1 < bytes.size; i += 2) {
        uint32_t unit = bytes.data[i + high] << 8 | bytes.data[i + !high];
        if ((unit & 0xFC00) == 0xDC00 && first_half)
            out = put_utf8(out, 0x10000 + ((first_half & 0x3FF) << 10 | (unit & 0x3FF)));
        else if ((unit & 0xF800) != 0xD800)
            out = put_utf8(out, unit);
        first_half = (unit & 0xFC00) == 0xD800 ? unit : 0;
    }
    return (buffer){(uint8_t *)text, (size_t)(out - text)};
}

/* The result ends with a zero that its size does not count. */
static buffer to_utf8(dc_bytes bytes)
{
    const uint8_t *b = bytes.data;
    if (bytes.size >= 2 && ((b[0] == 0xFF && b[1] == 0xFE) || (b[0] && !b[1])))
        return from_utf16(bytes, 1);
    if (bytes.size >= 2 && ((b[0] == 0xFE && b[1] == 0xFF) || (!b[0] && b[1])))
        return from_utf16(bytes, 0);
    buffer copy = {allocate(bytes.size + 1), bytes.size};
    if (bytes.size)
        memcpy(copy.data, b, bytes.size);
    return copy;
}

char *text_decode(dc_bytes bytes)
{
    buffer decoded = to_utf8(bytes);
    char *text = (char *)decoded.data;
    if (strlen(text) != decoded.size) {
        free(text);
        return NULL;
    }
    char *out = text;
    for (const char *in = text; *in;) {
        uint32_t code;
        int length = get_utf8(in, &code);
        if (!length) {
            *out++ = *in++;
            continue;
        }
        in += length;
        if (code == '\r' && *in != '\n')
            *out++ = '\n';
        else if (code != '\r' && code != BYTE_ORDER_MARK && code != DOS_END_OF_FILE)
            out = put_utf8(out, code == NO_BREAK_SPACE ? ' ' : code);
    }
    *out = '\0';
    return text;
}

char *text_next_line(char **rest)
{
    char *line = *rest;
    if (!*line)
        return NULL;
    char *end = line + strcspn(line, "\n");
    *rest = *end ? end + 1 : end;
    while (end > line && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return line + strspn(line, " \t");
}

bool text_to_number(const char *text, long long low, long long high, long long *number)
{
    bool negative = text[0] == '-';
    text += negative;
    int prefix = text[0] == '$' ? 1 : text[0] == '0' && tolower((uint8_t)text[1]) == 'x' ? 2 : 0;
    text += prefix;
    if (!text[0] || text[strspn(text, prefix ? "0123456789abcdefABCDEF" : "0123456789")])
        return false;
    errno = 0;
    long long value = strtoll(text, NULL, prefix ? 16 : 10);
    *number = negative ? -value : value;
    return !errno && *number >= low && *number <= high;
}

char *text_printable(const char *text, bool multiline)
{
    char *copy = allocate(strlen(text) + 1);
    for (char *out = copy; *text;) {
        uint32_t code = 0;
        int length = get_utf8(text, &code);
        bool control = code < ' ' || (code >= 0x7F && code < 0xA0) || (code | 1) == 0xFFFF;
        if (length && (!control || (multiline && code == '\n')))
            out = put_utf8(out, code);
        else
            *out++ = '?';
        text += length ? length : 1;
    }
    return copy;
}
