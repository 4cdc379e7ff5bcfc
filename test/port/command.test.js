import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beside, folderWith, perltk } from './support.js';

test('--help and --version answer, and an unknown command is refused', () => {
  const folder = folderWith();
  expect(perltk(folder, '--help').stdout).toContain('perltk port');
  expect(perltk(folder, '--version').stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(perltk(folder, 'fly')).toMatchObject({ status: 2, stderr: expect.stringContaining('"fly"') });
});

test('the converted example is what its Perl script gives', () => {
  const stdout = readFileSync(beside('../../examples/tip-splitter.mts'), 'utf8');
  expect(perltk(beside('../../examples'), 'port', 'tip-splitter.pl')).toEqual({
    status: 0,
    stdout,
    stderr: '',
  });
});

test('modules are converted beside the script, and share its subs, classes and variables', () => {
  const folder = folderWith({
    'main.pl': `use FindBin; use lib "$FindBin::Bin/lib"; use My::Counter qw(twice);
      $step = 2; print twice(My::Counter->new->advance), " $My::Counter::made @ARGV\\n";`,
    'lib/My/Counter.pm': `package My::Counter; use Exporter 'import'; our @EXPORT_OK = qw(twice); our $made = 0;
      sub new { $made++; bless { at => 1 }, shift } sub advance { $_[0]{at} += $main::step } sub twice { 2 * shift } 1;`,
  });
  expect(perltk(folder, 'port', 'main.pl', '-o', 'out/app.mts').status).toBe(0);
  expect(existsSync(join(folder, 'out/lib/My/Counter.mts'))).toBe(true);
  expect(perltk(folder, 'run', 'out/app.mts', 'a', '--b').stdout).toBe('6 1 a --b\n');
  expect(perltk(folder, 'run', 'main.pl', 'c').stdout).toBe('6 1 c\n');
});

test('a required file runs where it is required', () => {
  const folder = folderWith({
    'main.pl': `sub begin { $title = 'late' } begin(); require 'part.pl'; print shout();`,
    'part.pl': `sub shout { uc $title } print shout(), ' '; 1;`,
  });
  expect(perltk(folder, 'run', 'main.pl').stdout).toBe('LATE LATE');
});

test('a file is overwritten only with --force', () => {
  const folder = folderWith({ 'a.pl': 'print 1;', 'a.mts': 'mine' });
  expect(perltk(folder, 'port', 'a.pl', '-o', 'a.mts').status).toBe(2);
  expect(readFileSync(join(folder, 'a.mts'), 'utf8')).toBe('mine');
  expect(perltk(folder, 'port', 'a.pl', '-o', 'a.mts', '--force').status).toBe(0);
  expect(readFileSync(join(folder, 'a.mts'), 'utf8')).toContain('print(1);');
});

test('what is not converted is listed, kept as a comment, and throws when reached', () => {
  const folder = folderWith({ 'a.pl': 'print "before\\n";\nmy $x = eval "1 + 1";\nprint "after\\n";\n' });
  const ported = perltk(folder, 'port', 'a.pl');
  expect(ported).toMatchObject({ status: 1, stderr: 'a.pl:2: eval of a string\n' });
  expect(ported.stdout).toMatch(/TODO\(port\): eval of a string\n\/\/ my \$x = eval "1 \+ 1";[^]*after/);
  expect(perltk(folder, 'run', 'a.pl')).toMatchObject({ status: 1, stdout: 'before\n' });
});

test('--snapshot draws the window of a program that is named after its script', () => {
  const program = `import * as Tk from 'perltk-ts';
    const mw: Tk.MainWindow = new Tk.MainWindow();
    mw.Frame({ width: 40, height: 30 }).pack();
    console.log(mw.title());
    await Tk.MainLoop();`;
  const folder = folderWith({ 'sketch.ts': program });
  expect(perltk(folder, 'run', '--snapshot', 'a.png', 'sketch.ts')).toMatchObject({
    status: 0,
    stdout: 'Sketch\n',
  });
  const png = readFileSync(join(folder, 'a.png'));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([40, 30]);
});
