// A new area: its sites from a spreadsheet, its samplers, and a first plan.
import { areaPath, hasStatus, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { counted } from "../base/format.js";
import { startPlan } from "../base/jobs.js";
import { nameOf } from "../base/names.js";
import { readStored, rememberInputs, storeIfRoom } from "../base/storage.js";
import { button, field, form } from "../widgets/controls.js";
import { filePicker } from "../widgets/file_picker.js";
import { importPreview } from "../widgets/importer.js";
import { card, notice, table } from "../widgets/layout.js";
import { placesMap } from "../widgets/places_map.js";
import { SAMPLER_HEADINGS, samplerForm, samplerRow } from "../widgets/sampler_form.js";
import { sitesTable } from "../widgets/sites_table.js";

const SITES_SHOWN = 5;

/** @type {File | undefined} */
let dropped;

/** @param {File} file */
export function startWithFile(file) {
  dropped = file;
  sessionStorage.removeItem("new plan");
}

/** @param {string} kind @param {File} file @param {(items: any[] | undefined) => void} onRead */
const preview = (kind, file, onRead) => importPreview({ kind, path: "v1/imports", query: { kind }, file }, onRead);

/** @param {Record<string, string>} values @param {Site[]} locations @param {Sampler[]} samplers */
async function create(values, locations, samplers) {
  if (!locations.length) throw new Error("The site list is not ready; see step 1.");
  if (!samplers.length) throw new Error("Add at least one sampler.");
  const area = {
    days: Number(values.days),
    time_zone: values.zone,
    samplers,
    locations,
    options: { balance: Boolean(values.balance) },
    replan_on_change: Boolean(values.mends),
    ...(values.nightly && { nightly: { at: "02:00" } }),
  };
  await send("PUT", areaPath(values.name), area, {}, { "If-None-Match": "*" }).catch((error) => {
    throw hasStatus(error, 412) ? new Error("An area of that name exists. Choose another.") : error;
  });
  dropped = undefined;
  ["new area", "new sampler", "new plan"].forEach((name) => sessionStorage.removeItem(name));
  await startPlan(values.name);
}

/** @param {Site[]} sites */
function sitesAsRead(sites) {
  const takeNoTime = sites.every((site) => !site.service_s);
  return [
    h("h3", {}, "The first rows, as read"),
    sitesTable(sites.slice(0, SITES_SHOWN)),
    takeNoTime && notice("plain", "No site has a time on site. Give one above, or the tours will be driving only."),
  ];
}

/**
 * @param {string | undefined} fileName of the site list, which suggests the area's name
 * @param {(values: Record<string, string>) => unknown} onSubmit
 */
function planForm(fileName, onSubmit) {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const element = form(
    "Create and plan",
    onSubmit,
    field("Area name", h("input", { name: "name", required: true, value: fileName?.replace(/\.\w+$/, "") })),
    field("Days to plan", h("input", { name: "days", type: "number", min: 1, max: 732, value: 28, required: true })),
    field("Time zone", h("input", { name: "zone", required: true, value: timeZone })),
    field("Re-plan and publish each night", h("input", { type: "checkbox", name: "nightly" })),
    field("Re-plan and publish as soon as anything changes", h("input", { type: "checkbox", name: "mends" })),
    field("Even out the loads", h("input", { type: "checkbox", name: "balance", checked: true })),
  );
  return rememberInputs(element, "new plan");
}

/** @param {Context} context */
export async function newAreaView(context) {
  /** @type {{ sites: Site[], typed: Sampler[], listed: Sampler[], file?: string }} */
  const state = readStored(sessionStorage, "new area", { sites: [], typed: [], listed: [] });
  const sitesPreview = h("div");
  const firstSites = h("div");
  const samplersPreview = h("div");
  const samplersList = h("div");
  const samplers = () => [...state.listed, ...state.typed];
  const entry = samplerForm(
    (sampler) => {
      state.typed = [...state.typed.filter((other) => other.id !== sampler.id), sampler];
      saveAndShow();
    },
    () => state.sites,
  );
  const map = placesMap(context, entry.setHome);

  /** Only one that was typed in can be removed. @param {Sampler} sampler */
  function removeButton(sampler) {
    if (!state.typed.includes(sampler)) return null;
    function remove() {
      state.typed = state.typed.filter((other) => other !== sampler);
      saveAndShow();
    }
    return button("Remove", remove, { "aria-label": `Remove ${nameOf(sampler)}` });
  }

  function saveAndShow() {
    storeIfRoom(sessionStorage, "new area", state);
    map.show(state.sites, samplers());
    const rows = samplers().map((sampler) => [...samplerRow(sampler), removeButton(sampler)]);
    fill(samplersList, rows.length > 0 && table([...SAMPLER_HEADINGS, ""], rows));
  }

  /** @param {File} file */
  function takeSites(file) {
    /** @param {Site[] | undefined} sites */
    function onRead(sites) {
      state.sites = sites ?? [];
      state.file = file.name;
      fill(firstSites, sites && sitesAsRead(sites));
      if (sites) entry.suggestHome(sites);
      saveAndShow();
    }
    fill(sitesPreview, preview("locations", file, onRead));
  }

  /** @param {File} file */
  function takeSamplers(file) {
    /** @param {Sampler[] | undefined} listed */
    function onRead(listed) {
      state.listed = listed ?? [];
      saveAndShow();
    }
    fill(samplersPreview, preview("samplers", file, onRead));
  }

  if (dropped) {
    takeSites(dropped);
  } else if (state.sites.length) {
    const ready = notice("good", `${counted(state.sites.length, "site")} from ${state.file} are ready.`);
    fill(firstSites, ready, sitesTable(state.sites.slice(0, SITES_SHOWN)));
    entry.suggestHome(state.sites);
  }
  rememberInputs(entry.element, "new sampler");
  saveAndShow();

  const fileName = dropped?.name ?? state.file;
  const sitesPicker = filePicker(fileName ? "Choose another site list" : "Choose a site list", takeSites);
  const samplersEntry = h(
    "div",
    {},
    h("p", {}, "Each tour starts and ends at the sampler's home. Click the map, or type the position."),
    entry.element,
    samplersList,
    filePicker("Or choose a list of samplers", takeSamplers),
  );
  return [
    h("h1", {}, "New area"),
    card("1. Sites", sitesPicker, sitesPreview, firstSites),
    card("2. Samplers", h("div", { class: "pair" }, map.element, samplersEntry), samplersPreview),
    card(
      "3. Plan",
      planForm(fileName, (values) => create(values, state.sites, samplers())),
    ),
  ];
}
