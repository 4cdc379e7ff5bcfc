// Keys. Windows has applied the layout, AltGr, dead keys and the input method by the time that it sends characters.
import { ALT, characterOf, CONTROL, keysymNamed, keysymTyping, SHIFT } from '../../../values/keysyms.js';
import { rect, scaled } from '../../../values/rect.js';
import { imm, toEdges, user } from '../api.js';
import { messagePoint, stateBits, VK } from './device-state.js';
import type { Surroundings, Window } from './window.js';
import { type Answer, type Message, peek, REMOVE, WM } from './window-messages.js';

/** Runs of keys that type no character of the layout's, by the code of the first. */
const NAMED_RUNS = {
  0x03: 'Cancel',
  0x08: 'BackSpace Tab',
  0x0c: 'Clear Return',
  0x13: 'Pause Caps_Lock',
  0x1b: 'Escape',
  0x21: 'Prior Next End Home Left Up Right Down Select Print Execute Print Insert Delete Help',
  0x5b: 'Super_L Super_R Menu',
  0x70: Array.from({ length: 24 }, (_, at) => `F${at + 1}`).join(' '),
  0x90: 'Num_Lock Scroll_Lock',
};
const NAMED = new Map(
  Object.entries(NAMED_RUNS).flatMap(([first, names]) =>
    names.split(' ').map((name, at) => [Number(first) + at, name] as const),
  ),
);
const MODIFIERS: Record<number, [name: string, bit: number] | undefined> = {
  [VK.SHIFT]: ['Shift', SHIFT],
  [VK.CONTROL]: ['Control', CONTROL],
  [VK.ALT]: ['Alt', ALT],
};

const [SPACE, F4, FOR_INPUT_METHOD, PACKET] = [0x20, 0x73, 0xe5, 0xe7];
const SIDED_CONTROL_AND_ALT = [0xa2, 0xa3, 0xa4, 0xa5];
const RIGHT_SHIFT_SCAN = 0x36;
const IS_EXTENDED = 1 << 24;
const WAS_DOWN = 1 << 30;
const KEEPS_DEAD_KEYS = 4;
const [AT_POINT, EXCLUDING] = [0x2, 0x80];
const LOG_FONT_BYTES = 92;

interface Key {
  readonly keysym: number;
  readonly text: string;
}

const scanCodeOf = ({ lParam }: Message): number => (lParam >> 16) & 0xff;
const isPrintable = (character: string): boolean => character >= ' ' && character !== '\x7f';

/** What the key would type without Control and Alt. */
function plainCharacter(key: Message): string | undefined {
  const [keys, buffer] = [new Uint8Array(256), Buffer.alloc(16)];
  user.GetKeyboardState(keys);
  for (const code of [VK.CONTROL, VK.ALT, ...SIDED_CONTROL_AND_ALT]) keys[code] = 0;
  const layout = user.GetKeyboardLayout(0);
  const count = user.ToUnicodeEx(key.wParam, scanCodeOf(key), keys, buffer, 8, KEEPS_DEAD_KEYS, layout);
  return count ? [...buffer.toString('utf16le', 0, 2 * Math.abs(count))].at(-1) : undefined;
}

/** Control-c is to copy on a Russian keyboard too, where Windows still calls that key C. */
function shortcutKeysym(key: Message, state: number): number | undefined {
  const character = plainCharacter(key);
  const letter = String.fromCharCode(key.wParam);
  if (state & CONTROL && character && character > '\xff' && /[A-Z]/.test(letter))
    return keysymTyping(state & SHIFT ? letter : letter.toLowerCase());
  return character ? keysymTyping(character) : undefined;
}

function namedKeysym(key: Message): number | undefined {
  const [modifier] = MODIFIERS[key.wParam] ?? [];
  const isRight = key.wParam === VK.SHIFT ? scanCodeOf(key) === RIGHT_SHIFT_SCAN : key.lParam & IS_EXTENDED;
  const name = modifier ? `${modifier}_${isRight ? 'R' : 'L'}` : NAMED.get(key.wParam);
  return name ? keysymNamed(name) : undefined;
}

/** AltGr comes as the left Control and, at the same instant, the right Alt. */
function isHalfOfAltGr({ wParam, lParam }: Message): boolean {
  if (wParam !== VK.CONTROL || lParam & IS_EXTENDED) return false;
  const next = peek(0, WM.KEYDOWN, WM.SYSKEYUP);
  return next?.wParam === VK.ALT && !!(next.lParam & IS_EXTENDED) && next.time === user.GetMessageTime();
}

