#include "suite/driver.h"

#include "suite/judging/replay.h"
#include "suite/results/reader.h"

#include <regex.h>
#include <stdlib.h>
#include <string.h>

static json_t *split_words(const char *text)
{
    json_t *words = json_array();
    char *copy = must_have(strdup(text));
    char *rest = NULL;
    for (char *word = strtok_r(copy, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        json_array_append_new(words, record_text(word));
    free(copy);
    return words;
}

static json_t *describe_api(const struct harness_api *offer)
{
    json_t *features = json_array();
    for (br_features left = offer->caps.features; left; left &= left - 1)
        json_array_append_new(features, json_string(br_feature_id(left)));
    return json_pack("{so so so so si so so}", "renderer", record_text(offer->renderer), "vendor",
                     record_text(offer->vendor), "version", record_text(offer->version),
                     "glsl_version", record_text(offer->glsl_version), "subpixel_bits",
                     offer->caps.subpixel_bits, "features", features, "extensions",
                     split_words(offer->extensions));
}

json_t *driver_describe(struct harness *harness, unsigned apis)
{
    json_t *driver =
        json_pack("{ss s{} s{}}", "platform", harness_display(harness)->platform, "apis", "lacks");
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        if (!(apis >> api & 1))
            continue;
        struct br_message problem;
        const struct harness_api *offer = harness_api(harness, api, &problem);
        json_object_set_new(json_object_get(driver, offer ? "apis" : "lacks"), br_api_name(api),
                            offer ? describe_api(offer) : record_text(problem.text));
        if (offer && !json_object_get(driver, "renderer"))
            json_object_update_new(driver,
                                   json_pack("{so so so}", "renderer", record_text(offer->renderer),
                                             "vendor", record_text(offer->vendor), "version",
                                             record_text(offer->version)));
    }
    return driver;
}

unsigned driver_apis(const json_t *driver)
{
    unsigned apis = 0;
    for (enum br_api api = 0; api < BR_API_COUNT; api++)
        apis |= json_object_get(json_object_get(driver, "apis"), br_api_name(api)) ? 1U << api : 0;
    return apis;
}

bool driver_is_same(const json_t *a, const json_t *b, struct br_message *difference)
{
    static const char *const keys[] = {"renderer", "vendor", "version", "extensions"};
    for (enum br_api api = 0; api < BR_API_COUNT; api++) {
        const json_t *first = json_object_get(json_object_get(a, "apis"), br_api_name(api));
        const json_t *second = json_object_get(json_object_get(b, "apis"), br_api_name(api));
        if ((first && json_object_get(json_object_get(b, "lacks"), br_api_name(api))) ||
            (second && json_object_get(json_object_get(a, "lacks"), br_api_name(api))))
            return br_fail(difference, "only one of them has %s", br_api_name(api));
        for (size_t i = 0; i < BR_COUNT(keys) && first && second; i++) {
            if (!json_equal(json_object_get(first, keys[i]), json_object_get(second, keys[i])))
                return br_fail(difference, "\"%s, %s\" and \"%s, %s\" differ in %s",
                               text_at(first, "renderer"), text_at(first, "version"),
                               text_at(second, "renderer"), text_at(second, "version"), keys[i]);
        }
    }
    return strcmp(text_at(a, "renderer"), text_at(b, "renderer")) == 0 ||
           br_fail(difference, "\"%s\" is not \"%s\"", text_at(a, "renderer"),
                   text_at(b, "renderer"));
}

bool renderer_is_expected(const char *pattern, const char *renderer)
{
    regex_t regex;
    if (!pattern || regcomp(&regex, pattern, REG_EXTENDED | REG_NOSUB) != 0)
        return !pattern;
    bool matches = regexec(&regex, renderer, 0, NULL, 0) == 0;
    regfree(&regex);
    return matches;
}
