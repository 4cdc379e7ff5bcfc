import type { Peer } from '../core/peer.js';
import { Handle, peerOf, toPeer } from '../core/tree/handle.js';
import { afterLayout, type Manager } from '../core/tree/layout.js';
import type { Widget } from '../core/widget.js';
import { Callback } from '../values/callback.js';
import { TkError } from '../values/error.js';

/** Tells a master that lays out its slaves by itself of what happens to one of them. */
class OwnManager implements Manager {
  constructor(
    private readonly master: Peer,
    private readonly slave: Peer,
  ) {}

  get name(): string {
    return this.master.path;
  }

  get depth(): number {
    return this.master.depth;
  }

  propagate(): void {
    afterLayout(() => this.slave.manager === this && this.#tell('SlaveGeometryRequest'));
  }

  arrange(): void {}

  release(slave: Peer): void {
    slave.manager = undefined;
    if (!slave.isDying) this.#tell('LostSlave');
  }

  #tell(method: string): void {
    const { master, slave } = this;
    if (!master.isDying)
      master.app.guard(master, () => new Callback([master.widget, method]).Call(slave.widget));
  }
}

/**
 * For geometry managers of your own.
 *
 * @hidden
 */
export abstract class PortedManagerMethods extends Handle {
  /**
   * Makes this widget the geometry manager of `slave`. It must have two methods, which get the slave:
   * `SlaveGeometryRequest`, for when that asks for another size, and `LostSlave`, for when another manager takes it.
   */
  ManageGeometry(slave: Widget): void {
    const master = peerOf(this);
    const peer = toPeer(slave, master);
    if (peer.role !== 'child' || master.isWithin(peer))
      throw new TkError(`"${master.path}" can't manage the geometry of "${peer.path}"`);
    if (peer.manager?.name === master.path) return;
    peer.manager?.release(peer);
    // A measurement that is still to come would count as a new request.
    void peer.requested;
    peer.manager = new OwnManager(master, peer);
  }

  /** Frees this widget from the manager that `ManageGeometry` gave it. */
  UnmanageGeometry(): void {
    const peer = peerOf(this);
    if (peer.manager instanceof OwnManager) peer.manager = undefined;
  }

  /** Like `MoveResizeWindow`, at the size that it has. */
  MoveWindow(x: number, y: number): void {
    const { widget, width, height } = peerOf(this);
    widget.MoveResizeWindow(x, y, width, height);
  }

  /** Like `MoveResizeWindow`, at the place that it has. */
  ResizeWindow(width: number, height: number): void {
    const { widget, x, y } = peerOf(this);
    widget.MoveResizeWindow(x, y, width, height);
  }
}
