// A sampler reports their own absence.
import { send } from "../base/api.js";
import { h } from "../base/dom.js";
import { spanName } from "../base/format.js";
import { replaceView } from "../base/navigation.js";
import { button, field, form } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { card, notice, row } from "../widgets/layout.js";

/**
 * @param {string} path
 * @param {Query} query
 * @param {string} today
 * @param {Disruption[]} absences
 */
export function sicknessCard(path, query, today, absences) {
  /** @param {Record<string, string>} values */
  async function report({ to }) {
    const question = `Your visits of ${spanName({ from: today, to })} can then go to others.`;
    if (!(await ask("Report yourself ill?", question, "Yes, I am ill"))) return;
    await send("POST", `${path}/disruptions`, { kind: "sampler_absent", from: today, to });
    replaceView(query);
  }
  /** @param {Disruption} absence */
  async function withdraw(absence) {
    await send("DELETE", `${path}/disruptions/${absence.id}`);
    replaceView(query);
  }
  /** @param {Disruption} absence */
  function absenceNotice(absence) {
    const undo = button("I can work after all", () => withdraw(absence));
    return notice("plain", row(`You are down as absent, ${spanName(absence)}.`, undo));
  }
  const lastDay = h("input", { name: "to", type: "date", min: today, value: today, required: true });
  return card(
    "Cannot work?",
    absences.map(absenceNotice),
    form("I am ill", report, field("From now until the end of", lastDay)),
  );
}
