#include "api/areas/compliance.h"

#include "api/items/labels.h"
#include "server/areas/area_definition.h"
#include "server/areas/location_histories.h"
#include "server/handlers/compliance_query.h"
#include "server/handlers/in_area.h"

#define COLUMNS                                                                                                        \
    "location name duty rule standing last_visit next_due next_planned visits_done visits_missed visits_unreported "   \
    "gaps_missed days_overdue days_excused removed gaps_excused " LABEL_COLUMNS

typedef struct {
    DaySpan period; /* as it was asked for */
    ComplianceFrame frame;
    int standing; /* the one that is wanted, or -1 */
    Page page;
    GString *out;
    TableWriter *writer; /* which takes every row, or NULL */
    int64_t totals[COMPLIANCE_FIGURES];
    int count, compliant, standings[STANDING_COUNT];
} Listing;

static void put_members(GString *out, const Compliance *compliance, const char *name, bool is_removed) {
    g_autofree char *rule = compliance_rule_in_words(compliance);
    is_removed = is_removed || compliance->is_removed;
    if (name)
        put_string(out, "name", name);
    put_string(out, "rule", rule);
    put_boolean(out, "removed", is_removed);
    put_string(out, "standing", is_removed ? NULL : STANDING_NAMES[compliance->standing]);
    put_date(out, "last_visit", compliance->last_visit);
    put_date(out, "next_due", is_removed ? NO_DATE : compliance->next_due);
    put_date(out, "next_planned", compliance->next_planned);
    for (int i = 0; i < COMPLIANCE_FIGURES; i++)
        put_integer(out, COMPLIANCE_FIGURE_NAMES[i], compliance->figures[i]);
}

static void put_location(GString *out, const LocationCompliance *compliance) {
    const Compliance *whole = &compliance->whole;
    put_open(out, NULL, '{');
    put_string(out, "location", whole->location->identity.id);
    put_members(out, whole, whole->location->identity.name, whole->is_removed);
    put_site_meta(out, whole->location, NULL);
    if (compliance->duties.count > 0) {
        put_open(out, "duties", '[');
        ARRAY_EACH (duty, compliance->duties) {
            put_open(out, NULL, '{');
            put_string(out, "duty", duty->duty->identity.id);
            put_members(out, duty, duty->duty->identity.name, whole->is_removed);
            if (identity_meta(&duty->duty->identity))
                put_tree(out, "meta", identity_meta(&duty->duty->identity));
            put_close(out, '}');
        }
        put_close(out, ']');
    }
    put_close(out, '}');
}

/* Each row has the location's name, and not a duty's. */
static void add_row(const Listing *listing, const Compliance *whole, const Compliance *part) {
    g_autoptr(GString) row = g_string_new("{");
    put_string(row, "location", whole->location->identity.id);
    if (part->duty)
        put_string(row, "duty", part->duty->identity.id);
    put_members(row, part, whole->location->identity.name, whole->is_removed);
    put_site_meta(row, whole->location, part->duty);
    report_file_add(listing->writer, listing->period, row);
}

static void list_location(Listing *listing, const LocationCompliance *compliance) {
    const Compliance *whole = &compliance->whole;
    if (listing->standing >= 0 && (whole->is_removed || (int)whole->standing != listing->standing))
        return;
    for (int i = 0; i < COMPLIANCE_FIGURES; i++)
        listing->totals[i] += whole->figures[i];
    if (whole->figures[GAPS_MISSED] == 0)
        listing->compliant++;
    if (!whole->is_removed)
        listing->standings[whole->standing]++;
    int64_t place_on_page = listing->count++ - listing->page.cursor;
    if (listing->writer) {
        add_row(listing, whole, whole);
        ARRAY_EACH (duty, compliance->duties)
            add_row(listing, whole, duty);
    } else if (place_on_page >= 0 && place_on_page < listing->page.limit) {
        put_location(listing->out, compliance);
    }
}

