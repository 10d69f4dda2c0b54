-- name: schedule(area, at_s, due)
UPDATE areas SET nightly_at_s = :at_s, nightly_due = :due WHERE name = :area;

-- name: unschedule(area)
UPDATE areas
SET nightly_at_s = NULL, nightly_due = NULL, nightly_failures = 0, nightly_retry_due = NULL, nightly_retry_by = NULL
WHERE name = :area;

-- name: due(area, now)
SELECT name FROM areas
WHERE (:area::text IS NULL OR name = :area)
    AND (nightly_due <= :now OR nightly_retry_due <= :now OR nightly_retry_by <= now())
ORDER BY nightly_failures, nightly_due;

-- name: note_try(area, date, job)
UPDATE areas SET nightly_date = :date, nightly_job = :job, nightly_retry_due = NULL, nightly_retry_by = NULL
WHERE name = :area;

-- name: note_success(area)
UPDATE areas SET nightly_good_at = now(), nightly_failures = 0, nightly_retry_due = NULL, nightly_retry_by = NULL
WHERE name = :area;

-- name: newly_failed(area)
SELECT name FROM areas
WHERE (:area::text IS NULL OR name = :area) AND nightly_due IS NOT NULL AND nightly_retry_due IS NULL
    AND (SELECT state FROM jobs WHERE id = nightly_job) = 'failed';

-- name: note_failure(area, due, pause_s)
UPDATE areas
SET nightly_failures = nightly_failures + 1, nightly_retry_due = :due,
    nightly_retry_by = now() + :pause_s::int * interval '1 s'
WHERE name = :area;

-- name: retry_now(area)
UPDATE areas SET nightly_retry_by = now() WHERE name = :area AND nightly_retry_due IS NOT NULL;
