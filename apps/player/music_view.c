#include "music_view.h"

#include <math.h>
#include <stdio.h>

enum { MARGIN = 32, TRACK_HEIGHT = 32, SHOWN_POINTS = 160, FULL_SWING = 4400 };

static const uint32_t VOICE_COLOURS[] = {0xFFFF6B6B, 0xFFFFB454, 0xFF5EE0A0, 0xFF62B6FF,
                                         0xFFC792FF, 0xFFFF8AC8, 0xFF5FE3E0, 0xFFD7E36B};

typedef struct {
    box header, playing, tracks, scopes, footer;
} music_frame;

typedef struct {
    char text[64];
} short_text;

/* ---- Layout -------------------------------------------------------------------------------- */

static music_frame layout(const jukebox *j, const canvas *c)
{
    box rest = box_inset((box){0, 0, c->width, c->height}, MARGIN, MARGIN - 8);
    music_frame frame = {.header = box_cut_top(&rest, 78), .footer = box_cut_bottom(&rest, 26)};

    frame.playing = box_cut_top(&rest, 74);
    rest = box_inset(rest, 0, 12);
    if (j->count > 1) {
        frame.tracks = box_cut_left(&rest, 250);
        box_cut_left(&rest, 12);
    }
    frame.scopes = box_inset(rest, -4, -4);
    return frame;
}

static box scope_place(const jukebox *j, box scopes, int index)
{
    int columns = j->voice_count <= 6 ? 1 : j->voice_count <= 14 ? 2 : j->voice_count <= 21 ? 3 : 4;
    int rows = (j->voice_count + columns - 1) / columns, column = index / rows;
    float width = scopes.w / (float)columns, height = scopes.h / (float)rows;

    return box_inset((box){scopes.x + (float)column * width,
                           scopes.y + (float)(index % rows) * height, width, height},
                     4, 4);
}

/* The list keeps the playing track in its middle. A track that is out of view has no height. */
static box track_place(const jukebox *j, box tracks, int position)
{
    int rows = (int)((tracks.h - 12) / TRACK_HEIGHT);
    int row = position - SDL_max(0, SDL_min(j->position - rows / 2, j->count - rows));

    if (row < 0 || row >= rows)
        return (box){0};
    return (box){tracks.x + 6, tracks.y + 6 + (float)(row * TRACK_HEIGHT), tracks.w - 12,
                 TRACK_HEIGHT};
}

void music_click(jukebox *j, const canvas *c, float x, float y, bool solo)
{
    music_frame frame = layout(j, c);

    for (int i = 0; i < j->voice_count; i++)
        if (box_contains(scope_place(j, frame.scopes, i), x, y))
            (solo ? jukebox_toggle_solo : jukebox_toggle_mute)(j, i);
    for (int position = 0; position < j->count; position++)
        if (box_contains(track_place(j, frame.tracks, position), x, y)) {
            jukebox_play(j, position);
            return;
        }
}

/* ---- Titles and tracks --------------------------------------------------------------------- */

static short_text clock_text(uint32_t ms)
{
    short_text t;

    snprintf(t.text, sizeof t.text, "%u:%02u", (unsigned)(ms / 60000), (unsigned)(ms / 1000 % 60));
    return t;
}

static void draw_track_title(const jukebox *j, canvas *c, box place, text_style style, int position)
{
    int track = jukebox_track(j, position);
    const char *title = dc_music_track(j->console, track)->title;
    short_text numbered;

    snprintf(numbered.text, sizeof numbered.text, "Track %d", track + 1);
    canvas_text(c, place, style, *title ? title : numbered.text);
}

static void draw_header(const jukebox *j, canvas *c, box header, const char *name)
{
    const dc_album *album = j->album;
    const char *author = dc_music_track(j->console, jukebox_track(j, j->position))->author;
    box cover = box_inset(box_cut_left(&header, 64), 0, 7);

    canvas_fill(c, cover, 14, COLOUR_ACCENT);
    canvas_icon(c, ICON_NOTE, box_inset(cover, 15, 15), COLOUR_BACKDROP);
    box_cut_left(&header, 18);
    header = box_inset(header, 0, 9);
    canvas_text(c, box_cut_top(&header, 36), (text_style){26, COLOUR_TEXT, true, ALIGN_LEFT},
                *album->title ? album->title : name);

    float width = canvas_text(c, header, (text_style){15, COLOUR_MUTED, false, ALIGN_LEFT},
                              *author ? author : album->artist);
    box_cut_left(&header, width > 0 ? width + 14 : 0);
    if (header.w > 40)
        canvas_text(c, header, (text_style){15, COLOUR_FAINT, false, ALIGN_LEFT}, album->copyright);
}

static void draw_playing(const jukebox *j, canvas *c, box place, const settings *chosen)
{
    uint32_t elapsed = dc_track_elapsed_ms(j->console);
    uint32_t length =
        jukebox_length_ms(j, j->position, 1000U * (uint32_t)chosen->value[SETTING_TRACK_LENGTH]);
    bool ends = chosen->value[SETTING_AUTO_ADVANCE] && length > 0;
    box bar = box_inset(box_cut_bottom(&place, 24), 0, 9), line = box_cut_bottom(&place, 30);
    char status[3 * sizeof(short_text)];

    snprintf(status, sizeof status, "%d of %d  \u00B7  %s%s%s", j->position + 1, j->count,
             clock_text(elapsed).text, ends ? " / " : "", ends ? clock_text(length).text : "");
    canvas_text(c, box_cut_right(&line, 220), (text_style){14, COLOUR_MUTED, false, ALIGN_RIGHT},
                status);
    draw_track_title(j, c, line, (text_style){18, COLOUR_TEXT, true, ALIGN_LEFT}, j->position);
    canvas_fill(c, bar, 3, COLOUR_RAISED);
    bar.w *= ends ? fminf((float)elapsed / (float)length, 1) : 0;
    canvas_fill(c, bar, 3, COLOUR_ACCENT);
}

