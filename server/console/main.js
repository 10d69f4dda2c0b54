// Shows the view that the address's fragment names.
import { ApiError, areaPath, get, keepKey } from "./api.js";
import { complianceView } from "./compliance.js";
import { dayView } from "./day.js";
import { button, card, field, fill, form, go, h, link, notice } from "./dom.js";
import { eventsView } from "./events.js";
import { jobView } from "./job.js";
import { listsView } from "./lists.js";
import { locationView } from "./location.js";
import { referenceView } from "./reference.js";
import { rosterView } from "./roster.js";
import { setupView } from "./setup.js";
import { welcomeView } from "./welcome.js";

/** @type {Record<string, (context: AreaContext) => Promise<Child>>} */
const AREA_VIEWS = {
  roster: rosterView,
  day: dayView,
  events: eventsView,
  compliance: complianceView,
  lists: listsView,
  job: jobView,
  location: locationView,
};
const TABS = [
  ["roster", "Roster"],
  ["day", "Day sheets"],
  ["events", "Report"],
  ["compliance", "Compliance"],
  ["lists", "Lists"],
];
const [header, main] = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("header, main")]);
let shown = new AbortController();

/** @param {Query} query @param {Me | null} me */
function showHeader(query, me) {
  const tabs = TABS.filter(([view]) => me?.role !== "dispatch" || !["compliance", "lists"].includes(view));
  fill(
    header,
    link({}, "Roundsman", { class: "brand" }),
    me &&
      query.area && [
        h("span", { class: "area" }, query.area),
        h(
          "nav",
          { "aria-label": "Area" },
          tabs.map(([view, label]) =>
            link({ area: query.area, view }, label, { "aria-current": view === (query.view ?? "roster") && "page" }),
          ),
        ),
      ],
    h(
      "span",
      { class: "end" },
      link({ view: "reference" }, "API"),
      me?.key &&
        button("Sign out", () => {
          keepKey(null);
          go({});
        }),
    ),
  );
}

/** @param {Query} query */
function signIn(query) {
  return [
    h("h1", {}, "Sign in"),
    card(
      "Access key",
      h("p", {}, "Your administrator makes keys with ", h("code", {}, "roundsman keys create"), "."),
      form(
        "Sign in",
        async ({ key }) => {
          keepKey(key.trim());
          if (!(await get("v1/me")).role) throw new Error("That key is unknown or revoked.");
          go(query, true);
        },
        field("Key", h("input", { name: "key", type: "password", required: true, autocomplete: "off", size: 40 })),
      ),
    ),
  ];
}

/** @param {Query} query @param {AbortSignal} signal @returns {Promise<Child>} */
async function build(query, signal) {
  const me = await get("v1/me");
  showHeader(query, me.role ? me : null);
  const context = { query, me, signal };
  if (query.view === "reference") return referenceView();
  if (!me.role) return signIn(query);
  if (!query.area) return query.view === "new" ? setupView(context) : welcomeView(context);
  const path = areaPath(query.area);
  const area = { ...(await get(path, { lists: "false" })), id: query.area, path };
  return (Object.hasOwn(AREA_VIEWS, query.view ?? "") ? AREA_VIEWS[query.view ?? ""] : rosterView)({
    ...context,
    area,
  });
}

async function show() {
  shown.abort();
  const { signal } = (shown = new AbortController());
  const query = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  main.setAttribute("aria-busy", "true");
  const content = await build(query, signal).catch((error) => [
    h("h1", {}, "That did not work"),
    notice("bad", error instanceof ApiError ? error.message : `The daemon cannot be reached (${error.message}).`),
    button("Try again", show),
  ]);
  if (signal.aborted) return;
  // Whoever works by keyboard stays on the control that they used, where the new view has it too.
  const focusedId = document.activeElement?.id;
  fill(main, content);
  main.removeAttribute("aria-busy");
  const again = focusedId && document.getElementById(focusedId);
  (again || main).focus({ preventScroll: true });
  if (!again) scrollTo(0, 0);
  document.title = [main.querySelector("h1")?.textContent, query.area, "Roundsman"].filter(Boolean).join(" · ");
}

addEventListener("hashchange", show);
show();
