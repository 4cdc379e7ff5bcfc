// Node has no public way to a socket's descriptor, nor to hear that it is readable without reading it.
import type { Socket } from 'node:net';

export interface Handle {
  readonly fd: number;
  onread: () => void;
  readStart(): number;
  readStop(): number;
  setBlocking(isBlocking: boolean): number;
  useUserBuffer(buffer: Uint8Array): void;
}

/** Gives nothing on Windows, where a socket has no descriptor, or if Node's insides have changed. */
export function handleOf(socket: Socket): Handle | undefined {
  const handle = (socket as { _handle?: Handle })._handle;
  const methods = ['readStart', 'readStop', 'setBlocking', 'useUserBuffer'] as const;
  return handle && handle.fd >= 0 && methods.every((name) => name in handle) ? handle : undefined;
}

/** With no room to read into, Node reports a failure each time that there is something to read, and leaves it. */
export function whenReadable(handle: Handle, listener: () => void): void {
  handle.useUserBuffer(new Uint8Array(0));
  handle.onread = () => void listener();
}
