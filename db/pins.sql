-- name: insert(area, id, place, duty, sampler, date, instead_of, body)
INSERT INTO pins (area, id, place, duty, sampler, date, instead_of, body)
VALUES (:area, :id, :place, :duty, :sampler, :date, :instead_of, :body);

-- name: list(area, from, id, cursor, count)
SELECT
    position, id, place, nullif(duty, ''), nullif(sampler, ''),
    date - date '1970-01-01', instead_of - date '1970-01-01', body,
    EXISTS (
        SELECT 1 FROM planned_visits AS visit
        WHERE visit.area COLLATE "C" = pins.area AND (visit.place, visit.date) = (pins.place, pins.date)
            AND pins.duty IN ('', visit.duty) AND pins.sampler IN ('', visit.sampler))
FROM pins
WHERE area = :area AND date >= coalesce(:from::date, '-infinity') AND (:id::uuid IS NULL OR id = :id)
    AND position > :cursor
ORDER BY position LIMIT :count;

-- name: delete(area, id)
DELETE FROM pins WHERE area = :area AND id = :id;
