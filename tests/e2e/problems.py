"""Problems that several tests use."""
import functools

from harness import generate


def small(**changes):
    """One sampler, and two locations on a line from home: a at 100 s and b at 200 s."""
    return {
        "start_date": "2027-01-04", "days": 4, "options": {"iterations": 500},
        "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}],
        "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2},
                      {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}],
        **changes}


def changed(document, pointer, value):
    """Sets the value at a JSON pointer, or deletes it if it is `...`."""
    *parents, last = [int(part) if part.isdigit() else part for part in pointer.split("/")[1:]]
    target = document
    for part in parents:
        target = target[part] if isinstance(part, int) else target.setdefault(part, {})
    if value is ...:
        del target[last]
    else:
        target[last] = value
    return document


def on_matrix(durations, **changes):
    """Home is index 0, and each other index is a location that is due on the only day."""
    return small(days=1, travel={"model": "matrix", "durations_s": durations},
                 samplers=[{"id": "s", "depot": {"index": 0}}],
                 locations=[{"id": f"l{i}", "position": {"index": i}, "max_gap_days": 1}
                            for i in range(1, len(durations))], **changes)


@functools.cache
def endless():
    """Too much work for one sampler, and a budget that search and bound will not use up."""
    return {**generate(locations=300, samplers=1, days=7), "options": {"algorithm": "emsam", "iterations": 10 ** 14}}


def visits(roster):
    return [(tour["date"], tour["sampler"], stop["id"]) for tour in roster["tours"] for stop in tour["stops"]
            if stop["kind"] in ("location", "request")]
