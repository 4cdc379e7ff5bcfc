// `perltk run` keeps what it has converted.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beside, folderWith } from './support.js';

function project(files) {
  const folder = folderWith(files);
  const cache = join(folder, 'perltk-ts');
  const entries = () =>
    readdirSync(cache)
      .filter((name) => name.endsWith('.json'))
      .map((name) => join(cache, name));
  return {
    cache,
    entries,
    /** A change of the same length leaves a file's size and time as they were. */
    write(name, text) {
      writeFileSync(join(folder, name), text);
      utimesSync(join(folder, name), 1, 1);
    },
    /** Marks what is kept, so that its use shows. */
    mark() {
      for (const path of entries()) {
        const entry = JSON.parse(readFileSync(path, 'utf8'));
        for (const file of entry.value.result?.files ?? []) file.code = file.code.replace('fresh', 'kept');
        writeFileSync(path, JSON.stringify(entry));
      }
    },
    run(file, env) {
      const options = {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, XDG_CACHE_HOME: folder, ...env },
      };
      const { stdout, stderr } = spawnSync(
        process.execPath,
        [beside('../../dist/node/cli.js'), 'run', file],
        options,
      );
      return stdout + stderr;
    },
  };
}

test('a script is converted again only when it or a module changes, or another module comes first', () => {
  const { run, write, mark } = project({ 'main.pl': 'use Part; print "fresh $Part::n";', 'lib/Part.pm': '' });
  write('lib/Part.pm', '$Part::n = 1;');
  expect(run('main.pl')).toBe('fresh 1');
  mark();
  expect(run('main.pl')).toBe('kept 1');
  write('lib/Part.pm', '$Part::n = 2;');
  expect(run('main.pl')).toBe('fresh 2');
  write('Part.pm', '$Part::n = 3;');
  expect(run('main.pl')).toBe('fresh 3');
  write('main.pl', 'use Part; print "other $Part::n";');
  expect(run('main.pl')).toBe('other 3');
});

test('a changed TypeScript file is run as it is now, with no warning', () => {
  const { run, write } = project({});
  for (const number of [1, 2]) {
    write('main.ts', `console.log(${number} as number);`);
    expect(run('main.ts')).toBe(`${number}\n`);
  }
});

test('a cache is private, and is not used when it is turned off, open to others, damaged or gone', () => {
  const { run, mark, cache, entries } = project({ 'main.pl': 'print "fresh";' });
  run('main.pl');
  expect(statSync(cache).mode & 0o777).toBe(0o700);
  mark();
  expect(run('main.pl', { PERLTK_CACHE: 'none' })).toBe('fresh');
  chmodSync(cache, 0o777);
  expect(run('main.pl')).toBe('fresh');
  chmodSync(cache, 0o700);
  for (const path of entries()) writeFileSync(path, '{"key":');
  expect(run('main.pl')).toBe('fresh');
  rmSync(cache, { recursive: true });
  expect(run('main.pl')).toBe('fresh');
});
