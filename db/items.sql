-- name: current(area, open_on, admitted)
SELECT position, body, kind, id, version, is_urgent, FALSE, stands_at
FROM area_items AS item
WHERE area = :area AND removed_on IS NULL AND (roads_due IS NULL OR :admitted::text IS NULL OR id = :admitted)
    AND CASE
        WHEN :open_on::date IS NULL THEN NOT is_urgent
        ELSE kind != 'requests' OR NOT EXISTS (
            SELECT 1 FROM visits WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :open_on)
    END
ORDER BY kind, is_urgent, position;

-- name: ever(area)
SELECT position, duties, kind, id, version, is_urgent, removed_on IS NOT NULL FROM area_items WHERE area = :area;

-- name: list(area, kind, id, cursor, count)
SELECT position, body, kind, id, version, is_urgent, FALSE
FROM area_items
WHERE area = :area AND kind = :kind AND removed_on IS NULL AND (:id::text IS NULL OR id = :id) AND position > :cursor
ORDER BY position LIMIT :count;

-- name: keep_versions(area, items, today)
-- A version that was made today has not been the rule of a day that has ended, and is simply replaced.
WITH outdated AS (
    SELECT id, body, holds_from, removed_on, since, resumed_on, duties
    FROM area_items
    INNER JOIN json_array_elements(:items) AS item ON id = item ->> 0
    WHERE area = :area AND kind = 'locations'
        AND (removed_on < :today OR (body != item ->> 1 AND coalesce(edited_on, '-infinity') < :today))
),

kept AS (
    INSERT INTO location_versions (area, id, body, holds_from, ended_on, since, resumed_on, duties)
    SELECT :area, id, body, holds_from, coalesce(removed_on, :today), since, resumed_on, duties FROM outdated
)

UPDATE area_items
SET holds_from = :today, edited_on = :today, resumed_on = CASE WHEN removed_on < :today THEN :today ELSE resumed_on END
WHERE area = :area AND kind = 'locations' AND id IN (SELECT id FROM outdated);

-- name: upsert(area, kind, items, today, is_urgent, is_whole)
-- A single item goes past any place in a list that is given whole, so that no two share a position. One that joins an
-- area that is in use answers for no earlier day.
INSERT INTO area_items AS stored (area, kind, id, position, body, is_urgent, edited_on, holds_from, duties)
SELECT
    :area, :kind, item ->> 0, CASE WHEN :is_whole THEN number ELSE 1000000 + nextval('versions') END, item ->> 1,
    :is_urgent, :today, (SELECT :today::date FROM areas WHERE name = :area AND publication IS NOT NULL),
    (SELECT jsonb_object_agg(duty, NULL::date) FROM json_array_elements_text(item -> 2) AS duty)
FROM json_array_elements(:items) WITH ORDINALITY AS given (item, number)
ON CONFLICT (area, kind, id) DO UPDATE
SET body = excluded.body, is_urgent = excluded.is_urgent, removed_on = NULL, roads_due = NULL, stands_at = NULL,
position = CASE WHEN :is_whole THEN excluded.position ELSE stored.position END,
duties = (
    SELECT jsonb_object_agg(
        duty, coalesce(stored.duties -> duty, to_jsonb(CASE WHEN stored.since IS NOT NULL THEN :today::date END)))
    FROM jsonb_object_keys(excluded.duties) AS duty),
since = CASE WHEN stored.removed_on IS NULL OR stored.kind = 'locations' THEN stored.since END,
version = CASE
    WHEN stored.body = excluded.body AND stored.removed_on IS NULL THEN stored.version ELSE excluded.version
END
WHERE stored.body != excluded.body OR stored.removed_on IS NOT NULL
OR (:is_whole AND stored.position != excluded.position);

-- name: date_new(area, start, today)
-- Periods count from `since`, so a location whose earlier visits have been judged without it gets a new version.
WITH kept AS (
    INSERT INTO location_versions (area, id, body, holds_from, ended_on, resumed_on, duties)
    SELECT area, id, body, holds_from, :today, resumed_on, duties FROM area_items AS item
    WHERE area = :area AND kind = 'locations' AND removed_on IS NULL AND since IS NULL
        AND coalesce(holds_from, '-infinity') < :today
        AND EXISTS (SELECT 1 FROM visits WHERE area = :area AND place = item.id AND date < :today)
    RETURNING id
)

UPDATE area_items
SET since = :start,
    holds_from = CASE WHEN kind = 'locations' AND id IN (SELECT id FROM kept) THEN :today ELSE holds_from END
WHERE area = :area AND removed_on IS NULL AND since IS NULL;

-- name: remove_others(area, kind, items, today)
UPDATE area_items SET removed_on = :today
WHERE area = :area AND kind = :kind AND id IN (
    SELECT id FROM area_items WHERE area = :area AND kind = :kind AND removed_on IS NULL AND NOT is_urgent
    EXCEPT
    SELECT value ->> 0 FROM json_array_elements(:items)
);

-- name: remove(area, kind, id, today)
UPDATE area_items SET removed_on = :today WHERE area = :area AND kind = :kind AND id = :id AND removed_on IS NULL;

-- name: await_roads(area, id, wait_s)
UPDATE area_items
SET roads_due = CASE WHEN :wait_s::int = -2 THEN 'infinity' WHEN :wait_s >= 0 THEN now() + :wait_s * interval '1 s' END
WHERE area = :area AND kind = 'requests' AND id = :id;

-- name: awaiting_roads(area)
SELECT id FROM area_items AS item
WHERE area = :area AND roads_due IS NOT NULL AND removed_on IS NULL
    AND NOT EXISTS (SELECT 1 FROM visits WHERE area = :area AND place = item.id AND outcome = 'done')
ORDER BY position;

-- name: take_due_roads(wait_s)
UPDATE area_items SET roads_due = now() + :wait_s::int * interval '1 s'
WHERE (area, kind, id) = (
    SELECT area, kind, id FROM area_items WHERE roads_due <= now() AND removed_on IS NULL
    ORDER BY roads_due LIMIT 1 FOR UPDATE SKIP LOCKED)
RETURNING area, id;

-- name: was_done(area, id)
SELECT 1 FROM visits WHERE area = :area AND place = :id AND outcome = 'done' LIMIT 1;

-- name: name(area, kind, id)
SELECT body::json ->> 'name' FROM area_items WHERE area = :area AND kind = :kind AND id = :id;

-- name: tie_request(area, id, location)
UPDATE area_items SET stands_at = :location WHERE area = :area AND kind = 'requests' AND id = :id;
