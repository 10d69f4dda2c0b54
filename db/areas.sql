-- name: lock(name)
SELECT 1 FROM areas WHERE name = :name FOR NO KEY UPDATE;

-- name: try_lock(name)
SELECT 1 FROM areas WHERE name = :name FOR NO KEY UPDATE SKIP LOCKED;

-- name: find(name)
SELECT
    version, data_version, time_zone, assumes_done,
    coalesce(nightly_at_s, -1), nightly_due, nightly_date - date '1970-01-01', nightly_job,
    nightly_failures, nightly_retry_due,
    publication, roster_id, today_at_least - date '1970-01-01', clock_seen,
    (SELECT min(date) - date '1970-01-01' FROM published_days WHERE area = :name),
    (SELECT max(position) FROM stale_causes WHERE area = :name)
FROM areas
LEFT JOIN publications ON publications.position = publication
WHERE name = :name;

-- name: create(name)
INSERT INTO areas (name) VALUES (:name) ON CONFLICT DO NOTHING;

-- name: list(among, cursor, count)
SELECT areas.position, name, roster_id, label
FROM areas
LEFT JOIN publications ON publications.position = publication
WHERE (:among::jsonb IS NULL OR :among ? name) AND areas.position > :cursor
ORDER BY areas.position LIMIT :count;

-- name: settings(name)
SELECT settings FROM areas WHERE name = :name;

-- name: save_settings(name, settings, label, time_zone, assumes_done, replans_on_change, today_at_least)
UPDATE areas
SET settings = :settings, label = :label, time_zone = :time_zone, assumes_done = :assumes_done,
    replans_on_change = :replans_on_change, today_at_least = :today_at_least
WHERE name = :name AND settings != :settings;

-- name: touch(name, is_edit)
UPDATE areas
SET data_version = nextval('versions'), version = CASE WHEN :is_edit THEN nextval('versions') ELSE version END
WHERE name = :name;

-- name: see_clock(name, now)
UPDATE areas SET clock_seen = :now WHERE name = :name AND clock_seen < :now;

-- name: see_clock_everywhere(now, since)
UPDATE areas SET clock_seen = :now
WHERE name IN (
    SELECT name FROM areas WHERE publication IS NOT NULL AND clock_seen < :since FOR NO KEY UPDATE SKIP LOCKED);

-- name: reset_clock(name, now)
UPDATE areas SET clock_seen = :now, today_at_least = NULL, nightly_date = NULL WHERE name = :name;

-- name: want_replan(name)
-- Each change puts the re-plan off a little, so that changes that come together share one.
UPDATE areas
SET replan_due = least(clock_timestamp() + interval '400 milliseconds', replan_by),
    replan_by = coalesce(replan_by, clock_timestamp() + interval '10 seconds')
WHERE name = :name AND replans_on_change AND publication IS NOT NULL;

-- name: due_replans(name)
SELECT name FROM areas
WHERE replan_due <= now() AND (:name::text IS NULL OR name = :name)
    AND NOT EXISTS (SELECT 1 FROM jobs WHERE state IN ('queued', 'running') AND area = name AND is_automatic)
ORDER BY replan_due;

-- name: set_replan(name, seconds)
UPDATE areas SET replan_due = now() + :seconds::int * interval '1 s', replan_by = NULL WHERE name = :name;

-- name: lookahead(name)
SELECT lookahead FROM areas WHERE name = :name;

-- name: keep_lookahead(name, tours)
UPDATE areas SET lookahead = :tours WHERE name = :name;

-- name: lock_to_delete(name)
SELECT 1 FROM areas WHERE name = :name FOR UPDATE;

-- name: delete(name)
-- One statement, as these refer to each other in circles.
WITH gone_jobs AS (DELETE FROM jobs WHERE area = :name RETURNING roster_id),

gone_rosters AS (DELETE FROM rosters WHERE id IN (SELECT roster_id FROM gone_jobs)),

gone_area_items AS (DELETE FROM area_items WHERE area = :name),

gone_reports AS (DELETE FROM reports WHERE area = :name),

gone_report_revisions AS (DELETE FROM report_revisions WHERE area = :name),

gone_disruptions AS (DELETE FROM disruptions WHERE area = :name),

gone_published_days AS (DELETE FROM published_days WHERE area = :name),

gone_published_tours AS (DELETE FROM published_tours WHERE area = :name),

gone_planned_visits AS (DELETE FROM planned_visits WHERE area = :name),

gone_publications AS (DELETE FROM publications WHERE area = :name),

gone_causes AS (DELETE FROM stale_causes WHERE area = :name),

gone_location_versions AS (DELETE FROM location_versions WHERE area = :name),

gone_links AS (DELETE FROM keys WHERE is_link AND areas ? :name),

gone_breach_notes AS (DELETE FROM breach_notes WHERE area = :name),

gone_pins AS (DELETE FROM pins WHERE area = :name),

gone_problem_bases AS (DELETE FROM problem_bases WHERE area = :name)

DELETE FROM areas WHERE name = :name;
