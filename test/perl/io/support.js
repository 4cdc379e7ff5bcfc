import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as Tk from 'perltk-ts';
import { str, special } from 'perltk-ts/perl';

const folder = mkdtempSync(join(tmpdir(), 'perltk-io-'));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;

/** A new path, of a file with these bytes if any are given. */
export function file(bytes) {
  const path = join(folder, `file${++count}`);
  if (bytes !== undefined) writeFileSync(path, bytes, 'latin1');
  return path;
}

export const bytesIn = (path) => readFileSync(path, 'latin1');
export const osError = () => str(special.osError);
export const buffer = (text) => Tk.ref(text);

export function withSeparator(separator, body) {
  special.inputSeparator = separator;
  try {
    return body();
  } finally {
    special.inputSeparator = '\n';
  }
}

const built = (path) => new URL(`../../../dist/${path}`, import.meta.url);

/** Runs the source of a function in a process of its own, with the run-time and the toolkit as its arguments. */
export function runAlone(program, options = {}) {
  const toolkit = program.length > 1 ? `await import('${built('index.js')}')` : '';
  const source = `import * as P from '${built('perl/index.js')}'; await (${program})(P, ${toolkit});`;
  const settings = {
    encoding: 'latin1',
    cwd: mkdtempSync(join(folder, 'in')),
    timeout: 50_000,
    killSignal: 'SIGKILL',
  };
  const { stdout, stderr, status, signal } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', source],
    { ...settings, env: process.env, ...options },
  );
  return { output: stdout + stderr, status, signal };
}