static void draw_tracks(const jukebox *j, canvas *c, box tracks)
{
    canvas_fill(c, tracks, 10, COLOUR_PANEL);
    for (int position = 0; position < j->count; position++) {
        box row = track_place(j, tracks, position);
        bool playing = position == j->position;
        text_style small = {12, playing ? COLOUR_ACCENT : COLOUR_FAINT, false, ALIGN_RIGHT};
        uint32_t length = jukebox_length_ms(j, position, 0);
        short_text number;

        if (row.h == 0)
            continue;
        if (playing)
            canvas_fill(c, row, 7, COLOUR_SELECTED);
        snprintf(number.text, sizeof number.text, "%d", position + 1);
        canvas_text(c, box_cut_left(&row, 28), small, number.text);
        row = box_inset(row, 10, 0);
        if (length > 0)
            canvas_text(c, box_cut_right(&row, 40), small, clock_text(length).text);
        draw_track_title(j, c, row,
                         (text_style){14, playing ? COLOUR_TEXT : COLOUR_MUTED, false, ALIGN_LEFT},
                         position);
    }
}

/* ---- Scopes -------------------------------------------------------------------------------- */

/* Starts at a rising edge, as an oscilloscope does, so that a steady note stands still. */
static void trace_heights(const int16_t *levels, float heights[SHOWN_POINTS])
{
    int low = levels[0], high = levels[0], start = 0;

    for (int i = 0; i < DC_SCOPE_POINTS; i++) {
        low = SDL_min(low, levels[i]);
        high = SDL_max(high, levels[i]);
    }
    int middle = (low + high) / 2;
    for (int i = DC_SCOPE_POINTS - SHOWN_POINTS; i > 0; i--)
        if (levels[i - 1] <= middle && levels[i] > middle)
            start = i - 1;
    for (int i = 0; i < SHOWN_POINTS; i++)
        heights[i] = 0.5F - (float)(levels[start + i] - middle) / fmaxf(FULL_SWING, high - low);
}

static void draw_scope(const jukebox *j, canvas *c, box place, int index)
{
    dc_voice voice = j->voices[index];
    bool muted = j->muted >> voice & 1;
    uint32_t colour = muted ? COLOUR_OUTLINE : VOICE_COLOURS[index % SDL_arraysize(VOICE_COLOURS)];
    const int16_t *levels = dc_scope(j->console, voice);
    float heights[SHOWN_POINTS];

    if (index == j->chosen_voice)
        canvas_fill(c, box_inset(place, -1.5F, -1.5F), 11, COLOUR_OUTLINE);
    canvas_fill(c, place, 10, COLOUR_PANEL);
    place = box_inset(place, 12, 5);

    box caption = box_cut_top(&place, 17);
    if (muted)
        canvas_text(c, box_cut_right(&caption, 40),
                    (text_style){11, COLOUR_WARNING, true, ALIGN_RIGHT}, "Muted");
    canvas_text(c, caption, (text_style){11, muted ? COLOUR_FAINT : COLOUR_MUTED, true, ALIGN_LEFT},
                dc_voice_name(voice));
    if (!levels)
        return;
    trace_heights(levels, heights);
    canvas_trace(c, box_inset(place, 0, 2), heights, SHOWN_POINTS, colour);
}

static void draw_keys(canvas *c, box footer, const binding_set *keys)
{
    static const struct {
        action first, second;
        const char *meaning;
    } HINTS[] = {
        {ACTION_MENU, ACTION_NONE, "Menu"}, {ACTION_START, ACTION_NONE, "Pause"},
        {ACTION_B, ACTION_NONE, "Solo"},    {ACTION_A, ACTION_NONE, "Mute"},
        {ACTION_DOWN, ACTION_UP, "Voice"},  {ACTION_RIGHT, ACTION_LEFT, "Track"},
    };

    for (size_t i = 0; i < SDL_arraysize(HINTS); i++) {
        const action both[] = {HINTS[i].first, HINTS[i].second};
        text_style style = {13, COLOUR_MUTED, false, ALIGN_RIGHT};

        box_cut_right(&footer, canvas_text(c, footer, style, HINTS[i].meaning) + 7);
        for (int k = 0; k < 2 && both[k] != ACTION_NONE; k++) {
            label key = binding_label(SOURCE_KEYBOARD, keys->of[both[k]][0]);
            box_cut_right(&footer, canvas_keycap(c, footer, key.text) + 4);
        }
        box_cut_right(&footer, 16);
    }
}

void music_draw(const jukebox *j, canvas *c, const settings *chosen, const char *name)
{
    music_frame frame = layout(j, c);

    canvas_fill(c, (box){0, 0, c->width, c->height}, 0, COLOUR_BACKDROP);
    draw_header(j, c, frame.header, name);
    draw_playing(j, c, frame.playing, chosen);
    draw_tracks(j, c, frame.tracks);
    for (int i = 0; i < j->voice_count; i++)
        draw_scope(j, c, scope_place(j, frame.scopes, i), i);
    draw_keys(c, frame.footer, &chosen->keyboard);
}
