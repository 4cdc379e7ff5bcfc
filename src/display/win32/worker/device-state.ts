// The keys, the buttons and the pointer, as they were at the message in hand.
import { ALT, buttonMask, CONTROL, LOCK, SHIFT } from '../../../values/keysyms.js';
import type { Point } from '../../../values/rect.js';
import { highWord, lowWord, user } from '../api.js';

export const VK = { SHIFT: 0x10, CONTROL: 0x11, ALT: 0x12, CAPS_LOCK: 0x14 } as const;

const HELD = [
  [0x01, buttonMask(1)],
  [0x04, buttonMask(2)],
  [0x02, buttonMask(3)],
  [VK.SHIFT, SHIFT],
  [VK.CONTROL, CONTROL],
  [VK.ALT, ALT],
];

/** As X11 counts them, with the message's own key or button taken in. */
export function stateBits(): number {
  const locked = user.GetKeyState(VK.CAPS_LOCK) & 1 ? LOCK : 0;
  return HELD.reduce((bits, [key, bit]) => (user.GetKeyState(key) < 0 ? bits | bit : bits), locked);
}

export function messagePoint(): Point {
  const both = user.GetMessagePos();
  return { x: lowWord(both), y: highWord(both) };
}

export function pointerNow(): Point {
  const point = new Int32Array(2);
  user.GetCursorPos(point);
  return { x: point[0], y: point[1] };
}
