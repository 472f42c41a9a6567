import { term, type Check, type Sheet } from '../../calc';
import { governingCheck } from '../../calc/check';
import { inch, Quantity, unitless, type Dimensionless, type Force } from '../../units';
import {
  checkInteraction,
  checkShearWithTorsion,
  isRound,
  type Usage,
  type Usages,
} from '../combined/interaction';
import { checkTwistedBar } from '../combined/twisted-bar';
import { leastRadius } from '../sections/measures';
import { isTube, type Section } from '../sections/section';
import { checkDeflection } from './deflection';
import type { Design } from './inputs';
import type { Bending, Loading } from './loadings';
import type { RowGradient } from './row-gradient';
import type { Available, MemberStrengths } from './strengths';

/** One force against its strength. */
export interface Demand extends Usage, Available {
  readonly name: string;
}

export type Demands = Readonly<
  Record<'P' | 'Mx' | 'My' | 'Vmajor' | 'Vminor' | 'V' | 'T', Demand | undefined>
>;

const demand = (
  name: string,
  required: Quantity,
  { clause, available, show }: Available,
): Demand => ({
  name,
  clause,
  required,
  available,
  show,
});

/** The shear that counts beside torsion: the resultant in a round section, or else the worse one. */
function worstShear(section: Section, major?: Demand, minor?: Demand): Demand | undefined {
  if (!major || !minor) return major ?? minor;
  const [a, b] = [major.required, minor.required];
  if (isRound(section)) {
    return demand(
      'Resultant shear',
      term('V_r', new Quantity(Math.hypot(a.base, b.base), a.unit)),
      major,
    );
  }
  return Math.abs(a.base) / major.available.base >= Math.abs(b.base) / minor.available.base
    ? major
    : minor;
}

export function demandsOf(strengths: MemberStrengths, loading: Loading, tension?: Force): Demands {
  const { P, T, Cb } = loading;
  const bent = (bending: Bending | undefined, gradient?: RowGradient): Demand | undefined =>
    bending &&
    demand(
      `Flexure about ${bending.axis}`,
      bending.M,
      strengths.flexure(bending.axis, bending.sense, gradient),
    );
  const axial =
    P &&
    (P.base > 0
      ? demand('Compression', P, strengths.compression())
      : demand('Tension', P, strengths.tension()));
  const gradient = (Cb ?? tension) ? { Cb, tension } : undefined;
  const [Mx, My] = [bent(loading.major, gradient), bent(loading.minor)];
  const Vmajor = loading.Vmajor && demand('Shear with Mx', loading.Vmajor, strengths.shear('x'));
  const Vminor = loading.Vminor && demand('Shear with My', loading.Vminor, strengths.shear('y'));
  const V = worstShear(strengths.design.section, Vmajor, Vminor);
  return { P: axial, Mx, My, Vmajor, Vminor, V, T: T && demand('Torsion', T, strengths.torsion()) };
}

export const checkDemand = (sheet: Sheet, { name, clause, required, available }: Demand): Check =>
  sheet.check(name, clause, required, available);

/** The checks of forces together. They have no value where one force has no strength at all. */
export function checkTogether(sheet: Sheet, design: Design, demands: Usages): void {
  const { section } = design;
  const { P, Mx, My, V, T } = demands;
  if ([P, Mx, My, V, T].some((usage) => usage && !(usage.available.base > 0))) return;
  checkInteraction(sheet, section, demands);
  if (T && V && !isTube(section)) checkShearWithTorsion(sheet, demands);
  if (section.shape === 'round bar') checkTwistedBar(sheet, design, demands);
}

/** The forces that act, each once: `V` is one of the two shears, unless it is their resultant. */
export function actingOf({ P, Mx, My, Vmajor, Vminor, V, T }: Demands): Demand[] {
  const resultant = V === Vmajor || V === Vminor ? undefined : V;
  return [P, Mx, My, Vmajor, Vminor, resultant, T].filter((each) => each !== undefined);
}

/** Every check of one set of forces. */
export function checkCase(sheet: Sheet, design: Design, demands: Demands): void {
  for (const each of actingOf(demands)) checkDemand(sheet, each);
  checkTogether(sheet, design, demands);
}

function slendernessInTension(sheet: Sheet, { section, Lcx, Lcy, L }: Design): Dimensionless {
  const ratio = sheet.equation('L/r', unitless, 'D1', 'Slenderness in tension');
  const r = leastRadius(section);
  if (L) return ratio`${L} / ${r}`;
  return section.shape === 'angle'
    ? ratio`max(${Lcx}, ${Lcy}) / ${r}`
    : ratio`max(${Lcx} / ${section.x.r}, ${Lcy} / ${section.y.r})`;
}

type SlendernessLimit = 'compressionSlenderness' | 'tensionSlenderness';

/** The nearer of the limits that the user notes of E2 and D1 recommend. A rod in tension has none. */
export function checkSlenderness(sheet: Sheet, strengths: MemberStrengths): Check | undefined {
  const { design, inCompression, inTension } = strengths;
  const limit = (clause: string, slenderness: Dimensionless, key: SlendernessLimit) => ({
    clause,
    slenderness,
    key,
    ratio: slenderness.base / design[key].base,
  });
  const limits = [];
  if (inCompression) limits.push(limit('E2', inCompression.slenderness, 'compressionSlenderness'));
  if (inTension && design.section.shape !== 'round bar') {
    limits.push(limit('D1', slendernessInTension(sheet, design), 'tensionSlenderness'));
  }
  const nearer = governingCheck(limits);
  if (!nearer) return undefined;
  const { clause, slenderness, key } = nearer;
  const most = term('limit', design[key]);
  const check = sheet.check('Slenderness', clause, slenderness, most, 'detailing');
  if (check.status === 'fail' && sheet.isDefault(key)) {
    sheet.warn(
      `${clause} only recommends this limit on slenderness. Give ${key} to set another.`,
      'slenderness-limit-optional',
    );
  }
  return check;
}

export function checkDeflections(sheet: Sheet, { section, deflections = [] }: Design): Check[] {
  return deflections.map((entry) => {
    const { name, deflection, axis, I } = entry;
    const own = I
      ? sheet.equation(
          'Δ',
          inch,
          'L2',
          'Deflection of this section',
        )`${deflection} * ${I} / ${section[axis].I}`
      : deflection;
    return checkDeflection(sheet, name ? `Deflection, ${name}` : 'Deflection', own, entry).check;
  });
}
