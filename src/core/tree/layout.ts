// Layout runs once at idle time, however many changes asked for it, in three phases:
// widgets measure themselves, requested sizes travel up to the toplevels, and places travel back down.
import { TkError } from '../../values/error.js';
import type { Rect, Size } from '../../values/rect.js';
import { toBoolean } from '../../values/scalar.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import type { Widget } from '../widget.js';

/** What holds a widget in place: a geometry manager's work on one master, or a toplevel's window. */
export interface Manager {
  readonly name: string;
  /** Orders the work: a master comes before its slaves. */
  readonly depth: number;
  /** Asks for the size that the slaves need. */
  propagate(): void;
  /** Gives each slave its place. */
  arrange(): void;
  /** Lets go of a slave that is destroyed, or taken by another manager. */
  release(slave: Peer): void;
}

const unmeasured = new Set<Peer>();
const unpropagated = new Set<Manager>();
const unarranged = new Set<Manager>();
/** Layouts with a slave that is not their master's child, and so does not move with it by itself. */
const hosts = new Set<Layout>();
let hasMoved = false;
const preludes: (() => void)[] = [];
let notices: (() => void)[] = [];

function settle(): void {
  for (const prelude of preludes.splice(0)) prelude();
  while (unmeasured.size + unpropagated.size + unarranged.size > 0) {
    for (const peer of unmeasured) measureNow(peer);
    while (unpropagated.size) {
      for (const manager of [...unpropagated].sort((a, b) => b.depth - a.depth)) {
        if (unpropagated.delete(manager)) manager.propagate();
      }
    }
    for (const manager of [...unarranged].sort((a, b) => a.depth - b.depth)) arrangeNow(manager);
    if (hasMoved) for (const host of hosts) unarranged.add(host);
    hasMoved = false;
  }
  // Bindings run only now, so none of them can see or spoil a layout that is half done.
  const ready = notices;
  notices = [];
  for (const notice of ready) notice();
}

export function measureNow(peer: Peer): void {
  if (!unmeasured.delete(peer) || peer.isDestroyed) return;
  peer.measure();
  for (const layout of peer.layouts) relayout(layout);
}

export function arrangeNow(manager: Manager): void {
  if (unarranged.delete(manager)) manager.arrange();
}

export function remeasure(peer: Peer): void {
  if (!unmeasured.size) loop.whenIdle(settle);
  unmeasured.add(peer);
}

/** For a change in what the slaves ask for. */
export function relayout(manager: Manager): void {
  unpropagated.add(manager);
  rearrange(manager);
}

/** For a change in the room that the master has. */
export function rearrange(manager: Manager): void {
  unarranged.add(manager);
  loop.whenIdle(settle);
}

export function noteMovement(): void {
  hasMoved = true;
  if (hosts.size) loop.whenIdle(settle);
}

/** Runs `prelude` just before the next layout. It must run no code of the program's. */
export function beforeLayout(prelude: () => void): void {
  preludes.push(prelude);
  loop.whenIdle(settle);
}

/** Runs `notice` when the layout has settled. */
export function afterLayout(notice: () => void): void {
  notices.push(notice);
  loop.whenIdle(settle);
}

/** One geometry manager's slaves in one master, each with its `Slot` of options. */
export abstract class Layout<Slot = unknown> implements Manager {
  abstract readonly name: string;
  /** In the order that the manager deals with them. */
  slots = new Map<Peer, Slot>();
  #propagates = true;

  constructor(readonly master: Peer) {
    master.layouts = [...master.layouts, this];
  }

  get depth(): number {
    return this.master.depth;
  }

  get widgets(): Widget[] {
    return [...this.slots.keys()].map((slave) => slave.widget);
  }

  /** Whether the master asks for the size that its slaves need. An argument sets that. */
  propagation(setting?: unknown): boolean {
    if (setting !== undefined) {
      this.#propagates = toBoolean(setting);
      relayout(this);
    }
    return this.#propagates;
  }

  /** The room that the slaves need, within the master's border. Nothing leaves the master's size alone. */
  protected abstract neededSize(): Size | undefined;

  /** Calls `put` for each slave. */
  protected abstract distribute(): void;

  hold(slave: Peer, slot: Slot): void {
    if (slave.manager !== this) slave.manager?.release(slave);
    slave.manager = this;
    this.slots.set(slave, slot);
    if (slave.parent !== this.master) hosts.add(this);
    relayout(this);
  }

  release(slave: Peer): void {
    this.slots.delete(slave);
    slave.manager = undefined;
    slave.setMapped(false);
    if (!this.slots.size) hosts.delete(this);
    if (!this.master.isDying) relayout(this);
  }

  propagate(): void {
    const size = this.#propagates && this.slots.size ? this.neededSize() : undefined;
    if (!size) return;
    const { insets, smallest } = this.master;
    this.master.request(
      Math.max(size.width + insets.left + insets.right, smallest.width),
      Math.max(size.height + insets.top + insets.bottom, smallest.height),
    );
  }

  arrange(): void {
    if (this.slots.size) this.distribute();
  }

  /** Places a slave at `area` of the master, or hides it where that is empty. */
  protected put(slave: Peer, area: Rect | undefined): void {
    if (!area || area.width <= 0 || area.height <= 0) return slave.setMapped(false);
    let { x, y } = area;
    let isShown = this.master.isMapped;
    for (let step: Peer | undefined = this.master; step && step !== slave.parent; step = step.parent) {
      x += step.x;
      y += step.y;
      isShown &&= step.isMapped;
    }
    slave.moveResize(x, y, area.width, area.height);
    slave.setMapped(isShown);
    for (const layout of slave.layouts) arrangeNow(layout);
  }
}

/** The layout of that kind in `master`, if it has one. */
export function findLayout<Kind extends Layout>(
  master: Peer,
  kind: new (master: Peer) => Kind,
): Kind | undefined {
  return master.layouts.find((layout): layout is Kind => layout instanceof kind);
}

export function layoutIn<Kind extends Layout>(master: Peer, kind: new (master: Peer) => Kind): Kind {
  return findLayout(master, kind) ?? new kind(master);
}

/** A master must be the slave's parent, or lie within that parent in the same window. */
export function canHold(master: Peer, slave: Peer): boolean {
  for (let step: Peer | undefined = master; step && step !== slave; step = step.enclosing) {
    if (step === slave.parent) return true;
  }
  return false;
}

/** Refuses a master whose own place depends on `slave`, since each would chase the other for ever. */
export function checkNoLoop(master: Peer, slave: Peer): void {
  if (master === slave.parent) return;
  const reached = new Set([master]);
  for (const peer of reached) {
    if (peer === slave)
      throw new TkError(`can't put ${slave.path} inside ${master.path}, would cause management loop`);
    if (peer.manager instanceof Layout) reached.add(peer.manager.master);
    if (peer.enclosing) reached.add(peer.enclosing);
  }
}
