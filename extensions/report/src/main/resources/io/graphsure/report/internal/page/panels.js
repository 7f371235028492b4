// Paints a signal's three panels.

const WHITE = 0xffffff;

function paintPanels(section, drawing, signal) {
  const [noisy, denoised, removed] = section.querySelectorAll(".panels figure");
  paintPanel(noisy, drawing.views[0], signal.noisy, drawing.valueColors, drawing.missingColor);
  paintPanel(denoised, drawing.views[1], signal.denoised, drawing.valueColors, drawing.missingColor);
  paintPanel(removed, drawing.views[2], signal.removed, drawing.differenceColors, drawing.missingColor);
}

function paintPanel(figure, { marks, light }, values, palette, missingColor) {
  const low = Number(figure.dataset.low);
  const span = Number(figure.dataset.high) - low;
  const colors = Int32Array.from(values, (value) => {
    const fraction = Math.max(0, Math.min(1, (value - low) / span));
    return Number.isNaN(value) ? missingColor : palette[Math.round(fraction * (palette.length - 1))];
  });
  const canvas = figure.querySelector("canvas");
  const image = new ImageData(canvas.width, canvas.height);
  const { data } = image;
  marks.forEach((mark, pixel) => {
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
