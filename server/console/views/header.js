// The bar above every view.
import { fill, h } from "../base/dom.js";
import { forgetKey } from "../base/key.js";
import { go, link } from "../base/navigation.js";
import { button } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { viewOf, viewsFor } from "./area_views.js";

const header = /** @type {HTMLElement} */ (document.querySelector("header"));

/** @param {Me} me */
async function signOut(me) {
  if (me.sampler) {
    const isConfirmed = await ask("Sign out?", "You will need your link to sign in again.", "Sign out now");
    if (!isConfirmed) return;
  }
  forgetKey();
  go({});
}

/** @param {Query} query @param {Me} me @param {Area} area */
function areaTabs(query, me, area) {
  const current = viewOf(query, me);
  const tabs = viewsFor(me)
    .filter((view) => view.tab)
    .map((view) => link({ area: area.id, view: view.name }, view.tab, { "aria-current": view === current && "page" }));
  return [h("span", { class: "area" }, area.name || area.id), h("nav", { "aria-label": "Area" }, tabs)];
}

/** @param {Query} query @param {Me} me @param {Area} [area] */
export function showHeader(query, me, area) {
  const actions = [!me.sampler && link({ view: "reference" }, "API"), me.key && button("Sign out", () => signOut(me))];
  fill(
    header,
    link({}, "Roundsman", { class: "brand" }),
    area && areaTabs(query, me, area),
    h("span", { class: "end" }, actions),
  );
}
