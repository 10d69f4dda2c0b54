// Reporting what upsets the plan: disruptions and urgent requests.
import { getAll, send } from "../base/api.js";
import { h } from "../base/dom.js";
import { spanName } from "../base/format.js";
import { nameLookup } from "../base/names.js";
import { replaceView } from "../base/navigation.js";
import { fetchSamplers } from "../base/samplers.js";
import { mayPlan } from "../base/session.js";
import { button } from "../widgets/controls.js";
import { disruptionCards } from "../widgets/disruption_forms.js";
import { card, notice, table } from "../widgets/layout.js";
import { staleNotice } from "../widgets/stale_notice.js";
import { urgentRequestCards } from "../widgets/urgent_request.js";

/** @type {Record<string, string>} */
const KINDS = {
  sampler_absent: "Absence",
  location_closed: "Site closed",
  tour_shortened: "Shorter day",
  travel_slower: "Slower driving",
};

/** @param {AreaContext} context @param {Disruption[]} disruptions @param {(id: string) => string} person */
function inForceCard({ area, query }, disruptions, person) {
  /** @param {Disruption} disruption */
  async function withdraw(disruption) {
    await send("DELETE", `${area.path}/disruptions/${disruption.id}`);
    replaceView({ ...query, done: "It was withdrawn." });
  }
  const rows = disruptions.map((one) => [
    KINDS[one.kind],
    one.sampler ? person(one.sampler) : (one.location ?? "everyone"),
    spanName(one),
    button("Withdraw", () => withdraw(one)),
  ]);
  return card("In force", table(["What", "Who or where", "When", ""], rows));
}

/** @param {AreaContext} context */
export async function reportView(context) {
  const { area, query, me } = context;
  const samplers = await fetchSamplers(context);
  const person = nameLookup(samplers);
  if (!mayPlan(me)) return [h("h1", {}, "Report"), urgentRequestCards(context, person)];
  /** @type {Disruption[]} */
  const disruptions = await getAll(`${area.path}/disruptions`, { from: area.status.today });
  return [
    h("h1", {}, "Report"),
    query.done && [notice("good", query.done), !area.replan_on_change && staleNotice(context)],
    disruptionCards(context, samplers),
    urgentRequestCards(context, person),
    disruptions.length > 0 && inForceCard(context, disruptions, person),
  ];
}
