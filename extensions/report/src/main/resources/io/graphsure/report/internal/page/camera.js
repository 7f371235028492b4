// How a scene is seen: turned about its middle, and then zoomed and panned.

class Camera {
  /** The zoom and the pan, in the canvas's pixels. */
  transform = d3.zoomIdentity;
  yaw = 0;
  pitch = 0;

  constructor(width, height) {
    this.middle = { x: width / 2, y: height / 2 };
  }

  get zoom() {
    return this.transform.k;
  }

  /** Moves the near side to the right and down, by angles. It stops at the poles, so that nothing is seen upside down. */
  turn(right, down) {
    this.yaw += right;
    this.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, this.pitch + down));
  }

  /** Brings a mark of a shape in front of the middle. */
  face(shape, mark) {
    const [x, y, z] = [shape[3 * mark] - this.middle.x, shape[3 * mark + 1] - this.middle.y, shape[3 * mark + 2]];
    this.yaw = -Math.atan2(x, z);
    this.pitch = -Math.atan2(y, Math.hypot(x, z));
  }

  /** Returns the x, y and z of a shape's marks as they are seen. The zoom leaves z as it is. */
  project(shape) {
    const { middle, transform } = this;
    const [sinYaw, cosYaw] = [Math.sin(this.yaw), Math.cos(this.yaw)];
    const [sinPitch, cosPitch] = [Math.sin(this.pitch), Math.cos(this.pitch)];
    const seen = new Float32Array(shape.length);
    for (let at = 0; at < shape.length; at += 3) {
      const x = shape[at] - middle.x;
      const y = shape[at + 1] - middle.y;
      const z = cosYaw * shape[at + 2] - sinYaw * x;
      seen[at] = transform.applyX(middle.x + cosYaw * x + sinYaw * shape[at + 2]);
      seen[at + 1] = transform.applyY(middle.y + cosPitch * y + sinPitch * z);
      seen[at + 2] = cosPitch * z - sinPitch * y;
    }
    return seen;
  }

  /** Returns the x and y of a flat scene's points as they are seen. */
  flat(points) {
    return points.map((length, at) => (at % 2 === 0 ? this.transform.applyX(length) : this.transform.applyY(length)));
  }
}
