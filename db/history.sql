-- name: report(area, today, assumes_done, reports, key_id)
WITH saved AS (
    INSERT INTO visits AS v (area, place, date, sampler, outcome, labels, reported_by)
    SELECT :area, place, date, sampler, outcome, labels, :key_id::text
    FROM json_populate_recordset(NULL::visits, :reports)
    ON CONFLICT (area, place, date) DO UPDATE
    SET sampler = excluded.sampler, outcome = excluded.outcome, labels = excluded.labels,
    reported_at = now(), reported_by = excluded.reported_by
    WHERE (v.sampler, v.outcome, v.labels) IS DISTINCT FROM (excluded.sampler, excluded.outcome, excluded.labels)
    RETURNING place, date, outcome
)

-- The rest of the statement sees the table as it was before.
SELECT
    count(*),
    count(*) FILTER (WHERE (outcome = 'done') != coalesce(
        (SELECT outcome = 'done' FROM visits WHERE area = :area AND place = saved.place AND date = saved.date),
        (SELECT bool_or(NOT is_disrupted AND (date >= :today::date OR :assumes_done::boolean))
         FROM unreported_visits WHERE area = :area AND place = saved.place AND date = saved.date),
        FALSE))
FROM saved;

-- name: list(area, place, sampler, from, to, cursor, count)
SELECT
    position, place, to_char(date, 'YYYY-MM-DD'), sampler, outcome, labels,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by
FROM visits
WHERE area = :area AND (:place::text IS NULL OR place = :place) AND (:sampler::text IS NULL OR sampler = :sampler)
    AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity')
    AND (:cursor::bigint = 0
         OR (date, place) > (SELECT date, place FROM visits WHERE area = :area AND position = :cursor))
ORDER BY date, place LIMIT :count;

-- name: before(area, today, assumes_done, from, start)
SELECT
    id, since - date '1970-01-01',
    string_agg((date - date '1970-01-01')::text, ' ' ORDER BY date) FILTER (WHERE is_done),
    count(*) FILTER (WHERE is_assumed AND is_done AND date < :today),
    count(*) FILTER (WHERE is_assumed AND NOT is_done),
    count(*) FILTER (WHERE is_assumed AND is_done AND date >= :today)
FROM area_items AS item
CROSS JOIN LATERAL (
    SELECT coalesce(max(date), '-infinity') AS latest FROM visits
    WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :start
) AS reported
LEFT JOIN LATERAL (
    SELECT date, TRUE AS is_done, FALSE AS is_assumed FROM visits
    WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :start AND date >= least(latest, :from)
    UNION ALL
    SELECT date, NOT is_disrupted AND (date >= :today::date OR :assumes_done::boolean), date > latest
    FROM unreported_visits
    WHERE area = :area AND place = item.id AND date < :start AND date >= least(latest, :from)
) AS visit ON TRUE
WHERE area = :area AND kind IN ('locations', 'requests') AND removed_on IS NULL
GROUP BY id, since;

-- name: done_on(area, date)
SELECT place FROM visits WHERE area = :area AND date = :date AND outcome = 'done';

-- name: records(area, today, assumes_done, place, from, to)
SELECT
    row_number() OVER (ORDER BY position, id), id, body, since - date '1970-01-01', removed_on - date '1970-01-01',
    past.*,
    (SELECT to_char(min(date), 'YYYY-MM-DD') FROM unreported_visits
     WHERE area = :area AND place = item.id AND date >= :today AND NOT is_disrupted)
FROM area_items AS item
CROSS JOIN LATERAL (
    SELECT
        string_agg((date - date '1970-01-01')::text, ' ' ORDER BY date) FILTER (WHERE is_done),
        count(*) FILTER (WHERE is_done AND is_wanted),
        count(*) FILTER (WHERE NOT is_done AND is_wanted),
        count(*) FILTER (WHERE NOT is_reported AND is_wanted)
    FROM (
        SELECT date, outcome = 'done' AS is_done, TRUE AS is_reported FROM visits
        WHERE area = :area AND place = item.id
        UNION ALL
        SELECT date, NOT is_disrupted AND :assumes_done::boolean, FALSE FROM unreported_visits
        WHERE area = :area AND place = item.id AND date < :today
    ) AS visit
    CROSS JOIN LATERAL (
        SELECT date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity') AS is_wanted
    ) AS span
) AS past
WHERE area = :area AND kind = 'locations' AND (:place::text IS NULL OR id = :place)
ORDER BY position, id;
