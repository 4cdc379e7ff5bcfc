import { withoutDelegation } from '../../core/classes/composite.js';
import { Peer, type PeerSetup, type Role } from '../../core/peer.js';
import { peerOf } from '../../core/tree/handle.js';
import { relayout, remeasure } from '../../core/tree/layout.js';
import { destroy } from '../../core/tree/lifecycle.js';
import { Widget } from '../../core/widget.js';
import type { Accessible } from '../../core/windows/accessible-widget.js';
import type { Menubar } from '../../core/windows/shell.js';
import type { Painter } from '../../paint/painter.js';
import { asDefaults, type Restyling } from '../../values/configuration.js';
import { RESIZE } from '../../values/option-table.js';
import type { GivenOptions } from '../../values/arguments.js';
import { contains, keptWithin, type Rect, rect } from '../../values/rect.js';
import { textOf } from '../../values/scalar.js';
import { EntryList } from './entry-list.js';
import { describeMenu } from './menu-accessibility.js';
import { Entry } from './menu-entry.js';
import { barLayout, columnLayout, type EntryBox, faceOf, type MenuLayout } from './menu-layout.js';
import type { menuOptions, MenuType } from './menu-options.js';
import { paintMenu } from './menu-paint.js';
import { MenuScroller } from './menu-scrolling.js';
import type { Menu } from './menu.js';

/** Set only while a clone is being made. */
let cloning: { original: MenuPeer; role: Role } | undefined;

/** A menu that is made as a `menubar` is an ordinary child, which can be packed. */
export function menuRole(given: GivenOptions): Role {
  const type = textOf(given.type ?? given['-type']);
  return cloning?.role ?? (type && 'menubar'.startsWith(type) ? 'child' : 'toplevel');
}

/** A function gets the menu's width or height, as it is after the `postcommand`. */
type Coordinate = number | ((length: number) => number);

function resolved(coordinate: Coordinate, length: number): number {
  return typeof coordinate === 'number' ? coordinate : coordinate(length);
}

export class MenuPeer extends Peer<typeof menuOptions> implements Menubar {
  /** The menu that this is a clone of, or else itself. */
  readonly original: MenuPeer;
  readonly entries: EntryList<MenuPeer>;
  active?: Entry;
  postedCascade?: { readonly entry: Entry; readonly menu: MenuPeer };
  /** The menu whose cascade this one is showing as. */
  postedBy?: MenuPeer;
  /** Hook for what the user's traversal must drop when the menu is hidden or destroyed. */
  onHidden?: () => void;
  #type?: MenuType;
  #layout?: MenuLayout & { readonly forWidth: number; readonly scroller?: MenuScroller };
  /** A clone's own clones of its submenus. */
  readonly #submenus = new Map<Entry, MenuPeer>();
  #isFollowing = false;

  constructor(setup: PeerSetup) {
    super(setup);
    this.original = cloning?.original ?? this;
    cloning = undefined;
    this.entries = this.original === this ? new EntryList() : this.original.entries;
    this.entries.viewers.add(this);
    if (this.role === 'toplevel') this.shell.state = 'withdrawn';
  }

  get menu(): Menu {
    return this.widget as Menu;
  }

  get type(): MenuType {
    return this.#type ?? this.values.type;
  }

