// The changes of sites that hold from a later day.
import { getAll, send } from "../base/api.js";
import { h } from "../base/dom.js";
import { counted, dayName } from "../base/format.js";
import { nameOf, ruleName } from "../base/names.js";
import { go } from "../base/navigation.js";
import { button, field } from "./controls.js";
import { card, quiet, table } from "./layout.js";

/** @typedef {{ id: string, effective_from: string, is_new: boolean, location: Site }} ComingChange */

const MOST_SHOWN = 50;

/** The date from which an edit or a list holds. @param {Area} area */
export function effectiveFromField(area) {
  const control = h("input", { type: "date", min: area.status.today });
  return {
    control,
    element: field("Rules hold from (empty for now)", control),
    /** @returns {Query} */
    query: () => (control.value ? { effective_from: control.value } : {}),
  };
}

/** @param {Area} area @param {string} [id] of the one site to show */
export async function comingChangesCard(area, id) {
  /** @type {ComingChange[]} */
  const all = await getAll(`${area.path}/coming-changes`);
  const changes = all.filter((change) => !id || change.id === id);
  if (!changes.length) return null;

  /** @param {ComingChange} change */
  async function cancel(change) {
    await send("DELETE", `${area.path}/coming-changes/${encodeURIComponent(change.id)}`);
    go({ area: area.id, view: "lists", done: `The coming change of ${nameOf(change.location)} was cancelled.` });
  }

  /** @param {ComingChange} change */
  const cells = (change) => [
    nameOf(change.location),
    dayName(change.effective_from, { dateStyle: "medium" }),
    `${change.is_new ? "starts: " : ""}${ruleName(change.location)}`,
    button("Cancel this change", () => cancel(change)),
  ];
  const hidden = changes.length - MOST_SHOWN;
  return card(
    "Coming changes",
    table(["Site", "From", "Rule", ""], changes.slice(0, MOST_SHOWN).map(cells)),
    hidden > 0 && quiet(`And ${counted(hidden, "other")}. Each site's form shows its own.`),
  );
}
