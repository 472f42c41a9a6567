import {
  basisOf,
  InputError,
  Quantity,
  unitless,
  type DimensionName,
  type QuantityInput,
  type Unit,
} from '../../units';
import { dimensions } from '../../units/dimension';
import { readQuantity } from '../../units/read';
import { SameUnitText } from '../../units/same-unit-text';
import { Term } from '../term';
import { Bounds } from './bounds';
import { declare } from './declare';
import { expectedOf } from './expected';
import type { Input, InputForm, InputOptions, PresenceOf, Range, Reader } from './types';

/** Without a lower bound or `signed`, a value must be above zero. */
export interface NumericOptions<Given, Bound> extends InputOptions<Given>, Range<Bound> {
  /** Allows any sign, as for a load or a coordinate. */
  readonly signed?: true;
}

export type QuantityOptions<D extends DimensionName> = NumericOptions<
  QuantityInput<D>,
  Quantity<D> | 0
>;

/** A plain number, or a dimensionless result of another calculator. */
export type NumberInput = number | Quantity<'dimensionless'>;

function rangeOf(options: NumericOptions<unknown, Quantity | number> = {}): Range {
  const { above, atLeast, below, atMost, usual, signed } = options;
  const lowest = above ?? (signed || atLeast !== undefined ? undefined : 0);
  return { above: lowest, atLeast, below, atMost, usual };
}

export type QuantityDeclarer<D extends DimensionName> = <
  Description extends string,
  const Options extends QuantityOptions<D> = object,
>(
  description: Description,
  options?: Options,
) => Input<Description, QuantityInput<D>, Term<D>, PresenceOf<Options>>;

/** The common case, which needs no reading: a finite quantity of ours with the right dimension. */
function isReady<D extends DimensionName>(value: unknown, key: number): value is Quantity<D> {
  if (typeof value !== 'object' || value === null) return false;
  const made = value.constructor;
  if (made !== Quantity && made !== Term) return false;
  const { base, unit } = value as Quantity;
  return unit.dimension.key === key && Number.isFinite(base);
}

export function quantityInput<D extends DimensionName>(dimension: D): QuantityDeclarer<D> {
  return (description, options) => {
    const range = rangeOf(options);
    const form: InputForm = { kind: 'quantity', dimension, range };
    const wanted = dimensions[dimension];
    return declare(description, form, options, (symbol) => {
      const bounds = new Bounds(range);
      const text = new SameUnitText();
      const readAnyForm: Reader<Term<D>> = (value, path, reading) => {
        const given = isReady<D>(value, wanted.key)
          ? value
          : readQuantity(value, dimension, wanted, path);
        if (typeof value === 'string') text.follow(value);
        if (!bounds.allow(given.base)) throw new InputError(path, expectedOf(form), value);
        const basis = basisOf(given);
        if (basis) reading.factored.push({ path, basis });
        const used = new Term(symbol, given.base, given.unit);
        bounds.noteIfUnusual(used, description, path, reading);
        return used;
      };
      return (value, path, reading) => {
        const base = typeof value === 'string' ? text.baseOf(value) : NaN;
        return bounds.areClearOf(base)
          ? new Term(symbol, base, text.unit as Unit<D>)
          : readAnyForm(value, path, reading);
      };
    });
  };
}

export type NumberDeclarer = <
  Description extends string,
  const Options extends NumericOptions<NumberInput, number> = object,
>(
  description: Description,
  options?: Options,
) => Input<Description, NumberInput, Term<'dimensionless'>, PresenceOf<Options>>;

function plainNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  const isRatio = value instanceof Quantity && value.unit.dimension.equals(unitless.dimension);
  return isRatio ? value.base : NaN;
}

export function numberInput(whole: boolean): NumberDeclarer {
  return (description, options) => {
    const range = rangeOf(options);
    const form: InputForm = { kind: 'number', whole, range };
    const isValid = whole ? Number.isSafeInteger : Number.isFinite;
    return declare(description, form, options, (symbol) => {
      const bounds = new Bounds(range);
      return (value, path, reading) => {
        const number = plainNumber(value);
        if (!isValid(number) || !bounds.allow(number))
          throw new InputError(path, expectedOf(form), value);
        const used = new Term(symbol, number, unitless);
        bounds.noteIfUnusual(used, description, path, reading);
        return used;
      };
    });
  };
}
