/* Images in the form that the driver takes, kept from one play of a scene for the next. */
#pragma once

#include "reference/image.h"

struct context;

/* Start it zeroed. */
struct packed_images {
    struct packed_image *entries;
    size_t count, bytes;
};

/* The pixels last until the next call, or until the context's scratch memory is next used. */
const void *packed_pixels(struct context *context, const struct br_image *image);

/* Call it before a scene's memory is reused: an image may point into it. */
void packed_forget(struct packed_images *images);
