#include "view.h"

#include <math.h>

#include "layout.h"

enum { PANEL_RADIUS = 16, ITEM_RADIUS = 8, ICON_SIZE = 20 };

static const text_style HINT = {13, COLOUR_MUTED, false, ALIGN_LEFT};

static uint32_t ink(const item *it)
{
    return it->disabled ? COLOUR_FAINT : COLOUR_TEXT;
}

static void draw_highlight(canvas *c, box place)
{
    canvas_fill(c, box_inset(place, 0, 1), ITEM_RADIUS, COLOUR_SELECTED);
    canvas_fill(c, (box){place.x, place.y + 11, 3, place.h - 22}, 1.5F, COLOUR_ACCENT);
}

/* ---- The right-hand ends of rows: each takes its room from `row` --------------------------- */

static void draw_keys(canvas *c, box *row, const item *it)
{
    for (int i = BINDINGS_PER_ACTION - 1; i >= 0; i--)
        if (*it->keys[i].text)
            box_cut_right(row, canvas_keycap(c, *row, it->keys[i].text) + 5);
}

static void draw_detail(canvas *c, box *row, const item *it)
{
    text_style style = {14, it->disabled ? COLOUR_FAINT : COLOUR_MUTED, false, ALIGN_RIGHT};
    box half = {row->x + row->w * 0.45F, row->y, row->w * 0.55F, row->h};

    if (*it->detail)
        box_cut_right(row, canvas_text(c, half, style, it->detail) + 12);
}

static void draw_toggle(canvas *c, box *row, const item *it)
{
    box track = box_inset(box_cut_right(row, 38), 0, (row->h - 22) / 2);

    canvas_fill(c, track, 11, it->value && !it->disabled ? COLOUR_ACCENT : COLOUR_OUTLINE);
    canvas_fill(c, (box){track.x + (it->value ? 19.0F : 3.0F), track.y + 3, 16, 16}, 8, ink(it));
    box_cut_right(row, 14);
    draw_detail(c, row, it);
}

static void draw_choice(canvas *c, box control, const item *it, bool selected)
{
    uint32_t arrows = selected ? COLOUR_ACCENT : COLOUR_FAINT;

    canvas_icon(c, ICON_LEFT, box_cut_left(&control, 16), arrows);
    canvas_icon(c, ICON_RIGHT, box_cut_right(&control, 16), arrows);
    canvas_text(c, control, (text_style){14, ink(it), false, ALIGN_CENTRE}, it->detail);
}

static void draw_slider(canvas *c, box control, const item *it)
{
    box track = box_inset(control, 7, (control.h - 4) / 2);
    float filled = track.w * (float)(it->value - it->low) / (float)(it->high - it->low);

    canvas_fill(c, track, 2, COLOUR_OUTLINE);
    canvas_fill(c, (box){track.x, track.y, filled, track.h}, 2, COLOUR_ACCENT);
    canvas_fill(c, (box){track.x + filled - 7, track.y - 5, 14, 14}, 7, COLOUR_TEXT);
}

/* ---- Items --------------------------------------------------------------------------------- */

static void draw_row(canvas *c, box place, const item *it, bool selected)
{
    box row = box_inset(place, ITEM_PADDING, 0);

    if (selected)
        draw_highlight(c, place);
    if (it->icon) {
        canvas_icon(c, it->icon, box_cut_left(&row, ICON_SIZE),
                    it->disabled ? COLOUR_OUTLINE
                    : selected   ? COLOUR_ACCENT
                                 : COLOUR_MUTED);
        box_cut_left(&row, 12);
    }
    if (it->opens)
        canvas_icon(c, ICON_RIGHT, box_cut_right(&row, 16), COLOUR_FAINT);
    if (it->kind == ITEM_CHOICE || it->kind == ITEM_SLIDER)
        box_cut_right(&row, layout_control(place).w + 10);
    else if (it->opens)
        box_cut_right(&row, 6);

    if (it->kind == ITEM_TOGGLE) {
        draw_toggle(c, &row, it);
    } else if (it->kind == ITEM_CHOICE) {
        draw_choice(c, layout_control(place), it, selected);
    } else {
        if (it->kind == ITEM_SLIDER)
            draw_slider(c, layout_control(place), it);
        draw_keys(c, &row, it);
        draw_detail(c, &row, it);
    }
    canvas_text(c, row, (text_style){15, ink(it), false, ALIGN_LEFT}, it->label);
}

static void draw_legend(canvas *c, box place, const item *it)
{
    box row = box_inset(place, ITEM_PADDING, 0);

    draw_keys(c, &row, it);
    canvas_text(c, row, HINT, it->label);
}

/* Returns the inside of the card. */
static box draw_card(canvas *c, box place, bool selected, uint32_t colour)
{
    box card = box_inset(place, 4, 4);

    if (selected)
        canvas_fill(c, box_inset(card, -2, -2), ITEM_RADIUS + 2,
                    colour == COLOUR_ACCENT ? COLOUR_TEXT : COLOUR_ACCENT);
    canvas_fill(c, card, ITEM_RADIUS,
                selected && colour == COLOUR_RAISED ? COLOUR_SELECTED : colour);
    return card;
}

