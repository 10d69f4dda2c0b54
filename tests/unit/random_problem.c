#include "tests/unit/random_problem.h"

#include "api/benchmarks/generator.h"
#include "api/items/rule_fields.h"
#include "api/text/dates.h"
#include "tests/unit/support.h"

enum { MONDAY = 20822 }; /* 2027-01-04 */

typedef struct {
    Random random;
    GString *out;
    TravelModel model;
    int side, days, laboratories, samplers;
    ProblemShape shape;
    uint64_t rules; /* a bit for each kind of rule that this problem uses */
} Maker;

static bool one_in(Maker *maker, int odds) {
    return random_below(&maker->random, odds) == 0;
}

static int between(Maker *maker, int low, int high) {
    return random_between(&maker->random, low, high);
}

/* Coarse grids, so that ties are common. A leg is up to about 5,000 s in each model. */
static void put_position(Maker *maker, const char *key) {
    put_open(maker->out, key, '{');
    if (maker->model == TRAVEL_MATRIX) {
        put_integer(maker->out, "index", between(maker, 0, maker->side - 1));
    } else if (maker->model == TRAVEL_PLANAR) {
        put_integer(maker->out, "x", between(maker, 0, 12) * 300);
        put_integer(maker->out, "y", between(maker, 0, 12) * 300);
    } else {
        put_real(maker->out, "lat", 52 + between(maker, 0, 35) / 100.0);
        put_real(maker->out, "lon", between(maker, -30, 30) / 100.0);
    }
    put_close(maker->out, '}');
}

static void put_matrix(Maker *maker) {
    bool has_gaps = one_in(maker, 2);
    g_string_append(maker->out, ",'travel':{'model':'matrix','durations_s':[");
    for (int from = 0; from < maker->side; from++) {
        put_open(maker->out, NULL, '[');
        for (int to = 0; to < maker->side; to++) {
            if (from != to && has_gaps && one_in(maker, 6))
                put_raw(maker->out, NULL, one_in(maker, 2) ? "null" : "2147483647");
            else
                put_integer(maker->out, NULL, from == to ? 0 : between(maker, 1, 50) * 100);
        }
        put_close(maker->out, ']');
    }
    g_string_append(maker->out, "]}");
}

static void put_days_off(Maker *maker, const char *spans_key) {
    if (one_in(maker, 4))
        put_raw(maker->out, "weekdays", one_in(maker, 2) ? "['mon','tue','wed','thu','fri']" : "['tue','thu','sat']");
    if (one_in(maker, 5)) {
        int from = MONDAY + between(maker, -1, maker->days);
        g_string_append_printf(maker->out, ",'%s':[{'from':'%s','to':'%s'}]", spans_key, date_text(from).text,
                               date_text(from + between(maker, 0, 2)).text);
    }
}

typedef enum {
    HOURS,
    LATEST_END,
    BREAK,
    HOLDING,
    OWN_LABORATORY,
    SKILLS,
    SAMPLERS,
    CAPACITY,
    MIN_GAP,
    REQUESTS,
    SPECIAL_DAYS,
    DUTIES,
    SEASONS,
    CALENDAR,
    WEEKDAY_HOURS,
    FINISH,
    NIGHTS,
    LUNCH,
    ENDS,
    WEEK_LIMIT,
    BY_WEEKDAY,
    PINS
} Rule;

static bool uses(Maker *maker, Rule rule, int odds) {
    return (maker->rules >> rule & 1) &&
           (rule < DUTIES || (rule < LUNCH ? maker->shape.with_programmes : maker->shape.with_loads)) &&
           one_in(maker, odds);
}

/* On a grid of five minutes, from 08:00 or at night. */
static void put_windows(Maker *maker, const char *key) {
    put_open(maker->out, key, '[');
    for (int left = between(maker, 1, 3); left > 0; left--) {
        int opens = 3600 * (uses(maker, NIGHTS, 2) ? 22 : 8) + 300 * between(maker, 0, 60);
        put_open(maker->out, NULL, '[');
        put_string(maker->out, NULL, clock_text(opens % SECONDS_PER_DAY).text);
        put_string(maker->out, NULL, clock_text((opens + 300 * between(maker, 0, 24)) % SECONDS_PER_DAY).text);
        put_close(maker->out, ']');
    }
    put_close(maker->out, ']');
}

static void put_hours(Maker *maker) {
    if (!uses(maker, HOURS, 2))
        return;
    if (uses(maker, FINISH, 2))
        put_boolean(maker->out, "finish_in_hours", true);
    if (!uses(maker, WEEKDAY_HOURS, 2)) {
        put_windows(maker, "hours");
        return;
    }
    put_open(maker->out, "hours", '{');
    for (int weekday = 0; weekday < 7; weekday++)
        if (weekday == 1 || !one_in(maker, 4))
            put_windows(maker, WEEKDAY_NAMES[weekday]);
    put_close(maker->out, '}');
}

