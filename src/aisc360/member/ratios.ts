import { output, type CaseTrial, type Check, type Sheet } from '../../calc';
import { groupBy, maxBy } from '../../calc/lists';
import { COMBINED } from '../combined/interaction';
import type { ForceCase } from './cases';

export const HEADINGS = ['P', 'M_x', 'M_y', 'V_major', 'V_minor', 'T', 'Combined'];
export const TITLE = 'Highest ratios of required to available strength';

/** The highest ratio of each force alone, and of the forces together. */
export type MemberRatios = Readonly<
  Record<'P' | 'Mx' | 'My' | 'Vmajor' | 'Vminor' | 'T' | 'combined', number>
>;

/** The ratios of the rows that share a name, and the highest of their checks. */
export type CombinationRatios = MemberRatios & { name: string; ratio: number };

export const ratioOutputs = {
  P: output.number('Axial force'),
  Mx: output.number('Flexure about x, or about w for an unbraced angle'),
  My: output.number('Flexure about y, or about z for an unbraced angle'),
  Vmajor: output.number('Shear that goes with Mx'),
  Vminor: output.number('Shear that goes with My'),
  T: output.number('Torsion'),
  combined: output.number('Forces together, by Chapter H'),
};

export type CheckedCase = CaseTrial<ForceCase, void>;

function ratioNamed(checks: readonly Check[], name: string | undefined): number {
  if (name !== undefined) for (const check of checks) if (check.name === name) return check.ratio;
  return 0;
}

function ratiosIn({ given: { demands }, checks }: CheckedCase): MemberRatios {
  return {
    P: ratioNamed(checks, demands.P?.name),
    Mx: ratioNamed(checks, demands.Mx?.name),
    My: ratioNamed(checks, demands.My?.name),
    Vmajor: ratioNamed(checks, demands.Vmajor?.name),
    Vminor: ratioNamed(checks, demands.Vminor?.name),
    T: ratioNamed(checks, demands.T?.name),
    combined: ratioNamed(checks, COMBINED),
  };
}

const NO_RATIOS: MemberRatios = { P: 0, Mx: 0, My: 0, Vmajor: 0, Vminor: 0, T: 0, combined: 0 };

export const highestOf = (all: readonly MemberRatios[]): MemberRatios =>
  all.reduce(
    (most, each) => ({
      P: Math.max(most.P, each.P),
      Mx: Math.max(most.Mx, each.Mx),
      My: Math.max(most.My, each.My),
      Vmajor: Math.max(most.Vmajor, each.Vmajor),
      Vminor: Math.max(most.Vminor, each.Vminor),
      T: Math.max(most.T, each.T),
      combined: Math.max(most.combined, each.combined),
    }),
    NO_RATIOS,
  );

export const ratiosOf = (cases: readonly CheckedCase[]): MemberRatios =>
  highestOf(cases.map(ratiosIn));

const worstOf = (cases: readonly [CheckedCase, ...CheckedCase[]]): CheckedCase =>
  maxBy(cases, ({ ratio = 0 }) => ratio);

export function byCombination(cases: readonly CheckedCase[]): CombinationRatios[] {
  const found: CombinationRatios[] = [];
  groupBy(cases, ({ name }) => name).forEach((own, name) => {
    const { P, Mx, My, Vmajor, Vminor, T, combined } = ratiosOf(own);
    found.push({ name, P, Mx, My, Vmajor, Vminor, T, combined, ratio: worstOf(own).ratio ?? 0 });
  });
  return found;
}

export function cellsOf({ P, Mx, My, Vmajor, Vminor, T, combined }: MemberRatios): number[] {
  return [P, Mx, My, Vmajor, Vminor, T, combined];
}

export function listCombinations(sheet: Sheet, combinations: readonly CombinationRatios[]): void {
  const cells = combinations.map((each) => [each.name, ...cellsOf(each)]);
  sheet.table(TITLE, 'B3', ['Combination', ...HEADINGS], cells);
}

/** A line for each member, headed by its worst row. */
export function listMembers(sheet: Sheet, cases: readonly CheckedCase[]): void {
  const cells = [...groupBy(cases, ({ given, name }) => given.member ?? name)].map(([, own]) => [
    worstOf(own).name,
    ...cellsOf(ratiosOf(own)),
  ]);
  sheet.table(TITLE, 'B3', ['Member, and where it is worst', ...HEADINGS], cells);
}
