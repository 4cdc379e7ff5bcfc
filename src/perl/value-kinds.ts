// What a value may be, as a set of bits. The less it may be, the plainer the operators that will do.

/** 0 means that nothing is known yet. */
export type Kind = number;

export const UNDEFINED = 1;
/** A whole number, not below zero. */
export const NATURAL = 2;
const NEGATIVE = 4;
export const FRACTION = 8;
export const INTEGER = NATURAL | NEGATIVE;
export const NUMBER = INTEGER | FRACTION;
/** Text that is not `'0'`, and so is true in Perl if it is in JavaScript. */
export const WORD = 16;
export const ZERO_TEXT = 32;
export const STRING = WORD | ZERO_TEXT;
export const BOOLEAN = 64;
export const ARRAY = 128;
export const HASH = 256;
export const CODE = 512;
export const REGEX = 1024;
export const WIDGET = 2048;
export const HANDLE = 4096;
export const SCALAR_REFERENCE = 8192;
export const OBJECT = 2 ** 14;
/** A `bigint`, or a `Dual`: something that only the helpers can work with. */
export const UNUSUAL = 2 ** 15;
export const REFERENCE = ARRAY | HASH | CODE | REGEX | WIDGET | HANDLE | SCALAR_REFERENCE | OBJECT;
export const ANY = UNDEFINED | NUMBER | STRING | BOOLEAN | REFERENCE | UNUSUAL;

// Hints lie outside ANY. A value of unknown kind has one only where the program gives cause for it, so that
// a rare need does not weigh on all code.

/** It may be a whole number beyond 2^53, whose last digits count. */
export const HINT_WIDE = 2 ** 16;
/** It may be the name of a package. */
export const HINT_NAME = 2 ** 17;
/** It may be a widget, whose fields must keep clear of its methods. */
export const HINT_WIDGET = 2 ** 18;
/** It may be an object whose methods are found only while the program runs. */
export const HINT_LATE = 2 ** 19;
/** It may live in Perl, in a child process. */
export const HINT_FOREIGN = 2 ** 20;
/** It may be an object with a `DESTROY`. */
export const HINT_MORTAL = 2 ** 21;
/** It may be an object that stands for text, as `$!` does. */
export const HINT_DUAL = 2 ** 22;
/** It may be an object with overloaded operators. */
export const HINT_OVERLOADED = 2 ** 23;
/** It may be the name of a sub or a variable. */
export const HINT_SYMBOL = 2 ** 24;

export function isOnly(kind: Kind, allowed: Kind): boolean {
  return (kind & ANY) !== 0 && (kind & ANY & ~allowed) === 0;
}

export function isUnknown(kind: Kind): boolean {
  return (kind & ANY) === ANY;
}

/** Whether the compiler can work the type out by itself. */
export function isSimpleKind(kind: Kind): boolean {
  return isOnly(kind, NUMBER) || isOnly(kind, STRING) || isOnly(kind, BOOLEAN);
}

/** Whether JavaScript and Perl agree on the truth of every such value. */
export function hasPlainTruth(kind: Kind): boolean {
  return (kind & (ZERO_TEXT | UNUSUAL | HINT_OVERLOADED)) === 0;
}

/** The kind that a value has once it is taken as a number. */
export function numeric(kind: Kind): Kind {
  if (kind & (STRING | REFERENCE | UNUSUAL)) return NUMBER;
  return kind & ANY && (kind & NUMBER) | NATURAL;
}
