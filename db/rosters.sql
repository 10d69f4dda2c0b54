-- name: new_tour_ids(count)
SELECT nextval(pg_get_serial_sequence('roster_tours', 'id')) FROM generate_series(1, :count);

-- name: insert(id, head, tour_ids, tour_dates)
INSERT INTO rosters (id, head, tour_ids, tour_dates)
VALUES (:id, :head, string_to_array(:tour_ids, ' ')::bigint[], string_to_array(:tour_dates, ' ')::date[]);

-- name: insert_tours(id, tours)
INSERT INTO roster_tours (roster_id, id, date, sampler, body)
SELECT :id, (pair ->> 0)::bigint, (pair -> 1 ->> 'date')::date, pair -> 1 ->> 'sampler', pair ->> 1
FROM json_array_elements(:tours) AS pair;

-- name: exists(id)
SELECT 1 FROM rosters WHERE id = :id;

-- name: head(id, is_wanted)
SELECT CASE WHEN :is_wanted THEN head ELSE '{}' END, extract(EPOCH FROM created_at)::bigint FROM rosters WHERE id = :id;

-- name: span(id)
SELECT (head::json ->> 'start_date')::date - date '1970-01-01', (head::json ->> 'days')::int
FROM rosters WHERE id = :id;

-- name: tours(id, from, to, sampler, text)
SELECT to_char(listed.date, 'YYYY-MM-DD'), sampler, body
FROM rosters
CROSS JOIN unnest(tour_ids, tour_dates) WITH ORDINALITY AS listed (id, date, number)
CROSS JOIN LATERAL (SELECT sampler, body FROM roster_tours WHERE id = listed.id LIMIT 1) AS tour
WHERE rosters.id = :id AND listed.date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    AND (:sampler::text IS NULL OR sampler = :sampler) AND (:text::text IS NULL OR strpos(body, :text) > 0)
ORDER BY number;

-- name: shortfall(id)
SELECT head::json -> 'summary' ->> 'shortfall' FROM rosters WHERE id = :id;
