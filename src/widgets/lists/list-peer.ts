// What Listbox and HList share: a border, two views, an exported selection, and scrolling during a drag.
import { repeatAfter, setRepeat } from '../../core/loop/timer.js';
import { standard } from '../../core/options/standard-options.js';
import { Peer } from '../../core/peer.js';
import type { Painter } from '../../paint/painter.js';
import type { Color } from '../../values/color.js';
import { option, type Parsed, pick, RESIZE, withDefaults } from '../../values/option-table.js';
import { type OptionType, pixelThickness, text } from '../../values/option-types.js';
import { contains, type Point, type Rect, shrink } from '../../values/rect.js';
import { eventPoint } from '../shared/class-bindings.js';
import { edgeOptions, paintEdges } from '../shared/edges.js';
import { exportSelection } from '../shared/insert-cursor.js';
import { type ScrollAxis, type ScrollingPeer, ScrollReporter, type View } from '../shared/scrolling.js';

/**
 * How the default bindings of a list select. Any other word is kept too, for bindings of your own.
 *
 * @category Option values
 */
export type SelectMode = 'single' | 'browse' | 'multiple' | 'extended' | (string & {});

export const listOptions = {
  ...pick(standard, 'background', 'cursor', 'exportselection', 'font', 'foreground', 'highlightbackground'),
  ...pick(standard, 'highlightcolor', 'selectbackground', 'selectforeground', 'takefocus'),
  ...pick(standard, 'xscrollcommand', 'yscrollcommand'),
  ...withDefaults(pick(standard, 'relief'), { relief: 'sunken' }),
  ...edgeOptions,
  /** The thickness of the raised border around what is selected. */
  selectborderwidth: option(pixelThickness, 1, 'selectBorderWidth BorderWidth', RESIZE),
  /** How the mouse and the keys select; see the table of bindings. Methods are not bound by it. */
  selectmode: option(
    text as OptionType<never, string> as OptionType<SelectMode, string>,
    'browse',
    'selectMode SelectMode',
  ),
};

const AUTO_SCROLL_MILLISECONDS = 50;
const AUTO_SCROLL_COLUMNS = 2;

export abstract class ListPeer<All extends typeof listOptions = typeof listOptions>
  extends Peer<All>
  implements ScrollingPeer
{
  readonly #reporter = new ScrollReporter(this);

  abstract view(axis: ScrollAxis): View;

  abstract get hasSelection(): boolean;

  abstract clearSelection(): void;

  /** What other widgets and programs get when they ask for the selection. */
  protected abstract selectedText(): string;

  /** Follows the pointer while button 1 is held. */
  protected abstract dragSelection(at: Point): void;

  get #own(): Parsed<typeof listOptions> {
    return this.values;
  }

  get inset(): number {
    return this.#own.borderwidth + this.#own.highlightthickness;
  }

  /** The area within the border. */
  get inside(): Rect {
    return shrink(this.bounds, this.inset);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    super.optionsChanged(names, effect);
    if (names.includes('exportselection')) this.selectionChanged();
    this.viewChanged();
  }

  override mappingChanged(): void {
    this.stopAutoScroll();
    this.viewChanged();
  }

  /** Until it is mapped it has no real size, and so nothing to tell its scrollbars. */
  viewChanged(): void {
    if (!this.isMapped) return;
    this.redrawRows();
    this.#reporter.viewChanged();
  }

  /** Hook: asks for whatever shows rows to be painted again. */
  protected redrawRows(): void {
    this.redraw();
  }

  selectionChanged(): void {
    this.redraw();
    if (!this.#own.exportselection || !this.hasSelection) return;
    exportSelection(
      this,
      () => (this.#own.exportselection && this.hasSelection ? this.selectedText() : undefined),
      () => this.#own.exportselection && this.clearSelection(),
    );
  }

  protected paintEdges(painter: Painter, base: Color): void {
    paintEdges(painter, this as ListPeer, 'field', base, { covers: true });
  }

  drag(at: Point): void {
    this.dragSelection(at);
  }

  /** Scrolls towards a pointer that was dragged out of the widget, again and again until `stopAutoScroll`. */
  autoScroll(at: Point): void {
    this.stopAutoScroll();
    if (contains(this.bounds, at.x, at.y)) return;
    if (at.y < 0 || at.y >= this.height) this.view('y').scrollBy(Math.sign(at.y), 'units');
    else this.view('x').scrollBy(Math.sign(at.x) * AUTO_SCROLL_COLUMNS, 'units');
    repeatAfter(this, AUTO_SCROLL_MILLISECONDS, () =>
      this.autoScroll(this.lastEvent?.type === 'Motion' ? eventPoint(this.widget) : at),
    );
    this.drag(at);
  }

  stopAutoScroll(): void {
    setRepeat(this, undefined);
  }
}
