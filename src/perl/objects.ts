// Packages and objects.
import { isWidget } from '../core/tree/handle.js';
import { isPlainObject } from '../values/arguments.js';
import { Ref } from '../values/ref.js';
import { FileHandle } from './handles.js';
import { located } from './location.js';
import { isClass, packageOf, reftype, str } from './scalars.js';
import type { Hash, Scalar } from './special.js';

/**
 * `bless`: makes a hash or an array an instance of a class.
 *
 * @category Objects
 */
export function bless(data: Scalar, type: Scalar): Scalar {
  if (!Array.isArray(data)) return Object.setPrototypeOf(data, type.prototype);
  // An array must keep its own methods too.
  const get = (own: object, key: PropertyKey): unknown =>
    Reflect.get(key in own ? own : Array.prototype, key);
  return Object.setPrototypeOf(data, new Proxy(Object.create(type.prototype), { get }));
}

function nameOfClass(type: Scalar, isOfWidgets: boolean): string {
  const isOurs = isOfWidgets && !Object.hasOwn(type, 'packageName') && type.name !== 'MainWindow';
  return isOurs ? `Tk::${type.name}` : packageOf(type);
}

/**
 * `Scalar::Util::blessed`: the name of an object's package.
 *
 * @category Objects
 */
export function blessed(value: Scalar): Scalar {
  if (typeof value !== 'object' || !value || isPlainObject(value) || value instanceof Ref) return undefined;
  if (value instanceof RegExp) return 'Regexp';
  return value.constructor.name === 'Array' ? undefined : nameOfClass(value.constructor, isWidget(value));
}

/**
 * `ref`: the name of an object's package, or else `ARRAY`, `HASH` and so on, or else nothing.
 *
 * @category Objects
 */
export function refName(value: Scalar): string {
  if (value instanceof FileHandle) return 'GLOB';
  return isClass(value) ? '' : (blessed(value) ?? reftype(value) ?? '');
}

/**
 * The class of an object, or a class itself: `ref($proto) || $proto`.
 *
 * @category Objects
 */
export function classOf(value: Scalar): Scalar {
  return typeof value === 'function' ? value : value.constructor;
}

/**
 * `isa`, by the name of a package.
 *
 * @category Objects
 */
export function isa(value: Scalar, name: Scalar): boolean {
  if (Object(value) !== value) return false;
  for (let type = classOf(value); type?.name; type = Object.getPrototypeOf(type)) {
    if (nameOfClass(type, isWidget(value)) === str(name)) return true;
  }
  return reftype(value) === name;
}

/** A class has these only because it is a function. */
const FUNCTIONS_OWN: unknown[] = [Function.prototype.bind, Function.prototype.call, Function.prototype.apply];

/** A method whose name is also that of a field has an underscore after it. */
function methodOf(target: Scalar, name: string): Scalar {
  const holders = isClass(target) ? [target, target.prototype] : [target];
  const isMethod = (member: Scalar): boolean =>
    typeof member === 'function' && !FUNCTIONS_OWN.includes(member);
  return holders.flatMap((holder) => [holder?.[`${name}_`], holder?.[name]]).find(isMethod);
}

function noSuchMethod(name: string, owner: string): never {
  throw new Error(located(`Can't locate object method "${name}" via package "${owner}"`));
}

/**
 * `can`: a function that takes the object first, if it has the method.
 *
 * @category Objects
 */
export function can(target: Scalar, name: Scalar): Scalar {
  const method = methodOf(target, str(name));
  return method ? (self: Scalar, ...args: Scalar[]): Scalar => method.apply(self, args) : '';
}

/**
 * `$object->$method(...)`, where `method` is a name or a function.
 *
 * @category Objects
 */
export function callMethod(target: Scalar, method: Scalar, ...args: Scalar[]): Scalar {
  if (typeof method === 'function') return method(target, ...args);
  const found = methodOf(target, str(method));
  if (found) return found.apply(target, args);
  if (method === 'new' && isClass(target)) return new target(...args);
  return noSuchMethod(str(method), refName(target) || str(target));
}

/**
 * For `$self->$method(...)` in the class `type`: the parent's method if `method` starts with `SUPER::`, and
 * else `method` itself.
 *
 * @category Objects
 */
export function resolveSuper(type: Scalar, method: Scalar): Scalar {
  if (typeof method !== 'string' || !method.startsWith('SUPER::')) return method;
  const name = method.slice('SUPER::'.length);
  return can(Object.getPrototypeOf(type), name) || noSuchMethod(name, packageOf(type));
}

/**
 * `Tk::grid($a, $b)`: calls a method of the first argument.
 *
 * @category Objects
 */
export function callOnFirst(method: string, ...args: Scalar[]): Scalar {
  // In a row of `grid`, each `x` before the first widget leaves a column empty.
  const column = method === 'grid' ? args.findIndex((arg) => arg !== 'x') : 0;
  const rest = args.slice(column + 1);
  if (column > 0) rest.push({ column, ...(isPlainObject(rest.at(-1)) && rest.pop()) });
  return callMethod(args[column], method, ...rest);
}

/**
 * Adds a sub to a class of the library, as `sub Tk::Widget::name { ... }` does.
 *
 * @category Objects
 */
export function addMethod(type: Scalar, name: string, sub: (...args: Scalar[]) => Scalar): void {
  type.prototype[name] = function (...args: Scalar[]): Scalar {
    return sub(this, ...args);
  };
}

/**
 * The package variables that several files share, since a module cannot assign to what it imports.
 *
 * @category Objects
 */
export const globals: Hash = {};
