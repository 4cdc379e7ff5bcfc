// What generated programs print.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { program } from './programs.js';

const OPTIONS = {
  encoding: 'latin1',
  maxBuffer: 2 ** 28,
  timeout: 600_000,
  env: { ...process.env, PERLTK_DISPLAY: 'headless' },
};

export function convertedOutputs(first, count) {
  const runner = fileURLToPath(new URL('run-converted.js', import.meta.url));
  return spawnSync(process.execPath, [runner, first, count], OPTIONS).stdout.split('\n==== ').slice(1);
}

/** It is `undefined` if Perl refuses the program, or the program dies or does not end. */
export function perlOutput(seed) {
  const { status, stdout } = spawnSync('perl', [], { ...OPTIONS, input: program(seed), timeout: 10_000 });
  return status === 0 ? stdout : undefined;
}
