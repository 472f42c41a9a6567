import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';

const standIn = createRequire(import.meta.url)('../../scripts/build/stand-in.cjs');

const keys = ['fromJSON', 'validate', 'title', 'inputs'];

function made() {
  const real = Object.assign((a, b) => a + b, { validate: (a) => [a], inputs: { a: 1 } });
  const load = vi.fn(() => real);
  return { load, sum: standIn(load, { name: 'sum', length: 2, keys, known: { title: 'Sum' } }) };
}

test('a stand-in has its name, its keys and its title at once, and loads only once', () => {
  const { load, sum } = made();
  expect([sum.name, sum.length, Object.keys(sum), sum.title]).toEqual(['sum', 2, keys, 'Sum']);
  expect(load).not.toHaveBeenCalled();
  expect([sum.inputs, sum(2, 3), sum.validate(4)]).toEqual([{ a: 1 }, 5, [4]]);
  expect(load).toHaveBeenCalledOnce();
  expect(sum.fromJSON).toBe(sum);
});

test('an automatic mock keeps its methods and its title', () => {
  const { sum } = vi.mockObject({ sum: made().sum });
  sum.validate.mockReturnValue('mocked');
  expect([sum.validate(), vi.isMockFunction(sum.fromJSON), sum.title]).toEqual([
    'mocked',
    true,
    'Sum',
  ]);
});

test('one that is frozen before its first use still works', () => {
  const sum = Object.freeze(made().sum);
  expect([sum(2, 3), sum.inputs]).toEqual([5, { a: 1 }]);
});

test('a field that is set before the first use stays', () => {
  const { sum } = made();
  sum.inputs = 'others';
  expect([sum(2, 3), sum.inputs]).toEqual([5, 'others']);
});
