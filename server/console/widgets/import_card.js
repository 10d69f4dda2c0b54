// Importing a list into a stored area.
import { send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { replaceView } from "../base/navigation.js";
import { effectiveFromField } from "./coming_changes.js";
import { button, field, select } from "./controls.js";
import { filePicker } from "./file_picker.js";
import { importPreview } from "./importer.js";
import { card, row } from "./layout.js";

/** @param {AreaContext} context */
export function importCard({ area, query }) {
  const kind = select([
    ["locations", "Sites"],
    ["samplers", "Samplers"],
    ["laboratories", "Laboratories"],
    ["visits", "Past visits or laboratory results"],
  ]);
  const from = effectiveFromField(area);
  const dating = h("span", {}, from.element);
  const preview = h("div");
  const actions = row();
  /** @type {File | undefined} */
  let chosen;

  /** @param {string} path @param {File} file @param {Query} settings */
  async function store(path, file, settings) {
    /** @type {ImportReport} */
    const { added, updated, changed, warning } = await send("POST", path, file, settings);
    const done = changed === undefined ? `${added} added and ${updated} updated.` : `${changed} visits recorded.`;
    replaceView({ ...query, done: warning ? `${done} ${warning}` : done });
  }

  /** @param {File} file */
  function take(file) {
    const path = `${area.path}/${kind.value}`;
    const dated = kind.value === "locations" ? from.query() : {};
    chosen = file;
    /** @param {unknown[] | undefined} items @param {Query} settings */
    function offerImport(items, settings) {
      fill(
        actions,
        items && button("Import", () => store(path, file, { ...settings, ...dated }), { class: "primary" }),
      );
    }
    fill(actions);
    fill(preview, importPreview({ kind: kind.value, path, query: { dry_run: "true", ...dated }, file }, offerImport));
  }

  kind.addEventListener("change", () => {
    dating.hidden = kind.value !== "locations";
    if (chosen) take(chosen);
  });
  from.control.addEventListener("input", () => chosen && take(chosen));
  return card(
    "Import",
    h(
      "p",
      {},
      "A row whose id is known updates that item, and the others are added. A cell that says (clear) removes the stored value.",
    ),
    row(field("The list holds", kind), dating),
    filePicker("Choose a list", take),
    preview,
    actions,
  );
}
