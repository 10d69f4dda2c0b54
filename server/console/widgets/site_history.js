// A site's reported visits, where a sample is made void or counted again.
import { send } from "../base/api.js";
import { h } from "../base/dom.js";
import { dayName } from "../base/format.js";
import { replaceView } from "../base/navigation.js";
import { button, field, form, select } from "./controls.js";
import { dialog } from "./dialog.js";
import { card, quiet, row, table } from "./layout.js";

/** @param {Visit} visit */
const dateOf = (visit) => dayName(visit.date, { dateStyle: "medium" });

/** @param {Visit} visit */
function sampleNumbers({ sample_id: given }) {
  if (typeof given !== "object") return given;
  return Object.entries(given)
    .map(([duty, number]) => `${duty}: ${number}`)
    .join(", ");
}

/** @param {AreaContext} context @param {Visit} visit @param {Partial<Visit>} change */
async function correct({ area, query }, { location, date, duties }, change) {
  await send("POST", `${area.path}/visits`, [{ location, date, duties, ...change }]);
  replaceView(query);
}

/** @param {string[]} duties */
function dutyChoice(duties) {
  const each = duties.map((id) => /** @type {[string, string]} */ ([id, id]));
  return duties.length > 1 && field("Sample", select([...each, ["", "All of them"]], { name: "duty" }));
}

/** @param {AreaContext} context @param {Visit} visit */
function askToVoid(context, visit) {
  dialog(`Void the sample of ${dateOf(visit)}?`, (close) => {
    /** @param {Record<string, string>} values */
    async function makeVoid({ duty, reason }) {
      await correct(context, visit, { outcome: "void", reason, ...(duty && { duties: [duty] }) });
      close();
    }
    const reason = field("Reason", h("input", { name: "reason", required: true, maxlength: 500 }));
    return [
      h("p", {}, "It stays on the record, but no longer counts, and is owed again."),
      form("Void it", makeVoid, dutyChoice(visit.duties ?? []), reason),
      row(button("Cancel", close)),
    ];
  });
}

/** @param {AreaContext} context @param {Visit} visit */
function actionFor(context, visit) {
  const what = [dateOf(visit), ...(visit.duties ?? [])].join(", ");
  if (visit.outcome === "done")
    return button("Void…", () => askToVoid(context, visit), { "aria-label": `Void: ${what}` });
  if (visit.outcome !== "void") return null;
  const { sampler, sample_id, taken_at, note } = visit;
  const countAgain = () => correct(context, visit, { outcome: "done", sampler, sample_id, taken_at, note });
  return button("Count it again", countAgain, { "aria-label": `Count it again: ${what}` });
}

/** @param {AreaContext} context @param {Visit[]} reports the oldest first */
export function siteHistoryCard(context, reports) {
  if (!reports.length) return card("History", quiet("No visit has been reported."));
  const rows = reports.map((visit) => [
    // The time is written on the area's own clock.
    [dateOf(visit), visit.taken_at && ` ${visit.taken_at.slice(11, 16)}`],
    visit.sampler,
    [visit.outcome, visit.duties && `: ${visit.duties.join(", ")}`],
    sampleNumbers(visit),
    [visit.reason, visit.note].filter(Boolean).join(". "),
    actionFor(context, visit),
  ]);
  return card("History", table(["Date", "Sampler", "Outcome", "Sample", "Note", ""], rows.reverse()));
}
