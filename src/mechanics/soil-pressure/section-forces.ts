import { areaIntegrals, clip, type Polygon } from '../sections/polygon';
import type { SoilPressure } from './distribution';

/** A force in pounds, and its first moments about the base's centre: the integrals of q·x and q·y. */
export interface PressureLoad {
  readonly force: number;
  readonly x: number;
  readonly y: number;
}

/** The bounds of a part of the base. One that is left out is the base's own edge. */
export interface Region {
  readonly left?: number;
  readonly right?: number;
  readonly bottom?: number;
  readonly top?: number;
}

function within(outline: Polygon, { left, right, bottom, top }: Region): Polygon {
  let part = outline;
  if (left !== undefined) part = clip(part, -left, 1, 0);
  if (right !== undefined) part = clip(part, right, -1, 0);
  if (bottom !== undefined) part = clip(part, -bottom, 0, 1);
  if (top !== undefined) part = clip(part, top, 0, -1);
  return part;
}

function loadWithin({ plane: { 0: a, 1: b, 2: c } }: SoilPressure, part: Polygon): PressureLoad {
  const { area, x, y, xx, yy, xy } = areaIntegrals(part);
  return {
    force: a * area + b * x + c * y,
    x: a * x + b * xx + c * xy,
    y: a * y + b * xy + c * yy,
  };
}

/** What the soil pushes up on a part of the base, such as that inside a punching perimeter. */
export const loadOn = (pressure: SoilPressure, region: Region): PressureLoad =>
  loadWithin(pressure, within(pressure.contact, region));

/** A cut across the whole base, at a coordinate along an axis, and the side that overhangs it. */
export interface Cut {
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly side: 1 | -1;
}

/** In pounds and pound-inches on the whole cut. Upward load, and so bottom tension, is positive. */
export interface SectionForces {
  readonly shear: number;
  readonly moment: number;
}

/**
 * The shear and moment at a cut from the pressure beyond it, less a uniform downward pressure such
 * as the weight of the footing and of the soil on it. A cut past the edge has none.
 */
export function sectionForces(
  pressure: SoilPressure,
  { axis, at, side }: Cut,
  downward = 0,
): SectionForces {
  const { length, width } = pressure.base;
  const overhang = (axis === 'x' ? length : width) / 2 - side * at;
  if (overhang <= 0) return { shear: 0, moment: 0 };

  const beyond = clip(
    pressure.contact,
    -side * at,
    axis === 'x' ? side : 0,
    axis === 'y' ? side : 0,
  );
  const soil = loadWithin(pressure, beyond);
  const weight = downward * overhang * (axis === 'x' ? width : length);
  return {
    shear: soil.force - weight,
    moment: side * (soil[axis] - soil.force * at) - (weight * overhang) / 2,
  };
}
