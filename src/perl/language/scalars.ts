// Perl's rules for text, numbers and truth, where JavaScript's differ.
import { scientific } from '../../values/decimals.js';
import { Ref } from '../../values/ref.js';
import { declare } from '../declarations.js';
import { ANY, BOOLEAN, NATURAL, UNDEFINED, WORD } from '../value-kinds.js';

/**
 * Any Perl scalar: text, a number, a reference or `undefined`. Narrow it by hand where you know better.
 *
 * @category Scalars
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Perl's scalars have no static type.
export type Scalar = any;

/**
 * A Perl hash.
 *
 * @category Lists and hashes
 */
export type Hash = Record<string, Scalar>;

/** A method that gives an object's sub for an operator of `use overload`, if it has one. */
export const OVERLOAD = Symbol('overload');
/** What `reftype` answers, on an object of ours that stands for something other than a hash. */
export const REFTYPE = Symbol('reftype');
/** How such an object reads as text, where that is not its type and address. */
export const AS_TEXT = Symbol('text');

/** A value that is one thing as a number and another as text, as `$!` is. It is no reference. */
export class Dual {
  constructor(
    readonly number: number,
    readonly text: string,
  ) {}

  valueOf(): number {
    return this.number;
  }

  toString(): string {
    return this.text;
  }
}

export function isClass(value: Scalar): boolean {
  return (
    typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
  );
}

export function isReference(value: Scalar): boolean {
  if (typeof value === 'function') return !isClass(value);
  return typeof value === 'object' && value !== null && !(value instanceof Dual);
}

/** C's `%g`, with `digits` significant digits. */
export function generalNotation(value: number, digits: number): string {
  const [mantissa, power] = scientific(Math.abs(value), digits - 1).split('e');
  const exponent = Number(power);
  const sign = value < 0 ? '-' : '';
  const figures = mantissa.replace('.', '').replace(/(?<=.)0+$/, '');
  const pointed = (whole: string, fraction: string): string => sign + whole + (fraction && `.${fraction}`);
  if (exponent < -4 || exponent >= digits) return `${pointed(figures[0], figures.slice(1))}e${power}`;
  if (exponent < 0) return pointed('0', '0'.repeat(-exponent - 1) + figures);
  return pointed(figures.slice(0, exponent + 1).padEnd(exponent + 1, '0'), figures.slice(exponent + 1));
}

function numberText(value: number): string {
  const plain = String(value);
  if (Number.isSafeInteger(value)) return plain;
  if (!Number.isFinite(value)) return plain.replace('inity', '');
  return plain.length < 16 && Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15
    ? plain
    : generalNotation(value, 15);
}

const addresses = new WeakMap<object, number>();
let nextAddress = 0x555555550000;

/**
 * `Scalar::Util::refaddr`: a number that stands for one reference.
 *
 * @category Objects
 */
export function refaddr(value: Scalar): Scalar {
  if (!isReference(value)) return undefined;
  if (!addresses.has(value)) addresses.set(value, (nextAddress += 24));
  return addresses.get(value);
}
declare('Scalar::Util::refaddr', refaddr, { takes: '$', gives: NATURAL | UNDEFINED, isPure: true });

/**
 * `Scalar::Util::reftype`: `ARRAY`, `HASH`, `CODE` and so on, whether or not it is an object.
 *
 * @category Objects
 */
export function reftype(value: Scalar): Scalar {
  if (!isReference(value)) return undefined;
  if (typeof value === 'function') return 'CODE';
  if (Array.isArray(value)) return 'ARRAY';
  if (value instanceof RegExp) return 'REGEXP';
  if (value instanceof Ref) return isReference(value.value) ? 'REF' : 'SCALAR';
  return value[REFTYPE] ?? 'HASH';
}
declare('Scalar::Util::reftype', reftype, { takes: '$', gives: WORD | UNDEFINED, isPure: true });

/** The Perl names of classes that do not say their own. A class that is no package has an empty one. */
export const packageNames = new WeakMap<object, string>([
  [Ref, ''],
  [RegExp, 'Regexp'],
]);

export const classNaming = { ofToolkit: (_type: object): string | undefined => undefined };

/** The name in Perl of a class. It differs from JavaScript's where it has `::` in it. */
export function packageOf(type: Scalar): string {
  return Object.hasOwn(type, 'packageName')
    ? type.packageName
    : (packageNames.get(type) ?? classNaming.ofToolkit(type) ?? type.name);
}

/** The class that a reference is blessed into. */
export function blessingOf(value: Scalar): Scalar {
  if (!isReference(value)) return undefined;
  const prototype = Object.getPrototypeOf(value);
  // By name, since a test's sandbox has built-in classes of its own.
  const type = prototype?.constructor;
  const isPlain = !type || (!isClass(type) ? false : /^(Object|Array|(Async)?Function)$/.test(type.name));
  return isPlain || !packageOf(type) ? undefined : type;
}

/**
 * `Scalar::Util::blessed`: the name of an object's package.
 *
 * @category Objects
 */
