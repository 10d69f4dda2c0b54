"""The thesis' procedures and splits, worked out literally on points in the plane."""
import itertools
import math


def t(a, b):
    return math.floor(math.dist(a, b) + 0.5)


def cosine(v, a, b):
    return sum((p - o) * (q - o) for o, p, q in zip(v, a, b)) / (math.dist(v, a) * math.dist(v, b))


def step(procedure, tour, v, everything):
    """The score of adding v to a tour that starts with its home, and the gap that it goes in."""
    gaps = list(zip(tour, tour[1:] + tour[:1]))
    edges = [t(a, v) for a in tour]
    added = [t(a, v) + t(v, b) - t(a, b) for a, b in gaps]
    ratios = [(t(a, v) + t(v, b)) / t(a, b) if t(a, b) else math.inf for a, b in gaps]
    cosines = [round(cosine(v, a, b), 12) for a, b in gaps]
    best, second = (sorted(range(len(gaps)), key=added.__getitem__) * 2)[:2]
    nearest, last = edges.index(min(edges)), len(tour) - 1
    to_first = t(v, gaps[0][1])
    return {
        "cheapest_insertion": (added[best], best),
        "difference_insertion": (added[best] - added[second], best),
        "nearest_insertion": (min(edges), best),
        "farthest_insertion": (-max(edges), best),
        "smallest_sum_insertion": (sum(edges), best),
        "largest_sum_insertion": (-sum(edges), best),
        "nearest_addition": (min(edges), min(sorted([nearest, (nearest - 1) % len(tour)]), key=added.__getitem__)),
        "nearest_neighbour": (edges[last], last),
        "double_sided_nearest_neighbour": min((to_first, 0), (edges[last], last)),
        "dynamic_weighting": (edges[last] - min(t(u, v) for u in everything if u != v), last),
        "farthest_insertion_minmax": (max(edges), best),
        "farthest_insertion_maxmin": (-min(edges), best),
        "cheapest_ratio": (added[best], ratios.index(min(ratios))),
        "largest_insertion": (-added[best], best),
        "loss": (added[best] + t(*gaps[best]) - added[second] - t(*gaps[second]), best),
        "greatest_angle_insertion": (min(cosines), cosines.index(min(cosines))),
        "most_eccentric_ellipse": (min(ratios), ratios.index(min(ratios))),
    }[procedure]


def augment(procedure, home, points):
    tour, left = [home], list(points)
    while left:
        v = min(left, key=lambda v: step(procedure, tour, v, [home, *points])[0])
        tour.insert(step(procedure, tour, v, [home, *points])[1] + 1, v)
        left.remove(v)
    return [points.index(v) for v in tour[1:]]


def average(share):
    return sum(t(a, b) for a, b in itertools.permutations(share, 2)) / max(len(share) - 1, 1)


def grow(construction, homes, points):
    """The points must divide evenly among the homes."""
    shares, left = [[home] for home in homes], list(points)
    while left:
        with_room = [share for share in shares if len(share) <= len(points) // len(homes)]
        allowed = {"bfs_local_sequential": with_room[:1], "bfs_global_balanced": with_room,
                   "bfs_global_simultaneous": [min(shares, key=len)]}.get(construction, shares)

        def measure(choice):
            v, share = choice
            if construction.startswith("bfs"):
                return min(t(u, v) for u in share)
            return average(share + [v]) - (average(share) if construction.endswith("local") else 0)
        v, share = min(itertools.product(left, allowed), key=measure)
        share.append(v)
        left.remove(v)
    return shares


def moves(shares, swaps, locked=()):
    """Each pair of shares that one move gives, with the points that it moves."""
    one, other = ([v for v in share[1:] if v not in locked] for share in shares)
    for moved in itertools.product(one, other) if swaps else [(v,) for v in one + other]:
        yield [[v for v in own if v not in moved] + [v for v in theirs if v in moved]
               for own, theirs in (shares, shares[::-1])], moved


def longest(shares):
    return max(map(average, shares))


def improve_once(improvement, shares, points):
    if improvement == "transfer_outliers":
        for v in points:
            own, other = shares if v in shares[0] else shares[::-1]
            link = sum(t(u, v) for u in own)
            if 1.1 * average(own) * (len(own) - 1) / len(own) < link > sum(t(u, v) for u in other):
                shares = [[u for u in share if u != v] if share is own else share + [v] for share in shares]
        return shares
    if improvement == "transfer_and_swap":
        for swaps in False, True:
            while longest(better := min((move for move, _ in moves(shares, swaps)), key=longest)) < longest(shares):
                shares = better
        return shares
    seen, locked = [shares], []
    while options := list(moves(seen[-1], improvement == "swap_and_lock", locked)):
        after, moved = min(options, key=lambda option: longest(option[0]))
        seen.append(after)
        locked += moved
    return min(seen, key=longest)


def improve(improvement, shares, points):
    """For two shares."""
    while (after := improve_once(improvement, shares, points)) != shares:
        shares = after
    return shares
