#include "cli/commands.h"
#include "common/files.h"
#include "player/player.h"

static const command_syntax syntax = {
    NULL, FOR_PLAY,
    "Dotclock, an NES and Famicom emulator.\n"
    "\n"
    "Usage:\n"
    "  dotclock [FILE] [OPTIONS]        play in a window; the demo without FILE\n"
    "  dotclock run FILE --frames N     run without a window, and keep the results\n"
    "  dotclock test FILE...            run test ROMs that report through $6000\n"
    "  dotclock info FILE               describe a file\n"
    "  dotclock boards                  list the supported boards\n"
    "  dotclock disk list|extract FILE  look into a disk image\n"
    "  dotclock COMMAND --help          explain a command\n"
    "  dotclock --version\n"
    "\n"
    "FILE is a cartridge (iNES, NES 2.0, UNIF), a disk (FDS, QD) or music (NSF,\n"
    "NSFe), as it is or in a zip, 7z or gz file. In the window, Esc opens the menu.\n"
    "The exit status is 0 for success, 1 for a failed test or an unusable file, and\n"
    "2 for wrong usage.\n"};

#ifdef DOTCLOCK_PLAYER
static int play(const char *path, const command_line *line)
{
    return player_run(&(player_options){.path = path,
                                        .game = &line->game,
                                        .device = line->device,
                                        .track = line->track,
                                        .fullscreen = line->fullscreen,
                                        .settings_path = line->settings,
                                        .save_dir = line->save_dir,
                                        .state_path = line->load_state,
                                        .input_path = line->input,
                                        .record_path = line->record});
}
#else
static int play(const char *path, const command_line *line)
{
    (void)path;
    (void)line;
    return report("this build has no window, as it was made without SDL; use dotclock run");
}
#endif

int play_command(int argc, char **argv)
{
    command_line line;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    if (line.file_count > 1 && !file_exists(line.files[0]))
        return usage_error(NULL, "unknown command \"%s\"", line.files[0]);
    if (line.file_count > 1)
        return usage_error(NULL, "one game at a time, but \"%s\" is another", line.files[1]);
    const char *path = line.file_count ? line.files[0] : NULL;
    if (overwrites_input(&syntax, &line, line.record))
        return EXIT_USAGE;
    return play(path, &line);
}
