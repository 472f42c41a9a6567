import { Fraction } from './fraction';

/** Differences smaller than this part of a value come from binary arithmetic, not from the design. */
const NOISE = 1e-12;

/** -1, 0 or 1 as `a` is below, equal to or above `b`, apart from floating-point noise. */
export function compareNumbers(a: number, b: number): -1 | 0 | 1 {
  const noise = NOISE * Math.min(Math.abs(a), Math.abs(b));
  if (a === b || Math.abs(a - b) <= noise) return 0;
  return a < b ? -1 : 1;
}

/** The power of ten of a number's first digit. */
export const exponentOf = (value: number): number => Number(value.toExponential().split('e')[1]);

/** Rounds the number as it is written, with halves away from zero: 1.005 to two places is 1.01. */
export function toPlaces(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const [mantissa = '', exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const kept = Number(exponent) + 1 + places;
  if (kept >= digits.length) return value;
  const count = kept < 0 ? 0 : Number(digits.slice(0, kept)) + Number(digits.charAt(kept) >= '5');
  return Math.sign(value) * Number(`${count}e${-places}`);
}

/** The same, to a number of significant figures. */
export const toFigures = (value: number, figures: number): number =>
  toPlaces(value, figures - 1 - exponentOf(value));

function roundTo(value: number, step: number, direction: 'ceil' | 'floor'): number {
  const count = Math[direction](toFigures(value / step, 12)) + 0;
  if (step === 1 || !Number.isFinite(count * step)) return count * step;
  return Fraction.of(count).times(step).toNumber();
}

/** The least multiple of `step` that is at least `value`. Noise never adds a step. */
export const ceilTo = (value: number, step = 1): number => roundTo(value, step, 'ceil');

/** The greatest multiple of `step` that is at most `value`. Noise never drops a step. */
export const floorTo = (value: number, step = 1): number => roundTo(value, step, 'floor');
