import { TkError } from '../../values/error.js';
import { type Ref, toRef } from '../../values/ref.js';
import { loop } from '../loop/loop.js';
import { awaited, block, type Wait, writeTo } from '../loop/wait.js';
import type { Peer } from '../peer.js';
import { Handle, peerOf } from '../tree/handle.js';

function destruction(peer: Peer): Wait {
  return { isOver: () => peer.isDestroyed, result: () => undefined };
}

function visibility(peer: Peer): Wait {
  return {
    isOver: () => peer.isViewable || peer.isDestroyed,
    result() {
      if (peer.isDestroyed)
        throw new TkError(`window "${peer.path}" was deleted before its visibility changed`);
      loop.idletasks();
      peer.app.screen.display.sync();
    },
  };
}

/**
 * Running the event loop from within a call.
 *
 * @hidden
 */
export abstract class WaitingMethods extends Handle {
  /** Handles all pending input, due timers and idle work. The pixels are on the screen when it returns. */
  update(): this {
    peerOf(this);
    loop.update();
    return this;
  }

  /** Does only the idle work: layout, painting and `afterIdle` callbacks. */
  idletasks(): this {
    peerOf(this);
    loop.idletasks();
    return this;
  }

  /**
   * Blocks until `variable` is written, even with the same value, or the main window is destroyed. Events
   * and Tk's timers go on meanwhile; promises and Node's own timers do not.
   */
  waitVariable(variable: Ref): void {
    block('waitVariable', () => writeTo(toRef(variable), peerOf(this).app.root));
  }

  /** Like `waitVariable`, without blocking. */
  waitVariableAsync(variable: Ref): Promise<void> {
    return awaited(() => writeTo(toRef(variable), peerOf(this).app.root));
  }

  /** Blocks until this widget is destroyed. */
  waitWindow(): void {
    block('waitWindow', () => destruction(peerOf(this)));
  }

  /** Like `waitWindow`, without blocking. */
  waitWindowAsync(): Promise<void> {
    return awaited(() => destruction(peerOf(this)));
  }

  /** Blocks until this widget is on the screen. Throws if it is destroyed first. */
  waitVisibility(): void {
    block('waitVisibility', () => visibility(peerOf(this)));
  }

  /** Like `waitVisibility`, without blocking. */
  waitVisibilityAsync(): Promise<void> {
    return awaited(() => visibility(peerOf(this)));
  }
}
