// Node fills a stream's buffer only while its own loop runs, which a blocking wait does not let it.
import { readSync } from 'node:fs';

/** What is used of a `net.Socket`, which a child process's output and a piped standard input are too. */
interface Socket {
  readonly _handle?: { readonly fd?: number } | null;
  readonly connecting?: boolean;
  push(chunk: Uint8Array | null): unknown;
}

const CHUNK_SIZE = 64 * 1024;
let scratch: Buffer | undefined;

/** Only these handles never block, and carry the stream's own bytes. Windows gives them no descriptor. */
function descriptorOf(stream: object): number | undefined {
  const { _handle: handle, connecting } = stream as Socket;
  const isPlain = !connecting && ['Pipe', 'TCP'].includes(handle?.constructor.name ?? '');
  return isPlain && (handle?.fd ?? -1) >= 0 ? handle?.fd : undefined;
}

export function canPull(stream: object): boolean {
  return descriptorOf(stream) !== undefined;
}

/** Moves what has arrived on a pipe or a socket into its buffer. Returns whether nothing more will come. */
export function pull(stream: object): boolean {
  const descriptor = descriptorOf(stream);
  if (descriptor === undefined) return false;
  scratch ??= Buffer.allocUnsafe(CHUNK_SIZE);
  let count: number;
  try {
    count = readSync(descriptor, scratch);
  } catch (error) {
    if (['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    (stream as { destroy(reason: unknown): void }).destroy(error);
    return true;
  }
  (stream as Socket).push(count ? Buffer.from(scratch.subarray(0, count)) : null);
  return count === 0;
}
