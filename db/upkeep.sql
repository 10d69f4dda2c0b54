-- name: queue_gauges()
SELECT
    count(*) FILTER (WHERE state = 'queued'),
    count(*) FILTER (WHERE state = 'running'),
    coalesce(extract(EPOCH FROM now() - min(created_at) FILTER (WHERE state = 'queued')), 0)
FROM jobs
WHERE state IN ('queued', 'running');

-- name: area_gauges()
SELECT
    name, shortfall IS NOT NULL, nightly_due IS NOT NULL, shortfall, extract(EPOCH FROM nightly_good_at)::bigint,
    nightly_failures > 0
FROM areas
LEFT JOIN publications ON publications.position = publication
ORDER BY areas.position;

-- name: expire(days)
WITH expired AS (
    DELETE FROM jobs WHERE id IN (
        SELECT id FROM jobs AS job
        WHERE finished_at < now() - :days::int * interval '1 day'
            AND NOT EXISTS (SELECT 1 FROM publications WHERE roster_id = job.roster_id)
            AND NOT EXISTS (SELECT 1 FROM areas WHERE nightly_job = job.id)
        LIMIT 20 FOR UPDATE SKIP LOCKED)
    RETURNING roster_id
),

gone AS (DELETE FROM rosters WHERE id IN (SELECT roster_id FROM expired)),

-- A base that is not its area's latest gains no more jobs.
unused AS (
    DELETE FROM problem_bases AS base
    WHERE NOT EXISTS (SELECT 1 FROM jobs WHERE problem_base = base.id)
        AND EXISTS (
            SELECT 1 FROM problem_bases
            WHERE area = base.area AND id > base.id AND created_at < now() - interval '1 day')
)

SELECT count(*) FROM expired;
