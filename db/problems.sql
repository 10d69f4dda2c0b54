-- name: find(id)
SELECT nullif(problem, ''), problem_base, encode(packed, 'base64'), encode(problem_delta, 'base64')
FROM jobs
LEFT JOIN problem_bases ON problem_bases.id = problem_base
WHERE jobs.id = :id;

-- name: latest_base(area)
SELECT id, encode(packed, 'base64') FROM problem_bases
WHERE id = (SELECT max(id) FROM problem_bases WHERE area = :area);

-- name: add_base(area, packed)
INSERT INTO problem_bases (area, packed) VALUES (:area, decode(:packed, 'base64')) RETURNING id;

-- name: set(id, attempt, text, base, delta)
UPDATE jobs SET problem = coalesce(:text, ''), problem_base = nullif(:base::bigint, 0),
    problem_delta = decode(:delta, 'base64')
WHERE id = :id AND attempt = :attempt AND (attempt = 0 OR state = 'running');

-- name: set_drawing(id, attempt, assumed, data_version, causes_seen, publication_seen, drawn_at, vouches_for,
-- looks_ahead)
UPDATE jobs
SET assumed = :assumed, data_version = :data_version, causes_seen = :causes_seen, publication_seen = :publication_seen,
    drawn_at = :drawn_at, vouches_for = :vouches_for, looks_ahead = :looks_ahead
WHERE id = :id AND attempt = :attempt AND (attempt = 0 OR state = 'running');

-- name: set_map(id, attempt, needs, map)
UPDATE jobs SET needs_map = :needs, map = :map WHERE id = :id AND attempt = :attempt;