static void put_seasons(Maker *maker) {
    if (!uses(maker, SEASONS, 2))
        return;
    put_open(maker->out, "seasons", '[');
    for (int left = between(maker, 1, 2); left > 0; left--) {
        int from = MONDAY + between(maker, -12, maker->days);
        g_string_append_printf(maker->out, "{'from':'%s','to':'%s'}%s", date_text(from).text + 5,
                               date_text(from + between(maker, -3, 12)).text + 5, left > 1 ? "," : "");
    }
    put_close(maker->out, ']');
}

static void put_sampler_rules(Maker *maker) {
    GString *out = maker->out;
    if (uses(maker, NIGHTS, 2))
        put_string(out, "earliest_start", clock_text(1800 * between(maker, 38, 47)).text);
    else if (uses(maker, LATEST_END, 2))
        put_string(out, "latest_end", clock_text(3600 * between(maker, 11, 17)).text);
    if (uses(maker, ENDS, 2))
        put_position(maker, "end");
    if (uses(maker, WEEK_LIMIT, 1))
        g_string_append_printf(out, ",'week_limit_s':%d,'week_done_s':%d", between(maker, 10, 50) * 1000,
                               between(maker, 0, 3) * 4000);
    if (uses(maker, BY_WEEKDAY, 2))
        put_raw(out, "by_weekday",
                "{'tue':{'tour_limit_s':25000},'fri':{'earliest_start':'06:00','latest_end':'10:00'}}");
    int lunch = 8 * 3600 + 300 * between(maker, 0, 30);
    if (uses(maker, LUNCH, 1))
        g_string_append_printf(out, ",'break':{'between':['%s','%s'],'duration_s':%d}", clock_text(lunch).text,
                               clock_text(lunch + 300 * between(maker, 0, 12)).text, between(maker, 1, 6) * 300);
    else if (uses(maker, BREAK, 1))
        g_string_append_printf(out, ",'break':{'after_s':%d,'duration_s':%d}", between(maker, 10, 120) * 100,
                               between(maker, 1, 6) * 300);
    if (maker->laboratories > 0 && uses(maker, OWN_LABORATORY, 2))
        g_string_append_printf(out, ",'laboratory':'b%d'", between(maker, 0, maker->laboratories - 1));
    if (uses(maker, SKILLS, 2))
        put_raw(out, "skills", one_in(maker, 2) ? "['boat']" : "['boat','rope']");
    if (uses(maker, CAPACITY, 1))
        put_integer(out, "capacity", between(maker, 3, 12));
    if (maker->shape.with_special_days && uses(maker, SPECIAL_DAYS, 2))
        g_string_append_printf(out,
                               ",'special_days':[{'from':'2027-01-04','to':'2027-01-05','travel_factor':1.5},{'from':'"
                               "2027-01-05','to':'2027-01-07','tour_limit_s':9000,'earliest_start_s':32400}]");
}

static void put_needs(Maker *maker) {
    if (maker->laboratories > 0 && uses(maker, HOLDING, 2))
        put_integer(maker->out, "holding_s", between(maker, 20, 100) * 100);
    if (uses(maker, SKILLS, 4))
        put_raw(maker->out, "skills", one_in(maker, 2) ? "['boat']" : "['rope']");

    if (uses(maker, CAPACITY, 1))
        put_integer(maker->out, "demand", between(maker, 0, 4));
}

static void put_site_rules(Maker *maker) {
    put_hours(maker);
    put_needs(maker);
    if (uses(maker, SAMPLERS, 4))
        g_string_append_printf(maker->out, ",'samplers':['s%d']", between(maker, 0, maker->samplers - 1));
}

static void put_revisit_rule(Maker *maker) {
    GString *out = maker->out;
    int gap = between(maker, 1, 7), kind = maker->shape.with_periods ? between(maker, 0, 3) : 0;
    put_integer(out, kind < 2 ? "max_gap_days" : "period_days", gap);
    if (kind >= 2 && one_in(maker, 2))
        put_string(out, "period_start", date_text(MONDAY + between(maker, -9, 9)).text);
    if (kind == 2) {
        put_integer(out, "visits_per_period", between(maker, 1, (gap + 1) / 2));
        put_integer(out, "visits_done", between(maker, 0, 1));
    } else if (kind == 3) {
        g_string_append_printf(out, ",'patterns':[[%d],[1,%d]]", between(maker, 1, gap), between(maker, 1, gap));
    } else if (uses(maker, CALENDAR, 2)) {
        put_string(out, "period", PERIOD_NAMES[between(maker, 0, 5) % 4]);
        put_integer(out, "visits_per_period", between(maker, 1, 5));
    }
    put_seasons(maker);
    if (one_in(maker, 2))
        put_string(out, "last_visit", date_text(MONDAY - between(maker, 1, gap + 1)).text);
    if (uses(maker, MIN_GAP, 2))
        put_integer(out, "min_gap_days", between(maker, 1, gap));
}

