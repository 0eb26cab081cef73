#include "harness/packed.h"

#include "harness/context.h"
#include "harness/transfer.h"

#include <stdlib.h>

#define MOST_IMAGES 512
#define MOST_BYTES (2 << 20)

struct packed_image {
    struct br_image image;
    void *pixels;
};

const void *packed_pixels(struct context *context, const struct br_image *image)
{
    struct packed_images *kept = &context->packed;
    for (size_t i = 0; i < kept->count; i++) {
        if (br_image_equal(&kept->entries[i].image, image))
            return kept->entries[i].pixels;
    }
    struct layout layout = transfer_upload_layout(image->format->id, &context->offer.caps);
    size_t size = (size_t)image->width * (size_t)image->height * layout.pixel_size;
    if (!kept->entries)
        kept->entries = malloc(MOST_IMAGES * sizeof *kept->entries);
    bool fits = kept->entries && kept->count < MOST_IMAGES && kept->bytes + size <= MOST_BYTES;
    void *pixels = fits ? malloc(size) : NULL;
    if (pixels) {
        kept->entries[kept->count++] = (struct packed_image){*image, pixels};
        kept->bytes += size;
    } else {
        pixels = context_scratch(context, size);
    }
    transfer_pack(image, &layout, pixels);
    return pixels;
}

void packed_forget(struct packed_images *images)
{
    for (size_t i = 0; i < images->count; i++)
        free(images->entries[i].pixels);
    free(images->entries);
    *images = (struct packed_images){0};
}
