// The code that Node runs: CommonJS, in chunks that are split by which calculators use them.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { rollup } from 'rollup';
import { entries } from '../subpaths';
import { compiledEquations } from './equations';
import { chunkOf, isOnDemand, type ExportNames } from './node-entries';
import { quickSpreads } from './quick-spreads';
import { commonOptions, isPackage } from './rolldown-options';
import { unrolledLoopModules } from './unrolled-loops';

const sourcePath = (id: string): string => relative('src', id).replaceAll('\\', '/');

/** What nearly every calculator needs. It is one file, since each file takes time to find. */
const ENGINE = /^(units\/|calc\/(?!packages\/|text\/|sizing|save\.)|mechanics\/usual-ranges)/;

/** The entry `aisc360.flexure` holds that one export of that subpath. */
const singleExports: Plugin = {
  name: 'single-exports',
  resolveId: { filter: { id: /^\0export:/ }, handler: (id) => id },
  load: {
    filter: { id: /^\0export:/ },
    handler(id) {
      const [, subpath = '', name] = id.split(':');
      return `export { ${name} } from ${JSON.stringify(resolve(entries[subpath] ?? ''))};`;
    },
  },
};

/** Leaves out what is loaded on demand: two slow packages, the unrolled loops, and the catalog's calculators. */
const onDemand: Plugin = {
  name: 'on-demand',
  resolveId: {
    filter: { id: /^(\.\/(load-qty|load-papa|unrolled-loops)|\.\.\/\.\.\/\w+)$/ },
    handler(id, importer = '') {
      if (id.startsWith('./')) return { id: './on-demand.cjs', external: true };
      const subpath = id.slice('../../'.length);
      const isListed = sourcePath(importer).startsWith('catalog/') && isOnDemand(subpath);
      return isListed ? { id: `../${subpath}.cjs`, external: true } : null;
    },
  },
};

async function split(dir: string, names: ExportNames): Promise<string[]> {
  const input: Record<string, string> = { cli: 'src/cli/main.ts' };
  for (const [subpath, exported] of names) {
    for (const name of exported) {
      const source = isOnDemand(subpath) ? `\0export:${subpath}:${name}` : entries[subpath];
      input[chunkOf(subpath, name)] = source as string;
    }
  }
  const { output } = await build({
    ...commonOptions,
    input,
    preserveEntrySignatures: 'allow-extension',
    plugins: [singleExports, onDemand, compiledEquations, quickSpreads],
    output: {
      dir,
      chunkFileNames: '[name].js',
      codeSplitting: { groups: [{ name: 'engine', test: (id) => ENGINE.test(sourcePath(id)) }] },
      minifyInternalExports: false,
      comments: false,
    },
  });
  return output.map(({ fileName }) => resolve(dir, fileName));
}

/** Rollup exports plain values. Rolldown and esbuild export getters, which halve the speed of a check. */
async function toCommonJs(dir: string, files: string[]): Promise<void> {
  const bundle = await rollup({
    input: files,
    external: (id) => isPackage(id) || id.endsWith('.cjs'),
    makeAbsoluteExternalsRelative: false,
    treeshake: false,
    onwarn({ message }) {
      throw new Error(message);
    },
  });
  await bundle.write({
    dir,
    format: 'cjs',
    preserveModules: true,
    entryFileNames: '[name].cjs',
    interop: 'auto',
    externalLiveBindings: false,
  });
  await bundle.close();
}

export async function buildChunks(dir: string, names: ExportNames): Promise<void> {
  const files = await split(dir, names);
  await toCommonJs(dir, files);
  for (const file of files) rmSync(file);
  for (const { file, code } of unrolledLoopModules) writeFileSync(`${dir}/${file}`, code);
  for (const file of ['on-demand.cjs', 'stand-in.cjs']) {
    copyFileSync(`scripts/build/${file}`, `${dir}/${file}`);
  }
}
