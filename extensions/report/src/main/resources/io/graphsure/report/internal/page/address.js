// Keeps the chosen signal and vertex in the page's address, so that a reload or a sent link comes back to them.

/** Browsers refuse a page that rewrites its address too often, as a dragged slider would. */
const ADDRESS_DELAY = 200;
const signalNames = graph.signals.map(({ fields }) => fields.name);
let pendingAddress;

/** A name that an earlier entry has too is told apart by its position. */
const tokenOf = (names, index) => (names.indexOf(names[index]) === index ? names[index] : `${names[index]}~${index}`);

function indexOfToken(names, token) {
  const index = names.includes(token) ? names.indexOf(token) : Number(token?.split("~").at(-1));
  return index in names && tokenOf(names, index) === token ? index : null;
}

function writeAddress({ signal, mark }) {
  const parts = new URLSearchParams({ signal: tokenOf(signalNames, signal) });
  if (mark !== null) {
    parts.set("vertex", tokenOf(graph.ids, mark));
  }
  clearTimeout(pendingAddress);
  pendingAddress = setTimeout(() => history.replaceState(null, "", `#${parts}`), ADDRESS_DELAY);
}

/** Returns the signal and the mark that the address names. Each is null if the page has no such one. */
function readAddress() {
  clearTimeout(pendingAddress);
  const parts = new URLSearchParams(location.hash.slice(1));
  return { signal: indexOfToken(signalNames, parts.get("signal")), mark: indexOfToken(graph.ids, parts.get("vertex")) };
}
