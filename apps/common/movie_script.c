/* Dotclock's own input files, described in docs/input.md:
 *
 *   device zapper
 *   60-65    start
 *   120-400  right b 2:a
 *   500      x=128 y=100 trigger */
#include "common/movie_formats.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/names.h"
#include "common/text.h"

/* All that can be held down has a bit: the pads, then these. */
enum { MAT_BIT = 8 * DC_PLAYERS, MAT_BUTTONS = 12, SWITCH_BIT = MAT_BIT + MAT_BUTTONS };
enum { TRIGGER_BIT = SWITCH_BIT + 4, HELD_BITS };
enum { FORMAT_VERSION = 1, MAX_DISKS = 64 };

static const char *const switch_names[] = {"mic", "coin1", "coin2", "service", "trigger", NULL};
static const char separators[] = " \t,+";

/* Where a line's frames start, or where they have ended. */
typedef struct {
    uint32_t frame;
    unsigned line;
    uint64_t held;
    bool ends;
    bool sets_x, sets_y;
    frame_input events;
} edge;

typedef struct {
    movie *movie;
    edge *edges;
    size_t edge_count;
    unsigned line;
    uint32_t length, stated_length;
    bool open_ended;
    app_error *error;
} parser;

static bool bad(const parser *p, const char *word, const char *problem)
{
    char *printable = text_printable(word, false);
    app_fail(p->error, "line %u: \"%.40s\" %s", p->line, printable, problem);
    free(printable);
    return false;
}

static char *next_word(char **rest)
{
    char *word = *rest + strspn(*rest, separators);
    char *end = word + strcspn(word, separators);
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return *word ? word : NULL;
}

/* What follows `prefix` in `word`, or NULL. */
static const char *after(const char *word, const char *prefix)
{
    size_t length = strlen(prefix);
    return strncasecmp(word, prefix, length) == 0 ? word + length : NULL;
}

static int held_bit(const char *word)
{
    bool numbered = word[0] >= '1' && word[0] < '1' + DC_PLAYERS && word[1] == ':';
    int button = name_find(button_names, numbered ? word + 2 : word);
    if (button >= 0)
        return (numbered ? word[0] - '1' : 0) * 8 + button;
    long long number;
    const char *mat = after(word, "mat");
    if (mat && text_to_number(mat, 1, MAT_BUTTONS, &number))
        return MAT_BIT + (int)number - 1;
    int which = name_find(switch_names, word);
    return which < 0 ? -1 : SWITCH_BIT + which;
}

/* "2B", or "B" for the first disk. */
static bool read_side(const char *text, int *side)
{
    const char *face = text + strspn(text, "0123456789");
    long disk = face > text ? strtol(text, NULL, 10) : 1;
    int back = name_find((const char *const[]){"a", "b", NULL}, face);
    if (back < 0 || disk < 1 || disk > MAX_DISKS)
        return false;
    *side = ((int)disk - 1) * 2 + back;
    return true;
}

static bool read_position(const parser *p, const char *word, int16_t *position)
{
    long long number;
    if (!text_to_number(word + 2, INT16_MIN, INT16_MAX, &number))
        return bad(p, word, "needs a whole number of pixels");
    *position = (int16_t)number;
    return true;
}

static bool read_action(const parser *p, const char *word, edge *e)
{
    int bit = held_bit(word);
    const char *side = after(word, "disk=");
    if (bit >= 0) {
        e->held |= (uint64_t)1 << bit;
    } else if (strcasecmp(word, "reset") == 0) {
        e->events.reset = true;
    } else if (strcasecmp(word, "power") == 0) {
        e->events.power = true;
    } else if (strcasecmp(word, "eject") == 0) {
        e->events.disk = DISK_EJECT;
    } else if (side) {
        e->events.disk = DISK_INSERT;
        return read_side(side, &e->events.side) ||
               bad(p, word, "needs a side, such as disk=1B or disk=2A");
    } else if (after(word, "x=")) {
        e->sets_x = true;
        return read_position(p, word, &e->events.x);
    } else if (after(word, "y=")) {
        e->sets_y = true;
        return read_position(p, word, &e->events.y);
    } else {
        return bad(p, word,
                   "is not an input; the buttons are a, b, select, start, up, down, left and "
                   "right, and 2:a is the second player's");
    }
    return true;
}

