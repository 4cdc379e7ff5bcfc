// What a program says to choose a look, and the look that it then gets.
import { bare, isPlainObject } from '../values/arguments.js';
import { Cache } from '../values/cache.js';
import { type Color, toColor } from '../values/color.js';
import { didYouMean, TkError } from '../values/error.js';
import { toKeyword } from '../values/keyword.js';
import { numberIn, textOf } from '../values/scalar.js';
import { classicLook } from './classic/classic-look.js';
import type { Look } from './look.js';
import { modernLook } from './modern/modern-look.js';
import { type ThemeName, toThemeName } from './theme-names.js';

/**
 * A theme of your own: a built-in one with some of its colours and measures changed. Borders, hovering and
 * selections are worked out from them.
 *
 * @example
 * ```ts
 * mw.configure({ theme: { base: 'light', window: '#f4efe4', accent: '#9a3412', radius: 10 } });
 * ```
 * @category Themes
 */
export interface CustomTheme {
  /** What gives the rest. The default is `light`. */
  base?: 'light' | 'dark' | 'system';
  /** Ticks, sliders, selections, focus rings and the default button. */
  accent?: string;
  /** The background of windows, frames and labels. */
  window?: string;
  /** The background of entries, lists and texts. */
  field?: string;
  /** The face of buttons. */
  button?: string;
  /** The background of menus. */
  menu?: string;
  /** The colour of text, wherever it can be read. */
  text?: string;
  /** The radius of the corners of buttons and fields, from 0 to 20 pixels. */
  radius?: number;
  /** The font of all widgets but Text and Canvas. */
  font?: string;
  /** The font of a Text. */
  textFont?: string;
}

const COLORS = ['accent', 'window', 'field', 'button', 'menu', 'text'];
const FONTS = ['font', 'textFont'];
const SETTINGS = ['base', ...COLORS, 'radius', ...FONTS];
const LARGEST_RADIUS = 20;

export interface Theme extends Omit<CustomTheme, 'base'> {
  readonly base: ThemeName;
}

function toSetting(name: string, value: unknown, checkFont: (font: string) => unknown): unknown {
  if (name === 'base') return toKeyword(value, ['light', 'dark', 'system'], 'base theme');
  if (COLORS.includes(name)) return toColor(value).name;
  if (FONTS.includes(name)) return (checkFont(textOf(value)), textOf(value));
  if (name !== 'radius') throw new TkError(`unknown theme setting "${name}"${didYouMean(name, SETTINGS)}`);
  const radius = numberIn(value) ?? -1;
  if (radius >= 0 && radius <= LARGEST_RADIUS) return radius;
  throw new TkError(`bad radius "${textOf(value)}": must be a number from 0 to ${LARGEST_RADIUS}`);
}

/** @param checkFont Throws for a bad description. */
export function toTheme(value: unknown, checkFont: (font: string) => unknown): Theme {
  if (!isPlainObject(value)) return { base: toThemeName(value) };
  const given = Object.entries(value).filter(([, setting]) => setting !== undefined);
  const settings = given.map(([key, setting]) => [bare(key), toSetting(bare(key), setting, checkFont)]);
  return { base: 'light', ...Object.fromEntries(settings) } as Theme;
}

/** The same settings give the same look, so that nothing is restyled for no change. */
const modernLooks = new Cache(8, (settings: string) => modernLook(JSON.parse(settings) as Theme));

export function lookFor(theme: Theme, accent: Color | undefined, prefersDark: () => boolean): Look {
  if (theme.base === 'classic') return classicLook;
  const base = theme.base !== 'system' ? theme.base : prefersDark() ? 'dark' : 'light';
  return modernLooks.get(JSON.stringify({ ...theme, base, accent: accent?.name ?? theme.accent }));
}
