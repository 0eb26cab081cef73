/* From what the workers saw to the line that is stored. */
#include "suite/run/run.h"

#include "suite/judging/trial.h"

#include <string.h>

static enum status status_of(const json_t *record)
{
    return status_from_name(text_at(record, "status"));
}

static const char *plain_outcome(const struct run *run, const json_t *record)
{
    if (json_object_get(record, "outcome"))
        return text_at(record, "outcome");
    return outcome_of(&run->expectations, text_at(record, "name"), status_of(record));
}

bool run_wants_retry(void *context, const json_t *record)
{
    const struct run *run = context;
    return !run->arguments->no_retry && !outcome_is_successful(plain_outcome(run, record));
}

/* Of two tries that differ, illegal pixels count: a driver may never give them, even once. */
static json_t *settle(const struct run *run, json_t *first, json_t *second)
{
    const char *outcome = plain_outcome(run, first);
    json_t *kept = first;
    if (second && status_of(first) != status_of(second)) {
        bool second_is_successful = outcome_is_successful(plain_outcome(run, second));
        if (strcmp(outcome, "Fail") != 0 || status_of(first) != STATUS_FAIL) {
            kept = status_of(second) == STATUS_FAIL && !second_is_successful ? second : first;
            outcome = second_is_successful ? "Flake" : plain_outcome(run, kept);
        }
        json_object_set_new(kept, "repeatable", json_false());
    }
    json_t *other = kept == first ? second : first;
    if (json_object_get(other, "images") && !json_object_get(kept, "images"))
        images_remove(run->folder.path, text_at(other, "name"));
    json_object_set_new(kept, "outcome", json_string(outcome));
    return kept;
}

void run_cap_images(struct run *run, const json_t *record)
{
    if (!json_object_get(record, "under_image_cap") || run->image_cap.most == SIZE_MAX)
        return;
    image_cap_add(&run->image_cap, run->folder.path, record);
    run->image_threshold = image_cap_threshold(&run->image_cap);
}

bool run_record(void *context, const struct entry *entry, json_t *first, json_t *second,
                struct br_message *problem)
{
    struct run *run = context;
    json_t *record = settle(run, first, second);
    if (entry->file)
        json_object_set_new(record, "file", record_text(entry->file->path));
    if (!run->arguments->floor && !folder_append(&run->folder, record, problem))
        return false;
    run_cap_images(run, record);
    console_result(&run->console, record, entry->cost);
    return true;
}
