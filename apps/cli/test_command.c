#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/commands.h"
#include "cli/test_rom.h"

static const command_syntax syntax = {
    "test", FOR_TEST,
    "Usage: dotclock test FILE... [OPTIONS]\n"
    "\n"
    "Runs test ROMs on all cores and prints what they report. The exit status is 0\n"
    "when all pass. A ROM reports through its work RAM:\n"
    "\n"
    "  $6000        $80 while running, $81 to ask for reset, or the result: 0 passes\n"
    "  $6001-$6003  $DE $B0 $61\n"
    "  $6004-       text, up to a zero byte\n"};

typedef struct {
    const command_line *line;
    movie input;
    bool show_progress;

    pthread_mutex_t lock; /* guards the rest, and printing */
    test_result *results;
    bool *finished;
    int started, done, printed, failed;
} batch;

static void print_result(const test_result *result, bool quiet)
{
    if (result->outcome == TEST_UNUSABLE) {
        report("%s", result->reason.text);
        return;
    }
    if (result->outcome == TEST_FAILED)
        printf("FAIL %s: %s\n", result->path, result->reason.text);
    else if (quiet)
        return;
    else
        printf("PASS %s\n", result->path);
    for (const char *text = result->text; *text;) {
        int length = (int)strcspn(text, "\n");
        if (length)
            printf("    %.*s\n", length, text);
        text += length + (text[length] == '\n');
    }
}

/* Results appear in the order of the command line, above a line of progress. */
static void print_finished(batch *b)
{
    int count = b->line->file_count;
    if (b->show_progress)
        fputs("\r\033[K", stderr);
    while (b->printed < count && b->finished[b->printed])
        print_result(&b->results[b->printed++], b->line->quiet);
    fflush(stdout);
    if (b->show_progress && b->done < count)
        fprintf(stderr, "%d of %d done, %d failed", b->done, count, b->failed);
}

static void *work(void *user)
{
    batch *b = user;
    pthread_mutex_lock(&b->lock);
    while (b->started < b->line->file_count) {
        int index = b->started++;
        pthread_mutex_unlock(&b->lock);
        test_result *result = &b->results[index];
        result->path = b->line->files[index];
        test_rom(result, b->line, &b->input);

        pthread_mutex_lock(&b->lock);
        b->finished[index] = true;
        b->done++;
        b->failed += result->outcome != TEST_PASSED;
        print_finished(b);
    }
    pthread_mutex_unlock(&b->lock);
    return NULL;
}

static void run_batch(batch *b)
{
    long jobs = b->line->jobs ? b->line->jobs : sysconf(_SC_NPROCESSORS_ONLN);
    pthread_t *workers = allocate((size_t)b->line->file_count * sizeof *workers);
    int count = 0;
    print_finished(b);
    while (count + 1 < jobs && count + 1 < b->line->file_count &&
           pthread_create(&workers[count], NULL, work, b) == 0)
        count++;
    work(b);
    while (count)
        pthread_join(workers[--count], NULL);
    free(workers);
}

int test_command(int argc, char **argv)
{
    command_line line;
    int status;
    if (!parse_options(&syntax, argc, argv, &line, &status))
        return status;
    if (!line.file_count)
        return usage_error(syntax.name, "test needs at least one FILE");
    if (overwrites_input(&syntax, &line, line.junit))
        return EXIT_USAGE;

    app_error error;
    batch b = {
        .line = &line, .show_progress = isatty(STDERR_FILENO), .lock = PTHREAD_MUTEX_INITIALIZER};
    if (!read_input(&b.input, &line, &error))
        return report("%s", error.text);
    b.results = allocate((size_t)line.file_count * sizeof *b.results);
    b.finished = allocate((size_t)line.file_count * sizeof *b.finished);
    run_batch(&b);
    printf("%d passed, %d failed\n", b.done - b.failed, b.failed);

    status = b.failed ? EXIT_FAILED : EXIT_SUCCESS;
    if (line.junit && !write_junit(line.junit, b.results, line.file_count, &error))
        status = report("%s", error.text);
    for (int i = 0; i < line.file_count; i++)
        free(b.results[i].text);
    free(b.results);
    free(b.finished);
    movie_free(&b.input);
    return status;
}
