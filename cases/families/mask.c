/* Colour masks, and the scissor and stencil as gates on blending and depth writes. */
#include "cases/families/families.h"

#include <string.h>

enum action {
    BLENDED,
    UNBLENDED,
    CLEARED,
    BLITTED,
    ACTION_COUNT
};

static void color_mask_case(struct case_sink *sink, unsigned profiles, uint32_t format,
                            enum action action, unsigned mask)
{
    static const char *const actions[] = {"blend", "draw", "clear", "blit"};
    static const char *const abouts[] = {
        "A masked channel keeps its bits, yet still feeds the factors.",
        "A masked channel keeps its bits under a plain draw.",
        "Clear obeys the colour mask.",
        "A blit ignores the colour mask and blending.",
    };
    char letters[5] = "none";
    size_t length = 0;
    bool writes = action == BLITTED;
    for (int c = 0; c < 4; c++) {
        if (mask >> c & 1) {
            memcpy(&letters[length++], (char[]){"rgba"[c], '\0'}, 2);
            writes |= br_format_find(format)->bits[c] != 0;
        }
    }
    if (!case_begin(sink, profiles, "%s.%s.%s", WORD(FORMAT, format), actions[action], letters))
        return;
    use_noisy_target(sink, format, abouts[action]);
    open_up_format(sink);
    sink->test.point = writes ? POINT_CHANGES : POINT_NO_CHANGE;
    set_color_mask(sink, mask);
    if (action != UNBLENDED)
        set_blend(sink, (struct blend){BR_FUNC_ADD, BR_DST_ALPHA, BR_SRC_ALPHA});
    if (action == CLEARED) {
        EMIT(CLEAR_COLOR, 0.2, 0.4, 0.6, 0.8);
        EMIT(CLEAR, BR_COLOR_BUFFER_BIT);
    } else if (action == BLITTED) {
        EMIT(BLIT, 0);
    } else {
        draw_all(sink, 0);
    }
    case_end(sink);
}

static void color_mask_cases(struct case_sink *sink)
{
    static const uint32_t formats[] = {
        BR_RGB8, BR_RGB565,       BR_RGBA4,       BR_RGB5_A1,        BR_RGB10_A2,
        BR_RG8,  BR_SRGB8_ALPHA8, BR_RGBA8_SNORM, BR_R11F_G11F_B10F, BR_RGBA16F};
    for (unsigned i = 0; i < ACTION_COUNT * 16; i++)
        color_mask_case(sink, quick_every(sink, i, 9), BR_RGBA8, (enum action)(i / 16), i % 16);
    /* Packed formats mask by reading and rewriting, and RGB alone can pass for "everything". */
    static const unsigned masks[] = {0x2, 0x7, 0x9};
    for (unsigned f = 0; f < BR_COUNT(formats); f++) {
        for (unsigned m = 0; m < BR_COUNT(masks); m++) {
            /* This one tells red from blue and green from alpha, so any swizzle of them shows. */
            bool is_key = sink->is_primary_api && masks[m] == 0x9;
            color_mask_case(sink, is_key ? IN_QUICK : quick_every(sink, 3 * f + m, 13), formats[f],
                            BLENDED, masks[m]);
            color_mask_case(sink, quick_every(sink, 3 * f + m, 7), formats[f], CLEARED, masks[m]);
        }
    }
}

static bool begin(struct case_sink *sink, const char *name, const char *about)
{
    if (!case_begin(sink, quick_on_main(sink), "%s", name))
        return false;
    use_noisy_target(sink, BR_RGBA8, about);
    set_blend(sink, BLEND_OVER);
    EMIT(ENABLE, BR_DEPTH_TEST);
    return true;
}

static void set_scissor(struct case_sink *sink, int x, int y, int width, int height)
{
    EMIT(ENABLE, BR_SCISSOR_TEST);
    EMIT(SCISSOR, x, y, width, height);
}

static void gate_cases(struct case_sink *sink)
{
    for (int discards = 0; discards < 2; discards++) {
        if (begin(sink, discards ? "depth_only.discard" : "depth_only.plain",
                  "With every channel masked, a draw still writes depth.")) {
            EMIT(SHADER, discards ? BR_DISCARD : BR_DEFAULT_SHADING);
            set_color_mask(sink, 0);
            draw_all(sink, 0);
            reveal_depth(sink);
            case_end(sink);
        }
        if (begin(sink, discards ? "scissor.discard" : "scissor.draw",
                  "The scissor limits blending and depth writes alike.")) {
            EMIT(SHADER, discards ? BR_DISCARD : BR_DEFAULT_SHADING);
            set_scissor(sink, 5, 3, 19, 22);
            draw_all(sink, 0);
            reveal_depth(sink);
            case_end(sink);
        }
    }
    if (begin(sink, "scissor.clear", "The scissor and the masks limit a clear together.")) {
        set_scissor(sink, -3, 6, 20, 40);
        set_color_mask(sink, 0xb);
        EMIT(CLEAR_DEPTH, 0.5);
        EMIT(CLEAR, BR_COLOR_BUFFER_BIT | BR_DEPTH_BUFFER_BIT);
        reveal_depth(sink);
        case_end(sink);
    }
    if (begin(sink, "scissor.blit", "The scissor limits a blit.")) {
        set_scissor(sink, 7, 9, 13, 11);
        EMIT(BLIT, 0);
        case_end(sink);
    }
    if (begin(sink, "scissor.empty", "An empty scissor box lets nothing through.")) {
        sink->test.point = POINT_NO_CHANGE;
        set_scissor(sink, 8, 8, 0, 16);
        draw_all(sink, 0);
        case_end(sink);
    }
}

