/* Dotclock: an NES and Famicom emulator as a library.
 *
 *     dc_error error;
 *     dc_console *console = dc_open(image, size, NULL, &error);
 *     if (!console) { puts(error.message); return 1; }
 *     for (;;) {
 *         dc_set_buttons(console, 0, DC_BUTTON_RIGHT | DC_BUTTON_A);
 *         dc_run_frame(console);
 *         show(dc_picture(console));
 *         size_t count;
 *         const int16_t *samples = dc_sound(console, &count);
 *         play(samples, count);
 *     }
 *     dc_close(console);
 *
 * The library touches no file, clock or global. The same image, configuration and input give
 * the same picture, sound and state on every machine. Consoles are independent: use each from
 * one thread at a time. Nothing is allocated while a frame runs.
 *
 * Later releases only add. Enumerations grow at their ends. Structs that the library returns by
 * pointer grow at their ends; dc_config, which the caller fills, starts with its own size. */
#ifndef DOTCLOCK_H
#define DOTCLOCK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(_WIN32) && defined(DC_BUILDING_DLL)
#define DC_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define DC_API __attribute__((visibility("default")))
#else
#define DC_API
#endif

#define DC_VERSION "1.0.0"

/* The version of the library that is running. */
DC_API const char *dc_version(void);

/* ---- Errors ------------------------------------------------------------------------------- */

typedef enum {
    DC_OK,
    DC_ERROR_FORMAT,      /* not a kind of file that this call reads */
    DC_ERROR_DAMAGED,     /* the right kind, but cut short or inconsistent */
    DC_ERROR_UNSUPPORTED, /* sound, but needs hardware or a format version that is missing */
    DC_ERROR_MISMATCH,    /* made for another game */
    DC_ERROR_ARGUMENT,
    DC_ERROR_MEMORY
} dc_status;

/* Filled by a call that fails. Every dc_error argument may be NULL. */
typedef struct {
    dc_status status;
    char message[252]; /* one line that names the cause, without the file's name */
} dc_error;

typedef struct {
    const uint8_t *data;
    size_t size;
} dc_bytes;

/* ---- Opening a game ----------------------------------------------------------------------- */

typedef struct dc_console dc_console;

typedef enum { DC_REGION_AUTO, DC_REGION_NTSC, DC_REGION_PAL, DC_REGION_DENDY } dc_region;

typedef enum {
    DC_MIRROR_AUTO,
    DC_MIRROR_HORIZONTAL, /* $2000 = $2400 */
    DC_MIRROR_VERTICAL,   /* $2000 = $2800 */
    DC_MIRROR_SINGLE_0,
    DC_MIRROR_SINGLE_1,
    DC_MIRROR_FOUR_SCREEN
} dc_mirroring;

/* The picture chip. All but the first are the RGB chips of arcade machines. */
typedef enum {
    DC_PPU_AUTO,
    DC_PPU_COMPOSITE,
    DC_PPU_2C03,
    DC_PPU_2C04_1,
    DC_PPU_2C04_2,
    DC_PPU_2C04_3,
    DC_PPU_2C04_4,
    DC_PPU_2C05_1,
    DC_PPU_2C05_2,
    DC_PPU_2C05_3,
    DC_PPU_2C05_4,
    DC_PPU_2C05_5
} dc_ppu_model;

/* The analogue stage after the mixer. */
typedef enum {
    DC_FILTER_AUTO,   /* the Famicom's, which keeps the bass */
    DC_FILTER_NES,    /* high-pass at 90 and 440 Hz, low-pass at 14 kHz */
    DC_FILTER_FAMICOM /* high-pass at 37 Hz, low-pass at 14 kHz */
} dc_filter;

/* Which instructions draw and mix. All give the same result; one that the processor lacks
 * falls back to the portable path. */
typedef enum {
    DC_VECTOR_AUTO,
    DC_VECTOR_PORTABLE,
    DC_VECTOR_SSSE3,
    DC_VECTOR_AVX2,
    DC_VECTOR_NEON
} dc_vector_path;

/* One recording of a speech chip's track. */
typedef struct {
    const int16_t *samples; /* mono; NULL for a missing track */
    size_t count;
    uint32_t rate;
} dc_speech_track;

