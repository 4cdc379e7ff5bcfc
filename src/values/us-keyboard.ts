// The keyboard that made-up key events come from.
import { keysymNamed } from './keysyms.js';

export interface Key {
  readonly keycode: number;
  readonly plain: number;
  readonly shifted: number;
}

/** The keycode of each row's first key, as Linux numbers them, and its characters without and with Shift. */
const ROWS = [
  [10, '1234567890-=', '!@#$%^&*()_+'],
  [24, 'qwertyuiop[]', 'QWERTYUIOP{}'],
  [38, "asdfghjkl;'`", 'ASDFGHJKL:"~'],
  [51, '\\zxcvbnm,./', '|ZXCVBNM<>?'],
  [65, ' ', ' '],
] as const;

const NAMED = {
  ...{ Escape: 9, BackSpace: 22, Tab: 23, Return: 36, Control_L: 37, Shift_L: 50, Shift_R: 62, Alt_L: 64 },
  ...{ Caps_Lock: 66, F11: 95, F12: 96, KP_Enter: 104, Control_R: 105, Alt_R: 108, Home: 110, Up: 111 },
  ...{ Prior: 112, Left: 113, Right: 114, End: 115, Down: 116, Next: 117, Insert: 118, Delete: 119 },
  ...Object.fromEntries(Array.from({ length: 10 }, (_, index) => [`F${index + 1}`, 67 + index])),
};

let keys: Key[] | undefined;

function allKeys(): Key[] {
  const printing = ROWS.flatMap(([first, plain, shifted]) =>
    [...plain].map((_, at) => ({
      keycode: first + at,
      plain: plain.charCodeAt(at),
      shifted: shifted.charCodeAt(at),
    })),
  );
  const named = Object.entries(NAMED).map(([name, keycode]) => {
    const [plain = 0, shifted = 0] = [name, name === 'Tab' ? 'ISO_Left_Tab' : name].map(keysymNamed);
    return { keycode, plain, shifted };
  });
  return [...printing, ...named];
}

export function usKeyFor(keysym: number): (Key & { needsShift: boolean }) | undefined {
  const key = (keys ??= allKeys()).find(({ plain, shifted }) => plain === keysym || shifted === keysym);
  return key && { ...key, needsShift: key.plain !== keysym };
}