static void draw_button(canvas *c, box place, const item *it, bool selected)
{
    box card = draw_card(c, place, selected, it->value ? COLOUR_ACCENT : COLOUR_RAISED);

    canvas_text(c, card,
                (text_style){15, it->value ? COLOUR_BACKDROP : ink(it), true, ALIGN_CENTRE},
                it->label);
}

static void draw_picture(canvas *c, box place, const item *it, uint32_t blank)
{
    SDL_Rect pixels = canvas_pixels(c, place);

    if (it->picture) {
        SDL_RenderCopy(c->renderer, it->picture, NULL, &pixels);
    } else {
        canvas_fill(c, place, 4, blank);
        canvas_icon(c, it->icon, box_inset(place, 0, place.h / 2 - 13), COLOUR_OUTLINE);
    }
}

static void draw_tile(canvas *c, box place, const item *it, bool selected)
{
    box inside = box_inset(draw_card(c, place, selected, COLOUR_RAISED), 6, 6);
    box caption = box_cut_bottom(&inside, 36);

    draw_picture(c, inside, it, COLOUR_PANEL);
    caption = box_inset(caption, 2, 0);
    box_cut_top(&caption, 4);
    box name = box_cut_top(&caption, 17);
    if (it->value)
        canvas_icon(c, ICON_CHECK, box_cut_right(&name, 16), COLOUR_ACCENT);
    canvas_text(c, name, (text_style){13, ink(it), true, ALIGN_LEFT}, it->label);
    canvas_text(c, caption, (text_style){11.5F, COLOUR_MUTED, false, ALIGN_LEFT}, it->detail);
}

static void draw_field(canvas *c, box place, const item *it, bool selected, const char *typed)
{
    box inside = box_inset(draw_card(c, place, selected, COLOUR_BACKDROP), 12, 0);
    text_style style = {16, *typed ? COLOUR_TEXT : COLOUR_FAINT, false, ALIGN_LEFT};
    float width = canvas_text(c, box_inset(inside, 3, 0), style, *typed ? typed : it->label);

    canvas_fill(c, (box){inside.x + (*typed ? width + 4 : 0), inside.y + 11, 2, inside.h - 22}, 0,
                COLOUR_ACCENT);
}

static void draw_item(const menu *m, canvas *c, box place, int index)
{
    const item *it = &m->items[index];
    bool selected = index == m->selected && !m->in_column;
    box text = box_inset(place, ITEM_PADDING, 0);

    switch (it->kind) {
    case ITEM_HEADING:
        canvas_text(c, box_cut_bottom(&text, 26), (text_style){13, COLOUR_ACCENT, true, ALIGN_LEFT},
                    it->label);
        break;
    case ITEM_NOTE: canvas_text(c, text, HINT, it->label); break;
    case ITEM_LEGEND: draw_legend(c, place, it); break;
    case ITEM_PICTURE: draw_picture(c, box_inset(place, 70, 8), it, COLOUR_BACKDROP); break;
    case ITEM_BUTTON: draw_button(c, place, it, selected); break;
    case ITEM_TILE: draw_tile(c, place, it, selected); break;
    case ITEM_FIELD: draw_field(c, place, it, selected, m->typed); break;
    default: draw_row(c, place, it, selected); break;
    }
}

/* ---- The frame ----------------------------------------------------------------------------- */

static void draw_list(const menu *m, canvas *c, const menu_frame *frame)
{
    box list = frame->list;

    canvas_clip(c, &list);
    for (int i = 0; i < m->count; i++) {
        box place = layout_item(m, frame, &m->items[i]);
        if (place.y + place.h > list.y && place.y < list.y + list.h)
            draw_item(m, c, place, i);
    }
    canvas_clip(c, NULL);
    if (m->list_height > list.h) {
        float length = fmaxf(list.h * list.h / m->list_height, 24);
        float top = (list.h - length) * m->scroll / (m->list_height - list.h);
        canvas_fill(c, (box){list.x + list.w + 9, list.y + top, 4, length}, 2, COLOUR_OUTLINE);
    }
}

static void draw_logo(canvas *c, box place)
{
    float unit = place.w / LOGO_GRID, top = place.y + (place.h - place.w) / 2;

    for (const logo_part *p = LOGO; p < LOGO + LOGO_PARTS; p++)
        canvas_fill(c, (box){place.x + unit * p->x, top + unit * p->y, unit * p->w, unit * p->h},
                    unit * p->radius, p->colour);
}

