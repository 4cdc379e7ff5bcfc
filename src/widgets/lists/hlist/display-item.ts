import type { Peer } from '../../../core/peer.js';
import type { Painter } from '../../../paint/painter.js';
import { TextBlock } from '../../../paint/text-block.js';
import { bare, type GivenOptions } from '../../../values/arguments.js';
import type { Color } from '../../../values/color.js';
import { Configuration, type OptionAccess } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import type { Parsed } from '../../../values/option-table.js';
import { leftShare, topShare, type Point, type Rect, rect, type Size } from '../../../values/rect.js';
import { half, textOf } from '../../../values/scalar.js';
import type { OptionRow, SynonymRow } from '../../../values/typing.js';
import { type displayItemOptions, itemTables } from './display-item-options.js';
import type { ItemType, ItemLook } from './item-style.js';

type Values = Partial<Parsed<typeof displayItemOptions>>;

/** The widget that shows items. */
export interface ItemHost<Owner> extends Peer {
  /** It changes whenever all sizes may have, as they do with a font or a style. */
  readonly sizeStamp: number;
  defaultLook(type: ItemType): ItemLook;
  itemChanged(item: DisplayItem<Owner>, isResized: boolean): void;
  /** The item shows this widget from now on, or none. */
  windowChanged(item: DisplayItem<Owner>, window: Peer | undefined): void;
}

/** Where the picture and the text lie within an item's padding. */
interface Parts extends Size {
  readonly pictureAt: Point;
  readonly textAt: Point;
  readonly block?: TextBlock;
}

const CORNER: Point = { x: 0, y: 0 };
const NO_SIZE: Size = { width: 0, height: 0 };
const NO_VALUES: Values = {};

function fullName(key: string): string {
  return bare(textOf(key)) === 'widget' ? 'window' : key;
}

/** One cell, header or indicator. */
export class DisplayItem<Owner = unknown> implements OptionAccess, Size {
  /** An item that has only text, as most have, makes do without these; a list may hold millions. */
  #options?: Configuration;
  #text = '';
  #width = 0;
  #height = 0;
  #measuredAt = -1;

  constructor(
    private readonly host: ItemHost<Owner>,
    readonly owner: Owner,
    readonly type: ItemType,
  ) {}

  get #values(): Values {
    return (this.#options?.values as Values | undefined) ?? NO_VALUES;
  }

