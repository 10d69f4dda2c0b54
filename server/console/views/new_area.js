// A new area: its sites from a spreadsheet, its samplers, and a first plan.
import { ApiError, areaPath, send } from "../base/api.js";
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
  if (!locations.length || !samplers.length)
    throw new Error(locations.length ? "Add at least one sampler." : "The site list is not ready; see step 1.");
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
    throw error instanceof ApiError && error.status === 412
      ? new Error("An area of that name exists. Choose another.")
      : error;
  });
  dropped = undefined;
  ["new area", "new sampler", "new plan"].forEach((name) => sessionStorage.removeItem(name));
  await startPlan(values.name);
}

/** @param {Context} context */
export async function newAreaView(context) {
  /** @type {{ sites: Site[], typed: Sampler[], listed: Sampler[], file?: string }} */
  const state = readStored(sessionStorage, "new area", { sites: [], typed: [], listed: [] });
  const [sitesPreview, sample, samplersPreview, people] = [h("div"), h("div"), h("div"), h("div")];
  const samplers = () => [...state.listed, ...state.typed];
  const entry = samplerForm(
    (sampler) => {
      state.typed = [...state.typed.filter((other) => other.id !== sampler.id), sampler];
      showSamplers();
    },
    () => state.sites,
  );
  const map = placesMap(context, entry.setHome);

  function showSamplers() {
    storeIfRoom(sessionStorage, "new area", state);
    map.show(state.sites, samplers());
    fill(
      people,
      samplers().length > 0 &&
        table(
          [...SAMPLER_HEADINGS, ""],
          samplers().map((sampler) => [
            ...samplerRow(sampler),
            state.typed.includes(sampler) &&
              button(
                "Remove",
                () => {
                  state.typed = state.typed.filter((other) => other !== sampler);
                  showSamplers();
                },
                { "aria-label": `Remove ${nameOf(sampler)}` },
              ),
          ]),
        ),
    );
  }

  /** @param {File} file */
  function takeSites(file) {
    fill(
      sitesPreview,
      preview("locations", file, (items) => {
        [state.sites, state.file] = [items ?? [], file.name];
        fill(
          sample,
          items && [
            h("h3", {}, "The first rows, as read"),
            sitesTable(items.slice(0, 5)),
            items.every((site) => !site.service_s) &&
              notice("plain", "No site has a time on site. Give one above, or the tours will be driving only."),
          ],
        );
        if (items) entry.suggestHome(items);
        showSamplers();
      }),
    );
  }

  if (dropped) takeSites(dropped);
  else if (state.sites.length) {
    fill(
      sample,
      notice("good", `${counted(state.sites.length, "site")} from ${state.file} are ready.`),
      sitesTable(state.sites.slice(0, 5)),
    );
    entry.suggestHome(state.sites);
  }
  rememberInputs(entry.element, "new sampler");
  showSamplers();
  return [
    h("h1", {}, "New area"),
    card(
      "1. Sites",
      filePicker(dropped || state.file ? "Choose another site list" : "Choose a site list", takeSites),
      sitesPreview,
      sample,
    ),
    card(
      "2. Samplers",
      h(
        "div",
        { class: "pair" },
        map.element,
        h(
          "div",
          {},
          h("p", {}, "Each tour starts and ends at the sampler's home. Click the map, or type the position."),
          entry.element,
          people,
          filePicker("Or choose a list of samplers", (file) =>
            fill(
              samplersPreview,
              preview("samplers", file, (items) => {
                state.listed = items ?? [];
                showSamplers();
              }),
            ),
          ),
        ),
      ),
      samplersPreview,
    ),
    card(
      "3. Plan",
      rememberInputs(
        form(
          "Create and plan",
          (values) => create(values, state.sites, samplers()),
          field(
            "Area name",
            h("input", { name: "name", required: true, value: (dropped?.name ?? state.file)?.replace(/\.\w+$/, "") }),
          ),
          field(
            "Days to plan",
            h("input", { name: "days", type: "number", min: 1, max: 732, value: 28, required: true }),
          ),
          field(
            "Time zone",
            h("input", { name: "zone", required: true, value: Intl.DateTimeFormat().resolvedOptions().timeZone }),
          ),
          field("Re-plan and publish each night", h("input", { type: "checkbox", name: "nightly" })),
          field("Re-plan and publish as soon as anything changes", h("input", { type: "checkbox", name: "mends" })),
          field("Even out the loads", h("input", { type: "checkbox", name: "balance", checked: true })),
        ),
        "new plan",
      ),
    ),
  ];
}
