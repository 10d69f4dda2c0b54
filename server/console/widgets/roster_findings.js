// What a roster lacks, and how it differs from the one before.
import { h } from "../base/dom.js";
import { counted, dayName, moreOrLess, spanName } from "../base/format.js";
import { inPlainWords } from "../base/wording.js";
import { quiet, table, whenLoaded } from "./layout.js";
import { siteLabeller } from "./site_label.js";

const MOST_ROWS = 200;

/** @typedef {(id: string) => Child} SiteLabel */
/** @type {WeakMap<AreaContext, Promise<SiteLabel>>} */
const siteLabels = new WeakMap();

/** The cards of one view share one fetch. @param {AreaContext} context */
function sharedSiteLabel(context) {
  const label = siteLabels.get(context) ?? siteLabeller(context);
  siteLabels.set(context, label);
  return label;
}

/**
 * A table that folds away. The sites' names are fetched once it is opened.
 * @template Item
 * @param {AreaContext} context
 * @param {{ title: string, open: boolean, headings: string[], lead?: Child }} frame
 * @param {Item[]} items
 * @param {(item: Item, site: SiteLabel) => Child[]} cellsOf
 */
function foldingCard(context, { title, open, headings, lead }, items, cellsOf) {
  if (!items.length) return null;
  async function content() {
    const site = await sharedSiteLabel(context);
    const rows = items.slice(0, MOST_ROWS).map((item) => cellsOf(item, site));
    return [
      h("div", { class: "tall" }, table(headings, rows)),
      items.length > MOST_ROWS && quiet(`The first ${MOST_ROWS} are shown. The JSON download has them all.`),
    ];
  }
  const element = h("details", { class: "card", open }, h("summary", {}, h("h2", {}, title)), lead);
  element.addEventListener("toggle", () => element.append(whenLoaded(content())), { once: true });
  return element;
}

/** @param {AreaContext} context @param {Roster["shortfalls"]} shortfalls */
export function shortfallsCard(context, shortfalls) {
  const frame = {
    title: `⚠ Not planned in time: ${counted(shortfalls.length, "case")}`,
    open: true,
    headings: ["Site", "Overdue", "Cause and cure"],
  };
  return foldingCard(context, frame, shortfalls, (one, site) => [
    [site(one.id), one.duty && `, ${one.duty}`],
    spanName(one),
    inPlainWords(one.message),
  ]);
}

/** @param {Comparison} comparison */
function timeDifference(comparison) {
  const difference = moreOrLess(comparison.difference.total_s);
  return h("p", {}, `It takes ${difference} working time than the published roster, ${spanName(comparison)}.`);
}

/**
 * Visits that are only added, as on each new day, are kept apart.
 * @param {AreaContext} context
 * @param {Roster} roster
 * @param {(id: string) => string} samplerName
 * @param {Comparison | undefined} comparison
 * @param {boolean} open
 */
export function changesCards(context, { changes = [] }, samplerName, comparison, open) {
  /** @param {Slot | undefined} slot */
  const slotName = (slot) => (slot ? `${dayName(slot.date)}, ${samplerName(slot.sampler)}` : "–");
  /** @param {{ from?: Slot, to?: Slot }} change */
  const dateOf = (change) => (change.from ?? change.to)?.date ?? "";
  const byDate = [...changes].sort((a, b) => dateOf(a).localeCompare(dateOf(b)));
  const changed = byDate.filter((one) => one.kind !== "added");
  const added = byDate.filter((one) => one.kind === "added");
  const changedFrame = {
    title: `What changed: ${counted(changed.length, "planned visit")}`,
    open,
    headings: ["Site", "Change", "From", "To"],
    lead: comparison && timeDifference(comparison),
  };
  const addedFrame = {
    title: `Newly planned: ${counted(added.length, "visit")}`,
    open: false,
    headings: ["Site", "When and who"],
  };
  return [
    foldingCard(context, changedFrame, changed, (one, site) => [
      site(one.id),
      one.kind,
      slotName(one.from),
      slotName(one.to),
    ]),
    foldingCard(context, addedFrame, added, (one, site) => [site(one.id), slotName(one.to)]),
  ];
}
