/* Text reads the same however it was saved. */
#include "cases/syntax/tests/support.h"

#include "cases/syntax/decode.h"

#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MARK "\ufeff"
#define SAMPLE "// caf\u00e9 \u2013 5\u00a0\u20ac\nglEnd();\n"

static void assert_decodes(const char *bytes, size_t size, const char *expected)
{
    struct br_message problem;
    write_file("text", bytes, size);
    char *text = text_load("text", 4096, &problem);
    if (!text)
        fail_msg("%s", problem.text);
    assert_string_equal(text, expected);
    free(text);
}

static void assert_survives(const char *encoding, const char *mark, const char *text)
{
    char original[256], encoded[1024];
    char *in = original, *out = encoded;
    size_t in_left = (size_t)snprintf(original, sizeof original, "%s%s", mark, text);
    size_t out_left = sizeof encoded;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    assert_decodes(encoded, (size_t)(out - encoded), text);
}

static void every_encoding_becomes_utf8(void **state)
{
    (void)state;
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    for (size_t i = 0; i < BR_COUNT(encodings); i++) {
        assert_survives(encodings[i], "", SAMPLE "// \U0001F600 \u4e00\u8272");
        assert_survives(encodings[i], MARK, SAMPLE);
    }
    assert_survives("UTF-32LE", MARK, SAMPLE);
    assert_survives("UTF-32BE", MARK, SAMPLE);
    assert_survives("WINDOWS-1252", "", SAMPLE);
    assert_decodes("", 0, "");
}

static void every_line_end_is_one_line(void **state)
{
    (void)state;
    const char *text = "a\r\nb\rc\nd\r\r\ne\u2028f\r\rg\x1a";
    assert_decodes(text, strlen(text), "a\nb\nc\nd\ne\nf\n\ng");
}

static void terminal_colours_are_dropped(void **state)
{
    (void)state;
    const char *text = "12 \x1b[1mglEnable\x1b[0m(\x1b[34;1mGL_BLEND\x1b[m\x1b[K)";
    assert_decodes(text, strlen(text), "12 glEnable(GL_BLEND)");
}

static void any_code_page_will_do_in_comments(void **state)
{
    (void)state;
    /* Shift JIS whose last byte is a backslash, KOI8-R, and a byte that Windows-1252 lacks. */
    const char bytes[] = "// \x95\x5c\nglEnable(GL_BLEND); /* \xc3\xd7\xc5\xd4 \x81 */";
    struct br_message problem;
    char *text = text_decode(bytes, strlen(bytes), "s", &problem);
    assert_non_null(text);
    assert_same_scene(text, "glEnable(GL_BLEND);");
    free(text);
}

static void typography_reads_as_ascii(void **state)
{
    (void)state;
    assert_same_scene("\u200bglRectf(\u22121,\u00a0\u20131,\u202f1e\u22121\uff0c1)\uff1b",
                      "glRectf(-1, -1, 0.1, 1);");
}

static void assert_unreadable(const char *path, size_t most_bytes, const char *message)
{
    struct br_message problem;
    assert_null(text_load(path, most_bytes, &problem));
    assert_contains(problem.text, message);
}

static void what_is_not_text_is_refused(void **state)
{
    (void)state;
    assert_unreadable("missing", 100, "missing: No such file");
    assert_unreadable(".", 100, ".: Is a directory");
    write_file("image", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR", 16);
    assert_unreadable("image", 100, "image: this is not a text file");
    write_file("cut", "\xff\xfeg\0l", 5);
    assert_unreadable("cut", 100, "UTF-16LE breaks off at byte 4");
    assert_unreadable("cut", 4, "cut: the file passes the limit of 4 bytes");

    struct br_scene scene;
    struct br_message problem;
    unsigned apis;
    assert_int_equal(truncate("cut", SCENE_MOST_BYTES + 1), 0);
    assert_false(scene_load("cut", &scene, &apis, &problem));
    assert_contains(problem.text, "limit of 16 MiB");
}

static void a_pipe_is_read_up_to_the_limit(void **state)
{
    (void)state;
    int ends[2];
    char path[32];
    assert_int_equal(pipe(ends), 0);
    assert_int_equal(write(ends[1], "a\r\n", 3), 3);
    close(ends[1]);
    snprintf(path, sizeof path, "/dev/fd/%d", ends[0]);
    struct br_message problem;
    char *text = text_load(path, 3, &problem);
    assert_non_null(text);
    assert_string_equal(text, "a\n");
    free(text);
    close(ends[0]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_becomes_utf8),
        cmocka_unit_test(every_line_end_is_one_line),
        cmocka_unit_test(terminal_colours_are_dropped),
        cmocka_unit_test(any_code_page_will_do_in_comments),
        cmocka_unit_test(typography_reads_as_ascii),
        cmocka_unit_test(what_is_not_text_is_refused),
        cmocka_unit_test(a_pipe_is_read_up_to_the_limit),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, remove_scratch_folder);
}
