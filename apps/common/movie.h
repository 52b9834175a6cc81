/* Input, frame by frame: Dotclock's input files (docs/input.md) and FCEUX's .fm2. */
#ifndef COMMON_MOVIE_H
#define COMMON_MOVIE_H

#include "common/memory.h"

typedef enum { DISK_STAYS, DISK_EJECT, DISK_INSERT } disk_action;

/* All that a player does in one frame. Zero is nothing. */
typedef struct {
    uint8_t buttons[DC_PLAYERS];
    uint16_t mat;
    uint8_t switches;
    bool trigger;
    int16_t x, y; /* the Zapper's aim, or the paddle's position */

    /* Done once, before the frame. */
    bool reset, power;
    disk_action disk;
    int side;
} frame_input;

/* Call before each dc_run_frame. */
void input_apply(const frame_input *input, dc_console *console);

typedef struct {
    uint32_t frame;
    frame_input input; /* holds until the next change */
} movie_change;

/* Zero is an empty movie. Frames count from 0. */
typedef struct {
    dc_region region; /* AUTO when the file does not say; else put it in the dc_config */
    dc_device device;
    uint32_t length;
    bool holds_on;   /* the last change holds past the end; otherwise all is let go there */
    bool sides_wrap; /* .fm2 counts changes of side without knowing how many there are */
    movie_change *changes;
    size_t count;
} movie;

/* Either format, told apart by content. On failure the movie is empty. */
bool movie_load(movie *m, const char *path, app_error *error);
/* The message starts with "line N: " where a line is at fault. */
bool movie_parse(movie *m, dc_bytes content, app_error *error);

/* Connects the movie's device, and checks that the disk has the sides that it asks for. */
bool movie_attach(movie *m, dc_console *console, app_error *error);
frame_input movie_input(const movie *m, uint32_t frame);

/* Makes `frame` the last frame, forgetting any later ones: recording can follow a rewind. */
void movie_record(movie *m, uint32_t frame, const frame_input *input);
/* Its `length` frames as an input file. Set the region and device first. Free the result. */
buffer movie_format(const movie *m);
bool movie_save(const movie *m, const char *path, app_error *error);

void movie_free(movie *m);

#endif
