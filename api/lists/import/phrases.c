#include "api/lists/import/phrases.h"

#include <string.h>

#include "api/json/tree.h"
#include "api/lists/import/notation.h"
#include "api/text/dates.h"
#include "api/text/words.h"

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
    /* Workbooks keep times as fractions of a day, which may fall a hair short of the minute. */
    double seconds = rest[0] == ':' && g_ascii_isdigit(rest[1]) ? g_ascii_strtod(rest + 1, &rest) : 0;
    if (minute >= 60 || !(seconds < 0.5 || (seconds > 59.5 && seconds <= 60)))
        return NULL;
    minute += seconds > 0.5;
    g_autofree char *half = g_strstrip(g_ascii_strdown(rest, -1));
    if (word_position("am pm", half) >= 0 && hour <= 12)
        hour = hour % 12 + (half[0] == 'p' ? 12 : 0);
    else if (*half)
        return NULL;
    return hour * 60 + minute <= 1440 ? json_string(clock_text(hour * HOUR_S + minute * MINUTE_S).text) : NULL;
}

static int minutes_of(const json_t *clock) {
    Seconds seconds = 0;
    clock_parse(json_string_value(clock), &seconds);
    return seconds / MINUTE_S;
}

/* In minutes. */
enum { EARLIEST_BARE_OPENING = 240, NOON = 720 };

/* A time with no am or pm is the afternoon's if it would otherwise come before `earlier`, and then does not. */
static int in_order(const char *text, int minutes, int earlier) {
    bool is_bare = !strpbrk(text, "mM") && minutes >= 60 && minutes < NOON;
    return is_bare && minutes < earlier && minutes + NOON >= earlier && earlier <= NOON + 5 * 60 ? minutes + NOON
                                                                                                 : minutes;
}

/* `ended` is where the same days' last window closed, and becomes this one's end. */
static json_t *read_window(const GMatchInfo *match, int *ended) {
    g_autofree char *first = g_match_info_fetch(match, 2), *second = g_match_info_fetch(match, 3);
    g_autoptr(json_t) from = clock_phrase_read(first), to = clock_phrase_read(second);
    if (!from || !to)
        return NULL;
    int opens = first[0] == '0' ? minutes_of(from) : in_order(first, minutes_of(from), *ended);
    /* Nobody opens from one to four in the night without saying so. */
    if (first[0] != '0' && second[0] != '0' && opens < EARLIEST_BARE_OPENING &&
        in_order(second, minutes_of(to), NOON + opens + 1) > NOON + opens)
        opens = in_order(first, opens, NOON);
    *ended = in_order(second, minutes_of(to), opens + (second[0] != '0' && !strchr(second, ':')));
    return json_pack("[ss]", clock_text((Cost)opens * MINUTE_S).text, clock_text((Cost)*ended * MINUTE_S).text);
}

#define CLOCK "(\\d[\\d:.h]*(?:\\s*[ap]m)?)"

static bool overlaps(const json_t *windows, const json_t *window) {
    for (size_t i = 0; i < json_array_size(windows); i++) {
        const json_t *other = json_array_get(windows, i);
        if (minutes_of(json_array_get(other, 0)) < minutes_of(json_array_get(window, 1)) &&
            minutes_of(json_array_get(window, 0)) < minutes_of(json_array_get(other, 1)))
            return true;
    }
    return false;
}

/* A clause that closes a day, or whose first window overlaps the day's earlier ones, is an exception to those. `window`
 * is NULL for closed. */
static void make_exception(json_t *by_day, const json_t *days, const json_t *window) {
    for (size_t i = 0; i < json_array_size(days); i++) {
        const char *day = json_string_value(json_array_get(days, i));
        if (!window || overlaps(json_object_get(by_day, day), window))
            json_object_del(by_day, day);
    }
}