/* Zero in any member asks for the default. Start from DC_CONFIG_INIT. The console copies all
 * that the members point to. */
typedef struct {
    size_t size; /* sizeof(dc_config) */
    dc_region region;
    uint32_t sample_rate; /* DC_MIN_SAMPLE_RATE to DC_MAX_SAMPLE_RATE; the default is 48,000 */
    dc_filter filter;
    bool reference; /* step every chip on every cycle: the same result, slowly */
    dc_vector_path vector_path;
    uint32_t ram_seed; /* not zero: RAM powers on with noise made from this seed */

    /* Corrections to a cartridge's header. */
    bool override_mapper;
    uint16_t mapper;
    uint8_t submapper;
    dc_mirroring mirroring;
    dc_ppu_model ppu_model;
    uint8_t vs_type; /* 1 + the NES 2.0 Vs. hardware type; makes the game a Vs. System one */

    uint8_t dip_switches; /* a Vs. cabinet's switches, or a board's jumpers and solder pads */
    dc_bytes fds_bios;    /* 8 KiB; the default is Dotclock's own */
    dc_bytes speech_rom;  /* a speech chip's ADPCM mask ROM */
    const dc_speech_track *speech_tracks; /* recordings, used when there is no mask ROM */
    size_t speech_track_count;
} dc_config;

#define DC_CONFIG_INIT                                                                             \
    {                                                                                              \
        .size = sizeof(dc_config)                                                                  \
    }

enum { DC_MIN_SAMPLE_RATE = 22050, DC_MAX_SAMPLE_RATE = 192000 };

/* Powers on a console with a cartridge (iNES, NES 2.0, UNIF), a disk (.fds, .qd) or a music
 * file (NSF, NSFe), told apart by content. The image is copied. `config` may be NULL.
 * Returns NULL on failure. */
DC_API dc_console *dc_open(const void *image, size_t size, const dc_config *config,
                           dc_error *error);
DC_API void dc_close(dc_console *console);

/* The built-in demo cartridge, as an image for dc_open. */
DC_API dc_bytes dc_demo_image(void);

/* ---- What is in an image ------------------------------------------------------------------ */

typedef enum {
    DC_FORMAT_INES,
    DC_FORMAT_NES2,
    DC_FORMAT_UNIF,
    DC_FORMAT_FDS,
    DC_FORMAT_QD,
    DC_FORMAT_NSF,
    DC_FORMAT_NSFE
} dc_format;

typedef enum { DC_SYSTEM_HOME, DC_SYSTEM_VS, DC_SYSTEM_PLAYCHOICE } dc_system;

typedef struct {
    dc_format format;
    dc_system system;
    dc_region region; /* never DC_REGION_AUTO */
    dc_mirroring mirroring;
    dc_ppu_model ppu_model;
    uint16_t mapper;
    uint8_t submapper;
    uint8_t vs_type;      /* NES 2.0's Vs. hardware type */
    uint8_t input_device; /* NES 2.0's default expansion device */
    bool battery, trainer;
    const char *board; /* NULL when the mapper is not supported */
    size_t prg_rom_size, chr_rom_size, misc_rom_size;
    size_t prg_ram_size, prg_nvram_size, chr_ram_size, chr_nvram_size;
    uint32_t prg_crc32, chr_crc32;
    uint32_t crc32;          /* of the content without its header: the game's identity */
    const char *speech_pack; /* the usual name of its speech chip's sample pack, or NULL */
    char repairs[256];       /* what was wrong with the file, in parts joined by "; " */
} dc_info;

/* The game in a console. */
DC_API const dc_info *dc_game_info(const dc_console *console);

/* Whether a file that starts with these bytes is of a kind that dc_open reads. The first 64
 * bytes are enough. */
DC_API bool dc_is_image(const void *start, size_t size);

/* Describes an image without powering on, even when its board is not supported. Returns NULL
 * on failure; release the result with dc_free. */
DC_API dc_info *dc_inspect(const void *image, size_t size, const dc_config *config,
                           dc_error *error);
DC_API void dc_free(void *allocation);

