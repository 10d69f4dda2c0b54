/* An area's pins: visits that the scheduler has put on a day. */
#include "db/pins.h"

#include "api/areas/area_pins.h"
#include "api/roster/shortfall_writer.h"
#include "api/text/dates.h"
#include "db/planned_visits.h"
#include "server/areas/area_definition.h"
#include "server/areas/editing.h"
#include "server/areas/mending.h"
#include "server/areas/overnight.h"
#include "server/handlers/in_area.h"
#include "server/jobs/comparison.h"
#include "solver/rules/pins.h"

static bool has_visit_to_move(const Area *area, const PinRecord *pin) {
    PlacesDays day = {.items = &(PlaceDays){pin->place, pin->instead_of, pin->instead_of}, .count = 1};
    PlannedVisits planned = planned_visits_of(area->db, area->name, day);
    ARRAY_EACH (visit, planned)
        if (!pin->duty || g_strcmp0(visit->duty, pin->duty) == 0)
            return true;
    return false;
}

static void check_dates(Request *request, const Area *area, const PinRecord *pin) {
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
    else if (!has_visit_to_move(area, pin))
        errors_add(&request->errors, "/instead_of",
                   "is no day on which the published roster has that visit to %s; correct it, or leave it out to add a "
                   "visit. If a pin has moved it already, nothing more is needed",
                   pin->place);
}

static void note_pin(const Area *area, const AreaPin *stored, const char *verb) {
    const PinRecord *pin = &stored->pin;
    StaleCause cause = stale_cause_of("pin", stored->id);
    if (pin->instead_of == NO_DATE)
        cause.from = pin->date;
    area_changed(area, cause, "The pin of %s on %s was %s.", area_item_words(area, ITEM_LOCATION, pin->place),
                 date_text(pin->date).text, verb);
}

static void store_pin(const Area *area, const AreaPin *pin) {
    AreaPins standing = pins_list(area->db, area->name, area->today, (Page){0, G_MAXINT - 1});
    ARRAY_EACH (older, standing)
        if (pin_replaces(&pin->pin, &older->pin))
            pins_delete(area->db, area->name, older->id);
    pins_insert(area->db, area->name, pin);
    note_pin(area, pin, "made");
}

static bool is_made_by_another(const Problem *problem, const Pin *pin) {
    bool is_made = pin_is_done_today(problem, pin);
    const Outing *own = problem_outing(problem, problem_slot(problem, 0, pin->sampler));
    for (int i = 0; own && i < own->stop_count; i++)
        is_made &= own->stops[i].node != problem_leader(problem, pin->site);
    return is_made;
}

/* The newest pin is the problem's last. A day that is tried alone knows nothing of how earlier visits could move. */
static void check_kept(Request *request, const Problem *problem, const Solution *solution, const PinRecord *pin,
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
static void place_pin(Request *request, const PinRecord *pin, Input **unresolved, GString *out) {
    const Area *area = overnight_mend(area_open(request->db, request->parameters[0]));
    if (!area)
        return;
    bool is_alone =
        pin->instead_of == NO_DATE && (pin->date < area->published_from || pin->date >= area->published_end);
    PlanRequest plan =
        plan_request_new(PLAN_MENDS_AT_ONCE, is_alone ? pin->date : MIN(area->published_from, pin->date));
    plan.last_date = is_alone ? pin->date : MAX(area->published_end - 1, pin->date);
    g_auto(Snapshot) snapshot = mend_draw(area, &plan, unresolved, &request->errors);
    if (!snapshot.input)
        return;
    const Problem *problem = snapshot.input->problem;
    Node site = input_find_place(snapshot.input, pin->place);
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
            publish_days(area, mend_store(area, &snapshot, solution));
    }
    solution_free(solution);
}

static void put_members(GString *out, const AreaPin *pin) {
    g_autofree char *members = g_strndup(pin->body + 1, strlen(pin->body) - strlen("{}"));
    put_raw(out, NULL, members);
    put_boolean(out, "published", pin->is_published);
}

static void put_pin(GString *out, const void *pin) {
    put_open(out, NULL, '{');
    put_members(out, pin);
    put_close(out, '}');
}

/* `out` has what the pin changes, with its object still open. */
static void respond_pinned(Request *request, const char *id, GString *out) {
    const Area *area = area_open(request->db, request->parameters[0]);
    const AreaPin *pin = pins_find(request->db, request->parameters[0], id);
    if (!area || !pin)
        return;
    put_members(out, pin);
    put_string(out, "roster_id", area->roster_id);
    respond_json(request, 201, g_string_append_c(g_string_new(out->str), '}'));
    respond_location(request, area, "pins", id);
    request->published_area = g_strdup(area->name);
    db_commit(request->db);
}

static void try_to_pin(Request *request, const void *context, Input **unresolved) {
    json_t *body = ((const Document *)context)->root;
    const Area *area = request_area_to_change(request);
    g_auto(Errors) ignored = {0};
    const Definition *definition = area ? area_load_to_edit(area, &ignored) : NULL;
    if (!definition)
        return;
    ItemIndex items = item_index_new(area->arena, &definition->problem);
    PinRecord pin = area_pin_read(area->arena, field_root(body, &request->errors), &items);
    bool is_dry = request_query_switch(request, "dry_run");
    if (request->errors.count == 0)
        check_dates(request, area, &pin);
    if (respond_if_errors(request))
        return;
    Identified stored = identified(area->arena, body);
    store_pin(area, &(AreaPin){.id = stored.id, .pin = pin, .body = stored.text});
    g_autoptr(GString) out = g_string_new("{");
    place_pin(request, &pin, unresolved, out);
    if (*unresolved || request->response.status != 0 || respond_if_errors(request))
        return;
    if (!is_dry) {
        respond_pinned(request, stored.id, out);
        return;
    }
    put_tree(out, "location", json_object_get(body, "location"));
    put_date(out, "date", pin.date);
    respond_json(request, 200, g_string_append_c(g_steal_pointer(&out), '}'));
}

/* The pin and its roster are stored together, or neither is. */
void post_pin(Request *request) {
    g_auto(Document) body = {0};
    if (request_document(request, &body))
        request_change_with_roads(request, try_to_pin, &body,
                                  "The area's road times are not at hand yet, so nothing was pinned. Try again.");
}

void list_pins(Request *request) {
    int from = field_date(request_query(request, "from"), NO_DATE);
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (area)
        RESPOND_PAGE(request, pins_list(request->db, area->name, from != NO_DATE ? from : area->today, page), page,
                     put_pin);
}

/* Answers 404 and returns NULL if the path names none. */
static const AreaPin *find_pin(Request *request) {
    const char *id = request->parameters[1];
    const AreaPin *pin = g_uuid_string_is_valid(id) ? pins_find(request->db, request->parameters[0], id) : NULL;
    if (!pin)
        respond_problem(request, 404, "The area has no such pin. It may have been lifted, or replaced by a later one.");
    return pin;
}

void get_pin(Request *request) {
    const AreaPin *pin = find_pin(request);
    if (!pin)
        return;
    GString *out = g_string_new("");
    put_pin(out, pin);
    respond_json(request, 200, out);
}

void delete_pin(Request *request) {
    const Area *area = request_area_to_change(request);
    const AreaPin *pin = area ? find_pin(request) : NULL;
    if (!pin)
        return;
    pins_delete(request->db, area->name, pin->id);
    note_pin(area, pin, "lifted");
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
