// The loops of src/calc/keys/loops.ts, with a statement for each key, in many like copies.

/** The most keys that the copies of each module take, and how many it holds. on-demand.cjs loads them. */
const MODULES = [
  { keys: 8, copies: 40 },
  { keys: 16, copies: 24 },
  { keys: 32, copies: 16 },
];

function loopsFor(keys: number): string {
  const unrolled = (statement: (place: number) => string): string =>
    Array.from({ length: keys }, (_, place) => `if(n>${place}){${statement(place)}`).join('') +
    '}'.repeat(keys);
  return `() => ({
  copy: (o) => ({ ...o }),
  gather(o, k) { const n = k.length, v = new Array(n); ${unrolled((i) => `v[${i}]=o[k[${i}]];`)} return v; },
  scatter(o, k, v) { const n = k.length; ${unrolled((i) => `if(v[${i}]!==undefined)o[k[${i}]]=v[${i}];`)} },
  assign(o, k, s) { const n = k.length; ${unrolled((i) => `o[k[${i}]]=s[k[${i}]];`)} },
})`;
}

/** Each module's name and text. It lists a function for each copy, which makes that copy's loops. */
export const unrolledLoopModules = MODULES.map(({ keys, copies }) => ({
  file: `loops-for-${keys}.cjs`,
  code: `'use strict';\nmodule.exports = [\n${`${loopsFor(keys)},\n`.repeat(copies)}];\n`,
}));
