-- name: insert(id, hash, role, name, areas, sampler, is_link)
INSERT INTO keys (id, hash, role, name, areas, sampler, is_link)
VALUES (:id, :hash, :role, :name, :areas, :sampler, :is_link);

-- name: find(hash)
SELECT
    position, id, role, name, areas,
    to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(revoked_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    sampler, EXISTS (SELECT 1 FROM keys WHERE NOT is_link OR (role = 'sampler' AND hash = :hash))
FROM (SELECT 1) AS one
LEFT JOIN keys ON hash = :hash AND revoked_at IS NULL;

-- name: list(area, role, cursor, count)
SELECT
    position, id, role, name, areas,
    to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(revoked_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    sampler
FROM keys
WHERE (:area::text IS NULL OR (role = :role AND areas ? :area)) AND position > :cursor
ORDER BY position LIMIT :count;

-- name: revoke(area, role, id)
UPDATE keys SET revoked_at = coalesce(revoked_at, now())
WHERE id = :id AND (:area::text IS NULL OR (role = :role AND areas ? :area));

-- name: revoke_leavers(area)
UPDATE keys SET revoked_at = now()
WHERE sampler IS NOT NULL AND areas ? :area AND revoked_at IS NULL AND NOT EXISTS (
    SELECT 1 FROM area_items
    WHERE area = :area AND kind = 'samplers' AND area_items.id = sampler AND removed_on IS NULL);

-- name: areas_of_sampler(sampler)
SELECT area FROM area_items WHERE kind = 'samplers' AND id = :sampler AND removed_on IS NULL ORDER BY area;

-- name: next_epoch()
UPDATE key_epoch SET epoch = epoch + 1;
