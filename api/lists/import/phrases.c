#include "api/lists/import/phrases.h"

#include <string.h>

#include "api/text/dates.h"
#include "api/text/words.h"

static json_t *every(double days) {
    return days >= 1 && days <= 100000 ? json_pack("{si}", "max_gap_days", (int)days) : NULL;
}

/* The least gap keeps the visits spread over the period. */
static json_t *so_many_in(int count, int days) {
    if (count < 1 || count > days)
        return NULL;
    return json_pack("{sisisi}", "visits_per_period", count, "period_days", days, "min_gap_days",
                     MAX(days / count / 2, 1));
}

/* "Biweekly" and "bimonthly" are left out, as people mean two things by each. */
static int adverb_seconds(const char *word) {
    static const struct {
        const char *words;
        int seconds;
    } adverbs[] = {{"daily", DAY_S},     {"weekly", WEEK_S},        {"fortnightly", 2 * WEEK_S},
                   {"monthly", MONTH_S}, {"quarterly", 91 * DAY_S}, {"yearly annual annually", YEAR_S}};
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
        else if (*word && word_position("per a times x every each visit visits sample samples", word) < 0)
            return NULL;
    }
    if (seconds == 0 && count > 0) {
        seconds = unit.seconds;
        is_rate = unit.is_rate;
    }
    if (seconds < DAY_S || text[0] == '-' || (count == 0 && strpbrk(text, "0")))
        return NULL;
    return is_rate && count > 1 ? so_many_in(count, seconds / DAY_S) : every((double)MAX(count, 1) * seconds / DAY_S);
}

static int weekday_named(const char *word) {
    static const char *const days[] = {"mondays", "tuesdays",  "wednesdays", "thursdays",
                                       "fridays", "saturdays", "sundays"};
    for (int i = 0; i < COUNT_OF(days) && strlen(word) >= 2; i++)
        if (g_str_has_prefix(days[i], word))
            return i;
    return -1;
}

json_t *weekdays_phrase_read(const char *text) {
    g_autoptr(GString) spaced = g_string_new_len(text, (gssize)strnlen(text, 200));
    g_string_replace(spaced, "-", " to ", 0);
    g_string_replace(spaced, "–", " to ", 0);
    g_auto(GStrv) words = split_words(spaced->str);
    unsigned days = 0;
    int last = -1;
    for (char **word = words; *word; word++) {
        int day = weekday_named(*word);
        bool is_range = last >= 0 && strcmp(word[-1], "to") == 0;
        for (int between = last; day >= 0 && is_range && between != day; between = (between + 1) % 7)
            days |= 1U << between;
        if (day >= 0)
            days |= 1U << (last = day);
        else if (word_position("all any every daily", *word) >= 0)
            days |= 0x7f;
        else if (word_position("weekdays weekends", *word) >= 0)
            days |= strcmp(*word, "weekdays") == 0 ? 0x1f : 0x60;
        else if (word_position("to and day", *word) < 0)
            return NULL;
    }
    json_t *list = days ? json_array() : NULL;
    for (int day = 0; day < 7; day++)
        if (days & 1U << day)
            json_array_append_new(list, json_string(WEEKDAY_NAMES[day]));
    return list;
}

json_t *clock_phrase_read(const char *text) {
    char *rest;
    text += strspn(text, " ");
    gint64 hour = g_ascii_strtoll(text, &rest, 10), minute = 0;
    if (!g_ascii_isdigit(*text) || rest - text > 4)
        return NULL;
    if (rest - text > 2) {
        minute = hour % 100;
        hour /= 100;
    } else if (*rest && strchr(":.h", *rest) && strspn(rest + 1, "0123456789") == 2) {
        minute = g_ascii_strtoll(rest + 1, &rest, 10);
    }
    g_autofree char *half = g_strstrip(g_ascii_strdown(rest + (g_str_has_prefix(rest, ":00") ? 3 : 0), -1));
    if (word_position("am pm", half) >= 0 && hour <= 12)
        hour = hour % 12 + (half[0] == 'p' ? 12 : 0);
    else if (*half)
        return NULL;
    return minute < 60 && hour * 60 + minute <= 1440 ? json_string(clock_text(hour * HOUR_S + minute * MINUTE_S).text)
                                                     : NULL;
}

json_t *hours_phrase_read(const char *text) {
    if (strlen(text) > 1000)
        return NULL;
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "–", "-", 0);
    g_string_replace(plain, " to ", "-", 0);
    g_auto(GStrv) spans = g_strsplit_set(plain->str, ",;&\n", -1);
    g_autoptr(json_t) hours = json_array();
    for (char **span = spans; *span; span++) {
        g_auto(GStrv) ends = g_strsplit(g_strstrip(*span), "-", 2);
        if (!ends[0])
            continue;
        g_autoptr(json_t) from = clock_phrase_read(ends[0]), to = ends[1] ? clock_phrase_read(ends[1]) : NULL;
        if (!from || !to || strcmp(json_string_value(from), json_string_value(to)) > 0)
            return NULL;
        json_array_append_new(hours, json_pack("[OO]", from, to));
    }
    return json_array_size(hours) > 0 ? g_steal_pointer(&hours) : NULL;
}
