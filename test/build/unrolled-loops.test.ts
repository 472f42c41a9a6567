import { expect, test } from 'vitest';
import { unrolledLoopModules } from '../../scripts/build/unrolled-loops';
import { keyLoops } from '../../src/calc/keys/loops';

/** What each loop makes of some keys, of which every third has no value. */
function outcome(loops, count) {
  const keys = Array.from({ length: count }, (_, place) => `key${count - place}`);
  const values = keys.map((_, place) => (place % 3 === 1 ? undefined : place));
  const source = Object.fromEntries([
    ...keys.map((key, place) => [key, values[place]]),
    ['other', 1],
  ]);
  const [scattered, assigned] = [{ first: 1 }, { first: 1 }];
  loops.scatter(scattered, keys, values);
  loops.assign(assigned, keys, source);
  const made = [loops.copy(source), scattered, assigned].map(Object.entries);
  return { gathered: loops.gather(source, keys), made };
}

test('the plain loops gather, scatter and assign', () => {
  const { gathered, made } = outcome(keyLoops, 2);
  expect(gathered).toStrictEqual([0, undefined]);
  expect(made.map((entries) => entries.join(' '))).toEqual([
    'key2,0 key1, other,1',
    'first,1 key2,0',
    'first,1 key2,0 key1,',
  ]);
});

test.each(unrolledLoopModules)(
  '$file does as they do, for any number of keys',
  ({ file, code }) => {
    const module = { exports: [] };
    new Function('module', code)(module);
    for (let count = 0; count <= Number(/\d+/.exec(file)); count++) {
      expect(outcome(module.exports[0](), count)).toStrictEqual(outcome(keyLoops, count));
    }
  },
);
