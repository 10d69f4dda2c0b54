-- name: add(area, count, rows)
-- The feed's row stays locked until the commit, so numbers are in the order of commits, and a rollback leaves no gap.
WITH feed AS (
    INSERT INTO event_feeds (area, last_number) VALUES (:area, :count)
    ON CONFLICT (area) DO UPDATE SET last_number = event_feeds.last_number + excluded.last_number
    RETURNING last_number - :count AS number_before
)

INSERT INTO events (area, number, id, type, happened_at, data)
SELECT :area, number_before + number, id, type, happened_at, data
FROM feed CROSS JOIN json_populate_recordset(NULL::events, :rows);

-- name: feed(area)
SELECT last_number, erased_until, closed_until FROM event_feeds WHERE area = :area;

-- name: after(area, number, count)
-- Numbers have no gaps, so the upper bound keeps the work to one page, whichever plan is chosen.
WITH oldest AS (SELECT number AS start FROM events WHERE area = :area AND number > :number ORDER BY number LIMIT 1)

SELECT number, id, type, happened_at, data FROM events
WHERE area = :area AND number >= (SELECT start FROM oldest) AND number < (SELECT start FROM oldest) + :count
ORDER BY number;

-- name: erase(area)
WITH gone AS (DELETE FROM events WHERE area = :area)

UPDATE event_feeds SET erased_until = last_number WHERE area = :area;

-- name: close(area)
UPDATE event_feeds SET closed_until = last_number WHERE area = :area;

-- name: expire(days)
-- Only from the old end of each feed, so that what is left has no gaps.
DELETE FROM events
WHERE ctid = ANY(ARRAY(
    SELECT unnest(ARRAY(
        SELECT ctid FROM events WHERE area = feed.area AND number BETWEEN oldest.start AND expired.until))
    FROM event_feeds AS feed
    CROSS JOIN LATERAL (SELECT number AS start FROM events WHERE area = feed.area ORDER BY number LIMIT 1) AS oldest
    CROSS JOIN LATERAL (
        SELECT max(number) AS until FROM events
        WHERE area = feed.area AND number BETWEEN oldest.start AND oldest.start + 5000
            AND stored_at < now() - :days::int * interval '1 day'
            AND number <= ALL(SELECT delivered FROM webhooks WHERE area = feed.area AND final_number IS NULL)
    ) AS expired));
