#include "solver/roads/restrictions.h"

enum { LONGEST_RESTRICTION = 64 };

typedef enum { RULE_FORBIDS, RULE_COMMANDS, RULE_LEADS_TO_COPY } RuleKind;

typedef struct {
    RuleKind kind;
    int32_t original, copy;
    int32_t next; /* of the same vertex, from 1; or 0 */
} Rule;

struct Restrictions {
    RoadMap *map;
    Indices first_rule; /* by vertex, from 1 */
    Indices parents;    /* by copy: the vertex before it */
    Indices shorter;    /* by copy: where a driver would be who had come by one link less of it */
    LIST_OF(Rule) rules;
};

/* The one vertex of that way that starts at the point, other than `unwanted`; or -1. */
static int32_t only_leaving(const Junctions *junctions, int32_t point, int32_t way, int32_t unwanted) {
    int32_t found = -1, count = 0;
    for (int32_t at = junctions->leaving_starts[point]; at < junctions->leaving_starts[point + 1]; at++)
        if (junctions->way_of[junctions->leaving[at] / 2] == way && junctions->leaving[at] != unwanted) {
            found = junctions->leaving[at];
            count++;
        }
    return count == 1 ? found : -1;
}

/* Lists its vertices, if the way from ends at that point, and returns how many; otherwise 0. */
static int trace(const Junctions *junctions, const Restriction *restriction, int32_t point, int32_t *path) {
    const int32_t *ways = junctions->network->members.items + restriction->first_member;
    int32_t back = only_leaving(junctions, point, ways[0], -1);
    int count = 0;
    path[count++] = back ^ 1;
    for (int member = 1; back >= 0 && count < LONGEST_RESTRICTION;) {
        int32_t next = only_leaving(junctions, point, ways[member], restriction->via_point >= 0 ? -1 : back);
        member += next >= 0;
        next = next >= 0 || member == 1 ? next : only_leaving(junctions, point, ways[member - 1], back);
        if (next < 0)
            return 0;
        path[count++] = next;
        if (member == restriction->member_count)
            return count;
        point = junctions->start_of[back = next ^ 1];
    }
    return 0;
}

static void add_rule(Restrictions *restrictions, int32_t vertex, Rule rule) {
    rule.next = restrictions->first_rule.items[vertex];
    LIST_ADD(restrictions->rules, rule);
    restrictions->first_rule.items[vertex] = (int32_t)restrictions->rules.count;
}

static int32_t copy_after(const Restrictions *restrictions, int32_t vertex, int32_t original) {
    for (int32_t at = restrictions->first_rule.items[vertex]; at > 0; at = restrictions->rules.items[at - 1].next)
        if (restrictions->rules.items[at - 1].kind == RULE_LEADS_TO_COPY &&
            restrictions->rules.items[at - 1].original == original)
            return restrictions->rules.items[at - 1].copy;
    return -1;
}

static void add_path(Restrictions *restrictions, const int32_t *path, int count, bool is_only) {
    for (int32_t step = 1, vertex = path[0]; step < count; step++) {
        if (is_only || step == count - 1)
            add_rule(restrictions, vertex,
                     (Rule){.kind = is_only ? RULE_COMMANDS : RULE_FORBIDS, .original = path[step]});
        if (step < count - 1 && copy_after(restrictions, vertex, path[step]) < 0) {
            add_rule(restrictions, vertex,
                     (Rule){RULE_LEADS_TO_COPY, path[step], (int32_t)restrictions->first_rule.count, 0});
            LIST_ADD(restrictions->first_rule, 0);
            LIST_ADD(restrictions->parents, vertex);
            LIST_ADD(restrictions->shorter, -1);
            LIST_ADD(restrictions->map->copied, path[step]);
        }
        vertex = copy_after(restrictions, vertex, path[step]);
    }
}

/* -1 for a vertex that is no copy. Restrictions may overlap, and this is how a driver stays under all of them. */
static int32_t shorter_than(const Restrictions *restrictions, int32_t vertex) {
    int32_t copy = vertex - 2 * road_map_link_count(restrictions->map);
    if (copy < 0)
        return -1;
    int32_t *known = &restrictions->shorter.items[copy], original = restrictions->map->copied.items[copy];
    for (int32_t before = restrictions->parents.items[copy]; *known < 0;) {
        before = shorter_than(restrictions, before);
        *known = before < 0 ? original : copy_after(restrictions, before, original);
    }
    return *known;
}

Restrictions *restrictions_new(const Junctions *junctions, RoadMap *map) {
    const Network *network = junctions->network;
    Restrictions *restrictions = NEW_ARRAY(Restrictions, 1);
    restrictions->map = map;
    LIST_MAKE(restrictions->first_rule, 2 * (int64_t)road_map_link_count(map));
    for (int64_t i = 0; i < network->restrictions.count; i++) {
        const Restriction *restriction = &network->restrictions.items[i];
        const Way *from = &network->ways.items[network->members.items[restriction->first_member]];
        int32_t path[LONGEST_RESTRICTION],
            ends[] = {network->refs.items[from->first_ref], network->refs.items[from->first_ref + from->ref_count - 1]};
        int count = trace(junctions, restriction, restriction->via_point >= 0 ? restriction->via_point : ends[1], path);
        count = count > 0 || restriction->via_point >= 0 ? count : trace(junctions, restriction, ends[0], path);
        bool can_be_driven = true;
        for (int step = 0; step < count; step++)
            can_be_driven &= road_map_cost(map, path[step]) < ROAD_NEVER;
        if (count > 0 && can_be_driven)
            add_path(restrictions, path, count, restriction->is_only);
    }
    return restrictions;
}

void restrictions_free(Restrictions *restrictions) {
    free(restrictions->first_rule.items);
    free(restrictions->parents.items);
    free(restrictions->shorter.items);
    free(restrictions->rules.items);
    free(restrictions);
}

int32_t restrictions_follow(const Restrictions *restrictions, int32_t vertex, int32_t original) {
    int32_t next = -1;
    for (; vertex >= 0; vertex = shorter_than(restrictions, vertex)) {
        bool has_command = false, is_commanded = false;
        for (int32_t at = restrictions->first_rule.items[vertex]; at > 0; at = restrictions->rules.items[at - 1].next) {
            const Rule *rule = &restrictions->rules.items[at - 1];
            if (rule->kind == RULE_FORBIDS && rule->original == original)
                return -1;
            has_command |= rule->kind == RULE_COMMANDS;
            is_commanded |= rule->kind == RULE_COMMANDS && rule->original == original;
        }
        if (has_command && !is_commanded)
            return -1;
        next = next >= 0 ? next : copy_after(restrictions, vertex, original);
    }
    return next >= 0 ? next : original;
}
