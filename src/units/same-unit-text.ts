import { plainUnitIn } from './parse';
import { parseUnit, type Unit } from './unit';

const [ZERO, POINT, MINUS] = ['0'.charCodeAt(0), '.'.charCodeAt(0), '-'.charCodeAt(0)];

/** With no more digits than this, a number's digits and its power of ten are both exact. */
const LONGEST_NUMBER = 15;

/**
 * Reads text such as `12.5 ft` whose unit is spelt as the last one was, which is how one field is
 * nearly always given. It gives what `parseQuantity` does, with no pattern and no look-up.
 */
export class SameUnitText {
  unit: Unit = parseUnit('');
  private ending = '';

  /** Takes the unit from text that `parseQuantity` has read, if that is in the plain form. */
  follow(text: string): void {
    const spelling = plainUnitIn(text);
    if (spelling === undefined) return;
    this.unit = parseUnit(spelling);
    this.ending = ` ${spelling}`;
  }

  /** The magnitude in base units, or NaN for text of any other form. */
  baseOf(text: string): number {
    const { ending } = this;
    const end = text.length - ending.length;
    if (ending.length === 0 || end < 1 || end > LONGEST_NUMBER) return NaN;
    for (let index = 0; index < ending.length; index++) {
      if (text.charCodeAt(end + index) !== ending.charCodeAt(index)) return NaN;
    }
    const start = text.charCodeAt(0) === MINUS ? 1 : 0;
    let digits = start < end ? 0 : NaN;
    let scale = 0;
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code >= ZERO && code <= ZERO + 9) {
        digits = 10 * digits + (code - ZERO);
        scale *= 10;
      } else if (code === POINT && scale === 0 && index > start && index < end - 1) scale = 1;
      else return NaN;
    }
    const base = (digits / (scale || 1)) * this.unit.size;
    return start === 0 ? base : 0 - base;
  }
}
