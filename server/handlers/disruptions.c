#include "db/disruptions.h"

#include "api/areas/area_disruptions.h"
#include "api/json/tree.h"
#include "api/text/dates.h"
#include "server/areas/area_definition.h"
#include "server/areas/area_visits.h"
#include "server/areas/editing.h"
#include "server/handlers/in_area.h"
#include "server/http/access.h"

/* It may have begun earlier than it was told of, but on a day that has ended it changes nothing. */
static Moment known_from(Request *request, const Area *area, const GivenDisruption *given) {
    if (given->from_time_s < 0 || given->disruption.from == NO_DATE)
        return area->now;
    Moment began = moment_of(given->disruption.from, given->from_time_s);
    if (given->disruption.from < area->first_open_day || began > area->now)
        errors_add(&request->errors, "/from_time",
                   "is for one that began earlier today (it is %s on %s here); correct it or from, or leave it out",
                   clock_text(area->now_s).text, area->today_text);
    return began;
}

/* An early enough `from_time` would reach into a tour of last night that is home by now. */
static void keep_out_of_the_past(Request *request, const Area *area, Disruption disruption) {
    const PublishedDay *night = area_published_day(area, area->today - 1);
    if (!night || disruption.known_from >= area->now ||
        disruption.known_from >= moment_of(night->date, night->overnight_until_s))
        return;
    AreaVisits past = area_visits_between(area, night->date, night->date);
    Circumstances with_it =
        circumstances_new(area->arena, area->now, false, (Disruptions){.items = &disruption, .count = 1});
    ARRAY_EACH (visit, past.visits) {
        bool would_change =
            visit_state(visit, &with_it) == VISIT_STOPPED && visit_state(visit, &past.circumstances) != VISIT_STOPPED;
        if (would_change && area->now >= planned_day_end(visit->plan)) {
            errors_add(
                &request->errors, "/from_time",
                "is before the visit to %s in a tour of %s, which has ended; report that visit as missed, and give a "
                "later time or none",
                visit->place, date_text(night->date).text);
            return;
        }
    }
}

static void note_disruption(const Area *area, const Disruption *disruption, const char *verb) {
    const char *subject = "";
    if (disruption->subject) {
        ItemKind kind = disruption->kind == LOCATION_CLOSED ? ITEM_LOCATION : ITEM_SAMPLER;
        subject = arena_format(area->arena, " for %s", area_item_words(area, kind, disruption->subject));
    }
    StaleCause cause = {
        .kind = "disruption", .subject = disruption->id, .from = disruption->from, .to = disruption->to};
    const PublishedDay *eve = cause.from >= area->today ? area_published_day(area, cause.from - 1) : NULL;
    if (eve && eve->overnight_until_s > 0)
        cause.from = eve->date;
    area_changed(area, cause, "%s%s, %s to %s, was %s.", DISRUPTION_KINDS[disruption->kind], subject,
                 date_text(disruption->from).text, date_text(disruption->to).text, verb);
}

/* A sampler's key has a say only over their own absences. */
static bool may_touch(Request *request, bool is_absence, const char *sampler) {
    return access_keeps_to_own(request, is_absence ? sampler : NULL);
}

static void respond_posted(Request *request, const Area *area, const Disruption *disruption) {
    GString *out = g_string_new_len(disruption->body, (gssize)strlen(disruption->body) - 1);
    if (disruption->from < area->first_open_day)
        put_string(
            out, "warning",
            "It holds from now on. The days that have ended stay as they are; report their visits as missed if they "
            "were not made.");
    respond_json(request, 201, g_string_append_c(out, '}'));
    respond_location(request, area, "disruptions", disruption->id);
}

void post_disruption(Request *request) {
    g_auto(Document) body = {0};
    const Area *area = request_document(request, &body) ? request_area_to_change(request) : NULL;
    if (!area)
        return;
    const char *own = caller_sampler(&request->caller);
    if (own && !tree_get(body.root, "sampler"))
        json_object_set_new(body.root, "sampler", json_string(own));
    bool is_absence = g_str_equal(tree_id(body.root, "kind").text, DISRUPTION_KINDS[SAMPLER_ABSENT]);
    if (!may_touch(request, is_absence, tree_id(body.root, "sampler").text))
        return;
    g_auto(Errors) ignored = {0};
    const Definition *definition = area_load_to_edit(area, &ignored);
    if (!definition)
        return;
    ItemIndex items = item_index_new(area->arena, &definition->problem);
    GivenDisruption given = disruption_read(area->arena, field_root(body.root, &request->errors), &items);
    Disruption *disruption = &given.disruption;
    access_limit_texts(request, field_root(body.root, &request->errors));
    disruption->is_self_reported = own != NULL;
    disruption->known_from = known_from(request, area, &given);
    if (respond_if_errors(request))
        return;
    Identified stored = identified(area->arena, body.root);
    disruption->id = stored.id;
    disruption->body = stored.text;
    keep_out_of_the_past(request, area, *disruption);
    if (respond_if_errors(request))
        return;
    disruptions_insert(request->db, area->name, (Disruptions){.items = disruption, .count = 1});
    note_disruption(area, disruption, "reported");
    respond_posted(request, area, disruption);
    db_commit(request->db);
}

static void put_disruption(GString *out, const void *item) {
    put_raw(out, NULL, ((const Disruption *)item)->body);
}

void list_disruptions(Request *request) {
    int from = field_date(request_query(request, "from"), NO_DATE);
    Page page = request_query_page(request, USUAL_PAGE);
    const Area *area = respond_if_errors(request) ? NULL : request_area(request);
    if (area)
        RESPOND_PAGE(request, disruptions_list(request->db, area->name, from, caller_sampler(&request->caller), page),
                     page, put_disruption);
}

/* Answers 404 and returns NULL if the path names none. */
static const Disruption *find_disruption(Request *request) {
    const char *id = request->parameters[1];
    const Disruption *found =
        g_uuid_string_is_valid(id) ? disruptions_find(request->db, request->parameters[0], id) : NULL;
    if (!found)
        respond_problem(request, 404, "The area has no such disruption. It may have been withdrawn.");
    return found;
}

void get_disruption(Request *request) {
    const Disruption *disruption = find_disruption(request);
    if (disruption)
        respond_json(request, 200, g_string_new(disruption->body));
}

void delete_disruption(Request *request) {
    const Area *area = request_area_to_change(request);
    const Disruption *disruption = area ? find_disruption(request) : NULL;
    if (!disruption || !may_touch(request, disruption->kind == SAMPLER_ABSENT, disruption->subject))
        return;
    if (caller_sampler(&request->caller) && !disruption->is_self_reported) {
        respond_problem(request, 403, "The office entered this absence. Ask your scheduler to withdraw it.");
        return;
    }
    const char *id = disruption->id;
    disruptions_withdraw(request->db, area->name, (Names){.items = &id, .count = 1}, area->now);
    note_disruption(area, disruption, "withdrawn");
    respond(request, 204, NULL, NULL);
    db_commit(request->db);
}
