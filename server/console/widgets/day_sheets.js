// The sheets of one day, which redraw themselves as marks are made and sent.
import { delay } from "../base/delay.js";
import { fill, h } from "../base/dom.js";
import { counted, dayName } from "../base/format.js";
import { stopName } from "../base/names.js";
import { withReport } from "../base/visits.js";
import { button } from "./controls.js";
import { notice, row } from "./layout.js";
import { tourSheet } from "./tour_sheet.js";

const SHOWN_WITHIN_MS = 800;

/** @param {import("../base/outbox.js").Outbox} outbox */
function outboxNotices(outbox) {
  /** @param {UnsentReport} entry */
  function refusalNotice(entry) {
    const { date, outcome } = entry.report;
    const text = `${entry.name}, ${dayName(date)}, “${outcome || "cleared"}” was not recorded. ${entry.refusal}`;
    const dismiss = button("Dismiss", () => outbox.discard(entry));
    return notice("bad", row(text, dismiss));
  }
  const waiting = outbox.waiting.length;
  return [
    waiting > 0 &&
      notice("plain", `${counted(waiting, "mark")} kept on this device, to be sent when there is a signal.`),
    outbox.refused.map(refusalNotice),
  ];
}

/**
 * What still waits in the outbox overrules what is stored.
 * @param {Visit[]} stored
 * @param {import("../base/outbox.js").Outbox} outbox
 * @param {string} date
 */
function reportsBySite(stored, outbox, date) {
  // Where some duties were done and others missed or void, the stop shows as done.
  const doneLast = [...stored].sort((a, b) => b.outcome.localeCompare(a.outcome));
  const reports = [...doneLast, ...outbox.waiting.map((entry) => entry.report)];
  return new Map(reports.filter((report) => report.date === date).map((report) => [report.location, report]));
}

/**
 * The focus and half-typed notes outlast the change.
 * @param {HTMLElement} element
 * @param {Child[]} children
 */
function refill(element, ...children) {
  const focusedId = document.activeElement?.id;
  const typedIn = [...element.querySelectorAll("input")].filter(
    (input) => input.id && input.value !== input.defaultValue,
  );
  fill(element, children);
  for (const { id, value } of typedIn) {
    const successor = document.getElementById(id);
    if (successor instanceof HTMLInputElement) successor.value = value;
  }
  const sameControl = focusedId && document.getElementById(focusedId);
  if (sameControl && element.contains(sameControl)) sameControl.focus({ preventScroll: true });
}

/** @param {import("../base/outbox.js").Outbox} outbox @param {string} date @param {AbortSignal} signal */
export function daySheets(outbox, date, signal) {
  const element = h("div");
  /** @type {{ tours: Tour[], reports: Visit[] | null }} */
  let day = { tours: [], reports: null };

  function draw() {
    const reports = day.reports && reportsBySite(day.reports, outbox, date);
    const sheets = day.tours.map((tour) => tourSheet(tour, reports, (stops, report) => mark(tour, stops, report)));
    refill(element, outboxNotices(outbox), sheets.length ? sheets : notice("plain", "There is no tour on this day."));
  }

  /** @param {Tour} tour @param {Stop[]} stops @param {Partial<Visit>} report */
  async function mark(tour, stops, report) {
    const reports = stops.map((stop) => ({ location: stop.id, date, sampler: tour.sampler, outcome: "", ...report }));
    const siteNames = Object.fromEntries(stops.map((stop) => [stop.id, stopName(stop)]));
    await Promise.race([outbox.post(reports, siteNames), delay(SHOWN_WITHIN_MS)]);
    draw();
  }

  /** @param {Tour[]} tours @param {Visit[] | null} reports null if none can be made */
  function show(tours, reports) {
    day = { tours, reports };
    draw();
  }

  outbox.onChange((delivered) => {
    if (delivered && day.reports) day.reports = withReport(day.reports, delivered);
    draw();
  }, signal);
  return { element, show };
}
