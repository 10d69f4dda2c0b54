// A sampler's own page. It follows the published tours, and works from what it last saw when there is no signal.
import { areaPath, hasStatus } from "../base/api.js";
import { isWithin } from "../base/dates.js";
import { delay } from "../base/delay.js";
import { fill, h } from "../base/dom.js";
import { longDayName } from "../base/format.js";
import { link, replaceView } from "../base/navigation.js";
import { Outbox } from "../base/outbox.js";
import { withReport } from "../base/visits.js";
import { daySheets } from "../widgets/day_sheets.js";
import { notice, quiet } from "../widgets/layout.js";
import { dateStepLink } from "../widgets/paging.js";
import { keepForOffline } from "./offline_copy.js";
import { fetchSchedule, savedScheduleAfter, saveSchedule, scheduleSpan, todayOf } from "./own_schedule.js";
import { sicknessCard } from "./sickness.js";

const RETRY_MS = 3000;

/** @param {OwnSchedule} schedule @param {string} date */
const toursOn = (schedule, date) => schedule.tours.filter((tour) => tour.date === date);

/** @param {string} date @param {string} today */
function dayLinks(date, today) {
  return h(
    "div",
    { class: "row screen" },
    dateStepLink({ date }, "day-before", "‹ Day", -1),
    date !== today && link({}, "Today", { class: "button" }),
    dateStepLink({ date }, "day-after", "Day ›", 1),
  );
}

/** @param {Context} context */
export async function ownDayView({ me, query, signal }) {
  const path = areaPath(me.area ?? "");
  keepForOffline().catch(() => {});
  const outbox = Outbox.of(path, me.sampler);
  const status = h("div");
  let isOffline = false;

  function showOffline() {
    isOffline = true;
    fill(status, notice("plain", "No signal. These are the tours as last seen."));
  }

  let schedule = await fetchSchedule(path, null, signal).catch((error) => {
    showOffline();
    return savedScheduleAfter(error);
  });
  const today = todayOf(schedule);
  const date = query.date ?? today;
  const sheets = daySheets(outbox, date, signal);

  function saveAndShow() {
    saveSchedule(schedule);
    sheets.show(toursOn(schedule, date), date <= today ? schedule.reports : null);
  }

  /** @param {OwnSchedule} latest */
  function update(latest) {
    const hasChanged = JSON.stringify(toursOn(latest, date)) !== JSON.stringify(toursOn(schedule, date));
    if (hasChanged) fill(status, notice("good", "Your tour has changed."));
    else if (isOffline) fill(status);
    isOffline = false;
    schedule = latest;
    saveAndShow();
  }

  async function followChanges() {
    while (!signal.aborted) {
      try {
        // With no signal so far, the first answer is not held back: it ends the notice.
        const latest = await fetchSchedule(path, isOffline ? null : schedule, signal);
        if (signal.aborted) return;
        if (latest.today !== today) return replaceView(query);
        update(latest);
      } catch (error) {
        if (signal.aborted) return;
        if (hasStatus(error, 401)) return replaceView({});
        showOffline();
        await delay(RETRY_MS);
      }
    }
  }

  outbox.onChange((delivered) => {
    if (delivered) schedule.reports = withReport(schedule.reports, delivered);
    saveSchedule(schedule);
  }, signal);
  saveAndShow();
  followChanges();
  return [
    h("h1", {}, longDayName(date)),
    dayLinks(date, today),
    status,
    isWithin(scheduleSpan(today), date) ? sheets.element : quiet("This page shows the last week and the next four."),
    h("div", { class: "screen" }, sicknessCard(path, query, today, schedule.absences)),
  ];
}
