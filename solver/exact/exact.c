/* A shortest path through the days. A state gives each site's age: the days since its last visit, as far as that
 * matters. Age 0 is a visit on that day, so a state also says which set the day's tours must cover. */
#include "solver/exact/exact.h"

#include <math.h>
#include <stdlib.h>

#include "solver/exact/subsets.h"

/* Above any total of so many days, so that one number orders by shortfall and then by time. */
#define SHORTFALL_UNIT ((Cost)1 << 40)
#define UNREACHED (COST_NEVER * 2)
enum { MOST_EXACT_DAYS = 100, STEPS_OF_BISECTION = 18 };
#define MOST_STORED_STATES 4e7
#define MOST_WORK 1e10

/* A site that needs at most one visit has an extra age, the last, for "not yet visited". */
typedef struct {
    const Site *site;
    bool is_once;
    int ages;
    int64_t stride;
} Axis;

static Axis axis_of(const Problem *problem, Node site) {
    const RevisitRule *rule = &problem->sites[site].rule;
    bool is_once = rule->kind == REVISIT_ONCE || rule->max_gap_days > problem->days;
    return (Axis){&problem->sites[site], is_once,
                  is_once ? LESSER(rule->min_gap_days, problem->days) + 2 : rule->max_gap_days + 1, 0};
}

static int first_age(const Axis *axis) {
    return axis->is_once ? axis->ages - 1 : LESSER(-1 - axis->site->rule.last_visit, axis->ages - 1);
}

static int older(const Axis *axis, int age) {
    return age == axis->ages - 1 || (axis->is_once && age == axis->ages - 2) ? age : age + 1;
}

static bool may_visit(const Axis *axis, int age, Day day) {
    const RevisitRule *rule = &axis->site->rule;
    bool is_first = age >= day || (axis->is_once && age == axis->ages - 1);
    return day >= rule->first_allowed && !(axis->site->closed && axis->site->closed[day]) &&
           (is_first || (rule->kind != REVISIT_ONCE && age + 1 >= rule->min_gap_days));
}

/* Of ending the day at that age. */
static Cost lateness(const Axis *axis, int age, Day day) {
    const RevisitRule *rule = &axis->site->rule;
    bool is_late = age == axis->ages - 1 && (!axis->is_once || day >= revisit_next_due(rule, rule->last_visit));
    return is_late ? axis->site->priority * SHORTFALL_UNIT : 0;
}

bool exact_is_within_reach(const Problem *problem, Objective objective) {
    if (problem->site_count > MOST_EXACT_SITES || problem->days > MOST_EXACT_DAYS)
        return false;
    double states = 1, sites = problem->site_count, samplers = problem->sampler_count;
    for (Node site = 0; site < problem->site_count; site++)
        states *= axis_of(problem, site).ages;
    double pass = problem->days * (states * sites * 2 + (samplers - 1) * pow(3, sites));
    double tours = samplers * (problem->days + 3) * pow(2, sites) * sites * sites;
    return states * (problem->days + 1) <= MOST_STORED_STATES &&
           tours + pass * (objective == OBJECTIVE_LONGEST_TOUR ? STEPS_OF_BISECTION : 1) <= MOST_WORK;
}

typedef struct {
    const Problem *problem;
    const Control *control;
    Axis axes[MOST_EXACT_SITES];
    int64_t states;
    uint16_t *visited; /* by state: the set of sites at age 0 */
    Cost *tours, *rows;
    Cost *costs; /* by day from -1, and then by state: the least to end that day so */
} Table;

static int age_in(const Axis *axis, int64_t state) {
    return (int)(state / axis->stride % axis->ages);
}

/* Takes one site through a day. Doing the sites in turn spares trying each set from each state. */
static void pass_day(const Table *table, const Axis *axis, Day day, Cost *costs) {
    bool allowed[MOST_EXACT_DAYS + 2];
    for (int age = 0; age < axis->ages; age++)
        allowed[age] = may_visit(axis, age, day);
    Cost late = lateness(axis, axis->ages - 1, day);
    int oldest = axis->ages - 1 - axis->is_once;
    for (int64_t block = 0; block < table->states; block += axis->stride * axis->ages)
        for (Cost *line = costs + block; line < costs + block + axis->stride; line++) {
            Cost visit = UNREACHED;
            for (int age = 0; age < axis->ages; age++)
                visit = allowed[age] ? LESSER(visit, line[age * axis->stride]) : visit;
            line[oldest * axis->stride] = LESSER(line[oldest * axis->stride], line[(oldest - 1) * axis->stride]);
            for (int age = oldest - 1; age > 0; age--)
                line[age * axis->stride] = line[(age - 1) * axis->stride];
            line[0] = visit;
            line[(axis->ages - 1) * axis->stride] += late;
        }
}

static const Cost *price_day(const Table *table, Day day, Cost longest_s) {
    subsets_price_day(table->problem, table->tours, day, longest_s, table->rows);
    return table->rows + ((int64_t)table->problem->sampler_count << table->problem->site_count);
}

