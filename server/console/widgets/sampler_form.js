// Entering a sampler by hand.
import { WEEKDAYS } from "../base/dates.js";
import { h } from "../base/dom.js";
import { fieldAt } from "../base/fields.js";
import { capitalised, duration } from "../base/format.js";
import { nameOf, positionName } from "../base/names.js";
import { field, form } from "./controls.js";
import { confirmPosition, middleOf } from "./position_check.js";

export const SAMPLER_HEADINGS = ["Sampler", "Home", "Longest day", "Works"];

/** @param {Sampler} sampler @returns {Child[]} */
export function samplerRow(sampler) {
  return [
    nameOf(sampler),
    positionName(sampler.depot),
    sampler.tour_limit_s ? duration(sampler.tour_limit_s) : "no limit",
    sampler.weekdays?.map(capitalised).join(" ") ?? "every day",
  ];
}

/** @param {(sampler: Sampler) => unknown} add @param {() => Place[]} sites */
export function samplerForm(add, sites) {
  const limit = fieldAt("samplers", "tour_limit_s");
  const name = h("input", { name: "id", required: true, size: 16 });
  const [lat, lon] = [90, 180].map((most) =>
    h("input", { name: `degrees${most}`, type: "number", step: "any", min: -most, max: most, required: true }),
  );
  const element = form(
    "Add sampler",
    async (values) => {
      const weekdays = WEEKDAYS.filter((day) => values[day]);
      if (!weekdays.length) throw new Error("Tick at least one working day.");
      const depot = { lat: lat.valueAsNumber, lon: lon.valueAsNumber };
      if (!(await confirmPosition(depot, sites()))) return;
      await add({ id: values.id.trim(), depot, tour_limit_s: Math.round(Number(values.hours) * 3600), weekdays });
      name.value = "";
      name.dispatchEvent(new Event("input", { bubbles: true }));
    },
    field("Name", name),
    field("Home latitude", lat),
    field("Home longitude", lon),
    field(
      String(limit.label),
      h("input", {
        name: "hours",
        type: "number",
        step: 0.25,
        min: 0.25,
        max: limit.most_in_form,
        value: 8,
        required: true,
      }),
    ),
    h(
      "fieldset",
      {},
      h("legend", {}, fieldAt("samplers", "weekdays").label),
      WEEKDAYS.map((day, index) =>
        field(capitalised(day), h("input", { type: "checkbox", name: day, checked: index < 5 })),
      ),
    ),
  );

  /** @param {number} latitude @param {number} longitude */
  function setHome(latitude, longitude) {
    [lat.value, lon.value] = [latitude.toFixed(4), longitude.toFixed(4)];
  }

  /** @param {Place[]} places */
  function suggestHome(places) {
    const middle = middleOf(places);
    if (middle) setHome(middle.lat, middle.lng);
  }
  return { element, setHome, suggestHome };
}
