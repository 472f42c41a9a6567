// decimal.js, at 60 digits, is the independent calculation here.
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { deg, formatNumber, ft, InputError, quantity, unit } from 'loadpath/units';
import { Fraction } from '../../src/units/fraction';
import { ceilTo, floorTo, toFigures, toPlaces } from '../../src/units/rounding';

const Exact = Decimal.clone({ precision: 60 });
const holds = (property) => fc.assert(property, { seed: 7, numRuns: 2000 });

/** Numbers as people type them, which often end in a half, and as arithmetic leaves them. */
const typed = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -12, max: 12 }))
  .map(([digits, exponent]) => Number(`${digits}e${exponent}`))
  .filter(Boolean);
const numbers = fc.oneof(
  typed,
  fc.tuple(typed, typed).map(([a, b]) => a / b),
);

describe('a fraction', () => {
  test('gives the number nearest to a product of decimals', () => {
    holds(
      fc.property(numbers, numbers, fc.integer({ min: -4, max: 4 }), (a, b, power) => {
        const exact = new Exact(a).div(new Exact(b).pow(power)).toNumber();
        expect(Fraction.of(a).over(Fraction.of(b).pow(power)).toNumber()).toBe(exact);
      }),
    );
  });

  test('gives each unit the number nearest to its definition', () => {
    const [metre, newton] = [new Exact(1).div('0.0254'), new Exact(1).div('4.4482216152605')];
    expect(deg.size).toBe(Exact.acos(-1).div(180).toNumber());
    expect(unit('kN/m^3').size).toBe(newton.times(1000).div(metre.pow(3)).toNumber());
    expect(unit('mm^6').size).toBe(metre.div(1000).pow(6).toNumber());
    expect(unit('N/mm^2').size).toBe(unit('MPa').size);
    expect(unit('lb/ft^3').size).toBe(unit('pcf').size);
  });

  test('is spared a unit of endless factors', () => {
    const endless = { value: 1, unit: Array(5000).fill('deg^99').join('-') };
    expect(() => quantity(endless)).toThrow(/too long to be a unit/);
  });
});

describe('rounding', () => {
  test('takes a half away from zero, as the number is written', () => {
    expect([toPlaces(1.005, 2), toPlaces(-0.2325, 3), toPlaces(1250, -2)]).toEqual([
      1.01, -0.233, 1300,
    ]);
    expect([0.0004, 0.0005, 0.00009].map((value) => toPlaces(value, 3))).toEqual([0, 0.001, 0]);
    expect(toFigures(0.49566578585654497, 14)).toBe(0.49566578585654);
    holds(
      fc.property(numbers, fc.integer({ min: 1, max: 15 }), (value, figures) => {
        expect(toFigures(value, figures)).toBe(new Exact(value).toSD(figures).toNumber());
      }),
    );
  });

  test('to a step gives a multiple with no noise in it', () => {
    const steps = fc.constantFrom(1, 0.1, 0.001, 0.0625, 3, 25 / 25.4);
    holds(
      fc.property(numbers, steps, (value, step) => {
        const count = new Exact(value).div(step).toSD(12);
        expect(ceilTo(value, step)).toBe(count.ceil().times(step).toNumber() + 0);
        expect(floorTo(value, step)).toBe(count.floor().times(step).toNumber() + 0);
      }),
    );
  });

  test('passes on what is not finite', () => {
    expect([ceilTo(NaN, 0.1), floorTo(Infinity, 0.1), toPlaces(1e308, 3)]).toEqual([
      NaN,
      Infinity,
      1e308,
    ]);
  });
});

describe('a printed number', () => {
  test('has the figures of decimal arithmetic', () => {
    holds(
      fc.property(numbers, fc.integer({ min: 1, max: 16 }), (value, digits) => {
        const exact = new Exact(value).toSD(14);
        const expected =
          exact.e < -5 || exact.e > 11
            ? exact.toSD(digits).toExponential()
            : exact.toSD(Math.max(digits, exact.e + 1)).toFixed();
        expect(formatNumber(value, digits).replaceAll(',', '')).toBe(expected);
      }),
    );
  });

  test('stays a number at the ends of the range', () => {
    expect(formatNumber(Number.MAX_VALUE)).toBe('1.7976931348623e+308');
    expect(formatNumber(Number.MIN_VALUE)).toBe('5e-324');
  });

  test.each([0, 2.5, NaN])('refuses %s figures', (digits) => {
    expect(() => ft(0.5).toString(digits)).toThrow(InputError);
  });
});
