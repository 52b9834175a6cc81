#include "cli/options.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/commands.h"
#include "common/names.h"
#include "common/text.h"

enum {
    FOR_RUNNING = FOR_PLAY | FOR_RUN | FOR_TEST,
    FOR_CARTRIDGES = FOR_RUNNING | FOR_INFO,
    FOR_FILES = FOR_CARTRIDGES | FOR_DISK
};

typedef enum { HEADING, FLAG, TEXT, NUMBER, CHOICE, CHEAT, MAPPER } option_kind;

typedef struct {
    const char *name, *value, *help;
    unsigned commands;
    option_kind kind;
    size_t offset, size; /* of the member of command_line */
    long long low, high;
    const char *const *choices;
} option;

#define INTO(member)                                                                               \
    .offset = offsetof(command_line, member), .size = sizeof(((command_line *)0)->member)

static const option options[] = {
    {.help = "Options"},
    {"frames", "N", "how many frames to run", FOR_RUN, NUMBER, INTO(frames), 0, INT_MAX},
    {"demo", NULL, "use the built-in demo cartridge instead of FILE", FOR_RUN | FOR_INFO, FLAG,
     INTO(demo)},
    {"input", "FILE", "press buttons as this input file or .fm2 movie says", FOR_RUNNING, TEXT,
     INTO(input)},
    {"record", "FILE", "record what you press, as an input file", FOR_PLAY, TEXT, INTO(record)},
    {"load-state", "FILE", "start from this state", FOR_PLAY | FOR_RUN, TEXT, INTO(load_state)},
    {"save-dir", "DIR", "load and keep the game's own saves in this folder", FOR_PLAY | FOR_RUN,
     TEXT, INTO(save_dir)},
    {"track", "N", "which track of a music file, from 1", FOR_PLAY | FOR_RUN, NUMBER, INTO(track),
     1, 256},
    {"fullscreen", NULL, "fill the screen", FOR_PLAY, FLAG, INTO(fullscreen)},
    {"settings", "FILE", "use this settings file", FOR_PLAY, TEXT, INTO(settings)},
    {"junit", "FILE", "write the results as JUnit XML", FOR_TEST, TEXT, INTO(junit)},
    {"timeout", "SECONDS", "fail a ROM after this much of the console's time (default 120)",
     FOR_TEST, NUMBER, INTO(timeout), 1, 1000000},
    {"jobs", "N", "run this many ROMs at once (default: one for each core)", FOR_TEST, NUMBER,
     INTO(jobs), 1, 1024},
    {"quiet", NULL, "print only the failures and the total", FOR_TEST, FLAG, INTO(quiet)},
    {"json", NULL, "print JSON", FOR_INFO | FOR_BOARDS | FOR_DISK, FLAG, INTO(json)},
    {"output", "DIR", "extract into this folder", FOR_DISK, TEXT, INTO(output)},

    {.help = "Results"},
    {"screenshot", "PNG", "write the last picture", FOR_RUN, TEXT, INTO(screenshot)},
    {"wav", "FILE", "write the sound", FOR_RUN, TEXT, INTO(wav)},
    {"dump-ram", "FILE", "write the console's 2 KiB of RAM at the end", FOR_RUN, TEXT,
     INTO(dump_ram)},
    {"save-state", "FILE", "write the state at the end", FOR_RUN, TEXT, INTO(save_state)},
    {"trace", "FILE", "log each instruction in the layout of nestest.log; - is standard output",
     FOR_RUN, TEXT, INTO(trace)},
    {"hash", NULL, "print digests of the last state, all pictures and all sound", FOR_RUN, FLAG,
     INTO(hash)},

    {.help = "Opening the file"},
    {"entry", "NAME", "which game of an archive, by name or number", FOR_FILES, TEXT,
     INTO(game.entry)},
    {"patch", "FILE", "apply an IPS, BPS or UPS patch in memory", FOR_FILES, TEXT,
     INTO(game.patch)},
    {"no-patch", NULL, "ignore a patch of the same name beside FILE", FOR_FILES, FLAG,
     INTO(game.no_patch)},
    {"database", "XML", "correct the header from this nes20db.xml or NstDatabase.xml",
     FOR_CARTRIDGES, TEXT, INTO(game.database)},
    {"no-database", NULL, "trust the header, whatever the installed databases say", FOR_CARTRIDGES,
     FLAG, INTO(game.no_database)},
    {"mapper", "N[.SUB]", "use this mapper and submapper", FOR_CARTRIDGES, .kind = MAPPER},
    {"mirroring", "KIND", "", FOR_CARTRIDGES, CHOICE, INTO(game.config.mirroring),
     .choices = mirroring_names},
    {"region", "NAME", "", FOR_CARTRIDGES, CHOICE, INTO(game.config.region),
     .choices = region_names},
    {"vs", "KIND", "a Vs. System game and its protection: ", FOR_CARTRIDGES, CHOICE,
     INTO(game.config.vs_type), .choices = vs_type_names},
    {"ppu", "CHIP", "", FOR_CARTRIDGES, CHOICE, INTO(game.config.ppu_model), .choices = ppu_names},
    {"fds-bios", "FILE", "use this Disk System BIOS instead of the built-in one", FOR_RUNNING, TEXT,
     INTO(game.fds_bios)},
    {"samples", "PATH", "speech: a mask ROM, or a zip or folder of 00.wav and upward", FOR_RUNNING,
     TEXT, INTO(game.samples)},

    {.help = "The console"},
    {"device", "NAME", "", FOR_RUNNING, CHOICE, INTO(device), .choices = device_names},
    {"dip", "N", "DIP switches or jumpers; switch 1 is bit 0", FOR_RUNNING, NUMBER,
     INTO(game.config.dip_switches), 0, UINT8_MAX},
    {"cheat", "CODE", "a Game Genie code, AAAA:VV or AAAA?CC:VV; may be repeated", FOR_RUNNING,
     .kind = CHEAT},
    {"auto-disk", NULL, "insert the disk side that the game asks for", FOR_RUN | FOR_TEST, FLAG,
     INTO(auto_disk)},
    {"ram-seed", "N", "power on with noise in RAM, made from this seed (0: zeros)", FOR_RUNNING,
     NUMBER, INTO(game.config.ram_seed), 0, UINT32_MAX},
    {"sample-rate", "HZ", "22050 to 192000 (default 48000)", FOR_RUN, NUMBER,
     INTO(game.config.sample_rate), DC_MIN_SAMPLE_RATE, DC_MAX_SAMPLE_RATE},
    {"audio-filter", "NAME", "whose analogue stage: ", FOR_RUN, CHOICE, INTO(game.config.filter),
     .choices = filter_names},
    {"start-pc", "ADDRESS", "start the CPU here, such as 0xC000 for nestest's automatic mode",
     FOR_RUN | FOR_TEST, NUMBER, INTO(start_pc), 0, UINT16_MAX},
    {"reference", NULL, "step every chip on every cycle: the same result, slowly", FOR_RUNNING,
     FLAG, INTO(game.config.reference)},
    {"vector", "PATH", "the processor's instructions to use: ", FOR_RUNNING, CHOICE,
     INTO(game.config.vector_path), .choices = vector_names},
};

