#include "dotclock.h"

#include "firmware/demo.h"

dc_bytes dc_demo_image(void)
{
    return (dc_bytes){demo_firmware, sizeof demo_firmware};
}
