"""A primary and its synchronous standby, each behind a relay."""
import shutil
import tempfile

from harness import Postgres, eventually
from relay import Relay


class Pair:
    def __init__(self):
        self.folders = [tempfile.TemporaryDirectory() for _ in range(2)]
        self.primary = Postgres(self.folders[0].name)
        self.sql("ALTER SYSTEM SET synchronous_standby_names = '*'; SELECT pg_reload_conf()")
        self.standby = Postgres(self.folders[1].name, primary=self.primary)
        self.await_standby()
        self.relays = [Relay(f"{folder.name}/.s.PGSQL.5432") for folder in self.folders]
        self.url = f"postgresql://tester@{','.join(f'127.0.0.1:{relay.port}' for relay in self.relays)}/postgres"

    def sql(self, statement):
        return self.primary.sql(self.primary.url("postgres"), statement)

    def await_standby(self):
        eventually(lambda: self.sql("SELECT state, sync_state FROM pg_stat_replication") == "streaming|sync")

    def promote(self):
        """The old primary is lost, and is made again as the standby."""
        self.primary.stop("immediate")
        self.primary, self.standby = self.standby, self.primary
        self.primary.call("pg_ctl", "promote", "-D", self.primary.folder / "data")
        shutil.rmtree(self.standby.folder / "data")
        self.standby.follow(self.primary)
        self.standby.start()
        self.await_standby()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for relay, server in zip(self.relays, (self.primary, self.standby)):
            relay.close()
            server.stop("immediate")
        for folder in self.folders:
            folder.cleanup()
