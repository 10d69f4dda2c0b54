/* Makes one location, with duties, of the rows that a site has for its several suites. */
#include "api/items/place_fields.h"
#include "api/items/rule_fields.h"
#include "api/json/json_text.h"
#include "api/json/tree.h"
#include "api/lists/import/known_ids.h"
#include "api/lists/import/reading.h"
#include "api/lists/import/values.h"
#include "api/text/words.h"

/* Moves the rows that a duty shares with a location: those of its rule, or else the others. With `to` NULL it drops
 * them. Those in `order` go first, as stored items are compared by their text. */
static void move_shared(json_t *from, json_t *to, bool of_rule, const char *order) {
    tree_move(from, to, order);
    for (FieldWalk walk = {.table = &DUTY_FIELDS}; field_walk_next(&walk);)
        if (walk.group && (walk.group->table == &RULE_FIELDS) == of_rule)
            tree_move(from, to, walk.row->key);
}

static void move_needs(json_t *from, json_t *to) {
    move_shared(from, to, false, "seasons priority demand holding_s skills");
}

/* These are each suite's own. The location keeps the needs that it had stored. */
static void move_rule_and_needs(json_t *from, json_t *to) {
    move_shared(from, to, true,
                "max_gap_days min_gap_days last_visit visits_per_period visits_done period period_days period_start");
    move_needs(from, to);
}

static bool has_repeated_id(const Import *import) {
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) stored = tree_index(json_object_get(import->settings.area, "locations"));
    for (int index = import->heading_index + 1; index < (int)import->sheet->rows->len; index++) {
        const char *id = cell_id_text(import, index, import->id_column);
        const json_t *known =
            json_array_get(json_object_get(import->settings.area, "locations"), (size_t)tree_index_find(stored, id));
        if (*id && (!g_hash_table_add(seen, (char *)id) || tree_get(known, "duties")))
            return true;
    }
    return false;
}

/* One that looks like a span of dates counts even if it cannot be read, so that it gets an error. */
static bool has_season_like_cell(const Import *import, int at) {
    g_autoptr(GRegex) span = g_regex_new(
        "(\\d[./]\\d|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*(-|–| to ).*\\w", G_REGEX_CASELESS, 0, NULL);
    for (int index = import->heading_index + 1; index < (int)import->sheet->rows->len; index++) {
        const char *why;
        g_autoptr(json_t) value =
            value_read(sheet_cell(import->sheet, index, at), &import->columns[at].meaning, &import->notation, &why);
        if (value || g_regex_match(span, sheet_cell(import->sheet, index, at).text, 0, NULL))
            return true;
    }
    return false;
}

static bool was_guessed(const Import *import, int at) {
    return at != NO_COLUMN && import->columns[at].meaning.rank >= 0;
}

/* Many lists have a "Parameter" or a "Season" that only describes a site, and such a column stays in meta. */
void duties_settle_columns(Import *import) {
    int duty = import_column(import, "duty"), seasons = import_column(import, "seasons"),
        time = import_column(import, "duty_service_s");
    if (was_guessed(import, duty) && import->columns[duty].meaning.rank > (int)strlen("duty ") &&
        !has_repeated_id(import))
        column_unbind(import, duty);
    if (was_guessed(import, seasons) && !has_season_like_cell(import, seasons)) {
        if (import->columns[seasons].is_used)
            import_note(import,
                        "%s gives no months, so its sites are visited all the year. A season is written as May-Sep.",
                        import->columns[seasons].heading);
        column_unbind(import, seasons);
    }
    if (import_column(import, "duty") == NO_COLUMN)
        column_unbind(import, time);
}

static json_t *find_duty(const json_t *location, const char *id) {
    const json_t *duties = json_object_get(location, "duties");
    for (size_t i = 0; i < json_array_size(duties); i++)
        if (g_str_equal(tree_id(json_array_get(duties, i), "id").text, id))
            return json_array_get(duties, i);
    return NULL;
}

json_t *duty_row_of(const json_t *stored, const char *duty) {
    json_t *row = json_deep_copy(stored);
    if (!*duty)
        return row;
    g_autoptr(json_t) own = json_deep_copy(find_duty(stored, duty));
    /* Visits from before a location had duties count for each. */
    if (!tree_get(stored, "duties"))
        own = json_pack("{sO*}", "last_visit", tree_get(stored, "last_visit"));
    json_object_del(row, "duties");
    move_rule_and_needs(row, NULL);
    move_rule_and_needs(own, row);
    return row;
}

