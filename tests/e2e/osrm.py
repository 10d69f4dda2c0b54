"""A stand-in for OSRM's table service on loopback, with its limits, its errors and its silent snapping."""
import json
import math
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

MAP = (-6, 2), (50, 56)  # longitudes, latitudes
ISLAND = [1.9, 55.9]  # no road leads there


def snapped(point):
    return [min(max(value, low), high) for value, (low, high) in zip(point, MAP)]


def metres(a, b):
    if (a == ISLAND) != (b == ISLAND):
        return None
    # Going east is longer, so that a table read the wrong way round shows.
    return round(math.hypot((a[0] - b[0]) * 68000, (a[1] - b[1]) * 111000) * (1.4 if b[0] > a[0] else 1.2), 1)


def table(path):
    coordinates, _, query = unquote(path).removeprefix("/table/v1/driving/").partition("?")
    try:
        options = dict(option.split("=") for option in query.split("&") if option)
        points = [[float(value) for value in pair.split(",")] for pair in coordinates.split(";")]
        assert set(options) <= {"sources", "destinations", "annotations", "generate_hints"}
    except (ValueError, AssertionError):
        return 400, {"message": "Query string malformed close to position 28", "code": "InvalidQuery"}
    if len(points) > 100:
        return 400, {"message": "Too many table coordinates", "code": "TooBig"}
    if any(abs(lon) > 180 or abs(lat) > 90 for lon, lat in points):
        return 400, {"message": "Invalid coordinate value.", "code": "InvalidValue"}
    sources, destinations = ([snapped(points[int(i)]) for i in options[side].split(";")] if side in options
                             else list(map(snapped, points)) for side in ("sources", "destinations"))
    distances = [[metres(a, b) for b in destinations] for a in sources]
    answer = {"code": "Ok", "durations": [[cell and round(cell / 15, 1) for cell in row] for row in distances],
              "sources": [{"name": "", "location": point} for point in sources],
              "destinations": [{"name": "", "location": point} for point in destinations]}
    return 200, {**answer, "distances": distances} if "distance" in options.get("annotations", "") else answer


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.paths.append(self.path)
        status, answer = table(self.path)
        fault = self.server.faults.pop(0) if self.server.faults else None
        if fault == "silent":
            self.server.closing.wait()
            return
        if fault == "short":
            answer["durations"].pop()
        elif fault:
            status, answer = fault
        body = json.dumps(answer).encode()
        self.send_response(status)
        if status == 429:
            self.send_header("Retry-After", answer)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


class StandIn(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.paths, self.faults, self.closing = [], [], threading.Event()
        self.flag = f"--osrm=car=http://127.0.0.1:{self.server_port}/"
        threading.Thread(target=self.serve_forever, args=[0.02]).start()

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()
