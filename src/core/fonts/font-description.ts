// The ways to describe a font, all read into the same six attributes.
import { type GivenOptions, isPlainObject, optionsIn } from '../../values/arguments.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { toKeyword, toOptionName } from '../../values/keyword.js';
import { joinList, toList } from '../../values/list.js';
import { numberIn, textOf, toBoolean, toInteger } from '../../values/scalar.js';
import type { Flag, NumberSpec } from '../../values/typing.js';

/**
 * What a font is made from.
 *
 * @category Fonts
 */
export interface FontOptions {
  /** Such as `Helvetica`, `Times` or `Courier`. One that is not at hand falls back on Helvetica's metrics, or on Courier's if its name says that its width is fixed. */
  family?: string;
  /** Points if positive, pixels if negative. 0, the default, means 12 points. */
  size?: NumberSpec;
  /** The default is `normal`. */
  weight?: 'normal' | 'bold';
  /** The default is `roman`. */
  slant?: 'roman' | 'italic';
  /** Whether a line runs under the text. Off by default. */
  underline?: Flag;
  /** Whether a line runs through the text. Off by default. */
  overstrike?: Flag;
}

/**
 * A font's attributes as they are read back. See {@link FontOptions} for their meaning.
 *
 * @category Fonts
 */
export interface FontAttributes {
  /** The family's name. */
  family: string;
  /** Points if positive, pixels if negative. */
  size: number;
  /** How heavy the strokes are. */
  weight: 'normal' | 'bold';
  /** Upright or slanted. */
  slant: 'roman' | 'italic';
  /** Whether a line runs under the text. */
  underline: boolean;
  /** Whether a line runs through the text. */
  overstrike: boolean;
}

export const PLAIN_FONT: FontAttributes = {
  family: '',
  size: 0,
  weight: 'normal',
  slant: 'roman',
  underline: false,
  overstrike: false,
};

export const FONT_ATTRIBUTES = Object.keys(PLAIN_FONT) as (keyof FontAttributes)[];

export const LARGEST_FONT_SIZE = 2000;

function toSize(value: unknown): number {
  const size = toInteger(value);
  if (Math.abs(size) > LARGEST_FONT_SIZE)
    throw new TkError(`font size ${size} is past the limit of ${LARGEST_FONT_SIZE}`);
  return size;
}

/** Perl/Tk takes these for a weight or a slant too. */
const X11_WORDS = new Map<unknown, string>(
  Object.entries({ demi: 'bold', medium: 'normal', light: 'normal', o: 'italic' }),
);

const PARSERS: { [Name in keyof FontAttributes]: (value: unknown) => FontAttributes[Name] } = {
  family: textOf,
  size: toSize,
  weight: (value) => toKeyword(X11_WORDS.get(value) ?? value, ['normal', 'bold'], '-weight value'),
  slant: (value) => toKeyword(X11_WORDS.get(value) ?? value, ['roman', 'italic'], '-slant value'),
  underline: toBoolean,
  overstrike: toBoolean,
};

export function withAttributes(base: FontAttributes, given: GivenOptions): FontAttributes {
  const changes = Object.entries(given).map(([key, value]) => {
    const name = toOptionName(key, FONT_ATTRIBUTES);
    return [name, PARSERS[name](value)];
  });
  return { ...base, ...Object.fromEntries(changes) } as FontAttributes;
}

const STYLES = new Map<string, Partial<FontAttributes>>([
  ['normal', { weight: 'normal' }],
  ['bold', { weight: 'bold' }],
  ['roman', { slant: 'roman' }],
  ['italic', { slant: 'italic' }],
  ['underline', { underline: true }],
  ['overstrike', { overstrike: true }],
]);

/** `-foundry-family-weight-slant-width-style-pixels-tenths-...`. Perl/Tk takes the tenths as pixels too. */
function parseXlfd(name: string): FontAttributes {
  const [, family = '', weight = '', slant = '', , ...rest] = name.replace(/^-/, '').split('-');
  // The style field is often left out.
  const [pixels, tenths] = (numberIn(rest[0]) ? rest : rest.slice(1)).map(numberIn);
  return {
    ...PLAIN_FONT,
    family: family === '*' ? '' : family,
    size: toSize(-(pixels ?? (tenths ?? (dialect.isPerls ? 120 : 0)) / 10)),
    weight: /^(bold|demi|demibold)$/i.test(weight) ? 'bold' : 'normal',
    slant: /^[io]$/i.test(slant) ? 'italic' : 'roman',
  };
}

/** `family-points:property:...`, as in `lucidasans-14` or `Times:size=12:bold`. Perl/Tk hands such a word to fontconfig. */
function parseFontconfigName(name: string): FontAttributes | undefined {
  const [head, ...properties] = name.split(':');
  const [, family = head, points] = /^([^-]+)-(\d+(?:\.\d+)?)(?:-|$)/.exec(head) ?? [];
  if (points === undefined && !properties.length) return undefined;
  const attributes = { ...PLAIN_FONT, family, size: toSize(Math.round(Number(points ?? 0))) };
  for (const [key, value = key] of properties.map((property) => property.toLowerCase().split('='))) {
    if (key === 'size' || key === 'pixelsize')
      attributes.size = toSize((key === 'size' ? 1 : -1) * Math.round(numberIn(value) ?? 0));
    else Object.assign(attributes, STYLES.get(value));
  }
  return attributes;
}

/** The one string that stands for a description, whichever form it was given in. */
export function descriptionOf(value: unknown): string {
  if (isPlainObject(value))
    return joinList(Object.entries(value).flatMap(([key, each]) => [key.replace(/^-?/, '-'), each]));
  return Array.isArray(value) ? joinList(value) : textOf(value);
}

export function parseDescription(description: string): FontAttributes {
  if (/^-[a-z]+\s/.test(description)) return withAttributes(PLAIN_FONT, optionsIn(toList(description)));
  // Perl/Tk hands any one word without a dash in front to fontconfig, which knows no such family.
  if (dialect.isPerls && /^\*-\S*$/.test(description)) return parseFontconfigName(description) ?? PLAIN_FONT;
  if (/^(-|\*-)/.test(description)) return parseXlfd(description);
  const words = toList(description);
  const named = words.length === 1 && parseFontconfigName(textOf(words[0]));
  if (named) return named;
  const [family = '', size = 0, ...styles] = words;
  const attributes = { ...PLAIN_FONT, family: textOf(family), size: toSize(size) };
  for (const word of styles.flatMap(toList).map(textOf)) {
    const style = STYLES.get(word);
    if (!style) throw new TkError(`unknown font style "${word}"`);
    Object.assign(attributes, style);
  }
  return attributes;
}
