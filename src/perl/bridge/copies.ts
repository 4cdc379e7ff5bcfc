// Plain arrays, hashes and scalars, of which both sides have a copy.
//
// A copy lasts as long as the request that it came with, and the reply brings back what has changed in it.
// One of our scalars lasts for as long as Perl keeps it, and its changes go with every message.
import { Ref } from '../../values/ref.js';
import { hash } from '../language/hashes.js';
import { type Hash, isReference, type Scalar, str } from '../language/scalars.js';

export interface Copy {
  /** Ours are odd, and Perl's are even. */
  id: number;
  thing: Scalar;
  /** What it held when it last crossed. */
  crossed: Hash;
  /** How many open requests have it. */
  uses: number;
}

const byId = new Map<number, Copy>();
const byThing = new Map<object, Copy>();
const keptByPerl = new Set<Copy>();
let lastId = -1;

export function newCopyId(): number {
  return (lastId += 2);
}

export function copyWithId(id: number): Copy | undefined {
  return byId.get(id);
}

export function copyOf(thing: object): Copy | undefined {
  return byThing.get(thing);
}

export function contentsNow(thing: Scalar): Hash {
  if (thing instanceof Ref) return { value: thing.value };
  return Array.isArray(thing) ? [...thing] : hash(thing);
}

/** @param request The copies of the request that is being sent or received. A reply has none. */
export function noteCrossing(id: number, thing: object, contents: Hash, request?: Copy[]): void {
  const isKept = thing instanceof Ref && id % 2 === 1;
  if (!request && !isKept && !byId.has(id)) return;
  const copy = byId.get(id) ?? { id, thing, crossed: contents, uses: 0 };
  copy.crossed = contents;
  byId.set(id, copy);
  byThing.set(thing, copy);
  if (isKept) keptByPerl.add(copy);
  else if (request) {
    copy.uses++;
    request.push(copy);
  }
}

export function forgetCopy(copy: Copy | undefined): void {
  if (!copy) return;
  byId.delete(copy.id);
  byThing.delete(copy.thing);
  keptByPerl.delete(copy);
}

export function endRequest(request: Copy[]): void {
  for (const copy of request) if (!--copy.uses) forgetCopy(copy);
}

/** A value may come back in another form, as a class does as its name. */
function isSame(a: Scalar, b: Scalar): boolean {
  if (Object.is(a, b)) return true;
  const isText = (value: Scalar): boolean => value instanceof RegExp || !isReference(value);
  const areNumbers = typeof a === 'number' && typeof b === 'number';
  return !areNumbers && isText(a) && isText(b) && (a == null) === (b == null) && str(a) === str(b);
}

function changedKeys(before: Hash, now: Hash): string[] {
  return Object.keys(now).filter((key) => !(key in before && isSame(before[key], now[key])));
}

/** Makes the changes that Perl has made, and leaves ours. */
export function mergeInto({ thing, crossed }: Copy, now: Hash): void {
  for (const key of changedKeys(crossed, now)) thing[key] = now[key];
  if (!Array.isArray(now)) Object.keys(crossed).forEach((key) => key in now || delete thing[key]);
  else if (now.length !== crossed.length) thing.length = now.length;
}

/** Those of a request, and of the scalars that Perl keeps, that Perl must be sent again. */
export function changedCopies(request: Copy[] = []): object[] {
  return [...request, ...keptByPerl].flatMap(({ thing, crossed }) => {
    const now = contentsNow(thing);
    const hasChanged =
      Object.keys(now).length !== Object.keys(crossed).length || changedKeys(crossed, now).length;
    return hasChanged ? [thing] : [];
  });
}
