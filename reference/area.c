#include "reference/area.h"

/* The area under the circle's upper half, from 0 to x. */
static double under_arc(double x, double radius)
{
    double height = sqrt(br_max(0, radius * radius - x * x));
    return (x * height + radius * radius * asin(br_min(1, x / radius))) / 2;
}

/* The disc's part of the rectangle from its centre to (x, y), with the sign of x*y. */
static double up_to_corner(double x, double y, double radius)
{
    double width = br_min(fabs(x), radius);
    double height = br_min(fabs(y), radius);
    double full_until = br_min(width, sqrt(radius * radius - height * height));
    double area = full_until * height + under_arc(width, radius) - under_arc(full_until, radius);
    return (x < 0) == (y < 0) ? area : -area;
}

double br_area_of_disc(double centre_x, double centre_y, double radius)
{
    double left = -0.5 - centre_x;
    double bottom = -0.5 - centre_y;
    double area = up_to_corner(left + 1, bottom + 1, radius) + up_to_corner(left, bottom, radius) -
                  up_to_corner(left, bottom + 1, radius) - up_to_corner(left + 1, bottom, radius);
    return br_clamp(area, 0, 1);
}

struct polygon {
    int count;
    double points[16][2];
};

static void add_point(struct polygon *polygon, double x, double y)
{
    if (polygon->count < (int)BR_COUNT(polygon->points)) {
        polygon->points[polygon->count][0] = x;
        polygon->points[polygon->count++][1] = y;
    }
}

static struct polygon clip(const struct polygon *polygon, const struct br_plane *plane)
{
    struct polygon kept = {0};
    for (int i = 0; i < polygon->count; i++) {
        const double *from = polygon->points[i];
        const double *to = polygon->points[(i + 1) % polygon->count];
        double start = br_plane_at(plane, from[0], from[1]);
        double end = br_plane_at(plane, to[0], to[1]);
        if (start >= 0)
            add_point(&kept, from[0], from[1]);
        if ((start >= 0) != (end >= 0)) {
            double t = start / (start - end);
            add_point(&kept, from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]));
        }
    }
    return kept;
}

double br_area_within(const struct br_plane *planes, int count)
{
    struct polygon polygon = {4, {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}}};
    for (int i = 0; i < count; i++)
        polygon = clip(&polygon, &planes[i]);
    double twice = 0;
    for (int i = 0; i < polygon.count; i++) {
        const double *from = polygon.points[i];
        const double *to = polygon.points[(i + 1) % polygon.count];
        twice += from[0] * to[1] - to[0] * from[1];
    }
    return br_clamp(twice / 2, 0, 1);
}
