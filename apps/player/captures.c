/* Screenshots, sound recordings and input movies. */
#include <stdlib.h>
#include <string.h>

#include "app.h"
#include "common/files.h"
#include "common/picture.h"
#include "common/store.h"

/* An unused path in a folder of the data folder, or NULL after a warning. */
static char *new_path(app *a, const char *kind, const char *extension)
{
    char *data = data_folder(), *folder = string_format("%s/%s", data, kind), *path = NULL;
    time_t now = time(NULL);
    struct tm local;
    char stamp[32];
    app_error error;

    strftime(stamp, sizeof stamp, "%Y-%m-%d %H.%M.%S", localtime_r(&now, &local));
    if (make_folders(folder, &error)) {
        const char *key = a->session->game.key;
        int name_length = (int)(strrchr(key, '-') - key);

        path = string_format("%s/%.*s %s%s", folder, name_length, key, stamp, extension);
        for (int n = 2; file_exists(path); n++) {
            free(path);
            path =
                string_format("%s/%.*s %s (%d)%s", folder, name_length, key, stamp, n, extension);
        }
    } else {
        overlay_warn(&a->overlay, error.text);
    }
    free(folder);
    free(data);
    return path;
}

static void say_saved(app *a, icon sign, const char *path)
{
    overlay_say(&a->overlay, sign, "Saved %s", path_for_people(path).text);
}

void capture_screenshot(app *a)
{
    char *path = a->jukebox.album ? NULL : new_path(a, "screenshots", ".png");
    app_error error;

    if (!path)
        return;
    if (picture_save(path, screen_colours(&a->screen, &a->session->picture), DC_WIDTH, DC_HEIGHT,
                     &error))
        say_saved(a, ICON_CAMERA, path);
    else
        overlay_warn(&a->overlay, error.text);
    free(path);
}

void capture_toggle_sound(app *a)
{
    app_error error;

    if (a->wav) {
        if (wav_close(a->wav, &error))
            say_saved(a, ICON_NOTE, a->wav_path);
        else
            overlay_warn(&a->overlay, error.text);
        a->wav = NULL;
    } else {
        a->wav_path = new_path(a, "recordings", ".wav");
        a->wav = a->wav_path ? wav_create(a->wav_path, SPEAKER_RATE, &error) : NULL;
        if (a->wav_path && !a->wav)
            overlay_warn(&a->overlay, error.text);
    }
    if (!a->wav) {
        free(a->wav_path);
        a->wav_path = NULL;
    }
}

bool capture_save_movie(app *a)
{
    app_error error;

    if (!a->movie_path)
        return true;
    if (!movie_save(&a->session->movie, a->movie_path, &error)) {
        overlay_warn(&a->overlay, error.text);
        return false;
    }
    say_saved(a, ICON_RECORD, a->movie_path);
    return true;
}

void capture_toggle_movie(app *a)
{
    launch how = launch_again(a, START_RESUMED);

    if (a->session->movie_mode != MOVIE_OFF) {
        game_open(a, &how);
        return;
    }
    char *path = a->jukebox.album ? NULL : new_path(a, "movies", ".input");
    how.record_path = path;
    if (dc_connected(a->session->console) == DC_DEVICE_FOUR_SCORE)
        how.device = DC_DEVICE_FOUR_SCORE;
    if (path && game_open(a, &how))
        overlay_say(&a->overlay, ICON_RECORD,
                    "Recording from power-on. %s stops, and returns to your own game.",
                    key_label(a, ACTION_RECORD_INPUT).text);
    free(path);
}
