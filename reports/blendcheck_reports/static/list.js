// The list of cases, with its search and filters.

const ROWS_PER_PAGE = 100;
const FILTERS = ["status", "family", "api", "format", "grade", "group", "reason", "outcome"];

/** Every word must occur in the name; * stands for any text. */
function nameMatcher(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean).map((word) => word.split("*"));
  const occurs = (name, parts) => {
    let at = 0;
    return parts.every((part) => {
      const found = name.indexOf(part, at);
      at = found + part.length;
      return found >= 0;
    });
  };
  return (name) => words.every((parts) => occurs(name.toLowerCase(), parts));
}

function matchingRows(table, state) {
  const matches = nameMatcher(state.q ?? "");
  const active = FILTERS.filter((key) => state[key]);
  const rows = table.rowsWhere((row) =>
    active.every((key) => table.get(key, row) === state[key]) && matches(table.names[row]));
  if (state.sort === "name") return rows;
  const keys = new Float64Array(table.names.length);
  for (const row of rows) {
    if (state.sort === "error") {
      const error = toNumber(table.get("error", row) ?? -1);
      keys[row] = Number.isFinite(error) ? -error : -Number.MAX_VALUE;
    } else {
      // Groups are numbered with new failures first.
      keys[row] = Number(table.get("group", row)) || 1e9 + STATUSES.indexOf(table.get("status", row));
    }
  }
  return rows.sort((a, b) => keys[a] - keys[b]);
}

function imageStrip(record, kinds = ["reference", "driver", "difference"]) {
  return h("a.strip", { href: address({ case: record.name }), tabindex: -1 },
    kinds.filter((kind) => record.images[kind]).map((kind) => h("figure",
      h("img", { src: fileUrl(record.images[kind]), alt: kind, title: kind, loading: "lazy" }),
      h("figcaption", capitalized(kind)))));
}

function listRow(table, row) {
  const get = (key) => table.get(key, row);
  const message = h("p.quiet", get("reason"));
  const images = h("td.thumbnails");
  if (get("group") || get("images")) {
    table.record(row).then((record) => {
      fill(message, record.message);
      fill(images, get("images") && imageStrip(record));
    }, (error) => fill(message, error.message));
  }
  const isMeasured = get("error") !== null;
  return h("tr",
    h("td", badge(get("status"))),
    h("td.wrap", caseLink(table.names[row]),
      get("outcome") !== get("status") && h("span.tag", get("outcome")), message),
    images,
    h("td.optional", get("grade")),
    h("td.number.optional", isMeasured && percent(1 - get("missed"))),
    h("td.number.optional", isMeasured && amount(get("error"), get("unit"))));
}

async function listView(state) {
  const table = await loadTable();
  const count = h("p.quiet", { id: "matches", role: "status" });
  const results = h("div");

  async function refresh(wanted) {
    const rows = matchingRows(table, wanted);
    const [body, more] = await paged(h("tbody"), rows, ROWS_PER_PAGE, (row) => listRow(table, row));
    const head = h("thead", h("tr", h("th", "Status"), h("th", "Case"), h("th.thumbnails"),
      h("th.optional", "Grade"), h("th.number.optional", "Correctly rounded"),
      h("th.number.optional", "Largest error")));
    fill(count, `${thousands(rows.length)} of ${plural(table.names.length, "case")}`);
    fill(results, rows.length > 0 && h("div.card.scroll", h("table", { id: "cases" }, head, body)), more);
  }

  const search = h("input", {
    id: "search", type: "search", value: state.q, placeholder: "Words or a glob, such as fog*exp2",
    input() {
      remember({ q: search.value });
      refresh(currentState());
    },
  });
  const filter = (key, label, order) => stateMenu(key, label,
    [["", "All"], ...distinct([...table.values(key), state[key]].filter(Boolean), order)], state[key]);
  const narrowed = {
    group: SETTINGS.groups[state.group - 1] ?? "Unknown group",
    reason: `Skipped: ${state.reason}`,
    outcome: state.outcome,
  };
  await refresh(state);
  return [
    h("h1", "Cases"),
    h("div.controls", h("label.grow", h("span", "Search"), search),
      filter("status", "Status", STATUSES), filter("family", "Family"), filter("api", "API", APIS),
      filter("format", "Format", ["rgba8"]), filter("grade", "Grade"),
      stateMenu("sort", "Order", [["", "Failures first"], ["error", "Largest error"], ["name", "Name"]], state.sort)),
    Object.keys(narrowed).filter((key) => state[key]).map((key) => h("p.narrowed", h("b", narrowed[key]), " ",
      h("a", { href: "#", click(event) {
        event.preventDefault();
        location.hash = address({ ...currentState(), [key]: "" });
      } }, "Clear"))),
    count, results,
  ];
}
