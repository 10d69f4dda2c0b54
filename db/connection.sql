-- name: begin()
-- A daemon that is paused in the middle must not hold its locks for ever. Compiling a query takes longer than any of
-- ours does.
BEGIN ISOLATION LEVEL READ COMMITTED;
SET LOCAL idle_in_transaction_session_timeout = '15s';
SET LOCAL jit = 'off';
SET LOCAL search_path TO DEFAULT;

-- name: begin_reading()
BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
SET LOCAL jit = 'off';
SET LOCAL search_path TO DEFAULT;

-- name: own_settings()
SELECT pg_catalog.set_config('search_path', NULL, TRUE), pg_catalog.set_config('jit', 'off', TRUE);

-- name: commit()
COMMIT;

-- name: rollback()
ROLLBACK;

-- name: listen()
LISTEN roundsman;

-- name: notify(topic)
SELECT pg_notify('roundsman', :topic);

-- name: server_process()
SELECT pg_catalog.pg_backend_pid();

-- name: discard_plans()
DISCARD PLANS;