static void draw_column(const menu *m, canvas *c, const menu_frame *frame)
{
    box brand = box_inset(frame->brand, 20, 0);

    draw_logo(c, box_cut_left(&brand, 32));
    box_cut_left(&brand, 7);
    canvas_text(c, brand, (text_style){20, COLOUR_TEXT, true, ALIGN_LEFT}, "Dotclock");

    for (int i = 0; i < m->page_count; i++) {
        box place = layout_page(frame, i), row = box_inset(place, ITEM_PADDING, 0);
        bool current = i == menu_section(m), lit = current && m->in_column;
        uint32_t colour = lit ? COLOUR_BACKDROP : current ? COLOUR_TEXT : COLOUR_MUTED;

        if (current)
            canvas_fill(c, place, ITEM_RADIUS, lit ? COLOUR_ACCENT : COLOUR_RAISED);
        canvas_icon(c, m->pages[i]->icon, box_cut_left(&row, ICON_SIZE),
                    current && !lit ? COLOUR_ACCENT : colour);
        box_cut_left(&row, 12);
        canvas_text(c, row, (text_style){15, colour, current, ALIGN_LEFT}, m->pages[i]->title);
    }
}

static void draw_header(const menu *m, canvas *c, box header)
{
    header = box_inset(header, ITEM_PADDING, 0);
    if (m->page->parent) {
        canvas_icon(c, ICON_LEFT, box_cut_left(&header, ICON_SIZE), COLOUR_MUTED);
        box_cut_left(&header, 12);
    }
    if (*m->subtitle) {
        header = box_inset(header, 0, 14);
        canvas_text(c, box_cut_bottom(&header, 18), HINT, m->subtitle);
    }
    canvas_text(c, header, (text_style){22, COLOUR_TEXT, true, ALIGN_LEFT}, m->title);
}

static void draw_key_hint(canvas *c, box *row, const char *key, const char *meaning)
{
    box_cut_right(
        row, canvas_text(c, *row, (text_style){13, COLOUR_MUTED, false, ALIGN_RIGHT}, meaning) + 7);
    box_cut_right(row, canvas_keycap(c, *row, key) + 16);
}

static void draw_footer(const menu *m, canvas *c, box footer)
{
    const item *it = m->in_column || m->selected == NO_ITEM ? NULL : &m->items[m->selected];
    bool closes = !m->page->parent && (m->in_column || m->direct);

    canvas_fill(c, (box){footer.x, footer.y + 3, footer.w, 1}, 0, COLOUR_SELECTED);
    footer = box_inset(footer, ITEM_PADDING, 0);
    footer.y += 1;
    if (it && it->remove)
        draw_key_hint(c, &footer, m->gamepad_hints ? "Select" : "Del", "Remove");
    if (it && *it->hint) {
        canvas_text(c, footer, HINT, it->hint);
        return;
    }
    draw_key_hint(c, &footer, m->gamepad_hints ? "B" : "Esc", closes ? "Close" : "Back");
    if (m->selected != NO_ITEM)
        draw_key_hint(c, &footer, m->gamepad_hints ? "A" : "Enter", "Choose");
}

static void dim_window(canvas *c, float opacity)
{
    canvas_fill(c, (box){0, 0, c->width, c->height}, 0, with_opacity(0xFF000000, opacity));
}

static void draw_panel(canvas *c, const menu_frame *frame)
{
    dim_window(c, 0.6F);
    canvas_fill(c, box_inset(frame->panel, -1, -1), PANEL_RADIUS + 1, COLOUR_SELECTED);
    canvas_fill(c, frame->panel, PANEL_RADIUS, COLOUR_PANEL);
    canvas_clip(c, &frame->column);
    canvas_fill(c, frame->panel, PANEL_RADIUS, COLOUR_BACKDROP);
    canvas_clip(c, NULL);
}

void menu_draw(const menu *m, canvas *c)
{
    menu_frame frame = layout_frame(c);

    if (m->aside) {
        box place = layout_item(m, &frame, &m->items[m->selected]);
        canvas_fill(c, box_inset(place, -6, -5), ITEM_RADIUS + 6, COLOUR_PANEL);
        draw_item(m, c, place, m->selected);
        return;
    }
    draw_panel(c, &frame);
    draw_column(m, c, &frame);
    draw_header(m, c, frame.header);
    draw_list(m, c, &frame);
    draw_footer(m, c, frame.footer);
}

void menu_draw_prompt(canvas *c, icon picture, const char *request, const char *way_out)
{
    box card = {c->width / 2 - 230, c->height / 2 - 85, 460, 170};

    dim_window(c, 0.6F);
    canvas_fill(c, box_inset(card, -1, -1), PANEL_RADIUS + 1, COLOUR_OUTLINE);
    canvas_fill(c, card, PANEL_RADIUS, COLOUR_RAISED);
    card = box_inset(card, 20, 24);
    canvas_icon(c, picture, box_cut_top(&card, 44), COLOUR_ACCENT);
    canvas_text(c, box_cut_bottom(&card, 24), (text_style){13, COLOUR_MUTED, false, ALIGN_CENTRE},
                way_out);
    canvas_text(c, card, (text_style){18, COLOUR_TEXT, true, ALIGN_CENTRE}, request);
}
