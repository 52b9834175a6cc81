/* Sends each of SDL's events to the game, the menu or a command. */
#include <stdlib.h>

#include "app.h"
#include "common/files.h"
#include "menu/pages.h"
#include "music_view.h"

static const double FIRST_REPEAT_SECONDS = 0.35, REPEAT_SECONDS = 0.07, MOUSE_REST_SECONDS = 2;
/* The "Menu" sign is the first in the top right corner. */
enum { MENU_SIGN_WIDTH = 112, MENU_SIGN_HEIGHT = 60 };

/* ---- Keys and buttons ---------------------------------------------------------------------- */

static menu_command key_command(binding key)
{
    switch (key) {
    case SDL_SCANCODE_UP: return MENU_UP;
    case SDL_SCANCODE_DOWN: return MENU_DOWN;
    case SDL_SCANCODE_LEFT: return MENU_LEFT;
    case SDL_SCANCODE_RIGHT: return MENU_RIGHT;
    case SDL_SCANCODE_PAGEUP: return MENU_SCREEN_UP;
    case SDL_SCANCODE_PAGEDOWN: return MENU_SCREEN_DOWN;
    case SDL_SCANCODE_HOME: return MENU_FIRST;
    case SDL_SCANCODE_END: return MENU_LAST;
    case SDL_SCANCODE_TAB: return MENU_NEXT_PAGE;
    case SDL_SCANCODE_TAB | BINDING_SHIFT: return MENU_PREVIOUS_PAGE;
    case SDL_SCANCODE_RETURN:
    case SDL_SCANCODE_KP_ENTER: return MENU_ACCEPT;
    case SDL_SCANCODE_ESCAPE: return MENU_BACK;
    case SDL_SCANCODE_DELETE: return MENU_REMOVE;
    case SDL_SCANCODE_BACKSPACE: return MENU_ERASE;
    default: return MENU_NOTHING;
    }
}

/* Whatever plays the game works the menu too, and a button with no use has its usual one. */
static menu_command gamepad_command(press p)
{
    static const menu_command PAD[PAD_ACTIONS] = {
        [ACTION_A] = MENU_ACCEPT,
        [ACTION_B] = MENU_BACK,
        [ACTION_SELECT] = MENU_REMOVE,
        [ACTION_START] = MENU_ACCEPT,
        [ACTION_UP] = MENU_UP,
        [ACTION_DOWN] = MENU_DOWN,
        [ACTION_LEFT] = MENU_LEFT,
        [ACTION_RIGHT] = MENU_RIGHT,
        [ACTION_TURBO_A] = MENU_NEXT_PAGE,
        [ACTION_TURBO_B] = MENU_PREVIOUS_PAGE,
    };

    binding_set usual;

    bindings_reset(&usual, SOURCE_GAMEPAD);
    action what = p.action != ACTION_NONE ? p.action : bindings_find(&usual, p.binding, false);
    return what < ACTION_MENU            ? PAD[what % PAD_ACTIONS]
           : what == ACTION_REWIND       ? MENU_SCREEN_UP
           : what == ACTION_FAST_FORWARD ? MENU_SCREEN_DOWN
                                         : MENU_NOTHING;
}

static bool moves(menu_command command)
{
    return command >= MENU_UP && command <= MENU_SCREEN_DOWN;
}

static bool works_in_menu(action what)
{
    return what == ACTION_MENU || what == ACTION_HELP || what == ACTION_OPEN ||
           what == ACTION_QUIT || what == ACTION_FULLSCREEN;
}

static void press_in_menu(app *a, press p)
{
    menu_command command = p.gamepad ? gamepad_command(p) : key_command(p.binding);

    a->menu.gamepad_hints = p.gamepad != NULL;
    if (p.repeat && !moves(command) && command != MENU_ERASE)
        return;
    if (command != MENU_NOTHING) {
        menu_do(&a->menu, command);
    } else if (works_in_menu(p.action)) {
        command_run(a, p.action);
        menu_refresh(&a->menu);
    }
    if (p.gamepad && moves(command)) {
        a->pages.repeating = command;
        a->pages.repeat_at = a->now + FIRST_REPEAT_SECONDS;
    }
}

