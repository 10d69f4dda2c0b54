-- A breach is worked out from the record. Only what somebody has written about its deadline is stored.
CREATE TABLE breach_notes (
    area         text NOT NULL REFERENCES areas,
    place        text NOT NULL,
    duty         text NOT NULL, -- empty for the location's own rule
    is_of_period boolean NOT NULL, -- or else of a gap
    due          date NOT NULL,
    note         text NOT NULL,
    PRIMARY KEY (area, place, duty, is_of_period, due)
);
