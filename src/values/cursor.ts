import { type Color, toColor } from './color.js';
import { didYouMean, TkError } from './error.js';
import { toList } from './list.js';
import { textOf } from './scalar.js';
import { x11CursorName } from './windows-names.js';
import { readXbmFile, type Xbm } from './xbm.js';

/** In the order of X11's cursor font. */
export const CURSOR_NAMES = `
X_cursor arrow based_arrow_down based_arrow_up boat bogosity bottom_left_corner bottom_right_corner
bottom_side bottom_tee box_spiral center_ptr circle clock coffee_mug cross cross_reverse crosshair
diamond_cross dot dotbox double_arrow draft_large draft_small draped_box exchange fleur gobbler gumby hand1
hand2 heart icon iron_cross left_ptr left_side left_tee leftbutton ll_angle lr_angle man middlebutton mouse
pencil pirate plus question_arrow right_ptr right_side right_tee rightbutton rtl_logo sailboat sb_down_arrow
sb_h_double_arrow sb_left_arrow sb_right_arrow sb_up_arrow sb_v_double_arrow shuttle sizing spider spraycan
star target tcross top_left_arrow top_left_corner top_right_corner top_side top_tee trek ul_angle umbrella
ur_angle watch xterm
`
  .trim()
  .split(/\s+/);

export interface Cursor {
  /** One of `CURSOR_NAMES`, or a picture with the mask that says which of its pixels show. */
  readonly shape: string | { readonly source: Xbm; readonly mask: Xbm };
  readonly foreground: Color;
  /** Without one, the cursor has no outline. */
  readonly background?: Color;
}

function pictureCursor(words: string[], spec: string): Cursor {
  if (words.length !== 2 && words.length !== 4) throw new TkError(`bad cursor spec "${spec}"`);
  const source = readXbmFile(words[0].slice(1));
  if (!source.hotSpot) throw new TkError(`bad hot spot in bitmap file "${words[0].slice(1)}"`);
  if (words.length === 2) return { shape: { source, mask: source }, foreground: toColor(words[1]) };
  const mask = readXbmFile(words[1]);
  if (mask.width !== source.width || mask.height !== source.height) {
    throw new TkError('source and mask bitmaps have different sizes');
  }
  return { shape: { source, mask }, foreground: toColor(words[2]), background: toColor(words[3]) };
}

export function toCursor(value: unknown): Cursor {
  const words = toList(value).map(textOf);
  const [name = '', foreground, background] = words;
  const shape = x11CursorName(name);
  if (shape.startsWith('@')) return pictureCursor(words, textOf(value));
  if (words.length > 3 || !CURSOR_NAMES.includes(shape)) {
    throw new TkError(`bad cursor spec "${textOf(value)}"${didYouMean(shape, CURSOR_NAMES)}`);
  }
  if (words.length === 1) return { shape, foreground: toColor('black'), background: toColor('white') };
  return { shape, foreground: toColor(foreground), background: background ? toColor(background) : undefined };
}
