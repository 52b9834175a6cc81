#include "driver.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "player/menu/layout.h"

app *player;

static pid_t server;

/* SDL 2.26 starts D-Bus and never shuts it down. The sanitizer fixes this function's name. */
/* NOLINTNEXTLINE(bugprone-reserved-identifier) */
__attribute__((visibility("default"), used)) const char *__lsan_default_suppressions(void)
{
    return "leak:libdbus-1.so";
}

/* ---- The display and the player ------------------------------------------------------------ */

bool display_start(void)
{
    int ends[2];
    char number[16], name[16] = ":";

    if (pipe(ends) != 0 || (server = fork()) < 0)
        return false;
    if (server == 0) {
        snprintf(number, sizeof number, "%d", ends[1]);
        /* With -terminate it leaves soon after a test that has crashed. */
        execlp("Xvfb", "Xvfb", "-displayfd", number, "-screen", "0", "1280x800x24", "-nolisten",
               "tcp", "-terminate", "60", (char *)NULL);
        _exit(1);
    }
    close(ends[1]);
    FILE *from_server = fdopen(ends[0], "r");
    bool started = fgets(name + 1, sizeof name - 1, from_server) != NULL;
    fclose(from_server);
    name[strcspn(name, "\n")] = '\0';
    setenv("DISPLAY", name, true);
    setenv("SDL_VIDEODRIVER", "x11", true);
    setenv("SDL_AUDIODRIVER", "dummy", true);
    setenv("SDL_RENDER_DRIVER", "software", true);
    setenv("SDL_FRAMEBUFFER_ACCELERATION", "0", true);
    return started;
}

void display_stop(void)
{
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
}

void player_start(const player_options *options)
{
    app_error error;

    player = app_open(options, &error);
    if (!player)
        fail_msg("%s", error.text);
    app_step(player);
}

void player_stop(void)
{
    app *closing = player;

    player = NULL;
    assert_true(!closing || app_close(closing));
}

void run_frames(uint32_t count)
{
    uint32_t end = player->session->frame + count;

    UNTIL(player->session->frame >= end);
}

int peek(uint16_t address)
{
    return dc_peek(player->session->console, address);
}

/* ---- Keyboard and mouse -------------------------------------------------------------------- */

static void send(SDL_Event event)
{
    assert_int_equal(SDL_PushEvent(&event), 1);
    app_step(player);
}

static SDL_Event key_event(binding key, bool down)
{
    SDL_Keysym symbol = {
        .scancode = key & ~BINDING_MODIFIERS,
        .mod = (key & BINDING_CTRL ? KMOD_LCTRL : 0) | (key & BINDING_SHIFT ? KMOD_LSHIFT : 0),
    };

    return (SDL_Event){.key = {down ? SDL_KEYDOWN : SDL_KEYUP, .state = down, .keysym = symbol}};
}

void key_down(binding key)
{
    send(key_event(key, true));
}

void key_up(binding key)
{
    send(key_event(key, false));
}

/* Both events arrive between two frames, as a quick press does on a busy machine. */
void tap(binding key)
{
    SDL_Event down = key_event(key, true);

    SDL_PushEvent(&down);
    key_up(key);
}

void type_text(const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};

    assert_true(SDL_IsTextInputActive());
    SDL_strlcpy(event.text.text, text, sizeof event.text.text);
    send(event);
}

void drop_file(const char *path)
{
    send((SDL_Event){.drop = {SDL_DROPFILE, .file = SDL_strdup(path)}});
} /* NOLINT(clang-analyzer-unix.Malloc): the player frees it */

void mouse_move(SDL_Point to)
{
    send((SDL_Event){.motion = {SDL_MOUSEMOTION, .x = to.x, .y = to.y}});
}

void mouse_button(SDL_Point at, uint8_t button, bool down)
{
    send((SDL_Event){.button = {down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP, .button = button,
                                .state = down, .clicks = 1, .x = at.x, .y = at.y}});
}

void click(SDL_Point at, uint8_t button)
{
    mouse_button(at, button, true);
    mouse_button(at, button, false);
}

/* ---- Gamepads ------------------------------------------------------------------------------ */

