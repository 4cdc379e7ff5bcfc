// A picture, a text, or both side by side: what labels, buttons and menu entries show.
import type { Compound } from '../../values/option-types.js';
import type { Point, Size } from '../../values/rect.js';
import { half } from '../../values/scalar.js';

export interface Caption extends Size {
  /** Where each part lies within the whole. One that is not shown has no place. */
  readonly picture?: Point;
  readonly text?: Point;
}

const CORNER: Point = { x: 0, y: 0 };

/** @param gap The room between the two, across if they are side by side and else down. */
export function arrangeCaption(
  picture: Size | undefined,
  text: Size,
  compound: Compound,
  gap: Point,
): Caption {
  if (!picture) return { width: text.width, height: text.height, text: CORNER };
  if (compound === 'none' || !text.width)
    return { width: picture.width, height: picture.height, picture: CORNER };
  const isAcross = compound === 'left' || compound === 'right';
  const isStacked = compound === 'top' || compound === 'bottom';
  const width = isAcross ? picture.width + gap.x + text.width : Math.max(picture.width, text.width);
  const height = isStacked ? picture.height + gap.y + text.height : Math.max(picture.height, text.height);
  const isPictureFirst = compound === 'left' || compound === 'top';
  const placeOf = (part: Size, isFirst: boolean): Point => ({
    x: isAcross ? (isFirst ? 0 : width - part.width) : half(width - part.width),
    y: isStacked ? (isFirst ? 0 : height - part.height) : half(height - part.height),
  });
  return { width, height, picture: placeOf(picture, isPictureFirst), text: placeOf(text, !isPictureFirst) };
}
