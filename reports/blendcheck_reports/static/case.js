// One case: its images, figures, rule, scene and commands.

const shellWord = (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function command(verb, record, ...extra) {
  const subject = record.file ? [String(record.file).replace(/^-/, "./-"), "--api", record.api] : [record.name];
  return ["blendcheck", verb, ...subject, ...extra, ...SETTINGS.options].map(shellWord).join(" ");
}

function copyable(id, label, text) {
  const code = h("code", { id }, dotted(text));
  const button = h("button", { type: "button", "aria-label": `Copy: ${label}`, async click() {
    getSelection().selectAllChildren(code);
    // Pages on plain http have no clipboard object.
    const isCopied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false)
      || document.execCommand("copy");
    fill(button, isCopied ? "Copied" : "Selected");
    setTimeout(() => fill(button, "Copy"), 1500);
  } }, "Copy");
  return { code, element: [h("p.quiet", label), h("div.command", code, button)] };
}

const card = (title, ...content) => h("section.card", h("h3", title), content);

function witnessFacts(witness) {
  const colour = (values) => values?.map((value) => figure(value, 6)).join(", ");
  return facts([
    ["Where", `${CHANNELS[witness.channel]} of pixel ${witness.x},${witness.y}, pass ${witness.pass + 1}`],
    ["Scene line", witness.line],
    ["Source", colour(witness.source)],
    ["Destination", colour(witness.destination)],
    ["Exact", figure(witness.exact, 6)],
    ["Interval", `${figure(witness.low, 8)} to ${figure(witness.high, 8)}`],
    ["Driver", figure(witness.driver, 8)],
    ["Shows", witness.straight_only && "only with no read between passes"],
  ]);
}

function accuracyCard({ accuracy, grade, sweep }) {
  return card("Accuracy", h("div.pair",
    facts([
      ["Grade", grade],
      ["Correctly rounded", `${percent(accuracy.correctly_rounded)} of ${thousands(accuracy.samples)}`],
      ["Largest error", amount(accuracy.max_error, accuracy.unit)],
      "mean_absolute_error" in accuracy && ["Mean error", amount(accuracy.mean_absolute_error, accuracy.unit)],
      "mean_error" in accuracy && ["Bias", amount(accuracy.mean_error, accuracy.unit)],
      sweep?.inputs && ["Inputs", `${thousands(sweep.inputs)}, ${sweep.sampled ? "a sample" : "all there are"}`],
    ]),
    accuracy.histogram && histogram(accuracy)));
}

function lossCard({ loss }) {
  const steps = (value) => h("td.number", inSteps(toNumber(value) * 255));
  return card("Loss by cause", h("table",
    h("thead", h("tr", h("th", "In 8-bit steps"), h("th.number", "Mean"), h("th.number", "Largest"))),
    h("tbody", ["clamping", "storage", "driver", "total"].map((cause) =>
      h("tr", h("th", h(`span.key.${cause}`, ROLES[cause])), steps(loss[cause].mean), steps(loss[cause].max))))));
}

function stateCard(record) {
  const { target } = record;
  return card("State", facts([
    ["File", record.file],
    target?.width && ["Target", `${target.width} × ${target.height}, bits ${target.bits?.map((bits) => bits.join("/")).join(", ")}`],
    ...Object.entries(record.traits ?? {}).map(([key, value]) => [capitalized(key), value]),
    ["Events", record.events?.join(", ")],
    ["Fog models that fit", record.fog_models?.join(", ")],
    ["Passes", record.passes],
    "checked" in record && ["Pixels judged", thousands(record.checked)],
    ...["undecided", "failed", "warned"].map((key) => record[key] > 0 && [`Pixels ${key}`, thousands(record[key])]),
    ["Second try", record.repeatable === false && "ended otherwise"],
    ["Digest", record.digest],
    "seconds" in record && ["Time", `${figure(record.seconds)} s`],
  ]));
}

