#include "api/areas/rule_change.h"

#include "api/json/tree.h"
#include "api/text/words.h"

#define COUNT_KEYS "visits_per_period period period_days period_start seasons"
#define RULE_KEYS "max_gap_days min_gap_days patterns " COUNT_KEYS
/* What the user said of the past. */
#define PAST_KEYS "last_visit visits_done"

static bool is_same(const json_t *one, const json_t *other, const char *key) {
    const json_t *left = tree_get(one, key), *right = tree_get(other, key);
    return left == right || json_equal(left, right);
}

/* NULL if it has none of that id. */
static json_t *duty_like(const json_t *location, const json_t *duty) {
    size_t index;
    json_t *own;
    json_array_foreach(tree_get(location, "duties"), index, own) {
        if (g_str_equal(tree_id(own, "id").text, tree_id(duty, "id").text))
            return own;
    }
    return NULL;
}

/* Those members of a location or of one of its duties. A duty with no seasons has its location's. */
static json_t *members_of(const json_t *location, const json_t *owner, const char *keys) {
    json_t *members = json_object();
    g_auto(GStrv) names = g_strsplit(keys, " ", -1);
    for (char **name = names; *name; name++) {
        json_t *value = tree_get(owner, *name);
        if (!value && g_str_equal(*name, "seasons"))
            value = tree_get(location, *name);
        if (value)
            json_object_set(members, *name, value);
    }
    return members;
}

/* One rule on both sides of the change. An owner is the location itself, or a duty. */
typedef struct {
    const json_t *present, *present_owner; /* the second is NULL for a rule that is new */
    const json_t *coming, *coming_owner;
} RulePair;

static RulePair own_pair(const json_t *present, const json_t *coming) {
    return (RulePair){present, present, coming, coming};
}

static RulePair duty_pair(const json_t *present, const json_t *coming, const json_t *duty) {
    return (RulePair){present, duty_like(present, duty), coming, duty};
}

static bool pair_differs(RulePair pair, const char *keys) {
    if (!pair.present_owner)
        return true;
    g_autoptr(json_t) before = members_of(pair.present, pair.present_owner, keys);
    g_autoptr(json_t) after = members_of(pair.coming, pair.coming_owner, keys);
    return !json_equal(before, after);
}

static void check_member(const json_t *present, const Field *coming, const char *key) {
    if (word_position("id meta duties " RULE_KEYS, key) >= 0 || is_same(present, coming->json, key))
        return;
    if (word_position(PAST_KEYS, key) >= 0 && !tree_get(coming->json, key))
        return;
    field_error(field_member(coming, key), "differs from today's, and only revisit rules, seasons and meta can change "
                                           "from a later day; give it as it is today, or change it first without "
                                           "effective_from");
}

static void check_other_members(const json_t *present, const Field *coming) {
    const char *key;
    json_t *value;
    json_object_foreach((json_t *)coming->json, key, value) {
        check_member(present, coming, key);
    }
    json_object_foreach((json_t *)present, key, value) {
        if (!json_object_get(coming->json, key))
            check_member(present, coming, key);
    }
}

static void check_pair(RulePair pair, const Field *field) {
    if (pair.present_owner) {
        check_other_members(pair.present_owner, field);
    } else if (pair.present) {
        check_member(NULL, field, "last_visit");
        check_member(NULL, field, "visits_done");
    }
    bool has_patterns = tree_get(pair.present_owner, "patterns") || tree_get(pair.coming_owner, "patterns");
    if (has_patterns && pair_differs(pair, RULE_KEYS))
        field_error(
            field_member(field, "patterns"),
            "cannot start, change or end from a later day; make this change on its day, without effective_from");
}

static bool keeps_duties(const json_t *present, const json_t *coming) {
    size_t index;
    json_t *duty;
    json_array_foreach(tree_get(present, "duties"), index, duty) {
        if (!duty_like(coming, duty))
            return false;
    }
    return tree_get(present, "duties") || !tree_get(coming, "duties");
}

