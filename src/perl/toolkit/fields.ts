// The data that Perl keeps in a widget, beside its methods.
import { loop } from '../../core/loop/loop.js';
import { isWidget } from '../../core/tree/handle.js';
import { type Ref, ref } from '../../values/ref.js';
import { contentsOf } from '../bridge/proxies.js';
import { hash } from '../language/hashes.js';
import { refill } from '../language/lists.js';
import type { Hash, Scalar } from '../language/scalars.js';

const views = new WeakMap<object, Hash>();

function viewOf(widget: Hash): Hash {
  const apart = hash();
  const isMethod = (key: string | symbol): boolean =>
    key in apart ||
    (typeof widget[key as string] === 'function' &&
      !Object.getOwnPropertyDescriptor(widget, key)?.enumerable);
  const holder = (key: string | symbol): Hash => (isMethod(key) ? apart : widget);
  return new Proxy(apart, {
    get: (_, key) => Reflect.get(holder(key), key),
    set: (_, key, value) => Reflect.set(holder(key), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(holder(key), key),
    defineProperty: (_, key, member) => Reflect.defineProperty(holder(key), key, member),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(holder(key), key),
    ownKeys: () => [
      ...Object.keys(apart),
      ...Object.keys(widget).filter((key) => !key.startsWith('_events')),
    ],
  });
}

/**
 * The data of a widget or of an object in Perl, whose keys may also be the names of its methods. Anything else
 * holds its own.
 *
 * @category Widgets
 */
export function fields(holder: Scalar): Scalar {
  if (!isWidget(holder)) return contentsOf(holder);
  if (!views.has(holder)) views.set(holder, viewOf(holder));
  return views.get(holder)!;
}

/** How often an array that a listbox shows is looked at, in milliseconds. */
const LOOK_INTERVAL = 100;
const listVariables = new WeakMap<object, Ref<Scalar>>();

/**
 * `-listvariable => \@items`: a variable that is kept in step with an array.
 *
 * @category Widgets
 */
export function listVariable(items: Scalar): Ref<Scalar> {
  if (!Array.isArray(items)) return items;
  if (listVariables.has(items)) return listVariables.get(items)!;
  const variable = ref<Scalar>([...items]);
  const differs = (): boolean =>
    items.length !== variable.value.length || items.some((item, at) => item !== variable.value[at]);
  const look = (): void => {
    if (differs()) variable.value = [...items];
    loop.setAlarm(LOOK_INTERVAL, look, true);
  };
  variable.on('change', (shown) => refill(items, shown));
  look();
  return listVariables.set(items, variable).get(items)!;
}
