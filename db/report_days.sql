-- name: at_cursor(area, cursor)
-- The area is tested last, so that the planner takes the indexes by position.
SELECT place, date - date '1970-01-01'
FROM (
    SELECT area, date, place FROM reports WHERE position = :cursor
    UNION ALL
    SELECT area, date, place FROM report_revisions WHERE position = :cursor
    LIMIT 1
) AS found
WHERE area = :area;

-- name: keep_index_order()
-- A bitmap scan loses an index's order, and would sort the whole history for one page.
SELECT set_config('enable_bitmapscan', 'off', TRUE);

-- name: days(area, place, sampler, first_day, first_place, to, with_withdrawn, count)
-- Each collation picks an index that is in the page's order: by place, by sampler or by date. The limits are hidden in
-- subqueries, or a planner with no statistics would expect few rows, and fetch and sort them all.
-- A duty that was withdrawn counts only if nothing has come since.
WITH standing AS (
    SELECT DISTINCT date, place FROM reports
    WHERE CASE
            WHEN :place::text IS NOT NULL THEN area = :area AND place = :place
            WHEN :sampler::text IS NOT NULL THEN area COLLATE "POSIX" = :area
            ELSE area COLLATE "C" = :area
        END
        AND (date, place) >= (coalesce(:first_day::date, '-infinity'), :first_place::text)
        AND date <= coalesce(:to::date, 'infinity')
        AND NOT is_implied AND (:sampler::text IS NULL OR sampler = :sampler)
    ORDER BY date, place LIMIT (SELECT :count::integer)
),

page_end AS (SELECT max(date) AS last_day FROM standing HAVING count(*) = :count),

withdrawn AS (
    SELECT DISTINCT date, place FROM report_revisions AS gone
    WHERE CASE
            WHEN :place::text IS NOT NULL THEN area = :area AND place = :place
            WHEN :sampler::text IS NOT NULL THEN area COLLATE "POSIX" = :area
            ELSE area COLLATE "C" = :area
        END
        AND (date, place) >= (coalesce(:first_day::date, '-infinity'), :first_place::text)
        AND date <= coalesce((SELECT last_day FROM page_end), :to::date, 'infinity')
        AND :with_withdrawn AND is_withdrawal AND (:sampler::text IS NULL OR sampler = :sampler)
        AND (
            SELECT count(*) FROM reports
            WHERE (area, place, date) = (gone.area, gone.place, gone.date)
                AND (gone.duty = '' OR duty IN ('', gone.duty))) = 0
        AND revision = (
            SELECT max(revision) FILTER (WHERE is_withdrawal AND (gone.duty = '' OR duty IN ('', gone.duty)))
            FROM report_revisions WHERE (area, place, date) = (gone.area, gone.place, gone.date))
    ORDER BY date, place LIMIT (SELECT :count::integer)
)

SELECT place, date - date '1970-01-01'
FROM (
    SELECT date, place FROM standing
    UNION
    SELECT date, place FROM withdrawn
) AS days
ORDER BY date, place LIMIT :count;
