// The accuracy plots and the galleries.

const ROLES = {
  total: "Total", clamping: "Clamping", storage: "Storage", driver: "Driver",
  ideal: "Ideal", nearest: "Rounded to nearest",
};
const SECTIONS = {
  averages: ["Averaging n images", "The error of the final image in 8-bit steps, split by cause: clamping, rounding to the target after each draw (storage), and the driver’s own arithmetic."],
  fades: ["Repeated fades", "The same translucent draw, again and again. It stalls once a step is too small to reach the next stored value."],
  fog: ["Fog", "The driver’s colour over the ideal, by distance."],
  effects: ["Effects built from many images", "The error by cause, in 8-bit steps, of motion blur, depth of field and soft shadows."],
};
const ERROR_RAMP = [[13, 18, 48], [52, 70, 140], [40, 150, 150], [140, 205, 90], [253, 231, 60]];

function bars(values) {
  const longest = Math.max(...Object.values(values), 1e-9);
  return h("div.bars", Object.entries(values).map(([role, value]) => [
    h("span", ROLES[role]), h("span", h(`span.${role}`, { style: `width: ${100 * value / longest}%` })),
    h("span.number", inSteps(value))]));
}

function chart(entry, svgs) {
  if (!svgs[entry.svg]) return bars(entry.ends);
  const drawing = h("div.chart", { role: "img", "aria-label": `${entry.title}. ${entry.note}` });
  // Drawn by the report's builder from numbers alone.
  drawing.innerHTML = svgs[entry.svg];
  return [drawing, h("p.legend", Object.keys(entry.ends).map((role) => h(`span.key.${role}`, ROLES[role])))];
}

function histogram({ histogram: { first, width, counts }, unit }) {
  const last = first + width * (counts.length - 1);
  const reach = Math.max(1, Math.ceil(Math.max(-first, last) - 1e-9));
  const span = 2 * reach + width;
  const total = counts.reduce((a, b) => a + b, 0);
  const tallest = Math.max(...counts);
  const bins = counts.map((count, bin) => {
    const centre = first + width * bin;
    return count > 0 && h(Math.abs(centre) <= 0.5 ? "span.exact" : "span.legal", {
      title: `${figure(centre)}: ${thousands(count)} (${percent(count / total)})`,
      style: `left: ${100 * (centre + reach) / span}%; width: ${100 * width / span}%; height: ${100 * count / tallest}%`,
    });
  });
  const ticks = [-reach, -reach / 2, 0, reach / 2, reach].map((tick) =>
    h("span", { style: `left: ${100 * (tick + reach + width / 2) / span}%` },
      Math.abs(tick) >= 4 && (tick < 0 ? "≤" : "≥"), tick > 0 && "+", tick));
  return h("figure.histogram", h("div.bins", bins), h("div.ticks", ticks),
    h("figcaption", `Driver minus exact, in ${unit === "ulp" ? "ULPs" : "steps"}`));
}

function rampColour(share) {
  const along = Math.min(1, share) * (ERROR_RAMP.length - 1);
  const from = Math.min(Math.floor(along), ERROR_RAMP.length - 2);
  return ERROR_RAMP[from].map((part, c) => part + (ERROR_RAMP[from + 1][c] - part) * (along - from));
}

function errorMap(map) {
  const cells = fromBase64(map.data);
  // At least one step, so that a correctly rounded state does not look hot.
  const top = Math.max(1, cells.reduce((a, b) => Math.max(a, b), 0) * map.unit);
  const canvas = paint(h("canvas"), map, (at) => [...rampColour(cells[at / 4] * map.unit / top), 255]);
  const axes = `${map.x} → by ${map.y} ↑`.replaceAll("_", " ");
  const caption = h("figcaption", axes);
  canvas.addEventListener("pointerleave", () => fill(caption, axes));
  canvas.addEventListener("pointermove", (event) => {
    const cell = (offset, size, count) => Math.max(0, Math.min(count - 1, Math.floor(offset / size * count)));
    const x = cell(event.offsetX, canvas.clientWidth, map.width);
    const y = map.height - 1 - cell(event.offsetY, canvas.clientHeight, map.height);
    fill(caption, `Cell ${x},${y}: ${amount(cells[y * map.width + x] * map.unit, "step")}`);
  });
  const ramp = h("span", { style: `background: linear-gradient(to right, ${ERROR_RAMP.map((rgb) => `rgb(${rgb})`)})` });
  return h("figure.error-map", canvas, h("div.ramp", "0", ramp, amount(top, "step")), caption);
}

async function sweepCard(table, row) {
  const { name, accuracy, sweep, status } = await table.record(row);
  return h("article.card", h("p", badge(status), " ", caseLink(name)),
    accuracy && h("p.quiet", `${thousands(sweep.inputs ?? accuracy.samples)} inputs${sweep.sampled ? " (a sample)" : ""}; `,
      `largest error ${amount(accuracy.max_error, accuracy.unit)}; ${percent(accuracy.correctly_rounded)} correctly rounded`),
    h("div.pair", sweep.error_map && errorMap(sweep.error_map), accuracy?.histogram && histogram(accuracy)));
}

