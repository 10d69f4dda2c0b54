// What a roster lacks, and how it differs from the one before.
import { h, link, table } from "./dom.js";
import { counted, dayName, duration, spanName } from "./format.js";

const MOST_ROWS = 200;

/** @param {string} title @param {boolean} open @param {string[]} headings @param {Child[][]} rows @param {number} count @param {Child} lead */
function listing(title, open, headings, rows, count, lead) {
  return h(
    "details",
    { class: "card", open },
    h("summary", {}, h("h2", {}, title)),
    lead,
    h("div", { class: "tall" }, table(headings, rows)),
    count > rows.length &&
      h("p", { class: "quiet" }, `The first ${rows.length} are shown. The JSON download has them all.`),
  );
}

/** @param {Query} query @param {string} id */
const siteLink = (query, id) => link({ area: query.area, roster: query.roster, view: "location", id }, id);

/** @param {Query} query @param {Roster} roster */
export function shortfalls(query, { shortfalls: all }) {
  return (
    all.length > 0 &&
    listing(
      `⚠ Shortfall in ${counted(all.length, "case")}`,
      true,
      ["Site", "Overdue", "Cause and cure"],
      all.slice(0, MOST_ROWS).map((one) => [siteLink(query, one.id), spanName(one), one.message]),
      all.length,
      null,
    )
  );
}

/** @param {Query} query @param {Roster} roster @param {Job["comparison"]} comparison @param {boolean} isDraft */
export function changes(query, { changes: all = [] }, comparison, isDraft) {
  /** @param {Slot | undefined} slot */
  const slotName = (slot) => (slot ? `${dayName(slot.date)}, ${slot.sampler}` : "–");
  /** @param {(typeof all)[number]} change */
  const order = (change) => `${Number(change.kind === "added")}${(change.from ?? change.to)?.date}`;
  const more = comparison?.difference.total_s ?? 0;
  return (
    all.length > 0 &&
    listing(
      `What changed: ${counted(all.length, "visit")}`,
      isDraft,
      ["Site", "Change", "From", "To"],
      [...all]
        .sort((a, b) => order(a).localeCompare(order(b)))
        .slice(0, MOST_ROWS)
        .map((one) => [siteLink(query, one.id), one.kind, slotName(one.from), slotName(one.to)]),
      all.length,
      comparison &&
        h(
          "p",
          {},
          `${duration(Math.abs(more))} ${more < 0 ? "less" : "more"} working time than the published roster, ${spanName(comparison)}.`,
        ),
    )
  );
}
