#include "reference/statistics.h"

#include "reference/range.h"

/* Float inputs such as 0.3f put a tie a hair to one side; the other neighbour is still right. */
#define TIE 1e-6

bool br_accuracy_add(struct br_accuracy *accuracy, double error)
{
    double size = fabs(error);
    double bin = error * BR_BINS_PER_STEP + BR_HISTOGRAM_BINS / 2.0;
    accuracy->histogram[(int)br_clamp(bin, 0, BR_HISTOGRAM_BINS - 1)]++;
    accuracy->correctly_rounded += size <= 0.5 + TIE;
    accuracy->error_sum += error;
    accuracy->absolute_error_sum += size;
    if (accuracy->samples++ && size <= accuracy->max_error)
        return false;
    accuracy->max_error = size;
    return true;
}

void br_accuracy_merge(struct br_accuracy *total, const struct br_accuracy *part)
{
    if (part->samples && (!total->samples || part->max_error > total->max_error)) {
        total->max_error = part->max_error;
        total->worst = part->worst;
    }
    total->samples += part->samples;
    total->correctly_rounded += part->correctly_rounded;
    total->error_sum += part->error_sum;
    total->absolute_error_sum += part->absolute_error_sum;
    for (int i = 0; i < BR_HISTOGRAM_BINS; i++)
        total->histogram[i] += part->histogram[i];
}

enum br_grade br_accuracy_grade(const struct br_accuracy *accuracy)
{
    if (accuracy->correctly_rounded == accuracy->samples)
        return BR_GRADE_EXACT;
    return accuracy->max_error < 1 - TIE ? BR_GRADE_FAITHFUL : BR_GRADE_LEGAL;
}

const char *br_grade_name(enum br_grade grade)
{
    static const char *const names[] = {"exact", "faithful", "legal"};
    return names[grade];
}