SDL_Joystick *plug_gamepad(bool known)
{
    int index = SDL_JoystickAttachVirtual(
        known ? SDL_JOYSTICK_TYPE_GAMECONTROLLER : SDL_JOYSTICK_TYPE_UNKNOWN,
        known ? SDL_CONTROLLER_AXIS_MAX : 2, known ? SDL_CONTROLLER_BUTTON_MAX : 10, 0);
    SDL_Joystick *pad = SDL_JoystickOpen(index);

    assert_non_null(pad);
    assert_int_equal(SDL_IsGameController(index), known);
    for (int axis = SDL_CONTROLLER_AXIS_TRIGGERLEFT; axis < SDL_CONTROLLER_AXIS_MAX && known;
         axis++)
        SDL_JoystickSetVirtualAxis(pad, axis, SDL_JOYSTICK_AXIS_MIN);
    app_step(player);
    return pad;
}

void unplug_gamepad(SDL_Joystick *pad)
{
    for (int index = SDL_NumJoysticks() - 1; index >= 0; index--)
        if (SDL_JoystickGetDeviceInstanceID(index) == SDL_JoystickInstanceID(pad))
            SDL_JoystickDetachVirtual(index);
    SDL_JoystickClose(pad);
    app_step(player);
}

void set_button(SDL_Joystick *pad, int button, bool down)
{
    SDL_JoystickSetVirtualButton(pad, button, down);
    SDL_JoystickUpdate();
    app_step(player);
}

/* Down and up in one step: however slow that is, the menu sees no held button to repeat. */
void tap_button(SDL_Joystick *pad, int button)
{
    SDL_JoystickSetVirtualButton(pad, button, true);
    SDL_JoystickUpdate();
    set_button(pad, button, false);
}

/* ---- The menu ------------------------------------------------------------------------------ */

static int page_index(const char *title)
{
    for (int i = 0; i < player->menu.page_count; i++)
        if (strcmp(player->menu.pages[i]->title, title) == 0)
            return i;
    fail_msg("there is no page \"%s\"", title);
    return 0;
}

/* Several presses in one step, to spare the drawing of each. */
static void tap_unseen(binding key)
{
    SDL_Event down = key_event(key, true), up = key_event(key, false);

    events_handle(player, &down);
    events_handle(player, &up);
}

void open_page(const char *title)
{
    while (player->menu.open)
        tap_unseen(SDL_SCANCODE_ESCAPE);
    tap_unseen(SDL_SCANCODE_ESCAPE);
    for (int i = page_index(title); i > 0; i--)
        tap_unseen(SDL_SCANCODE_DOWN);
    tap(SDL_SCANCODE_RIGHT);
}

const item *find_item(const char *text)
{
    for (const item *it = player->menu.items; it < player->menu.items + player->menu.count; it++)
        if (strcmp(it->label, text) == 0)
            return it;
    return NULL;
}

const item *go_to_item(const char *text)
{
    const menu *m = &player->menu;
    const item *wanted = find_item(text);

    for (int tries = 0; wanted && tries < 2 * m->count; tries++) {
        const item *at = &m->items[m->selected];
        if (at == wanted)
            return at;
        tap_unseen(at->place.y != wanted->place.y ? SDL_SCANCODE_DOWN
                   : at < wanted                  ? SDL_SCANCODE_RIGHT
                                                  : SDL_SCANCODE_LEFT);
    }
    fail_msg("cannot reach \"%s\" in \"%s\"", text, m->title);
    return NULL;
}

void choose(const char *text)
{
    go_to_item(text);
    tap(SDL_SCANCODE_RETURN);
}

static SDL_Point point_in(box place, float across)
{
    SDL_Rect pixels = canvas_pixels(&player->canvas, place);

    return (SDL_Point){pixels.x + (int)((float)pixels.w * across), pixels.y + pixels.h / 2};
}

SDL_Point item_point(const char *text, float across)
{
    menu_frame frame = layout_frame(&player->canvas);

    assert_non_null(find_item(text));
    return point_in(layout_item(&player->menu, &frame, find_item(text)), across);
}

SDL_Point page_point(const char *title)
{
    menu_frame frame = layout_frame(&player->canvas);

    return point_in(layout_page(&frame, page_index(title)), 0.5F);
}

/* ---- Looking ------------------------------------------------------------------------------- */

bool says(const char *words)
{
    for (int i = 0; i < player->overlay.message_count; i++)
        if (strstr(player->overlay.messages[i].text, words))
            return true;
    return false;
}

uint32_t window_pixel(SDL_Point at)
{
    uint32_t pixel = 0;

    assert_int_equal(SDL_RenderReadPixels(player->screen.renderer, &(SDL_Rect){at.x, at.y, 1, 1},
                                          SDL_PIXELFORMAT_ARGB8888, &pixel, sizeof pixel),
                     0);
    return pixel & 0xFFFFFF;
}
