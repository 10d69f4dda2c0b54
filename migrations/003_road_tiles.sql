-- Answers of OSRM's table service. A place is "longitude,latitude".
CREATE TABLE road_tiles (
    position     bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    profile      text NOT NULL,
    sources      text[] NOT NULL,
    destinations text[] NOT NULL,
    answer       text NOT NULL,
    fetched_at   timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX road_tiles_by_source ON road_tiles USING gin (sources);
