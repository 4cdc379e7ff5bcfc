// The event loop that all windows share. One round goes: input, due timers, idle work (layout among it),
// painting. Node's own loop drives the rounds, unless a blocking call is running them itself.
import type { Display } from '../../display/display.js';
import { printError, setFailureStatus } from '../../host/process.js';
import { hearSignals } from '../../host/signals.js';
import { canBlock, inputCount, later, sleepUntilInput } from '../../host/sleep.js';
import { TkError } from '../../values/error.js';

export type Task = () => void;

export interface Alarm {
  readonly due: number;
  readonly task: Task;
  /** Set with no delay, so an `update` that is under way still runs it. */
  readonly isImmediate: boolean;
  /** Such as a cursor's blinking: no reason for the program to stay alive. */
  readonly isBackground: boolean;
}

interface Waiter {
  isOver(): boolean;
  resolve(): void;
  reject(error: TkError): void;
}

export type QueuePosition = 'tail' | 'head' | 'mark';

class EventLoop {
  readonly displays = new Set<Display>();
  readonly #events: Task[] = [];
  /** How many events at the head were queued at the mark, or ahead of one that was. */
  #marked = 0;
  /** The soonest first. */
  readonly #alarms: Alarm[] = [];
  readonly #idle = new Set<Task>();
  readonly #painting = new Set<Task>();
  readonly #waiters = new Set<Waiter>();
  #wake?: { at: number; keepsAlive: boolean; cancel: Task };
  #failure?: TkError;

  post(event: Task, position: QueuePosition = 'tail'): void {
    if (position === 'tail') this.#events.push(event);
    else this.#events.splice(position === 'mark' ? this.#marked : 0, 0, event);
    if (position === 'mark' || (position === 'head' && this.#marked)) this.#marked++;
    this.wake();
  }

  setAlarm(delay: number, task: Task, isBackground = false): Alarm {
    const alarm = { due: performance.now() + delay, task, isImmediate: delay <= 0, isBackground };
    this.#alarms.splice(this.#alarms.findLastIndex((other) => other.due <= alarm.due) + 1, 0, alarm);
    this.#wakeAt(alarm.due, !isBackground);
    return alarm;
  }

  cancelAlarm(alarm: Alarm | undefined): void {
    const at = alarm ? this.#alarms.indexOf(alarm) : -1;
    if (at < 0) return;
    this.#alarms.splice(at, 1);
    this.wake();
  }

  /** Asking again for a task that is waiting does not run it twice. */
  whenIdle(task: Task): void {
    this.#idle.add(task);
    this.wake();
  }

  cancelIdle(task: Task): void {
    this.#idle.delete(task);
  }

  whenPainting(task: Task): void {
    this.#painting.add(task);
    this.wake();
  }

  /** Ends whatever is waiting on the loop with `error`, since a display is gone. */
  fail(error: TkError): void {
    this.#failure = error;
  }

  /** Asks for a round soon. */
  wake(): void {
    this.#wakeAt(0, true);
  }

  #wakeAt(at: number, keepsAlive: boolean): void {
    const planned = this.#wake;
    if (planned) {
      if (planned.at <= at && (planned.keepsAlive || !keepsAlive)) return;
      planned.cancel();
      at = Math.min(at, planned.at);
      keepsAlive ||= planned.keepsAlive;
    }
    this.#wake = { at, keepsAlive, cancel: later(this.#turn, at - performance.now(), keepsAlive) };
  }

  readonly #turn = (): void => {
    this.#wake = undefined;
    try {
      this.round();
    } catch (error) {
      if (!(error instanceof TkError)) throw error;
      this.#abandonWaiters(error);
    }
    this.#flush();
    for (const waiter of this.#waiters) {
      if (!waiter.isOver()) continue;
      this.#waiters.delete(waiter);
      waiter.resolve();
    }
    const keepsAlive = this.#waiters.size > 0 || this.#alarms.some((alarm) => !alarm.isBackground);
    if (this.#hasWork) this.wake();
    else if (keepsAlive || this.#alarms.length) this.#wakeAt(this.#alarms[0]?.due ?? Infinity, keepsAlive);
  };

  #abandonWaiters(error: TkError): void {
    if (!this.#waiters.size) {
      printError(error.message);
      setFailureStatus();
    }
    for (const waiter of this.#waiters) waiter.reject(error);
    this.#waiters.clear();
  }

  get #hasWork(): boolean {
    return this.#events.length + this.#idle.size + this.#painting.size > 0;
  }

  /**
   * Returns whether there was anything to do.
   *
   * @param isOver Lets a blocking wait end at the very event that it waits for.
   */
  round(dueBy = performance.now(), isOver?: () => boolean): boolean {
    for (const display of this.displays) display.poll();
    let worked = this.#hasWork;
    for (let left = this.#events.length; left > 0 && this.#events.length && !isOver?.(); left--) {
      if (this.#marked) this.#marked--;
      this.#events.shift()?.();
    }
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure;
    if (this.#alarms.length && this.#ringAlarms(dueBy)) worked = true;
    if (!this.#events.length && !isOver?.()) {
      this.#runIdle();
      this.#paint();
    }
    return worked;
  }

  #ringAlarms(dueBy: number): boolean {
    const now = performance.now();
    const firstLate = this.#alarms.findIndex((alarm) => alarm.due > now);
    const reached = firstLate < 0 ? this.#alarms : this.#alarms.slice(0, firstLate);
    const due = reached.filter((alarm) => alarm.due <= dueBy || alarm.isImmediate);
    for (const alarm of due) {
      const at = this.#alarms.indexOf(alarm);
      if (at >= 0) this.#alarms.splice(at, 1)[0].task();
    }
    return due.length > 0;
  }

  /** Tasks that these add wait for the next round. */
  #runIdle(): void {
    if (this.#idle.size) for (const task of [...this.#idle]) if (this.#idle.delete(task)) task();
  }

  #paint(): void {
    for (const task of this.#painting) {
      this.#painting.delete(task);
      task();
    }
  }

  #flush(): void {
    for (const display of this.displays) display.flush();
  }

