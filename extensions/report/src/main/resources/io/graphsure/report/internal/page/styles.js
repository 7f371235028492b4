// Draws a scene in each of its styles, as the camera sees it.

const LEAST_RADIUS = 2;
const RIM = { width: 1.5, light: 150 };
const BORDER_LIGHT = 170;
const DARKEST = 115;
const LAMP = { x: -0.36, y: -0.48, z: 0.8 };
const MOST_WITH_BORDERS = 5000;
const STYLES = { dots: drawDots, cells: drawCells, regions: drawRegions, surface: drawSurface, cloud: drawCloud };

const lightFor = (exposure) => Math.round(DARKEST + (FULL_LIGHT - DARKEST) * Math.max(0, Math.min(1, exposure)));

/** Dots grow more slowly than the picture, so that zooming parts those that overlap. */
const dotRadius = (size, zoom) => Math.max(LEAST_RADIUS, size * Math.min(2.5, Math.cbrt(zoom)));

function drawDots(raster, { sizes, turns }, { zoom }) {
  sizes.forEach((size, mark) => {
    const point = raster.pointOf(mark);
    const radius = dotRadius(size, zoom);
    const inner = (radius - RIM.width) ** 2;
    raster.disc(point, radius, (pixel, squared) =>
      raster.claim(pixel, turns ? -point.z : squared, mark, squared > inner ? RIM.light : FULL_LIGHT),
    );
  });
}

function drawCells(raster, { sizes }, { zoom }) {
  sizes.forEach((size, mark) =>
    raster.disc(raster.pointOf(mark), Math.max(LEAST_RADIUS, size * zoom), (pixel, squared) =>
      raster.claim(pixel, squared, mark, FULL_LIGHT),
    ),
  );
}

function drawCloud(raster, { sizes }, { zoom }) {
  sizes.forEach((size, mark) => {
    if (size > 0) {
      const point = raster.pointOf(mark);
      const light = lightFor(0.5 + point.z / raster.width);
      raster.disc(point, dotRadius(size, zoom), (pixel) => raster.claim(pixel, -point.z, mark, light));
    }
  });
}

/** Flat shading shows a mesh's roughness. */
function drawSurface(raster, scene, camera) {
  const { links } = scene;
  for (let at = 0; at < links.length; at += 3) {
    const corners = [links[at], links[at + 1], links[at + 2]];
    raster.face(corners, lightFor(exposureOf(corners.map((mark) => raster.pointOf(mark)), camera.zoom)));
  }
  drawCloud(raster, scene, camera);
}

/** Edges do not say which side of a face is outside, so the lamp lights the one that faces the viewer. */
function exposureOf([a, b, c], zoom) {
  const side = (to) => ({ x: to.x - a.x, y: to.y - a.y, z: zoom * (to.z - a.z) });
  const [u, v] = [side(b), side(c)];
  const normal = { x: u.y * v.z - u.z * v.y, y: u.z * v.x - u.x * v.z, z: u.x * v.y - u.y * v.x };
  const length = Math.sqrt(normal.x ** 2 + normal.y ** 2 + normal.z ** 2);
  return (Math.sign(normal.z) * (normal.x * LAMP.x + normal.y * LAMP.y + normal.z * LAMP.z)) / length;
}

/** Small regions lie above large ones, and one that is smaller than a pixel still gets a speck. */
function drawRegions(raster, { sizes, links, corners }, camera) {
  const seen = camera.flat(corners);
  const outlines = Array.from(sizes, () => []);
  for (let at = 0, corner = 0; at < links.length; at += 2) {
    outlines[links[at]].push(seen.subarray(corner, (corner += 2 * links[at + 1])));
  }
  outlines.forEach((rings, mark) => {
    const runs = raster.runsWithin(rings);
    const area = runs.reduce((sum, pixel, i) => sum + (i % 2 === 0 ? -pixel : pixel), 0);
    for (let run = 0; run < runs.length; run += 2) {
      for (let pixel = runs[run]; pixel < runs[run + 1]; pixel++) {
        raster.claim(pixel, area, mark, FULL_LIGHT);
      }
    }
    if (area === 0) {
      raster.disc(raster.pointOf(mark), 1, (pixel) => raster.claim(pixel, 0, mark, FULL_LIGHT));
    }
  });
  if (sizes.length <= MOST_WITH_BORDERS * camera.zoom ** 2) {
    darkenBorders(raster);
  }
}

function darkenBorders({ marks, light, width }) {
  for (let pixel = 0; pixel + width < marks.length; pixel++) {
    if (marks[pixel] !== marks[pixel + 1] || marks[pixel] !== marks[pixel + width]) {
      light[pixel] = BORDER_LIGHT;
    }
  }
}

/** Returns the lines that lie behind the marks: the edges between dots, and the frames of the insets. */
function linesBehind(raster, { style, links, insets }, camera) {
  const path = new Path2D();
  for (let at = 0; style === "dots" && at < links.length; at += 2) {
    const [from, to] = [raster.pointOf(links[at]), raster.pointOf(links[at + 1])];
    path.moveTo(from.x, from.y);
    path.lineTo(to.x, to.y);
  }
  for (let at = 0; at < insets.length; at += 4) {
    const [left, top] = camera.flat(insets.subarray(at, at + 2));
    path.rect(left, top, camera.zoom * insets[at + 2], camera.zoom * insets[at + 3]);
  }
  return path;
}

/** Returns the rings that mark where the readings were, over a prediction. */
function stationRings({ stations }, camera) {
  const path = new Path2D();
  const seen = camera.flat(stations);
  const radius = dotRadius(5, camera.zoom);
  for (let at = 0; at < seen.length; at += 2) {
    path.moveTo(seen[at] + radius, seen[at + 1]);
    path.arc(seen[at], seen[at + 1], radius, 0, 2 * Math.PI);
  }
  return path;
}
