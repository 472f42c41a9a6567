import { calculator, output, tryCases, type Check, type Sheet } from '../../calc';
import { worstChecks } from '../../calc/cases';
import { governingCheck } from '../../calc/check';
import { groupBy } from '../../calc/lists';
import { COMBINED } from '../combined/interaction';
import { memberInputs, warnOfUnlisted } from '../member-inputs';
import { aisc360 } from '../standard';
import { netAreaInputs } from '../tension/strength';
import { casesOf, type ForceCase } from './cases';
import {
  actingOf,
  checkCase,
  checkDeflections,
  checkDemand,
  checkSlenderness,
  checkTogether,
} from './checks';
import { designInputs, type Design } from './inputs';
import { stationsOf } from './loadings';
import type { Peaks } from './peaks';
import {
  byCombination,
  highestOf,
  listCombinations,
  listMembers,
  ratioOutputs,
  type CheckedCase,
} from './ratios';
import { MemberStrengths, requireWholeEnds } from './strengths';
import { warnOfTensionGain, warnOfUnchecked } from './unchecked';

function notePeaks(sheet: Sheet, peaks: Peaks): void {
  const acting = (['P', 'Mx', 'My'] as const).filter((key) => peaks[key].demands[key]);
  const areNamed = new Set(acting.map((key) => peaks[key].name)).size > 1;
  const sources = acting.map((key) => `${key} of ${peaks[key].name}`).join('; ');
  sheet.note(
    'H1.1',
    `The greatest forces in one unbraced length count together${areNamed ? `: ${sources}` : ''}. ` +
      'Rows of different lengths are kept apart by their x, or by their member.',
  );
}

/** The cases that are the worst for some limit state, each with those of its checks. */
function byWorstTrial(cases: readonly CheckedCase[]): [CheckedCase, readonly Check[]][] {
  const [only] = cases;
  if (only && cases.length === 1) return only.checks.length > 0 ? [[only, only.checks]] : [];
  const groups = groupBy(worstChecks(cases), ({ trial }) => trial);
  return [...groups].map(([trial, worst]) => [trial, worst.map(({ check }) => check)]);
}

/** Records each limit state once, under the forces that are worst for it. */
function recordWorst(sheet: Sheet, design: Design, cases: readonly CheckedCase[]): void {
  for (const [trial, checks] of byWorstTrial(cases)) {
    const { name, given } = trial;
    const governs = (limitState: string): boolean =>
      checks.some((check) => check.name === limitState);
    sheet.section(name, 'B3', (part) => {
      if (given.peaks) notePeaks(part, given.peaks);
      const { Mx } = given.demands;
      if (Mx && (governs(Mx.name) || governs(COMBINED))) Mx.show?.(part);
      // A case that is the worst in every check has been worked in full already.
      if (checks.length === trial.checks.length) {
        part.keep(trial);
        return;
      }
      const alone = actingOf(given.demands).filter(({ name }) => governs(name));
      for (const demand of alone) checkDemand(part, demand);
      if (checks.length > alone.length) checkTogether(part, design, given.demands);
    });
  }
}

const outputs = {
  ratios: output.object('Highest ratio of each limit state', {
    ...ratioOutputs,
    slenderness: output.number('Slenderness, over its limit'),
    deflection: output.number('Deflection, over its limit'),
  }),
  governingCombination: output.text('Name of the forces with the highest ratio'),
  combinations: output.list(
    'Ratios under each name among the forces',
    output.object('Highest ratios', {
      name: output.text('Name'),
      ...ratioOutputs,
      ratio: output.number('Highest of all'),
    }),
  ),
  available: output.object('Available strengths that the forces called for', {
    compression: output.force('In compression'),
    tension: output.force('In tension'),
    Mx: output.moment('In flexure about x; the least of the senses that act'),
    My: output.moment('In flexure about y; the least of the senses that act'),
    Vmajor: output.force('In the shear that goes with Mx'),
    Vminor: output.force('In the shear that goes with My'),
    T: output.moment('In torsion'),
  }),
};

/** A member under a list of load combinations: each force, their interaction, slenderness and deflection. */
export const memberCheck = calculator({
  title: 'Steel member',
  standard: aisc360,
  inputs: { section: memberInputs.section, ...designInputs, An: netAreaInputs.An },
  outputs,
  answers: ['governingCombination', 'available'],
  run(sheet, design) {
    requireWholeEnds(design);
    warnOfUnlisted(sheet, design);
    sheet.note('C1', 'The forces are taken to hold their second-order effects.');
    const strengths = new MemberStrengths(sheet, design);
    const cases: ForceCase[] = [];
    for (const rows of stationsOf(design.forces)) {
      for (const each of casesOf(strengths, rows)) cases.push(each);
    }
    const checked = tryCases(sheet, cases, {
      work: (page, { demands }) => {
        checkCase(page, design, demands);
      },
    });

    const combinations = byCombination(checked);
    const hasMembers = cases.some(({ member }) => member !== undefined);
    sheet.section(hasMembers ? 'Members' : 'Load combinations', 'B3', (part) => {
      if (hasMembers) listMembers(part, checked);
      else listCombinations(part, combinations);
    });
    recordWorst(sheet, design, checked);
    const ratios = highestOf(combinations);
    warnOfUnchecked(sheet, design, ratios);
    const buckles = strengths.inFlexure.some(
      ({ axis, strength }) => axis === 'x' && strength.limitState === 'lateral-torsional buckling',
    );
    warnOfTensionGain(sheet, design, checked, buckles);
    const limits = (part: Sheet): [number | undefined, number | undefined] => [
      checkSlenderness(part, strengths)?.ratio,
      governingCheck(checkDeflections(part, design))?.ratio,
    ];
    const hasLimits = design.deflections?.length || cases.some(({ demands }) => demands.P);
    const [slenderness, deflection] = hasLimits
      ? sheet.section('Limits', 'D1, E2, L2', limits)
      : [];

    const { P, Mx, My, Vmajor, Vminor, T, combined } = ratios;
    const { inCompression, inTension, inShear, inTorsion } = strengths;
    return {
      ratios: { P, Mx, My, Vmajor, Vminor, T, combined, slenderness, deflection },
      governingCombination: governingCheck(combinations)?.name,
      combinations,
      available: {
        compression: inCompression?.available,
        tension: inTension?.available,
        Mx: strengths.leastInFlexure('x', 'w'),
        My: strengths.leastInFlexure('y', 'z'),
        Vmajor: inShear.x?.available,
        Vminor: inShear.y?.available,
        T: inTorsion?.available,
      },
    };
  },
});
