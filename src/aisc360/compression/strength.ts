import { InputError, ScopeError, type Sheet, type Term } from '../../calc';
import { kip, unitless } from '../../units';
import { availableStrength, factors } from '../design-method';
import type { Member } from '../member-inputs';
import type { SingleAngle } from '../sections/section';
import { propertyTable } from '../sections/property-table';
import { E } from '../steel';
import { eccentricSlenderness, type AngleEnds } from './angle-slenderness';
import { criticalStress, eulerStress } from './buckling-stress';
import { builtUpLength, type Connectors } from './connectors';
import { effectiveArea } from './effective-area';
import {
  angleTwisting,
  torsionalMode,
  type EffectiveLengths,
  type Elastic,
} from './torsional-buckling';

const COMPRESSION = factors('E1', 'c', 0.9, 1.67);
const FLEXURAL = 'flexural buckling';

export type Column = Member &
  EffectiveLengths & {
    readonly angleEnds: AngleEnds | undefined;
    readonly connectors?: Connectors | undefined;
  };

export interface CompressiveStrength {
  readonly slenderness: Term<'dimensionless'>;
  /** The elastic buckling stress. Absent for a member that is braced all along. */
  readonly Fe: Elastic;
  readonly Fcr: Term<'stress'>;
  readonly Ae: Term<'area'>;
  readonly Pn: Term<'force'>;
  readonly limitState: string;
  readonly available: Term<'force'>;
}

type Nominal = Omit<CompressiveStrength, 'available'>;

const showRadii = propertyTable(({ A, x, y }) => [A, x.r, y.r]);
const showAngleRadii = propertyTable(({ A, x, y, z }: SingleAngle) => [A, x.r, y.r, z.r]);

function atStress(
  sheet: Sheet,
  column: Column,
  slenderness: Term<'dimensionless'>,
  Fe: Elastic,
  mode: string,
): Nominal {
  const { section, Fy } = column;
  const Fcr = criticalStress(sheet, column, Fe);
  const Ae = effectiveArea(sheet, section, { Fy, Fcr });
  const clause = Ae !== section.A ? 'Eq. E7-1' : mode === FLEXURAL ? 'Eq. E3-1' : 'Eq. E4-1';
  const Pn = sheet.equation('P_n', kip, clause, 'Nominal compressive strength')`${Fcr} * ${Ae}`;
  return { slenderness, Fe, Fcr, Ae, Pn, limitState: Fe ? mode : 'yielding' };
}

/** E5. The effective area goes with flexural buckling alone, as E7 says for angles. */
function angle(sheet: Sheet, section: SingleAngle, column: Column): Nominal {
  const { Fy, Lcx, Lcy, angleEnds, offsetBracing } = column;
  const { A, d, t, z } = section;
  if (offsetBracing) throw new ScopeError('E4', 'offset bracing of an angle needs an analysis');
  showAngleRadii(sheet, section);
  if (!angleEnds) {
    sheet.warn(
      'The load is taken at the centroid. For an angle connected by one leg, give angleEnds or check the moments of the eccentricity.',
      'angle-eccentricity-not-checked',
    );
  }
  const slenderness = angleEnds
    ? eccentricSlenderness(sheet, section, column, angleEnds)
    : sheet.equation('L_c/r', unitless, 'E2', 'Member slenderness')`max(${Lcx}, ${Lcy}) / ${z.r}`;
  const flexural = atStress(sheet, column, slenderness, eulerStress(sheet, slenderness), FLEXURAL);

  const twists = sheet.branch('E4', 'Twisting must be checked', 'Twisting need not be checked')`
    ${d} / ${t} > 0.71 * sqrt(${E} / ${Fy})`;
  const Lc = Lcx.exceeds(Lcy) ? Lcx : Lcy;
  const Fe = twists ? angleTwisting(sheet, section, Lc, column.Lcz ?? Lc) : undefined;
  if (!Fe) return flexural;
  const Fcr = criticalStress(sheet, column, Fe);
  const Pn = sheet.equation('P_n', kip, 'Eq. E4-1', 'Flexural-torsional strength')`${Fcr} * ${A}`;
  if (Pn.exceeds(flexural.Pn)) return flexural;
  return { slenderness, Fe, Fcr, Ae: A, Pn, limitState: 'flexural-torsional buckling' };
}

function nominal(sheet: Sheet, column: Column): Nominal {
  const { section, Lcx, angleEnds, connectors } = column;
  if (connectors && section.shape !== 'double angle') {
    throw new InputError('connectors', 'nothing, except for double angles', connectors);
  }
  if (section.shape === 'angle') return angle(sheet, section, column);
  if (angleEnds) throw new InputError('angleEnds', 'nothing, except for an angle', angleEnds);
  const { x, y } = section;
  showRadii(sheet, section);
  const Lcy =
    section.shape === 'double angle'
      ? builtUpLength(sheet, section, column, connectors)
      : column.Lcy;
  const slenderness = sheet.equation('L_c/r', unitless, 'E2', 'Member slenderness')`
    max(${Lcx} / ${x.r}, ${Lcy} / ${y.r})`;
  const Fe = eulerStress(sheet, slenderness);
  const twisting = torsionalMode(sheet, column, Lcy);
  return twisting?.[1] && (!Fe || Fe.exceeds(twisting[1]))
    ? atStress(sheet, column, slenderness, twisting[1], twisting[0])
    : atStress(sheet, column, slenderness, Fe, FLEXURAL);
}

export function compressiveStrength(sheet: Sheet, column: Column): CompressiveStrength {
  const { slenderness, Fe, Fcr, Ae, Pn, limitState } = nominal(sheet, column);
  const available = availableStrength(sheet, column.method, COMPRESSION, Pn);
  return { slenderness, Fe, Fcr, Ae, Pn, limitState, available };
}
