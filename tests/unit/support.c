#include "tests/unit/support.h"

#include <string.h>

#include "api/items/item_writer.h"

Input *input_from(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdelimit(g_strdup_vprintf(format, arguments), "'", '"');
    va_end(arguments);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_auto(Errors) errors = {0};
    Input *input = input_parse(bytes, &errors);
    if (!input)
        fail_msg("%s %s in %s", errors_at(&errors, 0)->pointer, errors_at(&errors, 0)->message, text);
    return input;
}

Solution *solve_checked(Input *input) {
    Control control;
    control_start(&control);
    options_settle_threads(&input->options, 2);
    Solution *solution = solve(input->problem, &input->options, &control);
    if (solution->verdict.violation_count > 0)
        fail_msg("%s in %s", solution->verdict.violations[0].message, problem_record_text(&input->records));
    return solution;
}

char *tours_text(const Problem *problem, const Roster *roster) {
    GString *text = g_string_new("");
    for (const TimedTour *tour = roster->tours; tour != roster->tours + roster->tour_count; tour++) {
        g_string_append_printf(text, "%s%d %s:", text->len ? "; " : "", tour->day,
                               problem->places[problem_home(problem, tour->sampler)].id);
        for (int i = 0; i < tour->stop_count; i++)
            g_string_append_printf(
                text, " %s", tour->stops[i].kind == STOP_BREAK ? "break" : problem->places[tour->stops[i].node].id);
    }
    return g_string_free(text, false);
}

void assert_tours(const Input *input, const Solution *solution, const char *expected) {
    g_autofree char *text = tours_text(input->problem, &solution->roster);
    assert_string_equal(text, expected);
}
