-- name: is_read_only()
SELECT current_setting('transaction_read_only') = 'on' FROM (SELECT max(version) FROM schema_migrations) AS latest;

-- name: take_little_memory()
SELECT set_config('work_mem', '64kB', TRUE);

-- name: spill()
-- These rows go to a temporary file, which needs room on the disk and leaves nothing behind.
SELECT count(*) FROM generate_series(1, 10000);

-- name: session()
SELECT pg_backend_pid();
