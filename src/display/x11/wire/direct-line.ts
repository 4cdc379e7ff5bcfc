// A local socket, read and written by the main thread itself.
import { readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, type Socket } from 'node:net';
import { CLOSED_BY_SERVER, type Line } from './line.js';
import { type Handle, handleOf, whenReadable } from './readiness.js';
import { watchForInput } from './relayed-line.js';

type Carrier = Socket & { sendFds?(bytes: Uint8Array, descriptors: number[]): void };

/** The `x11` package makes a socket that can carry a descriptor, where Node allows it. */
function socketTo(path: string): Carrier {
  const passing = createRequire(import.meta.url)('x11/lib/fdpass.js') as {
    connect(path: string): Carrier | null;
  };
  return passing.connect(path) ?? connect(path);
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export class DirectLine implements Line {
  #isBlocking = false;
  #isPaused = false;

  private constructor(
    private readonly socket: Carrier,
    private readonly handle: Handle,
  ) {
    // With no one to read, Node would go on announcing the same bytes.
    whenReadable(handle, () => (this.#isPaused = handle.readStop() === 0));
  }

  listen(onReadable: () => void): void {
    whenReadable(this.handle, onReadable);
    if (this.#isPaused) this.handle.readStart();
  }

  /** The system connects a local socket at once, though Node says so only later. An empty write tells how it went. */
  static open(path: string): DirectLine | undefined {
    const socket = socketTo(path).on('error', () => undefined);
    const handle = handleOf(socket.unref());
    try {
      if (handle && writeSync(handle.fd, new Uint8Array(0)) === 0) return new DirectLine(socket, handle);
    } catch {
      // Nothing listens there.
    }
    return void socket.destroy();
  }

  /** It is there only once Node's loop has had a turn since `open`. */
  get writeWithFile(): Line['writeWithFile'] {
    const { socket } = this;
    return socket.sendFds && ((bytes, descriptor) => socket.sendFds?.(bytes, [descriptor]));
  }

  /** Gives nothing if `transfer` would have had to wait. */
  #attempt(waits: boolean, transfer: () => number): number | undefined {
    if (waits !== this.#isBlocking) this.handle.setBlocking((this.#isBlocking = waits));
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw new Error(CLOSED_BY_SERVER, { cause: error });
      // The thread that watches the socket unblocks it as it starts.
      this.#isBlocking = false;
      return undefined;
    }
  }

  write(bytes: Uint8Array): void {
    for (let sent = 0; sent < bytes.length;)
      sent += this.#attempt(true, () => writeSync(this.handle.fd, bytes, sent)) ?? 0;
  }

  read(into: Uint8Array, waits: boolean): number {
    const count = this.#attempt(waits, () => readSync(this.handle.fd, into, 0, into.length, null));
    if (count === 0) throw new Error(CLOSED_BY_SERVER);
    return count ?? 0;
  }

  wakeOnInput(): void {
    watchForInput(this.handle.fd);
  }

  close(): void {
    this.socket.destroy();
  }
}
