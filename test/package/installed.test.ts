// Installs the package as a user would, outside the checkout, and uses it there.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { browserBundle, BUNDLE_BUDGET, windBundle } from '../../scripts/browser-bundle';
import { subpaths } from '../../scripts/subpaths';
import { groupBy } from '../../src/calc/lists';
import { openInEditor } from './editor';
import { localLinks } from './links';
import { snippetsOf } from './snippets';

const root = resolve(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'loadpath-'));
const [first, ...otherSnippets] = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter(
      (file) =>
        file.endsWith('.md') && !/^(api\/|calculators\/|\.vitepress\/|index\.md)/.test(file),
    )
    .map((file) => `docs/${file}`),
].flatMap((file) => snippetsOf(root, file));

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e9 });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}
const tool = (cwd, name, ...args) => run(cwd, join(root, 'node_modules/.bin', name), ...args);
/** TypeScript 5, as users have it. The `tsc` in .bin may be the native compiler. */
const tsc = (cwd, ...args) =>
  run(cwd, 'node', join(root, 'node_modules/typescript/bin/tsc'), ...args);

/** The source files that built code holds, by the comment that opens each. */
const sourcesIn = (code) => [...code.matchAll(/^\/\/ src\/(\S+\.ts)$/gm)].map(([, file]) => file);

function install(name, specifier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--prefer-offline', specifier);
  return folder;
}

function node(folder, file, code) {
  writeFileSync(join(folder, file), code);
  return run(folder, 'node', file);
}

