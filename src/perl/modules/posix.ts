// The numbers of POSIX.
import * as os from 'node:os';
import { declare, declareConstants, declareModule, type Facts } from '../declarations.js';
import { INTEGER, NATURAL, NUMBER, STRING } from '../value-kinds.js';
import { narrowed } from '../language/arithmetic.js';
import { integer, num, type Scalar, str } from '../language/scalars.js';
import { noteFailure } from '../language/special.js';
import { declareMath, ON_NUMBERS } from './native-math.js';

declareModule('POSIX', { version: '2.03' });

const IN_MATH_H = { isExported: true, tags: ['math_h', 'math_h_c99'] };
const IN_STDLIB_H = { isExported: true, tags: ['stdlib_h'] };
const MATH: Facts = { ...ON_NUMBERS, ...IN_MATH_H };
const C99: Facts = { ...ON_NUMBERS, tags: ['math_h_c99'] };

declareMath('POSIX', 'floor ceil', { ...MATH, gives: INTEGER });
declareMath('POSIX', 'acos asin atan cosh sinh tan tanh log10 pow fabs=abs', MATH);
declareMath('POSIX', 'trunc', { ...C99, gives: INTEGER });
declareMath('POSIX', 'acosh asinh atanh cbrt expm1 hypot log1p log2', C99);

/**
 * `POSIX::fmod`: the remainder, with the sign of the dividend.
 *
 * @category Numbers
 */
export function fmod(dividend?: Scalar, divisor?: Scalar): number {
  return num(dividend) % num(divisor);
}
declare('POSIX::fmod', fmod, MATH);

/**
 * `POSIX::modf`: the fraction and the whole part.
 *
 * @category Numbers
 */
export function modf(value?: Scalar): number[] {
  return [Math.abs(num(value)) === Infinity ? 0 : num(value) % 1, Math.trunc(num(value))];
}
declare('POSIX::modf', modf, { ...MATH, inScalar: 'last' });

/**
 * `POSIX::ldexp`
 *
 * @category Numbers
 */
export function ldexp(mantissa?: Scalar, exponent?: Scalar): number {
  // In two steps, since the power alone may be out of range.
  const half = Math.trunc(integer(exponent) / 2);
  return num(mantissa) * 2 ** half * 2 ** (integer(exponent) - half);
}
declare('POSIX::ldexp', ldexp, MATH);

/**
 * `POSIX::frexp`: a mantissa from 0.5 up to 1, and the power of two.
 *
 * @category Numbers
 */
export function frexp(value?: Scalar): number[] {
  const number = num(value);
  if (!number || !Number.isFinite(number)) return [number, 0];
  const near = Math.floor(Math.log2(Math.abs(number)));
  const exponent = Math.abs(ldexp(number, -near)) < 1 ? near : near + 1;
  return [ldexp(number, -exponent), exponent];
}
declare('POSIX::frexp', frexp, { ...MATH, inScalar: 'last' });

/**
 * `POSIX::round`, which takes a half away from zero.
 *
 * @category Numbers
 */
export function round(value?: Scalar): number {
  return Math.sign(num(value)) * Math.round(Math.abs(num(value)));
}
declare('POSIX::round POSIX::lround', round, { ...C99, gives: INTEGER });

/**
 * `POSIX::rint`, which takes a half to the even number.
 *
 * @category Numbers
 */
export function rint(value?: Scalar): number {
  return Math.abs(num(value) % 1) === 0.5 ? 2 * Math.round(num(value) / 2) : Math.round(num(value));
}
declare('POSIX::rint POSIX::lrint POSIX::nearbyint', rint, { ...C99, gives: INTEGER });

/**
 * `POSIX::fmin`, which passes over what is not a number.
 *
 * @category Numbers
 */
export function fmin(a?: Scalar, b?: Scalar): number {
  return isnan(a) || num(b) < num(a) ? num(b) : num(a);
}
declare('POSIX::fmin', fmin, C99);

/**
 * `POSIX::fmax`
 *
 * @category Numbers
 */
export function fmax(a?: Scalar, b?: Scalar): number {
  return isnan(a) || num(b) > num(a) ? num(b) : num(a);
}
declare('POSIX::fmax', fmax, C99);

/**
 * `POSIX::copysign`
 *
 * @category Numbers
 */
export function copysign(size?: Scalar, sign?: Scalar): number {
  return Math.abs(num(size)) * (num(sign) < 0 || Object.is(num(sign), -0) ? -1 : 1);
}
declare('POSIX::copysign', copysign, C99);

/**
 * `POSIX::isnan`
 *
 * @category Numbers
 */
export function isnan(value?: Scalar): number {
  return Number(Number.isNaN(num(value)));
}
declare('POSIX::isnan', isnan, { ...C99, gives: NATURAL });

/**
 * `POSIX::isinf`
 *
 * @category Numbers
 */
export function isinf(value?: Scalar): number {
  return Number(Math.abs(num(value)) === Infinity);
}
declare('POSIX::isinf', isinf, { ...C99, gives: NATURAL });

/**
 * `POSIX::strtod`: the number at the start of some text, and how many characters are left.
 *
 * @category Numbers
 */
