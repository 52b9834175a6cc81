/* A board's windows in hexadecimal, for boards that splice bank numbers from masks. */
#ifndef TESTS_WINDOWS_H
#define TESTS_WINDOWS_H

#include "support/script.h"

/* Runs the steps, and returns `b`. */
dc_board *windows_script(dc_board *b, const char *script);

/* The 8 KiB banks from $8000, or the 1 KiB banks from PPU $0000, in hex: "0 1 3E 3F". A bank of
 * RAM has an r before it, and anything else is "-". */
const char *windows_prg(const dc_board *b);
const char *windows_chr(const dc_board *b);

/* Each runs the script, then checks. */
#define assert_prg(b, script, expected)                                                            \
    assert_string_equal(windows_prg(windows_script(b, script)), expected)
#define assert_chr(b, script, expected)                                                            \
    assert_string_equal(windows_chr(windows_script(b, script)), expected)
#define assert_nametables(b, script, expected)                                                     \
    assert_string_equal(bench_nametables(windows_script(b, script)), expected)
#define assert_read(b, script, addr, expected)                                                     \
    assert_int_equal(bench_read(windows_script(b, script), addr), expected)

#endif
