/* What an embedder reads and sets between frames. */
#include "console/console.h"
#include "console/palette.h"

enum { APU_VOICES = (1 << DC_VOICE_VRC6) - 1, CONSOLE_VRAM = 0x800 };

const dc_info *dc_game_info(const dc_console *c)
{
    return &c->cartridge.info;
}

bool dc_jammed(const dc_console *c)
{
    return c->m.cpu.jammed;
}

uint64_t dc_frame_count(const dc_console *c)
{
    return c->m.frames;
}

double dc_frame_rate(const dc_console *c)
{
    const dc_timing *timing = c->timing;
    bool skips = timing->region == DC_REGION_NTSC && c->ppu.model == DC_PPU_COMPOSITE;
    double dots = (timing->prerender_line + 1) * DC_DOTS_PER_LINE - (skips ? 0.5 : 0);
    return timing->master_clock / timing->ppu_divider / dots;
}

void dc_set_output(dc_console *c, bool picture, bool sound)
{
    c->ppu.drawing = picture;
    c->mixer.silent = !sound;
}

/* ---- Picture ---- */

const uint32_t *dc_picture(const dc_console *c)
{
    return c->ppu.picture;
}

void dc_set_palette(dc_console *c, const uint32_t palette[DC_PALETTE_SIZE])
{
    if (!palette)
        dc_make_palette(c->ppu.model, c->ppu.palette);
    for (int i = 0; palette && i < DC_PALETTE_SIZE; i++)
        c->ppu.palette[i] = palette[i] & 0xFFFFFF;
}

const uint32_t *dc_palette(const dc_console *c)
{
    return c->ppu.palette;
}

void dc_set_sprite_limit(dc_console *c, bool limited)
{
    c->ppu.sprite_limit = limited;
}

/* ---- Sound ---- */

const int16_t *dc_sound(const dc_console *c, size_t *count)
{
    if (count)
        *count = c->mixer.sample_count;
    return c->mixer.samples;
}

void dc_set_sample_rate(dc_console *c, double hertz)
{
    dc_mixer_set_rate(&c->mixer, hertz);
}

uint64_t dc_voices(const dc_console *c)
{
    return APU_VOICES | c->board.voices;
}

const char *dc_voice_name(dc_voice voice)
{
    static const char *const names[DC_VOICE_COUNT] = {
        "Pulse 1",      "Pulse 2",       "Triangle", "Noise",        "DMC",          "VRC6 pulse 1",
        "VRC6 pulse 2", "VRC6 sawtooth", "VRC7 1",   "VRC7 2",       "VRC7 3",       "VRC7 4",
        "VRC7 5",       "VRC7 6",        "FDS",      "MMC5 pulse 1", "MMC5 pulse 2", "MMC5 PCM",
        "N163 1",       "N163 2",        "N163 3",   "N163 4",       "N163 5",       "N163 6",
        "N163 7",       "N163 8",        "5B A",     "5B B",         "5B C",         "Speech"};
    return (unsigned)voice < DC_VOICE_COUNT ? names[voice] : NULL;
}

void dc_mute_voices(dc_console *c, uint64_t muted)
{
    c->mixer.muted = muted;
}

void dc_enable_scopes(dc_console *c, bool enabled)
{
    c->mixer.scoping = enabled;
}

const int16_t *dc_scope(const dc_console *c, dc_voice voice)
{
    return (unsigned)voice < DC_VOICE_COUNT ? c->mixer.scope[voice] : NULL;
}

/* ---- Memory ---- */

static dc_block memory_block(dc_console *c, dc_memory_kind kind)
{
    const dc_board *b = &c->board;
    bool four_screen = c->cartridge.info.mirroring == DC_MIRROR_FOUR_SCREEN;
    switch (kind) {
    case DC_MEMORY_RAM: return (dc_block){c->m.ram, sizeof c->m.ram, true};
    case DC_MEMORY_SAVE: return b->save;
    case DC_MEMORY_PRG_RAM: return b->prg_ram;
    case DC_MEMORY_CHR_RAM: return b->chr_ram;
    case DC_MEMORY_NAMETABLES:
        return (dc_block){b->vram.data, four_screen ? b->vram.size : CONSOLE_VRAM, true};
    case DC_MEMORY_OAM: return (dc_block){c->m.ppu.oam, sizeof c->m.ppu.oam, true};
    case DC_MEMORY_PALETTE: return (dc_block){c->m.ppu.palette, sizeof c->m.ppu.palette, true};
    default: return DC_OPEN_BUS;
    }
}

uint8_t *dc_memory(dc_console *c, dc_memory_kind kind, size_t *size)
{
    dc_block block = memory_block(c, kind);
    if (size)
        *size = block.size;
    return block.size ? block.data : NULL;
}

uint8_t dc_peek(const dc_console *c, uint16_t address)
{
    if (address < 0x2000)
        return c->m.ram[address % DC_RAM_SIZE];
    return address < 0x4020 ? 0 : dc_mapped_byte(&c->board, address, 0);
}

/* ---- Debugging ---- */

void dc_set_trace(dc_console *c, dc_trace_function *trace, void *user)
{
    c->trace = trace;
    c->trace_user = user;
}

/* At once, so that a state holds it; but a reset that is under way must load its vector first. */
void dc_jump(dc_console *c, uint16_t address)
{
    c->jump_pending = c->m.cpu.resetting;
    if (c->jump_pending)
        c->jump_address = address;
    else
        c->m.cpu.pc = address;
}
