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
    reason text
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
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	14	31	UTC	f	7200	1799200800	2027-01-05	a5eb8d85-3013-4593-ab14-51f0061e2d64	4	2026-12-24 20:34:31.217296+00	f	\N	\N	[{"date":"2027-01-08","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-10","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-12","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-14","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-16","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-18","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-20","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"east","stops":[{"kind":"location","id":"e1"}]}]	\N	\N	1799128800	0	\N	\N
\.
COPY public.breach_notes (area, place, duty, is_of_period, due, note) FROM stdin;
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-24 20:34:29.957822+00	212c5cc1defc	48bfb5f888dcfb97	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-24 20:34:29.997754+00	212c5cc1defc	d7fa3cd1c0541c84	north	POST	/v1/areas/north/jobs	/v1/jobs/1af8134a-bdc1-47c6-b19b-7941fff43740	{"publish": true}
3	2026-12-24 20:34:30.310976+00	212c5cc1defc	3c6790a440a581d3	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-24 20:34:30.33961+00	212c5cc1defc	285eade520a818c6	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-24 20:34:30.356084+00	212c5cc1defc	733fd1cbb76d09e3	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/18ff4381-bc44-4872-89a2-5632cfe88c1b	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-24 20:34:30.365574+00	212c5cc1defc	cccc36c783d8a425	south	PUT	/v1/areas/south	\N	{"days": 6, "options": {"iterations": 500, "balance": true}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400, "week_limit_s": 72000}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}, {"id": "works", "position": {"x": 900, "y": 0}, "service_s": 600, "duties": [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]}], "name": "The south", "unreported": "done"}
7	2026-12-24 20:34:30.385564+00	212c5cc1defc	878405f487d4a5d9	south	POST	/v1/areas/south/jobs	/v1/jobs/454d641a-313c-4add-b3bb-32d7177a6975	{"publish": true}
8	2026-12-24 20:34:31.296931+00	212c5cc1defc	1bee71856e90184f	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
9	2026-12-24 20:34:31.349406+00	212c5cc1defc	6869a0a3d11ac460	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/acb55ecb460e	{"sampler": "west"}
10	2026-12-24 20:34:31.356058+00	212c5cc1defc	d0bc6c5f3ba4c29f	\N	POST	/v1/jobs	/v1/jobs/8445c635-a202-4f63-9bbf-0dbe7ce794a5	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
11	2026-12-24 20:34:31.398083+00	212c5cc1defc	bb2cb2f4c4538b3f	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}]
12	2026-12-24 20:34:31.412854+00	212c5cc1defc	17605e48f241539d	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}]
13	2026-12-24 20:34:31.424371+00	212c5cc1defc	41baac0effa43a09	south	POST	/v1/areas/south/visits	\N	[{"location": "works", "date": "2027-01-04", "outcome": "done", "sample_id": {"bacteria": "B1", "metals": "M1"}}]
14	2026-12-24 20:34:31.43609+00	212c5cc1defc	b5566557fc5264f1	south	POST	/v1/areas/south/visits	\N	[{"sample_id": "M1", "outcome": "void", "reason": "Leaked"}]
15	2026-12-24 20:34:31.444111+00	212c5cc1defc	9d00235506a32210	south	PUT	/v1/areas/south/locations/w3	\N	{"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 2}
16	2026-12-24 20:34:31.459401+00	212c5cc1defc	e81eb73b4f197dd2	south	POST	/v1/areas/south/pins	/v1/areas/south/pins/3d71c71f-c3a1-42f5-983b-871fc66717d9	{"location": "w2", "date": "2027-01-07", "sampler": "east"}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body, known_from, withdrawn_at, tour_limit_s, travel_factor, is_self_reported) FROM stdin;
4e229e71-1612-4f8b-b76b-d0b094ba2807	north	1	location_closed	w3	2027-01-06	2027-01-06		1799042400	\N	\N	\N	f
18ff4381-bc44-4872-89a2-5632cfe88c1b	north	2	sampler_absent	east	2027-01-06	2027-01-06	{"id":"18ff4381-bc44-4872-89a2-5632cfe88c1b","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}	1799042400	\N	\N	\N	f
\.
COPY public.event_feeds (area, last_number, erased_until, closed_until) FROM stdin;
north	23	0	0
south	32	0	0
\.
COPY public.events (area, number, id, type, happened_at, stored_at, data) FROM stdin;
north	1	aedeba5d-9652-454c-9293-1a398a75e2f0	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"a8529d29-fce5-4322-b6e3-ed5d2252b07d","kind":"location","location":"w2","date":"2027-01-04","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00"}
north	2	8fa88484-4461-468a-aca2-01a783b6378a	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"d9145bc9-5d49-49aa-aea3-49694abd3040","kind":"location","location":"w1","date":"2027-01-04","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00"}
north	3	aef71f4b-a80f-4491-81f9-7a3b20f39f19	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"de882e94-129b-42f8-b109-aff75b452594","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00"}
north	4	f3dacadf-99d1-422b-b74f-00d3f979b96c	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"7dd4e2e6-2c11-44da-9420-e9f956a151e7","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00"}
north	5	84f55724-bbcf-4a01-bf8e-91ab3d3fe8ff	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"309aefdc-0a4f-4d61-bdc1-1ee32df525db","kind":"location","location":"e1","date":"2027-01-05","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00"}
north	6	bee3a6ed-80b6-4eb2-9796-831f2038d448	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"d6071e70-5bfd-4169-ac2e-5a04b7844bfa","kind":"location","location":"w3","date":"2027-01-06","sampler":"west","stop":1,"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00"}
north	7	732cfc47-d2ec-4192-af7a-0450c82f3c96	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"04967b9e-564b-42b1-9fe7-6c4a63a04db0","kind":"location","location":"w2","date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00"}
north	8	725619a3-3d73-4f26-b424-fd57b60d7b13	visit.planned	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","visit_id":"bfcb4d61-5aab-4553-afc1-c27a960e07e0","kind":"location","location":"w1","date":"2027-01-06","sampler":"west","stop":3,"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00"}
north	9	73bd2080-97a3-4777-a940-abfd56bf9479	roster.published	1799042400	2026-12-24 20:34:30.253348+00	{"area":"north","roster_id":"bc03904e-c531-4dc3-be22-a9e4508a27e1","from":"2027-01-04","to":"2027-01-06"}
north	10	de1be454-a49d-45cb-9e3f-67e84853fabc	visit.reported	1799042400	2026-12-24 20:34:30.310976+00	{"area":"north","visit_id":"d9145bc9-5d49-49aa-aea3-49694abd3040","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"done","sampler":null}
north	11	6bbb6252-21e6-4e23-9f5b-ee43a564b552	visit.reported	1799042400	2026-12-24 20:34:30.310976+00	{"area":"north","visit_id":"a8529d29-fce5-4322-b6e3-ed5d2252b07d","location":"w2","date":"2027-01-04","withdrawn":false,"outcome":"missed","sampler":null}
south	1	b6ba9866-86e8-48a7-8099-6b5c4962798c	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"b7471df6-3752-4aa7-946e-9c12c19428f3","kind":"location","location":"w2","date":"2027-01-04","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00"}
south	2	3e6b913d-3121-4cb2-85f6-d75e507c5885	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"c61fdddf-3345-46c2-95af-7b8d11c95287","kind":"location","location":"w1","date":"2027-01-04","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00"}
south	3	699d9684-046c-4d6d-bc10-a380ca31e5fe	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"b237deef-6b1c-458c-bacc-c974a746be4e","kind":"location","location":"e1","date":"2027-01-04","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00"}
south	4	a7fae093-f972-49f3-b61c-b8b2f63d9627	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"f38ed82d-df0d-4bf3-9a0b-4784b382740e","kind":"location","location":"works","date":"2027-01-05","sampler":"west","stop":1,"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","duties":["bacteria"]}
south	5	40283065-56a2-45c1-9a32-e098947c5807	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"14c32897-914a-45f9-b7c2-3b7ea6b50064","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00"}
south	6	705f390f-72ef-4c85-8853-327fce3a2ae6	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"829603c4-c16f-402b-974e-f80c0c144b67","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00"}
south	7	a1d0e351-7c72-4b64-98f6-0091b2d49c30	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"a15d6837-ae68-42be-aa65-0cf451b9eba1","kind":"location","location":"e1","date":"2027-01-06","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00"}
south	8	25cf3589-75bd-4165-a77c-3142cb71413c	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"2e538aaf-fc42-4f55-9d74-c8d84e4a0c52","kind":"location","location":"w2","date":"2027-01-06","sampler":"east","stop":2,"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00"}
south	9	c2511a05-654c-4083-9e4d-a248ac4114d0	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"942c8ec8-66dd-43e2-9388-9cebb831ef22","kind":"location","location":"w1","date":"2027-01-06","sampler":"east","stop":3,"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00"}
south	10	2546eede-b068-4cf7-807f-77779d666458	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"3626e8ad-335c-466f-bcdc-80317689609d","kind":"location","location":"works","date":"2027-01-06","sampler":"east","stop":4,"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","duties":["bacteria"]}
south	11	bcfe9cf1-bdd1-465a-bc2d-e88841ee4e9e	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"4e7c1165-8c1a-41da-a188-bfb047f81f1c","kind":"location","location":"w3","date":"2027-01-06","sampler":"east","stop":5,"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00"}
south	12	30246c5d-168f-4e46-9142-d2edb6330d9a	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"8ff6f856-a537-4f2c-96b9-f2a8e62d5409","kind":"location","location":"w2","date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}
south	13	cdfacff1-b7a7-48dd-931a-aea72113fa72	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"c420f122-ff42-40d0-9c23-f09c6c412772","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}
south	14	64175ccf-d2db-45ba-b118-11997e481e7b	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"0c9bd67d-4e40-46dc-8964-dc0b8a5926ae","kind":"location","location":"w1","date":"2027-01-08","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00"}
south	15	c7517973-a9e7-45b6-a74f-a3358d4bbb18	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"0b1de524-5775-4592-9984-84a0ce8c5ad1","kind":"location","location":"works","date":"2027-01-08","sampler":"west","stop":2,"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","duties":["bacteria"]}
south	16	2fd52669-8f6e-4a57-8d0b-aa3a0ce93cd3	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"4580a181-01a0-4727-b04a-7acc07a049d3","kind":"location","location":"w2","date":"2027-01-08","sampler":"west","stop":3,"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00"}
south	17	286f0efb-b0ab-4a9d-bdf8-ac4c1f077e51	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"f8e4d886-7717-40cb-9d64-2a905ec60029","kind":"location","location":"w3","date":"2027-01-08","sampler":"west","stop":4,"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00"}
south	18	0a1b75f3-759b-45b4-ab92-547a77f772a9	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"1c95968c-a4c1-4785-8b25-c7581f86b77f","kind":"location","location":"e1","date":"2027-01-08","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00"}
south	19	22cf4fe1-4c6f-42f2-b685-80ca84ad2c69	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"d3bbdd1a-aaf3-4463-a28f-d62af8432e46","kind":"location","location":"w2","date":"2027-01-09","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00"}
south	20	d955b238-6a40-4662-b930-1bd5cfd63aeb	visit.planned	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","visit_id":"e8861cc3-8075-44fc-b367-760bc42b1097","kind":"location","location":"w1","date":"2027-01-09","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00"}
south	21	f8d35a69-3eec-4688-96ac-a51a931adb85	roster.published	1799042400	2026-12-24 20:34:30.704823+00	{"area":"south","roster_id":"7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8","from":"2027-01-04","to":"2027-01-09"}
north	12	7f7e15cd-8aa5-451e-a44c-b3ab67400c76	site.overdue	1799128800	2026-12-24 20:34:30.797853+00	{"area":"north","location":"w2","last_visit":null,"next_due":"2027-01-04","next_planned":"2027-01-05"}
north	13	ce26ddba-37c5-4df2-a286-ddc8d499719d	visit.dropped	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"d6071e70-5bfd-4169-ac2e-5a04b7844bfa","kind":"location","location":"w3","date":"2027-01-06","sampler":"west","stop":1,"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00"}
north	14	85ecf1fc-b284-46e9-b9e9-a3e8ab297fa6	visit.moved	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"04967b9e-564b-42b1-9fe7-6c4a63a04db0","kind":"location","location":"w2","date":"2027-01-06","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","before":{"date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00"}}
north	15	a288f609-bc9d-43d7-b60d-103eff551315	visit.moved	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"bfcb4d61-5aab-4553-afc1-c27a960e07e0","kind":"location","location":"w1","date":"2027-01-06","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","before":{"date":"2027-01-06","sampler":"west","stop":3,"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00"}}
north	16	5897a692-604b-4da4-a9f6-00d6011be177	visit.planned	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"238e15a3-7b35-4cd4-970a-e7779fc3b591","kind":"location","location":"w2","date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}
north	17	57304f99-41eb-4f00-87f5-18a05a7a37ff	visit.planned	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"7cc83ce1-5837-4196-8860-ddbeb60573d0","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}
north	18	b4f82c64-ef3c-4728-9c5b-dff2d68c86d2	visit.planned	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","visit_id":"bea42bfe-cf41-4cce-9aac-c5807c7576aa","kind":"location","location":"e1","date":"2027-01-07","sampler":"east","stop":1,"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00"}
north	19	8cbea9e7-47b0-440c-9124-e587a9ab5a50	roster.published	1799128800	2026-12-24 20:34:31.217296+00	{"area":"north","roster_id":"958ef6d5-a950-48fa-925e-3c15c72cc4ab","from":"2027-01-05","to":"2027-01-07"}
north	20	11a9b4dc-850c-4ca5-9a6d-5c6e0a1e1a7a	visit.planned	1799128800	2026-12-24 20:34:31.307048+00	{"area":"north","visit_id":"14537252-2812-47df-be90-9ba229e3b014","kind":"request","location":"leak","date":"2027-01-05","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00"}
north	21	360248d9-babd-470a-896a-39f716c2356b	visit.moved	1799128800	2026-12-24 20:34:31.307048+00	{"area":"north","visit_id":"de882e94-129b-42f8-b109-aff75b452594","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00"}}
north	22	62725a49-4748-431a-8f18-06385af931bf	visit.moved	1799128800	2026-12-24 20:34:31.307048+00	{"area":"north","visit_id":"7dd4e2e6-2c11-44da-9420-e9f956a151e7","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00"}}
north	23	d7de6a32-cbdd-422d-9598-ce97b4025bb3	roster.published	1799128800	2026-12-24 20:34:31.307048+00	{"area":"north","roster_id":"71bbdeba-d05f-4da7-a546-e5c1a276358a","from":"2027-01-05","to":"2027-01-07"}
south	22	11d735d1-7cd6-4c8d-9b9b-f83104bddb50	visit.reported	1799128800	2026-12-24 20:34:31.398083+00	{"area":"south","visit_id":"c61fdddf-3345-46c2-95af-7b8d11c95287","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"done","sampler":null}
south	23	d8df8ede-dacb-46ab-9f4b-5cd8453626a5	visit.reported	1799128800	2026-12-24 20:34:31.412854+00	{"area":"south","visit_id":"c61fdddf-3345-46c2-95af-7b8d11c95287","location":"w1","date":"2027-01-04","withdrawn":false,"outcome":"missed","sampler":null,"note":"Gate locked"}
south	24	e2756fe8-d281-47a5-a2c5-59f49ebe61bb	visit.reported	1799128800	2026-12-24 20:34:31.424371+00	{"area":"south","visit_id":"472f12da-1dc2-4aa2-95c3-316eee7747f5","location":"works","date":"2027-01-04","duties":["bacteria"],"withdrawn":false,"outcome":"done","sampler":null,"sample_id":"B1"}
south	25	58df72dc-13bc-465c-9e17-502639b6db6b	visit.reported	1799128800	2026-12-24 20:34:31.424371+00	{"area":"south","visit_id":"472f12da-1dc2-4aa2-95c3-316eee7747f5","location":"works","date":"2027-01-04","duties":["metals"],"withdrawn":false,"outcome":"done","sampler":null,"sample_id":"M1"}
south	26	f1a008cc-b4ac-4d13-a6ca-12317dc46e7c	visit.reported	1799128800	2026-12-24 20:34:31.43609+00	{"area":"south","visit_id":"472f12da-1dc2-4aa2-95c3-316eee7747f5","location":"works","date":"2027-01-04","duties":["metals"],"withdrawn":false,"outcome":"void","sampler":null,"sample_id":"M1","reason":"Leaked"}
south	27	23c95296-d1d6-46f1-bcd9-3b8e2beedfb5	visit.planned	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","visit_id":"62456a2b-55aa-433b-af46-67aa1f253422","kind":"location","location":"w3","date":"2027-01-05","sampler":"west","stop":2,"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00"}
south	28	b1b5c90a-905e-4c75-b991-e20cede3c1e0	visit.moved	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","visit_id":"14c32897-914a-45f9-b7c2-3b7ea6b50064","kind":"location","location":"w2","date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":2,"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00"}}
south	29	6afddd1a-d67b-41a2-b70b-4acc153bcda9	visit.moved	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","visit_id":"829603c4-c16f-402b-974e-f80c0c144b67","kind":"location","location":"w1","date":"2027-01-05","sampler":"west","stop":4,"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","before":{"date":"2027-01-05","sampler":"west","stop":3,"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00"}}
south	30	9f07d461-5d89-4633-8838-79acf542ea48	visit.moved	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","visit_id":"c420f122-ff42-40d0-9c23-f09c6c412772","kind":"location","location":"w1","date":"2027-01-07","sampler":"west","stop":1,"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","before":{"date":"2027-01-07","sampler":"west","stop":2,"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00"}}
south	31	ace93803-edc5-4631-b147-c1ad5b34855c	visit.moved	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","visit_id":"8ff6f856-a537-4f2c-96b9-f2a8e62d5409","kind":"location","location":"w2","date":"2027-01-07","sampler":"east","stop":1,"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","before":{"date":"2027-01-07","sampler":"west","stop":1,"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00"}}
south	32	f2237612-8349-42cd-844c-a519385da6ce	roster.published	1799128800	2026-12-24 20:34:31.459401+00	{"area":"south","roster_id":"cb770ff9-10d9-4036-a4ce-68cbce36ef9f","from":"2027-01-05","to":"2027-01-09"}
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly, problem_base, problem_delta, is_automatic, causes_seen, publication_seen, drawn_at, vouches_for, looks_ahead, needs_map, map) FROM stdin;
454d641a-313c-4add-b3bb-32d7177a6975	2	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.3,"iterations":500,"total_s":37000,"shortfall":0}	7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	\N	2026-12-24 20:34:30.385564+00	2026-12-24 20:34:30.408378+00	2026-12-24 20:34:30.716781+00	south	{"publish":true}	28	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	2	\\x28b52ffd64fc01450000000100f9fe5502082930c45f	f	5	0	1799042400	\N	f	\N	\N
1af8134a-bdc1-47c6-b19b-7941fff43740	1	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.2,"iterations":500,"total_s":13800,"shortfall":0}	bc03904e-c531-4dc3-be22-a9e4508a27e1	\N	2026-12-24 20:34:29.997754+00	2026-12-24 20:34:30.026144+00	2026-12-24 20:34:30.268107+00	north	{"publish":true}	11	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	1	\\x28b52ffd6442014500000001003f8a540208b64fe78e	f	1	0	1799042400	\N	f	\N	\N
d6777634-3fac-422f-8eec-7ff87bdb947f	4	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	71bbdeba-d05f-4da7-a546-e5c1a276358a	\N	2026-12-24 20:34:31.307048+00	\N	2026-12-24 20:34:31.307048+00	north	{}	31	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f	3	\\x28b52ffd64e1031d0200786c65616b6561726c697d3237375d7d1000e4e404fc880d0d4c6cdf4a54ba0f04709f9311590db4c8f1228a11834581348200a7a28109b1f43a6b0867b9701f5f1540eca95e9c	f	6	3	1799128800	\N	t	\N	\N
857fd0f5-d17a-4701-9809-0beb14122626	6	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	cb770ff9-10d9-4036-a4ce-68cbce36ef9f	\N	2026-12-24 20:34:31.459401+00	\N	2026-12-24 20:34:31.459401+00	south	{}	39	t	f	0	{"done":2,"missed":0,"still_planned":0}	\N	"published":true	f	4	\\x28b52ffd64ad062d100036d64222406b9c03c078805eb6baf2cd40ebc55ab90d03ab7ec2c903fcf72ec8af102ec31813370039003800ede8a2f070a8c38c62880455c6935208b2daa3eb6df63908713f45aa9de149b52fbcd1defc28f3f48eca783bb36f1cb447a8ef6932be11085b8cf143052c1580608abdbd37eec275ccf7c4908c7b12c12d64b3ec026a3c6ce4e7e9cbe1ed5cf83d29022b494d51a42f916f73912f9b03b0db7571f265026a6f7cf84981dc0939911d155250a84457b4c3cd195ea88f8b2f5b1b843d176a2f99d06d881988099019c821597ab0e408d1150d710450454193ce53a4b081430071a4a587e8eb4c497736e1e18e4903e25d287c8e58820203871b9c36db4fc9d313ed645cc3ecf814291465a8714154549216ebb31960021199baf31240d31887612006810408218504448098488824aaa0544a350682036766d429165d9fc6288066636aff0e47f24d50714a0a0b287674f8f2e8b1193c009dc389e02a4e78abec4ee606ed3620a151e7083b058e82705622ba30aeb583d32af24938e4a476f1963577bebc7d347cc0591cb0767a0fde8c1f4d3dcc9094c387030ed964f5138c02915c866c11e131ea18ff1a1455b1538b63d7d293a37f08c06af1035692472b471716be2872e809f72d0a3fbc41f3cc9b0c2ab971bba290d0d67ad530bb932d8cb8ad9e0a2ca2bcf5a8d423d95e9da45163f49d737c99bcbe66b706b054f018aae7b3e422	f	11	2	1799128800	\N	f	\N	\N
8445c635-a202-4f63-9bbf-0dbe7ce794a5	5	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":640,"shortfall":0}	7574d0e5-479b-468d-8d8e-96c889074e35	\N	2026-12-24 20:34:31.356058+00	2026-12-24 20:34:31.363644+00	2026-12-24 20:34:31.386212+00	\N	\N	\N	f	f	0	\N	[]	\N	f	\N	\N	f	0	0	0	\N	f	\N	\N
a5eb8d85-3013-4593-ab14-51f0061e2d64	3	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.4,"iterations":500,"total_s":14400,"shortfall":0}	958ef6d5-a950-48fa-925e-3c15c72cc4ab	\N	2026-12-24 20:34:30.807855+00	2026-12-24 20:34:30.815038+00	2026-12-24 20:34:31.231912+00	north	{"publish":true}	16	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"bc03904e-c531-4dc3-be22-a9e4508a27e1","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"from":"2027-01-05","to":"2027-01-06","planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t	3	\\x28b52ffd64ee02950b00d691392980a54d07330435413b7674d8f7b7526e6ca1b673477ce94f1ac1380690361c1291917ee299c4605e1a2b002f002d00a9f8d65214849d9d6e51831cc7d83ebec5fe382e76c72bf6de499fe39b953afbd35e1db0b353688a925f05f8c8c7991280e3c84813ade19499c63b1d8f48db3a130b1d9bd7bc33ab80ac0241b292b347eb149a909411795c6b094ebb6c3e3ee5490d908b5d6871da8da73d36cd6da75b44362b4380ba6393300ba2860449a82bddb8359ce6841eef9de0200c1028a0c8c34ad91a1d5f6360a8846ade11c54b6d316df32b666c6ba83b1418483bc0d1a8f5d1b068e713382070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b434b0625c0005581b8674d0976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a90bb2319c0c1c2871710d6233776b3522beb1b9945ab67ea4c1bb5d72e6b0544e6b9db75e576c96949807a160689c9efed663683bb260a7b7ff4f8	f	4	1	1799128800	\N	t	\N	\N
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at, sampler, is_link) FROM stdin;
212c5cc1defc	1	76767e7c84aca2b8e825d804185b1970dae99d5ffe6a42ffa6b461810a355952	admin	Test	\N	2026-12-24 20:34:29.896838+00	\N	\N	f
acb55ecb460e	2	0e3a46ecc0649a8ca49fc0dcf8f95315e795cc976a408145a8b3e44e315a4e17	calendar	west	["north"]	2026-12-24 20:34:31.349406+00	\N	west	t
\.
COPY public.location_versions (area, id, "position", body, holds_from, ended_on, since, resumed_on, duties, recounts) FROM stdin;
south	w3	1	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	\N	2027-01-05	2027-01-04	\N	\N	\N
\.
COPY public.maps (digest, bounds, seen_at) FROM stdin;
\.
COPY public.pins (id, area, "position", place, duty, sampler, date, body, instead_of) FROM stdin;
3d71c71f-c3a1-42f5-983b-871fc66717d9	south	1	w2		east	2027-01-07	{"id":"3d71c71f-c3a1-42f5-983b-871fc66717d9","location":"w2","date":"2027-01-07","sampler":"east"}	\N
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place, duty, start_s, assumed_done, visit_id, location, overnight_until_s) FROM stdin;
north	2027-01-04	west	1	location	w2		30000	\N	a8529d29-fce5-4322-b6e3-ed5d2252b07d	\N	0
north	2027-01-04	west	2	location	w1		31200	\N	d9145bc9-5d49-49aa-aea3-49694abd3040	\N	0
north	2027-01-05	east	1	location	e1		29400	\N	309aefdc-0a4f-4d61-bdc1-1ee32df525db	\N	0
south	2027-01-04	west	1	location	w2		30000	\N	b7471df6-3752-4aa7-946e-9c12c19428f3	\N	0
south	2027-01-04	west	2	location	w1		31200	\N	c61fdddf-3345-46c2-95af-7b8d11c95287	\N	0
south	2027-01-04	east	1	location	e1		29400	\N	b237deef-6b1c-458c-bacc-c974a746be4e	\N	0
south	2027-01-06	east	1	location	e1		29400	\N	a15d6837-ae68-42be-aa65-0cf451b9eba1	\N	0
south	2027-01-06	east	2	location	w2		34400	\N	2e538aaf-fc42-4f55-9d74-c8d84e4a0c52	\N	0
south	2027-01-06	east	3	location	w1		35600	\N	942c8ec8-66dd-43e2-9388-9cebb831ef22	\N	0
south	2027-01-06	east	4	location	works	bacteria	36500	\N	3626e8ad-335c-466f-bcdc-80317689609d	\N	0
south	2027-01-06	east	5	location	w3		37700	\N	4e7c1165-8c1a-41da-a188-bfb047f81f1c	\N	0
south	2027-01-08	west	1	location	w1		29400	\N	0c9bd67d-4e40-46dc-8964-dc0b8a5926ae	\N	0
south	2027-01-08	west	2	location	works	bacteria	30300	\N	0b1de524-5775-4592-9984-84a0ce8c5ad1	\N	0
south	2027-01-08	west	3	location	w2		31200	\N	4580a181-01a0-4727-b04a-7acc07a049d3	\N	0
south	2027-01-08	west	4	location	w3		32100	\N	f8e4d886-7717-40cb-9d64-2a905ec60029	\N	0
south	2027-01-08	east	1	location	e1		29400	\N	1c95968c-a4c1-4785-8b25-c7581f86b77f	\N	0
south	2027-01-09	west	1	location	w2		30000	\N	d3bbdd1a-aaf3-4463-a28f-d62af8432e46	\N	0
south	2027-01-09	west	2	location	w1		31200	\N	e8861cc3-8075-44fc-b367-760bc42b1097	\N	0
north	2027-01-06	west	1	location	w2		30000	\N	04967b9e-564b-42b1-9fe7-6c4a63a04db0	\N	0
north	2027-01-06	west	2	location	w1		31200	\N	bfcb4d61-5aab-4553-afc1-c27a960e07e0	\N	0
north	2027-01-07	west	1	location	w2		30000	\N	238e15a3-7b35-4cd4-970a-e7779fc3b591	\N	0
north	2027-01-07	west	2	location	w1		31200	\N	7cc83ce1-5837-4196-8860-ddbeb60573d0	\N	0
north	2027-01-07	east	1	location	e1		29400	\N	bea42bfe-cf41-4cce-9aac-c5807c7576aa	\N	0
north	2027-01-05	west	1	request	leak		29400	\N	14537252-2812-47df-be90-9ba229e3b014	w1	0
north	2027-01-05	west	2	location	w2		30600	\N	de882e94-129b-42f8-b109-aff75b452594	\N	0
north	2027-01-05	west	3	location	w1		31800	\N	7dd4e2e6-2c11-44da-9420-e9f956a151e7	\N	0
south	2027-01-05	west	1	location	works	bacteria	29700	\N	f38ed82d-df0d-4bf3-9a0b-4784b382740e	\N	0
south	2027-01-05	west	2	location	w3		30900	\N	62456a2b-55aa-433b-af46-67aa1f253422	\N	0
south	2027-01-05	west	3	location	w2		31800	\N	14c32897-914a-45f9-b7c2-3b7ea6b50064	\N	0
south	2027-01-05	west	4	location	w1		33000	\N	829603c4-c16f-402b-974e-f80c0c144b67	\N	0
south	2027-01-07	west	1	location	w1		29400	\N	c420f122-ff42-40d0-9c23-f09c6c412772	\N	0
south	2027-01-07	east	1	location	w2		32600	\N	8ff6f856-a537-4f2c-96b9-f2a8e62d5409	\N	0
\.
COPY public.problem_bases (id, area, packed, created_at) FROM stdin;
1	north	\\x28b52ffd644201ed070012cd2a278037cd0133049318013d86be1fbdecc62deda14548fa8b8d793080d438645b3731320f24837969cff3837300606838500537daeb8eae1018687881ad6b7d84248948890850a9bebead0b6ba81dafc0ed161f6f83dc0ad9403b2e2361a14a286911055149351cbab0a708cc51b78ba60037265ae477f4d4706b5d30735490a9e8a2273349d27a64dd5c631864701f3db9ee38ca75e78ff5e6b7cbd13b6ee3eb4bfb83603dc2659ed3f8471f005a054b2150d170a0bd00fdda705d2bc0966867e3eaac806b1285c8c00c99d150eb0210061e41c1004820b961e2c44b78ac58858c09d7b960786b4d983b980c3b16373cce7f250e30d1e0ae3a03b64fe78e	2026-12-24 20:34:29.997754+00
2	south	\\x28b52ffd64fc01050a004612382140a7b60d3024104db6cbfa7928ebd67f1781d83a176059088acd2dbb19cc51744d2c0032002c00aa91634a0683b2ceacb76dc31ee4fa18a57583635a977cb2deee51e6f8668d7c9dd94f16ebfcb4795af227010d3101fc782ea21007450b87825254c42019f624019364d365214f19b1ec9ee315c76de7e29a23234ae9908a514a49251e014f7bf97147c6739dcf3572b1cecd0a15e8634477b4e3da8fca3ae3f6e9c3b89717d2646b53cf7dda4b367403d11d0d39065087a2a573bc8062c071074cdbf61171bc2111944448a8a4beae9d0ceb97cdc748a1d7ebba38d96423262080021192bb0760e2148297fba7a2b8f63f226de3663f68ffe1e1859fb6e11813bf40ea412d189148a6dd78604211ce2b0b06a8e59b8510ba252c8c675bf65d6959d7c2f50b1b596b36c7890cabc537e112e53d9a3802670ac2c60c2930c45f	2026-12-24 20:34:30.385564+00
3	north	\\x28b52ffd64ee02850b000692392780b7e933049318013b8d66fdad948d2dd47636e24b7f7235e419276d1c1291917ee6a964302f0d2b002f002d00a92b32b62c493bbb7ed1831c746c7f45d61ef962ed9057edbd933e5f6f56eaedcf7b956867a8d01425bf0a2b928f9b92c04132d2c57b40e5e6f14e5f4fa47d9d8b85be9ce8c437cc90304380c294b7470b19ba909415f9c51813cd5f7179520bb2b10b3150fbf1b45fce83db09579189766e568781c22f476998440f4aa2505ffaf17bb8e6841e31be00290020243012b152b6465fd13934944239f1c9baf41ad336bf62c7be874284c080b4074ea3d75f07463b1fd73003372070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b4c8a13a5cc00758bb8614d3976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a903b8e6469e13508e3d11bbb39a995fb464ed1ea3275b28dd66b87b58223f3caedba72bbe4b424403d0b83c4e4f776339bc15d13057b7ff4f8	2026-12-24 20:34:30.819615+00
4	south	\\x28b52ffd64ad0645100036d64222406b9c03c078805eb6baf2cd40ebc55ab90d03ab7ec2c903fcf72ec8af102ec31813370039003800ede8a2f070a8c38c62880455c6935208b2daa3eb6df63908713f45aa9de149b52fbcd1defc28f3f48eca783bb36f1cb447a8ef6932be11085b8cf143052c1580608abdbd37eec275ccf7c4908c7b12c12d64b3ec026a3c6ce4e7e9cbe1ed5cf83d29022b494d51a42f916f73912f9b03b0db7571f265026a6f7cf84981dc0939911d155250a84457b4c3cd195ea88f8b2f5b1b843d176a2f99d06d881988099019c821597ab0e408d1150d710450454193ce53a4b0816309208ea587e8eb4c497736e1e18e4903e25d287c8e58820203871b9c36db4fc9d313ed645cc3ecf814291467a8714154549216ebb319600211a1b2f312e0d2188761200681040421850444809888504954812453e0019f01ce3671a478cdb5fa28ae720c61fc7ee12435495058100d1b2866748882f5383a0c80f3f1731402e6950defcad2e9b08144c30b1a760eb553e82882b306a24be2da3b386d918fe19028b5c2c3acd5f3cbdbe7e0f333ab175681de576f20475b0f839202fd70944136897e5e532021974eb6803cc63f467f0d0055695e8b63d7a1a7a3d71032194506ac288fbea60b1f5f54b9ea39f72f04137e01b9c99b3c2af9b85d582121d676d5e2ba175840721b3915c844732b5209225bdf76922f8d89740ef8d279dd6690e6be54d019aae7b3e422	2026-12-24 20:34:31.459401+00
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall, first_day, looks_ahead, mended_from) FROM stdin;
1	north	bc03904e-c531-4dc3-be22-a9e4508a27e1	2027-01-04	3	2026-12-24 20:34:30.253348+00	0	2027-01-04	f	\N
2	south	7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-04	6	2026-12-24 20:34:30.704823+00	0	2027-01-04	f	\N
3	north	958ef6d5-a950-48fa-925e-3c15c72cc4ab	2027-01-05	3	2026-12-24 20:34:31.217296+00	0	2027-01-05	t	\N
4	north	71bbdeba-d05f-4da7-a546-e5c1a276358a	2027-01-05	3	2026-12-24 20:34:31.307048+00	0	2027-01-05	t	\N
5	south	cb770ff9-10d9-4036-a4ce-68cbce36ef9f	2027-01-05	5	2026-12-24 20:34:31.459401+00	0	2027-01-05	f	\N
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
south	2027-01-07	west	1a7c8c7f3df7d7059c0d7e45f8105d4a	20	1	1800	0	c420f122-ff42-40d0-9c23-f09c6c412772
south	2027-01-05	west	e76c1e0d6c7fe6b408bd60face7d4add	19	1	5400	0	f38ed82d-df0d-4bf3-9a0b-4784b382740e 62456a2b-55aa-433b-af46-67aa1f253422 14c32897-914a-45f9-b7c2-3b7ea6b50064 829603c4-c16f-402b-974e-f80c0c144b67
north	2027-01-04	west	75851e5fa882998fad4cb14596e34782	1	1	3600	0	a8529d29-fce5-4322-b6e3-ed5d2252b07d d9145bc9-5d49-49aa-aea3-49694abd3040
north	2027-01-05	east	b5d887390282f9ed627ed68c833f6f72	3	2	1800	0	309aefdc-0a4f-4d61-bdc1-1ee32df525db
south	2027-01-04	east	e3d9b634229cd75349a12741adb20175	6	2	1800	0	b237deef-6b1c-458c-bacc-c974a746be4e
south	2027-01-06	east	77eba55223d7ab711ee5c78656c6caa1	8	1	13000	0	a15d6837-ae68-42be-aa65-0cf451b9eba1 2e538aaf-fc42-4f55-9d74-c8d84e4a0c52 942c8ec8-66dd-43e2-9388-9cebb831ef22 3626e8ad-335c-466f-bcdc-80317689609d 4e7c1165-8c1a-41da-a188-bfb047f81f1c
south	2027-01-09	west	bc2955d4412b7a99b10c27269c5b3b57	12	1	3600	0	d3bbdd1a-aaf3-4463-a28f-d62af8432e46 e8861cc3-8075-44fc-b367-760bc42b1097
south	2027-01-04	west	75851e5fa882998fad4cb14596e34782	5	1	3600	0	b7471df6-3752-4aa7-946e-9c12c19428f3 c61fdddf-3345-46c2-95af-7b8d11c95287
south	2027-01-08	east	da3c936aa3dd60fb0965b01030a82aa8	11	2	1800	0	1c95968c-a4c1-4785-8b25-c7581f86b77f
south	2027-01-08	west	933d9cc95c19630f7732390aa5472f40	10	1	5400	0	0c9bd67d-4e40-46dc-8964-dc0b8a5926ae 0b1de524-5775-4592-9984-84a0ce8c5ad1 4580a181-01a0-4727-b04a-7acc07a049d3 f8e4d886-7717-40cb-9d64-2a905ec60029
north	2027-01-07	west	d562aeab44fc0d3b690dfd1abe09c20f	14	1	3600	0	238e15a3-7b35-4cd4-970a-e7779fc3b591 7cc83ce1-5837-4196-8860-ddbeb60573d0
north	2027-01-06	west	838ab2dde374c1e146e98949a123cbcb	13	1	3600	0	04967b9e-564b-42b1-9fe7-6c4a63a04db0 bfcb4d61-5aab-4553-afc1-c27a960e07e0
north	2027-01-07	east	2e9dfbf52ef8e297060d9bde8c4add14	15	2	1800	0	bea42bfe-cf41-4cce-9aac-c5807c7576aa
north	2027-01-05	west	663dfe653571d7cceb3af421fdfcab2a	16	1	4200	0	14537252-2812-47df-be90-9ba229e3b014 de882e94-129b-42f8-b109-aff75b452594 7dd4e2e6-2c11-44da-9420-e9f956a151e7
south	2027-01-07	east	0aff90cd664559db7754bcf24dc3c368	21	2	8200	0	8ff6f856-a537-4f2c-96b9-f2a8e62d5409
\.
COPY public.report_revisions (revision, area, place, date, duty, "position", sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_at, ended_by, visit_id, sample_id, taken_at, left_at, reason) FROM stdin;
1	south	w1	2027-01-04		3	\N	done	\N	\N	2027-01-05 06:00:00+00	212c5cc1defc	f	2027-01-05 06:00:00+00	212c5cc1defc	c61fdddf-3345-46c2-95af-7b8d11c95287	\N	\N	\N	\N
2	south	works	2027-01-04	metals	6	\N	done	\N	\N	2027-01-05 06:00:00+00	212c5cc1defc	f	2027-01-05 06:00:00+00	212c5cc1defc	472f12da-1dc2-4aa2-95c3-316eee7747f5	M1	\N	\N	\N
\.
COPY public.reports (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by, duty, is_implied, note, reported_moment, visit_id, sample_id, taken_at, left_at, reason, own_sampler) FROM stdin;
north	w1	2027-01-04	1	\N	done	\N	2027-01-04 06:00:00+00	212c5cc1defc		f	\N	1799042400	d9145bc9-5d49-49aa-aea3-49694abd3040	\N	\N	\N	\N	\N
north	w2	2027-01-04	2	\N	missed	\N	2027-01-04 06:00:00+00	212c5cc1defc		f	\N	1799042400	a8529d29-fce5-4322-b6e3-ed5d2252b07d	\N	\N	\N	\N	\N
south	w1	2027-01-04	3	\N	missed	\N	2027-01-05 06:00:00+00	212c5cc1defc		f	Gate locked	1799128800	c61fdddf-3345-46c2-95af-7b8d11c95287	\N	\N	\N	\N	\N
south	works	2027-01-04	5	\N	done	\N	2027-01-05 06:00:00+00	212c5cc1defc	bacteria	f	\N	1799128800	472f12da-1dc2-4aa2-95c3-316eee7747f5	B1	\N	\N	\N	\N
south	works	2027-01-04	6	\N	void	\N	2027-01-05 06:00:00+00	212c5cc1defc	metals	f	\N	1799128800	472f12da-1dc2-4aa2-95c3-316eee7747f5	M1	\N	\N	Leaked	\N
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, date, sampler, body, id) FROM stdin;
bc03904e-c531-4dc3-be22-a9e4508a27e1	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	1
bc03904e-c531-4dc3-be22-a9e4508a27e1	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}	2
bc03904e-c531-4dc3-be22-a9e4508a27e1	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	3
bc03904e-c531-4dc3-be22-a9e4508a27e1	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}	4
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	5
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-04	east	{"date":"2027-01-04","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":30600,"return_at":"2027-01-04T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00","end_s":30000,"end_at":"2027-01-04T08:20:00+00:00"}]}	6
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	7
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-06	east	{"date":"2027-01-06","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":41800,"return_at":"2027-01-06T11:36:40+00:00","duration_s":13000,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00","end_s":30000,"end_at":"2027-01-06T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00","end_s":35000,"end_at":"2027-01-06T09:43:20+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00","end_s":36200,"end_at":"2027-01-06T10:03:20+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","end_s":37100,"end_at":"2027-01-06T10:18:20+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00","end_s":38300,"end_at":"2027-01-06T10:38:20+00:00"}]}	8
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	9
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-08	west	{"date":"2027-01-08","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":34200,"return_at":"2027-01-08T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","end_s":30900,"end_at":"2027-01-08T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00","end_s":31800,"end_at":"2027-01-08T08:50:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00","end_s":32700,"end_at":"2027-01-08T09:05:00+00:00"}]}	10
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-08	east	{"date":"2027-01-08","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":30600,"return_at":"2027-01-08T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"}]}	11
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":32400,"return_at":"2027-01-09T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00","end_s":30600,"end_at":"2027-01-09T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"}]}	12
958ef6d5-a950-48fa-925e-3c15c72cc4ab	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}	13
958ef6d5-a950-48fa-925e-3c15c72cc4ab	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	14
958ef6d5-a950-48fa-925e-3c15c72cc4ab	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	15
71bbdeba-d05f-4da7-a546-e5c1a276358a	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	16
7574d0e5-479b-468d-8d8e-96c889074e35	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}	17
7574d0e5-479b-468d-8d8e-96c889074e35	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}	18
cb770ff9-10d9-4036-a4ce-68cbce36ef9f	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":34200,"return_at":"2027-01-05T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00","end_s":31500,"end_at":"2027-01-05T08:45:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","end_s":33600,"end_at":"2027-01-05T09:20:00+00:00"}]}	19
cb770ff9-10d9-4036-a4ce-68cbce36ef9f	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	20
cb770ff9-10d9-4036-a4ce-68cbce36ef9f	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":37000,"return_at":"2027-01-07T10:16:40+00:00","duration_s":8200,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","end_s":33200,"end_at":"2027-01-07T09:13:20+00:00"}]}	21
\.
COPY public.rosters (id, head, created_at, tour_ids, tour_dates) FROM stdin;
bc03904e-c531-4dc3-be22-a9e4508a27e1	{"id":"bc03904e-c531-4dc3-be22-a9e4508a27e1","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":12000,"travel_s":7800,"available_s":43200},{"id":"east","tours":1,"visits":1,"total_s":1800,"travel_s":1200,"available_s":43200}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.216,"stopped_by":"iterations"}}	2026-12-24 20:34:30.253348+00	{1,2,3,4}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06}
7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8	{"id":"7e2c64f0-49ae-446c-ad4b-dcdcb361ceb8","name":"The south","start_date":"2027-01-04","days":6,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":37000,"travel_s":25000,"service_s":12000,"longest_tour_s":13000,"tours":8,"visits":20,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":5,"visits":13,"total_s":20400,"travel_s":12600,"available_s":72000},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":86400}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.282,"stopped_by":"iterations"}}	2026-12-24 20:34:30.704823+00	{5,6,7,8,9,10,11,12}	{2027-01-04,2027-01-04,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
958ef6d5-a950-48fa-925e-3c15c72cc4ab	{"id":"958ef6d5-a950-48fa-925e-3c15c72cc4ab","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":3,"visits":6,"total_s":10800,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.387,"stopped_by":"iterations"}}	2026-12-24 20:34:31.217296+00	{2,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
71bbdeba-d05f-4da7-a546-e5c1a276358a	{"id":"71bbdeba-d05f-4da7-a546-e5c1a276358a","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":11400,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0,"stopped_by":"completion"}}	2026-12-24 20:34:31.307048+00	{16,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
7574d0e5-479b-468d-8d8e-96c889074e35	{"id":"7574d0e5-479b-468d-8d8e-96c889074e35","start_date":"2027-01-04","days":4,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"samplers":[{"id":"s","tours":2,"visits":3,"total_s":640,"travel_s":600,"available_s":4000}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.019,"stopped_by":"iterations"}}	2026-12-24 20:34:31.385069+00	{17,18}	{2027-01-05,2027-01-07}
cb770ff9-10d9-4036-a4ce-68cbce36ef9f	{"id":"cb770ff9-10d9-4036-a4ce-68cbce36ef9f","name":"The south","start_date":"2027-01-05","days":5,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":39200,"travel_s":28400,"service_s":10800,"longest_tour_s":13000,"tours":7,"visits":18,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":4,"visits":11,"total_s":16200,"travel_s":9600,"available_s":68400},{"id":"east","tours":3,"visits":7,"total_s":23000,"travel_s":18800,"available_s":72000}],"shortfalls":[],"changes":[{"kind":"reassigned","id":"w2","from":{"date":"2027-01-07","sampler":"west"},"to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w3","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.001,"stopped_by":"completion"}}	2026-12-24 20:34:31.459401+00	{19,8,20,21,10,11,12}	{2027-01-05,2027-01-06,2027-01-07,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-24 20:34:29.650214+00
2	002_areas.sql	2026-12-24 20:34:29.650214+00
3	003_road_tiles.sql	2026-12-24 20:34:29.650214+00
4	004_keys_and_changes.sql	2026-12-24 20:34:29.650214+00
5	005_past_and_present.sql	2026-12-24 20:34:29.650214+00
6	006_stored_visits.sql	2026-12-24 20:34:29.650214+00
7	007_pages_of_visits.sql	2026-12-24 20:34:29.650214+00
8	008_events.sql	2026-12-24 20:34:29.650214+00
9	009_breach_notes.sql	2026-12-24 20:34:29.650214+00
10	010_coming_changes.sql	2026-12-24 20:34:29.650214+00
11	011_samples.sql	2026-12-24 20:34:29.650214+00
\.
COPY public.site_standings (area, location, standing) FROM stdin;
north	w2	overdue
\.
COPY public.stale_causes ("position", area, kind, subject, message, first_day, last_day, made_at) FROM stdin;
1	north	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 20:34:29.957822+00
2	north	report	w2	The report of w2 is not what the plan expected.	-infinity	infinity	2026-12-24 20:34:30.310976+00
3	north	location	w3	The location w3 was removed.	-infinity	infinity	2026-12-24 20:34:30.33961+00
4	north	disruption	18ff4381-bc44-4872-89a2-5632cfe88c1b	sampler_absent for east, 2027-01-06 to 2027-01-06, was reported.	2027-01-06	2027-01-06	2026-12-24 20:34:30.356084+00
5	south	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 20:34:30.365574+00
6	north	request	leak	The request leak was added.	-infinity	infinity	2026-12-24 20:34:31.296931+00
7	south	report	w1	The report of w1 is not what the plan expected.	-infinity	infinity	2026-12-24 20:34:31.412854+00
8	south	report	works	The report of works is not what the plan expected.	-infinity	infinity	2026-12-24 20:34:31.424371+00
9	south	report	works	The report of works is not what the plan expected.	-infinity	infinity	2026-12-24 20:34:31.43609+00
10	south	location	w3	The location w3 was changed.	-infinity	infinity	2026-12-24 20:34:31.444111+00
11	south	pin	3d71c71f-c3a1-42f5-983b-871fc66717d9	The pin of w2 on 2027-01-07 was made.	2027-01-07	infinity	2026-12-24 20:34:31.459401+00
\.
COPY public.standing_looks (area, serial, data_version, last_event, holds_until, rests_until) FROM stdin;
north	1	16	12	1799193600	2026-12-24 20:34:31.197853+00
south	1	28	21	1799193600	2026-12-24 20:34:31.077232+00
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
