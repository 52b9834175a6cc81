#include "sound/support/tunes.h"

#include <stdlib.h>
#include <string.h>

#include "formats/image.h"
#include "sound/support/ear.h"

static music_file made;

static void put(uint8_t *to, size_t value, int size)
{
    for (int i = 0; i < size; i++)
        to[i] = (uint8_t)(value >> 8 * i);
}

static void append(music_file *file, dc_bytes bytes)
{
    assert_true(file->size + bytes.size <= sizeof file->data);
    memcpy(file->data + file->size, bytes.data, bytes.size);
    file->size += bytes.size;
}

music_file *make_nsf(nsf_spec spec)
{
    dc_bytes program = spec.program.size ? spec.program : TEXT("\x60");
    made = (music_file){"NESM\x1A", 0x80};
    uint8_t *header = made.data;
    header[5] = (uint8_t)DC_MAX(spec.version, 1);
    header[6] = (uint8_t)DC_MAX(spec.tracks, 1);
    header[7] = (uint8_t)(spec.first_track + 1);
    put(header + 0x08, spec.load ? spec.load : 0x8000, 2);
    put(header + 0x0A, spec.init ? spec.init : 0x8000, 2);
    put(header + 0x0C, spec.play ? spec.play : 0x8000, 2);
    for (size_t i = 0; spec.title && spec.title[i]; i++)
        header[0x0E + i] = (uint8_t)spec.title[i];
    put(header + 0x6E, spec.ntsc_microseconds, 2);
    memcpy(header + 0x70, spec.banks, sizeof spec.banks);
    put(header + 0x78, spec.pal_microseconds, 2);
    header[0x7A] = spec.standards;
    header[0x7B] = spec.chips;
    header[0x7C] = spec.features;
    put(header + 0x7D, program.size, 3);
    append(&made, program);
    return &made;
}

music_file *make_nsfe(void)
{
    made = (music_file){"NSFE", 4};
    return &made;
}

void add_chunk(music_file *file, const char *name, dc_bytes content)
{
    uint8_t size[4];
    put(size, content.size, sizeof size);
    append(file, (dc_bytes){size, sizeof size});
    append(file, (dc_bytes){(const uint8_t *)name, 4});
    append(file, content);
}

dc_board *tune_board(const music_file *file)
{
    static const dc_config config = DC_CONFIG_INIT;
    static dc_board board;
    static dc_cartridge cartridge;
    static dc_mixer mixer;
    dc_slot_close(&board);
    free(cartridge.storage);
    dc_error error;
    if (!dc_read_image((dc_bytes){file->data, file->size}, &config, &cartridge, &error))
        fail_msg("%s", error.message);
    dc_mixer_init(&mixer, CPU_HERTZ, 60.1, DC_FILTER_FAMICOM, EAR_HERTZ);
    assert_true(dc_slot_open(&board, &cartridge, &config, &mixer, NULL));
    dc_slot_power_on(&board);
    return &board;
}
