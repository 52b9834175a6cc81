/* Bytes in, description out: the one way into the formats. */
#ifndef DC_IMAGE_H
#define DC_IMAGE_H

#include "base/cartridge.h"

/* Recognises the image by its content, and applies the corrections and the region in `config`.
 * The result does not point into `image`; release it with free(cartridge->storage). Leaves
 * info.board and info.speech_pack to the board. */
bool dc_read_image(dc_bytes image, const dc_config *config, dc_cartridge *cartridge,
                   dc_error *error);

#endif
