#include "reference/rules.h"

#define GL "OpenGL 4.6 (compatibility) "
#define ES " / OpenGL ES 3.2 "

const struct br_citation br_rules[BR_RULE_COUNT] = {
    [BR_RULE_BLEND] = {"blend", GL "17.3.6" ES "15.1.5",
                       "Blending applies its equation and factors with at least the precision "
                       "and range of the destination."},
    [BR_RULE_UNCHANGED_OPERAND] = {"unchanged_operand", GL "2.3.4.1, 17.3.6" ES "2.3.4.1, 15.1.5",
                                   "Times 1, times 0 and plus 0 are exact, and MIN and MAX pick "
                                   "an operand, so a representable operand comes out unchanged."},
    [BR_RULE_ADVANCED] = {"advanced", "KHR_blend_equation_advanced" ES "15.1.5.3",
                          "An advanced equation blends premultiplied colours with at least the "
                          "precision of the destination or of half floats, whichever is less."},
    [BR_RULE_CONVERSION] = {"conversion", GL "2.3.5.2, 17.3.8" ES "2.3.5.2, 15.1.7",
                            "Without blending, the fragment's colour is stored as one of its two "
                            "nearest representable values."},
    [BR_RULE_SRGB] = {"srgb", GL "17.3.6.1, 17.3.7" ES "15.1.5.1, 15.1.6",
                      "An sRGB destination is decoded, blended in linear space and encoded again; "
                      "alpha stays linear."},
    [BR_RULE_FOG] = {"fog", GL "16.4 / OpenGL ES 1.1 3.8",
                     "Fog mixes RGB with the fog colour by a clamped factor of the distance, and "
                     "leaves alpha alone."},
    [BR_RULE_TEXTURE] = {"texture", GL "16.1 / OpenGL ES 1.1 3.7.12",
                         "Each texture unit combines its texel with the incoming colour by its "
                         "environment mode."},
    [BR_RULE_RASTER] = {"raster", GL "14.4, 14.5, 14.6.1" ES "13.5, 13.6, 13.7.1",
                        "A primitive changes only the pixels that it covers, and a centre on a "
                        "shared edge belongs to exactly one triangle."},
    [BR_RULE_SMOOTH] = {"smooth", GL "14.3, 17.1 / OpenGL ES 1.1 3.2, 3.9",
                        "Smoothing multiplies alpha by a coverage between 0 and 1, and leaves "
                        "RGB alone."},
    [BR_RULE_SCISSOR] = {"scissor", GL "14.9.2" ES "13.8.2",
                         "Nothing outside the scissor box changes."},
    [BR_RULE_DISCARD] = {"discard", "GLSL 4.60 6.4 / GLSL ES 1.00 6.4",
                         "A discarded fragment updates no buffer."},
    [BR_RULE_ALPHA_TEST] = {"alpha_test", GL "17.3.2 / OpenGL ES 1.1 4.1.4",
                            "A fragment is kept exactly when its alpha passes the comparison "
                            "with the reference."},
    [BR_RULE_STENCIL] = {"stencil", GL "17.3.3" ES "15.1.2",
                         "A fragment is kept exactly when it passes the stencil test, against "
                         "the value that earlier operations left."},
    [BR_RULE_DEPTH] = {"depth", GL "17.3.4, 17.4.2" ES "15.1.3, 15.2.2",
                       "A fragment is kept exactly when it passes the depth test; depth is "
                       "written only with the test and the mask both on."},
    [BR_RULE_MASK] = {"mask", GL "17.4.1, 17.4.2" ES "15.2.1, 15.2.2",
                      "A masked channel, or a buffer that is not drawn to, keeps its bits."},
    [BR_RULE_LOGIC_OP] = {"logic_op", GL "17.3.9 / OpenGL ES 1.1 4.1.9",
                          "A logic op combines the stored bits, and turns blending off."},
    [BR_RULE_CLEAR] = {"clear", GL "17.4.3" ES "15.2.3",
                       "Clear stores the clear value, subject only to the scissor, sRGB "
                       "encoding, dithering and the write masks."},
    [BR_RULE_TRANSFER] = {"transfer", GL "8.5, 18.2, 18.3.2" ES "8.5, 16.1, 16.2.1",
                          "Uploads, blits and reads carry pixels over, whatever the blend state "
                          "and the write masks."},
    [BR_RULE_ACCUM] = {"accum", GL "9.1, 17.4.5",
                       "The accumulation buffer loads, adds, scales and returns colours with the "
                       "precision that it reports."},
    [BR_RULE_MULTISAMPLE] = {"multisample",
                             GL "14.9.3, 17.3.1, 17.3.10, 18.3.2" ES
                                "13.8.3, 15.1.1, 15.1.8, 16.2.1",
                             "Tests and blending run on each covered sample, and the pixel "
                             "combines its samples."},
    [BR_RULE_DITHER] = {"dither", GL "17.3.8" ES "15.1.7",
                        "With dithering off, the stored value may not depend on the pixel's "
                        "position."},
    [BR_RULE_REPEATABLE] = {"repeatable", GL "appendix A.3" ES "appendix A.3",
                            "The same commands on the same state give the same bits every time."},
    [BR_RULE_ERROR] = {"error", GL "2.3.1, 22.1" ES "2.3.1, 20.1",
                       "Legal calls succeed and queries return the state; an illegal call raises "
                       "its error and changes nothing."},
    [BR_RULE_EXPECT] = {"expect", "the scene's own expect",
                        "The ideal value must be the expected one, to within half a step."},
};

