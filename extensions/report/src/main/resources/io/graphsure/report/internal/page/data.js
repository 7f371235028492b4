// Reads the arrays that are embedded in the page.

const BACKGROUND = -1;

async function unpack(id) {
  const text = atob(document.getElementById(id).textContent);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).arrayBuffer();
}

/** Each pixel has a brightness and a mark, which is an index into the labels and into a signal's values. */
async function readView(index) {
  return {
    marks: new Int32Array(await unpack(`marks-${index}`)),
    light: new Uint8Array(await unpack(`light-${index}`)),
  };
}

/** The panels share one view, unless denoising changed a mesh's shape. */
async function readDrawing() {
  const before = await readView(0);
  const after = document.getElementById("marks-1") === null ? before : await readView(1);
  return {
    views: [before, after, after],
    labels: new TextDecoder().decode(await unpack("labels")).split("\n"),
    valueColors: new Int32Array(await unpack("value-colors")),
    differenceColors: new Int32Array(await unpack("difference-colors")),
    missingColor: new Int32Array(await unpack("missing-color"))[0],
  };
}

async function readSignal(index) {
  const noisy = new Float64Array(await unpack(`noisy-${index}`));
  const denoised = new Float64Array(await unpack(`denoised-${index}`));
  return { noisy, denoised, removed: noisy.map((value, mark) => value - denoised[mark]) };
}
