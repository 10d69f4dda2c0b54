// Follows a plan while it is made.
import { get, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { duration } from "../base/format.js";
import { isUnfinished } from "../base/jobs.js";
import { link, replaceView } from "../base/navigation.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "../widgets/controls.js";
import { card, figures, notice, row } from "../widgets/layout.js";

const POLL_S = "0.3";

/** @param {Job} job @param {number} firstTotalS the working time of its first roster */
function progressFigures(job, firstTotalS) {
  const { total_s: totalS, shortfall } = job.progress;
  if (!totalS) return h("p", {}, job.state === "queued" ? "Waiting for a free worker." : "Making a first roster.");
  return figures([
    ["Working time so far", duration(totalS)],
    ["Saved since the first roster", duration(Math.max(firstTotalS - totalS, 0))],
    ["Shortfall", shortfall],
  ]);
}

/** @param {AreaContext} context */
export async function jobView({ area, query, signal }) {
  const path = `v1/jobs/${encodeURIComponent(query.job ?? "")}`;
  const bar = h("progress", { max: 1, "aria-label": "Progress" });
  const numbers = h("div");
  const actions = row(
    button("Stop and keep", () => send("POST", `${path}/stop`), { class: "primary" }),
    button("Cancel", () => send("DELETE", path)),
  );

  async function follow() {
    let firstTotalS = 0;
    /** @type {Job} */
    let job = await get(path);
    while (!signal.aborted && isUnfinished(job)) {
      firstTotalS ||= job.progress.total_s ?? 0;
      bar.value = job.progress.fraction;
      fill(numbers, progressFigures(job, firstTotalS));
      job = await get(path, { wait: POLL_S });
    }
    if (signal.aborted) return;
    if (!job.roster_id) throw new Error(inPlainWords(job.error?.message ?? "The plan was cancelled."));
    replaceView({ area: area.id, roster: job.roster_id });
  }

  follow().catch((error) => fill(actions, notice("bad", error.message), link({ area: area.id }, "Back to the area")));
  return [h("h1", {}, "Planning"), card("The best roster so far", bar, numbers, actions)];
}
