// The list of areas, and the two ways to a first one.
import { areaPath, get, getAll, send } from "../base/api.js";
import { h } from "../base/dom.js";
import { startPlan } from "../base/jobs.js";
import { go, link } from "../base/navigation.js";
import { mayPlan } from "../base/session.js";
import { button } from "../widgets/controls.js";
import { filePicker } from "../widgets/file_picker.js";
import { card } from "../widgets/layout.js";
import { startWithFile } from "./new_area.js";

/** @param {Set<string>} taken */
async function loadExample(taken) {
  let name = "Example";
  for (let number = 2; taken.has(name); number++) name = `Example ${number}`;
  const example = await get("v1/example");
  const area = { ...example, options: { ...example.options, balance: true } };
  await send("PUT", areaPath(name), area, {}, { "If-None-Match": "*" });
  await startPlan(name);
}

/** @param {{ id: string, name?: string, roster_id: string | null }} area */
function areaTile(area) {
  const state = h("span", { class: "quiet" }, area.roster_id ? "Roster published" : "Nothing published yet");
  return h("li", {}, link({ area: area.id }, [h("strong", {}, area.name || area.id), state]));
}

function siteListCard() {
  /** @param {File} file */
  function start(file) {
    startWithFile(file);
    go({ view: "new" });
  }
  const about =
    "A row for each site, with its position and how often it is visited. You see how it was read before anything is stored.";
  return card("Start from your site list", h("p", {}, about), filePicker("Choose a site list", start));
}

/** @param {Set<string>} taken the ids of the areas that there are */
function exampleCard(taken) {
  return card(
    "Or look around first",
    h("p", {}, "Three samplers, a laboratory and 120 made-up sites, planned for four weeks."),
    button("Load the example", () => loadExample(taken), { class: "primary" }),
  );
}

/** @param {Context} context */
export async function welcomeView({ me }) {
  const areas = await getAll("v1/areas");
  const ids = new Set(areas.map((area) => area.id));
  return [
    h("h1", {}, areas.length || !mayPlan(me) ? "Areas" : "Plan your first roster"),
    areas.length > 0 && h("ul", { class: "areas" }, areas.map(areaTile)),
    mayPlan(me) && h("div", { class: "pair" }, siteListCard(), exampleCard(ids)),
  ];
}
