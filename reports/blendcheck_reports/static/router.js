// The address after # is the whole state of the page, so that any view can be sent.

const BUILT_VIEWS = { cases: listView, maps: mapsView, accuracy: accuracyView, pictures: picturesView, case: caseView };
const scrollPositions = new Map();
let latestRoute = 0;
let shownView;

async function build(name, state) {
  try {
    return await BUILT_VIEWS[name](state);
  } catch (error) {
    return h("p.notice", { id: "problem" }, `This view cannot be shown: ${error.message}. `,
      "Keep index.html beside its report/ and images/ folders, or run ", h("code", "blendcheck report"), " on the folder again.");
  }
}

async function route() {
  const ticket = ++latestRoute;
  const state = currentState();
  const asked = state.case ? "case" : state.view;
  const isBuilt = Object.hasOwn(BUILT_VIEWS, asked) && (asked !== "case" || Boolean(state.case));
  const name = isBuilt || asked === "driver" ? asked : "overview";
  delete document.body.dataset.ready;
  const content = isBuilt ? await build(name, state) : [];
  if (ticket !== latestRoute) return;

  const focused = document.activeElement?.id;
  fill(document.getElementById("view"), content);
  const visible = isBuilt ? "view" : name;
  for (const id of ["overview", "driver", "view"]) document.getElementById(id).hidden = id !== visible;
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", link.dataset.view === (name === "case" ? "cases" : name) ? "page" : "false");
  }
  const heading = document.querySelector(`#${visible} h1`);
  heading?.setAttribute("tabindex", -1);
  if (shownView) ((name === shownView && document.getElementById(focused)) || heading)?.focus({ preventScroll: true });
  const anchor = state.at && document.getElementById(state.at);
  if (anchor) anchor.scrollIntoView();
  else scrollTo(0, (name !== shownView && scrollPositions.get(location.hash)) || 0);
  shownView = name;
  document.body.dataset.ready = name;
}

history.scrollRestoration = "manual";
addEventListener("hashchange", (event) => {
  scrollPositions.set(new URL(event.oldURL).hash, scrollY);
  route();
});
addEventListener("keydown", async (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.id === "search") return;
  event.preventDefault();
  if (shownView !== "cases") {
    history.pushState(null, "", address({ view: "cases" }));
    await route();
  }
  document.getElementById("search")?.focus();
});
route();
