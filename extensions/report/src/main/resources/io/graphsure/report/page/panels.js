// Paints a signal's three panels.

const WHITE = 0xffffff;

function paintPanels(section, drawing, signal) {
  const [noisy, denoised, removed] = section.querySelectorAll(".panels figure");
  paintPanel(noisy, drawing, signal.noisy, drawing.valueColors, drawing.light);
  paintPanel(denoised, drawing, signal.denoised, drawing.valueColors, drawing.denoisedLight);
  paintPanel(removed, drawing, signal.removed, drawing.differenceColors, drawing.denoisedLight);
}

function paintPanel(figure, drawing, values, palette, light) {
  const low = Number(figure.dataset.low);
  const span = Number(figure.dataset.high) - low;
  const colors = Int32Array.from(values, (value) => {
    const fraction = Math.max(0, Math.min(1, (value - low) / span));
    return Number.isNaN(value) ? drawing.missingColor : palette[Math.round(fraction * (palette.length - 1))];
  });
  const canvas = figure.querySelector("canvas");
  const image = new ImageData(canvas.width, canvas.height);
  const { data } = image;
  drawing.marks.forEach((mark, pixel) => {
    const color = mark === BACKGROUND ? WHITE : colors[mark];
    const brightness = light[pixel] / 255;
    data[4 * pixel] = (color >> 16) * brightness;
    data[4 * pixel + 1] = ((color >> 8) & 0xff) * brightness;
    data[4 * pixel + 2] = (color & 0xff) * brightness;
    data[4 * pixel + 3] = 255;
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
}

/** A fresh canvas holds no pixels, so fifty signals take the memory of one. */
function releasePanels(section) {
  for (const canvas of section.querySelectorAll("canvas")) {
    canvas.replaceWith(canvas.cloneNode());
  }
}
