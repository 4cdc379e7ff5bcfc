// One handler of `fileevent`: it runs in the event loop for as long as its stream is ready.
import type { Display } from '../../display/display.js';
import { canPull, pull } from '../../host/pipes.js';
import type { Callback } from '../../values/callback.js';
import type { Peer } from '../peer.js';
import { type Alarm, loop } from './loop.js';

/**
 * What `fileevent` needs of any stream.
 *
 * @category Events
 */
export interface StreamHandle {
  /** Adds a listener. */
  on(event: string, listener: () => void): unknown;
  /** Removes one. */
  off(event: string, listener: () => void): unknown;
  /** Whether it has been closed. */
  readonly destroyed: boolean;
}

/**
 * A stream to read, such as Node's `Readable`.
 *
 * @category Events
 */
export interface ReadableHandle extends StreamHandle {
  /** Takes what has arrived, or gives `null`. */
  read(size?: number): unknown;
  /** How much has arrived. */
  readonly readableLength: number;
  /** Whether it has been read to its end. */
  readonly readableEnded: boolean;
}

/**
 * A stream to write, such as Node's `Writable`.
 *
 * @category Events
 */
export interface WritableHandle extends StreamHandle {
  /** Whether its buffer is full. */
  readonly writableNeedDrain: boolean;
  /** Whether it has been ended. */
  readonly writableEnded: boolean;
}

/** The key of the method by which a handle that is no stream of Node's gives its `WatchedHandle`. */
export const WATCH = Symbol('watch');

/** It is the same object each time. Its event `change` says that it may have become ready, or been closed. */
export interface WatchedHandle extends StreamHandle {
  /** Also true at the end, and after a failure. */
  isReady(mode: 'readable' | 'writable'): boolean;
  /** How much has arrived. */
  readonly backlog: number;
}

/** Has the loop poll a thread for news, as it does a display. That thread wakes it through `inputSignal`. */
export function addInputSource(source: Pick<Display, 'poll' | 'sync'>): void {
  const nothing = (): void => {};
  loop.displays.add({ ...source, flush: nothing, close: nothing, isInteractive: false } as Display);
}

/** Milliseconds between looks at a stream, for when Node's loop is not running to announce anything. */
const IDLE_INTERVAL = 20;
/** With no delay at all, `update` would not return while a stream stays ready. */
const BUSY_INTERVAL = 1;
/** No more is pulled while this much is waiting to be read. */
const BACKLOG = 2 ** 20;

export abstract class StreamWatch<Stream extends StreamHandle = StreamHandle> {
  /** Nothing more will arrive, or the stream has failed. */
  protected isOver = false;
  #alarm?: Alarm;
  #isRunning = false;
  #isStopped = false;
  readonly #listeners: [event: string, listener: () => void][];

  constructor(
    protected readonly stream: Stream,
    readyEvents: readonly string[],
    public peer: Peer,
    public callback: Callback,
    private readonly onStop: () => void,
  ) {
    const wake = (): void => this.wake();
    const fail = (): void => {
      this.isOver = true;
      wake();
    };
    this.#listeners = [...readyEvents, 'close'].map((event) => [event, wake]);
    this.#listeners.push(['error', fail]);
    for (const [event, listener] of this.#listeners) stream.on(event, listener);
    this.#lookAfter(0);
  }

  protected wake(): void {
    this.#lookAfter(0);
  }

  protected get idleInterval(): number {
    return IDLE_INTERVAL;
  }

  /** `last` asks for one more call, to tell of the end or an error; `closed` for none. */
  protected abstract look(): 'waiting' | 'ready' | 'last' | 'closed';

  /** Whether a blocking wait can hope for news. */
  protected get progressesByItself(): boolean {
    return false;
  }

  /** How much waits to be read. */
  protected get backlog(): number {
    return 0;
  }

  /** Runs the callback, with no wait between the pieces if it takes small ones. Returns false if it threw. */
  #serve(): boolean {
    const call = (): boolean => this.peer.app.guard(this.peer, () => this.callback.Call());
    for (let before = this.backlog; call(); before = this.backlog) {
      if (this.#isStopped || !this.backlog || this.backlog >= before) return true;
    }
    return false;
  }

  #lookAfter(delay: number, isBackground = false): void {
    // A callback that calls `update` must not be entered again.
    if (this.#isStopped || this.#isRunning) return;
    loop.cancelAlarm(this.#alarm);
    this.#alarm = loop.setAlarm(delay, () => this.#run(), isBackground);
  }

  #run(): void {
    this.#isRunning = true;
    const state = this.look();
    // The callback may set a new handler, which must outlive this one.
    if (state === 'last' || state === 'closed') this.stop();
    const hasFailed = (state === 'ready' || state === 'last') && !this.#serve();
    this.#isRunning = false;
    if (hasFailed) this.stop();
    else if (state === 'ready') this.#lookAfter(BUSY_INTERVAL);
    else this.#lookAfter(this.idleInterval, !this.progressesByItself);
  }

  stop(): void {
    if (this.#isStopped) return;
    this.#isStopped = true;
    loop.cancelAlarm(this.#alarm);
    for (const [event, listener] of this.#listeners) this.stream.off(event, listener);
    this.onStop();
  }
}

export class ReadWatch extends StreamWatch<ReadableHandle> {
  protected look(): 'waiting' | 'ready' | 'last' {
    const { stream } = this;
    if (!this.isOver && !stream.destroyed && stream.readableLength < BACKLOG) this.isOver = pull(stream);
    // Reading nothing makes a stream ask for more, or notice its end.
    if (!stream.readableLength) stream.read(0);
    if (stream.destroyed || stream.readableEnded) return 'last';
    return stream.readableLength ? 'ready' : this.isOver ? 'last' : 'waiting';
  }

  protected override get progressesByItself(): boolean {
    return canPull(this.stream);
  }

  protected override get backlog(): number {
    return this.stream.readableLength;
  }
}

export class WriteWatch extends StreamWatch<WritableHandle> {
  protected look(): 'waiting' | 'ready' | 'last' | 'closed' {
    const { stream } = this;
    if (this.isOver || (stream as { errored?: unknown }).errored) return 'last';
    if (stream.destroyed || stream.writableEnded) return 'closed';
    return stream.writableNeedDrain ? 'waiting' : 'ready';
  }
}

/** As in Perl/Tk, the callback goes on at the end of the input, until it is removed or the handle is closed. */
export class HandleWatch extends StreamWatch<WatchedHandle> {
  #isWaiting = false;

  constructor(
    handle: WatchedHandle,
    private readonly mode: 'readable' | 'writable',
    peer: Peer,
    callback: Callback,
    onStop: () => void,
  ) {
    super(handle, ['change'], peer, callback, onStop);
  }

  protected look(): 'waiting' | 'ready' | 'closed' {
    if (this.stream.destroyed) return 'closed';
    this.#isWaiting = !this.stream.isReady(this.mode);
    return this.#isWaiting ? 'waiting' : 'ready';
  }

  /** Two busy handles would otherwise wake each other, and `update` would never return. */
  protected override wake(): void {
    if (this.#isWaiting) super.wake();
  }

  protected override get idleInterval(): number {
    return Infinity;
  }

  protected override get progressesByItself(): boolean {
    return true;
  }

  protected override get backlog(): number {
    return this.mode === 'readable' ? this.stream.backlog : 0;
  }
}
