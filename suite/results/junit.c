/* junit.xml, in the form that Jenkins and GitLab read. */
#include "suite/results/table.h"

#include <string.h>

void xml_write_text(FILE *out, const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        bool is_noncharacter = at[0] == 0xef && at[1] == 0xbf && at[2] >= 0xbe;
        if (strchr("<>&\"'\n\t\r", *at))
            fprintf(out, "&#%d;", *at);
        else if (*at < ' ' || is_noncharacter)
            fputs("\xef\xbf\xbd", out); /* XML cannot hold these even as references */
        else
            fputc(*at, out);
        at += is_noncharacter ? 2 : 0;
    }
}

static bool is_error(const struct row *row)
{
    return !outcome_is_successful(row->outcome) && row->status >= STATUS_CRASH;
}

static bool is_skipped(const struct row *row)
{
    return outcome_is_successful(row->outcome) &&
           (row->status == STATUS_SKIP || row->status >= STATUS_FAIL);
}

static void write_case(FILE *out, const struct row *row)
{
    size_t api = strcspn(row->name, ".");
    size_t family = row->name[api] ? 1 + strcspn(row->name + api + 1, ".") : 0;
    fprintf(out, "    <testcase classname=\"%.*s\" name=\"%s\" time=\"%.3f\">", (int)(api + family),
            row->name, row->name, row->seconds);
    if (!outcome_is_successful(row->outcome)) {
        const char *element = is_error(row) ? "error" : "failure";
        fprintf(out, "<%s type=\"%s\" message=\"", element, row->outcome);
        xml_write_text(out, *row->message ? row->message : row->outcome);
        fputs("\">", out);
        xml_write_text(out, row->details);
        fprintf(out, "</%s>", element);
    } else if (*row->message) {
        fprintf(out,
                is_skipped(row) ? "<skipped message=\"%s: " : "<system-out>%s: ", row->outcome);
        xml_write_text(out, row->message);
        fputs(is_skipped(row) ? "\"/>" : "</system-out>", out);
    }
    fputs("</testcase>\n", out);
}

bool junit_write(FILE *out, const void *data)
{
    const struct table *table = data;
    bool is_partial = !table_is_complete(table);
    size_t errors = 0;
    size_t skipped = 0;
    for (size_t i = 0; i < table->count; i++) {
        errors += is_error(&table->rows[i]);
        skipped += is_skipped(&table->rows[i]);
    }
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "  <testsuite name=\"blendcheck\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" "
            "skipped=\"%zu\" time=\"%.3f\">\n    <properties>\n",
            table->count + is_partial, table->unexpected - errors, errors + is_partial, skipped,
            number_at(table->end, "seconds"));
    static const char *const keys[] = {"renderer", "vendor", "version"};
    for (size_t i = 0; i < BR_COUNT(keys); i++) {
        fprintf(out, "      <property name=\"%s\" value=\"", keys[i]);
        xml_write_text(out, text_at(json_object_get(table->header, "driver"), keys[i]));
        fputs("\"/>\n", out);
    }
    fputs("    </properties>\n", out);
    for (size_t i = 0; i < table->count; i++)
        write_case(out, &table->rows[i]);
    /* Otherwise a job page would show a cut-off run as green. */
    if (is_partial)
        fputs("    <testcase classname=\"blendcheck\" name=\"run\" time=\"0\"><error "
              "type=\"Partial\" message=\"The run did not finish\"/></testcase>\n",
              out);
    fputs("  </testsuite>\n</testsuites>\n", out);
    return true;
}
