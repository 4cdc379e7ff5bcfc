import type { DisplayWindow, WindowInput, WindowProperties, WindowState } from '../../display/display.js';
import { dialect } from '../../values/dialect.js';
import type { Callback } from '../../values/callback.js';
import { contains, type Insets, NO_INSETS, type Rect, rect, type Size } from '../../values/rect.js';
import type { Peer } from '../peer.js';
import { arrangeNow, type Manager, rearrange } from '../tree/layout.js';
import { destroy } from '../tree/lifecycle.js';
import { Backing } from './backing.js';
import { embeddedWindow } from './embedded-window.js';
import { Mirroring } from './screen-reader.js';
import { LONGEST_WINDOW_SIDE, type SizeGrid, WindowGeometry } from './window-geometry.js';

/** A menubar's height depends on its width, since its entries wrap into rows. */
export interface Menubar extends Peer {
  heightFor(width: number): number;
}

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** The properties that are not worked out from other windows. */
export type OwnProperties = Mutable<
  Omit<WindowProperties, 'transientFor' | 'group' | 'iconWindow' | 'protocols'>
>;

/** The window around a toplevel: it sizes the toplevel, and deals with the display on its behalf. */
export class Shell implements Manager {
  readonly name = 'wm';
  readonly geometry = new WindowGeometry();
  readonly backing = new Backing(this);
  readonly mirroring = new Mirroring(this);
  readonly properties: OwnProperties;
  readonly protocols = new Map<string, Callback>();
  /** The window manager's decoration. */
  frame: Insets = NO_INSETS;
  /** What the program or the user wants. The display follows at idle time, or at `applyNow`. */
  state: WindowState = 'normal';
  menubar?: Menubar;
  /** The toplevel that this one is a transient of. */
  master?: Shell;
  leader?: Shell;
  iconWindow?: Shell;
  /** Who gets the focus when this window does. */
  lastFocus?: Peer;
  /** The widget that an embedded toplevel fills. */
  container?: Peer;
  #area: Rect = rect(0, 0, 1, 1);
  #window?: DisplayWindow;
  #shownState: WindowState = 'withdrawn';
  #hasBeenArranged = false;
  #hasBeenShown = false;
  #isDescribed = false;
  #lastPlacement = '';
  /** Hidden only because its master is, so that it comes back with it. */
  #followsMaster = false;

  constructor(readonly toplevel: Peer) {
    const { name, className, app } = toplevel;
    this.properties = {
      title: className,
      iconName: '',
      icons: app.defaultIcons,
      name,
      className,
      overrideRedirect: false,
      acceptsFocus: true,
      alpha: 1,
      topmost: false,
      zoomed: false,
      fullscreen: false,
      toolwindow: false,
      disabled: false,
      isDark: app.look.isDark,
    };
    toplevel.manager = this;
    app.screen.shells.add(this);
    rearrange(this);
  }

  get depth(): number {
    return this.toplevel.depth - 0.5;
  }

