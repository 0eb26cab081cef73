#include "suite/deqp/log.h"

#include "suite/judging/trial.h"
#include "suite/results/table.h"
#include "suite/terminal.h"

#include <string.h>

static void print_line(const char *before, const char *text, const char *after)
{
    json_t *valid = record_text(text);
    fputs(before, stdout);
    print_plain(stdout, json_string_value(valid));
    puts(after);
    fflush(stdout);
    json_decref(valid);
}

void deqp_comment(const char *text)
{
    print_line("# ", text, "");
}

void deqp_log_start(struct deqp_log *log)
{
    if (log->file)
        fputs("#sessionInfo releaseName blendcheck-" BLENDCHECK_VERSION "\n#beginSession\n",
              log->file);
}

void deqp_log_begin_case(struct deqp_log *log, const char *name)
{
    print_line("Test case '", name, "'..");
    if (!log->file)
        return;
    fprintf(log->file,
            "\n#beginTestCaseResult %s\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<TestCaseResult CasePath=\"%s\" Version=\"0.3.4\" CaseType=\"SelfValidate\">\n",
            name, name);
    fflush(log->file);
}

void deqp_log_text(struct deqp_log *log, const json_t *text)
{
    size_t count = json_is_array(text) ? json_array_size(text) : json_is_string(text);
    for (size_t i = 0; i < count && log->file; i++) {
        fputs(" <Text>", log->file);
        xml_write_text(log->file,
                       json_string_value(json_is_array(text) ? json_array_get(text, i) : text));
        fputs("</Text>\n", log->file);
    }
}

void deqp_log_end_case(struct deqp_log *log, const char *status, const char *message)
{
    char before[32];
    snprintf(before, sizeof before, "  %s (", status);
    print_line(before, *message ? message : status, ")");
    log->results++;
    log->failures += strcmp(status, "Fail") == 0 || strcmp(status, "InternalError") == 0;
    if (!log->file)
        return;
    json_t *valid = record_text(*message ? message : status);
    fprintf(log->file, " <Result StatusCode=\"%s\">", status);
    xml_write_text(log->file, json_string_value(valid));
    fputs("</Result>\n</TestCaseResult>\n\n#endTestCaseResult\n", log->file);
    fflush(log->file);
    json_decref(valid);
}

bool deqp_log_finish(struct deqp_log *log)
{
    printf("# %zu cases, %zu failed\n", log->results, log->failures);
    if (!log->file)
        return true;
    fputs("\n#endSession\n", log->file);
    bool is_written = !ferror(log->file);
    return (fclose(log->file) == 0) && is_written;
}
