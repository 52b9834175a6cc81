/* A state finds a board's fields by name, so a name that was released must stay.
 *
 *     field_names_test FILE    writes today's names, as the fixture of a new release */
#include "boards/slot.h"
#include "support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SUBMAPPERS = 16, MAX_LISTS = 1024, LINE_SIZE = 8192, PATH_SIZE = 256 };

static const dc_field *fields_of(int mapper, int submapper)
{
    const dc_board_info *info;
    const dc_board_type *type = dc_find_board(mapper, &info);
    const dc_cartridge cartridge = {
        .info = {.mapper = (uint16_t)mapper, .submapper = (uint8_t)submapper},
        .exact_sizes = true,
    };
    const dc_board_type *variant = type && type->variant ? type->variant(&cartridge) : NULL;
    return variant ? variant->fields : type ? type->fields : NULL;
}

/* Appends each field's path and a space. */
/* NOLINTNEXTLINE(misc-no-recursion): as deep as the field lists */
static void list_paths(const dc_field *fields, const char *prefix, char line[LINE_SIZE])
{
    for (const dc_field *field = fields; field && field->name; field++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "%s%s%c", prefix, field->name, field->group ? '/' : ' ');
        if (field->group)
            list_paths(field->group, path, line);
        else
            snprintf(line + strlen(line), LINE_SIZE - strlen(line), "%s", path);
    }
}

/* One line for each list, under the first board that uses it: mapper, submapper, paths. */
static int write_fixture(const char *name)
{
    static const dc_field *seen[MAX_LISTS];
    FILE *file = fopen(name, "w");
    size_t count = 0;
    for (int board = 0; file && board < (DC_MAPPER_NSF + 1) * SUBMAPPERS; board++) {
        const dc_field *fields = fields_of(board / SUBMAPPERS, board % SUBMAPPERS);
        size_t at = 0;
        while (at < count && seen[at] != fields)
            at++;
        if (!fields || at < count || count == MAX_LISTS)
            continue;
        seen[count++] = fields;
        char line[LINE_SIZE] = " ";
        list_paths(fields, "", line);
        fprintf(file, "%d %d%.*s\n", board / SUBMAPPERS, board % SUBMAPPERS, (int)strlen(line) - 1,
                line);
    }
    return !file || fclose(file) != 0;
}

TEST(every_released_field_is_still_there)
{
    FILE *file = fopen(TEST_SOURCES "/console/fixtures/version-1.fields", "r");
    assert_non_null(file);
    int checked = 0;
    for (char released[LINE_SIZE]; fgets(released, sizeof released, file);) {
        char *paths, now[LINE_SIZE] = " ";
        int mapper = (int)strtol(released, &paths, 10), submapper = (int)strtol(paths, &paths, 10);
        list_paths(fields_of(mapper, submapper), "", now);
        for (char *path = strtok(paths, " \r\n"); path; path = strtok(NULL, " \r\n"), checked++) {
            char word[PATH_SIZE + 2];
            snprintf(word, sizeof word, " %s ", path);
            if (!strstr(now, word))
                fail_msg("mapper %d.%d has lost its field %s", mapper, submapper, path);
        }
    }
    fclose(file);
    assert_true(checked > 0);
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return write_fixture(argv[1]);
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_released_field_is_still_there)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