typedef struct {
    uint16_t mapper;
    const char *name;
    const char *checked; /* how the board was tested */
} dc_board_info;

/* The supported boards, one for each mapper number, in no set order; NULL past the last. */
DC_API const dc_board_info *dc_board_at(size_t index);

/* Applies an IPS, BPS or UPS patch. Returns the new image, to release with dc_free, or NULL. */
DC_API uint8_t *dc_apply_patch(dc_bytes image, dc_bytes patch, size_t *patched_size,
                               dc_error *error);

/* ---- Running ------------------------------------------------------------------------------ */

/* Runs to the end of the next picture. */
DC_API void dc_run_frame(dc_console *console);
DC_API void dc_reset(dc_console *console);
/* Turns the console off and on. Save memory is kept. */
DC_API void dc_power_cycle(dc_console *console);

/* Whether the CPU met an opcode that stops it until reset. Frames still end. */
DC_API bool dc_jammed(const dc_console *console);
DC_API uint64_t dc_frame_count(const dc_console *console);
DC_API double dc_frame_rate(const dc_console *console);

/* Frames run faster without picture or sound. The game cannot tell. Both start on. */
DC_API void dc_set_output(dc_console *console, bool picture, bool sound);

/* ---- Picture ------------------------------------------------------------------------------ */

enum { DC_WIDTH = 256, DC_HEIGHT = 240, DC_PALETTE_SIZE = 512 };

/* The last picture drawn: DC_HEIGHT rows of DC_WIDTH pixels, each 0x00RRGGBB. The pointer holds
 * until dc_close. */
DC_API const uint32_t *dc_picture(const dc_console *console);

/* Entry (emphasis << 6 | colour) is the 24-bit pixel for that colour, where emphasis has red in
 * bit 0, green in bit 1 and blue in bit 2 in every region. With entry i set to i the picture
 * holds the PPU's own output, for a composite filter. NULL restores the chip's palette. */
DC_API void dc_set_palette(dc_console *console, const uint32_t palette[DC_PALETTE_SIZE]);
DC_API const uint32_t *dc_palette(const dc_console *console);

/* With `false`, sprites past the eighth on a line are drawn too. The game cannot tell. */
DC_API void dc_set_sprite_limit(dc_console *console, bool limited);

/* ---- Sound -------------------------------------------------------------------------------- */

/* The last frame's samples, mono. They hold until the next frame. */
DC_API const int16_t *dc_sound(const dc_console *console, size_t *count);

/* May change between any two frames without a click, to follow a sound card's clock. The rate
 * is held to within 5% beyond the limits of dc_config.sample_rate. */
DC_API void dc_set_sample_rate(dc_console *console, double hertz);

typedef enum {
    DC_VOICE_PULSE_1,
    DC_VOICE_PULSE_2,
    DC_VOICE_TRIANGLE,
    DC_VOICE_NOISE,
    DC_VOICE_DMC,
    DC_VOICE_VRC6,                     /* two pulses, sawtooth */
    DC_VOICE_VRC7 = DC_VOICE_VRC6 + 3, /* six */
    DC_VOICE_FDS = DC_VOICE_VRC7 + 6,
    DC_VOICE_MMC5,                     /* two pulses, PCM */
    DC_VOICE_N163 = DC_VOICE_MMC5 + 3, /* eight */
    DC_VOICE_5B = DC_VOICE_N163 + 8,   /* three */
    DC_VOICE_SPEECH = DC_VOICE_5B + 3,
    DC_VOICE_COUNT
} dc_voice;

enum { DC_SCOPE_POINTS = 256 };

/* Bit n is set when this game has voice n. */
DC_API uint64_t dc_voices(const dc_console *console);
DC_API const char *dc_voice_name(dc_voice voice);
DC_API void dc_mute_voices(dc_console *console, uint64_t muted);
/* Scopes cost time and start off. */
DC_API void dc_enable_scopes(dc_console *console, bool enabled);
/* A voice's level at DC_SCOPE_POINTS even steps through the last frame, before muting. A pulse
 * at full volume spans 4,000. */
DC_API const int16_t *dc_scope(const dc_console *console, dc_voice voice);

