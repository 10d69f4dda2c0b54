// The controls that mark one visit done or missed.
import { h } from "../base/dom.js";
import { stopName } from "../base/names.js";
import { button, field, form } from "./controls.js";
import { badge } from "./layout.js";
import { dutyName } from "./stop_details.js";

/** @param {Stop} stop @param {Visit | undefined} report @param {MarkStops} mark */
function outcomeButtons(stop, report, mark) {
  const name = stopName(stop);
  /** @param {string} outcome @param {string} label */
  function outcomeButton(outcome, label) {
    const isPressed = report?.outcome === outcome;
    return button(label, () => !isPressed && mark([stop], { outcome }), {
      id: `${outcome}-${stop.id}`,
      class: outcome,
      "aria-label": `${label}: ${name}`,
      "aria-pressed": String(isPressed),
    });
  }
  return h(
    "div",
    { class: "row marks" },
    report?.outcome && button("Clear", () => mark([stop], { outcome: "" }), { "aria-label": `Clear: ${name}` }),
    outcomeButton("done", "Done"),
    outcomeButton("missed", "Missed"),
  );
}

/**
 * With none ticked, the visit was missed.
 * @param {Stop} stop
 * @param {Visit} report
 * @param {MarkStops} mark
 */
function dutyBoxes(stop, report, mark) {
  if (!stop.duties || stop.duties.length < 2) return null;
  const taken = report.duties ?? stop.duties;
  /** @param {string} id */
  function toggle(id) {
    const duties = taken.includes(id) ? taken.filter((other) => other !== id) : [...taken, id];
    return mark([stop], duties.length ? { outcome: "done", duties } : { outcome: "missed" });
  }
  const boxes = stop.duties.map((id) =>
    field(
      dutyName(stop, id),
      h("input", { type: "checkbox", checked: taken.includes(id), onchange: () => toggle(id) }),
    ),
  );
  return h("fieldset", { class: "screen" }, h("legend", {}, "Taken"), boxes);
}

/** @param {Stop} stop @param {Visit} report @param {MarkStops} mark */
function noteForm(stop, report, mark) {
  const input = h("input", { id: `note-${stop.id}`, name: "note", value: report.note, maxlength: 500 });
  const element = form(
    report.note ? "Change the note" : "Save the note",
    ({ note }) => mark([stop], { outcome: "missed", note: note || undefined }),
    field("Why was it missed?", input),
  );
  return h("div", { class: "note screen" }, element);
}

/** @param {Stop} stop @param {Visit | undefined} report @param {MarkStops} mark */
export function visitMarks(stop, report, mark) {
  if (report?.outcome === "void") return badge("bad", ["Sample void", report.reason].filter(Boolean).join(": "));
  return [
    outcomeButtons(stop, report, mark),
    report?.outcome === "done" && dutyBoxes(stop, report, mark),
    report?.outcome === "missed" && noteForm(stop, report, mark),
  ];
}
