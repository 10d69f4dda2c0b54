// Builds elements. Strings always become text nodes, so a user's text is never markup.

/** @param {Child[]} children @returns {(Node | string)[]} */
function flatten(children) {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return flatten(child);
    return child instanceof Node ? [child] : child || child === 0 ? [String(child)] : [];
  });
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, any>} attributes `on…` adds a listener, and `style` is an object
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style") Object.entries(value).forEach(([key, text]) => element.style.setProperty(key, text));
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...flatten(children));
  return element;
}

/** @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(...flatten(children));
}

/** @param {Query} query */
export function queryText(query) {
  return Object.entries(query)
    .filter(([, value]) => value)
    .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join("="))
    .join("&");
}

/** @param {Query} query @param {Child} label @param {Record<string, any>} attributes */
export function link(query, label, attributes = {}) {
  return h("a", { href: `#${queryText(query)}`, ...attributes }, label);
}

/** Shows that view, even if it is the present one. @param {Query} query @param {boolean} replaces */
export function go(query, replaces = false) {
  history[replaces ? "replaceState" : "pushState"](null, "", `#${queryText(query)}`);
  dispatchEvent(new Event("hashchange"));
}

/** @param {Child} title @param {Child[]} actions */
export const titleRow = (title, ...actions) =>
  h("div", { class: "row title" }, title, h("span", { class: "end" }, actions));

/** @param {Child[]} children */
export const quiet = (...children) => h("p", { class: "quiet" }, children);

/** @param {"good" | "bad" | "plain"} tone @param {string} text */
export const badge = (tone, text) => h("span", { class: `badge ${tone}` }, text);

/** A part that is slow to fetch, and that the rest of the view need not wait for. @param {Promise<Child>} content */
export function later(content) {
  const element = h("div", {}, quiet("Loading…"));
  content.then(
    (child) => fill(element, child),
    (error) => fill(element, notice("bad", error.message)),
  );
  return element;
}

/** It closes when the view changes. @param {string} title @param {(close: () => void) => Child} content */
export function dialog(title, content) {
  const element = h("dialog", { "aria-label": title, onclose: () => element.remove() });
  const close = () => element.close();
  fill(element, h("h2", {}, title), content(close));
  addEventListener("hashchange", close, { once: true });
  document.body.append(element);
  element.showModal();
  return element;
}

/** Gives the answer that was chosen, or undefined for none. @param {string} title @param {string} question @param {string[]} answers @returns {Promise<string | undefined>} */
export function ask(title, question, ...answers) {
  return new Promise((resolve) =>
    dialog(title, (close) => [
      h("p", {}, question),
      h(
        "div",
        { class: "row" },
        answers.map((answer, index) =>
          button(answer, () => [resolve(answer), close()], { class: index === 0 && "primary" }),
        ),
        button("Cancel", close),
      ),
    ]).addEventListener("close", () => resolve(undefined)),
  );
}

/** @param {string} label @param {HTMLElement} control */ export function field(label, control) {
  const isBox = control.getAttribute("type") === "checkbox";
  return h("label", { class: isBox ? "check" : "field" }, isBox ? [control, label] : [h("span", {}, label), control]);
}

/** @param {[string, string][]} options values and labels @param {Record<string, any>} attributes */
export function select(options, attributes = {}, chosen = "") {
  return h(
    "select",
    attributes,
    options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
}

/** @param {Child[]} headings @param {Child[][]} rows */
export function table(headings, rows) {
  return h(
    "div",
    { class: "scroll", tabindex: 0 },
    h(
      "table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          headings.map((heading) => h("th", { scope: "col" }, heading)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((row) =>
          h(
            "tr",
            {},
            row.map((cell) => h("td", {}, cell)),
          ),
        ),
      ),
    ),
  );
}

/** @param {string} title @param {Child[]} children */
export function card(title, ...children) {
  return h("section", { class: "card" }, h("h2", {}, title), children);
}

/** @param {[string, Child][]} pairs */
export function figures(pairs) {
  return h(
    "dl",
    { class: "figures" },
    pairs.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value))),
  );
}

/** @param {"good" | "bad" | "plain"} tone @param {Child[]} children */
export function notice(tone, ...children) {
  return h("div", { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" }, children);
}

/** Runs an action with its button disabled, and shows a failure after it. @param {HTMLButtonElement} control @param {() => unknown} action */
async function attempt(control, action) {
  const place = control.closest(".row, form") ?? control;
  if (place.nextElementSibling?.matches(".failure")) place.nextElementSibling.remove();
  control.disabled = true;
  try {
    await action();
  } catch (error) {
    place.after(
      h("div", { class: "notice bad failure", role: "alert" }, error instanceof Error ? error.message : String(error)),
    );
  }
  control.disabled = false;
  if (document.activeElement === document.body) control.focus({ preventScroll: true });
}

/** @param {Child} label @param {() => unknown} action @param {Record<string, any>} attributes */
export function button(label, action, attributes = {}) {
  const control = h("button", { type: "button", ...attributes }, label);
  control.addEventListener("click", () => attempt(control, action));
  return control;
}

/** @param {string} label @param {(values: Record<string, string>) => unknown} action @param {Child[]} children */
export function form(label, action, ...children) {
  const submit = h("button", { class: "primary" }, label);
  const element = h("form", { class: "row" }, children, submit);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    attempt(submit, () =>
      action(Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value)]))),
    );
  });
  return element;
}

/** @param {Query} query @param {string | null} next */
export function pageLinks(query, next) {
  return h(
    "div",
    { class: "row" },
    query.cursor && link({ ...query, cursor: undefined }, "First page", { class: "button" }),
    next && link({ ...query, cursor: next }, "Next page ›", { class: "button" }),
  );
}
