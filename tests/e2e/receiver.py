"""A webhook receiver on loopback, which can be told to fail or to hang."""
import base64
import json
import os
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

HANG = "hang"


def new_secret():
    return "whsec_" + base64.b64encode(os.urandom(32)).decode()


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        receiver = self.server
        receiver.posts.append({"path": self.path, "body": body, "headers": dict(self.headers)})
        answer = receiver.answer(len(receiver.posts))
        if answer == HANG:
            receiver.closing.wait()
            self.close_connection = True
            return
        self.send_response(answer)
        for name, value in {"Content-Length": "0", **receiver.headers}.items():
            self.send_header(name, value)
        self.end_headers()

    do_GET = do_POST

    def log_message(self, *_):
        pass


class Receiver(ThreadingHTTPServer):
    """`answer` takes the post's number, from 1, and gives a status or HANG."""

    def __init__(self, name, answer):
        super().__init__(("127.0.0.1", 0), Handler)
        self.name, self.answer, self.secret = name, answer, new_secret()
        self.posts, self.headers, self.closing = [], {}, threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}/hook?token=private,b=2"
        self.flags = ["--webhook", f"{name}={self.url}", "--webhook-secret", f"{name}={self.secret}"]
        threading.Thread(target=self.serve_forever, args=[0.02], daemon=True).start()

    def events(self):
        return [json.loads(post["body"]) for post in self.posts]

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()
