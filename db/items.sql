-- name: select(area, kind, ids, unfinished_on, is_present, is_defined, is_unplanned, changes_after, cursor, count)
-- Each condition is left out where its parameter is NULL or false. Naming every kind lets the key's index find the ids.
SELECT
    id, body, holds_from - date '1970-01-01', removed_on - date '1970-01-01',
    since - date '1970-01-01', resumed_on - date '1970-01-01',
    (SELECT string_agg(concat(value::date - date '1970-01-01', ' ', octet_length(key), ' ', key), '')
     FROM jsonb_each_text(duties)),
    (SELECT string_agg(concat(value::date - date '1970-01-01', ' ', octet_length(key), ' ', key), '')
     FROM jsonb_each_text(recounts)),
    position, kind, version, edited_on - date '1970-01-01',
    is_urgent, location, roads_due IS NOT NULL, finished_on - date '1970-01-01',
    effective_from - date '1970-01-01'
FROM area_items
WHERE area = :area AND (:kind::text IS NULL OR kind = :kind)
    AND (:ids::json IS NULL OR (
        kind IN ('laboratories', 'locations', 'requests', 'samplers')
        AND id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text)))))
    AND (:unfinished_on::date IS NULL OR finished_on IS NULL OR finished_on >= :unfinished_on)
    AND (NOT :is_present OR removed_on IS NULL)
    AND (NOT :is_defined OR NOT is_urgent)
    AND (NOT :is_unplanned OR since IS NULL)
    AND (:changes_after::date IS NULL OR effective_from > :changes_after)
    AND (:cursor::bigint IS NULL OR position > :cursor)
ORDER BY kind, is_urgent, position, id LIMIT :count;

-- name: removed_places(area, since)
SELECT id FROM area_items
WHERE area = :area AND removed_on >= :since AND kind IN ('locations', 'requests') AND NOT is_urgent;

-- name: versions(area, ids, holding)
SELECT
    id, body, holds_from - date '1970-01-01', ended_on - date '1970-01-01',
    since - date '1970-01-01', resumed_on - date '1970-01-01',
    (SELECT string_agg(concat(value::date - date '1970-01-01', ' ', octet_length(key), ' ', key), '')
     FROM jsonb_each_text(duties)),
    (SELECT string_agg(concat(value::date - date '1970-01-01', ' ', octet_length(key), ' ', key), '')
     FROM jsonb_each_text(recounts))
FROM location_versions
WHERE area = :area AND (:holding::text IS NULL OR strpos(body, :holding) > 0)
    AND (:ids::json IS NULL OR id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text))))
ORDER BY id, position;

-- name: names(area, id)
SELECT kind, id, body::json ->> 'name' FROM area_items
WHERE area = :area AND kind IN ('laboratories', 'locations', 'requests', 'samplers') AND (:id::text IS NULL OR id = :id)
    AND body::json ->> 'name' IS NOT NULL;

-- name: add_versions(area, rows)
INSERT INTO location_versions (area, id, body, holds_from, ended_on, since, resumed_on, duties, recounts)
SELECT :area, id, body, holds_from, ended_on, since, resumed_on, duties, recounts
FROM json_populate_recordset(NULL::location_versions, :rows);

-- name: reopen_versions(area, ids)
DELETE FROM location_versions AS version
WHERE area = :area AND id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text)))
    AND ended_on = (
        SELECT effective_from FROM area_items WHERE area = :area AND kind = 'locations' AND id = version.id);

-- name: date_standing_versions(area, ids, start)
UPDATE location_versions SET since = :start
WHERE area = :area AND id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text)))
    AND since IS NULL AND ended_on > :start;

-- name: last_effect(area, today)
SELECT max(effective_from) - date '1970-01-01' FROM area_items WHERE area = :area AND effective_from <= :today;

-- name: save(area, rows)
-- A single new item goes past any place in a list that is given whole, so that no two share a position. A request that
-- still waits for its road times keeps its time to ask.
INSERT INTO area_items AS stored (
    area, kind, id, position, version, body, holds_from, since, resumed_on, duties, edited_on, is_urgent, location,
    finished_on, roads_due, effective_from, recounts)
SELECT
    :area, kind, id, coalesce(nullif(position, 0), 1000000 + nextval('versions')),
    coalesce(nullif(version, 0), nextval('versions')), body, holds_from, since, resumed_on, duties, edited_on,
    is_urgent, location, finished_on, roads_due, effective_from, recounts
FROM json_populate_recordset(NULL::area_items, :rows)
ON CONFLICT (area, kind, id) DO UPDATE
SET position = excluded.position, version = excluded.version, body = excluded.body, holds_from = excluded.holds_from,
removed_on = NULL, since = excluded.since, resumed_on = excluded.resumed_on, duties = excluded.duties,
edited_on = excluded.edited_on, is_urgent = excluded.is_urgent, location = excluded.location,
effective_from = excluded.effective_from, recounts = excluded.recounts,
finished_on = excluded.finished_on, roads_due = CASE WHEN excluded.roads_due IS NOT NULL THEN stored.roads_due END;

-- name: remove(area, kind, ids, today)
UPDATE area_items SET removed_on = :today
WHERE area = :area AND kind = :kind AND removed_on IS NULL
    AND id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text)));

-- name: mark_finished(area, rows)
-- As an insert it looks each request up by its key, whatever the planner believes of the table's size.
INSERT INTO area_items (area, kind, id, position, body, finished_on)
SELECT :area, 'requests', id, 0, '', finished_on FROM json_to_recordset(:rows) AS given (id text, finished_on date)
ON CONFLICT (area, kind, id) DO UPDATE SET finished_on = excluded.finished_on;

-- name: unmark_finished(area, ids)
UPDATE area_items SET finished_on = NULL
WHERE area = :area AND kind = 'requests'
    AND id = ANY(ARRAY(SELECT name FROM json_to_recordset(:ids) AS given (name text)));

-- name: unmark_finished_from(area, date)
UPDATE area_items SET finished_on = NULL WHERE area = :area AND finished_on >= :date;

-- name: await_roads(area, id, wait_s)
UPDATE area_items
SET roads_due = CASE WHEN :wait_s::int = -2 THEN 'infinity' WHEN :wait_s >= 0 THEN now() + :wait_s * interval '1 s' END
WHERE area = :area AND kind = 'requests' AND id = :id;

-- name: awaiting_roads(area)
SELECT id FROM area_items WHERE area = :area AND roads_due IS NOT NULL AND removed_on IS NULL ORDER BY position;

-- name: take_due_roads(wait_s)
UPDATE area_items SET roads_due = now() + :wait_s::int * interval '1 s'
WHERE (area, kind, id) = (
    SELECT area, kind, id FROM area_items WHERE roads_due <= now() AND removed_on IS NULL
    ORDER BY roads_due LIMIT 1 FOR UPDATE SKIP LOCKED)
RETURNING area, id;
