// Starts a plan, and follows it.
import { areaPath, get, send } from "./api.js";
import { button, card, figures, fill, go, h, link, notice } from "./dom.js";
import { duration } from "./format.js";
import { mayPlan } from "./names.js";
import { plain } from "./wording.js";

const POLL_S = "0.3";
/** A day that no roster has, to fetch a head alone. */
export const NO_TOURS = "1900-01-01";

/** @param {string} area */
export async function plan(area) {
  const job = await send("POST", `${areaPath(area)}/jobs`, {});
  go({ area, view: "job", job: job.id });
}

/** Plans with changes that are not stored. @param {Area} area @param {object} request with its `what_if` @returns {Promise<{ comparison: Comparison, roster: Roster }>} */
export async function tryOut(area, request) {
  /** @type {Job} */
  let job = await send("POST", `${area.path}/jobs`, request);
  while (["queued", "running"].includes(job.state)) job = await get(`v1/jobs/${job.id}`, { wait: "30" });
  if (!job.comparison) throw new Error(plain(job.error?.message ?? "The trial was cancelled."));
  return { comparison: job.comparison, roster: await get(`v1/rosters/${job.roster_id}`, { date: NO_TOURS }) };
}

/** The latest that is no what-if. @param {AreaContext} context @returns {Promise<Job | undefined>} */
export async function latestJob({ area, me }) {
  /** @type {Job[]} */
  const jobs = mayPlan(me) ? (await get("v1/jobs", { area: area.id, limit: "20" })).items : [];
  return jobs.find((job) => !job.comparison?.baseline);
}

/** @param {AreaContext} context @param {Job | undefined} job the area's latest */
export function jobNotices({ area, query }, job) {
  const night = area.status.nightly.last_job;
  const isNewer =
    job?.roster_id &&
    !job.published &&
    ![query.roster, area.status.roster_id].includes(job.roster_id) &&
    (job.comparison?.published_roster_id ?? null) === area.status.roster_id;
  return [
    night?.error && notice("bad", `The last nightly plan failed: ${plain(night.error.message)}`),
    job &&
      ["queued", "running"].includes(job.state) &&
      notice("plain", "A plan is being made. ", link({ area: area.id, view: "job", job: job.id }, "Follow it")),
    isNewer &&
      notice(
        "plain",
        "A newer draft is not published. ",
        link({ area: area.id, roster: job.roster_id ?? "" }, "Look at it"),
      ),
  ];
}

/** @param {AreaContext} context */ export async function jobView({ area, query, signal }) {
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
    else throw new Error(plain(job.error?.message ?? "The plan was cancelled."));
  }

  follow().catch((error) => fill(actions, notice("bad", error.message), link({ area: area.id }, "Back to the area")));
  return [h("h1", {}, "Planning"), card("The best roster so far", bar, numbers, actions)];
}
