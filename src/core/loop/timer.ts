import { type Callback, toCallback } from '../../values/callback.js';
import { toNumber } from '../../values/scalar.js';
import type { Peer } from '../peer.js';
import { type Alarm, loop } from './loop.js';

/**
 * What `afterInfo` tells of a timer: its callback, its delay, and whether it repeats.
 *
 * @category Application
 */
export type TimerInfo = [callback: Callback, delay: number | 'idle', kind: 'once' | 'repeat'];

const waiting = new WeakMap<Peer, Map<Timer, TimerInfo>>();

/** The timers of a widget that have yet to fire. */
export function timersOf(peer: Peer): Map<Timer, TimerInfo> {
  const known = waiting.get(peer);
  if (known) return known;
  const timers = new Map<Timer, TimerInfo>();
  waiting.set(peer, timers);
  peer.onDestroy(() => timers.forEach((_, timer) => timer.cancel()));
  return timers;
}

const waitingForIdle = new Set<Timer>();

export function hasIdleCallbacks(): boolean {
  return waitingForIdle.size > 0;
}

const repeats = new WeakMap<Peer, Timer>();

/** A widget has one timer for whatever goes on while a mouse button is held. A new one, or none, ends the old. */
export function setRepeat(peer: Peer, timer: Timer | undefined): void {
  if (repeats.get(peer) !== timer) repeats.get(peer)?.cancel();
  if (timer) repeats.set(peer, timer);
  else repeats.delete(peer);
}

export function repeatOf(peer: Peer): Timer | undefined {
  return repeats.get(peer);
}

/** Runs `action` once after `delay`, as the widget's repeat. */
export function repeatAfter(peer: Peer, delay: number, action: () => unknown): void {
  setRepeat(peer, new Timer(peer, toCallback(action), delay, 'once'));
}

/**
 * A callback that is waiting to run, from `after`, `repeat` or `afterIdle`. Destroying its widget
 * cancels it.
 *
 * @category Application
 */
export class Timer {
  readonly #peer: Peer;
  readonly #info: TimerInfo;
  #alarm?: Alarm;

  /** @hidden */
  constructor(peer: Peer, ...info: TimerInfo) {
    this.#peer = peer;
    this.#info = info;
    if (!peer.isDying) this.#start();
  }

  #start(): void {
    const [, delay] = this.#info;
    timersOf(this.#peer).set(this, this.#info);
    if (delay === 'idle') {
      waitingForIdle.add(this);
      loop.whenIdle(this.#fire);
    } else this.#alarm = loop.setAlarm(delay, this.#fire);
  }

  readonly #fire = (): void => {
    const [callback, , kind] = this.#info;
    const timers = timersOf(this.#peer);
    this.#alarm = undefined;
    waitingForIdle.delete(this);
    if (kind === 'once') timers.delete(this);
    this.#peer.app.guard(this.#peer, () => callback.Call(), '("after" script)');
    // The next tick is counted from the end of this one, so a slow callback cannot pile up.
    if (kind === 'repeat' && timers.has(this) && !this.#alarm) this.#start();
  };

  /** Stops it. It is harmless to cancel one that has fired or been cancelled. */
  cancel(): void {
    timersOf(this.#peer).delete(this);
    waitingForIdle.delete(this);
    loop.cancelIdle(this.#fire);
    loop.cancelAlarm(this.#alarm);
    this.#alarm = undefined;
  }

  /** Its delay in milliseconds. Giving one starts the wait again with that delay; 0 cancels it. */
  time(delay?: number): number | 'idle' {
    if (delay !== undefined) {
      this.#info[1] = toNumber(delay);
      this.cancel();
      if (this.#info[1] > 0 && !this.#peer.isDying) this.#start();
    }
    return this.#info[1];
  }
}
