// What calls of subs and of methods share: their arguments, and what they give.
import type { Routine } from '../analysis/model.js';
import { type Expression, flatten } from '../syntax/tree.js';
import type { Printer } from './printer.js';

/** A call's code, and what that gives. */
export interface Result {
  code: string;
  /** An `answer` comes from the library. */
  shape: Routine['shape'] | 'answer';
  inScalar?: 'count' | 'last';
  /** `undefined` stands for an empty list. */
  mayBeEmpty?: boolean;
}

export function ownArguments(p: Printer, routine: Routine | undefined, written: Expression[]): string[] {
  if (!routine?.takesHash) return p.items(written, routine?.node.signature?.at(-1)?.target.sigil === '@');
  const args = flatten(written);
  const count = routine.leadingCount;
  return [...p.items(args.slice(0, count)), ...(args.length > count ? [p.hash(args.slice(count))] : [])];
}

export function resultOf(routines: Routine[], code: string): Result {
  const isMarked =
    routines.length > 1 && routines.some(({ shape }) => shape === 'marked' || shape === 'list');
  const mayBeEmpty = routines.some(
    ({ results, form }) => results.includes(undefined) && form !== 'constructor',
  );
  return { code, shape: isMarked ? 'marked' : routines[0].shape, inScalar: routines[0].inScalar, mayBeEmpty };
}

export function dynamicResult(p: Printer, code: string): Result {
  return { code, shape: p.shapes.hasListCallbacks ? 'marked' : 'scalar' };
}

export function scalarResult(code: string): Result {
  return { code, shape: 'scalar' };
}
