-- name: add(key_id, request_id, area, method, path, created, body)
INSERT INTO changes (key_id, request_id, area, method, path, created, body)
VALUES (:key_id, :request_id, :area, :method, :path, :created, :body);

-- name: list(area, cursor, count)
SELECT
    changes.position, to_char(made_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), name,
    key_id, request_id, area, method, path, created, body
FROM changes
LEFT JOIN keys ON keys.id = key_id
WHERE (:area::text IS NULL OR area = :area) AND (:cursor::bigint = 0 OR changes.position < :cursor)
ORDER BY changes.position DESC LIMIT :count;
