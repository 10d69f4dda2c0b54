-- name: report(area, today, assumes_done, moment, reports, key_id)
WITH saved AS (
    INSERT INTO visits AS v (area, place, date, sampler, outcome, labels, note, reported_by, reported_moment)
    SELECT :area, place, date, sampler, outcome, labels, note, :key_id::text, :moment::bigint
    FROM json_populate_recordset(NULL::visits, :reports)
    ON CONFLICT (area, place, date) DO UPDATE
    SET sampler = excluded.sampler, outcome = excluded.outcome, labels = excluded.labels, note = excluded.note,
    reported_at = now(), reported_by = excluded.reported_by, reported_moment = excluded.reported_moment
    WHERE (v.sampler, v.outcome, v.labels, v.note)
    IS DISTINCT FROM (excluded.sampler, excluded.outcome, excluded.labels, excluded.note)
    RETURNING place, date, outcome, sampler
),

-- The rest of the statement sees the table as it was before.
kept AS (
    INSERT INTO visit_revisions (
        area, place, date, position, sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_by)
    SELECT area, place, date, position, sampler, outcome, labels, note, reported_at, reported_by, FALSE, :key_id
    FROM visits WHERE area = :area AND (place, date) IN (SELECT place, date FROM saved)
),

judged AS (
    SELECT
        place,
        (outcome = 'done') != coalesce(
            (SELECT outcome = 'done' FROM visits WHERE area = :area AND place = saved.place AND date = saved.date),
            (SELECT bool_or(NOT is_disrupted AND (date >= :today::date OR coalesce(assumed_done, :assumes_done)))
             FROM unreported_visits WHERE area = :area AND place = saved.place AND date = saved.date),
            FALSE)
        OR (date = :today AND outcome = 'done' AND EXISTS (
            SELECT 1 FROM planned_visits
            WHERE area = :area AND place = saved.place AND date = :today AND sampler != saved.sampler)
        ) AS is_surprise
    FROM saved
)

SELECT count(*), count(*) FILTER (WHERE is_surprise), min(place) FILTER (WHERE is_surprise) FROM judged;

-- name: withdraw(area, place, date, key_id)
WITH gone AS (DELETE FROM visits WHERE area = :area AND place = :place AND date = :date RETURNING *)

INSERT INTO visit_revisions (
    area, place, date, position, sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_by)
SELECT area, place, date, position, sampler, outcome, labels, note, reported_at, reported_by, TRUE, :key_id FROM gone;

-- name: list(area, place, sampler, from, to, with_withdrawn, cursor, count)
WITH reports AS NOT MATERIALIZED (
    SELECT
        position, place, date, sampler, outcome, labels, note, reported_at, reported_by,
        NULL::bigint AS revision, NULL::timestamptz AS ended_at, NULL::text AS ended_by
    FROM visits WHERE area = :area
    UNION ALL
    SELECT position, place, date, sampler, outcome, labels, note, reported_at, reported_by, revision, ended_at, ended_by
    FROM visit_revisions AS r
    WHERE :with_withdrawn AND area = :area AND is_withdrawal
        AND NOT EXISTS (SELECT 1 FROM visits WHERE (area, place, date) = (r.area, r.place, r.date))
        AND NOT EXISTS (
            SELECT 1 FROM visit_revisions WHERE (area, place, date) = (r.area, r.place, r.date) AND revision > r.revision)
)

SELECT
    position, place, to_char(date, 'YYYY-MM-DD'), sampler, outcome, labels, note,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by,
    to_char(ended_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), ended_by,
    (SELECT json_agg(json_build_object(
        'sampler', sampler, 'outcome', outcome, 'note', note, 'labels', labels,
        'reported_at', to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
        'reported_by', reported_by, 'ended_as', CASE WHEN is_withdrawal THEN 'withdrawn' ELSE 'corrected' END,
        'ended_at', to_char(ended_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'ended_by', ended_by
    ) ORDER BY revision) FROM visit_revisions
    WHERE area = :area AND place = reports.place AND date = reports.date AND revision IS DISTINCT FROM reports.revision)
FROM reports
WHERE (:place::text IS NULL OR place = :place) AND (:sampler::text IS NULL OR sampler = :sampler)
    AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    AND (:cursor::bigint = 0 OR (date, place) > (
        SELECT date, place FROM visits WHERE area = :area AND position = :cursor
        UNION ALL
        SELECT date, place FROM visit_revisions WHERE area = :area AND position = :cursor
        LIMIT 1))
ORDER BY date, place LIMIT :count;

-- name: names(area)
SELECT kind, id, body::json ->> 'name' FROM area_items WHERE area = :area
UNION ALL
SELECT 'keys', id, name FROM keys WHERE role != 'calendar';
