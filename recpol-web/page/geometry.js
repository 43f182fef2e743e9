// The little geometry that pointing takes. Whatever bears on a verdict is measured by the server.

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @type {(a: Point, factor: number) => Point} */
export const times = (a, factor) => [a[0] * factor, a[1] * factor];

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(...minus(a, b));

/** @type {(box: Box) => Point} */
export const middle = ([left, bottom, right, top]) => [(left + right) / 2, (bottom + top) / 2];

/** @type {(points: Point[]) => Box} */
export const boxRound = (points) =>
  points.reduce(
    /** @type {(box: Box, point: Point) => Box} */
    ([left, bottom, right, top], [x, y]) => [
      Math.min(left, x),
      Math.min(bottom, y),
      Math.max(right, x),
      Math.max(top, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );

/** @type {(point: Point, from: Point, to: Point) => Point} */
export function nearestOn(point, from, to) {
  const [along, off] = [minus(to, from), minus(point, from)];
  const share = (along[0] * off[0] + along[1] * off[1]) / (distance(from, to) ** 2 || 1);
  return plus(from, times(along, Math.min(1, Math.max(0, share))));
}

/**
 * SVG has y downwards.
 * @param {Point[][]} rings
 */
export const pathOf = (rings) =>
  rings.map((ring) => `M${ring.map(([x, y]) => `${x} ${-y}`).join("L")}Z`).join("");

/** @type {(box: Box) => { x: number, y: number, width: number, height: number }} */
export const rectangleOf = ([left, bottom, right, top]) => ({
  x: left,
  y: -top,
  width: right - left,
  height: top - bottom,
});
