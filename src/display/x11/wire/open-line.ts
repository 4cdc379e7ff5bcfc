import { isMainThread } from 'node:worker_threads';
import { type Address, authorisationFor, hasAbstractSocket, parseAddress } from './address.js';
import { DirectLine } from './direct-line.js';
import type { Line } from './line.js';
import { RelayedLine } from './relayed-line.js';

let early: { name: string; line: Line } | undefined;

function greeted(line: Line, address: Address): Line {
  const [kind, data] = authorisationFor(address, line.peer);
  const padded = (bytes: Buffer): Buffer => Buffer.concat([bytes], (bytes.length + 3) & ~3);
  const head = Uint16Array.of('l'.charCodeAt(0), 11, 0, kind.length, data.length, 0);
  line.write(Buffer.concat([new Uint8Array(head.buffer), padded(kind), padded(data)]));
  return line;
}

/** The thread that watches a direct line must last as long as the process, which one under a worker may not. */
function directLine(address: Address): Line | undefined {
  for (const path of isMainThread ? address.paths : []) {
    const line = DirectLine.open(path);
    if (line) return greeted(line, address);
  }
  return undefined;
}

/** Node's loop turns while the library loads, and only after that can a line share memory. */
export function connectAhead(name: string): void {
  try {
    const line = directLine(parseAddress(name));
    early = line && { name, line };
  } catch {
    // It is reported when a window needs the display.
  }
}

/** A line on which the server has been greeted. */
export function openLine(name: string): Line {
  const ready = early;
  early = undefined;
  if (ready?.name === name) return ready.line;
  ready?.line.close();
  const address = parseAddress(name);
  const targets = [...address.paths.map((path) => ({ path })), ...(address.tcp ? [address.tcp] : [])];
  try {
    return directLine(address) ?? greeted(new RelayedLine(targets), address);
  } catch (error) {
    if (!hasAbstractSocket(address)) throw error;
    throw new Error('its server has only an abstract socket, which needs Node 22 or later', { cause: error });
  }
}
