// An area's settings and holidays, and deleting it.
import { changeArea, send } from "../base/api.js";
import { datesFrom, daysBetween } from "../base/dates.js";
import { h } from "../base/dom.js";
import { longDayName } from "../base/format.js";
import { go, replaceView } from "../base/navigation.js";
import { button, field, form } from "../widgets/controls.js";
import { choice, input, line, number, tick, time } from "../widgets/editor.js";
import { card, notice, quiet, table } from "../widgets/layout.js";
import { staleNotice } from "../widgets/stale_notice.js";

const MOST_HOLIDAYS_AT_ONCE = 60;
const SETTINGS = line(
  line(
    input("name", "Name shown", { size: 28 }),
    input("time_zone", "Time zone (UTC if empty)"),
    number("days", "Days to plan (28 if empty)", { min: 1, max: 732 }),
  ),
  line(
    time("nightly/at", "Re-plan each night at (never if empty)"),
    choice("unreported", "A visit that nobody reports counts as", [
      ["missed", "missed"],
      ["done", "done"],
    ]),
  ),
  line(tick("replan_on_change", "Re-plan and publish as soon as anything changes")),
  line(tick("options/balance", "Even out the loads")),
);

/** @param {AreaContext} context */
function holidaysCard({ area, query }) {
  /** @param {(dates: string[]) => string[]} change */
  async function changeDates(change) {
    await changeArea(area, (stored) => (stored.closed_dates = [...new Set(change(stored.closed_dates ?? []))].sort()));
    replaceView({ ...query, done: undefined });
  }
  /** @param {Record<string, string>} values */
  function add({ from, to }) {
    const length = daysBetween(from, to || from) + 1;
    if (from < area.status.today) throw new Error("That day has passed. Check the date.");
    if (length < 1 || length > MOST_HOLIDAYS_AT_ONCE)
      throw new Error(`The last day must be on or after the first, and within ${MOST_HOLIDAYS_AT_ONCE} days of it.`);
    return changeDates((dates) => [...dates, ...datesFrom(from, length)]);
  }
  const coming = (area.closed_dates ?? []).filter((date) => date >= area.status.today);
  return card(
    "Holidays",
    quiet("Nobody works on these days."),
    coming.length > 0 &&
      table(
        ["Day", ""],
        coming.map((date) => [
          longDayName(date),
          button("Remove", () => changeDates((dates) => dates.filter((other) => other !== date)), {
            "aria-label": `Remove ${date}`,
          }),
        ]),
      ),
    form(
      "Add the holiday",
      add,
      field("First day", h("input", { name: "from", type: "date", required: true })),
      field("Last day, if it is longer", h("input", { name: "to", type: "date" })),
    ),
  );
}

/** @param {AreaContext} context */
function webhooksCard({ area }) {
  const webhooks = area.status.webhooks ?? [];
  return (
    webhooks.length > 0 &&
    card(
      "Webhooks",
      quiet("These systems are told of each change to the roster, and of each report."),
      table(
        ["Receiver", "Events waiting", "Trouble"],
        webhooks.map(({ name, pending, last_error }) => [name, String(pending), last_error ?? "None"]),
      ),
    )
  );
}

/** @param {AreaContext} context */
function deleteCard({ area, me }) {
  /** @param {Record<string, string>} values */
  async function remove({ confirm }) {
    if (confirm !== area.id) throw new Error(`Nothing was deleted. Type “${area.id}” exactly.`);
    await send("DELETE", area.path, undefined, { confirm });
    go({});
  }
  return card(
    "Delete this area",
    h("p", {}, "Its sites, rosters and record of visits go for good. Download the visits under Compliance first."),
    me.role === "admin"
      ? form(
          "Delete for good",
          remove,
          field(`Type “${area.id}”`, h("input", { name: "confirm", required: true, autocomplete: "off" })),
        )
      : quiet("Only an administrator can do this."),
  );
}

/** @param {AreaContext} context */
export async function settingsView(context) {
  const { area, query } = context;
  const part = SETTINGS(area);
  const element = form(
    "Save",
    async () => {
      await changeArea(area, part.write);
      replaceView({ ...query, done: "The settings were saved." });
    },
    part.element,
  );
  element.classList.add("editor");
  return [
    h("h1", {}, "Settings"),
    query.done && notice("good", query.done),
    staleNotice(context),
    card("The area", element, quiet(`Under any name, programs go on knowing it as “${area.id}”.`)),
    holidaysCard(context),
    webhooksCard(context),
    deleteCard(context),
  ];
}
