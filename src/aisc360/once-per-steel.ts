import type { Sheet, Step, Trial } from '../calc';
import { symbolOf } from '../calc/term';
import type { Stress, Unit } from '../units';
import type { Section } from './sections/section';

type Work<Shape, Options extends unknown[], Values> = (
  sheet: Sheet,
  section: Shape,
  Fy: Stress,
  ...options: Options
) => Values;

/** Flat, since each object that a call must visit is likely to be out of the processor's cache. */
interface Done<Values> {
  readonly base: number;
  readonly unit: Unit;
  readonly symbol: string | undefined;
  /** These two spare most calls a visit to `options`. */
  readonly option: unknown;
  readonly optionCount: number;
  readonly options: readonly unknown[];
  readonly values: Values;
  readonly steps: readonly Step[];
  /** The whole trial, if it has more than steps. */
  readonly trial: Trial<Values> | undefined;
  older: Done<Values> | undefined;
}

/** Enough for a few steels and both axes. The oldest makes way, so that memory stays flat. */
const MOST_KEPT = 6;

function isFor(done: Done<unknown>, Fy: Stress, options: readonly unknown[]): boolean {
  if (done.base !== Fy.base || done.unit !== Fy.unit || done.symbol !== symbolOf(Fy)) return false;
  for (let index = 0; index < options.length; index++) {
    if (options[index] !== (index === 0 ? done.option : done.options[index])) return false;
  }
  return options.length === done.optionCount;
}

function dropOldest(newest: Done<unknown>): void {
  let done: Done<unknown> | undefined = newest;
  for (let count = 1; count < MOST_KEPT; count++) done = done?.older;
  if (done) done.older = undefined;
}

/**
 * Work that no length or load enters, such as classifying a section. It is done once for each
 * section, steel and set of options, and each later sheet gets the same steps and warnings.
 * `work` must read nothing but its arguments.
 */
export function oncePerSteel<Shape extends Section, Options extends unknown[], Values>(
  work: Work<Shape, Options, Values>,
): Work<Shape, Options, Values> {
  const kept = new WeakMap<Section, Done<Values>>();
  const doFirst: Work<Shape, Options, Done<Values>> = (sheet, section, Fy, ...options) => {
    const trial = sheet.trial((page) => work(page, section, Fy, ...options));
    const { values, steps, checks, warnings, diagrams } = trial;
    const done = {
      base: Fy.base,
      unit: Fy.unit,
      symbol: symbolOf(Fy),
      option: options[0],
      optionCount: options.length,
      options,
      values,
      steps: [...steps],
      trial: checks.length + warnings.length + diagrams.length > 0 ? trial : undefined,
      older: kept.get(section),
    };
    dropOldest(done);
    kept.set(section, done);
    return done;
  };
  return (sheet, section, Fy, ...options) => {
    let done = kept.get(section);
    while (done !== undefined && !isFor(done, Fy, options)) done = done.older;
    done ??= doFirst(sheet, section, Fy, ...options);
    if (done.trial) return sheet.keep(done.trial);
    for (const step of done.steps) sheet.reuseStep(step);
    return done.values;
  };
}