  override optionsChanged(names: readonly string[], effect: number): void {
    if (!this.#type && this.role === 'toplevel')
      this.shell.describe({ overrideRedirect: this.type !== 'tearoff' });
    const isNew = !this.#type;
    this.#type = this.type;
    if (!this.#isFollowing && !(isNew && this.original !== this)) this.#shareOptions(names);
    if (effect === RESIZE) this.#layout = undefined;
    super.optionsChanged(names, effect);
  }

  /** Each clone restyles itself. */
  override restyle(before?: Restyling): void {
    this.#isFollowing = true;
    super.restyle(before);
    this.#isFollowing = false;
  }

  #shareOptions(names: readonly string[]): void {
    const { entries, values } = this;
    if (values.tearoff && !entries.fixedCount) entries.insert(0, new Entry('tearoff', this.app));
    else if (!values.tearoff && entries.fixedCount) entries.remove(0, 1);
    for (const other of entries.viewers) {
      if (other === this) continue;
      other.#isFollowing = true;
      other.options.apply(this.#optionsToShare(names));
      other.#isFollowing = false;
    }
  }

  #optionsToShare(names: readonly string[]): Record<string, unknown> {
    return Object.fromEntries(
      names.filter((name) => name !== 'type').map((name) => [name, this.options.read(name)]),
    );
  }

  /** A clone has the same entries and options, and also runs the original's bindings. */
  clone(parent: Peer, type: MenuType, role: Role = 'toplevel'): MenuPeer {
    const { original } = this;
    const shared = this.#optionsToShare(this.options.table.options.map(({ name }) => name));
    const unchosen = Object.keys(shared).filter((name) => !this.options.isChosen(name));
    const defaults = Object.fromEntries(unchosen.map((name) => [name, this.options.plainDefault(name)]));
    try {
      cloning = { original, role };
      const Name = original.path.replaceAll('.', '#');
      const clone = peerOf<MenuPeer>(
        withoutDelegation(parent, () => Widget.prototype.Menu.call(parent.widget, { ...shared, type, Name })),
      );
      clone.#isFollowing = true;
      asDefaults(() => clone.options.apply(defaults));
      clone.#isFollowing = false;
      clone.tags = [original.classTag, clone.path, original.path, 'all'];
      return clone;
    } finally {
      cloning = undefined;
    }
  }

  /** The menu that a cascade entry posts from this menu. */
  submenuOf(entry: Entry): MenuPeer | undefined {
    const submenu = entry.values.menu as MenuPeer | undefined;
    if (!submenu || submenu.isDying) return undefined;
    if (this.original === this || submenu.parent === this) return submenu;
    let own = this.#submenus.get(entry);
    if (!own || own.isDying || own.original !== submenu.original) {
      if (own) destroy(own);
      this.#submenus.set(entry, (own = submenu.clone(this, 'normal')));
    }
    return own;
  }

  entriesChanged(effect: number): void {
    if (this.active?.isDisabled) this.active = undefined;
    if (effect === RESIZE) this.#layout = undefined;
    super.optionsChanged([], effect);
  }

  entryRemoved(entry: Entry): void {
    if (this.active === entry) this.active = undefined;
    if (this.postedCascade?.entry === entry) this.postCascade(undefined);
    const own = this.#submenus.get(entry);
    this.#submenus.delete(entry);
    if (own) destroy(own);
  }

  #layoutFor(width: number): MenuLayout & { readonly scroller?: MenuScroller } {
    if (this.#layout?.forWidth !== width) {
      const { entries, values: menu, type, look } = this;
      const style = { menu, measures: look.measures.menu };
      const layout =
        type === 'menubar'
          ? barLayout(entries.all, style, width)
          : columnLayout(entries.all, style, this.#tearoffHeight);
      const room = this.app.screen.areaAround((this.parent ?? this).shell.area).height;
      const scrolls = type !== 'menubar' && layout.height > room && look.habits.has('longMenus');
      this.#layout = {
        ...layout,
        forWidth: width,
        scroller: scrolls ? new MenuScroller(layout, room) : undefined,
      };
    }
    return this.#layout;
  }