static const option *const options_end = options + sizeof options / sizeof *options;

/* ---- Help ---- */

static void print_wrapped(const char *text, int indent)
{
    const size_t width = 80 - (size_t)indent;
    while (strlen(text) > width) {
        int length = (int)width;
        while (text[length] != ' ')
            length--;
        printf("%.*s\n%*s", length, text, indent, "");
        text += length + 1;
    }
    puts(text);
}

static void print_option(const option *o)
{
    enum { HELP_COLUMN = 24 };
    int used = printf("  --%s %s", o->name, o->value ? o->value : "");
    printf("%*s", HELP_COLUMN - used, "");
    char *choices = o->choices ? name_list(o->choices) : NULL;
    char *help = string_format("%s%s", o->help, choices ? choices : "");
    print_wrapped(help, HELP_COLUMN);
    free(help);
    free(choices);
}

static void print_help(const command_syntax *syntax)
{
    fputs(syntax->help, stdout);
    const char *heading = NULL;
    for (const option *o = options; o < options_end; o++) {
        if (o->kind == HEADING) {
            heading = o->help;
        } else if (o->commands & syntax->options) {
            if (heading)
                printf("\n%s:\n", heading);
            heading = NULL;
            print_option(o);
        }
    }
}

/* ---- Values ---- */

static void set_number(void *member, size_t size, long long number)
{
    uint8_t narrow = (uint8_t)number;
    uint32_t wide = (uint32_t)number;
    memcpy(member, size == sizeof narrow ? (void *)&narrow : (void *)&wide, size);
}

static bool set_mapper(dc_config *config, const char *value)
{
    const char *dot = strchr(value, '.');
    char *before = string_format("%.*s", (int)strcspn(value, "."), value);
    long long mapper = 0;
    long long submapper = 0;
    config->override_mapper = text_to_number(before, 0, 4095, &mapper) &&
                              (!dot || text_to_number(dot + 1, 0, 15, &submapper));
    config->mapper = (uint16_t)mapper;
    config->submapper = (uint8_t)submapper;
    free(before);
    return config->override_mapper;
}

