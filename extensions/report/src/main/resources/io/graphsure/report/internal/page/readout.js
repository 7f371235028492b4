// Tells the label and values of the vertex under the pointer, or the one reached with the arrow keys.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const POINTER_REACH = 12;
const readout = document.getElementById("readout");

function attachReadout(section, drawing, signal) {
  const { width, height } = section.querySelector("canvas");
  const { low, high } = section.querySelector("figure").dataset;
  let spot = null;

  /** Returns the cheapest pixel that shows a vertex, within a square. An infinite cost rules a pixel out. */
  function search(marks, centerX, centerY, reach, cost) {
    let best = null;
    for (let y = Math.max(0, centerY - reach); y < Math.min(height, centerY + reach); y++) {
      for (let x = Math.max(0, centerX - reach); x < Math.min(width, centerX + reach); x++) {
        const mark = marks[y * width + x];
        const price = mark === BACKGROUND ? Infinity : cost(x - centerX, y - centerY, mark);
        if (price < (best?.price ?? Infinity)) {
          best = { x, y, mark, price };
        }
      }
    }
    return best;
  }

  function show(canvas, found) {
    spot = found;
    section.classList.toggle("pointing", spot !== null);
    if (spot === null) {
      readout.replaceChildren();
      return;
    }
    section.style.setProperty("--cursor-x", `${(100 * (spot.x + 0.5)) / width}%`);
    section.style.setProperty("--cursor-y", `${(100 * (spot.y + 0.5)) / height}%`);
    describe(drawing.labels[spot.mark], signal, spot.mark, high - low);
    const box = canvas.getBoundingClientRect();
    placeReadout(box.left + (spot.x * box.width) / width, box.top + (spot.y * box.height) / height);
  }

  for (const [panel, canvas] of section.querySelectorAll("canvas").entries()) {
    const { marks } = drawing.views[panel];
    canvas.onpointermove = canvas.onpointerdown = (event) => {
      const box = canvas.getBoundingClientRect();
      const x = Math.floor(((event.clientX - box.left) * width) / box.width);
      const y = Math.floor(((event.clientY - box.top) * height) / box.height);
      show(canvas, search(marks, x, y, POINTER_REACH, (dx, dy) => dx * dx + dy * dy));
    };
    // A finger leaves as soon as it lifts, before anything could be read.
    canvas.onpointerleave = (event) => event.pointerType === "touch" || show(canvas, null);
    canvas.onblur = canvas.onpointercancel = () => show(canvas, null);
    canvas.onkeydown = (event) => {
      if (event.key === "Escape") {
        show(canvas, null);
      } else if (event.key in ARROWS) {
        event.preventDefault();
        const [right, down] = ARROWS[event.key];
        const from = spot ?? { x: width / 2, y: height / 2 };
        const next = search(marks, from.x, from.y, width, (dx, dy, mark) => {
          const ahead = dx * right + dy * down;
          const allowed = spot === null || (ahead > 0 && mark !== spot.mark);
          return allowed ? Math.abs(ahead) + 2 * Math.abs(dx * down + dy * right) : Infinity;
        });
        show(canvas, next ?? spot);
      }
    };
  }
}

function describe(label, signal, mark, span) {
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });
  const values = document.createElement("dl");
  values.append(
    element("dt", "Noisy"), element("dd", format(signal.noisy[mark], span)),
    element("dt", "Denoised"), element("dd", format(signal.denoised[mark], span)),
    element("dt", "Removed"), element("dd", format(signal.removed[mark], span)),
  );
  readout.replaceChildren(element("strong", label), values);
}

/** Gives four digits, and more where values differ only in their later ones. */
function format(value, span) {
  const extra = Math.min(12, Math.max(0, Math.round(Math.log10(Math.abs(value) / span))));
  return Number.isNaN(value) ? "missing" : String(Number(value.toPrecision(4 + extra)));
}

function placeReadout(x, y) {
  const gap = 16;
  const left = Math.min(x + gap, document.documentElement.clientWidth - readout.offsetWidth - gap);
  const above = y - gap - readout.offsetHeight;
  readout.style.translate = `${Math.max(0, left) + scrollX}px ${(above < 0 ? y + gap : above) + scrollY}px`;
}