/** Has the input method show its text and its candidates at the insertion cursor. */
function placeComposition({ handle, caret = rect(0, 0, 1, 16), frame }: Window): void {
  const context = imm.ImmGetContext(handle);
  if (!context) return;
  const area = scaled(caret, frame.scale);
  imm.ImmSetCompositionWindow(context, Int32Array.of(AT_POINT, area.x, area.y, 0, 0, 0, 0));
  imm.ImmSetCandidateWindow(context, Int32Array.of(0, EXCLUDING, area.x, area.y, ...toEdges(area)));
  const font = Buffer.alloc(LOG_FONT_BYTES);
  font.writeInt32LE(area.height);
  // `DEFAULT_CHARSET`, so that Windows picks a face for the language.
  font[23] = 1;
  imm.ImmSetCompositionFontW(context, font);
  imm.ImmReleaseContext(handle, context);
}

export class Keyboard {
  /** A key goes up as what it went down as. */
  readonly #held = new Map<number, Key | undefined>();
  #highSurrogate = '';
  #isAltGrNext = false;

  constructor(private readonly surroundings: Surroundings) {}

  #report(type: 'keyDown' | 'keyUp', window: Window, key: Key, keycode: number, state: number): void {
    const [point, time] = [window.frame.pointInTk(messagePoint()), user.GetMessageTime()];
    this.surroundings.report({ type, window: window.id, ...key, keycode, state, time, ...point });
  }

  /** For characters that have no key of their own. */
  #type(window: Window, characters: readonly string[]): void {
    for (const text of characters) {
      for (const type of ['keyDown', 'keyUp'] as const)
        this.#report(type, window, { keysym: keysymTyping(text), text }, 0, stateBits() & ~(CONTROL | ALT));
    }
  }

  /** Takes from the queue what `TranslateMessage` has made of the key. A dead key gives nothing. */
  #takeCharacters(window: Window, { message }: Message): string[] | undefined {
    const [typed, dead] = message === WM.KEYDOWN ? [WM.CHAR, WM.DEADCHAR] : [WM.SYSCHAR, WM.SYSDEADCHAR];
    let [text, isDead] = ['', false];
    for (let next; (next = peek(REMOVE, typed, dead, window.handle));) {
      if (next.message === dead) isDead = true;
      else text += String.fromCharCode(next.wParam);
    }
    return isDead && !text ? undefined : [...text].filter(isPrintable);
  }

  #press(window: Window, message: Message): void {
    const code = message.wParam;
    let state = stateBits();
    if (!(message.lParam & WAS_DOWN)) state &= ~(MODIFIERS[code]?.[1] ?? 0);
    const characters = this.#takeCharacters(window, message);
    let keysym = this.#isAltGrNext ? keysymNamed('ISO_Level3_Shift') : namedKeysym(message);
    // A character that comes with both is AltGr's, and no shortcut.
    if ((this.#isAltGrNext || characters?.length) && state & CONTROL && (state & ALT || this.#isAltGrNext))
      state &= ~(CONTROL | ALT);
    const typed = keysym ? undefined : characters?.pop();
    if (characters) keysym ??= typed ? keysymTyping(typed) : shortcutKeysym(message, state);
    // An accent that did not combine comes before the key's own character.
    this.#type(window, characters ?? []);
    const key = keysym ? { keysym, text: typed ?? characterOf(keysym, state) } : undefined;
    this.#held.set(code, key);
    if (key) this.#report('keyDown', window, key, code, state);
  }

  #release(window: Window, message: Message): void {
    const code = message.wParam;
    const state = stateBits() | (MODIFIERS[code]?.[1] ?? 0);
    const keysym = namedKeysym(message);
    const key = this.#held.get(code) ?? (keysym ? { keysym, text: characterOf(keysym, state) } : undefined);
    this.#held.delete(code);
    if (key) this.#report('keyUp', window, key, code, state);
  }

  answer(window: Window, received: Message): Answer {
    const { message, wParam } = received;
    if (message === WM.IME_STARTCOMPOSITION) return void placeComposition(window);
    if (message === WM.CHAR) {
      const text = this.#highSurrogate + String.fromCharCode(wParam);
      const isHalf = wParam >= 0xd800 && wParam < 0xdc00;
      this.#highSurrogate = isHalf ? text.slice(-1) : '';
      return (this.#type(window, isHalf ? [] : [...text]), 0);
    }
    const isPress = message === WM.KEYDOWN || message === WM.SYSKEYDOWN;
    if (!isPress && message !== WM.KEYUP && message !== WM.SYSKEYUP) return undefined;
    // The characters of the first two follow by themselves; Alt-Space and Alt-F4 are Windows' own.
    if (wParam === FOR_INPUT_METHOD || wParam === PACKET) return undefined;
    if (message === WM.SYSKEYDOWN && (wParam === SPACE || wParam === F4)) return undefined;
    const isHalf = isHalfOfAltGr(received);
    if (!isHalf && isPress) this.#press(window, received);
    else if (!isHalf) this.#release(window, received);
    this.#isAltGrNext = isHalf;
    // Windows would take Alt and F10 for its own menus.
    return 0;
  }
}
