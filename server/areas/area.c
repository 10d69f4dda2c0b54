#include "server/areas/area.h"

#include "api/text/dates.h"
#include "db/areas.h"
#include "db/items.h"
#include "db/keys.h"
#include "db/nights.h"
#include "db/publications.h"
#include "server/clock.h"

/* Several daemons' clocks differ a little. */
enum { CLOCK_TOLERANCE_S = 300 };
/* More than any change of time zone or of the night's hour can put between today and the next night. */
enum { MOST_DAYS_TO_A_NIGHT = 4 };

static void find_time(Area *area) {
    area->zone = time_zone_open(area->stored->time_zone);
    /* Another machine's zone list may have had a name that this one's lacks. */
    if (!area->zone)
        area->zone = g_time_zone_new_utc();
    arena_adopt(area->arena, area->zone, (GDestroyNotify)g_time_zone_unref);
    int64_t now = clock_now();
    area->instant = MAX(now, area->stored->clock_seen);
    area->today = wall_clock_date(area->zone, area->instant, &area->now_s);
    if (area->today < area->stored->today_at_least) {
        area->today = area->stored->today_at_least;
        area->now_s = 0;
    }
    area->now = moment_of(area->today, area->now_s);
    area->today_text = arena_text(area->arena, date_text(area->today).text);
}

static void add_to_parts(Area *area, const PublishedDay *day) {
    PublishedPart *last = area->parts.count > 0 ? &area->parts.items[area->parts.count - 1] : NULL;
    if (last && last->first->publication == day->publication && last->days.to + 1 == day->date)
        last->days.to = day->date;
    else
        ARRAY_ADD(area->arena, area->parts, (PublishedPart){day, {day->date, day->date}});
}

static void find_published_days(Area *area) {
    area->days = publications_days(area->db, area->name, area->today - 1);
    area->first_open_day = area->published_from = area->published_end = area->today;
    area->roster_id = area->stored->last_roster_id;
    int64_t newest = 0;
    ARRAY_EACH (day, area->days) {
        if (day->date < area->today) {
            if (area->now < moment_of(day->date, day->overnight_until_s))
                area->first_open_day = day->date;
            continue;
        }
        if (area->parts.count == 0)
            area->published_from = day->date;
        area->published_end = day->date + 1;
        add_to_parts(area, day);
        if (day->publication > newest) {
            newest = day->publication;
            area->roster_id = day->roster_id;
        }
    }
}

const Area *area_open(Db *db, const char *name) {
    const AreaRecord *stored = areas_find(db, name);
    if (!stored)
        return NULL;
    Arena *arena = db_arena(db);
    Area *area = ARENA_NEW(arena, Area);
    *area = (Area){.db = db, .arena = arena, .name = arena_text(arena, name), .stored = stored};
    find_time(area);
    find_published_days(area);
    return area;
}

const Area *area_open_locked(Db *db, const char *name) {
    areas_lock(db, name);
    const Area *area = area_open(db, name);
    /* Until something is published, there are no days to keep. */
    if (area && area->stored->publication != 0 && area->instant > area->stored->clock_seen)
        areas_see_clock(db, name, area->instant);
    return area;
}

const PublishedDay *area_published_day(const Area *area, int date) {
    g_assert(date >= area->today - 1);
    ARRAY_EACH (day, area->days)
        if (day->date == date)
            return day;
    return NULL;
}

int64_t area_day_ends_at(const Area *area) {
    if (!area_night_is_under_way(area))
        return wall_clock_instant(area->zone, area->today + 1, 0);
    const PublishedDay *night = area_published_day(area, area->first_open_day);
    return wall_clock_instant(area->zone, night->date, night->overnight_until_s);
}

bool area_clock_is_far_behind(const Area *area) {
    int64_t far_off = clock_now() + (int64_t)MOST_DAYS_TO_A_NIGHT * SECONDS_PER_DAY;
    return MAX(area->stored->clock_seen, area->stored->nightly.due) > far_off;
}

bool area_clock_is_behind(const Area *area) {
    return area->stored->clock_seen > clock_now() + CLOCK_TOLERANCE_S || area_clock_is_far_behind(area);
}

static int64_t first_night_from(const Area *area, int date, Seconds at_s) {
    int64_t due = wall_clock_instant(area->zone, date, at_s);
    return due > area->instant ? due : wall_clock_instant(area->zone, date + 1, at_s);
}

void area_schedule_night(const Area *area, Seconds at_s) {
    int date = area->stored->nightly.last_date + 1;
    /* A last night that is far ahead was run under a wrong clock. */
    if (date < area->today || date >= area->today + MOST_DAYS_TO_A_NIGHT)
        date = area->today;
    nights_schedule(area->db, area->name, at_s, first_night_from(area, date, MAX(at_s, 0)));
}

const Area *area_accept_clock(const Area *area) {
    Db *db = area->db;
    areas_reset_clock(db, area->name, clock_now());
    areas_touch(db, area->name, false);
    const Area *corrected = area_open(db, area->name);
    if (!corrected)
        return NULL;
    items_unmark_finished_from(db, area->name, corrected->first_open_day);
    Seconds at_s = corrected->stored->nightly.at_s;
    nights_schedule(db, area->name, at_s, first_night_from(corrected, corrected->today, MAX(at_s, 0)));
    /* They remember what polls were told of the wrong day. */
    keys_tell_daemons(db);
    return area_open(db, area->name);
}
