// Cursors for the displays that lack X11's cursor font.
import type { Cursor } from '../values/cursor.js';

/** For each of CSS's cursors, the X11 cursors that it is the closest to. The others show as an arrow. */
const CLOSEST = {
  text: 'xterm',
  wait: 'watch clock',
  pointer: 'hand1 hand2',
  help: 'question_arrow',
  move: 'fleur',
  cell: 'plus',
  'not-allowed': 'X_cursor circle pirate',
  crosshair:
    'cross cross_reverse crosshair diamond_cross dot dotbox iron_cross pencil spraycan target tcross',
  'ew-resize': 'sb_h_double_arrow',
  'ns-resize': 'sb_v_double_arrow double_arrow',
  'n-resize': 'top_side top_tee sb_up_arrow based_arrow_up',
  's-resize': 'bottom_side bottom_tee sb_down_arrow based_arrow_down',
  'w-resize': 'left_side left_tee sb_left_arrow',
  'e-resize': 'right_side right_tee sb_right_arrow',
  'nw-resize': 'top_left_corner ul_angle',
  'ne-resize': 'top_right_corner ur_angle',
  'sw-resize': 'bottom_left_corner ll_angle',
  'se-resize': 'bottom_right_corner lr_angle sizing',
};

/** CSS's name for it. */
export function cursorKind(shape = ''): string {
  return Object.entries(CLOSEST).find(([, names]) => names.split(' ').includes(shape))?.[0] ?? 'default';
}

/** RGBA bytes. */
export function cursorPixels(
  { foreground, background = foreground }: Cursor,
  { source, mask }: Exclude<Cursor['shape'], string>,
): Uint8Array {
  const data = new Uint8Array(4 * source.width * source.height);
  source.bits.forEach((bit, at) =>
    data.set([...(bit ? foreground : background).channels, 255 * mask.bits[at]], 4 * at),
  );
  return data;
}
