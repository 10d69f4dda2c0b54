#include "api/lists/import/frequency.h"

#include "api/items/rule_fields.h"
#include "api/json/tree.h"
#include "api/problem/rule_builder.h"
#include "api/text/words.h"

/* By PeriodKind. */
static const int PERIOD_DAYS[] = {7, 30, 91, 365, 365};
enum { WEEKEND_GAP_DAYS = 3 };

static int period_of(int days) {
    int period = 0;
    while (period < PERIOD_OF_DAYS && PERIOD_DAYS[period] != days)
        period++;
    return period;
}

/* A gap of 30 days alone would let a February pass with no visit. */
static json_t *every(int count, int unit_days) {
    int64_t days = (int64_t)count * unit_days;
    int period = period_of(count == 3 && unit_days == PERIOD_DAYS[PERIOD_MONTH] ? PERIOD_DAYS[PERIOD_QUARTER]
                           : count == 1                                         ? unit_days
                                                                                : 0);
    if (period == PERIOD_MONTH || period == PERIOD_QUARTER)
        return json_pack("{sIsiss}", "max_gap_days", (json_int_t)days, "visits_per_period", 1, "period",
                         PERIOD_NAMES[period]);
    return days >= 1 && days <= 100000 ? json_pack("{sI}", "max_gap_days", (json_int_t)days) : NULL;
}

static json_t *so_many_in(int count, int days) {
    if (count < 1 || count > days)
        return NULL;
    if (period_of(days) == PERIOD_OF_DAYS)
        return json_pack("{sisi}", "visits_per_period", count, "period_days", days);
    return json_pack("{siss}", "visits_per_period", count, "period", PERIOD_NAMES[period_of(days)]);
}

static DaySet *season_of(json_t *seasons) {
    g_autoptr(Arena) arena = arena_new();
    g_auto(Errors) ignored = {0};
    return season_build(seasons_read(arena, field_root(seasons, &ignored)));
}

static json_t *so_many_in_a_season(int count) {
    if (count > PERIOD_DAYS[PERIOD_SEASON])
        return NULL;
    return json_pack("{siss}", "visits_per_period", count, "period", PERIOD_NAMES[PERIOD_SEASON]);
}

/* One in each calendar year could skip a winter. */
static json_t *count_in_place_of_gap(int gap, const DaySet *season) {
    if (gap <= PERIOD_DAYS[PERIOD_YEAR] && seasons_pass_new_year(season) && seasons_in_a_year(season) == 1)
        return so_many_in_a_season(1);
    return so_many_in(1, MAX(gap, PERIOD_DAYS[PERIOD_YEAR]));
}

/* A season opens as if after a visit, so a gap that is longer than the season would never fall due. */
static void count_if_never_due(json_t *rule, json_t *seasons) {
    DaySet *season = season_of(seasons);
    int gap = tree_int(rule, "max_gap_days", 0);
    if (season && gap > seasons_longest(season) && !tree_get(rule, "visits_per_period"))
        json_object_update_new(rule, count_in_place_of_gap(gap, season));
    free(season);
}

/* Where there are no seasons, the season is the year. */
static void settle_season(json_t *rule, json_t *seasons) {
    if (!g_str_equal(tree_id(rule, "period").text, PERIOD_NAMES[PERIOD_SEASON]))
        return;
    DaySet *season = season_of(seasons);
    bool has_seasons = seasons_in_a_year(season) > 0;
    free(season);
    if (has_seasons)
        return;
    int count = tree_int(rule, "visits_per_period", 1), year = PERIOD_DAYS[PERIOD_YEAR];
    json_object_clear(rule);
    json_object_update_new(rule, count > 1 ? so_many_in(count, year) : every(1, year));
}

