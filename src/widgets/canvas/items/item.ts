import type { Peer } from '../../../core/peer.js';
import type { Accessible } from '../../../core/windows/accessible-widget.js';
import type { GivenOptions } from '../../../values/arguments.js';
import type { Color } from '../../../values/color.js';
import { type Configurable, Configuration } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import type { Parsed } from '../../../values/option-table.js';
import { type Anchor, leftShare, type Point, type Size, topShare } from '../../../values/rect.js';
import { numberIn, roundAwayFromZero, textOf } from '../../../values/scalar.js';
import type { Scene } from '../drawing/mark-painting.js';
import type { Boxed, Cell } from '../model/box-index.js';
import { type Listed, NO_TAGS } from '../model/display-list.js';
import { box, type Box, distanceToBox, encloses, grown, overlaps } from '../model/plane-geometry.js';
import type { PostScript } from '../postscript/writer.js';
import type { ItemKind } from './item-kind.js';
import { bounded, type CanvasState, type Offset } from './item-option-types.js';
import type { itemOptions } from './item-options.js';
import type { TextEditing } from './text-editing.js';

/** What an item knows of its canvas. */
export interface ItemHost extends Peer {
  readonly items: { get(id: number): object | undefined };
  readonly state: CanvasState;
  readonly currentItem: Item | undefined;
  readonly editing: TextEditing;
  /** The canvas coordinates of the widget's top left corner. */
  readonly viewOrigin: Point;
  /** The colour that a text or a picture lies on. */
  paperUnder(item: Item): Color;
  itemChanged(item: Item): void;
  /** It has moved by whole pixels, and looks as it did. */
  itemShifted(item: Item, dx: number, dy: number): void;
  itemConfigured(item: Item, names: readonly string[]): void;
}

/** An item whose characters or coordinates can be inserted and deleted. */
export interface Indexable {
  indexOf(index: unknown): number;
  /** Throws if `contents` is bad, and else gives the action that inserts it. */
  insertion(before: number, contents: unknown): () => void;
  /** Both ends are included. */
  deleteRange(first: number, last: number): void;
}

/** Where a stipple or tile starts, in canvas coordinates. */
export function patternOrigin(offset: Offset, host: ItemHost, around: () => Box | undefined): Point {
  if (typeof offset === 'string') {
    const { x1 = 0, y1 = 0, x2 = 0, y2 = 0 } = around() ?? {};
    return { x: x1 + leftShare(offset, x2 - x1), y: y1 + topShare(offset, y2 - y1) };
  }
  if (!offset.isInToplevel) return offset;
  return { x: offset.x - host.origin.x + host.viewOrigin.x, y: offset.y - host.origin.y + host.viewOrigin.y };
}

export function wrongCount(expected: string, count: number): TkError {
  return new TkError(`wrong # coordinates: expected ${expected}, got ${count}`);
}

/** The `x, y` of an index `'@x,y'` or `[x, y]`. */
export function pointInIndex(index: unknown): [x: number, y: number] | undefined {
  const words = Array.isArray(index) ? index : /^@([^,]+),([^,]+)$/.exec(textOf(index))?.slice(1);
  const [x, y] = words?.length === 2 ? words.map(numberIn) : [];
  return x === undefined || y === undefined ? undefined : [bounded(x), bounded(y)];
}

const NO_COORDS: number[] = [];

