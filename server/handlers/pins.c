/* An area's pins: visits that the scheduler has put on a day. */
#include "db/pins.h"
#include "api/areas/area_pins.h"
#include "api/roster/shortfall_writer.h"
#include "api/text/dates.h"
#include "db/publications.h"
#include "server/areas/mending.h"
#include "server/handlers/handlers.h"
#include "server/handlers/in_area.h"
#include "server/jobs/comparison.h"
#include "solver/rules/pins.h"

static void check_dates(Request *request, const Area *area, const AreaPin *pin) {
    if (pin->date < area->today || pin->date >= area->today + MAX_DAYS)
        errors_add(&request->errors, "/date", "must be today (%s here) or one of the next %d days", area->today_text,
                   MAX_DAYS - 1);
    if (pin->instead_of == NO_DATE)
        return;
    if (pin->instead_of < area->today)
        errors_add(&request->errors, "/instead_of",
                   "is a day that has ended (today is %s here); report that visit as missed if it was not made, and "
                   "leave this out",
                   area->today_text);
    else if (!publications_have_visit(area->db, area->name, pin->location.text, pin->duty.text,
                                      date_text(pin->instead_of).text))
        errors_add(&request->errors, "/instead_of",
                   "is no day on which the published roster has that visit to %s; correct it, or leave it out to add a "
                   "visit. If a pin has moved it already, nothing more is needed",
                   pin->location.text);
}

static void note_pin(const Area *area, const json_t *pin, const char *verb) {
    const char *date = member_text(pin, "date");
    g_autofree char *location = area_item_words(area, "locations", tree_id(pin, "location").text);
    area_changed(area, false,
                 (News){"pin", member_text(pin, "id"), NULL, tree_get(pin, "instead_of") ? NULL : date, NULL},
                 "The pin of %s on %s was %s.", location, date, verb);
}

static void store_pin(const Area *area, const AreaPin *pin, const json_t *stored) {
    g_autofree char *text = json_text(stored);
    pins_insert(area->db, area->name,
                &(NewPin){member_text(stored, "id"), pin->location.text, pin->duty.text, pin->sampler.text,
                          member_text(stored, "date"), json_string_value(tree_get(stored, "instead_of")), text});
    note_pin(area, stored, "made");
}

static bool is_made_by_another(const Problem *problem, const Pin *pin) {
    bool is_made = pin_is_done_today(problem, pin);
    const Outing *own = problem_outing(problem, problem_slot(problem, 0, pin->sampler));
    for (int i = 0; own && i < own->stop_count; i++)
        is_made &= own->stops[i].node != problem_leader(problem, pin->site);
    return is_made;
}

/* The newest pin is the problem's last. A day that is tried alone knows nothing of how earlier visits could move. */
static void check_kept(Request *request, const Problem *problem, const Solution *solution, const AreaPin *pin,
                       bool is_alone) {
    const Pin *newest = &problem->pins[problem->pin_count - 1];
    if (pin->instead_of == problem->start_date && pin_is_done_today(problem, newest)) {
        errors_add(&request->errors, "/instead_of",
                   "is a visit that is done or under way, and cannot be moved; leave this out to add a visit");
        return;
    }
    if (newest->day == 0 && newest->sampler >= 0 && is_made_by_another(problem, newest))
        errors_add(
            &request->errors, "/sampler",
            "is refused. Somebody else has made or begun that visit today; pin another day, or post an urgent request");
    for (int i = 0; i < solution->shortfalls.count; i++) {
        const Shortfall *shortfall = &solution->shortfalls.items[i];
        if (shortfall->pin != newest || (is_alone && shortfall->cause == CAUSE_MIN_GAP))
            continue;
        g_autoptr(GString) message = g_string_new("");
        shortfall_describe(message, problem, shortfall);
        errors_add(&request->errors, "/date", "is refused. %s", message->str);
    }
}

/* What the pin costs the roster that is still published, and its own location. */
static void put_effect(GString *out, const Area *area, const Input *input, const Solution *solution) {
    const Problem *problem = input->problem;
    Shortfalls own = {NEW_ARRAY(Shortfall, solution->shortfalls.count), 0, 0};
    for (int i = 0; i < solution->shortfalls.count; i++)
        if (problem_leader(problem, solution->shortfalls.items[i].site) ==
            problem_leader(problem, problem->pins[problem->pin_count - 1].site))
            own.items[own.count++] = solution->shortfalls.items[i];
    g_autofree DayFigures *figures = day_figures_new(problem, solution);
    put_comparison(out, area, figures, NULL);
    put_integer(out, "changes", solution->verdict.summary.changes);
    put_shortfalls(out, "shortfalls", input, &own);
    free(own.items);
}

