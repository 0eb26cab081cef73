/* A pixel's history as text. */
#include "suite/explain/narrate.h"

#include "cases/syntax/syntax.h"
#include "suite/explain/table.h"
#include "suite/info/printable.h"
#include "suite/judging/parts.h"

#include <stdlib.h>

static void print_heading(const struct history *history)
{
    const struct br_target *target = &history->test->scene.target;
    const struct br_channels *channels = history_channels(history);
    printf("%s, on %s\n", printable(history->test->name).text, br_api_name(history->test->api));
    if (history->driver)
        printf("Driver: %s, %s\n", printable(history->driver->renderer).text,
               printable(history->driver->version).text);
    else
        printf("No pixels from a driver: %s\n", printable(history->why_no_driver.text).text);

    printf("Pixel %d,%d of %d x %d, in ", history->x, history->y, target->width, target->height);
    if (target->buffer_count > 1)
        printf("buffer %d, ", history->buffer);
    fputs(constant_name(BR_IN(FORMAT), channels->format->id), stdout);
    if (history->plan->samples > 1)
        printf(" with %d samples", history->plan->samples);
    if (history->why_this_pixel)
        printf(": %s", history->why_this_pixel);
    puts(".");
    if (channels->is_float)
        return;
    fputs("Stored values are codes, in which 1.0 is", stdout);
    const char *separator = " ";
    double last = 0;
    bool is_uniform = true;
    for (int c = 0; c < 4; c++) {
        is_uniform &= !channels->has[c] || !last || br_channels_scale(channels, c) == last;
        last = channels->has[c] ? br_channels_scale(channels, c) : last;
    }
    for (int c = 0; c < 4 && !is_uniform; c++, separator = ", ") {
        if (channels->has[c])
            printf("%s%.0f for %s", separator, br_channels_scale(channels, c), channel_names[c]);
    }
    if (is_uniform)
        printf(" %.0f", last);
    puts(".");
}

static void print_title(const struct history *history, size_t index)
{
    const struct br_pass *pass = &history->plan->passes[index];
    const struct br_command *command = pass->command;
    printf("\nPass %zu of %zu", index + 1, history->plan->pass_count);
    if (command->line)
        printf(", line %u", command->line);

    char *text = NULL;
    size_t size;
    FILE *out = must_have(open_memstream(&text, &size));
    while (pass->command->op == BR_OP_END && command->op != BR_OP_BEGIN)
        command--;
    scene_print_command(out, history->plan->scene, command);
    fclose(out);
    printf(": %s%s\n", printable(must_have(text)).text,
           command == pass->command ? "" : " ... glEnd();");
    free(text);
}

static bool print_fragments(const struct history *history, const struct pass_event *event)
{
    const struct br_pass *pass = &history->plan->passes[event->index];
    bool is_in_table = false;
    int number = 0;
    for (size_t i = 0; i < event->fragment_count; i++) {
        const struct fragment_event *fragment = &event->fragments[i];
        number += fragment->first_sample == 0;
        if (event->fragment_count > 1) {
            printf("  Fragment %d", number);
            if (fragment->first_sample != fragment->last_sample)
                printf(", samples %d to %d", fragment->first_sample, fragment->last_sample);
            else if (history->plan->samples > 1)
                printf(", sample %d", fragment->first_sample);
            puts(":");
        }
        is_in_table = narrate_fragment(history, pass, fragment);
    }
    if (event->fragments_left_out)
        printf("  ... and %zu more fragments, which --all-passes shows.\n",
               event->fragments_left_out);
    return is_in_table && event->fragment_count == 1;
}

static const char *why_unchanged(const struct br_pass *pass, const struct pass_event *event)
{
    if (pass->is_void)
        return "The call is illegal, so it changes nothing.";
    if (event->effect.fragments)
        return "The colour mask or the draw buffers keep this buffer as it is.";
    if (event->effect.gate == BR_RULE_SCISSOR)
        return "Scissor test: fails, since the pixel lies outside the box.";
    if (pass->geometry && !event->fragment_count)
        return "No primitive covers the pixel.";
    return "The colour stays as it is.";
}

static void print_stored(const struct history *history, const struct pass_event *event)
{
    const struct br_channels *channels = history_channels(history);
    const struct br_stored *after = &event->after;
    double clamping[4];
    double rounding[4];
    bool was_clamped = false;
    for (int c = 0; c < 4; c++) {
        clamping[c] = after->ideal[c] - after->unclamped[c];
        rounding[c] = after->nearest[c] - after->ideal[c];
        was_clamped |= channels->has[c] && fabs(clamping[c]) > BR_SAME_CODE;
    }
    if (was_clamped) {
        table_stored(channels, "to store, with no clamp", after->unclamped);
        table_changes(channels, "  clamping", clamping);
    }
    table_stored(channels, history->plan->samples > 1 ? "mean of the samples" : "to store",
                 after->ideal);
    table_changes(channels, "  rounding to nearest", rounding);
    table_legal(channels, after->range);
}

