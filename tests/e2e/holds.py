"""Holds requests up behind a lock of the database."""
import contextlib
import socket
import subprocess

from harness import PATIENCE_S


@contextlib.contextmanager
def holding(postgres, database, statement):
    """Keeps the statement's locks until the end of the block."""
    with subprocess.Popen([postgres.programs / "psql", "-XAtq", "-v", "ON_ERROR_STOP=1", database], text=True, cwd="/",
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, **postgres.account) as psql:
        print(f"BEGIN; {statement}; SELECT 'held';", file=psql.stdin, flush=True)
        assert "held\n" in iter(psql.stdout.readline, "")
        yield


def blocked(postgres, database):
    return int(postgres.sql(database, """
        SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"""))


def ask(area, path):
    connection = socket.create_connection(("127.0.0.1", area.daemon.port), PATIENCE_S)
    connection.sendall(f"GET {area.path}{path} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
    return connection
