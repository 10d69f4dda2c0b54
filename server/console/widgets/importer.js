// Previews a spreadsheet, and lets the user correct how it is read.
import { ApiError, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { IMPORT_COLUMNS } from "../base/field_tables.js";
import { wordsOfKey } from "../base/fields.js";
import { counted } from "../base/format.js";
import { button, field, select } from "./controls.js";
import { notice, table } from "./layout.js";

/** The control for each parameter that the daemon's messages name. @type {[RegExp, string][]} */
const CONTROL_NAMES = [
  [/(as in )?default\.frequency=monthly/g, "under “Frequency”"],
  [/give allow_far=true/g, "tick “Accept far positions”"],
  [/with (date_order|decimal)=\w+ or \w+=\w+/g, "under “Date order” or “Decimal mark”"],
  [/\. [^.]* puts them .*/g, ". Choose it below, or type its name under “Coordinate system”."],
  [/give repeats=number; to keep only the first, repeats=first/g, "or only the first, choose under “Repeated ids”"],
  [
    /give column\.northing=(\w+) and column\.easting=(\w+)|give column\.easting=(\w+) and column\.northing=(\w+)/g,
    "read $1$4 as the northing and $2$3 as the easting",
  ],
  [/(crs|encoding|delimiter)=/g, ""],
  [/column\.\w+=\w+( and column\.\w+=\w+)?/g, "“Read as”"],
  [/without effective_from/g, "with no date"],
  [/sheet=NAME/g, "“Sheet”"],
];
const KEPT_AS_META = { key: "meta", label: "kept as a note" };
const MOST_ERRORS_SHOWN = 100;

/** @param {string} message */
const inConsoleTerms = (message) =>
  CONTROL_NAMES.reduce((text, [pattern, name]) => text.replace(pattern, name), message);

/** @param {string} kind */
function settingsForm(kind) {
  /** @param {string} label @param {string} name */
  const text = (label, name) => field(label, h("input", { name, size: 14 }));
  return h(
    "form",
    { class: "row", onsubmit: (/** @type {Event} */ event) => event.preventDefault() },
    kind === "locations" && [
      field(
        "Frequency, where a row has none",
        select(
          [
            ["", "–"],
            ...["weekly", "fortnightly", "monthly", "quarterly", "yearly"].map(
              (word) => /** @type {[string, string]} */ ([word, word]),
            ),
          ],
          { name: "default.frequency" },
        ),
      ),
      field("Minutes on site, likewise (0 if empty)", h("input", { name: "default.service", type: "number", min: 0 })),
    ],
    kind !== "visits" && text("Coordinate system", "crs"),
    field(
      "Date order",
      select(
        [
          ["", "as the dates show"],
          ["dmy", "day first"],
          ["mdy", "month first"],
        ],
        { name: "date_order" },
      ),
    ),
    field(
      "Decimal mark",
      select(
        [
          ["", "as the numbers show"],
          ["point", "point"],
          ["comma", "comma"],
        ],
        { name: "decimal" },
      ),
    ),
    kind !== "visits" &&
      field(
        "Repeated ids",
        select(
          [
            ["", "are errors"],
            ["first", "keep the first"],
            ["number", "keep all, numbered"],
          ],
          { name: "repeats" },
        ),
      ),
    text("Sheet", "sheet"),
    text("Delimiter", "delimiter"),
    text("Encoding", "encoding"),
    field("Skip bad rows", h("input", { type: "checkbox", name: "skip_bad", value: "true" })),
    kind !== "visits" &&
      field("Accept far positions", h("input", { type: "checkbox", name: "allow_far", value: "true" })),
  );
}

/** @param {ImportReport} report @param {string} name */
function verdict({ items, errors, rows, notes = [] }, name) {
  return [
    notice(
      items ? "good" : "bad",
      h(
        "strong",
        {},
        items ? `${items.length} of ${counted(rows ?? 0, "row")} in ${name} are ready.` : `${name} cannot be used yet.`,
      ),
      h(
        "ul",
        { class: "errors" },
        errors.slice(0, MOST_ERRORS_SHOWN).map((error) => h("li", {}, inConsoleTerms(error.message))),
        errors.length > MOST_ERRORS_SHOWN && h("li", {}, `And ${errors.length - MOST_ERRORS_SHOWN} more.`),
      ),
    ),
    notes.map((note) => notice("plain", inConsoleTerms(note))),
  ];
}

/**
 * @param {{ kind: string, path: string, query: Query, file: File }} source where the file is tried, with what query
 * @param {(items: any[] | undefined, settings: Query) => void} onRead
 */
export function importPreview({ kind, path, query, file }, onRead) {
  /** @type {Map<string, string>} the user's choice of field, by column letter */
  const choices = new Map();
  const [settings, outcome, columns] = [settingsForm(kind), h("div"), h("div", { class: "taller" })];
  let latest = 0;

  /** @param {NonNullable<ImportReport["columns"]>[number]} column */
  function fieldChoice({ column, heading, field: chosen }) {
    const control = select(
      [...IMPORT_COLUMNS[kind], KEPT_AS_META].map(({ key, label }) => [key, label ?? wordsOfKey(key)]),
      { id: `column-${column}`, "aria-label": `Read ${heading} as` },
      chosen,
    );
    control.addEventListener("change", async () => {
      choices.delete(column);
      choices.set(column, control.value);
      await read();
      document.getElementById(control.id)?.focus();
    });
    return control;
  }

  /** @param {NonNullable<ImportReport["grids"]>[number]} grid */
  const gridChoice = ({ crs, name, where }) =>
    button(
      `${name}: ${where}`,
      () => {
        /** @type {HTMLInputElement} */ (settings.elements.namedItem("crs")).value = crs;
        return read();
      },
      { class: "wraps" },
    );

  async function read() {
    const turn = ++latest;
    // The unit is then the heading's, and not the field's own.
    const mapped = [...choices].map(([column, key]) => [
      `column.${key === "meta" ? `meta.${column}` : key.replace(/_(s|days)$/, "")}`,
      column,
    ]);
    const chosen = Object.fromEntries([...new FormData(settings), ...mapped]);
    /** @type {ImportReport} */
    const report = await send("POST", path, file, { ...query, ...chosen }).catch((error) =>
      error instanceof ApiError && error.problem.columns ? error.problem : { errors: [error] },
    );
    if (turn !== latest) return;
    fill(outcome, verdict(report, file.name), h("div", { class: "row" }, report.grids?.map(gridChoice)));
    fill(
      columns,
      report.columns?.length
        ? table(
            ["Column", "Heading", "Read as"],
            report.columns.map((column) => [
              column.column,
              column.heading,
              [fieldChoice(column), column.read_as && ` ${column.read_as}`],
            ]),
          )
        : null,
    );
    onRead(report.items, chosen);
  }

  settings.addEventListener("change", read);
  read();
  return [outcome, h("div", { class: "pair" }, columns, settings)];
}
