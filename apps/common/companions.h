/* The files that some games need beside their image: the Disk System's BIOS and speech.
 * Needs libc alone, with wav_read.c, files.c, memory.c and error.c. */
#ifndef COMMON_COMPANIONS_H
#define COMMON_COMPANIONS_H

#include "common/unpack.h"

enum { SPEECH_TRACKS = 100 };

typedef struct {
    const char *fds_bios, *samples; /* paths that the user gave, or NULL */
    const char *const *folders;     /* where to look otherwise; ends with NULL */
    unpack_function *unpack;        /* NULL: sample packs must be folders */
} companion_search;

/* Start from zero. */
typedef struct {
    buffer fds_bios, speech_rom;
    dc_speech_track tracks[SPEECH_TRACKS];
    size_t track_count;
    char advice[1024]; /* a line for the user about a missing or unusable file, or empty */
} companions;

/* Loads what the game in `info` can use, and points `config` at it. Fails only on a file that the
 * user named; one that was merely found is passed over with advice. */
bool companions_find(companions *found, const dc_info *info, const companion_search *search,
                     dc_config *config, app_error *error);
void companions_free(companions *found);

#endif
