import { spawnSync } from 'node:child_process';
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

export function perltk(folder, ...args) {
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, PERLTK_DISPLAY: 'headless' } };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [beside('../../dist/node/cli.js'), ...args],
    options,
  );
  return { status, stdout, stderr };
}
