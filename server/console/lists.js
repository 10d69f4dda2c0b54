// An area's sites, samplers and laboratories, and importing more.
import { getAll, send } from "./api.js";
import { button, card, field, fill, go, h, later, link, notice, quiet, select, table, titleRow } from "./dom.js";
import { staleNotice } from "./findings.js";
import { counted, duration, nameOf, positionName } from "./format.js";
import { filePicker, importPreview } from "./importer.js";
import { linksCard } from "./links.js";
import { samplersOf } from "./names.js";
import { hoursText } from "./opening_hours.js";
import { samplerRow, SAMPLER_HEADINGS } from "./sampler_form.js";
import { sitesTable } from "./setup.js";

const SITES_SHOWN = 15;

/** @param {AreaContext} context */
function importCard({ area, query }) {
  const kind = select([
    ["locations", "Sites"],
    ["samplers", "Samplers"],
    ["laboratories", "Laboratories"],
    ["visits", "Past visits"],
  ]);
  const [preview, actions] = [h("div"), h("div", { class: "row" })];
  /** @type {File | undefined} */
  let chosen;

  /** @param {File} file */
  function take(file) {
    const path = `${area.path}/${kind.value}`;
    chosen = file;
    fill(
      preview,
      importPreview({ kind: kind.value, path, query: { dry_run: "true" }, file }, (items, settings) =>
        fill(
          actions,
          items &&
            button(
              "Import",
              async () => {
                /** @type {ImportReport} */
                const { added, updated, changed } = await send("POST", path, file, settings);
                go(
                  {
                    ...query,
                    done:
                      changed === undefined ? `${added} added and ${updated} updated.` : `${changed} visits recorded.`,
                  },
                  true,
                );
              },
              { class: "primary" },
            ),
        ),
      ),
    );
  }

  kind.addEventListener("change", () => chosen && take(chosen));
  return card(
    "Import",
    h(
      "p",
      {},
      "A row whose id is known updates that item, and the others are added. A cell that says (clear) removes the stored value.",
    ),
    h("div", { class: "row" }, field("The list holds", kind)),
    filePicker("Choose a list", take),
    preview,
    actions,
  );
}

/** @param {Area} area @param {string} kind @param {{ id: string, name?: string }} item */
const editLink = (area, kind, item) =>
  link({ area: area.id, view: "item", kind, id: item.id }, "Edit", { "aria-label": `Edit ${nameOf(item)}` });

/** @param {Area} area @param {string} title @param {string} kind @param {string} noun @param {Child[]} children */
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
  const [search, found] = [h("input", { type: "search" }), h("div")];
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
  return [h("div", { class: "row" }, field("Find by id or name", search)), found];
}

/** @param {AreaContext} context */
export async function listsView(context) {
  const { area, query } = context;
  const [samplers, laboratories] = await Promise.all([samplersOf(context), getAll(`${area.path}/laboratories`)]);
  return [
    h("h1", {}, "Lists"),
    query.done && notice("good", query.done),
    staleNotice(context),
    listCard(area, "Sites", "locations", "site", later(siteFinder(area))),
    listCard(
      area,
      "Samplers",
      "samplers",
      "sampler",
      table(
        [...SAMPLER_HEADINGS, ""],
        samplers.map((sampler) => [...samplerRow(sampler), editLink(area, "samplers", sampler)]),
      ),
    ),
    listCard(
      area,
      "Laboratories",
      "laboratories",
      "laboratory",
      laboratories.length
        ? table(
            ["Laboratory", "Position", "Handing over", "Open", ""],
            laboratories.map((one) => [
              nameOf(one),
              positionName(one.position),
              duration(one.service_s ?? 0),
              one.hours ? hoursText(one.hours) : "always",
              editLink(area, "laboratories", one),
            ]),
          )
        : quiet("With none, tours go straight home."),
    ),
    importCard(context),
    h("div", { class: "pair" }, linksCard(area, samplers, "links"), linksCard(area, samplers, "calendars")),
  ];
}
