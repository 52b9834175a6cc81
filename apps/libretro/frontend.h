/* The front end's callbacks. libretro has one game a process, so this state is global. */
#ifndef LIBRETRO_FRONTEND_H
#define LIBRETRO_FRONTEND_H

#include "dotclock.h"

#include <libretro.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
    retro_environment_t environment;
    retro_video_refresh_t video;
    retro_audio_sample_batch_t audio;
    retro_input_poll_t poll;
    retro_input_state_t input;
} frontend_callbacks;

extern frontend_callbacks frontend;

/* Logs a line; from RETRO_LOG_WARN up it is put on the screen too. */
void frontend_log(enum retro_log_level level, const char *format, ...)
    __attribute__((format(__printf__, 2, 3)));
/* Puts a line on the screen. */
void frontend_show(const char *format, ...) __attribute__((format(__printf__, 1, 2)));

#endif
