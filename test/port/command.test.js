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

test('what a class imports is a method, and two files may define one constant', () => {
  const folder = folderWith({
    'main.pl': `use Tool; require 'one.pl'; require 'two.pl'; print Tool->new->shared, first(), second();`,
    'Tool.pm': `package Tool; use Mixin qw(:all); sub new { bless {}, shift } 1;`,
    'Mixin.pm': `package Mixin; use Exporter 'import'; my @all = qw(shared);
      our @EXPORT_OK = @all; our %EXPORT_TAGS = (all => \\@all); sub shared { 'mixed' } 1;`,
    'one.pl': `use constant STEP => 2; sub first { STEP } 1;`,
    'two.pl': `use constant STEP => 3; sub second { STEP } 1;`,
  });
  expect(perltk(folder, 'run', 'main.pl').stdout).toBe('mixed23');
});

test('a fork that only leaves the foreground is left out, with a note', () => {
  const folder = folderWith({ 'main.pl': `fork and exit; print 'goes on';` });
  expect(perltk(folder, 'run', 'main.pl').stdout).toBe('goes on');
  expect(perltk(folder, 'port', 'main.pl').stderr).toContain('stays in the foreground');
});

test.each([
  [
    'if (!defined $pid) { print "alone: $!" } elsif (!$pid) { work(); exit }',
    'alone: Function not implemented',
  ],
  ['if (defined $pid) { unless ($pid) { work(); exit } } else { work() }', 'worked'],
  ['if (!defined $pid) { die } elsif (!$pid) { work(); exit }', ''],
  ['if (!defined $pid) { print "alone" } unless ($pid) { work(); exit }', ''],
])('a fork is listed, and fails only where the program goes on without a child: %s', (choice, stdout) => {
  const folder = folderWith({ 'main.pl': `sub work { print 'worked' } my $pid = fork; ${choice}` });
  const run = perltk(folder, 'run', 'main.pl');
  expect(run).toMatchObject({ stdout, stderr: expect.stringContaining('main.pl:1: a fork whose child') });
  expect(run.stderr.includes('not ported')).toBe(!stdout);
});

