// Three ways to describe a colour by three numbers from 0 to 1.
import type { Channels } from '../../values/color.js';

type Triple = readonly [number, number, number];

interface Space {
  readonly labels: readonly string[];
  fromRgb(rgb: Triple): Triple;
  toRgb(levels: Triple): Triple;
}

const MOST = 0xffff;

const each = ([a, b, c]: Triple, change: (level: number) => number): Triple => [
  change(a),
  change(b),
  change(c),
];
const inverted = (levels: Triple): Triple => each(levels, (level) => 1 - level);

function toHsb([red, green, blue]: Triple): Triple {
  const top = Math.max(red, green, blue);
  const range = top - Math.min(red, green, blue);
  if (!range) return [0, 0, top];
  const sixths =
    top === red
      ? (green - blue) / range
      : top === green
        ? 2 + (blue - red) / range
        : 4 + (red - green) / range;
  return [((sixths + 6) % 6) / 6, range / top, top];
}

function fromHsb([hue, saturation, brightness]: Triple): Triple {
  return each([5, 3, 1], (shift) => {
    const sixths = (shift + hue * 6) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sixths, 4 - sixths, 1)));
  });
}

export const SPACES: Record<'hsb' | 'rgb' | 'cmy', Space> = {
  hsb: { labels: ['Hue', 'Saturation', 'Brightness'], fromRgb: toHsb, toRgb: fromHsb },
  rgb: { labels: ['Red', 'Green', 'Blue'], fromRgb: (rgb) => rgb, toRgb: (rgb) => rgb },
  cmy: { labels: ['Cyan', 'Magenta', 'Yellow'], fromRgb: inverted, toRgb: inverted },
};

/** @param wide Channels from 0 to 65535. */
export function levelsOf(space: Space, wide: Channels): Triple {
  return space.fromRgb(each(wide, (channel) => channel / MOST));
}

export function channelsFrom(space: Space, levels: Triple): Channels {
  return each(space.toRgb(levels), (level) => Math.round(level * MOST));
}

export function wideHexOf(wide: Channels): string {
  return `#${wide.map((channel) => channel.toString(16).padStart(4, '0')).join('')}`;
}
