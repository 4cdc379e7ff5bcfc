// Nothing that a tab sends reaches the program until it has been checked here.
import type { FromViewer } from '../protocol.js';

export const LARGEST_MESSAGE = 4 << 20;

/** The tab has shown the last frame, and wants the next. */
export type Received = FromViewer | { readonly type: 'ready' };

type Check = (value: unknown) => boolean;

const between =
  (low: number, high: number): Check =>
  (value) =>
    typeof value === 'number' && value >= low && value <= high;
const integer =
  (low: number, high: number): Check =>
  (value) =>
    Number.isInteger(value) && between(low, high)(value);
const string =
  (longest: number): Check =>
  (value) =>
    typeof value === 'string' && value.length <= longest;

const id = integer(1, 2 ** 31);
const coordinate = integer(-(1 << 20), 1 << 20);
const length = integer(1, 1 << 20);
const device = { state: integer(0, 0x1fff), time: integer(0, Number.MAX_SAFE_INTEGER) };
const pointer = { x: coordinate, y: coordinate, button: integer(0, 9), ...device };
const key = { key: string(40), code: string(40), ...device };

const FIELDS: Record<Received['type'], Record<string, Check>> = {
  ready: {},
  screen: { width: length, height: length, ratio: between(0.1, 16) },
  motion: pointer,
  press: pointer,
  release: pointer,
  leave: pointer,
  keyDown: key,
  keyUp: key,
  text: { text: string(4096) },
  paste: { text: string(LARGEST_MESSAGE) },
  activate: { id },
  close: { id },
  blur: {},
  colorScheme: { isDark: (value) => typeof value === 'boolean' },
  dragOver: { x: coordinate, y: coordinate },
  dragLeave: {},
  drop: { x: coordinate, y: coordinate, files: (value) => Array.isArray(value) && value.every(string(40)) },
  move: { id, x: coordinate, y: coordinate },
  resize: { id, width: length, height: length },
  action: {
    id,
    target: string(1 << 16),
    action: (value) => value === 'activate' || value === 'focus' || value === 'setValue',
    value: string(LARGEST_MESSAGE),
  },
};

/** Gives nothing unless the text is a known message with exactly its fields, each in range. */
export function parseMessage(text: string): Received | undefined {
  try {
    const { type, ...given } = JSON.parse(text) as Record<string, unknown>;
    if (typeof type !== 'string' || !Object.hasOwn(FIELDS, type)) return undefined;
    const checks = Object.entries(FIELDS[type as Received['type']]);
    const isGood =
      checks.length === Object.keys(given).length && checks.every(([name, check]) => check(given[name]));
    return isGood ? ({ type, ...given } as Received) : undefined;
  } catch {
    return undefined;
  }
}
