import { withoutDelegation } from '../../core/classes/composite.js';
import type { Peer } from '../../core/peer.js';
import { PEER } from '../../core/tree/handle.js';
import type { Rect } from '../../values/rect.js';
import { asPart } from '../shared/parts.js';
import { Frame, type FrameOptions } from './frame.js';

/** The line that shows where a divider will go. It exists only while it is shown. */
export class DragLine {
  #frame?: Frame;

  constructor(private readonly host: Peer) {}

  get isShown(): boolean {
    return this.#frame !== undefined;
  }

  /** Shows it at `area` of the host, above the host's other children. */
  show({ x, y, width, height }: Rect, look: FrameOptions): void {
    const { host } = this;
    if (!this.#frame || this.#frame[PEER].isDying)
      this.#frame = withoutDelegation(host, () =>
        asPart('dragLine', new Frame(host.widget, { Name: 'dragline' }), look),
      );
    this.#frame.MoveResizeWindow(x, y, width, height);
    this.#frame.MapWindow();
  }

  hide(): void {
    if (this.#frame && !this.#frame[PEER].isDying) this.#frame.destroy();
    this.#frame = undefined;
  }
}
