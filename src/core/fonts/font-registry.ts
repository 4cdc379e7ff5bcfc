import type { Display } from '../../display/display.js';
import { Face } from '../../paint/face.js';
import { Cache } from '../../values/cache.js';
import { MILLIMETRES_PER_POINT } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { clamp } from '../../values/scalar.js';
import {
  descriptionOf,
  type FontAttributes,
  LARGEST_FONT_SIZE,
  parseDescription,
} from './font-description.js';
import { Font } from './font.js';

const DEFAULT_POINTS = 12;

/** What a `font` option holds. A named one can change, and tells its watchers when it does. */
export class FontEntry {
  readonly font = new Font(this);
  readonly watchers = new Set<() => void>();
  /** A deleted font stays while widgets use it, so that they follow a new one of that name. */
  status: 'described' | 'named' | 'deleted' = 'described';
  #face?: Face;
  #faceVersion = 0;

  constructor(
    readonly registry: FontRegistry,
    readonly description: string,
    public attributes: FontAttributes,
  ) {}

  get face(): Face {
    if (!this.#face || this.#faceVersion !== this.registry.version) {
      this.#face = this.registry.faceFor(this.attributes);
      this.#faceVersion = this.registry.version;
    }
    return this.#face;
  }

  change(attributes: FontAttributes): void {
    this.attributes = attributes;
    this.#face = undefined;
    for (const watcher of [...this.watchers]) watcher();
  }
}

/** What fonts need to know of the screen that they are for. */
interface FontScreen {
  readonly pixelsPerMillimetre: number;
  readonly display: Display;
}

/** The fonts of one application. */
export class FontRegistry {
  /** Goes up when a description may have come to mean another face. */
  version = 0;
  readonly #named = new Map<string, FontEntry>();
  readonly #described = new Cache(256, (text: string) => new FontEntry(this, text, parseDescription(text)));
  #lastNumber = 0;

  constructor(private readonly screen: FontScreen) {}

  get names(): FontEntry[] {
    return [...this.#named.values()].filter((entry) => entry.status === 'named');
  }

  faceFor({ family, size, weight, slant, underline, overstrike }: FontAttributes): Face {
    const { pixelsPerMillimetre, display } = this.screen;
    const pixels = size < 0 ? -size : (size || DEFAULT_POINTS) * MILLIMETRES_PER_POINT * pixelsPerMillimetre;
    return new Face({
      family,
      // FreeType cuts a size down to 64ths of a pixel.
      size: clamp(Math.floor(pixels * 64 + 1e-6) / 64, 1, 2 * LARGEST_FONT_SIZE),
      isBold: weight === 'bold',
      isItalic: slant === 'italic',
      isUnderlined: underline,
      isStruckOut: overstrike,
      maySearchSystem: display.isInteractive,
    });
  }

  /** Widgets keep the fonts that they have; those given from now on are worked out afresh. */
  forgetDescriptions(): void {
    this.#described.clear();
  }

  find(value: unknown): FontEntry {
    if (value === undefined || value === null)
      throw new TkError("Cannot use undef value for object of type 'font'");
    const description = descriptionOf(value);
    const named = this.#named.get(description);
    return named?.status === 'named' ? named : this.#described.get(description);
  }

  named(name: string): FontEntry {
    const entry = this.#named.get(name);
    if (entry?.status !== 'named') throw new TkError(`named font "${name}" doesn't exist`);
    return entry;
  }

  create(name: string | undefined, attributes: FontAttributes): FontEntry {
    while (name === undefined)
      name = this.#named.has(`font${++this.#lastNumber}`) ? undefined : `font${this.#lastNumber}`;
    const entry = this.#named.get(name) ?? new FontEntry(this, name, attributes);
    if (entry.status === 'named') throw new TkError(`named font "${name}" already exists`);
    entry.status = 'named';
    this.#named.set(name, entry);
    entry.change(attributes);
    return entry;
  }

  delete(names: string[]): void {
    for (const entry of names.map((name) => this.named(name))) {
      entry.status = 'deleted';
      this.#dropIfUnused(entry);
    }
  }

  watch(entry: FontEntry, watcher: () => void): (() => void) | undefined {
    if (entry.status === 'described') return undefined;
    entry.watchers.add(watcher);
    return () => {
      entry.watchers.delete(watcher);
      this.#dropIfUnused(entry);
    };
  }

  #dropIfUnused(entry: FontEntry): void {
    if (entry.status === 'deleted' && !entry.watchers.size) this.#named.delete(entry.description);
  }
}
