// The messages of Windows that the display answers, and the loop that hands them out.
import { type Handle, user } from '../api.js';
import { WAKE } from '../messages.js';

export const WM = {
  SETFOCUS: 0x7,
  KILLFOCUS: 0x8,
  PAINT: 0xf,
  CLOSE: 0x10,
  QUERYENDSESSION: 0x11,
  ERASEBKGND: 0x14,
  SYSCOLORCHANGE: 0x15,
  SETTINGCHANGE: 0x1a,
  CANCELMODE: 0x1f,
  SETCURSOR: 0x20,
  MOUSEACTIVATE: 0x21,
  GETMINMAXINFO: 0x24,
  WINDOWPOSCHANGED: 0x47,
  DISPLAYCHANGE: 0x7e,
  SETICON: 0x80,
  NCLBUTTONDOWN: 0xa1,
  NCRBUTTONDOWN: 0xa4,
  KEYDOWN: 0x100,
  KEYUP: 0x101,
  CHAR: 0x102,
  DEADCHAR: 0x103,
  SYSKEYDOWN: 0x104,
  SYSKEYUP: 0x105,
  SYSCHAR: 0x106,
  SYSDEADCHAR: 0x107,
  IME_STARTCOMPOSITION: 0x10d,
  TIMER: 0x113,
  MOUSEMOVE: 0x200,
  LBUTTONDOWN: 0x201,
  LBUTTONUP: 0x202,
  RBUTTONDOWN: 0x204,
  RBUTTONUP: 0x205,
  MBUTTONDOWN: 0x207,
  MBUTTONUP: 0x208,
  MOUSEWHEEL: 0x20a,
  XBUTTONDOWN: 0x20b,
  XBUTTONUP: 0x20c,
  MOUSEHWHEEL: 0x20e,
  SIZING: 0x214,
  DROPFILES: 0x233,
  MOUSELEAVE: 0x2a3,
  DPICHANGED: 0x2e0,
  GETDPISCALEDSIZE: 0x2e4,
  DESTROYCLIPBOARD: 0x307,
} as const;

export interface Message {
  readonly message: number;
  readonly wParam: number;
  readonly lParam: number;
}

/** What a window answers to a message. With nothing, Windows does what it usually does. */
export type Answer = number | undefined;

export const REMOVE = 1;
/** `PM_QS_INPUT`, without the kinds that only some versions know. */
const ONLY_INPUT = 0x407 << 16;
const ALL_KINDS = 0x4ff;
const EVEN_IF_SEEN = 4;
const FOREVER = 0xffffffff;

/** The next message in the queue that lies in a range. With no range it is the next of all. */
export function peek(flags: number, first = 0, last = first, window: Handle = 0): QueuedMessage | undefined {
  const message = {} as QueuedMessage;
  return user.PeekMessageW(message, window, first, last, flags) ? message : undefined;
}

interface QueuedMessage extends Message {
  readonly time: number;
}

/** Hands out one message, or else waits until there is one. */
export function dispatchNext(): void {
  const next = peek(0);
  if (!next) return void user.MsgWaitForMultipleObjectsEx(0, null, FOREVER, ALL_KINDS, EVEN_IF_SEEN);
  // Windows puts input last. It has to come before the commands, so that `update` has seen all of it.
  const message = (next.message === WAKE && peek(REMOVE | ONLY_INPUT)) || peek(REMOVE, next.message);
  if (!message) return;
  user.TranslateMessage(message);
  user.DispatchMessageW(message);
}
