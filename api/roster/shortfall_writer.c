#include "api/roster/shortfall_writer.h"

#include <inttypes.h>

#include "api/text/dates.h"

/* In a message, {days} stands for the days on which a visit would have helped. */
static const struct {
    const char *reason, *message;
} CAUSES[] = {
    [CAUSE_NOT_QUALIFIED] = {"no_qualified_sampler", "No sampler who can reach it has all its skills and is one of its "
                                                     "samplers. Give a sampler the skills, or widen its samplers."},
    [CAUSE_OVER_CAPACITY] = {"over_capacity", "Its demand alone is above the capacity of each sampler who may serve "
                                              "it. Raise a capacity, or lower its demand."},
    [CAUSE_NO_ROAD] = {"no_road", "No road leads there from any sampler's home and back. Check its position and its "
                                  "row and column of travel times."},
    [CAUSE_OUT_OF_REACH] = {"out_of_reach",
                            "A tour to it alone takes at least {needed} s, and passes each sampler's tour_limit_s or "
                            "latest_end. Raise a limit, add a nearer sampler, or check its position."},
    [CAUSE_OUTSIDE_HOURS] = {"outside_hours", "Nobody can serve it{laboratory} within the hours and their own working "
                                              "day. Widen the hours, or change an earliest_start or latest_end."},
    [CAUSE_HOLDING_TIME] = {"holding_time",
                            "No laboratory can be reached, while it is open, within its holding_s. Raise holding_s, "
                            "add a nearer laboratory, or free a sampler from their own laboratory."},
    [CAUSE_ALREADY_OVERDUE] = {"already_overdue",
                               "It was already behind when the plan starts, and was not made up {days}. Correct its "
                               "past visits or its dates, raise its priority, or add working time at the start."},
    [CAUSE_CLOSURE] = {"no_working_day", "It is closed {closure}. Shorten that closure, or relax its revisit rule."},
    [CAUSE_MISSED_TODAY] =
        {"missed_today",
         "Today's visit was missed, and no other fits {days}. Report it done if it was made after all."},
    [CAUSE_SITE_CLOSED] = {"no_working_day",
                           "It is closed, out of season or already visited on each day {days}. Widen its weekdays or "
                           "seasons, shorten its closures, or relax its revisit rule."},
    [CAUSE_NOBODY_WORKS] = {"no_working_day", "Nobody who can serve it works while it is open {days}. Change weekdays, "
                                              "absences or closed_dates, or relax its revisit rule."},
    [CAUSE_MIN_GAP] =
        {"min_gap",
         "Each working day {days} is too near another of its visits. Lower its min_gap_days, or add working days."},
    [CAUSE_NO_TIME_LEFT] = {"no_time_left", "No tour {days} had room for it. Add a sampler or a working day, raise a "
                                            "tour_limit_s{limits}, or raise its priority."},
    [CAUSE_BREAK] = {"out_of_reach",
                     "A tour to it alone takes at least {needed} s, and passes each sampler's tour_limit_s or "
                     "latest_end once their break is fitted in. Raise a limit, or change the times of a break."},
    [CAUSE_COUNT_IGNORED] = {"no_time_left", "This algorithm plans its max_gap_days alone, which gives too few visits "
                                             "{days}. Set improve, or use the search."},
};

static const char *const PIN_STOPPERS[] = {
    [CAUSE_NOT_QUALIFIED] = "lacks one of its skills, or is not among its samplers",
    [CAUSE_OVER_CAPACITY] = "has too little capacity for its demand",
    [CAUSE_NO_ROAD] = "has no road there and back",
    [CAUSE_OUT_OF_REACH] = "would pass their tour_limit_s or latest_end",
    [CAUSE_OUTSIDE_HOURS] = "cannot be there, and then at a laboratory, within the hours",
    [CAUSE_HOLDING_TIME] = "cannot reach a laboratory within its holding_s",
    [CAUSE_NOBODY_WORKS] = "is off or absent that day, or it is one of the closed_dates",
    [CAUSE_BREAK] = "would pass their tour_limit_s or latest_end once their break is fitted in",
    [CAUSE_OTHER_PINS] = "has no room for it beside the other pins, within min_gap_days, tour_limit_s and week_limit_s",
};

static void describe_pin(GString *message, const Problem *problem, const Shortfall *shortfall) {
    const Pin *pin = shortfall->pin;
    g_string_printf(message, "Its pin on %s cannot be kept: ", date_text(problem->start_date + pin->day).text);
    if (shortfall->cause == CAUSE_OUT_OF_SEASON)
        g_string_append(message, "that is outside its seasons");
    else if (shortfall->cause == CAUSE_SITE_CLOSED)
        g_string_append(message,
                        "it is closed that day by its weekdays, hours or closures, or another pin moves that visit");
    else if (shortfall->cause == CAUSE_MISSED_TODAY)
        g_string_append(message, "it was missed today");
    else if (shortfall->cause == CAUSE_MIN_GAP)
        g_string_append(message, problem_is_request(problem, pin->site)
                                     ? "that is before its earliest date"
                                     : "that is within min_gap_days of its last visit");
    else
        g_string_append_printf(message, "%s %s",
                               pin->sampler >= 0 ? problem->places[problem_home(problem, pin->sampler)].id
                                                 : "each sampler",
                               PIN_STOPPERS[shortfall->cause]);
    g_string_append(message, ". Change that, or pin another day or sampler.");
}

