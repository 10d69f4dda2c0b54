// Says what has changed since the published roster was planned.
import { h } from "../base/dom.js";
import { startPlan } from "../base/jobs.js";
import { mayPlan } from "../base/session.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "./controls.js";
import { notice, row } from "./layout.js";

const MOST_CAUSES = 4;

/** @param {{ message: string }} change */
function causeText({ message }) {
  const reworded = message
    .replace(/(\S+) to \1/, "$1")
    .replace("The area's definition was replaced", "The settings or holidays were changed")
    .replace("The location ", "The site ");
  return inPlainWords(reworded);
}

/** @param {AreaContext} context */
export function staleNotice({ area, me }) {
  const causes = [...new Set(area.status.stale?.map(causeText))];
  if (!area.status.roster_id || !causes.length) return null;
  return notice(
    "plain",
    row(
      h("strong", {}, "The published roster is out of date."),
      area.replan_on_change && "It is being mended.",
      mayPlan(me) && button("Re-plan", () => startPlan(area.id)),
    ),
    h(
      "ul",
      { class: "errors" },
      causes.slice(0, MOST_CAUSES).map((cause) => h("li", {}, cause)),
      causes.length > MOST_CAUSES && h("li", {}, `And ${causes.length - MOST_CAUSES} more.`),
    ),
  );
}