function expectToRun(folder, { code, prints }, format) {
  const module = format === 'cjs' ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  const compilerOptions = { module, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
  const script = ts.transpileModule(code, { compilerOptions }).outputText;
  const lines = node(folder, `snippet.${format}`, script).split('\n');
  for (const line of prints) expect(lines).toContain(line);
}

function expectCommandToRun(app) {
  const loadpath = (...args) => run(app, join(app, 'node_modules/.bin/loadpath'), ...args);
  writeFileSync(join(app, 'beam.json'), loadpath('describe', 'design.steelBeam', '--sample'));
  expect(JSON.parse(loadpath('run', 'design.steelBeam', 'beam.json', '--json')).status).toBe(
    'pass',
  );
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe('the tarball', () => {
  let tarball, app;
  beforeAll(() => {
    run(root, 'npm', 'pack', '--pack-destination', scratch);
    tarball = join(
      scratch,
      readdirSync(scratch).find((file) => file.endsWith('.tgz')),
    );
    app = install('from-tarball', tarball);
    // The snippets that write a PDF need the optional peer, which must not come by itself.
    expect(readdirSync(join(app, 'node_modules'))).not.toContain('@myriaddreamin');
    run(app, 'npm', 'install', '--prefer-offline', '@myriaddreamin/typst-ts-node-compiler@0.7');
  });

  test('passes publint and arethetypeswrong', () => {
    expect(tool(root, 'publint', 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
    expect(tool(root, 'attw', tarball)).toContain('No problems found');
  });

  test.each(['mjs', 'cjs'])("runs the README's first snippet as %s", (format) => {
    expect(first.prints).not.toHaveLength(0);
    expectToRun(app, first, format);
  });

  test('installs the command', () => expectCommandToRun(app));

  test.each(otherSnippets)('runs $name', (snippet) => expectToRun(app, snippet, 'mjs'));

  test('every snippet passes a strict type check', () => {
    const files = [first, ...otherSnippets].map(({ name, code }) => {
      const file = `${name.replace(/\W/g, '-')}.mts`;
      writeFileSync(join(app, file), code);
      return file;
    });
    const types = ['--typeRoots', join(root, 'node_modules/@types'), '--types', 'node'];
    const options = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
    expect(tsc(app, ...options, ...types, ...files)).toBe('');
  });

  test('no link in the README or the docs is dead', () => {
    const links = localLinks(join(app, 'node_modules/loadpath'));
    expect(links).toContainEqual({ file: 'README.md', link: 'docs/report.png', isDead: false });
    // The examples' pages link to their packages, which only the site holds.
    const shipped = links.filter(({ link }) => !/^\.\.\/packages\/.*\.html$/.test(link));
    expect(shipped.filter(({ isDead }) => isDead)).toEqual([]);
  });

  describe('types', () => {
    const compile = (name, files, ...options) => {
      const folder = join(app, name);
      mkdirSync(folder);
      for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);
      tsc(folder, '--init');
      expect(tsc(folder, '--outDir', 'out', ...options)).toBe('');
      return folder;
    };

    let idsByModule;
    beforeAll(() => {
      const code = "console.log(require('loadpath/catalog').catalog.map(({ id }) => id).join(' '))";
      const ids = node(app, 'ids.cjs', code).trim().split(' ');
      idsByModule = groupBy(ids, (id) => id.split('.')[0]);
    });

    test('under tsc --init, every result can be exported, with only its own subpath imported', () => {
      expect(idsByModule.get('aisc360')).toContain('aisc360.compression');
      const emitted = [...idsByModule].flatMap(([module, ids]) => {
        const names = ids.map((id) => id.split('.')[1]);
        const files = names.map((name) => [
          `${name}.mts`,
          `import { ${name} as calculate } from 'loadpath/${module}';
          export const result = calculate(undefined as never);
          export const wrapper = (input: unknown) => calculate.fromJSON(input);`,
        ]);
        const folder = compile(`exports-${module}`, Object.fromEntries(files));
        return names.map((name) => join(folder, `out/${name}.d.mts`));
      });
      // The user's own users must be able to follow each name.
      expect(tsc(app, '--strict', '--noEmit', '--module', 'nodenext', ...emitted)).toBe('');
    });

    const use = `
      export const column = aisc360.compression({ section: 'W8X31', Fy: '50 ksi', Lcx: units.ft(9), Lcy: '9 ft' });
      export const kips: number = column.available.to('kip');
      // @ts-expect-error a force is no length
      aisc360.compression({ section: 'W8X31', Fy: '50 ksi', Lcx: '9 kip', Lcy: '9 ft' });`;
    const byImport = subpaths.map((name) => `import * as ${name} from 'loadpath/${name}';`);
    const byRequire = subpaths.map((name) => `import ${name} = require('loadpath/${name}');`);

    test.each([
      ['node16', 'node16'],
      ['nodenext', 'nodenext'],
      ['bundler', 'preserve'],
    ])('they hold under %s resolution, by import and by require', (resolution, module) => {
      const files = {
        'import.mts': byImport.join('\n') + use,
        'require.cts': byRequire.join('\n') + use,
      };
      const options = ['--moduleResolution', resolution, '--module', module];
      compile(resolution, files, ...options, '--verbatimModuleSyntax', 'false');
    });

    test('an editor shows the description of an input or an output on hover', () => {
      const { hover } = openInEditor(
        join(app, 'hover.mts'),
        `import { slenderWall } from 'loadpath/aci318';
        import { compression } from 'loadpath/aisc360';
        import { velocityPressure } from 'loadpath/asce7';
        slenderWall({ fc: '4 ksi', fy: '60 ksi', strength: [{ Pu: '1 kip', Mua: '1 kip-ft' }] });
        compression.fromJSON({}).available;
        velocityPressure({ V: '97 mph', exposure: 'B', z: '37 ft' }).qz;`,
      );
      expect(hover('fc:')).toMatch(/Compressive strength/);
      expect(hover('Pu:')).toMatch(/Factored axial load/);
      expect(hover('available;')).toMatch(/Available strength/);
      expect(hover('qz;')).toMatch(/Velocity pressure/);
    });

    test('an editor marks a moved calculator as deprecated at its old path only', () => {
      const moved = readdirSync(join(root, 'src/released')).flatMap((file) => {
        const source = readFileSync(join(root, 'src/released', file), 'utf8');
        const notes = source.matchAll(/@deprecated .*`loadpath\/(\w+)`.*\n\s*(\w+),/g);
        return [...notes].map(([, to, name]) => ({ from: file.replace('.ts', ''), to, name }));
      });
      expect(moved).toContainEqual({ from: 'ibc', to: 'design', name: 'gateLoads' });
      const uses = (side) =>
        moved.map(({ name, [side]: subpath }) => {
          const local = name + side;
          return `import { ${name} as ${local} } from 'loadpath/${subpath}'; ${local}.title;`;
        });
      const code = [...uses('from'), ...uses('to')].join('\n');
      const lines = openInEditor(join(app, 'moved.mts'), code).deprecatedLines();
      expect(lines).toEqual(new Set(moved.keys()));
    });
  });

  test('every sample gives one result by import, by require and in a bundle', () => {
    const work = `const results = catalog.map(({ calculator, sample }) => calculator.fromJSON(sample));
      console.log(JSON.stringify(results));`;
    const program = `import { catalog } from 'loadpath/catalog'; ${work}`;
    const byImport = node(app, 'samples.mjs', program);
    const byRequire = node(
      app,
      'samples.cjs',
      `const { catalog } = require('loadpath/catalog'); ${work}`,
    );
    const bundled = node(app, 'samples-bundle.mjs', browserBundle(program, app));
    expect(byImport).toContain('"status":"pass"');
    // A difference between such long texts would take minutes to print.
    expect([byRequire === byImport, bundled === byImport]).toEqual([true, true]);
  });

  test('Node’s build gives every published example the result that a bundle does, in a loop too', () => {
    const examples = join(app, 'examples.json');
    tool(root, 'tsx', 'test/package/list-examples.ts', examples);
    const program = `import { catalogEntry } from 'loadpath/catalog';
      const examples = ${readFileSync(examples, 'utf8')};
      // Enough calls for these to take loops of their own.
      const busy = examples.filter(([id]) => /^(aisc360.(flexure|compression|memberCheck)|nds.sawnBeam)$/.test(id));
      for (let count = 0; count < 200; count++) {
        for (const [id, input] of busy) catalogEntry(id).calculator.fromJSON(input);
      }
      for (const [id, input] of examples) {
        console.log(id, JSON.stringify(catalogEntry(id).calculator.fromJSON(input)));
      }`;
    const inNode = node(app, 'examples.mjs', program).split('\n');
    const bundled = node(app, 'examples-bundle.mjs', browserBundle(program, app)).split('\n');
    expect(inNode.length).toBeGreaterThan(1000);
    const differing = inNode.filter((line, index) => line !== bundled[index]);
    expect(differing.map((line) => line.split(' ', 1)[0])).toEqual([]);
  });

  test('a calculator that has been loaded needs its folder no more', () => {
    cpSync(join(app, 'node_modules/loadpath/dist'), join(app, 'gone'), { recursive: true });
    const code = `const { flexure } = require('./gone/aisc360.cjs');
      flexure.inputs;
      require('node:fs').rmSync('gone', { recursive: true });
      const inputs = Array(500).fill({ section: 'W18X50', Fy: '50 ksi', Lb: '0 ft', M: '1 kip-ft' });
      console.log(inputs.every((input) => flexure(input).status === 'pass'));`;
    expect(node(app, 'gone.cjs', code)).toBe('true\n');
  });

  test('it runs where code cannot be made from text', () => {
    const code = `import { flexure } from 'loadpath/aisc360';
      const inputs = Array(500).fill({ section: 'W18X50', Fy: '50 ksi', Lb: '0 ft' });
      console.log(inputs.map((input) => flexure(input).available.toString()).at(-1));`;
    writeFileSync(join(app, 'no-eval.mjs'), code);
    // AISC's Design Example F.1-1.
    expect(run(app, 'node', '--disallow-code-generation-from-strings', 'no-eval.mjs')).toMatch(
      /^37[89]/,
    );
  });

  test('no source file is in two of Node’s chunks, and none has a getter to slow it', () => {
    const chunks = join(app, 'node_modules/loadpath/dist/node');
    const files = readdirSync(chunks);
    const code = files.map((file) => readFileSync(join(chunks, file), 'utf8')).join('\n');
    const sources = sourcesIn(code);
    expect(sources).toContain('units/quantity.ts');
    expect(sources).toHaveLength(new Set(sources).size);
    expect(code.match(/defineProperty\(exports, ['"](?!__esModule)\w+/)).toBeNull();
    // Windows and macOS take such names for one.
    expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(files.length);
  });

  test('a calculator that is loaded on demand has the fields of the one in a bundle', () => {
    const names = subpaths.filter((name) => name !== 'pdf');
    const program = `${names.map((name) => `import * as ${name} from 'loadpath/${name}';`).join('')}
      for (const exported of [${names.join()}]) {
        for (const name of Object.keys(exported).sort()) {
          const value = exported[name];
          const about = value.fromJSON ? { ...value, inputs: Object.keys(value.inputs) } : {};
          console.log(name, typeof value, value.length, Object.keys(about).join(), JSON.stringify(about).length);
        }
      }`;
    const printed = node(app, 'fields.mjs', program);
    expect(printed).toMatch(/^compression function 1 fromJSON,validate,/m);
    expect(printed).toBe(node(app, 'fields-bundle.mjs', browserBundle(program, app)));
  });

  test('a calculator is one function, by any import, by require and in the catalog', () => {
    const code = `import { createRequire } from 'node:module';
      import { gateLoads } from 'loadpath/ibc';
      import { catalog } from 'loadpath/catalog';
      const require = createRequire(import.meta.url);
      const exported = (id) => require('loadpath/' + id.split('.')[0])[id.split('.')[1]];
      console.log(gateLoads === exported('design.gateLoads'));
      console.log(catalog.every(({ id, calculator }) => calculator === exported(id)));`;
    expect(node(app, 'identity.mjs', code)).toBe('true\ntrue\n');
  });

  test.each([
    ['mjs', 'esm', []],
    ['cjs', 'cjs', ['--conditions=production']],
  ])('a server’s bundle as %s needs no file beside it', (extension, format, options) => {
    writeFileSync(join(app, 'server.mts'), first.code);
    const bundle = join(scratch, `server.${extension}`);
    const output = [`--format=${format}`, `--outfile=${bundle}`];
    tool(app, 'esbuild', 'server.mts', '--bundle', '--platform=node', ...output, ...options);
    const lines = run(scratch, 'node', bundle).split('\n');
    for (const line of first.prints) expect(lines).toContain(line);
  });

  test.each(['mjs', 'cjs'])(
    'as %s, it loads the user’s own js-quantities when it needs it',
    (format) => {
      const code = `import Qty from 'js-quantities';
      import { quantity } from 'loadpath/units';
      const speed = quantity('36 km/h').toQty();
      console.log(speed instanceof Qty, speed.scalar.toFixed(1));`;
      expectToRun(app, { code, prints: ['true 10.0'] }, format);
    },
  );

  test('import and require accept each other’s quantities and errors', () => {
    const code = `import { createRequire } from 'node:module';
      import { InputError } from 'loadpath';
      import { ft, Quantity } from 'loadpath/units';
      const { velocityPressure } = createRequire(import.meta.url)('loadpath/asce7');
      const { qz } = velocityPressure({ V: '97 mph', exposure: 'B', z: ft(37) });
      try { velocityPressure({}); } catch (error) {
        console.log(qz instanceof Quantity, error instanceof InputError);
      }`;
    expect(node(app, 'mixed.mjs', code)).toBe('true true\n');
  });

  test('a browser bundle of velocityPressure is small, and holds nothing else', () => {
    const { code, gzipped } = windBundle(app);
    expect(gzipped).toBeLessThan(BUNDLE_BUDGET);
    expect(code.match(/AISC|ACI 318|IBC 20|AASHTO|HSS|Snow drift|mfrac|doctype/g)).toBeNull();
    const call =
      "console.log(`${bundle.velocityPressure({ V: '97 mph', exposure: 'B', z: '37 ft' }).qz}`)";
    writeFileSync(join(app, 'bundle.mjs'), code);
    const program = `import * as bundle from './bundle.mjs'; ${call}`;
    expect(node(app, 'use-bundle.mjs', program)).toBe('15.23 psf\n');
  });

  /** The text of every file that Node loads for a subpath and some use of it, and their paths. */
  function loadedBy(how, subpath, use) {
    const code = `Promise.resolve(${how}('loadpath/${subpath}')).then((exported) => {
        ${use};
        console.log(Object.keys(require.cache).join('\\n'));
      });`;
    const files = node(app, 'loaded.cjs', code).trim().split('\n');
    return { files, code: files.map((file) => readFileSync(file, 'utf8')).join('\n') };
  }

  test('a calculator’s code is loaded when it is used, and no other’s is', () => {
    const loaded = (subpath, use) => sourcesIn(loadedBy('import', subpath, use).code);
    expect(loaded('aisc360', '')).toEqual([]);
    expect(loaded('catalog', '').filter((source) => source.startsWith('aisc360/'))).toEqual([]);
    const sources = loaded('aisc360', 'exported.flexure.inputs');
    expect(sources).toContain('aisc360/flexure/flexure.ts');
    expect(sources.filter((source) => /compression\/|connections\//.test(source))).toEqual([]);
  });

  const alone = subpaths.filter((subpath) => !['design', 'catalog', 'pdf'].includes(subpath));

  describe.each(['import', 'require'])('by %s', (how) => {
    test.each(alone)('%s loads no other standard, no catalog and no report', (subpath) => {
      const loadEach = 'for (const value of Object.values(exported)) value.inputs';
      const { files, code } = loadedBy(how, subpath, loadEach);
      const sources = sourcesIn(code);
      expect(sources.some((source) => source.startsWith(`${subpath}/`))).toBe(true);
      // The calculators that moved to design/low-building and to solar keep their released imports.
      const kept = ['units', 'calc', 'mechanics', 'released', 'design/low-building', subpath];
      if (subpath === 'analysis' || subpath === 'solar') kept.push('analysis', 'solar');
      expect(
        sources.filter((source) => !kept.some((folder) => source.startsWith(`${folder}/`))),
      ).toEqual([]);
      expect(files.filter((file) => /js-quantities|papaparse/.test(file))).toEqual([]);
    });
  });
});

test("from a git URL, the README's first snippet and the command run", () => {
  const repository = join(scratch, 'repository');
  const listed = run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of listed.trim().split('\n')) {
    mkdirSync(dirname(join(repository, file)), { recursive: true });
    cpSync(join(root, file), join(repository, file));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(repository, 'git', ...author, 'commit', '--message', 'Copy');
  const app = install('from-git', `git+file://${repository}`);
  for (const format of ['mjs', 'cjs']) expectToRun(app, first, format);
  expectCommandToRun(app);
});
