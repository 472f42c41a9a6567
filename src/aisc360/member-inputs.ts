import { input, type Sheet } from '../calc';
import { usual } from '../mechanics/usual-ranges';
import { ksi, type Stress } from '../units';
import type { Method } from './design-method';
import { memberRanges } from './member-ranges';
import { isTube, type Section } from './sections/section';
import { sectionInput } from './sections/section-input';
import type { Aisc360Edition } from './standard';

export const memberInputs = {
  section: sectionInput,
  Fy: input.stress('Specified minimum yield stress', { usual: usual.steelYield }),
};

/** An unbraced length, which is zero for a member that is braced all along. */
const unbraced = { atLeast: 0, usual: usual.memberLength } as const;
const offset = { atLeast: 0, optional: true, usual: memberRanges.offset } as const;

export const effectiveLengthInputs = {
  Lcx: input.length('Effective length for buckling about the x axis', unbraced),
  Lcy: input.length('Effective length for buckling about the y axis', unbraced),
  Lcz: input.length('Effective length in twist; Lcy unless given', {
    ...unbraced,
    optional: true,
  }),
  offsetBracing: input.object(
    'Lateral bracing off the shear centre of an I-shape',
    {
      ya: input.length('Offset along the web', offset),
      xa: input.length('Offset across the web', offset),
      omega: input.number('Brace stiffness factor; 0.9 in 360-16, 1 in 360-22 unless given', {
        atMost: 1,
        optional: true,
        symbol: 'ω',
        usual: [0.5, 1],
      }),
    },
    { optional: true },
  ),
};

export const bracingInputs = {
  Lb: input.length('Length between lateral braces', unbraced),
  Cb: input.number('Lateral-torsional buckling modification factor', {
    default: 1,
    usual: memberRanges.Cb,
  }),
};

export const shearLengthInput = input.length(
  'Distance from greatest to zero shear, for a round tube',
  { optional: true, usual: usual.memberLength },
);

export type BendingAxis = 'x' | 'y';

/** What every strength of a member depends on. */
export interface Member<Shape extends Section = Section> {
  readonly section: Shape;
  readonly Fy: Stress;
  readonly method: Method;
  readonly edition: Aisc360Edition;
}

const LOWEST_LISTED_KSI = 24;

function highestListedKsi(section: Section, edition: Aisc360Edition): number {
  if (isTube(section)) return 50;
  const isRolled =
    section.shape === 'I-shape'
      ? !section.isWelded
      : 'bf' in section || 'w' in section || 'gap' in section;
  if (!isRolled) return 100;
  return edition === '360-16' ? 70 : 80;
}

/** Warns of a size that is not standard, and of a steel that the specification does not list. */
export function warnOfUnlisted(
  sheet: Sheet,
  { section, Fy, edition }: Omit<Member, 'method'>,
): void {
  if (section.caution) sheet.warn(section.caution, 'section-caution');
  const [usualLow, usualHigh] = usual.steelYield;
  // A value outside its usual range has had its own warning.
  if (usualLow.exceeds(Fy) || Fy.exceeds(usualHigh)) return;
  const highest = highestListedKsi(section, edition);
  // The margin lets in the metric names of the same grades, such as 345 MPa.
  if (Fy.base > 1.02 * highest * ksi.size) {
    const range = `${LOWEST_LISTED_KSI} to ${highest} ksi`;
    sheet.warn(
      `Fy is outside the ${range} of the steels that A3.1 lists for this shape.`,
      'unlisted-steel',
    );
  }
}

export function warnOfUnusedLength(sheet: Sheet, { shape }: Section, key: 'L' | 'Lv'): void {
  if (shape !== 'round HSS') sheet.warn(`${key} is used only for a round tube.`, 'input-not-used');
}
