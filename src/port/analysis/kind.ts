// What a value may be, as a set of bits. The less it may be, the plainer the operators that will do.

export type Kind = number;

export const UNDEFINED = 1;
/** A whole number, not below zero. */
export const NATURAL = 2;
export const INTEGER = NATURAL | 4;
export const NUMBER = INTEGER | 8;
/** Text that is not `'0'`, and so is true in Perl if it is in JavaScript. */
export const WORD = 16;
export const STRING = WORD | 32;
export const BOOLEAN = 64;
export const ARRAY = 128;
export const HASH = 256;
export const CODE = 512;
export const REGEX = 1024;
export const WIDGET = 2048;
export const OBJECT = 4096;
export const REFERENCE = ARRAY | HASH | CODE | REGEX | WIDGET | OBJECT;
export const ANY = 8191;

export function isOnly(kind: Kind, allowed: Kind): boolean {
  return kind !== 0 && (kind & ~allowed) === 0;
}

/** Whether JavaScript and Perl agree on the truth of every such value. */
export function hasPlainTruth(kind: Kind): boolean {
  return (kind & STRING & ~WORD) === 0;
}
