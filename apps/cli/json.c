#include "cli/json.h"

#include <stdio.h>
#include <stdlib.h>

#include "common/text.h"

static void start_value(json *j, const char *key)
{
    if (j->depth)
        printf("%s\n%*s", j->after_value ? "," : "", 2 * j->depth, "");
    if (key)
        printf("\"%s\": ", key);
    j->after_value = true;
}

void json_open(json *j, const char *key, char bracket)
{
    start_value(j, key);
    putchar(bracket);
    j->depth++;
    j->after_value = false;
}

void json_close(json *j, char bracket)
{
    j->depth--;
    if (j->after_value)
        printf("\n%*s", 2 * j->depth, "");
    printf("%c%s", bracket, j->depth ? "" : "\n");
    j->after_value = true;
}

void json_string(json *j, const char *key, const char *text)
{
    start_value(j, key);
    if (!text) {
        fputs("null", stdout);
        return;
    }
    char *printable = text_printable(text, false);
    putchar('"');
    for (const char *c = printable; *c; c++)
        printf(*c == '"' || *c == '\\' ? "\\%c" : "%c", *c);
    putchar('"');
    free(printable);
}

void json_number(json *j, const char *key, long long number)
{
    start_value(j, key);
    printf("%lld", number);
}

void json_bool(json *j, const char *key, bool value)
{
    start_value(j, key);
    fputs(value ? "true" : "false", stdout);
}