const struct br_citation br_allowances[BR_ALLOWANCE_COUNT] = {
    [BR_ALLOW_FLOAT_NOISE] = {"float_noise", GL "2.3.4.1, 2.3.5.2",
                              "The exact result is representable, yet missed; only arithmetic "
                              "noise, and then rounding away from it, can excuse that."},
    [BR_ALLOW_SRGB] = {"coarse_srgb", GL "17.3.6.1, 17.3.7",
                       "The sRGB curves have no stated accuracy; this result fits only if linear "
                       "values had 8 bits, or the curve is a step off."},
    [BR_ALLOW_SNORM_FACTOR] = {"snorm_factor", GL "17.3.6",
                               "The text cuts a factor 1 - x above 1 back to 1 on signed "
                               "normalized targets; this result fits only without that clamp."},
    [BR_ALLOW_SNORM_READ] = {"snorm_read", "OpenGL ES 3.2 16.1.5 / EXT_render_snorm",
                             "A negative value was read as 0. The extension means signed reads, "
                             "but does not lift the clamp that ES puts on every read."},
    [BR_ALLOW_MEDIUMP] = {"mediump", "GLSL ES 1.00 4.5.2, 7.2",
                          "gl_FragColor is mediump, and this result fits only with its 10 bits."},
    [BR_ALLOW_OLD_DITHER] = {"old_dither", "OpenGL ES 2.0 4.1.7 / OpenGL ES 1.1 4.1.8",
                             "Older texts let dithering drop a representable value by one step; "
                             "later ones keep it."},
    [BR_ALLOW_ALPHA_REFERENCE] = {"alpha_reference", GL "17.3.2",
                                  "The alpha test's outcome fits only if the reference was "
                                  "converted to a neighbouring value."},
    [BR_ALLOW_COARSE_ALPHA] = {"coarse_alpha", GL "2.3.5",
                               "This result fits only if source alpha was coarser than the "
                               "colour channels, as the target's few alpha bits formally allow."},
    [BR_ALLOW_DEPTH_TIE] = {"depth_tie", GL "appendix A.3",
                            "The same geometry did not tie in depth after an enable or the shader "
                            "changed, where invariance is not required."},
    [BR_ALLOW_FOG_VERTEX_DISTANCE] = {"fog_vertex_distance", GL "16.4",
                                      "The fog fits only if the distance was made positive at the "
                                      "vertices, which is wrong across the eye plane."},
    [BR_ALLOW_LINE] = {"line", GL "14.5.1",
                       "The line's fragments stray from the ideal ones, by no more than the one "
                       "pixel that is allowed."},
    [BR_ALLOW_SMOOTH] = {"smooth_coverage", GL "14.3",
                         "Coverage is further from the true area than the quarter that 2 x 2 "
                         "samples would reach; the text states no accuracy."},
    [BR_ALLOW_RESOLVE] = {"resolve", GL "17.3.10, 18.3.2",
                          "The resolved pixel lies between its samples, but is not the "
                          "recommended average."},
    [BR_ALLOW_COVERAGE] = {"sample_coverage", GL "14.9.3, 17.3.1",
                           "The number of covered samples is not proportional to the value, as "
                           "it is intended to be."},
};
