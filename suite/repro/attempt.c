#include "suite/repro/attempt.h"

#include "reference/check.h"
#include "suite/judging/subject.h"
#include "suite/repro/claim.h"
#include "suite/repro/sweep_scene.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#define MOST_SWEEP_COMMANDS 256

/* Lies in memory that the child shares. */
struct job {
    const struct diagnosis_request *request;
    const struct harness_options *driver;
    const struct test_case *test;
    struct trial_settings settings;
    double seconds;

    bool has_context, is_finished;
    struct outcome outcome;

    enum br_api api;
    struct br_target sweep_target;
    struct br_command sweep_commands[MOST_SWEEP_COMMANDS];
    size_t sweep_command_count;
};

static void wind_watchdog(void *context)
{
    double seconds = ((const struct job *)context)->seconds;
    struct timeval left = {(time_t)seconds, (suseconds_t)(fmod(seconds, 1) * 1e6)};
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value = left}, NULL);
}

static struct job *job_create(const struct harness_options *driver, double seconds)
{
    struct job *job =
        mmap(NULL, sizeof *job, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    must_have(job == MAP_FAILED ? NULL : job);
    job->driver = driver;
    job->seconds = seconds;
    job->settings = (struct trial_settings){
        .required_grade = BR_GRADE_LEGAL, .progress = wind_watchdog, .context = job};
    return job;
}

/* Hundreds of attempts may crash, and none should leave a core file or words on the terminal. */
static void quieten_child(void)
{
    int nowhere = open("/dev/null", O_WRONLY);
    if (nowhere >= 0) {
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
    }
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGALRM, SIG_DFL);
}

static void describe_death(struct job *job, int status)
{
    struct outcome *outcome = &job->outcome;
    bool hung = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    const char *when = job->has_context ? "" : " as it starts";
    outcome->kind = !job->has_context ? OUTCOME_NO_DRIVER : hung ? OUTCOME_HANG : OUTCOME_CRASH;
    outcome->rule = NULL;
    outcome->has_witness = false;
    outcome->claim = claim_of_whole_scene(STANDALONE_SURVIVES);
    outcome->claim.seconds = (unsigned)ceil(job->seconds);
    if (hung)
        br_fail(&outcome->message, "the driver hangs%s: it gets no further in %g seconds", when,
                job->seconds);
    else if (WIFSIGNALED(status))
        br_fail(&outcome->message, "the driver crashes%s: %s", when, strsignal(WTERMSIG(status)));
    else
        br_fail(&outcome->message, "the driver ends the process%s, with exit code %d", when,
                WEXITSTATUS(status));
}

static void job_run(struct job *job, void (*work)(struct job *job, struct harness *harness))
{
    fflush(NULL);
    pid_t child = fork();
    if (child < 0) {
        br_fail(&job->outcome.message, "cannot start a process: %s", strerror(errno));
        return;
    }
    if (child == 0) {
        quieten_child();
        wind_watchdog(job);
        struct harness *harness = harness_open(job->driver, &job->outcome.message);
        if (harness)
            work(job, harness);
        job->is_finished = true;
        _exit(0);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (!job->is_finished)
        describe_death(job, status);
}

/* Done before the scene is played, since that may be the process's end. */
static void note_driver(struct job *job, struct harness *harness, const struct harness_api *offer)
{
    const struct test_case *test = job->test;
    struct outcome *outcome = &job->outcome;
    outcome->renderer = printable(offer->renderer);
    outcome->vendor = printable(offer->vendor);
    outcome->version = printable(offer->version);
    outcome->platform = harness_display(harness)->platform;
    outcome->caps = br_nominal_caps(test->api, &test->scene.target);
    outcome->caps.major = offer->caps.major;
    outcome->caps.minor = offer->caps.minor;
    outcome->caps.features = offer->caps.features;
    job->has_context = true;
}

static void try_case(struct job *job, struct harness *harness)
{
    static const enum outcome_kind kinds[] = {
        [TRIAL_PASS] = OUTCOME_PASS, [TRIAL_WARN] = OUTCOME_WARN,  [TRIAL_FAIL] = OUTCOME_FAIL,
        [TRIAL_SKIP] = OUTCOME_SKIP, [TRIAL_LOST] = OUTCOME_CRASH,
    };
    struct outcome *outcome = &job->outcome;
    const struct harness_api *offer = harness_api(harness, job->test->api, &outcome->message);
    outcome->kind = OUTCOME_SKIP;
    if (!offer)
        return;
    note_driver(job, harness, offer);

    struct trial trial;
    trial_run(harness, job->test, &job->settings, &trial);
    outcome->kind = kinds[trial.status];
    outcome->rule = trial.rule;
    outcome->message = trial.message;
    outcome->has_witness = trial.rule && trial.has_witness;
    outcome->witness = trial.witness;
    outcome->claim = claim_of_whole_scene(STANDALONE_ERRORS);
    if (outcome->has_witness) {
        outcome->caps = trial.caps;
        outcome->claim = claim_of_trial(harness, job->test, &job->settings, &trial);
    }
    trial_free(&trial);
}

void attempt_case(const struct harness_options *driver, const struct test_case *test,
                  double seconds, struct outcome *outcome)
{
    struct job *job = job_create(driver, seconds);
    job->test = test;
    job_run(job, try_case);
    *outcome = job->outcome;
    munmap(job, sizeof *job);
}

static void load(struct job *job, struct harness *harness)
{
    struct test_case test;
    if (!subject_load(job->request, harness, &test, &job->outcome.message))
        return;
    job->api = test.api;
    if (!test.is_sweep)
        return;
    job->settings.seed = job->request->seed;
    sweep_scene_take(harness, &test, &job->settings);
    if (test.scene.command_count > MOST_SWEEP_COMMANDS)
        return;
    job->sweep_target = test.scene.target;
    memcpy(job->sweep_commands, test.scene.commands,
           test.scene.command_count * sizeof *test.scene.commands);
    job->sweep_command_count = test.scene.command_count;
}

bool attempt_load(const struct diagnosis_request *request, double seconds, struct test_case *test,
                  struct br_message *problem)
{
    if (!subject_load(request, NULL, test, problem))
        return false;
    struct job *job = job_create(&request->driver, seconds);
    job->request = request;
    job->api = test->api;
    job_run(job, load);

    test->api = job->api;
    test->is_sweep = false;
    if (job->sweep_command_count) {
        test->scene.target = job->sweep_target;
        test->scene.command_count = 0;
        for (size_t i = 0; i < job->sweep_command_count; i++)
            br_scene_append(&test->scene, &job->sweep_commands[i]);
    }
    munmap(job, sizeof *job);
    return true;
}