static void open_place(Maker *maker, char prefix, int index, const char *position_key) {
    put_open(maker->out, NULL, '{');
    g_string_append_printf(maker->out, "'id':'%c%d'", prefix, index);
    put_position(maker, position_key);
}

static void put_sampler(Maker *maker, int index) {
    open_place(maker, 's', index, "depot");
    if (!one_in(maker, 6))
        put_integer(maker->out, "tour_limit_s", between(maker, 70, 200) * 100);
    put_days_off(maker, "absences");
    put_sampler_rules(maker);
    put_close(maker->out, '}');
}

static void put_duties(Maker *maker, bool has_priorities) {
    put_seasons(maker);
    put_open(maker->out, "duties", '[');
    for (int left = between(maker, 1, 3); left > 0; left--) {
        put_open(maker->out, NULL, '{');
        g_string_append_printf(maker->out, "'id':'d%d','service_s':%d", left, between(maker, 0, 2) * 200);
        if (has_priorities && one_in(maker, 2))
            put_integer(maker->out, "priority", between(maker, 1, 3));
        put_revisit_rule(maker);
        put_needs(maker);
        put_close(maker->out, '}');
    }
    put_close(maker->out, ']');
}

static void put_location(Maker *maker, int index, bool has_priorities) {
    open_place(maker, 'l', index, "position");
    put_integer(maker->out, "service_s", between(maker, 0, 4) * 300);
    if (has_priorities)
        put_integer(maker->out, "priority", between(maker, 1, 3));
    if (uses(maker, DUTIES, 2))
        put_duties(maker, has_priorities);
    else
        put_revisit_rule(maker);
    put_site_rules(maker);
    put_days_off(maker, "closures");
    put_close(maker->out, '}');
}

static void put_request(Maker *maker, int index) {
    open_place(maker, 'r', index, "position");
    int earliest = MONDAY + between(maker, -3, maker->days);
    put_string(maker->out, "earliest", date_text(earliest).text);
    put_string(maker->out, "due", date_text(earliest + between(maker, 0, 3)).text);
    put_site_rules(maker);
    put_close(maker->out, '}');
}

static void put_pin(Maker *maker, int locations) {
    put_open(maker->out, NULL, '{');
    g_string_append_printf(maker->out, "'id':'l%d','date':'%s'", between(maker, 0, locations - 1),
                           date_text(MONDAY + between(maker, -1, maker->days)).text);
    if (one_in(maker, 2))
        g_string_append_printf(maker->out, ",'sampler':'s%d'", between(maker, 0, maker->samplers - 1));
    put_close(maker->out, '}');
}

char *random_problem_text(uint64_t seed, ProblemShape shape, const char *options) {
    GString *out = g_string_new("");
    Maker maker = {.random = {seed}, .out = out, .shape = shape};
    maker.rules = shape.with_tour_rules ? random_next(&maker.random) : 0;
    maker.model = (TravelModel)between(&maker, 0, 2);
    maker.days = between(&maker, 1, shape.most_days);
    int locations = between(&maker, 1, shape.most_locations);
    maker.side = locations + 3;
    g_string_printf(out, "{'start_date':'%s','days':%d,'options':%s", date_text(MONDAY).text, maker.days, options);
    if (maker.model == TRAVEL_MATRIX)
        put_matrix(&maker);
    if (one_in(&maker, 6))
        g_string_append_printf(out, ",'closed_dates':['%s']", date_text(MONDAY + between(&maker, 0, maker.days)).text);
    put_open(out, "laboratories", '[');
    maker.laboratories = between(&maker, -1, 2);
    for (int i = 0; i < maker.laboratories; i++) {
        open_place(&maker, 'b', i, "position");
        put_integer(out, "service_s", between(&maker, 0, 2) * 300);
        put_hours(&maker);
        put_close(out, '}');
    }
    g_string_append(out, "],'samplers':[");
    maker.samplers = between(&maker, 1, shape.most_samplers);
    for (int i = 0; i < maker.samplers; i++)
        put_sampler(&maker, i);
    g_string_append(out, "],'locations':[");
    bool has_priorities = one_in(&maker, 3);
    for (int i = 0; i < locations; i++)
        put_location(&maker, i, has_priorities);
    g_string_append(out, "],'requests':[");
    for (int i = 0; i < 2 && uses(&maker, REQUESTS, 1); i++)
        put_request(&maker, i);
    g_string_append(out, "],'pins':[");
    for (int i = 0; i < 6 && uses(&maker, PINS, 1); i++)
        put_pin(&maker, locations);
    return g_strdelimit(g_string_free(g_string_append(out, "]}"), false), "'", '"');
}

Input *random_input(uint64_t seed, ProblemShape shape, const char *options) {
    g_autofree char *text = random_problem_text(seed, shape, options);
    return input_from("%s", text);
}

Input *generated_input(int locations, int samplers, int days) {
    g_autoptr(GString) text = generate_area(&(GeneratorSettings){locations, samplers, 1, days, MONDAY, 1});
    return input_from("%s", text->str);
}
