import type { App } from '../../../core/application/app.js';
import { ACTIVE_BACKGROUND, SELECT_BACKGROUND, standard } from '../../../core/options/standard-options.js';
import type { Peer } from '../../../core/peer.js';
import { Handle, mixIn, peerOf, toPeer } from '../../../core/tree/handle.js';
import { Widget } from '../../../core/widget.js';
import { bareOptionsIn, takeOption } from '../../../values/arguments.js';
import { Configuration, configure } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import {
  type Inputs,
  option,
  OptionTable,
  type Parsed,
  pick,
  REDRAW,
  RESIZE,
  withDefaults,
} from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { pixelThickness } from '../../../values/option-types.js';
import { isEmpty, textOf } from '../../../values/scalar.js';
import type {
  OptionArguments,
  OptionName,
  OptionRow,
  OptionValue,
  SynonymRow,
} from '../../../values/typing.js';

/**
 * What a display item of an {@link HList} shows: text, an image beside text, an image, or a widget.
 *
 * @category Option values
 */
export type ItemType = 'text' | 'imagetext' | 'image' | 'window';

export function toItemType(value: unknown): ItemType {
  const type = textOf(value);
  if (type === 'text' || type === 'imagetext' || type === 'image' || type === 'window') return type;
  throw new TkError(`unknown display type "${type}": must be text, imagetext, image, or window`);
}

const placeOptions = {
  /** Where the item goes in a cell that has room to spare. */
  anchor: option(types.anchor, 'w', 'anchor Anchor', REDRAW),
  /** Room left and right of the item. The default is 0 for images and windows. */
  padx: option(pixelThickness, 2, 'padX Pad', RESIZE),
  /** Room above and below the item. The default is 0 for images and windows. */
  pady: option(pixelThickness, 2, 'padY Pad', RESIZE),
};

const colorOptions = {
  ...pick(standard, 'foreground'),
  /** The colour of the cell. Short form: `bg`. */
  background: standard.background,
  /** The colour of the cell while its entry is the anchor, and is not selected. */
  activebackground: option(types.color, ACTIVE_BACKGROUND, 'activeBackground ActiveBackground', REDRAW),
  /** The colour of text while its entry is the anchor, and is not selected. */
  activeforeground: option(types.color, 'Black', 'activeForeground ActiveForeground', REDRAW),
  /** The colour of a selected entry of a {@link TList}. As in Perl/Tk, the other lists use their own. */
  selectbackground: option(types.color, SELECT_BACKGROUND, 'selectBackground SelectBackground'),
  /** The colour of text while its entry is selected. */
  selectforeground: option(types.color, 'Black', 'selectForeground SelectForeground', REDRAW),
  /** Only kept: as in Perl/Tk, a disabled entry looks like any other. */
  disabledbackground: option(types.color, '#a3a3a3', 'disabledBackground DisabledBackground'),
  /** Only kept: as in Perl/Tk, a disabled entry looks like any other. */
  disabledforeground: option(types.color, 'Black', 'disabledForeground DisabledForeground'),
};

const textOptions = {
  ...withDefaults(pick(standard, 'font', 'justify'), { justify: 'left' }),
  /** Lines of text longer than this are broken between words. 0 means never. */
  wraplength: option(types.pixels, 0, 'wrapLength WrapLength', RESIZE),
};

export const itemStyleOptions = {
  ...placeOptions,
  ...colorOptions,
  ...textOptions,
  /** Of `imagetext`: the room between the image and the text. */
  gap: option(types.pixels, 4, 'gap Gap', RESIZE),
  /** Of `imagetext`: the side of the image that the text is on. */
  textanchor: option(types.anchor, 'e', 'textAnchor TextAnchor', RESIZE),
};

/**
 * The options of an {@link ItemStyle}. An `image` style has none about text, and a `window` style has only
 * `anchor`, `padx` and `pady`.
 *
 * @category Widget options
 */
export interface ItemStyleOptions extends Inputs<typeof itemStyleOptions> {}

/** Those that a type of style lacks are never read for it. */
export type ItemLook = Parsed<typeof itemStyleOptions>;

const UNPADDED = { padx: 0, pady: 0 };
export const styleTables: Record<ItemType, OptionTable> = {
  text: new OptionTable({ ...placeOptions, ...colorOptions, ...textOptions }, 'ItemStyle'),
  imagetext: new OptionTable(itemStyleOptions, 'ItemStyle'),
  image: new OptionTable(withDefaults({ ...placeOptions, ...colorOptions }, UNPADDED), 'PictureStyle'),
  window: new OptionTable(withDefaults(placeOptions, UNPADDED)),
};

export interface StyleState {
  readonly style: ItemStyle;
  readonly name: string;
  readonly type: ItemType;
  readonly options: Configuration;
  isDeleted: boolean;
  delete(): void;
}

