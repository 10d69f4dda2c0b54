#include "api/shortfall_writer.h"

#include <inttypes.h>

#include "api/dates.h"

/* Returns the reason. */
static const char *describe(GString *message, const Problem *problem, const Shortfall *shortfall) {
    DateText from = date_text(problem->start_date + shortfall->lapse.could_from);
    DateText to = date_text(problem->start_date + shortfall->lapse.to);
    const RevisitRule *rule = &problem->sites[shortfall->site].rule;
    switch (shortfall->cause) {
    case CAUSE_NO_ROAD:
        g_string_assign(message, "No road leads there from any sampler's home and back. Check its position and its row "
                                 "and column of travel times.");
        return "no_road";
    case CAUSE_OUT_OF_REACH:
        g_string_printf(message,
                        "A tour to it alone takes at least %" PRId64
                        " s, and passes every sampler's tour_limit_s. Raise a "
                        "limit, add a nearer sampler, or check its position.",
                        shortfall->needed_s);
        return "out_of_reach";
    case CAUSE_ALREADY_OVERDUE:
        g_string_printf(
            message,
            "It was due on %s, before the plan starts, and no tour took it by %s. Correct last_visit, raise "
            "its priority, or add working time at the start.",
            date_text(problem->start_date + rule->last_visit + rule->max_gap_days).text, to.text);
        return "already_overdue";
    case CAUSE_SITE_CLOSED:
        g_string_printf(message,
                        "It is closed on every day from %s to %s. Widen its weekdays, shorten its closures, or "
                        "relax its revisit rule.",
                        from.text, to.text);
        return "no_working_day";
    case CAUSE_NOBODY_WORKS:
        g_string_printf(message,
                        "Nobody who can serve it works on a day from %s to %s on which it is open. Change "
                        "weekdays, absences or closed_dates, or relax its revisit rule.",
                        from.text, to.text);
        return "no_working_day";
    case CAUSE_NO_TIME_LEFT:
        break;
    }
    g_string_printf(message,
                    "No tour from %s to %s had room for it. Add a sampler or a working day, raise a "
                    "tour_limit_s, or raise its priority.",
                    from.text, to.text);
    return "no_time_left";
}

void put_shortfall(GString *out, const Input *input, const Shortfall *shortfall) {
    const Problem *problem = input->problem;
    g_autoptr(GString) message = g_string_new("");
    put_open(out, NULL, '{');
    put_string(out, "id", problem->places[shortfall->site].id);
    put_string(out, "from", date_text(problem->start_date + shortfall->lapse.from).text);
    put_string(out, "to", date_text(problem->start_date + shortfall->lapse.to).text);
    put_integer(out, "amount", shortfall->lapse.amount);
    put_string(out, "reason", describe(message, problem, shortfall));
    put_string(out, "message", message->str);
    put_close(out, '}');
}
