#include "server/areas/publishing.h"

#include "api/text/dates.h"
#include "db/areas.h"
#include "db/items.h"
#include "db/jobs.h"
#include "server/clock.h"

/* How long a roster may take from its drawing to its publishing, and still stand for now. */
enum { GRACE_S = 120 };

static bool is_fresh(const Area *area, const Job *job) {
    return clock_now() <= job->drawn_at + GRACE_S &&
           job->data_version == rows_integer(area->row, 0, AREA_DATA_VERSION) &&
           job->publication_seen == rows_integer(area->row, 0, AREA_PUBLICATION);
}

static bool agrees_with_today(const Area *area, const char *roster_id) {
    StoredTours stored =
        rosters_tours(area->db, roster_id, &(TourFilter){.from = area->today_text, .to = area->today_text});
    g_autoptr(json_t) tours = json_array();
    ARRAY_EACH (tour, stored)
        json_array_append_new(tours, json_loads(tour->body, 0, NULL));
    g_auto(Today) today = area_today(area);
    return today_agrees(&today, tours);
}

Publishable publishable_days(const Area *area, const Job *job, const char *roster_id) {
    DaySpan span = rosters_span(area->db, roster_id);
    int start = span.from;
    bool is_whole = start > area->today || (start == area->today && is_fresh(area, job));
    return (Publishable){span, is_whole ? start : area->today + !agrees_with_today(area, roster_id)};
}

void publish_days(const Area *area, const char *roster_id, Publishable publishable) {
    DateText first = date_text(publishable.first), after = date_text(publishable.days.to + 1);
    bool is_uprooted =
        publishable.first > publishable.days.from &&
        publications_differ_before(area->db, area->name, roster_id, date_text(publishable.days.from).text, first.text);
    bool has_changed =
        publications_add(area->db, area->name, roster_id, first.text, date_text(publishable.days.to).text);
    items_date_new(area->db, area->name, first.text, area->today_text);
    if (is_uprooted)
        news_add(area->db, area->name,
                 &(News){"publication", roster_id,
                         "This roster was planned on earlier days that went otherwise. Plan again.", first.text, NULL});
    else if (area->published_end > area->today && publishable.first > area->published_end)
        news_add(area->db, area->name,
                 &(News){"publication", roster_id,
                         "Nothing is published for some days before this roster. Plan again to fill them, or withdraw "
                         "its days if its dates are wrong.",
                         first.text, NULL});
    else if (has_changed && area->published_end > publishable.days.to + 1)
        news_add(
            area->db, area->name,
            &(News){"publication", roster_id,
                    "The days after this roster were planned on those that it replaced. Plan again to make them fit.",
                    after.text, NULL});
    g_autoptr(Rows) unseen = news_unseen(area->db, area->name, area->today_text, NULL, 1);
    if (rows_count(unseen) > 0 && (is_uprooted || has_changed))
        areas_want_replan(area->db, area->name);
}
