import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface ProcessJob {
  /** The built file to load: by `require` if it is CommonJS. */
  readonly file: string;
  readonly name: string;
  readonly inputs: readonly unknown[];
  /** How many times to go through the inputs, after the first answer. */
  readonly rounds: number;
}

export interface ProcessTimes {
  /** Milliseconds from before the import to the first answer. The processor's count every thread. */
  readonly firstUse: Readonly<Record<'clock' | 'processor', number>>;
  /** The processor's milliseconds for one call, in each round. */
  readonly calls: readonly number[];
}

const SCRIPT = fileURLToPath(new URL('fresh-process.js', import.meta.url));

export function inFreshProcess(job: ProcessJob): ProcessTimes {
  const input = JSON.stringify(job);
  const printed = execFileSync(process.execPath, [SCRIPT], { input, encoding: 'utf8' });
  return JSON.parse(printed) as ProcessTimes;
}
