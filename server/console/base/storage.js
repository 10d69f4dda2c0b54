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
 * Has the form's named inputs survive a reload.
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export function rememberInputs(form, name) {
  const inputs = [...form.querySelectorAll("input")].filter((input) => input.name);
  const typed = readStored(sessionStorage, name, {});
  for (const input of inputs.filter((one) => one.name in typed)) Object.assign(input, typed[input.name]);
  const keep = () =>
    storeIfRoom(
      sessionStorage,
      name,
      Object.fromEntries(inputs.map(({ name: key, value, checked }) => [key, { value, checked }])),
    );
  form.addEventListener("input", keep);
  return form;
}
