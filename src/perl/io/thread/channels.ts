// Pipes, terminals and sockets, as the thread holds them.
import { randomUUID } from 'node:crypto';
import { createSocket, Socket as Datagrams } from 'node:dgram';
import { lookup, lookupService } from 'node:dns/promises';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { type AddressInfo, createServer, type NetConnectOpts, Server, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isatty, ReadStream } from 'node:tty';
import type { Address, Commands, Ends } from './thread-messages.js';
import { report, reportFailure, type Served } from './reports.js';

const CHUNK = 65536;

const channels = new Map<number, Socket | Server | Datagrams>();
const writes = new Map<number, Promise<void>>();
/** What each Unix socket has connected to. */
const paths = new WeakMap<Socket, string>();
/** The main thread numbers its channels upwards. */
let lastAccepted = 0;

export function socketOf(channel: number): Socket {
  return channels.get(channel) as Socket;
}

function descriptorOf(holder: object): number | undefined {
  return (holder as { _handle?: { fd: number } })._handle?.fd;
}

function deliver(channel: number, bytes: Buffer): void {
  socketOf(channel).pause();
  report(channel, { bytes: bytes.toString('latin1') });
}

function hold(channel: number, socket: Socket): Socket {
  channels.set(channel, socket.pause());
  return socket
    .on('data', (bytes: Buffer) => deliver(channel, bytes))
    .on('end', () => report(channel, { isEnded: true }))
    .on('error', (error) => reportFailure(channel, error));
}

function addressOf(given: AddressInfo | string | null): Address {
  return typeof given === 'string' ? { path: given } : { host: given?.address, port: given?.port };
}

function makeServer(): Server {
  return createServer({ allowHalfOpen: true, pauseOnConnect: true });
}

/** Both ends of a connection that `connect` makes to a path. */
async function localConnection<End>(connect: (path: string) => End): Promise<[Socket, Awaited<End>]> {
  const path = join(process.platform === 'win32' ? '\\\\.\\pipe' : tmpdir(), `perltk-${randomUUID()}`);
  const server = makeServer().listen(path);
  await once(server, 'listening');
  const [[accepted], end] = await Promise.all([once(server, 'connection'), connect(path)]);
  server.close();
  return [accepted, end];
}

const openBlocking = (path: string): number => openSync(path, 'r+');

/** Node throws where a datagram socket has no such address yet. */
function ifAny(get: () => AddressInfo): Address | undefined {
  try {
    return addressOf(get());
  } catch {
    return undefined;
  }
}

type OfProcesses = 'look' | 'launch' | 'nudge' | 'catchSignals' | 'alarm';

export const channelCommands: Served<Exclude<keyof Commands, OfProcesses>> = {
  adopt(channel, fd, readable) {
    // With `onread`, Node takes no more from a paused stream, which leaves the rest for a child.
    const buffer = Buffer.allocUnsafe(CHUNK);
    const onread = { buffer, callback: (count: number) => deliver(channel, buffer.subarray(0, count)) };
    const options = { readable, writable: true, allowHalfOpen: true, onread };
    const socket = isatty(fd) ? new ReadStream(fd, options) : new Socket({ ...options, fd });
    // Node opens a terminal a second time, and closes only that.
    if (fd > 2 && descriptorOf(socket) !== fd) socket.on('close', () => closeSync(fd));
    hold(channel, socket);
  },

  demand(channel, isWanted) {
    const socket = channels.get(channel);
    if (socket instanceof Socket) socket[isWanted ? 'resume' : 'pause']();
  },

  write(channel, bytes) {
    const written = new Promise<void>((resolve) =>
      socketOf(channel).write(bytes, 'latin1', (error) => {
        writes.delete(channel);
        report(channel, { isWritten: true, failure: error ? 'EPIPE' : undefined });
        resolve();
      }),
    );
    writes.set(channel, written);
  },

  drain: async () => void (await Promise.all(writes.values())),

  close(channel) {
    const held = channels.get(channel);
    const close = (): void => {
      if (held instanceof Socket) held.destroy();
      else held?.close();
      channels.delete(channel);
    };
    if (writes.has(channel)) void writes.get(channel)!.then(close);
    else close();
  },

  async pair(first, second) {
    const [accepted] = await localConnection((path) => this.connect(first, { path }));
    hold(second, accepted);
  },

  async pairWithDescriptor(channel) {
    const [accepted, descriptor] = await localConnection(openBlocking);
    hold(channel, accepted);
    return descriptor;
  },

  async descriptorPair() {
    const [[one, first], [other, second]] = [
      await localConnection(openBlocking),
      await localConnection(openBlocking),
    ];
    for (const [from, to] of [
      [one, other],
      [other, one],
    ]) {
      from.on('error', () => to.destroy()).on('end', () => to.destroySoon());
      from.pipe(to, { end: false });
    }
    return [first, second];
  },

  async listen(channel, address) {
    const server = makeServer().on('connection', (socket) => {
      hold(--lastAccepted, socket);
      report(channel, { accepted: lastAccepted });
    });
    await once(server.listen(address), 'listening');
    channels.set(channel, server);
  },

  async connect(channel, address, from) {
    const held = channels.get(channel);
    if (held instanceof Datagrams) {
      held.connect(address.port!, address.host);
      return void (await once(held, 'connect'));
    }
    const socket = new Socket({ allowHalfOpen: true });
    channels.set(channel, socket);
    socket.connect({ ...address, localAddress: from?.host, localPort: from?.port } as NetConnectOpts);
    await once(socket, 'connect');
    if (address.path) paths.set(socket, address.path);
    hold(channel, socket);
  },

  async openDatagrams(channel, address) {
    const socket = createSocket('udp4');
    await once(socket.bind(address.port, address.host), 'listening');
    socket.on('message', (bytes, from) =>
      report(channel, { bytes: bytes.toString('latin1'), from: addressOf(from) }),
    );
    socket.on('error', (error) => reportFailure(channel, error));
    channels.set(channel, socket);
  },

  sendDatagram: (channel, bytes, address) =>
    new Promise((resolve, reject) => {
      const [socket, data] = [channels.get(channel) as Datagrams, Buffer.from(bytes, 'latin1')];
      const done = (error: Error | null): void => (error ? reject(error) : resolve());
      if (address) socket.send(data, address.port, address.host, done);
      else socket.send(data, done);
    }),

  shutDown: (channel) => void socketOf(channel).end(),

  setOption(channel, option, isOn) {
    const held = channels.get(channel) as Partial<Record<typeof option, (isOn: boolean) => void>>;
    held[option]?.(isOn);
  },

  ends(channel): Ends {
    const held = channels.get(channel)!;
    if (held instanceof Server) return { local: addressOf(held.address()), descriptor: descriptorOf(held) };
    if (held instanceof Datagrams)
      return { local: ifAny(() => held.address()), remote: ifAny(() => held.remoteAddress()) };
    return {
      local: { host: held.localAddress, port: held.localPort },
      remote: { host: held.remoteAddress, port: held.remotePort, path: paths.get(held) },
      descriptor: descriptorOf(held),
    };
  },

  addressesOf: async (host) => (await lookup(host, { family: 4, all: true })).map(({ address }) => address),

  nameOf: async (host) => (await lookupService(host, 0)).hostname,
};
