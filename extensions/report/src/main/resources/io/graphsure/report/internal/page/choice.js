// Holds what the reader has chosen, and shows it.

const LONGEST_OPTION = 60;
const [explorer, choice, slider, sharing, prediction] = ["explorer", "choice", "step", "shared", "prediction"].map(byId);
const [sharedScales] = await readRecords("shared-scales");
const graphBoard = new Board(byId("graph"), graph);
const placeBoard = prediction === null ? null : new Board(byId("places"), await readSheet("places"));

/** A signal's index, and a vertex's mark or null. */
const chosen = { signal: 0, mark: null };

function chooseSignal(index) {
  chosen.signal = Math.max(0, Math.min(graph.signals.length - 1, index));
  showSignal();
  writeAddress(chosen);
}

function chooseVertex(mark) {
  chosen.mark = mark;
  showVertex();
  writeAddress(chosen);
}

/** Chooses a vertex that may be out of sight. */
function goTo(mark, signal) {
  chosen.mark = mark;
  chooseSignal(signal);
  graphBoard.reveal(mark);
}

function showSignal() {
  const signal = graph.signals[chosen.signal];
  for (const holder of explorer.querySelectorAll("[data-field]:not(.board *)")) {
    holder.textContent = signal.fields[holder.dataset.field];
  }
  // Past the signals that have a part of their own, the last part says so.
  for (const { children } of document.querySelectorAll(".by-signal")) {
    const shown = Math.min(chosen.signal, children.length - 1);
    [...children].forEach((part, i) => part.classList.toggle("chosen", i === shown));
  }
  hideReadout();
  showControls();
  graphBoard.show(signal, sharing?.checked ? sharedScales : signal.fields);
  showVertex();
  if (placeBoard !== null) {
    const same = placeBoard.sheet.signals.findIndex(({ fields }) => fields.name === signal.fields.name);
    showPrediction(same < 0 ? prediction.selectedIndex : same);
  }
}

function showVertex() {
  const { mark } = chosen;
  if (mark !== null) {
    const rows = vertexRows(graph.signals[chosen.signal], mark);
    const remark = graphBoard.hasPlace(mark) ? [] : [element("span", "It has no outline, and is not on the map.")];
    byId("vertex-values").replaceChildren(...describe(graph.labels[mark], rows), ...remark);
    graphBoard.setMarker("pin", mark);
    if (chart !== null) {
      drawSeries();
    }
  }
}

function showPrediction(index) {
  const signal = placeBoard.sheet.signals[index];
  prediction.selectedIndex = index;
  placeBoard.show(signal, signal.fields);
}

function showControls() {
  if (choice !== null) {
    choice.selectedIndex = chosen.signal;
    // A button that is disabled outright would drop the keyboard's focus.
    byId("previous").ariaDisabled = chosen.signal === 0;
    byId("next").ariaDisabled = chosen.signal === graph.signals.length - 1;
  }
  if (slider !== null) {
    slider.value = chosen.signal;
    slider.ariaValueText = signalNames[chosen.signal];
  }
}

function attachControls() {
  if (choice !== null) {
    choice.append(...signalNames.map((name) => new Option([...name].slice(0, LONGEST_OPTION).join(""))));
    choice.onchange = () => chooseSignal(choice.selectedIndex);
    byId("previous").onclick = () => chooseSignal(chosen.signal - 1);
    byId("next").onclick = () => chooseSignal(chosen.signal + 1);
  }
  if (slider !== null) {
    slider.oninput = () => chooseSignal(slider.valueAsNumber);
    sharing.checked = sharing.dataset.start === "true";
    sharing.onchange = showSignal;
  }
  if (prediction !== null) {
    prediction.onchange = () => showPrediction(prediction.selectedIndex);
  }
}