static char *span_words(const Problem *problem, DaySpan span) {
    DateText from = date_text(problem->start_date + span.from), to = date_text(problem->start_date + span.to);
    return span.from == span.to ? g_strconcat("on ", to.text, NULL)
                                : g_strconcat("from ", from.text, " to ", to.text, NULL);
}

static void mention_moves(GString *message, const Problem *problem, const Shortfall *shortfall) {
    for (const Pin *pin = problem->pins; pin && pin < problem->pins + problem->pin_count; pin++)
        if (shortfall->site >= pin->site && shortfall->site < pin->site + pin_site_count(problem, pin) &&
            pin->instead_of != pin->day && pin->instead_of >= MAX(shortfall->lapse.could_from, 0) &&
            pin->instead_of <= shortfall->lapse.to) {
            g_autofree char *moved = g_strdup_printf("A pin has moved its visit of %s to %s. Lift the pin, or else: ",
                                                     date_text(problem->start_date + pin->instead_of).text,
                                                     date_text(problem->start_date + pin->day).text);
            g_string_prepend(message, moved);
            return;
        }
}

const char *shortfall_describe(GString *message, const Problem *problem, const Shortfall *shortfall) {
    if (shortfall->pin) {
        describe_pin(message, problem, shortfall);
        return "pin_not_kept";
    }
    const Site *site = &problem->sites[shortfall->site];
    g_autofree char *days = span_words(problem, (DaySpan){shortfall->lapse.could_from, shortfall->lapse.to});
    g_autofree char *closure = shortfall->closure ? span_words(problem, *shortfall->closure) : g_strdup("");
    g_autofree char *needed = g_strdup_printf("%" PRId64, shortfall->needed_s);
    g_autofree char *limits =
        g_strconcat(site->demand > 0 ? " or a capacity" : "", problem->has_week_limits ? " or a week_limit_s" : "",
                    site->barred ? ", qualify another sampler" : "",
                    problem->places[shortfall->site].hours_count > 0 ? ", widen its hours" : "",
                    site->holding_s > 0 ? ", raise its holding_s" : "", NULL);
    g_string_assign(message, CAUSES[shortfall->cause].message);
    g_string_replace(message, "{days}", days, 1);
    g_string_replace(message, "{closure}", closure, 1);
    g_string_replace(message, "{needed}", needed, 1);
    g_string_replace(message, "{limits}", limits, 1);
    g_string_replace(message, "{laboratory}", problem->laboratory_count > 0 ? ", and then reach a laboratory," : "", 1);
    mention_moves(message, problem, shortfall);
    if (!shortfall->lapse.is_in_days && shortfall->lapse.from == 0 && site->rule.quota_count > 0 &&
        site->rule.quotas[0].first < 0 && site->rule.visits_done == 0)
        g_string_append(message,
                        " Its period began before the plan: if it has had visits since, give them as visits_done.");
    return CAUSES[shortfall->cause].reason;
}

void put_shortfalls(GString *out, const char *key, const Input *input, const Shortfalls *shortfalls) {
    const Problem *problem = input->problem;
    g_autoptr(GString) message = g_string_new("");
    put_open(out, key, '[');
    for (int i = 0; i < shortfalls->count; i++) {
        const Shortfall *shortfall = &shortfalls->items[i];
        put_open(out, NULL, '{');
        put_string(out, "id", problem->places[shortfall->site].id);
        if (problem->sites[shortfall->site].duty_id && (!shortfall->pin || shortfall->pin->is_of_duty))
            put_string(out, "duty", problem->sites[shortfall->site].duty_id);
        put_string(out, "from", date_text(problem->start_date + shortfall->lapse.from).text);
        put_string(out, "to", date_text(problem->start_date + shortfall->lapse.to).text);
        put_integer(out, "amount", shortfall->lapse.amount);
        put_string(out, "reason", shortfall_describe(message, problem, shortfall));
        put_string(out, "message", message->str);
        if (shortfall->closure) {
            put_open(out, "closure", '{');
            put_string(out, "from", date_text(problem->start_date + shortfall->closure->from).text);
            put_string(out, "to", date_text(problem->start_date + shortfall->closure->to).text);
            put_close(out, '}');
        }
        put_close(out, '}');
    }
    put_close(out, ']');
}
