/* Runs one ROM that reports through $6000:
 *
 *   $6000        $80 while running, $81 to ask for the reset button, else the result; 0 passes
 *   $6001-$6003  $DE $B0 $61, once $6000 is valid
 *   $6004-       text, up to a zero */
#ifndef CLI_TEST_ROM_H
#define CLI_TEST_ROM_H

#include "cli/options.h"

typedef enum { TEST_PASSED, TEST_FAILED, TEST_UNUSABLE } test_outcome;

typedef struct {
    const char *path;
    test_outcome outcome;
    app_error reason; /* unless it passed */
    char *text;       /* what the ROM printed; free it */
    double seconds;
} test_result;

/* Fills in `result` for its path. Safe on many threads at once. */
void test_rom(test_result *result, const command_line *line, const movie *input);

/* Writes JUnit XML. */
bool write_junit(const char *path, const test_result *results, int count, app_error *error);

#endif
