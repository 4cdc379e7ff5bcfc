// The child process, and the socket that messages go through. A message is a list of byte strings.
import { spawn } from 'node:child_process';
import { closeSync, readSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { isWindows } from '../../host/process.js';
import { ask } from '../io/thread/link.js';
import { perlProgram, perlScript } from './inquiry.js';

/** What Node keeps behind a socket. Only its descriptor can be read in a way that blocks. */
interface Pipe {
  fd: number;
  readStop(): void;
  setBlocking(blocks: boolean): void;
}

const LENGTH_SIZE = 4;

export class Channel {
  readonly #buffer = Buffer.allocUnsafe(65_536);

  private constructor(private descriptor: number | undefined) {}

  /** Starts Perl, if there is one. */
  static open(): Channel | undefined {
    // On Windows, Node's own pipes have no descriptor.
    const [ours, theirs] = isWindows ? ask('descriptorPair') : [];
    const child = spawn(perlProgram(), [perlScript('main.pl')], {
      stdio: [0, 1, 2, theirs ?? 'pipe'],
      env: process.env,
    });
    child.on('error', () => {});
    child.unref();
    if (theirs !== undefined) closeSync(theirs);
    if (child.pid === undefined) return void (ours && closeSync(ours));
    if (ours !== undefined) return new Channel(ours);
    const socket = child.stdio[3] as Socket & { _handle: Pipe };
    socket._handle.readStop();
    socket._handle.setBlocking(true);
    socket.unref();
    const channel = new Channel(socket._handle.fd);
    // Node closes the socket then, and the number may come to mean another file.
    child.on('exit', () => (channel.descriptor = undefined));
    return channel;
  }

  /** Moves `bytes` from `done` on, up to at least `least`. Returns how far it got, or 0 if Perl has gone. */
  #transfer(move: typeof readSync, bytes: Buffer, done: number, least: number): number {
    while (done < least && this.descriptor !== undefined) {
      try {
        const count = move(this.descriptor, bytes, done, bytes.length - done, null);
        if (!count) this.descriptor = undefined;
        done += count;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EINTR') this.descriptor = undefined;
      }
    }
    return done < least ? 0 : done;
  }

  send(tokens: string[]): void {
    const size = tokens.reduce((total, { length }) => total + LENGTH_SIZE + length, 0);
    const bytes = Buffer.allocUnsafe(LENGTH_SIZE + size);
    let at = bytes.writeUInt32BE(size);
    for (const token of tokens) {
      at = bytes.writeUInt32BE(token.length, at);
      at += bytes.write(token, at, 'latin1');
    }
    this.#transfer(writeSync as typeof readSync, bytes, 0, bytes.length);
  }

  /** Waits for the next message. There is none if Perl has gone. */
  receive(): string[] | undefined {
    const count = this.#transfer(readSync, this.#buffer, 0, LENGTH_SIZE);
    if (!count) return undefined;
    const end = LENGTH_SIZE + this.#buffer.readUInt32BE();
    const bytes = end > count ? Buffer.concat([this.#buffer.subarray(0, count)], end) : this.#buffer;
    if (!this.#transfer(readSync, bytes, count, end)) return undefined;
    const tokens: string[] = [];
    for (let at = LENGTH_SIZE; at < end;) {
      const start = at + LENGTH_SIZE;
      at = start + bytes.readUInt32BE(at);
      tokens.push(bytes.toString('latin1', start, at));
    }
    return tokens;
  }
}