  get #tearoffHeight(): number {
    const [first] = this.entries.all;
    if (this.type !== 'normal' || !first) return 0;
    return this.look.measures.menu.tearoffHeight(
      faceOf(first, this.values),
      this.options.isChosen('tearoff'),
    );
  }

  get #width(): number {
    return this.role !== 'toplevel' && this.width > 1 ? this.width : Infinity;
  }

  get layout(): MenuLayout {
    return this.scroller?.layout ?? this.#layoutFor(this.#width);
  }

  /** It has one while it is taller than the screen, in a look that scrolls such menus. */
  get scroller(): MenuScroller | undefined {
    return this.#layoutFor(this.#width).scroller;
  }

  /** Returns whether it moved. */
  scrollBy(pixels: number): boolean {
    if (!this.scroller?.scrollBy(pixels)) return false;
    this.postCascade(undefined);
    this.redraw();
    return true;
  }

  see(entry: Entry): void {
    const box = this.scroller && (this.boxOf(entry) as EntryBox | undefined);
    if (box) this.scrollBy(this.scroller.distanceTo(box));
  }

  heightFor(width: number): number {
    return this.#layoutFor(width).height;
  }

  override measure(): void {
    const { width, height } = this.layout;
    this.request(this.role === 'child' ? this.#layoutFor(Infinity).width : width, height);
    if (this.role === 'menubar') relayout(this.shell);
  }

  override resized(): void {
    if (this.role === 'child') remeasure(this);
  }

  boxOf(entry: Entry): EntryBox {
    return this.layout.boxes[this.entries.all.indexOf(entry)];
  }

  entryAt(x: number | undefined, y: number): Entry | undefined {
    if (this.scroller && !contains(this.scroller.view, 0, y)) return undefined;
    return this.entries.all[
      this.layout.boxes.findIndex((box) => contains(box, x ?? this.values.borderwidth, y))
    ];
  }

  /** The parts of a crowded entry can reach over its neighbours in the row. */
  rowOf({ y, height }: Rect): Rect {
    return rect(0, y, this.width, height);
  }

  #redrawEntry(entry: Entry | undefined): void {
    const box = entry && (this.boxOf(entry) as EntryBox | undefined);
    if (box) this.redrawArea(this.rowOf(box));
  }

  override paint(painter: Painter): void {
    paintMenu(painter, this);
  }

  activate(wanted: Entry | undefined): void {
    const entry = wanted?.canBeActive ? wanted : undefined;
    if (entry === this.active) return;
    this.#redrawEntry(this.active);
    if (entry) this.see(entry);
    this.#redrawEntry((this.active = entry));
  }

  /** Returns what the `postcommand` does. */
  post(x: Coordinate, y: Coordinate): unknown {
    this.activate(undefined);
    this.postCascade(undefined);
    const result = this.app.call(this, this.values.postcommand);
    if (this.isDying || this.role !== 'toplevel') return result;
    const { shell } = this;
    const { width, height } = this.requested;
    const wanted = rect(resolved(x, width), resolved(y, height), width, height);
    shell.geometry.moveTo(keptWithin(this.app.screen.areaAround(wanted), wanted));
    shell.state = 'normal';
    shell.window.restack(true);
    shell.applyNow();
    return result;
  }

  unpost(): void {
    this.postCascade(undefined);
    if (this.role === 'toplevel' && !this.isDying) this.shell.setState('withdrawn');
  }

  override mappingChanged(): void {
    if (!this.isMapped) this.#hidden();
  }

  #hidden(): void {
    const parent = this.postedBy;
    this.postedBy = undefined;
    if (parent?.postedCascade?.menu === this) parent.postCascade(undefined);
    this.postCascade(undefined);
    this.onHidden?.();
  }

  /** This menu and those that it is a cascade of. */
  get chain(): MenuPeer[] {
    return [this, ...(this.postedBy?.chain ?? [])];
  }

  /** The last of `chain`. */
  get top(): MenuPeer {
    return this.postedBy?.top ?? this;
  }

  /** Shows the submenu of `entry` in place of any other. A menu cannot show as a cascade of itself. */
  postCascade(entry: Entry | undefined): void {
    const before = this.postedCascade;
    if (before?.entry === entry) return;
    this.postedCascade = undefined;
    if (before) {
      // The keys must not leave the menus along with the submenu that has them.
      const { focus } = this.app.screen;
      const hasFocus = focus.current instanceof MenuPeer && focus.current.chain.includes(before.menu);
      if (hasFocus && this.isMapped && !this.isDying) focus.set(this, false);
      before.menu.postedBy = undefined;
      before.menu.unpost();
      this.#redrawEntry(before.entry);
    }
    const menu = entry?.canBeActive && this.isMapped ? this.submenuOf(entry) : undefined;
    if (!entry || !menu || this.chain.some(({ original }) => original === menu.original)) return;
    const { x, y } = this.screenOrigin;
    const box = this.boxOf(entry);
    const { borderwidth, activeborderwidth } = this.values;
    const overlap = activeborderwidth + 2;
    if (this.type === 'menubar') menu.post(x + box.x, y + box.y + box.height);
    else menu.post(x + this.width - borderwidth - overlap, y + box.y + overlap);
    // The submenu's postcommand may have changed anything.
    if (!this.isMapped || !this.entries.all.includes(entry)) return menu.unpost();
    if (!menu.isMapped) return;
    menu.postedBy = this;
    this.postedCascade = { entry, menu };
    this.#redrawEntry(entry);
  }

  override accessible(): Accessible {
    return describeMenu(this);
  }

  override dispose(): void {
    this.#hidden();
    this.entries.viewers.delete(this);
    if (this.original !== this) return;
    for (const clone of [...this.entries.viewers]) destroy(clone);
    this.entries.remove(0, Infinity);
  }
}
