// What makes a toplevel a dialog: it is hidden until it is shown, and then holds the grab until it is answered.
import { loop } from '../../core/loop/loop.js';
import type { Wait } from '../../core/loop/wait.js';
import { peerOf } from '../../core/tree/handle.js';
import { Exists, type Widget } from '../../core/widget.js';
import { optionsIn } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import type { OptionArguments } from '../../values/typing.js';
import type { PopupOptions } from '../../widgets/shared/popup-placement.js';
import type { Toplevel } from '../../widgets/toplevels/toplevel.js';

/**
 * The arguments of a dialog's `Show`: `'-global'` to lock out other programs too, and where it appears.
 *
 * @category Dialogs
 */
export type ShowArguments = OptionArguments<PopupOptions> | ['-global', ...OptionArguments<PopupOptions>];

interface ModalHooks<Answer> {
  /** It is on the screen and has the grab. */
  opened(): void;
  /** It is hidden again, and the earlier grab is not yet back. */
  closed?(answer: Answer | undefined): unknown;
  /** Whether it stays above its parent's window. By default it does. */
  isTransient?(): boolean;
}

type Window = Pick<Toplevel, 'transient' | 'withdraw' | 'Popup'> & Widget;

const modals = new WeakMap<Widget, Modal<unknown>>();

export function modalOf(window: Widget): Modal<unknown> | undefined {
  return modals.get(window);
}

/** Returns a function that gives the focus back to the widget that has it now. */
export function saveFocus(window: Widget): () => void {
  const { focus } = peerOf(window).app.screen;
  const before = focus.current;
  return () => {
    if (before?.isViewable && !before.isDying) focus.set(before, false);
  };
}

export class Modal<Answer> {
  /** Set while it is shown. */
  #end?: (answer: Answer | undefined) => void;

  constructor(
    private readonly window: Window,
    private readonly hooks: ModalHooks<Answer>,
  ) {
    modals.set(window, this as Modal<unknown>);
  }

  get isShown(): boolean {
    return this.#end !== undefined;
  }

  /** Hides it, and ends the wait with that answer. */
  close(answer?: Answer): void {
    this.#end?.(answer);
  }

  /** Shows it and returns at once. `then` runs when it has been answered or destroyed. */
  open(args: readonly unknown[], then?: (answer: Answer | undefined) => void): Wait<Answer | undefined> {
    const { window, hooks } = this;
    const peer = peerOf(window);
    if (this.isShown) throw new TkError(`the dialog "${peer.path}" is already being shown`);
    const isGlobal = args[0] === '-global';
    window.configure(optionsIn(args.slice(Number(isGlobal))));
    const hide = this.#hider();
    let outcome: { answer: Answer | undefined } | undefined;
    const end = (answer: Answer | undefined, isAbandoned = false): void => {
      if (outcome) return;
      outcome = { answer };
      this.#end = undefined;
      stopWatching();
      hide(() => isAbandoned || hooks.closed?.(answer));
      loop.wake();
      then?.(answer);
    };
    const stopWatching = peer.onDestroy(() => end(undefined, true));
    this.#end = end;
    try {
      this.#popUp(isGlobal);
    } catch (error) {
      end(undefined, true);
      throw error;
    }
    return { isOver: () => !!outcome, cleanUp: () => end(undefined, true), result: () => outcome?.answer };
  }

  #popUp(isGlobal: boolean): void {
    const { window, hooks } = this;
    const master = window.parent()?.toplevel();
    // The dialog of a hidden window would be hidden with it.
    window.transient(
      master && peerOf(master).shell.state === 'normal' && (hooks.isTransient?.() ?? true) ? master : '',
    );
    window.Popup();
    loop.idletasks();
    if (!this.isShown) return;
    if (isGlobal) window.grabGlobal();
    else window.grab();
    hooks.opened();
  }

  /** Returns a function that hides the window, runs its argument, and puts back the present focus and grab. */
  #hider(): (whenHidden: () => unknown) => void {
    const { window } = this;
    const peer = peerOf(window);
    const { pointer } = peer.app.screen;
    const [restoreFocus, restoreGrab] = [saveFocus(window), pointer.lendGrab(peer)];
    return (whenHidden) => {
      const isCovered = pointer.grab && pointer.grab.peer !== peer;
      if (!isCovered) restoreFocus();
      restoreGrab();
      if (!peer.isDying) {
        window.grabRelease();
        window.withdraw();
        peer.app.guard(peer, whenHidden);
      }
    };
  }
}

/** Shows a dialog that was made for one use, and destroys it once it is answered. */
export function showOnce<Answer>(
  dialog: Widget,
  then?: (answer: Answer | undefined) => void,
): Wait<Answer | undefined> {
  return (modalOf(dialog) as Modal<Answer>).open([], (answer) => {
    if (Exists(dialog)) dialog.destroy();
    then?.(answer);
  });
}
