// Writes the id and the input of every example in test/verification to a JSON file.
import { writeFileSync } from 'node:fs';
import { catalog } from '../../src/catalog';
import { examplesOf, modules } from '../verification/load';

const ids = new Map(catalog.map(({ id, calculator }) => [calculator, id]));
const examples = (await Promise.all(modules.map(examplesOf)))
  .flat()
  .filter(({ calculator }) => ids.has(calculator))
  .map(({ calculator, input }) => [ids.get(calculator), input]);
writeFileSync(process.argv[2], JSON.stringify(examples));
