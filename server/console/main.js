// Shows the view that the address's fragment names.
import { ApiError, areaPath, get, keepKey } from "./api.js";
import { settingsView } from "./area_settings.js";
import { complianceView } from "./compliance.js";
import { dayView } from "./day.js";
import { ask, button, card, field, fill, form, go, h, link, notice } from "./dom.js";
import { eventsView } from "./events.js";
import { historyView } from "./history.js";
import { itemView } from "./item.js";
import { jobView } from "./job.js";
import { listsView } from "./lists.js";
import { locationView } from "./location.js";
import { mayPlan } from "./names.js";
import { Outbox } from "./outbox.js";
import { overviewView } from "./overview.js";
import { ownDayView } from "./own_day.js";
import { referenceView } from "./reference.js";
import { rosterView } from "./roster.js";
import { setupView } from "./setup.js";
import { keepIfRoom, recall } from "./storage.js";
import { welcomeView } from "./welcome.js";

/** @type {{ name: string, build: (context: AreaContext) => Promise<Child>, tab?: string, isForDispatch?: boolean }[]} */
const AREA_VIEWS = [
  { name: "today", build: overviewView, tab: "Today", isForDispatch: true },
  { name: "roster", build: rosterView, tab: "Roster", isForDispatch: true },
  { name: "day", build: dayView, tab: "Day sheets", isForDispatch: true },
  { name: "events", build: eventsView, tab: "Report", isForDispatch: true },
  { name: "compliance", build: complianceView, tab: "Compliance" },
  { name: "lists", build: listsView, tab: "Lists" },
  { name: "history", build: historyView, tab: "History" },
  { name: "settings", build: settingsView, tab: "Settings" },
  { name: "job", build: jobView },
  { name: "location", build: locationView },
  { name: "item", build: itemView },
];
const [header, main] = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("header, main")]);
let shown = new AbortController();

let shownPlace = "";

/** @param {Me} me */
const viewsFor = (me) => AREA_VIEWS.filter((view) => view.isForDispatch || mayPlan(me));

/** @param {Query} query @param {Me} me */
function viewOf(query, me) {
  const name = query.view ?? (query.roster || query.date ? "roster" : "today");
  return viewsFor(me).find((view) => view.name === name) ?? AREA_VIEWS[0];
}

/** @param {Me} me */
async function signOut(me) {
  if (me.sampler && !(await ask("Sign out?", "You will need your link to sign in again.", "Sign out now"))) return;
  keepKey(null);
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

/** A sampler's page opens with no signal too. @returns {Promise<Me>} */
async function identify() {
  const me = await get("v1/me").catch((error) => {
    const kept = error.status < 500 ? null : recall(localStorage, "me", null);
    if (!kept) throw error;
    return kept;
  });
  if (me.sampler) keepIfRoom(localStorage, "me", me);
  return me;
}

/** @param {string} key */
async function signInWith(key) {
  keepKey(key);
  const me = await get("v1/me");
  if (me.sampler && key !== localStorage.getItem("key")) keepKey(null);
  if (me.sampler) keepKey(key, true);
  return me;
}

/** @param {Query} query */
function signIn(query) {
  return [
    h("h1", {}, "Sign in"),
    (sessionStorage.getItem("key") ?? localStorage.getItem("key")) &&
      notice("bad", "Your key or link is no longer in force. Ask your scheduler for a new one."),
    card(
      "Access key",
      h("p", {}, "Your administrator makes keys with ", h("code", {}, "roundsman keys create"), "."),
      form(
        "Sign in",
        async ({ key }) => {
          if (!(await signInWith(key.trim())).role) throw new Error("That key is unknown or revoked.");
          go(query, true);
        },
        field("Key", h("input", { name: "key", type: "password", required: true, autocomplete: "off", size: 40 })),
      ),
    ),
  ];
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
    if (!me.role) return signIn(query);
    return me.sampler
      ? ownDayView(context)
      : query.view === "new" && mayPlan(me)
        ? setupView(context)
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
