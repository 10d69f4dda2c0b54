// Modal dialogs.
import { fill, h } from "../base/dom.js";
import { button } from "./controls.js";

/**
 * It closes when the view changes.
 * @param {string} title
 * @param {(close: () => void) => Child} content
 */
export function dialog(title, content) {
  const element = h("dialog", { "aria-label": title, onclose: () => element.remove() });
  const close = () => element.close();
  fill(element, h("h2", {}, title), content(close));
  addEventListener("hashchange", close, { once: true });
  document.body.append(element);
  element.showModal();
  return element;
}

/**
 * Gives the answer that was chosen, or undefined for none.
 * @param {string} title
 * @param {string} question
 * @param {string[]} answers
 * @returns {Promise<string | undefined>}
 */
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