export function strtod(text?: Scalar): number[] {
  const whole = str(text);
  const [inHex, sign, digits, fraction = '', exponent = 0] =
    /^\s*([-+]?)0x([\da-f]+)(?:\.([\da-f]*))?(?:p([-+]?\d+))?/i.exec(whole) ?? [];
  if (inHex) {
    const size = ldexp(parseInt(sign + digits + fraction, 16), Number(exponent) - 4 * fraction.length);
    return [size, whole.length - inHex.length];
  }
  const [used = ''] = /^\s*[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|inf(inity)?|nan)/i.exec(whole) ?? [];
  if (/\d/.test(used) && isinf(used)) noteFailure('ERANGE');
  return [num(used), whole.length - used.length];
}
declare('POSIX::strtod', strtod, { ...IN_STDLIB_H, gives: NUMBER, inScalar: 'first' });

function leadingInteger(text: string, base: number, least: bigint, most: bigint): [bigint, number] {
  const [start, sign] = /^\s*([-+]?)/.exec(text)!;
  const isHex = (base === 0 || base === 16) && /^0x[\da-f]/i.test(text.slice(start.length));
  const radix = isHex ? 16 : base || (text[start.length] === '0' ? 8 : 10);
  const from = start.length + (isHex ? 2 : 0);
  let [end, size] = [from, 0n];
  for (; parseInt(text.charAt(end), 36) < radix; end++)
    size = size * BigInt(radix) + BigInt(parseInt(text[end], 36));
  const value = sign === '-' ? -size : size;
  if (value < least || value > most) noteFailure('ERANGE');
  return [value < least ? least : value > most ? most : value, text.length - (end > from ? end : 0)];
}

const LONG_MAX = 2n ** 63n - 1n;
const ULONG_MAX = 2n ** 64n - 1n;

/**
 * `POSIX::strtol`: the whole number at the start of some text, and how many characters are left.
 *
 * @category Numbers
 */
export function strtol(text?: Scalar, base?: Scalar): Scalar[] {
  const [value, left] = leadingInteger(str(text), integer(base), -LONG_MAX - 1n, LONG_MAX);
  return [narrowed(value), left];
}
declare('POSIX::strtol', strtol, { ...IN_STDLIB_H, inScalar: 'first' });

/**
 * `POSIX::strtoul`, as {@link strtol} but without a sign.
 *
 * @category Numbers
 */
export function strtoul(text?: Scalar, base?: Scalar): Scalar[] {
  const [value, left] = leadingInteger(str(text), integer(base), -ULONG_MAX, ULONG_MAX);
  return [narrowed(BigInt.asUintN(64, value)), left];
}
declare('POSIX::strtoul', strtoul, { ...IN_STDLIB_H, inScalar: 'first' });

/**
 * `POSIX::uname`: the system, the computer's name, the release, the version and the hardware.
 *
 * @category System
 */
export function uname(): string[] {
  return [os.type(), os.hostname(), os.release(), os.version(), os.machine()];
}
declare('POSIX::uname', uname, {
  isExported: true,
  tags: ['sys_utsname_h'],
  gives: STRING,
  inScalar: 'last',
});

declareConstants(
  'POSIX',
  {
    M_E: Math.E,
    M_LN2: Math.LN2,
    M_LN10: Math.LN10,
    M_LOG2E: Math.LOG2E,
    M_LOG10E: Math.LOG10E,
    M_PI: Math.PI,
    M_PI_2: Math.PI / 2,
    M_PI_4: Math.PI / 4,
    M_1_PI: 1 / Math.PI,
    M_2_PI: 2 / Math.PI,
    M_2_SQRTPI: 2 / Math.sqrt(Math.PI),
    M_SQRT2: Math.SQRT2,
    M_SQRT1_2: Math.SQRT1_2,
    HUGE_VAL: Infinity,
    INFINITY: Infinity,
    NAN: NaN,
  },
  IN_MATH_H,
);
declareConstants(
  'POSIX',
  {
    DBL_DIG: 15,
    DBL_EPSILON: Number.EPSILON,
    DBL_MANT_DIG: 53,
    DBL_MAX: Number.MAX_VALUE,
    DBL_MAX_10_EXP: 308,
    DBL_MAX_EXP: 1024,
    DBL_MIN: 2 ** -1022,
    DBL_MIN_10_EXP: -307,
    DBL_MIN_EXP: -1021,
    FLT_DIG: 6,
    FLT_EPSILON: 2 ** -23,
    FLT_MAX: 2 ** 128 - 2 ** 104,
    FLT_MIN: 2 ** -126,
    FLT_RADIX: 2,
  },
  { isExported: true, tags: ['float_h'] },
);
declareConstants(
  'POSIX',
  {
    CHAR_BIT: 8,
    CHAR_MAX: 127,
    CHAR_MIN: -128,
    SCHAR_MAX: 127,
    SCHAR_MIN: -128,
    UCHAR_MAX: 255,
    SHRT_MAX: 32767,
    SHRT_MIN: -32768,
    USHRT_MAX: 65535,
    INT_MAX: 2 ** 31 - 1,
    INT_MIN: -(2 ** 31),
    UINT_MAX: 2 ** 32 - 1,
    // As text, which keeps all their digits.
    LONG_MAX: String(LONG_MAX),
    LONG_MIN: String(-LONG_MAX - 1n),
    ULONG_MAX: String(ULONG_MAX),
    NAME_MAX: 255,
    PATH_MAX: 4096,
    PIPE_BUF: 4096,
  },
  { isExported: true, tags: ['limits_h'] },
);
declareConstants('POSIX', { EXIT_SUCCESS: 0, EXIT_FAILURE: 1, RAND_MAX: 2 ** 31 - 1 }, IN_STDLIB_H);
