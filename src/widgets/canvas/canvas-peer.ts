import type { EventData } from '../../core/events/event-data.js';
import { loop } from '../../core/loop/loop.js';
import { Peer } from '../../core/peer.js';
import { findLayout, rearrange } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import type { Raster } from '../../paint/raster.js';
import { paintOnSheets } from '../../paint/sheet.js';
import type { GivenOptions } from '../../values/arguments.js';
import type { Color } from '../../values/color.js';
import type { Restyling } from '../../values/configuration.js';
import { REDRAW } from '../../values/option-table.js';
import { evenInsets, intersection, type Point, type Rect, rect, shrink } from '../../values/rect.js';
import { paintEdges } from '../shared/edges.js';
import { type ScrollAxis, type ScrollingPeer, ScrollReporter } from '../shared/scrolling.js';
import { Damage } from './canvas-damage.js';
import type { canvasOptions } from './canvas-options.js';
import { enlarged, paintTiles } from './drawing/tiling.js';
import { type EventHost, ItemEvents } from './item-events.js';
import { ItemStore } from './item-store.js';
import type { CanvasState } from './items/item-option-types.js';
import { type Item, patternOrigin } from './items/item.js';
import { checkOptionNames, makeItem } from './items/kinds.js';
import { TextEditing } from './items/text-editing.js';
import { WindowLayout } from './items/window-item.js';
import { box, type Box, common, overlaps } from './model/plane-geometry.js';
import { type ScrollLimits, Scroller } from './model/scroller.js';
import { Papers } from './papers.js';

/** The canvas's options that the size or look of its items depends on. */
const ITEM_LOOKS = ['antialias', 'state', 'insertwidth', 'selectborderwidth'];

/** Bindings of `Enter` and `Leave` that keep changing the item under a still pointer are stopped here. */
const MOST_REPICKS = 32;

export class CanvasPeer extends Peer<typeof canvasOptions> implements EventHost, ScrollingPeer {
  readonly items = new ItemStore((area) => this.#damage.add(area, this.#visible));
  readonly events = new ItemEvents(this);
  readonly editing = new TextEditing(this);
  readonly #scrollers = {
    x: new Scroller(
      () => this.#limits('x'),
      () => this.#viewMoved(),
    ),
    y: new Scroller(
      () => this.#limits('y'),
      () => this.#viewMoved(),
    ),
  };
  readonly #reporter = new ScrollReporter(this);
  readonly #damage = new Damage();
  readonly #papers = new Papers(this.items);
  /** The items that have an `updatecommand`. */
  readonly #watched = new Set<Item>();
  /** The whole widget, in canvas coordinates. */
  #visible = box(0, 0, 1, 1);
  #tile?: Raster;
  #lastId = 0;
  #needsRepick = false;
  #isSettlePending = false;

  get state(): CanvasState {
    return this.values.state;
  }

  get currentItem(): Item | undefined {
    return this.events.current;
  }

  get viewOrigin(): Point {
    return { x: this.#scrollers.x.origin, y: this.#scrollers.y.origin };
  }

  get #inset(): number {
    return this.values.borderwidth + this.values.highlightthickness;
  }

  view(axis: ScrollAxis): Scroller {
    return this.#scrollers[axis];
  }

