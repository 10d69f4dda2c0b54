#include "api/lists/import/written_times.h"

#include <math.h>
#include <string.h>

#include "api/lists/import/phrases.h"
#include "api/text/dates.h"

static const char NOT_A_TIME[] = "is not a time. Write it as 09:52, or as 2027-01-31 09:52";

/* A spreadsheet puts a time that has no date on its own first day, in 1899, 1900 or 1904. */
static bool is_first_day(const char *date) {
    return g_regex_match_simple("\\b(1899|1900|1904)\\b", date, 0, 0);
}

static json_t *time_text(int date, Cost seconds) {
    seconds = MIN(seconds, SECONDS_PER_DAY - 1);
    return json_sprintf("%s%s%s:%02d", date == NO_DATE ? "" : date_text(date).text, date == NO_DATE ? "" : "T",
                        clock_text(seconds).text, (int)(seconds % MINUTE_S));
}

/* A spreadsheet's own number: days, of which the fraction is the time. */
static json_t *read_days(Cell cell, const Notation *notation, const char **why) {
    g_autofree char *plain = g_strdelimit(g_strdup(cell.text), ",", '.');
    double days = g_ascii_strtod(plain, NULL);
    int date = NO_DATE;
    *why = days >= 1 ? read_date(cell, notation, &date) : NULL;
    return *why ? NULL : time_text(date, llround(fmod(days, 1) * SECONDS_PER_DAY));
}

static bool read_clock(const char *clock, const char *second, const char *half, Seconds *seconds) {
    g_autofree char *text = g_strconcat(clock, half, NULL);
    g_autoptr(json_t) read = clock_phrase_read(text);
    if (!read || !clock_parse(json_string_value(read), seconds))
        return false;
    *seconds += (Seconds)lround(g_ascii_strtod(second, NULL));
    return true;
}

static json_t *read_with_colon(const GMatchInfo *match, const Notation *notation, const char **why) {
    g_auto(GStrv) parts = g_match_info_fetch_all(match);
    int date = NO_DATE;
    Seconds seconds;
    bool has_date = *parts[1] && !is_first_day(parts[1]);
    *why = has_date ? read_date((Cell){parts[1], false}, notation, &date) : NULL;
    if (!*why && !read_clock(parts[2], parts[3], parts[4], &seconds))
        *why = NOT_A_TIME;
    return *why ? NULL : time_text(date, seconds);
}

static void *compile_pattern(void *unused) {
    (void)unused;
    return g_regex_new("^(.*?)[T ]*(\\d\\d?:\\d\\d):?((?:[0-5]\\d(?:\\.\\d+)?)?)( ?[ap]m|)Z?$", G_REGEX_CASELESS, 0,
                       NULL);
}

json_t *written_time_read(Cell cell, const Notation *notation, const char **why) {
    static GOnce pattern = G_ONCE_INIT;
    g_autoptr(GDateTime) with_offset = g_date_time_new_from_iso8601(cell.text, NULL);
    if (with_offset && !is_first_day(cell.text))
        return json_string(cell.text);
    g_autoptr(GMatchInfo) match = NULL;
    if (g_regex_match(g_once(&pattern, compile_pattern, NULL), cell.text, 0, &match))
        return read_with_colon(match, notation, why);
    if (g_regex_match_simple("^(0|\\d{5})[.,]\\d{3,}$|^0[.,]\\d$", cell.text, 0, 0) ||
        (cell.is_number && g_str_has_prefix(cell.text, "0.")))
        return read_days(cell, notation, why);
    json_t *clock = clock_phrase_read(cell.text);
    *why = clock ? NULL : NOT_A_TIME;
    return clock;
}
