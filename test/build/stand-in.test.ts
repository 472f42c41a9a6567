import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';

const standIn = createRequire(import.meta.url)('../../scripts/build/stand-in.cjs');

function made() {
  const load = vi.fn(() => Object.assign((a, b) => a + b, { title: 'Sum', editions: [1] }));
  return { load, sum: standIn('sum', load, ['title', 'editions']) };
}

test('a stand-in has its name and keys at once, and loads only once', () => {
  const { load, sum } = made();
  expect([sum.name, ...Object.keys(sum)]).toEqual(['sum', 'title', 'editions']);
  expect(load).not.toHaveBeenCalled();
  expect([sum.title, sum(2, 3), { ...sum }]).toEqual(['Sum', 5, { title: 'Sum', editions: [1] }]);
  expect(load).toHaveBeenCalledOnce();
});

test('one that is frozen before its first use still works', () => {
  const sum = Object.freeze(made().sum);
  expect([sum(2, 3), sum.title]).toEqual([5, 'Sum']);
});

test('a field that is set before the first use stays', () => {
  const { sum } = made();
  sum.title = 'Total';
  expect([sum(2, 3), sum.title]).toEqual([5, 'Total']);
});
