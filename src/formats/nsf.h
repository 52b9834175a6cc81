/* A music file taken apart. NSF's header and NSFe's chunks both fill this in. */
#ifndef DC_NSF_H
#define DC_NSF_H

#include "base/cartridge.h"
#include "base/tune.h"

enum { DC_NSF_TITLE, DC_NSF_ARTIST, DC_NSF_COPYRIGHT, DC_NSF_RIPPER, DC_NSF_CREDITS };

/* All bytes point into the image, and are as the file gives them. */
typedef struct {
    bool described; /* by a header, or an INFO chunk */
    uint16_t load, init, play;
    uint8_t standards, chips, features;
    int track_count, first_track;
    uint16_t play_microseconds[DC_TUNE_REGIONS]; /* zero when not given */
    bool banked;
    uint8_t banks[8];
    dc_bytes program;
    dc_bytes credits[DC_NSF_CREDITS];
    dc_bytes playlist, lengths, fades, titles, authors, mix, regions, vrc7;
} dc_nsf_parts;

/* Reads chunks up to NEND or the end. `whole_file` allows those that stand for NSF's header. */
bool dc_nsf_read_chunks(dc_bytes chunks, bool whole_file, dc_nsf_parts *parts, dc_info *info,
                        dc_error *error);

/* Takes the text up to the next NUL off `list`. */
dc_bytes dc_nsf_next_text(dc_bytes *list);

enum { DC_NSF_TEXT_GROWTH = 3 };

/* Writes `text` at *to as one line of UTF-8, and moves *to past it. It takes at most
 * DC_NSF_TEXT_GROWTH bytes for each of the text's, and a NUL. */
const char *dc_nsf_store_text(dc_bytes text, char **to);

#endif
