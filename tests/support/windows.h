/* Banking tests as text: a script of writes goes in, and a board's windows come out. */
#ifndef TESTS_WINDOWS_H
#define TESTS_WINDOWS_H

#include "support/bench.h"

/* Makes the writes in "6000=12 R6=3 reset", all in hex. Rn=v sets an MMC3's bank register through
 * $8000 and $8001, and "reset" presses the button. Returns `b`. */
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
