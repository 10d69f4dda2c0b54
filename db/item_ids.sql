-- name: all(area)
SELECT kind, id FROM area_items WHERE area = :area
UNION ALL
SELECT DISTINCT 'duties', jsonb_object_keys(duties) FROM area_items WHERE area = :area AND kind = 'locations';
