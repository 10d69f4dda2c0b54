// Says that a plan is running, has failed, or waits to be published.
import { h } from "../base/dom.js";
import { isUnfinished, startPlan } from "../base/jobs.js";
import { link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "./controls.js";
import { notice } from "./layout.js";

/**
 * The job's roster, if it is a draft that was planned from what is published now.
 * @param {Area} area
 * @param {Job | undefined} job
 */
function currentDraftOf(area, job) {
  if (!job?.roster_id || job.published || job.roster_id === area.status.roster_id) return undefined;
  const plannedFrom = job.comparison?.published_roster_id ?? null;
  return plannedFrom === area.status.roster_id ? job.roster_id : undefined;
}

/** @param {AreaContext} context @param {Job | undefined} job the area's latest */
export function jobNotices({ area, query }, job) {
  const notices = [];
  const nightError = area.status.nightly.last_job?.error;
  if (nightError) notices.push(notice("bad", `The last nightly plan failed: ${inPlainWords(nightError.message)}`));
  if (job && isUnfinished(job)) {
    const progress = link({ area: area.id, view: "job", job: job.id }, "Follow it");
    notices.push(notice("plain", "A plan is being made. ", progress));
  }
  const draft = currentDraftOf(area, job);
  if (draft && draft !== query.roster) {
    const roster = link({ area: area.id, roster: draft }, "Look at it");
    notices.push(notice("plain", "A newer draft is not published. ", roster));
  }
  return notices;
}

/** @param {AreaContext} context @param {Job | undefined} job */
export function nothingPublished(context, job) {
  return [
    h("h1", {}, "No roster is published"),
    jobNotices(context, job),
    mayPlan(context.me) && button("Plan", () => startPlan(context.area.id), { class: "primary" }),
  ];
}