  #limits(axis: ScrollAxis): ScrollLimits {
    const { scrollregion, confine } = this.values;
    return {
      length: axis === 'x' ? this.width : this.height,
      inset: this.#inset,
      region: scrollregion && [scrollregion[`${axis}1`], scrollregion[`${axis}2`]],
      isConfined: confine,
      increment: this.values[`${axis}scrollincrement`],
    };
  }

  #viewMoved(): void {
    const { x, y } = this.viewOrigin;
    this.#visible = box(x, y, x + this.width, y + this.height);
    const windows = findLayout(this, WindowLayout);
    if (windows) rearrange(windows);
    this.#reporter.viewChanged();
    this.#damageAll();
  }

  #damageAll(): void {
    this.#damage.add(this.#visible, this.#visible);
    this.#repickSoon();
  }

  #confine(): void {
    for (const scroller of Object.values(this.#scrollers)) scroller.goTo(scroller.origin);
    this.#reporter.viewChanged();
  }

  override measure(): void {
    this.insets = evenInsets(this.#inset);
    this.request(this.values.width + 2 * this.#inset, this.values.height + 2 * this.#inset);
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    super.optionsChanged(names, effect);
    const hasNewPaper = this.look.adaptsInk && names.includes('background');
    if (hasNewPaper || names.some((name) => ITEM_LOOKS.includes(name))) this.#changeAll();
    if (effect & REDRAW) {
      this.#tile = undefined;
      this.#damageAll();
    }
    this.#confine();
    this.editing.showCursor();
  }

  #changeAll(): void {
    for (const item of this.items.all()) item.changed();
  }

  override restyle(before?: Restyling): void {
    super.restyle(before);
    this.#changeAll();
  }

  override resized(): void {
    this.#confine();
    this.#viewMoved();
  }

  override mappingChanged(): void {
    if (this.isMapped) this.#damageAll();
  }

  override focusChanged(): void {
    if (this.values.highlightthickness) this.redraw();
    this.editing.showCursor();
  }

  override notice(event: EventData): void {
    this.events.notice(event);
  }

  /** Makes an item and puts it on top, or throws and leaves nothing. */
  create(type: unknown, coords: number[], given: GivenOptions): Item {
    const item = makeItem(this, this.#lastId + 1, type);
    item.checkCount(coords.length);
    checkOptionNames(item.kind.table, given, item.type);
    item.setCoords(coords);
    item.configure(given);
    this.#lastId++;
    this.#papers.noteNew(item);
    this.items.add(item);
    return item;
  }

  delete(item: Item): void {
    if (!item.isListed) return;
    this.events.forget(item);
    this.editing.forget(item);
    this.#watched.delete(item);
    item.dispose();
    this.items.remove(item);
    this.itemChanged(item);
  }

  itemChanged(item: Item): void {
    this.items.markStale(item);
    this.#repickSoon();
  }

  itemShifted(item: Item, dx: number, dy: number): void {
    this.items.shift(item, dx, dy);
    this.#repickSoon();
  }

  #repickSoon(): void {
    this.#needsRepick = true;
    this.#settleSoon();
  }

  itemConfigured(item: Item, names: readonly string[]): void {
    if (names.includes('tags')) this.items.retag(item, item.values.tags);
    if (item.values.updatecommand) this.#watched.add(item);
    else if (this.#watched.size) this.#watched.delete(item);
  }

  /** This asks for no new pick, or an item that shrinks under the pointer would flicker for ever. */
  lookChanged(item: Item): void {
    const neededRepick = this.#needsRepick;
    if (item.hasActiveLook) item.changed();
    this.#needsRepick = neededRepick;
  }

  itemAt(x: number, y: number): Item | undefined {
    return this.items.pick(x + this.#visible.x1, y + this.#visible.y1, this.values.closeenough);
  }

  #settleSoon(): void {
    if (this.#isSettlePending) return;
    this.#isSettlePending = true;
    loop.whenIdle(this.#settle);
  }

  /** Follows up a burst of changes. What its callbacks change is painted along with the rest. */
  readonly #settle = (): void => {
    for (let round = 0; this.#needsRepick && round < MOST_REPICKS; round++) {
      this.#needsRepick = false;
      this.#runCallbacks(() => this.events.repick());
    }
    const areas = this.#takeDamage();
    if (this.#watched.size && this.isViewable) {
      const painted = [...this.#watched].filter(({ indexedBox }) =>
        areas.some((area) => indexedBox && overlaps(area, indexedBox)),
      );
      for (const item of painted)
        if (this.#watched.has(item)) this.#runCallbacks(() => item.values.updatecommand?.Call());
      areas.push(...this.#takeDamage());
    }
    this.#isSettlePending = false;
    for (const area of areas) this.redrawArea(this.#inWidget(area));
  };

  /** A callback may run a loop of its own, as a dialog does, in which the canvas must go on painting. */
  #runCallbacks(run: () => unknown): void {
    this.#isSettlePending = false;
    this.app.guard(this, run);
    loop.cancelIdle(this.#settle);
  }

  #takeDamage(): Box[] {
    this.items.refresh();
    const shown = (area: Box): Box => common(area, this.#visible);
    const areas = this.#damage.take().map(shown);
    const { adaptsInk, isDark } = this.look;
    return adaptsInk ? [...areas, ...this.#papers.refresh(areas, isDark).map(shown)] : areas;
  }

  paperUnder(item: Item): Color {
    return this.#papers.under(item) ?? this.background;
  }

  #inWidget({ x1, y1, x2, y2 }: Box): Rect {
    return rect(x1 - this.#visible.x1, y1 - this.#visible.y1, x2 - x1, y2 - y1);
  }

  override paint(painter: Painter): void {
    const { background } = this.values;
    const origin = this.viewOrigin;
    const inside = shrink(this.bounds, this.#inset);
    // A border that is too thick for the widget leaves a line free in the middle.
    if (inside.width <= 0 || inside.height <= 0) painter.fillRect(background, this.bounds);
    paintOnSheets(painter, inside, (sheet) => {
      const { x, y, width, height } = sheet.painter.clip;
      const isSmooth = this.values.antialias || painter.scale !== 1;
      const scene = { painter: sheet.painter, shapes: sheet.shapes, stamp: sheet.stamp, origin, isSmooth };
      sheet.painter.fill(background, x, y, width, height);
      this.#paintTiles(sheet.painter);
      for (const item of this.items.near(
        box(origin.x + x, origin.y + y, origin.x + x + width, origin.y + y + height),
      ))
        item.draw(scene);
    });
    paintEdges(painter, this, 'panel', background, { covers: true });
  }

  #paintTiles(painter: Painter): void {
    const { tile: normal, disabledtile, offset } = this.values;
    const tile = (this.state === 'disabled' && disabledtile) || normal;
    if (!tile?.content || !tile.width || !tile.height) return;
    const { x, y } = patternOrigin(offset, this, () => this.#visible);
    this.#tile ??= enlarged(tile.content.toRaster());
    paintTiles(painter, this.#tile, { x: x - this.#visible.x1, y: y - this.#visible.y1 });
  }

  /** A picture, whose parts are the texts that can be seen. */
  override accessible(): Accessible {
    const parts = this.items.near(this.#visible).flatMap((item) => {
      const told = item.accessible?.();
      const area = told && intersection(this.#inWidget(item.bounds as Box), this.bounds);
      return area ? { ...told, area, key: item.id, isCurrent: this.editing.focusItem?.id === item.id } : [];
    });
    return {
      role: parts.length || this.children.size ? 'group' : 'img',
      disabled: this.state === 'disabled',
      parts,
    };
  }

  override dispose(): void {
    for (const item of this.items.all()) this.delete(item);
    this.items.refresh();
    loop.cancelIdle(this.#settle);
  }
}
