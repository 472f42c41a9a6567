// The files that package.json names for Node. A standard's entry holds no code of its calculators:
// Node takes longer to parse a whole standard than to answer with one of them.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Calculator } from '../../src/calc';
import { entries } from '../subpaths';

/** The names of the values that each subpath exports. */
export type ExportNames = ReadonlyMap<string, readonly string[]>;

/** These export no calculator, and a stand-in cannot take the place of a class. */
const WHOLE = ['index', 'units', 'report', 'pdf', 'catalog'];

/** These come first, since other subpaths export some of their calculators again. */
const MOVED_TO = ['design', 'solar'];

export const isOnDemand = (subpath: string): boolean =>
  subpath in entries && !WHOLE.includes(subpath);

/** The name of the chunk that holds an export. */
export const chunkOf = (subpath: string, name: string): string =>
  isOnDemand(subpath) ? `${subpath}.${name}` : `${subpath}.whole`;

/** What a stand-in can say of a function without loading it. */
function outlineOf(name: string, real: Partial<Calculator> & { readonly length: number }): object {
  const { length, title, standards, editions, answers } = real;
  return { name, length, keys: Object.keys(real), known: { title, standards, editions, answers } };
}

const load = createRequire(import.meta.url);

export function writeEntries(dir: string, names: ExportNames): void {
  // What two subpaths export has one stand-in, so that it is still one function.
  const homes = new Map<unknown, string>();
  const valueOf = (subpath: string, name: string): string => {
    const file = `./node/${chunkOf(subpath, name)}.cjs`;
    const loaded = `require('${file}').${name}`;
    if (!isOnDemand(subpath)) return loaded;
    const real = (load(resolve(dir, file)) as Record<string, unknown>)[name];
    if (typeof real !== 'function') return loaded;
    const home = homes.get(real);
    if (home) return home;
    homes.set(real, `require('./${subpath}.cjs').${name}`);
    return `standIn(() => ${loaded}, ${JSON.stringify(outlineOf(name, real))})`;
  };

  for (const subpath of new Set([...MOVED_TO, ...names.keys()])) {
    const exported = names.get(subpath) ?? [];
    const lines = [
      `'use strict';`,
      `Object.defineProperty(exports, '__esModule', { value: true });`,
      ...(isOnDemand(subpath) ? [`const standIn = require('./node/stand-in.cjs');`] : []),
      ...exported.map((name) => `exports.${name} = ${valueOf(subpath, name)};`),
    ];
    writeFileSync(`${dir}/${subpath}.cjs`, `${lines.join('\n')}\n`);
    writeFileSync(
      `${dir}/${subpath}.js`,
      `export { ${exported.join(', ')} } from './${subpath}.cjs';\n`,
    );
  }
  writeFileSync(`${dir}/cli.js`, `#!/usr/bin/env node\nimport './node/cli.cjs';\n`, {
    mode: 0o755,
  });
}
