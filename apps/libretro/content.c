#include "content.h"

#include "options.h"

#include "common/companions.h"
#include "common/files.h"
#include "common/names.h"
#include "common/palette.h"

#include <stdlib.h>

static const char *system_folder(void)
{
    const char *folder = NULL;
    bool known = frontend.environment(RETRO_ENVIRONMENT_GET_SYSTEM_DIRECTORY, &folder);
    return known && folder && *folder ? folder : ".";
}

static dc_config config_from_options(void)
{
    dc_config config = DC_CONFIG_INIT;
    config.region = (dc_region)options.region;
    config.ram_seed = (uint32_t)options.ram_seed;
    config.reference = !options.shortcuts;
    config.sample_rate = (uint32_t)options.sample_rate;
    config.filter = (dc_filter)options.filter;
    config.ppu_model = (dc_ppu_model)options.ppu_model;
    config.vs_type = (uint8_t)options.vs_type;
    config.dip_switches = options_dip_switches();
    return config;
}

static void find_companions(companions *found, const dc_info *info, const char *path,
                            dc_config *config)
{
    char *beside = path ? path_folder(path) : NULL;
    companion_search search = {.folders = (const char *[]){system_folder(), beside, NULL}};
#ifdef HAVE_UNPACK
    search.unpack = unpack;
#endif
    companions_find(found, info, &search, config, NULL);
    if (*found->advice)
        frontend_log(RETRO_LOG_WARN, "%s", found->advice);
    free(beside);
}

static dc_console *open_image(dc_bytes image, const char *path)
{
    dc_config config = config_from_options();
    dc_error error;
    dc_console *console = NULL;
    dc_info *info = dc_inspect(image.data, image.size, &config, &error);
    if (info) {
        companions found = {0};
        if (!config.region && info->format == DC_FORMAT_INES && path &&
            name_says_pal(path_name(path)))
            config.region = DC_REGION_PAL;
        find_companions(&found, info, path, &config);
        if (*info->repairs)
            frontend_log(RETRO_LOG_INFO, "Repaired: %s", info->repairs);
        console = dc_open(image.data, image.size, &config, &error);
        companions_free(&found);
        dc_free(info);
    }
    if (!console)
        frontend_log(RETRO_LOG_ERROR, "%s: %s", path ? path_name(path) : "Content", error.message);
    return console;
}

dc_console *content_open(const struct retro_game_info *game)
{
    if (!game || (!game->data && !game->path))
        return open_image(dc_demo_image(), NULL);
    if (game->data)
        return open_image((dc_bytes){game->data, game->size}, game->path);

    buffer file;
    app_error error;
    if (!file_read(game->path, &file, &error)) {
        frontend_log(RETRO_LOG_ERROR, "%s", error.text);
        return NULL;
    }
    dc_console *console = open_image(buffer_bytes(file), game->path);
    free(file.data);
    return console;
}

void content_choose_palette(dc_console *console)
{
    dc_set_palette(console, NULL);
    if (!options.custom_palette)
        return;
    uint32_t palette[DC_PALETTE_SIZE];
    app_error error;
    char *path = string_format("%s/custom.pal", system_folder());
    if (palette_load(path, palette, &error))
        dc_set_palette(console, palette);
    else
        frontend_log(RETRO_LOG_WARN, "%s", error.text);
    free(path);
}
