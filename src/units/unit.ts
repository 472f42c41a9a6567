import { dimensions, type Dimension, type DimensionName } from './dimension';
import { Fraction } from './fraction';
import { foreignUnit } from './js-quantities';
import { memoize } from './memoize';
import { plainUnitText, type Factor } from './plain-unit';
import { tableUnit, type UnitSystem } from './unit-table';
import { Unreadable } from './unreadable';

/** A unit of measure, such as `kip-ft`. */
export interface Unit<D extends DimensionName = DimensionName> {
  readonly symbol: string;
  /** Its size in the base units: pounds of force, inches, seconds and radians. */
  readonly size: number;
  readonly dimension: Dimension;
  /** Exists only in the type, where it keeps the dimensions apart. */
  readonly kind?: D;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const FACTOR = /^(?:\s*([-*·⋅×./])\s*|\s*)([A-Za-zµμ%]+|[°'"#])(?:\^(-?\d\d?)|(\d))?/;

/** Exact products grow with every factor. */
const LONGEST_TEXT = 200;

/** Text in the library's own spelling: `sq. ft` is `ft^2`. */
function respelt(text: string): string {
  if (/^[\w^/-]*$/.test(text)) return text;
  return text
    .replace(/⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]/g, (raised) => {
      const digit = SUPERSCRIPTS.indexOf(raised.slice(-1));
      return `^${raised.length > 1 ? -digit : digit}`;
    })
    .replace(/\b(in|ft|yd|lbs?)\.(?![a-z])/gi, '$1')
    .replace(/\b(sq|square|cu|cubic)(?:\. *| +)([a-z]+)/gi, (_all, kind: string, name: string) =>
      /^s/i.test(kind) ? `${name}^2` : `${name}^3`,
    )
    .replace(/\blin(?:eal|ear)?\.? +(?=f)/gi, '')
    .replace(/ per /gi, '/')
    .trim();
}

function factorsOf(text: string): Factor[] {
  const named = tableUnit(text);
  if (named) return [[named, 1]];
  if (text.trim().length > LONGEST_TEXT) throw new Unreadable('it is too long to be a unit');
  let rest = respelt(text);
  const reciprocal = rest.startsWith('1/');
  if (reciprocal) rest = rest.slice(1);

  const factors: Factor[] = [];
  let belowLine = false;
  while (rest !== '') {
    const [whole, joint, name, raised, digit] = FACTOR.exec(rest) ?? [];
    if (!whole || !name || (joint && factors.length === 0 && !reciprocal)) {
      throw new Unreadable(`"${text}" is not a known unit`);
    }
    if (belowLine && joint !== '/') {
      throw new Unreadable(`in "${text}" it is unclear what divides; put a / before each divisor`);
    }
    belowLine = joint === '/';
    const power = Number(raised ?? digit ?? 1);
    factors.push([tableUnit(name) ?? foreignUnit(name), belowLine ? -power : power]);
    rest = rest.slice(whole.length);
  }
  return factors;
}

function productOf(factors: readonly Factor[]): Unit {
  const spell = ([{ symbol }, power]: Factor): string =>
    Math.abs(power) === 1 ? symbol : `${symbol}^${Math.abs(power)}`;
  const above = factors.filter(([, power]) => power > 0).map(spell);
  const below = factors.filter(([, power]) => power < 0).map(spell);
  return {
    symbol: [above.join('-') || (below.length > 0 ? '1' : ''), ...below].join('/'),
    size: factors
      .reduce((size, [unit, power]) => size.times(unit.size.pow(power)), Fraction.of(1))
      .toNumber(),
    dimension: factors.reduce(
      (dimension, [unit, power]) => dimension.times(unit.dimension, power),
      dimensions.dimensionless,
    ),
  };
}

/** Reads a unit such as `kip-ft`, `in²` or `kN/m3`. Empty text is the unit of a plain number. */
export const parseUnit = memoize((text) => productOf(factorsOf(text)));

/** The unit of a product (`power` 1) or a quotient (`power` -1) of two quantities. */
export function combineUnits(first: Unit, second: Unit, power: 1 | -1): Unit {
  const powers = new Map<string, Factor>();
  const add = (unit: Unit, sign: number): void => {
    for (const [named, own] of factorsOf(unit.symbol)) {
      powers.set(named.symbol, [named, (powers.get(named.symbol)?.[1] ?? 0) + sign * own]);
    }
  };
  add(first, 1);
  add(second, power);
  const unit = productOf([...powers.values()]);
  if (unit.dimension.equals(dimensions.dimensionless)) return parseUnit('');
  const plain = plainUnitText([...powers.values()], unit.dimension);
  return plain === undefined ? unit : parseUnit(plain);
}

function counterpartIn(system: UnitSystem): (symbol: string) => Unit {
  return memoize((symbol) => {
    if (system === 'US' && symbol === 'm/s') return parseUnit('mph');
    return productOf(
      factorsOf(symbol).flatMap(([unit, power]): Factor[] => {
        const other = unit.counterpart?.[system];
        if (!other) return [[unit, power]];
        return factorsOf(other).map(([part, own]) => [part, own * power]);
      }),
    );
  });
}

/** For each system, the unit that takes a symbol's place there: kN-m for kip-ft. */
export const counterparts = { US: counterpartIn('US'), SI: counterpartIn('SI') };
