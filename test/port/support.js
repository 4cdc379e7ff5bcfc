import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A new folder, far from the package, with the given files in it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'perltk-port-'));
  folders.push(folder);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

const COMMAND = beside('../../dist/node/cli.js');
const env = {
  ...process.env,
  PERLTK_DISPLAY: 'headless',
  FONTCONFIG_FILE: beside('../reference/lib/fonts.conf'),
};

export function perltk(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    encoding: 'utf8',
    env,
  });
  return { status, stdout, stderr };
}

/** Runs a program in an empty folder. Its output has a character for each byte. */
export function runAlone(file) {
  return new Promise((resolve) => {
    const options = { cwd: folderWith(), encoding: 'latin1', env, timeout: 55_000 };
    const done = (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    execFile(process.execPath, [COMMAND, 'run', file], options, done).stdin.end();
  });
}