/* Returns the best final state, or -1 if interrupted. */
static int64_t fill(Table *table, Cost longest_s) {
    const Problem *problem = table->problem;
    int64_t first = 0, best = 0;
    for (Node site = 0; site < problem->site_count; site++)
        first += first_age(&table->axes[site]) * table->axes[site].stride;
    Cost *costs = table->costs;
    for (int64_t state = 0; state < table->states; state++)
        costs[state] = state == first ? 0 : UNREACHED;
    for (Day day = 0; day < problem->days; day++) {
        if (control_must_end(table->control, NULL))
            return -1;
        COPY_ARRAY(costs + table->states, costs, table->states);
        costs += table->states;
        for (Node site = 0; site < problem->site_count; site++)
            pass_day(table, &table->axes[site], day, costs);
        const Cost *prices = price_day(table, day, longest_s);
        for (int64_t state = 0; state < table->states; state++) {
            Cost price = prices[table->visited[state]];
            costs[state] = price >= COST_NEVER || costs[state] >= UNREACHED ? UNREACHED : costs[state] + price;
        }
    }
    for (int64_t state = 1; state < table->states; state++)
        best = costs[state] < costs[best] ? state : best;
    return best;
}

static Cost shortfall_at(const Table *table, int64_t last_state) {
    return table->costs[table->problem->days * table->states + last_state] / SHORTFALL_UNIT;
}

static bool leads_to(const Table *table, int64_t before, int64_t after, Day day) {
    for (const Axis *axis = table->axes; axis < table->axes + table->problem->site_count; axis++) {
        int age = age_in(axis, before), next = age_in(axis, after);
        if (next == 0 ? !may_visit(axis, age, day) : older(axis, age) != next)
            return false;
    }
    return true;
}

static Plan *trace_back(const Table *table, int64_t state, Cost longest_s) {
    Plan *plan = plan_new(table->problem);
    for (Day day = table->problem->days - 1; day >= 0; day--) {
        const Cost *before = table->costs + day * table->states;
        Cost wanted = before[table->states + state] - price_day(table, day, longest_s)[table->visited[state]];
        subsets_write_day(table->problem, table->tours, table->rows, day, longest_s, table->visited[state], plan);
        for (Node site = 0; site < table->problem->site_count; site++)
            wanted -= lateness(&table->axes[site], age_in(&table->axes[site], state), day);
        int64_t earlier = 0;
        while (before[earlier] != wanted || !leads_to(table, earlier, state, day))
            earlier++;
        state = earlier;
    }
    return plan;
}

static int compare_costs(const void *left, const void *right) {
    return (*(const Cost *)left > *(const Cost *)right) - (*(const Cost *)left < *(const Cost *)right);
}

/* The least limit on a tour that adds no shortfall. It is the duration of some tour. */
static Cost least_longest(Table *table, Cost shortfall) {
    int64_t low = 0, high = (int64_t)table->problem->sampler_count << table->problem->site_count;
    Cost *durations = RAW_ARRAY(Cost, high);
    COPY_ARRAY(durations, table->tours, high);
    qsort(durations, (size_t)high--, sizeof *durations, compare_costs);
    while (durations[high] == COST_NEVER)
        high--;
    while (low < high) {
        int64_t middle = (low + high) / 2, last = fill(table, durations[middle]);
        if (last < 0 || shortfall_at(table, last) == shortfall)
            high = middle;
        else
            low = middle + 1;
    }
    Cost longest = durations[low];
    free(durations);
    return longest;
}

Plan *plan_exactly(const Problem *problem, const Options *options, const Control *control) {
    Table table = {.problem = problem, .control = control, .states = 1, .tours = subsets_time_tours(problem)};
    for (Node site = 0; site < problem->site_count; site++) {
        table.axes[site] = axis_of(problem, site);
        table.axes[site].stride = table.states;
        table.states *= table.axes[site].ages;
    }
    table.visited = NEW_ARRAY(uint16_t, table.states);
    for (Node site = 0; site < problem->site_count; site++)
        for (int64_t block = 0, stride = table.axes[site].stride; block < table.states;
             block += stride * table.axes[site].ages)
            for (int64_t state = block; state < block + stride; state++)
                table.visited[state] |= (uint16_t)(1 << site);
    table.rows = RAW_ARRAY(Cost, (int64_t)(problem->sampler_count + 1) << problem->site_count);
    table.costs = RAW_ARRAY(Cost, (problem->days + 1) * table.states);
    Cost longest = NO_TOUR_LIMIT;
    int64_t last = fill(&table, longest);
    if (last >= 0 && options->objective == OBJECTIVE_LONGEST_TOUR) {
        longest = least_longest(&table, shortfall_at(&table, last));
        last = fill(&table, longest);
    }
    Plan *plan = last >= 0 ? trace_back(&table, last, longest) : NULL;
    free(table.visited);
    free(table.tours);
    free(table.rows);
    free(table.costs);
    return plan;
}
