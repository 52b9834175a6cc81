#include "common/movie_formats.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "common/files.h"
#include "common/store.h"
#include "common/text.h"

void input_apply(const frame_input *input, dc_console *console)
{
    if (input->power)
        dc_power_cycle(console);
    else if (input->reset)
        dc_reset(console);
    if (input->disk != DISK_STAYS)
        dc_insert_disk(console, input->disk == DISK_INSERT ? input->side : DC_NO_DISK);
    for (int player = 0; player < DC_PLAYERS; player++)
        dc_set_buttons(console, player, input->buttons[player]);
    dc_set_pointer(console, input->x, input->y, input->trigger);
    dc_set_mat(console, input->mat);
    dc_set_switches(console, input->switches);
}

/* Only .fm2 has lines that start with a bar, or the word "version" first. */
static bool is_fm2(const char *text)
{
    text += strspn(text, " \t\n");
    return strncasecmp(text, "version", 7) == 0 || text[0] == '|' || strstr(text, "\n|");
}

bool movie_parse(movie *m, dc_bytes content, app_error *error)
{
    *m = (movie){0};
    char *text = text_decode(content);
    if (!text && content.size >= 9 && memcmp(content.data, "version 3", 9) == 0)
        return app_fail(error, "a binary .fm2 movie; only the text form is read");
    if (!text)
        return app_fail(error, "not an input file: it is not text");
    bool parsed =
        is_fm2(text) ? movie_parse_fm2(m, text, error) : movie_parse_script(m, text, error);
    free(text);
    if (!parsed)
        movie_free(m);
    return parsed;
}

bool movie_load(movie *m, const char *path, app_error *error)
{
    *m = (movie){0};
    buffer content;
    if (!file_read(path, &content, error))
        return false;
    app_error cause;
    bool parsed = movie_parse(m, buffer_bytes(content), &cause);
    free(content.data);
    return parsed || app_fail(error, "%s: %s", path, cause.text);
}

bool movie_attach(movie *m, dc_console *console, app_error *error)
{
    int sides = dc_disk_sides(console);
    for (movie_change *change = m->changes; change && change < m->changes + m->count; change++) {
        frame_input *input = &change->input;
        if (input->disk != DISK_STAYS && m->sides_wrap && !sides)
            input->disk = DISK_STAYS;
        else if (input->disk == DISK_INSERT && m->sides_wrap)
            input->side %= sides;
        else if (input->disk == DISK_INSERT && input->side >= sides)
            return app_fail(error,
                            "frame %u of the input inserts disk %d%c, but the game has %d %s",
                            change->frame, input->side / 2 + 1, 'A' + input->side % 2, sides,
                            sides == 1 ? "side" : "sides");
    }
    if (m->device)
        dc_connect(console, m->device);
    return true;
}

/* What goes on into the next frame. */
static frame_input held_part(frame_input input)
{
    input.reset = input.power = false;
    input.disk = DISK_STAYS;
    input.side = 0;
    return input;
}

frame_input movie_input(const movie *m, uint32_t frame)
{
    size_t low = 0;
    size_t high = m->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (m->changes[middle].frame <= frame)
            low = middle + 1;
        else
            high = middle;
    }
    if (!low)
        return (frame_input){0};
    const movie_change *change = &m->changes[low - 1];
    if (frame >= m->length && !m->holds_on)
        return (frame_input){.x = change->input.x, .y = change->input.y};
    return change->frame == frame ? change->input : held_part(change->input);
}

static bool adds_nothing(const frame_input *input, const frame_input *before)
{
    return memcmp(input->buttons, before->buttons, DC_PLAYERS) == 0 && input->mat == before->mat &&
           input->switches == before->switches && input->trigger == before->trigger &&
           input->x == before->x && input->y == before->y && !input->reset && !input->power &&
           input->disk == DISK_STAYS;
}

void movie_record(movie *m, uint32_t frame, const frame_input *input)
{
    static const frame_input nothing;
    while (m->count && m->changes[m->count - 1].frame >= frame)
        m->count--;
    m->length = frame + 1;
    m->holds_on = false;
    if (adds_nothing(input, m->count ? &m->changes[m->count - 1].input : &nothing))
        return;
    m->changes = grow_array(m->changes, m->count, sizeof *m->changes);
    m->changes[m->count++] = (movie_change){frame, *input};
}

bool movie_save(const movie *m, const char *path, app_error *error)
{
    buffer text = movie_format(m);
    bool saved = store_file(path, buffer_bytes(text), error);
    free(text.data);
    return saved;
}

void movie_free(movie *m)
{
    free(m->changes);
    *m = (movie){0};
}
