// Perl's own clocks and calendars, and those of POSIX.
import { readFileSync } from 'node:fs';
import { declare } from '../../declarations.js';
import { INTEGER, NATURAL, NUMBER, WORD } from '../../value-kinds.js';
import { integer, num, type Scalar } from '../../language/scalars.js';
import { DAYS, fromLocalClock, fromUniversal, MONTHS, seasonalOffsets, zoneAt } from './calendar.js';

const DAY = 86_400;

/**
 * `time`
 *
 * @category Time
 */
export function time(): number {
  return Math.floor(Date.now() / 1000);
}
declare('time', time, { gives: NATURAL });

/** Only Linux tells what the children that have ended took, in hundredths of a second. */
function childrenTimes(): number[] {
  if (process.platform !== 'linux') return [0, 0];
  const fields = readFileSync('/proc/self/stat', 'latin1').replace(/.*\) /s, '').split(' ');
  return fields.slice(13, 15).map((ticks) => Number(ticks) / 100);
}

/**
 * `times`: the seconds that the program and the system have worked for this process, and for its children.
 *
 * @category Time
 */
export function times(): number[] {
  const { user, system } = process.cpuUsage();
  return [...[user, system].map((microseconds) => Math.floor(microseconds / 1e4) / 100), ...childrenTimes()];
}
declare('times', times, { gives: NUMBER, inScalar: 'first' });

function givenOrNow(given: Scalar[]): number {
  return given.length ? Math.floor(num(given[0])) : time();
}

/**
 * `gmtime` in list context.
 *
 * @category Time
 */
export function gmtime(...seconds: Scalar[]): number[] {
  const at = givenOrNow(seconds);
  const date = new Date(at * 1000);
  const since1900 = date.getUTCFullYear() - 1900;
  if (Number.isNaN(since1900)) return [];
  const dayOfYear = Math.floor((at - fromUniversal([0, 0, 0, 1, 0, since1900])) / DAY);
  const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [...clock, date.getUTCDate(), date.getUTCMonth(), since1900, date.getUTCDay(), dayOfYear, 0];
}

/**
 * `localtime` in list context.
 *
 * @category Time
 */
export function localtime(...seconds: Scalar[]): number[] {
  const at = givenOrNow(seconds);
  const { offset, isSummer } = zoneAt(at);
  const fields = gmtime(at + offset);
  return fields.length ? fields.with(8, Number(isSummer)) : [];
}

function dateText([second, minute, hour, day, month, since1900, weekday]: number[]): Scalar {
  if (second === undefined) return undefined;
  const clock = [hour, minute, second].map((part) => String(part).padStart(2, '0')).join(':');
  const names = [DAYS[weekday], MONTHS[month]].map((name) => name.slice(0, 3)).join(' ');
  return `${names} ${String(day).padStart(2)} ${clock} ${since1900 + 1900}`;
}

/**
 * `gmtime` in scalar context, such as `Thu Jan  1 00:00:00 1970`.
 *
 * @category Time
 */
export function gmtimeText(...seconds: Scalar[]): string {
  return dateText(gmtime(...seconds));
}
declare('gmtime', gmtime, { gives: INTEGER, inScalar: gmtimeText });

/**
 * `localtime` in scalar context.
 *
 * @category Time
 */
export function localtimeText(...seconds: Scalar[]): string {
  return dateText(localtime(...seconds));
}
declare('localtime', localtime, { gives: INTEGER, inScalar: localtimeText });

const IN_POSIX = { isExported: true, tags: ['time_h'] };

/**
 * `POSIX::ctime`: {@link localtimeText} and a newline.
 *
 * @category Time
 */
export function ctime(seconds?: Scalar): string {
  return `${localtimeText(seconds)}\n`;
}
declare('POSIX::ctime', ctime, { ...IN_POSIX, gives: WORD });

/**
 * `POSIX::asctime`: the fields of `localtime` as {@link ctime} shows them.
 *
 * @category Time
 */
export function asctime(...fields: Scalar[]): string {
  return `${dateText([0, 1, 2, 3, 4, 5, 6].map((at) => integer(fields[at])))}\n`;
}
declare('POSIX::asctime', asctime, { ...IN_POSIX, gives: WORD });

/**
 * `POSIX::difftime`
 *
 * @category Time
 */
export function difftime(later?: Scalar, earlier?: Scalar): number {
  return integer(later) - integer(earlier);
}
declare('POSIX::difftime', difftime, { ...IN_POSIX, gives: INTEGER, isPure: true });

/**
 * `POSIX::mktime`: the time that the fields of `localtime` stand for. They may be out of range.
 *
 * @category Time
 */
export function mktime(...fields: Scalar[]): number {
  const clock = fromUniversal(fields);
  const at = fromLocalClock(clock);
  const summer = fields.length > 8 ? integer(fields[8]) : -1;
  if (summer < 0 || summer > 0 === zoneAt(at).isSummer) return at;
  const [winterOffset, summerOffset] = seasonalOffsets(at);
  return clock - (!summer ? winterOffset : summerOffset > winterOffset ? summerOffset : winterOffset + 3600);
}
declare('POSIX::mktime', mktime, { ...IN_POSIX, gives: INTEGER });
