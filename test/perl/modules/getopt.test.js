import { ref } from 'perltk-ts';
import * as perl from 'perltk-ts/perl';

const OPTIONS = [
  'verbose|v+',
  'name|n=s',
  'size|s=i',
  'list=s@',
  'define|D=s%',
  'color!',
  'count:5',
  'point=f{2}',
];

/** Gives the results, the words that are left, and the complaints. */
function read(line, ...configuration) {
  const [results, words, complaints] = [{}, line.split(' '), []];
  const options = configuration.includes('bundling') ? OPTIONS.slice(0, -1) : OPTIONS;
  perl.SIG.__WARN__ = (message) => complaints.push(message.trim());
  const isValid = new perl.GetoptParser('config', configuration).getoptionsfromarray(
    words,
    results,
    ...options,
  );
  delete perl.SIG.__WARN__;
  expect(isValid).toBe(!complaints.length);
  return [results, words.join(' '), ...complaints];
}

test.each([
  ['a -v --VERB --size=007 b', [], [{ verbose: 2, size: 7 }, 'a b']],
  ['--list a -l b -D k=v --no-color', [], [{ list: ['a', 'b'], define: { k: 'v' }, color: 0 }, '']],
  ['--count x --point 1.50 -2 -- -v', [], [{ count: '5', point: '-2' }, 'x -v']],
  ['--co --zz', [], [{}, '', 'Option co is ambiguous (color, count)', 'Unknown option: zz']],
  [
    '-s x -n',
    [],
    [{}, '', 'Value "x" invalid for option s (number expected)', 'Option n requires an argument'],
  ],
  ['-vs5vnx', ['bundling'], [{ verbose: 2, size: 5, name: 'x' }, '']],
  ['--zz -v -- a', ['pass_through'], [{ verbose: 1 }, '--zz -- a']],
  ['a -v', ['require_order'], [{}, 'a -v']],
  ['-V', ['no_ignore_case'], [{}, '', 'Unknown option: V']],
])('%s %j', (line, configuration, expected) => expect(read(line, ...configuration)).toEqual(expected));

test('values go to variables, arrays and subs, or else to $main::opt_*', () => {
  const [size, point, calls] = [ref(), [], []];
  const note = (...args) => calls.push(args);
  perl.refill(perl.ARGV, '-size 2 -point 1 2 -say hi other -dry-run'.split(' '));
  perl.GetOptions('size=i', size, 'point=i{2}', point, 'say=s', note, '<>', note, 'dry-run');
  expect([size.value, point, calls]).toEqual([2, [1, 2], [['say', 'hi'], ['other']]]);
  expect(perl.scalarsOf('main').opt_dry_run).toBe(1);
});

test('getopts takes letters', () => {
  const results = {};
  perl.refill(perl.ARGV, ['-abc', 'x', '-a']);
  expect([perl.getopts('ab:', results), results, perl.ARGV]).toEqual([true, { a: 1, b: 'c' }, ['x', '-a']]);
});
