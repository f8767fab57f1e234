export type Point = [x: number, y: number];
export type Ring = Point[];

export interface Area {
  name: string;
  rings: Ring[];
}

/** The longer side of a drawn map, in the units of its outlines. */
const SIZE = 1000;
const MARGIN = 4;
/** A point this near to the line between its neighbours cannot be seen. */
const TOLERANCE = 1.2;

function bounds(areas: readonly Area[]): { left: number; top: number; right: number; bottom: number } {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of areas.flatMap(({ rings }) => rings.flat())) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

function moved(areas: readonly Area[], move: (point: Point) => Point): Area[] {
  return areas.map(({ name, rings }) => ({ name, rings: rings.map((ring) => ring.map(move)) }));
}

/** From longitude and latitude, or from a national grid, to a plane whose y runs down. */
export function projected(areas: readonly Area[]): Area[] {
  const { left, right, top, bottom } = bounds(areas);
  if (left < -181 || right > 361 || top < -91 || bottom > 91) return moved(areas, ([x, y]) => [x, -y]);
  const squeeze = Math.cos((((top + bottom) / 2) * Math.PI) / 180);
  // A country that lies across the 180th meridian is narrower when its west longitudes are counted on eastwards.
  const eastwards = moved(areas, ([x, y]) => [x < 0 ? x + 360 : x, y]);
  const box = bounds(eastwards);
  const isAcross = right - left > 180 && box.right - box.left < right - left - 1;
  return moved(isAcross ? eastwards : areas, ([x, y]) => [x * squeeze, -y]);
}

/** SVG paths, small enough to stand in a page. */
export function outlined(areas: readonly Area[]): { viewBox: string; outlines: { name: string; outline: string }[] } {
  const { left, right, top, bottom } = bounds(areas);
  const scale = SIZE / (Math.max(right - left, bottom - top) || 1);
  const fitted = moved(areas, ([x, y]) => [(x - left) * scale + MARGIN, (y - top) * scale + MARGIN]);
  const [width, height] = [right - left, bottom - top].map((side) => Math.ceil(side * scale) + 2 * MARGIN);
  return {
    viewBox: `0 0 ${width} ${height}`,
    outlines: fitted.map(({ name, rings }) => ({ name, outline: rings.map(pathOf).join("") })),
  };
}

function pathOf(ring: Ring): string {
  const points = simplified(ring).map((point) => point.map(Math.round));
  if (points.length < 4) return "";
  const steps = points.slice(1).map(([x, y], n) => `${x - points[n][0]} ${y - points[n][1]}`);
  return `M${points[0].join(" ")}l${steps.join(" ").replaceAll(" -", "-")}z`;
}

/** Douglas and Peucker's simplification. */
function simplified(ring: Ring): Ring {
  const kept = new Set([0, ring.length - 1]);
  const spans: [number, number][] = [[0, ring.length - 1]];
  for (const [first, last] of spans) {
    let farthest = { n: -1, distance: TOLERANCE };
    for (let n = first + 1; n < last; n++) {
      const distance = distanceToLine(ring[n], ring[first], ring[last]);
      if (distance > farthest.distance) farthest = { n, distance };
    }
    if (farthest.n < 0) continue;
    kept.add(farthest.n);
    spans.push([first, farthest.n], [farthest.n, last]);
  }
  return ring.filter((_, n) => kept.has(n));
}

function distanceToLine([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const length = Math.hypot(bx - ax, by - ay);
  return length < TOLERANCE
    ? Math.hypot(x - ax, y - ay)
    : Math.abs((bx - ax) * (ay - y) - (ax - x) * (by - ay)) / length;
}