/* Each window belongs to the weekdays last named before it. */
json_t *hours_phrase_read(const char *text) {
    if (strlen(text) > 1000)
        return NULL;
    g_autoptr(GRegex) piece = g_regex_new("(\\D*?)(?:" CLOCK "\\s*(?:-|–|to)\\s*" CLOCK "|closed)[\\s,;&]*",
                                          G_REGEX_CASELESS | G_REGEX_ANCHORED, 0, NULL);
    g_autoptr(json_t) any_day = json_array(), by_day = json_object(), days = NULL;
    for (int ended = 0, length; *text; text += length) {
        g_autoptr(GMatchInfo) match = NULL;
        if (!g_regex_match(piece, text, 0, &match))
            return NULL;
        g_match_info_fetch_pos(match, 0, NULL, &length);
        g_autofree char *named = g_match_info_fetch(match, 1);
        bool starts_clause = *g_strstrip(named) && g_ascii_strcasecmp(named, "and") != 0;
        if (starts_clause) {
            json_decref(days);
            ended = 0;
            if (!(days = weekdays_phrase_read(named)))
                return NULL;
        }
        bool is_closed = g_match_info_get_match_count(match) < 4;
        g_autoptr(json_t) window = is_closed ? NULL : read_window(match, &ended);
        if (!window && !is_closed)
            return NULL;
        make_exception(by_day, starts_clause ? days : NULL, window);
        for (size_t i = 0; window && i < MAX(json_array_size(days), 1); i++)
            json_array_append(days ? tree_list(by_day, json_string_value(json_array_get(days, i))) : any_day, window);
    }
    bool has_any_day = json_array_size(any_day) > 0, has_named = json_object_size(by_day) > 0;
    return has_any_day && !days        ? g_steal_pointer(&any_day)
           : has_named && !has_any_day ? g_steal_pointer(&by_day)
                                       : NULL;
}

/* "May", "15 May", "May 15th" or "05-15". */
static json_t *read_season_end(const char *text, bool is_last) {
    g_auto(GStrv) words = split_words(text);
    int month = 0, day = 0;
    for (char **word = words; *word; word++) {
        int named = month_named(*word), number = (int)CLAMP(g_ascii_strtoll(*word, NULL, 10), 0, 99);
        if (g_regex_match_simple("^\\s*\\d\\d-\\d\\d\\s*$", text, 0, 0))
            *(word == words ? &month : &day) = number;
        else if (named > 0 ? month > 0 : number == 0 ? !g_str_equal(*word, "from") : day > 0)
            return NULL;
        else
            *(named > 0 ? &month : &day) = MAX(named, number);
    }
    if (month < 1 || month > 12)
        return NULL;
    int last = g_date_get_days_in_month((GDateMonth)month, 2000);
    return day <= last ? json_sprintf("%02d-%02d", month, day > 0 ? day : is_last ? last : 1) : NULL;
}

json_t *seasons_phrase_read(const char *text) {
    if (g_regex_match_simple("^(all|whole|year)[ -]?(the )?(year)?[ -]?(round)?$", text, G_REGEX_CASELESS, 0))
        return json_null();
    g_auto(GStrv) spans = strlen(text) <= 1000 ? g_regex_split_simple("[;,&\\n]| and ", text, 0, 0) : NULL;
    g_autoptr(json_t) seasons = json_array();
    for (char **span = spans; span && *span; span++) {
        g_auto(GStrv) ends = g_regex_split_simple(
            strpbrk(*span, "aeiouAEIOU") && !strstr(*span, " to ") ? "-|–" : " to | - |–", *span, 0, 0);
        guint count = g_strv_length(ends);
        json_t *season = count < 1 || count > 2 ? NULL
                                                : json_pack("{soso}", "from", read_season_end(ends[0], false), "to",
                                                            read_season_end(ends[count - 1], true));
        if (json_array_append_new(seasons, season) != 0)
            return NULL;
    }
    return json_array_size(seasons) > 0 ? g_steal_pointer(&seasons) : NULL;
}
