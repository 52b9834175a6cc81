#include "overlay.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/text.h"

enum { MARGIN = 16, PADDING = 14, ICON_SIZE = 18, WIDEST_TEXT = 680 };

static const double SHORTEST_SECONDS = 1.6, SECONDS_PER_LETTER = 0.045, FADE_SECONDS = 0.25;
static const float CARD_OPACITY = 0.94F;

static void copy_printable(char *out, const char *text)
{
    char *printable = text_printable(text, false);

    SDL_utf8strlcpy(out, printable, MESSAGE_SIZE);
    free(printable);
}

static void drop_message(overlay *o, int index)
{
    memmove(&o->messages[index], &o->messages[index + 1],
            (size_t)(--o->message_count - index) * sizeof(message));
    o->changed = true;
}

/* The oldest, but a warning only when there is nothing else. */
static int least_needed(const overlay *o)
{
    for (int i = 0; i < o->message_count; i++)
        if (o->messages[i].icon != ICON_WARNING)
            return i;
    return 0;
}

static void add_message(overlay *o, icon sign, const char *text)
{
    message added = {.icon = sign};

    copy_printable(added.text, text);
    added.seconds_left = SHORTEST_SECONDS * (sign == ICON_WARNING ? 2 : 1) +
                         SECONDS_PER_LETTER * (double)strlen(added.text);
    for (int i = o->message_count - 1; i >= 0; i--)
        if (o->messages[i].icon == sign &&
            (sign != ICON_WARNING || strcmp(o->messages[i].text, added.text) == 0))
            drop_message(o, i);
    if (o->message_count == MAX_MESSAGES)
        drop_message(o, least_needed(o));
    o->messages[o->message_count++] = added;
    o->changed = true;
}

void overlay_say(overlay *o, icon sign, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    add_message(o, sign, text);
}

void overlay_warn(overlay *o, const char *text)
{
    add_message(o, ICON_WARNING, text);
    fprintf(stderr, "dotclock: %s\n", o->messages[o->message_count - 1].text);
}

void overlay_alert(overlay *o, alert which, const char *text)
{
    char shown[MESSAGE_SIZE] = "";

    if (text)
        copy_printable(shown, text);
    if (strcmp(shown, o->alerts[which]) == 0)
        return;
    if (text)
        fprintf(stderr, "dotclock: %s\n", shown);
    memcpy(o->alerts[which], shown, sizeof shown);
    o->changed = true;
}

void overlay_pass_time(overlay *o, double seconds)
{
    for (int i = o->message_count - 1; i >= 0; i--) {
        o->messages[i].seconds_left -= seconds;
        o->changed |= o->messages[i].seconds_left < FADE_SECONDS;
        if (o->messages[i].seconds_left <= 0)
            drop_message(o, i);
    }
}

/* ---- Drawing ------------------------------------------------------------------------------- */

static box card_size(canvas *c, const char *text)
{
    box size = canvas_measure(c, WIDEST_TEXT, (text_style){.size = 14}, text);

    return (box){0, 0, size.w + ICON_SIZE + 2 * PADDING + 10, size.h + 18};
}

static void draw_card(canvas *c, box card, icon sign, uint32_t colour, const char *text,
                      float opacity)
{
    box inside = box_inset(card, PADDING, 9);

    canvas_fill(c, card, 10, with_opacity(COLOUR_RAISED, CARD_OPACITY * opacity));
    canvas_icon(c, sign, box_cut_left(&inside, ICON_SIZE), with_opacity(colour, opacity));
    canvas_paragraph(c, (box){inside.x + 10, inside.y, WIDEST_TEXT, 0},
                     (text_style){14, with_opacity(COLOUR_TEXT, opacity), false, ALIGN_LEFT}, text);
}

void overlay_draw_sign(canvas *c, box *row, icon sign, uint32_t colour, const char *text)
{
    box size = card_size(c, text), card = box_cut_right(row, size.w);

    card.h = size.h;
    draw_card(c, card, sign, colour, text, 1);
    box_cut_right(row, 8);
}

void overlay_draw(overlay *o, canvas *c, bool signs)
{
    float top = signs ? 64 : 6, bottom = c->height - MARGIN;

    for (int i = 0; i < ALERT_COUNT; i++) {
        if (!*o->alerts[i])
            continue;
        box card = card_size(c, o->alerts[i]);
        card.x = (c->width - card.w) / 2;
        card.y = top;
        canvas_fill(c, box_inset(card, -2, -2), 12, COLOUR_WARNING);
        canvas_fill(c, card, 10, COLOUR_RAISED);
        draw_card(c, card, ICON_WARNING, COLOUR_WARNING, o->alerts[i], 1);
        top += card.h + 12;
    }
    for (int i = o->message_count - 1; i >= 0; i--) {
        const message *m = &o->messages[i];
        box card = card_size(c, m->text);
        card.x = MARGIN;
        card.y = bottom - card.h;
        draw_card(c, card, m->icon, m->icon == ICON_WARNING ? COLOUR_WARNING : COLOUR_ACCENT,
                  m->text, (float)fmin(1, m->seconds_left / FADE_SECONDS));
        bottom = card.y - 8;
    }
    o->changed = false;
}
