// Paints a case's raw values. A painter gives the RGBA, 0 to 255, of the pixel at an offset.

const OUTSIDE = [255, 0, 255];
const CLAMPED_HIGH = [240, 160, 32];
const CLAMPED_LOW = [64, 150, 255];

function paint(canvas, { width, height }, painter) {
  Object.assign(canvas, { width, height });
  const image = new ImageData(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      image.data.set(painter(4 * (y * width + x)), 4 * ((height - 1 - y) * width + x));
    }
  }
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function channelsOf(raw, mode) {
  const wanted = { rgba: [0, 1, 2, 3], rgb: [0, 1, 2], r: [0], g: [1], b: [2], a: [3] }[mode];
  return wanted.filter((channel) => raw.bits[channel]);
}

function isOutside({ planes }, at) {
  const [driver, low, high] = [planes.driver[at], planes.low[at], planes.high[at]];
  if (Number.isNaN(driver)) return Number.isFinite(low) && Number.isFinite(high);
  return driver < low || driver > high;
}

/** Whether colours go below 0, so that black must stand for -1 or they would all look alike. */
function isSigned(raw) {
  const isNegative = (value, at) => value < -1e-3 * raw.scale[at % 4];
  return raw.planes.exact.some(isNegative) || raw.planes.driver.some(isNegative);
}

function colourPainter(raw, plane, mode) {
  const values = raw.planes[plane];
  const [black, span] = isSigned(raw) ? [-1, 2] : [0, 1];
  const level = (at, c) => (raw.bits[c] ? 255 * (values[at + c] / raw.scale[c] - black) / span : c === 3 ? 255 : 0);
  if (mode.length > 1) {
    return (at) => [level(at, 0), level(at, 1), level(at, 2), mode === "rgba" ? level(at, 3) : 255];
  }
  const channel = "rgba".indexOf(mode);
  return (at) => {
    const grey = level(at, channel);
    return [grey, grey, grey, 255];
  };
}

/** The largest distance from the exact value among the channels, as a real. */
function errorAt(raw, at, channels) {
  let largest = 0;
  for (const c of channels) {
    const error = Math.abs(raw.planes.driver[at + c] - raw.planes.exact[at + c]) / raw.scale[c];
    if (error > largest) largest = error;
  }
  return largest;
}

/** The power of two that brings the errors nearest to white. A few ties on edges may burn out. */
function fittingGain(raw, most) {
  const channels = channelsOf(raw, "rgba");
  const errors = Float32Array.from({ length: raw.width * raw.height }, (_, pixel) => errorAt(raw, 4 * pixel, channels))
    .filter((error) => error > 0).sort();
  const largest = errors[Math.ceil(0.99 * errors.length) - 1] ?? 0;
  return 2 ** Math.max(0, Math.min(Math.log2(most), Math.floor(-Math.log2(largest))));
}

function differencePainter(raw, mode, gain, marksOutside) {
  const channels = channelsOf(raw, mode);
  return (at) => {
    const level = Math.min(1, gain * errorAt(raw, at, channels));
    if (marksOutside && channels.some((c) => isOutside(raw, at + c))) {
      return [...OUTSIDE.map((part) => part * (0.55 + 0.45 * level)), 255];
    }
    return [255 * level, 255 * level, 255 * level, 255];
  };
}

/** Brighter where clamping took more, over a dim copy of the image. */
function clampPainter(raw, mode) {
  const channels = channelsOf(raw, mode);
  const colour = colourPainter(raw, "exact", "rgb");
  const { unclamped, exact } = raw.planes;
  return (at) => {
    let lost = 0;
    for (const c of channels) {
      const change = (unclamped[at + c] - exact[at + c]) / raw.scale[c];
      if (Math.abs(change) > Math.abs(lost)) lost = change;
    }
    if (Math.abs(lost) < 1e-6) {
      const grey = Math.min(48, colour(at).slice(0, 3).reduce((a, b) => a + b) / 16);
      return [grey, grey, grey, 255];
    }
    const strength = 0.5 + 0.5 * Math.abs(lost) / (0.5 + Math.abs(lost));
    return [...(lost > 0 ? CLAMPED_HIGH : CLAMPED_LOW).map((part) => part * strength), 255];
  };
}

const colourKey = (rgb, label) => h("span.key", { style: `--tone: rgb(${rgb})` }, label);
const clampLegend = () => [colourKey(CLAMPED_HIGH, "cut down"), colourKey(CLAMPED_LOW, "raised")];
