-- name: insert(problem, key, digest, area, request, publishes, is_what_if, is_nightly, is_automatic,
-- roster_id, error, state, needs_map)
-- Until its problem is stored, an area's job is taken to need the map that its last one did.
INSERT INTO jobs (
    problem, idempotency_key, request_sha256, area, area_request, publishes, is_what_if, is_nightly, is_automatic,
    roster_id, error, state, finished_at, progress, needs_map)
VALUES (
    coalesce(:problem, ''), :key, :digest, :area, :request, :publishes, :is_what_if, :is_nightly, :is_automatic,
    :roster_id, :error, :state,
    CASE WHEN :state != 'queued' THEN now() END,
    CASE WHEN :state = 'succeeded' THEN '{"fraction":1}' END,
    coalesce(:needs_map, (SELECT needs_map FROM jobs WHERE area = :area ORDER BY position DESC LIMIT 1)))
ON CONFLICT (idempotency_key, coalesce(area, '')) DO NOTHING
RETURNING id, pg_notify('roundsman', 'queue');

-- name: select(id, key, roster_id, state, area, among, cursor, count)
-- Each condition is left out where its parameter is NULL.
SELECT
    position, id, state, progress, roster_id, error, attempt,
    to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(started_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(finished_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    request_sha256, unservable, area, area_request, data_version, publishes, is_what_if, restarts, assumed, outcome,
    is_nightly, is_automatic, publication_seen, drawn_at, map, looks_ahead
FROM jobs
WHERE (:id::uuid IS NULL OR id = :id)
    AND (:key::text IS NULL OR (idempotency_key = :key AND area IS NOT DISTINCT FROM :area::text))
    AND (:roster_id::uuid IS NULL OR roster_id = :roster_id)
    AND (:state::text IS NULL OR state = :state)
    AND (:area::text IS NULL OR area = :area)
    AND (:among::jsonb IS NULL OR :among ? area)
    AND (:cursor::bigint = 0 OR position < :cursor)
ORDER BY position DESC LIMIT :count;

-- name: set_outcome(id, outcome)
UPDATE jobs SET outcome = :outcome WHERE id = :id;

-- name: request_stop(id)
UPDATE jobs SET stop_requested = TRUE
WHERE id = :id AND state IN ('queued', 'running') AND NOT stop_requested
RETURNING pg_notify('roundsman', 'queue');

-- name: cancel(id)
UPDATE jobs SET state = 'cancelled', finished_at = now(), lease_until = NULL
WHERE id = :id AND state IN ('queued', 'running')
RETURNING pg_notify('roundsman', id::text), pg_notify('roundsman', 'queue');
