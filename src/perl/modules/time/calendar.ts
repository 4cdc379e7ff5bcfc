// The calendar and the local time zone. JavaScript knows a zone's offsets, and the system's files know their
// names.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { integer, type Scalar } from '../../language/scalars.js';

export const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MONTHS =
  'January February March April May June July August September October November December'.split(' ');

export interface Zone {
  /** Seconds east of Greenwich. */
  offset: number;
  isSummer: boolean;
}

const HALF_YEAR = 183 * 86_400;

/** The time that the fields of `gmtime` stand for. They may be out of range. */
export function fromUniversal(fields: Scalar[]): number {
  const [second, minute, hour, day, month, since1900] = [0, 1, 2, 3, 4, 5].map((at) => integer(fields[at]));
  return new Date(0).setUTCFullYear(1900 + since1900, month, day) / 1000 + (hour * 60 + minute) * 60 + second;
}

function offsetAt(seconds: number): number {
  return Math.round(-60 * new Date(seconds * 1000).getTimezoneOffset()) || 0;
}

/** The offsets of winter and of summer around that time. They are equal where clocks are not changed. */
export function seasonalOffsets(seconds: number): [winter: number, summer: number] {
  const january = Date.UTC(new Date(seconds * 1000).getUTCFullYear(), 0) / 1000;
  const both = [offsetAt(january), offsetAt(january + HALF_YEAR)];
  return [Math.min(...both), Math.max(...both)];
}

export function zoneAt(seconds: number): Zone {
  const offset = offsetAt(seconds);
  return { offset, isSummer: offset > seasonalOffsets(seconds)[0] };
}

/** The time at which local clocks show what universal ones do at `clock`. */
export function fromLocalClock(clock: number): number {
  const [before, after] = [-86_400, 86_400].map((away) => offsetAt(clock + away));
  // An hour that comes twice is taken the first time, and one that is left out as if it were not.
  return clock - (offsetAt(clock - before) !== before && offsetAt(clock - after) === after ? after : before);
}

/** The last line of a zone's file is its present rule, such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
function presentRule(): string {
  const name = process.env.TZ?.replace(/^:/, '') ?? '/etc/localtime';
  try {
    const file = readFileSync(resolve('/usr/share/zoneinfo', name || 'UTC'), 'latin1');
    return file.split('\n').at(-2)!;
  } catch {
    return name.includes('/') ? '' : name;
  }
}

/** Such as `CET` or `CEST`. */
export function zoneName(seconds: number, isSummer: boolean): string {
  const names = presentRule()
    .replace(/,.*/, '')
    .match(/(?<=<)[^>]+|[a-z]{3,}/gi);
  const own = names?.[Number(isSummer)] ?? names?.[0];
  return (
    own ?? new Date(seconds * 1000).toLocaleTimeString('en-US', { timeZoneName: 'short' }).replace(/.*\s/, '')
  );
}
