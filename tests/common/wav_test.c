#include <stdlib.h>
#include <string.h>

#include "common/wav.h"
#include "support/unit.h"

/* An odd-sized chunk comes first, and the data's size is too large, as a streaming program's is. */
static bool parse(uint8_t format, uint8_t channels, uint8_t bits, const char *data, size_t size,
                  dc_speech_track *track)
{
    enum { FORMAT_AT = 30, DATA_AT = 54 };
    uint8_t file[80] = "RIFF....WAVELIST\1\0\0\0x\0fmt \20\0\0\0"
                       "\0\0\0\0\x40\x1F\0\0......\0\0data\xFF\xFF\xFF\xFF";
    file[FORMAT_AT] = format;
    file[FORMAT_AT + 2] = channels;
    file[FORMAT_AT + 14] = bits;
    memcpy(file + DATA_AT, data, size);
    return wav_parse((dc_bytes){file, DATA_AT + size}, track, NULL);
}

TEST(every_width_becomes_16_bit_mono)
{
    static const struct {
        uint8_t format, channels, bits;
        const char *data;
    } halves[] = {
        {1, 1, 8, "\xC0\x40"},
        {1, 1, 16, "\0\x40\0\xC0"},
        {1, 2, 16, "\0\x20\0\x60\0\0\0\x80"},
        {1, 1, 24, "\0\0\x40\0\0\xC0"},
        {3, 1, 32, "\0\0\0\x3F\0\0\0\xBF"},
    };
    for (size_t i = 0; i < sizeof halves / sizeof *halves; i++) {
        dc_speech_track track;
        assert_true(parse(halves[i].format, halves[i].channels, halves[i].bits, halves[i].data,
                          halves[i].channels * halves[i].bits / 4, &track));
        assert_true(track.rate == 8000 && track.count == 2);
        assert_memory_equal(track.samples, ((int16_t[]){16384, -16384}), 4);
        free((void *)track.samples);
    }
}

TEST(other_encodings_are_refused)
{
    dc_speech_track track;
    assert_false(parse(2, 1, 4, "ab", 2, &track));
    assert_false(parse(1, 0, 16, "ab", 2, &track));
    assert_false(parse(1, 1, 0, "ab", 2, &track));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_width_becomes_16_bit_mono),
        cmocka_unit_test(other_encodings_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
