// `%SIG` and `alarm`. A handler runs when the program waits, writes, or is in the toolkit's loop.
import { constants } from 'node:os';
import { isWindows } from '../../../host/process.js';
import { declare } from '../../declarations.js';
import { NATURAL } from '../../value-kinds.js';
import { reporting } from '../../language/errors.js';
import { type Hash, integer, isReference, num, type Scalar, str } from '../../language/scalars.js';
import { stashOf } from '../../packages/stash.js';
import { ask, checkSignals, isLinked, listen, pendingSignals, runSignalHandlers } from '../thread/link.js';

/** Perl has these on Windows too, where Node does not. */
const EMULATED = isWindows ? { SIGALRM: 14, SIGCHLD: 20, SIGPIPE: 13, SIGQUIT: 3 } : {};

export const SIGNAL_NUMBERS: Record<string, number> = Object.fromEntries(
  Object.entries({ ...EMULATED, ...constants.signals }).map(([name, number]) => [
    name.slice('SIG'.length),
    number,
  ]),
);

export function signalName(number: number): string | undefined {
  return Object.keys(SIGNAL_NUMBERS).find((name) => SIGNAL_NUMBERS[name] === number);
}

/** Whether `%SIG` has anything for it but the default. */
export function isCaught(name: string): boolean {
  const handler = reporting.handlers[name];
  return isReference(handler) || !['', 'DEFAULT'].includes(str(handler));
}

/** Does what the system would on a signal that nothing catches. */
export function sendToSelf(name: string): void {
  // Node ignores some, but goes back to the default when their last listener leaves.
  const listener = (): void => {};
  if (name === 'PIPE' || name === 'USR1') process.on(`SIG${name}`, listener).off(`SIG${name}`, listener);
  process.kill(process.pid, `SIG${name}`);
}

/** A signal from the program to itself, whose handler runs at once. */
export function raise(name: string): void {
  if (!isCaught(name) || name === 'KILL') return sendToSelf(name);
  pendingSignals.add(name);
  runSignalHandlers();
}

/** These cannot be caught, or are raised here when a write fails or a child ends. */
const NOT_FROM_OUTSIDE = ['KILL', 'STOP', 'PIPE', 'CHLD'];

const signalsTo = listen(({ signal }) => pendingSignals.add(signal!));
let listenedFor: string[] = [];

function onSignal(signal: string): void {
  raise(signal.slice('SIG'.length));
}

function listenAsAsked(): void {
  const names = Object.keys(SIGNAL_NUMBERS).filter(
    (name) => isCaught(name) && !NOT_FROM_OUTSIDE.includes(name),
  );
  if (String(names) === String(listenedFor)) return;
  for (const name of listenedFor) process.off(`SIG${name}`, onSignal);
  if (!ask('catchSignals', signalsTo, names)) for (const name of names) process.on(`SIG${name}`, onSignal);
  listenedFor = names;
}

function changed(name: string | symbol): true {
  if (name in SIGNAL_NUMBERS) listenAsAsked();
  return true;
}

/**
 * `%SIG`. A handler is a function, the name of a sub, `IGNORE` or `DEFAULT`.
 *
 * @category System
 */
export const SIG: Hash = new Proxy(reporting.handlers, {
  set: (handlers, name, handler) => Reflect.set(handlers, name, handler) && changed(name),
  deleteProperty: (handlers, name) => Reflect.deleteProperty(handlers, name) && changed(name),
});
for (const name of Object.keys(SIGNAL_NUMBERS)) reporting.handlers[name] ??= undefined;
stashOf('main').hashes.set('SIG', SIG);

let alarmDue = 0;

/**
 * Raises `ALRM` after some seconds, or a fraction of one, and then at each `interval`. Returns how long the alarm
 * before had left. A handler cannot break into a computation: it runs at the next wait, write or alarm.
 *
 * @category System
 */
export function alarm(seconds: Scalar, interval?: Scalar): number {
  const left = Math.max(0, alarmDue - performance.now()) / 1000;
  if (num(seconds) > 0 || isLinked()) ask('alarm', num(seconds) * 1000, num(interval) * 1000);
  alarmDue = performance.now() + num(seconds) * 1000;
  // One that came due while the program was busy must not outlive its handler.
  checkSignals();
  return left;
}

/**
 * Perl's own `alarm`, which drops any fraction.
 *
 * @category System
 */
export function alarmSeconds(seconds: Scalar): number {
  const left = alarm(integer(seconds));
  return left && Math.max(1, Math.round(left));
}
declare('alarm', alarmSeconds, { gives: NATURAL });
