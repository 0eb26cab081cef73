/* The program's main(), which tests the claim. */
#include "harness/standalone/writer.h"

#include <math.h>

#define PLAY "open_context();\nplay();\n"

static void write_array(FILE *out, const char *name, const double values[4])
{
    fprintf(out, "%s[4] = {", name);
    for (int c = 0; c < 4; c++)
        fprintf(out, "%s%s", literal_of(values[c]).text, c < 3 ? ", " : "}");
}

static void write_interval(FILE *out, const struct standalone_claim *claim)
{
    write_array(out, "float actual[4], low", claim->low);
    write_array(out, ", high", claim->high);
    fprintf(out, ";\n" PLAY "read_pixel(%d, %d, actual);\n", claim->x, claim->y);
    if (!claim->has_start)
        return;
    fputs("/* Where the last pass started from this value, less is legal. */\n", out);
    write_array(out, "const float start", claim->start);
    write_array(out, ";\nconst float low_then", claim->low_from_start);
    write_array(out, ", high_then", claim->high_from_start);
    fputs(";\n"
          "int is_known = 1;\n"
          "for (int c = 0; c < 4; c++) is_known &= before[c] == start[c];\n"
          "for (int c = 0; c < 4 && is_known; c++) low[c] = low_then[c], high[c] = high_then[c];\n",
          out);
}

static void write_equality(FILE *out, const struct standalone_claim *claim)
{
    fputs("float actual[4], low[4], *high = low;\n" PLAY, out);
    if (claim->check == STANDALONE_TWINS)
        fprintf(out, "read_pixel(%d, %d, low); /* its inputs are the same */\n", claim->twin_x,
                claim->twin_y);
    else
        fprintf(out, "read_pixel(%d, %d, low); /* the same calls must give it again */\n" PLAY,
                claim->x, claim->y);
    fprintf(out, "read_pixel(%d, %d, actual);\n", claim->x, claim->y);
}

static void write_comparison(FILE *out, const struct standalone_claim *claim)
{
    bool has_undefined = false;
    for (int c = 0; c < 4; c++)
        has_undefined |= claim->low[c] == -INFINITY || claim->low_from_start[c] == -INFINITY;
    fprintf(out,
            "int status = 0;\n"
            "for (int c = 0; c < 4; c++) {\n"
            "    int is_wrong = !(actual[c] >= low[c] && actual[c] <= high[c])%s;\n"
            "    printf(\"%%c: expected %%.9g to %%.9g, actual %%.9g%%s\\n\", \"RGBA\"[c], low[c], "
            "high[c],\n"
            "           actual[c], is_wrong ? \"  WRONG\" : \"\");\n"
            "    status |= is_wrong;\n"
            "}\n"
            "return status;\n",
            has_undefined ? " && high[c] - low[c] < INFINITY" : "");
}

static void write_survival(const struct writer *writer, FILE *out, FILE *body)
{
    write_function(writer, out, "static void stop(int number)",
                   "static const char hang[] = \"expected: the end, actual: a hang\\n\";\n"
                   "static const char crash[] = \"expected: the end, actual: a crash\\n\";\n"
                   "if (number == SIGALRM) _exit(write(1, hang, sizeof hang - 1) ? 1 : 2);\n"
                   "_exit(write(1, crash, sizeof crash - 1) ? 1 : 2);\n");
    fprintf(body,
            "const int signals[] = {SIGSEGV, SIGBUS, SIGABRT, SIGILL, SIGFPE, SIGALRM};\n"
            "for (int i = 0; i < 6; i++) signal(signals[i], stop);\n"
            "setbuf(stdout, NULL);\n"
            "alarm(%u);\n",
            writer->request->claim.seconds);
}

void write_main(const struct writer *writer, FILE *out)
{
    const struct standalone_claim *claim = &writer->request->claim;
    bool compares = claim->check != STANDALONE_ERRORS && claim->check != STANDALONE_SURVIVES;
    struct text body;
    text_open(&body);
    if (claim->check == STANDALONE_SURVIVES)
        write_survival(writer, out, body.out);
    if (compares) {
        (claim->check == STANDALONE_INTERVAL ? write_interval : write_equality)(body.out, claim);
        write_comparison(body.out, claim);
    } else {
        fputs("float actual[4];\n" PLAY "read_pixel(0, 0, actual);\n"
              "puts(\"Every call did as expected.\");\n"
              "return 0;\n",
              body.out);
    }
    write_function(writer, out, "int main(void)", text_string(&body));
    text_close(&body);
}
