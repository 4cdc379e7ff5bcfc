import { loop } from '../../core/loop/loop.js';
import { remeasure } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Face } from '../../paint/face.js';
import type { Painter } from '../../paint/painter.js';
import { Configuration } from '../../values/configuration.js';
import { TkError } from '../../values/error.js';
import { toList } from '../../values/list.js';
import { RESIZE } from '../../values/option-table.js';
import { evenInsets, type Point, type Rect, rect } from '../../values/rect.js';
import { clamp, half, numberIn, textOf, toInteger } from '../../values/scalar.js';
import type { ScrollAxis, View } from '../shared/scrolling.js';
import { IndexSet } from './index-set.js';
import { ListPeer } from './list-peer.js';
import { ListVariable } from './list-variable.js';
import { type ItemColors, itemTable, itemText, ListboxItems } from './listbox-items.js';
import type { listboxOptions } from './listbox-options.js';
import { paintItems, reachOf } from './listbox-paint.js';
import { ListboxSelector } from './listbox-selector.js';
import type { Listbox } from './listbox.js';

const SCAN_GAIN = 10;
/** A page keeps this many lines or characters of the one before. */
const PAGE_OVERLAP = 2;

function pageOf(unitsInView: number): number {
  return Math.max(1, unitsInView - PAGE_OVERLAP);
}

export class ListboxPeer extends ListPeer<typeof listboxOptions> {
  readonly items = new ListboxItems();
  readonly selection = new IndexSet();
  readonly selector: ListboxSelector = new ListboxSelector(this);
  active = 0;
  anchor = 0;
  /** The item in the first line. */
  top = 0;
  /** The pixels that are out of view to the left. */
  left = 0;
  #scan = { x: 0, y: 0, top: 0, left: 0 };
  readonly #variable: ListVariable = new ListVariable(this);
  #holdsGrid = false;
  /** How far right the rows on the screen may have anything but the background. */
  #paintedReach = 0;

  get size(): number {
    return this.items.texts.length;
  }

  get isDisabled(): boolean {
    return this.values.state === 'disabled';
  }

