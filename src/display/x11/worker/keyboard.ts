// Turns keycodes into keysyms and text, by the server's XKB layout.
import { characterOf, isModifierKey, keysymName, keysymTyping, LOCK } from '../../../values/keysyms.js';
import { type Connection, promised } from './connection.js';

interface Xkb {
  readonly majorOpcode: number;
  SelectEvents(
    device: number,
    which: number,
    clear: number,
    all: number,
    whichMap: number,
    map: number,
  ): void;
}

/** Which level of a key each combination of the modifiers in `mask` chooses. */
interface KeyType {
  readonly mask: number;
  readonly levels: Map<number, number>;
}

/** For each layout: the key's type and its keysyms by level. */
type Key = { readonly type: KeyType; readonly keysyms: number[] }[];

const CORE_KEYBOARD = 0x100;
const GET_MAP = 8;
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

/** Each dead key's combining mark, and what it types before a space. */
const ACCENTS: Record<string, string | undefined> = {
  dead_grave: '\u0300`',
  dead_acute: "\u0301'",
  dead_circumflex: '\u0302^',
  dead_tilde: '\u0303~',
  dead_macron: '\u0304¯',
  dead_breve: '\u0306˘',
  dead_abovedot: '\u0307˙',
  dead_diaeresis: '\u0308"',
  dead_hook: '\u0309?',
  dead_abovering: '\u030a°',
  dead_doubleacute: '\u030b˝',
  dead_caron: '\u030cˇ',
  dead_horn: "\u031b'",
  dead_belowdot: '\u0323.',
  dead_cedilla: '\u0327¸',
  dead_ogonek: '\u0328˛',
};

export class Keyboard {
  #xkb?: Xkb;
  #keys = new Map<number, Key>();
  #accent?: string;

  constructor(private readonly connection: Connection) {}

  async start(): Promise<void> {
    this.#xkb = await this.connection.extension<Xkb>('xkb');
    if (!this.#xkb) throw new Error('the X server lacks the XKEYBOARD extension');
    const events = NEW_KEYBOARD_AND_MAP_EVENTS;
    this.#xkb.SelectEvents(CORE_KEYBOARD, events, 0, events, TYPES_AND_KEYSYMS, TYPES_AND_KEYSYMS);
    await this.readLayout();
  }

  /** The `x11` package lacks this request, so it is packed here. */
  async readLayout(): Promise<void> {
    const request = Buffer.alloc(28);
    request.set([this.#xkb?.majorOpcode ?? 0, GET_MAP, request.length / 4]);
    request.writeUInt16LE(CORE_KEYBOARD, 4);
    request.writeUInt16LE(TYPES_AND_KEYSYMS, 6);
    const { client } = this.connection;
    this.#keys = await promised<Map<number, Key>>((done) => {
      client.replies[++client.seq_num] = [parseMap, done];
      client.pack_stream.put(request);
      client.pack_stream.submit(true);
    });
  }

  #keysymOf(keycode: number, state: number): number {
    const key = this.#keys.get(keycode);
    if (!key?.length) return 0;
    const { type, keysyms } = key[((state >> 13) & 3) % key.length];
    const keysym = keysyms[type.levels.get(state & type.mask) ?? 0] || keysyms[0];
    if (!(state & LOCK & ~type.mask)) return keysym;
    const capital = characterOf(keysym).toUpperCase();
    return capital.length === 1 && capital !== characterOf(keysym) ? keysymTyping(capital) : keysym;
  }

  /** Gives nothing for a dead key, whose accent goes to the next character. */
  translate(keycode: number, state: number, isPress: boolean): { keysym: number; text: string } | undefined {
    const keysym = this.#keysymOf(keycode, state);
    const text = characterOf(keysym, state);
    const accent = ACCENTS[keysymName(keysym)];
    if (!isPress || isModifierKey(keysym)) return accent ? undefined : { keysym, text };
    const waiting = this.#accent;
    this.#accent = accent === waiting ? undefined : accent;
    if (this.#accent) return undefined;
    if (!waiting || (!accent && text < ' ')) return { keysym, text };
    const composed = accent || text === ' ' ? waiting[1] : (text + waiting[0]).normalize();
    return { keysym: keysymTyping(composed), text: composed };
  }
}
