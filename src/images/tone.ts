// What a photo's `gamma` and `palette` do to the way it is shown.
import type { Raster } from '../paint/raster.js';
import { clamp } from '../values/scalar.js';
import { grayed, pixelsOf } from './pixel-blocks.js';

const ALL_SHADES = [256, 256, 256];

/** One number for grey, or three. Like Tk, this takes a palette that makes no sense as none. */
function shadesIn(palette: string): number[] {
  const shades = /^\d+(\/\d+\/\d+)?$/.test(palette) ? palette.split('/').map(Number) : ALL_SHADES;
  return shades.every((count) => count >= 2 && count <= 256) ? shades : ALL_SHADES;
}

/** Rounds one channel to so many shades, passing each error on in Floyd and Steinberg's sixteenths. */
function dither({ data, width, height }: Raster, channel: number, shades: number): void {
  const step = 255 / (shades - 1);
  let errors = new Float32Array(width + 2);
  for (let y = 0; y < height; y++) {
    const below = new Float32Array(width + 2);
    for (let x = 0; x < width; x++) {
      const at = 4 * (y * width + x) + channel;
      const wanted = clamp(data[at] + errors[x + 1] / 16, 0, 255);
      data[at] = Math.round(Math.round(wanted / step) * step);
      const error = wanted - data[at];
      errors[x + 2] += 7 * error;
      below[x] += 3 * error;
      below[x + 1] += 5 * error;
      below[x + 2] += error;
    }
    errors = below;
  }
}

/** Changes `raster` in place, and returns it. */
export function toned(raster: Raster, gamma: number, palette: string): Raster {
  const shades = shadesIn(palette);
  if (shades.length === 1) pixelsOf(raster).set(pixelsOf(raster).map(grayed));
  const curve = Uint8Array.from({ length: 256 }, (_, level) => (0xffff * (level / 255) ** (1 / gamma)) >> 8);
  const { data } = raster;
  for (let channel = 0; channel < 3; channel++) {
    const count = shades[channel % shades.length];
    if (count < 256) dither(raster, channel, count);
    for (let at = channel; at < data.length; at += 4) data[at] = curve[data[at]];
  }
  return raster;
}
