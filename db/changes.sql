-- name: add(key_id, request_id, area, method, path, created, body)
INSERT INTO changes (key_id, request_id, area, method, path, created, body)
VALUES (:key_id, :request_id, :area, :method, :path, :created, :body);

-- name: list(area, cursor, count)
SELECT
    changes.position,
    json_build_object(
        'at', to_char(made_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
        'key', key_id, 'key_name', name, 'request_id', request_id, 'area', area,
        'method', method, 'path', path, 'created', created, 'body', body)
FROM changes
LEFT JOIN keys ON keys.id = key_id
WHERE (:area::text IS NULL OR area = :area) AND (:cursor::bigint = 0 OR changes.position < :cursor)
ORDER BY changes.position DESC LIMIT :count;
