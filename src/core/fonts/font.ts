import { optionsIn } from '../../values/arguments.js';
import { toOptionName } from '../../values/keyword.js';
import { textOf } from '../../values/scalar.js';
import type { OptionArguments, ReadsAs } from '../../values/typing.js';
import {
  FONT_ATTRIBUTES,
  type FontAttributes,
  type FontOptions,
  withAttributes,
} from './font-description.js';
import type { FontEntry } from './font-registry.js';

/**
 * A font: `'Times 12 bold'`, `['Courier New', -16, 'italic']`, `{ family: 'Times', size: 12 }`, an X11
 * name such as `'-*-helvetica-bold-r-*--14-*'`, a named font's name, or a {@link Font}.
 * A positive size is in points, a negative one in pixels.
 *
 * @category Option values
 */
export type FontSpec =
  string | readonly (string | number | readonly string[])[] | FontOptions | Font | ReadsAs<Font>;

/**
 * The measures of a font, in pixels.
 *
 * @category Fonts
 */
export interface FontMetrics {
  /** From the baseline to the top of a line. */
  ascent: number;
  /** From the baseline to the bottom of a line. */
  descent: number;
  /** From one baseline to the next. */
  linespace: number;
  /** Whether all characters are equally wide. */
  fixed: boolean;
}

function allOrOne<All extends object>(all: All, key: unknown, what?: string): unknown {
  return key === undefined ? all : all[toOptionName(key, Object.keys(all), what) as keyof All];
}

/**
 * A font, as `fontCreate` and `cget('font')` give it. It prints as its name or description, and can be
 * given to any `font` option.
 *
 * @category Fonts
 */
export class Font {
  readonly #entry: FontEntry;

  /** @hidden */
  constructor(entry: FontEntry) {
    this.#entry = entry;
  }

  /** Its name, or the description that it was made from. */
  toString(): string {
    return this.#entry.description;
  }

  /** The attributes of the font that is really drawn. The size is in pixels, so it is negative. */
  actual(): FontAttributes;
  /** One attribute of the font that is really drawn. */
  actual<Name extends keyof FontAttributes>(name: Name | `-${Name}`): FontAttributes[Name];
  actual(name?: string): unknown {
    const { attributes, face } = this.#entry;
    return allOrOne({ ...attributes, family: face.family, size: -Math.round(face.size) }, name);
  }

  /** The attributes that a named font was given. */
  configure(): FontAttributes;
  /** One attribute that a named font was given. */
  configure<Name extends keyof FontAttributes>(name: Name | `-${Name}`): FontAttributes[Name];
  /** Changes a named font, and with it every widget that uses it. */
  configure(...options: OptionArguments<FontOptions>): void;
  configure(...args: unknown[]): unknown {
    const entry = this.#entry.registry.named(this.#entry.description);
    if (!args.length) return { ...entry.attributes };
    if (args.length === 1 && typeof args[0] === 'string')
      return entry.attributes[toOptionName(args[0], FONT_ATTRIBUTES)];
    entry.change(withAttributes(entry.attributes, optionsIn(args)));
    return undefined;
  }

  /** The width of `text` on one line, in pixels. */
  measure(text: string | number): number {
    return this.#entry.face.measure(textOf(text));
  }

  /** All its measures. */
  metrics(): FontMetrics;
  /** One of its measures. */
  metrics<Name extends keyof FontMetrics>(name: Name | `-${Name}`): FontMetrics[Name];
  metrics(name?: string): unknown {
    const { ascent, descent, linespace, isFixedWidth } = this.#entry.face;
    return allOrOne({ ascent, descent, linespace, fixed: isFixedWidth }, name, 'metric');
  }

  /** Pixels from the baseline to the top of a line. */
  ascent(): number {
    return this.#entry.face.ascent;
  }

  /** Pixels from the baseline to the bottom of a line. */
  descent(): number {
    return this.#entry.face.descent;
  }

  /** A new named font like this one, with some attributes changed. */
  Clone(...changes: OptionArguments<FontOptions>): Font {
    const { registry, attributes } = this.#entry;
    return registry.create(undefined, withAttributes(attributes, optionsIn(changes))).font;
  }

  /** Deletes a named font. Widgets that use it keep their look. */
  delete(): void {
    this.#entry.registry.delete([this.#entry.description]);
  }
}
