-- name: insert(id, head)
INSERT INTO rosters (id, head) VALUES (:id, :head);

-- name: insert_tours(id, first_position, tours)
INSERT INTO roster_tours (roster_id, position, date, sampler, body)
SELECT :id, :first_position + number - 1, (tour ->> 'date')::date, tour ->> 'sampler', tour::text
FROM json_array_elements(:tours) WITH ORDINALITY AS tours (tour, number);

-- name: exists(id)
SELECT 1 FROM rosters WHERE id = :id;

-- name: head(id)
SELECT head, extract(EPOCH FROM created_at)::bigint FROM rosters WHERE id = :id;

-- name: tours(id, from, to, sampler, text)
SELECT to_char(date, 'YYYY-MM-DD'), sampler, body
FROM roster_tours
WHERE roster_id = :id AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    AND (:sampler::text IS NULL OR sampler = :sampler) AND (:text::text IS NULL OR strpos(body, :text) > 0)
ORDER BY position;
