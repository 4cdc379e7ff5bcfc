import type { Peer } from '../../../core/peer.js';
import { afterLayout, remeasure } from '../../../core/tree/layout.js';
import type { Accessible } from '../../../core/windows/accessible-widget.js';
import type { Painter } from '../../../paint/painter.js';
import { bareOptionsIn, type GivenOptions, takeOption } from '../../../values/arguments.js';
import { Configuration, type Restyling, type OptionAccess } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { RESIZE } from '../../../values/option-table.js';
import { evenInsets, type Point, type Rect, rect, shrink } from '../../../values/rect.js';
import { numberIn, textOf, toInteger } from '../../../values/scalar.js';
import type { ScrollAxis, View } from '../../shared/scrolling.js';
import { ListPeer } from '../list-peer.js';
import { entryTable, headerTable, hListEntryOptions } from './display-item-options.js';
import { DisplayItem, type ItemHost, withItem } from './display-item.js';
import { Entries, type Entry, type Item, offspringOf } from './hlist-entries.js';
import { type Column, HListLayout } from './hlist-layout.js';
import type { hListOptions } from './hlist-options.js';
import { paintHeaders, paintRows, type Site } from './hlist-painting.js';
import { HListSelector } from './hlist-selector.js';
import { ItemWindows } from './hlist-windows.js';
import { type ItemType, type ItemLook, styleTables, stylesOf, toItemType } from './item-style.js';

const PLACES = ['at', 'before', 'after'] as const;

export class HListPeer extends ListPeer<typeof hListOptions> implements ItemHost<Entry | undefined> {
  readonly entries = new Entries();
  readonly layout: HListLayout = new HListLayout(this, this.entries.root);
  readonly selected = new Set<Entry>();
  readonly sites: Partial<Record<Site, Entry>> = {};
  readonly selector: HListSelector = new HListSelector(this);
  sizeStamp = 0;
  readonly #windows = new ItemWindows(this, () => this.#cellsInView());
  #looks: Partial<Record<ItemType, ItemLook>> = {};
  #awaitsSizeReport = false;
  #reportedSize = '';