/* Returns NULL, or what the option takes instead; free that. */
static char *set_option(const option *o, const char *value, command_line *line)
{
    void *member = (char *)line + o->offset;
    long long number = 1;
    switch (o->kind) {
    case TEXT: *(const char **)member = value; return NULL;
    case MAPPER:
        return set_mapper(&line->game.config, value)
                   ? NULL
                   : string_format("a number up to 4095, or one with a submapper such as 4.1");
    case CHEAT:
        if (line->game.cheat_count == DC_MAX_CHEATS)
            return string_format("%d codes in all", DC_MAX_CHEATS);
        line->game.cheats[line->game.cheat_count++] = value;
        return NULL;
    case NUMBER:
        if (!text_to_number(value, o->low, o->high, &number))
            return string_format("a number from %lld to %lld (hexadecimal after 0x)", o->low,
                                 o->high);
        break;
    case CHOICE:
        number = name_find(o->choices, value);
        if (number < 0)
            return name_list(o->choices);
        break;
    default: break;
    }
    set_number(member, o->size, number);
    return NULL;
}

/* ---- Parsing ---- */

static const option *find_option(const char *argument, size_t length)
{
    for (const option *o = options; o < options_end && argument[1] == '-'; o++)
        if (o->name && strlen(o->name) == length - 2 &&
            memcmp(o->name, argument + 2, length - 2) == 0)
            return o;
    return NULL;
}

/* Takes "--name", "--name=value" or "--name value" from `*next`. Returns an exit status. */
static int parse_option(const command_syntax *syntax, char ***next, command_line *line)
{
    const char *argument = *(*next)++;
    size_t length = strcspn(argument, "=");
    const option *o = find_option(argument, length);
    if (!o)
        return usage_error(syntax->name, "unknown option %.*s", (int)length, argument);
    if (!(o->commands & syntax->options))
        return usage_error(syntax->name, "--%s belongs to another command", o->name);

    const char *value = argument[length] ? argument + length + 1 : NULL;
    if (!o->value && value)
        return usage_error(syntax->name, "--%s takes no value", o->name);
    if (o->value && !value && **next && strncmp(**next, "--", 2) != 0)
        value = *(*next)++;
    if (o->value && (!value || !*value))
        return usage_error(syntax->name, "--%s needs a value: --%s %s", o->name, o->name, o->value);

    char *expected = set_option(o, value ? value : "", line);
    if (!expected)
        return EXIT_SUCCESS;
    usage_error(syntax->name, "--%s takes %s, not \"%s\"", o->name, expected, value);
    free(expected);
    return EXIT_USAGE;
}

bool parse_options(const command_syntax *syntax, int argc, char **argv, command_line *line,
                   int *status)
{
    *line = (command_line){.files = argv + 1, .frames = -1, .start_pc = -1};
    *status = EXIT_SUCCESS;
    bool only_files = false;
    for (char **next = argv + 1; next < argv + argc && *next && !*status;) {
        if (only_files || (*next)[0] != '-' || !(*next)[1]) {
            line->files[line->file_count++] = *next++;
        } else if (strcmp(*next, "--") == 0) {
            only_files = true;
            next++;
        } else if (strcmp(*next, "--help") == 0 || strcmp(*next, "-h") == 0) {
            print_help(syntax);
            return false;
        } else {
            *status = parse_option(syntax, &next, line);
        }
    }
    return !*status;
}

bool take_one_file(const command_syntax *syntax, const command_line *line, const char **path)
{
    *path = line->file_count ? line->files[0] : NULL;
    int count = line->file_count + line->demo;
    if (count == 0)
        usage_error(syntax->name, "%s needs a FILE", syntax->name);
    else if (count > 1)
        usage_error(syntax->name, "%s takes one FILE, but \"%s\" is another", syntax->name,
                    line->files[line->file_count - 1]);
    return count == 1;
}

static bool same_file(const char *path, const struct stat *other)
{
    struct stat status;
    return path && stat(path, &status) == 0 && status.st_dev == other->st_dev &&
           status.st_ino == other->st_ino;
}

/* "--junit *.nes" with the report's name forgotten makes the first ROM the report. */
static bool holds_game(const char *path)
{
    uint8_t start[UNPACK_PEEK];
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    size_t size = fread(start, 1, sizeof start, file);
    fclose(file);
    return dc_is_image(start, size);
}

bool overwrites_input(const command_syntax *syntax, const command_line *line, const char *output)
{
    struct stat target;
    if (!output || stat(output, &target) != 0 || !S_ISREG(target.st_mode))
        return false;
    const game_options *g = &line->game;
    bool precious = holds_game(output) || same_file(g->patch, &target) ||
                    same_file(g->database, &target) || same_file(g->fds_bios, &target) ||
                    same_file(g->samples, &target);
    for (int i = 0; i < line->file_count; i++)
        precious |= same_file(line->files[i], &target);
    if (precious)
        usage_error(syntax->name, "%s is a game or belongs to one, and is not written over",
                    output);
    return precious;
}
