/* Prints the property tests' problems, one a line, for an outside checker to see as well. */
#include <stdio.h>

#include "tests/unit/random_problem.h"

int main(void) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        g_autofree char *text =
            random_problem_text(seed, (ProblemShape){25, 4, seed % 4 ? 16 : 70, true, true, true, true, true},
                                seed % 3 ? "{'iterations':1000}" : "{'iterations':1000,'balance':true}");
        puts(text);
    }
    return 0;
}
