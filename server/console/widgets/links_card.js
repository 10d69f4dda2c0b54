// Handing a sampler the link to their own page, or the address of their calendar.
import { getAll, send } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { nameLookup } from "../base/names.js";
import { button, field, form } from "./controls.js";
import { card, notice, table, whenLoaded } from "./layout.js";
import { samplerSelect } from "./sampler_select.js";

const KINDS = {
  links: {
    title: "Samplers' own pages",
    action: "Make a link",
    about:
      "Whoever has a sampler's link can read their tours, and report their visits and sickness, until you revoke it.",
    advice: "Send this to their phone.",
  },
  calendars: {
    title: "Calendars on phones",
    action: "Make an address",
    about:
      "Whoever has the address can read that sampler's visits. A phone may fetch it only once a day, so it misses the day's changes.",
    advice: "Subscribe to this in the phone's calendar.",
  },
};

/** @param {Area} area @param {Sampler[]} samplers @param {keyof KINDS} kind */
export function linksCard(area, samplers, kind) {
  const { title, action, about, advice } = KINDS[kind];
  const path = `${area.path}/${kind}`;
  const person = nameLookup(samplers);
  const made = h("div");
  const list = h("div");

  async function inForce() {
    const live = (await getAll(path)).filter((one) => !one.revoked_at);
    /** @param {{ id: string }} one */
    async function revoke({ id }) {
      await send("DELETE", `${path}/${id}`);
      fill(made);
      fill(list, await inForce());
    }
    return (
      live.length > 0 &&
      table(
        ["Sampler", "Made", ""],
        live.map((one) => [person(one.sampler), one.created_at.slice(0, 10), button("Revoke", () => revoke(one))]),
      )
    );
  }

  /** @param {Record<string, string>} values */
  async function make({ sampler }) {
    const answer = await send("POST", path, { sampler });
    const { href } = new URL(answer.key ? `./#key=${answer.key}` : `.${answer.path}`, location.href);
    const copy = button("Copy", () => navigator.clipboard.writeText(href));
    const explanation = h("p", {}, `For ${person(sampler)}. ${advice} It is shown only now.`);
    fill(made, notice("good", explanation, h("code", {}, href), navigator.clipboard && h("p", {}, copy)));
    fill(list, await inForce());
  }

  fill(list, whenLoaded(inForce()));
  return card(
    title,
    h("p", {}, about),
    form(action, make, field("For", samplerSelect(samplers, { name: "sampler" }))),
    made,
    list,
  );
}
