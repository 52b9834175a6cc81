#include "common/picture.h"

#include <png.h>
#include <stdlib.h>

#include "common/store.h"

bool picture_save(const char *path, const uint32_t *pixels, int width, int height, app_error *error)
{
    size_t count = (size_t)width * (size_t)height;
    uint8_t *rgb = allocate(count * 3);
    for (size_t i = 0; i < count * 3; i++)
        rgb[i] = (uint8_t)(pixels[i / 3] >> (16 - i % 3 * 8));

    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    uint8_t *encoded = allocate(size);
    bool saved = png_image_write_to_memory(&image, encoded, &size, 0, rgb, 0, NULL)
                     ? store_file(path, (dc_bytes){encoded, size}, error)
                     : app_fail(error, "%s: cannot encode the picture: %s", path, image.message);
    free(encoded);
    free(rgb);
    return saved;
}