  get #face(): Face {
    return this.values.font.face;
  }

  get #unit(): number {
    return this.#face.digitWidth || 1;
  }

  get #lineHeight(): number {
    return this.#face.linespace + 1 + 2 * this.values.selectborderwidth;
  }

  /** The lines that fit, with a fraction for one that is cut. Before the first layout there is one. */
  get #lines(): number {
    return this.width === 1 && this.height === 1 ? 1 : Math.max(0, this.inside.height / this.#lineHeight);
  }

  get #fullLines(): number {
    return Math.floor(this.#lines);
  }

  /** Just past the last item that shows. */
  get bottom(): number {
    return Math.min(this.size, this.top + Math.ceil(this.#lines));
  }

  get #textRoom(): number {
    return this.inside.width - 2 * this.indent;
  }

  get #widest(): number {
    return this.items.widest(this.#face);
  }

  checkOptions(names: readonly string[]): void {
    if (names.includes('listvariable')) toList(this.values.listvariable?.value);
  }

  /** Between the end of a row and its text. */
  get indent(): number {
    return this.values.selectborderwidth + this.look.measures.listIndent;
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    if (names.includes('listvariable')) this.#variable.read();
    if (effect === RESIZE) this.resized();
    super.optionsChanged(names, effect);
  }

  /** The selection and the colours stay with their places. */
  replaceItems(items: readonly unknown[]): void {
    this.items.replace(Array.from(items, itemText));
    this.selection.mark(this.size, Infinity, false);
    this.active = this.#closest(this.active);
    this.#itemsChanged();
  }

  override measure(): void {
    const { width, height, setgrid } = this.values;
    const step = { width: this.#unit, height: this.#lineHeight };
    const base = {
      width: width > 0 ? width : Math.max(1, Math.ceil(this.#widest / step.width)),
      height: height > 0 ? height : Math.max(1, this.size),
    };
    this.insets = evenInsets(this.inset);
    this.request(
      base.width * step.width + 2 * (this.inset + this.indent),
      base.height * step.height + 2 * this.inset,
    );
    if (setgrid || this.#holdsGrid) this.shell.setGrid(setgrid ? { base, step } : undefined);
    this.#holdsGrid = setgrid;
  }

  override resized(): void {
    this.scrollTo(this.top);
    this.#scrollAcross(this.left);
  }

  override dispose(): void {
    super.dispose();
    loop.cancelIdle(this.#damageRows);
    if (this.#holdsGrid && !this.shell.toplevel.isDying) this.shell.setGrid(undefined);
  }

  /** Whether some text is out of view to the right. */
  get overflows(): boolean {
    return this.#widest - this.left > this.#textRoom;
  }

  rowOf(index: number): Rect {
    const height = this.#lineHeight;
    return rect(this.inset, this.inset + (index - this.top) * height, this.inside.width, height);
  }

  /** Where an item's text lies, if it is in view. */
  textArea(index: number): Rect | undefined {
    if (index < this.top || index >= this.bottom) return undefined;
    const { x, y } = this.rowOf(index);
    const margin = this.values.selectborderwidth;
    return rect(
      x + margin - this.left,
      y + margin,
      this.#face.measure(this.items.texts[index]),
      this.#face.linespace,
    );
  }

  /** Short items leave most of the widget blank, and that part need not be painted and sent again. */
  protected override redrawRows(): void {
    loop.whenIdle(this.#damageRows);
  }

  readonly #damageRows = (): void => {
    this.redrawArea(rect(0, 0, Math.max(this.#paintedReach, reachOf(this)), this.height));
    this.#paintedReach = 0;
  };

  override paint(painter: Painter): void {
    this.#paintedReach = Math.max(this.#paintedReach, reachOf(this));
    painter.fillRect(this.values.background, this.bounds);
    const inner = painter.clippedTo(this.inside);
    if (inner) paintItems(inner, this);
    this.paintEdges(painter, this.values.background);
  }

  override accessible(): Accessible {
    const { top, size } = this;
    const parts = this.items.texts.slice(top, this.bottom).map((name, line): Accessible => {
      const index = top + line;
      return {
        role: 'option',
        name,
        key: index,
        area: this.rowOf(index),
        selected: this.selection.has(index),
        isCurrent: index === this.active,
        position: [index + 1, size],
        activate: () => (this.activate(index), this.selector.begin(index)),
      };
    });
    const multiselectable = ['multiple', 'extended'].includes(this.values.selectmode);
    return { role: 'listbox', disabled: this.isDisabled, multiselectable, parts };
  }

  /** @param end What `end` stands for. */
  toIndex(value: unknown, end = this.size - 1): number {
    if (value === 'end') return end;
    if (numberIn(value) !== undefined) return toInteger(value);
    const text = textOf(value);
    if (numberIn(text) !== undefined) return toInteger(text);
    if (text && 'end'.startsWith(text)) return end;
    if (text.length > 1 && 'active'.startsWith(text)) return this.active;
    if (text.length > 1 && 'anchor'.startsWith(text)) return this.anchor;
    const point = /^@[+-]?\d+,([+-]?\d+)$/.exec(text);
    if (point) return this.nearest(Number(point[1]));
    throw new TkError(`bad listbox index "${text}": must be active, anchor, end, @x,y, or a number`);
  }

  nearest(y: number): number {
    const line = clamp(Math.floor((y - this.inset) / this.#lineHeight), 0, Math.ceil(this.#lines) - 1);
    return Math.min(this.top + line, this.size - 1);
  }

  #closest(index: number): number {
    return clamp(index, 0, this.size - 1);
  }

  insert(index: number, items: readonly unknown[]): void {
    if (this.isDisabled || !items.length) return;
    const at = clamp(index, 0, this.size);
    const count = items.length;
    this.items.splice(at, 0, items.map(itemText));
    this.selection.splice(at, 0, count);
    if (at <= this.anchor) this.anchor += count;
    if (at < this.top) this.top += count;
    if (at <= this.active) this.active = this.#closest(this.active + count);
    if (this.values.width <= 0 || this.values.height <= 0) remeasure(this);
    this.viewChanged();
    this.#variable.splice(at, 0, items);
  }

  delete(first: number, last: number): void {
    const start = Math.max(first, 0);
    const count = Math.min(last + 1, this.size) - start;
    if (this.isDisabled || count <= 0) return;
    this.items.splice(start, count, []);
    this.selection.splice(start, count, 0);
    const moved = (index: number): number => (index < start ? index : Math.max(start, index - count));
    this.anchor = moved(this.anchor);
    this.top = moved(this.top);
    this.active = this.#closest(moved(this.active));
    this.#itemsChanged();
    this.#variable.splice(start, count, []);
  }

  #itemsChanged(): void {
    if (this.values.width <= 0 || this.values.height <= 0) remeasure(this);
    this.resized();
    this.viewChanged();
  }

  colorsOf(index: number): ItemColors {
    if (index < 0 || index >= this.size) throw new TkError(`item number "${index}" out of range`);
    const known = this.items.colors[index];
    return known ?? this.items.setColors(index, new Configuration(itemTable, this.app, this.#itemOwner));
  }

  readonly #itemOwner = { optionsChanged: (): void => this.redraw() };

  activate(index: number): void {
    if (this.isDisabled) return;
    this.active = this.#closest(index);
    this.redraw();
  }

  setAnchor(index: number): void {
    if (!this.isDisabled) this.anchor = this.#closest(index);
  }

  /** The two ends may come in either order. */
  select(from: number, to: number, isSelected: boolean): void {
    if (this.isDisabled) return;
    this.selection.mark(
      Math.max(0, Math.min(from, to)),
      Math.min(this.size, Math.max(from, to) + 1),
      isSelected,
    );
    if (isSelected) this.selectionChanged();
    else this.redraw();
  }

  get hasSelection(): boolean {
    return !this.selection.isEmpty;
  }

  clearSelection(): void {
    this.selection.mark(0, this.size, false);
    this.redraw();
  }

  get selectedItems(): string[] {
    return this.selection.toArray().map((index) => this.items.texts[index]);
  }

  protected selectedText(): string {
    return this.selectedItems.join('\n');
  }

  protected dragSelection({ y }: Point): void {
    (this.widget as Listbox).Motion(this.nearest(y));
  }

  scrollTo(index: number): void {
    this.top = clamp(index, 0, this.size - this.#fullLines);
    this.viewChanged();
  }

  /** The view starts at a whole number of units. */
  #scrollAcross(pixels: number): void {
    const unit = this.#unit;
    const left = pixels > 0 ? clamp(pixels + half(unit), 0, this.#widest - this.#textRoom + unit - 1) : 0;
    this.left = left - (left % unit);
    this.viewChanged();
  }

  see(wanted: number): void {
    const index = this.#closest(wanted);
    const lines = this.#fullLines;
    const beyond = index < this.top ? index - this.top : Math.max(0, index - (this.top + lines - 1));
    if (!beyond) return;
    this.scrollTo(Math.abs(beyond) <= lines / 3 ? this.top + beyond : index - half(lines - 1));
  }

  scanMark({ x, y }: Point): void {
    this.#scan = { x, y, top: this.top, left: this.left };
  }

  /** At an end the mark moves along, so that the list turns round as soon as the pointer does. */
  scanTo({ x, y }: Point): void {
    const scan = this.#scan;
    const top = scan.top - Math.trunc((SCAN_GAIN * (y - scan.y)) / this.#lineHeight);
    this.scrollTo(top);
    if (this.top !== top) [scan.y, scan.top] = [y, this.top];
    const left = scan.left - SCAN_GAIN * (x - scan.x);
    const allowed = left > 0 ? clamp(left, 0, this.#widest - this.#textRoom + this.#unit - 1) : 0;
    this.#scrollAcross(allowed);
    if (allowed !== left) [scan.x, scan.left] = [x, allowed];
  }

  view(axis: ScrollAxis): View {
    const { top, size } = this;
    if (axis === 'y') {
      return {
        fractions: () => (size ? [top / size, Math.min(1, (top + this.#fullLines) / size)] : [0, 1]),
        moveTo: (fraction) => this.scrollTo(Math.trunc(size * fraction + 0.5)),
        scrollBy: (count, unit) =>
          this.scrollTo(top + count * (unit === 'pages' ? pageOf(this.#fullLines) : 1)),
        show: ([index]) => this.scrollTo(this.toIndex(index)),
      };
    }
    const [left, room, step, widest] = [this.left, this.#textRoom, this.#unit, this.#widest];
    return {
      fractions: () => (widest ? [left / widest, Math.min(1, (left + room) / widest)] : [0, 1]),
      moveTo: (fraction) => this.#scrollAcross(Math.trunc(widest * fraction + 0.5)),
      scrollBy: (count, unit) =>
        this.#scrollAcross(left + count * step * (unit === 'pages' ? pageOf(Math.trunc(room / step)) : 1)),
      show: ([column]) => this.#scrollAcross(toInteger(column) * step),
    };
  }
}
