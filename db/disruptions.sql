-- name: insert(area, id, kind, subject, first_day, last_day, body)
INSERT INTO disruptions (area, id, kind, subject, first_day, last_day, body)
VALUES (:area, :id, :kind, :subject, :first_day, :last_day, :body);

-- name: list(area, from, cursor, count)
SELECT position, body FROM disruptions
WHERE area = :area AND last_day >= coalesce(:from::date, '-infinity') AND position > :cursor
ORDER BY position LIMIT :count;

-- name: body(area, id)
SELECT body FROM disruptions WHERE area = :area AND id = :id;

-- name: delete(area, id)
DELETE FROM disruptions WHERE area = :area AND id = :id;
