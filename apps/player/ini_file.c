#include "ini_file.h"

#include <ctype.h>
#include <errno.h>
#include <ini.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/files.h"
#include "common/names.h"
#include "common/store.h"
#include "common/text.h"

typedef struct {
    const char *path;
    ini_entry_reader *reader;
    void *user;
    app_error *first_error;
    int errors;

    char *rest, *line; /* of the text */
    int line_number;
    bool cut_short;    /* inih has seen only the start of the line */
    bool awaits_entry; /* the line should reach the handler */
} parser;

static char *normalise_name(const char *name)
{
    char *result = allocate(strlen(name) + 1), *end = result;

    for (bool gap = false; *name; name++) {
        if (strchr(" \t-_", *name)) {
            gap = end > result;
            continue;
        }
        if (gap)
            *end++ = '_';
        *end++ = (char)tolower((unsigned char)*name);
        gap = false;
    }
    return result;
}

/* Takes what is in quotes as it is; otherwise " #" starts a comment, as " ;" does for inih. */
static char *clean_value(const char *value)
{
    value += strspn(value, " \t");

    const char *end = *value == '"' ? strrchr(value + 1, '"') : NULL;
    if (end)
        return string_format("%.*s", (int)(end - value - 1), value + 1);
    for (end = value; *end && !(isblank((unsigned char)end[0]) && end[1] == '#');)
        end++;
    while (end > value && isblank((unsigned char)end[-1]))
        end--;
    return string_format("%.*s", (int)(end - value), value);
}

static void complain(parser *p, const char *cause)
{
    char *printable = text_printable(cause, false);
    app_error error;

    app_fail(&error, "%s: line %d: %s", p->path, p->line_number, printable);
    free(printable);
    fprintf(stderr, "dotclock: %s\n", error.text);
    if (p->errors++ == 0)
        app_fail(p->first_error, "%s", error.text);
}

/* inih reports only its first bad line, and takes an indented one as a continuation; so lines are
 * trimmed and counted here. */
static char *next_line(char *out, int size, void *user)
{
    parser *p = user;

    if (p->awaits_entry)
        complain(p, "expected \"name = value\" or \"[section]\"");
    p->line = text_next_line(&p->rest);
    if (!p->line)
        return NULL;
    p->line_number++;
    p->awaits_entry = !strchr(";#", *p->line) && !(*p->line == '[' && strchr(p->line, ']'));
    p->cut_short = snprintf(out, (size_t)size, "%s\n", p->line) >= size;
    return out;
}

static int take_entry(void *user, const char *raw_section, const char *raw_key, const char *raw)
{
    parser *p = user;
    /* Paths may be longer than inih's lines, or hold what it takes for a comment. */
    bool whole = p->cut_short || *raw == '"';
    char *section = normalise_name(raw_section), *key = normalise_name(raw_key);
    char *value = clean_value(whole ? p->line + strcspn(p->line, "=:") + 1 : raw);
    app_error error;

    p->awaits_entry = false;
    if (!p->reader(p->user, &(ini_entry){section, key, value}, &error))
        complain(p, error.text);
    free(section);
    free(key);
    free(value);
    return 1;
}

/* NULL on failure. */
static char *read_text(const char *path, app_error *error)
{
    buffer content;

    if (!file_read(path, &content, error))
        return errno == ENOENT || errno == ENOTDIR ? allocate(1) : NULL;
    char *text = text_decode(buffer_bytes(content));
    free(content.data);
    if (!text)
        app_fail(error, "%s: not a text file", path);
    return text;
}

bool ini_file_read(const char *path, ini_entry_reader *reader, void *user, app_error *error)
{
    app_error cause;
    char *text = read_text(path, &cause);
    parser p = {path, reader, user, error, .rest = text};

    if (!text) {
        fprintf(stderr, "dotclock: %s\n", cause.text);
        return app_fail(error, "%s", cause.text);
    }
    ini_parse_stream(next_line, &p, take_entry, &p);
    free(text);
    return p.errors == 0;
}

bool ini_file_write(const char *path, ini_writer *writer, const void *user, app_error *error)
{
    char *text = read_text(path, error);
    size_t size;

    if (!text)
        return false;
    free(text);

    FILE *out = open_memstream(&text, &size);
    if (!out)
        return app_fail_errno(error, path, "write");
    writer(user, out);

    char *folder = path_folder(path);
    bool done = (fclose(out) == 0 || app_fail_errno(error, path, "write")) &&
                make_folders(folder, error) &&
                store_file_with_backup(path, (dc_bytes){(uint8_t *)text, size}, error);
    free(folder);
    free(text);
    return done;
}

bool ini_choice(const ini_entry *entry, const char *const *words, int *index, app_error *error)
{
    int found = name_find(words, entry->value);

    if (found >= 0) {
        *index = found;
        return true;
    }
    char *list = name_list(words);
    app_fail(error, "%s is \"%s\", but must be %s", entry->key, entry->value, list);
    free(list);
    return false;
}

bool ini_switch(const ini_entry *entry, int *on, app_error *error)
{
    static const char *const WORDS[] = {"off", "on", "no", "yes", "false", "true", "0", "1", NULL};
    int found = name_find(WORDS, entry->value);

    if (found < 0)
        return app_fail(error, "%s is \"%s\", but must be on or off", entry->key, entry->value);
    *on = found % 2;
    return true;
}

bool ini_number(const ini_entry *entry, int low, int high, const char *unit, int *number,
                app_error *error)
{
    size_t length = strcspn(entry->value, " %");
    const char *after = entry->value + length + strspn(entry->value + length, " ");
    char *digits = string_format("%.*s", (int)length, entry->value);
    long long parsed;
    bool valid = (!*after || strcasecmp(after, unit + strspn(unit, " ")) == 0) &&
                 text_to_number(digits, low, high, &parsed);

    free(digits);
    if (!valid)
        return app_fail(error, "%s is \"%s\", but must be a whole number from %d to %d", entry->key,
                        entry->value, low, high);
    *number = (int)parsed;
    return true;
}