/** One thing on a canvas. Unless a subclass says otherwise, it covers its whole bounding box. */
export abstract class Item<All extends typeof itemOptions = typeof itemOptions>
  implements Configurable, Listed<Item>, Boxed
{
  /** Other items may have the same object, so it is changed only by `configure` and `setValues`. */
  values: Parsed<All>;
  coords: number[] = NO_COORDS;
  tags: readonly string[] = NO_TAGS;
  rank = 0;
  above: Item | undefined = undefined;
  below: Item | undefined = undefined;
  indexedBox: Box | undefined = undefined;
  cell: Cell<Boxed> | undefined = undefined;
  /** It has changed since it was last indexed. */
  isStale = false;
  /** Kept only where it has more to it than the values, such as a watch on an image. */
  #options?: Configuration<All>;

  constructor(
    readonly kind: ItemKind<All>,
    readonly id: number,
  ) {
    this.values = kind.defaults;
  }

  get host(): ItemHost {
    return this.kind.host;
  }

  get type(): string {
    return this.kind.type;
  }

  /** It is on its canvas: made in full, and not yet deleted. */
  get isListed(): boolean {
    return this.host.items.get(this.id) === this;
  }

  /** Its options, around values that it shares with no other item. */
  #ownOptions(): Configuration<All> {
    const { kind } = this;
    return (
      this.#options ??
      new Configuration(kind.table, kind.host.app, this, (this.values = kind.copy(this.values)))
    );
  }

  configure(given: GivenOptions): void {
    const options = (this.#options = this.#ownOptions());
    options.apply(given);
    if (!options.isBare) return;
    this.#options = undefined;
    this.values = this.kind.shared(this.values);
    const { tags } = this.values as Parsed<typeof itemOptions>;
    if (tags.length === this.tags.length && tags.every((tag, at) => tag === this.tags[at])) this.tags = tags;
  }

  /** Changes parsed values, and tells no one. */
  protected setValues(changes: Partial<Parsed<All>>): void {
    Object.assign(this.#ownOptions().values, changes);
  }

  /** Throws if it cannot have this many coordinates. */
  checkCount(count: number): void {
    if (count !== 2) throw wrongCount(count < 2 ? '2' : '0 or 2', count);
  }

  /** Works out what `bbox` gives, in whole pixels. */
  protected abstract measure(): Box | undefined;

  abstract draw(scene: Scene): void;

  abstract print(script: PostScript): void;

  accessible?(): Accessible;

  /** The colour that it paints at a point, for a text that lies over it there. */
  colorAt?(x: number, y: number): Color | undefined;

  checkOptions?(names: readonly string[]): void;

  get state(): CanvasState {
    return (this.values as Parsed<typeof itemOptions>).state || this.host.state;
  }

  /** The one of three options that holds now. */
  protected look<Value>(normal: Value, active: Value | undefined, disabled: Value | undefined): Value {
    return (
      (this.state === 'disabled' ? disabled : this.host.currentItem === this ? active : undefined) ?? normal
    );
  }

  get hasActiveLook(): boolean {
    return Object.entries(this.values).some(([name, value]) => value && name.startsWith('active'));
  }

  get bounds(): Box | undefined {
    return this.state === 'hidden' ? undefined : this.measure();
  }

  /** A box of whole pixels that holds all that it paints and covers. */
  get extent(): Box | undefined {
    const { bounds } = this;
    return bounds && grown(bounds, 1);
  }

  /** Drops what was worked out from its options and coordinates. */
  invalidate(): void {}

  changed(): void {
    this.invalidate();
    this.host.itemChanged(this);
  }

  optionsChanged(names: readonly string[]): void {
    this.changed();
    this.host.itemConfigured(this, names);
  }

  /** Its options, for reading. Tags also change by other ways than configuring. */
  get currentOptions(): Configuration<All> {
    const options = this.#ownOptions();
    (options.values as Parsed<typeof itemOptions>).tags = this.tags;
    return options;
  }

  setCoords(coords: number[]): void {
    this.coords = coords;
    this.changed();
  }

  /** Whether a move by whole pixels is sure to leave its pixels, within its extent, as they are. */
  protected get isRigid(): boolean {
    return false;
  }

  move(dx: number, dy: number): void {
    const { coords } = this;
    const keepsLook = (dx | 0) === dx && (dy | 0) === dy && this.isRigid;
    for (let at = 0; at < coords.length; at += 2) {
      coords[at] = bounded(coords[at] + dx);
      coords[at + 1] = bounded(coords[at + 1] + dy);
    }
    if (!keepsLook) return this.changed();
    this.host.itemShifted(this, dx, dy);
  }

  scale(origin: Point, xScale: number, yScale: number): void {
    this.setCoords(
      this.coords.map((value, at) =>
        bounded(at % 2 ? origin.y + yScale * (value - origin.y) : origin.x + xScale * (value - origin.x)),
      ),
    );
  }

  /** @param _limit Any distance beyond this may be given as infinite. */
  distanceTo(x: number, y: number, _limit: number): number {
    const { bounds } = this;
    return bounds ? distanceToBox(bounds, x, y) : Infinity;
  }

  touches(area: Box): boolean {
    const { bounds } = this;
    return bounds !== undefined && overlaps(bounds, area);
  }

  liesIn(area: Box): boolean {
    const { bounds } = this;
    return bounds !== undefined && encloses(area, bounds);
  }

  dispose(): void {
    this.#options?.release();
  }
}

/** The box of something of that size whose `anchor` lies at the pixel nearest to `coords`. */
export function anchoredBox([x, y]: readonly number[], anchor: Anchor, { width, height }: Size): Box {
  const left = roundAwayFromZero(x) - leftShare(anchor, width);
  const top = roundAwayFromZero(y) - topShare(anchor, height);
  return box(left, top, left + width, top + height);
}
