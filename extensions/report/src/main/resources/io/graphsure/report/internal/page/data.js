// Reads the arrays and records that are embedded in the page.

const byId = (id) => document.getElementById(id);
const numbersIn = (text) => text.match(/\d+/g)?.map(Number) ?? [];

async function unpack(id) {
  const text = atob(byId(id).textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

/** Returns no lines if the page lacks that part. */
async function readLines(id) {
  return byId(id) === null ? [] : new TextDecoder().decode(await unpack(id)).split("\n");
}

async function readRecords(id) {
  const [keys, ...rows] = (await readLines(id)).map((line) => line.split("\t"));
  return rows.map((row) => Object.fromEntries(keys.map((key, i) => [key, row[i]])));
}

/** PageScene.java describes the parts of a scene. A mark is an index into its points, the labels and a signal's layers. */
async function readScene(board) {
  const lengths = async (part) => new Float32Array(await unpack(`${board}-${part}`));
  const [{ style, turns }] = await readRecords(`${board}-scene`);
  const sizes = await lengths("sizes");
  const shapes = await lengths("shapes");
  const length = 3 * sizes.length;
  return {
    style,
    turns: turns === "true",
    sizes,
    shapes: [shapes.subarray(0, length), shapes.subarray(length)].filter((shape) => shape.length > 0),
    links: new Int32Array(await unpack(`${board}-links`)),
    corners: await lengths("corners"),
    insets: await lengths("insets"),
    stations: await lengths("stations"),
  };
}

/** A signal has the texts that the page shows for it, and its layers by name, such as `noisy` and `upper`. */
async function readSignals(board, markCount) {
  const bytes = await unpack(`${board}-layers`);
  let offset = 0;
  return (await readRecords(`${board}-signals`)).map((fields) => {
    const Values = fields.bytes === "4" ? Float32Array : Float64Array;
    const size = markCount * Values.BYTES_PER_ELEMENT;
    const layers = fields.layers.split(" ").map((name) => [name, new Values(bytes.slice(offset, (offset += size)))]);
    return {
      fields,
      time: Number(fields.time),
      turn: Number(fields.turn),
      setAside: new Set(numbersIn(fields.setAsideMarks ?? "")),
      refilled: fields.refilled === "true",
      ...Object.fromEntries(layers),
    };
  });
}

/** A sheet is all that one board shows. Its labels are the ids, each after its name if it has one. */
async function readSheet(board) {
  const ids = await readLines(`${board}-ids`);
  const names = await readLines(`${board}-names`);
  const labels = ids.map((id, mark) => (names[mark] ? `${names[mark]} (${id})` : id));
  return { ids, names, labels, scene: await readScene(board), signals: await readSignals(board, ids.length) };
}

/** Returns what was taken from a value. An angle goes the shorter way round. */
function removedAt({ noisy, denoised, turn }, mark) {
  const difference = noisy[mark] - denoised[mark];
  return turn === 0 ? difference : difference - turn * Math.round(difference / turn);
}

/** Returns the width of an interval, or NaN. An angle's may cross the start of the circle. */
function widthAt({ lower, upper, turn }, mark) {
  const width = upper?.[mark] - lower?.[mark];
  return width < 0 ? width + turn : width;
}

const [terms] = await readRecords("terms");
const [palettes] = await readRecords("palettes");
const graph = await readSheet("graph");
