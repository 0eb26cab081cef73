#include "reference/caps.h"

#include <string.h>

static const char *const api_names[BR_API_COUNT] = {"gl", "core", "es1", "es2", "es3"};

static const struct {
    const char *id;
    unsigned apis;
    const char *description;
} feature_table[] = {
#define X(id, apis, description) {#id, apis, description},
    BR_FEATURES(X)
#undef X
};

const char *br_api_name(enum br_api api)
{
    return api_names[api];
}

bool br_api_from_name(const char *name, enum br_api *api)
{
    for (int i = 0; i < BR_API_COUNT; i++) {
        if (strcmp(name, api_names[i]) == 0) {
            *api = (enum br_api)i;
            return true;
        }
    }
    return false;
}

bool br_api_is_es(enum br_api api)
{
    return !((1U << api) & BR_ON_DESKTOP);
}

br_features br_api_features(enum br_api api)
{
    br_features features = 0;
    for (int i = 0; i < BR_FEATURE_COUNT; i++) {
        if (feature_table[i].apis & (1U << api))
            features |= (br_features)1 << i;
    }
    return features;
}

const char *br_feature_id(br_features features)
{
    return feature_table[__builtin_ctzll(features)].id;
}

const char *br_feature_description(br_features features)
{
    return feature_table[__builtin_ctzll(features)].description;
}
