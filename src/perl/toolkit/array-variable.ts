// A Perl array as the `listvariable` of a listbox. Nothing tells when a plain array changes, so it is looked at.
import { loop } from '../../core/loop/loop.js';
import { dialect } from '../../values/dialect.js';
import { type Ref, ref } from '../../values/ref.js';
import { refill } from '../language/lists.js';
import type { Scalar } from '../language/scalars.js';
import { whenPerls } from './perl-ways.js';

/** In milliseconds. */
const LOOK_INTERVAL = 100;
/** A call compares no more items than this, so that a loop over a long list stays fast. */
const GLANCE = 500;

const variables = new WeakMap<object, Ref<Scalar>>();
const arrays = new WeakMap<object, Scalar[]>();

function catchUp(variable: Ref<Scalar>, step: number): void {
  const [items, shown] = [arrays.get(variable)!, variable.value];
  let isSame = items.length === shown.length;
  for (let at = 0; isSame && at < items.length; at += step) isSame = items[at] === shown[at];
  if (!isSame) variable.value = [...items];
}

/**
 * `-listvariable => \@items`: a variable that is kept in step with an array.
 *
 * @category Widgets
 */
export function listVariable(items: Scalar): Ref<Scalar> {
  if (!Array.isArray(items)) return items;
  if (variables.has(items)) return variables.get(items)!;
  const variable = ref<Scalar>([...items]);
  variables.set(items, variable);
  arrays.set(variable, items);
  const look = (): void => {
    catchUp(variable, 1);
    loop.setAlarm(LOOK_INTERVAL, look, true);
  };
  variable.on('change', (shown) => refill(items, shown));
  look();
  return variable;
}

whenPerls(() => {
  dialect.variableOf = listVariable;
  dialect.arrayOf = (variable: Scalar) => arrays.get(variable) ?? variable;
  dialect.catchUp = (variable: Scalar) => {
    const items = arrays.get(variable);
    if (items) catchUp(variable, Math.ceil(items.length / GLANCE));
  };
});
