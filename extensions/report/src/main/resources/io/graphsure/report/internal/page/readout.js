// Gives the values of the mark that is pointed at, tapped or reached with the arrow keys, in a box beside it.

/** How far from a mark a pointer may be, in the canvas's pixels, and how far a tap may be, in the screen's. */
const POINTER_REACH = 12;
const TAP_REACH = 20;

const READOUT_GAP = 16;
const readout = byId("readout");

/** The board and the panel that the readout is about, or null. */
let pointed = null;

function hideReadout() {
  pointed?.board.setMarker("cursor", null);
  pointed = null;
  readout.replaceChildren();
}

/** Keeps the box within the window, and above the spot where there is room, since a finger covers what is below. */
function placeReadout(x, y) {
  const left = Math.min(x + READOUT_GAP, document.documentElement.clientWidth - readout.offsetWidth - READOUT_GAP);
  const above = y - READOUT_GAP - readout.offsetHeight;
  readout.style.translate = `${Math.max(0, left) + scrollX}px ${(above < 0 ? y + READOUT_GAP : above) + scrollY}px`;
}

/** Every step goes on in its direction from the mark's own place, so a held key never turns back. */
function stepFrom(board, panel, mark, [right, down]) {
  const { raster } = panel;
  if (mark === null || !board.hasPlace(mark)) {
    return board.cheapestMark(panel, ({ x, y }) => Math.hypot(x - raster.width / 2, y - raster.height / 2));
  }
  const from = raster.pointOf(mark);
  const next = board.cheapestMark(panel, ({ x, y }) => {
    const ahead = (x - from.x) * right + (y - from.y) * down;
    const aside = Math.abs((x - from.x) * down + (y - from.y) * right);
    return ahead > 0 && aside <= 8 * ahead ? ahead + 2 * aside : Infinity;
  });
  return next ?? mark;
}

/** Takes a function that gives the rows for a signal and a mark, and what to call when a mark is chosen. */
function attachReadout(board, rowsOf, onChoose = () => {}) {
  board.onMove = hideReadout;
  for (const panel of board.panels) {
    const { surface, raster } = panel;
    const screenPixel = () => raster.width / surface.getBoundingClientRect().width;
    const show = (mark, x, y) => {
      hideReadout();
      if (mark !== null) {
        pointed = { board, panel };
        board.setMarker("cursor", mark);
        readout.append(...describe(board.sheet.labels[mark], rowsOf(board.signal, mark)));
        placeReadout(x, y);
      }
    };
    const showBeneath = (event, reach) => {
      const [x, y] = d3.pointer(event, surface);
      show(board.markNear(panel, { x, y }, reach), event.clientX, event.clientY);
    };
    const choose = () => pointed?.board === board && onChoose(board.markerAt("cursor"));
    const step = (direction) => {
      const mark = stepFrom(board, panel, board.markerAt("cursor") ?? board.markerAt("pin"), direction);
      if (mark !== null) {
        board.reveal(mark, panel);
        const { left, top } = surface.getBoundingClientRect();
        show(mark, left + raster.pointOf(mark).x / screenPixel(), top + raster.pointOf(mark).y / screenPixel());
      }
    };

    surface.onpointermove = (event) => event.buttons === 0 && showBeneath(event, POINTER_REACH);
    surface.onclick = (event) => {
      showBeneath(event, TAP_REACH * screenPixel());
      choose();
    };
    // A finger leaves as soon as it lifts, before anything could be read.
    surface.onpointerleave = (event) => event.pointerType !== "touch" && hideReadout();
    // A panel loses the focus only after the pointer has come to the next one, whose readout must stay.
    surface.onblur = () => pointed?.panel === panel && hideReadout();
    surface.onkeydown = (event) => {
      if (event.key === "Escape") {
        hideReadout();
      } else if (event.key === "Enter") {
        choose();
      } else if (event.key in ARROWS && !event.shiftKey && !isShortcut(event)) {
        event.preventDefault();
        step(ARROWS[event.key]);
      }
    };
  }
}
