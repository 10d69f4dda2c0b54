-- name: add(area, roster_id, mended_from, from, to)
-- The roster's job knows how the area stood when its problem was drawn.
WITH job AS (SELECT causes_seen, drawn_at, vouches_for, looks_ahead FROM jobs WHERE roster_id = :roster_id),

added AS (
    INSERT INTO publications (area, roster_id, mended_from, start_date, days, shortfall, first_day, looks_ahead)
    SELECT
        :area, id, :mended_from, (head::json ->> 'start_date')::date, :to::date - (head::json ->> 'start_date')::date + 1,
        (head::json -> 'summary' ->> 'shortfall')::bigint, :from, (SELECT looks_ahead FROM job)
    FROM rosters WHERE id = :roster_id
    RETURNING position
),

days AS (
    INSERT INTO published_days (area, date, publication, causes_seen, seen_at)
    SELECT :area, :from::date + number, position, causes_seen, drawn_at
    FROM added, job, generate_series(0, :to::date - :from::date) AS number
    ON CONFLICT (area, date) DO UPDATE
    SET publication = excluded.publication, causes_seen = excluded.causes_seen, seen_at = excluded.seen_at
),

vouched AS (
    UPDATE published_days AS day
    SET causes_seen = greatest(day.causes_seen, job.causes_seen), seen_at = greatest(day.seen_at, job.drawn_at)
    FROM job WHERE area = :area AND date = vouches_for
)

UPDATE areas SET publication = added.position FROM added WHERE name = :area;

-- name: confirm_day(area, date, causes_seen, seen_at)
UPDATE published_days SET causes_seen = :causes_seen, seen_at = :seen_at WHERE area = :area AND date = :date;

-- name: withdraw(area, from)
-- An item whose first planned day goes has never been planned.
WITH gone_days AS (DELETE FROM published_days WHERE area = :area AND date >= :from),

gone_tours AS (DELETE FROM published_tours WHERE area = :area AND date >= :from),

gone_visits AS (DELETE FROM planned_visits WHERE area = :area AND date >= :from),

undated AS (UPDATE area_items SET since = NULL WHERE area = :area AND since >= :from)

UPDATE areas SET lookahead = NULL WHERE name = :area;

-- name: list(area, cursor, count)
SELECT
    position, roster_id, mended_from, start_date - date '1970-01-01', days, first_day - date '1970-01-01',
    to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
FROM publications
WHERE area = :area AND (:cursor::bigint = 0 OR position < :cursor)
ORDER BY position DESC LIMIT :count;

-- name: includes(area, roster_id)
SELECT 1 FROM publications WHERE area = :area AND roster_id = :roster_id LIMIT 1;

-- name: days(area, from)
SELECT
    day.date - date '1970-01-01', publication, roster_id, looks_ahead, seen_at, nights.until_s
FROM published_days AS day
CROSS JOIN LATERAL (SELECT roster_id, looks_ahead FROM publications WHERE position = day.publication LIMIT 1) AS found
LEFT JOIN (
    SELECT date, max(overnight_until_s) AS until_s FROM published_tours
    WHERE area = :area AND date >= :from AND overnight_until_s > 0 GROUP BY date
) AS nights ON nights.date = day.date
WHERE area = :area AND day.date >= :from
ORDER BY day.date;

-- name: had_stop(area, place, date, sampler)
SELECT 1 FROM publications INNER JOIN roster_tours USING (roster_id)
WHERE area = :area AND date = :date AND sampler = :sampler
    AND body::jsonb -> 'stops' @> jsonb_build_array(jsonb_build_object('id', :place::text))
LIMIT 1;
