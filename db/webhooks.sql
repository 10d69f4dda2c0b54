-- name: subscribe(area, names)
-- A new one starts at the feed's end. One that still owes the events of a deleted area of that name goes on with those.
WITH wanted AS (SELECT name FROM json_to_recordset(:names) AS given (name text)),

feed AS (SELECT coalesce(max(last_number), 0) AS last_number FROM event_feeds WHERE area = :area),

gone AS (DELETE FROM webhooks WHERE area = :area AND final_number IS NULL AND name NOT IN (SELECT name FROM wanted)),

revived AS (
    UPDATE webhooks
    SET final_number = NULL, delivered = CASE WHEN delivered < final_number THEN delivered ELSE last_number END
    FROM feed
    WHERE area = :area AND final_number IS NOT NULL AND name IN (SELECT name FROM wanted)
)

INSERT INTO webhooks (area, name, delivered)
SELECT :area, name, last_number FROM wanted CROSS JOIN feed
ON CONFLICT DO NOTHING;

-- name: close(area)
UPDATE webhooks SET final_number = last_number, delivered = greatest(delivered, erased_until)
FROM event_feeds AS feed
WHERE webhooks.area = :area AND feed.area = :area AND (final_number IS NULL OR delivered < final_number);

-- name: expire()
DELETE FROM webhooks AS hook
WHERE final_number IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM events WHERE area = hook.area AND number > hook.delivered AND number <= hook.final_number);

-- name: states(area)
SELECT
    hook.area, name, coalesce(last_number, 0) - delivered, failures, last_error,
    extract(EPOCH FROM retry_at)::bigint, extract(EPOCH FROM delivered_at)::bigint,
    (SELECT extract(EPOCH FROM now() - stored_at)::bigint FROM events
     WHERE events.area = hook.area AND number > delivered ORDER BY number LIMIT 1)
FROM webhooks AS hook
LEFT JOIN event_feeds AS feed ON feed.area = hook.area
WHERE final_number IS NULL AND (:area::text IS NULL OR hook.area = :area)
ORDER BY hook.area, name;

-- name: retry_now(name)
UPDATE webhooks SET retry_at = now() WHERE name = :name AND retry_at > now();

-- name: claim(name, count, lease, lease_s)
WITH due AS (
    SELECT area FROM webhooks AS hook
    WHERE name = :name
        AND delivered < coalesce(final_number, (SELECT last_number FROM event_feeds WHERE area = hook.area))
        AND coalesce(retry_at, '-infinity') <= now() AND coalesce(leased_until, '-infinity') <= now()
    ORDER BY failures, delivered_at NULLS FIRST
    LIMIT :count FOR UPDATE SKIP LOCKED
)

UPDATE webhooks SET lease = :lease, leased_until = now() + :lease_s::int * interval '1 s'
WHERE name = :name AND area = ANY(ARRAY(SELECT area FROM due))
RETURNING area, delivered, final_number, failures;

-- name: renew(area, name, lease, lease_s)
UPDATE webhooks SET leased_until = now() + :lease_s::int * interval '1 s'
WHERE area = :area AND name = :name AND lease = :lease;

-- name: advance(area, name, lease, lease_s, number)
UPDATE webhooks
SET delivered = greatest(delivered, :number), delivered_at = now(), failures = 0, last_error = NULL, retry_at = NULL,
    leased_until = now() + :lease_s::int * interval '1 s'
WHERE area = :area AND name = :name AND lease = :lease
RETURNING delivered, final_number;

-- name: note_failure(area, name, lease, error, pause_ms)
UPDATE webhooks
SET failures = failures + 1, last_error = :error, retry_at = now() + :pause_ms::int * interval '1 ms', lease = NULL,
    leased_until = NULL
WHERE area = :area AND name = :name AND lease = :lease;

-- name: release(area, name, lease)
UPDATE webhooks SET lease = NULL, leased_until = NULL WHERE area = :area AND name = :name AND lease = :lease;