function sceneCard({ scene, finding, file }) {
  // A user's file numbers its lines otherwise than this printed form.
  const marked = file ? 0 : finding?.line;
  return card("Scene", h("pre", { id: "scene", tabindex: 0 },
    String(scene).trimEnd().split("\n").map((line, at) => (at + 1 === marked ? h("mark", `${line}\n`) : `${line}\n`))));
}

async function imagesCard(record, start, onChoose) {
  let problem = "";
  if (record.images.raw) {
    try {
      return new Viewer(await loadRaw(record.images.raw), start, onChoose).element;
    } catch (error) {
      problem = ` ${error.message}.`;
    }
  }
  if (!Object.keys(record.images).length) return null;
  return h("section.card", imageStrip(record), h("p.notice", `Pixel values cannot be shown without the raw data.${problem}`));
}

async function curveCard(record) {
  const { figures, svgs } = await loadData("figures");
  const entry = figures.find((each) => each.case === record.name);
  return entry && card(entry.title, h("p.quiet", entry.note), chart(entry, svgs));
}

async function caseView(state) {
  const table = await loadTable();
  const row = table.names.indexOf(state.case);
  if (row < 0) return [h("h1", "No such case"), h("p", "This run has no case named ", h("code", state.case), ".")];
  const record = await table.record(row);
  const witness = record.finding ?? record.accuracy?.worst;
  const asked = /^(\d+),(\d+)$/.exec(state.pixel ?? "");
  const middle = { x: record.target?.width >> 1, y: record.target?.height >> 1 };
  const start = { ...middle, ...witness, ...(asked && { x: Number(asked[1]), y: Number(asked[2]) }) };

  const explainAt = (x, y) => command("explain", record, "--pixel", `${x},${y}`,
    ...(witness?.buffer ? ["--buffer", String(witness.buffer)] : []));
  // With no pixel, explain finds the worst one, and for a sweep its worst input.
  const explain = (witness || record.images.raw) && !record.sweep
    ? copyable("explain", "Explain the pixel, draw by draw", explainAt(start.x, start.y))
    : copyable("explain", "Explain the worst pixel, draw by draw", command("explain", record));
  const images = await imagesCard(record, start, (x, y, byUser) => {
    fill(explain.code, dotted(explainAt(x, y)));
    if (byUser) remember({ pixel: `${x},${y}` });
  });
  const repro = copyable("repro", "Shrink it to a scene and a C program", command("repro", record));
  const lacksImages = !images && !record.sweep && ["Pass", "Warn", "Fail"].includes(record.status);
  const rerun = lacksImages
    ? copyable("rerun", "No images were kept. To make them", command("run", record, "--images", "all", "-o", "blendcheck-case"))
    : copyable("rerun", "Run it again", command("run", record, "-o", "blendcheck-case"));
  const group = table.get("group", row);
  return [
    h("h1.name", { id: "case-name" }, dotted(record.name)),
    h("p.lead", badge(record.status), table.get("outcome", row) !== record.status && h("span.tag", record.outcome), " ", record.message ?? record.about),
    h("p.quiet", record.message && record.about, " ",
      group && h("a", { href: address({ view: "cases", group }) }, `Group: ${SETTINGS.groups[group - 1]}`)),
    h("div.case",
      h("div", images,
        record.scene && sceneCard(record),
        record.stderr && card("What the worker wrote", h("pre", { id: "stderr", tabindex: 0 }, record.stderr)),
        record.sweep?.error_map && card("Largest error by input", errorMap(record.sweep.error_map)),
        record.accuracy && accuracyCard(record),
        h("div.pair", record.curve && await curveCard(record), record.loss && lossCard(record))),
      h("div",
        record.rule && card("Rule", h("p", { id: "rule" }, record.rule.text), h("p.quiet", h("cite", record.rule.section))),
        witness && card(record.finding ? "The finding" : "The worst input", witnessFacts(witness)),
        card("Commands", explain.element, !["Pass", "Skip"].includes(record.status) && repro.element, rerun.element),
        stateCard(record))),
  ];
}
