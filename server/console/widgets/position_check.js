// Questions a position that lies far from the area's sites, as one does whose latitude and longitude are swapped.
import { ask } from "./dialog.js";

const FAR_KM = 300;

/** @param {Place[]} places @returns {L.LatLng | undefined} */
export function middleOf(places) {
  const located = places.filter((place) => place.position?.lat !== undefined);
  /** @param {"lat" | "lon"} key */
  const median = (key) => located.map((place) => place.position?.[key] ?? 0).sort((a, b) => a - b)[located.length >> 1];
  return located.length ? L.latLng(median("lat"), median("lon")) : undefined;
}

/**
 * Swaps it if the user says so. Returns false if they go back to the form.
 * @param {Position} position
 * @param {Place[]} sites
 */
export async function confirmPosition(position, sites) {
  const [{ lat, lon }, middle] = [position, middleOf(sites)];
  if (!middle || lat === undefined || lon === undefined) return true;
  const [km, swappedKm] = [middle.distanceTo([lat, lon]), middle.distanceTo([lon, lat])].map((metres) =>
    Math.round(metres / 1000),
  );
  if (km < FAR_KM) return true;
  const isSwapped = swappedKm < FAR_KM && Math.abs(lon) <= 90;
  const answer = await ask(
    "Is that the right place?",
    `It is ${km.toLocaleString("en-GB")} km from the middle of the sites.${isSwapped ? ` With latitude and longitude swapped it is ${swappedKm} km.` : ""}`,
    ...(isSwapped ? ["Swap them"] : []),
    "Keep it",
  );
  if (answer === "Swap them") Object.assign(position, { lat: lon, lon: lat });
  return answer !== undefined;
}
