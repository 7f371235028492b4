// Finds a vertex by its id or its name. It chooses one only where no other can be meant.

/** Case and accents do not count. */
function simplified(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A spreadsheet strips the zeros from the start of a code, so they do not count either. */
const withoutLeadingZeros = (id) => id.replace(/^0+(?=\d+$)/, "");

/** Returns the marks that a text may mean, the likeliest first, and whether it surely means the first. */
function search(text, labels) {
  const { ids, names } = graph;
  const wanted = simplified(text);
  const marks = [...ids.keys()];
  const bare = withoutLeadingZeros(wanted);
  const holding = marks.filter((mark) => labels[mark].includes(wanted) || withoutLeadingZeros(ids[mark]) === bare);
  const tests = [
    (mark) => ids[mark] === text,
    (mark) => [ids[mark], names[mark], labels[mark]].some((known) => withoutLeadingZeros(simplified(known)) === bare),
    // A part of a word names one place well enough, but a part of a code is another code.
    () => /\p{L}/u.test(wanted) && !/\d/.test(wanted),
  ];
  const best = tests.map((test) => holding.filter(test)).find((passed) => passed.length > 0) ?? [];
  const rank = (mark) => labels[mark].length + (labels[mark].startsWith(wanted) ? 0 : 1000);
  const inOrder = (some) => some.sort((a, b) => rank(a) - rank(b));
  return { matches: [...new Set([...inOrder(best), ...inOrder(holding)])], sure: best.length === 1 };
}

function attachFinder() {
  const finder = byId("find");
  const labels = graph.labels.map(simplified);
  const tell = (sentence, matches) => {
    byId("found").textContent = sentence;
    fillList(byId("matches"), matches, (mark) => vertexLink(mark));
  };
  const list = () => {
    const text = finder.value.trim();
    const found = text === "" ? { matches: [] } : search(text, labels);
    const { length } = found.matches;
    const count = length === 0 ? "Not found: no vertex has" : length === 1 ? "1 vertex has" : `${grouped(length, 0)} vertices have`;
    tell(text === "" ? "" : `${count} “${text}” in ${length > 1 ? "their" : "its"} name or id.`, found.matches);
    return found;
  };
  const clear = () => {
    finder.value = "";
    tell("", []);
  };
  finder.oninput = list;
  finder.onkeydown = ({ key }) => {
    const { matches, sure } = key === "Enter" ? list() : {};
    if (sure) {
      goTo(matches[0], chosen.signal);
      clear();
    }
  };
}
