// Entering a sampler by hand.
import { field, form, h } from "./dom.js";
import { duration, nameOf, positionName, WEEKDAYS } from "./format.js";

export const SAMPLER_HEADINGS = ["Sampler", "Home", "Longest day", "Works"];

/** @param {string} day */
const dayLabel = (day) => day[0].toUpperCase() + day.slice(1);

/** @param {Sampler} sampler @returns {Child[]} */
export function samplerRow(sampler) {
  return [
    nameOf(sampler),
    positionName(sampler.depot),
    sampler.tour_limit_s ? duration(sampler.tour_limit_s) : "no limit",
    sampler.weekdays?.map(dayLabel).join(" ") ?? "every day",
  ];
}

/** @param {(sampler: Sampler) => unknown} add */
export function samplerForm(add) {
  const name = h("input", { name: "id", required: true, size: 16 });
  const [lat, lon] = [90, 180].map((most) =>
    h("input", { type: "number", step: "any", min: -most, max: most, required: true }),
  );
  const element = form(
    "Add sampler",
    async (values) => {
      const weekdays = WEEKDAYS.filter((day) => values[day]);
      if (!weekdays.length) throw new Error("Tick at least one working day.");
      await add({
        id: values.id.trim(),
        depot: { lat: lat.valueAsNumber, lon: lon.valueAsNumber },
        tour_limit_s: Math.round(Number(values.hours) * 3600),
        weekdays,
      });
      name.value = "";
    },
    field("Name", name),
    field("Home latitude", lat),
    field("Home longitude", lon),
    field(
      "Hours a day",
      h("input", { name: "hours", type: "number", step: 0.25, min: 0.25, max: 24, value: 8, required: true }),
    ),
    h(
      "fieldset",
      {},
      h("legend", {}, "Works on"),
      WEEKDAYS.map((day, index) =>
        field(dayLabel(day), h("input", { type: "checkbox", name: day, checked: index < 5 })),
      ),
    ),
  );

  /** @param {number} latitude @param {number} longitude */
  function setHome(latitude, longitude) {
    [lat.value, lon.value] = [latitude.toFixed(4), longitude.toFixed(4)];
  }

  /** @param {Place[]} places */
  function suggestHome(places) {
    /** @param {"lat" | "lon"} key */
    const median = (key) => places.map((place) => place.position?.[key] ?? 0).sort((a, b) => a - b)[places.length >> 1];
    setHome(median("lat"), median("lon"));
  }
  return { element, setHome, suggestHome };
}
