// Node runs a signal's listeners from its own loop, which stands still during `update` and blocking waits. A thread
// hears the signal too, and whichever is first runs them, once.
import { constants } from 'node:os';
import { inspect } from 'node:util';
import { isMainThread, Worker } from 'node:worker_threads';
import { workerEntry } from './own-files.js';
import { SIGNAL_THREAD_FLAGS } from './signal-watch.js';
import type { SignalThreadData } from './signals.worker.js';
import { inputSignal } from './sleep.js';

type Signal = NodeJS.Signals;
type Listener = (...args: unknown[]) => unknown;

const NUMBERS = constants.signals;
const ENDING: readonly Signal[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PATIENCE = 20_000;

const sharedWords = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));
const shared: SignalThreadData = { arrived: sharedWords(128), answer: sharedWords(1), wake: inputSignal };
let thread: Worker | undefined;
let isThreadUsable = true;
let watched: Signal[] = [];
let haveListenersChanged = isMainThread;
let isRearranging = false;
/** What the last listeners that were run from here gave back. */
const results = new Map<Signal, unknown[]>();

/** Returns once the thread watches just those, or has turned out not to work. */
function watch(signals: Signal[]): void {
  watched = [];
  if (!isThreadUsable || (!thread && !signals.length)) return;
  try {
    thread ??= new Worker(workerEntry('signals'), { workerData: shared, execArgv: SIGNAL_THREAD_FLAGS });
    Atomics.store(shared.answer, 0, 0);
    thread.postMessage(signals.map((signal) => NUMBERS[signal]));
    thread.unref();
    Atomics.wait(shared.answer, 0, 0, PATIENCE);
  } catch {
    // Node's permissions forbid threads.
  }
  isThreadUsable = shared.answer[0] > 0;
  if (isThreadUsable) watched = signals;
}

/** Node's loop was first. This has left the listeners by the time that the program's run, since some count them. */
function heardByNode(signal: Signal): void {
  watch(watched);
  shared.arrived[NUMBERS[signal]] = 0;
  haveListenersChanged = true;
}

function programsListeners(signal: Signal): Listener[] {
  const listeners = process.rawListeners(signal) as (Listener & { listener?: unknown })[];
  return listeners.filter(({ listener }) => listener !== heardByNode);
}

/** While a signal has no listener, Node forgets that it has come, and leaves the next to the system. */
function setListeners(signal: Signal, listeners: readonly Listener[]): void {
  isRearranging = true;
  process.removeAllListeners(signal);
  for (const listener of listeners) process.on(signal, listener);
  isRearranging = false;
}

/** With no thread, the listeners step aside until Node's loop runs again, so that the program can be ended. */
function stepAside(signal: Signal): void {
  const listeners = programsListeners(signal);
  setListeners(signal, []);
  setImmediate(() => listeners.forEach((listener) => process.on(signal, listener)));
}

function followListeners(): void {
  const wanted = process.eventNames().filter((name): name is Signal => Object.hasOwn(NUMBERS, name));
  if (wanted.some((signal) => !watched.includes(signal))) watch(wanted);
  if (!isThreadUsable) ENDING.filter((signal) => wanted.includes(signal)).forEach(stepAside);
  for (const signal of watched)
    if (!process.listeners(signal).includes(heardByNode)) process.prependOnceListener(signal, heardByNode);
  haveListenersChanged = false;
}

/** With its last listener gone, a signal must act at once as it does by default. */
function release(signal: Signal): void {
  setListeners(signal, []);
  watch(watched.filter((other) => other !== signal));
  shared.arrived[NUMBERS[signal]] = 0;
}

process.on('newListener', (name) => (haveListenersChanged ||= isMainThread && Object.hasOwn(NUMBERS, name)));
process.on('removeListener', (signal: Signal) => {
  if (!isRearranging && watched.includes(signal) && !programsListeners(signal).length) release(signal);
});

function isPending(result: unknown): boolean {
  return result instanceof Promise && inspect(result).includes('<pending>');
}

function deliver(signal: Signal): void {
  // What a listener awaits cannot happen while the program blocks, so the same signal again ends it.
  if (ENDING.includes(signal) && results.get(signal)?.some(isPending)) {
    release(signal);
    process.kill(process.pid, signal);
  }
  const listeners = programsListeners(signal);
  setListeners(signal, listeners);
  results.set(
    signal,
    listeners.map((listener) => listener.call(process, signal, NUMBERS[signal])),
  );
}

/** Runs the listeners of the signals that have come, and returns whether there were any. */
export function hearSignals(): boolean {
  if (haveListenersChanged) followListeners();
  const arrived = watched.filter((signal) => Atomics.exchange(shared.arrived, NUMBERS[signal], 0));
  arrived.forEach(deliver);
  return arrived.length > 0;
}
