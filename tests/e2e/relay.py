"""A relay on loopback, whose connections can go silent as in a failover, or be cut as on a phone with no signal."""
import contextlib
import socket
import threading


class Relay:
    def __init__(self, target):
        """The target is a Unix socket's path, or a port of loopback."""
        self.family, self.target = (socket.AF_UNIX, target) if isinstance(target, str) else (
            socket.AF_INET, ("127.0.0.1", target))
        self.era, self.is_cut, self.sockets = 0, False, []
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        threading.Thread(target=self.accept, daemon=True).start()

    def silence(self):
        """The present connections stay open, and carry nothing more."""
        self.era += 1

    def cut(self, is_cut=True):
        self.is_cut = is_cut
        for end in self.sockets[:] * is_cut:
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    def accept(self):
        with contextlib.suppress(OSError):
            while client := self.listener.accept()[0]:
                client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                server, era = socket.socket(self.family), self.era
                self.sockets += [client, server]
                if self.is_cut or server.connect_ex(self.target):
                    client.close()
                    server.close()
                    continue
                for ends in (client, server), (server, client):
                    threading.Thread(target=self.carry, args=(*ends, era), daemon=True).start()

    def carry(self, source, sink, era):
        with contextlib.suppress(OSError):
            while data := source.recv(65536):
                if era == self.era:
                    sink.sendall(data)
        with contextlib.suppress(OSError):
            if era == self.era or sink.family == socket.AF_UNIX:
                sink.shutdown(socket.SHUT_RDWR)
        source.close()

    def close(self):
        self.sockets.append(self.listener)
        self.cut()
        self.listener.close()
