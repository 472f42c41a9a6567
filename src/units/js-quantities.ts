import type Qty from 'js-quantities';
import { dimensions, mass, type Dimension } from './dimension';
import { Fraction } from './fraction';
import { loadQty } from './load-qty';
import { metre, newton, type NamedUnit } from './unit-table';
import { Unreadable } from './unreadable';

const siBase: Record<string, Omit<NamedUnit, 'symbol'> | undefined> = {
  '<1>': { size: Fraction.of(1), dimension: dimensions.dimensionless },
  '<meter>': { size: metre, dimension: dimensions.length },
  '<kilogram>': { size: newton.over(metre), dimension: mass },
  '<second>': { size: Fraction.of(1), dimension: dimensions.time },
  '<radian>': { size: Fraction.of(1), dimension: dimensions.angle },
};

/** A unit outside the structural table, as js-quantities defines it. */
export function foreignUnit(name: string): NamedUnit {
  const base = (loadQty().parse(`1 ${name}`) as Qty | null)?.toBase();
  if (!base) throw new Unreadable(`"${name}" is not a known unit`);
  let size = Fraction.of(base.scalar);
  let dimension = dimensions.dimensionless;
  for (const [tokens, power] of [
    [base.numerator, 1],
    [base.denominator, -1],
  ] as const) {
    for (const token of tokens) {
      const part = siBase[token];
      if (!part) throw new Unreadable(`"${name}" is not a structural unit`);
      size = size.times(part.size.pow(power));
      dimension = dimension.times(part.dimension, power);
    }
  }
  return { symbol: name, size, dimension };
}

/** Goes by shape, since the caller's copy of js-quantities may not be ours. */
export function isQty(value: object): value is Qty {
  const { scalar, numerator, denominator, units } = value as Partial<Qty>;
  const hasTokens = Array.isArray(numerator) && Array.isArray(denominator);
  return typeof scalar === 'number' && hasTokens && typeof units === 'function';
}

/** A Qty's unit as text. The structural table then reads it, since its psi and lbf are exact. */
export function unitTextOf(qty: Qty): string {
  if ([...qty.numerator, ...qty.denominator].includes('<pound>')) {
    throw new Unreadable('js-quantities takes lb as a mass; write lbf there');
  }
  const [above = '', below] = qty.units().split('/');
  return [above, ...(below?.split('*') ?? [])].join('/');
}

/** A magnitude in base units as a Qty in newtons and metres, which js-quantities holds exactly. */
export function qtyOf(base: number, dimension: Dimension): Qty {
  const { force, length, time, angle } = dimension;
  const powers = { '<newton>': force, '<meter>': length, '<second>': time, '<radian>': angle };
  const tokens = (sign: number): string[] => {
    const found = Object.entries(powers).flatMap(([token, power]) =>
      Array<string>(Math.max(0, sign * power)).fill(token),
    );
    return found.length > 0 ? found : ['<1>'];
  };
  const size = newton.pow(force).times(metre.pow(length));
  const scalar = Number.isFinite(base) ? Fraction.of(base).over(size).toNumber() : base;
  // Its text form stops at the fourth power. Its definition form does not, but has no type.
  const definition = { scalar, numerator: tokens(1), denominator: tokens(-1) };
  return loadQty()(definition as unknown as Qty);
}
