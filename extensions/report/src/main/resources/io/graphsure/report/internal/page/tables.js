// Fills the table of the readings that were set aside, and that of the sensors' health.

function tableRow(subject, texts) {
  const row = element("tr");
  row.appendChild(element("td")).append(...subject);
  row.append(...texts.map((text) => element("td", text)));
  return row;
}

async function fillSetAside(section) {
  fillList(section.querySelector("tbody"), await readRecords("bad-readings"), (reading) =>
    tableRow(
      [vertexLink(reading.mark, reading.signal), element("span", reading.when, { className: "when" })],
      [reading.read, reading.result, reading.reason],
    ),
  );
}

async function fillHealth(section) {
  const figures = await readRecords("health-figures");
  const headings = [...section.querySelectorAll("th[data-key]")];
  const keys = headings.map(({ dataset }) => dataset.key);
  const figure = (mark, key) => Number(figures[mark][key]) || 0;
  const sortBy = (size) => {
    const marks = [...figures.keys()].sort((a, b) => size(b) - size(a) || figure(b, "noise") - figure(a, "noise"));
    fillList(section.querySelector("tbody"), marks, (mark) => tableRow([vertexLink(mark)], keys.map((key) => figures[mark][key])));
  };
  for (const heading of headings) {
    heading.onclick = () => {
      const sign = heading.getAttribute("aria-sort") === "descending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", sign > 0 ? "descending" : "ascending");
      sortBy((mark) => sign * figure(mark, heading.dataset.key));
    };
  }
  sortBy((mark) => figure(mark, "missing") + figure(mark, "gross") + figure(mark, "stuck"));
}
