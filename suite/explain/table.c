#include "suite/explain/table.h"

#include "suite/judging/parts.h"

#include <stdio.h>
#include <string.h>

#define LABEL_WIDTH 26

static int widest_bits(const struct br_channels *channels)
{
    return channels->grids[channels->has[0] ? 0 : 3].bits;
}

static struct figure with_decimals(double value, int decimals)
{
    struct figure figure;
    if (!(fabs(value) < 1e7)) {
        snprintf(figure.text, sizeof figure.text, "%.6g", value);
        return figure;
    }
    char *end = figure.text + snprintf(figure.text, sizeof figure.text, "%.*f", decimals, value);
    while (end[-1] == '0')
        *--end = '\0';
    if (end[-1] == '.')
        end[-1] = '\0';
    return strcmp(figure.text, "-0") == 0 ? (struct figure){"0"} : figure;
}

struct figure figure_of_real(const struct br_channels *channels, double real)
{
    struct figure figure;
    if (!channels->is_float)
        return with_decimals(real, widest_bits(channels) > 10 ? 7 : 5);
    snprintf(figure.text, sizeof figure.text, "%.*g", widest_bits(channels) > 16 ? 9 : 6, real + 0);
    return figure;
}

struct figure figure_of_stored(const struct br_channels *channels, double stored)
{
    return channels->is_float ? figure_of_real(channels, stored) : with_decimals(stored, 3);
}

struct figure figure_of_range(const struct br_channels *channels, struct br_range range)
{
    struct figure figure = figure_of_stored(channels, range.low);
    if (range.low == -INFINITY && range.high == INFINITY)
        return (struct figure){"any"};
    size_t used = strlen(figure.text);
    if (range.low != range.high)
        snprintf(figure.text + used, sizeof figure.text - used, " to %s",
                 figure_of_stored(channels, range.high).text);
    return figure;
}

bool is_outside(struct br_range range, double value)
{
    return !(value >= range.low && value <= range.high) &&
           !(range.low == -INFINITY && range.high == INFINITY);
}

static void print_row(const struct br_channels *channels, const char *label,
                      const struct figure cells[4], unsigned shown)
{
    int width = channels->is_float || widest_bits(channels) > 10 ? 15 : 12;
    printf("    %-*s", LABEL_WIDTH, label);
    for (int c = 0; c < 4; c++)
        printf(" %*s", width, channels->has[c] || (shown >> c & 1) ? cells[c].text : "-");
}

static void print_line(const struct br_channels *channels, const char *label,
                       const struct figure cells[4], unsigned shown)
{
    print_row(channels, label, cells, shown);
    putchar('\n');
}

void table_head(const struct br_channels *channels)
{
    struct figure cells[4];
    for (int c = 0; c < 4; c++)
        snprintf(cells[c].text, sizeof cells[c].text, "%s", channel_names[c]);
    print_line(channels, "", cells, 0xf);
}

void table_reals(const struct br_channels *channels, const char *label, const double reals[4])
{
    struct figure cells[4];
    for (int c = 0; c < 4; c++)
        cells[c] = figure_of_real(channels, reals[c]);
    print_line(channels, label, cells, 1U << 3);
}

void table_stored(const struct br_channels *channels, const char *label, const double stored[4])
{
    struct figure cells[4];
    for (int c = 0; c < 4; c++)
        cells[c] = figure_of_stored(channels, stored[c]);
    print_line(channels, label, cells, 0);
}

void table_changes(const struct br_channels *channels, const char *label, const double changes[4])
{
    struct figure cells[4];
    bool has_any = false;
    for (int c = 0; c < 4; c++) {
        struct figure size = figure_of_stored(channels, fabs(changes[c]));
        if (channels->is_float)
            snprintf(size.text, sizeof size.text, "%.3g", fabs(changes[c]));
        bool is_zero = strcmp(size.text, "0") == 0;
        snprintf(cells[c].text, sizeof cells[c].text, "%s%s",
                 is_zero          ? ""
                 : changes[c] < 0 ? "-"
                                  : "+",
                 size.text);
        has_any |= channels->has[c] && !is_zero;
    }
    if (has_any)
        print_line(channels, label, cells, 0);
}

void table_legal(const struct br_channels *channels, const struct br_range ranges[4])
{
    struct figure cells[4];
    double ends[2][4];
    for (int c = 0; c < 4; c++) {
        cells[c] = figure_of_range(channels, ranges[c]);
        ends[0][c] = ranges[c].low;
        ends[1][c] = ranges[c].high;
    }
    if (channels->is_float) {
        table_stored(channels, "legal from", ends[0]);
        table_stored(channels, "legal to", ends[1]);
    } else {
        print_line(channels, "legal", cells, 0);
    }
}

void table_driver(const struct br_channels *channels, const double driver[4],
                  const struct br_range ranges[4])
{
    struct figure cells[4];
    for (int c = 0; c < 4; c++)
        cells[c] = figure_of_stored(channels, driver[c]);
    print_row(channels, "driver", cells, 0);
    const char *separator = "  <- outside: ";
    for (int c = 0; c < 4; c++) {
        if (channels->has[c] && is_outside(ranges[c], driver[c])) {
            printf("%s%s", separator, channel_names[c]);
            separator = ", ";
        }
    }
    putchar('\n');
}