static void list_locations(Listing *listing, const Area *area, StoredItems locations) {
    DB_SCOPE(area->db);
    ComplianceFrame frame = listing->frame;
    DaySpan days = {MIN(frame.counted.from, area->first_open_day), frame.has_ended ? frame.counted.to : area->today};
    LocationHistories histories = area_location_histories(area, locations, (HistoryWindow){days, WINDOW_FOR_STANDING});
    ARRAY_EACH (history, histories) {
        LocationCompliance compliance = compliance_of(db_arena(area->db), history, frame);
        const int *figures = compliance.whole.figures;
        bool came_later = frame.has_ended && history->added_on > frame.counted.to;
        if (!came_later || figures[VISITS_DONE] + figures[VISITS_MISSED] > 0)
            list_location(listing, &compliance);
    }
}

static void put_totals(GString *out, const Listing *listing) {
    put_integer(out, "locations", listing->count);
    put_integer(out, "compliant", listing->compliant);
    put_integer(out, "overdue_now", listing->standings[STANDING_OVERDUE] + listing->standings[STANDING_EXCUSED]);
    for (int i = 0; i < STANDING_COUNT; i++)
        put_integer(out, STANDING_NAMES[i], listing->standings[i]);
    for (int i = 0; i < COMPLIANCE_FIGURES; i++)
        put_integer(out, COMPLIANCE_FIGURE_NAMES[i], listing->totals[i]);
}

/* A deadline beyond both the published days and the area's horizon has not had its chance to be planned. */
static ComplianceFrame frame_of(const Area *area, DaySpan asked) {
    g_auto(Errors) ignored = {0};
    const Definition *settings = area_load_settings(area, &ignored);
    int horizon_end = area->today + (settings ? definition_days(settings) : 0);
    return (ComplianceFrame){
        .counted.from = MAX(asked.from, BEFORE_ALL_DATES),
        .counted.to = asked.to != NO_DATE ? asked.to : area->today,
        .today = area->today,
        .sight = MAX(area->published_end, horizon_end) - 1,
        .has_ended = asked.to != NO_DATE && asked.to < area->first_open_day,
    };
}

static void list_all(Listing *listing, const Area *area, StoredItems locations) {
    for (int first = 0; first < locations.count; first += HISTORIES_AT_ONCE)
        list_locations(listing, area, locations_batch(locations, first));
}

void get_compliance(Request *request) {
    DaySpan asked = request_query_days(request);
    Listing listing = {.standing = field_choice(request_query(request, "standing"), STANDING_NAMES, -1),
                       .page = request_query_page(request, LARGEST_PAGE)};
    const char *format = request_download_format(request);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    StoredItems locations = area ? request_locations(request, area) : (StoredItems){0};
    if (!area || respond_if_errors(request))
        return;
    listing.frame = frame_of(area, asked);
    listing.period = (DaySpan){asked.from, listing.frame.counted.to};
    g_autoptr(GString) out = listing.out = g_string_new("{");
    put_date(out, "from", asked.from);
    put_date(out, "to", listing.frame.counted.to);
    if (format) {
        listing.writer = table_writer_new(g_str_equal(format, "xlsx"), "Compliance", COLUMNS,
                                          "last_visit next_due next_planned " REPORT_DATE_COLUMNS);
        list_all(&listing, area, locations);
        put_totals(out, &listing);
        respond_report_file(request, area, listing.writer, "compliance", listing.period, out);
        return;
    }
    put_open(out, "items", '[');
    list_all(&listing, area, locations);
    put_close(out, ']');
    bool has_more = listing.count - listing.page.limit > listing.page.cursor;
    put_string(out, "next_cursor",
               has_more ? arena_format(area->arena, "%" G_GINT64_FORMAT, listing.page.cursor + listing.page.limit)
                        : NULL);
    put_open(out, "totals", '{');
    put_totals(out, &listing);
    respond_json(request, 200, g_string_append(g_steal_pointer(&out), "}}"));
}