  /** The window's inside, on the screen. */
  get area(): Rect {
    return this.container ? { ...this.#area, ...this.container.screenOrigin } : this.#area;
  }

  /** The one that the display knows. */
  get outermost(): Shell {
    return this.container?.shell.outermost ?? this;
  }

  /** Only before its window is made. */
  embedIn(container: Peer): void {
    this.container = container;
    this.#window = embeddedWindow(container);
    container.guest = this;
    this.toplevel.onDestroy(container.onDestroy(() => destroy(this.toplevel)));
  }

  get roots(): Peer[] {
    return this.menubar ? [this.menubar, this.toplevel] : [this.toplevel];
  }

  /** Made at first use, so that a menu that is never posted costs the display nothing. */
  get window(): DisplayWindow {
    return (this.#window ??= this.toplevel.app.screen.createWindow(this));
  }

  /** Missing until its window is made. */
  get windowId(): number | undefined {
    return this.#window?.id;
  }

  get scale(): number {
    return this.outermost.#window?.scale ?? this.toplevel.app.screen.display.scale;
  }

  get shownWindow(): DisplayWindow | undefined {
    return this.#shownState === 'normal' ? this.#window : undefined;
  }

  /** The deepest widget at a point of the screen. */
  widgetAt(screenX: number, screenY: number): Peer | undefined {
    const [x, y] = [screenX - this.area.x, screenY - this.area.y];
    const root = this.roots.find((each) => each.isMapped && contains(each, x, y));
    const found = root?.descendantAt(x - root.x, y - root.y);
    return found?.guest?.widgetAt(screenX, screenY) ?? found;
  }

  painted(): void {
    this.mirroring.refresh();
  }

  propagate(): void {}

  release(slave: Peer): void {
    slave.manager = undefined;
    if (slave !== this.menubar) return;
    this.menubar = undefined;
    rearrange(this);
  }

  setMenubar(menubar: Menubar): void {
    this.menubar = menubar;
    menubar.manager = this;
    rearrange(this);
  }

  /** A size that was set is dropped, since it was counted in other steps. */
  setGrid(grid: SizeGrid | undefined): void {
    const { geometry } = this;
    if (Boolean(grid) !== Boolean(geometry.grid) && this.#hasBeenShown) geometry.size = undefined;
    geometry.grid = grid;
    rearrange(this);
  }

  describe(changes: Partial<OwnProperties> = {}): void {
    Object.assign(this.properties, changes);
    this.#isDescribed = false;
    rearrange(this);
  }

  /** The first showing waits for idle time, so that the window appears with its contents. */
  setState(state: WindowState): void {
    this.state = state;
    this.#followsMaster = false;
    // In Perl/Tk one that has spent that time withdrawn is mapped at once too.
    if (this.#hasBeenShown || (dialect.isPerls && this.#hasBeenArranged)) this.applyNow();
    else rearrange(this);
  }

  applyNow(): void {
    rearrange(this);
    arrangeNow(this);
  }

  arrange(): void {
    if (this.toplevel.isDying) return;
    this.#hasBeenArranged = true;
    this.#followMaster();
    const { geometry, toplevel } = this;
    const { requested } = toplevel;
    const isReturning = this.#hasBeenShown && this.#shownState === 'withdrawn' && this.state !== 'withdrawn';
    // The window manager remembers the size that a window comes with, for when it is no longer maximised.
    if (isReturning) geometry.returnToNormal();
    const content = geometry.contentSize(requested);
    const barHeight = Math.min(this.menubar?.heightFor(content.width) ?? 0, LONGEST_WINDOW_SIDE);
    const size = { width: content.width, height: content.height + barHeight };
    if (isReturning) geometry.positionFrom ??= 'user';
    const isResized = size.width !== this.area.width || size.height !== this.area.height;
    const mustMove =
      geometry.isMovePending || isReturning || (isResized && (geometry.fromRight || geometry.fromBottom));
    const position = mustMove ? geometry.corner(size, toplevel.app.screen.info) : undefined;
    const placement = geometry.placement(size, barHeight, requested, position);
    const summary = JSON.stringify({ ...placement, position: undefined });
    const isNew = mustMove || summary !== this.#lastPlacement;
    // Where nothing new is asked, the size stays what the window manager made it.
    const wanted = this.container ? this.container.bounds : isNew && { ...position, ...size };
    this.#fit({ ...this.area, ...wanted, ...this.container?.screenOrigin });
    if (!this.#window && this.state === 'withdrawn') return;
    this.#sendProperties();
    if (isNew) this.window.place(placement);
    this.#lastPlacement = summary;
    geometry.isMovePending = false;
    if (this.state !== this.#shownState) {
      this.window.setState(this.state);
      this.#stateShown();
    }
  }

  #followMaster(): void {
    const isMasterHidden = this.master !== undefined && this.master.state !== 'normal';
    if (isMasterHidden && this.state === 'normal') [this.state, this.#followsMaster] = ['withdrawn', true];
    else if (!isMasterHidden && this.#followsMaster) [this.state, this.#followsMaster] = ['normal', false];
  }

  #sendProperties(): void {
    if (this.#isDescribed) return;
    this.#isDescribed = true;
    const [transientFor, group, iconWindow] = [this.master, this.leader, this.iconWindow].map(
      (shell) => shell?.window.id,
    );
    const protocols = [...new Set(['WM_DELETE_WINDOW', ...this.protocols.keys()])];
    this.window.describe({ ...this.properties, transientFor, group, iconWindow, protocols });
  }

  /** Lays the toplevel and its menubar out in a window at `area`. */
  #fit(area: Rect): void {
    const { toplevel, menubar } = this;
    const [before, heightBefore] = [this.area, toplevel.height];
    this.#area = rect(area.x, area.y, area.width, area.height);
    const barHeight = Math.min(menubar?.heightFor(area.width) ?? 0, area.height - 1);
    const isResized = area.width !== before.width || area.height !== before.height;
    if (isResized || barHeight !== toplevel.y) this.backing.damageAll();
    menubar?.moveResize(0, 0, area.width, barHeight);
    menubar?.setMapped(toplevel.isMapped && barHeight > 0);
    toplevel.moveResize(0, barHeight, area.width, area.height - barHeight);
    if (isResized || area.x !== before.x || area.y !== before.y || toplevel.height !== heightBefore) {
      toplevel.announce('Configure', {
        x: area.x,
        y: area.y,
        width: toplevel.width,
        height: toplevel.height,
      });
      toplevel.app.screen.pointer.recheck();
    }
  }

  #stateShown(): void {
    this.#shownState = this.state;
    this.#hasBeenShown = true;
    const isShown = this.state === 'normal';
    if (isShown) this.backing.shown(this.window);
    for (const root of this.roots) root.setMapped(isShown && root.height > 0);
    if (!isShown) this.toplevel.app.screen.windowHidden(this);
    for (const other of this.toplevel.app.screen.shells) {
      if (other.master !== this) continue;
      other.#followMaster();
      rearrange(other);
    }
  }

  receive(input: WindowInput): void {
    const { app } = this.toplevel;
    if (input.type === 'expose') this.backing.expose(input.area);
    else if (input.type === 'geometry') this.#geometryChanged(input.area, input.frame, input.byUser);
    else if (input.type === 'attributes') Object.assign(this.properties, input.changes);
    else if (input.type === 'focus') app.screen.focus.windowFocused(this);
    else if (input.type === 'action') this.mirroring.perform(input.target, input.action, input.value);
    else if (input.type === 'blur') app.screen.focus.windowBlurred(this);
    else if (input.type === 'state' && this.state !== 'withdrawn') {
      this.state = input.state;
      this.#stateShown();
    } else if (input.type === 'protocol') {
      const handler = this.protocols.get(input.name);
      const origin = `(command for "${input.name}" window manager protocol)`;
      if (handler) app.guard(this.toplevel, () => handler.Call(), origin);
      else if (input.name === 'WM_DELETE_WINDOW') destroy(this.toplevel);
    }
  }

  #geometryChanged(area: Rect, frame: Insets, byUser: boolean): void {
    const { geometry, toplevel } = this;
    this.frame = frame;
    geometry.keepNormal(this.properties.zoomed || this.properties.fullscreen);
    const [width, height] = [area.width, area.height].map((length) => Math.min(length, LONGEST_WINDOW_SIDE));
    this.#fit({ ...area, width, height });
    const outer: Size = {
      width: area.width + frame.left + frame.right,
      height: area.height + frame.top + frame.bottom,
    };
    const corner = { x: area.x - frame.left, y: area.y - frame.top };
    if (!geometry.isMovePending) geometry.movedTo(corner, outer, toplevel.app.screen.info);
    if (!byUser) return;
    geometry.size = geometry.inSteps(toplevel, toplevel.requested);
    // The display has this size already; asking for it again would fight the user's drag.
    const placement = geometry.placement({ width, height }, toplevel.y, toplevel.requested, undefined);
    this.#lastPlacement = JSON.stringify(placement);
  }

  destroy(): void {
    const { screen } = this.toplevel.app;
    screen.removeShell(this, this.#window);
    this.#window?.destroy();
    this.#window = undefined;
    if (this.container) this.container.guest = undefined;
    this.backing.dispose();
    for (const other of screen.shells) {
      for (const link of ['master', 'leader', 'iconWindow'] as const) {
        if (other[link] !== this) continue;
        other[link] = undefined;
        other.describe();
      }
    }
  }
}
