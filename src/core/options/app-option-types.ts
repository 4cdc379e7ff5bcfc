// The kinds of option value that belong to an application.
import { standardBitmap } from '../../paint/standard-bitmaps.js';
import { type Callback, toCallback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { optional, type OptionType } from '../../values/option-types.js';
import { isEmpty, textOf, truthIn } from '../../values/scalar.js';
import type { Flag, ReadsAs } from '../../values/typing.js';
import { readXbmFile, type Xbm } from '../../values/xbm.js';
import type { App } from '../application/app.js';
import type { FontEntry } from '../fonts/font-registry.js';
import type { FontSpec } from '../fonts/font.js';
import { findImage, type ImageSlot, type ImageSpec } from '../image.js';
import type { Peer } from '../peer.js';
import { toPeer } from '../tree/handle.js';
import type { Widget } from '../widget.js';

/**
 * A two-colour picture: `'@file'` for an XBM file, or one of `error`, `gray12`, `gray25`, `gray50`,
 * `gray75`, `hourglass`, `info`, `questhead`, `question`, `warning`, `transparent` and `Tk`, or a name
 * given to `DefineBitmap`. An empty string means none.
 *
 * @category Option values
 */
export type BitmapSpec = string | ReadsAs<string | undefined>;

/**
 * Whether Tab stops at a widget: true, false, a function that decides, or empty for "if it is not disabled
 * and has key bindings".
 *
 * @category Option values
 */
export type TakeFocusSpec =
  | Exclude<Flag, ReadsAs<unknown>>
  | ((widget: Widget) => boolean | undefined)
  | ReadsAs<boolean | ((widget: Widget) => boolean | undefined) | undefined>;

export const font: OptionType<FontSpec, FontEntry, App> = {
  parse: (value, app) => app.fonts.find(value),
  read: (entry) => entry.font,
  watch: (entry, onChange) => entry.registry.watch(entry, onChange),
};

export const image: OptionType<ImageSpec, ImageSlot | undefined, App> = {
  parse: (value, app) => (isEmpty(value) ? undefined : findImage(value, app)),
  read: (slot) => slot?.image,
  watch: (slot, onChange) => slot?.watch(onChange),
};

export const takeFocus: OptionType<TakeFocusSpec, boolean | Callback | undefined> = {
  parse(value) {
    if (isEmpty(value)) return undefined;
    // Any text that is no truth value names a method.
    return (typeof value === 'object' ? undefined : truthIn(value)) ?? toCallback(value);
  },
  read: (parsed, written) => (typeof parsed === 'object' ? written : parsed),
};

export const definedBitmaps = (): Map<string, Xbm> => new Map();

export function toBitmap(value: unknown, app: App): Xbm {
  const name = textOf(value);
  const found = name.startsWith('@')
    ? readXbmFile(name.slice(1))
    : (app.shared(definedBitmaps).get(name) ?? standardBitmap(name));
  if (!found) throw new TkError(`bitmap "${name}" not defined`);
  return found;
}

export const bitmap = optional({ parse: toBitmap, read: (_, written) => textOf(written) }) as OptionType<
  BitmapSpec,
  Xbm | undefined,
  App
>;

/** Another widget. It reads back as nothing once that is destroyed. */
export function widget<Kind extends Widget = Widget>(): OptionType<
  Kind | '' | ReadsAs<Kind | undefined>,
  Peer | undefined,
  App
> {
  return {
    parse: (value, app) => (isEmpty(value) ? undefined : toPeer(value, { app })),
    read: (peer) => (peer?.isDestroyed ? undefined : peer?.widget),
  };
}
