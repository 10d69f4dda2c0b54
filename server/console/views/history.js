// What has been published, and going back to an earlier roster.
import { get, send } from "../base/api.js";
import { addDays } from "../base/dates.js";
import { h } from "../base/dom.js";
import { dayName, spanName } from "../base/format.js";
import { go, link } from "../base/navigation.js";
import { inPlainWords } from "../base/wording.js";
import { button } from "../widgets/controls.js";
import { ask } from "../widgets/dialog.js";
import { badge, card, notice, quiet, table } from "../widgets/layout.js";
import { pageLinks } from "../widgets/paging.js";
import { staleNotice } from "../widgets/stale_notice.js";

/** @param {AreaContext} context */
export async function historyView(context) {
  const { area, query } = context;
  /** @type {{ items: Publication[], next_cursor: string | null }} */
  const { items, next_cursor: next } = await get(`${area.path}/publications`, { cursor: query.cursor, limit: "30" });
  const when = (/** @type {Publication} */ one) =>
    new Date(one.published_at).toLocaleString("en-GB", {
      dateStyle: "medium",
      timeStyle: "medium",
      timeZone: area.time_zone ?? "UTC",
    });
  const lastDay = (/** @type {Publication} */ one) => addDays(one.start_date, one.days - 1);

  /** @param {Publication} one */
  async function restore(one) {
    const question =
      "The days that have passed stay as they are. Only the tours go back: edits, absences, requests and pins stay as they now are, and the next plan follows them.";
    if (!(await ask(`Go back to the roster of ${when(one)}?`, question, "Go back"))) return;
    const { in_force_from: from, warning = "" } = await send("POST", `${area.path}/publish`, {
      roster_id: one.roster_id,
      force: true,
    });
    go(
      {
        area: area.id,
        view: "history",
        done: `That roster is in force again from ${dayName(from)}. ${inPlainWords(warning)}`,
      },
      true,
    );
  }

  /** @param {Publication} one @param {number} index */
  function action(one, index) {
    const isNewest = !query.cursor && index === 0;
    if (isNewest)
      return [
        badge("good", "✓ In force"),
        " ",
        items[1] && lastDay(items[1]) >= area.status.today && button("Undo", () => restore(items[1])),
      ];
    return (
      lastDay(one) >= area.status.today &&
      one.roster_id !== area.status.roster_id &&
      button("Go back to this", () => restore(one))
    );
  }
  return [
    h("h1", {}, "History"),
    query.done && notice("good", query.done),
    staleNotice(context),
    card(
      "Publications",
      items.length
        ? table(
            ["Published", "", "Days", "In force from"],
            items.map((one, index) => [
              link({ area: area.id, roster: one.roster_id }, when(one)),
              action(one, index),
              spanName({ from: one.start_date, to: lastDay(one) }),
              dayName(one.in_force_from),
            ]),
          )
        : quiet("Nothing has been published yet."),
      pageLinks({ ...query, done: undefined }, next),
    ),
  ];
}