static void add_edge(parser *p, edge e)
{
    p->edges = grow_array(p->edges, p->edge_count, sizeof *p->edges);
    p->edges[p->edge_count++] = e;
}

/* "60", "60-65" or "60-", for which `last` is -1. A colon may follow. */
static bool read_frames(const parser *p, const char *word, long long *first, long long *last)
{
    char text[48];
    snprintf(text, sizeof text, "%s", word);
    if (text[strlen(text) - 1] == ':')
        text[strlen(text) - 1] = '\0';
    char *dash = strchr(text, '-');
    if (dash)
        *dash = '\0';
    *last = -1;
    if (!text_to_number(text, 0, MOVIE_LAST_FRAME, first) ||
        (dash && dash[1] && !text_to_number(dash + 1, 0, MOVIE_LAST_FRAME, last)))
        return bad(p, word, "is not a frame or a range of frames, such as 60 or 60-65");
    if (!dash)
        *last = *first;
    return *last < 0 || *last >= *first || bad(p, word, "ends before it starts");
}

static bool read_frames_line(parser *p, const char *frames, char *rest)
{
    long long first = 0;
    long long last = 0;
    if (!read_frames(p, frames, &first, &last))
        return false;
    edge start = {.frame = (uint32_t)first, .line = p->line};
    for (const char *word; (word = next_word(&rest));)
        if (!read_action(p, word, &start))
            return false;
    add_edge(p, start);
    if (last >= 0)
        add_edge(p, (edge){.frame = (uint32_t)last + 1, .held = start.held, .ends = true});
    p->open_ended |= last < 0;
    uint32_t length = (uint32_t)(last < 0 ? first : last) + 1;
    p->length = length > p->length ? length : p->length;
    return true;
}

static bool read_choice(const parser *p, const char *word, const char *const *names, int *choice)
{
    *choice = name_find(names, word);
    if (*choice >= 0)
        return true;
    char *list = name_list(names);
    char *problem = string_format("is not one of %s", list);
    bad(p, word, problem);
    free(problem);
    free(list);
    return false;
}

static bool read_setting(parser *p, const char *name, char *rest)
{
    static const char *const names[] = {"dotclock-input", "frames", "region", "device", NULL};
    enum { VERSION, FRAMES, REGION, DEVICE };
    int setting = name_find(names, name);
    if (setting < 0)
        return bad(p, name, "is neither a frame number nor region, device or frames");
    const char *value = next_word(&rest);
    if (!value || next_word(&rest))
        return bad(p, name, "takes one value");

    long long number;
    int choice;
    if (setting == VERSION)
        return text_to_number(value, 1, FORMAT_VERSION, &number) ||
               bad(p, value, "is a version of the format that needs a later Dotclock");
    if (setting == FRAMES) {
        if (!text_to_number(value, 0, MOVIE_LAST_FRAME + 1, &number))
            return bad(p, value, "is not a number of frames");
        p->stated_length = (uint32_t)number;
        return true;
    }
    if (!read_choice(p, value, setting == REGION ? region_names : device_names, &choice))
        return false;
    if (setting == REGION)
        p->movie->region = (dc_region)choice;
    else
        p->movie->device = (dc_device)choice;
    return true;
}

static int by_frame_then_line(const void *left, const void *right)
{
    const edge *a = left;
    const edge *b = right;
    if (a->frame != b->frame)
        return a->frame < b->frame ? -1 : 1;
    return (a->line > b->line) - (a->line < b->line);
}

static void set_held(frame_input *input, uint64_t held)
{
    for (int player = 0; player < DC_PLAYERS; player++)
        input->buttons[player] = (uint8_t)(held >> 8 * player);
    input->mat = held >> MAT_BIT & ((1 << MAT_BUTTONS) - 1);
    input->switches = held >> SWITCH_BIT & 15;
    input->trigger = held >> TRIGGER_BIT & 1;
}

static void add_events(frame_input *input, const edge *e)
{
    input->reset |= e->events.reset;
    input->power |= e->events.power;
    if (e->events.disk != DISK_STAYS) {
        input->disk = e->events.disk;
        input->side = e->events.side;
    }
    if (e->sets_x)
        input->x = e->events.x;
    if (e->sets_y)
        input->y = e->events.y;
}