static void press_in_game(app *a, press p)
{
    /* The menu must stay within reach whatever has been rebound. */
    if (!p.gamepad && p.binding == SDL_SCANCODE_ESCAPE && p.action == ACTION_NONE)
        p.action = ACTION_MENU;
    if (p.action == ACTION_NONE || (p.repeat && p.action != ACTION_FRAME_ADVANCE))
        return;
    a->menu.gamepad_hints = p.gamepad != NULL;
    command_run(a, p.action);
}

static void announce_gamepad(app *a, press p)
{
    overlay_say(&a->overlay, ICON_GAMEPAD,
                p.kind == PRESS_PLUGGED ? "%s is player %d" : "%s (player %d) was unplugged",
                p.gamepad->profile->name, p.gamepad->player + 1);
    a->pages.repeating = MENU_NOTHING;
    choices_apply(a);
    menu_refresh(&a->menu);
}

static void handle_press(app *a, press p)
{
    bool in_menu = a->menu.open;

    if (p.kind == PRESS_NOTHING)
        return;
    a->must_draw = true;
    if (p.kind == PRESS_PLUGGED || p.kind == PRESS_UNPLUGGED)
        announce_gamepad(a, p);
    else if (a->pages.rebinding)
        pages_rebind(a, p);
    else if (p.kind == PRESS_UP)
        a->pages.repeating = MENU_NOTHING;
    else
        (in_menu ? press_in_menu : press_in_game)(a, p);
    /* What is pressed in the menu never reaches the game, not even the press that closes it. */
    if (in_menu)
        input_release(&a->input);
}

/* ---- The mouse ----------------------------------------------------------------------------- */

static SDL_FPoint track_mouse(app *a, int x, int y)
{
    mouse *m = &a->mouse;

    m->position = screen_to_output(&a->screen, x, y);
    m->moved_at = a->now;
    a->must_draw |= a->menu.open;
    return (SDL_FPoint){(float)m->position.x / a->canvas.scale,
                        (float)m->position.y / a->canvas.scale};
}

static void click_in_game(app *a, const SDL_MouseButtonEvent *event, SDL_FPoint at)
{
    bool left = event->button == SDL_BUTTON_LEFT, right = event->button == SDL_BUTTON_RIGHT;
    bool on_sign = at.x > a->canvas.width - MENU_SIGN_WIDTH && at.y < MENU_SIGN_HEIGHT;

    if (playback_uses_mouse(a) && (left || right)) {
        a->mouse.buttons |= SDL_BUTTON(event->button);
        a->mouse.clicked |= SDL_BUTTON(event->button);
    } else if (a->jukebox.album && !on_sign) {
        music_click(&a->jukebox, &a->canvas, at.x, at.y, right);
    } else if (!left || on_sign) {
        a->menu.gamepad_hints = false;
        app_open_menu(a, NULL);
    } else if (event->clicks == 2) {
        command_run(a, ACTION_FULLSCREEN);
    }
}

static void handle_click(app *a, const SDL_MouseButtonEvent *event)
{
    SDL_FPoint at = track_mouse(a, event->x, event->y);

    a->must_draw = true;
    if (event->state == SDL_RELEASED)
        a->mouse.buttons &= ~SDL_BUTTON(event->button);
    else if (a->pages.rebinding)
        a->pages.rebinding = NULL;
    else if (!a->menu.open)
        click_in_game(a, event, at);
    else if (event->button == SDL_BUTTON_X1)
        menu_do(&a->menu, MENU_BACK);
    else if (event->button == SDL_BUTTON_LEFT || event->button == SDL_BUTTON_RIGHT)
        menu_point(&a->menu, &a->canvas, at.x, at.y,
                   event->button == SDL_BUTTON_LEFT ? POINTER_CLICKED : POINTER_RIGHT_CLICKED);
}

static void handle_motion(app *a, const SDL_MouseMotionEvent *event)
{
    SDL_FPoint at = track_mouse(a, event->x, event->y);

    if (a->menu.open && !a->pages.rebinding)
        menu_point(&a->menu, &a->canvas, at.x, at.y,
                   event->state & SDL_BUTTON_LMASK ? POINTER_DRAGGED : POINTER_MOVED);
}

