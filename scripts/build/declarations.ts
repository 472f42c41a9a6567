import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { entries } from '../subpaths';
import { withEdits } from './edits';
import { hoverText, missingExports } from './insertions';

const NATIVE_COMPILER = 'node_modules/typescript-native/bin/tsc';

async function compile(outDir: string): Promise<void> {
  // Each further checker would work out the shared types again.
  const options = ['--project', 'tsconfig.build.json', '--outDir', outDir, '--checkers', '1'];
  const compiler = spawn(process.execPath, [NATIVE_COMPILER, ...options], { stdio: 'inherit' });
  const [status] = await once(compiler, 'exit');
  if (status !== 0) throw new Error('The source did not compile.');
}

function complete(types: string): void {
  const described = new Set<string>();
  for (const name of readdirSync(types, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = `${types}/${name}`;
    const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
    const comments = hoverText(file);
    for (const { kind } of comments) described.add(kind);
    writeFileSync(path, withEdits(file.text, [...comments, ...missingExports(file)]));
  }
  for (const kind of ['Input', 'Output']) {
    if (!described.has(kind)) throw new Error(`No ${kind} was found to add hover text to.`);
  }
}

/**
 * Writes a declaration file for each source file, in `types`. They are marked as CommonJS, which
 * `import` can read as well as `require`, so one set serves both and their types are the same.
 */
export async function buildDeclarations(folder: string): Promise<void> {
  const types = `${folder}/types`;
  await compile(types);
  complete(types);
  writeFileSync(`${types}/package.json`, '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    const entry = `export * from '${source.replace(/^src(.*)\.ts$/, './types$1.js')}';\n`;
    for (const extension of ['d.ts', 'd.cts'])
      writeFileSync(`${folder}/${name}.${extension}`, entry);
  }
}
