-- name: view(area, from, to, sampler, night, with_bodies)
SELECT
    to_char(date, 'YYYY-MM-DD'), sampler,
    (SELECT body FROM roster_tours WHERE :with_bodies::boolean AND id = tour_id), digest, visit_ids
FROM published_tours
WHERE area = :area AND (:sampler::text IS NULL OR sampler = :sampler)
    AND date BETWEEN coalesce(:night::date, :from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    AND (date IS DISTINCT FROM :night OR overnight_until_s > 0)
ORDER BY date, position;

-- name: digests(area, from)
SELECT tour_id, digest FROM published_tours WHERE area = :area AND date >= :from;

-- name: differs_before(area, roster_id, start, from)
WITH listed AS (
    SELECT md5(body) AS digest
    FROM rosters
    CROSS JOIN unnest(tour_ids, tour_dates) AS tour (id, date)
    INNER JOIN roster_tours ON roster_tours.id = tour.id
    WHERE rosters.id = :roster_id AND tour.date < :from
),

driven AS (SELECT digest FROM published_tours WHERE area = :area AND date >= :start AND date < :from)

SELECT 1 FROM listed FULL JOIN driven USING (digest) WHERE listed.digest IS NULL OR driven.digest IS NULL LIMIT 1;

-- name: figures(area, from, to)
WITH tours AS (
    SELECT body::json FROM published_tours
    CROSS JOIN LATERAL (SELECT body FROM roster_tours WHERE id = tour_id LIMIT 1) AS tour
    WHERE area = :area AND date BETWEEN :from AND :to
)

SELECT
    min(date) - date '1970-01-01', max(date) - date '1970-01-01',
    (SELECT sum((body ->> 'duration_s')::bigint) FROM tours), (SELECT count(*) FROM tours),
    (SELECT count(*) FROM tours CROSS JOIN json_array_elements(body -> 'stops')
     WHERE value ->> 'kind' IN ('location', 'request') AND value -> 'outcome' IS NULL)
FROM published_days WHERE area = :area AND date BETWEEN :from AND :to;

-- name: worked(area, from, to)
SELECT
    date - date '1970-01-01', sampler, overnight_until_s, working_s,
    (SELECT min(start_s) FROM planned_visits AS visit
     WHERE (visit.area, visit.date, visit.sampler) = (tour.area, tour.date, tour.sampler))
FROM published_tours AS tour
WHERE area = :area AND date BETWEEN :from AND :to;

-- name: drop_others(area, roster_id, from, to)
DELETE FROM published_tours
WHERE area = :area AND date BETWEEN :from AND :to
    AND tour_id NOT IN (SELECT unnest(tour_ids) FROM rosters WHERE id = :roster_id)
RETURNING date - date '1970-01-01', sampler;

-- name: lacking(area, roster_id, from, to)
WITH lacking AS (
    SELECT tour.id FROM rosters CROSS JOIN unnest(tour_ids, tour_dates) AS tour (id, date)
    WHERE rosters.id = :roster_id AND tour.date BETWEEN :from AND :to
    EXCEPT
    SELECT tour_id FROM published_tours WHERE area = :area AND date >= :from
)

SELECT id, body FROM lacking CROSS JOIN LATERAL (SELECT body FROM roster_tours WHERE id = lacking.id LIMIT 1) AS tour
ORDER BY id;

-- name: add(area, rows)
INSERT INTO published_tours (area, date, sampler, tour_id, position, digest, visit_ids, working_s, overnight_until_s)
SELECT :area, date, sampler, tour_id, 0, digest, visit_ids, working_s, overnight_until_s
FROM json_populate_recordset(NULL::published_tours, :rows);

-- name: order_as(area, roster_id, from, to)
-- As an insert it looks each tour up by its key, whatever the planner believes of the table's size.
WITH listed AS (
    SELECT tour.id, row_number() OVER (PARTITION BY tour.date ORDER BY number) AS position
    FROM rosters CROSS JOIN unnest(tour_ids, tour_dates) WITH ORDINALITY AS tour (id, date, number)
    WHERE rosters.id = :roster_id AND tour.date BETWEEN :from AND :to
),

moved AS (
    SELECT id, position FROM listed
    EXCEPT
    SELECT tour_id, position FROM published_tours WHERE area = :area AND date >= :from
)

INSERT INTO published_tours (area, date, sampler, tour_id, position, digest)
SELECT :area, date, sampler, id, position, ''
FROM moved CROSS JOIN LATERAL (SELECT date, sampler FROM roster_tours WHERE id = moved.id LIMIT 1) AS tour
ON CONFLICT (area, date, sampler) DO UPDATE SET position = excluded.position;
