/* libFuzzer's entry points. --target=NAME picks the parser; fuzz.py runs it. */
#include <stdio.h>
#include <string.h>

#include "fuzz/support/targets.h"

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static const fuzz_target *chosen;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    static const char option[] = "--target=";
    const char *name = "";
    for (int i = 1; i < *argc; i++)
        if (strncmp((*argv)[i], option, strlen(option)) == 0)
            name = (*argv)[i] + strlen(option);
    for (chosen = fuzz_targets; chosen->name; chosen++)
        if (strcmp(chosen->name, name) == 0)
            return 0;
    fputs("choose a parser with --target=NAME\n", stderr);
    exit(2);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    chosen->run((dc_bytes){data, size});
    return 0;
}
