-- Versions come from one sequence, so none is ever used twice.
CREATE SEQUENCE versions;

CREATE TABLE areas (
    name         text PRIMARY KEY,
    position     bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    settings     text NOT NULL DEFAULT '{}', -- the area without its lists
    version      bigint NOT NULL DEFAULT nextval('versions'), -- of the settings and lists
    data_version bigint NOT NULL DEFAULT nextval('versions'), -- of all that a plan depends on
    time_zone    text NOT NULL DEFAULT 'UTC',
    assumes_done boolean NOT NULL DEFAULT false,
    nightly_at_s integer,
    nightly_due  bigint, -- Unix time
    nightly_date date,   -- of the last run
    nightly_job  uuid REFERENCES jobs ON DELETE SET NULL,
    publication  bigint
);

CREATE INDEX areas_by_nightly_due ON areas (nightly_due);

CREATE TABLE area_items (
    area       text NOT NULL REFERENCES areas,
    kind       text NOT NULL CHECK (kind IN ('samplers', 'locations', 'laboratories', 'requests')),
    id         text NOT NULL,
    position   bigint NOT NULL,
    body       text NOT NULL,
    version    bigint NOT NULL DEFAULT nextval('versions'),
    is_urgent  boolean NOT NULL DEFAULT false, -- a request that came by its own route
    since      date, -- the start of the first roster that was published with it
    removed_on date,
    PRIMARY KEY (area, kind, id)
);

CREATE TABLE visits (
    area        text NOT NULL REFERENCES areas,
    place       text NOT NULL,
    date        date NOT NULL,
    position    bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    sampler     text,
    outcome     text NOT NULL CHECK (outcome IN ('done', 'missed')),
    labels      text, -- its name and meta, as JSON members
    reported_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (area, place, date)
);

CREATE INDEX visits_by_date ON visits (area, date, place);

CREATE TABLE disruptions (
    id        uuid PRIMARY KEY,
    area      text NOT NULL REFERENCES areas,
    position  bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    kind      text NOT NULL,
    subject   text,
    first_day date NOT NULL,
    last_day  date NOT NULL,
    body      text NOT NULL
);

CREATE INDEX disruptions_by_subject ON disruptions (area, kind, subject);

CREATE TABLE publications (
    position     bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    area         text NOT NULL REFERENCES areas,
    roster_id    uuid NOT NULL REFERENCES rosters,
    start_date   date NOT NULL,
    days         integer NOT NULL,
    published_at timestamptz NOT NULL DEFAULT now()
);

CREATE INDEX publications_by_area ON publications (area, position);
CREATE INDEX publications_by_roster ON publications (roster_id);

-- For each day, the tours of the last roster that was published for it.
CREATE TABLE published_tours (
    area      text NOT NULL REFERENCES areas,
    date      date NOT NULL,
    sampler   text NOT NULL,
    roster_id uuid NOT NULL,
    digest    text NOT NULL,
    PRIMARY KEY (area, date, sampler)
);

CREATE INDEX published_tours_by_sampler ON published_tours (area, sampler, date);

CREATE TABLE planned_visits (
    area     text NOT NULL,
    date     date NOT NULL,
    sampler  text NOT NULL,
    position integer NOT NULL,
    kind     text NOT NULL,
    place    text NOT NULL,
    PRIMARY KEY (area, date, sampler, position)
);

CREATE INDEX planned_visits_by_place ON planned_visits (area, place, date);

CREATE VIEW unreported_visits AS
SELECT area, place, date,
       EXISTS (SELECT FROM disruptions AS d
               WHERE d.area = p.area AND p.date BETWEEN first_day AND last_day
                 AND (d.kind, subject) IN (('sampler_absent', p.sampler), ('location_closed', p.place))) AS is_disrupted
FROM planned_visits AS p
WHERE NOT EXISTS (SELECT FROM visits AS v WHERE (v.area, v.place, v.date) = (p.area, p.place, p.date));

ALTER TABLE jobs
    ADD area         text REFERENCES areas,
    ADD area_request text,
    ADD data_version bigint, -- the area's, when the problem was drawn from it
    ADD publishes    boolean NOT NULL DEFAULT false,
    ADD is_what_if   boolean NOT NULL DEFAULT false,
    ADD restarts     integer NOT NULL DEFAULT 0, -- because the area changed during a solve
    ADD assumed      text,
    ADD unservable   text,
    ADD outcome      text; -- JSON members: whether it was published, and how it compares

CREATE INDEX jobs_by_area ON jobs (area, position);
