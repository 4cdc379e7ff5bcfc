import { sleep } from '../../host/sleep.js';
import { isSameCallback, toCallback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { isEmpty, toNumber } from '../../values/scalar.js';
import type { CallbackSpec, CheckedCallback } from '../../values/typing.js';
import { loop } from '../loop/loop.js';
import { Timer, type TimerInfo, timersOf } from '../loop/timer.js';
import { checkCanBlock } from '../loop/wait.js';
import { Handle, peerOf } from '../tree/handle.js';

/**
 * Timers.
 *
 * @hidden
 */
export abstract class TimerMethods extends Handle {
  /** Sleeps. Nothing else runs meanwhile. */
  after(milliseconds: number): void;
  /** Runs `callback` once, after a delay. */
  after<const Given extends CallbackSpec>(
    milliseconds: number,
    callback: Given & CheckedCallback<Given>,
  ): Timer;
  /** The same as `afterIdle`. */
  after(when: 'idle', callback: CallbackSpec): Timer;
  /** The same as `afterCancel`. */
  after(what: 'cancel', timer: Timer | CallbackSpec | undefined): void;
  after(delay: number | 'idle' | 'cancel', ...rest: unknown[]): Timer | void {
    const peer = peerOf(this);
    if (delay === 'cancel') return this.afterCancel(rest[0] as Timer);
    if (!rest.length) {
      checkCanBlock('after');
      return sleep(toNumber(delay));
    }
    // Further arguments are the callback's own, as if they were in an array with it.
    const callback = toCallback(rest.length > 1 ? rest : rest[0]);
    return new Timer(peer, callback, delay === 'idle' ? delay : toNumber(delay), 'once');
  }

  /** Resolves after a delay, during which the interface goes on. */
  afterAsync(milliseconds: number): Promise<void> {
    peerOf(this);
    return new Promise((resolve) => loop.setAlarm(toNumber(milliseconds), resolve));
  }

  /** Runs `callback` again and again, with that many milliseconds between the runs. */
  repeat<const Given extends CallbackSpec>(
    milliseconds: number,
    callback: Given & CheckedCallback<Given>,
  ): Timer {
    // With no delay at all, `update` would never return.
    return new Timer(peerOf(this), toCallback(callback), Math.max(1, toNumber(milliseconds)), 'repeat');
  }

  /** Runs `callback` once, when no input or timer is waiting. */
  afterIdle<const Given extends CallbackSpec>(callback: Given & CheckedCallback<Given>): Timer {
    return new Timer(peerOf(this), toCallback(callback), 'idle', 'once');
  }

  /** Cancels a timer, or this widget's timers with that callback. `undefined` does nothing. */
  afterCancel(timer: Timer | CallbackSpec | undefined): void {
    if (timer instanceof Timer) return timer.cancel();
    if (isEmpty(timer)) return;
    const wanted = toCallback(timer);
    for (const [each, [callback]] of timersOf(peerOf(this)))
      if (isSameCallback(callback, wanted)) each.cancel();
  }

  /** This widget's timers that have yet to fire. */
  afterInfo(): Timer[];
  /** Describes one of them. */
  afterInfo(timer: Timer): TimerInfo;
  afterInfo(timer?: Timer): Timer[] | TimerInfo {
    const timers = timersOf(peerOf(this));
    if (!timer) return [...timers.keys()];
    const info = timers.get(timer);
    if (!info) throw new TkError("that timer doesn't exist: it has fired, or is another widget's");
    return [...info];
  }
}
