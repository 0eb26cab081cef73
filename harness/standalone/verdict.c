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

/* A driver may reset signal handlers or call exit(0), so only a parent can tell how it ended. */
static void write_survival(FILE *out, const struct standalone_claim *claim)
{
    fprintf(
        out,
        "enum { REACHED_THE_END = 42 };\n"
        "setbuf(stdout, NULL);\n"
        "if (fork() == 0) {\n"
        "    float actual[4];\n"
        "    alarm(%u);\n"
        "    open_context();\n"
        "    play();\n"
        "    read_pixel(0, 0, actual);\n"
        "    _exit(REACHED_THE_END);\n"
        "}\n"
        "int status;\n"
        "if (wait(&status) < 0 || (WIFEXITED(status) && WEXITSTATUS(status) == 2)) return 2;\n"
        "int is_sound = WIFEXITED(status) && WEXITSTATUS(status) == REACHED_THE_END;\n"
        "printf(\"expected the end, actual %%s\\n\", is_sound ? \"the end\" : WIFEXITED(status) "
        "? \"an exit\"\n"
        "       : WTERMSIG(status) == SIGALRM ? \"a hang\" : \"a crash\");\n"
        "return !is_sound;\n",
        claim->seconds);
}

void write_main(const struct writer *writer, FILE *out)
{
    const struct standalone_claim *claim = &writer->request->claim;
    struct text body;
    text_open(&body);
    if (claim->check == STANDALONE_SURVIVES) {
        write_survival(body.out, claim);
    } else if (claim->check == STANDALONE_ERRORS) {
        fputs("float actual[4];\n" PLAY "read_pixel(0, 0, actual);\n"
              "puts(\"Every call did as expected.\");\n"
              "return 0;\n",
              body.out);
    } else {
        (claim->check == STANDALONE_INTERVAL ? write_interval : write_equality)(body.out, claim);
        write_comparison(body.out, claim);
    }
    write_function(writer, out, "int main(void)", text_string(&body));
    text_close(&body);
}
