-- name: lock(name)
SELECT 1 FROM areas WHERE name = :name FOR NO KEY UPDATE;

-- name: find(name)
SELECT
    version, data_version, time_zone, assumes_done,
    nightly_at_s, nightly_due, nightly_date - date '1970-01-01', nightly_job,
    roster_id, start_date - date '1970-01-01', days
FROM areas
LEFT JOIN publications ON publications.position = publication
WHERE name = :name;

-- name: create(name)
INSERT INTO areas (name) VALUES (:name) ON CONFLICT DO NOTHING;

-- name: settings(name)
SELECT settings FROM areas WHERE name = :name;

-- name: save_settings(name, settings, time_zone, assumes_done)
UPDATE areas SET settings = :settings, time_zone = :time_zone, assumes_done = :assumes_done
WHERE name = :name AND settings != :settings;

-- name: touch(name, is_edit)
UPDATE areas
SET data_version = nextval('versions'), version = CASE WHEN :is_edit THEN nextval('versions') ELSE version END
WHERE name = :name;

-- name: list(among, cursor, count)
SELECT areas.position, name, roster_id
FROM areas
LEFT JOIN publications ON publications.position = publication
WHERE (:among::jsonb IS NULL OR :among ? name) AND areas.position > :cursor
ORDER BY areas.position LIMIT :count;

-- name: schedule_night(name, at_s, due)
UPDATE areas SET nightly_at_s = :at_s, nightly_due = :due WHERE name = :name;

-- name: take_due_night(now)
SELECT name FROM areas WHERE nightly_due <= :now ORDER BY nightly_due LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED;

-- name: record_night(name, date, job)
UPDATE areas SET nightly_date = :date, nightly_job = :job WHERE name = :name;

-- name: record_good_night(name)
UPDATE areas SET nightly_good_at = now() WHERE name = :name;
