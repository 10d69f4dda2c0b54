// Starting and finding an area's jobs.
import { areaPath, get, send } from "./api.js";
import { go } from "./navigation.js";
import { DATE_WITHOUT_TOURS } from "./rosters.js";
import { mayPlan } from "./session.js";
import { inPlainWords } from "./wording.js";

/** @param {Job} job */
export const isUnfinished = (job) => ["queued", "running"].includes(job.state);

/** Also shows its progress. @param {string} area */
export async function startPlan(area) {
  const job = await send("POST", `${areaPath(area)}/jobs`, {});
  go({ area, view: "job", job: job.id });
}

/**
 * Plans with changes that are not stored.
 * @param {Area} area
 * @param {object} request with its `what_if`
 * @returns {Promise<{ comparison: Comparison, roster: Roster }>}
 */
export async function runWhatIf(area, request) {
  /** @type {Job} */
  let job = await send("POST", `${area.path}/jobs`, request);
  while (isUnfinished(job)) job = await get(`v1/jobs/${job.id}`, { wait: "30" });
  if (!job.comparison) throw new Error(inPlainWords(job.error?.message ?? "The trial was cancelled."));
  return { comparison: job.comparison, roster: await get(`v1/rosters/${job.roster_id}`, { date: DATE_WITHOUT_TOURS }) };
}

/**
 * The latest that is no what-if.
 * @param {AreaContext} context
 * @returns {Promise<Job | undefined>}
 */
export async function latestJob({ area, me }) {
  if (!mayPlan(me)) return undefined;
  /** @type {{ items: Job[] }} */
  const { items: jobs } = await get("v1/jobs", { area: area.id, limit: "20" });
  return jobs.find((job) => !job.comparison?.baseline);
}