test.each([
  ['AutoLoader', '__END__'],
  ['SelfLoader', '__DATA__'],
])('the subs that %s keeps after %s are converted', (loader, end) => {
  const folder = folderWith({
    'main.pl': `use Late; print Late::greet(), Late->greet;`,
    'Late.pm': `package Late;\nuse ${loader};\n1;\n${end}\n\n=head1 NAME\n\n=cut\n\nsub greet { 'hi ' }\n`,
  });
  expect(perltk(folder, 'run', 'main.pl')).toEqual({ status: 0, stdout: 'hi hi ', stderr: '' });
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

test('what is not converted is listed by cause, kept as a comment, and throws when reached', () => {
  const folder = folderWith({ 'a.pl': 'print "before\\n";\nreset "X";\nprint "after\\n";\n' });
  const ported = perltk(folder, 'port', 'a.pl');
  expect(ported.status).toBe(1);
  expect(ported.stderr).toMatch(
    /^Converted 66\.6% of 3 lines in 1 file\. 1 place to finish\.\n\nOther .*\na\.pl:2: the function reset\n$/,
  );
  expect(ported.stdout).toMatch(/TODO\(port\): the function reset\n\/\/ reset "X";[^]*after/);
  expect(perltk(folder, 'run', 'a.pl')).toMatchObject({ status: 255, stdout: 'before\n' });
});

test('-I names a folder of modules', () => {
  const folder = folderWith({
    'app/a.pl': 'use Far; print Far::away();',
    'far/Far.pm': 'package Far; sub away { 7 } 1;',
  });
  expect(perltk(folder, 'port', 'app/a.pl').status).toBe(1);
  expect(perltk(folder, 'port', '-I', 'far', 'app/a.pl').status).toBe(0);
  expect(perltk(folder, 'run', '-Ifar', 'app/a.pl').stdout).toBe('7');
  expect(perltk(folder, 'port', '-I', 'near', 'app/a.pl')).toMatchObject({
    status: 2,
    stderr: 'perltk: -I "near" is not a folder\n',
  });
});

test('a folder becomes a project, with the modules that its script does not name', () => {
  const folder = folderWith({
    'old/bin/tool':
      '#!/usr/bin/perl\nmy $name = "Plug::" . ucfirst shift; eval "require $name" or die $@; print $name->id;',
    'old/lib/Plug/In.pm': 'package Plug::In; sub id { "plugged" } 1;',
    'old/t/a.pl': 'die',
  });
  expect(perltk(folder, 'port', 'old', '--project', 'new')).toMatchObject({
    status: 0,
    stderr: 'Converted all of 3 lines in 2 files.\n',
  });
  const { scripts, dependencies } = JSON.parse(readFileSync(join(folder, 'new/package.json'), 'utf8'));
  expect(scripts.start).toBe('perltk run "tool.mts"');
  expect(
    existsSync(join(folder, 'new', dependencies['perltk-ts'].replace('file:', ''), 'dist/node/cli.js')),
  ).toBe(true);
  expect(perltk(join(folder, 'new'), 'run', 'tool.mts', 'in').stdout).toBe('plugged');
});

test('a folder with two scripts is refused', () => {
  const { status, stderr } = perltk(folderWith({ 'a.pl': '1;', 'b.pl': '2;' }), 'port', '.');
  expect([status, stderr]).toEqual([
    2,
    'perltk: "." has several scripts; port one of them:\n  a.pl\n  b.pl\n',
  ]);
});

test('--exact-integers keeps the digits of numbers that come from outside', () => {
  const folder = folderWith({ 'a.pl': 'print $ARGV[0] + 1;' });
  expect(perltk(folder, 'run', '--exact-integers', 'a.pl', '9007199254740992').stdout).toBe(
    '9007199254740993',
  );
});

describe("an error names the user's line, and none of ours", () => {
  const script = (action) =>
    `use Tk;\nmy $mw = MainWindow->new;\nsub paint {\n  $mw->configure(-background => 'nocolor');\n}\n${action}\n`;
  const later = '$mw->afterIdle(\\&paint); $mw->update;';

  test.each([['paint();'], [later]])('in Perl: %s', (action) => {
    const { stderr } = perltk(folderWith({ 'a.pl': script(action) }), 'run', 'a.pl');
    expect(stderr).toMatch(/unknown color name "nocolor"\s+at a\.pl line 4\b/);
    expect(stderr).not.toMatch(/dist|node:/);
  });

  test.each([['paint();'], [later]])('in its TypeScript: %s', (action) => {
    const folder = folderWith({ 'a.pl': script(action) });
    perltk(folder, 'port', 'a.pl', '-o', 'a.mts');
    const line =
      readFileSync(join(folder, 'a.mts'), 'utf8')
        .split('\n')
        .findIndex((text) => text.includes('nocolor')) + 1;
    const { stderr } = perltk(folder, 'run', 'a.mts');
    expect(stderr).toMatch(new RegExp(`unknown color name "nocolor"\\s+at \\S*a\\.mts line ${line}\\b`));
    expect(stderr).not.toMatch(/dist|node:/);
  });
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

test.each([
  ['iconify', 30],
  ['withdraw', 50],
])('--snapshot after %s draws the window that is %i pixels wide', (method, width) => {
  const script = `use Tk; $m = MainWindow->new(-width => 30); $m->Toplevel(-width => 50); $m->${method}; MainLoop;`;
  const folder = folderWith({ 'two.pl': script });
  expect(perltk(folder, 'run', '--snapshot', 'a.png', 'two.pl')).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, 'a.png')).readUInt32BE(16)).toBe(width);
});

test('a class is not named like one of the types of TypeScript', () => {
  const folder = folderWith({
    'atom.pl': 'package Atom::number; sub new { bless {}, shift } print ref Atom::number->new;',
  });
  expect(perltk(folder, 'port', 'atom.pl').stdout).toContain('class number_ ');
  expect(perltk(folder, 'run', 'atom.pl').stdout).toBe('Atom::number');
});
