/* Opening, powering and resetting a console. */
#include "console/console.h"
#include "console/palette.h"
#include "console/state.h"
#include "formats/image.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_SAMPLE_RATE = 48000, MAX_VS_TYPE = 16, ALIGNMENT = _Alignof(dc_console) };

/* A caller built against an earlier release passes a shorter struct. */
static bool read_config(const dc_config *given, dc_config *config, dc_error *error)
{
    *config = (dc_config){0};
    if (given && given->size < offsetof(dc_config, speech_track_count) + sizeof(size_t))
        return dc_fail(error, DC_ERROR_ARGUMENT, "the configuration must start as DC_CONFIG_INIT");
    if (given)
        memcpy(config, given, DC_MIN(given->size, sizeof *config));
    config->size = sizeof *config;
    if (!config->sample_rate)
        config->sample_rate = DEFAULT_SAMPLE_RATE;
    if (config->sample_rate < DC_MIN_SAMPLE_RATE || config->sample_rate > DC_MAX_SAMPLE_RATE)
        return dc_fail(error, DC_ERROR_ARGUMENT, "the sample rate must be from %d to %d Hz",
                       DC_MIN_SAMPLE_RATE, DC_MAX_SAMPLE_RATE);
    if ((unsigned)config->region > DC_REGION_DENDY ||
        (unsigned)config->filter > DC_FILTER_FAMICOM ||
        (unsigned)config->mirroring > DC_MIRROR_FOUR_SCREEN ||
        (unsigned)config->ppu_model > DC_PPU_2C05_5 || config->vs_type > MAX_VS_TYPE)
        return dc_fail(error, DC_ERROR_ARGUMENT, "the configuration has a value out of range");
    return true;
}

static const void *append(uint8_t **next, const void *data, size_t size)
{
    const void *copy = data ? memcpy(*next, data, size) : NULL;
    *next += size;
    return copy;
}

/* Copies what the configuration points to, the most strictly aligned first. */
static bool own_config(dc_console *c)
{
    dc_config *config = &c->config;
    size_t tracks = config->speech_tracks ? config->speech_track_count : 0;
    size_t size =
        tracks * sizeof(dc_speech_track) + config->fds_bios.size + config->speech_rom.size;
    for (size_t i = 0; i < tracks; i++)
        size += config->speech_tracks[i].count * sizeof(int16_t);
    dc_speech_track *copies = c->config_storage = malloc(size + 1);
    if (!copies)
        return false;

    uint8_t *next = (uint8_t *)(copies + tracks);
    for (size_t i = 0; i < tracks; i++) {
        copies[i] = config->speech_tracks[i];
        copies[i].samples = append(&next, copies[i].samples, copies[i].count * sizeof(int16_t));
    }
    config->speech_tracks = tracks ? copies : NULL;
    config->speech_track_count = tracks;
    config->fds_bios.data = append(&next, config->fds_bios.data, config->fds_bios.size);
    config->speech_rom.data = append(&next, config->speech_rom.data, config->speech_rom.size);
    return true;
}

/* Not every C library has aligned_alloc. */
static dc_console *allocate_console(void)
{
    uint8_t *allocation = calloc(1, sizeof(dc_console) + ALIGNMENT);
    if (!allocation)
        return NULL;
    dc_console *c = (void *)(allocation + (ALIGNMENT - (uintptr_t)allocation % ALIGNMENT));
    c->allocation = allocation;
    return c;
}

static void wire_chips(dc_console *c)
{
    const dc_info *info = &c->cartridge.info;
    c->timing = dc_timing_for(info->region);
    c->board.cpu_divider = c->timing->cpu_divider;
    c->board.console = c;

    dc_ppu *ppu = &c->ppu;
    ppu->s = &c->m.ppu;
    ppu->board = &c->board;
    ppu->timing = c->timing;
    ppu->kernels = dc_choose_kernels(c->config.vector_path);
    ppu->model = info->ppu_model ? info->ppu_model : DC_PPU_COMPOSITE;
    ppu->reference = c->config.reference;
    ppu->drawing = ppu->sprite_limit = true;
    dc_make_palette(ppu->model, ppu->palette);
    dc_ports_init(c);

    dc_filter filter = c->config.filter ? c->config.filter : DC_FILTER_FAMICOM;
    dc_mixer_init(&c->mixer, c->timing->master_clock / c->timing->cpu_divider, dc_frame_rate(c),
                  filter, c->config.sample_rate);
    c->mixer.add_steps = ppu->kernels->add_steps;
    dc_apu_init(&c->apu, &c->m.apu, &c->mixer, info->region);
}

