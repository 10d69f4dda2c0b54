// The form that adds, edits or removes one site, sampler or laboratory.
import { ApiError, get, getForUpdate, send } from "../base/api.js";
import { h } from "../base/dom.js";
import { nameOf } from "../base/names.js";
import { go, link } from "../base/navigation.js";
import { fetchSamplers } from "../base/samplers.js";
import { errorText } from "../base/wording.js";
import { comingChangesCard, effectiveFromField } from "../widgets/coming_changes.js";
import { button, form } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { edited, input, labeller, line } from "../widgets/editor.js";
import { itemFields, KINDS, positionFields } from "../widgets/item_fields.js";
import { quiet, titleRow } from "../widgets/layout.js";
import { placesMap } from "../widgets/places_map.js";
import { confirmPosition } from "../widgets/position_check.js";

/**
 * A click on the map fills in the form's position.
 * @param {AreaContext} context
 * @param {HTMLFormElement} element
 * @param {string} key
 * @param {Place[]} sites
 * @param {Sampler[]} samplers
 */
function positionMap(context, element, key, sites, samplers) {
  /** @param {string} part */
  const inputOf = (part) => /** @type {HTMLInputElement | null} */ (element.elements.namedItem(`${key}/${part}`));
  const north = inputOf("lat") ?? inputOf("y");
  const east = inputOf("lon") ?? inputOf("x");
  if (!north || !east) return null;
  const mark = () => {
    if (north.value && east.value) map.mark(north.valueAsNumber, east.valueAsNumber);
  };
  const map = placesMap(context, (lat, lon) => {
    north.value = lat.toFixed(5);
    east.value = lon.toFixed(5);
    mark();
  });
  north.addEventListener("change", mark);
  east.addEventListener("change", mark);
  map.show(sites, samplers);
  mark();
  return h("div", { class: "beside" }, map.element, quiet("Click the map to set the position."));
}

/** @param {AreaContext} context */
export async function itemView(context) {
  const { area, query } = context;
  const kind = Object.hasOwn(KINDS, query.kind ?? "") ? String(query.kind) : "locations";
  const { noun, place, fresh } = KINDS[kind];
  const pathOf = (/** @type {string} */ id) => `${area.path}/${kind}/${encodeURIComponent(id)}`;
  const [{ body, guard }, { items: sites }, samplers, coming] = await Promise.all([
    query.id ? getForUpdate(pathOf(query.id)) : { body: fresh, guard: { "If-None-Match": "*" } },
    get(`${area.path}/locations`, { limit: "1000" }),
    fetchSamplers(context),
    kind === "locations" && query.id ? comingChangesCard(area, query.id) : null,
  ]);
  const like = body[place] ?? samplers[0]?.depot ?? {};
  const part = line(
    line(input("id", "Id", { required: true, readonly: Boolean(query.id) }), input("name", "Name", { size: 28 })),
    line(...positionFields(place, place === "depot" ? "Home" : "", like)),
    ...itemFields(kind, like),
  )(body);
  const from = kind === "locations" ? effectiveFromField(area) : null;
  const back = { area: area.id, view: "lists" };

  async function save() {
    const item = edited(part, body);
    if (JSON.stringify(item[place]) !== JSON.stringify(body[place]) && !(await confirmPosition(item[place], sites)))
      return;
    await send("PUT", pathOf(item.id), item, from?.query(), guard).catch((error) => {
      if (!(error instanceof ApiError)) throw error;
      throw new Error(
        error.status === 412 && !query.id
          ? `There is already a ${noun} with that id. Choose another.`
          : errorText(error.status, error.problem, labeller(part)),
      );
    });
    go({ ...back, done: `${nameOf(item)} was saved.` });
  }

  async function remove() {
    const links = kind === "samplers" ? " Their links and calendars stop for good." : "";
    if (!(await ask(`Remove ${nameOf(body)}?`, `The history stays.${links}`, "Remove"))) return;
    await send("DELETE", pathOf(body.id), undefined, {}, guard);
    go({ ...back, done: `${nameOf(body)} was removed.` });
  }

  const element = form("Save", save, part.element, from?.element, quiet("An empty box means none, or no limit."));
  element.classList.add("editor");
  element.append(link(back, "Cancel", { class: "button" }));
  return [
    titleRow(
      h("h1", {}, query.id ? `Edit ${nameOf(body)}` : `New ${noun}`),
      query.id && button(`Remove this ${noun}`, remove),
    ),
    coming,
    h(
      "section",
      { class: "card pair wide" },
      h("div", {}, element),
      positionMap(context, element, place, sites, samplers),
    ),
  ];
}
