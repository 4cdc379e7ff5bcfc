// Perl's `Tk::Error`: one handler, for the errors in the callbacks of every main window.
import { messageOf } from '../../values/error.js';
import { BREAK } from '../events/event.js';
import { loop } from '../loop/loop.js';
import type { Known } from '../methods/tree-methods.js';
import type { Peer } from '../peer.js';

/**
 * What {@link onError} takes. The locations say what ran the callback, as `(command bound to event)` does.
 *
 * @category Application
 */
export type ErrorHandler = (mainWindow: Known<'MainWindow'>, error: Error, ...locations: string[]) => unknown;

interface Failure {
  readonly root: Peer;
  readonly error: Error;
  readonly origin: string | undefined;
  print(error: Error): void;
}

let handler: ErrorHandler | undefined;
const failures: Failure[] = [];

/**
 * Perl's `sub Tk::Error`: has `newHandler` called at idle time for each error in a callback, in place of
 * printing it. If it calls `break`, the errors that are still waiting are dropped. Returns the handler that
 * it replaces.
 *
 * @see A {@link MainWindow}'s `error` event, which comes at once, and only for that main window.
 * @category Application
 */
export function onError(newHandler: ErrorHandler | undefined): ErrorHandler | undefined {
  const replaced = handler;
  handler = newHandler;
  return replaced;
}

export function errorHandler(): ErrorHandler | undefined {
  return handler;
}

/** Returns whether there is a handler to take it. */
export function queueError(failure: Failure): boolean {
  if (!handler) return false;
  failures.push(failure);
  loop.whenIdle(deliver);
  return true;
}

function deliver(): void {
  for (let failure; (failure = failures.shift());) {
    const { root, error, origin, print } = failure;
    try {
      if (!handler || root.isDestroyed) print(error);
      else handler(root.widget as Known<'MainWindow'>, error, ...(origin ? [origin] : []));
    } catch (second) {
      if (second === BREAK) return void failures.splice(0);
      print(error);
      print(second instanceof Error ? second : new Error(messageOf(second)));
    }
  }
}
