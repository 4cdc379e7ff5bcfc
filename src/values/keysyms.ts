// X11 names every key by a keysym. All displays report keys this way.
import { type KeysymDefinitions, loadKeysymDefinitions } from '../host/packages.js';
import { vendorKeysyms } from './vendor-keysyms.js';

/** The bits of an event's `state`. Every display reports Alt as Mod1. */
export const SHIFT = 1 << 0;
export const LOCK = 1 << 1;
export const CONTROL = 1 << 2;
export const ALT = 1 << 3;
export const ANY_BUTTON = 0b11111 << 8;

export function buttonMask(button: number): number {
  return button >= 1 && button <= 5 ? 1 << (7 + button) : 0;
}

/** A keysym above this is a Unicode code point. */
const UNICODE_BASE = 0x01000000;

let definitions: KeysymDefinitions | undefined;

interface Reversed {
  readonly names: Map<number, string>;
  readonly characters: Map<number, string>;
  readonly byCharacter: Map<string, number>;
}

let reversedTables: Reversed | undefined;

function reversed(): Reversed {
  if (reversedTables) return reversedTables;
  const tables: Reversed = { names: new Map(), characters: new Map(), byCharacter: new Map() };
  for (const [key, { code, description }] of Object.entries((definitions ??= loadKeysymDefinitions()))) {
    if (!key.startsWith('XK_') || tables.names.has(code)) continue;
    tables.names.set(code, key.slice(3));
    const character = /^\(\(?(.)\) /u.exec(description ?? '')?.[1];
    if (!character) continue;
    tables.characters.set(code, character);
    if (!tables.byCharacter.has(character)) tables.byCharacter.set(character, code);
  }
  for (const [name, code] of vendorKeysyms()) if (!tables.names.has(code)) tables.names.set(code, name);
  return (reversedTables = tables);
}

export function keysymNamed(name: string): number | undefined {
  if (/^U(10|0?[\da-fA-F])?[\da-fA-F]{4}$/.test(name)) {
    return keysymTyping(String.fromCodePoint(parseInt(name.slice(1), 16)));
  }
  return (definitions ??= loadKeysymDefinitions())[`XK_${name}`]?.code ?? vendorKeysyms().get(name);
}

function codePointOf(keysym: number): number | undefined {
  return keysym > UNICODE_BASE && keysym <= UNICODE_BASE + 0x10ffff ? keysym - UNICODE_BASE : undefined;
}

export function keysymName(keysym: number): string {
  const hex = codePointOf(keysym)?.toString(16).toUpperCase();
  return reversed().names.get(keysym) ?? (hex ? `U${hex.padStart(4, '0')}` : '');
}

/** The keysym of the key that types `character`. */
export function keysymTyping(character: string): number {
  if (character === '\n') return 0xff0d;
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x20) return 0xff00 + code;
  return code <= 0xff ? code : (reversed().byCharacter.get(character) ?? UNICODE_BASE + code);
}

function plainCharacter(keysym: number): string {
  if (keysym >= 0x20 && keysym <= 0xff) return String.fromCharCode(keysym);
  if (keysym === 0xff80) return ' ';
  // The editing keys and the keypad carry their ASCII code in their low bits.
  const isEditing = [0xff08, 0xff09, 0xff0a, 0xff0d, 0xff1b, 0xffff].includes(keysym);
  const isKeypad = [0xff89, 0xff8d, 0xffbd].includes(keysym) || (keysym >= 0xffaa && keysym <= 0xffb9);
  if (isEditing || isKeypad) return String.fromCharCode(keysym & 0x7f);
  const code = codePointOf(keysym);
  return code === undefined ? (reversed().characters.get(keysym) ?? '') : String.fromCodePoint(code);
}

/** What a key types: nothing for an arrow, and a control character for Control with a letter. */
export function characterOf(keysym: number, state = 0): string {
  const character = plainCharacter(keysym);
  if (!(state & CONTROL) || !/^[@-~]$/.test(character)) return character;
  return String.fromCharCode(character.charCodeAt(0) & 0x1f);
}

/** Shift, Control, Alt and their kind, which do not interrupt a sequence of keys. */
export function isModifierKey(keysym: number): boolean {
  const isShiftLike = keysym >= 0xffe1 && keysym <= 0xffee;
  return isShiftLike || (keysym >= 0xfe01 && keysym <= 0xfe13) || keysym === 0xff7e || keysym === 0xff7f;
}
