// Buttons, fields and forms. An action that fails says why beside its control.
import { h } from "../base/dom.js";

/** @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  if (control.getAttribute("type") === "checkbox") return h("label", { class: "check" }, control, label);
  return h("label", { class: "field" }, h("span", {}, label), control);
}

/** @param {[string, string][]} options values and labels @param {Record<string, any>} attributes */
export function select(options, attributes = {}, chosen = "") {
  return h(
    "select",
    attributes,
    options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
}

/**
 * Runs an action with its button disabled, and shows a failure after it.
 * @param {HTMLButtonElement} control
 * @param {() => unknown} action
 */
async function attempt(control, action) {
  const place = control.closest(".row, form") ?? control;
  if (place.nextElementSibling?.matches(".failure")) place.nextElementSibling.remove();
  control.disabled = true;
  try {
    await action();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    place.after(h("div", { class: "notice bad failure", role: "alert" }, message));
  }
  control.disabled = false;
  if (document.activeElement === document.body) control.focus({ preventScroll: true });
}

/** @param {Child} label @param {() => unknown} action @param {Record<string, any>} attributes */
export function button(label, action, attributes = {}) {
  const control = h("button", { type: "button", ...attributes }, label);
  control.addEventListener("click", () => attempt(control, action));
  return control;
}

/**
 * @param {string} label
 * @param {(values: Record<string, string>) => unknown} action
 * @param {Child[]} children
 */
export function form(label, action, ...children) {
  const submit = h("button", { class: "primary" }, label);
  const element = h("form", { class: "row" }, children, submit);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    const entries = [...new FormData(element)].map(([name, value]) => [name, String(value)]);
    attempt(submit, () => action(Object.fromEntries(entries)));
  });
  return element;
}
