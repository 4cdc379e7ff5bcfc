// The columns or the rows of a TixGrid: their sizes, and which of them are in view.
import type { GivenOptions } from '../../../values/arguments.js';
import { type Resolution, toPixels } from '../../../values/distance.js';
import { toOptionName } from '../../../values/keyword.js';
import { clamp, numberIn, textOf } from '../../../values/scalar.js';
import type { Fractions, View } from '../../shared/scrolling.js';

type Size = 'auto' | 'default' | { pixels: number } | { characters: number };

interface Setting {
  readonly size: Size;
  readonly pad0: number;
  readonly pad1: number;
}

/** A column or a row in view. Its items lie between `pad0` and `pad1`. */
export interface Track {
  readonly index: number;
  /** From the inside of the border. */
  readonly start: number;
  readonly length: number;
  readonly pad0: number;
  readonly pad1: number;
}

/** What an axis needs to know of its grid. */
export interface AxisHost {
  /** How many tracks at the start never scroll. */
  margin(): number;
  /** How many tracks can be scrolled to, the margin included. */
  count(): number;
  /** The pixels within the border. */
  room(): number;
  characterSize(): number;
  largestItem(index: number): number;
  scrolled(): void;
}

const UNSET: Setting = { size: 'default', pad0: 2, pad1: 2 };

function toSize(value: unknown, resolution: Resolution): Size {
  if (value === 'auto' || value === 'default') return value;
  const characters = numberIn(/^(.*?) ?chars?$/.exec(textOf(value))?.[1]);
  if (characters !== undefined) return { characters: Math.max(0, characters) };
  return { pixels: Math.max(0, toPixels(value, resolution)) };
}

export class Axis {
  #settings = new Map<number | 'default', Setting>();
  readonly #largest = new Map<number, number>();
  readonly #standardSize: Size;
  #offset = 0;

  /** @param characters The size of a track that has been given none. */
  constructor(
    private readonly host: AxisHost,
    characters: number,
  ) {
    this.#standardSize = { characters };
  }

  #settingOf(index: number | 'default'): Setting {
    const setting = this.#settings.get(index) ?? UNSET;
    return index === 'default' && setting.size === 'default'
      ? { ...setting, size: this.#standardSize }
      : setting;
  }

  describe(index: number | 'default'): string {
    const { size, pad0, pad1 } = this.#settingOf(index);
    const text =
      typeof size === 'string' ? size : 'pixels' in size ? size.pixels : `${size.characters.toFixed(6)}char`;
    return `-size ${text} -pad0 ${pad0} -pad1 ${pad1}`;
  }

  configure(index: number | 'default', given: GivenOptions, resolution: Resolution): void {
    const changes = Object.entries(given).map(([key, value]) => {
      const name = toOptionName(key, ['pad0', 'pad1', 'size']);
      return [name, name === 'size' ? toSize(value, resolution) : Math.max(0, toPixels(value, resolution))];
    });
    this.#settings.set(index, { ...this.#settingOf(index), ...(Object.fromEntries(changes) as object) });
  }

  renumber(placeOf: (index: number) => number | undefined): void {
    const before = this.#settings;
    this.#settings = new Map();
    for (const [index, setting] of before) {
      const place = index === 'default' ? index : placeOf(index);
      if (place !== undefined) this.#settings.set(place, setting);
    }
  }

