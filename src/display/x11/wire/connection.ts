// Requests out, replies and events in. Everything here blocks, so its callers read as plain steps.
import { sleep } from '../../../host/sleep.js';
import { messageOf } from '../../../values/error.js';
import { CONNECT_PATIENCE, type Line } from './line.js';
import { Packet, REQUEST } from './protocol.js';
import { parseSetup, type Setup } from './setup.js';

const [ERROR, REPLY] = [0, 1];
const PACKET_BYTES = 32;
const BUFFER_WORDS = 1 << 16;
/** A packet has only 16 bits of its request's number, so the server must be heard from this often. */
const MOST_UNHEARD = 60_000;
/** A program that draws faster than a link carries must wait for it, or the picture would lag more and more. */
const MOST_WORDS_AHEAD = 1 << 18;
const [SHORTEST_NAP, LONGEST_NAP] = [0.05, 4];

/** Stands for the reply to a request that failed, as one does when another program's window has just gone. */
const BLANK = new Packet(Buffer.alloc(2 * PACKET_BYTES), 0);

export class Connection {
  readonly setup: Setup;
  /** Those that have been read, and wait to be handled. */
  readonly events: Packet[] = [];
  /** The number of the last request. */
  serial = 0;
  /** The number of the last request that the server is known to have begun. */
  heard = 0;
  /** Why the line has broken. From then on, requests do nothing and replies are blank. */
  failure?: string;
  /** Called when there are requests to flush, or events to handle. */
  onPending: () => void = () => undefined;
  readonly #words = new Int32Array(BUFFER_WORDS);
  readonly #bytes = new Uint8Array(this.#words.buffer);
  #length = 0;
  #wordsAhead = 0;
  #input = Buffer.allocUnsafe(1 << 16);
  #filled = 0;
  readonly #replies = new Map<number, Packet | undefined>();
  #lastId = 0;
  readonly #freedIds: number[] = [];

