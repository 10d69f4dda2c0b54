// Shows the view that the address's fragment names.
import { areaPath, get, hasStatus } from "./base/api.js";
import { fill, h } from "./base/dom.js";
import { Outbox } from "./base/outbox.js";
import { identify, mayPlan, signInWith } from "./base/session.js";
import { button } from "./widgets/controls.js";
import { notice } from "./widgets/layout.js";
import { viewOf } from "./views/area_views.js";
import { showHeader } from "./views/header.js";
import { newAreaView } from "./views/new_area.js";
import { referenceView } from "./views/reference.js";
import { signInView } from "./views/sign_in.js";
import { welcomeView } from "./views/welcome.js";
import { ownDayView } from "./phone/own_day.js";

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
/** Aborted when another view takes the place of this one. */
let currentView = new AbortController();
let shownPage = "";

/**
 * A view that is not one of an area's.
 * @param {Context} context
 * @returns {Promise<Child> | Child}
 */
function viewOutsideAreas(context) {
  const { query, me } = context;
  if (query.view === "reference") return referenceView();
  if (!me.role) return signInView(query);
  if (me.sampler) return ownDayView(context);
  if (query.view === "new" && mayPlan(me)) return newAreaView(context);
  return welcomeView(context);
}

/** @param {Context} context @param {string} id */
async function viewOfArea(context, id) {
  const { query, me } = context;
  const path = areaPath(id);
  const settings = await get(path, { lists: "false" }).catch((error) => {
    showHeader(query, me);
    throw hasStatus(error, 404) ? new Error("There is no such area. It may have been deleted.") : error;
  });
  const area = { ...settings, id, path };
  showHeader(query, me, area);
  Outbox.of(path).flush();
  return viewOf(query, me).build({ ...context, area });
}

/** @param {Query} query @param {AbortSignal} signal @returns {Promise<Child>} */
async function buildView(query, signal) {
  if (query.key) {
    // The secret is taken out of the address, and so out of the browser's history.
    history.replaceState(null, "", "#");
    await signInWith(query.key);
    delete query.key;
  }
  const me = await identify();
  const context = { query, me, signal };
  const mayOpenAreas = me.role && !me.sampler;
  if (query.area && mayOpenAreas && query.view !== "reference") return viewOfArea(context, query.area);
  showHeader(query, me);
  return viewOutsideAreas(context);
}

/** @param {Error} error */
const failureView = (error) => [
  h("h1", {}, "That did not work"),
  notice("bad", error.message),
  button("Try again", showView),
];

/** @param {Query} query @param {Child} content */
function replaceContent(query, content) {
  // Whoever works by keyboard stays on the control that they used, where the new view has it too.
  const focusedId = document.activeElement?.id;
  fill(main, content);
  main.removeAttribute("aria-busy");
  const sameControl = focusedId && document.getElementById(focusedId);
  (sameControl || main).focus({ preventScroll: true });

  const page = [query.area, query.view, query.id, query.roster, query.cursor].join("\n");
  const hasNoticeAtTop = query.done && query.view !== "roster";
  if (!sameControl && (page !== shownPage || hasNoticeAtTop)) scrollTo(0, 0);
  shownPage = page;
  document.title = [main.querySelector("h1")?.textContent, query.area, "Roundsman"].filter(Boolean).join(" · ");
}

async function showView() {
  currentView.abort();
  currentView = new AbortController();
  const { signal } = currentView;
  const query = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  main.setAttribute("aria-busy", "true");
  const content = await buildView(query, signal).catch(failureView);
  if (!signal.aborted) replaceContent(query, content);
}

addEventListener("hashchange", showView);
showView();
