-- name: of_places(area, places)
-- The inner order makes it one look-up for each place, and the collation picks the index by place.
SELECT
    visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, position, kind = 'request', location,
    start_s, overnight_until_s, assumed_done
FROM json_to_recordset(:places) AS wanted (id text, first_day date, last_day date)
CROSS JOIN LATERAL (
    SELECT planned_visits.* FROM planned_visits
    WHERE area COLLATE "C" = :area AND place = wanted.id
        AND date BETWEEN coalesce(first_day, '-infinity') AND coalesce(last_day, 'infinity')
    ORDER BY date
) AS found;

-- name: between(area, from, to)
SELECT
    visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, position, kind = 'request', location,
    start_s, overnight_until_s, assumed_done
FROM planned_visits
WHERE area = :area AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
ORDER BY date, sampler, position, duty;

-- name: drop(area, tours)
DELETE FROM planned_visits
WHERE ctid = ANY(ARRAY(
    SELECT unnest(ARRAY(
        SELECT visit.ctid FROM planned_visits AS visit
        WHERE (visit.area, visit.date, visit.sampler) = (:area, gone.date, gone.sampler)))
    FROM json_to_recordset(:tours) AS gone (date date, sampler text)))
RETURNING
visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, position, kind = 'request', location,
start_s, overnight_until_s, assumed_done;

-- name: add(area, rows)
INSERT INTO planned_visits (
    area, visit_id, place, duty, date, sampler, position, kind, start_s, overnight_until_s, location)
SELECT
    :area, visit_id, place, duty, date, sampler, position, kind, start_s, overnight_until_s,
    CASE WHEN kind = 'request' THEN (
        SELECT item.location FROM area_items AS item WHERE (item.area, item.kind, item.id) = (:area, 'requests', place))
    END
FROM json_populate_recordset(NULL::planned_visits, :rows);

-- name: fix_assumption(area, before, assumed_done)
UPDATE planned_visits SET assumed_done = :assumed_done WHERE area = :area AND date < :before AND assumed_done IS NULL;
