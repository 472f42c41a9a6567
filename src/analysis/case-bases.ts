import type { Sheet } from '../calc';
import type { Basis } from '../units';
import type { Combination } from './combinations';

/** Finds the load cases that hold results of another analysis, and so are already combined. */
export class CaseBases {
  /** For each case, the bases of its loads. A load typed by hand has `undefined`. */
  private readonly found = new Map<string, Set<Basis | undefined>>();

  constructor(
    private readonly sheet: Sheet,
    loads: readonly { readonly case: string }[],
  ) {
    loads.forEach((load, index) => {
      const inCase = this.found.get(load.case) ?? new Set();
      const stated = sheet.basesIn(`loads[${index}]`);
      if (stated.length === 0) inCase.add(undefined);
      else for (const basis of stated) inCase.add(basis);
      this.found.set(load.case, inCase);
    });
  }

  /** A combination keeps its own basis. Without one, it takes that of loads that it only adds up. */
  settle(combination: Combination): Combination {
    const { factors, basis } = combination;
    const basesOf = (name: string) => [...(this.found.get(name) ?? [])];
    const all = new Set(factors.flatMap(([name]) => basesOf(name)));
    const passed = basis ?? (all.size === 1 ? [...all][0] : undefined);
    let isScaled = false;
    for (const [name, factor] of factors) {
      for (const own of basesOf(name)) {
        if (!own || (own === passed && Math.abs(factor) === 1)) continue;
        isScaled = true;
        this.warn(name, own, basis !== undefined || Math.abs(factor) !== 1);
      }
    }
    return isScaled ? combination : { ...combination, basis: passed };
  }

  private warn(name: string, basis: Basis, isFactoredAgain: boolean): void {
    const subject = `The load case ${name} has a load that was already combined for ${basis}`;
    if (isFactoredAgain) {
      const advice = 'Give unfactored loads, each in its own case.';
      this.sheet.warn(
        `${subject}, and a combination factors it again. ${advice}`,
        'factored-twice',
      );
    } else {
      const advice = 'So the results state no basis: give `method` to any check that takes them.';
      this.sheet.warn(`${subject}, beside loads that were not. ${advice}`, 'basis-lost');
    }
  }
}