static bool assemble(dc_console *c, dc_bytes image, dc_error *error)
{
    if (!dc_read_image(image, &c->config, &c->cartridge, error) ||
        !dc_vs_check(&c->cartridge, error))
        return false;
    if (!own_config(c))
        return dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    if (!dc_slot_open(&c->board, &c->cartridge, &c->config, &c->mixer, error))
        return false;
    wire_chips(c);
    dc_power_cycle(c);
    return dc_prepare_states(c) || dc_fail(error, DC_ERROR_MEMORY, "out of memory");
}

dc_console *dc_open(const void *image, size_t size, const dc_config *config, dc_error *error)
{
    dc_console *c = allocate_console();
    if (!c) {
        dc_fail(error, DC_ERROR_MEMORY, "out of memory");
        return NULL;
    }
    if (read_config(config, &c->config, error) && assemble(c, (dc_bytes){image, size}, error))
        return c;
    dc_close(c);
    return NULL;
}

void dc_close(dc_console *c)
{
    if (!c)
        return;
    dc_slot_close(&c->board);
    free(c->cartridge.storage);
    free(c->config_storage);
    free(c->power_on_regs);
    free(c->allocation);
}

dc_info *dc_inspect(const void *image, size_t size, const dc_config *given, dc_error *error)
{
    dc_config config;
    dc_cartridge cartridge;
    dc_board_needs needs;
    if (!read_config(given, &config, error) ||
        !dc_read_image((dc_bytes){image, size}, &config, &cartridge, error))
        return NULL;
    dc_slot_describe(&cartridge, &needs);
    free(cartridge.storage);
    dc_info *info = malloc(sizeof *info);
    if (info)
        *info = cartridge.info;
    else
        dc_fail(error, DC_ERROR_MEMORY, "out of memory");
    return info;
}

/* Zeros without a seed. Whatever part of the RAM is the save keeps its content. */
static void fill_ram(const dc_console *c, uint8_t *ram, size_t size, uint8_t bits, uint64_t *noise)
{
    size_t kept = ram == c->board.save.data ? c->board.save.size : 0;
    for (size_t i = kept; i < size; i++) {
        *noise = *noise * 6364136223846793005ULL + 1442695040888963407ULL;
        ram[i] = c->config.ram_seed ? (uint8_t)(*noise >> 56) & bits : 0;
    }
}

void dc_power_on_machine(const dc_console *c, dc_machine *m)
{
    /* Each PPU wakes with a palette of its own. Shay Green recorded this one, and programs that
     * leave entries unset were written on emulators that have it. */
    static const uint8_t palette[32] = {0x09, 0x01, 0x00, 0x01, 0x00, 0x02, 0x02, 0x0D,
                                        0x08, 0x10, 0x08, 0x24, 0x00, 0x00, 0x04, 0x2C,
                                        0x09, 0x01, 0x34, 0x03, 0x00, 0x04, 0x00, 0x14,
                                        0x08, 0x3A, 0x00, 0x02, 0x00, 0x20, 0x2C, 0x08};
    memset(m, 0, sizeof *m);
    memcpy(m->ppu.palette, palette, sizeof palette);
    m->cpu.resetting = true;
    m->cpu.status = DC_FLAG_ONE | DC_FLAG_I;
    dc_apu_power_on(&m->apu, c->apu.tables);
}

void dc_power_cycle(dc_console *c)
{
    dc_board *b = &c->board;
    dc_ppu_state *ppu = &c->m.ppu;
    dc_power_on_machine(c, &c->m);
    c->mixer.state = (dc_mixer_state){0};
    c->jump_pending = false;

    uint64_t noise = c->config.ram_seed;
    fill_ram(c, c->m.ram, sizeof c->m.ram, 0xFF, &noise);
    fill_ram(c, ppu->oam, sizeof ppu->oam, 0xFF, &noise);
    for (size_t i = 2; i < sizeof ppu->oam; i += 4)
        ppu->oam[i] &= DC_OAM_ATTRIBUTE_BITS;
    if (c->config.ram_seed)
        fill_ram(c, ppu->palette, sizeof ppu->palette, 0x3F, &noise);
    fill_ram(c, b->vram.data, b->vram.size, 0xFF, &noise);
    fill_ram(c, b->prg_ram.data, b->prg_ram.size, 0xFF, &noise);
    fill_ram(c, b->chr_ram.data, b->chr_ram.size, 0xFF, &noise);
    dc_slot_power_on(b);
}

void dc_reset(dc_console *c)
{
    c->m.cpu.resetting = true;
    c->m.cpu.jammed = false;
    c->m.oam_dma.pending = false;
    dc_apu_reset(&c->apu, c->m.cycle);
    dc_ppu_reset(&c->ppu);
    dc_slot_reset(&c->board);
}
