// A table of sites.
import { duration } from "../base/format.js";
import { positionName, ruleName } from "../base/names.js";
import { table } from "./layout.js";

/** @param {Site[]} sites @param {(site: Site) => Child} label @param {(site: Site) => Child} [action] */
export function sitesTable(sites, label = (site) => site.id, action) {
  return table(
    ["Id", "Name", "Position", "Visited", "Time on site", ...(action ? [""] : ["Last visit"])],
    sites.map((site) => [
      label(site),
      site.name,
      positionName(site.position),
      ruleName(site),
      duration(site.service_s ?? 0),
      action ? action(site) : site.last_visit,
    ]),
  );
}
