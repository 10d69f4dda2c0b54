-- name: add(area, roster_id, from, to)
WITH job AS (SELECT news_seen, vouches_for, looks_ahead FROM jobs WHERE roster_id = :roster_id),

added AS (
    INSERT INTO publications (area, roster_id, start_date, days, shortfall, first_day, looks_ahead)
    SELECT
        :area, id, (head::json ->> 'start_date')::date, (head::json ->> 'days')::int,
        (head::json -> 'summary' ->> 'shortfall')::bigint, :from, (SELECT looks_ahead FROM job)
    FROM rosters WHERE id = :roster_id
    RETURNING position
),

days AS (
    INSERT INTO published_days (area, date, publication, news_seen)
    SELECT :area, :from::date + number, position, news_seen
    FROM added, job, generate_series(0, :to::date - :from::date) AS number
    ON CONFLICT (area, date) DO UPDATE SET publication = excluded.publication, news_seen = excluded.news_seen
),

vouched AS (
    UPDATE published_days AS day SET news_seen = job.news_seen
    FROM job WHERE area = :area AND date = vouches_for AND day.news_seen < job.news_seen
)

UPDATE areas SET publication = added.position FROM added WHERE name = :area;

-- name: drop_changed_tours(area, roster_id, from, to)
WITH gone AS (
    DELETE FROM published_tours
    WHERE area = :area AND date BETWEEN :from AND :to
        AND tour_id NOT IN (SELECT unnest(tour_ids) FROM rosters WHERE id = :roster_id)
    RETURNING date, sampler
),

visits_gone AS (
    DELETE FROM planned_visits
    WHERE area = :area AND date BETWEEN :from AND :to AND (date, sampler) IN (SELECT date, sampler FROM gone)
)

SELECT count(*) FROM gone;

-- name: add_changed_tours(area, roster_id, from)
-- A stop that is marked as missed is no longer planned.
WITH listed AS (
    SELECT tour.id, row_number() OVER (PARTITION BY tour.date ORDER BY number) AS position
    FROM rosters CROSS JOIN unnest(tour_ids, tour_dates) WITH ORDINALITY AS tour (id, date, number)
    WHERE rosters.id = :roster_id AND tour.date >= :from
),

changed AS (
    SELECT id, position FROM listed
    EXCEPT
    SELECT tour_id, position FROM published_tours WHERE area = :area AND date >= :from
),

found AS (
    SELECT id, position, date, sampler, body
    FROM changed CROSS JOIN LATERAL (SELECT date, sampler, body FROM roster_tours WHERE id = changed.id LIMIT 1) AS tour
),

added AS (
    INSERT INTO published_tours (area, date, sampler, tour_id, position, digest, working_s)
    SELECT
        :area, date, sampler, id, position, md5(body),
        (body::json ->> 'duration_s')::bigint - CASE WHEN strpos(body, '"from_home"') = 0 THEN 0 ELSE (
            SELECT coalesce(
                sum((value -> 'from_home' ->> 'depart_s')::bigint - (value -> 'from_home' ->> 'return_s')::bigint), 0)
            FROM json_array_elements(body::json -> 'stops')) END
    FROM found
    ON CONFLICT (area, date, sampler) DO UPDATE SET position = excluded.position
)

INSERT INTO planned_visits (area, date, sampler, position, kind, place, start_s, duty)
SELECT :area, date, sampler, number, stop ->> 'kind', stop ->> 'id', (stop ->> 'start_s')::bigint, coalesce(duty, '')
FROM found
CROSS JOIN json_array_elements(body::json -> 'stops') WITH ORDINALITY AS stops (stop, number)
LEFT JOIN json_array_elements_text(stop -> 'duties') AS duty ON TRUE
WHERE stop ->> 'kind' IN ('location', 'request') AND stop -> 'outcome' IS NULL
    AND NOT coalesce((stop -> 'missed_duties')::jsonb ? duty, FALSE)
ON CONFLICT DO NOTHING;

