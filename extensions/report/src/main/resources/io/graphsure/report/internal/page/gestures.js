// Moves a board's camera by mouse, touch, keys and buttons. d3-zoom reads the zooming and the panning.

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const TURN_KEYS = { a: [-1, 0], d: [1, 0], w: [0, -1], s: [0, 1] };
const ZOOM_KEYS = { "+": 2, "=": 2, "-": 0.5 };
const MOST_ZOOM = 64;
const TURN_STEP = Math.PI / 8;
const PAN_STEP = 120;

/** A press that moves no more than so many pixels of the screen is still a click. */
const CLICK_SLACK = 4;

const isShortcut = (event) => event.ctrlKey || event.metaKey || event.altKey;

class Gestures {
  #camera;
  #turns;
  #onMove;
  #behavior;
  #surface;

  /** Takes a board's element and camera, whether its scene turns, and what to call when the camera has moved. */
  constructor(root, camera, turns, onMove) {
    this.#camera = camera;
    this.#turns = turns;
    this.#onMove = onMove;
    const surfaces = d3.select(root).selectAll(".surface");
    const extent = [[0, 0], [2 * camera.middle.x, 2 * camera.middle.y]];
    this.#surface = d3.select(surfaces.node());
    this.#behavior = d3.zoom().extent(extent).translateExtent(extent).scaleExtent([1, MOST_ZOOM]);
    this.#behavior.duration(0).clickDistance(CLICK_SLACK).touchable(true);
    this.#behavior.filter((event) => this.#zoomsOrPans(event));
    this.#behavior.on("zoom", ({ transform }) => {
      // d3 keeps a transform on each element, and the panels must share one.
      surfaces.property("__zoom", transform);
      camera.transform = transform;
      root.classList.toggle("zoomed", transform.k > 1);
      onMove();
    });
    surfaces.call(this.#behavior).on("keydown", (event) => this.#onKey(event));
    for (const button of root.querySelectorAll(".tools button")) {
      button.onclick = () => this.#command(button.dataset.key);
    }
    if (turns) {
      surfaces.nodes().forEach((surface) => this.#attachTurning(surface));
    }
  }

  /** Pans a point of the picture to its middle, or as near as the edges allow. */
  center({ x, y }) {
    this.#surface.call(this.#behavior.translateTo, ...this.#camera.transform.invert([x, y]));
  }

  /** A plain drag turns a solid. One finger scrolls the page until there is somewhere to pan to. */
  #zoomsOrPans(event) {
    if (event.type === "touchstart") {
      return event.touches.length > 1 || (!this.#turns && this.#camera.zoom > 1);
    }
    return event.type !== "mousedown" || (event.button === 0 && (!this.#turns || event.shiftKey));
  }

  #onKey(event) {
    if (isShortcut(event)) {
      return;
    }
    if (event.shiftKey && event.key in ARROWS) {
      const shift = ARROWS[event.key].map((way) => (-way * PAN_STEP) / this.#camera.zoom);
      this.#surface.call(this.#behavior.translateBy, ...shift);
      event.preventDefault();
    } else if (this.#command(event.key.toLowerCase())) {
      event.preventDefault();
    }
  }

  /** Does what a key stands for, and returns whether it stands for anything. */
  #command(key) {
    if (key in ZOOM_KEYS) {
      this.#surface.call(this.#behavior.scaleBy, ZOOM_KEYS[key]);
    } else if (key === "0") {
      this.#camera.yaw = this.#camera.pitch = 0;
      this.#surface.call(this.#behavior.transform, d3.zoomIdentity);
    } else if (this.#turns && key in TURN_KEYS) {
      this.#turn(...TURN_KEYS[key].map((way) => way * TURN_STEP));
    } else {
      return false;
    }
    return true;
  }

  #turn(right, down) {
    this.#camera.turn(right, down);
    this.#onMove();
  }

  /** A drag across the whole picture is half a turn. A second finger hands the gesture over to the zoom. */
  #attachTurning(surface) {
    let last = null;
    let turned = false;
    surface.addEventListener("pointerdown", (event) => {
      last = event.isPrimary && event.button === 0 && !event.shiftKey ? event : null;
      turned = false;
      surface.setPointerCapture(event.pointerId);
    });
    surface.addEventListener("pointermove", (event) => {
      const [right, down] = [event.clientX - last?.clientX, event.clientY - last?.clientY];
      turned ||= Math.hypot(right, down) > CLICK_SLACK;
      if (last !== null && turned) {
        const perPixel = Math.PI / (surface.getBoundingClientRect().width * this.#camera.zoom);
        this.#turn(right * perPixel, down * perPixel);
        last = event;
      }
    });
    surface.addEventListener("lostpointercapture", () => (last = null));
    // The click that ends a drag must not choose a vertex.
    surface.addEventListener("click", (event) => turned && event.stopImmediatePropagation(), { capture: true });
  }
}
