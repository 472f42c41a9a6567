// A calculator remembers how it was last called, to be faster. No answer may depend on that.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculator, input } from 'loadpath';
import { ft, quantity } from 'loadpath/units';

const echo = (inputs, run = (_, given) => ({ given })) =>
  calculator({ title: 'Echo', standard: 'Test', inputs, run });

function outcome(work) {
  try {
    return work();
  } catch ({ name, reason }) {
    return { name, reason };
  }
}

test('text is read as `quantity` reads it, whatever came before', () => {
  const { fromJSON } = echo({ x: input.length('X', { signed: true }) });
  const number = fc.oneof(
    fc.stringMatching(/^-?\d{1,9}(\.\d{1,9})?$/),
    fc.stringMatching(/^[-+.,/e 0125]{0,6}$/),
  );
  const ending = fc.constantFrom(' ft', ' ft', ' in', ' m', ' mm', 'ft', ' kip', ' ft 3 in', '');
  const read = ({ base, unit }) => ({ base, symbol: unit.symbol });
  fc.assert(
    fc.property(ending, number, ending, (before, digits, after) => {
      outcome(() => fromJSON({ x: `5${before}` }));
      const x = digits + after;
      expect(outcome(() => read(fromJSON({ x }).given.x))).toStrictEqual(
        outcome(() => read(quantity(x, 'length'))),
      );
    }),
    { seed: 11, numRuns: 4000 },
  );
});

test('bounds and the usual range hold for text in the unit of the last call', () => {
  const { fromJSON } = echo({
    x: input.length('X', { above: ft(1), atMost: ft(100), usual: [ft(2), ft(50)] }),
    y: input.length('Y', { atLeast: ft(-3), below: ft(-1), optional: true }),
  });
  const verdict = (given) => {
    fromJSON({ x: '10 ft', y: '-2 ft' });
    return outcome(() => fromJSON(given).warnings.length).name ?? fromJSON(given).warnings.length;
  };
  const ofX = (feet) => verdict({ x: `${feet} ft` });
  const refused = 'InputError';
  expect([0, 1, '1.0000000000001', 1.5, 2, 50, 50.5].map(ofX)).toEqual([
    ...[refused, refused, refused],
    ...[1, 0, 0, 1],
  ]);
  expect([100, '100.00000000001', 100.001, -10].map(ofX)).toEqual([1, 1, refused, refused]);
  expect([-3.001, -3, -1.001, -1].map((feet) => verdict({ x: '9 ft', y: `${feet} ft` }))).toEqual([
    refused,
    0,
    0,
    refused,
  ]);
});

test('an unknown key is refused in the place of a known one, and again', () => {
  const { fromJSON } = echo({ a: input.number('A'), b: input.number('B', { optional: true }) });
  fromJSON({ a: 1, b: 2 });
  for (let count = 0; count < 2; count++) expect(() => fromJSON({ a: 1, c: 2 })).toThrow(/^c: /);
  expect(fromJSON({ b: 2, a: 1 }).given.b.base).toBe(2);
});

test('a field is read from a getter of a class, or one that is not listed', () => {
  const { fromJSON } = echo({ a: input.number('A'), b: input.number('B', { default: 1 }) });
  const given = Object.defineProperty(Object.create({ a: 3 }), 'b', { get: () => 4 });
  expect(fromJSON(given).given).toMatchObject({ a: { base: 3 }, b: { base: 4 } });
});

test('each call has its own named values, however many sets of them there are', () => {
  const sets = [{ a: 1 }, { a: 1, b: 2 }, { b: 2, a: 1 }, {}, { a: () => 1 }, { c: 3 }, { a: 4 }];
  const { fromJSON } = echo({ n: input.count('N', { atLeast: 0 }) }, (_, { n }) => sets[n.base]);
  const common = Object.keys(fromJSON({ n: 3 })).length;
  const keys = (n) => Object.keys(fromJSON({ n })).slice(common).join('');
  for (let count = 0; count < 2; count++) {
    expect(sets.map((_, n) => keys(n))).toEqual(['a', 'ab', 'ba', '', '', 'c', 'a']);
  }
  expect(fromJSON({ n: 4 }).a()).toBe(1);
});

test('each input’s record has its own defaults, and no other’s', () => {
  const part = { size: input.number('Size', { default: 2 }) };
  const { inputs } = echo({
    a: input.object('A', part, { default: {} }),
    ab: input.list('AB', input.object('Part', part)),
    c: input.oneOf('C', ['x', 'y'], { default: 'x' }),
    d: input.oneOf('D', ['x', 'y'], { default: 'x' }),
  })({ ab: [{ size: 1 }, {}], d: 'y' });
  expect(Object.values(inputs).map(({ isDefault, defaults }) => [isDefault, defaults])).toEqual([
    [true, ['a.size']],
    [false, ['ab[1].size']],
    [true, undefined],
    [false, undefined],
  ]);
});

test.each([1, 500])(
  'a record of %i names and __proto__ is a plain object with them all',
  (count) => {
    const { fromJSON } = echo({ named: input.record('Named', input.text('Text')) });
    const names = ['__proto__', ...Array.from({ length: count }, (_, index) => `n${index}`)];
    const entries = names.map((name) => [name, `${name}!`]);
    const { named } = fromJSON({ named: Object.fromEntries(entries) }).given;
    expect(Object.entries(named)).toEqual(entries);
    expect(Object.getPrototypeOf(named)).toBe(Object.prototype);
  },
);
