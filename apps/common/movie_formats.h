/* The two text formats behind movie.h. */
#ifndef COMMON_MOVIE_FORMATS_H
#define COMMON_MOVIE_FORMATS_H

#include "common/movie.h"

/* More than a year of play. */
enum { MOVIE_LAST_FRAME = INT32_MAX - 1 };

/* Each cuts up `text`, and may leave part of a movie behind when it fails. */
bool movie_parse_script(movie *m, char *text, app_error *error);
bool movie_parse_fm2(movie *m, char *text, app_error *error);

#endif
