// The access key that this browser holds.

/** A sampler stays signed in. Any other key lasts as long as the tab. @param {string | null} key */
export function storeKey(key, lasts = false) {
  sessionStorage.removeItem("key");
  if (key) (lasts ? localStorage : sessionStorage).setItem("key", key);
  else ["key", "me", "tours"].forEach((name) => localStorage.removeItem(name));
}
