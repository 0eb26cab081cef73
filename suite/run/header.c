#include "suite/run/header.h"

#include "suite/driver.h"
#include "suite/judging/replay.h"
#include "suite/results/reader.h"

#include <inttypes.h>
#include <string.h>
#include <time.h>

json_t *header_make(const struct arguments *arguments, const struct selection *selection,
                    size_t count_of_all_shards, json_t *driver)
{
    char started[32];
    struct tm parts;
    time_t now = time(NULL);
    strftime(started, sizeof started, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&now, &parts));

    json_t *words = json_array();
    for (int i = 1; i < arguments->argc; i++)
        json_array_append_new(words, record_text(arguments->argv[i]));
    size_t count = 0;
    for (size_t i = 0; i < selection->count; i++)
        count += !selection->entries[i].is_done;

    json_t *header = json_pack(
        "{ss si s{ss ss} ss so ss sI ss s{sI so} sO}", "type", "header", "format", RESULTS_FORMAT,
        "suite", "version", BLENDCHECK_VERSION, "compiler", __VERSION__, "started", started,
        "arguments", words, "profile", case_profile_name(arguments->profile), "seed",
        (json_int_t)arguments->seed, "required_grade", br_grade_name(arguments->required_grade),
        "selection", "count", (json_int_t)count, "digest",
        json_sprintf("%016" PRIx64, selection->digest), "driver", driver);
    if (arguments->shard) {
        json_object_set_new(
            header, "shard",
            json_pack("{si si}", "index", arguments->shard, "count", arguments->shard_count));
        json_object_set_new(json_object_get(header, "selection"), "count_of_all_shards",
                            json_integer((json_int_t)count_of_all_shards));
    }
    return must_have(header);
}

static bool agree(const json_t *a, const json_t *b, const char *object, const char *key)
{
    return strcmp(text_at(object ? json_object_get(a, object) : a, key),
                  text_at(object ? json_object_get(b, object) : b, key)) == 0;
}

bool header_is_same_run(const json_t *a, const json_t *b, struct br_message *difference)
{
    struct br_message drivers;
    if (!driver_is_same(json_object_get(a, "driver"), json_object_get(b, "driver"), &drivers))
        return br_fail(difference, "another driver: %s", drivers.text);
    if (!agree(a, b, "suite", "version"))
        return br_fail(difference, "another version of blendcheck");
    if (!agree(a, b, "selection", "digest"))
        return br_fail(difference, "another selection of cases");
    if (number_at(a, "seed") != number_at(b, "seed"))
        return br_fail(difference, "another seed");
    return agree(a, b, NULL, "required_grade") || br_fail(difference, "another --require");
}
