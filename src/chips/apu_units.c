#include "chips/apu_units.h"

const dc_field dc_envelope_fields[] = {
    DC_FIELD("start", dc_envelope, start),
    DC_FIELD("loop", dc_envelope, loop),
    DC_FIELD("constant", dc_envelope, constant),
    DC_FIELD_MAX("period", dc_envelope, period, 15),
    DC_FIELD_MAX("divider", dc_envelope, divider, 15),
    DC_FIELD_MAX("decay", dc_envelope, decay, 15),
    DC_END,
};

const uint8_t dc_length_table[32] = {
    10, 254, 20, 2,  40, 4,  80, 6,  160, 8,  60, 10, 14, 12, 26, 14,
    12, 16,  24, 18, 48, 20, 96, 22, 192, 24, 72, 26, 16, 28, 32, 30,
};

const uint8_t dc_pulse_duty[4] = {0x02, 0x06, 0x1E, 0xF9};
