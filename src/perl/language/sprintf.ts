import { fixedPoint, scientific } from '../../values/decimals.js';
import { unsigned } from './arithmetic.js';
import { generalNotation, num, str } from './scalars.js';
import type { Scalar } from './scalars.js';
import { chr, length, substr } from './strings.js';

const DIRECTIVE =
  /%(?:(\d+)\$)?([-+ 0#]*)(v)?(\*|\d+)?(?:\.(\*|\d*))?(?:hh?|ll?|[qLV])?([%csdiuoxXbBeEfFgG])/g;
const RADIXES: Record<string, [radix: number, prefix: string]> = {
  u: [10, ''],
  o: [8, '0'],
  x: [16, '0x'],
  b: [2, '0b'],
};

/** A number as its sign or prefix, and its digits. */
function numeral(value: number, letter: string, flags: string, precision?: number): [string, string] {
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const sign = value < 0 ? '-' : positive;
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return [sign, str(size)];
  if (letter in RADIXES) {
    const [radix, prefix] = RADIXES[letter];
    return [
      value && flags.includes('#') ? prefix : '',
      unsigned(value)
        .toString(radix)
        .padStart(precision ?? 0, '0'),
    ];
  }
  if (letter === 'f') return [sign, fixedPoint(size, precision ?? 6)];
  if (letter === 'e') return [sign, scientific(size, precision ?? 6)];
  if (letter === 'g') {
    const digits = Math.max(1, precision ?? 6);
    // `generalNotation` would round a half up. Any other rounding up is left to it, since that may overflow.
    return [sign, generalNotation(Math.min(size, Number(scientific(size, digits - 1))), digits)];
  }
  return [size < 1 ? positive : sign, String(BigInt(Math.trunc(size))).padStart(precision ?? 0, '0')];
}

/**
 * `sprintf`
 *
 * @category Text
 */
export function sprintf(format?: Scalar, ...values: Scalar[]): string {
  let next = 0;
  const amount = (given: string): number => Math.trunc(num(given === '*' ? values[next++] : given));
  return str(format).replace(
    DIRECTIVE,
    (_, position, flags: string, vector, wide, precise, letter: string) => {
      if (letter === '%') return '%';
      const width = amount(wide);
      const asked = precise === undefined ? -1 : amount(precise);
      const precision = asked < 0 ? undefined : asked;
      const value = values[position ? position - 1 : next++];
      let prefix = '';
      let body: string;
      if (vector) body = [...str(value)].map((char) => char.codePointAt(0)).join('.');
      else if (letter === 's') body = substr(value, 0, precision);
      else if (letter === 'c') body = chr(value);
      else [prefix, body] = numeral(num(value), letter.toLowerCase(), flags, precision);
      if (/[XEG]/.test(letter)) [prefix, body] = [prefix.toUpperCase(), body.toUpperCase()];
      const room = Math.max(0, Math.abs(width) - prefix.length - length(body));
      if (width < 0 || flags.includes('-')) return prefix + body + ' '.repeat(room);
      const padsWithZeros = flags.includes('0') && (precision === undefined || /[sefg]/i.test(letter));
      return padsWithZeros ? prefix + '0'.repeat(room) + body : ' '.repeat(room) + prefix + body;
    },
  );
}
