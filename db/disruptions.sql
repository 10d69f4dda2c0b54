-- name: insert(area, id, kind, subject, first_day, last_day, body, known_from)
INSERT INTO disruptions (area, id, kind, subject, first_day, last_day, body, known_from)
VALUES (:area, :id, :kind, :subject, :first_day, :last_day, :body, :known_from);

-- name: list(area, from, absentee, cursor, count)
SELECT position, body FROM disruptions
WHERE area = :area AND last_day >= coalesce(:from::date, '-infinity') AND withdrawn_at IS NULL AND position > :cursor
    AND body != '' AND (:absentee::text IS NULL OR (kind, subject) = ('sampler_absent', :absentee))
ORDER BY position LIMIT :count;

-- name: body(area, id)
SELECT body FROM disruptions WHERE area = :area AND id = :id AND withdrawn_at IS NULL;

-- name: withdraw(area, id, moment)
UPDATE disruptions SET withdrawn_at = :moment WHERE area = :area AND id = :id;

-- name: imply(area, today, moment)
-- The days off are those of days_off_read, found here so that an edit need not fetch each planned visit. New hours or
-- seasons stop nobody: they only make the roster stale.
WITH items AS MATERIALIZED (
    SELECT kind, id, removed_on, body::jsonb AS body FROM area_items
    WHERE area = :area AND (kind = 'samplers' OR (removed_on IS NULL AND body ~ '"(closures|weekdays)"'))
),

holidays AS (SELECT settings::jsonb -> 'closed_dates' AS dates FROM areas WHERE name = :area),

wanted AS (
    SELECT 'sampler_absent' AS kind, id, date, removed_on, body, body -> 'absences' AS spans
    FROM published_tours INNER JOIN items ON kind = 'samplers' AND id = sampler
    WHERE area = :area AND date >= :today
    UNION ALL
    SELECT 'location_closed', id, date, removed_on, body, body -> 'closures'
    FROM planned_visits INNER JOIN items ON items.kind IN ('locations', 'requests') AND id = place
    WHERE area = :area AND date >= :today
),

stopped AS (
    SELECT DISTINCT kind, id AS subject, date FROM wanted
    WHERE removed_on IS NOT NULL OR NOT nullif(body -> 'weekdays', 'null') ? to_char(date, 'dy')
        OR (kind = 'sampler_absent' AND (SELECT dates FROM holidays) ? to_char(date, 'YYYY-MM-DD'))
        OR EXISTS (
            SELECT 1 FROM jsonb_array_elements(nullif(spans, 'null'))
            WHERE to_char(date, 'YYYY-MM-DD') BETWEEN value ->> 'from' AND value ->> 'to')
),

standing AS (
    SELECT id, kind, subject, first_day FROM disruptions
    WHERE area = :area AND body = '' AND withdrawn_at IS NULL AND last_day >= :today
),

lifted AS (
    UPDATE disruptions SET withdrawn_at = :moment
    WHERE id IN (SELECT id FROM standing WHERE (kind, subject, first_day) NOT IN (SELECT kind, subject, date FROM stopped))
)

INSERT INTO disruptions (area, id, kind, subject, first_day, last_day, body, known_from)
SELECT :area, gen_random_uuid(), kind, subject, date, date, '', :moment FROM stopped
WHERE (kind, subject, date) NOT IN (SELECT kind, subject, first_day FROM standing);
