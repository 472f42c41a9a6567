import { input, InputError, type Sheet, type UsedOf } from '../calc';
import { didYouMean } from '../calc/suggest';
import { combinationInput } from '../mechanics/loads/combinations';
import type { Basis } from '../units';
import { CaseBases } from './case-bases';
import { STIFFNESS_METHOD } from './method';

export const MOST_COMBINATIONS = 1000;

export const caseInput = input.text('Load case', { default: 'Load' });

export const combinationsInput = input.list('Load combinations', combinationInput, {
  optional: true,
  most: MOST_COMBINATIONS,
});

export interface Combination {
  readonly name: string;
  /** The load cases that act, each with its factor. */
  readonly factors: readonly (readonly [loadCase: string, factor: number])[];
  readonly basis?: Basis | undefined;
}

/** The combination that some results come from, and what it was factored for, if it says. */
export interface Origin {
  readonly combination: string;
  readonly basis?: Basis | undefined;
}

export const originOf = ({ name, basis }: Combination): Origin => ({ combination: name, basis });

/** What a name stands for. */
export function lookUp<Value>(
  known: ReadonlyMap<string, Value>,
  name: string,
  path: string,
  what: string,
): Value {
  const value = known.get(name);
  if (value !== undefined) return value;
  throw new InputError(path, `the name of ${what}`, name, didYouMean(name, [...known.keys()]));
}

/** The combinations to solve: those given, or else each load case alone. */
export function combinationsOf(
  sheet: Sheet,
  given: UsedOf<typeof combinationsInput> | undefined,
  loads: readonly { readonly case: string }[],
): Combination[] {
  const cases = new Map<string, string>();
  loads.forEach((load) => cases.set(load.case, load.case));
  if (cases.size > MOST_COMBINATIONS) {
    throw new InputError('loads', `at most ${MOST_COMBINATIONS} load cases`, cases.size);
  }
  const bases = new CaseBases(sheet, loads);
  if (!given) {
    if (cases.size > 1) {
      sheet.warn('No combinations were given, so each load case acts alone.', 'cases-act-alone');
    }
    return [...cases.keys()].map((name) => bases.settle({ name, factors: [[name, 1]] }));
  }

  const names = new Set<string>();
  const unused = new Set(cases.keys());
  const combinations = given.map(({ name, factors, basis }, index): Combination => {
    const path = `combinations[${index}]`;
    if (names.has(name)) throw new InputError(`${path}.name`, 'a name of its own', name);
    names.add(name);
    const acting = Object.entries(factors).filter(([, factor]) => factor.base !== 0);
    for (const [key] of acting) {
      unused.delete(lookUp(cases, key, `${path}.factors.${key}`, 'a load case that has a load'));
    }
    return bases.settle({ name, factors: acting.map(([key, { base }]) => [key, base]), basis });
  });
  for (const name of unused) {
    sheet.warn(`No combination holds the load case ${name}.`, 'unused-load-case');
  }
  return combinations;
}

/** Why a combination has no answer. */
export interface Instability {
  readonly reason: string;
}

/** Solves each combination, and records those that are unstable as failures. */
export function solveEach<Solved extends object>(
  sheet: Sheet,
  combinations: readonly Combination[],
  solve: (combination: Combination) => Solved | Instability,
): { stable: Solved[]; unstable: string[] } {
  const stable: Solved[] = [];
  const unstable: string[] = [];
  for (const combination of combinations) {
    const outcome = solve(combination);
    if ('reason' in outcome) {
      const name = `Stability under ${combination.name}`;
      sheet.fail(name, STIFFNESS_METHOD, outcome.reason, 'stability');
      unstable.push(combination.name);
    } else {
      stable.push(outcome);
    }
  }
  return { stable, unstable };
}
