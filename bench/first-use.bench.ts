import { resolve } from 'node:path';
import type { Calculator } from 'loadpath';
import { examplesOf } from '../test/verification/load';
import { baseline, BASELINE, baselineFolder } from './baseline';
import { duration, median, type Figure } from './measure';
import { inFreshProcess, type ProcessTimes } from './processes';
import { MAIN_CHECKS } from './standards.bench';

const RUNS = 15;

type Module = Readonly<Record<string, Calculator>>;

function runs(calculator: Calculator | undefined, input: unknown): boolean {
  try {
    return calculator?.fromJSON(input) !== undefined;
  } catch {
    return false;
  }
}

/** An input's JSON, without the basis of its loads, which the baseline does not know. */
const withoutBasis = (input: unknown): unknown =>
  JSON.parse(JSON.stringify(input), (key, value: unknown) => (key === 'basis' ? undefined : value));

/** Each standard's main check, on its first example that the baseline takes too. */
export default async function firstUse(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [module, name] of MAIN_CHECKS) {
    const exported = (await import(`loadpath/${module}`)) as Module;
    const released = await baseline<Module>(module);
    const input = (await examplesOf(module))
      .filter(({ calculator }) => calculator === exported[name])
      .map((example) => withoutBasis(example.input))
      .find((saved) => runs(released[name], saved));
    const timeIn = (folder: string): ProcessTimes['firstUse'] =>
      inFreshProcess({
        file: resolve(folder, `dist/${module}.js`),
        name,
        inputs: [input],
        rounds: 0,
      }).firstUse;
    const pairs = Array.from(
      { length: RUNS },
      () => [timeIn('.'), timeIn(baselineFolder())] as const,
    );
    for (const kind of ['clock', 'processor'] as const) {
      const ratio = median(pairs.map(([now, before]) => before[kind] / now[kind]));
      figures.push({
        name: `${module} ${name}, from import to first answer, by the ${kind}`,
        value: `${duration(median(pairs.map(([now]) => now[kind])))}; ${ratio.toFixed(1)}× as fast as ${BASELINE}`,
        goal: { text: '2×', met: ratio >= 2 },
      });
    }
  }
  return figures;
}
