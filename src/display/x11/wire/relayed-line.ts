// What the main thread cannot do while it blocks, and so leaves to `x11.worker.ts`.
import type { NetConnectOpts } from 'node:net';
import { workerEntry } from '../../../host/own-files.js';
import { inputCount, sleepUntilInput } from '../../../host/sleep.js';
import { Thread } from '../../thread.js';
import { CONNECT_PATIENCE, type Line } from './line.js';

export interface RelayCommands {
  /** Tries each in turn. Gives the server's IP address, which is empty for a local socket. */
  connect(targets: NetConnectOpts[]): string;
  write(bytes: Uint8Array): void;
  /** Reports once, when that descriptor of the main thread's is readable. */
  watch(descriptor: number): void;
}

function startThread(): Thread<RelayCommands, Uint8Array> {
  return new Thread(workerEntry('x11'));
}

let lookout: Thread<RelayCommands, Uint8Array> | undefined;

/** A program that never blocks never starts this thread. */
export function watchForInput(descriptor: number): void {
  lookout ??= startThread();
  lookout.poll();
  lookout.tell('watch', descriptor);
  lookout.flush();
}

/** A socket that a thread holds: one over the network, which takes time to connect, or one with no descriptor. */
export class RelayedLine implements Line {
  readonly peer: string | undefined;
  #onReadable?: () => void;
  readonly #thread = startThread();
  readonly #arrived: Uint8Array[] = [];
  #failure?: string;

  constructor(targets: NetConnectOpts[]) {
    this.#thread.onEvent = (bytes) => (this.#arrived.push(bytes), this.#announce());
    this.#thread.onLost = (reason) => ((this.#failure = reason), this.#announce());
    this.peer = this.#thread.ask(CONNECT_PATIENCE, 'connect', targets) || undefined;
    if (this.#failure) throw new Error(this.#failure);
  }

  /** The news may have come in the middle of a `read`. */
  #announce(): void {
    queueMicrotask(() => this.#onReadable?.());
  }

  listen(onReadable: () => void): void {
    this.#onReadable = onReadable;
  }

  write(bytes: Uint8Array): void {
    this.#thread.tell('write', new Uint8Array(bytes));
    this.#thread.flush();
  }

  read(into: Uint8Array, waits: boolean): number {
    for (;;) {
      const seen = inputCount();
      this.#thread.poll();
      const bytes = this.#arrived.shift();
      if (bytes) {
        if (bytes.length > into.length) this.#arrived.unshift(bytes.subarray(into.length));
        into.set(bytes.subarray(0, into.length));
        return Math.min(bytes.length, into.length);
      }
      if (this.#failure) throw new Error(this.#failure);
      if (!waits) return 0;
      sleepUntilInput(seen, Infinity);
    }
  }

  close(): void {
    this.#thread.end();
  }
}
