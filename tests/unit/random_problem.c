#include "tests/unit/random_problem.h"

#include "api/dates.h"
#include "api/generator.h"
#include "tests/unit/support.h"

enum { MONDAY = 20822 }; /* 2027-01-04 */

typedef struct {
    Random random;
    GString *out;
    TravelModel model;
    int side, days;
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
    put_close(maker->out, '}');
}

static void put_location(Maker *maker, int index, bool has_priorities) {
    open_place(maker, 'l', index, "position");
    put_integer(maker->out, "service_s", between(maker, 0, 4) * 300);
    if (has_priorities)
        put_integer(maker->out, "priority", between(maker, 1, 3));
    int gap = between(maker, 1, 7);
    put_integer(maker->out, "max_gap_days", gap);
    if (one_in(maker, 2))
        put_string(maker->out, "last_visit", date_text(MONDAY - between(maker, 1, gap + 1)).text);
    put_days_off(maker, "closures");
    put_close(maker->out, '}');
}

Input *random_input(uint64_t seed, ProblemShape shape, const char *options) {
    g_autoptr(GString) out = g_string_new("");
    Maker maker = {.random = {seed}, .out = out};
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
    for (int i = 0, count = between(&maker, -1, 2); i < count; i++) {
        open_place(&maker, 'b', i, "position");
        put_integer(out, "service_s", between(&maker, 0, 2) * 300);
        put_close(out, '}');
    }
    g_string_append(out, "],'samplers':[");
    for (int i = 0, count = between(&maker, 1, shape.most_samplers); i < count; i++)
        put_sampler(&maker, i);
    g_string_append(out, "],'locations':[");
    bool has_priorities = one_in(&maker, 3);
    for (int i = 0; i < locations; i++)
        put_location(&maker, i, has_priorities);
    return input_from("%s]}", out->str);
}

Input *generated_input(int locations, int samplers, int days) {
    g_autoptr(GString) text = generate_area(&(GeneratorSettings){locations, samplers, 1, days, MONDAY, 1});
    return input_from("%s", text->str);
}
