// Asks other programs for their selections, as the ICCCM lays down.
import type { Server } from '../server.js';
import { LONGEST_PROPERTY, type Property } from '../wire/properties.js';
import { CURRENT_TIME, EVENT, NONE, type Packet, REQUEST, wordsOf } from '../wire/protocol.js';

const PATIENCE = 3000;
const NEW_VALUE = 0;

export class SelectionReader {
  /** @param window An unseen one, which hears of changes to its properties. */
  constructor(
    private readonly server: Server,
    private readonly window: number,
  ) {}

  read(name: string, type: string, time = CURRENT_TIME): string | undefined {
    const { connection, properties } = this.server;
    for (const target of type === 'STRING' ? ['UTF8_STRING', 'STRING'] : [type]) {
      const atoms = properties.atoms([name, target, 'PERLTK_SELECTION']);
      const since = connection.send(REQUEST.ConvertSelection, [this.window, ...atoms, time]);
      const isAnswer = (event: Packet): boolean =>
        event.type === EVENT.SelectionNotify && event.serial >= since;
      const property = connection.takeEvent(isAnswer, PATIENCE)?.word(20);
      if (property === NONE) continue;
      const whole = property === undefined ? undefined : this.#receive(property);
      return whole && this.#textOf(whole);
    }
    return undefined;
  }

  /** A large one comes in parts. Taking the property is what asks for the next. */
  #receive(property: number): Property | undefined {
    const { connection, properties } = this.server;
    let takenAt = 0;
    const take = (): Property => {
      takenAt = connection.serial + 1;
      return properties.request(this.window, property, true)();
    };
    const first = take();
    if (first.type !== properties.atom('INCR')) return first;
    const isNextPart = (event: Packet): boolean =>
      event.type === EVENT.PropertyNotify &&
      event.word(8) === property &&
      event.bytes[16] === NEW_VALUE &&
      event.serial >= takenAt;
    const parts: Buffer[] = [];
    for (let length = 0; length <= LONGEST_PROPERTY && connection.takeEvent(isNextPart, PATIENCE);) {
      const { type, data } = take();
      if (!data.length) return { type, data: Buffer.concat(parts) };
      parts.push(data);
      length += data.length;
    }
    return undefined;
  }

  #textOf({ type, data }: Property): string {
    const { properties } = this.server;
    const kind = properties.nameOf(type);
    if (kind === 'ATOM')
      return wordsOf(data)
        .map((atom) => properties.nameOf(atom))
        .join(' ');
    return kind === 'INTEGER'
      ? wordsOf(data).join(' ')
      : data.toString(kind === 'STRING' ? 'latin1' : 'utf8');
  }
}
