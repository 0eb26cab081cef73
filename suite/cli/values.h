/* Readers of the flags' values; see struct flag. */
#pragma once

#include "suite/cli/arguments.h"

typedef bool value_reader(struct arguments *arguments, void *field, const char *value,
                          struct br_message *problem);

value_reader value_true, value_text, value_word, value_count, value_jobs, value_seconds, value_seed;
value_reader value_profile, value_apis, value_api, value_shard, value_grade, value_images;
value_reader value_pixel, value_platform, value_regex, value_runmode;
