-- name: report(area, today, assumes_done, moment, reports, key_id)
WITH given AS (SELECT * FROM json_populate_recordset(NULL::visits, :reports)),

saved AS (
    INSERT INTO visits AS v (
        area, place, date, duty, is_implied, sampler, outcome, labels, note, reported_by, reported_moment)
    SELECT :area, place, date, duty, is_implied, sampler, outcome, labels, note, :key_id::text, :moment::bigint FROM given
    ON CONFLICT (area, place, date, duty) DO UPDATE
    SET is_implied = excluded.is_implied, sampler = excluded.sampler, outcome = excluded.outcome,
    labels = excluded.labels, note = excluded.note,
    reported_at = now(), reported_by = excluded.reported_by, reported_moment = excluded.reported_moment
    WHERE (v.is_implied, v.sampler, v.outcome, v.labels, v.note)
    IS DISTINCT FROM (excluded.is_implied, excluded.sampler, excluded.outcome, excluded.labels, excluded.note)
    RETURNING place, date, duty, outcome, sampler
),

-- A report by duty takes the place of one of the whole place, and the other way round.
outdated AS (
    DELETE FROM visits AS v USING given
    WHERE v.area = :area AND (v.place, v.date) = (given.place, given.date) AND (v.duty = '') != (given.duty = '')
    RETURNING v.place, v.date, v.duty
),

-- The rest of the statement sees the table as it was before.
kept AS (
    INSERT INTO visit_revisions (
        area, place, date, duty, position, sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal,
        ended_by)
    SELECT area, place, date, duty, position, sampler, outcome, labels, note, reported_at, reported_by, FALSE, :key_id
    FROM visits
    WHERE area = :area AND NOT is_implied
        AND (place, date, duty) IN (SELECT place, date, duty FROM saved UNION ALL SELECT place, date, duty FROM outdated)
),

judged AS (
    SELECT
        place, date,
        (outcome = 'done') != coalesce(
            (SELECT bool_or(outcome = 'done') FROM visits
             WHERE area = :area AND place = saved.place AND date = saved.date AND duty IN ('', saved.duty)),
            (SELECT bool_or(NOT is_disrupted AND (date >= :today::date OR coalesce(assumed_done, :assumes_done)))
             FROM unreported_visits
             WHERE area = :area AND place = saved.place AND date = saved.date AND duty IN ('', saved.duty)),
            FALSE)
        OR (date = :today AND outcome = 'done' AND EXISTS (
            SELECT 1 FROM planned_visits
            WHERE area = :area AND place = saved.place AND date = :today AND duty = saved.duty
                AND sampler != saved.sampler)
        ) AS is_surprise
    FROM saved
)

SELECT
    count(DISTINCT ROW(place, date)), count(DISTINCT place) FILTER (WHERE is_surprise),
    min(place) FILTER (WHERE is_surprise)
FROM judged;

-- name: duties(area, from, to)
SELECT json_object_agg(visit, duties)
FROM (
    SELECT to_char(date, 'YYYY-MM-DD') || place AS visit,
        json_agg(json_build_array(duty, sampler, is_planned)) AS duties
    FROM (
        SELECT area, place, date, duty, sampler, TRUE AS is_planned FROM planned_visits
        UNION ALL
        SELECT area, place, date, duty, sampler, FALSE FROM visits WHERE outcome = 'done'
    ) AS known
    WHERE area = :area AND date BETWEEN :from AND :to AND duty != ''
    GROUP BY date, place
) AS visits_known;

-- name: withdraw(area, place, date, key_id)
WITH gone AS (DELETE FROM visits WHERE area = :area AND place = :place AND date = :date RETURNING *),

kept AS (
    INSERT INTO visit_revisions (
        area, place, date, duty, position, sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal,
        ended_by)
    SELECT area, place, date, duty, position, sampler, outcome, labels, note, reported_at, reported_by, TRUE, :key_id
    FROM gone WHERE NOT is_implied
)

SELECT 1 FROM gone;

