// Where the server of a display's name listens, and the cookie that lets us in.
import { readFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { join } from 'node:path';
import { environment } from '../../../host/process.js';

export interface Address {
  readonly number: number;
  readonly screen: number;
  /** Local sockets, to be tried in turn. */
  readonly paths: readonly string[];
  /** Tried after them. */
  readonly tcp?: { readonly host: string; readonly port: number };
}

const FIRST_PORT = 6000;
const COOKIE = 'MIT-MAGIC-COOKIE-1';
const FAMILY = { ipv4: 0, ipv6: 6, local: 256, any: 65535 };

/** Takes `[protocol/][host]:number[.screen]`, and the path of a socket, which macOS gives. */
export function parseAddress(name: string): Address {
  const parts = /^(?:(unix|local|tcp|inet6?)\/)?\[?(.*?)\]?:(\d+)(?:\.(\d+))?$/.exec(name);
  if (!parts) throw new Error('its name must be like :0 or host:0');
  const [protocol = '', host] = parts.slice(1);
  const [number, screen] = [Number(parts[3]), Number(parts[4] ?? 0)];
  if (host.startsWith('/')) return { number, screen, paths: [`${host}:${number}`, host] };
  const path = `/tmp/.X11-unix/X${number}`;
  const paths = process.platform === 'linux' ? [path, `\0${path}`] : [path];
  if (host === 'unix' || /unix|local/.test(protocol)) return { number, screen, paths };
  const tcp = { host: host || 'localhost', port: FIRST_PORT + number };
  return { number, screen, paths: host || protocol ? [] : paths, tcp };
}

function readOrNothing(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}

/** Node 20 pads an abstract socket's name, so it cannot reach one. This tells that case from a missing server. */
export function hasAbstractSocket({ paths }: Address): boolean {
  const name = paths.find((path) => path.startsWith('\0'))?.slice(1);
  return name !== undefined && readOrNothing('/proc/net/unix').includes(` @${name}\n`);
}

function isEntryFor(peer: string | undefined, family: number, address: Buffer): boolean {
  if (family === FAMILY.any) return true;
  if (!peer || peer === '127.0.0.1' || peer === '::1')
    return family === FAMILY.local && address.toString() === hostname();
  if (family === FAMILY.ipv4) return address.join('.') === peer;
  if (family !== FAMILY.ipv6 || address.length !== 16) return false;
  return new URL(`http://[${address.toString('hex').replace(/....(?!$)/g, '$&:')}]`).host === `[${peer}]`;
}

/**
 * The name and the data of the authorisation. Both are empty if the user has none for that server.
 *
 * @param peer The server's IP address, unless it is reached by a local socket.
 */
export function authorisationFor({ number }: Address, peer: string | undefined): [Buffer, Buffer] {
  const file = readOrNothing(environment('XAUTHORITY') ?? join(homedir(), '.Xauthority'));
  let at = 0;
  const short = (): number => ((at += 2) <= file.length ? file.readUInt16BE(at - 2) : 0);
  const field = (length = short()): Buffer => file.subarray(at, (at += length));
  while (at < file.length) {
    const [family, address, display, kind, data] = [short(), field(), String(field()), field(), field()];
    const isForDisplay = !display || display === String(number);
    if (isForDisplay && String(kind) === COOKIE && isEntryFor(peer, family, address)) return [kind, data];
  }
  return [Buffer.alloc(0), Buffer.alloc(0)];
}
