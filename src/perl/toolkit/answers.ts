// What the toolkit answers, as Perl/Tk would give it.
import { bare, isPlainObject } from '../../values/arguments.js';
import { inList, inScalar, isMarked, nothing, results } from '../language/results.js';
import type { Hash, Scalar } from '../language/scalars.js';

const optionsBehind = new WeakMap<object, object>();

/**
 * A view of the library's options in which the keys have Perl's dashes. Changes go through.
 *
 * @category Widgets
 */
export function dashed(options: object): Hash {
  // The program may call `Populate` and its like itself, with a hash of its own.
  if (optionsBehind.has(options) || Object.keys(options).some((key) => key[0] === '-')) return options;
  const plain = (key: string | symbol): string | symbol => (typeof key === 'string' ? bare(key) : key);
  const view = new Proxy(options, {
    get: (target, key) => Reflect.get(target, plain(key)),
    set: (target, key, value) => Reflect.set(target, plain(key), value),
    has: (target, key) => Reflect.has(target, plain(key)),
    deleteProperty: (target, key) => Reflect.deleteProperty(target, plain(key)),
    ownKeys: (target) => Object.keys(target).map((key) => (/^[a-z]/.test(key) ? `-${key}` : key)),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, plain(key)),
  });
  optionsBehind.set(view, options);
  return view;
}

/**
 * The options behind a view from {@link dashed}.
 *
 * @category Widgets
 */
export function undashed(options: Scalar): Scalar {
  return optionsBehind.get(options) ?? options;
}

/**
 * The value of an option: a truth value is 1 or 0.
 *
 * @category Widgets
 */
export function asNumberIfFlag(answer: Scalar): Scalar {
  return typeof answer === 'boolean' ? Number(answer) : answer;
}

function withNumbers(items: Scalar[]): Scalar[] {
  const hasFlag = (item: Scalar): boolean =>
    typeof item === 'boolean' || (Array.isArray(item) && String(item[0])[0] === '-' && item.some(hasFlag));
  return items.map((item) =>
    !hasFlag(item) ? item : Array.isArray(item) ? withNumbers(item) : Number(item),
  );
}

/**
 * A widget's answer in list context, where it may be one value, an array, options or nothing.
 *
 * @category Widgets
 */
export function toList(answer: Scalar): Scalar[] {
  if (isMarked(answer)) return inList(answer);
  const items = isPlainObject(answer)
    ? Object.entries(dashed(answer)).flat()
    : Array.isArray(answer)
      ? answer
      : [answer];
  return answer === undefined ? [] : withNumbers(items);
}

/**
 * A widget's answer in scalar context, as Perl/Tk gives it: an empty list is `undefined`, and a truth
 * value is 1 or 0.
 *
 * @category Widgets
 */
export function toScalar(answer: Scalar): Scalar {
  if (!Array.isArray(answer)) return asNumberIfFlag(answer);
  return answer.length ? withNumbers(answer) : undefined;
}

/**
 * A widget's answer, for a caller whose context is not known.
 *
 * @category Widgets
 */
export function answered(answer: Scalar): Scalar {
  if (answer === undefined) return nothing;
  const isList = !isMarked(answer) && (Array.isArray(answer) || isPlainObject(answer));
  return isList ? results(toList(answer), () => toScalar(answer)) : asNumberIfFlag(answer);
}

let latest: [result: Scalar, settled: Scalar] | undefined;

/** The toolkit takes what a callback gives in scalar context. */
export function settled(result: Scalar): Scalar {
  const scalar = inScalar(result);
  latest = isMarked(result) ? [result, scalar] : undefined;
  return scalar;
}

/**
 * What `Call` or `Callback` has just answered, as the whole list if the callback gave one.
 *
 * @category Widgets
 */
export function unsettled(answer: Scalar): Scalar {
  const [result, scalar] = latest ?? [answer, answer];
  latest = undefined;
  return Object.is(scalar, answer) ? result : answer;
}
