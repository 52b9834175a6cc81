#include <stdio.h>
#include <stdlib.h>

#include "cli/commands.h"
#include "cli/json.h"

static const command_syntax syntax = {
    "boards", FOR_BOARDS,
    "Usage: dotclock boards [--json]\n"
    "\n"
    "Lists the supported boards by mapper number, with how each was checked.\n"};

static int by_mapper(const void *left, const void *right)
{
    return ((const dc_board_info *)left)->mapper - ((const dc_board_info *)right)->mapper;
}

static void print_json(const dc_board_info *boards, size_t count)
{
    json j = {0};
    json_open(&j, NULL, '[');
    for (size_t i = 0; i < count; i++) {
        json_open(&j, NULL, '{');
        json_number(&j, "mapper", boards[i].mapper);
        json_string(&j, "name", boards[i].name);
        json_string(&j, "checked", boards[i].checked);
        json_close(&j, '}');
    }
    json_close(&j, ']');
}

int boards_command(int argc, char **argv)
{
    command_line line;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    if (line.file_count)
        return usage_error(syntax.name, "boards takes no FILE");

    size_t count = 0;
    while (dc_board_at(count))
        count++;
    dc_board_info *boards = allocate(count * sizeof *boards);
    for (size_t i = 0; i < count; i++)
        boards[i] = *dc_board_at(i);
    qsort(boards, count, sizeof *boards, by_mapper);

    if (line.json)
        print_json(boards, count);
    for (size_t i = 0; !line.json && i < count; i++)
        printf("%4d  %-44s  %s\n", boards[i].mapper, boards[i].name, boards[i].checked);
    free(boards);
    return EXIT_SUCCESS;
}