/* ---- Input -------------------------------------------------------------------------------- */

enum {
    DC_BUTTON_A = 0x01,
    DC_BUTTON_B = 0x02,
    DC_BUTTON_SELECT = 0x04,
    DC_BUTTON_START = 0x08,
    DC_BUTTON_UP = 0x10,
    DC_BUTTON_DOWN = 0x20,
    DC_BUTTON_LEFT = 0x40,
    DC_BUTTON_RIGHT = 0x80
};

enum { DC_PLAYERS = 4 };

/* What is plugged in. Pad 1 always is, and pad 2 unless the device takes its port. */
typedef enum {
    DC_DEVICE_AUTO, /* as the header says */
    DC_DEVICE_PADS,
    DC_DEVICE_FOUR_SCORE,
    DC_DEVICE_FAMICOM_FOUR,
    DC_DEVICE_ZAPPER,
    DC_DEVICE_PADDLE,
    DC_DEVICE_FAMICOM_PADDLE,
    DC_DEVICE_POWER_PAD
} dc_device;

enum {
    DC_SWITCH_MICROPHONE = 0x01,
    DC_SWITCH_COIN_1 = 0x02,
    DC_SWITCH_COIN_2 = 0x04,
    DC_SWITCH_SERVICE = 0x08
};

/* Input holds until it is set again. It is not part of a state. */
DC_API void dc_set_buttons(dc_console *console, int player, uint8_t buttons);
DC_API void dc_connect(dc_console *console, dc_device device);
/* Never DC_DEVICE_AUTO. */
DC_API dc_device dc_connected(const dc_console *console);
/* The Zapper's aim in pixels (outside the picture: away from the screen) and its trigger; or
 * the paddle's position, x from 0 to 255, and its button. */
DC_API void dc_set_pointer(dc_console *console, int x, int y, bool pressed);
/* Bit n is the Power Pad's button n + 1. */
DC_API void dc_set_mat(dc_console *console, uint16_t buttons);
DC_API void dc_set_switches(dc_console *console, unsigned switches);
DC_API void dc_set_dip_switches(dc_console *console, uint8_t switches);

/* ---- Memory ------------------------------------------------------------------------------- */

typedef enum {
    DC_MEMORY_RAM,     /* the console's 2 KiB */
    DC_MEMORY_SAVE,    /* all that outlives power-off: battery RAM, EEPROM, flash or disk */
    DC_MEMORY_PRG_RAM, /* the cartridge's work RAM, with or without a battery */
    DC_MEMORY_CHR_RAM,
    DC_MEMORY_NAMETABLES,
    DC_MEMORY_OAM,
    DC_MEMORY_PALETTE
} dc_memory_kind;

/* Live memory, to read and write between frames; NULL and size 0 when the game has none. The
 * pointer holds until dc_close. To keep a game's saves, store DC_MEMORY_SAVE whenever it has
 * changed, and copy it back before the first frame. */
DC_API uint8_t *dc_memory(dc_console *console, dc_memory_kind kind, size_t *size);

/* The RAM or ROM that the CPU sees at an address, without side effects. Registers read as 0. */
DC_API uint8_t dc_peek(const dc_console *console, uint16_t address);

/* ---- States ------------------------------------------------------------------------------- */

/* A state is complete, checksummed and portable, and opens in every later release. Its size is
 * fixed for a game. Take states and snapshots between frames. */
DC_API size_t dc_state_size(const dc_console *console);
/* Fails only when `size` is under dc_state_size. */
DC_API bool dc_save_state(const dc_console *console, void *state, size_t size);
/* A state that is damaged or is for another game leaves the console as it was. */
DC_API bool dc_load_state(dc_console *console, const void *state, size_t size, dc_error *error);

/* A snapshot holds the same as a state and costs about a memcpy, for searches, run-ahead and
 * rewind. It is not checked and must not be stored: restore it in the same process, into a
 * console that was opened with the same image and configuration. */
DC_API size_t dc_snapshot_size(const dc_console *console);
DC_API void dc_snapshot(const dc_console *console, void *snapshot);
DC_API void dc_restore(dc_console *console, const void *snapshot);

