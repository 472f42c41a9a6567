import type { Quantity } from '../../units';
import { compareNumbers } from '../../units/rounding';
import type { Term } from '../term';
import type { Reading } from './reading';
import type { Range } from './types';

const baseOf = (bound: Quantity | number): number =>
  typeof bound === 'object' ? bound.base : bound;

/** Far more than the noise within which `compareNumbers` takes two numbers for one. */
const MARGIN = 1e-9;

const raised = (bound: number): number => bound + MARGIN * Math.abs(bound);

/** A range in base units. */
export class Bounds {
  /** Between these, a value is clear of every bound. */
  private readonly lowest: number;
  private readonly highest: number;
  private readonly leastUsual: number;
  private readonly mostUsual: number;

  constructor(private readonly range: Range) {
    const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = range;
    this.lowest = raised(Math.max(baseOf(above), baseOf(atLeast), -Number.MAX_SAFE_INTEGER));
    this.highest = -raised(-Math.min(baseOf(below), baseOf(atMost), Number.MAX_SAFE_INTEGER));
    this.leastUsual = baseOf(range.usual?.[0] ?? 0);
    this.mostUsual = baseOf(range.usual?.[1] ?? Infinity);
  }

  /** Whether a value is allowed and usual, with no need of a closer look. NaN is not. */
  areClearOf(value: number): boolean {
    return value > this.lowest && value < this.highest && this.isUsual(value);
  }

  allow(value: number): boolean {
    if (value > this.lowest && value < this.highest) return true;
    const { above, atLeast, below, atMost } = this.range;
    return (
      (above === undefined || compareNumbers(value, baseOf(above)) > 0) &&
      (atLeast === undefined || compareNumbers(value, baseOf(atLeast)) >= 0) &&
      (below === undefined || compareNumbers(value, baseOf(below)) < 0) &&
      (atMost === undefined || compareNumbers(value, baseOf(atMost)) <= 0)
    );
  }

  /** Tells the reading of a value outside the usual range. */
  noteIfUnusual(value: Term, description: string, path: string, reading: Reading): void {
    const { usual } = this.range;
    if (!usual || this.isUsual(value.base)) return;
    const size = Math.abs(value.base);
    const isAtEnd = [this.leastUsual, this.mostUsual].some(
      (end) => compareNumbers(size, end) === 0,
    );
    if (!isAtEnd) reading.unusual.push({ path, description, value, usual });
  }

  /** A zero that is allowed at all is meant. */
  private isUsual(value: number): boolean {
    const size = Math.abs(value);
    return (size >= this.leastUsual && size <= this.mostUsual) || size === 0;
  }
}
