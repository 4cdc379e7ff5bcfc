import { declare } from '../declarations.js';
import { num, str } from '../language/scalars.js';
import type { Scalar } from '../language/scalars.js';
import { sprintf } from '../language/sprintf.js';

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
const DAY = 86_400_000;

/** Directives that stand for several others. */
const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  h: '%b',
};

/**
 * `time`
 *
 * @category Time
 */
export function time(): number {
  return Math.floor(Date.now() / 1000);
}

/**
 * `Time::HiRes::gettimeofday`: seconds and microseconds.
 *
 * @category Time
 */
export function gettimeofday(): number[] {
  const now = performance.timeOrigin + performance.now();
  return [Math.floor(now / 1000), Math.floor((now % 1000) * 1000)];
}

/**
 * `Time::HiRes::tv_interval`
 *
 * @category Time
 */
export function tvInterval(from: number[], to = gettimeofday()): number {
  return to[0] - from[0] + (to[1] - from[1]) / 1e6;
}

/**
 * `gmtime` in list context.
 *
 * @category Time
 */
export function gmtime(seconds: Scalar = time()): number[] {
  const date = new Date(Math.floor(num(seconds)) * 1000);
  const year = date.getUTCFullYear();
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0)) / DAY);
  const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [...clock, date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay(), dayOfYear, 0];
}

/**
 * `localtime` in list context.
 *
 * @category Time
 */
export function localtime(seconds: Scalar = time()): number[] {
  const date = new Date(num(seconds) * 1000);
  const offset = date.getTimezoneOffset();
  const winter = Math.max(...[0, 6].map((month) => new Date(date.getFullYear(), month).getTimezoneOffset()));
  return gmtime(num(seconds) - offset * 60).with(8, Number(offset < winter));
}

/** The time that the fields of `gmtime` stand for. */
function fromUniversal(fields: Scalar[]): number {
  const [second, minute, hour, day, month, since1900] = fields.map(num);
  return Date.UTC(1900 + since1900, month, day, hour, minute, second) / 1000;
}

/** Time::Local also takes a year in full, or as two digits that mean the nearest such year. */
function withYearSince1900(fields: Scalar[]): Scalar[] {
  const year = num(fields[5]);
  const latest = new Date().getFullYear() + 50;
  if (year >= 0 && year < 100) return fields.with(5, latest - ((latest - year) % 100) - 1900);
  return year >= 1000 ? fields.with(5, year - 1900) : fields;
}

/**
 * `POSIX::mktime`
 *
 * @category Time
 */
export function mktime(...fields: Scalar[]): number {
  // Without its final `Z`, a date is read as local.
  return new Date(new Date(fromUniversal(fields) * 1000).toISOString().slice(0, -1)).getTime() / 1000;
}

/**
 * `Time::Local::timegm`
 *
 * @category Time
 */
export function timegm(...fields: Scalar[]): number {
  return fromUniversal(withYearSince1900(fields));
}

/**
 * `Time::Local::timelocal`
 *
 * @category Time
 */
export function timelocal(...fields: Scalar[]): number {
  return mktime(...withYearSince1900(fields));
}

/**
 * `POSIX::strftime`, in English.
 *
 * @category Time
 */
export function strftime(format?: Scalar, ...fields: Scalar[]): string {
  const [second, minute, hour, day, month, since1900, weekday, dayOfYear] = gmtime(fromUniversal(fields));
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year that its Thursday is in.
  const [, , , , , weekYear, , thursday] = gmtime(
    fromUniversal([0, 0, 0, day + 3 - sinceMonday, month, since1900]),
  );
  const local = new Date(mktime(...fields) * 1000);
  const numbers: Record<string, [value: number, format: string]> = {
    Y: [since1900 + 1900, '%d'],
    y: [since1900 % 100, '%02d'],
    m: [month + 1, '%02d'],
    d: [day, '%02d'],
    e: [day, '%2d'],
    H: [hour, '%02d'],
    k: [hour, '%2d'],
    I: [hour % 12 || 12, '%02d'],
    l: [hour % 12 || 12, '%2d'],
    M: [minute, '%02d'],
    S: [second, '%02d'],
    j: [dayOfYear + 1, '%03d'],
    u: [weekday || 7, '%d'],
    w: [weekday, '%d'],
    U: [(dayOfYear + 7 - weekday) / 7, '%02d'],
    W: [(dayOfYear + 7 - sinceMonday) / 7, '%02d'],
    V: [thursday / 7 + 1, '%02d'],
    G: [weekYear + 1900, '%d'],
    g: [weekYear % 100, '%02d'],
    C: [since1900 / 100 + 19, '%02d'],
    s: [local.getTime() / 1000, '%d'],
  };
  const words: Record<string, () => string> = {
    A: () => DAYS[weekday],
    a: () => DAYS[weekday].slice(0, 3),
    B: () => MONTHS[month],
    b: () => MONTHS[month].slice(0, 3),
    p: () => (hour < 12 ? 'AM' : 'PM'),
    P: () => (hour < 12 ? 'am' : 'pm'),
    z: () => /[-+]\d{4}/.exec(local.toTimeString())![0],
    Z: () => local.toLocaleTimeString('en-US', { timeZoneName: 'short' }).replace(/.*\s/, ''),
    n: () => '\n',
    t: () => '\t',
    '%': () => '%',
  };
  return str(format).replace(/%(-?)(.)/g, (directive, isBare, letter: string) => {
    if (letter in SHORTHANDS) return strftime(SHORTHANDS[letter], ...fields);
    if (letter in numbers) return sprintf(isBare ? '%d' : numbers[letter][1], numbers[letter][0]);
    return words[letter]?.() ?? directive;
  });
}
declare('time', time);
declare('localtime', localtime, { inScalar: (...at) => strftime('%c', ...localtime(...at)) });
declare('gmtime', gmtime, { inScalar: (...at) => strftime('%c', ...gmtime(...at)) });
declare('POSIX::strftime', strftime, { isExported: true });
declare('POSIX::mktime', mktime, { isExported: true });
declare('Time::Local::timegm', timegm, { isExported: true });
declare('Time::Local::timelocal', timelocal, { isExported: true });
declare('Time::HiRes::gettimeofday', gettimeofday, { inScalar: () => Date.now() / 1000 });
declare('Time::HiRes::tv_interval', tvInterval);
