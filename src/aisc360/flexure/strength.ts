import { InputError, ScopeError, term, type Sheet, type Term } from '../../calc';
import { kipFt } from '../../units';
import { memoize } from '../../units/memoize';
import { bentI } from '../classification/flexural-elements';
import { availableStrength, factors } from '../design-method';
import { oncePerSteel } from '../once-per-steel';
import {
  isTeeLike,
  type DoubleAngle,
  type IShape,
  type Section,
  type SingleAngle,
} from '../sections/section';
import { propertyTable } from '../sections/property-table';
import { angleFlexure } from './angle';
import { barFlexure } from './bar';
import type { Beam, FlexuralStrengths, FlexureAxis, LimitingLengths } from './beam';
import { bracedI, channelFlexure, compactWebFlexure } from './compact-web';
import { doubleAngleFlexure } from './double-angle';
import { minorAxisFlexure } from './minor-axis';
import { noncompactWebFlexure, slenderWebFlexure } from './plate-girder';
import { rectangularHssFlexure } from './rectangular-hss';
import { roundHssFlexure } from './round-hss';
import { teeFlexure } from './tee';

const FLEXURE = factors('F1', 'b', 0.9, 1.67);

/** The sign of the moment over the unbraced length. */
export type Sense = 'positive' | 'negative' | 'both';

interface Nominal extends LimitingLengths {
  readonly clause: string;
  /** The strength in yielding. */
  readonly Mp: Term<'moment'>;
  readonly Mn: Term<'moment'>;
  readonly limitState: string;
}

export interface FlexuralStrength extends Nominal {
  readonly available: Term<'moment'>;
}

/** Whether the strength about an axis changes with the sign of the moment. */
export function dependsOnSense(section: Section, axis: FlexureAxis): boolean {
  if (section.shape === 'angle') return axis !== 'w' || section.d.exceeds(section.b);
  return axis === 'x' && (isTeeLike(section) || (section.shape === 'I-shape' && !!section.bottom));
}

const classifiedI = oncePerSteel((sheet, section: IShape, Fy, isPositive: boolean) => {
  const bent = bentI(sheet, section, Fy, isPositive);
  const isUnderF2 = bent.web.class === 'compact' && !section.bottom;
  return { bent, braced: isUnderF2 ? bracedI(sheet, section, Fy, bent) : undefined };
});

function iShapeFlexure(
  sheet: Sheet,
  section: IShape,
  beam: Beam,
  isPositive: boolean,
): FlexuralStrengths {
  const { bent, braced } = classifiedI(sheet, section, beam.Fy, isPositive);
  if (braced) return compactWebFlexure(sheet, section, beam, braced);
  return bent.web.class === 'slender'
    ? slenderWebFlexure(sheet, section, beam, bent)
    : noncompactWebFlexure(sheet, section, beam, bent);
}

function limitStates(sheet: Sheet, beam: Beam, isPositive: boolean): FlexuralStrengths {
  const { section, axis } = beam;
  if (axis === 'y' && 'bf' in section) return minorAxisFlexure(sheet, section, beam);
  switch (section.shape) {
    case 'I-shape':
      return iShapeFlexure(sheet, section, beam, isPositive);
    case 'channel':
      return channelFlexure(sheet, section, beam);
    case 'tee':
      return teeFlexure(sheet, section, beam, isPositive);
    case 'angle':
      return angleFlexure(sheet, section, beam, isPositive);
    case 'double angle':
      return doubleAngleFlexure(sheet, section, beam, isPositive);
    case 'rectangular HSS':
      return rectangularHssFlexure(sheet, section, beam);
    case 'round HSS':
      return roundHssFlexure(sheet, section, beam);
    case 'general':
      throw new ScopeError('F12', 'the buckling of a section without dimensions needs an analysis');
    default:
      return barFlexure(sheet, section, beam);
  }
}

/** An unbraced unequal-leg angle bends about both principal axes, and H2 adds the two. */
function resolved(sheet: Sheet, { alpha }: SingleAngle, beam: Beam, isPositive: boolean): Nominal {
  const about = (axis: 'w' | 'z', sign: boolean): Nominal =>
    sheet.section(`About the ${axis} axis`, 'F10', (part) =>
      inOneSense(part, { ...beam, axis }, sign),
    );
  const w = about('w', isPositive === (beam.axis === 'x'));
  const z = about('z', isPositive);
  const combined = (symbol: string, description: string, key: 'Mp' | 'Mn'): Term<'moment'> => {
    const [Mw, Mz] = [term(`${symbol}w`, w[key]), term(`${symbol}z`, z[key])];
    const sum = sheet.equation(symbol, kipFt, 'Eq. H2-1', description);
    return beam.axis === 'x'
      ? sum`1 / (cos(${alpha}) / ${Mw} + sin(${alpha}) / ${Mz})`
      : sum`1 / (sin(${alpha}) / ${Mw} + cos(${alpha}) / ${Mz})`;
  };
  const Mp = combined('M_p', 'Strength in yielding about the geometric axis', 'Mp');
  const Mn = combined('M_n', 'Nominal strength about the geometric axis', 'Mn');
  return {
    clause: 'F10',
    Mp,
    Mn,
    limitState: w.limitState === 'yielding' ? z.limitState : w.limitState,
  };
}

