// Follows a plan while it is made.
import { get, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { duration } from "../base/format.js";
import { go, link } from "../base/navigation.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "../widgets/controls.js";
import { card, figures, notice } from "../widgets/layout.js";

const POLL_S = "0.3";

/** @param {AreaContext} context */
export async function jobView({ area, query, signal }) {
  const path = `v1/jobs/${encodeURIComponent(query.job ?? "")}`;
  const bar = h("progress", { max: 1, "aria-label": "Progress" });
  const [numbers, actions] = [
    h("div"),
    h(
      "div",
      { class: "row" },
      button("Stop and keep", () => send("POST", `${path}/stop`), { class: "primary" }),
      button("Cancel", () => send("DELETE", path)),
    ),
  ];
  let firstTotal = 0;

  async function follow() {
    /** @type {Job} */
    let job = await get(path);
    while (!signal.aborted && ["queued", "running"].includes(job.state)) {
      const { fraction, total_s: total, shortfall } = job.progress;
      firstTotal ||= total ?? 0;
      bar.value = fraction;
      fill(
        numbers,
        total
          ? figures([
              ["Working time so far", duration(total)],
              ["Saved since the first roster", duration(Math.max(firstTotal - total, 0))],
              ["Shortfall", shortfall],
            ])
          : h("p", {}, job.state === "queued" ? "Waiting for a free worker." : "Making a first roster."),
      );
      job = await get(path, { wait: POLL_S });
    }
    if (signal.aborted) return;
    if (job.roster_id) go({ area: area.id, roster: job.roster_id }, true);
    else throw new Error(inPlainWords(job.error?.message ?? "The plan was cancelled."));
  }

  follow().catch((error) => fill(actions, notice("bad", error.message), link({ area: area.id }, "Back to the area")));
  return [h("h1", {}, "Planning"), card("The best roster so far", bar, numbers, actions)];
}
