// A place to choose or drop a list.
import { h } from "../base/dom.js";

/** @param {string} label @param {(file: File) => void} take */
export function filePicker(label, take) {
  const input = h("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.geojson,.json,.kml,.kmz" });
  input.addEventListener("change", () => input.files?.[0] && take(input.files[0]));
  return h(
    "label",
    {
      class: "drop",
      ondragover: (/** @type {DragEvent} */ event) => event.preventDefault(),
      ondrop: (/** @type {DragEvent} */ event) => {
        event.preventDefault();
        if (event.dataTransfer?.files[0]) take(event.dataTransfer.files[0]);
      },
    },
    input,
    h("strong", {}, label),
    h("span", { class: "quiet" }, "or drop it here: Excel, CSV, GeoJSON or KML"),
  );
}
