/* Text as editors save it. Needs libc alone. */
#ifndef COMMON_TEXT_H
#define COMMON_TEXT_H

#include "common/memory.h"

/* A string from UTF-8 or UTF-16, with or without a byte-order mark, in which every line ends in
 * "\n" and no-break spaces are spaces. NULL when the bytes are not text. Free the result. */
char *text_decode(dc_bytes bytes);

/* Cuts the next line off `*rest` and trims it. NULL after the last. */
char *text_next_line(char **rest);

/* The whole of `text` as a number from `low` to `high`: decimal, or hexadecimal after $ or 0x. */
bool text_to_number(const char *text, long long low, long long high, long long *number);

/* A copy that is valid UTF-8 without control characters, fit for a terminal, JSON or XML. Other
 * bytes become "?". Line ends are kept if `multiline`. */
char *text_printable(const char *text, bool multiline);

#endif
