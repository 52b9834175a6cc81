/* FCEUX's text movies: lines of "key value", then one line for each frame:
 *
 *   |commands|port 0|port 1|expansion|          or, with "fourscore 1",
 *   |commands|pad 1|pad 2|pad 3|pad 4|expansion|
 *
 * A pad is eight characters for RLDUTSBA, where a dot or a space is a button that is up. A Zapper
 * is "x y button ...". Source: the "FM2" page of FCEUX's manual. */
#include "common/movie_formats.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/text.h"

enum { PORT_NONE, PORT_PAD, PORT_ZAPPER };
enum { RESET = 0x01, POWER = 0x02, DISK_IN_OR_OUT = 0x04, NEXT_SIDE = 0x08, COIN = 0x10 };
/* A coin is one command, and games want its switch closed for a few frames. */
enum { COIN_FRAMES = 4 };

typedef struct {
    movie *movie;
    long long ports[DC_PLAYERS];
    bool four_score, ejected;
    int side, coin_frames;
    long long length;
} fm2;

static const char *read_port_type(fm2 *f, int port, long long type)
{
    if (port == 2)
        return type ? "the movie uses a Famicom expansion device" : NULL;
    if (type > (port ? PORT_ZAPPER : PORT_PAD))
        return "only pads, and a Zapper in the second port, are read";
    f->ports[port] = type;
    if (type == PORT_ZAPPER)
        f->movie->device = DC_DEVICE_ZAPPER;
    return NULL;
}

/* Each of these returns what is wrong, or NULL. */
static const char *read_key(fm2 *f, char *key)
{
    char *value = key + strcspn(key, " \t");
    if (*value)
        *value++ = '\0';
    value += strspn(value, " \t");
    long long number = 0;
    bool numeric = text_to_number(value, 0, INT32_MAX, &number);
    number = numeric ? number : strcasecmp(value, "true") == 0;

    if (strcasecmp(key, "version") == 0 && number != 3)
        return "only version 3 of the .fm2 format is read";
    if (strcasecmp(key, "binary") == 0 && number)
        return "a binary .fm2 movie; only the text form is read";
    if (strcasecmp(key, "savestate") == 0 && *value)
        return "the movie starts from an FCEUX state; only movies from power-on can be played";
    if (strncasecmp(key, "port", 4) == 0 && key[4] >= '0' && key[4] <= '2' && !key[5])
        return read_port_type(f, key[4] - '0', number);
    if (strcasecmp(key, "palFlag") == 0)
        f->movie->region = number ? DC_REGION_PAL : DC_REGION_NTSC;
    else if (strcasecmp(key, "fourscore") == 0)
        f->four_score = number;
    else if (strcasecmp(key, "length") == 0 && numeric)
        f->length = number;
    return NULL;
}

/* Cuts off the text up to the next bar; NULL without one. */
static char *next_field(char **rest)
{
    char *field = *rest;
    char *bar = strchr(field, '|');
    if (!bar)
        return NULL;
    *bar = '\0';
    *rest = bar + 1;
    return field;
}

static const char *read_pad(const char *field, uint8_t *buttons)
{
    if (strlen(field) != 8)
        return "a pad needs eight characters, for RLDUTSBA";
    for (int i = 0; i < 8; i++)
        *buttons |= (field[i] != '.' && field[i] != ' ') << (7 - i);
    return NULL;
}

static const char *read_zapper(char *field, frame_input *input)
{
    long numbers[3];
    for (int i = 0; i < 3; i++) {
        char *end;
        numbers[i] = strtol(field, &end, 10);
        if (end == field || numbers[i] < INT16_MIN || numbers[i] > INT16_MAX)
            return "a Zapper needs x, y and its button";
        field = end;
    }
    /* The second mouse button fires away from the screen. */
    bool away = numbers[2] & 2;
    input->x = (int16_t)(away ? -1 : numbers[0]);
    input->y = (int16_t)(away ? -1 : numbers[1]);
    input->trigger = numbers[2] != 0;
    return NULL;
}

static void run_commands(fm2 *f, long long commands, frame_input *input)
{
    input->reset = commands & RESET;
    input->power = commands & POWER;
    if (commands & NEXT_SIDE && f->ejected)
        f->side++;
    if (commands & DISK_IN_OR_OUT) {
        f->ejected = !f->ejected;
        input->disk = f->ejected ? DISK_EJECT : DISK_INSERT;
        input->side = f->ejected ? 0 : f->side;
    }
    if (commands & COIN)
        f->coin_frames = COIN_FRAMES;
    if (f->coin_frames) {
        f->coin_frames--;
        input->switches = DC_SWITCH_COIN_1;
    }
}

static const char *read_frame(fm2 *f, char *rest)
{
    frame_input input = {0};
    long long commands;
    const char *first = next_field(&rest);
    if (!first || !text_to_number(first + strspn(first, " "), 0, INT32_MAX, &commands))
        return "a frame starts with a number between bars";
    run_commands(f, commands, &input);

    for (int port = 0; port < (f->four_score ? DC_PLAYERS : 2); port++) {
        long long type = f->four_score ? PORT_PAD : f->ports[port];
        char *field = next_field(&rest);
        const char *problem = NULL;
        if (!field && type != PORT_NONE)
            problem = "the frame is cut short";
        else if (type == PORT_PAD && *field)
            problem = read_pad(field, &input.buttons[port]);
        else if (type == PORT_ZAPPER)
            problem = read_zapper(field, &input);
        if (problem)
            return problem;
    }
    movie_record(f->movie, f->movie->length, &input);
    return NULL;
}

bool movie_parse_fm2(movie *m, char *text, app_error *error)
{
    fm2 f = {.movie = m, .ports = {PORT_PAD, PORT_PAD}, .length = MOVIE_LAST_FRAME};
    m->sides_wrap = true;
    m->device = DC_DEVICE_PADS;
    unsigned number = 1;
    for (char *line; m->length < f.length && (line = text_next_line(&text)); number++) {
        const char *problem = NULL;
        if (line[0] == '|')
            problem = read_frame(&f, line + 1);
        else if (line[0])
            problem = m->length ? "a frame starts with a bar" : read_key(&f, line);
        if (problem)
            return app_fail(error, "line %u: %s", number, problem);
    }
    if (f.four_score)
        m->device = DC_DEVICE_FOUR_SCORE;
    return true;
}
