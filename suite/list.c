#include "suite/selection.h"

int list_main(const struct arguments *arguments)
{
    struct selection selection;
    if (!selection_make(arguments, &selection))
        return EXIT_BAD_INPUT;
    for (size_t i = 0; i < selection.count; i++)
        puts(selection.entries[i].name);
    selection_free(&selection);
    return EXIT_AS_EXPECTED;
}
