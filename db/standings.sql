-- name: due(now)
-- A publish or a report adds an event, and any other change raises the data_version.
SELECT name FROM areas
LEFT JOIN standing_looks AS look ON look.area = name
LEFT JOIN event_feeds AS feed ON feed.area = name
WHERE publication IS NOT NULL AND (
    look.area IS NULL OR (rests_until <= now() AND (
        look.data_version != areas.data_version OR last_event != coalesce(last_number, 0) OR holds_until <= :now)))
ORDER BY rests_until NULLS FIRST;

-- name: serial(area)
SELECT serial FROM standing_looks WHERE area = :area;

-- name: note_look(area, serial, data_version, last_event, holds_until, rest_ms)
INSERT INTO standing_looks (area, serial, data_version, last_event, holds_until, rests_until)
SELECT name, :serial::bigint + 1, :data_version, :last_event, :holds_until, now() + :rest_ms::int * interval '1 ms'
FROM areas WHERE name = :area
ON CONFLICT (area) DO UPDATE
SET serial = excluded.serial, data_version = excluded.data_version, last_event = excluded.last_event,
    holds_until = excluded.holds_until, rests_until = excluded.rests_until
WHERE standing_looks.serial = :serial;

-- name: list(area)
SELECT location, standing FROM site_standings WHERE area = :area;

-- name: clear(area)
DELETE FROM site_standings WHERE area = :area;

-- name: add(area, rows)
INSERT INTO site_standings (area, location, standing)
SELECT :area, location, standing FROM json_populate_recordset(NULL::site_standings, :rows);
