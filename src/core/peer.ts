import type { Look } from '../look/look.js';
import type { Painter } from '../paint/painter.js';
import { type Color, toColor } from '../values/color.js';
import {
  type Configurable,
  Configuration,
  type OptionAccess,
  type Restyling,
} from '../values/configuration.js';
import type { Cursor } from '../values/cursor.js';
import { type Declarations, type OptionTable, type Parsed, REDRAW, RESIZE } from '../values/option-table.js';
import { contains, type Insets, NO_INSETS, type Point, type Rect, rect, type Size } from '../values/rect.js';
import type { App } from './application/app.js';
import type { Composite } from './classes/composite.js';
import type { EventData, EventType } from './events/event-data.js';
import { NORMAL_BACKGROUND } from './options/standard-options.js';
import {
  afterLayout,
  Layout,
  type Manager,
  measureNow,
  noteMovement,
  rearrange,
  relayout,
  remeasure,
} from './tree/layout.js';
import type { Widget } from './widget.js';
import type { Accessible } from './windows/accessible-widget.js';
import { Shell } from './windows/shell.js';

export interface PeerSetup {
  readonly widget: Widget;
  readonly app: App;
  readonly parent: Peer | undefined;
  readonly name: string;
  /** What `class()` gives, and the option database matches. */
  readonly className: string;
  /** The tag of the class bindings. */
  readonly classTag: string;
  readonly table: OptionTable;
  readonly role: Role;
}

/** A menubar is drawn in its toplevel's window, above the toplevel and outside it. */
export type Role = 'child' | 'toplevel' | 'menubar';

const NO_CHILDREN: ReadonlySet<Peer> = new Set();
const NO_LAYOUTS: readonly Layout[] = [];
const NO_SIZE: Size = { width: 0, height: 0 };

/**
 * The state behind one widget: its options, its place in the tree and on the screen. Each widget class
 * has a subclass that overrides `measure` and `paint`, and whichever other hooks it needs.
 */
export class Peer<All extends Declarations = Declarations> implements Configurable, Rect {
  readonly widget: Widget;
  readonly app: App;
  readonly parent: Peer | undefined;
  /** The parent, where this widget lies within it on the screen. */
  readonly enclosing: Peer | undefined;
  readonly role: Role;
  readonly name: string;
  readonly path: string;
  readonly className: string;
  readonly classTag: string;
  readonly depth: number;
  readonly shell: Shell;
  /** The options of the built-in class. */
  readonly options: Configuration<All>;
  readonly values: Parsed<All>;
  /** What `ConfigSpecs`, `Advertise` and `Delegates` have added. */
  composite?: Composite;
  /** The window of the toplevel that is embedded in it. */
  declare guest?: Shell;
  /** In stacking order, from the bottom. */
  children = NO_CHILDREN;
  /** The last number given to a child, by its name. */
  childNumbers?: Map<string, number>;

  /** Within `enclosing`, or else within the window. */
  x = 0;
  y = 0;
  width = 1;
  height = 1;
  /** The border that slaves keep clear of. */
  insets: Insets = NO_INSETS;
  /** The least that a geometry manager may ask for on this master's behalf. */
  smallest = NO_SIZE;
  manager?: Manager;
  layouts = NO_LAYOUTS;
  isMapped = false;
  /** Whether it is on its window's list of widgets to paint. */
  awaitsPainting = false;
  isDying = false;
  isDestroyed = false;

  tags?: string[];
  lastEvent?: EventData;
  /** What must be undone when the widget goes. */
  cleanups?: Set<() => void>;
  #requested: Size = { width: 1, height: 1 };

  constructor({ widget, app, parent, name, className, classTag, table, role }: PeerSetup) {
    this.widget = widget;
    this.app = app;
    this.parent = parent;
    this.enclosing = role === 'child' ? parent : undefined;
    this.role = role;
    this.name = name;
    this.path = !parent ? '.' : `${parent.parent ? parent.path : ''}.${name}`;
    this.className = className;
    this.classTag = classTag;
    this.depth = parent ? parent.depth + 1 : 0;
    this.options = new Configuration(table as OptionTable<All>, app, this);
    this.values = this.options.values;
    this.shell = parent && role !== 'toplevel' ? parent.shell : new Shell(this);
  }

  /** Hook: works out the size that the options call for, and passes it to `request`. */
  measure(): void {}

  /** Hook: covers every pixel of `painter.clip`. */
  paint(_painter: Painter): void {}

  /** Hook: options were set. At creation it is called once, with those that were given. */
  optionsChanged(names: readonly string[], effect: number): void {
    if (effect === RESIZE) remeasure(this);
    if (effect & REDRAW) this.redraw();
    // A placed slave may lie outside its master, whose colour still shows at its corners.
    if (names.includes('background') && this.look.adaptsInk)
      for (const { slots } of this.layouts) for (const slave of slots.keys()) slave.redraw();
    if (names.includes('cursor')) this.app.screen.pointer.refreshCursor();
  }

  /** Hook: the application has another look. `before` are the defaults of the old one. */
  restyle(before?: Restyling): void {
    this.options.restyle(before);
    if (this.isDestroyed) return;
    this.optionsChanged([], RESIZE);
    if (this.role === 'toplevel') this.shell.describe({ isDark: this.look.isDark });
  }

  /** Hook: its width or height has changed. */
  resized(): void {}

  /** Hook: it has been mapped or unmapped. */
  mappingChanged(): void {}

  /** Hook: it has gained or lost the focus. */
  focusChanged(): void {
    this.redraw();
  }

  /** Hook: sees each of its events before the bindings do. */
  notice?(event: EventData): void;