-- name: withdraw(area, from)
-- An item whose first planned day goes has never been planned.
WITH gone_days AS (DELETE FROM published_days WHERE area = :area AND date >= :from),

gone_tours AS (DELETE FROM published_tours WHERE area = :area AND date >= :from),

gone_visits AS (DELETE FROM planned_visits WHERE area = :area AND date >= :from),

undated AS (UPDATE area_items SET since = NULL WHERE area = :area AND since >= :from)

UPDATE areas SET lookahead = NULL WHERE name = :area;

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

-- name: list(area, cursor, count)
SELECT
    position, roster_id, to_char(start_date, 'YYYY-MM-DD'), days,
    to_char(published_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), to_char(first_day, 'YYYY-MM-DD')
FROM publications
WHERE area = :area AND (:cursor::bigint = 0 OR position < :cursor)
ORDER BY position DESC LIMIT :count;

-- name: parts(area, from)
SELECT roster_id, first_date - date '1970-01-01', last_date - date '1970-01-01', publication, looks_ahead
FROM (
    SELECT publication, min(date) AS first_date, max(date) AS last_date
    FROM (
        SELECT publication, date, date - (row_number() OVER (PARTITION BY publication ORDER BY date))::int AS run
        FROM published_days WHERE area = :area AND date >= :from
    ) AS days
    GROUP BY publication, run
) AS runs
INNER JOIN publications ON position = publication
ORDER BY first_date;

-- name: digests(area, from)
SELECT digest, tour_id FROM published_tours WHERE area = :area AND date >= :from;

-- name: view(area, from, to, sampler, with_bodies)
SELECT
    to_char(date, 'YYYY-MM-DD'), sampler,
    (SELECT body FROM roster_tours WHERE :with_bodies::boolean AND id = tour_id), digest
FROM published_tours
WHERE area = :area AND (:sampler::text IS NULL OR sampler = :sampler)
    AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
ORDER BY date, position;

-- name: previous(area, from, to)
-- Each duty is written as a stop of its own, and the problem's reader joins them.
SELECT string_agg(tour, ',' ORDER BY date, sampler)
FROM (
    SELECT
        date, sampler,
        format(
            '{"date":"%s","sampler":%s,"stops":[%s]}', to_char(date, 'YYYY-MM-DD'), to_json(sampler),
            string_agg(
                '{"kind":"' || kind || '","id":' || to_json(place)
                || CASE WHEN duty = '' THEN '}' ELSE ',"duties":[' || to_json(duty) || ']}' END,
                ',' ORDER BY position, duty)) AS tour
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
INNER JOIN roster_tours ON id = tour_id;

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

-- name: hours(area, from, monday, start)
-- A tour was not driven if its sampler was known to be absent before its first stop.
WITH driven AS (
    SELECT sampler, date, working_s FROM published_tours AS tour
    WHERE area = :area AND date >= :from AND date < :start AND NOT EXISTS (
        SELECT 1 FROM disruptions
        WHERE area = :area AND kind = 'sampler_absent' AND subject = tour.sampler
            AND tour.date BETWEEN first_day AND last_day
            AND (tour.date - date '1970-01-01') * 86400::bigint + (
                SELECT min(start_s) FROM planned_visits AS visit
                WHERE (visit.area, visit.date, visit.sampler) = (tour.area, tour.date, tour.sampler))
            BETWEEN known_from AND coalesce(withdrawn_at - 1, 1e18))
)

SELECT
    id, since - date '1970-01-01',
    sum(working_s) FILTER (WHERE date >= :monday), sum(working_s) FILTER (WHERE date >= since)
FROM area_items
LEFT JOIN driven ON sampler = id
WHERE area = :area AND kind = 'samplers' AND removed_on IS NULL
GROUP BY id, since;

-- name: has_visit(area, place, duty, date)
SELECT 1 FROM planned_visits WHERE area = :area AND place = :place AND date = :date AND :duty IN ('', duty);
