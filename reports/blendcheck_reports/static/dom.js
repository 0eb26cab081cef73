// Elements, addresses and number formats. Text from a run only ever becomes text nodes.

const STATUSES = ["Fail", "Crash", "Timeout", "Warn", "Pass", "Skip"];
const APIS = ["gl", "core", "es1", "es2", "es3"];
const CHANNELS = ["Red", "Green", "Blue", "Alpha"];

const isShown = (child) => child !== null && child !== undefined && child !== false && child !== "";

/** h("a.name", {href}, "text"): a tag with classes, then attributes, then children. */
function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (isShown(value)) element.setAttribute(name, value);
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isShown));
  return element;
}

function address(state) {
  return "#" + new URLSearchParams(Object.entries(state).filter(([, value]) => isShown(value)));
}

const currentState = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** Changes the address without a new entry in the history, and without a redraw. */
function remember(changes) {
  history.replaceState(null, "", address({ ...currentState(), ...changes }));
}

function toNumber(value) {
  return value === "inf" ? Infinity : value === "-inf" ? -Infinity : Number(value);
}

function figure(value, digits = 3) {
  const number = toNumber(value);
  if (!Number.isFinite(number) || (Number.isInteger(number) && Math.abs(number) < 1e10)) {
    return String(number);
  }
  const short = Number(number.toPrecision(digits));
  return Math.abs(short) < 1e-4 || Math.abs(short) >= 1e10 ? short.toExponential() : String(short);
}

const inSteps = (steps) => (steps > 0 && steps < 0.001 ? "<0.001" : figure(steps));
const thousands = (count) => Number(count).toLocaleString("en");
const plural = (count, noun) => `${thousands(count)} ${noun}${count === 1 ? "" : "s"}`;

function amount(value, unit) {
  const text = figure(value);
  return `${text} ${unit === "ulp" ? "ULP" : unit}${text === "1" ? "" : "s"}`;
}

function percent(share) {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1) return ">99.9%";
  return `${Number((100 * share).toFixed(1))}%`;
}

/** A comparison for sort(): the names of `order` first, then the others by alphabet. */
function inOrder(order) {
  const rank = (name) => (order.includes(name) ? order.indexOf(name) : order.length);
  return (a, b) => rank(a) - rank(b) || a.localeCompare(b, "en", { numeric: true });
}

const distinct = (items, order = []) => [...new Set(items)].sort(inOrder(order));
const capitalized = (word) => word.charAt(0).toUpperCase() + word.slice(1).replaceAll("_", " ");

function commonest(items) {
  const count = (item) => items.filter((other) => other === item).length;
  return [...new Set(items)].sort((a, b) => count(b) - count(a))[0];
}

const badge = (status) => h(`span.badge.${status}`, status);
const dotted = (name) => name.split(/(?<=\.)/).map((part) => [part, h("wbr")]);
const caseLink = (name) => h("a.name", { href: address({ case: name }) }, dotted(name));

/** A labelled menu. An option is a value, or [value, label]. */
function menu(id, label, options, chosen, onChange) {
  const select = h("select", { id, change: () => onChange(select.value) },
    options.map((option) => {
      const [value, text] = Array.isArray(option) ? option : [option, option];
      return Object.assign(h("option", text), { value, selected: value === chosen });
    }));
  return h("label", h("span", label), select);
}

/** A menu whose value is a key of the address. */
function stateMenu(key, label, options, chosen, shown = {}) {
  return menu(`choose-${key}`, label, options, chosen, (value) => {
    location.hash = address({ ...currentState(), ...shown, [key]: value, at: "" });
  });
}

function facts(pairs) {
  return h("dl.facts", pairs.filter((pair) => pair && isShown(pair[1]))
    .map(([label, value]) => [h("dt", label), h("dd", [value])]));
}

/** Shows `rows` a page at a time; `draw` makes one row's element, perhaps as a promise. */
async function paged(container, rows, pageSize, draw) {
  let shown = 0;
  const more = h("button.show-more", { type: "button", click: showMore });
  async function showMore() {
    const page = rows.slice(shown, shown += pageSize);
    container.append(...await Promise.all(page.map(draw)));
    more.textContent = `Show more (${thousands(rows.length - shown)} left)`;
    more.hidden = shown >= rows.length;
  }
  await showMore();
  return [container, more];
}
