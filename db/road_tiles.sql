-- name: list(profile, places, cursor, count)
SELECT position, array_to_string(sources, ';'), array_to_string(destinations, ';'), answer
FROM road_tiles
WHERE profile = :profile AND sources && string_to_array(:places, ';') AND position > :cursor
ORDER BY position LIMIT :count;

-- name: insert(profile, sources, destinations, answer)
INSERT INTO road_tiles (profile, sources, destinations, answer)
VALUES (:profile, string_to_array(:sources, ';'), string_to_array(:destinations, ';'), :answer);
