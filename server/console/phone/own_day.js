// A sampler's own page. It follows the published tours, and works from what it last saw when there is no signal.
import { ApiError, areaPath, call, get, getAll } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { fill, h } from "../base/dom.js";
import { longDayName } from "../base/format.js";
import { go, link } from "../base/navigation.js";
import { Outbox } from "../base/outbox.js";
import { readStored, storeIfRoom } from "../base/storage.js";
import { daySheets } from "../widgets/day_sheets.js";
import { notice, quiet } from "../widgets/layout.js";
import { dateStepLink } from "../widgets/paging.js";
import { keepForOffline } from "./offline_copy.js";
import { sicknessCard } from "./sickness.js";

const DAYS_BEFORE = 7;
const DAYS_AFTER = 28;
const WAIT_S = 50;
const RETRY_MS = 3000;
/** @typedef {{ zone: string, today: string, seenAt: number, tours: Tour[], reports: Visit[], absences: Disruption[], etag?: string }} Known */

/** With no news since, the phone's own clock has to say which day it is. @param {Known} known */
function todayOf({ today, zone, seenAt }) {
  const dateAt = (/** @type {number} */ at) => new Date(at).toLocaleDateString("sv", { timeZone: zone });
  return dateAt(seenAt) === dateAt(Date.now()) ? today : dateAt(Date.now());
}

/**
 * @param {string} path
 * @param {Known | null} known which is waited on to change
 * @param {AbortSignal} signal
 * @returns {Promise<Known>}
 */
async function fetchNews(path, known, signal) {
  const { time_zone: zone, status } = await get(path, { lists: "false" });
  const span = { from: addDays(status.today, -DAYS_BEFORE), to: addDays(status.today, DAYS_AFTER) };
  const patience = AbortSignal.any([signal, AbortSignal.timeout((WAIT_S + 15) * 1000)]);
  const answer = await call(
    "GET",
    `${path}/roster`,
    { ...span, wait: known ? String(WAIT_S) : "" },
    undefined,
    known?.etag ? { "If-None-Match": known.etag } : {},
    patience,
  ).catch((error) => {
    if (error.status !== 404) throw error;
  });
  const tours = answer?.status === 200 ? (await answer.json()).tours : (known?.tours ?? []);
  const [reports, absences] = await Promise.all([
    getAll(`${path}/visits`, { from: span.from }),
    getAll(`${path}/disruptions`, { from: status.today }),
  ]);
  return {
    zone,
    today: status.today,
    seenAt: Date.now(),
    tours,
    reports,
    absences,
    etag: answer?.headers.get("ETag") ?? undefined,
  };
}

/** @param {Context} context */
export async function ownDayView({ me, query, signal }) {
  const path = areaPath(me.area ?? "");
  keepForOffline().catch(() => {});
  const [status, outbox] = [h("div"), Outbox.of(path, me.sampler)];
  const offline = () => fill(status, notice("plain", "No signal. These are the tours as last seen."));
  /** @type {Known} */
  let known = await fetchNews(path, null, signal).catch((error) => {
    offline();
    const kept = error.status < 500 ? null : readStored(localStorage, "tours", null);
    if (!kept) throw error;
    return { ...kept, etag: undefined };
  });
  const today = todayOf(known);
  const date = query.date ?? today;
  const sheets = daySheets(outbox, date, signal);
  const toursOf = (/** @type {Known} */ state) => state.tours.filter((tour) => tour.date === date);
  function show() {
    storeIfRoom(localStorage, "tours", known);
    sheets.show(toursOf(known), date <= today ? known.reports : null);
  }

  async function follow() {
    for (let isCut = !known.etag && status.hasChildNodes(); !signal.aborted;) {
      try {
        const news = await fetchNews(path, isCut ? null : known, signal);
        const hasChanged = JSON.stringify(toursOf(news)) !== JSON.stringify(toursOf(known));
        if (signal.aborted) return;
        if (news.today !== today) return go(query, true);
        if (hasChanged || isCut) fill(status, hasChanged && notice("good", "Your tour has changed."));
        [known, isCut] = [news, false];
        show();
      } catch (error) {
        if (signal.aborted) return;
        if (error instanceof ApiError && error.status === 401) return go({}, true);
        isCut = true;
        offline();
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
    }
  }

  outbox.addEventListener(
    "change",
    (event) => {
      const delivered = /** @type {CustomEvent} */ (event).detail;
      if (delivered)
        known.reports = [
          ...known.reports.filter((one) => one.location !== delivered.location || one.date !== delivered.date),
          delivered,
        ];
      storeIfRoom(localStorage, "tours", known);
    },
    { signal },
  );
  show();
  follow();
  const isKnown = date >= addDays(today, -DAYS_BEFORE) && date <= addDays(today, DAYS_AFTER);
  return [
    h("h1", {}, longDayName(date)),
    h(
      "div",
      { class: "row screen" },
      dateStepLink({ date }, "day-before", "‹ Day", -1),
      date !== today && link({}, "Today", { class: "button" }),
      dateStepLink({ date }, "day-after", "Day ›", 1),
    ),
    status,
    isKnown ? sheets.element : quiet("This page shows the last week and the next four."),
    h("div", { class: "screen" }, sicknessCard(path, query, today, known.absences)),
  ];
}