/* Stencil values 0 to 3, a column each. */
static void lay_stencil(struct case_sink *sink)
{
    for (int value = 1; value < 4; value++) {
        set_scissor(sink, 8 * value, 0, 8, 32);
        EMIT(CLEAR_STENCIL, value);
        EMIT(CLEAR, BR_STENCIL_BUFFER_BIT);
    }
    EMIT(DISABLE, BR_SCISSOR_TEST);
    EMIT(ENABLE, BR_STENCIL_TEST);
    EMIT(ENABLE, BR_DEPTH_TEST);
    set_blend(sink, BLEND_OVER);
}

static void stencil_cases(struct case_sink *sink, bool discards)
{
    const char *suffix = discards ? "_discard" : "";
    for (unsigned i = 0; i < 8; i++) {
        if (case_begin(sink, quick_every(sink, i + discards, 6), "stencil.%s%s",
                       WORD(COMPARE, NTH(COMPARE, i)), suffix)) {
            use_noisy_target(sink, BR_RGBA8, "The stencil test gates blending and depth writes.");
            lay_stencil(sink);
            EMIT(SHADER, discards ? BR_DISCARD : BR_DEFAULT_SHADING);
            EMIT(STENCIL_FUNC, NTH(COMPARE, i), 0x11, 0x0f);
            draw_all(sink, 0);
            reveal_depth(sink);
            case_end(sink);
        }
        if (case_begin(sink, quick_every(sink, i + discards, 7), "stencil_op.%s%s",
                       WORD(STENCIL_OP, NTH(STENCIL_OP, i)), suffix)) {
            use_noisy_target(sink, BR_RGBA8, "Only fragments that arrive update the stencil.");
            lay_stencil(sink);
            EMIT(SHADER, discards ? BR_DISCARD : BR_DEFAULT_SHADING);
            EMIT(STENCIL_MASK, 0x03);
            EMIT(STENCIL_FUNC, BR_NOTEQUAL, 2, 0xff);
            EMIT(STENCIL_OP, BR_ZERO, BR_KEEP, NTH(STENCIL_OP, i));
            draw_all(sink, 0);
            reveal_stencil(sink, 3);
            case_end(sink);
        }
    }
}

/* One operation in the slot of each outcome, on values at both ends, where it wraps or not. */
static void stencil_slot_case(struct case_sink *sink, unsigned index)
{
    static const char *const slots[] = {"on_fail", "on_depth_fail", "on_pass"};
    unsigned slot = index % 3;
    uint32_t operations[3] = {BR_KEEP, BR_KEEP, BR_KEEP};
    operations[slot] = NTH(STENCIL_OP, index / 3);
    if (operations[slot] == BR_KEEP ||
        !case_begin(sink, sink->is_primary_api ? IN_QUICK : IN_STANDARD, "stencil_%s.%s",
                    slots[slot], WORD(STENCIL_OP, operations[slot])))
        return;
    use_noisy_target(sink, BR_RGBA8, "Each outcome has its own operation, exact at 0 and 255.");
    lay_stencil(sink);
    set_scissor(sink, 24, 0, 8, 32);
    EMIT(CLEAR_STENCIL, 255);
    EMIT(CLEAR, BR_STENCIL_BUFFER_BIT);
    EMIT(DISABLE, BR_SCISSOR_TEST);
    EMIT(STENCIL_FUNC, slot == 0 ? BR_NEVER : BR_ALWAYS, 2, 0xff);
    EMIT(DEPTH_FUNC, slot == 1 ? BR_NEVER : BR_LESS);
    EMIT(STENCIL_OP, operations[0], operations[1], operations[2]);
    draw_all(sink, 0);
    reveal_stencil(sink, 3);
    case_end(sink);
}

void mask_cases(struct case_sink *sink)
{
    color_mask_cases(sink);
    gate_cases(sink);
    stencil_cases(sink, false);
    stencil_cases(sink, true);
    for (unsigned i = 0; i < 3 * 8; i++)
        stencil_slot_case(sink, i);
}
