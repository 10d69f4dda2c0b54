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
    nightly_good_at timestamp with time zone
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
    body text NOT NULL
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
    CONSTRAINT keys_role_check CHECK ((role = ANY (ARRAY['admin'::text, 'scheduler'::text, 'dispatch'::text, 'calendar'::text])))
);
ALTER TABLE public.keys ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.keys_position_seq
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
    place text NOT NULL
);
CREATE TABLE public.publications (
    "position" bigint NOT NULL,
    area text NOT NULL,
    roster_id uuid NOT NULL,
    start_date date NOT NULL,
    days integer NOT NULL,
    published_at timestamp with time zone DEFAULT now() NOT NULL,
    shortfall bigint
);
ALTER TABLE public.publications ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.publications_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.published_tours (
    area text NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    roster_id uuid NOT NULL,
    digest text NOT NULL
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
    "position" integer NOT NULL,
    date date NOT NULL,
    sampler text NOT NULL,
    body text NOT NULL
);
ALTER TABLE ONLY public.roster_tours ALTER COLUMN body SET COMPRESSION lz4;
CREATE TABLE public.rosters (
    id uuid NOT NULL,
    head text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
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
    CONSTRAINT visits_outcome_check CHECK ((outcome = ANY (ARRAY['done'::text, 'missed'::text])))
);
CREATE VIEW public.unreported_visits AS
 SELECT p.area,
    p.place,
    p.date,
    (EXISTS ( SELECT
           FROM public.disruptions d
          WHERE ((d.area = p.area) AND ((p.date >= d.first_day) AND (p.date <= d.last_day)) AND (((d.kind = 'sampler_absent'::text) AND (d.subject = p.sampler)) OR ((d.kind = 'location_closed'::text) AND (d.subject = p.place)))))) AS is_disrupted
   FROM public.planned_visits p
  WHERE (NOT (EXISTS ( SELECT
           FROM public.visits v
          WHERE ((v.area = p.area) AND (v.place = p.place) AND (v.date = p.date)))));
