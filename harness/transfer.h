/* The layouts in which pixels go to a driver and come back. */
#pragma once

#include "reference/image.h"

#include <glad/gl.h>

struct layout {
    GLenum internal_format, format, type;
    size_t pixel_size;
};

/* For glTexImage2D. It holds every value of the format exactly. */
struct layout transfer_upload_layout(uint32_t format, const struct br_caps *caps);
void transfer_pack(const struct br_image *image, const struct layout *layout, void *pixels);

/* For glReadPixels: one that the API guarantees, and from which the stored bits follow. */
struct layout transfer_read_layout(uint32_t format, const int bits[4], enum br_api api);
/* The value of 1.0 in a channel of that layout; 0 if it reads as it is stored. */
double transfer_read_scale(const struct layout *layout, int channel);
void transfer_unpack(const struct layout *layout, const int bits[4], const void *pixels,
                     size_t count, float *stored);
