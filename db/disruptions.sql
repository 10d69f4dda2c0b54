-- name: insert(area, id, kind, subject, first_day, last_day, body, known_from)
INSERT INTO disruptions (area, id, kind, subject, first_day, last_day, body, known_from)
VALUES (:area, :id, :kind, :subject, :first_day, :last_day, :body, :known_from);

-- name: list(area, from, absentee, cursor, count)
SELECT position, body FROM disruptions
WHERE area = :area AND last_day >= coalesce(:from::date, '-infinity') AND withdrawn_at IS NULL AND position > :cursor
    AND (:absentee::text IS NULL OR (kind, subject) = ('sampler_absent', :absentee))
ORDER BY position LIMIT :count;

-- name: body(area, id)
SELECT body FROM disruptions WHERE area = :area AND id = :id AND withdrawn_at IS NULL;

-- name: withdraw(area, id, moment)
UPDATE disruptions SET withdrawn_at = :moment WHERE area = :area AND id = :id;
