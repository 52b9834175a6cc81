#include "cheats.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    unsigned index;
    char text[32];
} code;

/* The console can only drop all its codes at once, so those in force are kept here. */
static code codes[DC_MAX_CHEATS];
static size_t code_count;

void cheats_clear(dc_console *console)
{
    code_count = 0;
    if (console)
        dc_clear_cheats(console);
}

static void add(dc_console *console, code added)
{
    dc_error error;
    if (!dc_add_cheat(console, added.text, &error))
        frontend_log(RETRO_LOG_WARN, "Cheat %s: %s", added.text, error.message);
    else if (code_count < COUNT(codes))
        codes[code_count++] = added;
}

void cheats_set(dc_console *console, unsigned index, const char *text)
{
    static const char separators[] = "+,; \t\r\n";

    size_t count_before = code_count;
    cheats_clear(console);
    for (size_t i = 0; i < count_before; i++)
        if (codes[i].index != index)
            add(console, codes[i]);

    while (text && *(text += strspn(text, separators))) {
        int length = (int)strcspn(text, separators);
        code added = {.index = index};
        snprintf(added.text, sizeof added.text, "%.*s", length, text);
        add(console, added);
        text += length;
    }
}
