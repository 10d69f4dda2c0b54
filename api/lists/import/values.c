#include "api/lists/import/values.h"

#include <math.h>
#include <string.h>

#include "api/lists/import/frequency.h"
#include "api/lists/import/phrases.h"
#include "api/lists/import/written_times.h"
#include "api/text/dates.h"
#include "api/text/words.h"

enum { LONGEST_ID = 256 };

bool value_is_blank(Cell cell, ValueKind kind) {
    if (kind == VALUE_ID || kind == VALUE_TEXT || strlen(cell.text) > 8)
        return cell.text[0] == '\0';
    g_autofree char *lower = g_ascii_strdown(cell.text, -1);
    return lower[0] == '\0' || word_position("- – n/a na #n/a null none nan \\n", lower) >= 0 ||
           (kind == VALUE_DATE && strcmp(lower, "never") == 0);
}

/* A line break in a cell is only layout. */
static json_t *one_line(const char *text) {
    g_auto(GStrv) lines = g_strsplit_set(text, "\r\n", -1);
    g_autoptr(GString) out = g_string_new("");
    for (char **line = lines; *line; line++)
        if (*g_strstrip(*line))
            g_string_append(out->len > 0 ? g_string_append_c(out, ' ') : out, *line);
    return json_string(out->str);
}

static json_t *read_id(const char *text, const char **why) {
    if (strlen(text) > LONGEST_ID)
        *why = "is longer than the 256 bytes that an id may have. Shorten it";
    else if (strstr(text, "E+") && g_regex_match_simple("^\\d[.,]\\d+E\\+\\d+$", text, 0, 0))
        *why = "is an id that a spreadsheet has rounded. Format the column as text, and enter it again";
    return *why ? NULL : one_line(text);
}

static json_t *read_names(const char *text) {
    g_auto(GStrv) names = g_strsplit_set(text, ",;|\r\n", 2000);
    json_t *list = json_array();
    for (char **name = names; *name; name++)
        if (*g_strstrip(*name))
            json_array_append_new(list, json_string(*name));
    return list;
}

/* 15, 1.5 h, 1 h 30 min, 0:15 or 00:15:00. */
static const char *read_seconds(Cell cell, const Notation *notation, int unit_s, double *seconds) {
    static const char wrong[] = "is not a length of time. Write a number and a unit, such as 15 min, 8 h or 7 days";
    int clock_unit_s = strchr(cell.text, ':') ? HOUR_S : 0;
    *seconds = 0;
    for (bool is_first = true; *cell.text; is_first = false) {
        double number;
        const char *why = read_number(cell, notation, &number, &cell.text);
        if (why)
            return why == AMBIGUOUS_NUMBER ? why : wrong;
        cell.text += strspn(cell.text, " ");
        size_t length = strcspn(cell.text, " :0123456789");
        g_autofree char *word = g_ascii_strdown(cell.text, (gssize)length);
        int each = strcmp(word, "m") == 0 && unit_s < DAY_S ? MINUTE_S : unit_seconds(word);
        if (length == 0)
            each = clock_unit_s > 0 ? clock_unit_s : is_first ? unit_s : 0;
        if (each == 0)
            return wrong;
        *seconds += number * each;
        clock_unit_s /= 60;
        cell.text += length + strspn(cell.text + length, " :");
    }
    return NULL;
}

static json_t *read_amount(Cell cell, const Meaning *meaning, const Notation *notation, const char **why) {
    const FieldSpec *spec = meaning->spec;
    double number = 0;
    if (spec->kind == VALUE_WHOLE)
        *why = read_number(cell, notation, &number, NULL);
    else
        *why = read_seconds(cell, notation, meaning->unit.seconds > 0 ? meaning->unit.seconds : spec->usual_unit_s,
                            &number);
    number = spec->kind == VALUE_DAYS ? number / DAY_S : spec->kind == VALUE_DURATION ? round(number) : number;
    if (!*why && number != floor(number))
        *why = "is not a whole number. Round it";
    if (!*why && !(number >= spec->least && number <= spec->most))
        *why = number < spec->least
                   ? spec->least > 0 ? "must be above 0. Raise it, or leave the cell empty" : "is negative. Correct it"
               : spec->most == 100 ? "is above 100. Lower it"
                                   : "is too large. Check its unit";
    return *why ? NULL : json_integer((json_int_t)number);
}

