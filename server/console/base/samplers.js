// An area's samplers.
import { getAll } from "./api.js";

/**
 * Their ids are made text, as in a roster.
 * @param {AreaContext} context
 * @returns {Promise<Sampler[]>}
 */
export async function fetchSamplers({ area }) {
  const samplers = await getAll(`${area.path}/samplers`);
  return samplers.map((sampler) => ({ ...sampler, id: String(sampler.id) }));
}

/**
 * Its place in the list, which chooses its colour; -1 if it has left.
 * @param {Sampler[]} samplers
 * @param {string} id
 */
export const samplerIndex = (samplers, id) => samplers.findIndex((sampler) => sampler.id === id);
