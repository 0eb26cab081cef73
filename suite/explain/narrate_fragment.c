#include "suite/explain/narrate.h"
#include "suite/explain/table.h"

#include <stdio.h>
#include <string.h>

#define FACTORS (BR_IN(FACTOR) | BR_IN(DUAL_FACTOR))
#define EQUATIONS (BR_IN(EQUATION) | BR_IN(ADVANCED))

const char *constant_name(br_groups groups, uint32_t value)
{
    return br_enum_find(groups, value)->name + strlen("GL_");
}

const char *outcome_name(struct br_decision decision)
{
    return decision.legal == BR_PASSES  ? "passes"
           : decision.legal == BR_FAILS ? "fails"
                                        : "undecided";
}

bool fog_applies(const struct br_pass *pass)
{
    return pass->uses_glsl ? pass->state->shader & BR_SHADER_FOG : pass->state->on.fog;
}

/* Ends a test's line, and returns whether the fragment may go on. */
static bool print_outcome(struct br_decision decision)
{
    if (decision.legal == BR_UNDECIDED)
        printf("too close to call, so either outcome is legal; exactly, it %s\n",
               decision.ideal ? "passes" : "fails");
    else
        puts(decision.legal == BR_PASSES ? "passes" : "fails, so the fragment is dropped");
    return decision.legal != BR_FAILS;
}

static bool print_comparison(const char *test, double left, uint32_t func, const char *right_name,
                             double right, struct br_decision decision)
{
    printf("  %s test, %.7g %s %s %.7g: ", test, left, constant_name(BR_IN(COMPARE), func),
           right_name, right);
    return print_outcome(decision);
}

static void print_fog(const struct history *history, const struct br_pass *pass, double factor)
{
    const struct br_fog_state *fog = &pass->state->fog;
    printf("  Fog factor %.6g, where 1 is no fog: %s", factor,
           constant_name(BR_IN(FOG_MODE), fog->mode));
    if (fog->mode == BR_LINEAR)
        printf(" from %g to %g", fog->start, fog->end);
    else
        printf(" with density %g", fog->density);
    printf(", towards (%g, %g, %g), %s\n", fog->color[0], fog->color[1], fog->color[2],
           pass->uses_glsl
               ? "in the shader"
               : br_fog_model_name(history->fog_model, history->plan->has_free_fog_distance));
}

/* In the specification's order, as far as the fragment gets. */
static bool print_tests(const struct history *history, const struct br_pass *pass,
                        const struct fragment_event *event)
{
    const struct br_state *state = pass->state;
    const struct br_fragment *fragment = &event->fragment;
    const struct br_gates *gates = &event->gates;
    bool goes_on = true;
    if (fragment->covers.legal == BR_UNDECIDED)
        puts("  The primitive's edge is too close to call: it may cover the pixel or not.");
    if (pass->geometry->is_smooth)
        printf("  Coverage %.5g, which multiplies alpha\n", fragment->coverage);
    if (fog_applies(pass))
        print_fog(history, pass, fragment->fog_factor);
    if (state->on.scissor_test)
        puts("  Scissor test: passes");
    if (state->shader & (BR_DISCARD | BR_CHROMA_KEY)) {
        fputs("  The shader's test for discard: ", stdout);
        goes_on = print_outcome(fragment->survives);
    }
    if (goes_on && pass->geometry->is_multisampled &&
        (state->on.sample_mask || state->on.sample_coverage || state->on.alpha_to_coverage)) {
        fputs("  Sample coverage: ", stdout);
        goes_on = print_outcome(gates->sample_mask);
    }
    if (goes_on && state->on.alpha_test)
        goes_on = print_comparison("Alpha", (float)fragment->color[3].ideal, state->alpha_func,
                                   "reference", state->alpha_reference, gates->alpha);
    if (goes_on && state->on.stencil_test)
        goes_on = print_comparison("Stencil", state->stencil.reference, state->stencil.func,
                                   "stored", gates->stored_stencil, gates->stencil);
    if (goes_on && state->on.depth_test)
        goes_on = print_comparison("Depth", fragment->depth.ideal, state->depth_func, "stored",
                                   gates->stored_depth, gates->depth);
    return goes_on;
}

