// A sampler's tours, reports and absences, as the daemon last gave them.
import { call, get, getAll, hasStatus } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { savedCopyAfter, storeIfRoom } from "../base/storage.js";

const DAYS_BEFORE = 7;
const DAYS_AFTER = 28;
const WAIT_S = 50;
const TIMEOUT_MS = (WAIT_S + 15) * 1000;
const STORAGE_NAME = "tours";

/**
 * The days that a schedule holds.
 * @param {string} today
 * @returns {Span}
 */
export const scheduleSpan = (today) => ({ from: addDays(today, -DAYS_BEFORE), to: addDays(today, DAYS_AFTER) });

/**
 * Once the day on which it was seen has ended, the phone's own clock has to say which day it is.
 * @param {OwnSchedule} schedule
 */
export function todayOf({ today, zone, seenAt }) {
  // Swedish dates are written YYYY-MM-DD.
  const dateAt = (/** @type {number} */ time) => new Date(time).toLocaleDateString("sv", { timeZone: zone });
  const dateNow = dateAt(Date.now());
  return dateAt(seenAt) === dateNow ? today : dateNow;
}

/**
 * @param {string} path of the area
 * @param {Span} span
 * @param {OwnSchedule | null} known
 * @param {AbortSignal} signal
 * @returns {Promise<{ tours: Tour[], etag?: string }>}
 */
async function fetchTours(path, span, known, signal) {
  const answer = await call("GET", `${path}/roster`, {
    query: { ...span, wait: known ? String(WAIT_S) : undefined },
    headers: known?.etag ? { "If-None-Match": known.etag } : {},
    signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MS)]),
  }).catch((error) => {
    const isUnpublished = hasStatus(error, 404);
    if (!isUnpublished) throw error;
  });
  const etag = answer?.headers.get("ETag") ?? undefined;
  if (answer?.status !== 200) return { tours: known?.tours ?? [], etag };
  const { tours } = await answer.json();
  return { tours, etag };
}

/**
 * @param {string} path of the area
 * @param {OwnSchedule | null} known if given, the answer waits a while for its tours to change
 * @param {AbortSignal} signal
 * @returns {Promise<OwnSchedule>}
 */
export async function fetchSchedule(path, known, signal) {
  const { time_zone: zone, status } = await get(path, { lists: "false" });
  const span = scheduleSpan(status.today);
  const { tours, etag } = await fetchTours(path, span, known, signal);
  const [reports, absences] = await Promise.all([
    getAll(`${path}/visits`, { from: span.from }),
    getAll(`${path}/disruptions`, { from: status.today }),
  ]);
  return { zone, today: status.today, seenAt: Date.now(), tours, reports, absences, etag };
}

/** @param {OwnSchedule} schedule */
export const saveSchedule = (schedule) => storeIfRoom(localStorage, STORAGE_NAME, schedule);

/**
 * @param {unknown} error of the fetch, which is thrown again if no saved schedule stands in
 * @returns {OwnSchedule}
 */
export const savedScheduleAfter = (error) => ({ ...savedCopyAfter(error, STORAGE_NAME), etag: undefined });
