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
        /* PulseAudio runs dry on a busy machine with less than 512. */
        .samples = latency_ms < 40   ? 256
                   : latency_ms < 80 ? 512
                                     : 1024,
        .callback = fill,
        .userdata = s,
    };

    speaker_close(s);
    s->latency_ms = latency_ms;
    s->sleeping = false;
    /* On average, half of the buffer that the device took last is still to be played. */
    sound_queue_start(&s->queue, SPEAKER_RATE,
                      latency_ms / 1000.0 - wanted.samples / 2.0 / SPEAKER_RATE);
    if (SDL_WasInit(SDL_INIT_AUDIO) || SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
        s->device = SDL_OpenAudioDevice(NULL, 0, &wanted, NULL, 0);
    SDL_PauseAudioDevice(s->device, 0);
    return s->device != 0;
}

void speaker_close(speaker *s)
{
    if (s->device)
        SDL_CloseAudioDevice(s->device);
    s->device = 0;
}

bool speaker_present(const speaker *s)
{
    return s->device || s->sleeping;
}

/* SDL stays with the sound server that it first met, even one that has since been restarted. */
bool speaker_search(speaker *s)
{
    speaker_close(s);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return speaker_open(s, s->latency_ms);
}

bool speaker_event(speaker *s, const SDL_Event *event)
{
    if (event->type == SDL_AUDIODEVICEADDED && !event->adevice.iscapture && !speaker_present(s))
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
    if (s->sleeping && count > 0)
        speaker_open(s, s->latency_ms);
    if (!s->device)
        return;
    SDL_LockAudioDevice(s->device);
    if (spare)
        sound_queue_break(&s->queue);
    if (!spare || sound_queue_wants(&s->queue, count))
        sound_queue_push(&s->queue, samples, count);
    SDL_UnlockAudioDevice(s->device);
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
    bool silent = s->queue.idle > SPEAKER_RATE / 2;
    SDL_UnlockAudioDevice(s->device);
    /* A device that is only paused still has SDL feeding it silence. */
    if (silent && s->device) {
        speaker_close(s);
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
