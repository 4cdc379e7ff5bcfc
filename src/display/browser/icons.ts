import { encodePng, Raster } from '../../paint/raster.js';
import type { Icon } from '../display.js';

/** Enough for 16 pixels on a dense screen. */
const WANTED_SIDE = 32;

const addresses = new WeakMap<Icon, string>();

function encoded({ width, height, data }: Icon): string {
  const raster = new Raster(width, height);
  raster.data.set(data);
  const characters = Array.from(encodePng(raster), (byte) => String.fromCharCode(byte));
  return `data:image/png;base64,${btoa(characters.join(''))}`;
}

/** The smallest icon that is large enough, or else the largest, as an address for an `img`. */
export function iconAddress(icons: readonly Icon[]): string | undefined {
  const bySize = icons.filter(({ data }) => data.length).sort((a, b) => a.width - b.width);
  const icon = bySize.find(({ width }) => width >= WANTED_SIDE) ?? bySize.at(-1);
  if (icon && !addresses.has(icon)) addresses.set(icon, encoded(icon));
  return icon && addresses.get(icon);
}
