-- name: versions()
SELECT name, publication FROM areas WHERE publication IS NOT NULL
UNION ALL
SELECT '', epoch FROM key_epoch;
