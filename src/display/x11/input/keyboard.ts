// Turns keycodes into keysyms and text, by the server's XKB layout.
import { characterOf, isModifierKey, keysymTyping, LOCK } from '../../../values/keysyms.js';
import type { Connection } from '../wire/connection.js';
import { EVENT, type Packet, pair } from '../wire/protocol.js';
import { type ComposeTable, loadComposeTable } from './compose.js';

/** Which level of a key each combination of the modifiers in `mask` chooses. */
interface KeyType {
  readonly mask: number;
  readonly levels: Map<number, number>;
}

/** For each layout: the key's type and its keysyms by level. */
type Key = { readonly type: KeyType; readonly keysyms: number[] }[];

const CORE_KEYBOARD = 0x100;
const [USE_EXTENSION, SELECT_EVENTS, GET_MAP] = [0, 1, 8];
const TYPES_AND_KEYSYMS = 0b11;
const NEW_KEYBOARD_AND_MAP_EVENTS = 0b11;

/** Reads the reply to XKB's GetMap, from its ninth byte on. */
function parseMap(body: Buffer): Map<number, Key> {
  let at = 32;
  const types = Array.from({ length: body[7] }, (): KeyType => {
    const [mask, count, preserves] = [body[at], body[at + 5], body[at + 6]];
    const levels = new Map<number, number>();
    for (let entry = at + 8; entry < at + 8 + 8 * count; entry += 8) {
      if (body[entry]) levels.set(body[entry + 1], body[entry + 2]);
    }
    at += 8 + count * (preserves ? 12 : 8);
    return { mask, levels };
  });
  const keys = new Map<number, Key>();
  for (let keycode = body[9]; keycode < body[9] + body[12]; keycode++) {
    const width = body[at + 5];
    const key = Array.from({ length: body[at + 4] & 0x0f }, (_, group) => ({
      type: types[body[at + group]],
      keysyms: Array.from({ length: width }, (_, level) =>
        body.readUInt32LE(at + 8 + 4 * (group * width + level)),
      ),
    }));
    keys.set(keycode, key);
    at += 8 + 4 * body.readUInt16LE(at + 6);
  }
  return keys;
}

export class Keyboard {
  #keys?: Map<number, Key>;
  #sequences?: ComposeTable;
  /** What can follow the keys of a sequence that has been begun. */
  #begun?: ComposeTable;
  /** The keys whose presses went into a sequence. */
  readonly #swallowed = new Set<number>();

  constructor(
    private readonly connection: Connection,
    private readonly xkb: { opcode: number; firstEvent: number },
  ) {
    if (!xkb.opcode) throw new Error('its server lacks the XKEYBOARD extension');
    const [events, parts] = [NEW_KEYBOARD_AND_MAP_EVENTS, TYPES_AND_KEYSYMS];
    connection.send(xkb.opcode, [pair(1, 0)], USE_EXTENSION);
    connection.send(
      xkb.opcode,
      [pair(CORE_KEYBOARD, events), pair(0, events), pair(parts, parts)],
      SELECT_EVENTS,
    );
  }

  /** Follows a change of layout. */
  notice({ type }: Packet): void {
    if (type === this.xkb.firstEvent || type === EVENT.MappingNotify) this.#readLayout();
  }

  #readLayout(): Map<number, Key> {
    const fields = [pair(CORE_KEYBOARD, TYPES_AND_KEYSYMS), 0, 0, 0, 0, 0];
    return (this.#keys = parseMap(this.connection.ask(this.xkb.opcode, fields, GET_MAP).bytes.subarray(8)));
  }

  #keysymOf(keycode: number, state: number): number {
    const key = (this.#keys ?? this.#readLayout()).get(keycode);
    if (!key?.length) return 0;
    const { type, keysyms } = key[((state >> 13) & 3) % key.length];
    const keysym = keysyms[type.levels.get(state & type.mask) ?? 0] || keysyms[0];
    if (!(state & LOCK & ~type.mask)) return keysym;
    const capital = characterOf(keysym).toUpperCase();
    return capital.length === 1 && capital !== characterOf(keysym) ? keysymTyping(capital) : keysym;
  }

  /** Gives nothing for a key within a sequence. The last key of one types what it stands for. */
  translate(keycode: number, state: number, isPress: boolean): { keysym: number; text: string } | undefined {
    const keysym = this.#keysymOf(keycode, state);
    const plain = { keysym, text: characterOf(keysym, state) };
    if (this.#swallowed.delete(keycode) && !isPress) return undefined;
    if (!isPress || isModifierKey(keysym)) return plain;
    const begun = this.#begun;
    const next = (begun ?? (this.#sequences ??= loadComposeTable())).get(keysym);
    this.#begun = next instanceof Map ? next : undefined;
    if (typeof next === 'string') return { keysym: keysymTyping(next), text: next };
    // A character that fits no sequence is lost, as in other programs. A key such as Return still works.
    if (!next && !(begun && plain.text >= ' ' && plain.text !== '\x7f')) return plain;
    this.#swallowed.add(keycode);
    return undefined;
  }
}
