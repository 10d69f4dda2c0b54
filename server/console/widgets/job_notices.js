// Says that a plan is running, has failed, or waits to be published.
import { h } from "../base/dom.js";
import { startPlan } from "../base/jobs.js";
import { link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "./controls.js";
import { notice } from "./layout.js";

/** @param {AreaContext} context @param {Job | undefined} job the area's latest */
export function jobNotices({ area, query }, job) {
  const night = area.status.nightly.last_job;
  const isNewer =
    job?.roster_id &&
    !job.published &&
    ![query.roster, area.status.roster_id].includes(job.roster_id) &&
    (job.comparison?.published_roster_id ?? null) === area.status.roster_id;
  return [
    night?.error && notice("bad", `The last nightly plan failed: ${inPlainWords(night.error.message)}`),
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

/** @param {AreaContext} context @param {Job | undefined} job */
export function nothingPublished(context, job) {
  return [
    h("h1", {}, "No roster is published"),
    jobNotices(context, job),
    mayPlan(context.me) && button("Plan", () => startPlan(context.area.id), { class: "primary" }),
  ];
}
