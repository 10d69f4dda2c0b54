#include "solver/rules/revisit.h"
#include "tests/unit/support.h"

enum { LATE_PRICE = 1000 };

static void copy_prices(void *context, Day first, Day last, Price *by_day) {
    COPY_ARRAY(by_day + first, (const Price *)context + first, last - first + 1);
}

/* Of the visits in `added` beside those kept; COST_NEVER if they are not allowed. */
static Cost cost_of(const CalendarQuery *query, uint64_t added) {
    const Price *prices = query->context;
    DaySet all = {{added | query->kept->words[0]}};
    Cost cost = (Cost)LATE_PRICE * revisit_shortfall(query->rule, &all, query->days);
    for (Day day = 0; day < query->days; day++) {
        if (!(added >> day & 1))
            continue;
        DaySet others = all;
        day_set_remove(&others, day);
        if (prices[day] == PRICE_NEVER || day_set_has(query->kept, day) || !revisit_allows(query->rule, &others, day))
            return COST_NEVER;
        cost += prices[day];
    }
    return cost;
}

static RevisitRule random_rule(Random *random, Pattern *patterns, int days) {
    int span = random_between(random, 1, 6);
    RevisitRule rule = {.kind = (RevisitKind)random_below(random, 5),
                        .min_gap_days = 1,
                        .last_visit = -1,
                        .max_gap_days = span,
                        .period = PERIOD_OF_DAYS,
                        .has_period_start = true,
                        .period_days = random_between(random, 1, 6)};
    rule.wraps = rule.kind == REVISIT_GAP && random_below(random, 3) == 0;
    if (rule.wraps)
        return rule;
    /* A pattern that breaks its own least gap is followed greedily, and not at the least cost. */
    rule.min_gap_days = rule.kind == REVISIT_PATTERN ? 1 : random_between(random, 1, span);
    rule.last_visit = -random_between(random, 1, 8);
    rule.first_allowed = rule.last_visit + rule.min_gap_days;
    rule.period_first = -random_below(random, rule.period_days);
    rule.visits_per_period = random_between(random, rule.kind != REVISIT_MIXED, rule.period_days);
    rule.visits_done = random_below(random, 2);
    rule.due = rule.first_allowed + random_below(random, 9);
    rule.patterns = patterns;
    for (; rule.pattern_count < 3; rule.pattern_count++)
        patterns[rule.pattern_count].days = (DaySet){{random_next(random) & ((1U << days) - 1)}};
    /* The path forgets the least gap over an off-season. */
    if (rule.min_gap_days == 1 && (rule.kind == REVISIT_MIXED || rule.kind == REVISIT_COUNT) && random_below(random, 2))
        rule.season =
            g_memdup2(&(DaySet){{random_next(random) | random_next(&(Random){random->state + 1})}}, sizeof(DaySet));
    int lookahead = random_below(random, 2) * random_below(random, days);
    revisit_prepare(&rule, days - lookahead, lookahead);
    return rule;
}

TEST(the_chosen_days_cost_the_least_of_all_sets_of_days) {
    for (uint64_t seed = 0; seed < 20000; seed++) {
        Random random = {seed};
        int days = random_between(&random, 1, 9);
        RevisitRule rule = random_rule(&random, (Pattern[3]){0}, days);
        Price prices[9], least = rule.wraps || rule.kind == REVISIT_PATTERN ? 5 : random_between(&random, -1, 2) * 5;
        DaySet kept = {{0}};
        for (Day day = 0; day < days; day++) {
            /* The first visit of a cycle is sought only among the first days, so those must be possible. */
            bool is_closed = (!rule.wraps && random_below(&random, 4) == 0) || !revisit_in_season(&rule, day);
            prices[day] = is_closed ? PRICE_NEVER : least + random_below(&random, 30);
            if (random_below(&random, 6) == 0 && revisit_allows(&rule, &kept, day))
                day_set_add(&kept, day);
        }
        CalendarQuery query = {&rule, &kept, days, LATE_PRICE, least, copy_prices, prices};
        CalendarChoice choice;
        revisit_choose(&query, &choice);
        uint64_t chosen = 0;
        for (int i = 0; i < choice.count; i++)
            chosen |= (uint64_t)1 << choice.days[i];
        Cost best = COST_NEVER;
        for (uint64_t added = 0; added < (uint64_t)1 << days; added++)
            best = LESSER(best, cost_of(&query, added));
        assert_int_equal(cost_of(&query, chosen), best);
        assert_int_equal(choice.shortfall, revisit_shortfall(&rule, &(DaySet){{chosen | kept.words[0]}}, days));
        assert_true(choice.shortfall > 0 || revisit_visits_lacking(&rule, &kept, days) <= choice.count);
        rule.pattern_count = 0;
        rule.patterns = NULL;
        revisit_rule_release(&rule);
    }
}

/* A visit that mends a missing road gains nearly as much as a price can hold. */
TEST(no_gain_on_other_days_pays_for_an_impossible_one) {
    RevisitRule rule = {.min_gap_days = 2, .max_gap_days = 2, .last_visit = -2, .period = PERIOD_OF_DAYS};
    Price prices[] = {-PRICE_NEVER, 5, -PRICE_NEVER, 5, PRICE_NEVER};
    CalendarQuery query = {&rule, &(DaySet){{0}}, COUNT_OF(prices), LATE_PRICE, 0, copy_prices, prices};
    CalendarChoice choice;
    revisit_choose(&query, &choice);
    assert_true(choice.count > 0);
    for (int i = 0; i < choice.count; i++)
        assert_int_not_equal(prices[choice.days[i]], PRICE_NEVER);
}

TEST(the_first_uncovered_day_is_found_across_words) {
    for (uint64_t seed = 0; seed < 20000; seed++) {
        Random random = {seed};
        int days = random_between(&random, 1, MAX_DAYS), span = random_between(&random, 1, seed % 2 ? 10 : 150);
        DaySet set = {{0}};
        for (Day day = 0; day < days; day += random_between(&random, 1, span) + (random_below(&random, 9) == 0) * span)
            day_set_add(&set, day);
        Day from = random_between(&random, -2 * span, days - 1), day = GREATER(from + 1, 0);
        for (Day latest = from; day < days && (day_set_has(&set, day) || day - latest < span); day++)
            latest = day_set_has(&set, day) ? day : latest;
        assert_int_equal(day_set_next_uncovered(&set, from, span, days), day);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_chosen_days_cost_the_least_of_all_sets_of_days),
                                       cmocka_unit_test(no_gain_on_other_days_pays_for_an_impossible_one),
                                       cmocka_unit_test(the_first_uncovered_day_is_found_across_words)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
