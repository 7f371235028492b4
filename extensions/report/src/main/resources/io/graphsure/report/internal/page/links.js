// Links that lead to a vertex, and long lists of them.

/** So many entries of a list are made at once. A long list would otherwise hold the page up. */
const FIRST_ENTRIES = 200;

/** A sentence's vertices start unfolded if they are no more than so many. */
const MOST_UNFOLDED = 12;

/** Returns a link to a mark, and to a signal unless that is -1. */
function vertexLink(mark, signal = -1) {
  const link = element("button", graph.labels[mark], { className: "link" });
  Object.assign(link.dataset, { mark, signal });
  return link;
}

/** Fills an element within a box of the class `long`, and offers the rest of a long list with a button. */
function fillList(holder, entries, render) {
  const box = holder.closest(".long");
  const append = (some) => some.map((entry) => holder.appendChild(render(entry)));
  holder.replaceChildren();
  box.querySelector(".more")?.remove();
  append(entries.slice(0, FIRST_ENTRIES));
  if (entries.length > FIRST_ENTRIES) {
    const more = box.appendChild(element("button", `Show all ${grouped(entries.length, 0)}`, { className: "more" }));
    more.onclick = () => {
      const [first] = append(entries.slice(FIRST_ENTRIES));
      (first.querySelector(".link") ?? first).focus();
      more.remove();
    };
  }
}

function attachLinks() {
  for (const list of document.querySelectorAll(".concerned")) {
    const marks = numbersIn(list.dataset.marks);
    fillList(list.querySelector(".long > div"), marks, (mark) => vertexLink(mark));
    list.open = marks.length <= MOST_UNFOLDED;
  }
  document.addEventListener("click", ({ target }) => {
    if (target.matches(".link")) {
      const signal = Number(target.dataset.signal);
      goTo(Number(target.dataset.mark), signal < 0 ? chosen.signal : signal);
      if (target.closest("#explorer") === null) {
        explorer.scrollIntoView();
      }
      graphBoard.panels[0].surface.focus({ preventScroll: true });
    }
  });
}
