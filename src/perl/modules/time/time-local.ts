// Time::Local.
import { declare, declareModule } from '../../declarations.js';
import { NUMBER } from '../../value-kinds.js';
import { die } from '../../language/errors.js';
import { num, type Scalar, str } from '../../language/scalars.js';
import { fromLocalClock, fromUniversal } from './calendar.js';
import { gmtime } from './time.js';

declareModule('Time::Local', { version: '1.30' });

/** Time::Local also takes a year in full, or as two digits that mean the nearest such year. */
function withYearSince1900(fields: Scalar[]): Scalar[] {
  const year = num(fields[5]);
  const latest = new Date().getFullYear() + 50;
  if (year >= 0 && year < 100) return withYear(fields, latest - ((latest - year) % 100) - 1900);
  return withYear(fields, year >= 1000 ? year - 1900 : year);
}

function withYear([second, minute, hour, day, month]: Scalar[], since1900: number): Scalar[] {
  return [second, minute, hour, day, month, since1900];
}

function checkedClock(fields: Scalar[]): number {
  const [second, minute, hour, day, month, since1900] = fields;
  const lastDay = gmtime(fromUniversal([0, 0, 0, 0, num(month) + 1, since1900]))[3];
  const ranges = {
    Month: [month, 0, 11],
    Day: [day, 1, lastDay],
    Hour: [hour, 0, 23],
    Minute: [minute, 0, 59],
    Second: [second, 0, 59],
  };
  for (const [name, [value, least, most]] of Object.entries(ranges)) {
    if (num(value) < least || num(value) >= most + 1)
      die(`${name} '${str(value)}' out of range ${least}..${most}`);
  }
  return fromUniversal(fields) + (num(second) % 1);
}

/**
 * `Time::Local::timegm_posix`, whose year counts from 1900.
 *
 * @category Time
 */
export function timegmPosix(...fields: Scalar[]): number {
  return checkedClock(fields);
}

/**
 * `Time::Local::timegm_modern`, whose year is the year itself.
 *
 * @category Time
 */
export function timegmModern(...fields: Scalar[]): number {
  return checkedClock(withYear(fields, num(fields[5]) - 1900));
}

/**
 * `Time::Local::timegm`, which dies if a field is out of range.
 *
 * @category Time
 */
export function timegm(...fields: Scalar[]): number {
  return checkedClock(withYearSince1900(fields));
}

/**
 * `Time::Local::timegm_nocheck`
 *
 * @category Time
 */
export function timegmNocheck(...fields: Scalar[]): number {
  return fromUniversal(withYearSince1900(fields));
}

/**
 * `Time::Local::timelocal_posix`
 *
 * @category Time
 */
export function timelocalPosix(...fields: Scalar[]): number {
  return fromLocalClock(timegmPosix(...fields));
}

/**
 * `Time::Local::timelocal_modern`
 *
 * @category Time
 */
export function timelocalModern(...fields: Scalar[]): number {
  return fromLocalClock(timegmModern(...fields));
}

/**
 * `Time::Local::timelocal`, which dies if a field is out of range.
 *
 * @category Time
 */
export function timelocal(...fields: Scalar[]): number {
  return fromLocalClock(timegm(...fields));
}

/**
 * `Time::Local::timelocal_nocheck`
 *
 * @category Time
 */
export function timelocalNocheck(...fields: Scalar[]): number {
  return fromLocalClock(timegmNocheck(...fields));
}

for (const [name, sub] of Object.entries({
  timegm,
  timegm_posix: timegmPosix,
  timegm_modern: timegmModern,
  timegm_nocheck: timegmNocheck,
  timelocal,
  timelocal_posix: timelocalPosix,
  timelocal_modern: timelocalModern,
  timelocal_nocheck: timelocalNocheck,
}))
  declare(`Time::Local::${name}`, sub, { gives: NUMBER, isExported: !name.includes('_') });
