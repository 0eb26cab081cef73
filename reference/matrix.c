#include "reference/matrix.h"

#include <math.h>
#include <string.h>

struct br_matrix br_matrix_identity(void)
{
    return (struct br_matrix){{[0] = 1, [5] = 1, [10] = 1, [15] = 1}};
}

void br_matrix_apply(const struct br_matrix *matrix, const double vector[4], double result[4])
{
    const double *m = matrix->m;
    for (int row = 0; row < 4; row++)
        result[row] = m[row] * vector[0] + m[4 + row] * vector[1] + m[8 + row] * vector[2] +
                      m[12 + row] * vector[3];
}

struct br_matrix br_matrix_product(const struct br_matrix *left, const struct br_matrix *right)
{
    struct br_matrix product;
    for (size_t column = 0; column < 4; column++)
        br_matrix_apply(left, &right->m[4 * column], &product.m[4 * column]);
    return product;
}

struct br_matrix br_matrix_absolute(const struct br_matrix *matrix)
{
    struct br_matrix absolute;
    for (int i = 0; i < 16; i++)
        absolute.m[i] = fabs(matrix->m[i]);
    return absolute;
}

static void rotate(double degrees, const double axis[3], double m[16])
{
    double length = sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
    if (length == 0)
        return;
    double u[3] = {axis[0] / length, axis[1] / length, axis[2] / length};
    double cosine = cos(degrees * M_PI / 180);
    double sine = sin(degrees * M_PI / 180);
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        m[4 * i + i] = u[i] * u[i] * (1 - cosine) + cosine;
        m[4 * i + j] = u[i] * u[j] * (1 - cosine) + u[k] * sine;
        m[4 * j + i] = u[i] * u[j] * (1 - cosine) - u[k] * sine;
    }
}

static bool project(const struct br_command *command, double m[16])
{
    const double *bounds = command->args; /* left, right, bottom, top, near, far */
    double size[3];
    double middle[3];
    for (size_t i = 0; i < 3; i++) {
        size[i] = bounds[2 * i + 1] - bounds[2 * i];
        if (size[i] == 0)
            return false;
        middle[i] = (bounds[2 * i + 1] + bounds[2 * i]) / size[i];
    }
    if (command->op == BR_OP_ORTHO) {
        for (size_t i = 0; i < 3; i++) {
            m[5 * i] = (i == 2 ? -2 : 2) / size[i];
            m[12 + i] = -middle[i];
        }
        return true;
    }
    m[0] = 2 * bounds[4] / size[0];
    m[5] = 2 * bounds[4] / size[1];
    m[8] = middle[0];
    m[9] = middle[1];
    m[10] = -middle[2];
    m[11] = -1;
    m[14] = -2 * bounds[4] * bounds[5] / size[2];
    m[15] = 0;
    return bounds[4] > 0 && bounds[5] > 0;
}

bool br_matrix_of_command(const struct br_command *command, struct br_matrix *matrix)
{
    const double *args = command->args;
    *matrix = br_matrix_identity();
    switch (command->op) {
    case BR_OP_LOAD_MATRIX:
    case BR_OP_MULT_MATRIX:
        memcpy(matrix->m, args, sizeof matrix->m);
        return true;
    case BR_OP_TRANSLATE:
        memcpy(&matrix->m[12], args, 3 * sizeof *args);
        return true;
    case BR_OP_SCALE:
        for (size_t i = 0; i < 3; i++)
            matrix->m[5 * i] = args[i];
        return true;
    case BR_OP_ROTATE:
        rotate(args[0], &args[1], matrix->m);
        return true;
    case BR_OP_ORTHO:
    case BR_OP_FRUSTUM:
        return project(command, matrix->m);
    default:
        return true;
    }
}