static void print_equation(const char *part, const struct br_blend_state *blend, int which)
{
    uint32_t equation = blend->equation[which];
    const char *source = constant_name(FACTORS, blend->src[which]);
    const char *destination = constant_name(FACTORS, blend->dst[which]);
    printf("  Blend%s: ", part);
    if (equation == BR_FUNC_REVERSE_SUBTRACT)
        printf("destination x %s - source x %s\n", destination, source);
    else if (equation == BR_FUNC_ADD || equation == BR_FUNC_SUBTRACT)
        printf("source x %s %c destination x %s\n", source, equation == BR_FUNC_ADD ? '+' : '-',
               destination);
    else
        printf("%s of source and destination, with no factors\n",
               constant_name(EQUATIONS, equation));
}

static void print_operation(const struct history *history, const struct br_pass *pass,
                            bool is_blended)
{
    const struct br_state *state = pass->state;
    const struct br_blend_state *blend = &state->blend[history->buffer];
    bool is_separate = blend->equation[0] != blend->equation[1] || blend->src[0] != blend->src[1] ||
                       blend->dst[0] != blend->dst[1];
    if (!is_blended && state->on.logic_op)
        printf("  Logic op %s on the stored bits, which turns blending off\n",
               constant_name(BR_IN(LOGIC_OP), state->logic_op));
    else if (!is_blended)
        puts(blend->enabled ? "  An integer buffer is never blended." : "  Blending is off.");
    else
        print_equation(is_separate ? " RGB" : "", blend, 0);
    if (is_blended && is_separate)
        print_equation(" alpha", blend, 1);
    if (pass->buffers[history->buffer].grids[0].encoding == BR_ENCODING_SRGB)
        puts("  Colours are linear here; the stored codes are sRGB.");
}

static bool has_factors(uint32_t equation)
{
    return br_enum_find(BR_IN(EQUATION), equation) && equation != BR_MIN && equation != BR_MAX;
}

static void print_operand(const struct br_channels *channels, const struct br_blend_state *blend,
                          const struct br_blend_terms terms[4], bool is_source)
{
    double values[4];
    double factors[4];
    double products[4];
    for (int c = 0; c < 4; c++) {
        values[c] = is_source ? terms[c].source : terms[c].destination;
        factors[c] = is_source ? terms[c].source_factor : terms[c].destination_factor;
        products[c] = values[c] * factors[c];
    }
    table_reals(channels, is_source ? "source" : "destination", values);
    if (has_factors(blend->equation[0]) || has_factors(blend->equation[1])) {
        table_reals(channels, "  x factor", factors);
        table_reals(channels, "  = product", products);
    }
}

static void print_arithmetic(const struct history *history, const struct br_pass *pass,
                             const struct fragment_event *event)
{
    const struct br_channels *channels = history_channels(history);
    const struct br_blend_state *blend = &pass->state->blend[history->buffer];
    const struct br_value *color = history_color(history, pass, &event->fragment);
    double fragment[4];
    double second[4];
    double results[4];
    bool was_clamped = false;
    for (int c = 0; c < 4; c++) {
        fragment[c] = color[c].unclamped;
        second[c] = event->fragment.extra[c].ideal;
        results[c] = event->terms[c].result;
        was_clamped |= fabs(fragment[c] - event->terms[c].source) > 1e-6;
    }
    table_head(channels);
    if (!event->is_blended || was_clamped)
        table_reals(channels, event->is_blended ? "fragment, before its clamp" : "fragment",
                    fragment);
    if (!event->is_blended)
        return;
    if (br_blend_is_dual(blend))
        table_reals(channels, "second source", second);
    if (br_blend_uses_constant(blend))
        table_reals(channels, "constant", pass->state->blend_color);
    print_operand(channels, blend, event->terms, true);
    print_operand(channels, blend, event->terms, false);
    table_reals(channels, "blended", results);
}

bool narrate_fragment(const struct history *history, const struct br_pass *pass,
                      const struct fragment_event *event)
{
    if (!print_tests(history, pass, event) || !(pass->state->draw_buffers >> history->buffer & 1))
        return false;
    print_operation(history, pass, event->is_blended);
    print_arithmetic(history, pass, event);
    return true;
}
