// Each person's hours, evening them out, and trying a larger or smaller team.
import { changeArea } from "./api.js";
import { button, card, field, fill, form, h, link, notice, quiet, table } from "./dom.js";
import { counted, duration, moreOrLess, nameOf, spanName } from "./format.js";
import { plan, tryOut } from "./job.js";
import { mayPlan, samplerChoice } from "./names.js";

const TRIAL_ID = "Extra sampler (trial)";

/** @param {AreaContext} context @param {Roster} roster */
export function hoursCard({ area, me }, { samplers = [], parts }) {
  const most = Math.max(1, ...samplers.map((one) => one.total_s));
  const isEven = Boolean(area.options?.balance);
  async function toggle() {
    await changeArea(area, (stored) => (stored.options = { ...stored.options, balance: !isEven }));
    await plan(area.id);
  }
  return card(
    parts ? "Each person's hours in the latest plan" : "Each person's hours",
    h(
      "div",
      { class: "tall" },
      table(
        ["Sampler", "Hours", "Of their time", "Tours", "Visits"],
        samplers.map((one) => [
          nameOf(one),
          duration(one.total_s),
          [
            h("progress", { class: "share", max: one.available_s || most, value: one.total_s, "aria-hidden": "true" }),
            Boolean(one.available_s) && ` ${Math.round((100 * one.total_s) / Number(one.available_s))}%`,
          ],
          one.tours,
          one.visits,
        ]),
      ),
    ),
    mayPlan(me) &&
      h(
        "div",
        { class: "row title under" },
        button(isEven ? "Stop evening out the loads" : "Even out the loads", toggle),
        h(
          "span",
          { class: "quiet" },
          isEven ? "Plans even them out, for a little more driving." : "Plans now seek only the least time.",
        ),
      ),
  );
}

/** @param {AreaContext} context @param {Sampler[]} samplers */
export function whatIfCard({ area }, samplers) {
  const result = h("div");
  /** @param {string} title @param {object} change */
  async function show(title, change) {
    fill(result, quiet("Planning both ways. This takes as long as a plan does…"));
    const { comparison, roster } = await tryOut(area, { what_if: change }).finally(() => fill(result));
    const [before, after] = [comparison.baseline?.shortfall, comparison.planned.shortfall];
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
    form("Try one more sampler", add, field("With the home and hours of", samplerChoice(samplers, { name: "like" }))),
    samplers.length > 1 &&
      form(
        "Try one fewer",
        ({ without }) => show("With one fewer", { remove: { samplers: [without] } }),
        field("Without", samplerChoice(samplers, { name: "without" })),
      ),
    result,
  );
}
