#include "api/areas/compliance.h"

#include "api/text/dates.h"
#include "db/items.h"
#include "server/areas/area_definition.h"
#include "server/areas/area_visits.h"
#include "server/handlers/download.h"
#include "server/handlers/in_area.h"

#define COLUMNS                                                                                                        \
    "location name duty rule standing last_visit next_due next_planned visits_done visits_missed visits_unreported "   \
    "gaps_missed days_overdue days_excused removed"

/* So that years of a large area's visits are never in memory together. */
enum { LOCATIONS_AT_ONCE = 250 };

typedef struct {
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

static void put_location(GString *out, const StoredItem *stored, const LocationCompliance *compliance) {
    put_open(out, NULL, '{');
    put_string(out, "location", stored->latest.id);
    put_members(out, &compliance->whole, compliance->whole.location->identity.name, item_is_removed(stored));
    if (compliance->duties.count > 0) {
        put_open(out, "duties", '[');
        ARRAY_EACH (duty, compliance->duties) {
            put_open(out, NULL, '{');
            put_string(out, "duty", duty->duty->identity.id);
            put_members(out, duty, duty->duty->identity.name, item_is_removed(stored));
            put_close(out, '}');
        }
        put_close(out, ']');
    }
    put_close(out, '}');
}

/* Each row has the location's name, and not a duty's. */
static void add_row(TableWriter *writer, const StoredItem *stored, const Compliance *compliance, const char *name) {
    g_autoptr(GString) text = g_string_new("{");
    put_string(text, "location", stored->latest.id);
    if (compliance->duty)
        put_string(text, "duty", compliance->duty->identity.id);
    put_members(text, compliance, name, item_is_removed(stored));
    g_autoptr(json_t) row = json_loads(g_string_append_c(text, '}')->str, 0, NULL);
    table_writer_add(writer, row);
}

static void list_location(Listing *listing, const StoredItem *stored, const LocationCompliance *compliance) {
    const Compliance *whole = &compliance->whole;
    if (listing->standing >= 0 && (item_is_removed(stored) || (int)whole->standing != listing->standing))
        return;
    for (int i = 0; i < COMPLIANCE_FIGURES; i++)
        listing->totals[i] += whole->figures[i];
    if (whole->figures[GAPS_MISSED] == 0)
        listing->compliant++;
    if (!item_is_removed(stored))
        listing->standings[whole->standing]++;
    int64_t place_on_page = listing->count++ - listing->page.cursor;
    if (listing->writer) {
        add_row(listing->writer, stored, whole, whole->location->identity.name);
        ARRAY_EACH (duty, compliance->duties)
            add_row(listing->writer, stored, duty, whole->location->identity.name);
    } else if (place_on_page >= 0 && place_on_page < listing->page.limit) {
        put_location(listing->out, stored, compliance);
    }
}

static void list_locations(Listing *listing, const Area *area, StoredItems locations,
                           const Circumstances *circumstances) {
    DB_SCOPE(area->db);
    Arena *arena = db_arena(area->db);
    Names ids = {0};
    ARRAY_EACH (location, locations)
        ARRAY_ADD(arena, ids, location->latest.id);
    GHashTable *earlier = location_versions_read(arena, items_versions(area->db, area->name, ids));
    Visits visits = area_visits_alone(area, ids);
    ARRAY_EACH (location, locations) {
        const ItemVersion *latest = &location->latest;
        LocationHistory history = {location_versions_of(earlier, latest->id), visits_at(visits, latest->id),
                                   circumstances};
        ARRAY_ADD(arena, history.versions, (LocationVersion){latest, stored_location_read(arena, latest)});
        LocationCompliance compliance = compliance_of(arena, &history, listing->frame);
        list_location(listing, location, &compliance);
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
        .counted.from = asked.from != NO_DATE ? asked.from : G_MININT / 2,
        .counted.to = asked.to != NO_DATE ? asked.to : area->today,
        .today = area->today,
        .sight = MAX(area->published_end, horizon_end) - 1,
    };
}

/* Removed ones too. */
static StoredItems find_locations(Request *request, const Area *area) {
    const char *id = field_string(request_query(request, "location"));
    if (!id)
        return items_all_locations(request->db, area->name);
    StoredItems items = items_with_ids(request->db, area->name, (Names){.items = &id, .count = 1});
    ARRAY_KEEP(area->arena, items, item, item->kind == ITEM_LOCATION);
    if (items.count == 0)
        field_error(request_query(request, "location"), "names a location that this area has never had; check the id");
    return items;
}

static void list_all(Listing *listing, const Area *area, StoredItems locations) {
    Circumstances circumstances = area_circumstances(area, NO_DATE);
    for (int first = 0; first < locations.count; first += LOCATIONS_AT_ONCE) {
        StoredItems some = {.items = locations.items + first, .count = MIN(LOCATIONS_AT_ONCE, locations.count - first)};
        list_locations(listing, area, some, &circumstances);
    }
}

void get_compliance(Request *request) {
    DaySpan asked = request_query_days(request);
    Listing listing = {.standing = field_choice(request_query(request, "standing"), STANDING_NAMES, -1),
                       .page = request_query_page(request, LARGEST_PAGE)};
    const char *format = request_download_format(request);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    StoredItems locations = area ? find_locations(request, area) : (StoredItems){0};
    if (!area || respond_if_errors(request))
        return;
    listing.frame = frame_of(area, asked);
    g_autoptr(GString) out = listing.out = g_string_new("{");
    put_date(out, "from", asked.from);
    put_date(out, "to", listing.frame.counted.to);
    if (format) {
        listing.writer = table_writer_new(g_str_equal(format, "xlsx"), "Compliance", COLUMNS,
                                          "last_visit next_due next_planned from to made_on");
        list_all(&listing, area, locations);
        put_totals(out, &listing);
        respond_download(request, area, listing.writer, "compliance",
                         json_loads(g_string_append_c(out, '}')->str, 0, NULL));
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
