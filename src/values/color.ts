import { Cache } from './cache.js';
import { COLOR_NAMES } from './color-names.js';
import { cssChannels } from './css-colors.js';
import { TkError } from './error.js';
import { textOf } from './scalar.js';
import { systemChannels } from './windows-names.js';

export type Channels = readonly [red: number, green: number, blue: number];

/** X11 counts each channel in 16 bits. */
const FULL = 0xffff;

/** The least contrast of text with its background, and of a line. */
export const TEXT_CONTRAST = 4.5;
export const LINE_CONTRAST = 3;

export class Color {
  /** As `0xffRRGGBB`, which is how surfaces hold it. */
  readonly pixel: number;
  #light?: Color;
  #dark?: Color;
  #luminance?: number;

  /** @param channels From 0 to 255. */
  constructor(
    readonly channels: Channels,
    readonly name = `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`,
  ) {
    this.pixel = (0xff << 24) | (channels[0] << 16) | (channels[1] << 8) | channels[2];
  }

  /** The channels from 0 to 65535. */
  get wide(): Channels {
    const [red, green, blue] = this.channels;
    return [red * 257, green * 257, blue * 257];
  }

  /** A colour made by changing each 16-bit channel. */
  derive(change: (channel: number, index: number) => number): Color {
    const [red, green, blue] = this.wide.map((channel, index) => Math.min(change(channel, index), FULL) >> 8);
    return new Color([red, green, blue]);
  }

  /** This colour as a variation of `base`. Only a theme's defaults vary; what a program chose stays as it is. */
  on(_base: Color): Color {
    return this;
  }

  /** The colour in which `ink` is drawn on this background. If either is a theme's, they contrast enough. */
  legible(ink: Color, _contrast = TEXT_CONTRAST): Color {
    return ink.on(this);
  }

  /** As the web's accessibility guidelines measure it, from 0 to 1. */
  get luminance(): number {
    if (this.#luminance !== undefined) return this.#luminance;
    const [red, green, blue] = this.channels.map((channel) =>
      channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
    );
    return (this.#luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue);
  }

  /** From 1 to 21. */
  contrastWith(other: Color): number {
    const ratio = (this.luminance + 0.05) / (other.luminance + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** The colour that lies `share` of the way from this one to `other`. */
  mixedWith(other: Color, share: number): Color {
    const [red, green, blue] = this.channels.map((own, at) =>
      Math.round(own + (other.channels[at] - own) * share),
    );
    return new Color([red, green, blue]);
  }

  /** The lit edge of a relief. A colour that cannot get lighter gets a little darker. */
  get light(): Color {
    return (this.#light ??= this.derive((channel) =>
      this.wide[1] > 0.95 * FULL ? 0.9 * channel : Math.max(1.4 * channel, (FULL + channel) / 2),
    ));
  }

  /** The shaded edge of a relief. A colour that cannot get darker gets a little lighter. */
  get dark(): Color {
    if (this.#dark) return this.#dark;
    const [red, green, blue] = this.channels.map((channel) => (channel / 255) ** 2);
    const nearlyBlack = 0.5 * red + green + 0.28 * blue < 0.05;
    return (this.#dark = this.derive((channel) => (nearlyBlack ? (FULL + 3 * channel) / 4 : 0.6 * channel)));
  }
}

function namedChannels(name: string): number[] | undefined {
  const key = name.toLowerCase().replaceAll(' ', '').replace('grey', 'gray');
  if (!/^[a-z\d]+$/.test(key)) return undefined;
  return new RegExp(`\\s${key}:(..)(..)(..)`)
    .exec(COLOR_NAMES)
    ?.slice(1)
    .map((hex) => parseInt(hex, 16));
}

/** Short forms are padded with zeros, so `#fff` is not quite white. */
function hexChannels(digits: string): number[] | undefined {
  if (!/^([\da-f]{3}){1,4}$/i.test(digits)) return undefined;
  const size = digits.length / 3;
  return [0, 1, 2].map((index) =>
    parseInt(`${digits.slice(index * size, (index + 1) * size)}0`.slice(0, 2), 16),
  );
}

/** `rgb:f/80/123`, where each channel is scaled by its own number of digits. */
function scaledChannels(name: string): number[] | undefined {
  return /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/i
    .exec(name)
    ?.slice(1)
    .map((hex) => ((parseInt(hex, 16) * FULL) / (16 ** hex.length - 1)) >> 8);
}

const colors = new Cache(4096, (name: string) => {
  const isHex = name.startsWith('#');
  const channels = isHex
    ? hexChannels(name.slice(1))
    : (namedChannels(name) ?? scaledChannels(name) ?? cssChannels(name) ?? systemChannels(name));
  if (!channels) throw new TkError(`${isHex ? 'invalid' : 'unknown'} color name "${name}"`);
  if (channels[3] < 1) throw new TkError(`bad color "${name}": it must be opaque`);
  return new Color([channels[0], channels[1], channels[2]], name);
});

export function toColor(value: unknown): Color {
  return value instanceof Color ? value : colors.get(textOf(value));
}

export const BLACK = toColor('black');
export const WHITE = toColor('white');
