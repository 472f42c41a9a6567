// Runs in plain Node, with no loader, on either build. It reads a job and prints its times.
/* global console, performance, process */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const { file, name, inputs, rounds } = JSON.parse(readFileSync(0, 'utf8'));

function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const [start, clock] = [cpuTime(), performance.now()];
const exported = file.endsWith('.cjs')
  ? createRequire(import.meta.url)(file)
  : await import(pathToFileURL(file).href);
const calculator = exported[name];
let { status } = calculator(inputs[0]);
const firstUse = { clock: performance.now() - clock, processor: cpuTime() - start };

const calls = Array.from({ length: rounds }, () => {
  const before = cpuTime();
  for (const input of inputs) status = calculator(input).status;
  return (cpuTime() - before) / inputs.length;
});
console.log(JSON.stringify({ firstUse, calls, status }));
