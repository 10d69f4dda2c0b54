// Who is signed in, and what they may do.
import { get } from "./api.js";
import { forgetKey, storeKeyForTab, storeKeyOnDevice } from "./key.js";
import { savedCopyAfter, storeIfRoom } from "./storage.js";

/** @param {Me} me */
export const mayPlan = (me) => ["scheduler", "admin"].includes(me.role);

/** A sampler's page opens with no signal too. @returns {Promise<Me>} */
export async function identify() {
  const me = await get("v1/me").catch((error) => savedCopyAfter(error, "me"));
  if (me.sampler) storeIfRoom(localStorage, "me", me);
  return me;
}

/** @param {string} key @returns {Promise<Me>} */
export async function signInWith(key) {
  if (key) storeKeyForTab(key);
  else forgetKey();
  const me = await get("v1/me");
  if (me.sampler) storeKeyOnDevice(key);
  return me;
}
