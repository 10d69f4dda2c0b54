// How a site's standing is worded and coloured.
import { badge } from "./layout.js";

/** The most pressing first. @type {Record<string, [Tone, string]>} */
export const STANDINGS = {
  overdue: ["bad", "⚠ Overdue"],
  at_risk: ["plain", "At risk"],
  excused: ["plain", "Closed, so excused"],
  on_time: ["good", "✓ On time"],
};

/** @param {Compliance} site */
export const standingBadge = (site) => (site.standing ? badge(...STANDINGS[site.standing]) : badge("plain", "Removed"));
