// Reads and spells event sequences such as `<Control-x><Double-1>`.
import { Cache } from '../../values/cache.js';
import { TkError } from '../../values/error.js';
import { keysymName, keysymNamed, keysymTyping } from '../../values/keysyms.js';
import { EVENT_TYPES, type EventType, modifierText, MODIFIERS } from './event-data.js';
import { webEventHint } from './web-events.js';

export interface Pattern {
  readonly type: EventType;
  readonly modifiers: number;
  /** A keysym, a button, or a virtual event's name. Without one, any will do. */
  readonly detail?: number | string;
  /** 2 for Double, and so on. */
  readonly count: number;
}

export interface Sequence {
  readonly patterns: readonly Pattern[];
  /** The standard spelling, which is the same for sequences that mean the same. */
  readonly text: string;
}

const COUNTS = ['Double', 'Triple', 'Quadruple'];

const MODIFIER_BITS = new Map<string, number>([
  ...MODIFIERS,
  ...MODIFIERS.map(([name, bit]) => [name.replace(/^B/, 'Button').replace(/^Mod/, 'M'), bit] as const),
  ['M', 1 << 16],
  ['Any', 0],
]);

const TYPES = new Map<string, EventType>([
  ...EVENT_TYPES.map((type) => [type, type] as const),
  ['Key', 'KeyPress'],
  ['Button', 'ButtonPress'],
]);

export function isKeyEvent(type: EventType): boolean {
  return type === 'KeyPress' || type === 'KeyRelease';
}

export function isButtonEvent(type: EventType): boolean {
  return type === 'ButtonPress' || type === 'ButtonRelease';
}

function parseDetail(word: string, type: EventType | undefined): Pick<Pattern, 'type' | 'detail'> {
  // A bare 6 to 9 is a key, as in Perl/Tk; after `Button` it is one of a modern mouse's extra buttons.
  const isButton = type ? !isKeyEvent(type) && /^[1-9]$/.test(word) : /^[1-5]$/.test(word);
  if (isButton) {
    if (type && !isButtonEvent(type)) throw new TkError(`specified button "${word}" for non-button event`);
    return { type: type ?? 'ButtonPress', detail: Number(word) };
  }
  const keysym = keysymNamed(word);
  if (keysym === undefined) throw new TkError(`bad event type or keysym "${word}"${webEventHint(word)}`);
  if (type && !isKeyEvent(type)) throw new TkError(`specified keysym "${word}" for non-key event`);
  return { type: type ?? 'KeyPress', detail: keysym };
}

function parsePattern(inside: string): Pattern {
  const words = inside.split(/[-\s]+/).filter(Boolean);
  let [modifiers, count] = [0, 1];
  // The last word is never a modifier, so that `<Control-M>` means the key M.
  for (; words.length > 1 && (MODIFIER_BITS.has(words[0]) || COUNTS.includes(words[0])); words.shift()) {
    modifiers |= MODIFIER_BITS.get(words[0]) ?? 0;
    count = Math.max(count, COUNTS.indexOf(words[0]) + 2);
  }
  const type = TYPES.get(words[0]);
  if (type) words.shift();
  if (!words.length && type) return { type, modifiers, count };
  if (!words.length) throw new TkError('no event type or button # or keysym');
  const pattern = { ...parseDetail(words[0], type), modifiers, count };
  if (words.length > 1) throw new TkError('extra characters after detail in binding');
  return pattern;
}

function spell({ type, modifiers, detail, count }: Pattern): string {
  if (type === 'Virtual') return `<<${detail}>>`;
  const isPlainKey = type === 'KeyPress' && !modifiers && count === 1 && typeof detail === 'number';
  if (isPlainKey && detail > 0x20 && detail < 0x7f && detail !== 0x3c) return String.fromCharCode(detail);
  const suffix = detail === undefined ? '' : `-${isKeyEvent(type) ? keysymName(detail as number) : detail}`;
  const prefix = count > 1 ? `${COUNTS[count - 2]}-` : '';
  return `<${prefix}${modifierText(modifiers)}${type.replace('Press', '')}${suffix}>`;
}

function parseToken(token: string): Pattern {
  if (token.startsWith('<<')) {
    if (!token.endsWith('>>')) throw new TkError('missing ">" in virtual binding');
    if (token.length === 4) throw new TkError('virtual event "<<>>" is badly formed');
    return { type: 'Virtual', modifiers: 0, detail: token.slice(2, -2), count: 1 };
  }
  if (!token.startsWith('<'))
    return { type: 'KeyPress', modifiers: 0, detail: keysymTyping(token), count: 1 };
  if (!token.endsWith('>')) throw new TkError('missing ">" in binding');
  return parsePattern(token.slice(1, -1));
}

/** Bounds the history that matching must keep. */
export const LONGEST_SEQUENCE = 30;

const sequences = new Cache(2048, (source: string): Sequence => {
  const patterns = (source.match(/<<[^>]*>{0,2}|<[^>]*>?|\S/gu) ?? []).map(parseToken);
  if (!patterns.length) throw new TkError('no events specified in binding');
  if (patterns.length > LONGEST_SEQUENCE)
    throw new TkError(`a sequence may have at most ${LONGEST_SEQUENCE} events`);
  if (patterns.length > 1 && patterns.some(({ type }) => type === 'Virtual')) {
    throw new TkError('virtual events may not be composed');
  }
  let text: string | undefined;
  return {
    patterns,
    get text() {
      return (text ??= patterns.map(spell).join(''));
    },
  };
});

export function parseSequence(source: string): Sequence {
  return sequences.get(source);
}

/** The same for sequences that mean the same, and cheaper than their spelling. */
export function keyOf({ patterns }: Sequence): string {
  return patterns
    .map(({ type, modifiers, detail, count }) => `${type} ${modifiers} ${count} ${detail}`)
    .join();
}
