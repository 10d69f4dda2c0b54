// The pins that hold moved visits in place.
import { send } from "../base/api.js";
import { dayName } from "../base/format.js";
import { nameLookup } from "../base/names.js";
import { replaceView } from "../base/navigation.js";
import { button } from "./controls.js";
import { card, table } from "./layout.js";
import { siteLabeller } from "./site_label.js";

/** @param {AreaContext} context @param {Sampler[]} samplers @param {Pin[]} pins */
export async function pinsCard(context, samplers, pins) {
  if (!pins.length) return null;
  const { area, query } = context;
  const site = await siteLabeller(context);
  const person = nameLookup(samplers);
  /** @param {Pin} pin */
  async function lift(pin) {
    await send("DELETE", `${area.path}/pins/${pin.id}`);
    replaceView({ ...query, done: "The pin was lifted. The next plan may move that visit." });
  }
  return card(
    "Pinned visits",
    table(
      ["Site", "Day", "By", "Kept", ""],
      pins.map((pin) => [
        site(String(pin.location)),
        dayName(pin.date),
        pin.sampler ? person(pin.sampler) : "anyone",
        pin.published ? "yes" : "⚠ not in the published roster",
        button("Lift", () => lift(pin)),
      ]),
    ),
  );
}
