#include "console/paddle.h"

enum { CYCLES_PER_COUNT = 25 };

const dc_field dc_paddle_fields[] = {
    DC_FIELD("converting", dc_paddle, converting),
    DC_FIELD_MAX("counting_from", dc_paddle, counting_from, INT64_MAX >> 8),
    DC_FIELD_MAX("ends_at", dc_paddle, ends_at, INT64_MAX >> 8),
    DC_FIELD("count", dc_paddle, count),
    DC_FIELD("shift", dc_paddle, shift),
    DC_END,
};

/* A high strobe holds the counter at 0, and keeps the conversion from ending. */
static void catch_up(dc_paddle *paddle, bool strobe, dc_time now)
{
    if (!paddle->converting)
        return;
    dc_time counted = DC_MIN(now, paddle->ends_at) - paddle->counting_from;
    paddle->count = strobe || counted < 0 ? 0 : (uint16_t)(counted / CYCLES_PER_COUNT);
    if (!strobe && now >= paddle->ends_at) {
        paddle->converting = false;
        paddle->shift = (uint8_t)(paddle->count >> 1);
    }
}

void dc_paddle_strobe(dc_paddle *paddle, bool high, dc_time now, unsigned knob)
{
    catch_up(paddle, !high, now);
    if (!high) {
        paddle->counting_from = now;
    } else if (!paddle->converting) {
        paddle->converting = true;
        paddle->ends_at = now + (knob + 1) * CYCLES_PER_COUNT;
    }
}

bool dc_paddle_clock(dc_paddle *paddle, bool strobe, dc_time now)
{
    catch_up(paddle, strobe, now);
    bool bit = paddle->shift & 0x80;
    paddle->shift = (uint8_t)(paddle->shift << 1 | (paddle->count & 1));
    return !bit;
}
