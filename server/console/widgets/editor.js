// Edits a JSON object through labelled inputs. What no input shows, or the user leaves alone, stays as it was.
import { WEEKDAYS } from "../base/dates.js";
import { h } from "../base/dom.js";
import { isGiven } from "../base/fields.js";
import { capitalised } from "../base/format.js";
import { hoursFromText, hoursText } from "../base/opening_hours.js";
import { fieldName } from "../base/wording.js";
import { button, field, select } from "./controls.js";

/** @typedef {{ element: Child, write: (target: any) => void, labels: [string, string][] }} Part */
/** @typedef {(source: any) => Part} Field */

/** @param {any} object @param {string} path as in "break/between/0" */
const valueAt = (object, path) => path.split("/").reduce((value, key) => value?.[key], object) ?? undefined;

/**
 * An undefined value removes the member, and whatever that leaves empty.
 * @param {any} object
 * @param {string} path
 * @param {unknown} value
 */
function setAt(object, path, value) {
  const [key, ...rest] = path.split("/");
  if (rest.length) setAt((object[key] ??= /^\d/.test(rest[0]) ? [] : {}), rest.join("/"), value);
  else object[key] = value;
  const isEmpty = rest.length ? !Object.values(object[key]).some(isGiven) : value === undefined;
  if (isEmpty) delete object[key];
}

/**
 * @param {string} path @param {string} label @param {Record<string, any>} attributes
 * @param {(value: any) => string} show @param {(text: string) => unknown} read
 * @returns {Field}
 */
export const input =
  (path, label, attributes = {}, show = String, read = (text) => text) =>
  (source) => {
    const value = valueAt(source, path);
    const first = value === undefined ? "" : show(value);
    const control = h("input", { value: first, name: path, autocomplete: "off", ...attributes });
    const write = (/** @type {any} */ target) =>
      control.value !== first && setAt(target, path, control.value.trim() ? read(control.value.trim()) : undefined);
    return { element: field(label, control), write, labels: [[path, label]] };
  };

/** @param {string} path @param {string} label @param {Record<string, any>} attributes */
export const number = (path, label, attributes = {}) =>
  input(path, label, { type: "number", min: 0, ...attributes }, String, Number);

/**
 * Seconds, shown in a larger unit.
 * @param {string} path @param {string} label @param {number} unitS @param {number} [most] in that unit
 */
export const inUnit = (path, label, unitS, most) =>
  input(
    path,
    label,
    { type: "number", min: 0, max: most, step: "any" },
    (seconds) => String(Number((seconds / unitS).toFixed(2))),
    (text) => Math.round(Number(text) * unitS),
  );

/** @param {string} path @param {string} label */
export const time = (path, label) => input(path, label, { type: "time" });

/** @param {string} path @param {string} label */
export const date = (path, label, required = false) => input(path, label, { type: "date", required });

/** @param {string} path @param {string} label */
export const names = (path, label) =>
  input(
    path,
    label,
    {},
    (list) => list.join(", "),
    (text) => text.split(/\s*,\s*/).filter(Boolean),
  );

/** @param {string} path @param {string} label */
export const openingHours = (path, label) => input(path, label, { size: 46 }, hoursText, hoursFromText);

/**
 * @param {string} path
 * @param {string} label
 * @param {[string, string][]} options
 * @returns {Field}
 */
export const choice = (path, label, options) => (source) => {
  const control = select(options, {}, valueAt(source, path));
  const first = control.value;
  return {
    element: field(label, control),
    write: (target) => control.value !== first && setAt(target, path, control.value || undefined),
    labels: [[path, label]],
  };
};

/** @param {string} path @param {string} label @returns {Field} */
export const tick = (path, label) => (source) => {
  const control = h("input", { type: "checkbox", checked: Boolean(valueAt(source, path)) });
  return {
    element: field(label, control),
    write: (target) => control.checked !== control.defaultChecked && setAt(target, path, control.checked || undefined),
    labels: [[path, label]],
  };
};

/** @param {string} label @returns {Field} */
export const weekdays = (label) => (source) => {
  const boxes = WEEKDAYS.map((day) =>
    h("input", { type: "checkbox", checked: (source.weekdays ?? WEEKDAYS).includes(day) }),
  );
  return {
    element: h(
      "fieldset",
      {},
      h("legend", {}, label),
      boxes.map((box, day) => field(capitalised(WEEKDAYS[day]), box)),
    ),
    write: (target) => {
      const days = WEEKDAYS.filter((_, day) => boxes[day].checked);
      if (!days.length) throw new Error(`Tick at least one day under “${label}”.`);
      if (boxes.some((box) => box.checked !== box.defaultChecked)) target.weekdays = days;
    },
    labels: [["weekdays", label]],
  };
};

/** @param {(elements: Child[]) => Child} wrap @param {Field[]} fields @returns {Field} */
const joined = (wrap, fields) => (source) => {
  const parts = fields.map((make) => make(source));
  return {
    element: wrap(parts.map((part) => part.element)),
    write: (target) => parts.forEach((part) => part.write(target)),
    labels: parts.flatMap((part) => part.labels),
  };
};

/** @param {Field[]} fields */
export const line = (...fields) => joined((elements) => h("div", { class: "line" }, elements), fields);

/** @param {string} title @param {Field[]} fields */
export const folded = (title, ...fields) =>
  joined((elements) => h("details", { class: "more" }, h("summary", {}, title), elements), fields);

/**
 * A list of objects, to which the user adds.
 * @param {string} path
 * @param {string} title
 * @param {string} noun
 * @param {Field[]} fields
 * @returns {Field}
 */
export const rows =
  (path, title, noun, ...fields) =>
  (source) => {
    /** @type {Map<Part, any>} with what each started as */
    const parts = new Map();
    const list = h("div");
    /** @param {any} item */
    function add(item) {
      const part = line(...fields)(item);
      /** @type {HTMLElement} */
      const element = h(
        "div",
        { class: "entry" },
        part.element,
        button(`Remove this ${noun}`, () => [parts.delete(part), element.remove()]),
      );
      parts.set(part, item);
      list.append(element);
      return element;
    }
    source[path]?.forEach(add);
    return {
      element: h(
        "div",
        { class: "entries" },
        h("h3", {}, title),
        list,
        button(`Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`, () => add({}).querySelector("input")?.focus()),
      ),
      write: (target) =>
        setAt(target, path, parts.size ? [...parts].map(([part, item]) => edited(part, item)) : undefined),
      labels: [[path, title]],
    };
  };

/** @param {Part} part @param {any} source */
export function edited(part, source) {
  const copy = structuredClone(source);
  part.write(copy);
  return copy;
}

/**
 * What the form calls the field that an error points at.
 * @param {Part} part
 * @returns {(pointer: string) => string}
 */
export const labeller = (part) => (pointer) => {
  const label = part.labels.find(([path]) => `/${path}` === pointer)?.[1];
  return label ? `“${label.split(/, such as| \(/)[0]}”` : fieldName(pointer);
};
