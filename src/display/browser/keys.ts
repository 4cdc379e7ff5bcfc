// Turns a browser's names for keys into keysyms.
import { keysymNamed, keysymTyping, SHIFT } from '../../values/keysyms.js';

const RENAMED = new Map(
  Object.entries({
    ArrowDown: 'Down',
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
    ArrowUp: 'Up',
    PageDown: 'Next',
    PageUp: 'Prior',
    Backspace: 'BackSpace',
    Enter: 'Return',
    ContextMenu: 'Menu',
    PrintScreen: 'Print',
    AltGraph: 'ISO_Level3_Shift',
    CapsLock: 'Caps_Lock',
    NumLock: 'Num_Lock',
    ScrollLock: 'Scroll_Lock',
    Meta: 'Super',
  }),
);

const KEYPAD = new Map(
  Object.entries({
    '+': 'Add',
    '-': 'Subtract',
    '*': 'Multiply',
    '/': 'Divide',
    '.': 'Decimal',
    ',': 'Separator',
    Return: 'Enter',
  }),
);

/** Gives nothing for a key that X11 has no name for. */
export function keysymOf(key: string, code: string, state: number): number | undefined {
  const name = RENAMED.get(key) ?? key;
  if (['Shift', 'Control', 'Alt', 'Super'].includes(name))
    return keysymNamed(`${name}_${code.endsWith('Right') ? 'R' : 'L'}`);
  if (name === 'Tab' && state & SHIFT) return keysymNamed('ISO_Left_Tab');
  const onKeypad = code.startsWith('Numpad') ? keysymNamed(`KP_${KEYPAD.get(name) ?? name}`) : undefined;
  return onKeypad ?? ([...name].length === 1 ? keysymTyping(name) : keysymNamed(name));
}
