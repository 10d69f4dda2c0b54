// What the browser keeps between loads of the page.

/** @param {Storage} storage @param {string} name @param {any} otherwise */
export function readStored(storage, name, otherwise) {
  return JSON.parse(storage.getItem(name) ?? "null") ?? otherwise;
}

/**
 * For what can be fetched or typed again, so that a full store is no failure.
 * @param {Storage} storage
 * @param {string} name
 * @param {unknown} value
 */
export function storeIfRoom(storage, name, value) {
  try {
    storage.setItem(name, JSON.stringify(value));
  } catch {
    storage.removeItem(name);
  }
}

/**
 * What was saved on this device stands in for a call that got no answer, but not for one that was refused.
 * @param {any} error of the call, which is thrown again if nothing stands in
 * @param {string} name
 */
export function savedCopyAfter(error, name) {
  const wasRefused = error.status < 500;
  const copy = wasRefused ? null : readStored(localStorage, name, null);
  if (!copy) throw error;
  return copy;
}

/**
 * Has the form's named inputs survive a reload.
 * @param {HTMLFormElement} form
 * @param {string} storageName
 */
export function rememberInputs(form, storageName) {
  const inputs = [...form.querySelectorAll("input")].filter((input) => input.name);
  const typed = readStored(sessionStorage, storageName, {});
  for (const input of inputs) Object.assign(input, typed[input.name]);
  form.addEventListener("input", () => {
    const states = inputs.map(({ name, value, checked }) => [name, { value, checked }]);
    storeIfRoom(sessionStorage, storageName, Object.fromEntries(states));
  });
  return form;
}
