/* 4 x 4 matrices, as GL's calls make them. */
#pragma once

#include "reference/state.h"

struct br_matrix br_matrix_identity(void);
struct br_matrix br_matrix_product(const struct br_matrix *left, const struct br_matrix *right);
struct br_matrix br_matrix_absolute(const struct br_matrix *matrix);
void br_matrix_apply(const struct br_matrix *matrix, const double vector[4], double result[4]);

/* The matrix of a command that multiplies or loads one. False if its arguments are illegal. */
bool br_matrix_of_command(const struct br_command *command, struct br_matrix *matrix);