static void print_side_effects(const struct history *history, const struct pass_event *event)
{
    const struct br_pass *pass = &history->plan->passes[event->index];
    const struct br_state *state = pass->state;
    const struct br_channels *channels = history_channels(history);
    unsigned written = event->effect.written[history->buffer];
    uint32_t cleared = pass->command->op == BR_OP_CLEAR ? (uint32_t)pass->command->args[0] : 0;
    for (int c = 0; c < 4 && written; c++) {
        if (channels->has[c] && !(written >> c & 1))
            printf("  The colour mask keeps %s as it is.\n", channel_names[c]);
    }
    if (pass->is_void)
        return;
    if ((event->fragment_count && state->on.depth_test) || (cleared & BR_DEPTH_BUFFER_BIT))
        printf("  Depth %s %.7g.\n", state->depth_mask ? "is now" : "is masked, and stays",
               event->depth);
    if ((event->fragment_count && state->on.stencil_test) || (cleared & BR_STENCIL_BUFFER_BIT))
        printf("  Stencil is now %.0f.\n", event->stencil);
    const double *accum = event->accum.nearest;
    if (pass->command->op == BR_OP_ACCUM || (cleared & BR_ACCUM_BUFFER_BIT))
        printf("  The accumulation buffer holds (%.6g, %.6g, %.6g, %.6g).\n", accum[0], accum[1],
               accum[2], accum[3]);
}

static void print_pass(const struct history *history, const struct pass_event *event)
{
    const struct br_channels *channels = history_channels(history);
    print_title(history, event->index);
    bool is_in_table = print_fragments(history, event);
    bool is_written = event->effect.written[history->buffer];
    bool is_wrong = false;
    for (int c = 0; c < 4 && event->has_driver; c++)
        is_wrong |= channels->has[c] && is_outside(event->after.range[c], event->driver[c]);

    if (!is_written)
        printf("  %s\n", why_unchanged(&history->plan->passes[event->index], event));
    else if (event->fragment_count > 1)
        puts("  After all fragments:");
    if (is_written || is_wrong) {
        if (!is_in_table || !is_written)
            table_head(channels);
        print_stored(history, event);
        if (event->has_driver)
            table_driver(channels, event->driver, event->after.range);
    }
    print_side_effects(history, event);
}

static void print_change(const struct history *history, const char *label, enum br_cause cause)
{
    double changes[4];
    for (int c = 0; c < 4; c++)
        changes[c] = history_loss(history, cause, c);
    table_changes(history_channels(history), label, changes);
}

static void print_end(const struct history *history)
{
    const struct br_channels *channels = history_channels(history);
    puts("\nThe whole scene, with no read between passes:");
    table_head(channels);
    table_stored(channels, "unclamped", history->end.unclamped);
    print_change(history, "  clamping", BR_LOST_TO_CLAMPING);
    table_stored(channels, "ideal", history->end.ideal);
    print_change(history, "  storage", BR_LOST_TO_STORAGE);
    table_stored(channels, "nearest", history->end.nearest);
    print_change(history, "  the driver's own error", BR_LOST_TO_DRIVER);
    if (history->driver)
        table_driver(channels, history->end_driver, history->end.range);
    table_legal(channels, history->end.range);
    putchar('\n');

    const struct br_citation *rule = history->finding.citation;
    struct br_message miss;
    if (!br_check_expectations(history->plan, &miss))
        printf("The expect on line %u is missed: %s.\n\n", miss.line, miss.text);
    if (history->finding.status != BR_PASS)
        printf("%s:\n  %s\n\n", rule->section, rule->text);
}

static void print_gap(size_t first, size_t end)
{
    if (end == first + 1)
        printf("\n... pass %zu is left out; --all-passes shows it ...\n", end);
    else if (end > first)
        printf("\n... passes %zu to %zu are left out; --all-passes shows them ...\n", first + 1,
               end);
}

void history_narrate(const struct history *history)
{
    print_heading(history);
    size_t next = 0;
    for (size_t i = 0; i < history->pass_count; i++) {
        print_gap(next, history->passes[i].index);
        print_pass(history, &history->passes[i]);
        next = history->passes[i].index + 1;
    }
    print_gap(next, history->plan->pass_count);
    print_end(history);
    puts(history_conclusion(history).text);
}
