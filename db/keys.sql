-- name: insert(id, hash, role, name, areas)
INSERT INTO keys (id, hash, role, name, areas) VALUES (:id, :hash, :role, :name, :areas);

-- name: find(hash)
SELECT
    position, id, role, name, areas,
    to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(revoked_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    EXISTS (SELECT 1 FROM keys WHERE role IN ('admin', 'scheduler', 'dispatch'))
FROM (SELECT 1) AS one
LEFT JOIN keys ON hash = :hash AND revoked_at IS NULL;

-- name: list(area, cursor, count)
SELECT
    position, id, role, name, areas,
    to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
    to_char(revoked_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
FROM keys
WHERE (:area::text IS NULL OR (role = 'calendar' AND areas ? :area)) AND position > :cursor
ORDER BY position LIMIT :count;

-- name: revoke(area, id)
UPDATE keys SET revoked_at = coalesce(revoked_at, now())
WHERE id = :id AND (:area::text IS NULL OR (role = 'calendar' AND areas ? :area));

-- name: next_epoch()
UPDATE key_epoch SET epoch = epoch + 1;
