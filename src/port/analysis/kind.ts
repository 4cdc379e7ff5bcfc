// What a value may be, as a set of bits. The less it may be, the plainer the operators that will do.

/** 0 means that nothing is known yet. */
export type Kind = number;

export const UNDEFINED = 1;
/** A whole number, not below zero. */
export const NATURAL = 2;
const NEGATIVE = 4;
const FRACTION = 8;
export const INTEGER = NATURAL | NEGATIVE;
export const NUMBER = INTEGER | FRACTION;
/** Text that is not `'0'`, and so is true in Perl if it is in JavaScript. */
export const WORD = 16;
const ZERO_TEXT = 32;
export const STRING = WORD | ZERO_TEXT;
export const BOOLEAN = 64;
export const ARRAY = 128;
export const HASH = 256;
export const CODE = 512;
export const REGEX = 1024;
export const WIDGET = 2048;
export const OBJECT = 4096;
export const REFERENCE = ARRAY | HASH | CODE | REGEX | WIDGET | OBJECT;
export const ANY = UNDEFINED | NUMBER | STRING | BOOLEAN | REFERENCE;

export function isOnly(kind: Kind, allowed: Kind): boolean {
  return kind !== 0 && (kind & ~allowed) === 0;
}

/** Whether the compiler can work the type out by itself. */
export function isSimpleKind(kind: Kind): boolean {
  return [NUMBER, STRING, BOOLEAN].some((simple) => isOnly(kind, simple));
}

/** Whether JavaScript and Perl agree on the truth of every such value. */
export function hasPlainTruth(kind: Kind): boolean {
  return (kind & ZERO_TEXT) === 0;
}

/** The kind that a value has once it is taken as a number. */
export function numeric(kind: Kind): Kind {
  if (kind & (STRING | REFERENCE)) return NUMBER;
  return kind && (kind & NUMBER) | NATURAL;
}
