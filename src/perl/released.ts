// What only scripts that were converted by version 0.1 call.
import type { Widget } from '../core/widget.js';
import type { Sub } from './declarations.js';
import { unsigned } from './language/arithmetic.js';
import { caught, die } from './language/errors.js';
import { type Hash, type Scalar, str } from './language/scalars.js';
import { findInPath, toolkit } from './toolkit/tk-functions.js';

function fromBits(all: bigint): number {
  return Number(BigInt.asIntN(64, all));
}

/**
 * Operators on bits, whose results are plain numbers.
 *
 * @deprecated Use {@link operate}, which keeps all 64 bits.
 * @category Older ports
 */
export const bits = {
  /** `&` */
  and: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) & unsigned(b)),
  /** `|` */
  or: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) | unsigned(b)),
  /** `^` */
  xor: (a: Scalar, b: Scalar): number => fromBits(unsigned(a) ^ unsigned(b)),
  /** `~` */
  not: (a: Scalar): number => fromBits(~unsigned(a)),
  /** `<<` */
  left: (a: Scalar, count: Scalar): number => fromBits(unsigned(a) << (unsigned(count) & 127n)),
  /** `>>` */
  right: (a: Scalar, count: Scalar): number => fromBits(unsigned(a) >> unsigned(count)),
};

/**
 * The value of `s///`: how often the pattern matches.
 *
 * @deprecated Use {@link substitute}.
 * @category Older ports
 */
export function countMatches(text: Scalar, pattern: RegExp): Scalar {
  const found = str(text).match(pattern);
  return found ? (pattern.global ? found.length : 1) : '';
}

/**
 * `local` on a member of a hash. Returns the function that puts it back.
 *
 * @deprecated Use {@link Scope}.
 * @category Older ports
 */
export function localize(holder: Hash, key: Scalar): () => void {
  const [existed, saved] = [key in holder, holder[key]];
  return () => void (existed ? (holder[key] = saved) : delete holder[key]);
}

/**
 * A function that dies when it is called, since there is no such sub.
 *
 * @deprecated Use {@link subOf}.
 * @category Older ports
 */
export function undefinedSub(name: string): (...args: Parameters<Sub>) => never {
  return () => die(`Undefined subroutine &${name} called`);
}

/**
 * The package variables that several files share.
 *
 * @deprecated Use {@link scalarsOf}, {@link arrayNamed} and {@link hashNamed}.
 * @category Older ports
 */
export const globals: Hash = {};

/**
 * `$Tk::event`
 *
 * @deprecated Use {@link toolkit}.
 * @category Older ports
 */
export function currentEvent(): Scalar {
  return toolkit.event;
}

/**
 * `Tk->findINC`
 *
 * @deprecated Use {@link findInPath}.
 * @category Older ports
 */
export function findINC(...parts: Scalar[]): Scalar {
  return findInPath('Tk', ...parts);
}

/**
 * Has `handler` called with the widget and the message when a callback dies.
 *
 * @deprecated Use {@link handleErrors}.
 * @category Older ports
 */
export function reportErrors<Window extends Widget>(
  mainWindow: Window,
  handler: (...args: Scalar[]) => unknown,
): Window {
  return mainWindow.on('error', (error, widget) => handler(widget, caught(error)));
}
