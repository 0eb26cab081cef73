/* The inside of a worker. */
#include "suite/driver.h"
#include "suite/judging/replay.h"
#include "suite/pool/worker.h"
#include "suite/results/images.h"
#include "suite/results/reader.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <unistd.h>

/* A worker makes way past the first, unless its driver took about that much from the start. */
#define BLOATED_KIB (230L * 1024)
#define GROWTH_KIB (64L * 1024)

struct service {
    const struct worker_setup *setup;
    int socket;
    struct pulse *pulse;
    struct harness *harness;
    struct order order;
    bool has_order;
    long first_peak;
};

static void beat(void *context)
{
    struct pulse *pulse = context;
    pulse->beats++;
    pulse->is_away = false;
}

static void step_away(void *context)
{
    ((struct pulse *)context)->is_away = true;
}

/* The order in hand, or else the next. The process ends when there is none. */
static const struct order *current_order(struct service *service)
{
    if (!service->has_order && recv(service->socket, &service->order, sizeof service->order,
                                    MSG_WAITALL) != sizeof service->order) {
        harness_close(service->harness);
        _exit(0);
    }
    service->has_order = true;
    return &service->order;
}

static void answer(struct service *service, json_t *reply)
{
    char *line = record_line(must_have(reply));
    json_decref(reply);
    for (size_t done = 0, length = strlen(line); done < length;) {
        ssize_t sent = send(service->socket, line + done, length - done, MSG_NOSIGNAL);
        if (sent < 0)
            _exit(1);
        done += (size_t)sent;
    }
    free(line);
    service->has_order = false;
}

static void give_up(struct service *service, const char *prefix, const struct br_message *problem)
{
    struct br_message whole;
    br_fail(&whole, "%s%s", prefix, problem->text);
    answer(service, json_pack("{ss so}", "type", "stop", "message", record_text(whole.text)));
}

static bool open_driver(struct service *service, struct br_message *problem)
{
    if (!service->harness)
        service->harness = harness_open(&service->setup->arguments->driver, problem);
    return service->harness;
}

static void weigh_memory(struct service *service)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    service->first_peak = service->first_peak ? service->first_peak : usage.ru_maxrss;
    service->pulse->is_bloated =
        usage.ru_maxrss > BLOATED_KIB && usage.ru_maxrss > service->first_peak + GROWTH_KIB;
}

static bool keep_images(const struct service *service, const struct test_case *test,
                        const struct trial *trial, struct br_message *problem)
{
    if (!trial->picture.width)
        return true;
    if (!test->keeps_images)
        json_object_set_new(trial->record, "under_image_cap", json_true());
    return (!test->keeps_images && images_rank(trial->record) < service->order.image_threshold) ||
           images_write(service->setup->folder, &trial->picture, trial->record, problem);
}

static void run_case(const struct test_case *test, void *context)
{
    struct service *service = context;
    const struct arguments *arguments = service->setup->arguments;
    struct br_message problem;
    beat(service->pulse);
    if (!open_driver(service, &problem) || (!harness_api(service->harness, test->api, &problem) &&
                                            (service->order.apis >> test->api & 1))) {
        give_up(service, "no context can be made any more: ", &problem);
        return;
    }
    service->pulse->has_context = true;

    const struct trial_settings settings = {
        .pictures = service->setup->folder && service->order.writes_images
                        ? (enum trial_pictures)arguments->images
                        : PICTURES_NONE,
        .required_grade = arguments->required_grade,
        .seed = arguments->seed,
        .floor_only = arguments->floor,
        .progress = beat,
        .step_away = step_away,
        .context = service->pulse,
    };
    struct trial trial;
    trial_run(service->harness, test, &settings, &trial);
    step_away(service->pulse);
    weigh_memory(service);
    if (keep_images(service, test, &trial, &problem))
        answer(service, json_incref(trial.record));
    else
        give_up(service, "", &problem);
    trial_free(&trial);
}

static const struct entry *ordered_entry(struct service *service)
{
    const struct order *order = current_order(service);
    return order->kind == ORDER_RUN ? &service->setup->selection->entries[order->entry] : NULL;
}

static bool is_ordered(const char *name, void *context)
{
    const struct entry *entry = ordered_entry(context);
    return entry && strcmp(name, entry->name) == 0;
}

void worker_serve(const struct worker_setup *setup, int socket, struct pulse *pulse)
{
    struct service service = {.setup = setup, .socket = socket, .pulse = pulse};
    for (;;) {
        const struct entry *entry = ordered_entry(&service);
        struct br_message problem;
        if (!entry && open_driver(&service, &problem)) {
            answer(&service, driver_describe(service.harness, service.order.apis));
        } else if (!entry) {
            give_up(&service, "", &problem);
        } else if (entry->file) {
            struct test_case test = {.api = entry->api,
                                     .family = entry->family,
                                     .keeps_images = true,
                                     .scene = entry->file->scene};
            snprintf(test.name, sizeof test.name, "%s", entry->name);
            run_case(&test, &service);
        } else {
            /* Orders come in the catalogue's own order, so one walk serves many of them. */
            catalogue_visit(&(struct catalogue_filter){
                PROFILE_ANY, 1U << entry->api, setup->arguments->first_api, setup->arguments->seed,
                is_ordered, run_case, &service});
        }
    }
}
