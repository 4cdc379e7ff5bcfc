import type { Icon } from '../../display/display.js';
import { printError, programName } from '../../host/process.js';
import { classicLook } from '../../look/classic/classic-look.js';
import type { Look } from '../../look/look.js';
import type { Callback } from '../../values/callback.js';
import type { OptionContext, Restyling } from '../../values/configuration.js';
import { messageOf } from '../../values/error.js';
import type { OptionTable } from '../../values/option-table.js';
import { uncapitalized } from '../../values/scalar.js';
import { Bindings } from '../events/dispatch.js';
import { BREAK } from '../events/event.js';
import { FontRegistry } from '../fonts/font-registry.js';
import type { ImageSlot } from '../image.js';
import { OptionDatabase } from '../options/option-database.js';
import type { Peer } from '../peer.js';
import { errorReport } from '../../values/user-frames.js';
import { queueError } from './error-handler.js';
import type { Screen } from './screen.js';

/** A rejection may pass through a command and then the binding that ran it; it is reported once. */
const watchedPromises = new WeakSet<object>();

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** What the widgets of one main window share. */
export class App implements OptionContext {
  /** Called before an error is reported in an application that has no listener for it, and may add one. */
  static findListener?: (app: App) => void;
  /** While it is set, it gets the errors that would be printed, also of promises that were returned meanwhile. */
  static onUnheard?: (error: Error) => void;
  name = uncapitalized(programName());
  /** By path name. */
  readonly peers = new Map<string, Peer>();
  readonly bindings = new Bindings(this);
  readonly database = new OptionDatabase();
  readonly fonts: FontRegistry;
  readonly images = new Map<string, ImageSlot>();
  readonly parsedDefaults = new Map<OptionTable, Record<string, unknown>>();
  look: Look = classicLook;
  /** What must follow a change of look, and is no widget. Each gets the defaults of the old one. */
  readonly lookWatchers = new Set<(before?: Restyling) => void>();
  /** The classes whose `ClassInit` has run. */
  readonly initializedClasses = new Set<unknown>();
  defaultIcons: readonly Icon[] = [];
  /** The main window, from the moment that it exists. */
  root!: Peer;
  readonly #shared = new Map<unknown, unknown>();

  constructor(readonly screen: Screen) {
    this.fonts = new FontRegistry(screen);
    screen.apps.add(this);
  }

  get pixelsPerMillimetre(): number {
    return this.screen.pixelsPerMillimetre;
  }

  get restyling(): Restyling | undefined {
    return this.look.defaults;
  }

  /** Returns a function that ends the watch. */
  watchLook(watcher: (before?: Restyling) => void): () => void {
    this.lookWatchers.add(watcher);
    return () => void this.lookWatchers.delete(watcher);
  }

  /** This application's one instance of whatever `make` makes, such as the state of its menus. */
  shared<State>(make: (app: App) => State): State {
    if (!this.#shared.has(make)) this.#shared.set(make, make(this));
    return this.#shared.get(make) as State;
  }

  /**
   * Runs the user's code where no caller is there to catch. Returns false if it threw or broke off.
   *
   * @param origin What runs it, in Perl/Tk's words, for the handler of `onError`.
   */
  guard(peer: Peer, action: () => unknown, origin?: string): boolean {
    try {
      this.#watch(peer, action(), origin);
      return true;
    } catch (error) {
      this.report(peer, error, origin);
      return false;
    }
  }

  /** Runs a widget's command. What it throws goes to the caller; a later rejection is reported. */
  call(peer: Peer, callback: Callback | undefined, ...args: unknown[]): unknown {
    const result = callback?.Call(...args);
    this.#watch(peer, result);
    return result;
  }

  #watch(peer: Peer, result: unknown, origin?: string): void {
    if (!isPromise(result) || watchedPromises.has(result)) return;
    watchedPromises.add(result);
    const { onUnheard } = App;
    result.then(undefined, (error: unknown) => this.report(peer, error, origin, onUnheard));
  }

  report(peer: Peer, thrown: unknown, origin?: string, onUnheard = App.onUnheard): void {
    if (thrown === BREAK) return;
    const hasStack = typeof (thrown as Error | undefined)?.stack === 'string';
    const error = hasStack ? (thrown as Error) : new Error(messageOf(thrown), { cause: thrown });
    const print = (problem: Error): void =>
      printError(`Tk::Error in a callback of ${peer.path}: ${errorReport(problem)}`);
    try {
      const isQueued = queueError({ root: this.root, error, origin, print });
      if (!isQueued && !this.root.widget.listenerCount('error')) App.findListener?.(this);
      if (!this.root.widget.emit('error', error, peer.widget) && !isQueued) (onUnheard ?? print)(error);
    } catch (second) {
      print(error);
      print(second instanceof Error ? second : new Error(messageOf(second)));
    }
  }

  close(): void {
    for (const slot of [...this.images.values()]) slot.image?.delete();
    this.screen.removeApp(this);
  }
}
