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
    travel_factor double precision
);
ALTER TABLE public.disruptions ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.disruptions_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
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
    duties jsonb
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
    overnight_until_s bigint DEFAULT 0 NOT NULL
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
    visit_id uuid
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
    CONSTRAINT visits_outcome_check CHECK ((outcome = ANY (ARRAY['done'::text, 'missed'::text])))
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
COPY public.area_items (area, kind, id, "position", body, version, is_urgent, since, removed_on, holds_from, edited_on, resumed_on, duties, location, roads_due, finished_on) FROM stdin;
north	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	5	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	6	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	8	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400}	3	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	4	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	7	f	2027-01-04	2027-01-04	\N	2027-01-04	\N	\N	\N	\N	\N
south	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	21	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
south	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	22	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
south	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	24	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
south	locations	works	5	{"id":"works","position":{"x":900,"y":0},"service_s":600,"duties":[{"id":"bacteria","max_gap_days":2},{"id":"metals","visits_per_period":1,"period":"month"}]}	25	f	2027-01-04	\N	\N	2027-01-04	\N	{"metals": null, "bacteria": null}	\N	\N	\N
south	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400,"week_limit_s":72000}	19	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
south	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	20	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N	\N
north	requests	leak	1000029	{"id":"leak","location":"w1","earliest":"2027-01-05"}	30	t	2027-01-05	\N	2027-01-05	2027-01-05	\N	\N	w1	\N	\N
south	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":2}	33	f	2027-01-04	\N	2027-01-05	2027-01-05	\N	\N	\N	\N	\N
\.
COPY public.areas (name, "position", settings, version, data_version, time_zone, assumes_done, nightly_at_s, nightly_due, nightly_date, nightly_job, publication, nightly_good_at, replans_on_change, replan_due, replan_by, lookahead, today_at_least, label, clock_seen, nightly_failures, nightly_retry_due, nightly_retry_by) FROM stdin;
south	2	{"days":6,"options":{"iterations":500,"balance":true},"name":"The south","unreported":"done"}	35	37	UTC	t	\N	\N	\N	\N	5	\N	f	\N	\N	\N	\N	The south	1799128800	0	\N	\N
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	14	31	UTC	f	7200	1799200800	2027-01-05	8a777618-c4cb-4f4e-a177-db9e7375fdab	4	2026-12-24 19:12:56.276912+00	f	\N	\N	[{"date":"2027-01-08","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-10","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-12","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-14","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-16","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-18","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-20","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"east","stops":[{"kind":"location","id":"e1"}]}]	\N	\N	1799128800	0	\N	\N
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-24 19:12:55.606223+00	808de815889e	fcd1ce36f3468e49	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-24 19:12:55.642842+00	808de815889e	15447a73c5317890	north	POST	/v1/areas/north/jobs	/v1/jobs/cc8ec988-b0bf-41c9-b0d9-35caae66d2e8	{"publish": true}
3	2026-12-24 19:12:55.769388+00	808de815889e	147e5c03094c5adf	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-24 19:12:55.780353+00	808de815889e	4fd0e82582f1caac	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-24 19:12:55.797027+00	808de815889e	3e88b33d69672e34	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/895ce505-3dfe-4eec-b787-d52fc9974d15	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-24 19:12:55.809604+00	808de815889e	b259f4b7395d2ae4	south	PUT	/v1/areas/south	\N	{"days": 6, "options": {"iterations": 500, "balance": true}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400, "week_limit_s": 72000}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}, {"id": "works", "position": {"x": 900, "y": 0}, "service_s": 600, "duties": [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]}], "name": "The south", "unreported": "done"}
7	2026-12-24 19:12:55.833036+00	808de815889e	963df9cf3d91ef80	south	POST	/v1/areas/south/jobs	/v1/jobs/17fa0071-213b-4e60-a8d7-cf323e4d3528	{"publish": true}
8	2026-12-24 19:12:56.346142+00	808de815889e	14686da3ad2a07e6	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
9	2026-12-24 19:12:56.423384+00	808de815889e	207cb3652118eed5	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/e67bdaccf3af	{"sampler": "west"}
10	2026-12-24 19:12:56.43258+00	808de815889e	328dbfed69ad120b	\N	POST	/v1/jobs	/v1/jobs/6dda284f-0ef6-49e0-8e64-64b1f2940ab9	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
11	2026-12-24 19:12:56.541899+00	808de815889e	30741f8afa9d5390	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}]
12	2026-12-24 19:12:56.558029+00	808de815889e	66aeebbc1b3b7bc2	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}]
13	2026-12-24 19:12:56.571062+00	808de815889e	9278b6876d1f5165	south	PUT	/v1/areas/south/locations/w3	\N	{"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 2}
14	2026-12-24 19:12:56.597608+00	808de815889e	c0c1097d0c2edb6e	south	POST	/v1/areas/south/pins	/v1/areas/south/pins/a0705b59-6291-4db5-ad49-40a5f05e3e1d	{"location": "w2", "date": "2027-01-07", "sampler": "east"}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body, known_from, withdrawn_at, tour_limit_s, travel_factor) FROM stdin;
895ce505-3dfe-4eec-b787-d52fc9974d15	north	1	sampler_absent	east	2027-01-06	2027-01-06	{"id":"895ce505-3dfe-4eec-b787-d52fc9974d15","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}	1799042400	\N	\N	\N
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly, problem_base, problem_delta, is_automatic, causes_seen, publication_seen, drawn_at, vouches_for, looks_ahead, needs_map, map) FROM stdin;
d52dd396-b0bb-4c15-8aef-d04a625b20ff	6	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	e045a674-ddbc-4c4a-863a-022ffdb618c1	\N	2026-12-24 19:12:56.597608+00	\N	2026-12-24 19:12:56.597608+00	south	{}	37	t	f	0	{"done":2,"missed":0,"still_planned":0}	\N	"published":true	f	4	\\x28b52ffd648d065d0f00c6143f224089560700ab1099b04b6ba8c508b14f2832c73c10b056214c9fbbc59a5d8661e7023300340036000764dd5b904230761d3f08190c695db266861b8bcdeb9f89d6157ed07ac21febfde02e3f6fb98eaf2ffcc7c1ba8cdb20a3f28f0885d4d79b2537584b6d3f0aba30a8082c4119851b71e581e5833f4fee71abf2da4f422025ba67ce6d0a6dac0d6ddaafdd2a1b034decf5559c3655c46d96f025e617ed1ef3e5715cc864d35e465d396e2baa58ee6619908cf81c864392165109625049398ea080840202f38b6e9e04d84501a3ee6726060410c8497b984f578973c70cf85a368f1b1be1114c5060e0de025b86fb27f979b2ad0beba82d7fe6065ea881b954549216ebb31970021199b2f312a0d318886124063101424421420484898444a20a28911275ef03606a81c7b546251b53fb6b9a444e41bdb325784671bbc31480374e460fc0c1f191612fdbf1e7539e000e6832bc5f4bd3997d7f06395c8f1e5b8e67e1d0c48b340b834cd4cc04cf2ab9e9dde233f0386d35c129f1bcf9045bacd5103829be0f6504640bd1bff38431f268de0171950dba327616ad8e5642681e3860a57af40b7461e98ba2183e3a6eb56453758d58b9a9d052dad8cd0a596905ad5a7577968501b7305381cb7f2d752a20245965451255b0eece00be5aae3f3321cc2015d4e02a5047711a	f	9	2	1799128800	\N	f	\N	\N
17fa0071-213b-4e60-a8d7-cf323e4d3528	2	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":37000,"shortfall":0}	16b7c873-b21d-4906-a5fc-2cdc8cd69a47	\N	2026-12-24 19:12:55.833036+00	2026-12-24 19:12:55.855711+00	2026-12-24 19:12:55.948922+00	south	{"publish":true}	28	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	2	\\x28b52ffd64dc01450000000100d9be5502085997146a	f	5	0	1799042400	\N	f	\N	\N
adfdac0a-c035-4b94-91bc-5a741ba525e6	4	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	c084287a-89d9-4c6c-a7ae-57dab3f1cba9	\N	2026-12-24 19:12:56.364604+00	\N	2026-12-24 19:12:56.364604+00	north	{}	31	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f	3	\\x28b52ffd64cf034d0200a8726571756573746c65616b6561726c693237375d7d1000d2e404d8880d0d4c6cbb4a54ba0f04709f130d590d24b2004302c32251208d20a0b36860422cbdce1a02bf62638fae0a20ccfa508a	f	6	3	1799128800	\N	t	\N	\N
cc8ec988-b0bf-41c9-b0d9-35caae66d2e8	1	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":13800,"shortfall":0}	e61ecbff-d5c0-4c67-9835-832f02c4bea6	\N	2026-12-24 19:12:55.642842+00	2026-12-24 19:12:55.671153+00	2026-12-24 19:12:55.752135+00	north	{"publish":true}	11	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	1	\\x28b52ffd6422014500000001001f4a5402080f4a2794	f	1	0	1799042400	\N	f	\N	\N
8a777618-c4cb-4f4e-a177-db9e7375fdab	3	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.2,"iterations":500,"total_s":14400,"shortfall":0}	da7955f8-62a1-4b41-ae1c-605c6aa18d89	\N	2026-12-24 19:12:56.058388+00	2026-12-24 19:12:56.080821+00	2026-12-24 19:12:56.285125+00	north	{"publish":true}	16	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"e61ecbff-d5c0-4c67-9835-832f02c4bea6","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"from":"2027-01-05","to":"2027-01-06","planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t	3	\\x28b52ffd64ce02f50a008650362980a54d07330435413b767cfcf7b7d28a166a3b77c497f6cbd5348a01a40d874464a49f78263198970628002a002a008a82ac33eb06b587b9c5f6f1a975c751ad37fe58ef95d439be59a7af3bed8f837576fa4850f21f018a680ca7cc345ee97824dad689d8e7d8bce69d510544150812957c1d5a975044a40c208f4a2da9f8940a0e6b97cdc7a738a90252b1fb2c4ebbb1b4c7266116440d09924c57ba7163b0e67c8e8e749894015823a1ef9dd0200c102890c8c346d90a1d5f6360a6646ade11c5474d216d332fb631d41d0a0ca21dc0146a7d342cda19352070c2a1b23d040b263e608e90d17ddbc9000a6c05e10be811c7e282b480182e0d2a8ceba4002961480cfab10d8096011285d323cc9881cc94c0464173e40e11ac97055c5190ce78b845108110f7a3401932416dbe61133725e1528fc929705d4ece325775d8bd4ce078bcf2b05ab9dd715a11a096854162f27bbb99cde0ae890221b32edb	f	4	1	1799128800	\N	t	\N	\N
6dda284f-0ef6-49e0-8e64-64b1f2940ab9	5	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":640,"shortfall":0}	fbd224f3-84d0-4ae0-9e11-f05474b7f04d	\N	2026-12-24 19:12:56.43258+00	2026-12-24 19:12:56.444409+00	2026-12-24 19:12:56.533694+00	\N	\N	\N	f	f	0	\N	[]	\N	f	\N	\N	f	0	0	0	\N	f	\N	\N
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at, sampler, is_link) FROM stdin;
808de815889e	1	8615e18365ea3a4e559753b1c65ae5e755bc65900fa8fad4c2a57cddf9001ed1	admin	Test	\N	2026-12-24 19:12:55.546705+00	\N	\N	f
e67bdaccf3af	2	dd6b77f35de304976289e84d8261cf9337d81d1051523f914665aa38dbcea802	calendar	west	["north"]	2026-12-24 19:12:56.423384+00	\N	west	t
\.
COPY public.location_versions (area, id, "position", body, holds_from, ended_on, since, resumed_on, duties) FROM stdin;
south	w3	1	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	\N	2027-01-05	2027-01-04	\N	\N
\.
COPY public.maps (digest, bounds, seen_at) FROM stdin;
\.
COPY public.pins (id, area, "position", place, duty, sampler, date, body, instead_of) FROM stdin;
a0705b59-6291-4db5-ad49-40a5f05e3e1d	south	1	w2		east	2027-01-07	{"id":"a0705b59-6291-4db5-ad49-40a5f05e3e1d","location":"w2","date":"2027-01-07","sampler":"east"}	\N
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place, duty, start_s, assumed_done, visit_id, location, overnight_until_s) FROM stdin;
north	2027-01-04	west	1	location	w2		30000	\N	0782d33b-f59a-4385-a3f7-d157b7f89651	\N	0
north	2027-01-04	west	2	location	w1		31200	\N	128aaaa7-3bad-4949-9c14-0a917dbda272	\N	0
north	2027-01-05	east	1	location	e1		29400	\N	71d8bc51-0d09-4eba-ab34-b83597f999c7	\N	0
south	2027-01-04	west	1	location	w2		30000	\N	f1c922e9-a607-4b14-ad50-2dea4e5b0ddc	\N	0
south	2027-01-04	west	2	location	w1		31200	\N	27b7732f-af9f-4990-a22b-da55e5ff8fab	\N	0
south	2027-01-04	east	1	location	e1		29400	\N	bc6cb863-08b5-4ecc-b6ec-4b66d5677fc5	\N	0
south	2027-01-06	east	1	location	e1		29400	\N	ee815d93-2167-400c-baca-9c0c7531fb23	\N	0
south	2027-01-06	east	2	location	w2		34400	\N	ae567a3c-f2c7-432e-8fb9-05aab48bff37	\N	0
south	2027-01-06	east	3	location	w1		35600	\N	c4964598-da4c-4876-a7b5-fe5a6d975787	\N	0
south	2027-01-06	east	4	location	works	bacteria	36500	\N	df114be0-5a20-4414-84f3-050ef1c0b217	\N	0
south	2027-01-06	east	5	location	w3		37700	\N	19cb9789-c186-4ca6-b154-68139447d9dc	\N	0
south	2027-01-08	west	1	location	w1		29400	\N	85508fbe-99b7-460f-9802-1d8a8f1fd154	\N	0
south	2027-01-08	west	2	location	works	bacteria	30300	\N	a8ce827d-1852-49e5-a49f-eec8e35d7384	\N	0
south	2027-01-08	west	3	location	w2		31200	\N	fd8024e3-137c-4a41-94ab-24047fc8a399	\N	0
south	2027-01-08	west	4	location	w3		32100	\N	8753b5f3-2440-4b8a-b7e7-09e447787fe5	\N	0
south	2027-01-08	east	1	location	e1		29400	\N	2940349b-ccc4-4e10-9c70-3cef30800717	\N	0
south	2027-01-09	west	1	location	w2		30000	\N	274ddb0f-0ada-41ef-bb89-220467affe99	\N	0
south	2027-01-09	west	2	location	w1		31200	\N	2d7547c6-9d22-4c57-9837-635c262057d8	\N	0
north	2027-01-06	west	1	location	w2		30000	\N	8967c11a-1447-4eee-89e5-33b95431c73c	\N	0
north	2027-01-06	west	2	location	w1		31200	\N	be14d9fe-d3f2-485a-b6a2-6ea8c0c5eb66	\N	0
north	2027-01-07	west	1	location	w2		30000	\N	d8ca78fc-6dfc-497d-8e0a-437aebed992a	\N	0
north	2027-01-07	west	2	location	w1		31200	\N	2ac9f318-1dda-42fc-a646-d0defa98898c	\N	0
north	2027-01-07	east	1	location	e1		29400	\N	c0543017-e922-4d76-9606-09e571003a4c	\N	0
north	2027-01-05	west	1	request	leak		29400	\N	1a844082-a827-4aac-af2e-7750b1fa9737	w1	0
north	2027-01-05	west	2	location	w2		30600	\N	e4b991b2-cca2-47ab-b1f1-93a27eeead01	\N	0
north	2027-01-05	west	3	location	w1		31800	\N	d9f46798-5b40-4fa4-a98f-edfba418afae	\N	0
south	2027-01-05	west	1	location	works	bacteria	29700	\N	b2e9dc0a-16e3-42b5-82aa-b4e55d22ed8f	\N	0
south	2027-01-05	west	2	location	w3		30900	\N	21579bcf-3f65-4a81-8949-e8631c9b267c	\N	0
south	2027-01-05	west	3	location	w2		31800	\N	c583aa9c-39e6-41ac-827b-fec1b9ad3a76	\N	0
south	2027-01-05	west	4	location	w1		33000	\N	b42f4b46-c525-4c3f-94a3-b9879a44d261	\N	0
south	2027-01-07	west	1	location	w1		29400	\N	f04a4e98-1dc5-4c4e-8679-6bf6fd84deec	\N	0
south	2027-01-07	east	1	location	w2		32600	\N	7a3ee884-6957-4473-888e-7f03fc45f37f	\N	0
\.
COPY public.problem_bases (id, area, packed, created_at) FROM stdin;
1	north	\\x28b52ffd642201550700020c282780a7cd0133049318819e86bf1f85dc5b32b31443fa62430e0c60ea1dfcb6dea688cfa424e45501cff3437330282c14acc231dbdc9e570408302e617163fd3c1045204500244d57e75e6535dc8e4f20378bcfa54482f8488e8412a3b1ca7a6bb09a6dbc600890638245f79e478c63bd0bb73c095493e57c541104a9c7d5acb165c103d7cf47d51b4f556feea8b77bac3cdf91195757d89d01f50879796de39d1c005a054b2150d17090bd00f5da705c2b80966863e36a6c20cd0a180035e01b2804800e121626ceb684ef8a95cd98709d0b86b7d684b983c9b06371c3e3fc57e200130deeaa330f4a2794	2026-12-24 19:12:55.642842+00
2	south	\\x28b52ffd64dc01650900e650342140a7b60d306418beec327a1ecabaf5dfc5706c9d0bb02c04c5c60a7b19cc51744d29002d002a00990643a2fe56336366b9a7f5314a758363aa431e51efe6ec727cbf85aebef02304eacf2de3307d8f048843b2854321250932d065395ab020ca56e187db87e0d79ce393a671abd298e322ca3ce862949929e1d8858e01ab34ca28c36df373da227aa39bc67e4cd497c66e9df59a1f3f18ed65e9ca6e5b51c6723f4bc073b806a5d11bfdb407b00d05d3e67801c540d30ed632ee23e278431292242452a6ab6febb2da69bf63b48f6bf5242090021112bb0760e2948397b35331bbf61b22dde2e61a78fa87e3477c0452096ac1884432edc603138a705e2f18a1a66f1522e84858989c6d81efca655d0cd75ed8c05aa3390e336c2dbe019728efc1c4513a531036665997146a	2026-12-24 19:12:55.833036+00
3	north	\\x28b52ffd64ce02f50a007650362980a54d07330435413b767cfcf7b7d28a166a3b77c497f6cbd5348a01a40d874464a49f78263198970628002a002a008a82ac33eb06b587b9c5f6f1a975c751ad37fe58ef95d439be59a7af3bed8f837576fa4850f21f018a680ca7cc345ee97824dad689d8e7d8bce69d510544150812957c1d5a975044a40c208f4a2da9f8940a0e6b97cdc7a738a90252b1fb2c4ebbb1b4c7266116440d09924c57ba7163b0e67c8e8e749894015823a1ef9dd0200c102890c8c346d90a1d5f6360a6646ade117cd414d236f3621b43dda1c020da014ca1d647c3a29d01352080c2a1b23b040b264ec01c90f17dfb6404054e05e108e811c7e882a480982c722687ebfa00a96bc862fad10d80980122852f42989101cd94bc8d6273f40e11ac9785b9a298ced8708b260249dc8f032d64849abe6d133729e1921e9359e07a9c9c67ae75d8759980f178e7615bb95d715a10a00e0b03c0e4f7769acde06e8f0221b32edb	2026-12-24 19:12:56.084691+00
4	south	\\x28b52ffd648d069d0f00e6543f224089560700ab1099b04b6ba8c508b14f2832c73c10b056214c9fbbc59a5d8661e702340035003600f180ac7b0b5208c6aee307218321ad4bd6cc7063b179fd33d1bac20f5a4ff863bd1fdce5e72dd7f1f585ff385897711b6454fe112800a190fa7ab3e4066ba9ed4741170615812528a37023ae3cb07cf0e7c93d6e555efb4908a444f7ccb94da18db5a14dfbb55b6503676e137b7d15a74d15719b257c89f945bbc77c791c1732d9b49751578edb8a2a96bb590624233e87e190a44554821854528e23282005f38b6e9e04d84501a3ee6726d40092041048dac37cba4a9c3b66c0d7b279dcd8088f60820203f716d832dc3fc9cf936d5d58476df963a881b954549216ebb31970021199b2f312c0e2188761240671040411850811202544484954012553e0019f01ce262e567451c405524c720c2ac67ead494c1ad49bfdc1738ac30ec3206a9c200390fab20e77c0f574e3ed167d722be8e0e1652d9b4eea7b1fe4e97a686c7d3cdb0d4d5aa4c93088472d44f0ae1236bd283e0b8ff35bbd700a785e7d822cd668082429fa0f6506b285e4df60c2b8f2a8dec17095fd3a3576062d1d2d8450320cc00af4e8037421eb8bbe34be366c43d912779598b9a9d6526bec860a59bd0256adb53b818521b790a7028c075a8a542048eaca1049bc609d9d517c755cefcc7c984c2a58c5555047711a	2026-12-24 19:12:56.597608+00
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall, first_day, looks_ahead, mended_from) FROM stdin;
1	north	e61ecbff-d5c0-4c67-9835-832f02c4bea6	2027-01-04	3	2026-12-24 19:12:55.747102+00	0	2027-01-04	f	\N
2	south	16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-04	6	2026-12-24 19:12:55.942036+00	0	2027-01-04	f	\N
3	north	da7955f8-62a1-4b41-ae1c-605c6aa18d89	2027-01-05	3	2026-12-24 19:12:56.276912+00	0	2027-01-05	t	\N
4	north	c084287a-89d9-4c6c-a7ae-57dab3f1cba9	2027-01-05	3	2026-12-24 19:12:56.364604+00	0	2027-01-05	t	\N
5	south	e045a674-ddbc-4c4a-863a-022ffdb618c1	2027-01-05	5	2026-12-24 19:12:56.597608+00	0	2027-01-05	f	\N
\.
COPY public.published_days (area, date, publication, causes_seen, seen_at) FROM stdin;
north	2027-01-04	1	1	1799042400
south	2027-01-04	2	5	1799042400
north	2027-01-05	4	6	1799128800
north	2027-01-06	4	6	1799128800
north	2027-01-07	4	6	1799128800
south	2027-01-05	5	9	1799128800
south	2027-01-06	5	9	1799128800
south	2027-01-07	5	9	1799128800
south	2027-01-08	5	9	1799128800
south	2027-01-09	5	9	1799128800
\.
COPY public.published_tours (area, date, sampler, digest, tour_id, "position", working_s, overnight_until_s) FROM stdin;
north	2027-01-04	west	75851e5fa882998fad4cb14596e34782	1	1	3600	0
north	2027-01-05	east	b5d887390282f9ed627ed68c833f6f72	3	2	1800	0
south	2027-01-04	east	e3d9b634229cd75349a12741adb20175	6	2	1800	0
south	2027-01-06	east	77eba55223d7ab711ee5c78656c6caa1	8	1	13000	0
south	2027-01-09	west	bc2955d4412b7a99b10c27269c5b3b57	12	1	3600	0
south	2027-01-04	west	75851e5fa882998fad4cb14596e34782	5	1	3600	0
south	2027-01-08	east	da3c936aa3dd60fb0965b01030a82aa8	11	2	1800	0
south	2027-01-08	west	933d9cc95c19630f7732390aa5472f40	10	1	5400	0
north	2027-01-07	west	d562aeab44fc0d3b690dfd1abe09c20f	14	1	3600	0
north	2027-01-06	west	838ab2dde374c1e146e98949a123cbcb	13	1	3600	0
north	2027-01-07	east	2e9dfbf52ef8e297060d9bde8c4add14	15	2	1800	0
north	2027-01-05	west	663dfe653571d7cceb3af421fdfcab2a	16	1	4200	0
south	2027-01-07	west	1a7c8c7f3df7d7059c0d7e45f8105d4a	20	1	1800	0
south	2027-01-05	west	e76c1e0d6c7fe6b408bd60face7d4add	19	1	5400	0
south	2027-01-07	east	0aff90cd664559db7754bcf24dc3c368	21	2	8200	0
\.
COPY public.report_revisions (revision, area, place, date, duty, "position", sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_at, ended_by, visit_id) FROM stdin;
1	south	w1	2027-01-04		3	\N	done	\N	\N	2026-12-24 19:12:56.541899+00	808de815889e	f	2026-12-24 19:12:56.558029+00	808de815889e	27b7732f-af9f-4990-a22b-da55e5ff8fab
\.
COPY public.reports (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by, duty, is_implied, note, reported_moment, visit_id) FROM stdin;
north	w1	2027-01-04	1	\N	done	\N	2026-12-24 19:12:55.769388+00	808de815889e		f	\N	1799042400	128aaaa7-3bad-4949-9c14-0a917dbda272
north	w2	2027-01-04	2	\N	missed	\N	2026-12-24 19:12:55.769388+00	808de815889e		f	\N	1799042400	0782d33b-f59a-4385-a3f7-d157b7f89651
south	w1	2027-01-04	3	\N	missed	\N	2026-12-24 19:12:56.558029+00	808de815889e		f	Gate locked	1799128800	27b7732f-af9f-4990-a22b-da55e5ff8fab
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, date, sampler, body, id) FROM stdin;
e61ecbff-d5c0-4c67-9835-832f02c4bea6	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	1
e61ecbff-d5c0-4c67-9835-832f02c4bea6	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}	2
e61ecbff-d5c0-4c67-9835-832f02c4bea6	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	3
e61ecbff-d5c0-4c67-9835-832f02c4bea6	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}	4
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	5
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-04	east	{"date":"2027-01-04","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":30600,"return_at":"2027-01-04T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00","end_s":30000,"end_at":"2027-01-04T08:20:00+00:00"}]}	6
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	7
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-06	east	{"date":"2027-01-06","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":41800,"return_at":"2027-01-06T11:36:40+00:00","duration_s":13000,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00","end_s":30000,"end_at":"2027-01-06T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00","end_s":35000,"end_at":"2027-01-06T09:43:20+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00","end_s":36200,"end_at":"2027-01-06T10:03:20+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","end_s":37100,"end_at":"2027-01-06T10:18:20+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00","end_s":38300,"end_at":"2027-01-06T10:38:20+00:00"}]}	8
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	9
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-08	west	{"date":"2027-01-08","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":34200,"return_at":"2027-01-08T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","end_s":30900,"end_at":"2027-01-08T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00","end_s":31800,"end_at":"2027-01-08T08:50:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00","end_s":32700,"end_at":"2027-01-08T09:05:00+00:00"}]}	10
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-08	east	{"date":"2027-01-08","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":30600,"return_at":"2027-01-08T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"}]}	11
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":32400,"return_at":"2027-01-09T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00","end_s":30600,"end_at":"2027-01-09T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"}]}	12
da7955f8-62a1-4b41-ae1c-605c6aa18d89	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}	13
da7955f8-62a1-4b41-ae1c-605c6aa18d89	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	14
da7955f8-62a1-4b41-ae1c-605c6aa18d89	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	15
c084287a-89d9-4c6c-a7ae-57dab3f1cba9	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	16
fbd224f3-84d0-4ae0-9e11-f05474b7f04d	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}	17
fbd224f3-84d0-4ae0-9e11-f05474b7f04d	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}	18
e045a674-ddbc-4c4a-863a-022ffdb618c1	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":34200,"return_at":"2027-01-05T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00","end_s":31500,"end_at":"2027-01-05T08:45:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","end_s":33600,"end_at":"2027-01-05T09:20:00+00:00"}]}	19
e045a674-ddbc-4c4a-863a-022ffdb618c1	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	20
e045a674-ddbc-4c4a-863a-022ffdb618c1	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":37000,"return_at":"2027-01-07T10:16:40+00:00","duration_s":8200,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","end_s":33200,"end_at":"2027-01-07T09:13:20+00:00"}]}	21
\.
COPY public.rosters (id, head, created_at, tour_ids, tour_dates) FROM stdin;
e61ecbff-d5c0-4c67-9835-832f02c4bea6	{"id":"e61ecbff-d5c0-4c67-9835-832f02c4bea6","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":12000,"travel_s":7800,"available_s":43200},{"id":"east","tours":1,"visits":1,"total_s":1800,"travel_s":1200,"available_s":43200}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.063,"stopped_by":"iterations"}}	2026-12-24 19:12:55.747102+00	{1,2,3,4}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06}
16b7c873-b21d-4906-a5fc-2cdc8cd69a47	{"id":"16b7c873-b21d-4906-a5fc-2cdc8cd69a47","name":"The south","start_date":"2027-01-04","days":6,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":37000,"travel_s":25000,"service_s":12000,"longest_tour_s":13000,"tours":8,"visits":20,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":5,"visits":13,"total_s":20400,"travel_s":12600,"available_s":72000},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":86400}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.083,"stopped_by":"iterations"}}	2026-12-24 19:12:55.942036+00	{5,6,7,8,9,10,11,12}	{2027-01-04,2027-01-04,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
da7955f8-62a1-4b41-ae1c-605c6aa18d89	{"id":"da7955f8-62a1-4b41-ae1c-605c6aa18d89","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":3,"visits":6,"total_s":10800,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.191,"stopped_by":"iterations"}}	2026-12-24 19:12:56.276912+00	{2,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
c084287a-89d9-4c6c-a7ae-57dab3f1cba9	{"id":"c084287a-89d9-4c6c-a7ae-57dab3f1cba9","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":11400,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0,"stopped_by":"completion"}}	2026-12-24 19:12:56.364604+00	{16,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
fbd224f3-84d0-4ae0-9e11-f05474b7f04d	{"id":"fbd224f3-84d0-4ae0-9e11-f05474b7f04d","start_date":"2027-01-04","days":4,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"samplers":[{"id":"s","tours":2,"visits":3,"total_s":640,"travel_s":600,"available_s":4000}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.084,"stopped_by":"iterations"}}	2026-12-24 19:12:56.532515+00	{17,18}	{2027-01-05,2027-01-07}
e045a674-ddbc-4c4a-863a-022ffdb618c1	{"id":"e045a674-ddbc-4c4a-863a-022ffdb618c1","name":"The south","start_date":"2027-01-05","days":5,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":39200,"travel_s":28400,"service_s":10800,"longest_tour_s":13000,"tours":7,"visits":18,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":4,"visits":11,"total_s":16200,"travel_s":9600,"available_s":68400},{"id":"east","tours":3,"visits":7,"total_s":23000,"travel_s":18800,"available_s":72000}],"shortfalls":[],"changes":[{"kind":"reassigned","id":"w2","from":{"date":"2027-01-07","sampler":"west"},"to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w3","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.001,"stopped_by":"completion"}}	2026-12-24 19:12:56.597608+00	{19,8,20,21,10,11,12}	{2027-01-05,2027-01-06,2027-01-07,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-24 19:12:55.283606+00
2	002_areas.sql	2026-12-24 19:12:55.283606+00
3	003_road_tiles.sql	2026-12-24 19:12:55.283606+00
4	004_keys_and_changes.sql	2026-12-24 19:12:55.283606+00
5	005_past_and_present.sql	2026-12-24 19:12:55.283606+00
6	006_stored_visits.sql	2026-12-24 19:12:55.283606+00
\.
COPY public.stale_causes ("position", area, kind, subject, message, first_day, last_day, made_at) FROM stdin;
1	north	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 19:12:55.606223+00
2	north	report	w2	The report of w2 is not what the plan expected.	-infinity	infinity	2026-12-24 19:12:55.769388+00
3	north	location	w3	The location w3 was removed.	-infinity	infinity	2026-12-24 19:12:55.780353+00
4	north	disruption	895ce505-3dfe-4eec-b787-d52fc9974d15	sampler_absent for east, 2027-01-06 to 2027-01-06, was reported.	2027-01-06	2027-01-06	2026-12-24 19:12:55.797027+00
5	south	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 19:12:55.809604+00
6	north	request	leak	The request leak was added.	-infinity	infinity	2026-12-24 19:12:56.346142+00
7	south	report	w1	The report of w1 is not what the plan expected.	-infinity	infinity	2026-12-24 19:12:56.558029+00
8	south	location	w3	The location w3 was changed.	-infinity	infinity	2026-12-24 19:12:56.571062+00
9	south	pin	a0705b59-6291-4db5-ad49-40a5f05e3e1d	The pin of w2 on 2027-01-07 was made.	2027-01-07	infinity	2026-12-24 19:12:56.597608+00
\.
SELECT pg_catalog.setval('public.areas_position_seq', 2, true);
SELECT pg_catalog.setval('public.changes_position_seq', 14, true);
SELECT pg_catalog.setval('public.disruptions_position_seq', 1, true);
SELECT pg_catalog.setval('public.jobs_position_seq', 6, true);
SELECT pg_catalog.setval('public.keys_position_seq', 2, true);
SELECT pg_catalog.setval('public.location_versions_position_seq', 1, true);
SELECT pg_catalog.setval('public.news_position_seq', 9, true);
SELECT pg_catalog.setval('public.pins_position_seq', 1, true);
SELECT pg_catalog.setval('public.problem_bases_id_seq', 4, true);
SELECT pg_catalog.setval('public.publications_position_seq', 5, true);
SELECT pg_catalog.setval('public.road_tiles_position_seq', 1, false);
SELECT pg_catalog.setval('public.roster_tours_id_seq', 21, true);
SELECT pg_catalog.setval('public.versions', 37, true);
SELECT pg_catalog.setval('public.visit_revisions_revision_seq', 1, true);
SELECT pg_catalog.setval('public.visits_position_seq', 4, true);
ALTER TABLE ONLY public.area_items
    ADD CONSTRAINT area_items_pkey PRIMARY KEY (area, kind, id);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_position_key UNIQUE ("position");
ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.disruptions
    ADD CONSTRAINT disruptions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.disruptions
    ADD CONSTRAINT disruptions_position_key UNIQUE ("position");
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
ALTER TABLE ONLY public.report_revisions
    ADD CONSTRAINT visit_revisions_pkey PRIMARY KEY (revision);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_pkey PRIMARY KEY (area, place, date, duty);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_position_key UNIQUE ("position");
CREATE INDEX area_items_by_finish ON public.area_items USING btree (area, finished_on) WHERE (finished_on IS NOT NULL);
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
CREATE INDEX planned_visits_by_place ON public.planned_visits USING btree (area, place, date);
CREATE INDEX problem_bases_by_area ON public.problem_bases USING btree (area, id);
CREATE INDEX publications_by_area ON public.publications USING btree (area, "position");
CREATE INDEX publications_by_roster ON public.publications USING btree (roster_id);
CREATE INDEX published_tours_by_sampler ON public.published_tours USING btree (area, sampler, date);
CREATE INDEX published_tours_overnight ON public.published_tours USING btree (area, date) WHERE (overnight_until_s > 0);
CREATE INDEX road_tiles_by_destination ON public.road_tiles USING gin (destinations);
CREATE INDEX road_tiles_by_source ON public.road_tiles USING gin (sources);
CREATE INDEX visit_revisions_by_visit ON public.report_revisions USING btree (area, place, date);
CREATE INDEX visits_by_date ON public.reports USING btree (area, date, place);
ALTER TABLE ONLY public.area_items
    ADD CONSTRAINT area_items_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.areas
    ADD CONSTRAINT areas_nightly_job_fkey FOREIGN KEY (nightly_job) REFERENCES public.jobs(id) ON DELETE SET NULL;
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
ALTER TABLE ONLY public.report_revisions
    ADD CONSTRAINT visit_revisions_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.reports
    ADD CONSTRAINT visits_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
