// Perl's own File::Spec::Win32 runs on any system, so it can judge ours.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import * as paths from '../../../dist/perl/modules/files/windows-paths.js';

const ASK = String.raw`chomp; my ($method, @args) = split /\t/, $_, -1; print join("|", File::Spec::Win32->$method(@args)), "\n"`;
const askPerl = (input) =>
  spawnSync('perl', ['-MFile::Spec::Win32', '-ne', ASK], { input, encoding: 'utf8' });

const names = fc
  .array(
    fc.tuple(fc.constantFrom('a', 'A', 'b c', 'd.e', '.', '..', '...'), fc.constantFrom('/', '\\', '\\\\')),
    { maxLength: 4 },
  )
  .chain((pairs) => fc.constantFrom(pairs.flat().join(''), pairs.flat().slice(0, -1).join('')));
const starting = (...starts) => fc.tuple(fc.constantFrom(...starts), names).map((parts) => parts.join(''));
const absolute = starting('c:/', 'C:\\', 'd:\\', '//host/share/', '\\\\host\\share\\');
const any = fc.oneof(absolute, starting('', '/', '\\', 'c:'));

const CALLS = {
  canonpath: fc.tuple(any),
  catdir: fc.tuple(any, names, names),
  catfile: fc.tuple(any, names),
  splitpath: fc.tuple(any, fc.constantFrom('', '1')),
  splitdir: fc.tuple(names),
  catpath: fc.tuple(fc.constantFrom('', 'c:', '//host/share'), starting('', '/'), fc.constantFrom('', 'f')),
  file_name_is_absolute: fc.tuple(any),
  rel2abs: fc.tuple(fc.oneof(absolute, names), absolute),
  // Perl miscounts the steps to the very root of a share.
  abs2rel: fc.tuple(...Array(2).fill(starting('c:/', 'C:\\', 'd:\\', '//host/share/1/2/3/4/5/'))),
};

(askPerl('').status === 0 || process.env.CI ? test : test.skip).each(Object.keys(CALLS))('%s', (method) => {
  const calls = fc.sample(CALLS[method], { numRuns: 500, seed: 1 });
  const answers = askPerl(calls.map((args) => `${[method, ...args].join('\t')}\n`).join('')).stdout.split(
    /\r?\n/,
  );
  const ours = method === 'file_name_is_absolute' ? paths.absoluteness : paths[method];
  const wrong = calls
    .map((args, at) => ({ args, perl: answers[at], ours: [ours(...args)].flat().join('|') }))
    .filter((each) => each.perl !== each.ours);
  expect(wrong.slice(0, 5)).toEqual([]);
});
