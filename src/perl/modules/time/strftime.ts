// POSIX::strftime and the locale that it speaks in.
import { hasPerl } from '../../bridge/inquiry.js';
import { callInPerl } from '../../bridge/foreign-modules.js';
import { declare, declareConstants } from '../../declarations.js';
import { STRING, UNDEFINED, WORD } from '../../value-kinds.js';
import { integer, type Scalar, str } from '../../language/scalars.js';
import { textMode } from '../../language/text-mode.js';
import { DAYS, fromUniversal, MONTHS, zoneAt, zoneName } from './calendar.js';
import { gmtime, mktime } from './time.js';

const CATEGORIES = [
  'LC_CTYPE',
  'LC_NUMERIC',
  'LC_TIME',
  'LC_COLLATE',
  'LC_MONETARY',
  'LC_MESSAGES',
  'LC_ALL',
];
const [LC_TIME, LC_ALL] = ['LC_TIME', 'LC_ALL'].map((name) => CATEGORIES.indexOf(name));
const IN_LOCALE_H = { isExported: true, tags: ['locale_h'] };
declareConstants('POSIX', Object.fromEntries(CATEGORIES.map((name, at) => [name, at])), IN_LOCALE_H);

const PLAIN_LOCALE = /^(C|POSIX)(\.|$)/;
const chosenLocales = new Map<number, string>();

function localeInEnvironment(category: number): string {
  return process.env.LC_ALL || process.env[CATEGORIES[category]] || process.env.LANG || 'C';
}

function localeOf(category: number): string {
  return chosenLocales.get(category) ?? localeInEnvironment(category);
}

/**
 * `POSIX::setlocale`. Only {@link strftime} and the modules that stay in Perl heed it. Any locale but `C`
 * needs Perl.
 *
 * @category Time
 */
export function setlocale(category?: Scalar, locale?: Scalar): Scalar {
  const which = integer(category);
  if (!CATEGORIES[which]) return undefined;
  if (locale === undefined) return localeOf(which);
  const name = str(locale).replace(/^POSIX$/, 'C') || localeInEnvironment(which);
  const isKnown =
    PLAIN_LOCALE.test(name) ||
    (hasPerl() && callInPerl('POSIX::setlocale', callInPerl(`POSIX::${CATEGORIES[which]}`), name));
  if (!isKnown) return undefined;
  for (const each of which === LC_ALL ? CATEGORIES.keys() : [which]) chosenLocales.set(each, name);
  return name;
}
declare('POSIX::setlocale', setlocale, { ...IN_LOCALE_H, gives: WORD | UNDEFINED });

/** Whether the words of the format are others than those of the `C` locale, which only Perl knows. */
function needsPerl(format: string): boolean {
  const locale = localeOf(LC_TIME);
  const differs = locale.startsWith('en') ? /%\W?[cxX]/ : /%\W?[aAbBchpPrxX]/;
  return textMode.isPerls && !PLAIN_LOCALE.test(locale) && differs.test(format) && hasPerl();
}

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

type Field = () => string | [value: number, width: number, padding?: string];

function fieldsOf(given: Scalar[]): Record<string, Field> {
  const isLeapSecond = integer(given[0]) === 60;
  const clock = fromUniversal(given) - Number(isLeapSecond);
  const [second, minute, hour, day, month, since1900, weekday, dayOfYear] = gmtime(clock);
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year that its Thursday is in.
  const [, , , , , weekYear, , thursday] = gmtime(clock + (3 - sinceMonday) * 86_400);
  const moment = (): number => mktime(...given);
  return {
    Y: () => [since1900 + 1900, 1],
    y: () => [(since1900 + 1900) % 100, 2],
    C: () => [since1900 / 100 + 19, 2],
    G: () => [weekYear + 1900, 1],
    g: () => [(weekYear + 1900) % 100, 2],
    m: () => [month + 1, 2],
    d: () => [day, 2],
    e: () => [day, 2, ' '],
    H: () => [hour, 2],
    k: () => [hour, 2, ' '],
    I: () => [hour % 12 || 12, 2],
    l: () => [hour % 12 || 12, 2, ' '],
    M: () => [minute, 2],
    S: () => [second + Number(isLeapSecond), 2],
    j: () => [dayOfYear + 1, 3],
    u: () => [weekday || 7, 1],
    w: () => [weekday, 1],
    U: () => [(dayOfYear + 7 - weekday) / 7, 2],
    W: () => [(dayOfYear + 7 - sinceMonday) / 7, 2],
    V: () => [thursday / 7 + 1, 2],
    s: () => [moment(), 1, ' '],
    A: () => DAYS[weekday],
    a: () => DAYS[weekday].slice(0, 3),
    B: () => MONTHS[month],
    b: () => MONTHS[month].slice(0, 3),
    p: () => (hour < 12 ? 'AM' : 'PM'),
    P: () => (hour < 12 ? 'am' : 'pm'),
    z: () => offsetText(zoneAt(moment()).offset),
    Z: () => zoneName(moment(), zoneAt(moment()).isSummer),
    n: () => '\n',
    t: () => '\t',
    '%': () => '%',
  };
}

function offsetText(seconds: number): string {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  return (seconds < 0 ? '-' : '+') + String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
}

function expanded(format: string, fields: Record<string, Field>): string {
  return format.replace(/%([-_0^#]*)(\d*)[EO]?(.)/gs, (directive, flags: string, width, letter: string) => {
    const field =
      letter in SHORTHANDS ? expanded(SHORTHANDS[letter], fields) : (fields[letter]?.() ?? directive);
    const asked = { _: ' ', '-': ' ', '0': '0' }[flags.replace(/[#^]/g, '').slice(-1)];
    if (typeof field !== 'string') {
      const [value, usualWidth, padding = '0'] = field;
      const least = Math.max(Number(width), flags.includes('-') ? 0 : usualWidth);
      return String(Math.floor(value)).padStart(least, asked ?? padding);
    }
    const isLower = flags.includes('#') && /[pZ]/.test(letter);
    const cased = isLower
      ? field.toLowerCase()
      : /\^|#[aAbBh]/.test(flags + letter)
        ? field.toUpperCase()
        : field;
    return cased.padStart(Number(width), asked);
  });
}

/**
 * `POSIX::strftime`. It speaks English, unless the locale is another and Perl is installed.
 *
 * @category Time
 */
export function strftime(format?: Scalar, ...fields: Scalar[]): string {
  if (!needsPerl(str(format))) return expanded(str(format), fieldsOf(fields));
  callInPerl('POSIX::setlocale', callInPerl('POSIX::LC_TIME'), localeOf(LC_TIME));
  return callInPerl('POSIX::strftime', format, ...fields);
}
declare('POSIX::strftime', strftime, { isExported: true, tags: ['time_h'], gives: STRING });

/**
 * `POSIX::tzset`. It has nothing to do, since a change of `$ENV{TZ}` counts at once.
 *
 * @category Time
 */
export function tzset(): void {}
declare('POSIX::tzset', tzset, { isExported: true, tags: ['time_h'] });

/**
 * `POSIX::tzname`: the names of the local time zone in winter and in summer.
 *
 * @category Time
 */
export function tzname(): string[] {
  return [false, true].map((isSummer) => zoneName(Date.now() / 1000, isSummer));
}
declare('POSIX::tzname', tzname, { isExported: true, tags: ['time_h'], gives: WORD, inScalar: 'last' });
