// The clipboard and the primary selection, shared with other programs as the ICCCM lays down.
import type { SelectionContents } from '../../display.js';
import { type Connection, CURRENT_TIME, eventMask, NONE, type XEvent } from './connection.js';

const PATIENCE = 3000;
const LONGEST_SELECTION = 256 << 20;
const TEXT_TARGETS = ['UTF8_STRING', 'TEXT', 'text/plain;charset=utf-8'];
const INPUT_ONLY = 2;
const NEW_VALUE = 0;

export class Selections {
  /** By the selection's atom. */
  readonly #owned = new Map<number, { name: string; contents: SelectionContents; since: number }>();
  /** An unseen window, which owns our selections and receives those of others. */
  readonly #window: number;

  constructor(private readonly connection: Connection) {
    this.#window = connection.client.AllocID();
    const attributes = { eventMask: eventMask('PropertyChange'), overrideRedirect: 1 };
    connection.send(
      'CreateWindow',
      this.#window,
      connection.root,
      0,
      0,
      1,
      1,
      0,
      0,
      INPUT_ONLY,
      0,
      attributes,
    );
  }

  async own(name: string, contents: SelectionContents | undefined): Promise<void> {
    const selection = await this.connection.atom(name);
    if (!contents && !this.#owned.delete(selection)) return;
    const owner = contents ? this.#window : NONE;
    const since = this.connection.send('SetSelectionOwner', owner, selection, CURRENT_TIME);
    if (contents) this.#owned.set(selection, { name, contents, since });
  }

  lose({ selection, seq }: XEvent): void {
    const owned = this.#owned.get(selection);
    // Giving a selection up brings this notice too, perhaps after we have taken it again.
    if (!owned || seq < owned.since) return;
    this.#owned.delete(selection);
    this.connection.report({ type: 'selectionLost', selection: owned.name });
  }

  async answer({ time, requestor, selection, target, property: asked }: XEvent): Promise<void> {
    const { connection } = this;
    const contents = this.#owned.get(selection)?.contents;
    const converted =
      contents && (await this.#convert(contents, await connection.ask('GetAtomName', target)));
    const property = converted ? asked || target : NONE;
    if (converted) await connection.setProperty(requestor, property, ...converted);
    connection.send('SendEvent', requestor, 0, 0, {
      name: 'SelectionNotify',
      time,
      requestor,
      selection,
      target,
      property,
    });
  }

  async #convert(
    contents: SelectionContents,
    target: string,
  ): Promise<[string, Buffer | number[]] | undefined> {
    if (target === 'TARGETS') {
      const targets = ['TARGETS', ...contents.keys(), ...(contents.has('STRING') ? TEXT_TARGETS : [])];
      return ['ATOM', await Promise.all(targets.map((name) => this.connection.atom(name)))];
    }
    const text = contents.get(target) ?? (TEXT_TARGETS.includes(target) ? contents.get('STRING') : undefined);
    if (text === undefined) return undefined;
    if (target === 'STRING') return [target, Buffer.from(text.replace(/[^\0-\xff]/gu, '?'), 'latin1')];
    return [target === 'TEXT' ? 'UTF8_STRING' : target, Buffer.from(text)];
  }

  async read(name: string, type: string): Promise<string | undefined> {
    const { connection } = this;
    for (const target of type === 'STRING' ? ['UTF8_STRING', 'STRING'] : [type]) {
      const atoms = await Promise.all(
        [name, target, 'PERLTK_SELECTION'].map((each) => connection.atom(each)),
      );
      connection.send('ConvertSelection', this.#window, ...atoms, CURRENT_TIME);
      const answer = await connection.nextEvent((event) => event.name === 'SelectionNotify', PATIENCE);
      if (!answer) return undefined;
      if (answer.property !== NONE) return this.#receive(answer.property);
    }
    return undefined;
  }

  async #receive(property: number): Promise<string | undefined> {
    const { connection } = this;
    const [incremental, latin, atoms] = await Promise.all(
      ['INCR', 'STRING', 'ATOM'].map((each) => connection.atom(each)),
    );
    const isNextPart = (event: XEvent): boolean => event.atom === property && event.state === NEW_VALUE;
    const parts: Buffer[] = [];
    let [inParts, length] = [false, 0];
    for (;;) {
      // Taking the property is what asks for the next part, so listen first.
      const nextPart = connection.nextEvent(isNextPart, PATIENCE);
      const { type, data } = await connection.ask(
        'GetProperty',
        1,
        this.#window,
        property,
        0,
        0,
        LONGEST_SELECTION / 4,
      );
      if (type === incremental) inParts = true;
      else length += parts[parts.push(data) - 1].length;
      if (!inParts || (type !== incremental && !data.length)) {
        const bytes = Buffer.concat(parts);
        return type === atoms ? this.#atomNames(bytes) : bytes.toString(type === latin ? 'latin1' : 'utf8');
      }
      if (length > LONGEST_SELECTION || !(await nextPart)) return undefined;
    }
  }

  async #atomNames(bytes: Buffer): Promise<string> {
    const atoms = Array.from({ length: bytes.length >> 2 }, (_, at) => bytes.readUInt32LE(4 * at));
    return (await Promise.all(atoms.map((atom) => this.connection.ask('GetAtomName', atom)))).join(' ');
  }
}