  forgetSizes(): void {
    if (this.#largest.size) this.#largest.clear();
  }

  #pixelsIn(size: Size, index: number): number {
    if (typeof size !== 'string')
      return 'pixels' in size ? size.pixels : Math.trunc(size.characters * this.host.characterSize());
    if (!this.#largest.has(index)) this.#largest.set(index, this.host.largestItem(index));
    const fallback = this.#settingOf('default').size;
    return (
      this.#largest.get(index) || this.#pixelsIn(fallback === 'auto' ? this.#standardSize : fallback, index)
    );
  }

  #track(index: number, start = 0): Track {
    const own = this.#settingOf(index);
    const { size, pad0, pad1 } = own.size === 'default' ? this.#settingOf('default') : own;
    return { index, start, length: Math.max(1, pad0 + this.#pixelsIn(size, index) + pad1), pad0, pad1 };
  }

  /** The pixels of the tracks from `from` up to `to`. Those with no setting are not visited unless they must be. */
  lengthOf(from: number, to: number): number {
    let total = 0;
    if (this.#settingOf('default').size === 'auto') {
      for (let index = from; index < to; index++) total += this.#track(index).length;
      return total;
    }
    const usual = this.#track(-1).length;
    for (const index of this.#settings.keys())
      if (index !== 'default' && index >= from && index < to) total += this.#track(index).length - usual;
    return total + Math.max(0, to - from) * usual;
  }

  /** How many tracks fit whole beside the margin, going from `first` by `step`, and the pixels left over. */
  #fitting(first: number, step: 1 | -1, room = this.host.room()): { count: number; spare: number } {
    const margin = this.host.margin();
    let [count, spare] = [0, room - this.lengthOf(0, margin)];
    for (let index = first; index >= margin && this.#track(index).length <= spare; index += step, count++)
      spare -= this.#track(index).length;
    return { count, spare };
  }

  #lastOffset(room?: number): number {
    const count = this.host.count();
    return Math.max(0, count - this.host.margin() - Math.max(1, this.#fitting(count - 1, -1, room).count));
  }

  get #scrolledBy(): number {
    return Math.min(this.#offset, this.#lastOffset());
  }

  #scrollTo(offset: number): void {
    this.#offset = clamp(offset, 0, this.#lastOffset());
    this.host.scrolled();
  }

  get inView(): Track[] {
    const [margin, room, offset] = [this.host.margin(), this.host.room(), this.#scrolledBy];
    const tracks: Track[] = [];
    for (let start = 0; start < room; start += tracks[tracks.length - 1].length)
      tracks.push(this.#track(tracks.length + (tracks.length < margin ? 0 : offset), start));
    return tracks;
  }

  /** Scrolls as little as shows a track. */
  see(index: number): void {
    const place = index - this.host.margin();
    if (place < 0) return;
    const least = place + 1 - Math.max(1, this.#fitting(index, -1).count);
    this.#scrollTo(clamp(this.#scrolledBy, least, place));
  }

  /** The blank room after the last track, when that is in view, counts as a part of the whole. */
  fractions(room = this.host.room()): Fractions {
    const [margin, count, last] = [this.host.margin(), this.host.count(), this.#lastOffset(room)];
    const body = room - this.lengthOf(0, margin);
    if (!last || body <= 0) return [0, 1];
    const { count: whole, spare } = this.#fitting(count - 1, -1, room);
    const cut = spare > 0 && whole ? this.#track(count - 1 - whole).length - spare : 0;
    const shown = Math.min(1, body / (this.lengthOf(margin, count) + cut));
    const first = (Math.min(this.#offset, last) * (1 - shown)) / last;
    return [first, first + shown];
  }

  view(toIndex: (value: unknown) => number): View {
    return {
      fractions: () => this.fractions(),
      moveTo: (fraction) => {
        const [first, last] = this.fractions();
        const hidden = 1 - (last - first);
        this.#scrollTo(hidden > 0 ? Math.trunc((fraction / hidden) * (this.#lastOffset() + 1)) : 0);
      },
      scrollBy: (count, unit) => {
        const offset = this.#scrolledBy;
        const step = count < 0 ? -1 : 1;
        const page = this.#fitting(this.host.margin() + offset + Math.min(0, step), step).count;
        this.#scrollTo(offset + count * (unit === 'pages' ? Math.max(1, page) : 1));
      },
      show: ([offset]) => this.#scrollTo(toIndex(offset)),
    };
  }
}