void rule_change_check(const json_t *present, Field coming) {
    Field duties = field_member(&coming, "duties");
    if (present && !keeps_duties(present, coming.json)) {
        field_error(duties, "cannot replace the location's own rule, or lose a duty, from a later day; to end a duty, "
                            "keep it with only \"visits_per_period\": 0 and \"period\": \"year\". Otherwise make this "
                            "change without effective_from");
        return;
    }
    check_pair(own_pair(present, coming.json), &coming);
    duties.json = tree_get(coming.json, "duties");
    for (int i = 0; i < (int)json_array_size(duties.json); i++) {
        Field duty = field_item(&duties, i);
        check_pair(duty_pair(present, coming.json, duty.json), &duty);
    }
}

Names rule_change_recounted(Arena *arena, const json_t *present, const json_t *coming) {
    Names recounted = {0};
    if (!tree_get(coming, "duties") && pair_differs(own_pair(present, coming), COUNT_KEYS))
        ARRAY_ADD(arena, recounted, "");
    size_t index;
    json_t *duty;
    json_array_foreach(tree_get(coming, "duties"), index, duty) {
        if (pair_differs(duty_pair(present, coming, duty), COUNT_KEYS))
            ARRAY_ADD(arena, recounted, arena_text(arena, tree_id(duty, "id").text));
    }
    return recounted;
}

/* If any of those members changes, `result` takes them all, as they make sense only together. */
static void carry_members(const json_t *present, const json_t *coming, const char *keys, json_t *result) {
    if (!pair_differs(own_pair(present, coming), keys))
        return;
    tree_move(result, NULL, keys);
    json_object_update_new(result, members_of(coming, coming, keys));
}

static void carry_owner(const json_t *present, const json_t *coming, json_t *result) {
    carry_members(present, coming, RULE_KEYS, result);
    carry_members(present, coming, "meta", result);
    if (!tree_get(result, "visits_per_period") || !is_same(present, coming, "visits_done"))
        json_object_del(result, "visits_done");
}

json_t *rule_change_carry_over(const json_t *present, const json_t *coming, const json_t *edited) {
    if (!tree_get(edited, "duties") != !tree_get(coming, "duties"))
        return json_deep_copy(coming);
    json_t *result = json_deep_copy(edited), *duty;
    carry_owner(present, coming, result);
    size_t index;
    json_array_foreach(tree_get(coming, "duties"), index, duty) {
        json_t *before = duty_like(present, duty), *own = duty_like(result, duty);
        if (own)
            carry_owner(before, duty, own);
        else if (!before)
            json_array_append(tree_get(result, "duties"), duty);
    }
    return result;
}

/* `owner` is the location or duty in the problem, and `since` the day from which its own periods count. */
static void add_next_rule(RulePair pair, int from, int since, json_t *owner) {
    if (!pair_differs(pair, RULE_KEYS))
        return;
    json_t *next = members_of(pair.coming, pair.coming_owner, RULE_KEYS);
    tree_set_date(next, "effective_from", from);
    if (!pair.present_owner) {
        tree_move(owner, NULL, RULE_KEYS " " PAST_KEYS);
        since = MAX(since, from);
    }
    if (tree_get(next, "period_days") && !tree_get(next, "period_start") && since != NO_DATE)
        tree_set_date(next, "period_start", since);
    json_object_set_new(owner, "next_rule", next);
}

json_t *rule_change_for_plan(const json_t *present, const json_t *coming, const ItemVersion *coming_version) {
    int from = coming_version->holds_from;
    json_t *location = json_deep_copy(present ? present : coming), *duty;
    if (!tree_get(coming, "duties"))
        add_next_rule(own_pair(present, coming), from, coming_version->since, location);
    size_t index;
    json_array_foreach(tree_get(coming, "duties"), index, duty) {
        if (!duty_like(location, duty))
            json_array_append_new(tree_list(location, "duties"), json_deep_copy(duty));
        int since = version_since(coming_version, tree_id(duty, "id").text);
        add_next_rule(duty_pair(present, coming, duty), from, since, duty_like(location, duty));
    }
    return location;
}
