import { InputError } from './input-error';
import { exponentOf, toFigures } from './rounding';

/** Any further figure is the noise of binary arithmetic. */
const MOST_FIGURES = 14;

/**
 * A number as an engineer prints it: `digits` significant figures, halves rounded up in decimal,
 * no trailing zeros, and every digit of the whole part kept.
 */
export function formatNumber(value: number, digits = 4): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const clean = toFigures(value, MOST_FIGURES);
  const exponent = exponentOf(clean);
  const isPlain = exponent >= -5 && exponent <= 11;
  const figures = isPlain ? Math.max(digits, exponent + 1) : digits;
  if (!Number.isInteger(figures) || figures < 1) {
    throw new InputError('digits', 'a whole number above zero', digits);
  }
  const rounded = toFigures(clean, Math.min(figures, MOST_FIGURES));
  if (!isPlain) return (Number.isFinite(rounded) ? rounded : clean).toExponential();
  const [whole = '', fraction] = String(rounded).split('.');
  const grouped = Math.abs(value) < 10_000 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',');
  return fraction ? `${grouped}.${fraction}` : grouped;
}
