import { build } from 'rolldown';
import { entries } from '../subpaths';
import { buildChunks } from './node-chunks';
import { writeEntries, type ExportNames } from './node-entries';
import { commonOptions } from './rolldown-options';

/** A file for each source file, so that a user's bundler can leave out each that is not used. */
async function buildForBundlers(dir: string): Promise<ExportNames> {
  const { output } = await build({
    ...commonOptions,
    input: entries,
    preserveEntrySignatures: 'strict',
    output: { dir, preserveModules: true, preserveModulesRoot: 'src', comments: false },
  });
  return new Map(
    output.flatMap((file) =>
      file.type === 'chunk' && file.isEntry ? [[file.name, file.exports]] : [],
    ),
  );
}

export async function buildJavaScript(folder: string): Promise<void> {
  const names = await buildForBundlers(`${folder}/modules`);
  await buildChunks(`${folder}/node`, names);
  writeEntries(folder, names);
}
