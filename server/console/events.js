// Reporting what upsets the plan: disruptions and urgent requests.
import { getAll, send } from "./api.js";
import { button, card, field, fill, form, go, h, link, notice, select, table } from "./dom.js";
import { clock, dayName, nameOf, spanName } from "./format.js";
import { plan } from "./job.js";
import { samplersOf } from "./roster.js";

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
  return [field("Site id", input), list];
}

/** @param {Area} area @param {boolean} mayListSites */
function urgentCard(area, mayListSites) {
  const answer = h("div");
  return card(
    "Urgent request",
    h("p", {}, "It goes to whoever can take it soonest, and is published at once."),
    form(
      "Send someone",
      async ({ location, minutes, name }) => {
        const { slot, message } = await send("POST", `${area.path}/requests`, {
          location,
          service_s: Number(minutes) * 60,
          ...(name && { name }),
        });
        fill(
          answer,
          slot
            ? notice(
                "good",
                `${slot.sampler} will be there on ${dayName(slot.date)} at ${clock(slot.start_s)}. `,
                link({ area: area.id, view: "day", date: slot.date, sampler: slot.sampler }, "See the day"),
              )
            : notice("bad", `It is stored, but has no slot yet. ${message}`),
        );
      },
      mayListSites
        ? sitePicker(area, "urgent-sites")
        : field("Site id", h("input", { name: "location", required: true })),
      field("Minutes on site", h("input", { name: "minutes", type: "number", min: 0, value: 15, required: true })),
      field("What for", h("input", { name: "name" })),
    ),
    answer,
  );
}

/** @param {Area} area @param {Sampler[]} samplers */
function disruptionCards(area, samplers) {
  const dates = () =>
    [
      ["From", "from"],
      ["To", "to"],
    ].map(([label, name]) =>
      field(label, h("input", { name, type: "date", value: area.status.today, required: true })),
    );
  /** @param {string} kind @returns {(values: Record<string, string>) => Promise<void>} */
  const reportAndPlan = (kind) => async (values) => {
    await send("POST", `${area.path}/disruptions`, {
      kind,
      ...values,
      to: values.to < values.from ? values.from : values.to,
    });
    await plan(area.id);
  };
  return [
    card(
      "Absence",
      form(
        "Report and re-plan",
        reportAndPlan("sampler_absent"),
        field(
          "Sampler",
          select(
            samplers.map((one) => [one.id, nameOf(one)]),
            { name: "sampler" },
          ),
        ),
        dates(),
      ),
    ),
    card(
      "Site closed",
      form("Close and re-plan", reportAndPlan("location_closed"), sitePicker(area, "closed-sites"), dates()),
    ),
  ];
}

/** @param {AreaContext} context */
export async function eventsView(context) {
  const { area, query, me } = context;
  if (me.role === "dispatch") return [h("h1", {}, "Report"), urgentCard(area, false)];
  /** @type {[Sampler[], Disruption[]]} */
  const [samplers, disruptions] = await Promise.all([
    samplersOf(context),
    getAll(`${area.path}/disruptions`, { from: area.status.today }),
  ]);
  return [
    h("h1", {}, "Report"),
    disruptionCards(area, samplers),
    urgentCard(area, true),
    disruptions.length > 0 &&
      card(
        "In force",
        table(
          ["What", "Who or where", "When", ""],
          disruptions.map((one) => [
            KINDS[one.kind],
            one.sampler ?? one.location ?? "everyone",
            spanName(one),
            button("Withdraw", async () => {
              await send("DELETE", `${area.path}/disruptions/${one.id}`);
              go(query, true);
            }),
          ]),
        ),
      ),
  ];
}
