// The usual part of Math::Trig. Where that would give a complex number, the result is not a number.
import { declare, declareConstants, declareModule, type Facts } from '../declarations.js';
import { NUMBER } from '../value-kinds.js';
import { divide } from '../language/arithmetic.js';
import { num, type Scalar } from '../language/scalars.js';
import { isTrue } from './callbacks.js';
import { declareMath } from './native-math.js';

declareModule('Math::Trig', { version: '1.23' });

const TURN = 2 * Math.PI;
const EXPORTED: Facts = { gives: NUMBER, isExported: true, isPure: true };

declareConstants('Math::Trig', { pi: Math.PI }, { isExported: true, tags: ['pi'] });
declareConstants(
  'Math::Trig',
  { pi2: TURN, pi4: 2 * TURN, pip2: Math.PI / 2, pip4: Math.PI / 4 },
  { tags: ['pi'] },
);
declareMath('Math::Trig', 'tan asin acos atan sinh cosh tanh asinh acosh atanh', EXPORTED);

function withinTurn(angle: number, turn: number, keepsTurns: Scalar): number {
  return isTrue(keepsTurns) ? angle : angle - turn * Math.trunc(angle / turn);
}

/**
 * `Math::Trig::deg2rad`. Whole turns are taken off, unless `keepsTurns`.
 *
 * @category Numbers
 */
export function deg2rad(degrees: Scalar, keepsTurns?: Scalar): number {
  return withinTurn((TURN / 360) * num(degrees), TURN, keepsTurns);
}

/**
 * `Math::Trig::rad2deg`. Whole turns are taken off, unless `keepsTurns`.
 *
 * @category Numbers
 */
export function rad2deg(radians: Scalar, keepsTurns?: Scalar): number {
  return withinTurn((360 / TURN) * num(radians), 360, keepsTurns);
}
for (const [name, sub] of Object.entries({ deg2rad, rad2deg }))
  declare(`Math::Trig::${name}`, sub, { ...EXPORTED, takes: '$;$' });

/**
 * `Math::Trig::sec`
 *
 * @category Numbers
 */
export function sec(angle?: Scalar): number {
  return divide(1, Math.cos(num(angle)));
}
declare('Math::Trig::sec', sec, EXPORTED);

/**
 * `Math::Trig::csc`
 *
 * @category Numbers
 */
export function csc(angle?: Scalar): number {
  return divide(1, Math.sin(num(angle)));
}
declare('Math::Trig::csc Math::Trig::cosec', csc, EXPORTED);

/**
 * `Math::Trig::cot`
 *
 * @category Numbers
 */
export function cot(angle?: Scalar): number {
  return divide(Math.cos(num(angle)), Math.sin(num(angle)));
}
declare('Math::Trig::cot Math::Trig::cotan', cot, EXPORTED);
