import { existsSync, readFileSync, statSync } from 'node:fs';
import { ref } from 'perltk-ts';
import * as perl from 'perltk-ts/perl';
import { useFolder } from '../../support/files.js';
import { runProgram } from './program.js';

perl.usePerlStrings();
const folder = useFolder();
const start = process.cwd();
const found = perl.scalarsOf('File::Find');

beforeEach(() => {
  process.chdir(folder.path);
  perl.makePaths('t/a/b', 't/c');
  for (const name of ['t/f', 't/a/g']) folder.write(name, name);
});
afterEach(() => process.chdir(start));

test('make_path gives what is new, and remove_tree counts what went', () => {
  expect(perl.makePaths('t/a', 'u/v', { mode: 0o700 })).toEqual(['u', 'u/v']);
  expect(statSync('u/v').mode & 0o777).toBe(0o700);
  expect([perl.removeTree('t', 'none', { keep_root: 1 }), perl.rmtree(['t', 'u'])]).toEqual([5, 3]);
});

test('make_path dies, unless it has somewhere to put errors', () => {
  expect(() => perl.makePaths('t/f/x')).toThrow(/^mkdir t\/f: File exists at/);
  const error = ref();
  perl.makePaths('t/f/x', { error });
  expect(error.value).toEqual([{ 't/f': 'File exists' }, { 't/f/x': 'Not a directory' }]);
});

test('find goes into each folder, takes files first, and can be told to stay out', () => {
  const seen = [];
  const wanted = () => {
    seen.push(`${found.dir} ${perl.special.topic} ${existsSync(perl.special.topic)}`);
    found.prune = found.name === 't/a';
  };
  perl.find({ wanted, preprocess: (...names) => perl.results(names.sort()) }, 't/');
  expect(seen).toEqual(['t . true', 't f true', 't a true', 't c true']);
  expect(existsSync('t')).toBe(true);
});

test('finddepth takes a folder last', () => {
  const seen = [];
  perl.finddepth({ wanted: () => seen.push(perl.special.topic), no_chdir: 1 }, 't/a');
  expect(seen).toEqual(['t/a/g', 't/a/b', 't/a']);
});

test('copy and move take a folder, and copy a handle', () => {
  expect([perl.copyFile('t/f', 't/c'), perl.moveFile('t/c/f', 't/a'), perl.copyFile('none', 'x')]).toEqual([
    1, 1, 0,
  ]);
  perl.copyFile(perl.dataHandle('\xff'), 'x');
  expect(['t/a/f', 'x'].map((name) => readFileSync(name, 'latin1'))).toEqual(['t/f', '\xff']);
});

test('abs_path allows only the last part to be missing', () => {
  expect(['t/a/../new', 'none/new'].map((path) => perl.absPath(path))).toEqual([
    `${perl.getcwd()}/t/new`,
    undefined,
  ]);
});

test('temporary files last until the program ends', () => {
  const { stdout } = runProgram(
    `const file = perl.FileTemp.new('SUFFIX', '.txt');
    file.print('text');
    const paths = [file, perl.tempdir('CLEANUP', 1), perl.tempfile('keptXXXX', 'TMPDIR', 1)[1]].map(perl.str);
    process.on('exit', () => perl.print(JSON.stringify([perl.fileTest.size(file), ...paths])));`,
    { TMPDIR: folder.path },
  );
  const [size, ...paths] = JSON.parse(stdout);
  expect([size, ...paths.map(existsSync)]).toEqual([4, false, false, true]);
  expect(paths[0]).toMatch(/\/\w{10}\.txt$/);
});
