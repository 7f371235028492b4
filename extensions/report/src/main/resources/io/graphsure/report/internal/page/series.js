// Charts the chosen vertex across the signals: as read, denoised, filled and set aside.

const PLOT = { top: 12, right: 10, bottom: 26 };
const LETTER_WIDTH = 6.6;
const LONGEST_TICK = 20;
const SYMBOLS = {
  read: (x, y) => `M${x},${y}h0`,
  denoised: (x, y) => `M${x - 9},${y}h18`,
  band: (x, y) => `M${x - 9},${y - 5}h18v10h-18z`,
  filled: (x, y) => `M${x - 3},${y}l3,-3l3,3l-3,3z`,
  aside: (x, y) => `M${x - 4},${y - 4}l8,8m0,-8l-8,8`,
  above: (x, y) => `M${x - 4},${y}l4,-8l4,8z`,
  below: (x, y) => `M${x - 4},${y}l4,8l4,-8z`,
};
const chart = byId("series");
let firstCharted = 0;

function addShape(tag, attributes, text = "") {
  const shape = chart.appendChild(document.createElementNS(chart.namespaceURI, tag));
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, value));
  shape.textContent = text;
}

/** Returns the points within the zoom. The window moves only when the chosen signal is about to leave it. */
function chartedPoints(mark) {
  const { signals } = graph;
  const count = Number(byId("zoom").value);
  if (chosen.signal <= firstCharted || chosen.signal >= firstCharted + count - 1) {
    firstCharted = chosen.signal - Math.floor(count / 2);
  }
  firstCharted = Math.max(0, Math.min(signals.length - count, firstCharted));
  return signals.slice(firstCharted, firstCharted + count).map((signal, i) => {
    const setAside = signal.setAside.has(mark);
    // A bad reading that was kept is no estimate, and an angle's interval that crosses the start of the circle is no band.
    const estimated = !setAside || signal.refilled;
    const banded = estimated && signal.lower?.[mark] <= signal.upper?.[mark];
    return {
      index: firstCharted + i,
      name: signal.fields.name,
      time: signal.time,
      noisy: signal.noisy[mark],
      denoised: estimated ? signal.denoised[mark] : NaN,
      lower: banded ? signal.lower[mark] : NaN,
      upper: banded ? signal.upper[mark] : NaN,
      setAside,
    };
  });
}

/** A gross error may widen the scale by half, but not flatten the rest. */
function valueRange(points) {
  const ends = (values) => [Math.min(...values), Math.max(...values)];
  const usual = points.flatMap((p) => [p.setAside ? NaN : p.noisy, p.denoised, p.lower, p.upper]).filter(Number.isFinite);
  const [low, high] = ends(usual.length > 0 ? usual : [0]);
  const slack = (high - low || Math.abs(low) || 1) / 2;
  const near = points.map((p) => p.noisy).filter((value) => value >= low - slack && value <= high + slack);
  return low < high ? ends([low, high, ...near]) : [low - slack, high + slack];
}

/** Returns the multiples of 1, 2 or 5 times a power of ten. */
function ticksBetween(low, high) {
  const least = (high - low) / 8;
  const step = [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(least))).find((s) => s >= least);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** Splits the points into runs, each of which ends where a value is missing. */
function runsOf(points, key) {
  const runs = [[]];
  points.forEach((point) => (Number.isNaN(point[key]) ? runs.push([]) : runs.at(-1).push(point)));
  return runs.filter((run) => run.length > 0);
}

/** Names as many signals as have room, so the axis speaks in the table's own words. */
function drawNames(points, x, width) {
  const short = ({ name }) => ([...name].length > LONGEST_TICK ? `${[...name].slice(0, LONGEST_TICK - 1).join("")}…` : name);
  const half = (LETTER_WIDTH * Math.max(...points.map((point) => short(point).length))) / 2;
  const base = chart.clientHeight - PLOT.bottom;
  let free = 0;
  for (const point of points) {
    const center = Math.max(half, Math.min(width - half, x(point)));
    if (center - half >= free) {
      addShape("path", { class: "axis", d: `M${x(point)},${base}v5` });
      addShape("text", { x: center, y: base + 18 }, short(point));
      free = center + half + Math.max(12, width / 24);
    }
  }
}

function drawSeries() {
  chart.replaceChildren();
  const { clientWidth: width, clientHeight: height } = chart;
  const points = chartedPoints(chosen.mark);
  const [low, high] = valueRange(points);
  const ticks = ticksBetween(low, high).map((value) => ({ value, text: format(value, high - low) }));
  const left = 14 + LETTER_WIDTH * Math.max(3, ...ticks.map(({ text }) => text.length));
  const base = height - PLOT.bottom;
  const duration = points.at(-1).time - points[0].time || 1;
  const x = ({ time }) => left + ((width - left - PLOT.right) * (time - points[0].time)) / duration;
  const y = (value) => base - 9 - (base - 9 - PLOT.top) * Math.max(0, Math.min(1, (value - low) / (high - low)));
  const line = (run, key) => run.map((point) => `${x(point)},${y(point[key])}`).join("L");
  const path = (style, parts) => addShape("path", { class: style, d: parts.join("") });
  const symbols = (style, key, test) => path(style, points.filter(test).map((p) => SYMBOLS[style](x(p), y(p[key]))));

  for (const { value, text } of ticks) {
    path("grid", [`M${left - 4},${y(value)}H${width}`]);
    addShape("text", { class: "end", x: left - 8, y: y(value) + 4 }, text);
  }
  path("axis", [`M${left - 4},${base}H${width}`]);
  drawNames(points, x, width);
  path("now", [`M${x(graph.signals[chosen.signal])},0V${base}`]);
  path("band", runsOf(points, "lower").map((run) => `M${line(run, "lower")}L${line(run.toReversed(), "upper")}z`));
  symbols("read", "noisy", (p) => !Number.isNaN(p.noisy) && !p.setAside);
  path("denoised", runsOf(points, "denoised").map((run) => `M${line(run, "denoised")}h0`));
  symbols("filled", "denoised", (p) => (p.setAside || Number.isNaN(p.noisy)) && !Number.isNaN(p.denoised));
  symbols("aside", "noisy", (p) => p.setAside && p.noisy >= low && p.noisy <= high);
  symbols("above", "noisy", (p) => p.noisy > high);
  symbols("below", "noisy", (p) => p.noisy < low);
  chart.classList.toggle("dense", points.length > width / 3);
  explorer.classList.toggle("off-scale", points.some((p) => p.noisy > high || p.noisy < low));
  chart.onclick = ({ clientX }) => {
    const distance = (point) => Math.abs(chart.getBoundingClientRect().left + x(point) - clientX);
    chooseSignal(points.reduce((best, point) => (distance(point) < distance(best) ? point : best)).index);
  };
}

function attachSeries() {
  for (const symbol of explorer.querySelectorAll(".keys path")) {
    symbol.setAttribute("d", SYMBOLS[symbol.classList[0]](10, symbol.matches(".above") ? 11 : 7));
  }
  byId("zoom").onchange = drawSeries;
  new ResizeObserver(drawSeries).observe(chart);
  chart.onkeydown = (event) => {
    const [right] = ARROWS[event.key] ?? [0];
    if (right !== 0) {
      event.preventDefault();
      chooseSignal(chosen.signal + right);
    }
  };
}
