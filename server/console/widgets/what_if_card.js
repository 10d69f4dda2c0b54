// Trying a larger or smaller team.
import { fill, h } from "../base/dom.js";
import { counted, moreOrLess, spanName } from "../base/format.js";
import { runWhatIf } from "../base/jobs.js";
import { link } from "../base/navigation.js";
import { field, form } from "./controls.js";
import { card, notice, quiet } from "./layout.js";
import { samplerSelect } from "./sampler_select.js";

const TRIAL_ID = "Extra sampler (trial)";

/** @param {AreaContext} context @param {Sampler[]} samplers */
export function whatIfCard({ area }, samplers) {
  const result = h("div");
  /** @param {string} title @param {object} change */
  async function show(title, change) {
    fill(result, quiet("Planning both ways. This takes as long as a plan does…"));
    const { comparison, roster } = await runWhatIf(area, { what_if: change }).finally(() => fill(result));
    const before = comparison.baseline?.shortfall;
    const after = comparison.planned.shortfall;
    const extra = roster.samplers?.find((one) => one.id === TRIAL_ID);
    fill(
      result,
      notice(
        after > Number(before) ? "bad" : "plain",
        h("strong", {}, title),
        `, ${spanName(comparison)}: ${moreOrLess(comparison.difference.total_s)} working time. `,
        before || after ? `Shortfall goes from ${before} to ${after}. ` : "No visit is late either way. ",
        extra && `They would get ${counted(extra.tours, "tour")}. `,
        link({ area: area.id, roster: roster.id, trial: "true" }, "Look at that roster"),
      ),
    );
  }
  /** @param {Record<string, string>} values */
  function add({ like }) {
    const model = samplers.find((one) => one.id === like);
    return show("With one more", {
      samplers: [{ ...model, id: TRIAL_ID, name: undefined, absences: undefined, week_done_s: undefined }],
    });
  }
  return card(
    "What if",
    quiet("A trial changes nothing."),
    form("Try one more sampler", add, field("With the home and hours of", samplerSelect(samplers, { name: "like" }))),
    samplers.length > 1 &&
      form(
        "Try one fewer",
        ({ without }) => show("With one fewer", { remove: { samplers: [without] } }),
        field("Without", samplerSelect(samplers, { name: "without" })),
      ),
    result,
  );
}
