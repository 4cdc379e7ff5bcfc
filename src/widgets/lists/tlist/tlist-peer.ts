import type { Accessible } from '../../../core/windows/accessible-widget.js';
import type { Painter } from '../../../paint/painter.js';
import { bareOptionsIn } from '../../../values/arguments.js';
import { Configuration, type OptionAccess } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { toKeyword } from '../../../values/keyword.js';
import { option, RESIZE } from '../../../values/option-table.js';
import * as types from '../../../values/option-types.js';
import { evenInsets, type Point, type Rect, rect, type Size } from '../../../values/rect.js';
import { clamp, textOf, toInteger } from '../../../values/scalar.js';
import type { ScrollAxis, View } from '../../shared/scrolling.js';
import { entryTable, type hListEntryOptions } from '../hlist/display-item-options.js';
import { type DisplayItem, withItem } from '../hlist/display-item.js';
import { itemHostOptions, ItemHostPeer } from '../item-host.js';

const orientation = types.keyword<types.Orient>('orientation', ['vertical', 'horizontal']);

export const tListOptions = {
  ...itemHostOptions,
  /** Called with an entry's index when the user selects it or drags over it. */
  browsecmd: option(types.callback<[index: number]>(), '', 'browseCmd BrowseCmd'),
  /** Called with an entry's index when the user double-clicks it or presses Return. */
  command: option(types.callback<[index: number]>(), '', 'command Command'),
  /** The height to ask for, in lines of its font. */
  height: option(types.integer, 10, 'height Height', RESIZE),
  /** With `vertical` the entries fill one column after another, and with `horizontal` one row after another. */
  orient: option(orientation, 'vertical', 'orient Orient', RESIZE),
  /** The width to ask for, in widths of a zero. */
  width: option(types.integer, 20, 'width Width', RESIZE),
};

export interface TListEntry {
  readonly item: DisplayItem;
  state: 'normal' | 'disabled';
  data?: unknown;
  isSelected: boolean;
}

export type TListSite = 'anchor' | 'dragsite' | 'dropsite';

const SIDE = { x: 'width', y: 'height' } as const;
const DIRECTIONS = { up: ['y', -1], down: ['y', 1], left: ['x', -1], right: ['x', 1] } as const;

/** All cells have the size of the largest entry. A line is a column of a vertical list, or a row of the other. */
export class TListPeer extends ItemHostPeer<typeof tListOptions> {
  readonly entries: TListEntry[] = [];
  readonly sites: Partial<Record<TListSite, TListEntry>> = {};
  readonly #offset = { x: 0, y: 0 };
  #cell?: Size;

  protected forgetSizes(): void {
    this.#cell = undefined;
  }

  get cell(): Size {
    if (this.#cell) return this.#cell;
    let [width, height] = [1, 1];
    for (const { item } of this.entries) {
      width = Math.max(width, item.width);
      height = Math.max(height, item.height);
    }
    return (this.#cell = { width, height });
  }

  /** The axis that a line runs along. */
  get #along(): ScrollAxis {
    return this.values.orient === 'vertical' ? 'y' : 'x';
  }

  get #perLine(): number {
    const side = SIDE[this.#along];
    return Math.max(1, Math.floor(this.inside[side] / this.cell[side]));
  }

  #cellCount(axis: ScrollAxis): number {
    const count = this.entries.length;
    return axis === this.#along ? Math.min(count, this.#perLine) : Math.ceil(count / this.#perLine);
  }

