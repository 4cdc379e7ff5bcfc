// `pack` and `unpack`, on text whose characters stand for bytes.
import { unsigned } from './arithmetic.js';
import { num, str } from './scalars.js';
import type { Scalar } from './scalars.js';
import { chr, ord } from './strings.js';

const SIZES: Record<string, number> = { c: 1, s: 2, l: 4, i: 4, q: 8, n: 2, N: 4, v: 2, V: 4 };

interface Field {
  letter: string;
  /** `Infinity` stands for `*`. */
  count: number;
  isBigEndian: boolean;
}

/** Whether a template keeps to the letters that are known here. */
export function isKnownTemplate(template: string): boolean {
  return /^(?:[aAZHBxUcCsSlLiIqQnNvV][<>]?(?:\d+|\*)?|\s|\((?:[aA]\d+)\)\*)*$/.test(template);
}

function fieldsOf(template: Scalar, repeats: (size: number) => number): Field[] {
  if (!isKnownTemplate(str(template))) throw new Error(`the template "${str(template)}" is not supported`);
  const flat = str(template).replace(/\((.(\d+))\)\*/g, (_, field, size) =>
    field.repeat(repeats(Number(size))),
  );
  return [...flat.matchAll(/([a-z])([<>]?)(\d+|\*)?/gi)].map(([, letter, order, count = '1']) => ({
    letter,
    count: count === '*' ? Infinity : Number(count),
    isBigEndian: order === '>' || /n/i.test(letter),
  }));
}

function sizeOf(letter: string): number {
  return SIZES[letter] ?? SIZES[letter.toLowerCase()];
}

/** The radix of a string of digits, and how many of them make a byte. */
function digitsOf(letter: string): [radix: number, perByte: number] {
  return letter === 'H' ? [16, 2] : [2, 8];
}

function packText({ letter, count }: Field, text: string): string {
  const width = count === Infinity ? text.length + Number(letter === 'Z') : count;
  if ('aAZ'.includes(letter))
    return text.slice(0, width - Number(letter === 'Z')).padEnd(width, letter === 'A' ? ' ' : '\0');
  const [radix, perByte] = digitsOf(letter);
  const bytes = text.slice(0, width).match(new RegExp(`.{1,${perByte}}`, 'g')) ?? [];
  return bytes.map((digits) => chr(parseInt(digits.padEnd(perByte, '0'), radix))).join('');
}

function packNumber({ letter, isBigEndian }: Field, value: Scalar): string {
  if (letter === 'U') return chr(value);
  const bytes = Array.from({ length: sizeOf(letter) }, (_, at) =>
    Number((unsigned(value) >> BigInt(8 * at)) & 255n),
  );
  return String.fromCharCode(...(isBigEndian ? bytes.reverse() : bytes));
}

/**
 * `pack`, with the letters `a A Z H B x U c C s S l L i I q Q n N v V`.
 *
 * @category Text
 */
export function pack(template?: Scalar, ...values: Scalar[]): string {
  const packed = fieldsOf(template, () => values.length).map((field) => {
    if (field.letter === 'x') return '\0'.repeat(field.count === Infinity ? 0 : field.count);
    if ('aAZHB'.includes(field.letter)) return packText(field, str(values.shift()));
    const length = field.count === Infinity ? values.length : field.count;
    return Array.from({ length }, () => packNumber(field, num(values.shift()))).join('');
  });
  return packed.join('');
}

function unpackText({ letter, count }: Field, chars: string[]): string {
  if ('aAZ'.includes(letter)) {
    const text = chars.splice(0, count).join('');
    return letter === 'a' ? text : text.replace(letter === 'A' ? /[\s\0]+$/ : /\0.*/s, '');
  }
  const [radix, perByte] = digitsOf(letter);
  const bytes = chars.splice(0, Math.ceil(count / perByte));
  return bytes
    .map((byte) => ord(byte).toString(radix).padStart(perByte, '0'))
    .join('')
    .slice(0, count);
}

/**
 * `unpack`, with the letters that {@link pack} has.
 *
 * @category Text
 */
export function unpack(template: Scalar, data: Scalar): Scalar[] {
  const chars = [...str(data)];
  return fieldsOf(template, (size) => Math.ceil(chars.length / size)).flatMap((field): Scalar[] => {
    const { letter, count, isBigEndian } = field;
    if (letter === 'x') {
      chars.splice(0, count);
      return [];
    }
    if ('aAZHB'.includes(letter)) return [unpackText(field, chars)];
    const size = sizeOf(letter) ?? 1;
    return Array.from({ length: Math.min(count, Math.floor(chars.length / size)) }, () => {
      const bytes = chars.splice(0, size).map(ord);
      const value = (isBigEndian ? bytes : bytes.reverse()).reduce(
        (sum, byte) => sum * 256n + BigInt(byte),
        0n,
      );
      return Number('csliq'.includes(letter) ? BigInt.asIntN(8 * size, value) : value);
    });
  });
}