ALTER TABLE public.visits ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.visits_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
COPY public.area_items (area, kind, id, "position", body, version, is_urgent, since, removed_on) FROM stdin;
north	samplers	west	1	{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400}	3	f	2027-01-04	\N
north	samplers	east	2	{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}	4	f	2027-01-04	\N
north	locations	w1	1	{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1}	5	f	2027-01-04	\N
north	locations	w2	2	{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1}	6	f	2027-01-04	\N
north	locations	e1	4	{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}	8	f	2027-01-04	\N
north	locations	w3	3	{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3}	7	f	2027-01-04	2027-01-04
north	requests	leak	1000015	{"id":"leak","position":{"x":600,"y":0},"service_s":600,"earliest":"2027-01-05"}	16	t	2027-01-05	\N
\.
COPY public.areas (name, "position", settings, version, data_version, time_zone, assumes_done, nightly_at_s, nightly_due, nightly_date, nightly_job, publication, nightly_good_at) FROM stdin;
north	1	{"days":3,"options":{"iterations":500},"nightly":{"at":"02:00"},"meta":{"note":"Café 'x'"}}	12	17	UTC	f	7200	1799200800	2027-01-05	99a14ab8-ca7d-4002-a077-669d616ed4b4	3	2026-12-20 19:17:40.848369+00
\.
COPY public.changes ("position", made_at, key_id, request_id, area, method, path, created, body) FROM stdin;
1	2026-12-20 19:17:40.416393+00	36b679751ecd	bb11ec8a0757a07c	north	PUT	/v1/areas/north	\N	{"days": 3, "options": {"iterations": 500}, "samplers": [{"id": "west", "depot": {"x": 0, "y": 0}, "tour_limit_s": 14400}, {"id": "east", "depot": {"x": 5000, "y": 0}, "tour_limit_s": 14400}], "locations": [{"id": "w1", "position": {"x": 600, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w2", "position": {"x": 1200, "y": 0}, "service_s": 600, "max_gap_days": 1}, {"id": "w3", "position": {"x": 1500, "y": 0}, "service_s": 600, "max_gap_days": 3}, {"id": "e1", "position": {"x": 5600, "y": 0}, "service_s": 600, "max_gap_days": 2}], "nightly": {"at": "02:00"}, "meta": {"note": "Caf\\u00e9 'x'"}}
2	2026-12-20 19:17:40.453428+00	36b679751ecd	413839f67d98a730	north	POST	/v1/areas/north/jobs	/v1/jobs/c3bdab49-29ae-454a-98b0-65f1035b209c	{"publish": true}
3	2026-12-20 19:17:40.540363+00	36b679751ecd	74883b79729c92a2	north	POST	/v1/areas/north/visits	\N	[{"location": "w1", "date": "2027-01-04", "outcome": "done"}, {"location": "w2", "date": "2027-01-04", "outcome": "missed"}]
4	2026-12-20 19:17:40.549884+00	36b679751ecd	6e93baa36b6ae938	north	DELETE	/v1/areas/north/locations/w3	\N	\N
5	2026-12-20 19:17:40.553094+00	36b679751ecd	42866a17342d60b3	north	POST	/v1/areas/north/disruptions	/v1/areas/north/disruptions/b1e41dd7-42c8-408a-afd8-1c0111c97d11	{"kind": "sampler_absent", "sampler": "east", "from": "2027-01-06", "to": "2027-01-06"}
6	2026-12-20 19:17:40.875891+00	36b679751ecd	85f5345c64a885e8	north	POST	/v1/areas/north/requests	\N	{"id": "leak", "location": "w1"}
7	2026-12-20 19:17:40.896778+00	36b679751ecd	57470192be79b488	north	POST	/v1/areas/north/calendars	/v1/areas/north/calendars/311b82cc033f	{"sampler": "west"}
8	2026-12-20 19:17:40.903613+00	36b679751ecd	f362e32fe234d17f	\N	POST	/v1/jobs	/v1/jobs/5c1c7801-6f71-4dda-891a-97b57924ea25	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}
\.
COPY public.disruptions (id, area, "position", kind, subject, first_day, last_day, body) FROM stdin;
b1e41dd7-42c8-408a-afd8-1c0111c97d11	north	1	sampler_absent	east	2027-01-06	2027-01-06	{"id":"b1e41dd7-42c8-408a-afd8-1c0111c97d11","kind":"sampler_absent","sampler":"east","from":"2027-01-06","to":"2027-01-06"}
\.
COPY public.jobs (id, "position", state, problem, idempotency_key, request_sha256, attempt, lost_workers, lease_until, stop_requested, progress, roster_id, error, created_at, started_at, finished_at, area, area_request, data_version, publishes, is_what_if, restarts, assumed, unservable, outcome, is_nightly) FROM stdin;
8f36dfef-42f7-452b-9c94-990d4e095cc4	3	succeeded	{"days":3,"options":{"iterations":500,"lookahead_days":null},"meta":{"note":"Café 'x'"},"samplers":[{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400,"special_days":[{"from":"2027-01-05","to":"2027-01-05","earliest_start_s":21600}]},{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400,"absences":[{"from":"2027-01-06","to":"2027-01-06"}],"special_days":[{"from":"2027-01-05","to":"2027-01-05","earliest_start_s":21600}]}],"locations":[{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1,"last_visit":"2027-01-04"},{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1,"last_visit":"2027-01-03"},{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2,"last_visit":"2027-01-03"}],"requests":[{"id":"leak","position":{"x":600,"y":0},"service_s":600,"earliest":"2027-01-05"}],"laboratories":[],"start_date":"2027-01-05","previous":{"tours":[{"date":"2027-01-05","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-05","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-06","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-07","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-07","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]}]}}	\N	\N	0	0	\N	f	{"fraction":1}	50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	\N	2026-12-20 19:17:40.877918+00	\N	2026-12-20 19:17:40.877918+00	north	{}	17	t	f	0	{"done":0,"missed":0,"still_planned":0}	\N	"published":true	f
c3bdab49-29ae-454a-98b0-65f1035b209c	1	succeeded	{"days":3,"options":{"iterations":500},"meta":{"note":"Café 'x'"},"samplers":[{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400},{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400}],"locations":[{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1},{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1},{"id":"w3","position":{"x":1500,"y":0},"service_s":600,"max_gap_days":3},{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2}],"laboratories":[],"requests":[],"start_date":"2027-01-04"}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":13800,"shortfall":0}	d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	\N	2026-12-20 19:17:40.453428+00	2026-12-20 19:17:40.479631+00	2026-12-20 19:17:40.531173+00	north	{"publish":true}	10	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true	f
5c1c7801-6f71-4dda-891a-97b57924ea25	4	succeeded	{"start_date": "2027-01-04", "days": 4, "options": {"iterations": 500}, "samplers": [{"id": "s", "depot": {"x": 0, "y": 0}, "tour_limit_s": 1000}], "locations": [{"id": "a", "position": {"x": 100, "y": 0}, "service_s": 10, "max_gap_days": 2}, {"id": "b", "position": {"x": 200, "y": 0}, "service_s": 20, "max_gap_days": 4}]}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":640,"shortfall":0}	7080984f-985e-4a78-833e-0909ea1a1afe	\N	2026-12-20 19:17:40.903613+00	2026-12-20 19:17:40.909676+00	2026-12-20 19:17:40.923557+00	\N	\N	0	f	f	0	\N	[]	\N	f
99a14ab8-ca7d-4002-a077-669d616ed4b4	2	succeeded	{"days":3,"options":{"iterations":500,"lookahead_days":14},"meta":{"note":"Café 'x'"},"samplers":[{"id":"west","depot":{"x":0,"y":0},"tour_limit_s":14400},{"id":"east","depot":{"x":5000,"y":0},"tour_limit_s":14400,"absences":[{"from":"2027-01-06","to":"2027-01-06"}]}],"locations":[{"id":"w1","position":{"x":600,"y":0},"service_s":600,"max_gap_days":1,"last_visit":"2027-01-04"},{"id":"w2","position":{"x":1200,"y":0},"service_s":600,"max_gap_days":1,"last_visit":"2027-01-03"},{"id":"e1","position":{"x":5600,"y":0},"service_s":600,"max_gap_days":2,"last_visit":"2027-01-03"}],"laboratories":[],"requests":[],"start_date":"2027-01-05","previous":{"tours":[{"date":"2027-01-05","sampler":"east","stops":[{"kind":"location","id":"e1"}]},{"date":"2027-01-05","sampler":"west","stops":[{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]},{"date":"2027-01-06","sampler":"west","stops":[{"kind":"location","id":"w3"},{"kind":"location","id":"w2"},{"kind":"location","id":"w1"}]}]}}	\N	\N	1	0	\N	f	{"fraction":1,"elapsed_s":0,"iterations":500,"total_s":14400,"shortfall":0}	54641b5d-bde2-4a13-9f28-6f548e70df7c	\N	2026-12-20 19:17:40.80147+00	2026-12-20 19:17:40.820509+00	2026-12-20 19:17:40.857642+00	north	{"publish":true}	14	t	f	0	{"done":0,"missed":0,"still_planned":0}	[]	"published":true,"comparison":{"published_roster_id":"d1046bea-64e3-4657-a5ca-f6ef8d30c4a5","from":"2027-01-05","to":"2027-01-06","published":{"total_s":10200,"tours":3,"visits":6,"shortfall":0},"planned":{"total_s":9000,"tours":3,"visits":5,"shortfall":0},"difference":{"total_s":-1200,"tours":0,"visits":-1,"shortfall":0}}	t
\.
COPY public.key_epoch (epoch) FROM stdin;
1
\.
COPY public.keys (id, "position", hash, role, name, areas, created_at, revoked_at) FROM stdin;
36b679751ecd	1	6af1007a29089aa52a61f794cfd4f11532b55da9e77d8bb06aeecfbfde38206e	admin	Test	\N	2026-12-20 19:17:40.356668+00	\N
311b82cc033f	2	b1a107616a5148a09bbe9b1a9d5dbfdded152c685a759811897c374610ee0b48	calendar	west	["north"]	2026-12-20 19:17:40.896778+00	\N
\.
COPY public.planned_visits (area, date, sampler, "position", kind, place) FROM stdin;
north	2027-01-04	west	1	location	w2
north	2027-01-04	west	2	location	w1
north	2027-01-05	east	1	location	e1
north	2027-01-06	west	1	location	w2
north	2027-01-06	west	2	location	w1
north	2027-01-07	west	1	location	w2
north	2027-01-07	west	2	location	w1
north	2027-01-07	east	1	location	e1
north	2027-01-05	west	1	request	leak
north	2027-01-05	west	2	location	w2
north	2027-01-05	west	3	location	w1
\.
COPY public.publications ("position", area, roster_id, start_date, days, published_at, shortfall) FROM stdin;
1	north	d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	2027-01-04	3	2026-12-20 19:17:40.520726+00	0
2	north	54641b5d-bde2-4a13-9f28-6f548e70df7c	2027-01-05	3	2026-12-20 19:17:40.848369+00	0
3	north	50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	2027-01-05	3	2026-12-20 19:17:40.877918+00	0
\.
COPY public.published_tours (area, date, sampler, roster_id, digest) FROM stdin;
north	2027-01-04	west	d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	75851e5fa882998fad4cb14596e34782
north	2027-01-05	east	d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	b5d887390282f9ed627ed68c833f6f72
north	2027-01-06	west	54641b5d-bde2-4a13-9f28-6f548e70df7c	838ab2dde374c1e146e98949a123cbcb
north	2027-01-07	west	54641b5d-bde2-4a13-9f28-6f548e70df7c	d562aeab44fc0d3b690dfd1abe09c20f
north	2027-01-07	east	54641b5d-bde2-4a13-9f28-6f548e70df7c	2e9dfbf52ef8e297060d9bde8c4add14
north	2027-01-05	west	50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	246f0994102102317fdc94dfa80a4554
\.
COPY public.road_tiles ("position", profile, sources, destinations, answer, fetched_at) FROM stdin;
\.
COPY public.roster_tours (roster_id, "position", date, sampler, body) FROM stdin;
d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	0	2027-01-04	west	{"date":"2027-01-04","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-04T08:00:00+00:00","return_s":32400,"return_at":"2027-01-04T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-04T08:20:00+00:00","end_s":30600,"end_at":"2027-01-04T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-04T08:40:00+00:00","end_s":31800,"end_at":"2027-01-04T08:50:00+00:00"}]}
d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	1	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}
d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	2	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}
d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	3	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":33600,"return_at":"2027-01-06T09:20:00+00:00","duration_s":4800,"stops":[{"kind":"location","id":"w3","position":{"x":1500,"y":0},"start_s":30300,"start_at":"2027-01-06T08:25:00+00:00","end_s":30900,"end_at":"2027-01-06T08:35:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":32400,"start_at":"2027-01-06T09:00:00+00:00","end_s":33000,"end_at":"2027-01-06T09:10:00+00:00"}]}
54641b5d-bde2-4a13-9f28-6f548e70df7c	0	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":32400,"return_at":"2027-01-05T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-05T08:20:00+00:00","end_s":30600,"end_at":"2027-01-05T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-05T08:40:00+00:00","end_s":31800,"end_at":"2027-01-05T08:50:00+00:00"}]}
54641b5d-bde2-4a13-9f28-6f548e70df7c	1	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}
54641b5d-bde2-4a13-9f28-6f548e70df7c	2	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}
54641b5d-bde2-4a13-9f28-6f548e70df7c	3	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}
54641b5d-bde2-4a13-9f28-6f548e70df7c	4	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	0	2027-01-05	west	{"date":"2027-01-05","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":33000,"return_at":"2027-01-05T09:10:00+00:00","duration_s":4200,"stops":[{"kind":"request","id":"leak","position":{"x":600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"},{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30600,"start_at":"2027-01-05T08:30:00+00:00","end_s":31200,"end_at":"2027-01-05T08:40:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31800,"start_at":"2027-01-05T08:50:00+00:00","end_s":32400,"end_at":"2027-01-05T09:00:00+00:00"}]}
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	1	2027-01-05	east	{"date":"2027-01-05","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":30600,"return_at":"2027-01-05T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-05T08:10:00+00:00","end_s":30000,"end_at":"2027-01-05T08:20:00+00:00"}]}
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	2	2027-01-06	west	{"date":"2027-01-06","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-06T08:00:00+00:00","return_s":32400,"return_at":"2027-01-06T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-06T08:20:00+00:00","end_s":30600,"end_at":"2027-01-06T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-06T08:40:00+00:00","end_s":31800,"end_at":"2027-01-06T08:50:00+00:00"}]}
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	3	2027-01-07	west	{"date":"2027-01-07","sampler":"west","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":32400,"return_at":"2027-01-07T09:00:00+00:00","duration_s":3600,"stops":[{"kind":"location","id":"w2","position":{"x":1200,"y":0},"start_s":30000,"start_at":"2027-01-07T08:20:00+00:00","end_s":30600,"end_at":"2027-01-07T08:30:00+00:00"},{"kind":"location","id":"w1","position":{"x":600,"y":0},"start_s":31200,"start_at":"2027-01-07T08:40:00+00:00","end_s":31800,"end_at":"2027-01-07T08:50:00+00:00"}]}
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	4	2027-01-07	east	{"date":"2027-01-07","sampler":"east","depot":{"x":5000,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":30600,"return_at":"2027-01-07T08:30:00+00:00","duration_s":1800,"stops":[{"kind":"location","id":"e1","position":{"x":5600,"y":0},"start_s":29400,"start_at":"2027-01-07T08:10:00+00:00","end_s":30000,"end_at":"2027-01-07T08:20:00+00:00"}]}
7080984f-985e-4a78-833e-0909ea1a1afe	0	2027-01-05	s	{"date":"2027-01-05","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-05T08:00:00+00:00","return_s":29010,"return_at":"2027-01-05T08:03:30+00:00","duration_s":210,"stops":[{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":28900,"start_at":"2027-01-05T08:01:40+00:00","end_s":28910,"end_at":"2027-01-05T08:01:50+00:00"}]}
7080984f-985e-4a78-833e-0909ea1a1afe	1	2027-01-07	s	{"date":"2027-01-07","sampler":"s","depot":{"x":0,"y":0},"depart_s":28800,"depart_at":"2027-01-07T08:00:00+00:00","return_s":29230,"return_at":"2027-01-07T08:07:10+00:00","duration_s":430,"stops":[{"kind":"location","id":"b","position":{"x":200,"y":0},"start_s":29000,"start_at":"2027-01-07T08:03:20+00:00","end_s":29020,"end_at":"2027-01-07T08:03:40+00:00"},{"kind":"location","id":"a","position":{"x":100,"y":0},"start_s":29120,"start_at":"2027-01-07T08:05:20+00:00","end_s":29130,"end_at":"2027-01-07T08:05:30+00:00"}]}
\.
COPY public.rosters (id, head, created_at) FROM stdin;
d1046bea-64e3-4657-a5ca-f6ef8d30c4a5	{"id":"d1046bea-64e3-4657-a5ca-f6ef8d30c4a5","meta":{"note":"Café 'x'"},"start_date":"2027-01-04","days":3,"time_zone":"UTC","feasible":true,"summary":{"total_s":13800,"travel_s":9000,"service_s":4800,"longest_tour_s":4800,"tours":4,"visits":8,"shortfall":0,"changes":0},"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.039,"stopped_by":"iterations"}}	2026-12-20 19:17:40.520726+00
54641b5d-bde2-4a13-9f28-6f548e70df7c	{"id":"54641b5d-bde2-4a13-9f28-6f548e70df7c","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","feasible":true,"summary":{"total_s":14400,"travel_s":9600,"service_s":4800,"longest_tour_s":3600,"tours":5,"visits":8,"shortfall":0,"changes":1},"shortfalls":[],"changes":[{"kind":"added","id":"e1","to":{"date":"2027-01-07","sampler":"east"}},{"kind":"added","id":"w1","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"added","id":"w2","to":{"date":"2027-01-07","sampler":"west"}},{"kind":"dropped","id":"w3","from":{"date":"2027-01-06","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.027,"stopped_by":"iterations"}}	2026-12-20 19:17:40.848369+00
50b0c9ef-f14b-4cdb-b99a-2eaa095177b6	{"id":"50b0c9ef-f14b-4cdb-b99a-2eaa095177b6","meta":{"note":"Café 'x'"},"start_date":"2027-01-05","days":3,"time_zone":"UTC","feasible":true,"summary":{"total_s":15000,"travel_s":9600,"service_s":5400,"longest_tour_s":4200,"tours":5,"visits":9,"shortfall":0,"changes":0},"shortfalls":[],"changes":[{"kind":"added","id":"leak","to":{"date":"2027-01-05","sampler":"west"}}],"solver":{"algorithm":"search","seed":1,"threads":1,"iterations":0,"elapsed_s":0.003,"stopped_by":"completion"}}	2026-12-20 19:17:40.877918+00
7080984f-985e-4a78-833e-0909ea1a1afe	{"id":"7080984f-985e-4a78-833e-0909ea1a1afe","start_date":"2027-01-04","days":4,"time_zone":"UTC","feasible":true,"summary":{"total_s":640,"travel_s":600,"service_s":40,"longest_tour_s":430,"tours":2,"visits":3,"shortfall":0,"changes":0},"shortfalls":[],"solver":{"algorithm":"search","seed":1,"threads":2,"iterations":500,"elapsed_s":0.005,"stopped_by":"iterations"}}	2026-12-20 19:17:40.921012+00
\.
COPY public.schema_migrations (version, name, applied_at) FROM stdin;
1	001_jobs_and_rosters.sql	2026-12-20 19:17:40.186118+00
2	002_areas.sql	2026-12-20 19:17:40.186118+00
3	003_road_tiles.sql	2026-12-20 19:17:40.186118+00
4	004_keys_and_changes.sql	2026-12-20 19:17:40.186118+00
\.
COPY public.visits (area, place, date, "position", sampler, outcome, labels, reported_at, reported_by) FROM stdin;
north	w2	2027-01-04	1	\N	missed	\N	2026-12-20 19:17:40.540363+00	36b679751ecd
north	w1	2027-01-04	2	\N	done	\N	2026-12-20 19:17:40.540363+00	36b679751ecd
\.
SELECT pg_catalog.setval('public.areas_position_seq', 1, true);
SELECT pg_catalog.setval('public.changes_position_seq', 8, true);
SELECT pg_catalog.setval('public.disruptions_position_seq', 1, true);
SELECT pg_catalog.setval('public.jobs_position_seq', 4, true);
SELECT pg_catalog.setval('public.keys_position_seq', 2, true);
SELECT pg_catalog.setval('public.publications_position_seq', 3, true);
SELECT pg_catalog.setval('public.road_tiles_position_seq', 1, false);
SELECT pg_catalog.setval('public.versions', 17, true);
SELECT pg_catalog.setval('public.visits_position_seq', 2, true);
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
    ADD CONSTRAINT jobs_idempotency_key_key UNIQUE (idempotency_key);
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
ALTER TABLE ONLY public.planned_visits
    ADD CONSTRAINT planned_visits_pkey PRIMARY KEY (area, date, sampler, "position");
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.published_tours
    ADD CONSTRAINT published_tours_pkey PRIMARY KEY (area, date, sampler);
ALTER TABLE ONLY public.road_tiles
    ADD CONSTRAINT road_tiles_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.roster_tours
    ADD CONSTRAINT roster_tours_pkey PRIMARY KEY (roster_id, date, sampler);
ALTER TABLE ONLY public.rosters
    ADD CONSTRAINT rosters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.schema_migrations
    ADD CONSTRAINT schema_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_pkey PRIMARY KEY (area, place, date);
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_position_key UNIQUE ("position");
CREATE INDEX areas_by_nightly_due ON public.areas USING btree (nightly_due);
CREATE INDEX changes_by_area ON public.changes USING btree (area, "position");
CREATE INDEX disruptions_by_subject ON public.disruptions USING btree (area, kind, subject);
CREATE INDEX jobs_by_area ON public.jobs USING btree (area, "position");
CREATE INDEX jobs_by_end ON public.jobs USING btree (finished_at);
CREATE INDEX jobs_unfinished ON public.jobs USING btree (state, "position") WHERE (state = ANY (ARRAY['queued'::text, 'running'::text]));
CREATE INDEX keys_by_role ON public.keys USING btree (role);
CREATE INDEX planned_visits_by_place ON public.planned_visits USING btree (area, place, date);
CREATE INDEX publications_by_area ON public.publications USING btree (area, "position");
CREATE INDEX publications_by_roster ON public.publications USING btree (roster_id);
CREATE INDEX published_tours_by_sampler ON public.published_tours USING btree (area, sampler, date);
CREATE INDEX road_tiles_by_source ON public.road_tiles USING gin (sources);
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
    ADD CONSTRAINT jobs_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id);
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.publications
    ADD CONSTRAINT publications_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id);
ALTER TABLE ONLY public.published_tours
    ADD CONSTRAINT published_tours_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
ALTER TABLE ONLY public.roster_tours
    ADD CONSTRAINT roster_tours_roster_id_fkey FOREIGN KEY (roster_id) REFERENCES public.rosters(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.visits
    ADD CONSTRAINT visits_area_fkey FOREIGN KEY (area) REFERENCES public.areas(name);
