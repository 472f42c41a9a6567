import { ScopeError, term, type Sheet, type Term } from '../../calc';
import {
  ft,
  kipFt,
  ksi,
  unitless,
  type Dimensionless,
  type Moment,
  type Stress,
} from '../../units';
import { flangeRestraint } from '../classification/axial-elements';
import { plainSlenderness, type BentI } from '../classification/flexural-elements';
import { oncePerSteel } from '../once-per-steel';
import type { Channel, IShape } from '../sections/section';
import { E } from '../steel';
import { FLANGE_BUCKLING, isBraced, isInelastic, LATERAL, noncompactStrength } from './beam';
import type { Beam, FlexuralStrengths, LateralBuckling, Strength } from './beam';

const UNITY = term('c', 1);

interface Limits {
  readonly Lp: Term<'length'>;
  readonly Lr: Term<'length'>;
  readonly j: Dimensionless;
}

function limitingLengths(sheet: Sheet, section: IShape | Channel, Fy: Stress): Limits {
  const { x, y, J, Cw, ho, rts } = section;
  const Lp = sheet.equation('L_p', ft, 'Eq. F2-5', 'Limiting length for yielding')`
    1.76 * ${y.r} * sqrt(${E} / ${Fy})`;
  const c =
    section.shape === 'channel'
      ? sheet.equation(
          'c',
          unitless,
          'Eq. F2-8b',
          'Factor for a channel',
        )`${ho} / 2 * sqrt(${y.I} / ${Cw})`
      : UNITY;
  const j = sheet.equation(
    'j',
    unitless,
    'F2.2',
    'Torsional stiffness ratio',
  )`${J} * ${c} / (${x.S} * ${ho})`;
  const Lr = sheet.equation('L_r', ft, 'Eq. F2-6', 'Limiting length for inelastic buckling')`
    1.95 * ${rts} * ${E} / (0.7 * ${Fy}) * sqrt(${j} + sqrt(${j}^2 + 6.76 * (0.7 * ${Fy} / ${E})^2))`;
  return { Lp, Lr, j };
}

function lateralBuckling(
  sheet: Sheet,
  { x, rts }: IShape | Channel,
  { Fy, Lb, Cb }: Beam,
  Mp: Moment,
  { Lp, Lr, j }: Limits,
): LateralBuckling {
  if (isBraced(sheet, 'F2.2', Lb, Lp)) return { Lp, Lr, Mn: undefined };
  if (isInelastic(sheet, 'F2.2', Lb, Lr)) {
    const Mn = sheet.equation('M_n,LTB', kipFt, 'Eq. F2-2', LATERAL)`
      ${Cb} * (${Mp} - (${Mp} - 0.7 * ${Fy} * ${x.S}) * ((${Lb} - ${Lp}) / (${Lr} - ${Lp})))`;
    return { Lp, Lr, Mn };
  }
  const Fcr = sheet.equation('F_cr', ksi, 'Eq. F2-4', 'Critical stress')`
    ${Cb} * pi^2 * ${E} / (${Lb} / ${rts})^2 * sqrt(1 + 0.078 * ${j} * (${Lb} / ${rts})^2)`;
  return { Lp, Lr, Mn: sheet.equation('M_n,LTB', kipFt, 'Eq. F2-3', LATERAL)`${Fcr} * ${x.S}` };
}

/** Buckling of the compression flange, which F3 and F4 treat alike from their own `top` strength. */
export function flangeBuckling(
  sheet: Sheet,
  section: IShape,
  { flange, FL, Sxc }: BentI,
  top: Moment,
  [noncompact, slender]: readonly [string, string],
): Strength {
  if (flange.class === 'compact') return undefined;
  if (flange.class === 'slender') {
    return sheet.equation('M_n,FLB', kipFt, slender, 'Local buckling of the flange')`
      0.9 * ${E} * ${flangeRestraint(sheet, section)} * ${Sxc} / ${flange.lambda}^2`;
  }
  const Mr = sheet.equation(
    'M_L',
    kipFt,
    noncompact,
    'Moment at the onset of yielding',
  )`${FL} * ${Sxc}`;
  return noncompactStrength(sheet, noncompact, flange, [top, Mr]);
}

const plasticMoment = (sheet: Sheet, { x }: IShape | Channel, Fy: Stress): Term<'moment'> =>
  sheet.equation('M_p', kipFt, 'Eq. F2-1', 'Plastic moment')`${Fy} * ${x.Z}`;

/** What F2 and F3 give for an I-shape before its unbraced length enters. */
export interface BracedI {
  readonly Mp: Term<'moment'>;
  readonly local: Strength;
  readonly limits: Limits;
}

export function bracedI(sheet: Sheet, section: IShape, Fy: Stress, bent: BentI): BracedI {
  const Mp = plasticMoment(sheet, section, Fy);
  const local = flangeBuckling(sheet, section, bent, Mp, ['Eq. F3-1', 'Eq. F3-2']);
  return { Mp, local, limits: limitingLengths(sheet, section, Fy) };
}

/** F2 and F3: doubly symmetric I-shapes with compact webs. */
export function compactWebFlexure(
  sheet: Sheet,
  section: IShape,
  beam: Beam,
  { Mp, local, limits }: BracedI,
): FlexuralStrengths {
  const lateral = lateralBuckling(sheet, section, beam, Mp, limits);
  return { clause: local ? 'F3' : 'F2', Mp, lateral, others: [[FLANGE_BUCKLING, local]] };
}

const bracedChannel = oncePerSteel((sheet, section: Channel, Fy) => {
  const { h, tw, b, tf } = section;
  const web = plainSlenderness(sheet, 'web', [h, tw], Fy);
  const flange = plainSlenderness(sheet, 'flange', [b, tf], Fy);
  const weak = [web, flange].find((element) => element.class !== 'compact');
  if (weak) throw new ScopeError('F2', `the channel's ${weak.element} is ${weak.class}`);
  sheet.note(
    'F1',
    'The load passes through the shear centre, or twist is restrained where it acts.',
  );
  return { Mp: plasticMoment(sheet, section, Fy), limits: limitingLengths(sheet, section, Fy) };
});

/** F2: channels, which the specification covers only when they are compact. */
export function channelFlexure(sheet: Sheet, section: Channel, beam: Beam): FlexuralStrengths {
  const { Mp, limits } = bracedChannel(sheet, section, beam.Fy);
  const lateral = lateralBuckling(sheet, section, beam, Mp, limits);
  return { clause: 'F2', Mp, lateral, others: [] };
}
