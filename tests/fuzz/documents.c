/* An area, and then a document that is read against it in each way: as a roster, a plan request, a disruption, reports
 * and an answer of OSRM. */
#include "api/areas/definition.h"
#include "api/areas/disruption.h"
#include "api/areas/plan_request.h"
#include "api/areas/reports.h"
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

static void read_changes(json_t *area, json_t *body) {
    g_auto(Errors) errors = {0};
    g_autoptr(json_t) copy = json_deep_copy(area), disruptions = json_array(), pins = json_array();
    g_autoptr(GHashTable) samplers = tree_index(tree_list(copy, "samplers"));
    g_autoptr(json_t) places = json_pack("{sns{sn}}", "a", "b", "duty");
    g_free(reports_read(field_root(body, &errors), &(ReportContext){places, samplers, NULL, TODAY, false}));
    disruption_read(field_root(body, &errors), copy);
    errors_clear(&errors);
    PlanRequest request = plan_request_read(field_root(body, &errors));
    if (errors.count > 0)
        return;
    WhatIf what_if = what_if_apply(&request, copy, disruptions, pins, &errors);
    disruptions_apply(copy, disruptions);
    what_if_clear(&what_if);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    g_auto(GStrv) parts = fuzz_parts(data, size, 2);
    g_auto(Errors) errors = {0};
    g_auto(Document) area = {0}, other = {0};
    g_autoptr(Input) input = parse(&area, parts[0], &errors) ? area_validate(&area, TODAY, NULL, &errors) : NULL;
    if (!input)
        return 0;
    read_roads(input, parts[1]);
    if (!parse(&other, parts[1], &errors))
        return 0;
    bool is_valid;
    GString *report = check_report(input, field_root(other.root, &errors), &is_valid);
    if (report)
        g_string_free(report, true);
    read_changes(area.root, other.root);
    return 0;
}