void frequency_spread(json_t *rule, json_t *seasons) {
    settle_season(rule, seasons);
    if (tree_get(rule, "max_gap_days")) {
        count_if_never_due(rule, seasons);
        return;
    }
    g_auto(Errors) ignored = {0};
    int period = field_choice(field_root(tree_get(rule, "period"), &ignored), PERIOD_NAMES, PERIOD_OF_DAYS);
    int days = period != PERIOD_OF_DAYS ? PERIOD_DAYS[period] : tree_int(rule, "period_days", 1),
        count = tree_int(rule, "visits_per_period", 1);
    DaySet *season = period == PERIOD_YEAR || period == PERIOD_SEASON ? season_of(seasons) : NULL;
    for (int date = 0; season && date < PERIOD_DAYS[PERIOD_YEAR]; date++)
        days -= !day_set_has(season, calendar_place(date));
    if (period == PERIOD_SEASON)
        days /= seasons_in_a_year(season);
    free(season);
    json_object_set_new(rule, "min_gap_days", json_integer(MAX(days / count / 2, 1)));
    /* "Five a week" does not ask for work at weekends. */
    if (3 * days / (2 * count) >= WEEKEND_GAP_DAYS)
        json_object_set_new(rule, "max_gap_days", json_integer(3 * days / (2 * count)));
}

/* "Biweekly" and "bimonthly" are left out, as people mean two things by each. */
static int adverb_seconds(const char *word) {
    static const struct {
        const char *words;
        int seconds;
    } adverbs[] = {{"daily", DAY_S},     {"weekly", WEEK_S},        {"fortnightly", 2 * WEEK_S},
                   {"monthly", MONTH_S}, {"quarterly", 91 * DAY_S}, {"yearly annual annually season", YEAR_S}};
    for (int i = 0; i < COUNT_OF(adverbs); i++)
        if (word_position(adverbs[i].words, word) >= 0)
            return adverbs[i].seconds;
    return 0;
}

static int count_of(const char *word, const char **rest) {
    static const char *const numbers[] = {"once one", "twice two other", "three", "four", "five", "six"};
    size_t digits = strspn(word, "0123456789");
    *rest = word + digits;
    for (int i = 0; i < COUNT_OF(numbers); i++)
        if (word_position(numbers[i], word) >= 0) {
            *rest = "";
            return i + 1;
        }
    return digits > 0 && digits < 7 ? (int)g_ascii_strtoll(word, NULL, 10) : digits > 0 ? -1 : 0;
}

static bool has_fraction(const char *text) {
    for (const char *mark = strpbrk(text, ".,"); mark; mark = strpbrk(mark + 1, ".,"))
        if (g_ascii_isdigit(mark[1 + strspn(mark + 1, "0")]))
            return true;
    return false;
}

json_t *frequency_read(const char *text, Unit unit) {
    g_auto(GStrv) words = split_words(text);
    int count = 0, seconds = 0;
    bool is_rate = strchr(text, '/') != NULL;
    for (char **each = words; *each; each++) {
        const char *word;
        int number = count_of(*each, &word);
        /* A second number is not understood, unless it is the zeros of "12.0". */
        if (number < 0 || (number > 0 && count > 0))
            return NULL;
        count += number;
        is_rate |= word_position("per a times x pa twice once", *word ? word : *each) >= 0;
        int length = MAX(unit_seconds(word), adverb_seconds(word));
        if (length > 0 && seconds == 0)
            seconds = length;
        else if (*word && word_position("per a times x every each calendar visit visits sample samples", word) < 0)
            return NULL;
    }
    if (seconds == 0 && count > 0) {
        seconds = unit.seconds;
        is_rate = unit.is_rate;
    }
    if (seconds < DAY_S || text[0] == '-' || has_fraction(text) || (count == 0 && strpbrk(text, "0")))
        return NULL;
    if (g_strv_contains((const char *const *)words, "season") && seconds == YEAR_S && (is_rate || count <= 1))
        return so_many_in_a_season(MAX(count, 1));
    return is_rate && count > 1 ? so_many_in(count, seconds / DAY_S) : every(MAX(count, 1), seconds / DAY_S);
}