static const json_t *row_item(const GPtrArray *rows, guint index) {
    return ((const Entry *)rows->pdata[index])->item;
}

/* Whether the rows that give the member, of themselves or of their meta, give different values. */
static bool differs(const GPtrArray *rows, const char *key, bool of_meta) {
    const json_t *first = NULL;
    for (guint i = 0; i < rows->len; i++) {
        const json_t *value = tree_get(of_meta ? json_object_get(row_item(rows, i), "meta") : row_item(rows, i), key);
        if (first && value && !json_equal(first, value))
            return true;
        first = first ? first : value;
    }
    return false;
}

/* The stored duty, if there is one, with what the row says of it. That leaves the row what it says of the location. */
static json_t *take_duty(json_t *row, const json_t *stored, bool takes_service, const json_t *varying_meta) {
    const json_t *known = find_duty(stored, tree_id(row, "duty").text);
    json_t *duty = known ? json_deep_copy(known) : json_pack("{sO}", "id", json_object_get(row, "duty"));
    move_rule_and_needs(duty, NULL);
    move_rule_and_needs(row, duty);
    if (takes_service)
        tree_move(row, duty, "service_s");
    json_object_set(duty, "service_s", json_object_get(row, "duty_service_s"));
    tree_move(row, NULL, "duty duty_service_s");
    const char *key;
    json_t *unused, *meta = json_object_get(row, "meta");
    json_object_foreach((json_t *)varying_meta, key, unused) {
        if (json_object_get(meta, key) && !json_is_object(json_object_get(duty, "meta")))
            json_object_set_new(duty, "meta", json_object());
        json_object_set(json_object_get(duty, "meta"), key, json_object_get(meta, key));
        json_object_del(meta, key);
    }
    return duty;
}

static void join_row(Import *import, Entry *first, Entry *entry) {
    const char *key;
    json_t *value;
    json_object_update_missing(json_object_get(first->item, "meta"), json_object_get(entry->item, "meta"));
    json_object_foreach(entry->item, key, value) {
        if (!json_object_get(first->item, key))
            json_object_set(first->item, key, value);
        else if (!g_str_equal(key, "meta") && !json_equal(json_object_get(first->item, key), value))
            import_error(import, entry, g_str_equal(key, "position") ? import->y_column : import_column(import, key),
                         "The %s differs from that in row %d, which is the same site. Make them the same.", key,
                         sheet_row(import->sheet, first->index)->number);
    }
    entry->is_gathered = true;
}

static json_t *varying_meta_of(const GPtrArray *rows) {
    json_t *varying = json_object(), *value;
    const char *key;
    for (guint i = 0; i < rows->len; i++)
        json_object_foreach(json_object_get(row_item(rows, i), "meta"), key, value) {
            if (differs(rows, key, true))
                json_object_set(varying, key, value);
        }
    return varying;
}

static bool has_times_by_duty(const json_t *stored) {
    const json_t *duties = json_object_get(stored, "duties");
    bool any = false;
    for (size_t i = 0; i < json_array_size(duties); i++)
        any |= tree_get(json_array_get(duties, i), "service_s") != NULL;
    return any && !tree_get(stored, "service_s");
}

static bool times_each_duty(const GPtrArray *rows, const json_t *stored) {
    size_t timed = 0;
    for (guint i = 0; i < rows->len; i++)
        timed += find_duty(stored, tree_id(row_item(rows, i), "duty").text) && tree_get(row_item(rows, i), "service_s");
    return timed == json_array_size(json_object_get(stored, "duties"));
}

/* A service time is either the site's or each duty's own, and must not end up as both. Readies the copy of the stored
 * site for the one, and returns whether that is the duties'. */
static bool settle_times(const Import *import, const GPtrArray *rows, json_t *kept) {
    if (import_column(import, "service_s") == NO_COLUMN || import_column(import, "duty_service_s") != NO_COLUMN)
        return false;
    bool was_by_duty = has_times_by_duty(kept);
    bool is_by_duty = differs(rows, "service_s", false) || (was_by_duty && !times_each_duty(rows, kept));
    json_t *duties = json_object_get(kept, "duties");
    for (size_t i = 0; i < json_array_size(duties); i++) {
        if (was_by_duty && !is_by_duty)
            json_object_del(json_array_get(duties, i), "service_s");
        else if (is_by_duty && !tree_get(json_array_get(duties, i), "service_s"))
            json_object_set(json_array_get(duties, i), "service_s", tree_get(kept, "service_s"));
    }
    return is_by_duty;
}

