#include "solver/ordering/ordering.h"

#include <stdlib.h>

enum { LONGEST_MOVED_RUN = 3 };

static Cost leg(Legs legs, Node from, Node to) {
    return legs.seconds(legs.context, from, to);
}

/* Held and Karp's recursion over subsets. */
static void order_exactly(Legs legs, Node *path, int count) {
    Cost between[ORDERING_EXACT_STOPS][ORDERING_EXACT_STOPS], best[1 << ORDERING_EXACT_STOPS][ORDERING_EXACT_STOPS];
    int before[1 << ORDERING_EXACT_STOPS][ORDERING_EXACT_STOPS] = {{0}};
    Node stops[ORDERING_EXACT_STOPS];
    COPY_ARRAY(stops, path + 1, count);
    for (int from = 0; from < count; from++)
        for (int to = 0; to < count; to++)
            between[from][to] = leg(legs, stops[from], stops[to]);
    int all = (1 << count) - 1, last = -1;
    for (int set = 1; set <= all; set++)
        for (int ends = set; ends; ends &= ends - 1) {
            int end = __builtin_ctz((unsigned)ends), rest = set & ~(1 << end);
            best[set][end] = rest ? COST_NEVER : leg(legs, path[0], stops[end]);
            for (int others = rest; others; others &= others - 1) {
                int other = __builtin_ctz((unsigned)others);
                if (best[rest][other] + between[other][end] < best[set][end]) {
                    best[set][end] = best[rest][other] + between[other][end];
                    before[set][end] = other;
                }
            }
        }
    Cost shortest = 0;
    for (int i = 0; i <= count; i++)
        shortest += leg(legs, path[i], path[i + 1]);
    for (int end = 0; end < count; end++) {
        Cost length = best[all][end] + leg(legs, stops[end], path[count + 1]);
        if (length < shortest) {
            shortest = length;
            last = end;
        }
    }
    for (int set = all, position = count; last >= 0 && position > 0; position--) {
        path[position] = stops[last];
        int previous = before[set][last];
        set &= ~(1 << last);
        last = previous;
    }
}

/* Reverses the first run from `first` for which that gains. */
static bool try_reversal(Legs legs, Node *path, int count, int first) {
    Cost change = -leg(legs, path[first - 1], path[first]);
    for (int last = first + 1; last <= count; last++) {
        change += leg(legs, path[last], path[last - 1]) - leg(legs, path[last - 1], path[last]);
        if (change + leg(legs, path[first - 1], path[last]) + leg(legs, path[first], path[last + 1]) <
            leg(legs, path[last], path[last + 1])) {
            nodes_reverse(path, first, last);
            return true;
        }
    }
    return false;
}

/* Moves the run from `first` to `last` into the first gap for which that gains. */
static bool try_relocation(Legs legs, Node *path, int count, int first, int last) {
    Cost saved = leg(legs, path[first - 1], path[first]) + leg(legs, path[last], path[last + 1]) -
                 leg(legs, path[first - 1], path[last + 1]);
    for (int gap = 0; gap <= count; gap++) {
        if (gap >= first - 1 && gap <= last)
            continue;
        if (leg(legs, path[gap], path[first]) + leg(legs, path[last], path[gap + 1]) -
                leg(legs, path[gap], path[gap + 1]) >=
            saved)
            continue;
        int low = LESSER(first, gap + 1), high = GREATER(last, gap), middle = gap < first ? first - 1 : last;
        nodes_reverse(path, low, middle);
        nodes_reverse(path, middle + 1, high);
        nodes_reverse(path, low, high);
        return true;
    }
    return false;
}

void ordering_improve(Legs legs, Node *path, int count) {
    if (count < 2)
        return;
    if (count <= ORDERING_EXACT_STOPS) {
        order_exactly(legs, path, count);
        return;
    }
    for (bool gained = true; gained;) {
        gained = false;
        for (int first = 1; first <= count; first++) {
            gained |= try_reversal(legs, path, count, first);
            for (int last = first; last < first + LONGEST_MOVED_RUN && last <= count; last++)
                gained |= try_relocation(legs, path, count, first, last);
        }
    }
}
