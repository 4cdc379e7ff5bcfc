import type { KeyInput } from '../../display/display.js';
import type { EventData } from '../events/event-data.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';
import { afterLayout } from '../tree/layout.js';
import type { Shell } from '../windows/shell.js';
import { crossings } from './crossing.js';

/** Knows which widget gets the keys, and sends them there. */
export class Focus {
  /** Missing while another program has the keyboard. */
  current?: Peer;
  /** Asked for before the widget could be seen. */
  #pending?: { peer: Peer; isForced: boolean };
  /** The window that the display sends keys to. A menu gets the focus without becoming that window. */
  #holder?: Shell;

  /** Takes the keyboard from other applications only if `isForced`. */
  set(peer: Peer, isForced: boolean): void {
    if (peer === this.current && !isForced) return;
    this.#pending = peer.isViewable ? undefined : { peer, isForced };
    if (this.#pending) return;
    const shell = peer.shell.outermost;
    shell.lastFocus = peer.shell.lastFocus = peer;
    if (!isForced && this.current?.app !== peer.app) return;
    if (!shell.properties.overrideRedirect && (isForced || shell !== this.#holder)) {
      shell.window.focus();
      this.#holder = shell;
    }
    this.#move(peer);
  }

  #move(to: Peer | undefined): void {
    const from = this.current;
    if (from === to) return;
    this.current = to;
    for (const peer of [from, to]) {
      if (peer && !peer.isDying) peer.focusChanged();
      peer?.shell.mirroring.refresh(true);
    }
    for (const { peer, isEntry, detail } of crossings(from, to, false)) {
      const event: EventData = { type: isEntry ? 'FocusIn' : 'FocusOut', detail, mode: 'NotifyNormal' };
      loop.post(() => peer.app.bindings.dispatch(peer, event), 'mark');
    }
  }

  widgetMapped(): void {
    const pending = this.#pending;
    if (!pending?.peer.isViewable) return;
    afterLayout(() => this.#pending === pending && this.set(pending.peer, pending.isForced));
  }

  windowFocused(shell: Shell): void {
    if (shell === this.#holder && this.current) return;
    this.#holder = shell;
    this.#move(shell.lastFocus ?? shell.toplevel);
  }

  windowBlurred(shell: Shell): void {
    if (shell !== this.#holder) return;
    this.#holder = undefined;
    this.#move(undefined);
  }

  /** The keys go back to the window that has them from the display, or else to a main window. */
  windowHidden(shell: Shell): void {
    if (this.#holder === shell) this.#holder = undefined;
    if (this.current?.shell !== shell && this.current?.shell.outermost !== shell) return;
    if (shell.outermost.lastFocus?.shell === shell && shell.container) shell.outermost.lastFocus = undefined;
    const { screen, root } = shell.toplevel.app;
    // On a real screen, the window manager chooses the next window.
    if (!screen.display.isInteractive)
      this.#holder ??= [shell.master, root.shell].find((next) => next !== shell && next?.shownWindow);
    this.#move(this.#holder && (this.#holder.lastFocus ?? this.#holder.toplevel));
  }

  forget(peer: Peer): void {
    const { shell } = peer;
    if (this.#pending?.peer === peer) this.#pending = undefined;
    for (const each of [shell, shell.outermost]) if (each.lastFocus === peer) each.lastFocus = undefined;
    if (peer.role === 'toplevel') this.windowHidden(shell);
    else if (this.current === peer) this.#move(shell.toplevel.isDestroyed ? undefined : shell.toplevel);
  }

  receive(input: KeyInput, shell: Shell | undefined): void {
    if (!this.current && shell) this.windowFocused(shell);
    const peer = this.current;
    if (!peer) return;
    const { keysym, keycode, text, state, time, x: rootX, y: rootY } = input;
    const type = input.type === 'keyDown' ? 'KeyPress' : 'KeyRelease';
    const { x, y } = peer.screenOrigin;
    peer.app.bindings.dispatch(peer, {
      type,
      keysym,
      keycode,
      text,
      state,
      time,
      rootX,
      rootY,
      x: rootX - x,
      y: rootY - y,
    });
  }
}
