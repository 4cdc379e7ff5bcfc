import { repeatOf, setRepeat, Timer } from '../loop/timer.js';
import { Handle, peerOf } from '../tree/handle.js';

/**
 * What the bindings of many classes call.
 *
 * @hidden
 */
export abstract class BoundMethods extends Handle {
  /** Does nothing. Bound to a sequence, it keeps a more general binding of the same tag from running. */
  NoOp(..._ignored: unknown[]): void {}

  /** The timer of what goes on while a mouse button is held, such as scrolling. A new one cancels the old. */
  RepeatId(timer?: Timer): Timer | undefined {
    if (timer instanceof Timer) setRepeat(peerOf(this), timer);
    return repeatOf(peerOf(this));
  }

  /** Cancels the timer of `RepeatId`. */
  CancelRepeat(): void {
    setRepeat(peerOf(this), undefined);
  }
}
