import { constants } from 'node:os';
import { STDERR } from './handles.js';
import { located } from './location.js';
import { type Hash, type Scalar, special } from './special.js';
import { join } from './strings.js';

/** Carries the reference that was given to `die`. */
class Exception extends Error {
  constructor(readonly payload: Scalar) {
    super(join('', [payload]));
  }
}

const listeners = new Map<string, () => void>();

/**
 * `%SIG`: handlers of signals, and `__WARN__` and `__DIE__`.
 *
 * @category Errors
 */
export const SIG: Hash = new Proxy({} as Hash, {
  set(handlers, name: string, handler): boolean {
    const signal = `SIG${name}`;
    handlers[name] = handler;
    if (!(signal in constants.signals) || name === 'KILL' || name === 'STOP') return true;
    if (listeners.has(signal)) process.off(signal, listeners.get(signal)!);
    if (handler === 'IGNORE' || typeof handler === 'function') {
      listeners.set(signal, () => handler !== 'IGNORE' && handler(name));
      process.on(signal, listeners.get(signal)!);
    }
    return true;
  },
});

/** Calls a hook, which is off while it runs. Returns whether there was one. */
function runHook(name: string, value: Scalar): boolean {
  const hook = SIG[name];
  if (typeof hook !== 'function') return false;
  SIG[name] = undefined;
  try {
    hook(value);
  } finally {
    SIG[name] = hook;
  }
  return true;
}

/**
 * `die`, `croak` and `confess`
 *
 * @category Errors
 */
export function die(...parts: Scalar[]): never {
  const isReference = parts.length === 1 && typeof parts[0] === 'object' && parts[0] !== special.osError;
  const value = isReference ? parts[0] : located(join('', parts) || 'Died');
  runHook('__DIE__', value);
  throw isReference ? new Exception(value) : new Error(value);
}

/**
 * `warn` and `carp`
 *
 * @category Errors
 */
export function warn(...parts: Scalar[]): boolean {
  const message = located(join('', parts) || "Warning: something's wrong");
  return runHook('__WARN__', message) || STDERR.write(message);
}

/**
 * What `$@` holds after `error` was thrown: its message, or the reference that was given to `die`.
 *
 * @category Errors
 */
export function caught(error: unknown): Scalar {
  if (error instanceof Exception) return error.payload;
  return located(String((error as Error | undefined)?.message ?? error));
}

/**
 * `eval { ... }`: the result of `body`, or else `undefined`, with the reason in `special.evalError`.
 *
 * @category Errors
 */
export function attempt(body: () => Scalar): Scalar {
  try {
    const result = body();
    special.evalError = '';
    return result;
  } catch (error) {
    if (error instanceof NotPorted) throw error;
    special.evalError = caught(error);
    return undefined;
  }
}

/**
 * `\&name` where there is no such sub: a function that dies when it is called.
 *
 * @category Errors
 */
export function undefinedSub(name: string): (...args: Scalar[]) => never {
  return () => die(`Undefined subroutine &${name} called`);
}

class NotPorted extends Error {}

/**
 * Stands where `perltk port` left a `TODO(port)`, and throws.
 *
 * @category Errors
 */
export function notPorted(reason: string): Scalar {
  throw new NotPorted(`not ported: ${reason}`);
}
