/** The bytes to and from an X server, for a thread that may block. `write` and `read` throw once it has broken. */
export interface Line {
  /** The server's IP address, unless it is reached by a local socket. */
  readonly peer?: string;
  /** Has `onReadable` called from Node's loop when there may be something to read. */
  listen(onReadable: () => void): void;
  write(bytes: Uint8Array): void;
  /** Returns the number of bytes. Unless it `waits`, that may be none. */
  read(into: Uint8Array, waits: boolean): number;
  /** Has the next bytes that arrive end a `sleepUntilInput`. */
  wakeOnInput?(): void;
  /** Writes `bytes` with a descriptor, which is closed afterwards. Missing where that cannot be done. */
  readonly writeWithFile?: (bytes: Uint8Array, descriptor: number) => void;
  close(): void;
}

export const NO_SERVER = 'no X server is running there';
export const CLOSED_BY_SERVER = 'the X server closed the connection';

/** How long a server may take to let us in. */
export const CONNECT_PATIENCE = 20_000;
