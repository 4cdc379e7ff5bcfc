// What TList and TixGrid share: display items with styles, embedded widgets, and a border.
import { type Alarm, loop } from '../../core/loop/loop.js';
import { ACTIVE_BACKGROUND, standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import { afterLayout } from '../../core/tree/layout.js';
import type { Painter } from '../../paint/painter.js';
import { type GivenOptions, takeOption } from '../../values/arguments.js';
import { Configuration } from '../../values/configuration.js';
import { option, type Parsed, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import * as types from '../../values/option-types.js';
import { type Rect, shrink } from '../../values/rect.js';
import { edgeOptions, paintEdges } from '../shared/edges.js';
import { type ScrollAxis, type ScrollingPeer, ScrollReporter, type View } from '../shared/scrolling.js';
import { itemType } from './hlist/display-item-options.js';
import { DisplayItem, type ItemHost } from './hlist/display-item.js';
import { ItemWindows } from './hlist/hlist-windows.js';
import { type ItemType, type ItemLook, styleTables, stylesOf, toItemType } from './hlist/item-style.js';
import { listOptions } from './list-peer.js';

export const itemHostOptions = withDefaults(
  {
    ...pick(standard, 'background', 'cursor', 'font', 'foreground', 'highlightbackground', 'highlightcolor'),
    ...pick(standard, 'relief', 'selectbackground', 'selectforeground', 'takefocus'),
    ...pick(standard, 'xscrollcommand', 'yscrollcommand'),
    ...pick(listOptions, 'selectmode'),
    ...edgeOptions,
    /** The type of the items that are made without one. */
    itemtype: option(itemType, 'text', 'itemType ItemType'),
    /** Room left and right of the items that have no style. */
    padx: option(types.pixelThickness, 2, 'padX Pad', RESIZE),
    /** Room above and below the items that have no style. */
    pady: option(types.pixelThickness, 2, 'padY Pad', RESIZE),
    /** Only kept: as in Perl/Tk, what is selected has no border. */
    selectborderwidth: option(types.pixelThickness, 1, 'selectBorderWidth BorderWidth'),
    /** Called when the size of the widget or of its contents has changed. */
    sizecmd: option(types.callback(), '', 'sizeCmd SizeCmd'),
    /** While it is `disabled`, the user can only scroll it. */
    state: option(types.keyword('state value', ['normal', 'disabled']), 'normal'),
  },
  { highlightthickness: 2, relief: 'sunken', selectbackground: ACTIVE_BACKGROUND, takefocus: true },
);

const AUTO_SCAN_MILLISECONDS = 50;

export abstract class ItemHostPeer<All extends typeof itemHostOptions = typeof itemHostOptions>
  extends Peer<All>
  implements ItemHost<undefined>, ScrollingPeer
{
  sizeStamp = 0;
  readonly #reporter = new ScrollReporter(this);
  readonly #windows = new ItemWindows(this, () => this.itemsInView());
  #looks: Partial<Record<ItemType, ItemLook>> = {};
  #awaitsSizeReport = false;
  #reportedSize = '';
  #scan?: Alarm;

  abstract view(axis: ScrollAxis): View;

  /** Each item that can be seen, with its area. */
  protected abstract itemsInView(): Iterable<readonly [DisplayItem, Rect]>;

  /** Drops what was worked out from the sizes of the items. */
  protected abstract forgetSizes(): void;

  /** Two numbers that change when the contents grow or shrink. */
  protected abstract get extent(): readonly [number, number];

  get #own(): Parsed<typeof itemHostOptions> {
    return this.values;
  }

  get inset(): number {
    return this.#own.borderwidth + this.#own.highlightthickness;
  }

  /** The area within the border. */
  get inside(): Rect {
    return shrink(this.bounds, this.inset);
  }

  get isEnabled(): boolean {
    return !this.isDying && this.#own.state === 'normal';
  }

  readonly #styleChanged = (effect: number): void => {
    if (effect !== RESIZE) return this.viewChanged();
    this.sizeStamp++;
    this.contentsChanged();
  };

  override optionsChanged(names: readonly string[], effect: number): void {
    this.app.shared(stylesOf).watchers.add(this.#styleChanged);
    this.#looks = {};
    this.#styleChanged(effect);
    super.optionsChanged(names, effect);
  }

  defaultLook(type: ItemType): ItemLook {
    const { font, background, foreground, selectbackground, selectforeground, padx, pady } = this.#own;
    return (this.#looks[type] ??= {
      ...(new Configuration(styleTables[type], this.app, this).values as ItemLook),
      ...{ font, background, foreground, selectbackground, selectforeground, padx, pady },
    });
  }

  /** A new item with no options yet. It takes `itemtype` out of `given`. */
  newItem(given: GivenOptions): DisplayItem {
    const type = takeOption(given, 'itemtype');
    return new DisplayItem(this, undefined, type === undefined ? this.#own.itemtype : toItemType(type));
  }

  itemChanged(_item: DisplayItem, isResized: boolean): void {
    if (isResized) this.contentsChanged();
    else this.redraw();
  }

  windowChanged(item: DisplayItem, window: Peer | undefined): void {
    this.#windows.hold(item, window);
    this.viewChanged();
  }

  contentsChanged(): void {
    this.forgetSizes();
    this.resized();
  }

  override resized(): void {
    this.viewChanged();
    if (!this.#own.sizecmd || this.#awaitsSizeReport) return;
    this.#awaitsSizeReport = true;
    afterLayout(() => {
      this.#awaitsSizeReport = false;
      if (this.isDying) return;
      const size = String([this.width, this.height, this.extent]);
      if (size === this.#reportedSize) return;
      this.#reportedSize = size;
      this.app.guard(this, () => this.#own.sizecmd?.Call());
    });
  }

  override mappingChanged(): void {
    this.stopScan();
    this.viewChanged();
  }

  viewChanged(): void {
    this.#windows.viewChanged();
    if (!this.isMapped) return;
    this.redraw();
    this.#reporter.viewChanged();
  }

  /**
   * Scrolls one step towards a pointer that is outside the widget, and has `again` run shortly.
   * Returns whether the pointer is outside.
   */
  scan(again: () => unknown): boolean {
    this.stopScan();
    const [rootX, rootY] = this.widget.pointerxy();
    const [x, y] = [rootX - this.screenOrigin.x, rootY - this.screenOrigin.y];
    if (y < 0 || y >= this.height) this.view('y').scrollBy(Math.sign(y), 'units');
    else if (x < 0 || x >= this.width) this.view('x').scrollBy(Math.sign(x), 'units');
    else return false;
    this.#scan = loop.setAlarm(AUTO_SCAN_MILLISECONDS, () => this.app.guard(this, again));
    return true;
  }

  stopScan(): void {
    loop.cancelAlarm(this.#scan);
    this.#scan = undefined;
  }

  protected paintAnchor(painter: Painter, box: Rect): void {
    const { foreground: ink, background: gapColor } = this.#own;
    this.look.drawAnchor(painter, { area: box, ink, gapColor, hasFocus: this.hasFocus });
  }

  /** Paints the background and the edges, and has `paintInside` paint what lies within them. */
  protected paintAround(painter: Painter, paintInside: (painter: Painter) => void): void {
    painter.fillRect(this.#own.background, this.bounds);
    const inner = painter.clippedTo(this.inside);
    if (inner) paintInside(inner);
    paintEdges(painter, this as ItemHostPeer, 'field', this.#own.background);
  }

  override dispose(): void {
    this.stopScan();
    this.app.shared(stylesOf).watchers.delete(this.#styleChanged);
  }
}
