// Puts a vertex's values into words.

function element(tag, text = "", properties = {}) {
  return Object.assign(document.createElement(tag), { textContent: text }, properties);
}

const grouped = (value, most, least = 0) =>
  value.toLocaleString("en-US", { minimumFractionDigits: least, maximumFractionDigits: most });

/** Gives four digits, and more where values differ only in their later ones. */
function format(value, span) {
  const extra = Math.min(12, Math.max(0, Math.round(Math.log10(Math.abs(value) / span))));
  return Number.isNaN(value) ? "missing" : String(Number(value.toPrecision(4 + extra)));
}

/** Gives a rate as it would be published: in at least 25 steps across the span, and to at least two digits. */
function formatRate(value, span) {
  const wanted = Math.max(Math.ceil(Math.log10(25 / span)), value > 0 ? 1 - Math.floor(Math.log10(value)) : 0);
  const decimals = Math.max(0, Math.min(12, wanted));
  return Number.isNaN(value) ? "missing" : grouped(value, decimals, decimals);
}

const formatCount = (count) => (Number.isNaN(count) ? "missing" : grouped(count, count < 1 ? 6 : 2));

/** No estimate is certain, so a probability is never rounded to 0 or 1. */
function formatChance(chance) {
  return chance < 0.005 ? "under 1%" : chance >= 0.995 ? "over 99%" : `${Math.round(100 * chance)}%`;
}

const withUnit = (text) => `${text} ${terms.unit}`.trim();

function formatterFor({ fields }) {
  return (value) => (terms.unit === "" ? format : formatRate)(value, fields.high0 - fields.low0);
}

/** Returns the rows, each a name and a text, that say how sure an estimate is. */
function certaintyRows(signal, mark) {
  const show = formatterFor(signal);
  const rows = [];
  if (!Number.isNaN(widthAt(signal, mark))) {
    rows.push([terms.interval, `${show(signal.lower[mark])} to ${show(signal.upper[mark])}`]);
  }
  if (signal.chance?.[mark] >= 0) {
    rows.push([terms.chance, formatChance(signal.chance[mark])]);
  }
  return rows;
}

function estimateRow(title, signal, mark) {
  const value = signal.denoised[mark];
  return [title, Number.isNaN(value) ? "missing" : withUnit(formatterFor(signal)(value))];
}

function vertexRows(signal, mark) {
  const { fields, noisy, denoised, count, exposure } = signal;
  const show = formatterFor(signal);
  const setAside = signal.setAside.has(mark);
  const rows = [];
  if (count !== undefined) {
    rows.push([terms.count || fields.name, formatCount(count[mark])], [terms.exposure, formatCount(exposure[mark])]);
  }
  rows.push([fields.title0, show(noisy[mark]) + (setAside ? ", set aside" : "")]);
  if (setAside && !signal.refilled) {
    return [...rows, ["Result", "kept as read"]];
  }
  const filled = !Number.isNaN(denoised[mark]) && (setAside || Number.isNaN(noisy[mark]));
  rows.push(estimateRow(filled ? "Filled" : fields.title1, signal, mark));
  const removed = removedAt(signal, mark);
  if (!Number.isNaN(removed)) {
    // Later digits of a difference may be lost to the rounding of the stored values.
    const step = 10 ** Math.floor(Math.log10(Number(fields.change) || fields.high2) - (terms.unit === "" ? 2 : 1));
    rows.push(["Removed", format(Math.round(removed / step) * step, Infinity)]);
  }
  return [...rows, ...certaintyRows(signal, mark)];
}

function placeRows(signal, mark) {
  return [estimateRow("Predicted", signal, mark), ...certaintyRows(signal, mark)];
}

/** Returns the elements that give a label and its rows. */
function describe(label, rows) {
  const list = element("dl");
  for (const [name, text] of rows) {
    list.appendChild(element("div")).append(element("dt", name), element("dd", text));
  }
  return [element("strong", label), list];
}
