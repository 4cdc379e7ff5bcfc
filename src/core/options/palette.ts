// Colour schemes for a whole application.
import { type Color, TEXT_CONTRAST, toColor } from '../../values/color.js';
import { dialect } from '../../values/dialect.js';
import { TkError } from '../../values/error.js';
import { textOf } from '../../values/scalar.js';
import type { App } from '../application/app.js';
import type { Peer } from '../peer.js';
import { takesResources, toPriority } from './option-database.js';
import {
  ACTIVE_BACKGROUND,
  INDICATOR_COLOR,
  NORMAL_BACKGROUND,
  SELECT_BACKGROUND,
} from './standard-options.js';

/** Colours by their names in the option database. */
export type Palette = Record<string, string>;

export const BISQUE: Palette = {
  background: '#ffe4c4',
  foreground: 'black',
  activeBackground: '#e6ceb1',
  disabledForeground: '#b0b0b0',
  selectBackground: '#e6ceb1',
  troughColor: '#cdb79e',
};

/** `percent` below 100 darkens, above lightens. */
export function darkened(color: Color, percent: number): Color {
  return color.derive((channel) => Math.max(0, (channel * percent) / 100));
}

/** Lighter by 15%, or by a third of the way to white if that is more. */
function lightened(color: Color): Color {
  return color.derive((channel) => channel + Math.max(0.15 * channel, (255 * 256 - channel) / 3));
}

function completed(given: Palette): Palette {
  if (!given.background) throw new TkError('must specify a background color');
  const background = toColor(given.background);
  const [red, green, blue] = background.wide;
  const foreground = given.foreground ?? (2 * red + 3 * green + blue < 200_000 ? 'white' : 'black');
  const ink = toColor(foreground).wide;
  const darker = darkened(background, 90).name;
  return {
    foreground,
    activeForeground: foreground,
    insertBackground: foreground,
    selectForeground: foreground,
    highlightColor: foreground,
    highlightBackground: given.background,
    selectColor: INDICATOR_COLOR,
    selectBackground: darker,
    troughColor: darker,
    activeBackground: lightened(background).name,
    disabledForeground: background.derive((channel, index) => (3 * channel + ink[index]) / 4).name,
    ...given,
  };
}

export const currentPalette = (): Palette => ({});

/** The colours that widgets have until a palette is set. */
export const STANDARD_PALETTE: Palette = {
  activeBackground: ACTIVE_BACKGROUND,
  activeForeground: 'Black',
  background: NORMAL_BACKGROUND,
  disabledForeground: '#a3a3a3',
  foreground: 'Black',
  highlightBackground: NORMAL_BACKGROUND,
  highlightColor: 'Black',
  insertBackground: 'Black',
  selectBackground: SELECT_BACKGROUND,
  selectColor: INDICATOR_COLOR,
  selectForeground: 'Black',
  troughColor: SELECT_BACKGROUND,
};

/**
 * For a background that palettes do not reach, as that of a header. It takes the palette's only if its text
 * could not be read otherwise.
 */
export function underPalette(app: App, paper: Color, ink: Color): Color {
  const { background } = app.shared(currentPalette);
  const isLost = background && paper.name === NORMAL_BACKGROUND && paper.contrastWith(ink) < TEXT_CONTRAST;
  return isLost ? toColor(background) : paper;
}

/** Gives a widget the colours of `palette`, where it still has its default ones. */
export function recolor({ app, options }: Peer, palette: Palette): void {
  const before = app.shared(currentPalette);
  const changes: Palette = {};
  for (const { name, databaseName = '', default: standard } of options.table.options.filter(takesResources)) {
    if (!Object.hasOwn(palette, databaseName)) continue;
    const isThemes = app.restyling && !options.isChosen(name);
    const now = textOf(isThemes ? options.plainDefault(name) : options.read(name)).toLowerCase();
    const defaults = [standard, before[databaseName] ?? standard].map((each) => textOf(each).toLowerCase());
    if (defaults.includes(now)) changes[name] = palette[databaseName];
  }
  options.apply(changes);
}

/** Recolours the widgets that still have their default colours, and those made from now on. */
export function setPalette(app: App, given: Palette): void {
  const palette = completed(given);
  // Perl/Tk passes over what no widget has as a colour, such as a `-font`.
  for (const name of dialect.isPerls ? Object.keys(palette) : [])
    if (!(name in STANDARD_PALETTE) && !/(ground|color)$/i.test(name)) delete palette[name];
  // Nothing in a palette suggests another colour for ticks than the theme's accent.
  if (app.restyling && !given.selectColor) delete palette.selectColor;
  Object.values(palette).forEach(toColor);
  for (const peer of [...app.peers.values()]) recolor(peer, palette);
  for (const [name, color] of Object.entries(palette))
    app.database.add(`*${name}`, color, toPriority('widgetDefault'));
  Object.assign(app.shared(currentPalette), palette);
}
