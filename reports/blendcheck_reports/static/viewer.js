// Reference, driver and difference side by side, with one cursor and a pixel's values.

const GAINS = [1, 2, 4, 8, 16, 32, 64, 128, 256, 1024, 4096, 65536];
const ZOOMS = [1, 2, 4, 8, 16];
const CHANNEL_MODES = [["rgba", "Colour and alpha"], ["rgb", "Colour only"], ["a", "Alpha"],
  ["r", "Red"], ["g", "Green"], ["b", "Blue"]];

function pixelTable(raw, x, y) {
  const { planes } = raw;
  const rows = channelsOf(raw, "rgba").map((c) => {
    const at = 4 * (y * raw.width + x) + c;
    const value = (plane) => figure(planes[plane][at], raw.scale[c] > 1 && raw.bits[c] <= 10 ? 6 : 8);
    const error = planes.driver[at] - planes.exact[at];
    return h("tr", h("th", CHANNELS[c]),
      planes.unclamped && h("td.number.optional", value("unclamped")),
      h("td.number.exact-value", value("exact")),
      h("td.number.interval", `${value("low")} to ${value("high")}`),
      h("td.number.driver-value", h("b", value("driver"))),
      h("td.number.optional", (error > 0 ? "+" : "") + figure(error)),
      h("td", isOutside(raw, at) ? h("span.badge.Fail", "outside") : h("span.quiet", "inside")));
  });
  return h("table", { id: "pixel" },
    h("thead", h("tr", h("th", { id: "pixel-place" }, `Pixel ${x},${y}`),
      planes.unclamped && h("th.number.optional", "Unclamped"), h("th.number", "Exact"),
      h("th.number.wide", "Interval"), h("th.number", "Driver"), h("th.number.optional", "Error"), h("th"))),
    h("tbody", rows));
}

class Viewer {
  /** `start` is the first pixel shown; `onChoose` hears of each one clicked or keyed to. */
  constructor(raw, start, onChoose) {
    Object.assign(this, { raw, onChoose, isFlipped: false, marksOutside: true, mode: "rgba" });
    const fitting = fittingGain(raw, 65536);
    this.gain = GAINS.findLast((gain) => gain <= fitting);
    const names = ["reference", "driver", "difference", ...(raw.planes.unclamped ? ["clamping"] : [])];
    this.panes = Object.fromEntries(names.map((name) => [name, this.makePane(name)]));
    this.values = h("div.scroll", { "aria-live": "polite" });
    this.flipButton = h("button", { id: "flip", type: "button", "aria-pressed": "false", click: () => this.flip() }, "Flip");
    this.element = h("section.card.viewer", this.makeControls(),
      h("div.panes", { style: `--count: ${names.length}` }, Object.values(this.panes).map((pane) => pane.figure)),
      this.values,
      h("p.quiet", `Stored values of ${String(raw.format).toUpperCase()}, buffer ${raw.buffer}, after pass ${raw.pass + 1}. `,
        isSigned(raw) && "Some are negative, so the images run from −1 (black) to 1. ",
        "Pixels count from the bottom left. Click or use the arrow keys to choose one; F flips."));
    this.repaint();
    this.choose(start.x, start.y);
  }

  makeControls() {
    const times = (values) => values.map((value) => [String(value), `× ${value}`]);
    const setter = (key, convert) => (value) => {
      this[key] = convert(value);
      this.repaint();
    };
    return h("div.controls",
      menu("channels", "Show", CHANNEL_MODES.filter(([mode]) => channelsOf(this.raw, mode).length), this.mode, setter("mode", String)),
      menu("zoom", "Zoom", times(ZOOMS), "1", (value) => this.setZoom(Number(value))),
      menu("gain", "Gain", times(GAINS), String(this.gain), setter("gain", Number)),
      this.flipButton,
      h("label.check", h("input", {
        id: "mark", type: "checkbox", checked: true,
        change: (event) => setter("marksOutside", Boolean)(event.target.checked),
      }), colourKey(OUTSIDE, "Mark pixels outside the interval")));
  }

  makePane(name) {
    const { width, height } = this.raw;
    const place = (event) => {
      const box = canvas.getBoundingClientRect();
      return [Math.floor((event.clientX - box.left) / box.width * width),
        height - 1 - Math.floor((event.clientY - box.top) / box.height * height)];
    };
    const canvas = h("canvas", {
      id: `pane-${name}`,
      pointermove: (event) => this.show(...place(event)),
      pointerleave: () => this.show(...this.chosen),
      click: (event) => this.choose(...place(event), true),
    });
    const cursor = h("span.cursor", { style: `width: ${100 / width}%; height: ${100 / height}%` });
    const sheet = h("div.sheet", canvas, cursor);
    // A strip of a few rows is stretched, and a column squeezed, to stay easy to point at.
    const shape = `aspect-ratio: ${Math.max(0.75, Math.min(4, width / height))}`;
    const frame = h("div.frame", {
      tabindex: 0, role: "img", "aria-label": name, style: shape,
      keydown: (event) => this.onKey(event), scroll: () => this.follow(frame),
    }, sheet);
    const caption = h("figcaption");
    return { canvas, cursor, sheet, frame, caption, figure: h("figure", frame, caption) };
  }

  repaint() {
    const { raw, mode } = this;
    const reference = [colourPainter(raw, "exact", mode), "Reference"];
    const driver = [colourPainter(raw, "driver", mode), "Driver"];
    const content = {
      reference: this.isFlipped ? driver : reference,
      driver: this.isFlipped ? reference : driver,
      difference: [differencePainter(raw, mode, this.gain, this.marksOutside), `Difference × ${this.gain}`],
      clamping: [raw.planes.unclamped && clampPainter(raw, mode), ["Clamping ", clampLegend()]],
    };
    for (const [name, pane] of Object.entries(this.panes)) {
      paint(pane.canvas, raw, content[name][0]);
      fill(pane.caption, content[name][1]);
    }
  }

  flip() {
    this.isFlipped = !this.isFlipped;
    this.flipButton.setAttribute("aria-pressed", this.isFlipped);
    this.repaint();
  }

  setZoom(zoom) {
    for (const { sheet } of Object.values(this.panes)) sheet.style.setProperty("--zoom", zoom);
    this.centre();
  }

  centre() {
    const { frame, cursor } = this.panes.reference;
    frame.scrollTo(cursor.offsetLeft + (cursor.offsetWidth - frame.clientWidth) / 2,
      cursor.offsetTop + (cursor.offsetHeight - frame.clientHeight) / 2);
  }

  follow(leader) {
    for (const { frame } of Object.values(this.panes)) {
      if (frame !== leader) frame.scrollTo(leader.scrollLeft, leader.scrollTop);
    }
  }

  onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key.toLowerCase() === "f") return this.flip();
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!step) return;
    event.preventDefault();
    const stride = event.shiftKey ? 8 : 1;
    this.choose(this.chosen[0] + stride * step[0], this.chosen[1] + stride * step[1], true);
    this.centre();
  }

  choose(x, y, byUser = false) {
    this.chosen = this.show(x, y);
    this.onChoose(...this.chosen, byUser);
  }

  show(wantedX, wantedY) {
    const { width, height } = this.raw;
    const x = Math.max(0, Math.min(width - 1, wantedX));
    const y = Math.max(0, Math.min(height - 1, wantedY));
    for (const { cursor } of Object.values(this.panes)) {
      Object.assign(cursor.style, { left: `${100 * x / width}%`, bottom: `${100 * y / height}%` });
    }
    fill(this.values, pixelTable(this.raw, x, y));
    return [x, y];
  }
}
