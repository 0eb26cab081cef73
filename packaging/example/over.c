/*
 * Blends 30% magenta over one RGBA8 pixel, and prints the codes that a driver may store.
 *
 *     cc over.c $(pkg-config --cflags --libs blendref) -o over
 */
#include <blendref.h>

#include <stdio.h>

/* A program that includes a GL header has these already. */
#define GL_RGBA8 0x8058
#define GL_FUNC_ADD 0x8006
#define GL_SRC_ALPHA 0x0302
#define GL_ONE_MINUS_SRC_ALPHA 0x0303

int main(void)
{
    const struct blendref_state over = {
        .format = GL_RGBA8,
        .equation_rgb = GL_FUNC_ADD,
        .equation_alpha = GL_FUNC_ADD,
        .src_rgb = GL_SRC_ALPHA,
        .dst_rgb = GL_ONE_MINUS_SRC_ALPHA,
        .src_alpha = GL_SRC_ALPHA,
        .dst_alpha = GL_ONE_MINUS_SRC_ALPHA,
    };
    const double source[4] = {1, 0, 1, 0.3};
    const double destination[4] = {128, 255, 255, 255};

    struct blendref_result result;
    enum blendref_error error = blendref_blend(&over, source, NULL, destination, &result);
    if (error != BLENDREF_OK) {
        fprintf(stderr, "over: %s\n", blendref_error_text(error));
        return 1;
    }
    for (int c = 0; c < 4; c++)
        printf("%c: exact %.2f, nearest %.0f, legal %.0f to %.0f\n", "RGBA"[c], result.ideal[c],
               result.nearest[c], result.low[c], result.high[c]);
    return 0;
}
