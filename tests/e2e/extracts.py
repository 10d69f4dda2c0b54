"""Writes OpenStreetMap extracts."""
import random
import struct
import zlib

# Of a degree, at the equator, where the maps of the tests lie.
METRE = 1 / 111195


def number(value):
    out = bytearray()
    while value > 0x7f:
        out.append(value & 0x7f | 0x80)
        value >>= 7
    return bytes(out) + bytes([value])


def field(key, value):
    return number(key << 3) + number(value) if isinstance(value,
                                                          int) else number(key << 3 | 2) + number(len(value)) + value


def packed(key, values):
    return field(key, b"".join(map(number, values)))


def deltas(key, values):
    steps = (after - before for before, after in zip([0] + values, values))
    return packed(key, (step << 1 ^ step >> 63 for step in steps))


class Extract:
    """Nodes are given in metres east and north of the origin, and those at one spot are one."""

    def __init__(self, origin=(0, 0), compresses=True):
        self.origin, self.compresses = origin, compresses
        self.nodes, self.node_tags, self.ways, self.relations = {}, {}, [], []

    def position(self, x, y):
        return {"lon": round(self.origin[0] + x * METRE, 7), "lat": round(self.origin[1] + y * METRE, 7)}

    def node(self, spot, **tags):
        ref = self.nodes.setdefault(spot, len(self.nodes) + 1)
        if tags:
            self.node_tags[ref] = tags
        return ref

    def way(self, *spots, **tags):
        """A spot of None is a node that the extract lacks. Two underscores in a key stand for a colon."""
        self.ways.append(([self.node(spot) if spot else 10 ** 12 for spot in spots], tags))
        return len(self.ways)

    def restrict(self, first, via, last, **tags):
        """`via` is a spot, or a list of ways."""
        middle = [(1, way, "via") for way in via] if isinstance(via, list) else [(0, self.node(via), "via")]
        self.relations.append(([(1, first, "from"), *middle, (1, last, "to")], {"type": "restriction", **tags}))

    def blob(self, kind, data):
        body = field(2, len(data)) + field(3, zlib.compress(data, 1)) if self.compresses else field(1, data)
        header = field(1, kind) + field(3, len(body))
        return struct.pack(">I", len(header)) + header + body

    def blocks(self, items, group):
        for start in range(0, len(items), 8000):
            strings = {"": 0}

            def index(text):
                return strings.setdefault(text.replace("__", ":"), len(strings))
            body = group(list(enumerate(items[start:start + 8000], start + 1)), index)
            yield self.blob(b"OSMData",
                            field(1, b"".join(field(1, text.encode()) for text in strings)) + field(2, body))

    def dense_nodes(self, nodes, index):
        points = [self.position(*spot) for _, spot in nodes]
        tags = [text for ref, _ in nodes for text in [*sum(self.node_tags.get(ref, {}).items(), ()), ""]]
        return field(2, deltas(1, [ref for ref, _ in nodes]) + deltas(8, [round(p["lat"] * 1e7) for p in points])
                     + deltas(9, [round(p["lon"] * 1e7) for p in points]) + packed(10, map(index, tags)))

    def __bytes__(self):
        def head(ref, tags, index):
            return field(1, ref) + packed(2, map(index, tags)) + packed(3, map(index, tags.values()))

        def ways(items, index):
            return b"".join(field(3, head(ref, tags, index) + deltas(8, refs)) for ref, (refs, tags) in items)

        def relations(items, index):
            return b"".join(field(4, head(ref, tags, index) + packed(8, [index(one[2]) for one in members])
                                  + deltas(9, [one[1] for one in members]) + packed(10, [one[0] for one in members]))
                            for ref, (members, tags) in items)
        return b"".join([self.blob(b"OSMHeader", field(4, b"OsmSchema-V0.6") + field(4, b"DenseNodes")),
                         *self.blocks(list(self.nodes), self.dense_nodes), *self.blocks(self.ways, ways),
                         *self.blocks(self.relations, relations)])


def country(side, spacing_m=150, seed=1, **settings):
    """A grid of side by side junctions, each a little out of line. Every 8th road is tertiary, every 32nd primary and
    every 128th a trunk road. A third of the streets between them are missing, and a tenth are one-way."""
    rng, extract = random.Random(seed), Extract(**settings)
    spots = [[(round((x + rng.uniform(-0.3, 0.3)) * spacing_m), round((y + rng.uniform(-0.3, 0.3)) * spacing_m))
              for x in range(side)] for y in range(side)]
    for lines in spots, list(zip(*spots)):
        for count, line in enumerate(lines):
            kind = next((kind for every, kind in [(128, "trunk"), (32, "primary"), (8, "tertiary")]
                         if count % every == 0), None)
            for at in range(0, side - 1, 8 if kind else 1):
                if kind:
                    extract.way(*line[at:at + 9], highway=kind)
                elif (draw := rng.random()) > 1 / 3:
                    extract.way(*line[at:at + 2], highway="residential", **{"oneway": "yes"} if draw > 0.9 else {})
    extract.node(spots[side // 2][side // 2], place="town", name="Middle <b>Town</b>")
    return extract