/** Chapter F omits double angles bent about y. Each takes half, one with its toe in compression. */
function asTwoAngles(sheet: Sheet, { angle, backToBack }: DoubleAngle, beam: Beam): Nominal {
  sheet.warn(
    'Chapter F does not cover double angles bent about y. Each angle is taken to bend alone, by F10.',
    'composite-action-not-counted',
  );
  const one: Beam = {
    ...beam,
    section: angle,
    axis: backToBack === 'long leg' ? 'y' : 'x',
    Cb: term('C_b', 1),
  };
  const withToe = (state: string, isPositive: boolean): Nominal =>
    sheet.section(`The angle with its toe in ${state}`, 'F10', (part) =>
      beam.Lb.base > 0 ? resolved(part, angle, one, isPositive) : inOneSense(part, one, isPositive),
    );
  const [first, second] = [withToe('compression', true), withToe('tension', false)];
  const weaker = first.Mn.exceeds(second.Mn) ? second : first;
  return {
    clause: 'F10',
    Mp: sheet.equation(
      'M_p',
      kipFt,
      'F10',
      'Strength of both angles in yielding',
    )`2 * ${weaker.Mp}`,
    Mn: sheet.equation(
      'M_n',
      kipFt,
      'F10',
      'Twice the strength of the weaker angle',
    )`2 * ${weaker.Mn}`,
    limitState: weaker.limitState,
  };
}

function inOneSense(sheet: Sheet, beam: Beam, isPositive: boolean): Nominal {
  const { section, axis, Lb } = beam;
  if (section.shape === 'double angle' && axis === 'y') return asTwoAngles(sheet, section, beam);
  const isGeometric = axis === 'x' || axis === 'y';
  if (section.shape === 'angle' && isGeometric && Lb.base > 0 && section.d.exceeds(section.b)) {
    return resolved(sheet, section, beam, isPositive);
  }
  const { clause, Mp, lateral, others } = limitStates(sheet, beam, isPositive);
  let limitState = 'yielding';
  let least = Mp;
  for (const { 0: name, 1: strength } of others) {
    if (!strength || !least.exceeds(strength)) continue;
    limitState = name;
    least = strength;
  }
  if (lateral?.Mn && least.exceeds(lateral.Mn)) {
    limitState = 'lateral-torsional buckling';
    least = lateral.Mn;
  }
  const Mn = sheet.equation(
    'M_n',
    kipFt,
    clause,
    `Nominal strength: ${limitState} governs`,
  )`${least}`;
  return { clause, Mp, Mn, limitState, Lp: lateral?.Lp, Lr: lateral?.Lr };
}

function nominal(sheet: Sheet, beam: Beam, sense: Sense): Nominal {
  if (sense !== 'both' || !dependsOnSense(beam.section, beam.axis)) {
    return inOneSense(sheet, beam, sense !== 'negative');
  }
  const positive = sheet.section('Positive moment', 'F1', (part) => inOneSense(part, beam, true));
  const negative = sheet.section('Negative moment', 'F1', (part) => inOneSense(part, beam, false));
  return positive.Mn.exceeds(negative.Mn) ? negative : positive;
}

function propertiesFor(section: Section, axis: FlexureAxis): Term[] {
  if (axis === 'w' || axis === 'z') {
    if (section.shape === 'angle') return [section[axis].I, section[axis].S, section.z.r];
    throw new InputError('axis', '"x" or "y"', axis, 'only an angle has w and z axes');
  }
  const { I, S, Z } = section[axis];
  return axis === 'x' && 'rts' in section
    ? [I, S, Z, section.y.r, section.rts, section.J]
    : [I, S, Z];
}

const showPropertiesAbout = memoize((axis) =>
  propertyTable((section) => propertiesFor(section, axis as FlexureAxis)),
);

export function flexuralStrength(sheet: Sheet, beam: Beam, sense: Sense): FlexuralStrength {
  showPropertiesAbout(beam.axis)(sheet, beam.section);
  const { clause, Mp, Mn, limitState, Lp, Lr } = nominal(sheet, beam, sense);
  const available = availableStrength(sheet, beam.method, FLEXURE, Mn);
  return { clause, Mp, Mn, limitState, Lp, Lr, available };
}
