-- name: versions()
SELECT name, concat_ws(' ', publication, (SELECT max(date) FROM published_days WHERE area = name))
FROM areas WHERE publication IS NOT NULL
UNION ALL
SELECT '', epoch::text FROM key_epoch;
