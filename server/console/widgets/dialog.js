// Modal dialogs.
import { fill, h } from "../base/dom.js";
import { button } from "./controls.js";
import { row } from "./layout.js";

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
  return new Promise((resolve) => {
    const element = dialog(title, (close) => {
      /** @param {string} answer */
      function choose(answer) {
        resolve(answer);
        close();
      }
      const buttons = answers.map((answer, index) =>
        button(answer, () => choose(answer), { class: index === 0 && "primary" }),
      );
      return [h("p", {}, question), row(buttons, button("Cancel", close))];
    });
    element.addEventListener("close", () => resolve(undefined));
  });
}
