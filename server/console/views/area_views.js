// The views of an area, and who may see each.
import { mayPlan } from "../base/session.js";
import { complianceView } from "./compliance.js";
import { daySheetsView } from "./day_sheets.js";
import { historyView } from "./history.js";
import { itemView } from "./item.js";
import { jobView } from "./job.js";
import { listsView } from "./lists.js";
import { reportView } from "./report.js";
import { returnView } from "./return.js";
import { rosterView } from "./roster.js";
import { settingsView } from "./settings.js";
import { siteView } from "./site.js";
import { todayView } from "./today.js";

/** @type {{ name: string, build: (context: AreaContext) => Promise<Child>, tab?: string, isForDispatch?: boolean }[]} */
const AREA_VIEWS = [
  { name: "today", build: todayView, tab: "Today", isForDispatch: true },
  { name: "roster", build: rosterView, tab: "Roster", isForDispatch: true },
  { name: "day", build: daySheetsView, tab: "Day sheets", isForDispatch: true },
  { name: "events", build: reportView, tab: "Report", isForDispatch: true },
  { name: "compliance", build: complianceView, tab: "Compliance" },
  { name: "return", build: returnView, tab: "Return" },
  { name: "lists", build: listsView, tab: "Lists" },
  { name: "history", build: historyView, tab: "History" },
  { name: "settings", build: settingsView, tab: "Settings" },
  { name: "job", build: jobView },
  { name: "location", build: siteView },
  { name: "item", build: itemView },
];

/** @param {Me} me */
export const viewsFor = (me) => AREA_VIEWS.filter((view) => view.isForDispatch || mayPlan(me));

/** @param {Query} query @param {Me} me */
export function viewOf(query, me) {
  const name = query.view ?? (query.roster || query.date ? "roster" : "today");
  return viewsFor(me).find((view) => view.name === name) ?? AREA_VIEWS[0];
}
