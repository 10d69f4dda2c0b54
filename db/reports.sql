-- name: of_places(area, places)
-- The inner order makes it one look-up for each place.
SELECT
    position, visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, outcome, note, labels,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by,
    sample_id, taken_at, left_at, reason, floor(extract(EPOCH FROM reported_at) * 1000)::bigint,
    is_implied, reported_moment, own_sampler
FROM json_to_recordset(:places) AS wanted (id text, first_day date, last_day date)
CROSS JOIN LATERAL (
    SELECT reports.* FROM reports
    WHERE area = :area AND place = wanted.id
        AND date BETWEEN coalesce(first_day, '-infinity') AND coalesce(last_day, 'infinity')
    ORDER BY date
) AS found;

-- name: between(area, from, to)
-- The collation picks the index by date.
SELECT
    position, visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, outcome, note, labels,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by,
    sample_id, taken_at, left_at, reason, floor(extract(EPOCH FROM reported_at) * 1000)::bigint,
    is_implied, reported_moment, own_sampler
FROM reports
WHERE area COLLATE "C" = :area AND date BETWEEN coalesce(:from::date, '-infinity') AND coalesce(:to::date, 'infinity');

-- name: revisions(area, places)
SELECT
    position, visit_id, place, nullif(duty, ''), date - date '1970-01-01', sampler, outcome, note, labels,
    to_char(reported_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), reported_by,
    sample_id, taken_at, left_at, reason, floor(extract(EPOCH FROM reported_at) * 1000)::bigint,
    is_withdrawal, to_char(ended_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), ended_by,
    floor(extract(EPOCH FROM ended_at))::bigint
FROM json_to_recordset(:places) AS wanted (id text, first_day date, last_day date)
CROSS JOIN LATERAL (
    SELECT report_revisions.* FROM report_revisions
    WHERE area = :area AND place = wanted.id AND date BETWEEN first_day AND last_day
    ORDER BY date
) AS found
ORDER BY place COLLATE "C", date, revision;

-- name: last_done(area, before)
SELECT id, min(coalesce(latest - date '1970-01-01', -2147483648))
FROM area_items AS item
LEFT JOIN jsonb_object_keys(duties) AS owed (duty) ON TRUE
CROSS JOIN LATERAL (
    SELECT max(date) AS latest FROM reports
    WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :before
        AND (owed.duty IS NULL OR duty IN ('', owed.duty))
) AS reported
WHERE area = :area AND kind = 'locations' AND removed_on IS NULL
GROUP BY id;

-- name: have_any_before(area, places, before)
SELECT name FROM json_to_recordset(:places) AS wanted (name text)
WHERE (SELECT min(date) FROM reports WHERE area = :area AND place = name) < :before;

-- name: of_visit_ids(area, ids)
-- The offsets keep the area out of the look-ups, where it could draw the planner to another index.
SELECT name, place, NULL, date - date '1970-01-01', is_reported, FALSE
FROM (SELECT DISTINCT name FROM json_to_recordset(:ids) AS given (name uuid)) AS wanted
CROSS JOIN LATERAL (
    (SELECT area, place, date, TRUE AS is_reported FROM reports WHERE visit_id = name OFFSET 0)
    UNION ALL
    (SELECT area, place, date, FALSE FROM planned_visits WHERE visit_id = name OFFSET 0)
) AS found
WHERE area = :area
ORDER BY date DESC;

-- name: of_sample_ids(area, ids)
-- An earlier version counts only where another number has taken its place.
SELECT name, place, nullif(duty, ''), date - date '1970-01-01', is_current, outcome = 'void'
FROM (SELECT DISTINCT name FROM json_to_recordset(:ids) AS given (name text)) AS wanted
CROSS JOIN LATERAL (
    (SELECT area, place, duty, date, outcome, TRUE AS is_current FROM reports WHERE sample_id = name OFFSET 0)
    UNION ALL
    (SELECT area, place, duty, date, outcome, FALSE FROM report_revisions WHERE sample_id = name OFFSET 0)
) AS found
WHERE area = :area AND (is_current OR (
    SELECT count(*) FROM reports
    WHERE (reports.area, reports.place, reports.date, reports.duty) = (:area, found.place, found.date, found.duty)
        AND reports.sample_id IS NOT NULL) > 0)
ORDER BY date, place;

-- name: save(area, rows)
INSERT INTO reports (
    area, visit_id, place, date, duty, is_implied, sampler, outcome, sample_id, taken_at, left_at, reason, labels, note,
    reported_at, reported_by, own_sampler, reported_moment)
SELECT
    :area, visit_id, place, date, duty, is_implied, sampler, outcome, sample_id, taken_at, left_at, reason, labels,
    note, reported_at, reported_by, own_sampler, reported_moment
FROM json_populate_recordset(NULL::reports, :rows)
ON CONFLICT (area, place, date, duty) DO UPDATE
SET visit_id = excluded.visit_id, is_implied = excluded.is_implied, sampler = excluded.sampler,
outcome = excluded.outcome, sample_id = excluded.sample_id, taken_at = excluded.taken_at, left_at = excluded.left_at,
reason = excluded.reason, labels = excluded.labels, note = excluded.note, reported_at = excluded.reported_at,
reported_by = excluded.reported_by, own_sampler = excluded.own_sampler, reported_moment = excluded.reported_moment;

-- name: keep_revisions(area, rows, is_withdrawal, key_id, instant)
INSERT INTO report_revisions (
    area, visit_id, place, date, duty, position, sampler, outcome, sample_id, taken_at, left_at, reason, labels, note,
    reported_at, reported_by, is_withdrawal, ended_by, ended_at)
SELECT
    :area, visit_id, place, date, duty, position, sampler, outcome, sample_id, taken_at, left_at, reason, labels, note,
    reported_at, reported_by, :is_withdrawal, :key_id, to_timestamp(:instant::bigint)
FROM json_populate_recordset(NULL::reports, :rows)
WHERE NOT is_implied
ORDER BY duty;

-- name: delete(positions)
DELETE FROM reports
WHERE position = ANY(ARRAY(SELECT position FROM json_to_recordset(:positions) AS given (position bigint)));
