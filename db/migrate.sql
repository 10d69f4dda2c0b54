-- name: encoding()
SELECT current_setting('server_encoding');

-- name: prepare()
-- The lock is "ROUNDSMN" as a number. A transaction's lock, unlike a session's, survives a connection pooler.
SELECT pg_advisory_xact_lock(5931053060815932750);
CREATE TABLE IF NOT EXISTS schema_migrations (
    version    integer PRIMARY KEY,
    name       text NOT NULL,
    applied_at timestamptz NOT NULL DEFAULT now()
);

-- name: latest()
SELECT max(version) FROM schema_migrations;

-- name: record(version, name)
INSERT INTO schema_migrations (version, name) VALUES (:version, :name);

-- name: has_schema()
SELECT 1 WHERE to_regclass('schema_migrations') IS NOT NULL;
