// What a roster lacks, how it differs from the one before, and what has changed since it was planned.
import { button, h, later, notice, quiet, table } from "./dom.js";
import { counted, dayName, moreOrLess, spanName } from "./format.js";
import { plan } from "./job.js";
import { mayPlan, siteLabeller } from "./names.js";
import { plain } from "./wording.js";

const [MOST_ROWS, MOST_CAUSES] = [200, 4];
/** @typedef {(id: string) => Child} Labeller */
/** @type {WeakMap<AreaContext, Promise<Labeller>>} */
const labellers = new WeakMap();

/** The sites' names are fetched once it is opened. @template Item @param {AreaContext} context @param {{ title: string, open: boolean, headings: string[], lead?: Child }} frame @param {Item[]} items @param {(item: Item, site: Labeller) => Child[]} row */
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
  element.addEventListener("toggle", () => element.append(later(content())), { once: true });
  return items.length > 0 && element;
}

/** @param {AreaContext} context @param {Roster["shortfalls"]} all */
export function shortfalls(context, all) {
  const frame = {
    title: `⚠ Not planned in time: ${counted(all.length, "case")}`,
    open: true,
    headings: ["Site", "Overdue", "Cause and cure"],
  };
  return listing(context, frame, all, (one, site) => [
    [site(one.id), one.duty && `, ${one.duty}`],
    spanName(one),
    plain(one.message),
  ]);
}

/** Visits that are only added, as on each new day, are kept apart. @param {AreaContext} context @param {Roster} roster @param {(id: string) => string} person @param {Job["comparison"]} comparison @param {boolean} open */
export function changes(context, { changes: all = [] }, person, comparison, open) {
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

/** @param {AreaContext} context */
export function staleNotice({ area, me }) {
  const { stale = [], roster_id: published } = area.status;
  const causes = [
    ...new Set(
      stale.map((one) =>
        plain(
          one.message
            .replace(/(\S+) to \1/, "$1")
            .replace("The area's definition was replaced", "The settings or holidays were changed")
            .replace("The location ", "The site "),
        ),
      ),
    ),
  ];
  return (
    published &&
    causes.length > 0 &&
    notice(
      "plain",
      h(
        "div",
        { class: "row" },
        h("strong", {}, "The published roster is out of date."),
        area.replan_on_change && "It is being mended.",
        mayPlan(me) && button("Re-plan", () => plan(area.id)),
      ),
      h(
        "ul",
        { class: "errors" },
        causes.slice(0, MOST_CAUSES).map((cause) => h("li", {}, cause)),
        causes.length > MOST_CAUSES && h("li", {}, `And ${causes.length - MOST_CAUSES} more.`),
      ),
    )
  );
}
