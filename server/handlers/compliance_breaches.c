#include "api/areas/breach_id.h"
#include "db/breach_notes.h"
#include "db/items.h"
#include "server/handlers/compliance_list.h"
#include "server/handlers/in_area.h"

enum { LONGEST_BREACH_NOTE = 2000 };

/* As a JSON object that is still open. */
static GString *breach_row(Arena *arena, const Breach *breach) {
    GString *row = g_string_new("{");
    put_string(row, "breach_id", breach_id(arena, breach));
    put_rule_members(row, breach->rule);
    put_string(row, "kind", breach->deadline.is_of_period ? "period" : "gap");
    put_date(row, "due", breach->deadline.due);
    put_date(row, "made", breach->made);
    put_string(row, "cause", BREACH_CAUSE_NAMES[breach->cause]);
    put_string(row, "reason", breach->reason);
    put_boolean(row, "excused", breach->is_excused);
    put_integer(row, "samples", breach->lacking);
    put_integer(row, "days_overdue", breach->days_overdue);
    put_integer(row, "days_excused", breach->days_excused);
    put_string(row, "note", breach->note ? breach->note->text : NULL);
    return row;
}

static BreachNotes notes_of(const Area *area, LocationHistories histories) {
    Names ids = {0};
    ARRAY_EACH (history, histories)
        ARRAY_ADD(db_arena(area->db), ids, history->versions.items[0].stored->id);
    return breach_notes_of(area->db, area->name, ids);
}

static void add_breaches(ComplianceList *list, const Area *area, LocationHistories histories, DaySpan days) {
    BreachNotes notes = notes_of(area, histories);
    ARRAY_EACH (history, histories) {
        g_autoptr(Arena) scratch = arena_new();
        Breaches breaches = breaches_of(scratch, history, notes, days, area->today);
        compliance_list_next_location(list);
        ARRAY_EACH (breach, breaches) {
            g_autoptr(GString) row = breach_row(scratch, breach);
            compliance_list_add(list, row);
        }
    }
}

void list_breaches(Request *request) {
    static const ComplianceListKind kind = {
        .name = "breaches",
        .title = "Breaches",
        .columns = "breach_id id name duty rule kind due made cause reason excused samples days_overdue days_excused "
                   "note " LABEL_COLUMNS,
        .date_columns = "due made " REPORT_DATE_COLUMNS,
        .purpose = WINDOW_FOR_BREACHES,
        .add_rows = add_breaches,
    };
    respond_compliance_list(request, &kind);
}

/* NULL to take the note off. */
static const char *read_note(Field body) {
    Object object = object_open(body);
    Field field = object_field(&object, "note");
    if (!json_object_get(body.json, "note"))
        field_required(field, "the text of the note, or null to take it off");
    const char *text = field_string(field);
    if (text && g_utf8_strlen(text, -1) > LONGEST_BREACH_NOTE)
        field_error(field, "is longer than %d characters; shorten it", LONGEST_BREACH_NOTE);
    object_close(&object);
    return text && *text ? text : NULL;
}

static Breach *find_breach(const Area *area, const char *id) {
    StoredItems locations = items_all_locations(area->db, area->name);
    ARRAY_KEEP(area->arena, locations, location, breach_id_is_of(id, location->latest.id));
    if (locations.count == 0)
        return NULL;
    locations.count = 1;
    HistoryWindow window = {{BEFORE_ALL_DATES, area->today}, WINDOW_FOR_BREACHES};
    LocationHistories histories = area_location_histories(area, locations, window);
    Breaches breaches = breaches_of(area->arena, histories.items, notes_of(area, histories), window.days, area->today);
    return breach_with_id(area->arena, breaches, id);
}

void put_breach(Request *request) {
    g_auto(Document) document = {0};
    if (!request_document(request, &document))
        return;
    const char *text = read_note(field_root(document.root, &request->errors));
    const Area *area = respond_if_errors(request) ? NULL : request_area_to_change(request);
    if (!area)
        return;
    Breach *breach = find_breach(area, request->parameters[1]);
    if (!breach) {
        respond_problem(request, 404,
                        "There is no such breach; a late report may have met its deadline. GET /compliance/breaches "
                        "lists them.");
        return;
    }
    BreachNote note = {breach->note ? breach->note->deadline : breach->deadline, text};
    if (text)
        breach_notes_save(request->db, area->name, &note);
    else
        breach_notes_delete(request->db, area->name, &note.deadline);
    breach->note = text ? &note : NULL;
    GString *row = breach_row(area->arena, breach);
    put_close(row, '}');
    respond_json(request, 200, row);
    db_commit(request->db);
}
