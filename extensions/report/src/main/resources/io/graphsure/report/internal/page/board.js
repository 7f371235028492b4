// A row of panels that show one signal on one scene, through one camera.

const DERIVED_LAYERS = { removed: removedAt, width: widthAt };
const LINE = { color: "#cdcdcd", width: 2.4 };

/** A mark counts as hidden if it lies more than so many pixels behind what is drawn at its place. */
const DEPTH_SLACK = 12;

/** The turns to try, from straight in front of a mark, until a hollow in the shape no longer hides it. */
const DETOURS = [[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1], [2, 0], [-2, 0], [Math.PI, 0]];

class Board {
  /** Is called when the camera has moved. */
  onMove = () => {};

  #camera;
  #gestures;
  #rasters;
  #image;
  #markers = { pin: null, cursor: null };
  #stale = { rasters: true, colors: true };

  constructor(root, sheet) {
    const { width, height } = root.querySelector("canvas");
    const { scene } = sheet;
    this.sheet = sheet;
    this.#camera = new Camera(width, height);
    this.#rasters = scene.shapes.map(() => new Raster(width, height));
    this.#image = new ImageData(width, height);
    this.#gestures = new Gestures(root, this.#camera, scene.turns, () => this.#moved());
    // The panels share one raster, unless denoising changed a mesh's shape.
    this.panels = [...root.querySelectorAll("figure")].map((figure) => ({
      figure,
      layer: figure.dataset.layer,
      surface: figure.querySelector(".surface"),
      context: figure.querySelector("canvas").getContext("2d"),
      raster: this.#rasters.at(figure.dataset.layer === "noisy" ? 0 : -1),
    }));
  }

  /** Shows a signal. The scales are its own fields, or those that all signals share. */
  show(signal, scales) {
    this.signal = signal;
    this.panels.forEach((panel, number) => {
      const field = (key) => scales[key + number];
      panel.colors = colorsOf(signal, panel.layer, field("palette"), Number(field("low")), Number(field("high")));
      panel.figure.querySelector(".legend rect").setAttribute("fill", `url(#${field("palette")})`);
      for (const holder of panel.figure.querySelectorAll("[data-field]")) {
        holder.textContent = scales[holder.dataset.field];
      }
    });
    this.#stale.colors = true;
    requestAnimationFrame(() => this.draw());
  }

  /** Puts the pin or the cursor on a mark in every panel, or with null takes it away. */
  setMarker(name, mark) {
    this.#markers[name] = mark;
    this.#rasterize();
    this.#placeMarkers();
  }

  markerAt(name) {
    return this.#markers[name];
  }

  markNear(panel, point, reach) {
    this.#rasterize();
    return panel.raster.markNear(point, reach);
  }

  /** Returns the mark that costs least among those that have a place and are not hidden, or null. */
  cheapestMark({ raster }, cost) {
    this.#rasterize();
    let [cheapest, least] = [null, Infinity];
    for (let mark = 0; mark < this.sheet.ids.length; mark++) {
      const price = cost(raster.pointOf(mark));
      if (price < least && !this.#isHidden(raster, mark)) {
        [cheapest, least] = [mark, price];
      }
    }
    return cheapest;
  }

  hasPlace(mark) {
    return !Number.isNaN(this.sheet.scene.shapes[0][3 * mark]);
  }

  /** Pans and turns, if need be, until a mark can be seen in a panel. */
  reveal(mark, { raster } = this.panels[0]) {
    if (!this.hasPlace(mark)) {
      return;
    }
    this.#panTo(raster, mark);
    for (const detour of DETOURS) {
      if (this.#isHidden(raster, mark)) {
        this.#camera.face(this.sheet.scene.shapes[0], mark);
        this.#camera.turn(...detour);
        this.#moved();
        this.#panTo(raster, mark);
      }
    }
    this.#placeMarkers();
  }

  /** Brings the canvases up to date. It costs nothing if they are, so a burst of events is drawn once. */
  draw() {
    this.#rasterize();
    if (this.#stale.colors) {
      this.#stale.colors = false;
      this.panels.forEach((panel) => this.#paint(panel));
      this.#placeMarkers();
    }
  }

  #moved() {
    this.#stale = { rasters: true, colors: true };
    requestAnimationFrame(() => this.draw());
    this.onMove();
  }

  #panTo(raster, mark) {
    this.#rasterize();
    if (!raster.contains(raster.pointOf(mark))) {
      this.#gestures.center(raster.pointOf(mark));
      this.#rasterize();
    }
  }

  #rasterize() {
    if (this.#stale.rasters) {
      this.#stale.rasters = false;
      const { scene } = this.sheet;
      this.#rasters.forEach((raster, i) => {
        raster.start(this.#camera.project(scene.shapes[i]));
        STYLES[scene.style](raster, scene, this.#camera);
      });
    }
  }

  #isHidden(raster, mark) {
    const point = raster.pointOf(mark);
    return this.sheet.scene.style === "surface" && raster.contains(point) && -raster.rankAt(point) > point.z + DEPTH_SLACK;
  }

  #paint({ raster, context, colors }) {
    const stroke = (path, order, strokeStyle, lineWidth) =>
      Object.assign(context, { globalCompositeOperation: order, strokeStyle, lineWidth }).stroke(path);
    const rings = stationRings(this.sheet.scene, this.#camera);
    raster.color(this.#image, colors);
    context.putImageData(this.#image, 0, 0);
    stroke(linesBehind(raster, this.sheet.scene, this.#camera), "destination-over", LINE.color, LINE.width);
    stroke(rings, "source-over", "white", 2 * LINE.width);
    stroke(rings, "source-over", "black", LINE.width);
  }

  #placeMarkers() {
    for (const { figure, raster } of this.panels) {
      for (const [name, mark] of Object.entries(this.#markers)) {
        const marker = figure.querySelector(`.${name}`);
        const shown = mark !== null && raster.contains(raster.pointOf(mark));
        marker.classList.toggle("shown", shown);
        if (shown) {
          marker.classList.toggle("behind", this.#isHidden(raster, mark));
          marker.style.left = `${(100 * raster.pointOf(mark).x) / raster.width}%`;
          marker.style.top = `${(100 * raster.pointOf(mark).y) / raster.height}%`;
        }
      }
    }
  }
}

/** Returns each mark's colour in a layer, which is missing throughout if the signal lacks that layer. */
function colorsOf(signal, layer, paletteName, low, high) {
  const palette = numbersIn(palettes[paletteName]);
  return Int32Array.from(signal.noisy, (_, mark) => {
    const value = DERIVED_LAYERS[layer]?.(signal, mark) ?? signal[layer]?.[mark] ?? NaN;
    const fraction = Math.max(0, Math.min(1, (value - low) / (high - low)));
    return Number.isNaN(value) ? Number(palettes.missing) : palette[Math.round(fraction * (palette.length - 1))];
  });
}