  constructor(
    readonly line: Line,
    screen: number,
  ) {
    const length = (): number => 8 + 4 * this.#input.readUInt16LE(6);
    const isWhole = (): boolean => this.#filled >= 8 && this.#filled >= length();
    if (!this.#napUntil(() => (this.#readMore(false), isWhole()), CONNECT_PATIENCE))
      throw new Error(this.failure ?? 'it does not answer');
    this.setup = parseSetup(this.#input.subarray(0, length()), screen);
    this.#filled = 0;
  }

  get root(): number {
    return this.setup.root;
  }

  /** How many bytes a request can carry, after its fields. */
  get longestPayload(): number {
    return 4 * (this.setup.longestRequest - 16);
  }

  /** An id is used again only when there are no others, since events about its last owner may be on their way. */
  newId(): number {
    const { idBase, idMask } = this.setup;
    if (this.#lastId < idMask) return idBase + (this.#lastId += idMask & -idMask);
    return this.#freedIds.shift() ?? idBase;
  }

  /** Sends the request that frees what has that id. */
  free(opcode: number, id: number): void {
    this.send(opcode, [id]);
    this.#freedIds.push(id);
  }

  /**
   * Returns the request's number, which the events that follow from it carry.
   *
   * @param detail The request's second byte.
   */
  send(opcode: number, fields: readonly number[], detail = 0, payload?: Uint8Array): number {
    const isFarAhead = this.serial - this.heard > MOST_UNHEARD || this.#wordsAhead > MOST_WORDS_AHEAD;
    if (isFarAhead && opcode !== REQUEST.GetInputFocus) this.sync();
    const length = 1 + fields.length + (((payload?.length ?? 0) + 3) >> 2);
    if (this.#length + length > BUFFER_WORDS) this.flush();
    const words = this.#words;
    const start = this.#length;
    words[start + length - 1] = 0;
    words[start] = opcode | (detail << 8) | (length << 16);
    for (let at = 0; at < fields.length; at++) words[start + 1 + at] = fields[at];
    if (payload) this.#bytes.set(payload, 4 * (start + 1 + fields.length));
    this.#length += length;
    this.#wordsAhead += length;
    if (!start) this.onPending();
    return ++this.serial;
  }

  /** Sends a request that has a reply, and gives what waits for it. Several then share one round trip. */
  request(opcode: number, fields: readonly number[], detail = 0, payload?: Uint8Array): () => Packet {
    const serial = this.send(opcode, fields, detail, payload);
    this.#replies.set(serial, undefined);
    return () => {
      this.flush();
      while (!this.#replies.get(serial) && !this.failure) this.receive(true);
      const reply = this.#replies.get(serial) ?? BLANK;
      this.#replies.delete(serial);
      return reply;
    };
  }

  ask(opcode: number, fields: readonly number[], detail = 0): Packet {
    return this.request(opcode, fields, detail)();
  }

  sync(): void {
    const serial = this.send(REQUEST.GetInputFocus, []);
    this.flush();
    while (this.heard < serial && !this.failure) this.receive(true);
    this.#wordsAhead = 0;
  }

  /** Sends a request that has no reply in some other way. Returns whether the server took it. */
  succeeds(write: () => void): boolean {
    this.flush();
    write();
    const serial = ++this.serial;
    this.#replies.set(serial, undefined);
    this.sync();
    const hasFailed = this.#replies.get(serial) === BLANK;
    this.#replies.delete(serial);
    return !hasFailed;
  }

  /** Gives what waits for an extension's opcode and its first event. The opcode is 0 if the server lacks it. */
  extension(name: string): () => { opcode: number; firstEvent: number } {
    const reply = this.request(REQUEST.QueryExtension, [name.length], 0, Buffer.from(name));
    return () => {
      const { bytes } = reply();
      return { opcode: bytes[8] && bytes[9], firstEvent: bytes[10] };
    };
  }

  flush(): void {
    const length = this.#length;
    this.#length = 0;
    try {
      if (length && !this.failure) this.line.write(this.#bytes.subarray(0, 4 * length));
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.failure = messageOf(error);
    this.onPending();
  }

  /** Returns whether anything came. */
  #readMore(waits: boolean): boolean {
    if (this.#filled === this.#input.length) this.#input = Buffer.concat([this.#input], 2 * this.#filled);
    try {
      const room = this.#filled ? this.#input.subarray(this.#filled) : this.#input;
      const count = this.failure ? 0 : this.line.read(room, waits);
      this.#filled += count;
      return count > 0;
    } catch (error) {
      this.#fail(error);
      return false;
    }
  }

  #packet(start: number, end: number): Packet {
    return new Packet(Buffer.from(this.#input.subarray(start, end)), this.heard);
  }

  /** Sorts what has arrived into replies and events. Returns whether anything came. */
  receive(waits: boolean): boolean {
    if (!this.#readMore(waits)) return false;
    const input = this.#input;
    let at = 0;
    while (at + PACKET_BYTES <= this.#filled) {
      const kind = input[at];
      const end = at + PACKET_BYTES + (kind === REPLY ? 4 * input.readUInt32LE(at + 4) : 0);
      if (end > this.#filled) break;
      this.heard += (input.readUInt16LE(at + 2) - this.heard) & 0xffff;
      if (kind > REPLY) this.events.push(this.#packet(at, end));
      else if (this.#replies.has(this.heard))
        this.#replies.set(this.heard, kind === ERROR ? BLANK : this.#packet(at, end));
      at = end;
    }
    if (at && at < this.#filled) input.copyWithin(0, at, this.#filled);
    this.#filled -= at;
    if (this.events.length) this.onPending();
    return true;
  }

  /** A blocking read has no time limit. These waits are short, so they look again and again. */
  #napUntil(isOver: () => boolean, patience: number): boolean {
    const deadline = performance.now() + patience;
    for (let nap = SHORTEST_NAP; !isOver(); nap = Math.min(1.3 * nap, LONGEST_NAP)) {
      if (this.failure || performance.now() > deadline) return false;
      sleep(nap);
    }
    return true;
  }

  /** Takes the first event that `accepts`, if one comes within `patience` milliseconds. The others stay. */
  takeEvent(accepts: (event: Packet) => boolean, patience: number): Packet | undefined {
    this.flush();
    const hasCome = (): boolean => {
      while (!this.events.some(accepts)) if (!this.receive(false)) return false;
      return true;
    };
    return this.#napUntil(hasCome, patience)
      ? this.events.splice(this.events.findIndex(accepts), 1)[0]
      : undefined;
  }

  close(): void {
    this.failure ??= 'it has been closed';
    this.line.close();
  }
}
