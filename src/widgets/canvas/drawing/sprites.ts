// Charts and games repeat a few small shapes thousands of times. Each is drawn once, and then stamped.
import { LARGEST_SPRITE, makeSprite, type Sprite } from '../../../paint/sheet.js';
import { rect } from '../../../values/rect.js';
import type { Box } from '../model/plane-geometry.js';
import type { Figure, Mark } from './drawn-marks.js';
import { drawMark, snapped } from './mark-painting.js';

/** Shared by all the items that look alike. It loses its sprite when the cache is full. */
export interface SpriteSlot {
  sprite: Sprite | undefined;
}

const MOST_SPRITES = 2048;
const MOST_POINTS = 32;
const slots = new Map<string, SpriteSlot>();

/** A stipple does not move with its item, and a long path would make a long key. */
function suitsSprite({ figure, fill, outline }: Mark): boolean {
  return (
    !fill?.stipple &&
    !outline?.stipple &&
    (figure.kind !== 'polyline' || figure.points.length <= 2 * MOST_POINTS)
  );
}

function keyOf({ fill, outline, pen }: Mark, figure: Figure): string {
  const look = `;${fill?.color.name},${outline?.color.name},${pen.width} ${pen.cap} ${pen.join} ${pen.dashes} ${pen.dashOffset}`;
  if (figure.kind === 'polyline') return `${look} ${figure.isClosed} ${figure.role} ${figure.points}`;
  const { x1, y1, x2, y2 } = figure.oval;
  return `${look} ${figure.kind} ${x1} ${y1} ${x2} ${y2} ${figure.start} ${figure.extent}`;
}

export function isSpriteSized({ x1, y1, x2, y2 }: Box): boolean {
  return x2 - x1 <= LARGEST_SPRITE && y2 - y1 <= LARGEST_SPRITE;
}

/** The picture of `marks` within `area`, if they are of a kind that can be stamped. */
export function spriteOf(marks: readonly Mark[], area: Box, isSmooth: boolean): SpriteSlot | undefined {
  if (!marks.every(suitsSprite)) return undefined;
  const origin = { x: area.x1, y: area.y1 };
  const bounds = rect(0, 0, area.x2 - area.x1, area.y2 - area.y1);
  let key = `${bounds.width} ${bounds.height} ${isSmooth}`;
  for (const mark of marks) key += keyOf(mark, snapped(mark.figure, origin, isSmooth));
  let slot = slots.get(key);
  if (slot) return slot;
  if (slots.size >= MOST_SPRITES) {
    for (const old of slots.values()) old.sprite = undefined;
    slots.clear();
  }
  slot = {
    sprite: makeSprite(bounds, (sheet) =>
      marks.forEach((mark) => drawMark({ ...sheet, origin, isSmooth }, mark)),
    ),
  };
  slots.set(key, slot);
  return slot;
}