/* Lines may overlap and come in any order: a button is down while any line holds it. */
static void build(parser *p)
{
    if (p->edge_count)
        qsort(p->edges, p->edge_count, sizeof *p->edges, by_frame_then_line);
    int holders[HELD_BITS] = {0};
    frame_input input = {0};
    for (size_t i = 0; i < p->edge_count; i++) {
        const edge *e = &p->edges[i];
        if (i && e->frame != e[-1].frame)
            input = (frame_input){.x = input.x, .y = input.y};
        uint64_t held = 0;
        for (int bit = 0; bit < HELD_BITS; bit++) {
            holders[bit] += (int)(e->held >> bit & 1) * (e->ends ? -1 : 1);
            held |= (uint64_t)(holders[bit] > 0) << bit;
        }
        set_held(&input, held);
        add_events(&input, e);
        movie_record(p->movie, e->frame, &input);
    }
    p->movie->length = p->stated_length > p->length ? p->stated_length : p->length;
    p->movie->holds_on = p->open_ended;
}

bool movie_parse_script(movie *m, char *text, app_error *error)
{
    parser p = {.movie = m, .error = error};
    bool parsed = true;
    for (char *line; parsed && (line = text_next_line(&text));) {
        p.line++;
        line[strcspn(line, "#")] = '\0';
        const char *first = next_word(&line);
        if (first && isalpha((uint8_t)first[0]))
            parsed = read_setting(&p, first, line);
        else if (first)
            parsed = read_frames_line(&p, first, line);
    }
    if (parsed)
        build(&p);
    free(p.edges);
    return parsed;
}

/* ---- Writing ---- */

static void write_held(FILE *out, const frame_input *input)
{
    for (int bit = 0; bit < MAT_BIT; bit++) {
        if (!(input->buttons[bit / 8] >> bit % 8 & 1))
            continue;
        if (bit < 8)
            fprintf(out, " %s", button_names[bit]);
        else
            fprintf(out, " %d:%s", bit / 8 + 1, button_names[bit % 8]);
    }
    for (int button = 0; button < MAT_BUTTONS; button++)
        if (input->mat >> button & 1)
            fprintf(out, " mat%d", button + 1);
    unsigned switches = (input->switches & 15) | input->trigger << 4;
    for (int bit = 0; switch_names[bit]; bit++)
        if (switches >> bit & 1)
            fprintf(out, " %s", switch_names[bit]);
}

static void write_change(FILE *out, const movie *m, size_t index)
{
    static const frame_input nothing;
    const frame_input *input = &m->changes[index].input;
    const frame_input *before = index ? &m->changes[index - 1].input : &nothing;
    bool moved = input->x != before->x || input->y != before->y;
    bool holds = memcmp(input->buttons, nothing.buttons, DC_PLAYERS) != 0 || input->mat ||
                 input->switches || input->trigger;
    if (!holds && !moved && !input->reset && !input->power && input->disk == DISK_STAYS)
        return;

    uint32_t first = m->changes[index].frame;
    uint32_t end = index + 1 == m->count ? m->length : m->changes[index + 1].frame;
    fprintf(out, "%u", first);
    if (holds && end > first + 1)
        fprintf(out, "-%u", end - 1);
    write_held(out, input);
    if (moved)
        fprintf(out, " x=%d y=%d", input->x, input->y);
    fputs(input->power ? " power" : "", out);
    fputs(input->reset ? " reset" : "", out);
    fputs(input->disk == DISK_EJECT ? " eject" : "", out);
    if (input->disk == DISK_INSERT)
        fprintf(out, " disk=%d%c", input->side / 2 + 1, 'A' + input->side % 2);
    fputs("\n", out);
}

buffer movie_format(const movie *m)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = or_exit(open_memstream(&text, &size));
    fprintf(out, "dotclock-input %d\n", FORMAT_VERSION);
    if (m->region)
        fprintf(out, "region %s\n", region_names[m->region]);
    if (m->device)
        fprintf(out, "device %s\n", device_names[m->device]);
    fprintf(out, "frames %u\n", m->length);
    for (size_t i = 0; i < m->count && m->changes[i].frame < m->length; i++)
        write_change(out, m, i);
    fclose(out);
    return (buffer){or_exit(text), size};
}
