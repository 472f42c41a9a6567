import { command } from './command';

// A reader such as `head` may stop listening. The files are still wanted.
process.stdout.on('error', () => undefined);

void command(process.argv.slice(2)).then((code) => (process.exitCode = code));
