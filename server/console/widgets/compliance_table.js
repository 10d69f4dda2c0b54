// Each site's compliance, filtered, sorted and paged as the view's query says.
import { counted, dayName } from "../base/format.js";
import { link } from "../base/navigation.js";
import { quiet, table } from "./layout.js";
import { pageLinks } from "./paging.js";
import { standingBadge, STANDINGS } from "./standing.js";

const PAGE_SIZE = 100;
const AFTER_EVERY_DATE = "9999";
const collator = new Intl.Collator("en", { numeric: true });

/**
 * @typedef {object} Column
 * @property {string} heading
 * @property {(site: Compliance) => string | number} sortKey
 * @property {(site: Compliance, query: Query) => Child} cell
 */

/** @param {string | null} date */
const dateWithYear = (date) => dayName(date, { dateStyle: "medium" });

/** @param {Compliance} site @param {Query} query */
function siteCell(site, query) {
  if (site.removed) return site.location;
  return link({ area: query.area, view: "location", id: site.location }, site.location);
}

/** @param {Compliance} site */
function standingCell(site) {
  const behind = site.duties?.filter((duty) => duty.standing && duty.standing !== "on_time");
  return [standingBadge(site), behind?.map((duty) => ` ${duty.duty}`)];
}

/** The most pressing first, and removed sites last. @param {Compliance} site */
function standingRank(site) {
  const standings = Object.keys(STANDINGS);
  return site.standing ? standings.indexOf(site.standing) : standings.length;
}

/** @type {Record<string, Column>} */
const COLUMNS = {
  location: { heading: "Site", sortKey: (site) => site.location, cell: siteCell },
  name: { heading: "Name", sortKey: (site) => site.name ?? "", cell: (site) => site.name },
  standing: { heading: "Standing", sortKey: standingRank, cell: standingCell },
  last_visit: {
    heading: "Last visit",
    sortKey: (site) => site.last_visit ?? "",
    cell: (site) => dateWithYear(site.last_visit),
  },
  next_due: {
    heading: "Next due",
    sortKey: (site) => site.next_due ?? AFTER_EVERY_DATE,
    cell: (site) => dateWithYear(site.next_due),
  },
  next_planned: {
    heading: "Next planned",
    sortKey: (site) => site.next_planned ?? AFTER_EVERY_DATE,
    cell: (site) => dateWithYear(site.next_planned),
  },
  gaps_missed: { heading: "Gaps missed", sortKey: (site) => -site.gaps_missed, cell: (site) => site.gaps_missed },
  days_overdue: {
    heading: "Days overdue",
    sortKey: (site) => -site.days_overdue,
    cell: (site) => [site.days_overdue, site.days_excused > 0 && ` (${site.days_excused} excused)`],
  },
};

/** @param {string | number} one @param {string | number} other */
function compareKeys(one, other) {
  if (typeof one === "number" && typeof other === "number") return one - other;
  return collator.compare(String(one), String(other));
}

/** @param {Compliance} site @param {Query} query */
function matches(site, { standing, find = "" }) {
  if (standing !== undefined && site.standing !== standing) return false;
  return `${site.location} ${site.name ?? ""}`.toLowerCase().includes(find.toLowerCase());
}

/**
 * The heading of the column that is sorted by turns the order round.
 * @param {Query} query
 * @param {string} name
 * @param {boolean} isSortedBy
 */
function sortLink(query, name, isSortedBy) {
  const { heading } = COLUMNS[name];
  const reverse = isSortedBy && !query.reverse ? "true" : undefined;
  const arrow = query.reverse ? " ▲" : " ▼";
  const attributes = { id: `sort-${name}`, "aria-label": `Sort by ${heading}` };
  return link({ ...query, cursor: undefined, sort: name, reverse }, [heading, isSortedBy && arrow], attributes);
}

/** @param {Query} query @param {Compliance[]} all */
export function complianceTable(query, all) {
  const sortedBy = query.sort && Object.hasOwn(COLUMNS, query.sort) ? query.sort : "standing";
  const { sortKey } = COLUMNS[sortedBy];
  const direction = query.reverse ? -1 : 1;
  const sites = all.filter((site) => matches(site, query));
  sites.sort((a, b) => direction * compareKeys(sortKey(a), sortKey(b)));

  const start = Number(query.cursor ?? 0);
  const end = start + PAGE_SIZE;
  const headings = Object.keys(COLUMNS).map((name) => sortLink(query, name, name === sortedBy));
  const rows = sites.slice(start, end).map((site) => Object.values(COLUMNS).map(({ cell }) => cell(site, query)));
  return [
    quiet(`${counted(sites.length, "site")}. A heading sorts by its column.`),
    table(headings, rows),
    pageLinks(query, end < sites.length ? String(end) : null),
  ];
}