  #length(axis: ScrollAxis): number {
    return this.#cellCount(axis) * this.cell[SIDE[axis]];
  }

  protected get extent(): [number, number] {
    return [this.#length('x'), this.#length('y')];
  }

  #scrolled(axis: ScrollAxis): number {
    return clamp(this.#offset[axis], 0, this.#length(axis) - this.inside[SIDE[axis]]);
  }

  #scrollTo(axis: ScrollAxis, offset: number): void {
    this.#offset[axis] = offset;
    this.#offset[axis] = this.#scrolled(axis);
    this.viewChanged();
  }

  /** An entry's corner within the whole of the contents. */
  #cornerOf(index: number): Point {
    const [line, place] = [Math.floor(index / this.#perLine), index % this.#perLine];
    const [column, row] = this.#along === 'y' ? [line, place] : [place, line];
    return { x: column * this.cell.width, y: row * this.cell.height };
  }

  #areaOf(index: number): Rect {
    const [{ x, y }, { width, height }] = [this.#cornerOf(index), this.cell];
    return rect(this.inset + x - this.#scrolled('x'), this.inset + y - this.#scrolled('y'), width, height);
  }

  /** The column or the row that is nearest to a coordinate, among those in view. */
  #cellAt(axis: ScrollAxis, coordinate: number): number {
    const within = clamp(coordinate - this.inset, 0, this.inside[SIDE[axis]] - 1) + this.#scrolled(axis);
    return clamp(Math.floor(within / this.cell[SIDE[axis]]), 0, this.#cellCount(axis) - 1);
  }

  nearest(x: number, y: number): number | undefined {
    if (!this.entries.length) return undefined;
    const [column, row] = [this.#cellAt('x', x), this.#cellAt('y', y)];
    const index = this.#along === 'y' ? column * this.#perLine + row : row * this.#perLine + column;
    return Math.min(index, this.entries.length - 1);
  }

  /** The entry next to one, or that one itself at an edge. */
  neighbour(index: number, direction: unknown): number {
    const [axis, sign] = DIRECTIONS[toKeyword(direction, ['up', 'down', 'left', 'right'], 'direction')];
    const next = index + sign * (axis === this.#along ? 1 : this.#perLine);
    return this.entries[next] ? next : index;
  }

  /** The number that an index stands for. It is at most `last`. */
  indexOf(index: unknown, last = this.entries.length - 1): number {
    if (index === 'end') return Math.max(0, last);
    const point = /^@(-?\d+),(-?\d+)$/.exec(textOf(index));
    if (point) return this.nearest(Number(point[1]), Number(point[2])) ?? 0;
    const number = toInteger(index);
    if (number < 0) throw new TkError(`expected non-negative integer but got "${number}"`);
    return clamp(number, 0, last);
  }

  /** The start and the length of a range whose ends come in either order. */
  #span(from: unknown, to: unknown): [start: number, count: number] {
    const [first, last] = [this.indexOf(from), this.indexOf(to)];
    return [Math.min(first, last), Math.abs(last - first) + 1];
  }

  indexOfSite(site: TListSite): number | undefined {
    const entry = this.sites[site];
    return entry && this.entries.indexOf(entry);
  }

  setSite(site: TListSite, entry: TListEntry | undefined): void {
    this.sites[site] = entry;
    this.redraw();
  }

  /** Entries keep their own two options as plain fields, which is lighter. */
  entryOptions(entry: TListEntry): OptionAccess {
    const optionsChanged = (): void => void Object.assign(entry, own.values);
    const own: Configuration<typeof hListEntryOptions> = new Configuration(entryTable, this.app, {
      optionsChanged,
    });
    Object.assign(own.values, { data: entry.data, state: entry.state });
    return withItem(own, entry.item);
  }

  insert(index: unknown, args: readonly unknown[]): number {
    const [at, given] = [this.indexOf(index, this.entries.length), bareOptionsIn(args)];
    const entry: TListEntry = { item: this.newItem(given), state: 'normal', isSelected: false };
    if (Object.keys(given).every((key) => entry.item.has(key))) entry.item.apply(given);
    else this.entryOptions(entry).apply(given);
    this.entries.splice(at, 0, entry);
    this.contentsChanged();
    return at;
  }

  delete(from: unknown, to: unknown): void {
    for (const gone of this.entries.splice(...this.#span(from, to))) {
      gone.item.release();
      for (const site of Object.keys(this.sites) as TListSite[])
        if (this.sites[site] === gone) delete this.sites[site];
    }
    this.contentsChanged();
  }

  setSelected(from: unknown, to: unknown, isSelected: boolean): void {
    const [start, count] = this.#span(from, to);
    for (const entry of this.entries.slice(start, start + count)) entry.isSelected = isSelected;
    this.redraw();
  }

  see(index: number): void {
    const corner = this.#cornerOf(index);
    for (const axis of ['x', 'y'] as const) {
      const least = corner[axis] + this.cell[SIDE[axis]] - this.inside[SIDE[axis]];
      this.#scrollTo(axis, Math.min(corner[axis], Math.max(least, this.#scrolled(axis))));
    }
  }

  view(axis: ScrollAxis): View {
    const [length, room, offset] = [this.#length(axis), this.inside[SIDE[axis]], this.#scrolled(axis)];
    const { digitWidth, linespace } = this.values.font.face;
    const step = { pages: room, units: axis === 'x' ? digitWidth : linespace };
    return {
      fractions: () => (length > room && room > 0 ? [offset / length, (offset + room) / length] : [0, 1]),
      moveTo: (fraction) => this.#scrollTo(axis, Math.trunc(fraction * length)),
      scrollBy: (count, unit) => this.#scrollTo(axis, offset + count * step[unit]),
      show: ([index]) => this.#scrollTo(axis, this.#cornerOf(this.indexOf(index))[axis]),
    };
  }

  *#inView(): Iterable<[entry: TListEntry, area: Rect, index: number]> {
    const [first, last] = [this.nearest(0, 0) ?? 0, this.nearest(this.width, this.height) ?? -1];
    for (let at = first; at <= last; at++) yield [this.entries[at], this.#areaOf(at), at];
  }

  protected *itemsInView(): Iterable<[DisplayItem, Rect]> {
    for (const [{ item }, area] of this.#inView()) yield [item, area];
  }

  override measure(): void {
    const { width, height, font } = this.values;
    this.insets = evenInsets(this.inset);
    this.request(width * font.face.digitWidth, height * font.face.linespace);
  }

  override paint(outer: Painter): void {
    this.paintAround(outer, (painter) => {
      for (const [entry, area] of this.#inView()) {
        const { item, isSelected } = entry;
        const { look } = item;
        if (isSelected && item.type !== 'window')
          this.look.drawSelection(painter, look.selectbackground, area, 0, true);
        if (isSelected) item.paint(painter, area, look.selectforeground, look.selectbackground);
        else item.paint(painter, area, look.foreground, this.values.background);
        if (entry === this.sites.anchor)
          this.paintAnchor(painter, { ...area, width: area.width - 1, height: area.height - 1 });
      }
    });
  }

  /** Makes an entry the anchor and all of the selection, as the user does. Returns whether it may be. */
  choose(index: number): boolean {
    if (!this.isEnabled || this.entries[index]?.state !== 'normal') return false;
    this.setSite('anchor', this.entries[index]);
    this.setSelected(0, 'end', false);
    this.setSelected(index, index, true);
    return true;
  }

  tell(command: 'browsecmd' | 'command', index: number): unknown {
    return this.app.call(this, this.values[command], index);
  }

  override accessible(): Accessible {
    const parts = [...this.#inView()].map(([entry, area, index]): Accessible => ({
      role: 'option',
      name: entry.item.text,
      key: index,
      area,
      selected: entry.isSelected,
      disabled: entry.state === 'disabled',
      isCurrent: entry === this.sites.anchor,
      activate: () => this.choose(index) && this.tell('browsecmd', index),
    }));
    return { role: 'listbox', multiselectable: /^(multiple|extended)$/.test(this.values.selectmode), parts };
  }

  override dispose(): void {
    super.dispose();
    this.delete(0, 'end');
  }
}
