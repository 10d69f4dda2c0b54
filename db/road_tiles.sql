-- name: list(profile, places, cursor, count)
SELECT position, array_to_string(sources, ';'), array_to_string(destinations, ';'), answer
FROM road_tiles
WHERE profile = :profile AND position > :cursor
    AND (sources && string_to_array(:places, ';') OR destinations && string_to_array(:places, ';'))
ORDER BY position LIMIT :count;

-- name: insert(profile, sources, destinations, answer)
INSERT INTO road_tiles (profile, sources, destinations, answer)
VALUES (:profile, string_to_array(:sources, ';'), string_to_array(:destinations, ';'), :answer);

-- name: first(profile)
SELECT position FROM road_tiles WHERE profile = :profile ORDER BY position LIMIT 1;
