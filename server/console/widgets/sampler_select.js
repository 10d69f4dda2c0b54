// Choosing a sampler.
import { nameOf } from "../base/names.js";
import { select } from "./controls.js";

/**
 * @param {Sampler[]} samplers
 * @param {Record<string, any>} attributes
 * @param {string} [nobody] the label of an empty choice
 * @param {string} [chosen]
 */
export function samplerSelect(samplers, attributes, nobody, chosen) {
  /** @type {[string, string][]} */
  const options = samplers.map((one) => [one.id, nameOf(one)]);
  return select(nobody ? [["", nobody], ...options] : options, attributes, chosen);
}
