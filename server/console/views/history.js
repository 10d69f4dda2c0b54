// What has been published, and going back to an earlier roster.
import { get, send } from "../base/api.js";
import { lastDateOf } from "../base/dates.js";
import { h } from "../base/dom.js";
import { dayName, spanName } from "../base/format.js";
import { link, replaceView } from "../base/navigation.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { badge, card, notice, quiet, table } from "../widgets/layout.js";
import { pageLinks } from "../widgets/paging.js";
import { staleNotice } from "../widgets/stale_notice.js";

const WHAT_GOES_BACK =
  "The days that have passed stay as they are. Only the tours go back: edits, absences, requests and pins stay as they now are, and the next plan follows them.";

/** @param {Area} area @param {Publication} publication */
function publishedAt(area, publication) {
  const time = new Date(publication.published_at);
  return time.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium", timeZone: area.time_zone ?? "UTC" });
}

/** @param {Area} area @param {Publication} publication */
async function restore(area, publication) {
  if (!(await ask(`Go back to the roster of ${publishedAt(area, publication)}?`, WHAT_GOES_BACK, "Go back"))) return;
  const answer = await send("POST", `${area.path}/publish`, { roster_id: publication.roster_id, force: true });
  const done = `That roster is in force again from ${dayName(answer.in_force_from)}. ${inPlainWords(answer.warning ?? "")}`;
  replaceView({ area: area.id, view: "history", done });
}

/**
 * A roster whose days have all passed has none.
 * @param {Area} area
 * @param {Publication | undefined} publication
 * @param {string} label
 */
function restoreButton(area, publication, label) {
  if (!publication || lastDateOf(publication) < area.status.today) return null;
  return button(label, () => restore(area, publication));
}

/** @param {AreaContext} context @param {Publication[]} publications the newest first */
function publicationsTable({ area, query }, publications) {
  // The mend of a tour that is out overnight is a publication too, with no day to go back to.
  const previous = publications.slice(1).find((publication) => lastDateOf(publication) >= area.status.today);
  /** @param {Publication} publication @param {number} index */
  function action(publication, index) {
    const isInForce = !query.cursor && index === 0;
    if (isInForce) return [badge("good", "✓ In force"), " ", restoreButton(area, previous, "Undo")];
    if (publication.roster_id === area.status.roster_id) return null;
    return restoreButton(area, publication, "Go back to this");
  }
  return table(
    ["Published", "", "Days", "In force from"],
    publications.map((publication, index) => [
      link({ area: area.id, roster: publication.roster_id }, publishedAt(area, publication)),
      action(publication, index),
      spanName({ from: publication.start_date, to: lastDateOf(publication) }),
      dayName(publication.in_force_from),
    ]),
  );
}

/** @param {AreaContext} context */
export async function historyView(context) {
  const { area, query } = context;
  /** @type {{ items: Publication[], next_cursor: string | null }} */
  const page = await get(`${area.path}/publications`, { cursor: query.cursor, limit: "30" });
  return [
    h("h1", {}, "History"),
    query.done && notice("good", query.done),
    staleNotice(context),
    card(
      "Publications",
      page.items.length ? publicationsTable(context, page.items) : quiet("Nothing has been published yet."),
      pageLinks({ ...query, done: undefined }, page.next_cursor),
    ),
  ];
}
