import { dialect } from '../../values/dialect.js';
import { toKeyword } from '../../values/keyword.js';
import { capitalized } from '../../values/scalar.js';
import { builtInMember } from '../classes/widget-class.js';
import { isWidget } from '../tree/handle.js';

/** Perl/Tk's second spelling of a method: `tag('add', ...)` is `tagAdd(...)`. */
export function callSubmethod(
  target: object,
  method: string,
  names: readonly string[],
  args: unknown[],
  what = 'option',
): unknown {
  const name = method + capitalized(toKeyword(args[0], names, what));
  // In Perl/Tk it is the joined name that calls this one, and a subclass may well do the same.
  const builtIn = dialect.isPerls && isWidget(target) && builtInMember(target, name);
  if (typeof builtIn === 'function') return Reflect.apply(builtIn, target, args.slice(1));
  return (target as Record<string, (...rest: unknown[]) => unknown>)[name](...args.slice(1));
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