  readonly #styleChanged = (effect: number): void => {
    if (effect !== RESIZE) return this.viewChanged();
    this.sizeStamp++;
    this.layout.rows.dropAll();
    this.contentsChanged();
  };

  override optionsChanged(names: readonly string[], effect: number): void {
    const { columns } = this.layout;
    const owner = { optionsChanged: (): void => this.contentsChanged() };
    while (columns.length < this.values.columns)
      columns.push({ headerOptions: new Configuration(headerTable, this.app, owner) });
    this.app.shared(stylesOf).watchers.add(this.#styleChanged);
    this.#looks = {};
    this.#styleChanged(effect);
    super.optionsChanged(names, effect);
  }

  override restyle(before?: Restyling): void {
    for (const { headerOptions } of this.layout.columns) headerOptions.restyle(before);
    super.restyle(before);
  }

  defaultLook(type: ItemType): ItemLook {
    const known = this.#looks[type];
    if (known) return known;
    const { font, background, foreground, selectforeground, padx, pady } = this.values;
    const { values } = new Configuration(styleTables[type], this.app, this);
    return (this.#looks[type] = {
      ...(values as ItemLook),
      font,
      background,
      foreground,
      selectforeground,
      padx,
      pady,
    });
  }

  itemChanged({ owner }: Item, isResized: boolean): void {
    if (!isResized) return this.redraw();
    if (owner) this.layout.rows.dropFrom(owner);
    this.contentsChanged();
  }

  windowChanged(item: Item, window: Peer | undefined): void {
    this.#windows.hold(item, window);
    this.viewChanged();
  }

  contentsChanged(): void {
    const { width, height, header } = this.values;
    if (width <= 0 || height <= 0 || header) remeasure(this);
    this.resized();
  }

  override resized(): void {
    this.viewChanged();
    if (!this.values.sizecmd || this.#awaitsSizeReport) return;
    this.#awaitsSizeReport = true;
    afterLayout(() => {
      this.#awaitsSizeReport = false;
      if (this.isDying) return;
      const size = String([this.width, this.height, this.layout.extent('x'), this.layout.extent('y')]);
      if (size === this.#reportedSize) return;
      this.#reportedSize = size;
      this.app.guard(this, () => this.values.sizecmd?.Call());
    });
  }

  override viewChanged(): void {
    super.viewChanged();
    this.#windows.viewChanged();
  }

  override measure(): void {
    const { layout, inset } = this;
    const { width, height, font } = this.values;
    this.insets = evenInsets(inset);
    this.request(
      (width > 0 ? width * font.face.digitWidth : layout.contentWidth) + 2 * inset,
      (height > 0 ? height * font.face.linespace : layout.rows.height) + 2 * inset + layout.headerHeight,
    );
  }

  override paint(painter: Painter): void {
    painter.fillRect(this.values.background, this.bounds);
    paintRows(painter, this);
    const inner = painter.clippedTo(this.inside);
    if (inner) paintHeaders(inner, this);
    this.paintEdges(painter, this.values.highlightbackground.on(this.values.background));
  }

  /** Nothing can be drawn over a widget, so one that would cover the headers is left out. */
  *#cellsInView(): Iterable<readonly [Item, Rect]> {
    const { layout } = this;
    const { origin, columnWidths, body } = layout;
    for (const [{ header, headerOptions }, area] of layout.headerAreas)
      if (header) yield [header, shrink(area, headerOptions.values.borderwidth)];
    for (const entry of layout.rowsInView) {
      if (this.values.header && origin.y + entry.top < body.y) continue;
      yield* layout.cellsOf(entry, origin, columnWidths);
      const area = layout.indicatorArea(entry, origin);
      if (entry.indicator && area) yield [entry.indicator, area];
    }
  }

  override accessible(): Accessible {
    const { layout } = this;
    const { origin, body } = layout;
    const parts = layout.rowsInView.map((entry): Accessible => ({
      role: 'treeitem',
      name: entry.items.flatMap((item) => item?.text || []).join(', '),
      key: entry.path,
      area: rect(body.x, origin.y + entry.top, body.width, entry.height),
      level: entry.depth + 1,
      expanded: entry.first && layout.rows.all[entry.row + 1]?.parent === entry,
      selected: this.selected.has(entry),
      disabled: entry.state === 'disabled',
      isCurrent: entry === this.sites.anchor,
      activate: () => this.selector.choose(entry),
    }));
    return { role: 'tree', multiselectable: this.selector.allowsRanges, parts };
  }

  override dispose(): void {
    super.dispose();
    this.app.shared(stylesOf).watchers.delete(this.#styleChanged);
    for (const entry of this.entries.root.children) this.delete(entry);
    for (const { header } of this.layout.columns) header?.release();
  }

  /** A new item, which is not in the list yet. It takes `itemtype` out of `given`. */
  newItem(owner: Entry | undefined, given: GivenOptions): Item {
    const type = 'itemtype' in given ? takeOption(given, 'itemtype') : undefined;
    return new DisplayItem(this, owner, type === undefined ? this.values.itemtype : toItemType(type));
  }

  /** Like `newItem`, with its options set. */
  makeItem(owner: Entry | undefined, args: readonly unknown[]): Item {
    const given = bareOptionsIn(args);
    const item = this.newItem(owner, given);
    item.apply(given);
    return item;
  }

  /** Entries keep their own two options as plain fields, which is lighter. */
  entryOptions(entry: Entry): OptionAccess {
    const store = (): void => void Object.assign(entry, own.values);
    const own: Configuration<typeof hListEntryOptions> = new Configuration(entryTable, this.app, {
      optionsChanged: store,
    });
    Object.assign(own.values, { data: entry.data, state: entry.state });
    return withItem(own, entry.items[0] as Item);
  }

  get separator(): string {
    return String.fromCodePoint(this.values.separator.codePointAt(0) as number);
  }

  add(entry: Entry, args: readonly unknown[]): string {
    const given = bareOptionsIn(args);
    const next = this.#successorOf(entry, given);
    const item = this.newItem(entry, given);
    entry.items = [item];
    if ('data' in given) entry.data = takeOption(given, 'data');
    if (Object.keys(given).every((key) => item.has(key))) item.apply(given);
    else this.entryOptions(entry).apply(given);
    this.entries.link(entry, next);
    this.layout.rows.makeRoomFor(entry);
    this.contentsChanged();
    return entry.path;
  }

  #successorOf(entry: Entry, given: GivenOptions): Entry | undefined {
    const places = PLACES.filter((name) => name in given);
    if (!places.length) return undefined;
    if (places.length > 1)
      throw new TkError('No more than one of the -after, -before and -at options can be used');
    const [place] = places;
    return this.entries.successorOf(entry, place, takeOption(given, place));
  }

  delete(entry: Entry): void {
    const { sites } = this;
    this.layout.rows.dropFrom(entry);
    for (const gone of this.entries.unlink(entry)) {
      this.selected.delete(gone);
      for (const item of gone.items) item?.release();
      gone.indicator?.release();
    }
    for (const site of Object.keys(sites) as Site[]) if (!this.holds(sites[site])) delete sites[site];
    this.contentsChanged();
  }

  /** A callback may have deleted it. */
  holds(entry: Entry | undefined): boolean {
    return entry !== undefined && this.entries.byPath.get(entry.path) === entry;
  }

  setHidden(entry: Entry, isHidden: boolean): void {
    if (entry.isHidden === isHidden) return;
    entry.isHidden = isHidden;
    if (isHidden) this.layout.rows.dropFrom(entry);
    else this.layout.rows.makeRoomFor(entry);
    this.contentsChanged();
  }

  setSite(site: Site, entry: Entry | undefined): void {
    this.sites[site] = entry;
    this.redraw();
  }

  columnIndex(value: unknown): number {
    const index = toInteger(value);
    if (!this.layout.columns[index]) throw new TkError(`Column "${textOf(value)}" does not exist`);
    return index;
  }

  column(value: unknown): Column {
    return this.layout.columns[this.columnIndex(value)];
  }

  /** The entries from one to the other in either order, without those that are hidden. */
  #range(from: Entry, to: Entry): readonly Entry[] {
    if (from === to) return from.isHidden ? [] : [from];
    const { rows } = this.layout;
    const isInRows = rows.has(from) && rows.has(to);
    const all = isInRows ? rows.all : offspringOf(this.entries.root);
    const ends = [from, to].map((end) => (isInRows ? end.row : all.indexOf(end)));
    const range = all.slice(Math.min(...ends), Math.max(...ends) + 1);
    return isInRows ? range : range.filter((entry) => rows.has(entry));
  }

  select(from: Entry, to = from): void {
    for (const entry of this.#range(from, to)) this.selected.add(entry);
    this.selectionChanged();
  }

  deselect(from: Entry, to = from): void {
    for (const entry of from === to ? [from] : this.#range(from, to)) this.selected.delete(entry);
    this.redraw();
  }

  get hasSelection(): boolean {
    return this.selected.size > 0;
  }

  clearSelection(): void {
    this.selected.clear();
    this.redraw();
  }

  /** From the top down. */
  get selectedEntries(): Entry[] {
    const entries = [...this.selected];
    if (entries.length < 2) return entries;
    if (entries.every((entry) => this.layout.rows.has(entry))) return entries.sort((a, b) => a.row - b.row);
    return offspringOf(this.entries.root).filter((entry) => this.selected.has(entry));
  }

  protected selectedText(): string {
    const lineOf = ({ items }: Entry): string =>
      this.layout.columns.map((_, at) => items[at]?.text ?? '').join('\t');
    return this.selectedEntries.map((entry) => `${lineOf(entry)}\n`).join('');
  }

  protected dragSelection(at: Point): void {
    this.selector.drag(at);
  }

  view(axis: ScrollAxis): View {
    const { layout } = this;
    return {
      fractions: () => layout.fractions(axis),
      moveTo: (fraction) => layout.scrollTo(axis, Math.trunc(fraction * layout.extent(axis))),
      scrollBy: (count, unit) => layout.scrollBy(axis, count, unit),
      show: ([target]) => {
        const isOffset = !this.entries.byPath.has(textOf(target)) && numberIn(target) !== undefined;
        if (isOffset) return layout.scrollTo(axis, toInteger(target));
        const entry = this.entries.find(target);
        if (layout.rows.has(entry)) layout.scrollTo(axis, axis === 'x' ? layout.indentOf(entry) : entry.top);
      },
    };
  }
}
