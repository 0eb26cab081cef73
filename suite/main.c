#include "suite/cli/arguments.h"
#include "suite/terminal.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

static int diagnose(const struct arguments *arguments)
{
    struct diagnosis_request request = arguments->diagnosis;
    request.driver = arguments->driver;
    request.subject = arguments->operands.items[0];
    request.seed = arguments->seed;
    request.output = arguments->output;
    request.timeout = arguments->timeout;
    return arguments->subcommand == SUB_EXPLAIN ? explain_main(&request) : repro_main(&request);
}

static int describe_driver(const struct arguments *arguments)
{
    return info_main(&(struct info_request){arguments->driver, arguments->expect_renderer});
}

int main(int argc, char **argv)
{
    static int (*const mains[SUB_COUNT])(const struct arguments *) = {
        [SUB_RUN] = run_main,         [SUB_LIST] = list_main,   [SUB_INFO] = describe_driver,
        [SUB_EXPLAIN] = diagnose,     [SUB_REPRO] = diagnose,   [SUB_REPORT] = report_main,
        [SUB_COMPARE] = compare_main, [SUB_MERGE] = merge_main, [SUB_DEQP] = deqp_main,
    };
    signal(SIGXFSZ, SIG_IGN); /* a file past its limit is then a write error like any other */

    struct arguments arguments;
    int code = arguments_parse(argc, argv, &arguments);
    if (code < 0)
        code = mains[arguments.subcommand](&arguments);
    arguments_free(&arguments);
    if (fflush(stdout) != 0 && errno != EPIPE)
        return complain(EXIT_NO_DRIVER, "cannot write the output: %s", strerror(errno));
    return code;
}
