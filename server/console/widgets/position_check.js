// Questions a position that lies far from the area's sites, as one does whose latitude and longitude are swapped.
import { isGiven } from "../base/fields.js";
import { ask } from "./dialog.js";

const FAR_KM = 300;

/** @param {number[]} values */
const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)];

/** @param {Place[]} places @returns {L.LatLng | undefined} */
export function middleOf(places) {
  const positions = places.map((place) => place.position ?? {}).filter((position) => isGiven(position.lat));
  if (!positions.length) return undefined;
  const latitudes = positions.map((position) => position.lat ?? 0);
  const longitudes = positions.map((position) => position.lon ?? 0);
  return L.latLng(median(latitudes), median(longitudes));
}

/**
 * Swaps it if the user says so. Returns false if they go back to the form.
 * @param {Position} position
 * @param {Place[]} sites
 */
export async function confirmPosition(position, sites) {
  const { lat, lon } = position;
  const middle = middleOf(sites);
  if (!middle || !isGiven(lat) || !isGiven(lon)) return true;
  const km = Math.round(middle.distanceTo([lat, lon]) / 1000);
  if (km < FAR_KM) return true;

  let question = `It is ${km.toLocaleString("en-GB")} km from the middle of the sites.`;
  const answers = ["Keep it"];
  const swappedKm = Math.round(middle.distanceTo([lon, lat]) / 1000);
  if (swappedKm < FAR_KM && Math.abs(lon) <= 90) {
    question += ` With latitude and longitude swapped it is ${swappedKm} km.`;
    answers.unshift("Swap them");
  }
  const answer = await ask("Is that the right place?", question, ...answers);
  if (answer === "Swap them") Object.assign(position, { lat: lon, lon: lat });
  return answer !== undefined;
}