  /** Hook: Alt was pressed with a letter, in lower case, in its toplevel. Returns whether it acted on that. */
  takeMnemonic?(letter: string): boolean;

  /** Hook: whether Tab passes over its children. */
  skipsChildren?(): boolean;

  /** Hook: what a screen reader is told. A plain container has nothing to say. */
  accessible(): Accessible | undefined {
    return undefined;
  }

  /** Hook: lets go of whatever it holds beyond its options. */
  dispose(): void {}

  /** What `cget` and `configure` reach. */
  get access(): OptionAccess {
    return this.composite ?? this.options;
  }

  get bounds(): Rect {
    return rect(0, 0, this.width, this.height);
  }

  /** False for a widget that paints nothing, and lets what is under it show. */
  get isOpaque(): boolean {
    return true;
  }

  get hasFocus(): boolean {
    return this.app.screen.focus.current === this;
  }

  get cursor(): Cursor | undefined {
    return ((this.values as Parsed<Declarations>).cursor as Cursor | undefined) ?? this.enclosing?.cursor;
  }

  /** Its own, or where it has none, that of the nearest ancestor that has one. */
  get background(): Color {
    const own = (this.values as Parsed<Declarations>).background as Color | undefined;
    return own ?? this.parent?.background ?? toColor(NORMAL_BACKGROUND);
  }

  /** The background of what it lies on, which shows at rounded corners. */
  get surround(): Color {
    const master = this.manager instanceof Layout ? this.manager.master : this.enclosing;
    if (!master) return this.background;
    // A composite that hugs its one field gives that its colour, and is not meant to be seen itself.
    const isWrapper =
      master.composite &&
      master === this.parent &&
      master.height === this.height &&
      master.background === this.background;
    return isWrapper ? master.surround : master.background;
  }

  get look(): Look {
    return this.app.look;
  }

  get isViewable(): boolean {
    return this.isMapped && ((this.enclosing ?? this.shell.container)?.isViewable ?? true);
  }

  /** Its corner within its window. */
  get origin(): Point {
    let { x, y } = this;
    for (let outer = this.enclosing; outer; outer = outer.enclosing) {
      x += outer.x;
      y += outer.y;
    }
    return { x, y };
  }

  get screenOrigin(): Point {
    const { x, y } = this.origin;
    return { x: x + this.shell.area.x, y: y + this.shell.area.y };
  }

  /** The size that it asks for. Measuring waits until someone needs this. */
  get requested(): Size {
    measureNow(this);
    return this.#requested;
  }

  request(wantedWidth: number, wantedHeight: number): void {
    const width = Math.max(1, wantedWidth);
    const height = Math.max(1, wantedHeight);
    if (width === this.#requested.width && height === this.#requested.height) return;
    this.#requested = { width, height };
    if (this.manager) relayout(this.manager);
  }

  /** Whether this is `ancestor` or descends from it, through toplevels too. */
  isWithin(ancestor: Peer): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  /** The deepest mapped widget at a point given in this one's coordinates. */
  descendantAt(x: number, y: number): Peer {
    let top: Peer | undefined;
    for (const child of this.children)
      if (child.isMapped && child.enclosing && contains(child, x, y)) top = child;
    return top ? top.descendantAt(x - top.x, y - top.y) : this;
  }

  /** A hidden window keeps its picture, so its toplevel goes on noting what changes. */
  get isInPicture(): boolean {
    return this.isMapped || this.shell.toplevel === this;
  }

  redraw(): void {
    if (this.isInPicture && !this.awaitsPainting) this.shell.backing.damageWidget(this);
  }

  /** Asks for `area`, in its own coordinates, to be painted again. */
  redrawArea(area: Rect): void {
    if (this.isInPicture && !this.awaitsPainting) this.shell.backing.damagePart(this, area);
  }

  /** For a change in what the widget covers on the screen. */
  footprintChanged(): void {
    if (this.shell.toplevel !== this) this.shell.backing.damagePart(this, this.bounds);
    this.app.screen.pointer.recheck();
    noteMovement();
  }

  moveResize(x: number, y: number, width: number, height: number): void {
    const isResized = width !== this.width || height !== this.height;
    if (!isResized && x === this.x && y === this.y) return;
    if (this.isMapped) this.footprintChanged();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    if (this.isMapped) this.footprintChanged();
    else noteMovement();
    if (isResized) {
      for (const layout of this.layouts) rearrange(layout);
      this.resized();
    }
    if (this.role !== 'toplevel') this.announce('Configure', { x, y, width, height });
  }

  setMapped(isMapped: boolean): void {
    if (isMapped === this.isMapped) return;
    this.isMapped = isMapped;
    this.footprintChanged();
    this.announce(isMapped ? 'Map' : 'Unmap');
    for (const layout of this.layouts) {
      if (isMapped) rearrange(layout);
      else for (const slave of layout.slots.keys()) slave.setMapped(false);
    }
    this.mappingChanged();
    if (!isMapped) return;
    this.announce('Visibility', { detail: 'VisibilityUnobscured' });
    this.announce('Expose', this.bounds);
    this.app.screen.focus.widgetMapped();
  }

  /** Sends an event about its geometry, once the layout has settled. */
  announce(type: EventType, fields?: Partial<EventData>): void {
    if (this.isDying || !(this.notice || this.app.bindings.isEverBound(type))) return;
    afterLayout(() => this.app.bindings.dispatch(this, { type, ...fields }));
  }

  /** Calls `cleanup` when the widget is destroyed. Returns a function that withdraws it. */
  onDestroy(cleanup: () => void): () => void {
    (this.cleanups ??= new Set()).add(cleanup);
    return () => void this.cleanups?.delete(cleanup);
  }
}
