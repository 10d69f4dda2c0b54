-- name: announce(digest, bounds)
INSERT INTO maps (digest, bounds, seen_at) VALUES (:digest, :bounds, now())
ON CONFLICT (digest) DO UPDATE SET seen_at = excluded.seen_at;

-- name: cover(box)
SELECT 1 FROM maps_in_use WHERE :box::box IS NULL OR bounds @> :box;
