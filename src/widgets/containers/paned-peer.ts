import type { EventData } from '../../core/events/event-data.js';
import { Peer, type PeerSetup } from '../../core/peer.js';
import { canHold, checkNoLoop, layoutIn } from '../../core/tree/layout.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Painter } from '../../paint/painter.js';
import type { GivenOptions } from '../../values/arguments.js';
import { Configuration } from '../../values/configuration.js';
import { type Cursor, toCursor } from '../../values/cursor.js';
import { TkError } from '../../values/error.js';
import { OptionTable } from '../../values/option-table.js';
import { contains, type Point, rect, shrink, toPoint } from '../../values/rect.js';
import { DragLine } from './drag-line.js';
import { PanedLayout, type PaneSlot, type Sash } from './paned-layout.js';
import { type panedwindowOptions, panedwindowPaneOptions } from './paned-options.js';

const PANE_TABLE = new OptionTable(panedwindowPaneOptions);
const SASH_BORDER = 1;

export class PanedwindowPeer extends Peer<typeof panedwindowOptions> {
  readonly layout: PanedLayout;
  readonly proxy = new DragLine(this);
  proxyCorner: Point = { x: 0, y: 0 };
  /** The sash that the user holds, and its distance from the pointer. */
  drag?: { readonly index: number; readonly grip: Point };
  #isOverSash = false;
  #wasHorizontal = true;

  constructor(setup: PeerSetup) {
    super(setup);
    this.layout = layoutIn(this, PanedLayout);
  }

  override get cursor(): Cursor | undefined {
    // The panes inherit this cursor, and no event says that the pointer has gone into one.
    this.#isOverSash &&= this.drag !== undefined || this.#isUnderPointer();
    if (!this.#isOverSash) return super.cursor;
    return this.values.sashcursor ?? toCursor(`sb_${this.layout.isHorizontal ? 'h' : 'v'}_double_arrow`);
  }

  #isUnderPointer(): boolean {
    const [pointer, origin] = [this.app.screen.display.pointer(), this.screenOrigin];
    return this.descendantAt(pointer.x - origin.x, pointer.y - origin.y) === this;
  }

  override notice({ type, x = 0, y = 0 }: EventData): void {
    if (!['Enter', 'Motion', 'Leave'].includes(type)) return;
    const isOverSash = this.drag !== undefined || (type !== 'Leave' && this.partAt(x, y) !== undefined);
    if (isOverSash === this.#isOverSash) return;
    this.#isOverSash = isOverSash;
    this.app.screen.pointer.refreshCursor();
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    if (this.#wasHorizontal !== this.layout.isHorizontal)
      for (const slot of this.layout.slots.values()) slot.length = undefined;
    this.#wasHorizontal = this.layout.isHorizontal;
    super.optionsChanged(names, effect);
  }

  override measure(): void {
    const { width = 0, height = 0 } = this.values;
    if (!this.layout.slots.size) this.request(width, height);
  }

  override paint(painter: Painter): void {
    const { background, borderwidth, relief, sashrelief, showhandle } = this.values;
    const { look, bounds } = this;
    painter.fillRect(background, bounds);
    look.drawBorder(painter, background, bounds, borderwidth, relief);
    for (const { bar, handle } of this.layout.sashes()) {
      look.drawSash(painter, background, bar, sashrelief);
      if (showhandle) look.drawSash(painter, background, handle, 'raised');
    }
  }

  override accessible(): Accessible {
    const { isHorizontal } = this.layout;
    const max = isHorizontal ? this.width : this.height;
    const parts = this.layout.sashes().map(({ bar }, index): Accessible => {
      const now = isHorizontal ? bar.x : bar.y;
      return {
        role: 'separator',
        key: index,
        area: bar,
        orientation: isHorizontal ? 'vertical' : 'horizontal',
        range: { min: 0, max, now },
        setValue: (value) => this.placeSash(index, toPoint(value, value)),
      };
    });
    return { role: 'group', parts };
  }

  sash(index: number): Sash {
    const sash = this.layout.sashes()[index] as Sash | undefined;
    if (!sash) throw new TkError('invalid sash index');
    return sash;
  }

  partAt(x: number, y: number): [index: number, part: 'sash' | 'handle'] | undefined {
    const sashes = this.layout.sashes();
    const index = sashes.findLastIndex(({ reach }) => contains(reach, x, y));
    if (index < 0) return undefined;
    const handle = this.layout.turned(sashes[index].handle);
    const across = this.layout.isHorizontal ? y : x;
    const isOnHandle = this.values.showhandle && across >= handle.y && across <= handle.y + handle.height;
    return [index, isOnHandle ? 'handle' : 'sash'];
  }

  placeSash(index: number, { x, y }: Point): void {
    const { bar } = this.sash(index);
    this.layout.moveSash(index, this.layout.isHorizontal ? x - bar.x : y - bar.y);
  }

  showProxy({ x, y }: Point): void {
    const { background, borderwidth, sashrelief, sashwidth } = this.values;
    const room = this.layout.turned(shrink(this.bounds, borderwidth));
    const place = Math.max(0, this.layout.isHorizontal ? x : y);
    const area = this.layout.turned(rect(place, room.y, sashwidth, room.height));
    this.proxyCorner = area;
    this.proxy.show(area, { background: background.name, borderwidth: SASH_BORDER, relief: sashrelief });
  }

  slotOf(slave: Peer): PaneSlot {
    const slot = this.layout.slots.get(slave);
    if (!slot) throw new TkError(`not managed by this window: ${slave.path} is not a pane of ${this.path}`);
    return slot;
  }

  /** Adds those of `slaves` that are not yet panes, and sets the options of all. */
  configurePanes(slaves: readonly Peer[], given: GivenOptions): void {
    for (const slave of slaves) this.#checkCanHold(slave);
    const trial = this.#newSlot();
    trial.options.apply(given);
    const { after, before } = trial.options.values;
    const neighbour = after ?? before;
    if (neighbour && !this.layout.slots.has(neighbour))
      throw new TkError(`window "${neighbour.path}" is not managed by ${this.path}`);
    for (const slave of slaves) {
      const slot = this.layout.slots.get(slave) ?? this.#newSlot();
      slot.options.apply(given);
      this.layout.hold(slave, slot);
    }
    if (neighbour) this.layout.move(slaves, neighbour, neighbour === after);
  }

  #checkCanHold(slave: Peer): void {
    if (slave === this) throw new TkError(`can't add ${slave.path} to itself`);
    if (!slave.enclosing) throw new TkError(`can't add toplevel ${slave.path} to ${this.path}`);
    if (!canHold(this, slave)) throw new TkError(`can't add ${slave.path} to ${this.path}`);
    checkNoLoop(this, slave);
  }

  #newSlot(): PaneSlot {
    const optionsChanged = (names: readonly string[]): void => {
      if (names.includes(this.layout.isHorizontal ? 'width' : 'height')) slot.length = undefined;
    };
    const slot: PaneSlot = {
      options: new Configuration(PANE_TABLE, this.app, { optionsChanged }),
      mark: { x: 0, y: 0 },
    };
    return slot;
  }
}
