-- name: of_places(area, places)
SELECT place, nullif(duty, ''), is_of_period, due - date '1970-01-01', note
FROM breach_notes
WHERE area = :area AND place = ANY(ARRAY(SELECT name FROM json_to_recordset(:places) AS given (name text)));

-- name: save(area, place, duty, is_of_period, due, note)
INSERT INTO breach_notes (area, place, duty, is_of_period, due, note)
VALUES (:area, :place, :duty, :is_of_period, :due, :note)
ON CONFLICT (area, place, duty, is_of_period, due) DO UPDATE SET note = excluded.note;

-- name: delete(area, place, duty, is_of_period, due)
DELETE FROM breach_notes
WHERE area = :area AND place = :place AND duty = :duty AND is_of_period = :is_of_period AND due = :due;