/* ---- Cheats ------------------------------------------------------------------------------- */

enum { DC_MAX_CHEATS = 64 };

/* Takes a Game Genie code (6 or 8 letters), or hexadecimal "AAAA:VV" or "AAAA?CC:VV": reads of
 * address AAAA give VV, when it holds CC. Cheats are not part of a state. */
DC_API bool dc_add_cheat(dc_console *console, const char *code, dc_error *error);
DC_API void dc_clear_cheats(dc_console *console);

/* ---- Debugging ---------------------------------------------------------------------------- */

typedef struct {
    uint16_t pc;
    uint8_t a, x, y, s, p;
    uint64_t cycle; /* since power-on */
    int line, dot;
} dc_cpu_status;

/* Called before each instruction. It may call dc_peek, and nothing else on this console. */
typedef void dc_trace_function(void *user, const dc_console *console, const dc_cpu_status *cpu);

/* Tracing turns the shortcuts off. NULL ends it. */
DC_API void dc_set_trace(dc_console *console, dc_trace_function *trace, void *user);
/* Makes the CPU go on at `address`. */
DC_API void dc_jump(dc_console *console, uint16_t address);

/* ---- Disks -------------------------------------------------------------------------------- */

enum { DC_NO_DISK = -1 };

/* 0 when the game is not a disk. */
DC_API int dc_disk_sides(const dc_console *console);
/* The side that is in the drive or on its way in, or DC_NO_DISK. */
DC_API int dc_disk_side(const dc_console *console);
/* Ejects, waits as long as games need to notice, then inserts `side`. */
DC_API void dc_insert_disk(dc_console *console, int side);
/* Inserts the side that a game asks for without being told to. Starts off. */
DC_API void dc_set_disk_auto_change(dc_console *console, bool enabled);
/* Whether the drive is at work: a front end may fast-forward. */
DC_API bool dc_disk_busy(const dc_console *console);

/* Numbered as on the disk. */
typedef enum {
    DC_BLOCK_OTHER, /* whatever follows a side's last block of a known kind; may be empty */
    DC_BLOCK_DISK_INFO,
    DC_BLOCK_FILE_COUNT,
    DC_BLOCK_FILE_HEADER,
    DC_BLOCK_FILE_DATA
} dc_block_kind;

typedef struct {
    int side;
    dc_block_kind kind;
    dc_bytes bytes;    /* in the image, from the block's code on, without a CRC */
    size_t missing;    /* bytes that the image cuts off its end */
    bool hidden;       /* part of a file beyond the side's file count */
    const char *fault; /* what is wrong or odd, or NULL */
    bool damaged;      /* the fault has lost something that the game may need */
} dc_disk_block;

typedef void dc_disk_block_function(void *user, const dc_disk_block *block);

/* Calls `visit` for each block of an .fds or .qd image, in order, and at least once for each
 * side. Fails only for another kind of file. */
DC_API bool dc_walk_disk(dc_bytes image, dc_disk_block_function *visit, void *user,
                         dc_error *error);

/* ---- Music files -------------------------------------------------------------------------- */

typedef struct {
    const char *title, *artist, *copyright, *ripper; /* UTF-8; empty when not given */
    int track_count;
    int first_track; /* tracks count from 0 */
    int playlist_length;
    const uint8_t *playlist; /* the tracks in playing order */
} dc_album;

typedef struct {
    const char *title, *author; /* empty when not given */
    int32_t length_ms, fade_ms; /* -1 when not given */
} dc_track;

/* NULL when the game is not a music file. */
DC_API const dc_album *dc_music_album(const dc_console *console);
DC_API const dc_track *dc_music_track(const dc_console *console, int track);
/* A track's length with its fade, or -1 when the file gives no length. */
DC_API int64_t dc_track_duration_ms(const dc_track *track);
/* Starts a track from its beginning. False when there is no such track. */
DC_API bool dc_play_track(dc_console *console, int track);
DC_API int dc_playing_track(const dc_console *console);
DC_API uint32_t dc_track_elapsed_ms(const dc_console *console);

#ifdef __cplusplus
}
#endif

#endif
