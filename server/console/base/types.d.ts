// The parts of api/openapi.yaml that the console reads.
interface Position {
  lat?: number | null;
  lon?: number | null;
  x?: number | null;
  y?: number | null;
  index?: number | null;
}
interface Place {
  id: string;
  name?: string;
  position?: Position;
}
interface Stop extends Place {
  kind: string;
  start_s: number;
  end_s: number;
  meta?: any;
  outcome?: string;
  duties?: string[];
  duty_labels?: { id: string; name?: string }[];
  from_home?: { return_s: number; depart_s: number };
}
interface Tour {
  date: string;
  sampler: string;
  sampler_name?: string;
  depot: Position;
  end?: Position;
  depart_s: number;
  return_s: number;
  duration_s: number;
  stops: Stop[];
}
interface Slot {
  date: string;
  sampler: string;
  start_s?: number;
}
interface Roster {
  id: string;
  start_date: string;
  days: number;
  tours: Tour[];
  travel?: { model: string };
  warnings?: string[];
  summary: Record<string, number>;
  parts?: Span[];
  samplers?: {
    id: string;
    name?: string;
    tours: number;
    visits: number;
    total_s: number;
    available_s: number | null;
  }[];
  shortfalls: { id: string; duty?: string; from: string; to: string; reason: string; message: string }[];
  changes?: { kind: string; id: string; from?: Slot; to?: Slot }[];
}
interface Span {
  from: string;
  to: string;
}
interface Sampler {
  id: string;
  name?: string;
  depot: Position;
  tour_limit_s?: number | null;
  weekdays?: string[] | null;
  absences?: Span[] | null;
}
interface Site extends Place {
  service_s?: number | null;
  max_gap_days?: number | null;
  visits_per_period?: number | null;
  period_days?: number | null;
  period?: string | null;
  seasons?: Span[] | null;
  duties?: Site[] | null;
  last_visit?: string | null;
}
interface Disruption extends Span {
  id: string;
  kind: string;
  sampler?: string;
  location?: string;
}
interface Job {
  id: string;
  state: string;
  roster_id: string | null;
  published?: boolean;
  error: { message: string } | null;
  progress: { fraction: number; total_s?: number; shortfall?: number };
  comparison?: Comparison;
}
interface Comparison extends Span {
  published_roster_id?: string;
  baseline?: Record<string, number>;
  planned: Record<string, number>;
  difference: Record<string, number>;
}
interface Pin {
  id?: string;
  location: string;
  date: string;
  sampler?: string;
  published?: boolean;
}
interface Publication {
  roster_id: string;
  start_date: string;
  days: number;
  published_at: string;
  in_force_from: string;
}
interface Visit {
  location: string;
  date: string;
  sampler?: string;
  outcome: string;
  duties?: string[];
  note?: string;
  sample_id?: string | Record<string, string>;
  taken_at?: string;
  reason?: string;
  reported_at?: string;
}
/** A report in the outbox. Phones hold these across upgrades, so the names of its fields must stay. */
interface UnsentReport {
  report: Visit;
  name: string;
  stamp: number;
  refusal?: string;
  /** When it was marked, in milliseconds by this device's clock. */
  madeAt?: number;
  hasWaited?: boolean;
}
/** What a sampler's page shows. Phones hold it across upgrades, so the names of its fields must stay. */
interface OwnSchedule {
  zone: string;
  today: string;
  seenAt: number;
  tours: Tour[];
  reports: Visit[];
  absences: Disruption[];
  etag?: string;
}
interface Compliance {
  location: string;
  name?: string;
  removed: boolean;
  last_visit: string | null;
  next_due: string | null;
  next_planned: string | null;
  gaps_missed: number;
  days_overdue: number;
  days_excused: number;
  visits_done: number;
  visits_missed: number;
  standing: string | null;
  duty?: string;
  duties?: Compliance[];
}
interface ReturnRow {
  id: string;
  name?: string;
  duty: string | null;
  rule: string;
}
interface PeriodRow extends ReturnRow, Span {
  ended: boolean;
  owed: number;
  taken: number;
  void: number;
  excused: number;
  lacking: number;
}
interface Breach extends ReturnRow {
  breach_id: string;
  kind: "gap" | "period";
  due: string;
  made: string | null;
  cause: string;
  reason: string | null;
  excused: boolean;
  samples: number;
  note: string | null;
}
interface Area {
  id: string;
  path: string;
  name?: string;
  time_zone?: string;
  closed_dates?: string[];
  replan_on_change?: boolean;
  webhooks?: string[];
  options?: { balance?: boolean };
  status: {
    today: string;
    published_until: string | null;
    stale?: { message: string }[];
    roster_id: string | null;
    nightly: { next_at: string | null; last_job?: Job };
    webhooks?: { name: string; pending: number; last_error?: string }[];
  };
}
interface Me {
  role: string;
  key: string | null;
  sampler?: string;
  area?: string;
  map: { name: string } | null;
  map_tiles: { url: string; credit: string } | null;
}
interface MapTile {
  roads: number[][];
  labels: { name: string; rank: number; x: number; y: number }[];
}
interface FieldError {
  pointer: string;
  message: string;
}
interface ImportReport {
  rows?: number;
  columns?: { column: string; heading: string; field: string; read_as: string | null }[];
  notes?: string[];
  grids?: { crs: string; name: string; where: string }[];
  errors: FieldError[];
  items?: any[];
  added?: number;
  updated?: number;
  changed?: number;
  warning?: string;
}
type Child = Node | string | number | null | undefined | false | Child[];
type Tone = "good" | "bad" | "plain";
/** Reports the same of each of these stops. An empty outcome clears the report. */
type MarkStops = (stops: Stop[], report: Partial<Visit>) => Promise<void>;
type Query = Record<string, string | undefined>;
interface Context {
  query: Query;
  me: Me;
  signal: AbortSignal;
}
interface AreaContext extends Context {
  area: Area;
}
