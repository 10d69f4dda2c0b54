-- name: add(area, roster_id)
WITH added AS (
    INSERT INTO publications (area, roster_id, start_date, days, shortfall)
    SELECT
        :area, id, (head::json ->> 'start_date')::date, (head::json ->> 'days')::int,
        (head::json -> 'summary' ->> 'shortfall')::bigint
    FROM rosters WHERE id = :roster_id
    RETURNING position, start_date
)

UPDATE areas SET publication = added.position FROM added WHERE name = :area
RETURNING to_char(start_date, 'YYYY-MM-DD');

-- name: drop_changed_tours(area, roster_id, start)
WITH gone AS (
    DELETE FROM published_tours AS tour
    WHERE area = :area AND date >= :start AND digest IS DISTINCT FROM (
        SELECT md5(body) FROM roster_tours WHERE roster_id = :roster_id AND date = tour.date AND sampler = tour.sampler)
    RETURNING date, sampler
)

DELETE FROM planned_visits WHERE area = :area AND date >= :start AND (date, sampler) IN (SELECT * FROM gone);

-- name: add_changed_tours(area, roster_id)
WITH added AS (
    INSERT INTO published_tours (area, date, sampler, roster_id, digest)
    SELECT :area, date, sampler, roster_id, md5(body) FROM roster_tours WHERE roster_id = :roster_id
    ON CONFLICT DO NOTHING
    RETURNING date, sampler
)

INSERT INTO planned_visits (area, date, sampler, position, kind, place)
SELECT :area, date, sampler, number, stop ->> 'kind', stop ->> 'id'
FROM added
CROSS JOIN json_array_elements((
    SELECT body::json -> 'stops' FROM roster_tours
    WHERE roster_id = :roster_id AND date = added.date AND sampler = added.sampler
)) WITH ORDINALITY AS stops (stop, number)
WHERE stop ->> 'kind' IN ('location', 'request');

-- name: date_new_items(area, start)
UPDATE area_items SET since = :start WHERE area = :area AND removed_on IS NULL AND since IS NULL;

-- name: list(area, cursor, count)
SELECT
    position, roster_id, to_char(start_date, 'YYYY-MM-DD'), days,
    to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
FROM publications
WHERE area = :area AND (:cursor::bigint = 0 OR position < :cursor)
ORDER BY position DESC LIMIT :count;

-- name: cover(area, date)
SELECT 1 FROM publications WHERE area = :area AND start_date <= :date AND start_date + days > :date LIMIT 1;

-- name: view(area, from, to, sampler, with_bodies)
SELECT to_char(tour.date, 'YYYY-MM-DD'), tour.sampler, body, latest.roster_id, digest
FROM areas
LEFT JOIN publications AS latest ON latest.position = publication
LEFT JOIN published_tours AS tour
    ON tour.area = name AND (:sampler::text IS NULL OR tour.sampler = :sampler)
        AND tour.date >= coalesce(:from::date, CASE WHEN :to::date < start_date THEN '-infinity' ELSE start_date END)
        AND tour.date <= coalesce(:to::date, 'infinity')
LEFT JOIN LATERAL (
    SELECT body, position FROM roster_tours
    WHERE :with_bodies::boolean AND date = tour.date AND sampler = tour.sampler
        AND roster_id = CASE WHEN tour.date >= start_date THEN latest.roster_id ELSE tour.roster_id END
    LIMIT 1
) AS stored ON TRUE
WHERE name = :area
ORDER BY tour.date, stored.position;

-- name: previous(area, from, to)
SELECT '{"tours":[' || string_agg(tour, ',' ORDER BY date, sampler) || ']}'
FROM (
    SELECT
        date, sampler,
        format(
            '{"date":"%s","sampler":%s,"stops":[%s]}', to_char(date, 'YYYY-MM-DD'), to_json(sampler),
            string_agg('{"kind":"' || kind || '","id":' || to_json(place) || '}', ',' ORDER BY position)) AS tour
    FROM planned_visits
    WHERE area = :area AND date BETWEEN :from AND :to
    GROUP BY date, sampler
) AS tours;

-- name: tour_with(area, place, from)
SELECT body
FROM (
    SELECT area, date, sampler FROM planned_visits WHERE area = :area AND place = :place AND date >= :from
    ORDER BY date LIMIT 1
) AS visit
INNER JOIN published_tours USING (area, date, sampler)
INNER JOIN roster_tours USING (roster_id, date, sampler);

-- name: compare(area, roster_id)
WITH planned AS (
    SELECT (head::json ->> 'start_date')::date AS start_date, (head::json ->> 'days')::int AS days
    FROM rosters WHERE id = :roster_id
),

shared AS (
    SELECT
        latest.roster_id,
        greatest(latest.start_date, planned.start_date) AS first_day,
        least(latest.start_date + latest.days, planned.start_date + planned.days) - 1 AS last_day
    FROM areas
    INNER JOIN publications AS latest ON latest.position = publication
    CROSS JOIN planned
    WHERE name = :area
)

SELECT
    to_char(first_day, 'YYYY-MM-DD'), to_char(last_day, 'YYYY-MM-DD'), sums.*, side.id,
    (SELECT head::json -> 'summary' ->> 'shortfall' FROM rosters WHERE id = side.id)
FROM shared
CROSS JOIN unnest(ARRAY[shared.roster_id, :roster_id]) WITH ORDINALITY AS side (id, number)
CROSS JOIN LATERAL (
    SELECT
        sum((body::json ->> 'duration_s')::bigint), count(*),
        sum((SELECT count(*) FROM json_array_elements(body::json -> 'stops')
             WHERE value ->> 'kind' IN ('location', 'request')))
    FROM roster_tours WHERE roster_id = side.id AND date BETWEEN first_day AND last_day
) AS sums
WHERE first_day <= last_day
ORDER BY number;
