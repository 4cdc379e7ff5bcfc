// Gives our selections to other programs, as the ICCCM lays down.
import type { SelectionContents } from '../../display.js';
import type { Server } from '../server.js';
import type { Value } from '../wire/properties.js';
import {
  ATTRIBUTE,
  CURRENT_TIME,
  EVENT,
  LISTEN,
  NONE,
  type Packet,
  REQUEST,
  wordsOf,
} from '../wire/protocol.js';

interface Owned {
  readonly name: string;
  readonly contents: SelectionContents;
  /** The number of the request that took it, and the server's time then. */
  readonly since: number;
  time?: number;
}

/** What is left of a large selection, which goes a part each time that its reader deletes the last. */
interface Transfer {
  readonly requestor: number;
  readonly property: number;
  readonly type: string;
  rest: Buffer;
}

const TEXT_TARGETS = ['UTF8_STRING', 'TEXT', 'text/plain;charset=utf-8'];
const OWN_TARGETS = ['TARGETS', 'TIMESTAMP', 'MULTIPLE'];
const PART_BYTES = 1 << 16;
/** A reader may give up without a word. */
const MOST_TRANSFERS = 16;
const DELETED = 1;
const CLOCK = 'PERLTK_TIME';

/** Some readers decode each part by itself, so none ends within a character. */
function lengthOfPart({ rest, type }: Transfer): number {
  let length = Math.min(rest.length, PART_BYTES);
  while (type !== 'STRING' && (rest[length] & 0xc0) === 0x80) length--;
  return length;
}

export class SelectionOwner {
  /** By the selection's atom. */
  readonly #owned = new Map<number, Owned>();
  #transfers: Transfer[] = [];

  /** @param window An unseen one, which hears of changes to its properties. */
  constructor(
    private readonly server: Server,
    private readonly window: number,
  ) {}

  own(name: string, contents: SelectionContents | undefined): void {
    const { connection, properties } = this.server;
    const [selection] = properties.atoms([name, CLOCK]);
    if (!contents && !this.#owned.delete(selection)) return;
    const since = connection.send(REQUEST.SetSelectionOwner, [
      contents ? this.window : NONE,
      selection,
      CURRENT_TIME,
    ]);
    if (contents) {
      this.#owned.set(selection, { name, contents, since });
      // The notice of this change tells the server's time.
      properties.set(this.window, CLOCK, 'ATOM', []);
    }
    connection.flush();
  }

  handle(event: Packet): void {
    if (event.type === EVENT.SelectionRequest) this.#answer(event);
    else if (event.type === EVENT.SelectionClear) this.#lose(event);
    else if (event.type !== EVENT.PropertyNotify) return;
    else if (event.window !== this.window) this.#sendNextPart(event);
    else
      for (const owned of this.#owned.values()) if (event.serial > owned.since) owned.time ??= event.word(12);
  }

  #lose(event: Packet): void {
    const owned = this.#owned.get(event.word(12));
    // Giving a selection up brings this notice too, perhaps after we have taken it again.
    if (!owned || event.serial < owned.since) return;
    this.#owned.delete(event.word(12));
    this.server.report({ type: 'selectionLost', selection: owned.name });
  }

  #answer(event: Packet): void {
    const { properties } = this.server;
    const [, time, , requestor, selection, target, asked] = wordsOf(event.bytes);
    const [owned, property] = [this.#owned.get(selection), asked || target];
    const isMultiple = properties.nameOf(target) === 'MULTIPLE';
    const isDone =
      owned &&
      (isMultiple
        ? this.#giveEach(owned, requestor, property)
        : this.#give(owned, requestor, target, property));
    const notice = [EVENT.SelectionNotify, time, requestor, selection, target, isDone ? property : NONE];
    properties.sendEvent(requestor, 0, notice);
  }

  /** The property lists targets, each with a property. One that cannot be given has that struck out. */
  #giveEach(owned: Owned, requestor: number, property: number): boolean {
    const { properties } = this.server;
    const { type, data } = properties.request(requestor, property)();
    const list = wordsOf(data);
    for (let at = 0; at + 1 < list.length; at += 2)
      if (!this.#give(owned, requestor, list[at], list[at + 1])) list[at + 1] = NONE;
    if (type) properties.set(requestor, property, properties.nameOf(type), list);
    return type !== NONE;
  }

  #give(owned: Owned, requestor: number, target: number, property: number): boolean {
    const { connection, properties } = this.server;
    const [type, value] = this.#convert(owned, properties.nameOf(target)) ?? [];
    if (!type) return false;
    if (Buffer.isBuffer(value) && value.length > PART_BYTES) {
      const others = this.#transfers.filter(
        (each) => each.requestor !== requestor || each.property !== property,
      );
      this.#transfers = [...others.slice(1 - MOST_TRANSFERS), { requestor, property, type, rest: value }];
      connection.send(REQUEST.ChangeWindowAttributes, [requestor, ATTRIBUTE.eventMask, LISTEN.property]);
      properties.set(requestor, property, 'INCR', [value.length]);
    } else properties.set(requestor, property, type, value);
    return true;
  }

  #convert({ contents, time }: Owned, target: string): [type: string, value: Value] | undefined {
    if (target === 'TIMESTAMP') return ['INTEGER', [time ?? CURRENT_TIME]];
    if (target === 'TARGETS') {
      const targets = new Set([
        ...OWN_TARGETS,
        ...contents.keys(),
        ...(contents.has('STRING') ? TEXT_TARGETS : []),
      ]);
      return ['ATOM', this.server.properties.atoms([...targets])];
    }
    const text = contents.get(target) ?? (TEXT_TARGETS.includes(target) ? contents.get('STRING') : undefined);
    if (text === undefined) return undefined;
    if (target === 'STRING') return [target, Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1')];
    return [target === 'TEXT' ? 'UTF8_STRING' : target, Buffer.from(text)];
  }

  /** An empty part ends the transfer. */
  #sendNextPart(event: Packet): void {
    const transfer = this.#transfers.find(
      (each) => each.requestor === event.window && each.property === event.word(8),
    );
    if (!transfer || event.bytes[16] !== DELETED) return;
    const part = transfer.rest.subarray(0, lengthOfPart(transfer));
    transfer.rest = transfer.rest.subarray(part.length);
    this.server.properties.set(transfer.requestor, transfer.property, transfer.type, part);
    if (!part.length) this.#transfers = this.#transfers.filter((each) => each !== transfer);
  }
}
