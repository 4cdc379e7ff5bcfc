// A widget class's own `cget` and `configure`, which the toolkit calls too.
import { isPlainObject } from '../../values/arguments.js';
import { inScalar } from '../language/results.js';
import type { Scalar } from '../language/scalars.js';
import { toList } from '../toolkit/answers.js';

/** The toolkit gives a name without its dash, or an object of options. */
function asPerlWould(args: Scalar[]): Scalar[] {
  const [only] = args;
  if (args.length !== 1) return args;
  if (isPlainObject(only)) return toList(only);
  return typeof only === 'string' && /^[a-z]/i.test(only) ? [`-${only}`] : args;
}

/**
 * Has a class's own `cget` and `configure` get their arguments as in Perl, whoever calls them.
 *
 * @category Widgets
 */
export function keepPerlOptions({ prototype }: Scalar): void {
  for (const name of ['cget', 'configure']) {
    if (!Object.hasOwn(prototype, name)) continue;
    const own = prototype[name];
    prototype[name] = function (this: Scalar, ...args: Scalar[]): Scalar {
      const given = asPerlWould(args);
      const result = own.apply(this, given);
      return given === args || name === 'configure' ? result : inScalar(result);
    };
  }
}
