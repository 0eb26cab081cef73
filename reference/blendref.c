#include "reference/blendref.h"

#include "reference/blend.h"
#include "reference/fog.h"

static enum blendref_error check_state(const struct br_blend_state *blend)
{
    bool is_advanced = br_enum_find(BR_IN(ADVANCED), blend->equation[0]);
    if (is_advanced)
        return blend->equation[1] == blend->equation[0] ? BLENDREF_OK : BLENDREF_BAD_EQUATION;
    br_groups factors = BR_IN(FACTOR) | BR_IN(DUAL_FACTOR);
    for (int half = 0; half < 2; half++) {
        if (!br_enum_find(BR_IN(EQUATION), blend->equation[half]))
            return BLENDREF_BAD_EQUATION;
        if (!br_enum_find(factors, blend->src[half]) || !br_enum_find(factors, blend->dst[half]))
            return BLENDREF_BAD_FACTOR;
    }
    return BLENDREF_OK;
}

static bool admit(const struct br_channels *channels, const double color[4],
                  struct br_value admitted[4])
{
    struct br_value values[4];
    for (int c = 0; c < 4; c++) {
        if (!color || !isfinite(color[c]))
            return false;
        values[c] = br_value_of(color[c]);
    }
    br_channels_admit(channels, 0, values, admitted);
    return true;
}

static bool read_stored(const struct br_channels *channels, const double values[4],
                        struct br_stored *stored)
{
    for (int c = 0; c < 4; c++) {
        const struct br_grid *grid = &channels->grids[c];
        double scale = br_channels_scale(channels, c);
        double value = channels->has[c] ? values[c] : 0;
        if (!(value >= grid->min * scale && value <= grid->max * scale) ||
            (!channels->is_float && value != br_floor(value)))
            return false;
        br_stored_set(stored, c, value);
    }
    return true;
}

enum blendref_error blendref_blend(const struct blendref_state *state, const double source[4],
                                   const double second_source[4], const double destination[4],
                                   struct blendref_result *result)
{
    const struct br_format *format = br_format_find(state->format);
    if (!format || br_format_is_integer(format))
        return BLENDREF_BAD_FORMAT;
    struct br_blend_state blend = {true,
                                   {state->equation_rgb, state->equation_alpha},
                                   {state->src_rgb, state->src_alpha},
                                   {state->dst_rgb, state->dst_alpha}};
    enum blendref_error error = check_state(&blend);
    if (error)
        return error;

    struct br_channels channels;
    br_channels_init(&channels, format->id, format->bits, true);
    struct br_blender blender = {.state = &blend, .channels = &channels};
    struct br_stored before;
    bool reads_second = br_blend_is_dual(&blend) && !br_blend_is_advanced(&blend);
    if (!admit(&channels, source, blender.source) ||
        !admit(&channels, state->constant, blender.constant) ||
        (reads_second && !admit(&channels, second_source, blender.second)) || !destination ||
        !read_stored(&channels, destination, &before))
        return BLENDREF_BAD_VALUE;

    struct br_stored after;
    struct br_blend_terms terms[4];
    br_blend(&blender, &before, &after, terms);
    for (int c = 0; c < 4; c++) {
        if (!channels.has[c])
            br_stored_set(&after, c, 0);
        result->unclamped[c] = after.unclamped[c];
        result->ideal[c] = after.ideal[c];
        result->nearest[c] = after.nearest[c];
        result->low[c] = after.range[c].low;
        result->high[c] = after.range[c].high;
    }
    return BLENDREF_OK;
}

enum blendref_error blendref_fog_factor(uint32_t mode, double density, double start, double end,
                                        double distance, double *factor)
{
    if (!br_enum_find(BR_IN(FOG_MODE), mode))
        return BLENDREF_BAD_FOG_MODE;
    if (!isfinite(density + start + end + distance) ||
        (mode == BR_LINEAR ? start == end : density < 0))
        return BLENDREF_BAD_VALUE;
    struct br_fog_state fog = {.mode = mode, .density = density, .start = start, .end = end};
    *factor = br_clamp(br_fog_factor(&fog, distance), 0, 1);
    return BLENDREF_OK;
}

const char *blendref_error_text(enum blendref_error error)
{
    switch (error) {
    case BLENDREF_OK:
        return "no error";
    case BLENDREF_BAD_FORMAT:
        return "the format is not a sized colour format that blends";
    case BLENDREF_BAD_EQUATION:
        return "an equation is unknown, or an advanced one is not given for both RGB and alpha";
    case BLENDREF_BAD_FACTOR:
        return "a blend factor is unknown";
    case BLENDREF_BAD_FOG_MODE:
        return "the fog mode is not GL_LINEAR, GL_EXP or GL_EXP2";
    case BLENDREF_BAD_VALUE:
        return "a value is missing, not finite, not storable in the format, or outside what "
               "OpenGL defines";
    }
    return "unknown error";
}

const char *blendref_version(void)
{
    return BLENDCHECK_VERSION;
}
