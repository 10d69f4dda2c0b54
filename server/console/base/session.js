// Who is signed in, and what they may do.
import { get } from "./api.js";
import { storeKey } from "./key.js";
import { readStored, storeIfRoom } from "./storage.js";

/** A sampler's page opens with no signal too. @returns {Promise<Me>} */
export async function identify() {
  const me = await get("v1/me").catch((error) => {
    const kept = error.status < 500 ? null : readStored(localStorage, "me", null);
    if (!kept) throw error;
    return kept;
  });
  if (me.sampler) storeIfRoom(localStorage, "me", me);
  return me;
}

/** @param {string} key */
export async function signInWith(key) {
  storeKey(key);
  const me = await get("v1/me");
  if (me.sampler && key !== localStorage.getItem("key")) storeKey(null);
  if (me.sampler) storeKey(key, true);
  return me;
}

/** @param {Me} me */
export const mayPlan = (me) => ["scheduler", "admin"].includes(me.role);
