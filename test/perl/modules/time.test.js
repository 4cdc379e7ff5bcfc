import * as perl from 'perltk-ts/perl';
import { runProgram } from './program.js';

test('gmtime gives fields or text', () => {
  expect(perl.gmtime(951782400)).toEqual([0, 0, 0, 29, 1, 100, 2, 59, 0]);
  expect(perl.gmtimeText(undefined)).toBe('Thu Jan  1 00:00:00 1970');
});

test('strftime puts its fields in range, and heeds flags', () => {
  expect(perl.strftime('%F %-d|%_m|%^a|%5H|%G-%V|%j|%%', 0, 0, 25, 31, 11, 120)).toBe(
    '2021-01-01 1| 1|FRI|00001|2020-53|001|%',
  );
});

test('timegm guesses the century, and refuses a day that is not there', () => {
  expect([5, 105, 2005].map((year) => perl.timegm(0, 0, 0, 1, 0, year))).toEqual(Array(3).fill(1104537600));
  expect(() => perl.timegm(0, 0, 0, 29, 1, 2023)).toThrow(/^Day '29' out of range 1\.\.28 at/);
});

test('local time follows $ENV{TZ}', () => {
  const { stdout } = runProgram(`perl.ENV.TZ = 'Europe/Berlin';
    perl.print([perl.localtime(1e9), perl.strftime('%z', ...perl.localtime(1e9)),
      perl.mktime(0, 0, 12, 1, 6, 120), perl.mktime(0, 0, 12, 1, 6, 120, 0, 0, 0), perl.timelocal(0, 30, 2, 25, 9, 2020)].join(' '))`);
  expect(stdout).toBe('40,46,3,9,8,101,0,251,1 +0200 1593597600 1593601200 1603585800');
});
