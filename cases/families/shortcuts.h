/* The states that drivers shortcut, each combined with what such a shortcut may forget. */
#pragma once

#include "cases/families/kit.h"

void shortcut_cases(struct case_sink *sink);