async function clampCard(table, row) {
  const record = await table.record(row);
  const raw = await loadRaw(record.images.raw).catch(() => null);
  const picture = (painter, caption) => h("figure", paint(h("canvas"), raw, painter), h("figcaption", caption));
  return h("article.card",
    raw?.planes.unclamped && h("a.strip", { href: address({ case: record.name }), tabindex: -1 },
      picture(colourPainter(raw, "driver", "rgb"), "Driver"),
      picture(clampPainter(raw, "rgba"), `${percent(record.loss.clamped)} of values clamped`)),
    caseLink(record.name));
}

async function accuracyView(state) {
  const [table, { figures, svgs, left_out: leftOut }] = await Promise.all([loadTable(), loadData("figures")]);
  const apis = distinct(figures.map((entry) => entry.api), APIS);
  const api = apis.includes(state.api) ? state.api
    : commonest(figures.filter((entry) => svgs[entry.svg]).map((entry) => entry.api)) ?? apis[0];
  const formats = distinct(figures.filter((entry) => entry.api === api).map((entry) => entry.format), ["rgba8"]);
  const format = formats.includes(state.format) ? state.format : formats[0];
  const section = (id, title, about, content) => h("section", { id }, h("h2", title), h("p.quiet", about), content);
  const sections = Object.entries(SECTIONS).map(([id, [title, about]]) => {
    const entries = figures.filter((entry) => entry.section === id && entry.api === api && entry.format === format);
    return entries.length > 0 && section(id, title, about, h("div.gallery", entries.map((entry) => h("article.card",
      h("h3", h("a", { href: address({ case: entry.case }), title: entry.case }, entry.title)),
      h("p.quiet", entry.note), chart(entry, svgs)))));
  });

  const sweeps = table.rowsWhere((row) => table.get("gallery", row) === "sweep");
  sweeps.sort((a, b) => toNumber(table.get("error", b)) - toNumber(table.get("error", a)));
  if (sweeps.length) {
    sections.push(section("sweeps", "Every input", `The largest error over the inputs of ${plural(sweeps.length, "state")}, worst first.`,
      await paged(h("div.gallery"), sweeps, 6, (row) => sweepCard(table, row))));
  }

  // A half-clamped image shows the most.
  const distanceFromHalf = (row) => Math.abs(table.get("clamped", row) - 0.5);
  const clamped = table.rowsWhere((row) => table.get("clamped", row) > 0
    && (!api || (table.get("api", row) === api && table.get("format", row) === format)));
  const isAboutClamping = (row) => ["accuracy", "clamp"].includes(table.get("family", row));
  clamped.sort((a, b) => isAboutClamping(b) - isAboutClamping(a) || distanceFromHalf(a) - distanceFromHalf(b));
  if (clamped.length) {
    sections.push(section("clamping", "Where clamping struck", ["Pixels whose ideal value the clamps changed: ", clampLegend()],
      await paged(h("div.gallery"), clamped, 6, (row) => clampCard(table, row))));
  }
  return [
    h("h1", "Accuracy"),
    apis.length > 0 && h("div.controls", stateMenu("api", "API", apis, api), stateMenu("format", "Format", formats, format)),
    leftOut > 0 && h("p.notice", `${plural(leftOut, "more plot")} did not fit. Their figures are in their cases.`),
    sections.some(Boolean) ? sections : h("p.quiet", "This run has no accuracy, fog-curve or exhaustive case."),
  ];
}

function effectTitle({ labels, traits }) {
  if (!labels?.effect) return "";
  const method = labels.method === "accum" ? "accumulated" : `blended on ${String(traits?.format).toUpperCase()}`;
  return `${capitalized(labels.effect)}, ${method}`;
}

async function picturesView(state) {
  const table = await loadTable();
  const rows = table.rowsWhere((row) => table.get("gallery", row) === "picture");
  if (!rows.length) return [h("h1", "Pictures"), h("p.quiet", "This run kept no picture case and no scene of yours.")];
  const apis = distinct(rows.map((row) => table.get("api", row)), APIS);
  const api = apis.includes(state.api) ? state.api : commonest(rows.map((row) => table.get("api", row)));
  const card = async (row) => {
    const record = await table.record(row);
    return h("article.card", imageStrip(record, ["driver", record.status === "Pass" ? "reference" : "difference"]),
      h("h3", badge(record.status), " ", record.labels?.title ?? effectTitle(record)), caseLink(record.name), h("p.quiet", record.about));
  };
  return [
    h("h1", "Pictures"), h("div.controls", stateMenu("api", "API", apis, api)),
    await paged(h("div.gallery"), rows.filter((row) => table.get("api", row) === api), 30, card),
  ];
}
