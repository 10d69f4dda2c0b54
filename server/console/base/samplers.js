// An area's samplers.
import { getAll } from "./api.js";

/** @param {AreaContext} context @returns {Promise<Sampler[]>} */
export async function fetchSamplers({ area }) {
  return (await getAll(`${area.path}/samplers`)).map((sampler) => ({ ...sampler, id: String(sampler.id) }));
}
