/* The sentence that an explanation ends in. */
#include "suite/explain/history.h"
#include "suite/explain/table.h"
#include "suite/info/printable.h"
#include "suite/judging/parts.h"

#include <stdio.h>
#include <string.h>

/* "nothing", or the largest loss of any channel: "12.4 steps of red". */
static struct figure amount(const struct history *history, enum br_cause cause)
{
    const struct br_channels *channels = history_channels(history);
    double most = 0;
    int worst = 0;
    for (int c = 0; c < 4; c++) {
        double loss = fabs(history_loss(history, cause, c));
        if (loss > most + (channels->is_float ? 0 : BR_SAME_CODE)) {
            most = loss;
            worst = c;
        }
    }
    struct figure size = figure_of_stored(channels, most);
    struct figure phrase = {"nothing"};
    if (channels->is_float && most > 0)
        snprintf(phrase.text, sizeof phrase.text, "%.3g of %s", most, channel_names[worst]);
    else if (strcmp(size.text, "0") != 0)
        snprintf(phrase.text, sizeof phrase.text, "%s step%s of %s", size.text,
                 strcmp(size.text, "1") == 0 ? "" : "s", channel_names[worst]);
    return phrase;
}

static struct br_message describe_miss(const struct history *history)
{
    const struct br_finding *finding = &history->finding;
    const struct br_witness *witness = &finding->witness;
    const struct br_channels *channels = &history->plan->buffers[0][witness->buffer];
    struct figure legal = figure_of_range(channels, (struct br_range){witness->low, witness->high});
    struct br_message what;
    char when[80] = "";
    char where[32] = "";
    if (witness->buffer != history->buffer)
        snprintf(where, sizeof where, " of buffer %d", witness->buffer);
    if (finding->straight_only && finding->citation != &br_rules[BR_RULE_REPEATABLE])
        snprintf(when, sizeof when, "with no read between passes, ");
    else if (!finding->straight_only && history->plan->samples == 1)
        snprintf(when, sizeof when, "after pass %zu, ", (size_t)witness->pass + 1);

    const char *contrast = finding->citation == &br_rules[BR_RULE_DITHER]
                               ? "but the same inputs gave %s elsewhere"
                           : finding->citation == &br_rules[BR_RULE_REPEATABLE]
                               ? "but the same commands gave %s before"
                           : finding->status == BR_WARN ? "where the natural reading gives %s"
                                                        : "where only %s is legal";
    br_fail(&what, "%s%s%s is %s, ", when, channel_names[witness->channel], where,
            figure_of_stored(channels, witness->driver).text);
    size_t used = strlen(what.text);
    snprintf(what.text + used, sizeof what.text - used, contrast, legal.text);
    return what;
}

struct br_message history_conclusion(const struct history *history)
{
    struct br_message sentence;
    struct figure clamping = amount(history, BR_LOST_TO_CLAMPING);
    struct figure storage = amount(history, BR_LOST_TO_STORAGE);
    if (history->driver_refused)
        br_fail(&sentence, "The driver is wrong: %.900s.",
                printable(history->why_no_driver.text).text);
    else if (!history->driver)
        br_fail(&sentence,
                "No driver was judged; on one that rounds to nearest, %s goes to clamping and %s "
                "to storage.",
                clamping.text, storage.text);
    else if (history->finding.status == BR_FAIL)
        br_fail(&sentence, "The driver is wrong: %s.", describe_miss(history).text);
    else if (history->finding.status == BR_WARN)
        br_fail(&sentence, "The driver is questionable, though not clearly wrong: %s.",
                describe_miss(history).text);
    else
        br_fail(&sentence,
                "The driver's value is legal: %s went to clamping, %s to storage, and %s to its "
                "own error.",
                clamping.text, storage.text, amount(history, BR_LOST_TO_DRIVER).text);
    return sentence;
}
