/* Runs every input that once broke a parser, from findings/TARGET-WHAT. */
#include <glob.h>
#include <unistd.h>

#include "common/files.h"
#include "fuzz/support/targets.h"
#include "support/unit.h"

TEST(findings_stay_fixed)
{
    size_t total = 0;
    for (const fuzz_target *target = fuzz_targets; target->name; target++) {
        char *pattern = string_format("findings/%s-*", target->name);
        glob_t found = {0};
        glob(pattern, 0, NULL, &found);
        for (size_t i = 0; i < found.gl_pathc; i++, total++) {
            buffer input;
            assert_true(file_read(found.gl_pathv[i], &input, NULL));
            print_message("%s\n", found.gl_pathv[i]);
            target->run(buffer_bytes(input));
            free(input.data);
        }
        globfree(&found);
        free(pattern);
    }
    assert_true(total > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(findings_stay_fixed)};
    return chdir(TEST_SOURCES "/fuzz") || cmocka_run_group_tests(tests, NULL, NULL);
}
