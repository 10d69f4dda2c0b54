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
    stands_at text,
    roads_due timestamp with time zone,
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
    label text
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
    withdrawn_at bigint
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
    news_seen bigint DEFAULT 0 NOT NULL,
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
CREATE TABLE public.news (
    "position" bigint NOT NULL,
    area text NOT NULL,
    kind text NOT NULL,
    subject text,
    message text NOT NULL,
    first_day date DEFAULT '-infinity'::date NOT NULL,
    last_day date DEFAULT 'infinity'::date NOT NULL,
    made_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.news ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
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
    body text NOT NULL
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
    assumed_done boolean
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
    looks_ahead boolean DEFAULT false NOT NULL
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
    news_seen bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.published_tours (
    area text NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    digest text NOT NULL,
    tour_id bigint NOT NULL,
    "position" integer NOT NULL,
    working_s bigint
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
CREATE TABLE public.visits (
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
    CONSTRAINT visits_outcome_check CHECK ((outcome = ANY (ARRAY['done'::text, 'missed'::text])))
);
CREATE VIEW public.unreported_visits AS
 SELECT p.area,
    p.place,
    p.date,
    p.duty,
    p.sampler,
    p.assumed_done,
    (EXISTS ( SELECT 1
           FROM public.disruptions d
          WHERE ((d.area = p.area) AND ((p.date >= d.first_day) AND (p.date <= d.last_day)) AND (((d.kind = 'sampler_absent'::text) AND (d.subject = p.sampler)) OR ((d.kind = 'location_closed'::text) AND (d.subject = p.place))) AND (((((p.date - '1970-01-01'::date) * (86400)::bigint) + p.start_s) >= d.known_from) AND (((((p.date - '1970-01-01'::date) * (86400)::bigint) + p.start_s))::numeric <= COALESCE(((d.withdrawn_at - 1))::numeric, '1000000000000000000'::numeric)))))) AS is_disrupted
   FROM public.planned_visits p
  WHERE (NOT (EXISTS ( SELECT 1
           FROM public.visits v
          WHERE (((v.area = p.area) AND (v.place = p.place) AND (v.date = p.date)) AND ((v.duty = ANY (ARRAY[''::text, p.duty])) OR (p.duty = ''::text))))));
CREATE TABLE public.visit_revisions (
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
    ended_by text
);
ALTER TABLE public.visit_revisions ALTER COLUMN revision ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.visit_revisions_revision_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE public.visits ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.visits_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
COPY public.area_items (area, kind, id, "position", body, version, is_urgent, since, removed_on, holds_from, edited_on, resumed_on, duties, stands_at, roads_due) FROM stdin;
north	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400}	3	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
north	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	4	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
north	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	5	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
north	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	6	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
north	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	8	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
north	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	7	f	2027-01-04	2027-01-04	\N	2027-01-04	\N	\N	\N	\N
south	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400,"week_limit_s":72000}	17	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
south	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	18	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
south	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	19	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
south	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	20	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
south	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	22	f	2027-01-04	\N	\N	2027-01-04	\N	\N	\N	\N
south	locations	works	5	{"id":"works","position":{"x":900,"y":0},"service_s":600,"duties":[{"id":"bacteria","max_gap_days":2},{"id":"metals","visits_per_period":1,"period":"month"}]}	23	f	2027-01-04	\N	\N	2027-01-04	\N	{"metals": null, "bacteria": null}	\N	\N
north	requests	leak	1000026	{"id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"service_s":600,"earliest":"2027-01-05"}	27	t	2027-01-05	\N	2027-01-05	2027-01-05	\N	\N	w1	\N
south	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":2}	31	f	2027-01-04	\N	2027-01-05	2027-01-05	\N	\N	\N	\N
\.
COPY public.areas (name, "position", settings, version, data_version, time_zone, assumes_done, nightly_at_s, nightly_due, nightly_date, nightly_job, publication, nightly_good_at, replans_on_change, replan_due, replan_by, lookahead, today_at_least, label) FROM stdin;
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	12	28	UTC	f	7200	1799200800	2027-01-05	9c9b9190-6143-4d55-828a-5ce62b45c6d8	4	2026-12-21 09:55:31.351156+00	f	\N	\N	[{"date":"2027-01-08","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-09","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-10","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-11","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-12","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-13","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-14","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-15","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-16","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-17","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-18","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-19","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-20","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-21","sampler":"east","stops":[{"kind":"location","id":"e1"}]}]	\N	\N
south	2	{"days":6,"options":{"iterations":500,"balance":true},"name":"The south","unreported":"done"}	32	34	UTC	t	\N	\N	\N	\N	5	\N	f	\N	\N	\N	\N	The south
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-21 09:55:30.984556+00	620bd96ebdd1	7ece8489331ad77b	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-21 09:55:31.008187+00	620bd96ebdd1	dde215d85bf7dc02	north	POST	/v1/areas/north/jobs	/v1/jobs/1cfd88f2-6913-4a0c-974b-f0988274105d	{"publish": true}
3	2026-12-21 09:55:31.07919+00	620bd96ebdd1	05a610dab7b5245f	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-21 09:55:31.087993+00	620bd96ebdd1	df477d9ac9a9a4cf	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-21 09:55:31.0913+00	620bd96ebdd1	8cab9d5bb95f7c56	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/cbd89dac-e79a-4e65-bc99-70236af9f874	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-21 09:55:31.09539+00	620bd96ebdd1	934f06881795c128	south	PUT	/v1/areas/south	\N	{"days": 6, "options": {"iterations": 500, "balance": true}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400, "week_limit_s": 72000}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}, {"id": "works", "position": {"x": 900, "y": 0}, "service_s": 600, "duties": [{"id": "bacteria", "max_gap_days": 2}, {"id": "metals", "visits_per_period": 1, "period": "month"}]}], "name": "The south", "unreported": "done"}
7	2026-12-21 09:55:31.104559+00	620bd96ebdd1	8c0e0fc3bfa46ada	south	POST	/v1/areas/south/jobs	/v1/jobs/e92fe59e-f294-417c-91c6-609c24692fbc	{"publish": true}
8	2026-12-21 09:55:31.384788+00	620bd96ebdd1	2fe70b90e09641c9	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
9	2026-12-21 09:55:31.403701+00	620bd96ebdd1	8277e6a3808b03bf	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/822d74029b27	{"sampler": "west"}
10	2026-12-21 09:55:31.406515+00	620bd96ebdd1	c42e608ba4e4f911	\N	POST	/v1/jobs	/v1/jobs/b2e5ce2f-f585-41f8-8437-3ea66dfb03a6	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
11	2026-12-21 09:55:31.418221+00	620bd96ebdd1	e24958515122e80f	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}]
12	2026-12-21 09:55:31.42588+00	620bd96ebdd1	d7f4e965cf68ae71	south	POST	/v1/areas/south/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "missed", "note": "Gate locked"}]
13	2026-12-21 09:55:31.431773+00	620bd96ebdd1	f723509a367fbc93	south	PUT	/v1/areas/south/locations/w3	\N	{"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 2}
14	2026-12-21 09:55:31.437336+00	620bd96ebdd1	1ffdd4695c2c403d	south	POST	/v1/areas/south/pins	/v1/areas/south/pins/c5a2af3d-8af4-4323-a68e-e32b907a73a1	{"location": "w2", "date": "2027-01-07", "sampler": "east"}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body, known_from, withdrawn_at) FROM stdin;
cbd89dac-e79a-4e65-bc99-70236af9f874	north	1	sampler_absent	east	2027-01-06	2027-01-06	{"id":"cbd89dac-e79a-4e65-bc99-70236af9f874","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}	1799042400	\N
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly, problem_base, problem_delta, is_automatic, news_seen, publication_seen, drawn_at, vouches_for, looks_ahead, needs_map, map) FROM stdin;
52498539-d282-4e3b-ba24-aa53637cb029	6	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	b67edab4-59fd-4bc8-8f6a-5f0c885bfe87	\N	2026-12-21 09:55:31.437336+00	\N	2026-12-21 09:55:31.437336+00	south	{}	34	t	f	0	{"done":1,"missed":0,"still_planned":0}	\N	"published":true	f	4	\\x28b52ffd64e706b50f00b6d540214069dc06711b0b5ce9bc2046af0141bdf11194cb30903902fabd245c79c730bc2e350036003800199d9dd1370ad8d9657b1ae4a72b1a5a064805c1d9b341e7e925e49a3d130e36443c1d47822e5bdf606767b59f7d4ad83901993702e92ab1ed494930d37bd910d81419d8b0b79d4ca43320e92c73acc322332a14143b2fad8db6c541db4fef604f783ad8117a9f649ede1cdcb0b3594775d90944a436c40cf0c26d644854222b410a4bade8c811a08e80c33ad6d95b59194b33b627b53c68b020609350864b3628eff3ef294f79576b4040e060509015a948795799eee8e2d937185a65a44b9676d87cc846c6d1a739a103c56da35b042aef8a76b639b3eaf2590260a8a1354463d3d68fe660029199aabb011200d3180a8220862021220a1144101295a24a1294484975509d4621c96e8a82982fcc1a374c6109cfedca6420a03a509cfc57816f7f83190015a3bd68ed1faec0228c5ee042b00276ba501b85f710a8f4c26f5f89f08a56ef125769c514345ffb7251bbdc35f5742546f42bf8e99e0897ffdc44b97870d06611a006787f9da440ce2aa4d92cf6aa3f10bd4d383f7c192b4dd5e673a1cc4bd36b07f9790623afa8c6026ed661d96fd63afc4cac1a30b293b83e021a5192075ccf294725d8725f4924ebb6ed4a000f232406c4d566fd83c90beb4304522daa9135548707ff012f3c0174	f	9	2	1799128800	\N	f	\N	\N
06cab8a9-e132-42ff-8af7-0ace60f2be4c	4	succeeded		\N	\N	0	0	\N	f	{"fraction":1}	6aaaebe4-4c54-4f0e-9f0a-4eb84a26227a	\N	2026-12-21 09:55:31.3877+00	\N	2026-12-21 09:55:31.3877+00	north	{}	28	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f	3	\\x28b52ffd64cf03750200886c65616b227d6561726c693237375d7d7d13000626d9ae327a0e6530c07d37346415426408786501b88b033f2450a796618db23037a2841262eb0e39476e614082e5a282ef7210bc0cfdd50001ea8757e7	f	6	3	1799128800	\N	t	\N	\N
e92fe59e-f294-417c-91c6-609c24692fbc	2	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":37000,"shortfall":0}	3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	\N	2026-12-21 09:55:31.104559+00	2026-12-21 09:55:31.11275+00	2026-12-21 09:55:31.130217+00	south	{"publish":true}	25	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	2	\\x28b52ffd64ea01450000000100e7da5502084afc9fc8	f	5	0	1799042400	\N	f	\N	\N
1cfd88f2-6913-4a0c-974b-f0988274105d	1	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":13800,"shortfall":0}	51c6ae98-5239-48c8-912f-6f66d804ca10	\N	2026-12-21 09:55:31.008187+00	2026-12-21 09:55:31.022371+00	2026-12-21 09:55:31.067678+00	north	{"publish":true}	10	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f	1	\\x28b52ffd6430014500000001002d66540208b404ba35	f	1	0	1799042400	\N	f	\N	\N
b2e5ce2f-f585-41f8-8437-3ea66dfb03a6	5	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":640,"shortfall":0}	723635e7-8ddd-410c-bbd9-547af8ab81ab	\N	2026-12-21 09:55:31.406515+00	2026-12-21 09:55:31.408628+00	2026-12-21 09:55:31.414292+00	\N	\N	\N	f	f	0	\N	[]	\N	f	\N	\N	f	0	0	0	\N	f	\N	\N
9c9b9190-6143-4d55-828a-5ce62b45c6d8	3	succeeded		\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":14400,"shortfall":0}	f6b61174-6af3-4d56-a86c-a64eba5aeb8e	\N	2026-12-21 09:55:31.322292+00	2026-12-21 09:55:31.339316+00	2026-12-21 09:55:31.355301+00	north	{"publish":true}	14	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"51c6ae98-5239-48c8-912f-6f66d804ca10","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"from":"2027-01-05","to":"2027-01-06","planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t	3	\\x28b52ffd64dc02450000000100d9bf5702083c59f82b	f	4	1	1799128800	\N	t	\N	\N
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at, sampler, is_link) FROM stdin;
620bd96ebdd1	1	acd7fc01ff2062aa2354c01ea35fd377835c9a279180390d2c1e5f1309131761	admin	Test	\N	2026-12-21 09:55:30.946305+00	\N	\N	f
822d74029b27	2	6c0dc07669c082d945f25ec6765f08b6f7e39ab55715638dd03257f7b4ca6818	calendar	west	["north"]	2026-12-21 09:55:31.403701+00	\N	west	t
\.
COPY public.location_versions (area, id, "position", body, holds_from, ended_on, since, resumed_on, duties) FROM stdin;
south	w3	1	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	\N	2027-01-05	2027-01-04	\N	\N
\.
COPY public.maps (digest, bounds, seen_at) FROM stdin;
\.
COPY public.news ("position", area, kind, subject, message, first_day, last_day, made_at) FROM stdin;
1	north	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-21 09:55:30.984556+00
2	north	report	w2	The report of w2 is not what the plan expected.	-infinity	infinity	2026-12-21 09:55:31.07919+00
3	north	location	w3	The location w3 was removed.	-infinity	infinity	2026-12-21 09:55:31.087993+00
4	north	disruption	cbd89dac-e79a-4e65-bc99-70236af9f874	sampler_absent for east, 2027-01-06 to 2027-01-06, was reported.	2027-01-06	2027-01-06	2026-12-21 09:55:31.0913+00
5	south	area	\N	The area's definition was replaced.	-infinity	infinity	2026-12-21 09:55:31.09539+00
6	north	request	leak	The request leak was added.	-infinity	infinity	2026-12-21 09:55:31.384788+00
7	south	report	w1	The report of w1 is not what the plan expected.	-infinity	infinity	2026-12-21 09:55:31.42588+00
8	south	location	w3	The location w3 was changed.	-infinity	infinity	2026-12-21 09:55:31.431773+00
9	south	pin	c5a2af3d-8af4-4323-a68e-e32b907a73a1	The pin of w2 on 2027-01-07 was made.	2027-01-07	infinity	2026-12-21 09:55:31.437336+00
\.
COPY public.pins (id, area, "position", place, duty, sampler, date, body) FROM stdin;
c5a2af3d-8af4-4323-a68e-e32b907a73a1	south	1	w2		east	2027-01-07	{"id":"c5a2af3d-8af4-4323-a68e-e32b907a73a1","location":"w2","date":"2027-01-07","sampler":"east"}
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place, duty, start_s, assumed_done) FROM stdin;
north	2027-01-04	west	1	location	w2		30000	\N
north	2027-01-04	west	2	location	w1		31200	\N
north	2027-01-05	east	1	location	e1		29400	\N
south	2027-01-08	west	1	location	w1		29400	\N
south	2027-01-08	west	2	location	w2		30600	\N
south	2027-01-08	west	3	location	works	bacteria	31500	\N
south	2027-01-07	east	1	location	e1		29400	\N
south	2027-01-07	east	2	location	w3		34100	\N
south	2027-01-07	east	3	location	w2		35000	\N
south	2027-01-07	east	4	location	works	bacteria	35900	\N
south	2027-01-07	east	5	location	w1		36800	\N
south	2027-01-05	east	1	location	e1		29400	\N
south	2027-01-05	west	1	location	w1		29400	\N
south	2027-01-05	west	2	location	w2		30600	\N
south	2027-01-05	west	3	location	w3		31500	\N
south	2027-01-05	west	4	location	works	bacteria	32700	\N
south	2027-01-06	west	1	location	w1		29400	\N
south	2027-01-06	west	2	location	w2		30600	\N
south	2027-01-04	west	1	location	w2		30000	\N
south	2027-01-04	west	2	location	w1		31200	\N
south	2027-01-08	east	1	location	e1		29400	\N
north	2027-01-07	west	1	location	w2		30000	\N
north	2027-01-07	west	2	location	w1		31200	\N
north	2027-01-06	west	1	location	w2		30000	\N
north	2027-01-06	west	2	location	w1		31200	\N
north	2027-01-07	east	1	location	e1		29400	\N
north	2027-01-05	west	1	request	leak		29400	\N
north	2027-01-05	west	2	location	w2		30600	\N
north	2027-01-05	west	3	location	w1		31800	\N
south	2027-01-09	west	1	location	w3		30300	\N
south	2027-01-09	west	2	location	w2		31200	\N
south	2027-01-09	west	3	location	w1		32400	\N
\.
COPY public.problem_bases (id, area, packed, created_at) FROM stdin;
1	north	\\x28b52ffd643001650700d24c292590a7e9fffbdd9d362d228bac94fdf71ab7f7519295b7cdbdf6cfa051233b137898d4ee8b06cf913ca03c04a44caaac7edadcbc8c837dc7c4b2d75a5f23d08448d01ec991506aa0e5d46035caac8221bc6504e3e68e478ab61c1399892e8220755ecd18b6acc7687d7c523de198ea4d37b7caf1cddbb8bac2ee0ca8f3dbc531cac7e786c600a0b050a00257df6e0bed658e4f66a26f9bdd51e74563eddaf150e70455ee041b00f04bf09844ba644843db0b4018780405032081e48689132fe1b1628549ac099d5b86b7db84e183a5559a658395203344f94a1c6022570f92619d64b5b0e742873bc7b404ba35	2026-12-21 09:55:31.008187+00
2	south	\\x28b52ffd64ea01850900765135215087b60d20c5ebef361bbdc52103626f4b598bcc582c03afd8f2c03389cc4ce8012a002a002e008cf2f18a7e1c03ac42e0ebcb68738cf679bdbe49a38b268e9988beedf6c73a37aeb5e38e867576a8f247ba1865a63a2c76a14221ad33ebc6b485bdc7f531ca75c731d71bed9c558e6f5ee8eb4afb63609ddf2e4ecba86b7bdb8926b6f5a304f0e239481990b40484a09282127394803594d9a431deb2a1b1738e4f895b8e88281309d10b39483938a854ad0aeba7cdcdfb14ec3b229e6b7d2ea188e88a6e1cf3635a575c7beb30eec68db1680724208002910a723da3124e9c11cce1d3fb1e63e2174835680b4624910c90f1c085222caf144c50d3370b3174272c4c675bf2adf245b47058bdb0c95a83398e19cab7bcb9842684a1be871347740607a20abb917199c37d784afc9fc8	2026-12-21 09:55:31.104559+00
3	north	\\x28b52ffd64dc020d0b005651372880a54d07330435413bb6c1bebf9572630bb59d3be24b7fd248cc145d784844967c079a490ce6a5012c002a002d00f83e600c0608144064c1d9b517cad6e7f890c534a90232b1eb1c954ad269b74fec0c6deb688f05766e64f3294a25a9f8944290c5ce4cb7a7398c536c1f9f626f1c153ba337d2e6f86695cedeb44f00d8d9a9133dc90fd2916edc164c733ac72803308c7cf4d0164e5969bcd1f1ebb0bce55d5184a50804873acefeac43e8015236e431ef2d05453aa4e57de1a19688b6f9132bb62dd425d930edb2b9591503d41d97e6b6d3ad210f25595a38d611352080c2b1323b1c93d07df3640605be82da0b88119be882a480022fb2430e7ffb814cd690c634811ba8908156427a8e032df05afe7589d6a0421a0f384417b99c0238bc86303d62633725b552dfc82a5a1d4e5982567161576b029ae39d61c296772cb19fee5a032a085087854131f9bf9d6713d789e4ee8e5fb2345c8f2ce0013c59f82b	2026-12-21 09:55:31.322292+00
4	south	\\x28b52ffd64e706b50f00761540214069dc06711b0b5ce9bc2046af0141bdf11194cb30903902fabd2d5c79c730bc2e340036003700d0db177da3a09d5f3a87417ebaa29f65805410bc3d196c9ea27c5eb767a241878827a5107cd9fa463b37abedec13d2ce09b8bc112bb1ee2941305314a543a05364a0c3de6e3291cf7064b38b628745265428ac76565a1975ca7bb69f22d59ef0a4da117a9d5c9ede9c019d0c3beacb4e2022b59f6580176f2103b2f260c851608b413f54c0520107a6d8db5b59194a33baa7a53868a020209350c64b3628aff3f45194b00101813c189283410b4aa2af4c6f74e1ec1bfcac32f2214a3f6c3e64e3d2a8d39ccf41f2b6f12d0293e88a6e96f9b2fad251d86164a891394463d3d68fe670029119a3f31220c318cb711c862821220a11451012912a4b1494a420e918243c0e4e53298223c2d4605c062e8ded882c61ac432419ed50c0141ac79ba29bbc27c19fa0d35e5cfb8f5aa00e069e21134ac2682eaccd650f71927e7c0a4ba4a8b8da5d51ca060c419bb54f9737979ba45633c0082704852e0242d53f77b25c300ed62dd1c9e3d31f995294b34a735c1a3bcb1744ab279c9fa18af5a66afe7259c20b0f2b0ff62d0f9bdc51988c6e86b60413d7ee7e6650453fb2573c0f028128f10720cb51950ab09d58b19f04051821a93f6c1df1179720cb1ecc2c431f424815578d6c571de3f7072f3c0174	2026-12-21 09:55:31.437336+00
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall, first_day, looks_ahead) FROM stdin;
1	north	51c6ae98-5239-48c8-912f-6f66d804ca10	2027-01-04	3	2026-12-21 09:55:31.063177+00	0	2027-01-04	f
2	south	3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-04	6	2026-12-21 09:55:31.127306+00	0	2027-01-04	f
3	north	f6b61174-6af3-4d56-a86c-a64eba5aeb8e	2027-01-05	3	2026-12-21 09:55:31.351156+00	0	2027-01-05	t
4	north	6aaaebe4-4c54-4f0e-9f0a-4eb84a26227a	2027-01-05	3	2026-12-21 09:55:31.3877+00	0	2027-01-05	t
5	south	b67edab4-59fd-4bc8-8f6a-5f0c885bfe87	2027-01-05	5	2026-12-21 09:55:31.437336+00	0	2027-01-05	f
\.
COPY public.published_days (area, date, publication, news_seen) FROM stdin;
north	2027-01-04	1	1
south	2027-01-04	2	5
north	2027-01-05	4	6
north	2027-01-06	4	6
north	2027-01-07	4	6
south	2027-01-05	5	9
south	2027-01-06	5	9
south	2027-01-07	5	9
south	2027-01-08	5	9
south	2027-01-09	5	9
\.
COPY public.published_tours (area, date, sampler, digest, tour_id, "position", working_s) FROM stdin;
north	2027-01-04	west	75851e5fa882998fad4cb14596e34782	1	1	3600
north	2027-01-05	east	b5d887390282f9ed627ed68c833f6f72	3	2	1800
south	2027-01-08	west	b09400bb98ce9d7764c7afa68a321a94	10	1	4200
south	2027-01-07	east	7662c00446284181d1c42c70cf31ed5f	9	1	13000
south	2027-01-05	east	b5d887390282f9ed627ed68c833f6f72	7	2	1800
south	2027-01-05	west	9aaa495054d605a4c520f5c7835da3ac	6	1	5400
south	2027-01-06	west	f36d45765d30fdf04c09457cf5c047ff	8	1	3600
south	2027-01-04	west	75851e5fa882998fad4cb14596e34782	5	1	3600
south	2027-01-08	east	da3c936aa3dd60fb0965b01030a82aa8	11	2	1800
north	2027-01-07	west	d562aeab44fc0d3b690dfd1abe09c20f	14	1	3600
north	2027-01-06	west	838ab2dde374c1e146e98949a123cbcb	13	1	3600
north	2027-01-07	east	2e9dfbf52ef8e297060d9bde8c4add14	15	2	1800
north	2027-01-05	west	663dfe653571d7cceb3af421fdfcab2a	16	1	4200
south	2027-01-09	west	30016bcf1e88bec2f0b9ec6d10fc29e1	19	1	4800
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, date, sampler, body, id) FROM stdin;
51c6ae98-5239-48c8-912f-6f66d804ca10	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	1
51c6ae98-5239-48c8-912f-6f66d804ca10	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}	2
51c6ae98-5239-48c8-912f-6f66d804ca10	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	3
51c6ae98-5239-48c8-912f-6f66d804ca10	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}	4
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}	5
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":34200,"return_at":"2027-01-05T09:30:00+00:00","duration_s":5400,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":31500,"start_at":"2027-01-05T08:45:00+00:00","end_s":32100,"end_at":"2027-01-05T08:55:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":32700,"start_at":"2027-01-05T09:05:00+00:00","end_s":33300,"end_at":"2027-01-05T09:15:00+00:00"}]}	6
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}	7
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-06T08:10:00+00:00","end_s":30000,"end_at":"2027-01-06T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-06T08:30:00+00:00","end_s":31200,"end_at":"2027-01-06T08:40:00+00:00"}]}	8
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":41800,"return_at":"2027-01-07T11:36:40+00:00","duration_s":13000,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"},{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":34100,"start_at":"2027-01-07T09:28:20+00:00","end_s":34700,"end_at":"2027-01-07T09:38:20+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":35000,"start_at":"2027-01-07T09:43:20+00:00","end_s":35600,"end_at":"2027-01-07T09:53:20+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":35900,"start_at":"2027-01-07T09:58:20+00:00","end_s":36500,"end_at":"2027-01-07T10:08:20+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":36800,"start_at":"2027-01-07T10:13:20+00:00","end_s":37400,"end_at":"2027-01-07T10:23:20+00:00"}]}	9
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-08	west	{"date":"2027-01-08","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":33000,"return_at":"2027-01-08T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-08T08:30:00+00:00","end_s":31200,"end_at":"2027-01-08T08:40:00+00:00"},{"kind":"location","id":"works","position":{"x":900,"y":0},"duties":["bacteria"],"start_s":31500,"start_at":"2027-01-08T08:45:00+00:00","end_s":32100,"end_at":"2027-01-08T08:55:00+00:00"}]}	10
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-08	east	{"date":"2027-01-08","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-08T08:00:00+00:00","return_s":30600,"return_at":"2027-01-08T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-08T08:10:00+00:00","end_s":30000,"end_at":"2027-01-08T08:20:00+00:00"}]}	11
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":32400,"return_at":"2027-01-09T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-09T08:20:00+00:00","end_s":30600,"end_at":"2027-01-09T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"}]}	12
f6b61174-6af3-4d56-a86c-a64eba5aeb8e	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}	13
f6b61174-6af3-4d56-a86c-a64eba5aeb8e	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}	14
f6b61174-6af3-4d56-a86c-a64eba5aeb8e	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}	15
6aaaebe4-4c54-4f0e-9f0a-4eb84a26227a	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","meta":{"location":"w1"},"position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}	16
723635e7-8ddd-410c-bbd9-547af8ab81ab	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}	17
723635e7-8ddd-410c-bbd9-547af8ab81ab	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}	18
b67edab4-59fd-4bc8-8f6a-5f0c885bfe87	2027-01-09	west	{"date":"2027-01-09","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-09T08:00:00+00:00","return_s":33600,"return_at":"2027-01-09T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-09T08:25:00+00:00","end_s":30900,"end_at":"2027-01-09T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-09T08:40:00+00:00","end_s":31800,"end_at":"2027-01-09T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-09T09:00:00+00:00","end_s":33000,"end_at":"2027-01-09T09:10:00+00:00"}]}	19
\.
COPY public.rosters (id, head, created_at, tour_ids, tour_dates) FROM stdin;
51c6ae98-5239-48c8-912f-6f66d804ca10	{"id":"51c6ae98-5239-48c8-912f-6f66d804ca10","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":12000,"travel_s":7800,"available_s":43200},{"id":"east","tours":1,"visits":1,"total_s":1800,"travel_s":1200,"available_s":43200}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.038,"stopped_by":"iterations"}}	2026-12-21 09:55:31.063177+00	{1,2,3,4}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06}
3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135	{"id":"3ce4e1bc-3bbf-4180-a7f3-e02e1ddbc135","name":"The south","start_date":"2027-01-04","days":6,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":37000,"travel_s":25000,"service_s":12000,"longest_tour_s":13000,"tours":8,"visits":20,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":5,"visits":13,"total_s":20400,"travel_s":12600,"available_s":72000},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":86400}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.013,"stopped_by":"iterations"}}	2026-12-21 09:55:31.127306+00	{5,6,7,8,9,10,11,12}	{2027-01-04,2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
f6b61174-6af3-4d56-a86c-a64eba5aeb8e	{"id":"f6b61174-6af3-4d56-a86c-a64eba5aeb8e","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"samplers":[{"id":"west","tours":3,"visits":6,"total_s":10800,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.011,"stopped_by":"iterations"}}	2026-12-21 09:55:31.351156+00	{2,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
6aaaebe4-4c54-4f0e-9f0a-4eb84a26227a	{"id":"6aaaebe4-4c54-4f0e-9f0a-4eb84a26227a","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":3,"visits":7,"total_s":11400,"travel_s":7200,"available_s":43200},{"id":"east","tours":2,"visits":2,"total_s":3600,"travel_s":2400,"available_s":28800}],"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0,"stopped_by":"completion"}}	2026-12-21 09:55:31.3877+00	{16,3,13,14,15}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-07}
723635e7-8ddd-410c-bbd9-547af8ab81ab	{"id":"723635e7-8ddd-410c-bbd9-547af8ab81ab","start_date":"2027-01-04","days":4,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"samplers":[{"id":"s","tours":2,"visits":3,"total_s":640,"travel_s":600,"available_s":4000}],"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.003,"stopped_by":"iterations"}}	2026-12-21 09:55:31.412999+00	{17,18}	{2027-01-05,2027-01-07}
b67edab4-59fd-4bc8-8f6a-5f0c885bfe87	{"id":"b67edab4-59fd-4bc8-8f6a-5f0c885bfe87","name":"The south","start_date":"2027-01-05","days":5,"time_zone":"UTC","travel":{"model":"planar"},"feasible":true,"summary":{"total_s":34600,"travel_s":23200,"service_s":11400,"longest_tour_s":13000,"tours":7,"visits":19,"shortfall":0,"changes":0},"samplers":[{"id":"west","tours":4,"visits":12,"total_s":18000,"travel_s":10800,"available_s":68400},{"id":"east","tours":3,"visits":7,"total_s":16600,"travel_s":12400,"available_s":72000}],"shortfalls":[],"changes":[{"kind":"added","id":"w3","to":{"date":"2027-01-09","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0,"stopped_by":"completion"}}	2026-12-21 09:55:31.437336+00	{6,7,8,9,10,11,19}	{2027-01-05,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-08,2027-01-09}
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-21 09:55:30.770593+00
2	002_areas.sql	2026-12-21 09:55:30.770593+00
3	003_road_tiles.sql	2026-12-21 09:55:30.770593+00
4	004_keys_and_changes.sql	2026-12-21 09:55:30.770593+00
5	005_past_and_present.sql	2026-12-21 09:55:30.770593+00
\.
COPY public.visit_revisions (revision, area, place, date, duty, "position", sampler, outcome, labels, note, reported_at, reported_by, is_withdrawal, ended_at, ended_by) FROM stdin;
1	south	w1	2027-01-04		3	\N	done	\N	\N	2026-12-21 09:55:31.418221+00	620bd96ebdd1	f	2026-12-21 09:55:31.42588+00	620bd96ebdd1
\.
COPY public.visits (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by, duty, is_implied, note, reported_moment) FROM stdin;
north	w1	2027-01-04	1	\N	done	\N	2026-12-21 09:55:31.07919+00	620bd96ebdd1		f	\N	1799042400
north	w2	2027-01-04	2	\N	missed	\N	2026-12-21 09:55:31.07919+00	620bd96ebdd1		f	\N	1799042400
south	w1	2027-01-04	3	\N	missed	\N	2026-12-21 09:55:31.42588+00	620bd96ebdd1		f	Gate locked	1799128800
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
SELECT pg_catalog.setval('public.roster_tours_id_seq', 19, true);
SELECT pg_catalog.setval('public.versions', 34, true);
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
ALTER TABLE ONLY public.news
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
ALTER TABLE ONLY public.visit_revisions
    ADD CONSTRAINT visit_revisions_pkey PRIMARY KEY (revision);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (area, place, date, duty);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_position_key UNIQUE ("position");
CREATE INDEX area_items_by_roads_due ON public.area_items USING btree (roads_due) WHERE (roads_due IS NOT NULL);
CREATE INDEX areas_by_nightly_due ON public.areas USING btree (nightly_due);
CREATE INDEX changes_by_area ON public.changes USING btree (area, "position");
CREATE INDEX disruptions_by_subject ON public.disruptions USING btree (area, kind, subject);
CREATE INDEX jobs_by_area ON public.jobs USING btree (area, "position");
CREATE INDEX jobs_by_end ON public.jobs USING btree (finished_at);
CREATE UNIQUE INDEX jobs_by_idempotency_key ON public.jobs USING btree (idempotency_key, COALESCE(area, ''::text));
CREATE INDEX jobs_by_problem_base ON public.jobs USING btree (problem_base) WHERE (problem_base IS NOT NULL);
CREATE INDEX jobs_unfinished ON public.jobs USING btree (state, "position") WHERE (state = ANY (ARRAY['queued'::text, 'running'::text]));
CREATE INDEX keys_by_role ON public.keys USING btree (role);
CREATE INDEX news_by_area ON public.news USING btree (area, "position");
CREATE INDEX pins_by_date ON public.pins USING btree (area, date);
CREATE INDEX planned_visits_by_place ON public.planned_visits USING btree (area, place, date);
CREATE INDEX problem_bases_by_area ON public.problem_bases USING btree (area, id);
CREATE INDEX publications_by_area ON public.publications USING btree (area, "position");
CREATE INDEX publications_by_roster ON public.publications USING btree (roster_id);
CREATE INDEX published_tours_by_sampler ON public.published_tours USING btree (area, sampler, date);
CREATE INDEX road_tiles_by_destination ON public.road_tiles USING gin (destinations);
CREATE INDEX road_tiles_by_source ON public.road_tiles USING gin (sources);
CREATE INDEX visit_revisions_by_visit ON public.visit_revisions USING btree (area, place, date);
CREATE INDEX visits_by_date ON public.visits USING btree (area, date, place);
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
ALTER TABLE ONLY public.news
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
ALTER TABLE ONLY public.visit_revisions
    ADD CONSTRAINT visit_revisions_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
