SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SEQUENCE public.versions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.area_items (
    area text NOT NULL,
    kind text NOT NULL,
    id text NOT NULL,
    "position" bigint NOT NULL,
    body text NOT NULL,
    version bigint DEFAULT nextval('public.versions'::regclass) NOT NULL,
    is_urgent boolean DEFAULT false NOT NULL,
    since date,
    removed_on date,
    holds_from date,
    edited_on date,
    resumed_on date,
    duties jsonb,
    location text,
    roads_due timestamp with time zone,
    finished_on date,
    effective_from date,
    recounts jsonb,
    CONSTRAINT area_items_kind_check CHECK ((kind = ANY (ARRAY['samplers'::text, 'locations'::text, 'laboratories'::text, 'requests'::text])))
);
CREATE TABLE public.areas (
    name text NOT NULL,
    "position" bigint NOT NULL,
    settings text DEFAULT '{}'::text NOT NULL,
    version bigint DEFAULT nextval('public.versions'::regclass) NOT NULL,
    data_version bigint DEFAULT nextval('public.versions'::regclass) NOT NULL,
    time_zone text DEFAULT 'UTC'::text NOT NULL,
    assumes_done boolean DEFAULT false NOT NULL,
    nightly_at_s integer,
    nightly_due bigint,
    nightly_date date,
    nightly_job uuid,
    publication bigint,
    nightly_good_at timestamp with time zone,
    replans_on_change boolean DEFAULT false NOT NULL,
    replan_due timestamp with time zone,
    replan_by timestamp with time zone,
    lookahead text,
    today_at_least date,
    label text,
    clock_seen bigint DEFAULT 0 NOT NULL,
    nightly_failures integer DEFAULT 0 NOT NULL,
    nightly_retry_due bigint,
    nightly_retry_by timestamp with time zone
);
ALTER TABLE public.areas ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.areas_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.breach_notes (
    area text NOT NULL,
    place text NOT NULL,
    duty text NOT NULL,
    is_of_period boolean NOT NULL,
    due date NOT NULL,
    note text NOT NULL
);
CREATE TABLE public.changes (
    "position" bigint NOT NULL,
    made_at timestamp with time zone DEFAULT now() NOT NULL,
    key_id text,
    request_id text NOT NULL,
    area text,
    method text NOT NULL,
    path text NOT NULL,
    created text,
    body text
);
ALTER TABLE public.changes ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.changes_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.disruptions (
    id uuid NOT NULL,
    area text NOT NULL,
    "position" bigint NOT NULL,
    kind text NOT NULL,
    subject text,
    first_day date NOT NULL,
    last_day date NOT NULL,
    body text NOT NULL,
    known_from bigint DEFAULT 0 NOT NULL,
    withdrawn_at bigint,
    tour_limit_s bigint,
    travel_factor double precision,
    is_self_reported boolean DEFAULT false NOT NULL
);
ALTER TABLE public.disruptions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.disruptions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.event_feeds (
    area text NOT NULL,
    last_number bigint NOT NULL,
    erased_until bigint DEFAULT 0 NOT NULL,
    closed_until bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.events (
    area text NOT NULL,
    number bigint NOT NULL,
    id uuid NOT NULL,
    type text NOT NULL,
    happened_at bigint NOT NULL,
    stored_at timestamp with time zone DEFAULT now() NOT NULL,
    data text NOT NULL
);
CREATE TABLE public.jobs (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    "position" bigint NOT NULL,
    state text DEFAULT 'queued'::text NOT NULL,
    problem text NOT NULL,
    idempotency_key text,
    request_sha256 text,
    attempt integer DEFAULT 0 NOT NULL,
    lost_workers integer DEFAULT 0 NOT NULL,
    lease_until timestamp with time zone,
    stop_requested boolean DEFAULT false NOT NULL,
    progress text,
    roster_id uuid,
    error text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    area text,
    area_request text,
    data_version bigint,
    publishes boolean DEFAULT false NOT NULL,
    is_what_if boolean DEFAULT false NOT NULL,
    restarts integer DEFAULT 0 NOT NULL,
    assumed text,
    unservable text,
    outcome text,
    is_nightly boolean DEFAULT false NOT NULL,
    problem_base bigint,
    problem_delta bytea,
    is_automatic boolean DEFAULT false NOT NULL,
    causes_seen bigint DEFAULT 0 NOT NULL,
    publication_seen bigint DEFAULT 0 NOT NULL,
    drawn_at bigint DEFAULT 0 NOT NULL,
    vouches_for date,
    looks_ahead boolean DEFAULT false NOT NULL,
    needs_map box,
    map text,
    CONSTRAINT jobs_state_check CHECK ((state = ANY (ARRAY['queued'::text, 'running'::text, 'succeeded'::text, 'failed'::text, 'cancelled'::text])))
);
ALTER TABLE ONLY public.jobs ALTER COLUMN problem SET COMPRESSION lz4;
ALTER TABLE public.jobs ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.jobs_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.key_epoch (
    epoch bigint NOT NULL
);
CREATE TABLE public.keys (
    id text NOT NULL,
    "position" bigint NOT NULL,
    hash text NOT NULL,
    role text NOT NULL,
    name text NOT NULL,
    areas jsonb,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    revoked_at timestamp with time zone,
    sampler text,
    is_link boolean DEFAULT false NOT NULL,
    CONSTRAINT keys_role_check CHECK ((role = ANY (ARRAY['admin'::text, 'scheduler'::text, 'dispatch'::text, 'sampler'::text, 'calendar'::text])))
);
ALTER TABLE public.keys ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.keys_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.location_versions (
    area text NOT NULL,
    id text NOT NULL,
    "position" bigint NOT NULL,
    body text NOT NULL,
    holds_from date,
    ended_on date NOT NULL,
    since date,
    resumed_on date,
    duties jsonb,
    recounts jsonb
);
ALTER TABLE public.location_versions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.location_versions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.maps (
    digest text NOT NULL,
    bounds box NOT NULL,
    seen_at timestamp with time zone NOT NULL
);
CREATE VIEW public.maps_in_use AS
 SELECT maps.bounds
   FROM public.maps
  WHERE (maps.seen_at > (now() - '00:01:00'::interval));
CREATE TABLE public.stale_causes (
    "position" bigint NOT NULL,
    area text NOT NULL,
    kind text NOT NULL,
    subject text,
    message text NOT NULL,
    first_day date DEFAULT '-infinity'::date NOT NULL,
    last_day date DEFAULT 'infinity'::date NOT NULL,
    made_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.stale_causes ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.news_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.pins (
    id uuid NOT NULL,
    area text NOT NULL,
    "position" bigint NOT NULL,
    place text NOT NULL,
    duty text NOT NULL,
    sampler text NOT NULL,
    date date NOT NULL,
    body text NOT NULL,
    instead_of date
);
ALTER TABLE public.pins ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.pins_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.planned_visits (
    area text NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    "position" integer NOT NULL,
    kind text NOT NULL,
    place text NOT NULL,
    duty text DEFAULT ''::text NOT NULL,
    start_s bigint DEFAULT 0 NOT NULL,
    assumed_done boolean,
    visit_id uuid NOT NULL,
    location text,
    overnight_until_s bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.problem_bases (
    id bigint NOT NULL,
    area text NOT NULL,
    packed bytea NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.problem_bases ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.problem_bases_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.publications (
    "position" bigint NOT NULL,
    area text NOT NULL,
    roster_id uuid NOT NULL,
    start_date date NOT NULL,
    days integer NOT NULL,
    published_at timestamp with time zone DEFAULT now() NOT NULL,
    shortfall bigint,
    first_day date NOT NULL,
    looks_ahead boolean DEFAULT false NOT NULL,
    mended_from uuid
);
ALTER TABLE public.publications ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.publications_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.published_days (
    area text NOT NULL,
    date date NOT NULL,
    publication bigint NOT NULL,
    causes_seen bigint DEFAULT 0 NOT NULL,
    seen_at bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.published_tours (
    area text NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    digest text NOT NULL,
    tour_id bigint NOT NULL,
    "position" integer NOT NULL,
    working_s bigint,
    overnight_until_s bigint DEFAULT 0 NOT NULL,
    visit_ids text DEFAULT ''::text NOT NULL
);
CREATE TABLE public.report_revisions (
    revision bigint NOT NULL,
    area text NOT NULL,
    place text NOT NULL,
    date date NOT NULL,
    duty text NOT NULL,
    "position" bigint NOT NULL,
    sampler text,
    outcome text NOT NULL,
    labels text,
    note text,
    reported_at timestamp with time zone NOT NULL,
    reported_by text,
    is_withdrawal boolean NOT NULL,
    ended_at timestamp with time zone DEFAULT now() NOT NULL,
    ended_by text,
    visit_id uuid,
    sample_id text,
    taken_at text,
    left_at text,
    reason text,
    ended_instant bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.reports (
    area text NOT NULL,
    place text NOT NULL,
    date date NOT NULL,
    "position" bigint NOT NULL,
    sampler text,
    outcome text NOT NULL,
    labels text,
    reported_at timestamp with time zone DEFAULT now() NOT NULL,
    reported_by text,
    duty text DEFAULT ''::text NOT NULL,
    is_implied boolean DEFAULT false NOT NULL,
    note text,
    reported_moment bigint DEFAULT 0 NOT NULL,
    visit_id uuid NOT NULL,
    sample_id text,
    taken_at text,
    left_at text,
    reason text,
    own_sampler text,
    CONSTRAINT reports_outcome_check CHECK ((outcome = ANY (ARRAY['done'::text, 'missed'::text, 'void'::text])))
);
CREATE TABLE public.road_tiles (
    "position" bigint NOT NULL,
    profile text NOT NULL,
    sources text[] NOT NULL,
    destinations text[] NOT NULL,
    answer text NOT NULL,
    fetched_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.road_tiles ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.road_tiles_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.roster_tours (
    roster_id uuid NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    body text NOT NULL,
    id bigint NOT NULL
);
ALTER TABLE ONLY public.roster_tours ALTER COLUMN body SET COMPRESSION lz4;
ALTER TABLE public.roster_tours ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.roster_tours_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.rosters (
    id uuid NOT NULL,
    head text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    tour_ids bigint[] DEFAULT '{}'::bigint[] NOT NULL,
    tour_dates date[] DEFAULT '{}'::date[] NOT NULL
);
CREATE TABLE public.schema_migrations (
    version integer NOT NULL,
    name text NOT NULL,
    applied_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.site_standings (
    area text NOT NULL,
    location text NOT NULL,
    standing text NOT NULL
);
CREATE TABLE public.standing_looks (
    area text NOT NULL,
    serial bigint NOT NULL,
    data_version bigint NOT NULL,
    last_event bigint NOT NULL,
    holds_until bigint NOT NULL,
    rests_until timestamp with time zone NOT NULL
);
ALTER TABLE public.report_revisions ALTER COLUMN revision ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.visit_revisions_revision_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE public.reports ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.visits_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.webhooks (
    area text NOT NULL,
    name text NOT NULL,
    delivered bigint NOT NULL,
    delivered_at timestamp with time zone,
    final_number bigint,
    failures integer DEFAULT 0 NOT NULL,
    last_error text,
    retry_at timestamp with time zone,
    lease uuid,
    leased_until timestamp with time zone
);
COPY public.area_items (area, kind, id, "position", body, version, is_urgent, since, removed_on, holds_from, edited_on, resumed_on, duties, location, roads_due, finished_on, effective_from, recounts) FROM stdin;
north	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	5	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	6	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	8	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400}	3	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	4	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	7	f	2027-01-04	2027-01-04	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
south	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	21	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
south	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	22	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
south	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	24	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
south	locations	works	5	{"id":"works","position":{"x":900,"y":0},"service_s":600,"duties":[{"id":"bacteria","max_gap_days":2},{"id":"metals","visits_per_period":1,"period":"month"}]}	25	f	2027-01-04	\N	\N	2027-01-04	\N	{"metals": null, "bacteria": null}	\N	\N	\N	\N	\N
south	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400,"week_limit_s":72000}	19	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
south	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	20	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N	\N	\N
north	requests	leak	1000029	{"id":"leak","location":"w1","earliest":"2027-01-05"}	30	t	2027-01-05	\N	2027-01-05	2027-01-05	\N	\N	w1	\N	\N	\N	\N
south	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":2}	35	f	2027-01-04	\N	2027-01-05	2027-01-05	\N	\N	\N	\N	\N	\N	\N
\.
COPY public.areas (name, "position", settings, version, data_version, time_zone, assumes_done, nightly_at_s, nightly_due, nightly_date, nightly_job, publication, nightly_good_at, replans_on_change, replan_due, replan_by, lookahead, today_at_least, label, clock_seen, nightly_failures, nightly_retry_due, nightly_retry_by) FROM stdin;
south	2	{"days":6,"options":{"iterations":500,"balance":true},"name":"The south","unreported":"done"}	37	39	UTC	t	\N	\N	\N	\N	5	\N	f	\N	\N	\N	\N	The south	1799128800	0	\N	\N
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	14	31	UTC	f	7200	1799200800	2027-01-05	a7908b0e-55a7-4809-a9d8-5c5dada49c07	4	2026-12-24 20:28:21.740456+00	f	\N	\N	[{"date":"2027-01-08","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-10","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-12","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-14","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-16","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-18","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-20","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"east","stops":[{"kind":"location","id":"e1"}]}]	\N	\N	1799128800	0	\N	\N
\.
COPY public.breach_notes (area, place, duty, is_of_period, due, note) FROM stdin;
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-24 20:28:21.205423+00	ac8d7ca1e7f3	2bdca8a450253134	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-24 20:28:21.231672+00	ac8d7ca1e7f3	947987cae468bc07	north	POST	/v1/areas/north/jobs	/v1/jobs/b8a06257-1e63-4b90-a945-7820a4d9d3cd	{"publish": true}
3	2026-12-24 20:28:21.361671+00	ac8d7ca1e7f3	f1d4a78e711774fc	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-24 20:28:21.383611+00	ac8d7ca1e7f3	610408f78612c76b	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-24 20:28:21.399546+00	ac8d7ca1e7f3	2ce77755abd84774	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/11245310-5ee7-4d05-8f49-01a46eb31dac	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-24 20:28:21.412314+00	ac8d7ca1e7f3	81a7123d8e60fc9a	south	PUT	/v1/areas/south	\N	{"days": 6, "options": {"iterations": 500, "balance": true}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400, "week_limit_s": 72000}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}, {"id": "works", "position": {"x": 900, "y": 0}, "service_s": 600, "duties": [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]}], "name": "The south", "unreported": "done"}
7	2026-12-24 20:28:21.43282+00	ac8d7ca1e7f3	46c4aa1f46fe41ed	south	POST	/v1/areas/south/jobs	/v1/jobs/49e814b8-c99b-47a4-b690-21948bec30c9	{"publish": true}
8	2026-12-24 20:28:21.797255+00	ac8d7ca1e7f3	adc5fbb8232c0c51	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
9	2026-12-24 20:28:21.846149+00	ac8d7ca1e7f3	efbdaf7fc710e42b	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/6b772ce7e293	{"sampler": "west"}
10	2026-12-24 20:28:21.851383+00	ac8d7ca1e7f3	833460a8ac19ca93	\N	POST	/v1/jobs	/v1/jobs/f3d104b9-91d9-4f9b-a0bd-545ca1cc0658	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
11	2026-12-24 20:28:21.889336+00	ac8d7ca1e7f3	5f6e0dfd771aa5bc	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}]
12	2026-12-24 20:28:21.896077+00	ac8d7ca1e7f3	97d6a60bc1039095	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}]
13	2026-12-24 20:28:21.905889+00	ac8d7ca1e7f3	5cd0793d72709e8e	south	POST	/v1/areas/south/visits	\N	[{"location": "works", "date": "2027-01-04", "outcome": "done", "sample_id": {"bacteria": "B1", "metals": "M1"}}]
14	2026-12-24 20:28:21.91356+00	ac8d7ca1e7f3	0a4a6d74c6af1c3f	south	POST	/v1/areas/south/visits	\N	[{"sample_id": "M1", "outcome": "void", "reason": "Leaked"}]
15	2026-12-24 20:28:21.922799+00	ac8d7ca1e7f3	603118ceb3f814e6	south	PUT	/v1/areas/south/locations/w3	\N	{"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 2}
16	2026-12-24 20:28:21.936722+00	ac8d7ca1e7f3	2fb50c35a6ea71b6	south	POST	/v1/areas/south/pins	/v1/areas/south/pins/c51efe06-13f3-40da-af5b-dfe5424f9efd	{"location": "w2", "date": "2027-01-07", "sampler": "east"}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body, known_from, withdrawn_at, tour_limit_s, travel_factor, is_self_reported) FROM stdin;
93770153-dc43-423a-a037-399a9df00db5	north	1	location_closed	w3	2027-01-06	2027-01-06		1799042400	\N	\N	\N	f
11245310-5ee7-4d05-8f49-01a46eb31dac	north	2	sampler_absent	east	2027-01-06	2027-01-06	{"id":"11245310-5ee7-4d05-8f49-01a46eb31dac","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}	1799042400	\N	\N	\N	f
\.
COPY public.event_feeds (area, last_number, erased_until, closed_until) FROM stdin;
north	23	0	0
south	33	0	0
\.
COPY public.events (area, number, id, type, happened_at, stored_at, data) FROM stdin;
north	1	0f7510de-fa8c-49c3-8c2a-180276d70077	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"29cde4c4-fa9d-4738-a417-d9a306dd55da","kind":"location","location":"w2","date":"2027-01-04","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00"}
north	2	edd1c7b6-d7ca-458a-a767-c742323afc18	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"4d2df393-d21b-4648-8e23-988c8a9241d0","kind":"location","location":"w1","date":"2027-01-04","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00"}
north	3	1c067208-c159-4f37-b921-743122755b29	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"20f91f63-0511-4dcd-a837-5546e6927ed0","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00"}
north	4	3a9d2be4-59fd-46b7-8369-468752be895d	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"7f063174-c3f6-4250-9c02-8cf72e1680c8","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00"}
north	5	dc3772df-381e-473d-b1ce-71c7976298b1	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"a1f25944-2273-41fb-b538-b6dc3856ef55","kind":"location","location":"e1","date":"2027-01-05","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00"}
north	6	08fe3c4f-3abe-4738-8791-e6884b5f8bca	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"1890e9d0-99e7-41b7-99ab-7459b64b4956","kind":"location","location":"w3","date":"2027-01-06","sampler":"west","stop":1,"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00"}
north	7	8b5d7689-fbc3-4ef6-80b5-6dfbbd04a25a	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"95054fec-7a35-4ee2-83c9-3ec87bed629c","kind":"location","location":"w2","date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00"}
north	8	5c689cb9-88eb-40c5-ad87-05c56495a7e1	visit.planned	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","visit_id":"9a474c11-bb3a-4c1a-80d6-355e63a8486b","kind":"location","location":"w1","date":"2027-01-06","sampler":"west","stop":3,"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00"}
north	9	88140064-3179-4fca-9cbc-cfe76dfb9fea	roster.published	1799042400	2026-12-24 20:28:21.32859+00	{"area":"north","roster_id":"da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a","from":"2027-01-04","to":"2027-01-06"}
north	10	03e18030-5ba9-4a46-b0ac-3fcb1e480d3b	visit.reported	1799042400	2026-12-24 20:28:21.361671+00	{"area":"north","visit_id":"4d2df393-d21b-4648-8e23-988c8a9241d0","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"done","sampler":null}
north	11	6f596c3f-2fb4-4550-b9c8-1fa067579a94	visit.reported	1799042400	2026-12-24 20:28:21.361671+00	{"area":"north","visit_id":"29cde4c4-fa9d-4738-a417-d9a306dd55da","location":"w2","date":"2027-01-04","withdrawn":false,"outcome":"missed","sampler":null}
south	1	bf7290ff-72d1-4b23-a079-014a9fe50d4e	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"075bb1f1-2c8f-45fe-b5c5-e1ec21d3f479","kind":"location","location":"w2","date":"2027-01-04","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00"}
south	2	b4ab4a29-5a33-4f94-9d86-9442aaee8a1c	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"88c991f7-7d52-4d1a-8b60-69ab291834f5","kind":"location","location":"w1","date":"2027-01-04","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00"}
south	3	6ffd4cbb-39f7-48f7-9857-ff706f8be23b	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"5027921b-0810-46a0-bd70-5a4415ff902b","kind":"location","location":"e1","date":"2027-01-04","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00"}
south	4	1aa4b79d-7a44-4949-812c-f67d3c5164c4	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"d3e70640-8431-4508-8920-36614ba1db88","kind":"location","location":"works","date":"2027-01-05","sampler":"west","stop":1,"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","duties":["bacteria"]}
south	5	18423948-a27e-410b-8e11-68706c785e34	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"586d634d-9fdf-415d-ab68-c843b34dd51d","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00"}
south	6	1078d5ad-dada-4a1c-8008-97f16a59fee3	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"1d7adac8-8882-4406-ba31-a957e2b1f199","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00"}
south	7	c56d57b7-b4b0-4416-bdbe-949fe6b59dde	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"75eee401-43fe-4690-aa4e-a069e1b3130b","kind":"location","location":"e1","date":"2027-01-06","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00"}
south	8	8b7df9bf-46f1-4590-ac90-b33380ad3b82	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"5f7fe340-905f-434e-8933-e08c6a40e280","kind":"location","location":"w2","date":"2027-01-06","sampler":"east","stop":2,"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00"}
south	9	5c8f2dd1-c284-456f-9e0a-43c60fbea154	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"cafce755-9a8b-4fad-bb5c-0c9f3b3c1937","kind":"location","location":"w1","date":"2027-01-06","sampler":"east","stop":3,"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00"}
south	10	e8988d4c-10ef-4784-a25e-5e6081fe838f	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"a36c29f1-dbdc-4d60-ae7a-01368429d5e2","kind":"location","location":"works","date":"2027-01-06","sampler":"east","stop":4,"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","duties":["bacteria"]}
south	11	b89f0bc9-25b7-48f3-869e-8392f2e197ab	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"afa36fdf-bdb1-46dc-a141-99ccdee05011","kind":"location","location":"w3","date":"2027-01-06","sampler":"east","stop":5,"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00"}
south	12	575938f5-b57b-4a9d-8c36-59fac0e39ede	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"9c0b48ee-a234-43fb-929c-45b96fdb058b","kind":"location","location":"w2","date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}
south	13	3b49a75e-a625-44cd-a4c1-954dd411f8b2	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"d12d88d1-0de2-4ccb-85db-c1e06d7ac124","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}
south	14	d07ec658-07b2-459e-b159-dacc53f87245	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"1aa2daf2-95ff-4f7a-9fa0-c3d700e59104","kind":"location","location":"w1","date":"2027-01-08","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00"}
south	15	370758d5-e83d-48ea-a92b-50fedff032d0	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"1a583775-458f-40ea-9ddd-ab61c49f2a3b","kind":"location","location":"works","date":"2027-01-08","sampler":"west","stop":2,"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","duties":["bacteria"]}
south	16	873c715e-56f6-417f-b16b-2a8b804ae83a	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"83b37b0e-70b0-4a3b-9427-4b15d155f259","kind":"location","location":"w2","date":"2027-01-08","sampler":"west","stop":3,"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00"}
south	17	b31dde94-34d6-46ff-a856-577038f4c5bb	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"f8e4d1e5-1584-405e-8e1d-ff3cdd338ba8","kind":"location","location":"w3","date":"2027-01-08","sampler":"west","stop":4,"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00"}
south	18	6ebe25c9-e6af-4cad-bddc-36b5614bee20	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"1c1e112e-c536-4528-a3fd-ee45faa7fe14","kind":"location","location":"e1","date":"2027-01-08","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00"}
south	19	ed958b1c-d8aa-4a1b-a9b3-7c277afc2b79	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"5447b942-e5e7-46e3-88a8-13bb63d10c11","kind":"location","location":"w2","date":"2027-01-09","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00"}
south	20	5125d9d2-eacd-4568-a177-a39d80eee491	visit.planned	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","visit_id":"c84f54db-c240-4089-8378-5326a0468edf","kind":"location","location":"w1","date":"2027-01-09","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00"}
south	21	932e9d27-4661-4799-8e6d-4bac3744a2f8	roster.published	1799042400	2026-12-24 20:28:21.544504+00	{"area":"south","roster_id":"c9e61ad0-44c8-4f87-b62a-4252cd418465","from":"2027-01-04","to":"2027-01-09"}
north	12	561181ce-f2aa-4f7a-9264-39e11c0eec41	visit.dropped	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"1890e9d0-99e7-41b7-99ab-7459b64b4956","kind":"location","location":"w3","date":"2027-01-06","sampler":"west","stop":1,"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00"}
north	13	d87b7149-03a6-46c3-b241-86cb830a3af4	visit.moved	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"95054fec-7a35-4ee2-83c9-3ec87bed629c","kind":"location","location":"w2","date":"2027-01-06","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","before":{"date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00"}}
north	14	63f7f47d-4151-411c-bb58-7341e59ea8e8	visit.moved	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"9a474c11-bb3a-4c1a-80d6-355e63a8486b","kind":"location","location":"w1","date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","before":{"date":"2027-01-06","sampler":"west","stop":3,"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00"}}
north	15	59b96b29-9488-441c-959b-12efa59d9916	visit.planned	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"8395735e-c2b9-46f3-91a8-89a94308a7eb","kind":"location","location":"w2","date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}
north	16	0fadd0a1-d067-47d7-ae02-6aee74fb3ce1	visit.planned	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"b5bfbdb7-68d7-4ac7-afed-de5816fc4a22","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}
north	17	7d0b35ab-171f-4f6d-b58e-8cf6892f21a7	visit.planned	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","visit_id":"648764d8-cb3b-45db-96e4-d7ded217379b","kind":"location","location":"e1","date":"2027-01-07","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00"}
north	18	19d77efe-1ea8-487b-87e4-d03cdb769a7a	roster.published	1799128800	2026-12-24 20:28:21.740456+00	{"area":"north","roster_id":"bc48cf85-f931-454a-b5cb-e626549483a8","from":"2027-01-05","to":"2027-01-07"}
north	19	7b15db54-9280-4ef5-8ee3-a3d3b859c6f3	visit.planned	1799128800	2026-12-24 20:28:21.804789+00	{"area":"north","visit_id":"5d699ae3-6abd-4152-8a5b-4ff402f73b03","kind":"request","location":"leak","date":"2027-01-05","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00"}
north	20	c67786d5-1b60-40b0-9575-1ae9f5dc8496	visit.moved	1799128800	2026-12-24 20:28:21.804789+00	{"area":"north","visit_id":"20f91f63-0511-4dcd-a837-5546e6927ed0","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00"}}
north	21	3947e936-065a-4757-b1a1-74031e51c5e8	visit.moved	1799128800	2026-12-24 20:28:21.804789+00	{"area":"north","visit_id":"7f063174-c3f6-4250-9c02-8cf72e1680c8","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00"}}
north	22	db406cd3-21e6-4762-9e6f-debcbebb3fd6	roster.published	1799128800	2026-12-24 20:28:21.804789+00	{"area":"north","roster_id":"da2f3426-feae-4c2b-90ea-8c14b4b13be9","from":"2027-01-05","to":"2027-01-07"}
south	22	7f1cef6a-77c4-42f0-a5d9-49469686ebc5	visit.reported	1799128800	2026-12-24 20:28:21.889336+00	{"area":"south","visit_id":"88c991f7-7d52-4d1a-8b60-69ab291834f5","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"done","sampler":null}
south	23	96d4d04f-f632-4a34-8a6f-6752da8ab9ba	visit.reported	1799128800	2026-12-24 20:28:21.896077+00	{"area":"south","visit_id":"88c991f7-7d52-4d1a-8b60-69ab291834f5","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"missed","sampler":null,"note":"Gate locked"}
south	24	f9d11dc9-b7fd-469e-9060-db654da8ea53	visit.reported	1799128800	2026-12-24 20:28:21.905889+00	{"area":"south","visit_id":"d977adec-7bec-4f99-88c0-b73870f55367","location":"works","date":"2027-01-04","duties":["bacteria"],"withdrawn":false,"outcome":"done","sampler":null,"sample_id":"B1"}
south	25	6bb11ec3-785a-4f34-99db-4a7048700353	visit.reported	1799128800	2026-12-24 20:28:21.905889+00	{"area":"south","visit_id":"d977adec-7bec-4f99-88c0-b73870f55367","location":"works","date":"2027-01-04","duties":["metals"],"withdrawn":false,"outcome":"done","sampler":null,"sample_id":"M1"}
south	26	3d3605ae-dbff-4784-a5c5-c6d363984143	visit.reported	1799128800	2026-12-24 20:28:21.91356+00	{"area":"south","visit_id":"d977adec-7bec-4f99-88c0-b73870f55367","location":"works","date":"2027-01-04","duties":["metals"],"withdrawn":false,"outcome":"void","sampler":null,"sample_id":"M1","reason":"Leaked"}
south	27	23bf58c9-f5a9-4ef6-ad2c-9ab5dc068eb1	visit.planned	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","visit_id":"b90e2016-b5e2-4352-852a-9a550ece5f0f","kind":"location","location":"w3","date":"2027-01-05","sampler":"west","stop":2,"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00"}
south	28	f21b8c10-b3fd-4597-a2d9-089120b38868	visit.moved	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","visit_id":"586d634d-9fdf-415d-ab68-c843b34dd51d","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00"}}
south	29	9020223a-a6a3-49f5-937c-cd147d0fa777	visit.moved	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","visit_id":"1d7adac8-8882-4406-ba31-a957e2b1f199","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":4,"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00"}}
south	30	18b25400-3d65-4942-8943-b0d4de1d9f04	visit.moved	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","visit_id":"d12d88d1-0de2-4ccb-85db-c1e06d7ac124","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","before":{"date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}}
south	31	becc2da5-1522-413d-bdea-fdd31ecb39ce	visit.moved	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","visit_id":"9c0b48ee-a234-43fb-929c-45b96fdb058b","kind":"location","location":"w2","date":"2027-01-07","sampler":"east","stop":1,"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","before":{"date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}}
south	32	6d97cf28-7865-4a70-8d18-0837ca1ef1da	roster.published	1799128800	2026-12-24 20:28:21.936722+00	{"area":"south","roster_id":"d8a7560f-a552-4056-a9b9-ce81c7433c38","from":"2027-01-05","to":"2027-01-09"}
north	23	4d14cf26-8f20-4644-9b14-74739c255fcd	site.overdue	1799128800	2026-12-24 20:28:22.066001+00	{"area":"north","location":"w2","last_visit":null,"next_due":"2027-01-04","next_planned":"2027-01-05"}
south	33	110b217e-15b0-431b-9898-e122ba3a301e	site.overdue	1799128800	2026-12-24 20:28:22.077415+00	{"area":"south","location":"w1","last_visit":null,"next_due":"2027-01-04","next_planned":"2027-01-05"}
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly, problem_base, problem_delta, is_automatic, causes_seen, publication_seen, drawn_at, vouches_for, looks_ahead, needs_map, map) FROM stdin;
acdd651c-1a51-4e89-befa-4fc6c19ba6c9	6	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	d8a7560f-a552-4056-a9b9-ce81c7433c38	\N	2026-12-24 20:28:21.936722+00	\N	2026-12-24 20:28:21.936722+00	south	{}	39	t	f	0	{"done":2,"missed":0,"still_planned":0}	\N	"published":true	f	4	\\x28b52ffd64ad062d100036d64222406b9c03c078805eb6baf2cd40ebc55ab90d03ab7ec2c903fcf72ec8af102ec31813370039003800ede8a2f070a8c38c62880455c6935208b2daa3eb6df63908713f45aa9de149b52fbcd1defc28f3f48eca783bb36f1cb447a8ef6932be11085b8cf143052c1580608abdbd37eec275ccf7c4908c7b12c12d64b3ec026a3c6ce4e7e9cbe1ed5cf83d29022b494d51a42f916f73912f9b03b0db7571f265026a6f7cf84981dc0939911d155250a84457b4c3cd195ea88f8b2f5b1b843d176a2f99d06d881988099019c821597ab0e408d1150d710450454193ce53a4b081430071a4a587e8eb4c497736e1e18e4903e25d287c8e58820203871b9c36db4fc9d313ed645cc3ecf814291465a8714154549216ebb31960021199baf31240d31887612006810408218504448098488824aaa0544a350682036766d429165d9fc6288066636aff0e47f24d50714a0a0b287674f8f2e8b1193c009dc389e02a4e78abec4ee606ed3620a151e7083b058e82705622ba30aeb583d32af24938e4a476f1963577bebc7d347cc0591cb0767a0fde8c1f4d3dcc9094c387030ed964f5138c02915c866c11e131ea18ff1a1455b1538b63d7d293a37f08c06af1035692472b471716be2872e809f72d0a3fbc41f3cc9b0c2ab971bba290d0d67ad530bb932d8cb8ad9e0a2ca2bcf5a8d423d95e9da45163f49d737c99bcbe66b706b054f018aae7b3e422	f	11	2	1799128800	\N	f	\N	\N
49e814b8-c99b-47a4-b690-21948bec30c9	2	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":37000,"shortfall":0}	c9e61ad0-44c8-4f87-b62a-4252cd418465	\N	2026-12-24 20:28:21.43282+00	2026-12-24 20:28:21.452028+00	2026-12-24 20:28:21.549561+00	south	{"publish":true}	28	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	2	\\x28b52ffd64fc01450000000100f9fe5502082930c45f	f	5	0	1799042400	\N	f	\N	\N
f8d9e7d4-e263-46fe-a215-1769b95d2a27	4	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	da2f3426-feae-4c2b-90ea-8c14b4b13be9	\N	2026-12-24 20:28:21.804789+00	\N	2026-12-24 20:28:21.804789+00	north	{}	31	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f	3	\\x28b52ffd64e1031d0200786c65616b6561726c697d3237375d7d1000e4e404fc880d0d4c6cdf4a54ba0f04709f9311590db4c8f1228a11834581348200a7a28109b1f43a6b0867b9701f5f1540eca95e9c	f	6	3	1799128800	\N	t	\N	\N
b8a06257-1e63-4b90-a945-7820a4d9d3cd	1	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":13800,"shortfall":0}	da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	\N	2026-12-24 20:28:21.231672+00	2026-12-24 20:28:21.252357+00	2026-12-24 20:28:21.336338+00	north	{"publish":true}	11	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	1	\\x28b52ffd6442014500000001003f8a540208b64fe78e	f	1	0	1799042400	\N	f	\N	\N
a7908b0e-55a7-4809-a9d8-5c5dada49c07	3	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":14400,"shortfall":0}	bc48cf85-f931-454a-b5cb-e626549483a8	\N	2026-12-24 20:28:21.648488+00	2026-12-24 20:28:21.656825+00	2026-12-24 20:28:21.748245+00	north	{"publish":true}	16	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"from":"2027-01-05","to":"2027-01-06","planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t	3	\\x28b52ffd64ee02950b00d691392980a54d07330435413b7674d8f7b7526e6ca1b673477ce94f1ac1380690361c1291917ee299c4605e1a2b002f002d00a9f8d65214849d9d6e51831cc7d83ebec5fe382e76c72bf6de499fe39b953afbd35e1db0b353688a925f05f8c8c7991280e3c84813ade19499c63b1d8f48db3a130b1d9bd7bc33ab80ac0241b292b347eb149a909411795c6b094ebb6c3e3ee5490d908b5d6871da8da73d36cd6da75b44362b4380ba6393300ba2860449a82bddb8359ce6841eef9de0200c1028a0c8c34ad91a1d5f6360a8846ade11c54b6d316df32b666c6ba83b1418483bc0d1a8f5d1b068e713382070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b434b0625c0005581b8674d0976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a90bb2319c0c1c2871710d6233776b3522beb1b9945ab67ea4c1bb5d72e6b0544e6b9db75e576c96949807a160689c9efed663683bb260a7b7ff4f8	f	4	1	1799128800	\N	t	\N	\N
f3d104b9-91d9-4f9b-a0bd-545ca1cc0658	5	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":640,"shortfall":0}	9d951c6d-e5fe-43ee-9a23-a442827094b0	\N	2026-12-24 20:28:21.851383+00	2026-12-24 20:28:21.855306+00	2026-12-24 20:28:21.882531+00	\N	\N	\N	f	f	0	\N	[]	\N	f	\N	\N	f	0	0	0	\N	f	\N	\N
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at, sampler, is_link) FROM stdin;
ac8d7ca1e7f3	1	6df28b9cbf91bedda3fa3f35df8581a073ecaf7964b7fbdcba38f6f5a41cc090	admin	Test	\N	2026-12-24 20:28:21.146687+00	\N	\N	f
6b772ce7e293	2	6c1e0bd17ca5cfe1625526df0eef8d0af0da3132c0016d4ffe57557bae7d7ee2	calendar	west	["north"]	2026-12-24 20:28:21.846149+00	\N	west	t
\.
COPY public.location_versions (area, id, "position", body, holds_from, ended_on, since, resumed_on, duties, recounts) FROM stdin;
south	w3	1	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	\N	2027-01-05	2027-01-04	\N	\N	\N
\.
COPY public.maps (digest, bounds, seen_at) FROM stdin;
\.
COPY public.pins (id, area, "position", place, duty, sampler, date, body, instead_of) FROM stdin;
c51efe06-13f3-40da-af5b-dfe5424f9efd	south	1	w2		east	2027-01-07	{"id":"c51efe06-13f3-40da-af5b-dfe5424f9efd","location":"w2","date":"2027-01-07","sampler":"east"}	\N
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place, duty, start_s, assumed_done, visit_id, location, overnight_until_s) FROM stdin;
north	2027-01-04	west	1	location	w2		30000	\N	29cde4c4-fa9d-4738-a417-d9a306dd55da	\N	0
north	2027-01-04	west	2	location	w1		31200	\N	4d2df393-d21b-4648-8e23-988c8a9241d0	\N	0
north	2027-01-05	east	1	location	e1		29400	\N	a1f25944-2273-41fb-b538-b6dc3856ef55	\N	0
south	2027-01-04	west	1	location	w2		30000	\N	075bb1f1-2c8f-45fe-b5c5-e1ec21d3f479	\N	0
south	2027-01-04	west	2	location	w1		31200	\N	88c991f7-7d52-4d1a-8b60-69ab291834f5	\N	0
south	2027-01-04	east	1	location	e1		29400	\N	5027921b-0810-46a0-bd70-5a4415ff902b	\N	0
south	2027-01-06	east	1	location	e1		29400	\N	75eee401-43fe-4690-aa4e-a069e1b3130b	\N	0
south	2027-01-06	east	2	location	w2		34400	\N	5f7fe340-905f-434e-8933-e08c6a40e280	\N	0
south	2027-01-06	east	3	location	w1		35600	\N	cafce755-9a8b-4fad-bb5c-0c9f3b3c1937	\N	0
south	2027-01-06	east	4	location	works	bacteria	36500	\N	a36c29f1-dbdc-4d60-ae7a-01368429d5e2	\N	0
south	2027-01-06	east	5	location	w3		37700	\N	afa36fdf-bdb1-46dc-a141-99ccdee05011	\N	0
south	2027-01-08	west	1	location	w1		29400	\N	1aa2daf2-95ff-4f7a-9fa0-c3d700e59104	\N	0
south	2027-01-08	west	2	location	works	bacteria	30300	\N	1a583775-458f-40ea-9ddd-ab61c49f2a3b	\N	0
south	2027-01-08	west	3	location	w2		31200	\N	83b37b0e-70b0-4a3b-9427-4b15d155f259	\N	0
south	2027-01-08	west	4	location	w3		32100	\N	f8e4d1e5-1584-405e-8e1d-ff3cdd338ba8	\N	0
south	2027-01-08	east	1	location	e1		29400	\N	1c1e112e-c536-4528-a3fd-ee45faa7fe14	\N	0
south	2027-01-09	west	1	location	w2		30000	\N	5447b942-e5e7-46e3-88a8-13bb63d10c11	\N	0
south	2027-01-09	west	2	location	w1		31200	\N	c84f54db-c240-4089-8378-5326a0468edf	\N	0
north	2027-01-06	west	1	location	w2		30000	\N	95054fec-7a35-4ee2-83c9-3ec87bed629c	\N	0
north	2027-01-06	west	2	location	w1		31200	\N	9a474c11-bb3a-4c1a-80d6-355e63a8486b	\N	0
north	2027-01-07	west	1	location	w2		30000	\N	8395735e-c2b9-46f3-91a8-89a94308a7eb	\N	0
north	2027-01-07	west	2	location	w1		31200	\N	b5bfbdb7-68d7-4ac7-afed-de5816fc4a22	\N	0
north	2027-01-07	east	1	location	e1		29400	\N	648764d8-cb3b-45db-96e4-d7ded217379b	\N	0
north	2027-01-05	west	1	request	leak		29400	\N	5d699ae3-6abd-4152-8a5b-4ff402f73b03	w1	0
north	2027-01-05	west	2	location	w2		30600	\N	20f91f63-0511-4dcd-a837-5546e6927ed0	\N	0
north	2027-01-05	west	3	location	w1		31800	\N	7f063174-c3f6-4250-9c02-8cf72e1680c8	\N	0
south	2027-01-05	west	1	location	works	bacteria	29700	\N	d3e70640-8431-4508-8920-36614ba1db88	\N	0
south	2027-01-05	west	2	location	w3		30900	\N	b90e2016-b5e2-4352-852a-9a550ece5f0f	\N	0
south	2027-01-05	west	3	location	w2		31800	\N	586d634d-9fdf-415d-ab68-c843b34dd51d	\N	0
south	2027-01-05	west	4	location	w1		33000	\N	1d7adac8-8882-4406-ba31-a957e2b1f199	\N	0
south	2027-01-07	west	1	location	w1		29400	\N	d12d88d1-0de2-4ccb-85db-c1e06d7ac124	\N	0
south	2027-01-07	east	1	location	w2		32600	\N	9c0b48ee-a234-43fb-929c-45b96fdb058b	\N	0
\.
COPY public.problem_bases (id, area, packed, created_at) FROM stdin;
1	north	\\x28b52ffd644201ed070012cd2a278037cd0133049318013d86be1fbdecc62deda14548fa8b8d793080d438645b3731320f24837969cff3837300606838500537daeb8eae1018687881ad6b7d84248948890850a9bebead0b6ba81dafc0ed161f6f83dc0ad9403b2e2361a14a286911055149351cbab0a708cc51b78ba60037265ae477f4d4706b5d30735490a9e8a2273349d27a64dd5c631864701f3db9ee38ca75e78ff5e6b7cbd13b6ee3eb4bfb83603dc2659ed3f8471f005a054b2150d170a0bd00fdda705d2bc0966867e3eaac806b1285c8c00c99d150eb0210061e41c1004820b961e2c44b78ac58858c09d7b960786b4d983b980c3b16373cce7f250e30d1e0ae3a03b64fe78e	2026-12-24 20:28:21.231672+00
2	south	\\x28b52ffd64fc01050a004612382140a7b60d3024104db6cbfa7928ebd67f1781d83a176059088acd2dbb19cc51744d2c0032002c00aa91634a0683b2ceacb76dc31ee4fa18a57583635a977cb2deee51e6f8668d7c9dd94f16ebfcb4795af227010d3101fc782ea21007450b87825254c42019f624019364d365214f19b1ec9ee315c76de7e29a23234ae9908a514a49251e014f7bf97147c6739dcf3572b1cecd0a15e8634477b4e3da8fca3ae3f6e9c3b89717d2646b53cf7dda4b367403d11d0d39065087a2a573bc8062c071074cdbf61171bc2111944448a8a4beae9d0ceb97cdc748a1d7ebba38d96423262080021192bb0760e2148297fba7a2b8f63f226de3663f68ffe1e1859fb6e11813bf40ea412d189148a6dd78604211ce2b0b06a8e59b8510ba252c8c675bf65d6959d7c2f50b1b596b36c7890cabc537e112e53d9a3802670ac2c60c2930c45f	2026-12-24 20:28:21.43282+00
3	north	\\x28b52ffd64ee02850b000692392780b7e933049318013b8d66fdad948d2dd47636e24b7f7235e419276d1c1291917ee6a964302f0d2b002f002d00a92b32b62c493bbb7ed1831c746c7f45d61ef962ed9057edbd933e5f6f56eaedcf7b956867a8d01425bf0a2b928f9b92c04132d2c57b40e5e6f14e5f4fa47d9d8b85be9ce8c437cc90304380c294b7470b19ba909415f9c51813cd5f7179520bb2b10b3150fbf1b45fce83db09579189766e568781c22f476998440f4aa2505ffaf17bb8e6841e31be00290020243012b152b6465fd13934944239f1c9baf41ad336bf62c7be874284c080b4074ea3d75f07463b1fd73003372070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b4c8a13a5cc00758bb8614d3976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a903b8e6469e13508e3d11bbb39a995fb464ed1ea3275b28dd66b87b58223f3caedba72bbe4b424403d0b83c4e4f776339bc15d13057b7ff4f8	2026-12-24 20:28:21.659009+00
4	south	\\x28b52ffd64ad0645100036d64222406b9c03c078805eb6baf2cd40ebc55ab90d03ab7ec2c903fcf72ec8af102ec31813370039003800ede8a2f070a8c38c62880455c6935208b2daa3eb6df63908713f45aa9de149b52fbcd1defc28f3f48eca783bb36f1cb447a8ef6932be11085b8cf143052c1580608abdbd37eec275ccf7c4908c7b12c12d64b3ec026a3c6ce4e7e9cbe1ed5cf83d29022b494d51a42f916f73912f9b03b0db7571f265026a6f7cf84981dc0939911d155250a84457b4c3cd195ea88f8b2f5b1b843d176a2f99d06d881988099019c821597ab0e408d1150d710450454193ce53a4b0816309208ea587e8eb4c497736e1e18e4903e25d287c8e58820203871b9c36db4fc9d313ed645cc3ecf814291467a8714154549216ebb319600211a1b2f312e0d2188761200681040421850444809888504954812453e0019f01ce3671a478cdb5fa28ae720c61fc7ee12435495058100d1b2866748882f5383a0c80f3f1731402e6950defcad2e9b08144c30b1a760eb553e82882b306a24be2da3b386d918fe19028b5c2c3acd5f3cbdbe7e0f333ab175681de576f20475b0f839202fd70944136897e5e532021974eb6803cc63f467f0d0055695e8b63d7a1a7a3d71032194506ac288fbea60b1f5f54b9ea39f72f04137e01b9c99b3c2af9b85d582121d676d5e2ba175840721b3915c844732b5209225bdf76922f8d89740ef8d279dd6690e6be54d019aae7b3e422	2026-12-24 20:28:21.936722+00
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall, first_day, looks_ahead, mended_from) FROM stdin;
1	north	da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	2027-01-04	3	2026-12-24 20:28:21.32859+00	0	2027-01-04	f	\N
2	south	c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-04	6	2026-12-24 20:28:21.544504+00	0	2027-01-04	f	\N
3	north	bc48cf85-f931-454a-b5cb-e626549483a8	2027-01-05	3	2026-12-24 20:28:21.740456+00	0	2027-01-05	t	\N
4	north	da2f3426-feae-4c2b-90ea-8c14b4b13be9	2027-01-05	3	2026-12-24 20:28:21.804789+00	0	2027-01-05	t	\N
5	south	d8a7560f-a552-4056-a9b9-ce81c7433c38	2027-01-05	5	2026-12-24 20:28:21.936722+00	0	2027-01-05	f	\N
\.
COPY public.published_days (area, date, publication, causes_seen, seen_at) FROM stdin;
north	2027-01-04	1	1	1799042400
south	2027-01-04	2	5	1799042400
north	2027-01-05	4	6	1799128800
north	2027-01-06	4	6	1799128800
north	2027-01-07	4	6	1799128800
south	2027-01-05	5	11	1799128800
south	2027-01-06	5	11	1799128800
south	2027-01-07	5	11	1799128800
south	2027-01-08	5	11	1799128800
south	2027-01-09	5	11	1799128800
\.
COPY public.published_tours (area, date, sampler, digest, tour_id, "position", working_s, overnight_until_s, visit_ids) FROM stdin;
south	2027-01-07	west	1a7c8c7f3df7d7059c0d7e45f8105d4a	20	1	1800	0	d12d88d1-0de2-4ccb-85db-c1e06d7ac124
south	2027-01-05	west	e76c1e0d6c7fe6b408bd60face7d4add	19	1	5400	0	d3e70640-8431-4508-8920-36614ba1db88 b90e2016-b5e2-4352-852a-9a550ece5f0f 586d634d-9fdf-415d-ab68-c843b34dd51d 1d7adac8-8882-4406-ba31-a957e2b1f199
north	2027-01-04	west	75851e5fa882998fad4cb14596e34782	1	1	3600	0	29cde4c4-fa9d-4738-a417-d9a306dd55da 4d2df393-d21b-4648-8e23-988c8a9241d0
north	2027-01-05	east	b5d887390282f9ed627ed68c833f6f72	3	2	1800	0	a1f25944-2273-41fb-b538-b6dc3856ef55
south	2027-01-04	east	e3d9b634229cd75349a12741adb20175	6	2	1800	0	5027921b-0810-46a0-bd70-5a4415ff902b
south	2027-01-06	east	77eba55223d7ab711ee5c78656c6caa1	8	1	13000	0	75eee401-43fe-4690-aa4e-a069e1b3130b 5f7fe340-905f-434e-8933-e08c6a40e280 cafce755-9a8b-4fad-bb5c-0c9f3b3c1937 a36c29f1-dbdc-4d60-ae7a-01368429d5e2 afa36fdf-bdb1-46dc-a141-99ccdee05011
south	2027-01-09	west	bc2955d4412b7a99b10c27269c5b3b57	12	1	3600	0	5447b942-e5e7-46e3-88a8-13bb63d10c11 c84f54db-c240-4089-8378-5326a0468edf
south	2027-01-04	west	75851e5fa882998fad4cb14596e34782	5	1	3600	0	075bb1f1-2c8f-45fe-b5c5-e1ec21d3f479 88c991f7-7d52-4d1a-8b60-69ab291834f5
south	2027-01-08	east	da3c936aa3dd60fb0965b01030a82aa8	11	2	1800	0	1c1e112e-c536-4528-a3fd-ee45faa7fe14
south	2027-01-08	west	933d9cc95c19630f7732390aa5472f40	10	1	5400	0	1aa2daf2-95ff-4f7a-9fa0-c3d700e59104 1a583775-458f-40ea-9ddd-ab61c49f2a3b 83b37b0e-70b0-4a3b-9427-4b15d155f259 f8e4d1e5-1584-405e-8e1d-ff3cdd338ba8
north	2027-01-07	west	d562aeab44fc0d3b690dfd1abe09c20f	14	1	3600	0	8395735e-c2b9-46f3-91a8-89a94308a7eb b5bfbdb7-68d7-4ac7-afed-de5816fc4a22
north	2027-01-06	west	838ab2dde374c1e146e98949a123cbcb	13	1	3600	0	95054fec-7a35-4ee2-83c9-3ec87bed629c 9a474c11-bb3a-4c1a-80d6-355e63a8486b
north	2027-01-07	east	2e9dfbf52ef8e297060d9bde8c4add14	15	2	1800	0	648764d8-cb3b-45db-96e4-d7ded217379b
north	2027-01-05	west	663dfe653571d7cceb3af421fdfcab2a	16	1	4200	0	5d699ae3-6abd-4152-8a5b-4ff402f73b03 20f91f63-0511-4dcd-a837-5546e6927ed0 7f063174-c3f6-4250-9c02-8cf72e1680c8
south	2027-01-07	east	0aff90cd664559db7754bcf24dc3c368	21	2	8200	0	9c0b48ee-a234-43fb-929c-45b96fdb058b
\.
COPY public.report_revisions (revision, area, place, date, duty, "position", sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_at, ended_by, visit_id, sample_id, taken_at, left_at, reason, ended_instant) FROM stdin;
1	south	w1	2027-01-04		3	\N	done	\N	\N	2027-01-05 06:00:00+00	ac8d7ca1e7f3	f	2026-12-24 20:28:21.896077+00	ac8d7ca1e7f3	88c991f7-7d52-4d1a-8b60-69ab291834f5	\N	\N	\N	\N	1799128800
2	south	works	2027-01-04	metals	6	\N	done	\N	\N	2027-01-05 06:00:00+00	ac8d7ca1e7f3	f	2026-12-24 20:28:21.91356+00	ac8d7ca1e7f3	d977adec-7bec-4f99-88c0-b73870f55367	M1	\N	\N	\N	1799128800
\.
COPY public.reports (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by, duty, is_implied, note, reported_moment, visit_id, sample_id, taken_at, left_at, reason, own_sampler) FROM stdin;
north	w1	2027-01-04	1	\N	done	\N	2027-01-04 06:00:00+00	ac8d7ca1e7f3		f	\N	1799042400	4d2df393-d21b-4648-8e23-988c8a9241d0	\N	\N	\N	\N	\N
north	w2	2027-01-04	2	\N	missed	\N	2027-01-04 06:00:00+00	ac8d7ca1e7f3		f	\N	1799042400	29cde4c4-fa9d-4738-a417-d9a306dd55da	\N	\N	\N	\N	\N
south	w1	2027-01-04	3	\N	missed	\N	2027-01-05 06:00:00+00	ac8d7ca1e7f3		f	Gate locked	1799128800	88c991f7-7d52-4d1a-8b60-69ab291834f5	\N	\N	\N	\N	\N
south	works	2027-01-04	5	\N	done	\N	2027-01-05 06:00:00+00	ac8d7ca1e7f3	bacteria	f	\N	1799128800	d977adec-7bec-4f99-88c0-b73870f55367	B1	\N	\N	\N	\N
south	works	2027-01-04	6	\N	void	\N	2027-01-05 06:00:00+00	ac8d7ca1e7f3	metals	f	\N	1799128800	d977adec-7bec-4f99-88c0-b73870f55367	M1	\N	\N	Leaked	\N
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, date, sampler, body, id) FROM stdin;
da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	1
da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}	2
da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	3
da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}	4
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	5
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-04	east	{"date":"2027-01-04","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":30600,"return_at":"2027-01-04T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00","end_s":30000,"end_at":"2027-01-04T08:20:00+00:00"}]}	6
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	7
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-06	east	{"date":"2027-01-06","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":41800,"return_at":"2027-01-06T11:36:40+00:00","duration_s":13000,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00","end_s":30000,"end_at":"2027-01-06T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00","end_s":35000,"end_at":"2027-01-06T09:43:20+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00","end_s":36200,"end_at":"2027-01-06T10:03:20+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","end_s":37100,"end_at":"2027-01-06T10:18:20+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00","end_s":38300,"end_at":"2027-01-06T10:38:20+00:00"}]}	8
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	9
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-08	west	{"date":"2027-01-08","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":34200,"return_at":"2027-01-08T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","end_s":30900,"end_at":"2027-01-08T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00","end_s":31800,"end_at":"2027-01-08T08:50:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00","end_s":32700,"end_at":"2027-01-08T09:05:00+00:00"}]}	10
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-08	east	{"date":"2027-01-08","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":30600,"return_at":"2027-01-08T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"}]}	11
c9e61ad0-44c8-4f87-b62a-4252cd418465	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":32400,"return_at":"2027-01-09T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00","end_s":30600,"end_at":"2027-01-09T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"}]}	12
bc48cf85-f931-454a-b5cb-e626549483a8	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}	13
bc48cf85-f931-454a-b5cb-e626549483a8	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	14
bc48cf85-f931-454a-b5cb-e626549483a8	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	15
da2f3426-feae-4c2b-90ea-8c14b4b13be9	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	16
9d951c6d-e5fe-43ee-9a23-a442827094b0	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}	17
9d951c6d-e5fe-43ee-9a23-a442827094b0	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}	18
d8a7560f-a552-4056-a9b9-ce81c7433c38	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":34200,"return_at":"2027-01-05T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00","end_s":31500,"end_at":"2027-01-05T08:45:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","end_s":33600,"end_at":"2027-01-05T09:20:00+00:00"}]}	19
d8a7560f-a552-4056-a9b9-ce81c7433c38	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	20
d8a7560f-a552-4056-a9b9-ce81c7433c38	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":37000,"return_at":"2027-01-07T10:16:40+00:00","duration_s":8200,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","end_s":33200,"end_at":"2027-01-07T09:13:20+00:00"}]}	21
\.
COPY public.rosters (id, head, created_at, tour_ids, tour_dates) FROM stdin;
da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a	{"id":"da8ad5cc-ec5e-46cd-8ced-2c2c968b5f0a","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":12000,"travel_s":7800,"available_s":43200},{"id":"east","tours":1,"visits":1,"total_s":1800,"travel_s":1200,"available_s":43200}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.071,"stopped_by":"iterations"}}	2026-12-24 20:28:21.32859+00	{1,2,3,4}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06}
c9e61ad0-44c8-4f87-b62a-4252cd418465	{"id":"c9e61ad0-44c8-4f87-b62a-4252cd418465","name":"The south","start_date":"2027-01-04","days":6,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":37000,"travel_s":25000,"service_s":12000,"longest_tour_s":13000,"tours":8,"visits":20,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":5,"visits":13,"total_s":20400,"travel_s":12600,"available_s":72000},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":86400}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.085,"stopped_by":"iterations"}}	2026-12-24 20:28:21.544504+00	{5,6,7,8,9,10,11,12}	{2027-01-04,2027-01-04,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
bc48cf85-f931-454a-b5cb-e626549483a8	{"id":"bc48cf85-f931-454a-b5cb-e626549483a8","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":3,"visits":6,"total_s":10800,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.08,"stopped_by":"iterations"}}	2026-12-24 20:28:21.740456+00	{2,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
da2f3426-feae-4c2b-90ea-8c14b4b13be9	{"id":"da2f3426-feae-4c2b-90ea-8c14b4b13be9","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":11400,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.001,"stopped_by":"completion"}}	2026-12-24 20:28:21.804789+00	{16,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
9d951c6d-e5fe-43ee-9a23-a442827094b0	{"id":"9d951c6d-e5fe-43ee-9a23-a442827094b0","start_date":"2027-01-04","days":4,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"samplers":[{"id":"s","tours":2,"visits":3,"total_s":640,"travel_s":600,"available_s":4000}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.021,"stopped_by":"iterations"}}	2026-12-24 20:28:21.881171+00	{17,18}	{2027-01-05,2027-01-07}
d8a7560f-a552-4056-a9b9-ce81c7433c38	{"id":"d8a7560f-a552-4056-a9b9-ce81c7433c38","name":"The south","start_date":"2027-01-05","days":5,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":39200,"travel_s":28400,"service_s":10800,"longest_tour_s":13000,"tours":7,"visits":18,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":4,"visits":11,"total_s":16200,"travel_s":9600,"available_s":68400},{"id":"east","tours":3,"visits":7,"total_s":23000,"travel_s":18800,"available_s":72000}],"shortfalls":[],"changes":[{"kind":"reassigned","id":"w2","from":{"date":"2027-01-07","sampler":"west"},"to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w3","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.001,"stopped_by":"completion"}}	2026-12-24 20:28:21.936722+00	{19,8,20,21,10,11,12}	{2027-01-05,2027-01-06,2027-01-07,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-24 20:28:20.825397+00
2	002_areas.sql	2026-12-24 20:28:20.825397+00
3	003_road_tiles.sql	2026-12-24 20:28:20.825397+00
4	004_keys_and_changes.sql	2026-12-24 20:28:20.825397+00
5	005_past_and_present.sql	2026-12-24 20:28:20.825397+00
6	006_stored_visits.sql	2026-12-24 20:28:20.825397+00
7	007_pages_of_visits.sql	2026-12-24 20:28:20.825397+00
8	008_events.sql	2026-12-24 20:28:20.825397+00
9	009_breach_notes.sql	2026-12-24 20:28:20.825397+00
10	010_coming_changes.sql	2026-12-24 20:28:20.825397+00
11	011_samples.sql	2026-12-24 20:28:20.825397+00
\.
COPY public.site_standings (area, location, standing) FROM stdin;
north	w2	overdue
south	w1	overdue
\.
COPY public.stale_causes ("position", area, kind, subject, message, first_day, last_day, made_at) FROM stdin;
1	north	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 20:28:21.205423+00
2	north	report	w2	The report of w2 is not what the plan expected.	-infinity	infinity	2026-12-24 20:28:21.361671+00
3	north	location	w3	The location w3 was removed.	-infinity	infinity	2026-12-24 20:28:21.383611+00
4	north	disruption	11245310-5ee7-4d05-8f49-01a46eb31dac	sampler_absent for east, 2027-01-06 to 2027-01-06, was reported.	2027-01-06	2027-01-06	2026-12-24 20:28:21.399546+00
5	south	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 20:28:21.412314+00
6	north	request	leak	The request leak was added.	-infinity	infinity	2026-12-24 20:28:21.797255+00
7	south	report	w1	The report of w1 is not what the plan expected.	-infinity	infinity	2026-12-24 20:28:21.896077+00
8	south	report	works	The report of works is not what the plan expected.	-infinity	infinity	2026-12-24 20:28:21.905889+00
9	south	report	works	The report of works is not what the plan expected.	-infinity	infinity	2026-12-24 20:28:21.91356+00
10	south	location	w3	The location w3 was changed.	-infinity	infinity	2026-12-24 20:28:21.922799+00
11	south	pin	c51efe06-13f3-40da-af5b-dfe5424f9efd	The pin of w2 on 2027-01-07 was made.	2027-01-07	infinity	2026-12-24 20:28:21.936722+00
\.
COPY public.standing_looks (area, serial, data_version, last_event, holds_until, rests_until) FROM stdin;
north	1	31	23	1799193600	2026-12-24 20:28:22.426001+00
south	1	39	33	1799193600	2026-12-24 20:28:22.257415+00
\.
COPY public.webhooks (area, name, delivered, delivered_at, final_number, failures, last_error, retry_at, lease, leased_until) FROM stdin;
\.
SELECT pg_catalog.setval('public.areas_position_seq', 2, true);
SELECT pg_catalog.setval('public.changes_position_seq', 16, true);
SELECT pg_catalog.setval('public.disruptions_position_seq', 2, true);
SELECT pg_catalog.setval('public.jobs_position_seq', 6, true);
SELECT pg_catalog.setval('public.keys_position_seq', 2, true);
SELECT pg_catalog.setval('public.location_versions_position_seq', 1, true);
SELECT pg_catalog.setval('public.news_position_seq', 11, true);
SELECT pg_catalog.setval('public.pins_position_seq', 1, true);
SELECT pg_catalog.setval('public.problem_bases_id_seq', 4, true);
SELECT pg_catalog.setval('public.publications_position_seq', 5, true);
SELECT pg_catalog.setval('public.road_tiles_position_seq', 1, false);
SELECT pg_catalog.setval('public.roster_tours_id_seq', 21, true);
SELECT pg_catalog.setval('public.versions', 39, true);
SELECT pg_catalog.setval('public.visit_revisions_revision_seq', 2, true);
SELECT pg_catalog.setval('public.visits_position_seq', 7, true);
ALTER TABLE ONLY public.area_items
    ADD CONSTRAINT area_items_pkey PRIMARY KEY (area, kind, id);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_position_key UNIQUE ("position");
ALTER TABLE ONLY public.breach_notes
    ADD CONSTRAINT breach_notes_pkey PRIMARY KEY (area, place, duty, is_of_period, due);
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.disruptions
    ADD CONSTRAINT disruptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.disruptions
    ADD CONSTRAINT disruptions_position_key UNIQUE ("position");
ALTER TABLE ONLY public.event_feeds
    ADD CONSTRAINT event_feeds_pkey PRIMARY KEY (area);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (area, number);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_position_key UNIQUE ("position");
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_roster_id_key UNIQUE (roster_id);
ALTER TABLE ONLY public.key_epoch
    ADD CONSTRAINT key_epoch_pkey PRIMARY KEY (epoch);
ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.keys
    ADD CONSTRAINT keys_position_key UNIQUE ("position");
ALTER TABLE ONLY public.location_versions
    ADD CONSTRAINT location_versions_pkey PRIMARY KEY (area, id, "position");
ALTER TABLE ONLY public.maps
    ADD CONSTRAINT maps_pkey PRIMARY KEY (digest);
ALTER TABLE ONLY public.stale_causes
    ADD CONSTRAINT news_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_position_key UNIQUE ("position");
ALTER TABLE ONLY public.planned_visits
    ADD CONSTRAINT planned_visits_pkey PRIMARY KEY (area, date, sampler, "position", duty);
ALTER TABLE ONLY public.problem_bases
    ADD CONSTRAINT problem_bases_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.published_days
    ADD CONSTRAINT published_days_pkey PRIMARY KEY (area, date);
ALTER TABLE ONLY public.published_tours
    ADD CONSTRAINT published_tours_pkey PRIMARY KEY (area, date, sampler);
ALTER TABLE ONLY public.road_tiles
    ADD CONSTRAINT road_tiles_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.roster_tours
    ADD CONSTRAINT roster_tours_id_key UNIQUE (id);
ALTER TABLE ONLY public.roster_tours
    ADD CONSTRAINT roster_tours_pkey PRIMARY KEY (roster_id, date, sampler);
ALTER TABLE ONLY public.rosters
    ADD CONSTRAINT rosters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.schema_migrations
    ADD CONSTRAINT schema_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.site_standings
    ADD CONSTRAINT site_standings_pkey PRIMARY KEY (area, location);
ALTER TABLE ONLY public.standing_looks
    ADD CONSTRAINT standing_looks_pkey PRIMARY KEY (area);
ALTER TABLE ONLY public.report_revisions
    ADD CONSTRAINT visit_revisions_pkey PRIMARY KEY (revision);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_pkey PRIMARY KEY (area, place, date, duty);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_position_key UNIQUE ("position");
ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (area, name);
CREATE INDEX area_items_by_effect ON public.area_items USING btree (area, effective_from) WHERE (effective_from IS NOT NULL);
CREATE INDEX area_items_by_finish ON public.area_items USING btree (area, finished_on) WHERE (finished_on IS NOT NULL);
CREATE INDEX area_items_by_removal ON public.area_items USING btree (area, removed_on) WHERE (removed_on IS NOT NULL);
CREATE INDEX area_items_by_roads_due ON public.area_items USING btree (roads_due) WHERE (roads_due IS NOT NULL);
CREATE INDEX area_items_in_use ON public.area_items USING btree (area) WHERE ((removed_on IS NULL) AND (finished_on IS NULL));
CREATE INDEX area_items_unplanned ON public.area_items USING btree (area) WHERE ((removed_on IS NULL) AND (since IS NULL));
CREATE INDEX areas_by_nightly_due ON public.areas USING btree (nightly_due);
CREATE INDEX changes_by_area ON public.changes USING btree (area, "position");
CREATE INDEX disruptions_by_end ON public.disruptions USING btree (area, last_day);
CREATE INDEX disruptions_by_subject ON public.disruptions USING btree (area, kind, subject);
CREATE INDEX jobs_by_area ON public.jobs USING btree (area, "position");
CREATE INDEX jobs_by_end ON public.jobs USING btree (finished_at);
CREATE UNIQUE INDEX jobs_by_idempotency_key ON public.jobs USING btree (idempotency_key, COALESCE(area, ''::text));
CREATE INDEX jobs_by_problem_base ON public.jobs USING btree (problem_base) WHERE (problem_base IS NOT NULL);
CREATE INDEX jobs_unfinished ON public.jobs USING btree (state, "position") WHERE (state = ANY (ARRAY['queued'::text, 'running'::text]));
CREATE INDEX keys_by_role ON public.keys USING btree (role);
CREATE INDEX news_by_area ON public.stale_causes USING btree (area, "position");
CREATE INDEX pins_by_date ON public.pins USING btree (area, date);
CREATE INDEX planned_visits_by_id ON public.planned_visits USING btree (visit_id);
CREATE INDEX planned_visits_by_place ON public.planned_visits USING btree (area COLLATE "C", place, date);
CREATE INDEX problem_bases_by_area ON public.problem_bases USING btree (area, id);
CREATE INDEX publications_by_area ON public.publications USING btree (area, "position");
CREATE INDEX publications_by_roster ON public.publications USING btree (roster_id);
CREATE INDEX published_tours_by_sampler ON public.published_tours USING btree (area, sampler, date);
CREATE INDEX published_tours_overnight ON public.published_tours USING btree (area, date) WHERE (overnight_until_s > 0);
CREATE INDEX report_revisions_by_position ON public.report_revisions USING btree ("position");
CREATE INDEX report_revisions_by_sample ON public.report_revisions USING btree (sample_id) WHERE (sample_id IS NOT NULL);
CREATE INDEX reports_by_date ON public.reports USING btree (area COLLATE "C", date, place);
CREATE INDEX reports_by_id ON public.reports USING btree (visit_id);
CREATE INDEX reports_by_sample ON public.reports USING btree (sample_id) WHERE (sample_id IS NOT NULL);
CREATE INDEX reports_by_sampler ON public.reports USING btree (area COLLATE "POSIX", sampler, date, place);
CREATE INDEX road_tiles_by_destination ON public.road_tiles USING gin (destinations);
CREATE INDEX road_tiles_by_source ON public.road_tiles USING gin (sources);
CREATE INDEX visit_revisions_by_visit ON public.report_revisions USING btree (area, place, date);
CREATE INDEX withdrawals_by_date ON public.report_revisions USING btree (area COLLATE "C", date, place) WHERE is_withdrawal;
CREATE INDEX withdrawals_by_sampler ON public.report_revisions USING btree (area COLLATE "POSIX", sampler, date, place) WHERE is_withdrawal;
ALTER TABLE ONLY public.area_items
    ADD CONSTRAINT area_items_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_nightly_job_fkey FOREIGN KEY (nightly_job) REFERENCES public.jobs(id) ON DELETE SET NULL;
ALTER TABLE ONLY public.breach_notes
    ADD CONSTRAINT breach_notes_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.disruptions
    ADD CONSTRAINT disruptions_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_problem_base_fkey FOREIGN KEY (problem_base) REFERENCES public.problem_bases(id);
ALTER TABLE ONLY public.jobs
    ADD CONSTRAINT jobs_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id);
ALTER TABLE ONLY public.location_versions
    ADD CONSTRAINT location_versions_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.stale_causes
    ADD CONSTRAINT news_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.pins
    ADD CONSTRAINT pins_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.problem_bases
    ADD CONSTRAINT problem_bases_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id);
ALTER TABLE ONLY public.published_days
    ADD CONSTRAINT published_days_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.published_days
    ADD CONSTRAINT published_days_publication_fkey FOREIGN KEY (publication) REFERENCES public.publications("position");
ALTER TABLE ONLY public.published_tours
    ADD CONSTRAINT published_tours_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.roster_tours
    ADD CONSTRAINT roster_tours_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.site_standings
    ADD CONSTRAINT site_standings_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.standing_looks
    ADD CONSTRAINT standing_looks_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name) ON DELETE CASCADE;
ALTER TABLE ONLY public.report_revisions
    ADD CONSTRAINT visit_revisions_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
