-- name: select(area)
SELECT id, holds_from - date '1970-01-01'
FROM (
    SELECT DISTINCT ON (id) id, holds_from
    FROM (
        SELECT id, holds_from FROM location_versions WHERE area = :area
        UNION ALL
        SELECT id, holds_from FROM area_items WHERE area = :area AND kind = 'locations'
    ) AS versions
    ORDER BY id ASC, holds_from ASC NULLS FIRST
) AS earliest
WHERE holds_from IS NOT NULL;
