#include "frontend.h"

#include <stdarg.h>
#include <stdio.h>

enum { MESSAGE_FRAMES = 240, MESSAGE_SIZE = 1024 };

frontend_callbacks frontend;

void retro_set_video_refresh(retro_video_refresh_t video)
{
    frontend.video = video;
}

/* Sound goes out in batches. */
void retro_set_audio_sample(retro_audio_sample_t audio)
{
    (void)audio;
}

void retro_set_audio_sample_batch(retro_audio_sample_batch_t audio)
{
    frontend.audio = audio;
}

void retro_set_input_poll(retro_input_poll_t poll)
{
    frontend.poll = poll;
}

void retro_set_input_state(retro_input_state_t input)
{
    frontend.input = input;
}

void frontend_show(const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    frontend.environment(RETRO_ENVIRONMENT_SET_MESSAGE,
                         &(struct retro_message){text, MESSAGE_FRAMES});
}

void frontend_log(enum retro_log_level level, const char *format, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    struct retro_log_callback logger = {0};
    if (frontend.environment(RETRO_ENVIRONMENT_GET_LOG_INTERFACE, &logger) && logger.log)
        logger.log(level, "[Dotclock] %s\n", text);
    else
        fprintf(stderr, "dotclock: %s\n", text);
    if (level >= RETRO_LOG_WARN)
        frontend_show("%s", text);
}
