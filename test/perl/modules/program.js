import { spawnSync } from 'node:child_process';

const RUN_TIME = new URL('../../../dist/perl/index.js', import.meta.url).href;

/** Runs some statements in a process of their own, with the run-time as `perl`. */
export function runProgram(statements, environment = {}) {
  const script = `import * as perl from '${RUN_TIME}'; perl.usePerlStrings(); ${statements}`;
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--expose-gc', '--input-type=module', '-e', script],
    {
      encoding: 'utf8',
      env: { ...process.env, ...environment },
    },
  );
  return { stdout, stderr, status };
}
