import type { Point } from '../../calc';

/** Corners in order. Counterclockwise encloses material, and clockwise cuts a hole. */
export type Polygon = readonly Point[];

/** The integrals of 1, x, y, x², y² and xy over an area. */
export interface AreaIntegrals {
  readonly area: number;
  readonly x: number;
  readonly y: number;
  readonly xx: number;
  readonly yy: number;
  readonly xy: number;
}

// The two loops below read points as `{ 0: x, 1: y }`, which needs no iterator as `[x, y]` does.
const ORIGIN: Point = [0, 0];

/** The integrals over some polygons together, by Green's theorem. */
export function areaIntegrals(...polygons: readonly Polygon[]): AreaIntegrals {
  let [area, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (const polygon of polygons) {
    let { 0: x0, 1: y0 } = polygon.at(-1) ?? ORIGIN;
    for (let index = 0; index < polygon.length; index++) {
      const { 0: x1, 1: y1 } = polygon[index] as Point;
      const cross = x0 * y1 - x1 * y0;
      area += cross / 2;
      x += (cross * (x0 + x1)) / 6;
      y += (cross * (y0 + y1)) / 6;
      xx += (cross * (x0 * x0 + x0 * x1 + x1 * x1)) / 12;
      yy += (cross * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
      xy += (cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)) / 24;
      x0 = x1;
      y0 = y1;
    }
  }
  return { area, x, y, xx, yy, xy };
}

/** The part of a polygon where a + b·x + c·y is zero or more. */
export function clip(polygon: Polygon, a: number, b: number, c: number): Polygon {
  const kept: Point[] = [];
  let { 0: x0, 1: y0 } = polygon.at(-1) ?? ORIGIN;
  for (let index = 0; index < polygon.length; index++) {
    const point = polygon[index] as Point;
    const { 0: x1, 1: y1 } = point;
    const before = a + b * x0 + c * y0;
    const here = a + b * x1 + c * y1;
    if (before < 0 !== here < 0) {
      const along = before / (before - here);
      kept.push([x0 + along * (x1 - x0), y0 + along * (y1 - y0)]);
    }
    if (here >= 0) kept.push(point);
    x0 = x1;
    y0 = y1;
  }
  return kept;
}

/** A rectangle of a width along x and a height along y, about a centre. */
export function rectangle(width: number, height: number, [x, y]: Point = [0, 0]): Polygon {
  return [
    [x - width / 2, y - height / 2],
    [x + width / 2, y - height / 2],
    [x + width / 2, y + height / 2],
    [x - width / 2, y + height / 2],
  ];
}

/** A polygon turned counterclockwise about the origin, by an angle in radians. */
export function rotate(polygon: Polygon, angle: number): Polygon {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return polygon.map(([x, y]) => [x * cos - y * sin, x * sin + y * cos]);
}

/** A corner, and the radius of its fillet if it has one. */
export type Corner = readonly [x: number, y: number, radius?: number];

/** With this many chords, a quarter circle's fillet is within 0.3% of its true area. */
const CHORDS = 24;

/** The polygon through some corners, each rounded by an arc tangent to both of its sides. */
export function filleted(corners: readonly Corner[]): Polygon {
  return corners.flatMap(([x, y, radius = 0], index): Point[] => {
    if (radius === 0) return [[x, y]];
    const [fromX = x, fromY = y] = corners.at(index - 1) ?? [];
    const [toX = x, toY = y] = corners[(index + 1) % corners.length] ?? [];
    const heading = Math.atan2(y - fromY, x - fromX);
    const swing = Math.atan2(toY - y, toX - x) - heading;
    const turn = Math.atan2(Math.sin(swing), Math.cos(swing));
    const setback = radius * Math.tan(Math.abs(turn) / 2);
    const toLeft = Math.sign(turn) * radius;
    const centreX = x - setback * Math.cos(heading) - toLeft * Math.sin(heading);
    const centreY = y - setback * Math.sin(heading) + toLeft * Math.cos(heading);
    return Array.from({ length: CHORDS + 1 }, (_, chord) => {
      const angle = heading + (turn * chord) / CHORDS;
      return [centreX + toLeft * Math.sin(angle), centreY - toLeft * Math.cos(angle)];
    });
  });
}

/** The box about some points. */
export function boundsOf(
  points: Iterable<Point>,
): Record<'left' | 'right' | 'bottom' | 'top', number> {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}
