-- Documents are kept as text, so that they come back byte for byte.

CREATE TABLE rosters (
    id         uuid PRIMARY KEY,
    head       text NOT NULL, -- the roster without its tours
    created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE roster_tours (
    roster_id uuid NOT NULL REFERENCES rosters ON DELETE CASCADE,
    position  integer NOT NULL,
    date      date NOT NULL,
    sampler   text NOT NULL,
    body      text NOT NULL,
    PRIMARY KEY (roster_id, date, sampler)
);

CREATE TABLE jobs (
    id              uuid PRIMARY KEY DEFAULT gen_random_uuid(),
    position        bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    state           text NOT NULL DEFAULT 'queued'
                    CHECK (state IN ('queued', 'running', 'succeeded', 'failed', 'cancelled')),
    problem         text NOT NULL,
    idempotency_key text UNIQUE,
    request_sha256  text,
    attempt         integer NOT NULL DEFAULT 0, -- rises with each claim, and guards a worker's writes
    lost_workers    integer NOT NULL DEFAULT 0,
    lease_until     timestamptz,
    stop_requested  boolean NOT NULL DEFAULT false,
    progress        text,
    roster_id       uuid UNIQUE REFERENCES rosters,
    error           text,
    created_at      timestamptz NOT NULL DEFAULT now(),
    started_at      timestamptz,
    finished_at     timestamptz
);

CREATE INDEX jobs_unfinished ON jobs (state, position) WHERE state IN ('queued', 'running');

DO $$
BEGIN
    ALTER TABLE jobs ALTER problem SET COMPRESSION lz4;
    ALTER TABLE roster_tours ALTER body SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
    NULL; -- the default compression is slower, and otherwise the same
END
$$;
