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
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	14	31	UTC	f	7200	1799200800	2027-01-05	5a1a9d48-bef1-414b-8c7d-a2f5ee9283d8	4	2026-12-24 19:43:28.090139+00	f	\N	\N	[{"date":"2027-01-08","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-10","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-12","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-14","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-16","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-18","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-20","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"east","stops":[{"kind":"location","id":"e1"}]}]	\N	\N	1799128800	0	\N	\N
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-24 19:43:27.711297+00	3bae64e1b29a	a06b51db534018dd	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-24 19:43:27.728687+00	3bae64e1b29a	7286a67ce5266b9d	north	POST	/v1/areas/north/jobs	/v1/jobs/35a021a3-b041-4999-9e27-7336af6a41ac	{"publish": true}
3	2026-12-24 19:43:27.805611+00	3bae64e1b29a	0a7662fe6bdeaa02	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-24 19:43:27.813156+00	3bae64e1b29a	3e741fcf81bec711	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-24 19:43:27.822883+00	3bae64e1b29a	0a230eb7c2bb71b8	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/7d44c7e9-b81c-4638-894d-3e8fab2585aa	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-24 19:43:27.830932+00	3bae64e1b29a	5ca5f466a808afc7	south	PUT	/v1/areas/south	\N	{"days": 6, "options": {"iterations": 500, "balance": true}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400, "week_limit_s": 72000}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}, {"id": "works", "position": {"x": 900, "y": 0}, "service_s": 600, "duties": [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]}], "name": "The south", "unreported": "done"}
7	2026-12-24 19:43:27.844898+00	3bae64e1b29a	87e5b4513b89b30a	south	POST	/v1/areas/south/jobs	/v1/jobs/397352e2-3302-44d3-bbe1-3a680c7a2bdd	{"publish": true}
8	2026-12-24 19:43:28.110133+00	3bae64e1b29a	d961de5fa3bd0217	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
9	2026-12-24 19:43:28.139857+00	3bae64e1b29a	0a9904a6e557ea1d	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/6ac96954f6b3	{"sampler": "west"}
10	2026-12-24 19:43:28.143698+00	3bae64e1b29a	2e7dfb7f6a49eeb6	\N	POST	/v1/jobs	/v1/jobs/6a3b41c9-2e5c-4d30-91de-2dffcc61710a	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
11	2026-12-24 19:43:28.163933+00	3bae64e1b29a	c98a3b329e224e08	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}]
12	2026-12-24 19:43:28.169424+00	3bae64e1b29a	e3a06ccd39e5537e	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}]
13	2026-12-24 19:43:28.175819+00	3bae64e1b29a	fcc7890473f240ed	south	PUT	/v1/areas/south/locations/w3	\N	{"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 2}
14	2026-12-24 19:43:28.184777+00	3bae64e1b29a	7c5381af71b7346d	south	POST	/v1/areas/south/pins	/v1/areas/south/pins/10d4365b-0f7c-4bfe-9c9e-6e0c1e8fd223	{"location": "w2", "date": "2027-01-07", "sampler": "east"}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body, known_from, withdrawn_at, tour_limit_s, travel_factor) FROM stdin;
21aeb1bc-7f6f-4ac9-8e36-6fe026a944d2	north	1	location_closed	w3	2027-01-06	2027-01-06		1799042400	\N	\N	\N
7d44c7e9-b81c-4638-894d-3e8fab2585aa	north	2	sampler_absent	east	2027-01-06	2027-01-06	{"id":"7d44c7e9-b81c-4638-894d-3e8fab2585aa","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}	1799042400	\N	\N	\N
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly, problem_base, problem_delta, is_automatic, causes_seen, publication_seen, drawn_at, vouches_for, looks_ahead, needs_map, map) FROM stdin;
937fd4fd-d4bc-4939-81dc-b426e44e7d56	6	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	47223780-bdeb-49a0-99a6-85fa707c35da	\N	2026-12-24 19:43:28.184777+00	\N	2026-12-24 19:43:28.184777+00	south	{}	37	t	f	0	{"done":2,"missed":0,"still_planned":0}	\N	"published":true	f	4	\\x28b52ffd64ad0625100026964222406bab03c07810999086095f97d4108b257909cc8304ea30a2e1b7cd1542b80c634c370039003800fd74a11081e8e325ad4482aae328a5c341b1c7d6cbac6bd0e13e7a123bc351625ff883bdb9d1e5e81dd571f665ff38608f505dc364fc2387a596e3480a502920b1d23a7b6fdc46eb98ee882197d624425b4866b10da811b1919ba3abc7dbb96077a408a824153d8f3a45bacd46ba6c0e0e6c765dbc74a980da1b1b3e522077425664477514142acf19fd98f9c20bb569d1652bb39e0bb517a9d06d67198809901d0744a214590912cf19ed700450460193efe851d6002290409052c473f5a5a0bf4d68b863f270781b0a9b2796a0c0e071435366fb28397aa29d4b6b981d8f1e0d64a8713d54649216ebb31960021199baf31240d31887611c06810408218504448094488824aa805229d51882036766742b56ee2e412850c1c6d4fe0e439223a8385d05db146b7338e2c4b1f33c00adc3b6e1920e78ab244fce0d9a66404c23e641764a8fb277964574955c1b072798e52b3844492df15b6a8ef972f0d1f0016371c0dae93d78337e341130b35c3e1f0e386493d54f300a447119b445c4c4a863fc6b5054c54e2d8e5d4b4f44ff138028fe59c3337a862e947ff9cefa87eef80efcf1169ae7de6458c97ddb158584b6d6ab86d99d7c61c46df5546021a4ad944a17c999c449ea1aa3db39b1cba2f50a76084048058fa10a319fd74b	f	9	2	1799128800	\N	f	\N	\N
397352e2-3302-44d3-bbe1-3a680c7a2bdd	2	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":37000,"shortfall":0}	1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	\N	2026-12-24 19:43:27.844898+00	2026-12-24 19:43:27.858819+00	2026-12-24 19:43:27.906284+00	south	{"publish":true}	28	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	2	\\x28b52ffd64fc01450000000100f9fe5502082930c45f	f	5	0	1799042400	\N	f	\N	\N
6ab1604e-2404-4c8a-9b24-e0fa8c84271f	4	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	f11b7f9f-69a2-4ba3-99ce-371dac73e42d	\N	2026-12-24 19:43:28.116983+00	\N	2026-12-24 19:43:28.116983+00	north	{}	31	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f	3	\\x28b52ffd64e1031d0200786c65616b6561726c697d3237375d7d1000e4e404fc880d0d4c6cdf4a54ba0f04709f9311590db4c8f1228a11834581348200a7a28109b1f43a6b0867b9701f5f1540eca95e9c	f	6	3	1799128800	\N	t	\N	\N
35a021a3-b041-4999-9e27-7336af6a41ac	1	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":13800,"shortfall":0}	2db17719-1ea2-4c69-b051-8928d059e791	\N	2026-12-24 19:43:27.728687+00	2026-12-24 19:43:27.744162+00	2026-12-24 19:43:27.792493+00	north	{"publish":true}	11	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	1	\\x28b52ffd6442014500000001003f8a540208b64fe78e	f	1	0	1799042400	\N	f	\N	\N
5a1a9d48-bef1-414b-8c7d-a2f5ee9283d8	3	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0.1,"iterations":500,"total_s":14400,"shortfall":0}	4adcac4c-e936-482a-9376-d2a4be88cd6c	\N	2026-12-24 19:43:28.029744+00	2026-12-24 19:43:28.035484+00	2026-12-24 19:43:28.09402+00	north	{"publish":true}	16	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"2db17719-1ea2-4c69-b051-8928d059e791","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"from":"2027-01-05","to":"2027-01-06","planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t	3	\\x28b52ffd64ee02950b00d691392980a54d07330435413b7674d8f7b7526e6ca1b673477ce94f1ac1380690361c1291917ee299c4605e1a2b002f002d00a9f8d65214849d9d6e51831cc7d83ebec5fe382e76c72bf6de499fe39b953afbd35e1db0b353688a925f05f8c8c7991280e3c84813ade19499c63b1d8f48db3a130b1d9bd7bc33ab80ac0241b292b347eb149a909411795c6b094ebb6c3e3ee5490d908b5d6871da8da73d36cd6da75b44362b4380ba6393300ba2860449a82bddb8359ce6841eef9de0200c1028a0c8c34ad91a1d5f6360a8846ade11c54b6d316df32b666c6ba83b1418483bc0d1a8f5d1b068e713382070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b434b0625c0005581b8674d0976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a90bb2319c0c1c2871710d6233776b3522beb1b9945ab67ea4c1bb5d72e6b0544e6b9db75e576c96949807a160689c9efed663683bb260a7b7ff4f8	f	4	1	1799128800	\N	t	\N	\N
6a3b41c9-2e5c-4d30-91de-2dffcc61710a	5	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":640,"shortfall":0}	fbf0aba4-2f9d-43fb-9577-f649af8bcb0b	\N	2026-12-24 19:43:28.143698+00	2026-12-24 19:43:28.146134+00	2026-12-24 19:43:28.160229+00	\N	\N	\N	f	f	0	\N	[]	\N	f	\N	\N	f	0	0	0	\N	f	\N	\N
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at, sampler, is_link) FROM stdin;
3bae64e1b29a	1	2cdf40bfdf2eca58712ac498e62f48827dfe1631f8d7e87e5fe4a50b09e71254	admin	Test	\N	2026-12-24 19:43:27.677809+00	\N	\N	f
6ac96954f6b3	2	ec4675b8a7228dab43ee479754c9810f865b4152b0819e8441bd14a4fcc3be5a	calendar	west	["north"]	2026-12-24 19:43:28.139857+00	\N	west	t
\.
COPY public.location_versions (area, id, "position", body, holds_from, ended_on, since, resumed_on, duties) FROM stdin;
south	w3	1	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	\N	2027-01-05	2027-01-04	\N	\N
\.
COPY public.maps (digest, bounds, seen_at) FROM stdin;
\.
COPY public.pins (id, area, "position", place, duty, sampler, date, body, instead_of) FROM stdin;
10d4365b-0f7c-4bfe-9c9e-6e0c1e8fd223	south	1	w2		east	2027-01-07	{"id":"10d4365b-0f7c-4bfe-9c9e-6e0c1e8fd223","location":"w2","date":"2027-01-07","sampler":"east"}	\N
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place, duty, start_s, assumed_done, visit_id, location, overnight_until_s) FROM stdin;
north	2027-01-04	west	1	location	w2		30000	\N	e852114b-b499-4468-a37d-9a84c940dce7	\N	0
north	2027-01-04	west	2	location	w1		31200	\N	fd48177e-7597-4a45-9272-9fd533cd913f	\N	0
north	2027-01-05	east	1	location	e1		29400	\N	15c1ba5e-3d5a-4a9d-8b3d-2c78e6cc024d	\N	0
south	2027-01-04	west	1	location	w2		30000	\N	f718df10-9a18-452c-9a7d-c9fb0496852b	\N	0
south	2027-01-04	west	2	location	w1		31200	\N	32324717-c8cb-488b-9887-a5c95ec61e6b	\N	0
south	2027-01-04	east	1	location	e1		29400	\N	c56f4cde-bc59-4715-91d5-c128aab527f9	\N	0
south	2027-01-06	east	1	location	e1		29400	\N	cb98820f-fa78-40b4-9046-843963d5b35a	\N	0
south	2027-01-06	east	2	location	w2		34400	\N	e1fba5b0-f8d3-4a3d-9176-0046a7b3336c	\N	0
south	2027-01-06	east	3	location	w1		35600	\N	17aa5d97-5b28-4d24-a321-ddac1b0be857	\N	0
south	2027-01-06	east	4	location	works	bacteria	36500	\N	bf94b587-3463-4e53-8913-68daad896937	\N	0
south	2027-01-06	east	5	location	w3		37700	\N	806c4965-d659-4ac7-89e5-21638da20b8c	\N	0
south	2027-01-08	west	1	location	w1		29400	\N	b18ab69f-e62c-440a-ac20-f97887ff1ea7	\N	0
south	2027-01-08	west	2	location	works	bacteria	30300	\N	cf4e4fea-131a-4b1a-81be-d91258c3c8eb	\N	0
south	2027-01-08	west	3	location	w2		31200	\N	d6071005-52de-496b-b3c4-bc13900a6f03	\N	0
south	2027-01-08	west	4	location	w3		32100	\N	03d4cc38-115e-4bd4-8b56-260d61a04bac	\N	0
south	2027-01-08	east	1	location	e1		29400	\N	b0f6ea50-661e-42c5-87fb-1cc6b1fbd16b	\N	0
south	2027-01-09	west	1	location	w2		30000	\N	3f1e7ce3-3ec3-403f-a1d0-bd9d7b5b4189	\N	0
south	2027-01-09	west	2	location	w1		31200	\N	1c406030-cee0-4166-92f2-7922537b5222	\N	0
north	2027-01-06	west	1	location	w2		30000	\N	ecc075ec-3bf9-431d-993a-91f7e94368f0	\N	0
north	2027-01-06	west	2	location	w1		31200	\N	1e174565-88ac-4b39-9491-64840fa01a17	\N	0
north	2027-01-07	west	1	location	w2		30000	\N	2a9d62e3-bb6c-4c73-b742-e115b97219bb	\N	0
north	2027-01-07	west	2	location	w1		31200	\N	da8fe685-8d33-4fe7-bb74-87ce792e09fc	\N	0
north	2027-01-07	east	1	location	e1		29400	\N	53a74743-59aa-4ee9-8594-5612ad670a89	\N	0
north	2027-01-05	west	1	request	leak		29400	\N	e11ad9ea-a516-4f4f-82cc-cdbc6b66d07c	w1	0
north	2027-01-05	west	2	location	w2		30600	\N	4a8e3776-a0a1-4030-98f0-90d3970f6356	\N	0
north	2027-01-05	west	3	location	w1		31800	\N	7205163a-fee8-46f7-aefb-7ceff3446e06	\N	0
south	2027-01-05	west	1	location	works	bacteria	29700	\N	f46a59cd-f33d-4a7d-8b92-aa400e546f40	\N	0
south	2027-01-05	west	2	location	w3		30900	\N	07473b1e-7d59-4ef2-b2b9-105b017a94ef	\N	0
south	2027-01-05	west	3	location	w2		31800	\N	e64029a8-89cd-4b1d-a164-ef1a1e637efa	\N	0
south	2027-01-05	west	4	location	w1		33000	\N	e401fbd7-2bc6-4ae3-aad4-a2eca3a98a1c	\N	0
south	2027-01-07	west	1	location	w1		29400	\N	ce62595b-1a7f-4a0b-bd72-da010f9c0f1c	\N	0
south	2027-01-07	east	1	location	w2		32600	\N	6d209395-573f-4e98-9b8d-81bd54e05731	\N	0
\.
COPY public.problem_bases (id, area, packed, created_at) FROM stdin;
1	north	\\x28b52ffd644201ed070012cd2a278037cd0133049318013d86be1fbdecc62deda14548fa8b8d793080d438645b3731320f24837969cff3837300606838500537daeb8eae1018687881ad6b7d84248948890850a9bebead0b6ba81dafc0ed161f6f83dc0ad9403b2e2361a14a286911055149351cbab0a708cc51b78ba60037265ae477f4d4706b5d30735490a9e8a2273349d27a64dd5c631864701f3db9ee38ca75e78ff5e6b7cbd13b6ee3eb4bfb83603dc2659ed3f8471f005a054b2150d170a0bd00fdda705d2bc0966867e3eaac806b1285c8c00c99d150eb0210061e41c1004820b961e2c44b78ac58858c09d7b960786b4d983b980c3b16373cce7f250e30d1e0ae3a03b64fe78e	2026-12-24 19:43:27.728687+00
2	south	\\x28b52ffd64fc01050a004612382140a7b60d3024104db6cbfa7928ebd67f1781d83a176059088acd2dbb19cc51744d2c0032002c00aa91634a0683b2ceacb76dc31ee4fa18a57583635a977cb2deee51e6f8668d7c9dd94f16ebfcb4795af227010d3101fc782ea21007450b87825254c42019f624019364d365214f19b1ec9ee315c76de7e29a23234ae9908a514a49251e014f7bf97147c6739dcf3572b1cecd0a15e8634477b4e3da8fca3ae3f6e9c3b89717d2646b53cf7dda4b367403d11d0d39065087a2a573bc8062c071074cdbf61171bc2111944448a8a4beae9d0ceb97cdc748a1d7ebba38d96423262080021192bb0760e2148297fba7a2b8f63f226de3663f68ffe1e1859fb6e11813bf40ea412d189148a6dd78604211ce2b0b06a8e59b8510ba252c8c675bf65d6959d7c2f50b1b596b36c7890cabc537e112e53d9a3802670ac2c60c2930c45f	2026-12-24 19:43:27.844898+00
3	north	\\x28b52ffd64ee02850b000692392780b7e933049318013b8d66fdad948d2dd47636e24b7f7235e419276d1c1291917ee6a964302f0d2b002f002d00a92b32b62c493bbb7ed1831c746c7f45d61ef962ed9057edbd933e5f6f56eaedcf7b956867a8d01425bf0a2b928f9b92c04132d2c57b40e5e6f14e5f4fa47d9d8b85be9ce8c437cc90304380c294b7470b19ba909415f9c51813cd5f7179520bb2b10b3150fbf1b45fce83db09579189766e568781c22f476998440f4aa2505ffaf17bb8e6841e31be00290020243012b152b6465fd13934944239f1c9baf41ad336bf62c7be874284c080b4074ea3d75f07463b1fd73003372070c2a1ba3b040b264ec01c93b1fbc6c90c0abc0a0220e0469c8b0bd202a2b4c8a13a5cc00758bb8614d3976d00d50c20134ac231a5055c53841d05972325842cb86ce08a467466c22d3b1110717f145a903b8e6469e13508e3d11bbb39a995fb464ed1ea3275b28dd66b87b58223f3caedba72bbe4b424403d0b83c4e4f776339bc15d13057b7ff4f8	2026-12-24 19:43:28.037227+00
4	south	\\x28b52ffd64ad0645100026964222406bab03c07810999086095f97d4108b257909cc8304ea30a2e1b7cd1542b80c634c370039003800fd74a11081e8e325ad4482aae328a5c341b1c7d6cbac6bd0e13e7a123bc351625ff883bdb9d1e5e81dd571f665ff38608f505dc364fc2387a596e3480a502920b1d23a7b6fdc46eb98ee882197d624425b4866b10da811b1919ba3abc7dbb96077a408a824153d8f3a45bacd46ba6c0e0e6c765dbc74a980da1b1b3e522077425664477514142acf19fd98f9c20bb569d1652bb39e0bb517a9d06d67198809901d0744a214590912cf19ed700450460193efe851d600a204128852c473f5a5a0bf4d68b863f270781b0a9b2796a0c0e071435366fb28397aa29d4b6b981d8f1e0d66a8813d54549216ebb3195002214275e70112e0d21887611c068104042185044480941021255105944c81079f01ce367fa4a80232a8534072ecb447fc54934c0e2a0b63c1bbc5401d824b3e2e850173ff4d872fe0e20fe1e52239e12220f190a25ecdff74b219d5e30c7874fe5cd7082ef3326471884b4dfa00b5f1fc61f83cf80ac82289b5e33df3cda268d2c28c57ee090e66b7c9e227ea04a272d9b4459ec7e831ae6b5054c532bd1bfb084d1d8d849091279ef5ce68da5d9ee905cf3a398ef0800b13100286636efab4f445bbb5420aacceaac5752fb880dc56722a88f1e096db8a34e9e0d849b03446d359ced7e2856f9630c04b0543aa0a319fd74b	2026-12-24 19:43:28.184777+00
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall, first_day, looks_ahead, mended_from) FROM stdin;
1	north	2db17719-1ea2-4c69-b051-8928d059e791	2027-01-04	3	2026-12-24 19:43:27.787009+00	0	2027-01-04	f	\N
2	south	1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-04	6	2026-12-24 19:43:27.902011+00	0	2027-01-04	f	\N
3	north	4adcac4c-e936-482a-9376-d2a4be88cd6c	2027-01-05	3	2026-12-24 19:43:28.090139+00	0	2027-01-05	t	\N
4	north	f11b7f9f-69a2-4ba3-99ce-371dac73e42d	2027-01-05	3	2026-12-24 19:43:28.116983+00	0	2027-01-05	t	\N
5	south	47223780-bdeb-49a0-99a6-85fa707c35da	2027-01-05	5	2026-12-24 19:43:28.184777+00	0	2027-01-05	f	\N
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
1	south	w1	2027-01-04		3	\N	done	\N	\N	2026-12-24 19:43:28.163933+00	3bae64e1b29a	f	2026-12-24 19:43:28.169424+00	3bae64e1b29a	32324717-c8cb-488b-9887-a5c95ec61e6b
\.
COPY public.reports (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by, duty, is_implied, note, reported_moment, visit_id) FROM stdin;
north	w1	2027-01-04	1	\N	done	\N	2026-12-24 19:43:27.805611+00	3bae64e1b29a		f	\N	1799042400	fd48177e-7597-4a45-9272-9fd533cd913f
north	w2	2027-01-04	2	\N	missed	\N	2026-12-24 19:43:27.805611+00	3bae64e1b29a		f	\N	1799042400	e852114b-b499-4468-a37d-9a84c940dce7
south	w1	2027-01-04	3	\N	missed	\N	2026-12-24 19:43:28.169424+00	3bae64e1b29a		f	Gate locked	1799128800	32324717-c8cb-488b-9887-a5c95ec61e6b
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, date, sampler, body, id) FROM stdin;
2db17719-1ea2-4c69-b051-8928d059e791	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	1
2db17719-1ea2-4c69-b051-8928d059e791	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}	2
2db17719-1ea2-4c69-b051-8928d059e791	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	3
2db17719-1ea2-4c69-b051-8928d059e791	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}	4
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	5
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-04	east	{"date":"2027-01-04","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":30600,"return_at":"2027-01-04T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-04T08:10:00+00:00","end_s":30000,"end_at":"2027-01-04T08:20:00+00:00"}]}	6
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	7
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-06	east	{"date":"2027-01-06","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":41800,"return_at":"2027-01-06T11:36:40+00:00","duration_s":13000,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00","end_s":30000,"end_at":"2027-01-06T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":34400,"start_at":"2027-01-06T09:33:20+00:00","end_s":35000,"end_at":"2027-01-06T09:43:20+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":35600,"start_at":"2027-01-06T09:53:20+00:00","end_s":36200,"end_at":"2027-01-06T10:03:20+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":36500,"start_at":"2027-01-06T10:08:20+00:00","end_s":37100,"end_at":"2027-01-06T10:18:20+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":37700,"start_at":"2027-01-06T10:28:20+00:00","end_s":38300,"end_at":"2027-01-06T10:38:20+00:00"}]}	8
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	9
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-08	west	{"date":"2027-01-08","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":34200,"return_at":"2027-01-08T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":30300,"start_at":"2027-01-08T08:25:00+00:00","end_s":30900,"end_at":"2027-01-08T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-08T08:40:00+00:00","end_s":31800,"end_at":"2027-01-08T08:50:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":32100,"start_at":"2027-01-08T08:55:00+00:00","end_s":32700,"end_at":"2027-01-08T09:05:00+00:00"}]}	10
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-08	east	{"date":"2027-01-08","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":30600,"return_at":"2027-01-08T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"}]}	11
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":32400,"return_at":"2027-01-09T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00","end_s":30600,"end_at":"2027-01-09T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"}]}	12
4adcac4c-e936-482a-9376-d2a4be88cd6c	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}	13
4adcac4c-e936-482a-9376-d2a4be88cd6c	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	14
4adcac4c-e936-482a-9376-d2a4be88cd6c	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	15
f11b7f9f-69a2-4ba3-99ce-371dac73e42d	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	16
fbf0aba4-2f9d-43fb-9577-f649af8bcb0b	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}	17
fbf0aba4-2f9d-43fb-9577-f649af8bcb0b	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}	18
47223780-bdeb-49a0-99a6-85fa707c35da	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":34200,"return_at":"2027-01-05T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":29700,"start_at":"2027-01-05T08:15:00+00:00","end_s":30300,"end_at":"2027-01-05T08:25:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30900,"start_at":"2027-01-05T08:35:00+00:00","end_s":31500,"end_at":"2027-01-05T08:45:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":33000,"start_at":"2027-01-05T09:10:00+00:00","end_s":33600,"end_at":"2027-01-05T09:20:00+00:00"}]}	19
47223780-bdeb-49a0-99a6-85fa707c35da	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	20
47223780-bdeb-49a0-99a6-85fa707c35da	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":37000,"return_at":"2027-01-07T10:16:40+00:00","duration_s":8200,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":32600,"start_at":"2027-01-07T09:03:20+00:00","end_s":33200,"end_at":"2027-01-07T09:13:20+00:00"}]}	21
\.
COPY public.rosters (id, head, created_at, tour_ids, tour_dates) FROM stdin;
2db17719-1ea2-4c69-b051-8928d059e791	{"id":"2db17719-1ea2-4c69-b051-8928d059e791","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":12000,"travel_s":7800,"available_s":43200},{"id":"east","tours":1,"visits":1,"total_s":1800,"travel_s":1200,"available_s":43200}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.038,"stopped_by":"iterations"}}	2026-12-24 19:43:27.787009+00	{1,2,3,4}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06}
1d5d9417-5eaf-4a38-9d03-3734b65fcbaf	{"id":"1d5d9417-5eaf-4a38-9d03-3734b65fcbaf","name":"The south","start_date":"2027-01-04","days":6,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":37000,"travel_s":25000,"service_s":12000,"longest_tour_s":13000,"tours":8,"visits":20,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":5,"visits":13,"total_s":20400,"travel_s":12600,"available_s":72000},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":86400}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.039,"stopped_by":"iterations"}}	2026-12-24 19:43:27.902011+00	{5,6,7,8,9,10,11,12}	{2027-01-04,2027-01-04,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
4adcac4c-e936-482a-9376-d2a4be88cd6c	{"id":"4adcac4c-e936-482a-9376-d2a4be88cd6c","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":3,"visits":6,"total_s":10800,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.052,"stopped_by":"iterations"}}	2026-12-24 19:43:28.090139+00	{2,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
f11b7f9f-69a2-4ba3-99ce-371dac73e42d	{"id":"f11b7f9f-69a2-4ba3-99ce-371dac73e42d","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":11400,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0,"stopped_by":"completion"}}	2026-12-24 19:43:28.116983+00	{16,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
fbf0aba4-2f9d-43fb-9577-f649af8bcb0b	{"id":"fbf0aba4-2f9d-43fb-9577-f649af8bcb0b","start_date":"2027-01-04","days":4,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"samplers":[{"id":"s","tours":2,"visits":3,"total_s":640,"travel_s":600,"available_s":4000}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.011,"stopped_by":"iterations"}}	2026-12-24 19:43:28.159309+00	{17,18}	{2027-01-05,2027-01-07}
47223780-bdeb-49a0-99a6-85fa707c35da	{"id":"47223780-bdeb-49a0-99a6-85fa707c35da","name":"The south","start_date":"2027-01-05","days":5,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":39200,"travel_s":28400,"service_s":10800,"longest_tour_s":13000,"tours":7,"visits":18,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":4,"visits":11,"total_s":16200,"travel_s":9600,"available_s":68400},{"id":"east","tours":3,"visits":7,"total_s":23000,"travel_s":18800,"available_s":72000}],"shortfalls":[],"changes":[{"kind":"reassigned","id":"w2","from":{"date":"2027-01-07","sampler":"west"},"to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w3","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.001,"stopped_by":"completion"}}	2026-12-24 19:43:28.184777+00	{19,8,20,21,10,11,12}	{2027-01-05,2027-01-06,2027-01-07,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-24 19:43:27.509847+00
2	002_areas.sql	2026-12-24 19:43:27.509847+00
3	003_road_tiles.sql	2026-12-24 19:43:27.509847+00
4	004_keys_and_changes.sql	2026-12-24 19:43:27.509847+00
5	005_past_and_present.sql	2026-12-24 19:43:27.509847+00
6	006_stored_visits.sql	2026-12-24 19:43:27.509847+00
\.
COPY public.stale_causes ("position", area, kind, subject, message, first_day, last_day, made_at) FROM stdin;
1	north	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 19:43:27.711297+00
2	north	report	w2	The report of w2 is not what the plan expected.	-infinity	infinity	2026-12-24 19:43:27.805611+00
3	north	location	w3	The location w3 was removed.	-infinity	infinity	2026-12-24 19:43:27.813156+00
4	north	disruption	7d44c7e9-b81c-4638-894d-3e8fab2585aa	sampler_absent for east, 2027-01-06 to 2027-01-06, was reported.	2027-01-06	2027-01-06	2026-12-24 19:43:27.822883+00
5	south	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-24 19:43:27.830932+00
6	north	request	leak	The request leak was added.	-infinity	infinity	2026-12-24 19:43:28.110133+00
7	south	report	w1	The report of w1 is not what the plan expected.	-infinity	infinity	2026-12-24 19:43:28.169424+00
8	south	location	w3	The location w3 was changed.	-infinity	infinity	2026-12-24 19:43:28.175819+00
9	south	pin	10d4365b-0f7c-4bfe-9c9e-6e0c1e8fd223	The pin of w2 on 2027-01-07 was made.	2027-01-07	infinity	2026-12-24 19:43:28.184777+00
\.
SELECT pg_catalog.setval('public.areas_position_seq', 2, true);
SELECT pg_catalog.setval('public.changes_position_seq', 14, true);
SELECT pg_catalog.setval('public.disruptions_position_seq', 2, true);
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
CREATE INDEX planned_visits_by_place ON public.planned_visits USING btree (area COLLATE "C", place, date);
CREATE INDEX problem_bases_by_area ON public.problem_bases USING btree (area, id);
CREATE INDEX publications_by_area ON public.publications USING btree (area, "position");
CREATE INDEX publications_by_roster ON public.publications USING btree (roster_id);
CREATE INDEX published_tours_by_sampler ON public.published_tours USING btree (area, sampler, date);
CREATE INDEX published_tours_overnight ON public.published_tours USING btree (area, date) WHERE (overnight_until_s > 0);
CREATE INDEX reports_by_date ON public.reports USING btree (area COLLATE "C", date, place);
CREATE INDEX road_tiles_by_destination ON public.road_tiles USING gin (destinations);
CREATE INDEX road_tiles_by_source ON public.road_tiles USING gin (sources);
CREATE INDEX visit_revisions_by_visit ON public.report_revisions USING btree (area, place, date);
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
