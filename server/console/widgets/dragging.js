// Dragging with the mouse or a pen. A finger scrolls, so on a phone the same thing is done by a tap.
import { h } from "../base/dom.js";

const LEAST_PIXELS = 6;

/**
 * @param {HTMLElement} element
 * @param {string} targets a selector
 * @param {(target: HTMLElement) => void} onDrop
 */
export function draggable(element, targets, onDrop) {
  element.addEventListener("pointerdown", (start) => {
    if (start.button !== 0) return;
    const drag = new AbortController();
    const ghost = h("div", { class: "ghost" }, element.textContent);
    /** @type {HTMLElement | null | undefined} */
    let target;
    /** @param {PointerEvent} event */
    function follow({ clientX: x, clientY: y }) {
      if (!ghost.isConnected && Math.hypot(x - start.clientX, y - start.clientY) < LEAST_PIXELS) return;
      document.body.append(ghost);
      ghost.style.translate = `${x + 8}px ${y + 8}px`;
      target?.classList.remove("target");
      target = document.elementFromPoint(x, y)?.closest(targets);
      target?.classList.add("target");
    }
    /** @param {PointerEvent} event */
    function end({ type }) {
      drag.abort();
      ghost.remove();
      target?.classList.remove("target");
      if (target && type === "pointerup") onDrop(target);
    }
    addEventListener("pointermove", follow, { signal: drag.signal });
    addEventListener("pointerup", end, { signal: drag.signal });
    addEventListener("pointercancel", end, { signal: drag.signal });
  });
  return element;
}