interface Styles {
  readonly byName: Map<string, StyleState>;
  /** Told of the effect of each change in any style. */
  readonly watchers: Set<(effect: number) => void>;
  made: number;
}

export const stylesOf = (): Styles => ({ byName: new Map(), watchers: new Set(), made: 0 });

const states = new WeakMap<object, StyleState>();

export function findStyle(value: unknown, app: App): StyleState {
  const state = app.shared(stylesOf).byName.get(textOf(value));
  if (state && (!(value instanceof ItemStyle) || state.style === value)) return state;
  throw new TkError(`Display style "${textOf(value)}" not found`);
}

function optionsOf(style: object): Configuration {
  const { isDeleted, name, options } = states.get(style) as StyleState;
  if (isDeleted) throw new TkError(`Display style "${name}" not found`);
  return options;
}

/**
 * Colours, a font and spacing that any number of an {@link HList}'s items share; they follow its changes.
 * It lasts until `delete`, or until the widget that made it is destroyed.
 *
 * An item with no style takes its font, colours and padding from its list. A style does not: what it is not
 * given has the default listed here.
 *
 * @example
 * ```ts
 * const list = mw.HList({ columns: 2 }).pack();
 * const money = list.ItemStyle('text', { anchor: 'e', foreground: 'dark green' });
 * list.add('tea', { text: 'Tea' });
 * list.itemCreate('tea', 1, { text: '2.40', style: money });
 * ```
 * @category Widgets
 */
export class ItemStyle {
  /** @hidden */
  constructor(maker: Peer, type: ItemType, args: readonly unknown[]) {
    const given = bareOptionsIn(args);
    const [wantedName, refwindow] = [takeOption(given, 'stylename'), takeOption(given, 'refwindow')];
    const owner = isEmpty(refwindow) ? maker : toPeer(refwindow, maker);
    const { app } = owner;
    const styles = app.shared(stylesOf);
    let name = textOf(wantedName);
    if (styles.byName.has(name)) throw new TkError(`style "${name}" already exists`);
    while (!name || styles.byName.has(name)) name = `tixStyle${styles.made++}`;

    const announce = (effect: number): void => styles.watchers.forEach((watcher) => watcher(effect));
    const optionsChanged = (_: unknown, effect: number): void => void (states.has(this) && announce(effect));
    const options = new Configuration(styleTables[type], app, { optionsChanged });
    options.apply(app.database.withDefaults(owner, options.table, given));
    const remove = (): void => {
      state.isDeleted = true;
      styles.byName.delete(name);
      options.release();
      unwatch();
      withdraw();
      announce(RESIZE);
    };
    const state: StyleState = { style: this, name, type, options, isDeleted: false, delete: remove };
    const unwatch = app.watchLook((before) => options.restyle(before));
    const withdraw = owner.onDestroy(remove);
    states.set(this, state);
    styles.byName.set(name, state);
  }

  /** The value of an option. */
  cget<Name extends OptionName<ItemStyleOptions>>(name: Name): OptionValue<ItemStyleOptions, Name> {
    return optionsOf(this).read(name) as OptionValue<ItemStyleOptions, Name>;
  }

  /** Describes every option. */
  configure(): (OptionRow | SynonymRow)[];
  /** Describes one option. */
  configure(name: OptionName<ItemStyleOptions>): OptionRow;
  /** Sets options: all of them, or none if one is bad. */
  configure(...options: OptionArguments<ItemStyleOptions>): void;
  configure(...args: unknown[]): unknown {
    return configure(optionsOf(this), args);
  }

  /** Frees it. The items that had it go back to the look of their list. */
  delete(): void {
    const state = states.get(this) as StyleState;
    if (!state.isDeleted) state.delete();
  }

  /** Its name, which a `style` option takes too. */
  toString(): string {
    return (states.get(this) as StyleState).name;
  }
}

/**
 * What can be given only when an {@link ItemStyle} is made.
 *
 * @category Widget options
 */
export interface NewItemStyleOptions extends ItemStyleOptions {
  /** Its name. By default one is made up. */
  stylename?: string;
  /** The widget whose entries in the option database count, and with which the style goes. */
  refwindow?: Widget;
}

/**
 * The factory of styles.
 *
 * @hidden
 */
export abstract class ItemStyleMethods extends Handle {
  /** Makes an {@link ItemStyle} for display items of one type. */
  ItemStyle(type: ItemType, ...options: OptionArguments<NewItemStyleOptions>): ItemStyle {
    return new ItemStyle(peerOf(this), toItemType(type), options);
  }
}

declare module '../../../core/widget.js' {
  interface Widget<Options extends object = object> extends ItemStyleMethods {}
}

mixIn(Widget, ItemStyleMethods);
