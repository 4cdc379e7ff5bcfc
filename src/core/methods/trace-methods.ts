import { TkError } from '../../values/error.js';
import { type Ref, setTracer, toRef } from '../../values/ref.js';
import { textOf } from '../../values/scalar.js';
import { Handle, peerOf } from '../tree/handle.js';

/**
 * The callback of `traceVariable`. As in Perl/Tk, the first argument is `undefined` for a plain variable, and
 * listed arguments come last. What it returns is stored or read in place of `value`, unless that is `undefined`.
 *
 * @category Values
 */
export type TraceCallback<Value> =
  | ((index: undefined, value: Value, operation: 'r' | 'w') => Value | undefined | void)
  | readonly [
      (index: undefined, value: Value, operation: 'r' | 'w', ...args: never[]) => Value | undefined | void,
      ...unknown[],
    ];

/**
 * What `traceVinfo` tells.
 *
 * @category Values
 */
export interface TraceInfo<Value> {
  /** The variable that was asked about. */
  variable: Ref<Value>;
  /** Its value, read without its traces. */
  value: Value;
  /** The callbacks for reads, the newest first. */
  fetch: TraceCallback<Value>[];
  /** The callbacks for writes, the newest first. */
  store: TraceCallback<Value>[];
  /** The same, as lines to print. */
  legible: string[];
}

interface Trace {
  readonly operations: string;
  readonly callback: TraceCallback<unknown>;
}

class Traces {
  /** The newest first. */
  all: readonly Trace[] = [];
  #isSuspended = false;

  of(operation: 'r' | 'w'): TraceCallback<unknown>[] {
    return this.all
      .filter(({ operations }) => operations.includes(operation))
      .map(({ callback }) => callback);
  }

  /** Runs `action`, in which the variable is read and written plainly. */
  suspended<Result>(action: () => Result): Result {
    const before = this.#isSuspended;
    this.#isSuspended = true;
    try {
      return action();
    } finally {
      this.#isSuspended = before;
    }
  }

  run(variable: Ref, operation: 'r' | 'w', value: unknown): unknown {
    if (this.#isSuspended) return value;
    return this.suspended(() => {
      let result: unknown;
      for (const callback of this.of(operation)) {
        const [head, ...args] = typeof callback === 'function' ? [callback] : callback;
        result = head(undefined, value, operation, ...(args as never[])) ?? result;
      }
      // A callback may have written the variable itself.
      return result ?? variable.value;
    });
  }
}

const tracesOf = new WeakMap<Ref, Traces>();

/**
 * Watching variables, as Tk::Trace does.
 *
 * @hidden
 */
export abstract class TraceMethods extends Handle {
  /**
   * Calls `callback` whenever `variable` is read or written, by the program or by a widget, and lets it change
   * the value. Of several traces the newest runs first, and the oldest has the last word. If one throws, the
   * write does not happen. To only hear of writes, `variable.on('change', ...)` is simpler.
   *
   * @param operations Any of `r` for reads and `w` for writes. `u` is accepted, but a ref is never undefined
   *   in Perl's sense, so it has no effect.
   * @example
   * ```ts
   * const code = Tk.ref('');
   * mw.traceVariable(code, 'w', (_, text) => text.toUpperCase());
   * mw.Entry({ textvariable: code }).pack();
   * ```
   */
  traceVariable<Value>(
    variable: Ref<Value>,
    operations: string,
    callback: TraceCallback<NoInfer<Value>>,
  ): void {
    peerOf(this);
    const traced = toRef(variable);
    if (!/^[rwu]+$/.test(textOf(operations)))
      throw new TkError(`bad operations "${textOf(operations)}": should be one or more of rwu`);
    if (typeof (Array.isArray(callback) ? callback[0] : callback) !== 'function')
      throw new TkError(
        `bad callback "${textOf(callback)}": must be a function, or an array that starts with one`,
      );
    const traces = tracesOf.get(traced) ?? new Traces();
    traces.all = [{ operations, callback: callback as TraceCallback<unknown> }, ...traces.all];
    tracesOf.set(traced, traces);
    setTracer(traced, (operation, value) => traces.run(traced, operation, value));
  }

  /** Ends all the traces of `variable`. */
  traceVdelete(variable: Ref): void {
    peerOf(this);
    setTracer(toRef(variable), undefined);
    tracesOf.delete(variable);
  }

  /** Describes the traces of `variable`, if it has any. */
  traceVinfo<Value>(variable: Ref<Value>): TraceInfo<Value> | undefined {
    peerOf(this);
    const traces = tracesOf.get(toRef(variable));
    if (!traces) return undefined;
    const value = traces.suspended(() => variable.value);
    const [fetch, store] = [traces.of('r'), traces.of('w')] as TraceCallback<Value>[][];
    const legible = [
      `value: ${textOf(value)}`,
      `read traces: ${fetch.length}`,
      `write traces: ${store.length}`,
    ];
    return { variable, value, fetch, store, legible };
  }
}