-- name: list(area, place, sampler, from, to, with_withdrawn, cursor, count)
-- The rows of one place and date that say the same are one report. The first bound lets the index find a page.
WITH after AS (
    SELECT date, place FROM visits WHERE area = :area AND position = :cursor
    UNION ALL
    SELECT date, place FROM visit_revisions WHERE area = :area AND position = :cursor
    LIMIT 1
),

parts AS (
    SELECT
        position, place, date, duty, sampler, outcome, labels, note, reported_at, reported_by,
        NULL::timestamptz AS ended_at, NULL::text AS ended_by
    FROM visits WHERE area = :area AND NOT is_implied
    UNION ALL
    SELECT position, place, date, duty, sampler, outcome, labels, note, reported_at, reported_by, ended_at, ended_by
    FROM visit_revisions AS r
    WHERE :with_withdrawn AND area = :area AND is_withdrawal
        AND NOT EXISTS (SELECT 1 FROM visits WHERE (area, place, date) = (r.area, r.place, r.date))
        AND NOT EXISTS (
            SELECT 1 FROM visit_revisions
            WHERE (area, place, date) = (r.area, r.place, r.date) AND ended_at > r.ended_at)
),

reports AS (
    SELECT
        min(position) AS position, place, date, sampler, outcome, labels, note, ended_at, ended_by,
        json_agg(duty ORDER BY duty) FILTER (WHERE duty != '') AS duties, max(reported_at) AS reported_at,
        (array_agg(reported_by ORDER BY reported_at DESC))[1] AS reported_by -- noqa: L071
    FROM parts
    WHERE date >= coalesce((SELECT date FROM after), '-infinity')
        AND (:place::text IS NULL OR place = :place) AND (:sampler::text IS NULL OR sampler = :sampler)
        AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    GROUP BY date, place, sampler, outcome, labels, note, ended_at, ended_by
)

SELECT
    position, place, to_char(date, 'YYYY-MM-DD'), sampler, outcome, duties, labels, note,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by,
    to_char(ended_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), ended_by,
    (SELECT json_agg(json_build_object(
        'sampler', sampler, 'outcome', outcome, 'duty', nullif(duty, ''), 'note', note, 'labels', labels,
        'reported_at', to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
        'reported_by', reported_by, 'ended_as', CASE WHEN is_withdrawal THEN 'withdrawn' ELSE 'corrected' END,
        'ended_at', to_char(ended_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'ended_by', ended_by
    ) ORDER BY revision) FROM visit_revisions
    WHERE area = :area AND place = reports.place AND date = reports.date AND ended_at IS DISTINCT FROM reports.ended_at)
FROM reports
WHERE :cursor::bigint = 0 OR (date, place, position) > (SELECT date, place, :cursor::bigint FROM after)
ORDER BY date, place, position LIMIT :count;

-- name: names(area)
SELECT kind, id, body::json ->> 'name' FROM area_items WHERE area = :area
UNION ALL
SELECT 'keys', id, name FROM keys WHERE role != 'calendar';

-- name: is_theirs(area, place, date, sampler)
-- Any tour that was ever published counts, as a phone may have been offline while the day was planned again.
SELECT 1
WHERE NOT EXISTS (
    SELECT 1 FROM visits
    WHERE area = :area AND place = :place AND date = :date AND sampler != :sampler AND outcome = 'done')
    AND EXISTS (
        SELECT 1 FROM publications INNER JOIN roster_tours USING (roster_id)
        WHERE area = :area AND date = :date AND sampler = :sampler
            AND body::jsonb -> 'stops' @> jsonb_build_array(jsonb_build_object('id', :place::text)));

-- name: unreported(area, place, sampler, from, to, today, assumes_done)
SELECT json_build_object(
    'date', date, 'location', place, 'sampler', sampler, 'duties', string_agg(nullif(duty, ''), ', ' ORDER BY duty),
    'outcome', CASE WHEN bool_and(NOT is_disrupted AND coalesce(assumed_done, :assumes_done))
        THEN 'unreported, counted as done' ELSE 'unreported, counted as missed' END)
FROM unreported_visits
WHERE area = :area AND date < :today AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, date)
    AND place = coalesce(:place, place) AND sampler = coalesce(:sampler, sampler)
GROUP BY date, place, sampler ORDER BY date, place;
