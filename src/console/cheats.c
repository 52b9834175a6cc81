/* Source: NESdev Wiki, "Game Genie"; the letters are in "NES Game Genie Code Format", by Benzene.
 */
#include "console/console.h"

#include <string.h>

enum { MAX_SYMBOLS = 12, LONGEST_QUOTE = 40, RAM_END = 0x2000 };

/* RAM answers at four addresses. */
static uint16_t unmirrored(uint16_t addr)
{
    return addr < RAM_END ? addr % DC_RAM_SIZE : addr;
}

uint8_t dc_cheat(const dc_cheats *cheats, uint16_t addr, uint8_t value)
{
    if (cheats->pages >> (addr >> DC_CPU_PAGE_BITS) & 1)
        for (const dc_cheat_code *code = cheats->codes; code < cheats->codes + cheats->count;
             code++)
            if (code->address == unmirrored(addr) && (code->compare < 0 || code->compare == value))
                return code->value;
    return value;
}

static int symbol_value(const char *alphabet, char symbol)
{
    const char *found = symbol ? strchr(alphabet, symbol) : NULL;
    return found ? (int)(found - alphabet) : -1;
}

/* Each letter gives three bits to one nibble and its top bit to another. */
static int nibble(const int *letters, int low, int top)
{
    return (letters[low] & 7) | (letters[top] & 8);
}

static bool parse_game_genie(const char *text, dc_cheat_code *code)
{
    int n[8], length = (int)strlen(text);
    if (length != 6 && length != 8)
        return false;
    for (int i = 0; i < length; i++)
        if ((n[i] = symbol_value("APZLGITYEOXUKSVN", text[i])) < 0)
            return false;
    code->address = (uint16_t)(0x8000 | (n[3] & 7) << 12 | nibble(n, 5, 4) << 8 |
                               nibble(n, 2, 1) << 4 | nibble(n, 4, 3));
    code->value = (uint8_t)(nibble(n, 1, 0) << 4 | nibble(n, 0, length - 1));
    code->compare = length == 8 ? nibble(n, 7, 6) << 4 | nibble(n, 6, 5) : -1;
    return true;
}

/* One to `most` hexadecimal digits, or -1. */
static int parse_hex(const char **text, int most)
{
    int number = -1, digit;
    for (; most && (digit = symbol_value("0123456789ABCDEF", **text)) >= 0; most--, (*text)++)
        number = DC_MAX(number, 0) * 16 + digit;
    return number;
}

static bool parse_raw(const char *text, dc_cheat_code *code)
{
    int address = parse_hex(&text, 4);
    code->compare = -1;
    if (*text == '?') {
        text++;
        if ((code->compare = parse_hex(&text, 2)) < 0)
            return false;
    }
    if (address < 0 || *text++ != ':')
        return false;
    int value = parse_hex(&text, 2);
    code->address = unmirrored((uint16_t)address);
    code->value = (uint8_t)value;
    return value >= 0 && !*text;
}

bool dc_add_cheat(dc_console *c, const char *text, dc_error *error)
{
    char symbols[MAX_SYMBOLS + 1] = "";
    size_t length = 0;
    for (const char *at = text; *at && length < MAX_SYMBOLS; at++)
        if (!strchr(" \t\r\n-$", *at))
            symbols[length++] = (char)(*at >= 'a' && *at <= 'z' ? *at - 'a' + 'A' : *at);

    dc_cheat_code code;
    if (!parse_game_genie(symbols, &code) && !parse_raw(symbols, &code))
        return dc_fail(error, DC_ERROR_FORMAT,
                       "\"%.*s\" is not a Game Genie code, AAAA:VV or AAAA?CC:VV",
                       (int)DC_MIN(strcspn(text, "\r\n"), LONGEST_QUOTE), text);
    if (c->cheats.count == DC_MAX_CHEATS)
        return dc_fail(error, DC_ERROR_ARGUMENT, "more than %d cheats", DC_MAX_CHEATS);
    c->cheats.codes[c->cheats.count++] = code;
    c->cheats.pages |= code.address < RAM_END ? (1U << RAM_END / DC_CPU_PAGE) - 1
                                              : 1U << (code.address >> DC_CPU_PAGE_BITS);
    return true;
}

void dc_clear_cheats(dc_console *c)
{
    c->cheats.count = 0;
    c->cheats.pages = 0;
}