/* Publishes the stored pin, or if its day is not published only tries it. Writes members of the answer. */
static void place_pin(Request *request, const AreaPin *pin, Input **unresolved, GString *out) {
    g_autoptr(Area) area = area_open(request->db, request->parameters[0], false);
    if (!area)
        return;
    bool is_alone =
        pin->instead_of == NO_DATE && (pin->date < area->published_from || pin->date >= area->published_end);
    PlanRequest plan = {.start_date = is_alone ? pin->date : MIN(area->published_from, pin->date),
                        .reach = PLAN_MENDS_AT_ONCE};
    plan.days = is_alone ? 1 : MIN(MAX(area->published_end, pin->date + 1) - plan.start_date, MAX_DAYS);
    g_auto(Snapshot) snapshot = mend_draw(area, &plan, unresolved, &request->errors);
    if (!snapshot.input)
        return;
    const Problem *problem = snapshot.input->problem;
    Node site = input_find_place(snapshot.input, pin->location.text);
    if (site == NO_NODE || problem->pin_count == 0) {
        errors_add(&request->errors, "/location",
                   "is a request that is done by then, or has no road times yet; leave it where it is");
        return;
    }
    Solution *solution = mend_solve(snapshot.input, NO_NODE);
    check_kept(request, problem, solution, pin, is_alone);
    if (solution->verdict.violation_count > 0)
        respond_problem(request, 500, "The checker refused the new roster (%s). Please report this fault.",
                        solution->verdict.violations[0].message);
    else if (request->errors.count == 0 && !is_alone) {
        put_effect(out, area, snapshot.input, solution);
        if (!request_query_switch(request, "dry_run"))
            mend_publish(area, &snapshot, solution);
    }
    solution_free(solution);
}

static void put_members(GString *out, const Rows *rows, int row) {
    const char *body = rows_text(rows, row, PIN_BODY);
    g_autofree char *members = body ? g_strndup(body + 1, strlen(body) - 2) : NULL;
    put_raw(out, NULL, members);
    put_boolean(out, "published", rows_boolean(rows, row, PIN_IS_PUBLISHED));
}

static void put_pin(GString *out, const Rows *rows, int row) {
    put_open(out, NULL, '{');
    put_members(out, rows, row);
    put_close(out, '}');
}

static void try_to_pin(Request *request, json_t *body, Input **unresolved) {
    g_auto(Document) definition = {0};
    g_autoptr(Area) area = request_area_to_change(request);
    if (!area || !area_load(area, "infinity", &definition))
        return;
    AreaPin pin = area_pin_read(field_root(body, &request->errors), definition.root);
    bool is_dry = request_query_switch(request, "dry_run");
    if (request->errors.count == 0)
        check_dates(request, area, &pin);
    if (respond_if_errors(request))
        return;
    g_autofree char *id = g_uuid_string_random(), *path = area_path(area, "pins", id);
    g_autoptr(json_t) stored = json_pack("{ss}", "id", id);
    json_object_update(stored, body);
    store_pin(area, &pin, stored);
    g_autoptr(GString) out = g_string_new("{");
    place_pin(request, &pin, unresolved, out);
    if (*unresolved || request->response.status != 0 || respond_if_errors(request))
        return;
    if (is_dry) {
        put_tree(out, "location", json_object_get(body, "location"));
        put_tree(out, "date", json_object_get(body, "date"));
        respond_json(request, 200, g_string_append_c(g_steal_pointer(&out), '}'));
        return;
    }
    g_autoptr(Rows) row = pins_find(request->db, area->name, id);
    g_autoptr(Area) after = area_open(request->db, area->name, false);
    put_members(out, row, 0);
    put_string(out, "roster_id", after ? after->roster_id : NULL);
    respond_json(request, 201, g_string_append_c(g_steal_pointer(&out), '}'));
    respond_header(request, "Location", "%s", path);
    request->published_area = g_strdup(area->name);
    db_commit(request->db);
}

/* The pin and its roster are stored together, or neither is. */
void post_pin(Request *request) {
    g_auto(Document) body = {0};
    if (!request_document(request, &body))
        return;
    double since = control_now();
    for (int fetches = 0; request->response.status == 0 && db_status(request->db) == DB_OK; fetches++) {
        g_autoptr(Input) unresolved = NULL;
        try_to_pin(request, body.root, &unresolved);
        if (!unresolved)
            return;
        db_rollback(request->db);
        errors_clear(&request->errors);
        if (fetches == MOST_ROAD_FETCHES || !mend_fetch_roads(request->db, unresolved, CALLER_PATIENCE_S, since))
            respond_busy(request, 503, "The area's road times are not at hand yet, so nothing was pinned. Try again.");
    }
}

void list_pins(Request *request) {
    const char *from = request_query_date(request, "from");
    Page page = request_query_page(request, USUAL_PAGE);
    g_autoptr(Area) area = respond_if_errors(request) ? NULL : request_area(request);
    if (!area)
        return;
    g_autoptr(Rows) rows = pins_list(request->db, area->name, from ? from : area->today_text, page);
    respond_page_of_rows(request, rows, page, put_pin);
}

/* Answers 404 and returns NULL if the path names none. */
static Rows *find_pin(Request *request) {
    const char *id = request->parameters[1];
    g_autoptr(Rows) row = g_uuid_string_is_valid(id) ? pins_find(request->db, request->parameters[0], id) : NULL;
    if (rows_count(row) > 0)
        return g_steal_pointer(&row);
    respond_problem(request, 404, "The area has no such pin. It may have been lifted, or replaced by a later one.");
    return NULL;
}

void get_pin(Request *request) {
    g_autoptr(Rows) row = find_pin(request);
    if (!row)
        return;
    GString *out = g_string_new("");
    put_pin(out, row, 0);
    respond_json(request, 200, out);
}

void delete_pin(Request *request) {
    g_autoptr(Area) area = request_area_to_change(request);
    g_autoptr(Rows) row = area ? find_pin(request) : NULL;
    if (!row)
        return;
    g_autoptr(json_t) stored = json_loads(rows_text(row, 0, PIN_BODY), 0, NULL);
    pins_delete(request->db, area->name, request->parameters[1]);
    note_pin(area, stored, "lifted");
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
