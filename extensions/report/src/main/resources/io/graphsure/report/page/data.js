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

/** Each pixel has a mark, which is an index into the labels and into a signal's values. */
async function readDrawing() {
  const light = new Uint8Array(await unpack("light"));
  const reshaped = document.getElementById("denoised-light") !== null;
  return {
    marks: new Int32Array(await unpack("marks")),
    light,
    denoisedLight: reshaped ? new Uint8Array(await unpack("denoised-light")) : light,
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