static json_t *read_outcome(const char *text) {
    g_auto(GStrv) words = split_words(text);
    g_autofree char *word = g_strjoinv("", words);
    if (word_position("done yes y true 1 ok complete completed visited sampled taken accepted valid", word) >= 0)
        return json_string("done");
    if (word_position("missed no n false 0 failed notdone notsampled noaccess skipped", word) >= 0)
        return json_string("missed");
    return word_position("void voided rejected invalid invalidated", word) >= 0 ? json_string("void") : NULL;
}

static json_t *read_flag(const char *text) {
    g_autofree char *word = g_ascii_strdown(text, -1);
    return word_position("yes y true 1 x", word) >= 0 ? json_true()
           : word_position("no n false 0", word) >= 0 ? json_false()
                                                      : NULL;
}

static json_t *or_else(json_t *value, const char **why, const char *message) {
    *why = value ? NULL : message;
    return value;
}

json_t *value_read(Cell cell, const Meaning *meaning, const Notation *notation, const char **why) {
    int date;
    *why = g_str_equal(cell.text, UNCOMPUTED)
               ? "stands for a formula whose value was not saved. Open the workbook in a spreadsheet, and save it again"
           : cell.text[0] == '#' &&
                   word_position("#REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #N/A #SPILL! #CALC!", cell.text) >= 0
               ? "is a spreadsheet's error. Mend the formula"
               : NULL;
    if (*why)
        return NULL;
    switch (meaning->spec->kind) {
    case VALUE_ID:
        return read_id(cell.text, why);
    case VALUE_WHOLE:
    case VALUE_DURATION:
    case VALUE_DAYS:
        return read_amount(cell, meaning, notation, why);
    case VALUE_FREQUENCY:
        return or_else(frequency_read(cell.text, meaning->unit), why,
                       "is not a clear frequency. Write whole numbers, as in weekly, every 2 years or 12 per year; for "
                       "bare numbers, put (days) or (per year) in the heading");
    case VALUE_DATE:
        return (*why = read_date(cell, notation, &date)) ? NULL : json_string(date_text(date).text);
    case VALUE_CLOCK:
        return or_else(clock_phrase_read(cell.text), why, "is not a time of day. Write it as 08:30");
    case VALUE_TIME:
        return written_time_read(cell, notation, why);
    case VALUE_HOURS:
        return or_else(
            hours_phrase_read(cell.text), why,
            "is not a span of hours. Write 09:00-12:00; 13:00-17:00, or Mon-Thu 08:00-16:00; Fri 08:00-12:00");
    case VALUE_WEEKDAYS:
        return or_else(weekdays_phrase_read(cell.text), why, "is not a list of weekdays. Write Mon-Fri, or Mon, Wed");
    case VALUE_OUTCOME:
        return or_else(read_outcome(cell.text), why, "is not an outcome. Write done, missed or void");
    case VALUE_SEASONS:
        return or_else(seasons_phrase_read(cell.text), why, "is not a season. Write May-Sep, or 15 May - 30 Sep");
    case VALUE_FLAG:
        return or_else(read_flag(cell.text), why, "is neither yes nor no. Write one of those");
    case VALUE_NAMES:
        return read_names(cell.text);
    case VALUE_TEXT:
    case VALUE_COORDINATE:
        break;
    }
    return one_line(cell.text);
}

bool value_clears(Cell cell) {
    return g_ascii_strcasecmp(cell.text, "(clear)") == 0;
}
