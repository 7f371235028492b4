// Connects the parts of the page, and shows what its address names.

/** A series, an interval or a count shows only once a vertex is chosen, so such a page starts at the largest change. */
function firstMark() {
  const hasMore = chart !== null || graphBoard.panels.length > 3 || terms.unit !== "";
  return hasMore ? Number(document.querySelector("#changes .link")?.dataset.mark ?? 0) : null;
}

function followAddress() {
  const { signal, mark } = readAddress();
  chosen.signal = signal ?? chosen.signal;
  chosen.mark = mark ?? chosen.mark;
  showSignal();
  if (mark !== null) {
    graphBoard.reveal(mark);
  }
}

attachControls();
attachReadout(graphBoard, vertexRows, chooseVertex);
attachFinder();
attachLinks();
if (placeBoard !== null) {
  attachReadout(placeBoard, placeRows);
}
if (chart !== null) {
  attachSeries();
}
chosen.mark = firstMark();
followAddress();
addEventListener("hashchange", followAddress);
graphBoard.draw();
placeBoard?.draw();
if (byId("set-aside") !== null) {
  await fillSetAside(byId("set-aside"));
}
if (byId("health") !== null) {
  await fillHealth(byId("health"));
}
explorer.classList.add("painted");
