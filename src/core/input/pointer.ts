import type { PointerInput } from '../../display/display.js';
import type { Cursor } from '../../values/cursor.js';
import { ANY_BUTTON, buttonMask } from '../../values/keysyms.js';
import type { Screen } from '../application/screen.js';
import type { EventData } from '../events/event-data.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import type { Shell } from '../windows/shell.js';
import { crossings } from './crossing.js';

export interface Grab {
  readonly peer: Peer;
  readonly isGlobal: boolean;
  /** Lets widgets outside `peer` have the pointer too, as a menu does its submenus. */
  admits?(other: Peer): boolean;
}

type Mode = 'NotifyNormal' | 'NotifyGrab' | 'NotifyUngrab';

/** Turns a display's pointer input into the events of widgets, with crossings, drags and grabs. */
export class Pointer {
  grab?: Grab;
  /** The last input, with the state that it left. */
  /** Where on the screen a button was last pressed. */
  pressedAt = { x: 0, y: 0 };
  #last: PointerInput = { type: 'cross', x: -1, y: -1, state: 0, time: 0 };
  /** The widget that has been told that the pointer is in it. */
  #entered?: Peer;
  /** The widget where a button went down. It gets all pointer events until the last one is up. */
  #dragged?: Peer;
  #isRecheckPending = false;
  /** The grabs that wait to be put back, the oldest first. */
  readonly #loans = new Set<{ before?: Grab }>();
  readonly #cursors = new WeakMap<Shell, Cursor | undefined>();

  constructor(private readonly screen: Screen) {}

  #widgetUnder(): Peer | undefined {
    return this.screen.shellOf(this.#last.window)?.widgetAt(this.#last.x, this.#last.y);
  }

  /** A local grab holds only within its own application. */
  isShutOut(peer: Peer | undefined): boolean {
    const { grab } = this;
    if (!grab || (peer && grab.admits?.(peer))) return false;
    return peer ? !peer.isWithin(grab.peer) && (grab.isGlobal || peer.app === grab.peer.app) : grab.isGlobal;
  }

  #target(): Peer | undefined {
    if (this.#dragged) return this.#dragged;
    const under = this.#widgetUnder();
    const isDraggedOut = !under && this.#last.state & ANY_BUTTON;
    return this.isShutOut(under) || isDraggedOut ? this.grab?.peer : under;
  }

  receive(input: PointerInput): void {
    const { type, button = 0, state } = input;
    this.#last = input;
    // The release can go unreported, as when another program grabs the pointer.
    if (!(state & ANY_BUTTON) && type !== 'release') this.#dragged = undefined;
    this.#cross();
    const target = this.#target();
    if (type === 'motion') {
      this.#send(target, { type: 'Motion' });
    } else if (type === 'press') {
      this.pressedAt = { x: input.x, y: input.y };
      if (buttonMask(button)) this.#dragged = target;
      this.#last = { ...input, state: state | buttonMask(button) };
      this.#send(target, { type: 'ButtonPress', button, state, delta: input.delta });
    } else if (type === 'release') {
      this.#last = { ...input, state: state & ~buttonMask(button) };
      const dragged = this.#dragged;
      // The binding may wait for more input, which must not go to the widget any longer.
      if (!(this.#last.state & ANY_BUTTON)) this.#dragged = undefined;
      this.#send(target, { type: 'ButtonRelease', button, state });
      if (dragged && !this.#dragged) this.#cross('NotifyUngrab');
    }
  }

  #send(peer: Peer | undefined, fields: EventData): void {
    if (!peer) return;
    const { x: rootX, y: rootY, state, time } = this.#last;
    const origin = peer.screenOrigin;
    peer.app.bindings.dispatch(peer, {
      x: rootX - origin.x,
      y: rootY - origin.y,
      rootX,
      rootY,
      state,
      time,
      ...fields,
    });
  }

  /** The widget that counts as holding the pointer, given the drag and the grab. */
  #hovered(): Peer | undefined {
    const dragged = this.#dragged;
    let under = this.#widgetUnder();
    if (dragged)
      return under?.shell === dragged.shell && under.isWithin(dragged) ? dragged : dragged.enclosing;
    while (under && this.isShutOut(under) && !this.grab?.peer.isWithin(under)) under = under.enclosing;
    return under;
  }

  #cross(mode: Mode = 'NotifyNormal'): void {
    const [from, to] = [this.#entered, this.#hovered()];
    this.#entered = to;
    this.refreshCursor();
    if (from === to) return;
    for (const { peer, isEntry, detail } of crossings(from, to, true)) {
      this.#send(peer, { type: isEntry ? 'Enter' : 'Leave', detail, mode });
    }
  }

  /** For when widgets have moved under a pointer that has not. */
  recheck(mode?: Mode): void {
    if (this.#isRecheckPending || (this.#last.window === undefined && !this.#entered)) return;
    this.#isRecheckPending = true;
    loop.post(() => {
      this.#isRecheckPending = false;
      if (this.screen.apps.size) this.#cross(mode);
    });
  }

  refreshCursor(): void {
    const peer = this.#target();
    const window = peer?.shell.shownWindow;
    if (!peer || !window || this.#cursors.get(peer.shell.outermost) === peer.cursor) return;
    this.#cursors.set(peer.shell.outermost, peer.cursor);
    window.setCursor(peer.cursor);
  }

  /** Any grab ends a drag, which is how a press on a menubutton carries on into its menu. */
  setGrab(grab: Grab | undefined): void {
    const before = this.grab;
    this.grab = grab;
    this.#dragged = undefined;
    const [held, wanted] = [before, grab].map((each) =>
      each?.isGlobal ? each.peer.shell.outermost : undefined,
    );
    if (wanted !== held) this.screen.display.grab(wanted?.window.id);
    this.recheck(grab ? 'NotifyGrab' : 'NotifyUngrab');
  }

  /**
   * Notes the present grab, before `borrower` takes its own. Returns a function that puts it back, as
   * destroying the borrower does. Loans may end in any order, and a grab that another has taken meanwhile stays.
   */
  lendGrab(borrower: Peer): () => void {
    const loan = { before: this.grab };
    this.#loans.add(loan);
    const end = (): void => {
      const later = [...this.#loans].slice([...this.#loans].indexOf(loan) + 1);
      if (!this.#loans.delete(loan)) return;
      stopWatching();
      const { before } = loan;
      for (const other of later) if (other.before?.peer === borrower) other.before = before;
      if (this.grab === before || (this.grab && this.grab.peer !== borrower)) return;
      const canReturn = before && !before.peer.isDying && (!before.isGlobal || before.peer.isViewable);
      this.setGrab(canReturn ? before : undefined);
    };
    const stopWatching = borrower.onDestroy(end);
    return end;
  }

  windowHidden(shell: Shell): void {
    if (this.#dragged?.shell === shell) this.#dragged = undefined;
    // The server has ended its part of the grab; ours alone would leave the program deaf.
    if (this.grab?.isGlobal && this.grab.peer.shell === shell) this.setGrab(undefined);
  }

  forget(peer: Peer): void {
    if (this.grab?.peer === peer) this.setGrab(undefined);
    if (this.#dragged === peer) this.#dragged = undefined;
    if (this.#entered === peer) this.#entered = peer.enclosing;
  }
}
