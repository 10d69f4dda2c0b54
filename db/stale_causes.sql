-- name: add(area, kind, subject, message, from, to)
INSERT INTO stale_causes (area, kind, subject, message, first_day, last_day)
VALUES (:area, :kind, :subject, :message, coalesce(:from::date, '-infinity'), coalesce(:to::date, 'infinity'));

-- name: unseen(area, from, to, count)
WITH days AS (
    SELECT date, causes_seen FROM published_days
    WHERE area = :area AND date BETWEEN :from AND coalesce(:to::date, 'infinity')
),

latest AS (
    SELECT DISTINCT ON (kind, subject) position, kind, subject, message, made_at
    FROM stale_causes
    WHERE area = :area AND position > (SELECT min(causes_seen) FROM days)
        AND EXISTS (SELECT 1 FROM days WHERE causes_seen < position AND date BETWEEN first_day AND last_day)
    ORDER BY kind ASC, subject ASC, position DESC
)

SELECT kind, subject, message, to_char(made_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
FROM latest ORDER BY position DESC LIMIT :count;
