// A program that calls `update` in a tight loop would spend most of its time waking the other thread.
// For it, the main thread sends small pictures itself, over a second connection that gets no events.
import { readSync, writeSync } from 'node:fs';
import type { ExpressLine, Put } from './messages.js';

const PUT_IMAGE = 72;
const GET_INPUT_FOCUS = 43;
const Z_PIXMAP = 2;
const HEADER_BYTES = 24;
const PACKET_BYTES = 32;
const REPLY = 1;
const MOST_BYTES = 240 << 10;

export class Express {
  readonly #requests = Buffer.alloc(MOST_BYTES);
  readonly #packet = Buffer.alloc(PACKET_BYTES);
  readonly #outbox: Buffer;

  constructor(
    private readonly line: ExpressLine,
    outbox: SharedArrayBuffer,
  ) {
    this.#outbox = Buffer.from(outbox);
  }

  /** Returns once the server has drawn them; or false, if they are too large or the connection has failed. */
  send(puts: readonly Put[]): boolean {
    const requests = this.#requests;
    let length = 0;
    for (const [window, { x, y, width, height }, offset] of puts) {
      const bytes = 4 * width * height;
      if (length + HEADER_BYTES + bytes + 4 > MOST_BYTES) return false;
      requests.writeUInt16LE(PUT_IMAGE | (Z_PIXMAP << 8), length);
      requests.writeUInt16LE((HEADER_BYTES + bytes) / 4, length + 2);
      requests.writeUInt32LE(window, length + 4);
      requests.writeUInt32LE(this.line.gc, length + 8);
      requests.writeUInt32LE(width | (height << 16), length + 12);
      requests.writeUInt32LE(x | (y << 16), length + 16);
      requests.writeUInt32LE(this.line.depth << 8, length + 20);
      length += HEADER_BYTES + this.#outbox.copy(requests, length + HEADER_BYTES, offset, offset + bytes);
    }
    length = requests.writeUInt32LE(GET_INPUT_FOCUS | (1 << 16), length);
    try {
      for (let sent = 0; sent < length;) sent += writeSync(this.line.fd, requests, sent, length - sent);
      return this.#awaitReply();
    } catch {
      return false; // The thread finds out what is wrong, and reports it.
    }
  }

  /** Errors and notices that come first are of the same size as the reply. */
  #awaitReply(): boolean {
    do {
      for (let got = 0; got < PACKET_BYTES;) {
        const count = readSync(this.line.fd, this.#packet, got, PACKET_BYTES - got, null);
        if (!count) return false;
        got += count;
      }
    } while (this.#packet[0] !== REPLY);
    return true;
  }
}
