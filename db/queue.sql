-- name: claim(only_pressing, is_alone, bounds)
-- A job whose map nobody has had for a while goes to anyone, to fail with that reason or be planned without it.
UPDATE jobs
SET state = 'running', attempt = attempt + 1, started_at = now(), lease_until = now() + interval '15 seconds'
WHERE (lost_workers < 2 OR :is_alone) AND id = (
    SELECT id FROM jobs WHERE state = 'queued' AND (is_nightly OR is_automatic OR NOT :only_pressing)
        AND (needs_map IS NULL OR needs_map <@ :bounds::box OR (
            created_at < now() - interval '1 minute'
            AND NOT EXISTS (SELECT 1 FROM maps_in_use WHERE bounds @> needs_map)))
    ORDER BY is_automatic DESC, is_nightly DESC, position ASC LIMIT 1 FOR UPDATE SKIP LOCKED)
RETURNING id, attempt, stop_requested, is_nightly OR is_automatic, lost_workers >= 2;

-- name: renew(id, attempt, progress)
UPDATE jobs SET progress = :progress, lease_until = now() + interval '15 seconds'
WHERE id = :id AND attempt = :attempt AND state = 'running'
RETURNING stop_requested;

-- name: succeed(id, attempt, roster_id, progress)
UPDATE jobs
SET state = 'succeeded', roster_id = :roster_id, progress = :progress, finished_at = clock_timestamp(),
    lease_until = NULL
WHERE id = :id AND attempt = :attempt AND state = 'running'
RETURNING pg_notify('roundsman', id::text);

-- name: fail(id, attempt, error)
UPDATE jobs SET state = 'failed', error = :error, finished_at = now(), lease_until = NULL
WHERE id = :id AND attempt = :attempt AND state = 'running'
RETURNING pg_notify('roundsman', id::text);

-- name: set_unservable(id, attempt, unservable)
UPDATE jobs SET unservable = :unservable WHERE id = :id AND attempt = :attempt AND state = 'running';

-- name: release(id, attempt, restarts)
UPDATE jobs
SET state = 'queued', progress = NULL, started_at = NULL, lease_until = NULL, restarts = restarts + :restarts
WHERE id = :id AND attempt = :attempt AND state = 'running'
RETURNING pg_notify('roundsman', 'queue');

-- name: reap(error)
UPDATE jobs
SET lost_workers = lost_workers + 1, lease_until = NULL, progress = NULL,
    state = CASE WHEN lost_workers < 2 THEN 'queued' ELSE 'failed' END,
    error = CASE WHEN lost_workers >= 2 THEN :error END,
    finished_at = CASE WHEN lost_workers >= 2 THEN now() END
WHERE id IN (SELECT id FROM jobs WHERE state = 'running' AND lease_until < now() FOR UPDATE SKIP LOCKED)
RETURNING id, state, pg_notify('roundsman', id::text), pg_notify('roundsman', 'queue');
