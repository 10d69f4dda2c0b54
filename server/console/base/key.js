// The access key that this browser holds. A sampler stays signed in, and any other key lasts as long as the tab.

export const storedKey = () => sessionStorage.getItem("key") ?? localStorage.getItem("key");

/** @param {string} key */
export function storeKeyForTab(key) {
  sessionStorage.setItem("key", key);
}

/** What another link left on this device is forgotten. @param {string} key */
export function storeKeyOnDevice(key) {
  if (key !== localStorage.getItem("key")) forgetKey();
  sessionStorage.removeItem("key");
  localStorage.setItem("key", key);
}

/** Also forgets what was fetched with it. Unsent marks stay. */
export function forgetKey() {
  sessionStorage.removeItem("key");
  for (const name of ["key", "me", "tours"]) localStorage.removeItem(name);
}