/* Returns whether the rows' times were taken as each duty's own. */
static bool gather(Import *import, const GPtrArray *rows, const json_t *stored) {
    Entry *first = rows->pdata[0];
    g_autoptr(json_t) varying = varying_meta_of(rows), kept = json_deep_copy(stored);
    bool takes_service = settle_times(import, rows, kept);
    json_t *duties = tree_get(kept, "duties") ? json_incref(json_object_get(kept, "duties")) : json_array();
    g_autoptr(GHashTable) known = tree_index(duties);
    for (guint i = 0; i < rows->len; i++) {
        Entry *entry = rows->pdata[i];
        json_t *duty = take_duty(entry->item, kept, takes_service, varying);
        int index = tree_index_find(known, tree_id(duty, "id").text);
        if (entry != first)
            join_row(import, first, entry);
        if (entry->is_bad)
            json_decref(duty);
        else if (index >= 0)
            json_array_set_new(duties, (size_t)index, duty);
        else
            json_array_append_new(duties, duty);
    }
    if (json_is_object(json_object_get(first->item, "meta")) &&
        json_object_size(json_object_get(first->item, "meta")) == 0)
        json_object_del(first->item, "meta");
    move_needs(kept, first->item);
    json_object_set_new(first->item, "duties", duties);
    return takes_service;
}

/* A row with no suite is a plain location, and cannot stand beside others of its site. */
static bool all_have_duties(Import *import, const GPtrArray *rows) {
    bool all = true;
    for (guint i = 0; i < rows->len; i++) {
        all &= tree_get(row_item(rows, i), "duty") != NULL;
        if (!tree_get(row_item(rows, i), "duty"))
            json_object_del(((Entry *)rows->pdata[i])->item, "duty_service_s");
    }
    for (guint i = 0; !all && rows->len > 1 && i < rows->len; i++)
        import_error(import, rows->pdata[i], import_column(import, "duty"),
                     "This site has several rows, and one names no suite. Fill it in.");
    return all;
}

void duties_gather(Import *import) {
    const FieldSpec *spec = field_spec_find("duty", import->settings.list);
    if (!spec || (import_column(import, "duty") == NO_COLUMN && !import->default_of[field_spec_number(spec)]))
        return;
    g_autoptr(GHashTable) by_id = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) sites = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < import->entries->len; i++) {
        Entry *entry = import_entry(import, i);
        IdText id = tree_id(entry->item, "id");
        if (entry->is_bad)
            continue;
        if (!g_hash_table_contains(by_id, id.text)) {
            g_ptr_array_add(sites, g_ptr_array_new());
            g_hash_table_insert(by_id, g_strdup(id.text), sites->pdata[sites->len - 1]);
        }
        g_ptr_array_add(g_hash_table_lookup(by_id, id.text), entry);
    }
    const json_t *stored = json_object_get(import->settings.area, "locations");
    g_autoptr(GHashTable) stored_index = tree_index(stored);
    bool splits_service = false;
    int replaced = 0;
    for (guint i = 0; i < sites->len; i++) {
        if (!all_have_duties(import, sites->pdata[i]))
            continue;
        IdText id = tree_id(row_item(sites->pdata[i], 0), "id");
        const json_t *site = json_array_get(stored, (size_t)tree_index_find(stored_index, id.text));
        replaced += site && !tree_get(site, "duties");
        splits_service |= gather(import, sites->pdata[i], site);
    }
    if (replaced > 0)
        import_note(import,
                    "The suites take the place of a stored site's own frequency (sites: %d). To keep that "
                    "as well, give it a row and a suite name.",
                    replaced);
    import_note(import, "The rows became the duties of %u sites.%s", sites->len,
                import_column(import, "service_s") == NO_COLUMN ? ""
                : splits_service
                    ? " Where a site's rows give different times, each is that duty's own; otherwise it counts once "
                      "for each stop."
                    : " A site's time counts once for each stop; a column Suite time adds each duty's own.");
}
