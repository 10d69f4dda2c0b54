#include "server/handlers/dated_edits.h"

#include "api/areas/coming_changes.h"
#include "api/text/dates.h"
#include "db/items.h"
#include "server/areas/area_definition.h"

int request_effective_from(Request *request, int today, const char *why_not_later) {
    Field field = request_query(request, "effective_from");
    int from = field_date(field, NO_DATE);
    if (from != NO_DATE && from < today)
        field_error(field, "is before today (%s here), and days that have ended keep their rules; give today or later",
                    date_text(today).text);
    else if (from > today && why_not_later)
        field_error(field, "is after today, but %s", why_not_later);
    return from;
}

const char *why_not_later(ItemKind kind) {
    if (kind == ITEM_SAMPLER)
        return "a sampler cannot change from a later day; give them absences or special_days, or make the change on "
               "its day";
    return kind == ITEM_LOCATION ? NULL : "only a location can change from a later day; make the change on its day";
}

bool request_keeps_coming_changes(Request *request, const Area *area) {
    if (items_changing_after(area->db, area->name, area->today, &(Page){.limit = 1}).count == 0)
        return true;
    g_auto(Errors) ignored = {0}, errors = {0};
    const Definition *definition = area_load_to_edit(area, &ignored);
    const char *id = definition ? coming_find_clash(area->arena, definition, area->today, &errors) : NULL;
    if (id)
        respond_problem(request, 409,
                        "The location %s has a coming change that would not suit this. Cancel that first. As it would "
                        "then be, %s %s",
                        id, errors_at(&errors, 0)->pointer, errors_at(&errors, 0)->message);
    return definition && !id;
}

Etag area_etag(const Area *area) {
    int date = items_last_effect(area->db, area->name, area->today);
    Etag etag = version_etag(area->stored->version);
    if (date != NO_DATE)
        g_snprintf(etag.text, sizeof etag.text, "\"%" G_GINT64_FORMAT ".%d\"", area->stored->version, date);
    return etag;
}
