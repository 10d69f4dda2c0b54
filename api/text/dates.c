#include "api/text/dates.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { JULIAN_DAY_OF_1970 = 719163, LAST_PRINTABLE_DATE = 2932895 };

const char *const WEEKDAY_NAMES[8] = {"mon", "tue", "wed", "thu", "fri", "sat", "sun", NULL};

/* In `shape`, 9 stands for any digit. */
static bool has_shape(const char *text, const char *shape) {
    for (; *shape; text++, shape++)
        if (*shape == '9' ? !g_ascii_isdigit(*text) : *text != *shape)
            return false;
    return *text == '\0';
}

static int number_at(const char *text) {
    return (int)strtol(text, NULL, 10);
}

bool date_parse(const char *text, int *date) {
    if (!has_shape(text, "9999-99-99"))
        return false;
    GDateYear year = (GDateYear)number_at(text);
    GDateMonth month = (GDateMonth)number_at(text + 5);
    GDateDay day = (GDateDay)number_at(text + 8);
    if (year < 1900 || year > 2999 || !g_date_valid_dmy(day, month, year))
        return false;
    GDate parsed = {0};
    g_date_set_dmy(&parsed, day, month, year);
    *date = (int)g_date_get_julian(&parsed) - JULIAN_DAY_OF_1970;
    return true;
}

static char *write_pair(char *at, int value, char after) {
    at[0] = (char)('0' + value / 10);
    at[1] = (char)('0' + value % 10);
    at[2] = after;
    return at + 3;
}

/* Written digit by digit: a year's roster holds 300,000 of these. */
DateText date_text(int date) {
    GDate civil = {0};
    g_date_set_julian(&civil, (guint32)(date + JULIAN_DAY_OF_1970));
    DateText text = {0};
    write_pair(text.text, g_date_get_year(&civil) / 100, '\0');
    char *at = write_pair(text.text + 2, g_date_get_year(&civil) % 100, '-');
    write_pair(write_pair(at, (int)g_date_get_month(&civil), '-'), g_date_get_day(&civil), '\0');
    return text;
}

bool clock_parse(const char *text, Seconds *seconds) {
    if (!has_shape(text, "99:99") || number_at(text + 3) > 59)
        return false;
    *seconds = number_at(text) * 3600 + number_at(text + 3) * 60;
    return *seconds <= SECONDS_PER_DAY;
}

DateText clock_text(Cost seconds) {
    DateText text;
    g_snprintf(text.text, sizeof text.text, "%02" PRId64 ":%02" PRId64, seconds / 3600, seconds / 60 % 60);
    return text;
}

GTimeZone *time_zone_open(const char *name) {
    if (strcmp(name, "UTC") == 0)
        return g_time_zone_new_utc();
    /* GLib would also take file paths, offsets and POSIX rules. */
    if (!g_ascii_isupper(name[0]) || name[strspn(name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "/_+-")] != '\0')
        return NULL;
    const char *folder = g_getenv("TZDIR");
    g_autofree char *path = g_build_filename(folder ? folder : "/usr/share/zoneinfo", name, NULL);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_time_zone_new_identifier(name) : NULL;
}

/* Moves a skipped reading to the change, and returns the offset from UTC. */
static int resolve_reading(GTimeZone *zone, gint64 *reading) {
    return g_time_zone_get_offset(zone, g_time_zone_adjust_time(zone, G_TIME_TYPE_DAYLIGHT, reading));
}

int64_t wall_clock_instant(GTimeZone *zone, int date, Cost seconds) {
    gint64 reading = (gint64)date * SECONDS_PER_DAY + seconds;
    int offset = resolve_reading(zone, &reading);
    return reading - offset;
}

DateText wall_clock_text(GTimeZone *zone, int date, Cost seconds) {
    if (date + seconds / SECONDS_PER_DAY > LAST_PRINTABLE_DATE)
        return (DateText){""};
    gint64 reading = (gint64)date * SECONDS_PER_DAY + seconds;
    int offset = resolve_reading(zone, &reading);
    int clock = (int)((reading % SECONDS_PER_DAY + SECONDS_PER_DAY) % SECONDS_PER_DAY);
    DateText text = date_text((int)((reading - clock) / SECONDS_PER_DAY));
    text.text[10] = 'T';
    char *at = write_pair(write_pair(text.text + 11, clock / 3600, ':'), clock / 60 % 60, ':');
    at = write_pair(at, clock % 60, offset < 0 ? '-' : '+');
    write_pair(write_pair(at, abs(offset) / 3600, ':'), abs(offset) / 60 % 60, '\0');
    return text;
}

int wall_clock_date(GTimeZone *zone, int64_t instant, Seconds *seconds) {
    int64_t reading =
        instant + g_time_zone_get_offset(zone, g_time_zone_find_interval(zone, G_TIME_TYPE_UNIVERSAL, instant));
    *seconds = (Seconds)(reading % SECONDS_PER_DAY);
    return (int)(reading / SECONDS_PER_DAY);
}
