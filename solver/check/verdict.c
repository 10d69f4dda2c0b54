#include "solver/check/verdict.h"

#include <stdarg.h>
#include <stdio.h>

void verdict_add(Verdict *verdict, const char *rule, int tour, int stop, const char *format, ...) {
    verdict->violation_count++;
    if (verdict->violation_count > MAX_LISTED_VIOLATIONS)
        return;
    if (!verdict->violations)
        verdict->violations = NEW_ARRAY(Violation, MAX_LISTED_VIOLATIONS);
    Violation *violation = &verdict->violations[verdict->violation_count - 1];
    *violation = (Violation){.rule = rule, .tour = tour, .stop = stop};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(violation->message, sizeof violation->message, format, arguments);
    va_end(arguments);
}

void verdict_release(Verdict *verdict) {
    free(verdict->shortfall);
    free(verdict->visited);
    free(verdict->workloads);
    free(verdict->violations);
    *verdict = (Verdict){0};
}
