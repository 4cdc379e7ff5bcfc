// Where two structures first differ.
import { contentsOf } from '../../bridge/proxies.js';
import { exists } from '../../language/hashes.js';
import { overloadedBy } from '../../language/operators.js';
import { isReference, reftype, type Scalar, str } from '../../language/scalars.js';

/** Stands for a member that is not there. */
export const ABSENT = Symbol('absent');

export interface Difference {
  /** Each is `[0]`, `{key}`, or `$` for what a reference to a scalar refers to. */
  steps: string[];
  values: [got: Scalar, expected: Scalar];
}

/** An object that overloads `""` is compared as its text. */
export function comparable(value: Scalar): Scalar {
  return value instanceof RegExp || overloadedBy(value, '""') ? str(value) : value;
}

function keysOf(both: Scalar[]): Scalar[] {
  if (Array.isArray(both[0])) return [...Array(Math.max(both[0].length, both[1].length)).keys()];
  return [...new Set(both.flatMap((each) => Object.keys(each)))].sort();
}

/** @param open The pairs that are being compared further out, so that cycles end. */
export function differenceOf(got: Scalar, expected: Scalar, open: Scalar[][] = []): Difference | undefined {
  const [a, b] = [got, expected].map(comparable);
  const here: Difference = { steps: [], values: [a, b] };
  if (a === b || open.some((pair) => pair[0] === a && pair[1] === b)) return undefined;
  if ([a, b].some((each) => each === undefined || each === ABSENT)) return here;
  if (!isReference(a) && !isReference(b)) return str(a) === str(b) ? undefined : here;
  const [kind, otherKind] = [a, b].map((each) => reftype(each)?.replace('REF', 'SCALAR'));
  if (kind !== otherKind || !/^(ARRAY|HASH|SCALAR)$/.test(kind)) return here;
  const both = [a, b].map(contentsOf);
  for (const key of kind === 'SCALAR' ? ['value'] : keysOf(both)) {
    const [left, right] = both.map((each) =>
      (kind === 'HASH' ? exists(each, key) : kind === 'SCALAR' || key < each.length) ? each[key] : ABSENT,
    );
    const inner = differenceOf(left, right, [...open, [a, b]]);
    inner?.steps.unshift(kind === 'SCALAR' ? '$' : kind === 'HASH' ? `{${key}}` : `[${key}]`);
    if (inner) return inner;
  }
  return undefined;
}
