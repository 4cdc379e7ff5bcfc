// `tie`: variables whose reads and writes are the methods of an object.
import { Ref } from '../../values/ref.js';
import { declare } from '../declarations.js';
import { handle } from '../io/handles.js';
import { die } from '../language/errors.js';
import { DELETE, hash } from '../language/hashes.js';
import { CLEAR } from '../language/lists.js';
import { inList, inScalar, wanting } from '../language/results.js';
import { integer, reftype, type Scalar, truth } from '../language/scalars.js';
import { callMethod, can, objectHooks } from './methods.js';

const ties = new WeakMap<object, Scalar>();
const tieables = new WeakSet<object>();

type Ask = (method: string, ...args: Scalar[]) => Scalar;

function askerOf(object: Scalar): Ask {
  return (
    objectHooks.foreignTie(object) ?? ((method, ...args) => inScalar(callMethod(object, method, ...args)))
  );
}

function keysOf(ask: Ask): string[] {
  const keys: string[] = [];
  for (let key = ask('FIRSTKEY'); key !== undefined; key = ask('NEXTKEY', key)) keys.push(String(key));
  return keys;
}

const MEMBER = { enumerable: true, configurable: true, writable: true };

function hashTraps(object: Scalar): ProxyHandler<Scalar> {
  const ask = askerOf(object);
  const helpers: Record<symbol, Scalar> = {
    [CLEAR]: () => ask('CLEAR'),
    [DELETE]: (key: Scalar) => ask('DELETE', key),
  };
  /** The keys that are being listed, of which JavaScript asks again whether each exists. */
  let listed = new Set<string>();
  const has = (key: string | symbol): boolean =>
    typeof key === 'string' && (listed.delete(key) || Boolean(truth(ask('EXISTS', key))));
  return {
    get(target, key): Scalar {
      if (typeof key === 'symbol') return helpers[key] ?? target[key];
      // A blessed hash still has its methods.
      return typeof Object.getPrototypeOf(target)?.[key] === 'function' && !(key in Object.prototype)
        ? target[key]
        : ask('FETCH', key);
    },
    set: (_, key, value) => (ask('STORE', key, value), true),
    deleteProperty: (_, key) => (ask('DELETE', key), true),
    has: (_, key) => has(key),
    ownKeys: () => [...(listed = new Set(keysOf(ask)))],
    getOwnPropertyDescriptor: (_, key) => (has(key) ? MEMBER : undefined),
  };
}

function arrayTraps(object: Scalar): ProxyHandler<Scalar> {
  const ask = askerOf(object);
  const size = (): number => integer(ask('FETCHSIZE'));
  const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);
  const helpers: Record<string | symbol, Scalar> = Object.assign(hash(), {
    [CLEAR]: () => ask('CLEAR'),
    [DELETE]: (index: Scalar) => ask('DELETE', index),
    push: (...items: Scalar[]) => (ask('PUSH', ...items), size()),
    unshift: (...items: Scalar[]) => (ask('UNSHIFT', ...items), size()),
    pop: () => ask('POP'),
    shift: () => ask('SHIFT'),
    splice: (...args: Scalar[]) => inList(callMethod(object, 'SPLICE', ...args, ...wanting('list'))),
  });
  return {
    get: (target, key) =>
      key === 'length' ? size() : isIndex(key) ? ask('FETCH', Number(key)) : (helpers[key] ?? target[key]),
    set: (_, key, value) => (
      key === 'length' ? ask('STORESIZE', value) : ask('STORE', Number(key), value),
      true
    ),
    deleteProperty: (_, key) => (ask('DELETE', Number(key)), true),
    has: (target, key) => (isIndex(key) ? Number(key) < size() : key in target),
    getOwnPropertyDescriptor: (target, key) =>
      isIndex(key)
        ? truth(ask('EXISTS', Number(key)))
          ? MEMBER
          : undefined
        : Reflect.getOwnPropertyDescriptor(target, key),
  };
}

/** The traps of each tieable array or hash. While it is not tied, it has none. */
const trapsOf = new WeakMap<object, Scalar>();

/**
 * An array or a hash that {@link tie} can take over later.
 *
 * @category Objects
 */
export function tieable(contents: Scalar): Scalar {
  if (tieables.has(contents)) return contents;
  const traps = {};
  const whole = new Proxy(contents, traps);
  tieables.add(whole);
  trapsOf.set(whole, traps);
  return whole;
}

function takeOver(variable: Scalar, object: Scalar): void {
  if (variable instanceof Ref) {
    const ask = askerOf(object);
    Object.defineProperty(variable, 'value', {
      get: () => ask('FETCH'),
      set: (to) => ask('STORE', to),
      configurable: true,
    });
  } else if (reftype(variable) === 'GLOB') handle(variable).tie(object);
  else Object.assign(trapsOf.get(variable), (Array.isArray(variable) ? arrayTraps : hashTraps)(object));
}

function keyFor(variable: Scalar): object {
  return reftype(variable) === 'GLOB' ? handle(variable) : variable;
}

/**
 * `tie`, of a `Tk.Ref`, a handle, or an array or a hash from {@link tieable}.
 *
 * @category Objects
 */
export function tie(variable: Scalar, owner: Scalar, ...args: Scalar[]): Scalar {
  const kind = { GLOB: 'HANDLE', REF: 'SCALAR' }[reftype(variable) as string] ?? reftype(variable);
  if (/ARRAY|HASH/.test(kind) && !tieables.has(variable))
    die('This array or hash cannot be tied: make it with tieable()');
  const object = inScalar(callMethod(owner, `TIE${kind}`, ...args));
  if (object === undefined) return undefined;
  ties.set(keyFor(variable), object);
  takeOver(variable, object);
  return object;
}
declare('tie', tie);

/**
 * `tied`
 *
 * @category Objects
 */
export function tied(variable: Scalar): Scalar {
  return ties.get(keyFor(variable));
}
declare('tied', tied);

/**
 * `untie`
 *
 * @category Objects
 */
export function untie(variable: Scalar): boolean {
  const object = tied(variable);
  if (object === undefined) return true;
  if (can(object, 'UNTIE')) callMethod(object, 'UNTIE');
  ties.delete(keyFor(variable));
  if (variable instanceof Ref) Reflect.deleteProperty(variable, 'value');
  else if (reftype(variable) === 'GLOB') handle(variable).tie(undefined);
  else for (const trap of Object.keys(trapsOf.get(variable))) delete trapsOf.get(variable)[trap];
  return true;
}
declare('untie', untie);