static void update_cursor(app *a)
{
    bool aiming = !a->menu.open && playback_uses_mouse(a) && a->mouse.crosshair;
    bool visible = aiming || (a->mouse.moved_at > 0 &&
                              (a->menu.open || a->now - a->mouse.moved_at < MOUSE_REST_SECONDS));
    SDL_Cursor *cursor = aiming ? a->mouse.crosshair : SDL_GetDefaultCursor();

    if (cursor != SDL_GetCursor())
        SDL_SetCursor(cursor);
    if (visible != a->mouse.visible) {
        a->mouse.visible = visible;
        a->must_draw = true;
        SDL_ShowCursor(visible);
    }
}

/* ---- The window ---------------------------------------------------------------------------- */

static void handle_window(app *a, const SDL_WindowEvent *event)
{
    a->must_draw = true;
    switch (event->event) {
    case SDL_WINDOWEVENT_FOCUS_LOST: a->playback.unfocused = true; break;
    case SDL_WINDOWEVENT_FOCUS_GAINED:
        a->playback.unfocused = false;
        playback_sync(a);
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_SIZE_CHANGED:
    case SDL_WINDOWEVENT_DISPLAY_CHANGED: playback_sync(a); break;
    default: break;
    }
}

static void recover_textures(app *a)
{
    screen_forget(&a->screen);
    canvas_forget(&a->canvas);
    playback_jumped(a);
    a->pages.thumbnails_current = false;
    menu_refresh(&a->menu);
}

static void handle_drop(app *a, char *path)
{
    buffer content;
    file_role role = role_of_file(path);

    /* A game is a game whatever it is called. */
    if (role != FILE_GAME && file_read(path, &content, NULL)) {
        if (dc_is_image(content.data, content.size) || is_archive(buffer_bytes(content)))
            role = FILE_GAME;
        free(content.data);
    }
    a->pages.rebinding = NULL;
    command_open_file(a, path, role);
    menu_refresh(&a->menu);
    SDL_RaiseWindow(a->screen.window);
    SDL_free(path);
}

void events_handle(app *a, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT: command_run(a, ACTION_QUIT); break;
    case SDL_WINDOWEVENT: handle_window(a, &event->window); break;
    case SDL_RENDER_DEVICE_RESET: recover_textures(a); break;
    case SDL_DROPFILE: handle_drop(a, event->drop.file); break;
    case SDL_DROPTEXT: SDL_free(event->drop.file); break;
    case SDL_MOUSEMOTION: handle_motion(a, &event->motion); break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: handle_click(a, &event->button); break;
    case SDL_MOUSEWHEEL:
    case SDL_TEXTINPUT:
        if (a->menu.open && event->type == SDL_MOUSEWHEEL)
            menu_scroll(&a->menu, -2 * event->wheel.preciseY);
        else if (a->menu.open)
            menu_type(&a->menu, event->text.text);
        a->must_draw = true;
        break;
    case SDL_AUDIODEVICEADDED:
    case SDL_AUDIODEVICEREMOVED:
        if (speaker_event(&a->speaker, event))
            overlay_say(&a->overlay, ICON_SPEAKER,
                        a->speaker.device ? "Sound is back" : "The sound device was unplugged");
        break;
    default: handle_press(a, input_event(&a->input, event)); break;
    }
}

void events_pass_time(app *a)
{
    page_state *pages = &a->pages;

    if (input_menu_chord(&a->input, a->now)) {
        a->menu.gamepad_hints = true;
        app_open_menu(a, NULL);
    }
    if (a->menu.open && pages->repeating != MENU_NOTHING && a->now >= pages->repeat_at) {
        menu_do(&a->menu, pages->repeating);
        pages->repeat_at = a->now + REPEAT_SECONDS;
        a->must_draw = true;
    }
    if (pages->rebinding && a->now >= pages->rebinding_until) {
        pages->rebinding = NULL;
        a->must_draw = true;
    }
    update_cursor(a);
}
