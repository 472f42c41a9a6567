import { calculator, input, output, ScopeError, type Sheet, type Term } from '../../calc';
import { usual } from '../../mechanics/usual-ranges';
import { in3, kipFt, ksi, unitless, type Length, type Stress } from '../../units';
import { availableStrength, factors, methodInput } from '../design-method';
import { memberInputs, warnOfUnlisted, warnOfUnusedLength, type Member } from '../member-inputs';
import { thickestPart } from '../sections/measures';
import { propertyTable } from '../sections/property-table';
import { isTube, type RectangularHss, type RoundHss, type Section } from '../sections/section';
import { roundShearStress, type RoundBuckling } from '../shear/round-hss';
import { aisc360 } from '../standard';
import { E } from '../steel';

export const TORSION = factors('H3', 'T', 0.9, 1.67);
const ROUND: RoundBuckling = {
  clause: 'H3.1(a)',
  equations: ['Eq. H3-2a', 'Eq. H3-2b'],
  factors: [1.23, 0.6],
  lengthInput: 'L',
};

function rectangularStress(sheet: Sheet, { h, t }: RectangularHss, Fy: Stress): Term<'stress'> {
  const description = 'Critical shear stress';
  const lambda = sheet.equation(
    'λ',
    unitless,
    'H3.1(b)',
    'Slenderness of the longer wall',
  )`${h} / ${t}`;
  if (lambda.exceeds(unitless(260)))
    throw new ScopeError('H3.1(b)', `h/t = ${lambda.toString()} is above 260`);
  if (
    sheet.branch(
      'H3.1(b)',
      'The wall yields',
      'The wall buckles',
    )`${lambda} <= 2.45 * sqrt(${E} / ${Fy})`
  ) {
    return sheet.equation('F_cr', ksi, 'Eq. H3-3', description)`0.6 * ${Fy}`;
  }
  return sheet.branch('H3.1(b)', 'Buckling is inelastic', 'Buckling is elastic')`
    ${lambda} <= 3.07 * sqrt(${E} / ${Fy})`
    ? sheet.equation(
        'F_cr',
        ksi,
        'Eq. H3-4',
        description,
      )`0.6 * ${Fy} * 2.45 * sqrt(${E} / ${Fy}) / ${lambda}`
    : sheet.equation('F_cr', ksi, 'Eq. H3-5', description)`0.458 * pi^2 * ${E} / ${lambda}^2`;
}

const showProperties = propertyTable(({ t, C }: RectangularHss | RoundHss) => [t, C]);

function tube(
  sheet: Sheet,
  section: RectangularHss | RoundHss,
  Fy: Stress,
  L?: Length,
): Term<'moment'> {
  showProperties(sheet, section);
  const Fcr =
    section.shape === 'round HSS'
      ? roundShearStress(sheet, section, Fy, L, ROUND)
      : rectangularStress(sheet, section, Fy);
  return sheet.equation(
    'T_n',
    kipFt,
    'Eq. H3-1',
    'Nominal torsional strength',
  )`${Fcr} * ${section.C}`;
}

function openOrSolid(sheet: Sheet, section: Section, Fy: Stress): Term<'moment'> {
  const [t, { J }] = [thickestPart(section), section];
  const modulus = sheet.equation('C', in3, 'H3.3', 'Torsional modulus in uniform torsion');
  const C = section.shape === 'round bar' ? modulus`2 * ${J} / ${t}` : modulus`${J} / ${t}`;
  if (section.shape !== 'round bar') {
    sheet.warn(
      'Only the shear stress of uniform torsion is checked. H3.3 also needs the stresses of warping, and buckling.',
      'warping-not-checked',
    );
  }
  return sheet.equation(
    'T_n',
    kipFt,
    'Eq. H3-8',
    'Torsion at first yield in shear',
  )`0.6 * ${Fy} * ${C}`;
}

export interface TorsionalStrength {
  readonly clause: string;
  readonly Tn: Term<'moment'>;
  readonly available: Term<'moment'>;
}

export function torsionalStrength(
  sheet: Sheet,
  { section, Fy, method }: Member,
  L?: Length,
): TorsionalStrength {
  const [clause, Tn] = isTube(section)
    ? ['H3.1', tube(sheet, section, Fy, L)]
    : ['H3.3', openOrSolid(sheet, section, Fy)];
  return { clause, Tn, available: availableStrength(sheet, method, TORSION, Tn) };
}

/** The torsional strength of an HSS by H3.1, or of another shape in uniform torsion by H3.3. */
export const torsion = calculator({
  title: 'Torsion',
  standard: aisc360,
  inputs: {
    ...memberInputs,
    L: input.length('Length of the member, for a round tube', {
      optional: true,
      usual: usual.memberLength,
    }),
    method: methodInput,
    T: input.moment('Required torsional strength', {
      signed: true,
      optional: true,
      symbol: 'T_r',
      usual: usual.moment,
    }),
  },
  outputs: {
    Tn: output.moment('Nominal torsional strength'),
    available: output.moment('Available strength: φTn for LRFD, or Tn/Ω for ASD'),
  },
  answers: ['available'],
  run(sheet, given) {
    const { section, L, T } = given;
    warnOfUnlisted(sheet, given);
    if (L) warnOfUnusedLength(sheet, section, 'L');
    const { clause, Tn, available } = torsionalStrength(sheet, given, L);
    if (T) sheet.check('Torsion', clause, T, available);
    return { Tn, available };
  },
});
