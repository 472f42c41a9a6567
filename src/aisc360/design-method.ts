import { input, term, type Sheet, type Term } from '../calc';
import type { DimensionName } from '../units';
import { memoize } from '../units/memoize';

export type Method = 'LRFD' | 'ASD';

export const methodInput = input.method('LRFD');

/** The basis of the forces that a calculator returns: none, unless the loads or the caller said. */
export const knownBasis = (sheet: Sheet, method: Method): Method | undefined =>
  sheet.isDefault('method') ? undefined : method;

/** The resistance factor and the safety factor of a limit state. */
export interface Factors {
  readonly clause: string;
  readonly phi: Term<'dimensionless'>;
  readonly omega: Term<'dimensionless'>;
}

export function factors(clause: string, subscript: string, phi: number, omega: number): Factors {
  return { clause, phi: term(`φ_${subscript}`, phi), omega: term(`Ω_${subscript}`, omega) };
}

// Joining a Greek letter to a symbol is slow: the two strings differ in their encoding.
const symbolsFor = memoize((Rn) => ({ design: `φ${Rn}`, allowable: `${Rn}/Ω` }));

/** φRn or Rn/Ω. */
export function availableStrength<D extends DimensionName>(
  sheet: Sheet,
  method: Method,
  { clause, phi, omega }: Factors,
  Rn: Term<D>,
): Term<D> {
  const { design, allowable } = symbolsFor(Rn.symbol);
  return method === 'LRFD'
    ? sheet.equation(design, Rn.unit, clause, 'Design strength')`${phi} * ${Rn}`
    : sheet.equation(allowable, Rn.unit, clause, 'Allowable strength')`${Rn} / ${omega}`;
}
