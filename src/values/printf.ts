// C's printf, for the conversions that need no more than a number or a text.
import { fixedPoint, scientific } from './decimals.js';
import { TkError } from './error.js';
import { textOf } from './scalar.js';

const SPECIFIER = /%([-+ 0#]*)(\*|\d+)?(?:\.(\*|\d*))?[lhqL]*([^])/g;
const RADIXES: Record<string, number> = { b: 2, o: 8, d: 10, i: 10, u: 10, x: 16 };
const WIDEST_FIELD = 1e6;

function general(value: number, precision: number): string {
  const significant = Math.max(1, precision);
  const exponential = scientific(value, significant - 1);
  const exponent = Number(exponential.split('e')[1]);
  const text =
    exponent < -4 || exponent >= significant ? exponential : fixedPoint(value, significant - 1 - exponent);
  return text.replace(/(\.\d*?)0+(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}

/** Without the sign. */
function digitsOf(magnitude: number, kind: string, precision: number | undefined): string {
  if (magnitude === Infinity) return 'Inf';
  if (kind in RADIXES)
    return BigInt(Math.trunc(magnitude))
      .toString(RADIXES[kind])
      .padStart(precision ?? 0, '0');
  return (kind === 'f' ? fixedPoint : kind === 'e' ? scientific : general)(
    magnitude,
    Math.min(precision ?? 6, 100),
  );
}

export function printf(format: string, values: readonly unknown[]): string {
  const rest = [...values];
  const nextNumber = (): number => parseFloat(textOf(rest.shift())) || 0;
  const size = (written: string | undefined): number | undefined =>
    written === undefined ? undefined : Math.trunc(written === '*' ? nextNumber() : Number(written));
  return format.replace(
    SPECIFIER,
    (whole, flags: string, wide?: string, precise?: string, letter: string = '') => {
      if (letter === '%') return letter;
      if (!/[sciduxXobeEfgG]/.test(letter)) return whole;
      const [width = 0, precision] = [size(wide), size(precise)];
      if (Math.max(Math.abs(width), precision ?? 0) > WIDEST_FIELD)
        throw new TkError(`the field "${whole}" is too wide`);
      const pad = (sign: string, body: string): string => {
        const room = Math.max(0, Math.abs(width) - [...(sign + body)].length);
        if (flags.includes('-') || width < 0) return sign + body + ' '.repeat(room);
        return flags.includes('0') ? sign + '0'.repeat(room) + body : ' '.repeat(room) + sign + body;
      };
      if (letter === 's') return pad('', [...textOf(rest.shift())].slice(0, precision).join(''));
      if (letter === 'c')
        return pad('', String.fromCodePoint(Math.min(Math.abs(nextNumber() | 0), 0x10ffff)));
      const kind = letter.toLowerCase();
      const value = kind in RADIXES ? Math.trunc(nextNumber()) : nextNumber();
      const sign = value < 0 ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
      const prefix =
        flags.includes('#') && value && 'xob'.includes(kind) ? `0${kind === 'o' ? '' : letter}` : '';
      const digits = digitsOf(Math.abs(value), kind, precision);
      return pad(sign + prefix, letter === kind ? digits : digits.toUpperCase());
    },
  );
}
