CREATE TABLE keys (
    id         text PRIMARY KEY,
    position   bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    hash       text NOT NULL UNIQUE, -- of the secret, which is not stored
    role       text NOT NULL CHECK (role IN ('admin', 'scheduler', 'dispatch', 'calendar')),
    name       text NOT NULL,        -- of a calendar token, its sampler
    areas      jsonb,                -- NULL for all
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);

CREATE INDEX keys_by_role ON keys (role);

-- One row, counted up when what a daemon remembers of keys may be wrong.
CREATE TABLE key_epoch (epoch bigint PRIMARY KEY);
INSERT INTO key_epoch VALUES (0);

CREATE TABLE changes (
    position   bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    made_at    timestamptz NOT NULL DEFAULT now(),
    key_id     text, -- NULL before there were keys
    request_id text NOT NULL,
    area       text,
    method     text NOT NULL,
    path       text NOT NULL,
    created    text, -- the path of what it made
    body       text  -- if it is short
);

CREATE INDEX changes_by_area ON changes (area, position);

ALTER TABLE visits ADD reported_by text;
ALTER TABLE jobs ADD is_nightly boolean NOT NULL DEFAULT false;
ALTER TABLE areas ADD nightly_good_at timestamptz;
ALTER TABLE publications ADD shortfall bigint;

UPDATE publications SET shortfall = (head::json -> 'summary' ->> 'shortfall')::bigint
FROM rosters WHERE rosters.id = roster_id AND position IN (SELECT publication FROM areas);

CREATE INDEX jobs_by_end ON jobs (finished_at);
