#include "console/timing.h"

const dc_timing *dc_timing_for(dc_region region)
{
    static const dc_timing ntsc = {DC_REGION_NTSC, 236250000.0 / 11, 12, 4, 5, 11, -1, 241, 261};
    static const dc_timing pal = {DC_REGION_PAL, 26601712.5, 16, 5, 7, 15, 2, 241, 311};
    static const dc_timing dendy = {DC_REGION_DENDY, 26601712.5, 15, 5, 6, 14, -1, 291, 311};
    return region == DC_REGION_PAL ? &pal : region == DC_REGION_DENDY ? &dendy : &ntsc;
}
