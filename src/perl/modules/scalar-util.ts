// The rest of Scalar::Util. What the language itself needs of it is in `language/scalars.ts`.
import { declare, declareModule } from '../declarations.js';
import { handle } from '../io/handles.js';
import { BOOLEAN, NATURAL } from '../value-kinds.js';
import { Dual, reftype, type Scalar, str } from '../language/scalars.js';

declareModule('Scalar::Util', { version: '1.62' });

/**
 * `Scalar::Util::weaken`. It has nothing to do, since JavaScript frees cycles by itself.
 *
 * @category Objects
 */
export function weaken(_reference: Scalar): void {}
declare('Scalar::Util::weaken Scalar::Util::unweaken', weaken, { takes: '$', isPure: true });

/**
 * `Scalar::Util::isweak`. No reference is.
 *
 * @category Objects
 */
export function isweak(_reference: Scalar): boolean {
  return false;
}
declare('Scalar::Util::isweak', isweak, { takes: '$', gives: BOOLEAN, isPure: true });

/**
 * `Scalar::Util::readonly` and `tainted`. No variable is either.
 *
 * @category Scalars
 */
export function readonly(_value: Scalar): number {
  return 0;
}
declare('Scalar::Util::readonly Scalar::Util::tainted', readonly, {
  takes: '$',
  gives: NATURAL,
  isPure: true,
});

/**
 * `Scalar::Util::isdual`
 *
 * @category Scalars
 */
export function isdual(value: Scalar): boolean {
  return value instanceof Dual || typeof value === 'boolean';
}
declare('Scalar::Util::isdual', isdual, { takes: '$', gives: BOOLEAN, isPure: true });

/**
 * `Scalar::Util::openhandle`: the value itself, if it is a handle that is open.
 *
 * @category Files
 */
export function openhandle(value: Scalar): Scalar {
  const isHandle = /^(GLOB|IO)$/.test(str(reftype(value)));
  return isHandle && handle(value).fileno() !== undefined ? value : undefined;
}
declare('Scalar::Util::openhandle', openhandle, { takes: '$' });
