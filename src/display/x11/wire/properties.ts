// Atoms, properties and messages: how programs on one server speak to each other.
import type { Connection } from './connection.js';
import { EVENT, LISTEN, REQUEST } from './protocol.js';

/** Bytes make a property of format 8, and numbers one of format 32. */
export type Value = Buffer | readonly number[];

export interface Property {
  /** An atom; `NONE` if there is no such property. */
  readonly type: number;
  readonly data: Buffer;
}

const [REPLACE, APPEND] = [0, 2];
export const LONGEST_PROPERTY = 256 << 20;

export class Properties {
  readonly #atoms = new Map<string, number>();
  readonly #names = new Map<number, string>();

  constructor(private readonly connection: Connection) {}

  /** Those that are new take one round trip together. */
  atoms(names: readonly string[]): number[] {
    const intern = (name: string): (() => void) => {
      const bytes = Buffer.from(name, 'latin1').subarray(0, 0xffff);
      const reply = this.connection.request(REQUEST.InternAtom, [bytes.length], 0, bytes);
      return () => this.#learn(name, reply().word(8));
    };
    for (const finish of names.filter((name) => !this.#atoms.has(name)).map(intern)) finish();
    return names.map((name) => this.#atoms.get(name)!);
  }

  atom(name: string): number {
    return this.#atoms.get(name) ?? this.atoms([name])[0];
  }

  #learn(name: string, atom: number): void {
    this.#atoms.set(name, atom);
    this.#names.set(atom, name);
  }

  nameOf(atom: number): string {
    if (!this.#names.has(atom)) {
      const { bytes } = this.connection.ask(REQUEST.GetAtomName, [atom]);
      if (bytes[0]) this.#learn(bytes.toString('latin1', 32, 32 + bytes.readUInt16LE(8)), atom);
    }
    return this.#names.get(atom) ?? '';
  }

  /** With no value, it is deleted. */
  set(window: number, name: string | number, type: string, value: Value | undefined): void {
    const { connection } = this;
    const property = typeof name === 'string' ? this.atom(name) : name;
    if (!value) return void connection.send(REQUEST.DeleteProperty, [window, property]);
    const [unit, bytes] = Buffer.isBuffer(value)
      ? [1, value]
      : [4, Buffer.from(Int32Array.from(value).buffer)];
    for (let at = 0; at === 0 || at < bytes.length; at += connection.longestPayload) {
      const part = bytes.subarray(at, at + connection.longestPayload);
      const fields = [window, property, this.atom(type), 8 * unit, part.length / unit];
      connection.send(REQUEST.ChangeProperty, fields, at ? APPEND : REPLACE, part);
    }
  }

  /** Gives what waits for the property. */
  request(window: number, name: string | number, deletes = false): () => Property {
    const fields = [window, typeof name === 'string' ? this.atom(name) : name, 0, 0, LONGEST_PROPERTY / 4];
    const wait = this.connection.request(REQUEST.GetProperty, fields, Number(deletes));
    return () => {
      const reply = wait();
      const length = (reply.word(16) * reply.bytes[1]) / 8;
      return { type: reply.word(8), data: reply.bytes.subarray(32, 32 + length) };
    };
  }

  /** @param event Its words. The first has its type, and the server fills in the rest of that. */
  sendEvent(destination: number, listeners: number, event: readonly number[]): void {
    const words = Array.from({ length: 8 }, (_, at) => event[at] ?? 0);
    this.connection.send(REQUEST.SendEvent, [destination, listeners, ...words]);
  }

  #message(window: number, name: string, data: readonly number[]): number[] {
    return [EVENT.ClientMessage | (32 << 8), window, this.atom(name), ...data];
  }

  /** Sends a message to the program that owns `window`. */
  tell(window: number, name: string, data: readonly number[]): void {
    this.sendEvent(window, 0, this.#message(window, name, data));
  }

  /** Sends the window manager a request about one of our windows. */
  tellManager(window: number, name: string, data: readonly number[]): void {
    const listeners = LISTEN.redirect | LISTEN.substructure;
    this.sendEvent(this.connection.root, listeners, this.#message(window, name, data));
  }
}
