// Keeps a run repeatable and harmless: time is made up, and files stay within one temporary folder.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';

/** What the monkey throws on purpose. */
export class Prank extends Error {}

const MOST_SLEEPS = 30;

/** Replaces the clock. A sleep only moves it on, and a step that keeps sleeping is broken off. */
export function useMadeUpTime() {
  let [now, reads, sleeps] = [0, 0, 0];
  performance.now = () => now + reads++ / 1e7;
  Atomics.wait = (_array, _at, _value, milliseconds) => {
    if (++sleeps > MOST_SLEEPS || milliseconds > 1e6) throw new Prank('tired of waiting');
    now += Math.max(1, Math.ceil(milliseconds));
  };
  return function advance(milliseconds) {
    now += milliseconds;
    reads = sleeps = 0;
  };
}

/** Moves into a new folder, which a file dialog cannot lead out of. Returns a function that removes it. */
export function useOwnFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'perltk-monkey-')));
  const before = process.cwd();
  process.chdir(folder);
  for (const name of ['writeFileSync', 'openSync', 'readdirSync']) {
    const original = fs[name];
    fs[name] = (path, ...rest) => {
      const isHarmless = typeof path === 'number' || (name === 'openSync' && (rest[0] ?? 'r') === 'r');
      if (isHarmless || (resolve(String(path)) + sep).startsWith(folder + sep))
        return original(path, ...rest);
      throw Object.assign(new Error('EACCES: permission denied'), { code: 'EACCES' });
    };
  }
  syncBuiltinESMExports();
  return () => {
    process.chdir(before);
    fs.rmSync(folder, { recursive: true, force: true });
  };
}

/** Leaves the folder with one file of each kind that the monkey reads. */
export function resetFiles() {
  for (const name of fs.readdirSync('.')) fs.rmSync(name, { recursive: true });
  fs.writeFileSync('notes.txt', 'one two\n\tthree\n');
  fs.writeFileSync('resources', '*Label.relief: ridge\n');
  fs.writeFileSync('dots.xpm', '/* XPM */ static char *d[] = { "2 1 2 1", "a c red", "b c None", "ab" };');
  fs.writeFileSync('dots.xbm', '#define d_width 8\n#define d_height 1\nstatic char d_bits[] = { 0x55 };');
  fs.writeFileSync('dots.ppm', 'P6 2 2 255\nabcdefghijkl');
}
