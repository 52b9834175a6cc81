#include "options.h"

#include <stdio.h>
#include <string.h>

enum { MAX_CHOICES = 12 };

typedef struct {
    const char *value, *label;
    int meaning;
} choice;

typedef struct {
    int *setting;
    const char *key, *category, *name, *help;
    choice choices[MAX_CHOICES + 1]; /* the first is the default */
} option;

core_options options;

/* clang-format off */
#define AT_OPENING " Takes effect when a game is opened."
#define DEFAULT_OFF {{"disabled", NULL, false}, {"enabled", NULL, true}}
#define DEFAULT_ON {{"enabled", NULL, true}, {"disabled", NULL, false}}
#define CROPS {{"0", "None", 0}, {"4", NULL, 4}, {"8", NULL, 8}, {"12", NULL, 12}, {"16", NULL, 16}}
#define DIP(n) {&options.dip[(n) - 1], "dotclock_dip_" #n, "switches", "DIP switch " #n, \
    "A Vs. System cabinet's switch, or a cartridge's jumper or solder pad.", DEFAULT_OFF}

static const option table[] = {
    {&options.region, "dotclock_region", "system", "Region",
     "Automatic follows the header, then the file's name." AT_OPENING,
     {{"auto", "Automatic", DC_REGION_AUTO}, {"ntsc", "NTSC", DC_REGION_NTSC},
      {"pal", "PAL", DC_REGION_PAL}, {"dendy", "Dendy", DC_REGION_DENDY}}},
    {&options.ram_seed, "dotclock_ram", "system", "RAM at power-on",
     "The noise is the same every time." AT_OPENING,
     {{"zeros", "Zeros", 0}, {"noise", "Noise", 1}}},
    {&options.shortcuts, "dotclock_shortcuts", "system", "Shortcuts",
     "Without them the result is the same, and far slower." AT_OPENING, DEFAULT_ON},
    {&options.disk_auto_change, "dotclock_disk_auto_change", "system",
     "Change disk sides automatically", "Inserts the side that a game asks for.", DEFAULT_OFF},
    {&options.disk_fast_load, "dotclock_disk_fast_load", "system", "Load disks quickly",
     "Skips frames while the drive is at work.", DEFAULT_OFF},

    {&options.aspect, "dotclock_aspect", "video", "Aspect ratio",
     "A television shows pixels at 8:7 (NTSC) or about 11:8 (PAL and Dendy).",
     {{"tv", "Television", ASPECT_TV}, {"4:3", NULL, ASPECT_4_3},
      {"square", "Square pixels", ASPECT_SQUARE}}},
    {&options.crop_rows, "dotclock_crop_rows", "video", "Crop top and bottom",
     "Rows to hide at each edge. NTSC televisions hid about 8.", CROPS},
    {&options.crop_columns, "dotclock_crop_columns", "video", "Crop left and right",
     "Columns to hide at each edge.", CROPS},
    {&options.custom_palette, "dotclock_palette", "video", "Palette",
     "Custom reads custom.pal, of 64 or 512 colours, from the system folder.",
     {{"console", "The console's", false}, {"custom", "Custom", true}}},
    {&options.sprite_limit, "dotclock_sprite_limit", "video", "Sprite limit",
     "Without it, sprites past the eighth on a line are drawn too. Games cannot tell.", DEFAULT_ON},

    {&options.sample_rate, "dotclock_sample_rate", "audio", "Sample rate", "In hertz." AT_OPENING,
     {{"48000", NULL, 48000}, {"22050", NULL, 22050}, {"32000", NULL, 32000},
      {"44100", NULL, 44100}, {"96000", NULL, 96000}, {"192000", NULL, 192000}}},
    {&options.filter, "dotclock_sound_filter", "audio", "Sound filter",
     "Automatic is the Famicom's, which has more bass." AT_OPENING,
     {{"auto", "Automatic", DC_FILTER_AUTO}, {"nes", "NES", DC_FILTER_NES},
      {"famicom", "Famicom", DC_FILTER_FAMICOM}}},

    {&options.device, "dotclock_device", "input", "Controllers",
     "Automatic follows the header. A device type chosen for port 2 comes first.",
     {{"auto", "Automatic", DC_DEVICE_AUTO}, {"pads", "Two pads", DC_DEVICE_PADS},
      {"four-score", "Four Score", DC_DEVICE_FOUR_SCORE},
      {"famicom-four", "Famicom four-player adapter", DC_DEVICE_FAMICOM_FOUR},
      {"zapper", "Zapper", DC_DEVICE_ZAPPER}, {"paddle", "Arkanoid paddle", DC_DEVICE_PADDLE},
      {"famicom-paddle", "Famicom Arkanoid paddle", DC_DEVICE_FAMICOM_PADDLE},
      {"power-pad", "Power Pad", DC_DEVICE_POWER_PAD}}},
    {&options.turbo_frames, "dotclock_turbo", "input", "Turbo",
     "Presses a second, on an NTSC console, for the X and Y buttons.",
     {{"15", NULL, 2}, {"30", NULL, 1}, {"10", NULL, 3}, {"6", NULL, 5}, {"disabled", NULL, 0}}},
    {&options.opposite_directions, "dotclock_opposite_directions", "input",
     "Allow opposite directions",
     "A real pad cannot press left with right, and some games misbehave if it does.", DEFAULT_ON},

    {&options.ppu_model, "dotclock_ppu", "switches", "Picture chip",
     "For Vs. System games whose header does not say." AT_OPENING,
     {{"auto", "Automatic", DC_PPU_AUTO}, {"composite", "Home console", DC_PPU_COMPOSITE},
      {"2c03", "2C03", DC_PPU_2C03}, {"2c04-1", "2C04-0001", DC_PPU_2C04_1},
      {"2c04-2", "2C04-0002", DC_PPU_2C04_2}, {"2c04-3", "2C04-0003", DC_PPU_2C04_3},
      {"2c04-4", "2C04-0004", DC_PPU_2C04_4}, {"2c05-1", "2C05-01", DC_PPU_2C05_1},
      {"2c05-2", "2C05-02", DC_PPU_2C05_2}, {"2c05-3", "2C05-03", DC_PPU_2C05_3},
      {"2c05-4", "2C05-04", DC_PPU_2C05_4}, {"2c05-5", "2C05-05", DC_PPU_2C05_5}}},
    {&options.vs_type, "dotclock_vs_type", "switches", "Vs. System hardware",
     "For Vs. System games whose header does not say." AT_OPENING,
     {{"auto", "Automatic", 0}, {"normal", "No protection", 1},
      {"rbi-baseball", "RBI Baseball protection", 2}, {"tko-boxing", "TKO Boxing protection", 3},
      {"super-xevious", "Super Xevious protection", 4},
      {"ice-climber", "Ice Climber (Japan) protection", 5}}},
    DIP(1), DIP(2), DIP(3), DIP(4), DIP(5), DIP(6), DIP(7), DIP(8),
};
/* clang-format on */

