// Heat maps of source factor by destination factor.

const FACTORS = ["zero", "one",
  ...["src_color", "dst_color", "src_alpha", "dst_alpha", "constant_color", "constant_alpha"]
    .flatMap((factor) => [factor, `one_minus_${factor}`]),
  "src_alpha_saturate"];
const EQUATIONS = ["add", "subtract", "reverse_subtract", "min", "max"];
const MARKS = { Fail: "✕", Crash: "✕", Timeout: "✕", Warn: "!", Skip: "–" };
// Each scale's steps: the largest value of the step, and its label.
const SCALES = {
  error: [[0, "0"], [0.5001, "up to 0.5"], [0.9999, "under 1"], [1.5, "1 to 1.5"], [2, "up to 2"], [Infinity, "more"]],
  missed: [[0, "none"], [0.01, "up to 1%"], [0.1, "10%"], [0.2, "20%"], [0.3, "30%"], [Infinity, "more"]],
};
const COLOURINGS = [["status", "Status"], ["error", "Largest error"], ["missed", "Share not correctly rounded"]];

const factorLabel = (factor) => factor.replace("one_minus_", "1 − ").replace("constant", "const");

function cellClass(table, row, colouring) {
  if (colouring === "status") return table.get("status", row);
  if (table.get(colouring, row) === null) return "Skip";
  const level = SCALES[colouring].findIndex(([most]) => toNumber(table.get(colouring, row)) <= most);
  return `heat${level < 0 ? SCALES[colouring].length - 1 : level}`;
}

function cellText(table, row) {
  const get = (key) => table.get(key, row);
  return `${table.names[row]}: ${get("status")}` + (get("error") === null ? "" :
    `, largest error ${amount(get("error"), get("unit"))}, ${percent(1 - get("missed"))} correctly rounded`);
}

/** One cell of a map takes the tab; arrows move within it. */
function moveInMap(event) {
  const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell || event.altKey) return;
  event.preventDefault();
  const rows = event.currentTarget.rows;
  let [x, y] = [cell.cellIndex, cell.parentNode.rowIndex];
  for (let next; (next = rows[y += step[1]]?.cells[x += step[0]]);) {
    const link = next.querySelector("a");
    if (link) {
      [event.target.tabIndex, link.tabIndex] = [-1, 0];
      return link.focus();
    }
  }
}

function factorMap(table, equation, cells, colouring, readout) {
  const severity = (row) => STATUSES.indexOf(table.get("status", row));
  const worst = new Map();
  for (const [src, dst, row] of cells) {
    const key = `${src} ${dst}`;
    if (!worst.has(key) || severity(row) < severity(worst.get(key))) worst.set(key, row);
  }
  const sources = distinct(cells.map((cell) => cell[0]), FACTORS);
  const destinations = distinct(cells.map((cell) => cell[1]), FACTORS);
  const cell = (row) => {
    if (row === undefined) return h("td");
    const text = cellText(table, row);
    const show = () => fill(readout, text);
    return h("td", h(`a.${cellClass(table, row, colouring)}`, {
      href: address({ case: table.names[row] }), tabindex: -1, "aria-label": text,
      pointerenter: show, focus: show,
    }, MARKS[table.get("status", row)]));
  };
  const grid = h("table.map", { keydown: moveInMap },
    h("tr", h("th.corner", "source ↓", h("br"), "destination →"),
      destinations.map((dst) => h("th", { scope: "col" }, h("span", factorLabel(dst))))),
    sources.map((src) => h("tr", h("th", { scope: "row" }, factorLabel(src)),
      destinations.map((dst) => cell(worst.get(`${src} ${dst}`))))));
  grid.querySelector("a").tabIndex = 0;
  return h("section.card.scroll", h("h3", equation.toUpperCase()), grid);
}

async function mapsView(state) {
  const [table, maps] = await Promise.all([loadTable(), loadData("maps")]);
  if (!maps.length) return [h("h1", "Blend maps"), h("p.quiet", "This run has no case of the factor matrix.")];
  const failures = (map) => Object.values(map.equations).flat()
    .filter((cell) => STATUSES.indexOf(table.get("status", cell[2])) < STATUSES.indexOf("Warn")).length;
  // Honour as much of the address as some map has, then prefer a full map, or one with many failures.
  let left = maps;
  for (const key of ["api", "format", "family"]) {
    if (left.some((map) => map[key] === state[key])) left = left.filter((map) => map[key] === state[key]);
  }
  const interest = (map) => Object.values(map.equations).flat().length + 50 * failures(map);
  const map = left.reduce((best, other) => (interest(other) > interest(best) ? other : best));
  const colouring = COLOURINGS.some(([key]) => key === state.colour) ? state.colour
    : failures(map) ? "status" : "error";
  const ofApi = maps.filter((other) => other.api === map.api);
  const families = distinct(ofApi.filter((other) => other.format === map.format).map((other) => other.family));
  const shown = { api: map.api, format: map.format };
  const rows = Object.values(map.equations).flat().map((cell) => cell[2]);
  const unit = rows.some((row) => table.get("unit", row) === "ulp") ? "ULPs" : "steps";
  const legend = colouring === "status"
    ? distinct(rows.map((row) => table.get("status", row)), STATUSES).map((status) => h(`span.key.${status}`, status))
    : [SCALES[colouring].map(([, label], level) => h(`span.key.heat${level}`, label)), colouring === "error" && `(${unit})`];
  const readout = h("p.readout.name", { id: "cell" }, "Point at a cell for its figures; select it to open its case.");
  const grids = distinct(Object.keys(map.equations), EQUATIONS)
    .map((equation) => factorMap(table, equation, map.equations[equation], colouring, readout));
  const hasGaps = grids.some((grid) => grid.querySelector("td:empty"));
  return [
    h("h1", "Blend maps"),
    h("div.controls",
      stateMenu("api", "API", distinct(maps.map((other) => other.api), APIS), map.api, shown),
      stateMenu("format", "Format", ofApi.map((other) => other.format).filter((f, i, all) => all.indexOf(f) === i), map.format, shown),
      families.length > 1 && stateMenu("family", "Family", families, map.family, shown),
      stateMenu("colour", "Colour by", COLOURINGS, colouring, shown),
      h("p.legend", legend, hasGaps && h("span", "· not in this run"))),
    readout,
    h("div.maps", grids),
  ];
}
