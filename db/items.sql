-- name: current(area, open_on)
SELECT position, body, kind, id, version, is_urgent, FALSE
FROM area_items AS item
WHERE area = :area AND removed_on IS NULL
    AND CASE
        WHEN :open_on::date IS NULL THEN NOT is_urgent
        ELSE kind != 'requests' OR NOT EXISTS (
            SELECT 1 FROM visits WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :open_on)
    END
ORDER BY kind, is_urgent, position;

-- name: ever(area)
SELECT position, NULL, kind, id, version, is_urgent, removed_on IS NOT NULL FROM area_items WHERE area = :area;

-- name: list(area, kind, id, cursor, count)
SELECT position, body, kind, id, version, is_urgent, FALSE
FROM area_items
WHERE area = :area AND kind = :kind AND removed_on IS NULL AND (:id::text IS NULL OR id = :id) AND position > :cursor
ORDER BY position LIMIT :count;

-- name: upsert(area, kind, items, is_urgent, is_whole)
-- A single item goes past any place in a list that is given whole, so that no two share a position. An item that comes
-- back after its removal starts afresh.
INSERT INTO area_items AS stored (area, kind, id, position, body, is_urgent)
SELECT
    :area, :kind, item ->> 0, CASE WHEN :is_whole THEN number ELSE 1000000 + nextval('versions') END, item ->> 1,
    :is_urgent
FROM json_array_elements(:items) WITH ORDINALITY AS given (item, number)
ON CONFLICT (area, kind, id) DO UPDATE
SET body = excluded.body, is_urgent = excluded.is_urgent, removed_on = NULL,
position = CASE WHEN :is_whole THEN excluded.position ELSE stored.position END,
since = CASE WHEN stored.removed_on IS NULL THEN stored.since END,
version = CASE
    WHEN stored.body = excluded.body AND stored.removed_on IS NULL THEN stored.version ELSE excluded.version
END
WHERE stored.body != excluded.body OR stored.removed_on IS NOT NULL
OR (:is_whole AND stored.position != excluded.position);

-- name: remove_others(area, kind, items, today)
UPDATE area_items SET removed_on = :today
WHERE area = :area AND kind = :kind AND id IN (
    SELECT id FROM area_items WHERE area = :area AND kind = :kind AND removed_on IS NULL AND NOT is_urgent
    EXCEPT
    SELECT value ->> 0 FROM json_array_elements(:items)
);

-- name: remove(area, kind, id, today)
UPDATE area_items SET removed_on = :today WHERE area = :area AND kind = :kind AND id = :id AND removed_on IS NULL;
