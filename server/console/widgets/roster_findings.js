// What a roster lacks, and how it differs from the one before.
import { h } from "../base/dom.js";
import { counted, dayName, moreOrLess, spanName } from "../base/format.js";
import { inPlainWords } from "../base/wording.js";
import { quiet, table, whenLoaded } from "./layout.js";
import { siteLabeller } from "./site_label.js";

const MOST_ROWS = 200;
/** @typedef {(id: string) => Child} Labeller */
/** @type {WeakMap<AreaContext, Promise<Labeller>>} */
const labellers = new WeakMap();

/**
 * The sites' names are fetched once it is opened.
 * @template Item
 * @param {AreaContext} context
 * @param {{ title: string, open: boolean, headings: string[], lead?: Child }} frame
 * @param {Item[]} items
 * @param {(item: Item, site: Labeller) => Child[]} row
 */
function listing(context, { title, open, headings, lead }, items, row) {
  async function content() {
    const site = await (labellers.get(context) ?? labellers.set(context, siteLabeller(context)).get(context));
    return [
      h(
        "div",
        { class: "tall" },
        table(
          headings,
          items.slice(0, MOST_ROWS).map((item) => row(item, site ?? String)),
        ),
      ),
      items.length > MOST_ROWS && quiet(`The first ${MOST_ROWS} are shown. The JSON download has them all.`),
    ];
  }
  const element = h("details", { class: "card", open }, h("summary", {}, h("h2", {}, title)), lead);
  element.addEventListener("toggle", () => element.append(whenLoaded(content())), { once: true });
  return items.length > 0 && element;
}

/** @param {AreaContext} context @param {Roster["shortfalls"]} all */
export function shortfallsCard(context, all) {
  const frame = {
    title: `⚠ Not planned in time: ${counted(all.length, "case")}`,
    open: true,
    headings: ["Site", "Overdue", "Cause and cure"],
  };
  return listing(context, frame, all, (one, site) => [
    [site(one.id), one.duty && `, ${one.duty}`],
    spanName(one),
    inPlainWords(one.message),
  ]);
}

/**
 * Visits that are only added, as on each new day, are kept apart.
 * @param {AreaContext} context
 * @param {Roster} roster
 * @param {(id: string) => string} person
 * @param {Job["comparison"]} comparison
 * @param {boolean} open
 */
export function changesCards(context, { changes: all = [] }, person, comparison, open) {
  /** @param {Slot | undefined} slot */
  const slotName = (slot) => (slot ? `${dayName(slot.date)}, ${person(slot.sampler)}` : "–");
  const sorted = [...all].sort((a, b) => String((a.from ?? a.to)?.date).localeCompare(String((b.from ?? b.to)?.date)));
  const [changed, added] = [sorted.filter((one) => one.kind !== "added"), sorted.filter((one) => one.kind === "added")];
  const lead =
    comparison &&
    h(
      "p",
      {},
      `It takes ${moreOrLess(comparison.difference.total_s)} working time than the published roster, ${spanName(comparison)}.`,
    );
  return [
    listing(
      context,
      {
        title: `What changed: ${counted(changed.length, "planned visit")}`,
        open,
        headings: ["Site", "Change", "From", "To"],
        lead,
      },
      changed,
      (one, site) => [site(one.id), one.kind, slotName(one.from), slotName(one.to)],
    ),
    listing(
      context,
      { title: `Newly planned: ${counted(added.length, "visit")}`, open: false, headings: ["Site", "When and who"] },
      added,
      (one, site) => [site(one.id), slotName(one.to)],
    ),
  ];
}
