import { standard } from '../../core/options/standard-options.js';
import type { Peer } from '../../core/peer.js';
import { mixIn, peerOf, toPeer } from '../../core/tree/handle.js';
import { canHold, checkNoLoop, Layout, layoutIn, rearrange, relayout } from '../../core/tree/layout.js';
import { defineWidget, type Extended, type Factory, Widget } from '../../core/widget.js';
import { TkError } from '../../values/error.js';
import { type Inputs, option, OptionTable, pick, withDefaults } from '../../values/option-table.js';
import { integer } from '../../values/option-types.js';
import { rect, type Size, within } from '../../values/rect.js';
import { clamp } from '../../values/scalar.js';
import { type ScrollAxis, ScrollReporter, type View, YViewMethods } from '../shared/scrolling.js';
import { containerOptions, ContainerPeer } from './frame.js';

export const tilerOptions = {
  ...withDefaults(containerOptions, { highlightthickness: 2, takefocus: true }),
  ...pick(standard, 'yscrollcommand'),
  /** The width to ask for, in tiles. */
  columns: option(integer, 5, 'columns Columns'),
  /** The height to ask for, in tiles. */
  rows: option(integer, 10, 'rows Rows'),
};

/**
 * The options of a {@link Tiler}.
 *
 * @category Widget options
 */
export interface TilerOptions extends Inputs<typeof tilerOptions> {}

class Tiles extends Layout<undefined> {
  readonly name = 'Tiler';
  readonly #reporter = new ScrollReporter(this.master as TilerPeer);
  #wantedTop = 0;

  get #tile(): Size {
    let [width, height] = [1, 1];
    for (const { requested } of this.slots.keys()) {
      width = Math.max(width, requested.width);
      height = Math.max(height, requested.height);
    }
    return { width, height };
  }

  /** How many columns and rows fit, how many rows there are, and which is the first in view. */
  get #plan(): { tile: Size; columns: number; rows: number; total: number; top: number } {
    const [tile, room] = [this.#tile, within(this.master.bounds, this.master.insets)];
    const [columns, rows] = [room.width / tile.width, room.height / tile.height].map((count) =>
      Math.max(1, Math.floor(count)),
    );
    const total = Math.ceil(this.slots.size / columns);
    return { tile, columns, rows, total, top: clamp(this.#wantedTop, 0, total - rows) };
  }

  protected neededSize(): Size {
    const [{ columns, rows }, { width, height }] = [(this.master as TilerPeer).values, this.#tile];
    return { width: columns * width, height: rows * height };
  }

  override arrange(): void {
    super.arrange();
    this.#reporter.viewChanged();
  }

  protected distribute(): void {
    const { tile, columns, rows, top } = this.#plan;
    const { insets } = this.master;
    [...this.slots.keys()].forEach((slave, at) => {
      const row = Math.floor(at / columns) - top;
      const [x, y] = [insets.left + (at % columns) * tile.width, insets.top + row * tile.height];
      this.put(slave, row >= 0 && row < rows ? rect(x, y, tile.width, tile.height) : undefined);
    });
  }

  get view(): View {
    const { rows, total, top } = this.#plan;
    const scrollTo = (row: number): void => {
      this.#wantedTop = clamp(row, 0, total - rows);
      rearrange(this);
    };
    return {
      fractions: () => (total > rows ? [top / total, (top + rows) / total] : [0, 1]),
      // A fraction that came from a row must lead back to it, whatever the rounding.
      moveTo: (fraction) => scrollTo(Math.floor(fraction * total + 1e-9)),
      scrollBy: (count, unit) => scrollTo(top + count * (unit === 'pages' ? Math.max(1, rows - 1) : 1)),
    };
  }
}

class TilerPeer extends ContainerPeer<typeof tilerOptions> {
  get tiles(): Tiles {
    return layoutIn(this as Peer, Tiles);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    super.optionsChanged(names, effect);
    relayout(this.tiles);
  }

  view(axis: ScrollAxis): View {
    return axis === 'y' ? this.tiles.view : { fractions: () => [0, 1], moveTo() {}, scrollBy() {} };
  }
}

export interface Tiler<Extra extends object = object> extends YViewMethods {}

/**
 * A frame that lays widgets out in rows, as many to a row as fit, and scrolls through the rows. Each gets the size
 * of the largest.
 *
 * | the user | the tiler |
 * | --- | --- |
 * | presses Up or Down, or turns the wheel | scrolls by a row |
 * | presses Prior or Next | scrolls by a page |
 *
 * @example
 * ```ts
 * const tiler = mw.Scrolled('Tiler', { columns: 3, rows: 2, scrollbars: 'e' }).pack();
 * for (const text of 'abcdefghi') tiler.Manage(tiler.Button({ text }));
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class Tiler<Extra extends object = object> extends Widget<Extended<TilerOptions, Extra>> {
  /** Makes the class bindings. */
  static override ClassInit(mainWindow: Widget): void {
    for (const [count, line, page] of [
      [-1, '<Up>', '<Prior>'],
      [1, '<Down>', '<Next>'],
    ] as const) {
      mainWindow.bind(this, line, ['yview', 'scroll', count, 'units']);
      mainWindow.bind(this, page, ['yview', 'scroll', count, 'pages']);
    }
    mainWindow.bind(this, '<Button-4>', ['yview', 'scroll', -1, 'units']);
    mainWindow.bind(this, '<Button-5>', ['yview', 'scroll', 1, 'units']);
  }

  /** Adds widgets after those that it has. One leaves when it is destroyed, or taken by another manager. */
  Manage(...widgets: Widget[]): void {
    const tiler = peerOf<TilerPeer>(this);
    const slaves = widgets.map((widget) => toPeer(widget, tiler));
    for (const slave of slaves) {
      if (!slave.enclosing || !canHold(tiler, slave))
        throw new TkError(`can't put ${slave.path} inside ${tiler.path}`);
      checkNoLoop(tiler, slave);
    }
    for (const slave of slaves) tiler.tiles.hold(slave, undefined);
  }
}

mixIn(Tiler, YViewMethods);

declare module '../../core/widget.js' {
  interface Factories {
    /** Makes a {@link Tiler} in this widget. */
    Tiler: Factory<Tiler>;
  }
}

defineWidget('Tiler', Tiler, { table: new OptionTable(tilerOptions), Peer: TilerPeer });
