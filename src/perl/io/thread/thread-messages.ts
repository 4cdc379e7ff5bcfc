// What the main thread and the thread of children, pipes and sockets say to each other. Bytes travel as
// text, one character for each.
import type { MessagePort } from 'node:worker_threads';

export interface ThreadData {
  port: MessagePort;
  signal: Int32Array;
}

/** What a child gets for one descriptor: one of the system's, nothing, or a socket of the thread's. */
export type Stdio = number | 'ignore' | { channel: number };

export interface Launch {
  program: string;
  args: string[];
  stdio: Stdio[];
  options: {
    argv0?: string;
    env: Record<string, string | undefined>;
    detached: boolean;
    windowsVerbatimArguments?: boolean;
  };
}

/** A host and a port, or the path of a Unix socket. */
export interface Address {
  host?: string;
  port?: number;
  path?: string;
}

export interface Ends {
  local?: Address;
  remote?: Address;
  descriptor?: number;
}

export type SocketOption = 'setKeepAlive' | 'setNoDelay' | 'setBroadcast';

/** A channel is a pipe, a terminal or a socket. Its number is also where its news goes. */
export interface Commands {
  /** Answers once all that has happened so far is reported. */
  look(): void;
  /** Answers once all that was written has gone out. */
  drain(): void;
  /** Gives the child's pid. Its status goes to `to`. */
  launch(to: number, launch: Launch): number;
  /** Lets a child that opens one of its pipes by name get past the wait for the other end. */
  nudge(pid: number, descriptor: number, inode: number): void;
  /** Reports these signals to `to`. Gives whether that holds for those from outside too. */
  catchSignals(to: number, names: string[]): boolean;
  alarm(milliseconds: number, interval: number): void;
  adopt(channel: number, descriptor: number, canRead: boolean): void;
  /** Asks for one piece of input, or takes that back. */
  demand(channel: number, isWanted: boolean): void;
  write(channel: number, bytes: string): void;
  close(channel: number): void;
  pair(first: number, second: number): void;
  /** On Windows: a pipe whose other end is a descriptor that blocks. */
  pairWithDescriptor(channel: number): number;
  /** On Windows: two such descriptors, where each reads what is written to the other. */
  descriptorPair(): [number, number];
  listen(channel: number, address: Address): void;
  connect(channel: number, address: Address, from?: Address): void;
  openDatagrams(channel: number, address: Address): void;
  sendDatagram(channel: number, bytes: string, address?: Address): void;
  shutDown(channel: number): void;
  setOption(channel: number, option: SocketOption, isOn: boolean): void;
  ends(channel: number): Ends;
  addressesOf(host: string): string[];
  nameOf(host: string): string;
}

export type Request = [replyTo: number, name: keyof Commands, ...args: unknown[]];

export interface News {
  result?: unknown;
  /** A name such as `EPIPE`. */
  failure?: string;
  bytes?: string;
  /** Who sent a datagram. */
  from?: Address;
  isEnded?: boolean;
  isWritten?: boolean;
  /** The channel of a new connection. */
  accepted?: number;
  /** As in `$?`. */
  status?: number;
  signal?: string;
}

export type Report = [to: number, news: News];

/** Where the thread reports that it has started, and then that it has broken down. */
export const THREAD_ITSELF = 0;
