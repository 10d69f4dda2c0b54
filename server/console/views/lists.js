// An area's sites, samplers and laboratories, and importing more.
import { getAll } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { counted, duration } from "../base/format.js";
import { nameOf, positionName } from "../base/names.js";
import { link } from "../base/navigation.js";
import { hoursText } from "../base/opening_hours.js";
import { fetchSamplers } from "../base/samplers.js";
import { comingChangesCard } from "../widgets/coming_changes.js";
import { button, field } from "../widgets/controls.js";
import { importCard } from "../widgets/import_card.js";
import { notice, quiet, row, table, titleRow, whenLoaded } from "../widgets/layout.js";
import { linksCard } from "../widgets/links_card.js";
import { SAMPLER_HEADINGS, samplerRow } from "../widgets/sampler_form.js";
import { sitesTable } from "../widgets/sites_table.js";
import { staleNotice } from "../widgets/stale_notice.js";

const SITES_SHOWN = 15;

/** @param {Area} area @param {string} kind @param {{ id: string, name?: string }} item */
const editLink = (area, kind, item) =>
  link({ area: area.id, view: "item", kind, id: item.id }, "Edit", { "aria-label": `Edit ${nameOf(item)}` });

/**
 * @param {Area} area
 * @param {string} title
 * @param {string} kind
 * @param {string} noun
 * @param {Child[]} children
 */
const listCard = (area, title, kind, noun, ...children) =>
  h(
    "section",
    { class: "card" },
    titleRow(h("h2", {}, title), link({ area: area.id, view: "item", kind }, `Add a ${noun}`, { class: "button" })),
    children,
  );

/** @param {Area} area */
async function siteFinder(area) {
  /** @type {Site[]} */
  const sites = await getAll(`${area.path}/locations`);
  const search = h("input", { type: "search" });
  const found = h("div");
  function show(most = SITES_SHOWN) {
    const matches = sites.filter((site) =>
      `${site.id} ${site.name ?? ""}`.toLowerCase().includes(search.value.toLowerCase()),
    );
    fill(
      found,
      sitesTable(
        matches.slice(0, most),
        (site) => link({ area: area.id, view: "location", id: site.id }, site.id),
        (site) => editLink(area, "locations", site),
      ),
      h(
        "div",
        { class: "row title under" },
        quiet(`${Math.min(most, matches.length)} of ${counted(matches.length, "site")}`),
        matches.length > most && button("Show more", () => show(4 * most)),
      ),
    );
  }
  search.addEventListener("input", () => show());
  show();
  return [row(field("Find by id or name", search)), found];
}

/** @param {Area} area @param {Sampler[]} samplers */
function samplersTable(area, samplers) {
  const rows = samplers.map((sampler) => [...samplerRow(sampler), editLink(area, "samplers", sampler)]);
  return table([...SAMPLER_HEADINGS, ""], rows);
}

/** @param {Area} area @param {(Place & { service_s?: number, hours?: unknown })[]} laboratories */
function laboratoriesTable(area, laboratories) {
  if (!laboratories.length) return quiet("With none, tours go straight home.");
  const rows = laboratories.map((one) => [
    nameOf(one),
    positionName(one.position),
    duration(one.service_s ?? 0),
    one.hours ? hoursText(one.hours) : "always",
    editLink(area, "laboratories", one),
  ]);
  return table(["Laboratory", "Position", "Handing over", "Open", ""], rows);
}

/** @param {AreaContext} context */
export async function listsView(context) {
  const { area, query } = context;
  const [samplers, laboratories, coming] = await Promise.all([
    fetchSamplers(context),
    getAll(`${area.path}/laboratories`),
    comingChangesCard(area),
  ]);
  return [
    h("h1", {}, "Lists"),
    query.done && notice("good", query.done),
    staleNotice(context),
    listCard(area, "Sites", "locations", "site", whenLoaded(siteFinder(area))),
    coming,
    listCard(area, "Samplers", "samplers", "sampler", samplersTable(area, samplers)),
    listCard(area, "Laboratories", "laboratories", "laboratory", laboratoriesTable(area, laboratories)),
    importCard(context),
    h("div", { class: "pair" }, linksCard(area, samplers, "links"), linksCard(area, samplers, "calendars")),
  ];
}
