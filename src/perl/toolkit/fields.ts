// The data that Perl keeps in a widget, beside its methods.
import { isWidget } from '../../core/tree/handle.js';
import { contentsOf } from '../bridge/proxies.js';
import { hash } from '../language/hashes.js';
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