  /** Lays out and paints, and takes no input. */
  idletasks(): void {
    while (this.#idle.size) this.#runIdle();
    this.#paint();
    this.#flush();
  }

  /** Does all that is ready, and returns once the displays have done their part. */
  update(): void {
    // Timers that come due meanwhile must wait, or a quick `repeat` would never let this return.
    const start = performance.now();
    hearSignals();
    do {
      while (this.round(start));
      for (const display of this.displays) display.sync(start);
    } while (this.#hasWork);
  }

  /**
   * Runs one round that has work, sleeping until there is some if `mayWait`.
   *
   * @param call The user's call, for the message if the wait could never end.
   */
  step(call: string, mayWait: boolean, isOver?: () => boolean): boolean {
    for (;;) {
      const seen = inputCount();
      if (hearSignals()) return true;
      const worked = this.round(undefined, isOver);
      this.#flush();
      if (worked || !mayWait) return worked;
      this.#sleep(call, seen, true, this.#alarms);
    }
  }

  /** Like `step`, for some kinds of work. The others wait. */
  stepSome(
    call: string,
    mayWait: boolean,
    kinds: { events: boolean; timers: boolean; idle: boolean },
  ): boolean {
    for (;;) {
      const seen = inputCount();
      if (hearSignals()) return true;
      for (const display of this.displays) display.poll();
      const event = kinds.events ? this.#events.shift() : undefined;
      if (event && this.#marked) this.#marked--;
      event?.();
      let worked = event !== undefined || (kinds.timers && this.#ringAlarms(performance.now()));
      if (!worked && kinds.idle && this.#idle.size + this.#painting.size > 0) {
        this.#runIdle();
        this.#paint();
        worked = true;
      }
      this.#flush();
      if (worked || !mayWait || !(kinds.events || kinds.timers)) return worked;
      this.#sleep(call, seen, kinds.events, kinds.timers ? this.#alarms : []);
    }
  }

  #sleep(call: string, seenInput: number, takesEvents: boolean, alarms: readonly Alarm[]): void {
    if (!canBlock) throw new TkError(`${call} cannot wait in a web page: await MainLoop instead`);
    const canEnd = takesEvents && [...this.displays].some((display) => display.isInteractive);
    if (!canEnd && alarms.every((alarm) => alarm.isBackground)) {
      throw new TkError(`${call} would wait forever: the display is headless, and no timer is set`);
    }
    for (const display of this.displays) display.wakeOnInput?.();
    sleepUntilInput(seenInput, (alarms[0]?.due ?? Infinity) - performance.now());
  }

  block(call: string, isOver: () => boolean): void {
    while (!isOver()) this.step(call, true, isOver);
  }

  /** `isOver` is asked after each round; what changes it from outside a round must call `wake`. */
  until(isOver: () => boolean): Promise<void> {
    this.wake();
    return new Promise((resolve, reject) => this.#waiters.add({ isOver, resolve, reject }));
  }
}

export const loop = new EventLoop();
