#include "speaker.h"

static void SDLCALL fill(void *user, Uint8 *stream, int size)
{
    speaker *s = user;

    sound_queue_pull(&s->queue, (int16_t *)(void *)stream, (size_t)size / sizeof(int16_t), s->gain);
}

/* SDL ignores the locking of device 0, so the queue is simply used without a device too. */
bool speaker_open(speaker *s, int latency_ms)
{
    SDL_AudioSpec wanted = {
        .freq = SPEAKER_RATE,
        .format = AUDIO_S16SYS,
        .channels = 1,
        .samples = latency_ms < 60 ? 256 : 512,
        .callback = fill,
        .userdata = s,
    };

    speaker_close(s);
    s->latency_ms = latency_ms;
    s->sleeping = true;
    sound_queue_start(&s->queue, SPEAKER_RATE,
                      latency_ms / 1000.0 - (double)wanted.samples / SPEAKER_RATE);
    if (SDL_WasInit(SDL_INIT_AUDIO) || SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
        s->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    return s->device != 0;
}

void speaker_close(speaker *s)
{
    if (s->device)
        SDL_CloseAudioDevice(s->device);
    s->device = 0;
}

bool speaker_event(speaker *s, const SDL_Event *event)
{
    if (event->type == SDL_AUDIODEVICEADDED && !event->adevice.iscapture && !s->device)
        return speaker_open(s, s->latency_ms);
    if (event->type == SDL_AUDIODEVICEREMOVED && !event->adevice.iscapture && s->device &&
        event->adevice.which == s->device)
        return !speaker_open(s, s->latency_ms);
    return false;
}

void speaker_set_volume(speaker *s, int percent)
{
    float fraction = (float)percent / 100;

    SDL_LockAudioDevice(s->device);
    s->gain = fraction * fraction; /* closer to even steps of loudness */
    SDL_UnlockAudioDevice(s->device);
}

void speaker_play(speaker *s, const int16_t *samples, size_t count, bool spare)
{
    if (!s->device)
        return;
    SDL_LockAudioDevice(s->device);
    if (spare)
        sound_queue_break(&s->queue);
    if (!spare || sound_queue_wants(&s->queue, count))
        sound_queue_push(&s->queue, samples, count);
    SDL_UnlockAudioDevice(s->device);
    if (s->sleeping)
        SDL_PauseAudioDevice(s->device, 0);
    s->sleeping = false;
}

void speaker_break(speaker *s)
{
    SDL_LockAudioDevice(s->device);
    sound_queue_break(&s->queue);
    SDL_UnlockAudioDevice(s->device);
}

void speaker_rest(speaker *s)
{
    SDL_LockAudioDevice(s->device);
    bool silent = !s->queue.flowing && s->queue.last_out == 0;
    SDL_UnlockAudioDevice(s->device);
    if (silent && s->device && !s->sleeping) {
        SDL_PauseAudioDevice(s->device, 1);
        s->sleeping = true;
    }
}

double speaker_rate(speaker *s)
{
    SDL_LockAudioDevice(s->device);
    double rate = sound_queue_rate(&s->queue);
    SDL_UnlockAudioDevice(s->device);
    return rate;
}
