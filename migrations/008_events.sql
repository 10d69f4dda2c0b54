-- A feed outlives its area. So its readers learn of the deletion, and a new area of that name repeats no number.
CREATE TABLE event_feeds (
    area         text PRIMARY KEY,
    last_number  bigint NOT NULL,
    -- The events up to the first of these went with a deleted area. Those from there to the second tell of that.
    erased_until bigint NOT NULL DEFAULT 0,
    closed_until bigint NOT NULL DEFAULT 0
);

CREATE TABLE events (
    area        text NOT NULL,
    number      bigint NOT NULL, -- from 1, with no gaps, in the order of their commits
    id          uuid NOT NULL,
    type        text NOT NULL,
    happened_at bigint NOT NULL, -- Unix time, by the area's clock
    stored_at   timestamptz NOT NULL DEFAULT now(),
    data        text NOT NULL,
    PRIMARY KEY (area, number)
);

-- How an area stood when its sites' standings were last worked out.
CREATE TABLE standing_looks (
    area         text PRIMARY KEY REFERENCES areas ON DELETE CASCADE,
    serial       bigint NOT NULL, -- counts the looks
    data_version bigint NOT NULL,
    last_event   bigint NOT NULL,
    holds_until  bigint NOT NULL, -- the Unix time at which that day ends
    rests_until  timestamptz NOT NULL
);

-- The sites that were then at risk or overdue.
CREATE TABLE site_standings (
    area     text NOT NULL REFERENCES areas ON DELETE CASCADE,
    location text NOT NULL,
    standing text NOT NULL,
    PRIMARY KEY (area, location)
);

-- How far each of an area's webhooks has come through its feed.
CREATE TABLE webhooks (
    area         text NOT NULL,
    name         text NOT NULL,
    delivered    bigint NOT NULL, -- the number of the last event that the receiver took
    delivered_at timestamptz,
    final_number bigint, -- of the last event to send, once the area is deleted
    failures     integer NOT NULL DEFAULT 0, -- in a row
    last_error   text,
    retry_at     timestamptz,
    lease        uuid,
    leased_until timestamptz,
    PRIMARY KEY (area, name)
);
