-- What a visit's plan and reports come to is decided in records/visit_state.c.
DROP VIEW unreported_visits;

ALTER TABLE visits RENAME TO reports;
ALTER TABLE visit_revisions RENAME TO report_revisions;
ALTER TABLE news RENAME TO stale_causes;
ALTER TABLE jobs RENAME news_seen TO causes_seen;
ALTER TABLE published_days RENAME news_seen TO causes_seen;
ALTER TABLE area_items RENAME stands_at TO location;

-- `overnight_until_s` is when a tour is home, if that is after midnight, and else 0. A tour of over 24 hours is no real
-- night's work, and has 0 too.
ALTER TABLE published_tours ADD overnight_until_s bigint NOT NULL DEFAULT 0;

UPDATE published_tours SET overnight_until_s = (body::json ->> 'return_s')::bigint
FROM roster_tours
WHERE roster_tours.id = tour_id AND (body::json ->> 'return_s')::bigint BETWEEN 86401 AND 172799
    AND (body::json ->> 'duration_s')::bigint <= 86400;

CREATE INDEX published_tours_overnight ON published_tours (area, date) WHERE overnight_until_s > 0;

-- A visit's id joins its planned duties and its reports.
ALTER TABLE planned_visits
    ADD visit_id          uuid,
    ADD location          text, -- that a request refers to
    ADD overnight_until_s bigint NOT NULL DEFAULT 0;

UPDATE planned_visits AS visit
SET visit_id = md5(json_build_array(area, date, sampler, position)::text)::uuid,
    location = (
        SELECT item.location FROM area_items AS item
        WHERE visit.kind = 'request' AND (item.area, item.kind, item.id) = (visit.area, 'requests', visit.place)),
    overnight_until_s = coalesce((
        SELECT tour.overnight_until_s FROM published_tours AS tour
        WHERE (tour.area, tour.date, tour.sampler) = (visit.area, visit.date, visit.sampler)), 0);

ALTER TABLE planned_visits ALTER visit_id SET NOT NULL;
ALTER TABLE reports ADD visit_id uuid;

UPDATE reports
SET visit_id = coalesce((
    SELECT visit.visit_id FROM planned_visits AS visit
    WHERE (visit.area, visit.place, visit.date) = (reports.area, reports.place, reports.date)
        AND (reports.duty IN ('', visit.duty) OR visit.duty = '')
    ORDER BY visit.duty LIMIT 1), md5(json_build_array(area, date, place)::text)::uuid);

ALTER TABLE reports ALTER visit_id SET NOT NULL;
ALTER TABLE report_revisions ADD visit_id uuid;

-- Each of these tables is read both by place and by date. With few statistics the planner cannot tell its two indexes
-- apart, and the wrong one scans the whole area for each place. So the second has a collation of its own, and serves
-- just the statements that name that.
DROP INDEX visits_by_date;
DROP INDEX planned_visits_by_place;
CREATE INDEX reports_by_date ON reports (area COLLATE "C", date, place);
CREATE INDEX planned_visits_by_place ON planned_visits (area COLLATE "C", place, date);

-- The Unix time of the last plan that made the day, or found it sound.
ALTER TABLE published_days ADD seen_at bigint NOT NULL DEFAULT 0;

UPDATE published_days SET seen_at = drawn_at
FROM publications INNER JOIN jobs ON jobs.roster_id = publications.roster_id
WHERE publications.position = publication;

-- The roster that a scheduler asked for, if what was published is that one brought up to date.
ALTER TABLE publications ADD mended_from uuid;

ALTER TABLE disruptions ADD tour_limit_s bigint, ADD travel_factor double precision;

UPDATE disruptions
SET tour_limit_s = (body::json ->> 'tour_limit_s')::numeric, travel_factor = (body::json ->> 'factor')::double precision
WHERE kind IN ('tour_shortened', 'travel_slower');

CREATE INDEX disruptions_by_end ON disruptions (area, last_day);

ALTER TABLE pins ADD instead_of date;
UPDATE pins SET instead_of = (body::json ->> 'instead_of')::date;

-- A request that was made on a day that has ended is marked, so that plans need not read it again.
ALTER TABLE area_items ADD finished_on date;

CREATE INDEX area_items_in_use ON area_items (area) WHERE removed_on IS NULL AND finished_on IS NULL;
CREATE INDEX area_items_by_finish ON area_items (area, finished_on) WHERE finished_on IS NOT NULL;
CREATE INDEX area_items_by_removal ON area_items (area, removed_on) WHERE removed_on IS NOT NULL;
CREATE INDEX area_items_unplanned ON area_items (area) WHERE removed_on IS NULL AND since IS NULL;

-- A request refers to its location, where it held a copy. What equals the location's own, now or in an earlier version,
-- is taken to be such a copy. One that is reported done stays as it is.
UPDATE area_items AS request
SET body = (
    SELECT json_object_agg(key, value) FROM (
        SELECT member.key, member.value FROM json_each(request.body::json) AS member
        WHERE member.key NOT IN (
            'name', 'position', 'service_s', 'weekdays', 'closures', 'hours', 'skills', 'samplers', 'demand',
            'holding_s', 'finish_in_hours'
        ) OR NOT EXISTS (
            SELECT 1 FROM area_items AS site
            WHERE (site.area, site.kind, site.id) = (request.area, 'locations', request.location)
                AND site.body::jsonb -> member.key = member.value::jsonb
            UNION ALL
            SELECT 1 FROM location_versions AS earlier
            WHERE (earlier.area, earlier.id) = (request.area, request.location)
                AND earlier.body::jsonb -> member.key = member.value::jsonb)
        UNION ALL
        SELECT 'location', to_json(request.location)
    ) AS own)::text
WHERE request.location IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM reports WHERE (reports.area, reports.place, reports.outcome) = (request.area, request.id, 'done'));

ALTER TABLE areas
    ADD clock_seen        bigint NOT NULL DEFAULT 0, -- the latest Unix time that it has known
    ADD nightly_failures  integer NOT NULL DEFAULT 0,
    -- A night that has failed is tried again when the daemon's clock reaches the one, or the database's the other.
    ADD nightly_retry_due bigint,
    ADD nightly_retry_by  timestamptz;
