import { dialect } from '../../values/dialect.js';
import { toKeyword } from '../../values/keyword.js';
import { capitalized } from '../../values/scalar.js';

/** In Perl/Tk it is `tagAdd` that calls `tag`. A converted class may do the same, so its methods are passed over. */
function pastConverted(target: object, name: string): object {
  if (Object.hasOwn(target, name)) return target;
  let holder = Object.getPrototypeOf(target) as object;
  while (Object.hasOwn(holder.constructor, 'packageName')) holder = Object.getPrototypeOf(holder) as object;
  return holder;
}

/** Perl/Tk's second spelling of a method: `tag('add', ...)` is `tagAdd(...)`. */
export function callSubmethod(
  target: object,
  method: string,
  names: readonly string[],
  args: unknown[],
  what = 'option',
): unknown {
  const name = method + capitalized(toKeyword(args[0], names, what));
  const found = Reflect.get(dialect.isPerls ? pastConverted(target, name) : target, name) as unknown;
  return Reflect.apply(found as () => unknown, target, args.slice(1));
}

/**
 * The method that `Prefix` and `Name` spell together, as `tag` and `add` spell `tagAdd`.
 *
 * @category Typing
 */
export type Submethod<Target, Prefix extends string, Name extends string> = Extract<
  Target[`${Prefix}${Capitalize<Name>}` & keyof Target],
  (...args: never[]) => unknown
>;

/**
 * What that method returns.
 *
 * @category Typing
 */
export type SubmethodResult<Target, Prefix extends string, Name extends string> = ReturnType<
  Submethod<Target, Prefix, Name>
>;
