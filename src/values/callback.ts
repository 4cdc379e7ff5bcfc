import { TkError } from './error.js';
import { Ref } from './ref.js';
import { isEmpty, textOf } from './scalar.js';
import type { CallbackSpec } from './typing.js';

type Callable = (...args: unknown[]) => unknown;

/**
 * Stands in a binding's argument list for a value that is known only when the event comes.
 * Make one with {@link Ev}.
 *
 * @category Events
 */
export class EventArgument<Value = unknown> {
  /** Never set: it tells the compiler what the callback will get. */
  declare readonly standsFor?: Value;

  /** @param source The letter of an event's field, or a callback to run on the event's widget. */
  constructor(readonly source: string | Callback) {}
}

/** Gives the value of a field of the current event, by its letter. */
export type FieldReader = (letter: string) => unknown;

/** What a converted Perl program adds: subs that are found by name, and results that are lists. */
export const callbackHooks = {
  find: (_target: unknown, _name: string): Callable | undefined => undefined,
  settle: (result: unknown): unknown => result,
};

function callMethod(args: unknown[], name: string): unknown {
  const [target, ...rest] = args;
  const found = callbackHooks.find(target, name);
  if (found) return found(...args);
  const method = (target as Record<string, unknown> | undefined)?.[name];
  const isMethod = typeof method === 'function' && Object(target) === target && name !== 'constructor';
  if (isMethod) return Reflect.apply(method, target, rest);
  if (target === undefined) throw new TkError(`the callback '${name}' has no object to call that method on`);
  throw new TkError(`Can't locate object method "${name}" of ${textOf(target)}`);
}

export let callForEvent: (callback: Callback, widget: object, field: FieldReader) => unknown;
export let partsOf: (callback: Callback) => unknown[];
export let isSameCallback: (a: Callback, b: Callback) => boolean;

/**
 * A callback as `cget` and `bind` give it back: something to call, with the arguments listed beside it.
 *
 * @category Values
 */
export class Callback {
  /** A function, or the name of a method of the first argument. */
  readonly #head: Callable | string;
  readonly #args: unknown[];
  /** In `[object, 'method']` the object takes the place of a binding's widget. */
  readonly #namesObject: boolean;

  static {
    callForEvent = (callback, widget, field) => {
      const args = callback.#args.map((arg) => {
        if (!(arg instanceof EventArgument)) return arg;
        return typeof arg.source === 'string' ? field(arg.source) : callForEvent(arg.source, widget, field);
      });
      return callback.#run(callback.#namesObject ? args : [widget, ...args]);
    };
    partsOf = (callback) => [callback.#head, ...callback.#args];
    isSameCallback = (a, b) =>
      a.#head === b.#head &&
      a.#args.length === b.#args.length &&
      a.#args.every((arg, at) => arg === b.#args[at]);
  }

  /** @param spec A function, a method's name, or an array of one of those with its arguments. */
  constructor(spec: CallbackSpec<never>) {
    const [head, ...args] = Array.isArray(spec) ? (spec as unknown[]) : [spec];
    this.#namesObject = false;
    if (head instanceof Callback) {
      this.#head = head.#head;
      this.#args = [...head.#args, ...args];
      this.#namesObject = head.#namesObject;
    } else if (spec instanceof Ref) {
      // Perl's `\$code`: what the variable holds at the call.
      this.#head = (...passed) => toCallback(spec.value).Call(...passed);
      this.#args = [];
    } else if (typeof head === 'function' || (typeof head === 'string' && head)) {
      this.#head = head as Callable | string;
      this.#args = args;
    } else if (typeof head === 'object' && head && ['string', 'function'].includes(typeof args[0])) {
      this.#head = args[0] as Callable | string;
      this.#args = [head, ...args.slice(1)];
      this.#namesObject = true;
    } else {
      throw new TkError(
        `bad callback "${textOf(spec)}": must be a function, a method's name, or an array that starts with one`,
      );
    }
  }

  /** Calls it with its listed arguments and then `extra`, and returns its result. */
  Call(...extra: unknown[]): unknown {
    return this.#run(extra.length ? [...this.#args, ...extra] : this.#args);
  }

  #run(args: unknown[]): unknown {
    const head = this.#head;
    return callbackHooks.settle(typeof head === 'string' ? callMethod(args, head) : head(...args));
  }
}

export function toCallback(value: unknown): Callback {
  return value instanceof Callback ? value : new Callback(value as CallbackSpec<never>);
}

export function toOptionalCallback(value: unknown): Callback | undefined {
  return isEmpty(value) ? undefined : toCallback(value);
}
