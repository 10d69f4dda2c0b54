// An area's sites and samplers, and importing more.
import { get, getAll, send } from "./api.js";
import { PAGE, pageLinks } from "./compliance.js";
import { button, card, field, fill, form, go, h, link, notice, select, table } from "./dom.js";
import { nameOf } from "./format.js";
import { filePicker, importPreview } from "./importer.js";
import { plan } from "./job.js";
import { samplersOf } from "./roster.js";
import { samplerForm, samplerRow, SAMPLER_HEADINGS } from "./sampler_form.js";
import { sitesTable } from "./setup.js";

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
    h("p", {}, "A row whose id is known updates that item, and the others are added."),
    h("div", { class: "row" }, field("The list holds", kind)),
    filePicker("Choose a list", take),
    preview,
    actions,
  );
}

/** @param {AreaContext} context @param {Sampler[]} samplers */
async function calendarsCard({ area, query }, samplers) {
  const live = (await getAll(`${area.path}/calendars`)).filter((calendar) => !calendar.revoked_at);
  const made = h("div");
  return card(
    "Calendars on phones",
    h("p", {}, "Whoever has a sampler's address can read their visits, and nothing else, until you revoke it."),
    form(
      "Make an address",
      async ({ sampler }) => {
        const { path } = await send("POST", `${area.path}/calendars`, { sampler });
        fill(
          made,
          notice(
            "good",
            "Subscribe to this in the phone's calendar. It is shown only now: ",
            h("code", {}, new URL(`.${path}`, location.href).href),
          ),
        );
      },
      field(
        "Sampler",
        select(
          samplers.map((one) => [one.id, nameOf(one)]),
          { name: "sampler" },
        ),
      ),
    ),
    made,
    live.length > 0 &&
      table(
        ["Sampler", "Made", ""],
        live.map((calendar) => [
          calendar.sampler,
          calendar.created_at.slice(0, 10),
          button("Revoke", async () => {
            await send("DELETE", `${area.path}/calendars/${calendar.id}`);
            go({ ...query, done: undefined }, true);
          }),
        ]),
      ),
  );
}

/** @param {AreaContext} context */
export async function listsView(context) {
  const { area, query } = context;
  const [samplers, page] = await Promise.all([
    samplersOf(context),
    get(`${area.path}/locations`, { cursor: query.cursor, limit: PAGE }),
  ]);
  /** @param {string} method @param {Sampler} sampler @param {string} done */
  async function change(method, sampler, done) {
    await send(
      method,
      `${area.path}/samplers/${encodeURIComponent(sampler.id)}`,
      method === "PUT" ? sampler : undefined,
      {},
      method === "PUT" ? { "If-None-Match": "*" } : {},
    );
    go({ ...query, done }, true);
  }
  const entry = samplerForm((sampler) => change("PUT", sampler, "The sampler was added."));
  return [
    h("h1", {}, "Lists"),
    query.done &&
      notice(
        "good",
        h(
          "div",
          { class: "row" },
          query.done,
          button("Re-plan", () => plan(area.id)),
        ),
      ),
    importCard(context),
    card(
      "Samplers",
      table(
        [...SAMPLER_HEADINGS, ""],
        samplers.map((sampler) => [
          ...samplerRow(sampler),
          button(
            "Remove",
            () =>
              confirm(`Remove ${nameOf(sampler)}? Their history stays.`) &&
              change("DELETE", sampler, "The sampler was removed."),
            { "aria-label": `Remove ${nameOf(sampler)}` },
          ),
        ]),
      ),
      entry.element,
    ),
    await calendarsCard(context, samplers),
    card(
      "Sites",
      sitesTable(page.items, (site) => link({ area: area.id, view: "location", id: site.id }, site.id)),
      pageLinks({ ...query, done: undefined }, page.next_cursor),
    ),
  ];
}
