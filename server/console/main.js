// Shows the view that the address's fragment names.
import { ApiError, areaPath, get } from "./base/api.js";
import { fill, h } from "./base/dom.js";
import { storeKey } from "./base/key.js";
import { go, link } from "./base/navigation.js";
import { Outbox } from "./base/outbox.js";
import { identify, mayPlan, signInWith } from "./base/session.js";
import { button } from "./widgets/controls.js";
import { ask } from "./widgets/dialog.js";
import { notice } from "./widgets/layout.js";
import { viewOf, viewsFor } from "./views/area_views.js";
import { newAreaView } from "./views/new_area.js";
import { referenceView } from "./views/reference.js";
import { signInView } from "./views/sign_in.js";
import { welcomeView } from "./views/welcome.js";
import { ownDayView } from "./phone/own_day.js";

const [header, main] = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("header, main")]);
let shown = new AbortController();

let shownPlace = "";

/** @param {Me} me */
async function signOut(me) {
  if (me.sampler && !(await ask("Sign out?", "You will need your link to sign in again.", "Sign out now"))) return;
  storeKey(null);
  go({});
}

/** @param {Query} query @param {Me} me @param {Area} [area] */
function showHeader(query, me, area) {
  fill(
    header,
    link({}, "Roundsman", { class: "brand" }),
    area && [
      h("span", { class: "area" }, area.name || area.id),
      h(
        "nav",
        { "aria-label": "Area" },
        viewsFor(me).map(
          (view) =>
            view.tab &&
            link({ area: area.id, view: view.name }, view.tab, {
              "aria-current": view === viewOf(query, me) && "page",
            }),
        ),
      ),
    ],
    h(
      "span",
      { class: "end" },
      !me.sampler && link({ view: "reference" }, "API"),
      me.key && button("Sign out", () => signOut(me)),
    ),
  );
}

/** @param {Query} query @param {AbortSignal} signal @returns {Promise<Child>} */
async function build(query, signal) {
  if (query.key) {
    // The secret is taken out of the address, and so out of the browser's history.
    history.replaceState(null, "", "#");
    await signInWith(query.key);
    delete query.key;
  }
  const me = await identify();
  const context = { query, me, signal };
  if (query.view === "reference" || !me.role || me.sampler || !query.area) {
    showHeader(query, me);
    if (query.view === "reference") return referenceView();
    if (!me.role) return signInView(query);
    return me.sampler
      ? ownDayView(context)
      : query.view === "new" && mayPlan(me)
        ? newAreaView(context)
        : welcomeView(context);
  }
  const path = areaPath(query.area);
  const settings = await get(path, { lists: "false" }).catch((error) => {
    showHeader(query, me);
    throw error instanceof ApiError && error.status === 404
      ? new Error("There is no such area. It may have been deleted.")
      : error;
  });
  const area = { ...settings, id: query.area, path };
  showHeader(query, me, area);
  Outbox.of(path).flush();
  return viewOf(query, me).build({ ...context, area });
}

async function show() {
  shown.abort();
  const { signal } = (shown = new AbortController());
  const query = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  main.setAttribute("aria-busy", "true");
  const content = await build(query, signal).catch((error) => [
    h("h1", {}, "That did not work"),
    notice("bad", error.message),
    button("Try again", show),
  ]);
  if (signal.aborted) return;
  // Whoever works by keyboard stays on the control that they used, where the new view has it too.
  const focusedId = document.activeElement?.id;
  fill(main, content);
  main.removeAttribute("aria-busy");
  const again = focusedId && document.getElementById(focusedId);
  (again || main).focus({ preventScroll: true });
  const place = [query.area, query.view, query.id, query.roster, query.cursor].join("\n");
  if (!again && (place !== shownPlace || (query.done && query.view !== "roster"))) scrollTo(0, 0);
  shownPlace = place;
  document.title = [main.querySelector("h1")?.textContent, query.area, "Roundsman"].filter(Boolean).join(" · ");
}

addEventListener("hashchange", show);
show();
