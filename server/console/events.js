// Reporting what upsets the plan: disruptions and urgent requests.
import { getAll, send } from "./api.js";
import { button, card, field, fill, form, go, h, link, notice, table } from "./dom.js";
import { staleNotice } from "./findings.js";
import { checkOrder, clock, dayName, spanName } from "./format.js";
import { plan } from "./job.js";
import { mayPlan, namer, samplerChoice, samplersOf } from "./names.js";
import { requestsCard } from "./requests.js";
import { plain } from "./wording.js";

/** @type {Record<string, string>} */
const KINDS = {
  sampler_absent: "Absence",
  location_closed: "Site closed",
  tour_shortened: "Shorter day",
  travel_slower: "Slower driving",
};

/** The sites are fetched only once somebody starts to choose one. @param {Area} area @param {string} id */
export function sitePicker(area, id) {
  const list = h("datalist", { id });
  const input = h("input", { name: "location", list: id, required: true, autocomplete: "off" });
  input.addEventListener(
    "focus",
    async () =>
      fill(
        list,
        (await getAll(`${area.path}/locations`)).map((site) => h("option", { value: site.id }, site.name)),
      ),
    { once: true },
  );
  return [field("Site id or name", input), list];
}

/** People know a site by its name too. @param {Area} area @param {string} typed */
async function siteId(area, typed) {
  /** @type {Site[]} */
  const sites = await getAll(`${area.path}/locations`);
  const named = sites.filter((site) => site.name?.toLowerCase() === typed.trim().toLowerCase());
  if (sites.some((site) => String(site.id) === typed)) return typed;
  if (named.length === 1) return named[0].id;
  throw new Error(`${named.length ? "Several sites are" : "No site is"} called “${typed}”. Choose one from the list.`);
}

/** @param {AreaContext} context @param {(id: string) => string} person */
function urgentCards(context, person) {
  const { area, me } = context;
  const [answer, open] = [h("div"), h("div", {}, requestsCard(context))];
  /** @param {Record<string, string>} values */
  async function request({ location, minutes, name, due }) {
    const { slot, message, late } = await send("POST", `${area.path}/requests`, {
      location: mayPlan(me) ? await siteId(area, location) : location,
      service_s: Number(minutes) * 60,
      due,
      ...(name && { name }),
    });
    fill(
      answer,
      slot
        ? notice(
            late ? "plain" : "good",
            `${person(slot.sampler)} will be there on ${dayName(slot.date)} at ${clock(slot.start_s)}. `,
            late && `${plain(message)} `,
            link({ area: area.id, view: "day", date: slot.date, sampler: slot.sampler }, "See the day"),
          )
        : notice("bad", `It is stored, but has no slot yet. ${plain(message)}`),
    );
    fill(open, requestsCard(context));
  }
  return [
    card(
      "Urgent request",
      h("p", {}, "It goes to whoever can take it soonest, and is published at once."),
      form(
        "Send someone",
        request,
        mayPlan(me)
          ? sitePicker(area, "urgent-sites")
          : field("Site id", h("input", { name: "location", required: true })),
        field("Minutes on site", h("input", { name: "minutes", type: "number", min: 0, value: 15, required: true })),
        field("What for", h("input", { name: "name" })),
        field(
          "Due by",
          h("input", { name: "due", type: "date", min: area.status.today, value: area.status.today, required: true }),
        ),
      ),
      answer,
    ),
    open,
  ];
}

/** @param {AreaContext} context @param {Sampler[]} samplers */
function disruptionCards({ area, query }, samplers) {
  function dates() {
    const [from, to] = ["from", "to"].map((name) =>
      h("input", { name, type: "date", value: area.status.today, required: true }),
    );
    // Until it is chosen, the last day follows the first.
    const follow = () => (to.value = from.value);
    from.addEventListener("input", follow);
    to.addEventListener("input", () => from.removeEventListener("input", follow));
    return [field("From", from), field("To", to)];
  }
  /** @param {string} kind @returns {(values: Record<string, string>) => Promise<void>} */
  const reportAndPlan =
    (kind) =>
    async ({ hours, percent, ...values }) => {
      checkOrder(values.from, values.to);
      if (values.to < area.status.today)
        throw new Error("Those days have passed. Check the dates, or mark their visits as missed under Day sheets.");
      await send("POST", `${area.path}/disruptions`, {
        kind,
        ...Object.fromEntries(Object.entries(values).filter(([, value]) => value)),
        ...(values.location && { location: await siteId(area, values.location) }),
        ...(hours && { tour_limit_s: Math.round(Number(hours) * 3600) }),
        ...(percent && { factor: 1 + Number(percent) / 100 }),
      });
      if (area.replan_on_change && area.status.roster_id)
        go({ ...query, done: "It is recorded, and the roster is being mended." }, true);
      else await plan(area.id);
    };
  const who = () => field("For", samplerChoice(samplers, { name: "sampler" }, "Everyone"));
  return [
    card(
      "Absence",
      form(
        "Report and re-plan",
        reportAndPlan("sampler_absent"),
        field("Sampler", samplerChoice(samplers, { name: "sampler" })),
        dates(),
        field("Since, if earlier today", h("input", { name: "from_time", type: "time" })),
      ),
    ),
    card(
      "Site closed",
      form("Close and re-plan", reportAndPlan("location_closed"), sitePicker(area, "closed-sites"), dates()),
    ),
    h(
      "details",
      { class: "card" },
      h("summary", {}, h("h2", {}, "Shorter days or slower roads")),
      form(
        "Shorten and re-plan",
        reportAndPlan("tour_shortened"),
        who(),
        dates(),
        field("Hours a day", h("input", { name: "hours", type: "number", step: "any", min: 0.25, required: true })),
      ),
      form(
        "Slow down and re-plan",
        reportAndPlan("travel_slower"),
        who(),
        dates(),
        field("Drives take longer by, %", h("input", { name: "percent", type: "number", min: 1, required: true })),
      ),
    ),
  ];
}

/** @param {AreaContext} context */
export async function eventsView(context) {
  const { area, query, me } = context;
  const samplers = await samplersOf(context);
  const person = namer(samplers);
  if (!mayPlan(me)) return [h("h1", {}, "Report"), urgentCards(context, person)];
  /** @type {Disruption[]} */
  const disruptions = await getAll(`${area.path}/disruptions`, { from: area.status.today });
  return [
    h("h1", {}, "Report"),
    query.done && [notice("good", query.done), !area.replan_on_change && staleNotice(context)],
    disruptionCards(context, samplers),
    urgentCards(context, person),
    disruptions.length > 0 &&
      card(
        "In force",
        table(
          ["What", "Who or where", "When", ""],
          disruptions.map((one) => [
            KINDS[one.kind],
            one.sampler ? person(one.sampler) : (one.location ?? "everyone"),
            spanName(one),
            button("Withdraw", async () => {
              await send("DELETE", `${area.path}/disruptions/${one.id}`);
              go({ ...query, done: "It was withdrawn." }, true);
            }),
          ]),
        ),
      ),
  ];
}
