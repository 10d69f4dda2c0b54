-- `taken_at` and `left_at` are RFC 3339, with the area's offset at that time. `own_sampler` is the sampler whose own
-- key made the report.
ALTER TABLE reports
    DROP CONSTRAINT visits_outcome_check,
    ADD CHECK (outcome IN ('done', 'missed', 'void')),
    ADD sample_id   text,
    ADD taken_at    text,
    ADD left_at     text,
    ADD reason      text,
    ADD own_sampler text;

UPDATE reports SET own_sampler = keys.sampler FROM keys WHERE keys.id = reported_by AND keys.role = 'sampler';

ALTER TABLE report_revisions ADD sample_id text, ADD taken_at text, ADD left_at text, ADD reason text;

-- These leave out the area, so that the planner cannot take them for the indexes by place or date.
CREATE INDEX planned_visits_by_id ON planned_visits (visit_id);
CREATE INDEX reports_by_id ON reports (visit_id);
CREATE INDEX reports_by_sample ON reports (sample_id) WHERE sample_id IS NOT NULL;
CREATE INDEX report_revisions_by_sample ON report_revisions (sample_id) WHERE sample_id IS NOT NULL;

-- A word for each stop: its visit's id, or "-" if it is no visit. The tour's own text is shared, and never changes.
ALTER TABLE published_tours ADD visit_ids text NOT NULL DEFAULT '';

UPDATE published_tours AS tour
SET visit_ids = coalesce((
    SELECT string_agg(CASE WHEN stop.kind IN ('location', 'request') THEN coalesce(
        (SELECT min(visit.visit_id::text) FROM planned_visits AS visit
         WHERE (visit.area, visit.date, visit.sampler, visit.position) = (tour.area, tour.date, tour.sampler, number)),
        (SELECT min(reports.visit_id::text) FROM reports
         WHERE (reports.area, reports.place, reports.date) = (tour.area, stop.place, tour.date)),
        md5(json_build_array(tour.area, tour.date, tour.sampler, number)::text)::uuid::text) ELSE '-' END,
        ' ' ORDER BY number)
    FROM (
        SELECT value ->> 'kind' AS kind, value ->> 'id' AS place, row_number() OVER () AS number
        FROM json_array_elements((SELECT body::json -> 'stops' FROM roster_tours WHERE id = tour.tour_id))
    ) AS stop), '');

-- Whether a sampler's own key entered it.
ALTER TABLE disruptions ADD is_self_reported boolean NOT NULL DEFAULT false;

UPDATE disruptions SET is_self_reported = true
FROM changes INNER JOIN keys ON keys.id = changes.key_id
WHERE keys.role = 'sampler' AND changes.area = disruptions.area AND right(changes.created, 36) = disruptions.id::text;
