#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/test_rom.h"
#include "common/store.h"
#include "common/text.h"

static void write_escaped(FILE *out, const char *text)
{
    char *printable = text_printable(text, true);
    for (const char *c = printable; *c; c++)
        fprintf(out, strchr("<>&\"", *c) ? "&#%d;" : "%c", *c);
    free(printable);
}

static void write_case(FILE *out, const test_result *result)
{
    fputs("    <testcase classname=\"dotclock\" name=\"", out);
    write_escaped(out, result->path);
    fprintf(out, "\" time=\"%.3f\">\n", result->seconds);
    if (result->outcome != TEST_PASSED) {
        const char *element = result->outcome == TEST_FAILED ? "failure" : "error";
        fprintf(out, "      <%s message=\"", element);
        write_escaped(out, result->reason.text);
        fputs("\">", out);
        write_escaped(out, result->text);
        fprintf(out, "</%s>\n", element);
    }
    fputs("      <system-out>", out);
    write_escaped(out, result->text);
    fputs("</system-out>\n    </testcase>\n", out);
}

bool write_junit(const char *path, const test_result *results, int count, app_error *error)
{
    int failures = 0;
    int errors = 0;
    double seconds = 0;
    for (int i = 0; i < count; i++) {
        failures += results[i].outcome == TEST_FAILED;
        errors += results[i].outcome == TEST_UNUSABLE;
        seconds += results[i].seconds;
    }
    char *totals = string_format("tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\"", count,
                                 failures, errors, seconds);
    char *xml = NULL;
    size_t size = 0;
    FILE *out = or_exit(open_memstream(&xml, &size));
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<testsuites %s>\n  <testsuite name=\"dotclock\" %s>\n",
            totals, totals);
    for (int i = 0; i < count; i++)
        write_case(out, &results[i]);
    fputs("  </testsuite>\n</testsuites>\n", out);
    fclose(out);

    bool written = store_file(path, (dc_bytes){or_exit(xml), size}, error);
    free(xml);
    free(totals);
    return written;
}
