// How a widget lies in a room that is larger than it: against the sides that it sticks to.
import { type Rect, rect, type Size } from '../values/rect.js';
import { half } from '../values/scalar.js';

/** The sides that `text` names, as letters in the order `nesw`; nothing if it holds any other letter. */
export function sidesIn(text: string): string | undefined {
  const letters = text.toLowerCase();
  if (/[^nesw,\s]/.test(letters)) return undefined;
  return [...'nesw'].filter((letter) => letters.includes(letter)).join('');
}

function offset(spare: number, sticksToStart: boolean, sticksToEnd: boolean): number {
  return sticksToStart ? 0 : sticksToEnd ? spare : half(spare);
}

/** Where something of `size` lies in `room`. Opposite sides stretch it, and it is never larger than the room. */
export function stuckIn(room: Rect, size: Size, sides: string): Rect {
  const north = sides.includes('n');
  const east = sides.includes('e');
  const south = sides.includes('s');
  const west = sides.includes('w');
  const width = west && east ? room.width : Math.min(size.width, room.width);
  const height = north && south ? room.height : Math.min(size.height, room.height);
  const x = room.x + offset(room.width - width, west, east);
  return rect(x, room.y + offset(room.height - height, north, south), width, height);
}
