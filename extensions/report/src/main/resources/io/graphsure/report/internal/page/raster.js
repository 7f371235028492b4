// A picture in the making: for each pixel, the mark that it shows and how brightly it is lit.

const BACKGROUND = -1;
const FULL_LIGHT = 255;

/** Returns the x at which a side crosses a height, or null. Both of its faces get the same, so no crack opens. */
function crossing(from, to, y) {
  if (from.y > to.y) {
    return crossing(to, from, y);
  }
  return from.y <= y && y < to.y ? from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y) : null;
}

class Raster {
  /** The x, y and z of each mark in turn, as the camera sees them. */
  points = new Float32Array();

  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.marks = new Int32Array(width * height);
    this.light = new Uint8Array(width * height);
    this.ranks = new Float32Array(width * height);
  }

  start(points) {
    this.points = points;
    this.marks.fill(BACKGROUND);
    this.ranks.fill(Infinity);
  }

  pointOf(mark) {
    return { x: this.points[3 * mark], y: this.points[3 * mark + 1], z: this.points[3 * mark + 2] };
  }

  contains({ x, y }) {
    return x >= 0 && x < this.width && y >= 0 && y < this.height;
  }

  rankAt({ x, y }) {
    return this.ranks[Math.floor(y) * this.width + Math.floor(x)];
  }

  /** Gives a pixel to a mark, unless it is held at a lower rank. */
  claim(pixel, rank, mark, light) {
    if (rank < this.ranks[pixel]) {
      this.ranks[pixel] = rank;
      this.marks[pixel] = mark;
      this.light[pixel] = light;
    }
  }

  /** Returns the first row or column whose centre is past a coordinate, kept within so many. */
  static #firstPast(coordinate, count) {
    return Math.max(0, Math.min(count, Math.ceil(coordinate - 0.5)));
  }

  /** Visits the pixels of a disc, each with its squared distance from the centre. */
  disc({ x, y }, radius, visit) {
    const pastRow = Raster.#firstPast(y + radius, this.height);
    for (let row = Raster.#firstPast(y - radius, this.height); row < pastRow; row++) {
      const rise = (row + 0.5 - y) ** 2;
      const half = Math.sqrt(radius ** 2 - rise);
      const pastColumn = Raster.#firstPast(x + half, this.width);
      for (let column = Raster.#firstPast(x - half, this.width); column < pastColumn; column++) {
        visit(row * this.width + column, rise + (column + 0.5 - x) ** 2);
      }
    }
  }

  /** Fills the triangle of three marks. Each pixel goes to the nearest corner, at the depth that the face has there. */
  face(marks, light) {
    const [a, b, c] = marks.map((mark) => this.pointOf(mark));
    const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    const pastRow = area === 0 ? 0 : Raster.#firstPast(Math.max(a.y, b.y, c.y), this.height);
    for (let row = Raster.#firstPast(Math.min(a.y, b.y, c.y), this.height); row < pastRow; row++) {
      const y = row + 0.5;
      const ab = crossing(a, b, y);
      const bc = crossing(b, c, y);
      const ca = crossing(c, a, y);
      const left = Math.min(ab ?? Infinity, bc ?? Infinity, ca ?? Infinity);
      const pastColumn = Raster.#firstPast(Math.max(ab ?? 0, bc ?? 0, ca ?? 0), this.width);
      for (let column = Raster.#firstPast(left, this.width); column < pastColumn; column++) {
        const ofA = ((c.x - b.x) * (y - b.y) - (c.y - b.y) * (column + 0.5 - b.x)) / area;
        const ofB = ((a.x - c.x) * (y - c.y) - (a.y - c.y) * (column + 0.5 - c.x)) / area;
        const ofC = 1 - ofA - ofB;
        const nearest = marks[ofA >= ofB && ofA >= ofC ? 0 : ofB >= ofC ? 1 : 2];
        this.claim(row * this.width + column, -(ofA * a.z + ofB * b.z + ofC * c.z), nearest, light);
      }
    }
  }

  /** Returns the runs of pixels within some rings, as first and past-the-last in turn. Holes are left out. */
  runsWithin(rings) {
    const crossings = [];
    for (const ring of rings) {
      for (let from = 0; from < ring.length; from += 2) {
        const to = (from + 2) % ring.length;
        const slope = (ring[to] - ring[from]) / (ring[to + 1] - ring[from + 1]);
        const top = Math.max(0, Math.min(ring[from + 1], ring[to + 1]));
        const bottom = Math.min(this.height, Math.max(ring[from + 1], ring[to + 1]));
        for (let row = Math.ceil(top - 0.5); row + 0.5 < bottom; row++) {
          const column = Math.round(ring[from] + slope * (row + 0.5 - ring[from + 1]));
          crossings.push(row * this.width + Math.max(0, Math.min(this.width, column)));
        }
      }
    }
    return Int32Array.from(crossings).sort();
  }

  /** Returns the mark that is nearest to a point and within reach of it, or null. */
  markNear(point, reach) {
    let [nearest, least] = [null, Infinity];
    this.disc(point, reach, (pixel, squared) => {
      if (this.marks[pixel] !== BACKGROUND && squared < least) {
        [nearest, least] = [this.marks[pixel], squared];
      }
    });
    return nearest;
  }

  /** Fills an image with each mark's colour, which is 0xRRGGBB. The background stays clear. */
  color({ data }, colors) {
    const { marks, light } = this;
    const pixels = new DataView(data.buffer);
    for (let pixel = 0; pixel < marks.length; pixel++) {
      pixels.setInt32(4 * pixel, marks[pixel] === BACKGROUND ? 0 : lit(colors[marks[pixel]], light[pixel]));
    }
  }
}

/** Returns a colour in some light, as 0xRRGGBBAA. */
function lit(color, light) {
  const scale = light + 1;
  const red = ((color >> 16) * scale) >> 8;
  const green = (((color >> 8) & 0xff) * scale) >> 8;
  const blue = ((color & 0xff) * scale) >> 8;
  return (red << 24) | (green << 16) | (blue << 8) | 0xff;
}
