"""A reader that knows an area only by its events, as docs/events.md describes one."""

SLOT = "date", "sampler", "stop", "start_s", "start_at", "duties"


def slot_of(data):
    return {key: data[key] for key in SLOT if key in data}


def published_visits(area):
    """Of all days, by the roster route."""
    return visits_by_slot(area.roster("?from=2027-01-01&head=false")["tours"])


def visits_by_slot(tours):
    visits = {}
    for tour in tours:
        for number, stop in enumerate(tour["stops"], 1):
            if stop["kind"] not in ("location", "request") or "outcome" in stop:
                continue
            slot = slot_of({**stop, "date": tour["date"], "sampler": tour["sampler"], "stop": number})
            if "duties" in slot:
                slot["duties"] = sorted(set(slot["duties"]) - set(stop.get("missed_duties", [])))
            visits[tour["date"], tour["sampler"], number] = {"location": stop["id"], **slot}
    return visits


class Reader:
    """It is strict: each event must follow from those before it."""

    def __init__(self, cursor=None):
        self.cursor, self.events, self.visits = cursor, [], {}

    def take(self, event):
        self.events.append(event)
        kind, data = event["type"], event["data"]
        if kind == "visit.planned":
            assert data["visit_id"] not in self.visits
        elif kind in ("visit.moved", "visit.dropped"):
            assert slot_of(self.visits.pop(data["visit_id"])) == data.get("before", slot_of(data))
        elif data.get("area_deleted"):
            self.visits.clear()
        if kind in ("visit.planned", "visit.moved"):
            self.visits[data["visit_id"]] = {"location": data["location"], **slot_of(data)}

    def read_page(self, area, query=""):
        page = area.get(f"/events?{query}" + (f"&cursor={self.cursor}" if self.cursor else "")).json
        for event in page["items"]:
            self.take(event)
        self.cursor = page["next_cursor"]
        return page["items"]

    def catch_up(self, area):
        """Returns the new events."""
        known = len(self.events)
        while self.read_page(area):
            pass
        return self.events[known:]

    def roster(self):
        visits = {(visit["date"], visit["sampler"], visit["stop"]): visit for visit in self.visits.values()}
        assert len(visits) == len(self.visits)
        return visits


def data_of(events, kind):
    return [event["data"] for event in events if event["type"] == kind]