export function blessed(value: Scalar): Scalar {
  const type = blessingOf(value);
  return type && packageOf(type);
}
declare('Scalar::Util::blessed', blessed, { takes: '$', gives: WORD | UNDEFINED, isPure: true });

/**
 * `ref`: the name of an object's package, or else `ARRAY`, `HASH` and so on, or else nothing.
 *
 * @category Objects
 */
export function refName(value: Scalar): string {
  return blessed(value) ?? reftype(value) ?? '';
}
declare('ref', refName, { gives: WORD, isPure: true });

/**
 * `overload::StrVal`: a reference as text, whatever its class would make of it.
 *
 * @category Objects
 */
export function addressText(value: Scalar): string {
  if (!isReference(value)) return str(value);
  const owner = blessed(value);
  return `${owner ? `${owner}=` : ''}${reftype(value)}(0x${refaddr(value).toString(16)})`;
}
declare('overload::StrVal', addressText, { takes: '$', gives: WORD });

/** What an object's own conversion makes of it: the first of these that it has. Else the object itself. */
function converted(value: Scalar, order: readonly string[]): Scalar {
  if (!value[OVERLOAD]) return value;
  for (const name of order) {
    const convert = value[OVERLOAD](name);
    if (convert) return convert(value, undefined, false);
  }
  return value;
}

function referenceText(value: Scalar): string {
  if (isClass(value)) return packageOf(value);
  if (value instanceof Dual) return value.text;
  const own = converted(value, ['""', '0+', 'bool']);
  if (own !== value) return str(own);
  if (value[AS_TEXT]) return value[AS_TEXT]();
  if (value instanceof Error) return value.message;
  if (value instanceof RegExp) return `(?^${value.flags.replace(/[^ims]/g, '')}:${value.source})`;
  return addressText(value);
}

/**
 * A value as text: `undefined` and `false` are empty, `true` is `1`, and a number has 15 digits at most.
 *
 * @category Scalars
 */
export function str(value: Scalar): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'bigint') return String(value);
  if (!value) return '';
  return value === true ? '1' : referenceText(value);
}

/**
 * A template string whose values go through {@link str}: `` qq`Hello, ${name}` ``.
 *
 * @category Scalars
 */
export function qq(texts: TemplateStringsArray, ...values: Scalar[]): string {
  let whole = texts[0];
  for (let at = 0; at < values.length; at++) whole += str(values[at]) + texts[at + 1];
  return whole;
}

const LEADING_NUMBER = /^[\t-\r ]*[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)/i;

/**
 * A value as a number: `'3 apples'` is 3, and `'none'` and `undefined` are 0.
 *
 * @category Scalars
 */
export function num(value: Scalar): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string')
    return Number(LEADING_NUMBER.exec(value)?.[0].replace(/inf.*/i, 'Infinity') ?? 0);
  if (value instanceof Dual) return value.number;
  if (!isReference(value)) return Number(value) || 0;
  const own = converted(value, ['0+', '""', 'bool']);
  return own === value ? refaddr(value) : num(own);
}

/** A value as a number without its fraction. What is not a number gives 0. */
export function integer(value: Scalar): number {
  return Math.trunc(num(value)) || 0;
}

/**
 * `Scalar::Util::looks_like_number`
 *
 * @category Scalars
 */
export function looksLikeNumber(value: Scalar): boolean {
  if (typeof value === 'string')
    return value === '0 but true' || LEADING_NUMBER.exec(value)?.[0] === value.replace(/[\t-\r ]+$/, '');
  return isReference(value) ? Boolean(value[OVERLOAD]?.('0+')) : value !== undefined && !isClass(value);
}
declare('Scalar::Util::looks_like_number', looksLikeNumber, { takes: '$', gives: BOOLEAN, isPure: true });

/**
 * `Scalar::Util::dualvar`
 *
 * @category Scalars
 */
export function dualvar(number: Scalar, text: Scalar): Scalar {
  return new Dual(num(number), str(text));
}
declare('Scalar::Util::dualvar', dualvar, { takes: '$$', gives: ANY });

/**
 * The value itself, unless it is false in Perl and true in JavaScript, as `'0'` is. Then it is 0.
 *
 * @category Scalars
 */
export function truth(value: Scalar): Scalar {
  if (value === '0') return 0;
  if (typeof value !== 'object' || !value) return value !== value ? 'NaN' : value;
  const own = value instanceof Dual ? value.text : converted(value, ['bool', '""', '0+']);
  return own === value || truth(own) ? value : own === '0' ? 0 : own;
}

const SURROGATE = /[\ud800-\udfff]/;

/** Whether some character of the text takes two of JavaScript's places. */
export function hasPairs(text: string): boolean {
  return SURROGATE.test(text);
}

/**
 * `cmp`
 *
 * @category Scalars
 */
export function cmp(left: Scalar, right: Scalar): number {
  const [a, b] = [str(left), str(right)];
  return a < b ? -1 : Number(a > b);
}
