/* Prints a line for each fault: name, verdict, kind, cause and description, between tabs. */
#include "harness/tests/wrapper/fault.h"

#include <stdio.h>

int main(void)
{
    static const char *const verdicts[] = {"forbidden", "tolerated", "legal", "misbehaviour"};
    for (const struct fault *fault = fault_first(); fault; fault = fault->next)
        printf("%s\t%s\t%s\t%s\t%s\n", fault->name, verdicts[fault->verdict], fault->kind,
               fault->cause, fault->description);
    return 0;
}
