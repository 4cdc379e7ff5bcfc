// The templates of `pack` and `unpack`.
import { endianness } from 'node:os';
import { die } from './errors.js';
import { fromUtf8, utf8 } from './text-mode.js';

export interface Field {
  letter: string;
  /** `Infinity` stands for `*`. */
  count?: number;
  /** It has `!`. */
  isNative: boolean;
  isBigEndian: boolean;
  /** Of a group. */
  fields: Field[];
  /** A `/` follows it. */
  isLength: boolean;
}

/** The bytes of each kind of number. */
const SIZES: Record<string, number> = {
  c: 1,
  s: 2,
  n: 2,
  v: 2,
  i: 4,
  l: 4,
  N: 4,
  V: 4,
  f: 4,
  q: 8,
  j: 8,
  d: 8,
  F: 8,
};
const LETTERS = 'aAZbBhHcCWUsSlLqQiIjJnNvVfdFwuxX@.%(';
const TAKE_BANG = 'sSiIlLxXnNvV@.';
const TAKE_ORDER = 'sSiIlLqQjJfFdDpP(';

/** How many bytes its number takes, if it is a number of a fixed size. */
export function sizeOf({ letter, isNative }: Field): number | undefined {
  if (isNative && /l/i.test(letter) && process.platform !== 'win32') return 8;
  return SIZES[letter] ?? SIZES[letter.toLowerCase()];
}

/** The bytes that a template in square brackets stands for. */
function measure(fields: Field[], verb: string): number {
  return fields.reduce((total, field) => {
    const { letter, count = 1, isNative } = field;
    if (count === Infinity) die(`Within []-length '*' not allowed in ${verb}`);
    if ('@.Uwu'.includes(letter)) die(`Within []-length '${letter}' not allowed in ${verb}`);
    const over = count ? total % count : 0;
    if (letter === 'X') return total - (isNative ? over : count);
    if (letter === 'x' && isNative) return over ? total + count - over : total;
    const size =
      letter === '(' ? measure(field.fields, verb) : { b: 1 / 8, h: 1 / 2, '%': 0 }[letter.toLowerCase()];
    return total + Math.ceil(count * (size ?? sizeOf(field) ?? 1));
  }, 0);
}

function parse(template: string, verb: string, outerOrder = ''): Field[] {
  let rest = template;
  const take = (pattern: RegExp): string => {
    const found = pattern.exec(rest)?.[0] ?? '';
    rest = rest.slice(found.length);
    return found;
  };
  const enclosed = (open: string, close: string): string => {
    let end = 0;
    for (let depth = 1; depth; end++) {
      if (end >= rest.length) die(`No group ending character '${close}' found in template`);
      depth += Number(rest[end] === open) - Number(rest[end] === close);
    }
    const inner = rest.slice(0, end - 1);
    rest = rest.slice(end);
    return inner;
  };
  const fields: Field[] = [];
  for (let letter; take(/^[\s,]+/), (letter = take(/^./s));) {
    if ('pPD'.includes(letter)) die(`'${letter}' is not supported in ${verb}`);
    if (!LETTERS.includes(letter)) die(`Invalid type '${letter}' in ${verb}`);
    const inner = letter === '(' ? enclosed('(', ')') : '';
    const marks = take(/^[!<>]+/);
    for (const mark of marks) {
      const allowed = mark === '!' ? TAKE_BANG : TAKE_ORDER;
      if (!allowed.includes(letter)) die(`'${mark}' allowed only after types ${allowed} in ${verb}`);
    }
    if (marks.includes('<') && marks.includes('>'))
      die(`Can't use both '<' and '>' after type '${letter}' in ${verb}`);
    const order = /[<>]/.exec(marks)?.[0] ?? outerOrder;
    if (outerOrder && order !== outerOrder)
      die(`Can't use '${order}' in a group with different byte-order in ${verb}`);
    const given = take(/^\[/) ? enclosed('[', ']') : take(/^(\d+|\*)/);
    const count =
      given === '*'
        ? Infinity
        : /^\d/.test(given)
          ? Number(given)
          : given
            ? measure(parse(given, verb), verb)
            : undefined;
    const isBigEndian = /[nv]/i.test(letter)
      ? /n/i.test(letter)
      : order
        ? order === '>'
        : endianness() === 'BE';
    const isLength = Boolean(take(/^\s*\//));
    if (isLength && !rest.trim()) die(`Code missing after '/' in ${verb}`);
    fields.push({
      letter,
      count,
      isNative: marks.includes('!'),
      isBigEndian,
      fields: parse(inner, verb, order),
      isLength,
    });
  }
  return fields;
}

const MOST_KEPT = 500;
const parsed = new Map<string, Field[]>();

export function fieldsOf(template: string, verb: 'pack' | 'unpack'): Field[] {
  if (parsed.size > MOST_KEPT) parsed.clear();
  if (!parsed.has(template)) parsed.set(template, parse(template.replace(/#.*/g, ''), verb));
  return parsed.get(template)!;
}

/** `U0` has what follows work on the bytes of the text in UTF-8, and `C0` on its characters again. */
export function modeSetBy({ letter, count }: Field): boolean | undefined {
  return count === 0 && (letter === 'U' || letter === 'C') ? letter === 'U' : undefined;
}

export function inMode(text: string, isOnBytes: boolean): string {
  return isOnBytes ? utf8(text) : (fromUtf8(text) ?? text);
}

/** Of a string of digits: the bits of each, and whether the first is the highest in its byte. */
export function digitsOf(letter: string): [bits: number, isHighFirst: boolean] {
  return [/h/i.test(letter) ? 4 : 1, letter === letter.toUpperCase()];
}
