/* An area, and then a document that is read against it in each way: as a roster, a plan request, a disruption, reports
 * and an answer of OSRM. */
#include "api/areas/area_disruptions.h"
#include "api/areas/area_pins.h"
#include "api/areas/report_duties.h"
#include "api/areas/what_if.h"
#include "api/maps/osrm_answers.h"
#include "api/roster/check_report.h"
#include "tests/fuzz/fuzz.h"

enum { TODAY = 20821 };

static bool parse(Document *document, const char *text, Errors *errors) {
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return document_parse(document, bytes, errors);
}

static void read_roads(const Input *input, const char *answer) {
    if (input->travel.model != TRAVEL_OSRM)
        return;
    g_auto(RoadPlaces) places = road_places_of(input->problem);
    int count = (int)places.points.count;
    g_autoptr(RoadTable) table = road_table_new("", 1, count);
    COPY_ARRAY(table->places, places.points.items, count);
    g_auto(OsrmAnswers) answers = osrm_answers_new((Growth){table, 0, count});
    g_autofree char *list =
        g_strjoin(";", road_point_text(table->places[0]).text, road_point_text(table->places[count - 1]).text, NULL);
    g_free(osrm_answers_take(&answers, list, list, answer));
}

static void read_reports(Arena *arena, const ProblemRecord *problem, json_t *body) {
    g_auto(Errors) errors = {0};
    ItemChanges stored = {0};
    for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
        for (int i = 0; i < item_list_count(problem, kind); i++) {
            ItemEdit edit = item_edit_of(arena, problem, kind, i);
            item_apply_edit(arena, NULL, &edit, (EditContext){.kind = kind, .today = TODAY}, &stored);
        }
    GivenReports given = reports_read(arena, field_root(body, &errors));
    reports_by_duty(arena, given, &(ReportContext){.items = stored.items, .today = TODAY}, &errors);
}

static void read_changes(Arena *arena, const Definition *area, json_t *body) {
    g_auto(Errors) errors = {0};
    ItemIndex items = item_index_new(arena, &area->problem);
    disruption_read(arena, field_root(body, &errors), &items);
    area_pin_read(arena, field_root(body, &errors), &items);
    errors_clear(&errors);
    PlanRequest request = plan_request_read(field_root(body, &errors));
    if (errors.count > 0)
        return;
    Scenario scenario = {.definition = definition_copy(arena, area)};
    what_if_apply(arena, &request, &scenario, &errors);
    disruptions_apply(arena, &scenario.definition.problem, scenario.disruptions, false);
    area_pins_apply(arena, &scenario.definition.problem, scenario.pins);
    input_free(definition_validate(arena, &scenario.definition, TODAY, &errors));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_auto(GStrv) parts = fuzz_parts(data, size, 2);
    g_auto(Errors) errors = {0};
    g_auto(Document) document = {0}, other = {0};
    if (!parse(&document, parts[0], &errors))
        return 0;
    g_autoptr(Arena) arena = arena_new();
    Definition area = definition_read(arena, &document, &errors);
    g_autoptr(Input) input = definition_validate(arena, &area, TODAY, &errors);
    if (!input)
        return 0;
    read_roads(input, parts[1]);
    if (!parse(&other, parts[1], &errors))
        return 0;
    bool is_valid;
    GString *report = check_report(input, field_root(other.root, &errors), &is_valid);
    if (report)
        g_string_free(report, true);
    read_reports(arena, &area.problem, other.root);
    read_changes(arena, &area, other.root);
    return 0;
}