static void declare_version_2(void)
{
    static struct retro_core_option_v2_category categories[] = {
        {"system", "System", NULL},
        {"video", "Video", NULL},
        {"audio", "Audio", NULL},
        {"input", "Input", NULL},
        {"switches", "Vs. System and switches", NULL},
        {0},
    };
    static struct retro_core_option_v2_definition definitions[COUNT(table) + 1];

    for (size_t i = 0; i < COUNT(table); i++) {
        const option *o = &table[i];
        definitions[i] = (struct retro_core_option_v2_definition){
            .key = o->key,
            .desc = o->name,
            .info = o->help,
            .category_key = o->category,
            .default_value = o->choices[0].value,
        };
        for (size_t n = 0; o->choices[n].value; n++)
            definitions[i].values[n] =
                (struct retro_core_option_value){o->choices[n].value, o->choices[n].label};
    }
    frontend.environment(RETRO_ENVIRONMENT_SET_CORE_OPTIONS_V2,
                         &(struct retro_core_options_v2){categories, definitions});
}

/* The first form, which every front end knows: "Name; default|other|other". */
static void declare_variables(void)
{
    static char texts[COUNT(table)][256];
    static struct retro_variable variables[COUNT(table) + 1];

    for (size_t i = 0; i < COUNT(table); i++) {
        char *text = texts[i];
        snprintf(text, sizeof *texts, "%s;", table[i].name);
        for (size_t n = 0; table[i].choices[n].value; n++) {
            size_t used = strlen(text);
            snprintf(text + used, sizeof *texts - used, "%c%s", n ? '|' : ' ',
                     table[i].choices[n].value);
        }
        variables[i] = (struct retro_variable){table[i].key, text};
    }
    frontend.environment(RETRO_ENVIRONMENT_SET_VARIABLES, variables);
}

void options_declare(void)
{
    unsigned version = 0;
    if (frontend.environment(RETRO_ENVIRONMENT_GET_CORE_OPTIONS_VERSION, &version) && version >= 2)
        declare_version_2();
    else
        declare_variables();
}

void options_read(void)
{
    for (const option *o = table; o < table + COUNT(table); o++) {
        struct retro_variable asked = {o->key, NULL};
        *o->setting = o->choices[0].meaning;
        if (!frontend.environment(RETRO_ENVIRONMENT_GET_VARIABLE, &asked) || !asked.value)
            continue;
        for (const choice *c = o->choices; c->value; c++)
            if (strcmp(c->value, asked.value) == 0)
                *o->setting = c->meaning;
    }
}

uint8_t options_dip_switches(void)
{
    uint8_t switches = 0;
    for (size_t i = 0; i < COUNT(options.dip); i++)
        switches |= options.dip[i] << i;
    return switches;
}
