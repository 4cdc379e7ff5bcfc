// A program that calls `update` in a tight loop would spend most of its time waking the other thread.
// For it, the main thread sends pictures itself, over a second connection that gets no events.
import { readSync, writeSync } from 'node:fs';
import type { Rect } from '../../values/rect.js';
import type { Command } from '../thread-side.js';
import type { ExpressLine } from './messages.js';

const PUT_IMAGE = 72;
const GET_INPUT_FOCUS = 43;
const Z_PIXMAP = 2;
const SHARED_PUT_IMAGE = 3;
const LONGEST_HEADER = 10;
const PACKET_BYTES = 32;
const [ERROR, REPLY] = [0, 1];
const MOST_WORDS = 60 << 10;

function pair(low: number, high: number): number {
  return low | (high << 16);
}

export function isPicture([name]: Command): boolean {
  return name === 'put' || name === 'putShared';
}

export class Express {
  readonly #words = new Int32Array(MOST_WORDS);
  readonly #packet = Buffer.alloc(PACKET_BYTES);
  #length = 0;

  constructor(private readonly line: ExpressLine) {}

  /** Returns once the server has drawn them; or false, if any is not a picture that fits, or has failed. */
  send(commands: readonly Command[]): boolean {
    this.#length = 0;
    if (!commands.every((command) => this.#encode(command))) return false;
    this.#add([pair(GET_INPUT_FOCUS, 1)]);
    try {
      for (let sent = 0; sent < 4 * this.#length;)
        sent += writeSync(this.line.fd, this.#words, sent, 4 * this.#length - sent);
      return this.#awaitReply();
    } catch {
      return false; // The thread finds out what is wrong, and reports it.
    }
  }

  #add(words: ArrayLike<number>): void {
    this.#words.set(words, this.#length);
    this.#length += words.length;
  }

  #encode(command: Command): boolean {
    const { gc, depth, shared } = this.line;
    const room = MOST_WORDS - this.#length - LONGEST_HEADER - 1;
    if (command[0] === 'put') {
      const [, window, { x, y, width, height }, pixels] = command as [string, number, Rect, Int32Array];
      if (pixels.length > room) return false;
      const head = pair(PUT_IMAGE | (Z_PIXMAP << 8), 6 + pixels.length);
      this.#add([head, window, gc, pair(width, height), pair(x, y), depth << 8]);
      this.#add(pixels);
      return true;
    }
    if (command[0] !== 'putShared' || !shared || room < 0) return false;
    const [, window, { x, y, width, height }, offset, stride] = command as [
      string,
      number,
      Rect,
      number,
      number,
    ];
    this.#add([pair(shared.opcode | (SHARED_PUT_IMAGE << 8), 10), window, gc, pair(stride, height), 0]);
    this.#add([pair(width, height), pair(x, y), depth | (Z_PIXMAP << 8), shared.segment, offset]);
    return true;
  }

  /** Errors and notices that come first are of the same size as the reply. */
  #awaitReply(): boolean {
    let isGood = true;
    do {
      for (let got = 0; got < PACKET_BYTES;) {
        const count = readSync(this.line.fd, this.#packet, got, PACKET_BYTES - got, null);
        if (!count) return false;
        got += count;
      }
      isGood &&= this.#packet[0] !== ERROR;
    } while (this.#packet[0] !== REPLY);
    return isGood;
  }
}
