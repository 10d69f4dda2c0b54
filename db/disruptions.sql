-- name: insert(area, rows)
INSERT INTO disruptions (
    area, id, kind, subject, first_day, last_day, tour_limit_s, travel_factor, known_from, body, is_self_reported)
SELECT :area, id, kind, subject, first_day, last_day, tour_limit_s, travel_factor, known_from, body, is_self_reported
FROM json_populate_recordset(NULL::disruptions, :rows);

-- name: withdraw(area, ids, moment)
UPDATE disruptions SET withdrawn_at = :moment
WHERE area = :area AND id IN (SELECT name FROM json_to_recordset(:ids) AS given (name uuid));

-- name: select(area, from, only_listed, absentee, id, cursor, count)
SELECT
    position, id, kind, nullif(subject, ''), first_day - date '1970-01-01', last_day - date '1970-01-01',
    tour_limit_s, travel_factor, known_from, withdrawn_at, nullif(body, ''), is_self_reported
FROM disruptions
WHERE area = :area AND (:from::date IS NULL OR last_day >= :from) AND position > :cursor
    AND (NOT :only_listed OR (withdrawn_at IS NULL AND body != ''))
    AND (:absentee::text IS NULL OR (kind, subject) = ('sampler_absent', :absentee))
    AND (:id::uuid IS NULL OR id = :id)
ORDER BY position LIMIT :count;
