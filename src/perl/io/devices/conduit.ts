// A pipe, a terminal or a socket: something that may have to be waited for, which the thread does.
import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import {
  announce,
  ask,
  fail,
  isLinked,
  listen,
  listeners,
  type OnSignal,
  tell,
  waitUntil,
} from '../thread/link.js';
import type { Address, News, Stdio } from '../thread/thread-messages.js';
import { Device, type Direction, readBytes } from './device.js';

/** The most that the thread is given to write while the program goes on. */
const WRITE_BEHIND = 65536;
/** Milliseconds between tries, where nothing can announce that it is time. */
const RETRY_DELAY = 5;

/** Gives `undefined` where the call would have to wait. */
function ifReady<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code!)) return undefined;
    throw error;
  }
}

export class Conduit extends Device {
  /** Its number in the thread, once that holds it. */
  protected channel?: number;
  protected readonly arrived: { bytes: string; from?: Address }[] = [];
  protected isEnded = false;
  protected failure?: string;
  #hasToldEnd = false;
  #isWanted = false;
  #isWriting = false;

  /** Makes it stand for a channel that the thread has, or is about to have. */
  attach(channel?: number): number {
    const hear = (news: News): void => this.hear(news);
    if (channel !== undefined) listeners.set(channel, hear);
    return (this.channel = channel ?? listen(hear));
  }

  protected hear({ bytes, from, isEnded, isWritten, failure }: News): void {
    if (isWritten) this.#isWriting = false;
    else this.#isWanted = false;
    if (bytes !== undefined) this.arrived.push({ bytes, from });
    if (isEnded) this.isEnded = true;
    // After a failure Node closes the descriptor.
    if (failure) [this.failure, this.descriptor] = [this.failure ?? failure, undefined];
  }

  protected held(): number {
    if (this.channel === undefined) {
      const descriptor = this.descriptor ?? fail('ENOTCONN');
      ask('adopt', this.attach(), descriptor, this.access.canRead);
    }
    return this.channel!;
  }

  override isReady(direction: Direction): boolean {
    if (direction === 'writable') return !this.#isWriting;
    if (this.arrived.length || this.isEnded || this.failure) return true;
    if (!this.#isWanted && this.access.canRead) tell('demand', this.held(), (this.#isWanted = true));
    return false;
  }

  override get backlog(): number {
    return this.arrived.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  protected awaitReady(direction: Direction, onSignal: OnSignal): void {
    if (this.isReady(direction)) return;
    if (this.isBlocking) waitUntil(() => this.isReady(direction), onSignal);
    else ask('look');
    if (!this.isReady(direction)) fail('EAGAIN');
  }

  read(count: number, onSignal: OnSignal): string {
    // Without the thread, nothing could interrupt the read. After its end, a terminal may yet give more.
    while (!this.arrived.length && (this.#hasToldEnd || (this.isBlocking && !isLinked()))) {
      const { descriptor } = this;
      const bytes = descriptor === undefined ? undefined : ifReady(() => readBytes(descriptor, count));
      if (bytes !== undefined) return bytes;
      if (!this.#hasToldEnd || descriptor === undefined) break;
      if (!this.isBlocking) fail('EAGAIN');
      waitUntil(() => false, onSignal, RETRY_DELAY);
    }
    this.awaitReady('readable', onSignal);
    const [first] = this.arrived;
    if (!first) return this.#end();
    const bytes = first.bytes.slice(0, count);
    first.bytes = first.bytes.slice(count);
    if (!first.bytes) this.arrived.shift();
    return bytes;
  }

  /** A failure is told once, and is the end from then on. */
  #end(): string {
    this.#hasToldEnd = true;
    if (this.isEnded || this.failure === 'EPIPE') return '';
    this.isEnded = true;
    return fail(this.failure!);
  }

  write(bytes: string): number {
    this.awaitReady('writable', 'resume');
    if (this.failure) fail('EPIPE');
    const { descriptor } = this;
    let count = 0;
    if (descriptor !== undefined) {
      count = ifReady(() => writeSync(descriptor, bytes, null, 'latin1')) ?? 0;
      if (count === bytes.length) return count;
      // What others write to as well must have arrived before the program goes on.
      if (descriptor <= 2 || isatty(descriptor)) return (waitUntil(() => false, 'resume', 1), count);
    }
    const rest = bytes.slice(count, count + WRITE_BEHIND);
    tell('write', this.held(), rest);
    this.#isWriting = true;
    return count + rest.length;
  }

  override forChild(): Stdio {
    if (this.#isWanted) tell('demand', this.held(), (this.#isWanted = false));
    announce();
    return this.descriptor ?? (this.failure ? 'ignore' : { channel: this.held() });
  }

  override close(): void {
    if (this.channel === undefined) return super.close();
    ask('close', this.channel);
    listeners.delete(this.channel);
    [this.channel, this.descriptor, this.isEnded] = [undefined, undefined, true];
  }
}
