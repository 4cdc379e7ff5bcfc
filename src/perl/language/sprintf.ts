import { fixedPoint, scientific } from '../../values/decimals.js';
import { declare } from '../declarations.js';
import { STRING } from '../value-kinds.js';
import { signed, unsigned } from './arithmetic.js';
import { die } from './errors.js';
import { integer, num, type Scalar, str } from './scalars.js';
import { chr, length, ord, substr } from './strings.js';

/** It matches whatever follows a `%`, since what is no directive is printed as it is. */
const DIRECTIVE =
  /%(?:([1-9]\d*)\$)?([-+ 0#]*)(?:(\*(?:[1-9]\d*\$)?)?(v)(0*))?(\*(?:[1-9]\d*\$)?|\d+)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh?|ll?|[qLVztj])?(.?)/gs;
const RADIXES: Record<string, [radix: number, prefix: string]> = {
  u: [10, ''],
  o: [8, '0'],
  x: [16, '0x'],
  b: [2, '0b'],
};
const BITS: Record<string, number> = { h: 16, hh: 8 };
/** The most places that JavaScript prints, less one for rounding. */
const MOST_PLACES = 99;

/** A number as its sign or prefix, and its digits. */
type Numeral = [prefix: string, digits: string];

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function wholeNumeral(value: Scalar, letter: string, flags: string, precision = 1, bits = 64): Numeral {
  const [radix, prefix] = RADIXES[letter] ?? [10];
  const isSigned = prefix === undefined;
  const isPlain = Number.isSafeInteger(value) && bits === 64 && (isSigned || value >= 0);
  const whole = isPlain
    ? value
    : isSigned
      ? BigInt.asIntN(bits, signed(value))
      : BigInt.asUintN(bits, unsigned(value));
  const digits = (whole ? whole.toString(radix).replace('-', '') : '').padStart(precision, '0');
  if (isSigned) return [signOf(whole < 0, flags), digits];
  if (!flags.includes('#')) return ['', digits];
  return radix === 8 ? ['', digits.replace(/^0?/, '0')] : [whole ? prefix : '', digits];
}

/** A double as a whole number, and the power of two that it is to be multiplied by. */
function partsOf(size: number): [mantissa: bigint, power: number] {
  const [bits] = new BigUint64Array(Float64Array.of(size).buffer);
  const power = Number(bits >> 52n);
  return [BigInt.asUintN(52, bits) | (power ? 1n << 52n : 0n), Math.max(power, 1) - 1075];
}

function nearestEven(dividend: bigint, divisor: bigint): bigint {
  const [whole, twiceRest] = [dividend / divisor, 2n * (dividend % divisor)];
  return whole + BigInt(twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n));
}

/** The digits of `size * 10 ** places`. */
function scaled(size: number, places: number): string {
  const [mantissa, power] = partsOf(size);
  const factor = (sign: number): bigint =>
    2n ** BigInt(Math.max(0, sign * power)) * 10n ** BigInt(Math.max(0, sign * places));
  return String(nearestEven(mantissa * factor(1), factor(-1)));
}

function withPoint(size: number, places: number): string {
  if (places <= MOST_PLACES) return fixedPoint(size, places);
  const digits = scaled(size, places).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function withExponent(size: number, places: number): string {
  if (places <= MOST_PLACES) return scientific(size, places);
  const [, power] = scientific(size, MOST_PLACES).split('e');
  const digits = scaled(size, places - Number(power)).padEnd(places + 1, '0');
  return `${digits[0]}.${digits.slice(1)}e${power}`;
}

function general(size: number, digits: number, keepsZeros: boolean): string {
  const long = withExponent(size, digits - 1);
  const power = Number(long.split('e')[1]);
  const text = power < -4 || power >= digits ? long : withPoint(size, digits - 1 - power);
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

function hexadecimal(size: number, places?: number): string {
  let [mantissa, power] = size ? partsOf(size) : [0n, -52];
  for (; mantissa && mantissa < 1n << 52n; power--) mantissa <<= 1n;
  const kept = Math.min(places ?? 13, 13);
  // Perl looks only at the first digit that it drops.
  const rounded = kept < 13 ? nearestEven(mantissa >> BigInt(4 * (12 - kept)), 16n) : mantissa;
  const digits = rounded.toString(16).padStart(kept + 1, '0');
  const fraction =
    places === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(places, '0');
  return `${digits[0]}${fraction && '.'}${fraction}p${power < -52 ? '' : '+'}${power + 52}`;
}

function fractionNumeral(value: number, letter: string, flags: string, precision?: number): Numeral {
  const [size, places, isAlternate] = [Math.abs(value), precision ?? 6, flags.includes('#')];
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  let digits: string;
  if (letter === 'a') digits = hexadecimal(size, precision);
  else if (letter === 'g') digits = general(size, places || 1, isAlternate);
  else digits = (letter === 'f' ? withPoint : withExponent)(size, places);
  return [
    sign + (letter === 'a' ? '0x' : ''),
    isAlternate ? digits.replace(/^(\d+)(?=[ep]|$)/, '$1.') : digits,
  ];
}

function padded([prefix, body]: Numeral, width: number, flags: string): string {
  const room = width && Math.max(0, Math.abs(width) - prefix.length - length(body));
  if (width < 0 || flags.includes('-')) return prefix + body + ' '.repeat(room);
  return flags.includes('0') ? prefix + '0'.repeat(room) + body : ' '.repeat(room) + prefix + body;
}

function converted(
  value: Scalar,
  given: string,
  flags: string,
  width: number,
  precision?: number,
  size = '',
): string {
  if (given === 's')
    return padded(
      ['', precision === undefined ? str(value) : substr(str(value), 0, precision)],
      width,
      flags,
    );
  const number = num(value);
  if (!Number.isFinite(number)) {
    if (given === 'c') die(`Cannot printf ${str(number)} with 'c'`);
    return padded(['', (number > 0 && /[+ ]/.test(flags) ? '+' : '') + str(number)], width, flags);
  }
  if (given === 'c') {
    // Perl measures a wide character by its bytes.
    const extra = number > 255 ? Math.min(Buffer.byteLength(chr(value)) - 1, Math.abs(width)) : 0;
    return padded(['', precision === 0 ? '' : chr(value)], width - Math.sign(width) * extra, flags);
  }
  const letter = given.toLowerCase();
  const isWhole = !'efga'.includes(letter);
  const numeral = isWhole
    ? wholeNumeral(value, letter, flags, precision, 'DUO'.includes(given) ? 64 : BITS[size])
    : fractionNumeral(number, letter, flags, precision);
  const text = padded(numeral, width, isWhole && precision !== undefined ? flags.replaceAll('0', '') : flags);
  return given === letter ? text : text.toUpperCase();
}

/**
 * `sprintf`
 *
 * @category Text
 */
export function sprintf(format?: Scalar, ...values: Scalar[]): string {
  let next = 0;
  /** For `*` and `*2$`. */
  const starred = (given: string): Scalar => values[given.length > 1 ? integer(given.slice(1)) - 1 : next++];
  const amount = (given = ''): number => integer(given[0] === '*' ? starred(given) : given);
  return str(format).replace(
    DIRECTIVE,
    (all, position, marks, joiner, vector, zeros = '', wide, precise, size, letter) => {
      if (letter === 'n') die('Use of "%n" in printf format not supported');
      const known = vector
        ? /[diuoxXbBDUO]/
        : /^[hztj]/.test(size)
          ? /[csdiuoxXbBDUO]/
          : /[csdiuoxXbBDUOeEfFgGaA]/;
      if (!known.test(letter) && (letter !== '%' || vector)) return all;
      const between = joiner ? str(starred(joiner)) : '.';
      const [flags, width] = [marks + zeros, amount(wide)];
      const asked = precise === undefined ? -1 : amount(precise);
      const precision = asked < 0 ? undefined : asked;
      if (letter === '%') return converted('%', 's', flags, width, precision);
      const value = values[position ? position - 1 : next++];
      if (!vector) return converted(value, letter, flags, width, precision, size);
      const each = (char: string, at: number): string =>
        converted(ord(char), letter, at ? flags.replace(/[+ ]/g, '') : flags, width, precision);
      // `$^V` is written out here, and so has its numbers already.
      return /^v5(\.\d+)+$/.test(str(value))
        ? str(value).slice(1)
        : Array.from(str(value), each).join(between);
    },
  );
}
declare('sprintf', sprintf, { gives: STRING, isPure: true });
