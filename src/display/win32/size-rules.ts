// What an X window manager does with a window's hints, and Windows leaves to the program.
import type { Size } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import type { Placement } from '../display.js';

/**
 * The size nearest to `wanted` that keeps to the aspect ratio, the grid and the limits.
 *
 * @param leading The side that the user is setting. The other gives way to the ratio.
 */
export function allowedSize(placement: Placement, wanted: Size, leading: keyof Size): Size {
  const { aspect, steps, smallest, largest } = placement;
  const size = { ...wanted };
  if (aspect?.length) {
    const ratio = clamp(size.width / Math.max(1, size.height), aspect[0] / aspect[1], aspect[2] / aspect[3]);
    if (leading === 'width') size.height = Math.round(size.width / ratio);
    else size.width = Math.round(size.height * ratio);
  }
  for (const side of ['width', 'height'] as const) {
    const [base, step] = [steps?.base[side] ?? 0, steps?.step[side] ?? 1];
    size[side] = base + step * Math.round((size[side] - base) / step);
    size[side] = clamp(size[side], smallest[side], largest?.[side] ?? Infinity);
  }
  return size;
}
