import { familyNames } from '../../paint/font-library.js';
import { givenOnly, optionsIn } from '../../values/arguments.js';
import { textOf } from '../../values/scalar.js';
import type { OptionArguments } from '../../values/typing.js';
import {
  type FontAttributes,
  type FontOptions,
  PLAIN_FONT,
  withAttributes,
} from '../fonts/font-description.js';
import { Font, type FontMetrics, type FontSpec } from '../fonts/font.js';
import { Handle, PEER, peerOf } from '../tree/handle.js';
import { callSubmethod, type SubmethodResult } from './submethods.js';

const FONT_METHODS = [
  'actual',
  'configure',
  'create',
  'delete',
  'families',
  'measure',
  'metrics',
  'names',
] as const;

function fontFor(widget: Handle, spec: FontSpec): Font {
  return peerOf(widget).app.fonts.find(spec).font;
}

/**
 * Fonts.
 *
 * @hidden
 */
export abstract class FontMethods extends Handle {
  /** Makes a named font. Widgets that use it follow when it is configured. */
  fontCreate(...options: OptionArguments<FontOptions>): Font;
  /** Makes a named font with a name of your choice, which `font` options then take. */
  fontCreate(name: string, ...options: OptionArguments<FontOptions>): Font;
  /** Makes a named font that starts as a copy of another. */
  fontCreate(model: Font, ...options: OptionArguments<FontOptions>): Font;
  fontCreate(...args: unknown[]): Font {
    // In Perl/Tk a destroyed widget can still copy a font.
    const { fonts } = peerOf(args[0] instanceof Font ? this[PEER].app.root.widget : this).app;
    const model = args[0] instanceof Font ? fonts.find(args.shift()) : undefined;
    const hasName = typeof args[0] === 'string' && !args[0].startsWith('-');
    const attributes = withAttributes(
      model?.attributes ?? PLAIN_FONT,
      givenOnly(optionsIn(args.slice(Number(hasName)))),
    );
    return fonts.create(hasName ? (args[0] as string) : undefined, attributes).font;
  }

  /** The same as `fontCreate`. */
  Font(...options: OptionArguments<FontOptions>): Font {
    return this.fontCreate(...options);
  }

  /** The attributes that a named font was given. */
  fontConfigure(font: Font | string): FontAttributes;
  /** One attribute that a named font was given. */
  fontConfigure<Name extends keyof FontAttributes>(
    font: Font | string,
    name: Name | `-${Name}`,
  ): FontAttributes[Name];
  /** Changes a named font, and with it every widget that uses it. */
  fontConfigure(font: Font | string, ...options: OptionArguments<FontOptions>): void;
  fontConfigure(font: Font | string, ...args: unknown[]): unknown {
    return peerOf(this)
      .app.fonts.named(textOf(font))
      .font.configure(...(args as []));
  }

  /** Deletes named fonts. Widgets that use one keep their look. */
  fontDelete(...fonts: (Font | string)[]): void {
    peerOf(this).app.fonts.delete(fonts.map(textOf));
  }

  /** The named fonts. */
  fontNames(): Font[] {
    return peerOf(this).app.fonts.names.map((entry) => entry.font);
  }

  /** The families that can be used: the bundled ones, those from `loadFont`, and the system's. */
  fontFamilies(): string[] {
    return familyNames(peerOf(this).app.screen.display.isInteractive);
  }

  /** The attributes of the font that is really drawn. The size is in pixels, so it is negative. */
  fontActual(font: FontSpec): FontAttributes;
  /** One attribute of the font that is really drawn. */
  fontActual<Name extends keyof FontAttributes>(
    font: FontSpec,
    name: Name | `-${Name}`,
  ): FontAttributes[Name];
  fontActual(font: FontSpec, name?: string): unknown {
    return fontFor(this, font).actual(name as never);
  }

  /** The width of `text` on one line, in pixels. */
  fontMeasure(font: FontSpec, text: string | number): number {
    return fontFor(this, font).measure(text);
  }

  /** The measures of a font. */
  fontMetrics(font: FontSpec): FontMetrics;
  /** One measure of a font. */
  fontMetrics<Name extends keyof FontMetrics>(font: FontSpec, name: Name | `-${Name}`): FontMetrics[Name];
  fontMetrics(font: FontSpec, name?: string): unknown {
    return fontFor(this, font).metrics(name as never);
  }

  /** `font('create', ...)` is `fontCreate(...)`, and so on. */
  font<Name extends (typeof FONT_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): SubmethodResult<FontMethods, 'font', Name>;
  font(...args: unknown[]): unknown {
    return callSubmethod(this, 'font', FONT_METHODS, args);
  }
}