  get #configuration(): Configuration {
    if (!this.#options) {
      this.#options = new Configuration(itemTables[this.type], this.host.app, this);
      this.#options.values.text = this.#text;
    }
    return this.#options;
  }

  get text(): string {
    return this.#values.text ?? this.#text;
  }

  get window(): Peer | undefined {
    const { window } = this.#values;
    return window?.isDying ? undefined : window;
  }

  get look(): ItemLook {
    const { style } = this.#values;
    return style && !style.isDeleted ? (style.options.values as ItemLook) : this.host.defaultLook(this.type);
  }

  has(key: string): boolean {
    return itemTables[this.type].lookUp(fullName(key)) !== undefined;
  }

  apply(given: GivenOptions): void {
    const keys = Object.keys(given);
    if (!this.#options && keys.every((key) => itemTables[this.type].lookUp(key)?.name === 'text')) {
      for (const key of keys) this.#text = textOf(given[key]);
      this.remeasure();
    } else {
      this.#configuration.apply(Object.fromEntries(keys.map((key) => [fullName(key), given[key]])));
    }
  }

  read(key: string): unknown {
    return itemTables[this.type].lookUp(key)?.name === 'text'
      ? this.text
      : this.#configuration.read(fullName(key));
  }

  describe(key: string): OptionRow {
    return this.#configuration.describe(fullName(key));
  }

  describeAll(): (OptionRow | SynonymRow)[] {
    return this.#configuration.describeAll();
  }

  checkOptions(names: readonly string[]): void {
    const { itemtype, style, window } = this.#values;
    if (itemtype !== this.type)
      throw new TkError(`can't change the type of an item from ${this.type} to ${itemtype}`);
    if (style && style.type !== this.type)
      throw new TkError(`Style type mismatch Needed ${this.type} style but got ${style.type} style`);
    if (names.includes('window') && window && window.enclosing !== this.host) {
      throw new TkError(
        `can't use ${window.path} in a window item of the master widget: must be a child of ${this.host.path}`,
      );
    }
  }

  optionsChanged(names: readonly string[]): void {
    if (names.includes('window')) this.host.windowChanged(this, this.window);
    this.remeasure();
  }

  /** For a widget that was destroyed, or taken by another item or manager. */
  forgetWindow(): void {
    this.#configuration.values.window = undefined;
    this.remeasure();
  }

  release(): void {
    if (this.#values.window) this.host.windowChanged(this, undefined);
    this.#options?.release();
  }

  /** Tells the host whether the size is another than it may have relied on. */
  remeasure(): void {
    const [width, height] = [this.#width, this.#height];
    const wasMeasured = this.#measuredAt === this.host.sizeStamp;
    this.#measuredAt = -1;
    this.host.itemChanged(this, !wasMeasured || width !== this.width || height !== this.height);
  }

  get width(): number {
    this.#measure();
    return this.#width;
  }

  get height(): number {
    this.#measure();
    return this.#height;
  }

  #measure(): void {
    if (this.#measuredAt === this.host.sizeStamp) return;
    const { look } = this;
    const { width, height } = this.#parts(look);
    this.#measuredAt = this.host.sizeStamp;
    this.#width = width + 2 * look.padx;
    this.#height = height + 2 * look.pady;
  }

  /** Its image or bitmap, shown or not. */
  get picture(): Size | undefined {
    return this.#values.image ?? this.#values.bitmap;
  }

  #parts(look: ItemLook, wrapLength = look.wraplength): Parts {
    const { text } = this;
    const block = text ? new TextBlock(look.font.face, text, wrapLength, look.justify) : undefined;
    if (this.type === 'imagetext')
      return combine(
        this.picture ?? NO_SIZE,
        block,
        this.host.look.measures.centresItems ? { ...look, padx: 0, pady: 0 } : look,
      );
    const { width, height } = block ?? this.picture ?? this.window?.requested ?? NO_SIZE;
    return { width, height, block, pictureAt: CORNER, textAt: CORNER };
  }

  /** Where it lies in a cell, without its padding. A cell that is too small cuts its right and bottom. */
  contentArea(cell: Rect): Rect {
    const { anchor, padx, pady } = this.look;
    const [spareX, spareY] = [Math.max(0, cell.width - this.width), Math.max(0, cell.height - this.height)];
    const x = cell.x + leftShare(anchor, spareX);
    const y = cell.y + (/^[ns]/.test(anchor) ? topShare(anchor, spareY) : half(spareY + 1));
    return rect(x + padx, y + pady, this.width - 2 * padx, this.height - 2 * pady);
  }

  paint(outer: Painter, cell: Rect, wantedInk: Color, paper: Color): void {
    const ink = paper.legible(wantedInk);
    const painter = this.type === 'window' ? undefined : outer.clippedTo(cell);
    if (!painter) return;
    const { x, y } = this.contentArea(cell);
    const { look } = this;
    // Plain text is broken to fit a narrow column, though its row does not grow.
    const isSqueezed = this.type === 'text' && look.wraplength <= 0 && cell.width < this.width;
    const { pictureAt, textAt, block } = this.#parts(look, isSqueezed ? Math.max(1, cell.width) : undefined);
    const { image, bitmap, underline, showimage = true, showtext = true } = this.#values;
    if (showimage && image) image.draw(painter, x + pictureAt.x, y + pictureAt.y, paper);
    else if (showimage && bitmap) painter.bitmap(bitmap, x + pictureAt.x, y + pictureAt.y, ink);
    if (showtext) block?.draw(painter, x + textAt.x, y + textAt.y, ink, underline);
  }
}

/** Sets the text of an `imagetext` item at the side of its picture that `textanchor` names. */
function combine(
  picture: Size,
  block: TextBlock | undefined,
  { gap, textanchor, padx, pady }: ItemLook,
): Parts {
  type Extent = [length: number, pictureAt: number, textAt: number];
  const along = (side: keyof Size, textFirst: RegExp, textLast: RegExp, padding: number): Extent => {
    const [image, text] = [picture[side], block?.[side] ?? 0];
    const inLine = block ? image + gap + text : image;
    if (textFirst.test(textanchor)) return [inLine, text + gap, 0];
    if (textLast.test(textanchor)) return [inLine, 0, image + gap];
    // Perl/Tk centres the two without the padding, which all ends up after them.
    const length = Math.max(image, text);
    return [length, half(length - image + 1) - padding, half(length - text + 1) - padding];
  };
  const [width, pictureX, textX] = along('width', /w$/, /e$/, padx);
  const [height, pictureY, textY] = along('height', /^n/, /^s/, pady);
  return { width, height, block, pictureAt: { x: pictureX, y: pictureY }, textAt: { x: textX, y: textY } };
}

/** The options of an entry or a header, together with those of its item. Setting them is all or nothing. */
export function withItem(own: Configuration, item: DisplayItem<unknown>): OptionAccess {
  const holderOf = (key: string): OptionAccess => (own.has(key) && !item.has(key) ? own : item);
  return {
    has: (key) => holderOf(key).has(key),
    read: (key) => holderOf(key).read(key),
    describe: (key) => holderOf(key).describe(key),
    describeAll: () => [...own.describeAll(), ...item.describeAll()],
    apply(given) {
      const keys = Object.keys(given);
      const share = (holder: OptionAccess): GivenOptions =>
        Object.fromEntries(keys.filter((key) => holderOf(key) === holder).map((key) => [key, given[key]]));
      const before = Object.fromEntries(Object.keys(share(own)).map((key) => [key, own.read(key)]));
      own.apply(share(own));
      try {
        item.apply(share(item));
      } catch (error) {
        own.apply(before);
        throw error;
      }
    },
  };
}
