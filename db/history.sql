-- name: before(area, today, assumes_done, from, start)
SELECT
    id, owed.duty, coalesce(added::date, since) - date '1970-01-01', resumed_on - date '1970-01-01',
    string_agg((date - date '1970-01-01')::text, ' ' ORDER BY date) FILTER (WHERE is_done),
    count(*) FILTER (WHERE is_assumed AND is_done AND date < :today),
    count(*) FILTER (WHERE is_assumed AND NOT is_done),
    count(*) FILTER (WHERE is_assumed AND is_done AND date >= :today),
    (SELECT json_agg(json_build_object('location', body::json, 'from', holds_from, 'until', ended_on) ORDER BY position)
     FROM location_versions WHERE area = :area AND id = item.id AND strpos(body, '"seasons"') > 0)
FROM area_items AS item
LEFT JOIN jsonb_each_text(duties) AS owed (duty, added) ON TRUE
CROSS JOIN LATERAL (
    SELECT coalesce(max(date), '-infinity') AS latest FROM visits
    WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :start
        AND (owed.duty IS NULL OR duty IN ('', owed.duty))
) AS reported
LEFT JOIN LATERAL (
    SELECT date, duty, TRUE AS is_done, FALSE AS is_assumed FROM visits
    WHERE area = :area AND place = item.id AND outcome = 'done' AND date < :start AND date >= least(latest, :from)
    UNION ALL
    SELECT date, duty, NOT is_disrupted AND (date >= :today::date OR coalesce(assumed_done, :assumes_done)),
        date > latest
    FROM unreported_visits
    WHERE area = :area AND place = item.id AND date < :start AND date >= least(latest, :from)
) AS visit ON owed.duty IS NULL OR visit.duty IN ('', owed.duty)
WHERE area = :area AND kind IN ('locations', 'requests') AND removed_on IS NULL
GROUP BY id, owed.duty, added, since, resumed_on;

-- name: today(area, today)
SELECT json_object_agg(place, by_duty)
FROM (
    SELECT place, json_object_agg(duty, report) AS by_duty
    FROM (
        SELECT
            place, duty,
            json_build_object(
                'outcome', outcome, 'sampler', sampler,
                'time_s', reported_moment - (date - date '1970-01-01') * 86400::bigint) AS report
        FROM visits WHERE area = :area AND date = :today
        UNION ALL
        SELECT place, duty, json_build_object('outcome', 'disrupted')
        FROM unreported_visits WHERE area = :area AND date = :today AND is_disrupted
    ) AS known
    GROUP BY place
) AS places;

-- name: lapsed(area, today, assumes_done, offset_s)
SELECT count(DISTINCT ROW(place, date))
FROM unreported_visits
WHERE area = :area AND date < :today AND NOT coalesce(assumed_done, :assumes_done) AND date >= (
    SELECT date '1970-01-01' + min((nullif(drawn_at, 0) + :offset_s) / 86400)::int FROM jobs
    WHERE roster_id IN (
        SELECT roster_id FROM publications
        WHERE position IN (SELECT publication FROM published_days WHERE area = :area AND date >= :today)));

-- name: records(area, today, assumes_done, moment, place)
SELECT
    id, removed_on IS NOT NULL,
    (SELECT json_agg(json_build_object(
        'location', body::json, 'from', holds_from, 'until', ended_on, 'since', since, 'resumed', resumed_on,
        'duties', duties
    ) ORDER BY number) FROM (
        SELECT position AS number, body, holds_from, ended_on, since, resumed_on, duties FROM location_versions
        WHERE area = :area AND id = item.id
        UNION ALL
        SELECT NULL, item.body, item.holds_from, item.removed_on, item.since, item.resumed_on, item.duties
    ) AS versions),
    (SELECT json_agg(json_build_object(
        'from', greatest(first_day, date '1970-01-01' + (known_from / 86400)::int),
        'to', least(last_day, date '1970-01-01' + (withdrawn_at / 86400)::int - 1)
    )) FROM disruptions WHERE area = :area AND kind = 'location_closed' AND subject = item.id AND body != ''),
    (SELECT json_agg(json_build_array(duty, state, days)) FROM (
        SELECT duty, state, string_agg((date - date '1970-01-01')::text, ' ') AS days
        FROM (
            SELECT duty, date, outcome AS state FROM visits WHERE area = :area AND place = item.id
            UNION ALL
            SELECT
                duty, date,
                CASE
                    WHEN date >= :today::date THEN 'planned'
                    WHEN NOT is_disrupted AND coalesce(assumed_done, :assumes_done) THEN 'taken_as_done'
                    ELSE 'taken_as_missed'
                END
            FROM unreported_visits WHERE area = :area AND place = item.id AND (date < :today OR NOT is_disrupted)
            UNION ALL
            -- A second try that is still to come.
            SELECT duty, date, 'planned' FROM planned_visits INNER JOIN visits USING (area, place, date, duty)
            WHERE area = :area AND place = item.id AND date = :today AND outcome = 'missed'
                AND (date - date '1970-01-01') * 86400::bigint + start_s >= :moment::bigint
        ) AS visit
        GROUP BY duty, state
    ) AS runs)
FROM area_items AS item
WHERE area = :area AND kind = 'locations' AND (:place::text IS NULL OR id = :place)
ORDER BY position, id;
