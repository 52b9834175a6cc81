/* WAV files. */
#ifndef COMMON_WAV_H
#define COMMON_WAV_H

#include "common/memory.h"

/* ---- wav_read.c, which needs libc alone ---- */

/* Integer or floating-point PCM, mixed down to mono. Free track->samples. */
bool wav_parse(dc_bytes content, dc_speech_track *track, app_error *error);

/* ---- wav_write.c ---- */

typedef struct wav_writer wav_writer;

/* 16-bit mono. NULL on failure. */
wav_writer *wav_create(const char *path, uint32_t rate, app_error *error);
/* False once anything could not be written; wav_close tells why. */
bool wav_append(wav_writer *wav, const int16_t *samples, size_t count);
/* Completes the header and releases the writer. */
bool wav_close(wav_writer *wav, app_error *error);

#endif
