// The loops of src/calc/keys/loops.ts, with a statement for each key, in many like copies.

const MOST_KEYS = 32;
const COPIES = 60;

/** `statement` for each place that the list of keys `k` has. */
const unrolled = (statement: (place: number) => string): string =>
  Array.from({ length: MOST_KEYS }, (_, place) => `if(n>${place}){${statement(place)}`).join('') +
  '}'.repeat(MOST_KEYS);

const LOOPS = `() => ({
  copy: (o) => ({ ...o }),
  gather(o, k) { const n = k.length, v = new Array(n); ${unrolled((i) => `v[${i}]=o[k[${i}]];`)} return v; },
  scatter(o, k, v) { const n = k.length; ${unrolled((i) => `if(v[${i}]!==undefined)o[k[${i}]]=v[${i}];`)} },
  assign(o, k, s) { const n = k.length; ${unrolled((i) => `o[k[${i}]]=s[k[${i}]];`)} },
}),\n`;

/** The text of a module that gives each copy out once. */
export const unrolledLoopsModule = `'use strict';
const unused = [\n${LOOPS.repeat(COPIES)}];
exports.unrolledLoops = (keyCount) => (keyCount <= ${MOST_KEYS} ? unused.pop()?.() : undefined);
`;
