import { term, type Term } from '../../calc';
import { groupBy, notEmpty } from '../../calc/lists';
import { labelOf, loadingKey } from '../../mechanics/loads/member-forces';
import { Quantity, type Moment } from '../../units';
import { isRoundOff } from '../../units/tolerance';
import type { FlexureAxis } from '../flexure/beam';
import type { Sense } from '../flexure/strength';
import type { Design } from './inputs';

interface NumberedRow {
  readonly forces: Design['forces'][number];
  readonly index: number;
}

/** The rows of one member under one combination. */
export type Stations = readonly [NumberedRow, ...NumberedRow[]];

export function stationsOf(forces: Design['forces']): Stations[] {
  const rows = forces.map((row, index) => ({ forces: row, index }));
  if (rows.length === 1) return [notEmpty(rows)];
  return [...groupBy(rows, (row) => loadingKey(row.forces, row.index)).values()];
}

export interface Bending {
  readonly axis: FlexureAxis;
  readonly M: Moment;
  readonly sense: Sense;
}

/** One row of forces, without those that do not act, and on the axes that the section bends about. */
export interface Loading {
  readonly name: string;
  /** The distance along the member in inches, if the row gives it. */
  readonly place: number | undefined;
  readonly Cb: Term<'dimensionless'> | undefined;
  readonly P: Term<'force'> | undefined;
  readonly major: Bending | undefined;
  readonly minor: Bending | undefined;
  readonly Vmajor: Term<'force'> | undefined;
  readonly Vminor: Term<'force'> | undefined;
  readonly T: Term<'moment'> | undefined;
}

/** A force that is only round-off beside the section's yield strength does not act. */
function acting<Value extends Quantity>(value: Value, scale: number): Value | undefined {
  return isRoundOff(value.base, scale) ? undefined : value;
}

export function loadingOf({ section, Fy, Lb }: Design, { forces, index }: NumberedRow): Loading {
  const [force, moment] = [Fy.base * section.A.base, Fy.base * section.y.S.base];
  const bending = (axis: FlexureAxis, M: Moment): Bending | undefined =>
    acting(M, moment) && { axis, M, sense: M.base > 0 ? 'positive' : 'negative' };
  const { Mx, My } = forces;
  // Only an angle that is braced all along bends about its geometric axes (F10).
  const alpha = section.shape === 'angle' && Lb.base > 0 ? section.alpha.base : undefined;
  const principal = (symbol: string, fromX: number, fromY: number): Moment =>
    term(symbol, new Quantity(Mx.base * fromX + My.base * fromY, Mx.unit));
  return {
    name: labelOf(forces, `Row ${index + 1}`),
    place: forces.x?.base,
    Cb: forces.Cb,
    P: acting(forces.P, force),
    major: alpha
      ? bending('w', principal('M_w', Math.cos(alpha), -Math.sin(alpha)))
      : bending('x', Mx),
    minor: alpha
      ? bending('z', principal('M_z', Math.sin(alpha), Math.cos(alpha)))
      : bending('y', My),
    Vmajor: acting(forces.Vmajor, force),
    Vminor: acting(forces.Vminor, force),
    T: acting(forces.T, moment),
  };
}
