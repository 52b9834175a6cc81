/* Core options. Front ends store their keys and values, so those never change. */
#ifndef LIBRETRO_OPTIONS_H
#define LIBRETRO_OPTIONS_H

#include "frontend.h"

enum { ASPECT_TV, ASPECT_4_3, ASPECT_SQUARE };

/* Each member is the `meaning` of the chosen value in options.c. */
typedef struct {
    /* Read when a game opens. */
    int region, ram_seed, shortcuts, sample_rate, filter, ppu_model, vs_type;

    int aspect, crop_rows, crop_columns, custom_palette, sprite_limit;
    int device, turbo_frames, opposite_directions;
    int disk_auto_change, disk_fast_load;
    int dip[8];
} core_options;

extern core_options options;

/* Describes the options in the newest form that the front end knows. */
void options_declare(void);
/* An option that the front end does not answer for takes its default. */
void options_read(void);
uint8_t options_dip_switches(void);

#endif
