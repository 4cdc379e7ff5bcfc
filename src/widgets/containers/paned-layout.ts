// Where the panes and sashes of a panedwindow lie. It is written for a horizontal one; `turned` does the rest.
import type { Peer } from '../../core/peer.js';
import { Layout, rearrange, relayout } from '../../core/tree/layout.js';
import { stuckIn } from '../../geometry/sticky.js';
import type { Configuration } from '../../values/configuration.js';
import { evenInsets, type Point, type Rect, rect, type Size, within } from '../../values/rect.js';
import { clamp, half } from '../../values/scalar.js';
import type { panedwindowOptions, panedwindowPaneOptions } from './paned-options.js';

export interface PaneSlot {
  readonly options: Configuration<typeof panedwindowPaneOptions>;
  /** What it was given by dragging a sash, or had asked for when the panedwindow was shown. */
  length?: number;
  /** What `sashMark` noted for the sash after it. */
  mark: Point;
}

export interface Sash {
  readonly bar: Rect;
  readonly handle: Rect;
  /** Where the pointer takes hold of it. */
  readonly reach: Rect;
}

/** A pane's extent in the direction that the panedwindow runs, without its padding. */
interface Track {
  readonly slave: Peer;
  readonly slot: PaneSlot;
  readonly wanted: Size;
  readonly start: number;
  readonly length: number;
  readonly pad: number;
}

/** A `width` or a `height` option counts only where it is above 0. */
function sizeFrom({ width = 0, height = 0 }: Partial<Size>, otherwise: Size): Size {
  return { width: width > 0 ? width : otherwise.width, height: height > 0 ? height : otherwise.height };
}

export class PanedLayout extends Layout<PaneSlot> {
  readonly name = 'panedwindow';
  declare readonly master: Peer<typeof panedwindowOptions>;

  get isHorizontal(): boolean {
    return this.master.values.orient === 'horizontal';
  }

  /** Swaps the axes if the panedwindow is vertical. */
  turned(area: Rect): Rect {
    return this.isHorizontal ? area : rect(area.y, area.x, area.height, area.width);
  }

  /** The room that each sash takes, with its handle and its padding. */
  get #gap(): number {
    const { sashwidth, sashpad, showhandle, handlesize } = this.master.values;
    return Math.max(sashwidth, showhandle ? handlesize : 0) + 2 * sashpad;
  }

  get #room(): Rect {
    return this.turned(within(this.master.bounds, evenInsets(this.master.values.borderwidth)));
  }

  #tracks(): Track[] {
    let reached = this.master.values.borderwidth;
    return [...this.slots].map(([slave, slot]) => {
      const { minsize, padx, pady } = slot.options.values;
      const wanted = sizeFrom(slot.options.values, slave.requested);
      const length = Math.max(slot.length ?? (this.isHorizontal ? wanted.width : wanted.height), minsize);
      const pad = this.isHorizontal ? padx : pady;
      const start = reached + pad;
      reached = start + length + pad + this.#gap;
      return { slave, slot, wanted, start, length, pad };
    });
  }

  sashes(): Sash[] {
    const { sashwidth, sashpad, handlesize, handlepad, showhandle } = this.master.values;
    const { y, height } = this.#room;
    const overhang = half(handlesize - sashwidth);
    const isHandleWider = showhandle && handlesize > sashwidth;
    const [indent, extraReach] = isHandleWider ? [overhang, handlesize] : [0, 0];
    return this.#tracks()
      .slice(0, -1)
      .map(({ start, length, pad }) => {
        const x = start + length + pad + sashpad + indent;
        return {
          bar: this.turned(rect(x, y, sashwidth, height)),
          handle: this.turned(rect(x - Math.abs(overhang), y + handlepad, handlesize, handlesize)),
          reach: this.turned(rect(x - indent - sashpad, y, this.#gap + extraReach + 1, height + 1)),
        };
      });
  }

  protected neededSize(): Size {
    const { borderwidth } = this.master.values;
    let [along, across] = [0, 0];
    for (const { slot, wanted, start, length, pad } of this.#tracks()) {
      const { padx, pady } = slot.options.values;
      along = start + length + pad;
      across = Math.max(across, this.isHorizontal ? wanted.height + 2 * pady : wanted.width + 2 * padx);
    }
    const needed = this.turned(rect(0, 0, along + borderwidth, across + 2 * borderwidth));
    return sizeFrom(this.master.values, needed);
  }

  protected distribute(): void {
    const room = this.#room;
    const tracks = this.#tracks();
    for (const track of tracks) {
      const { slave, slot, wanted, start, pad } = track;
      const { padx, pady, sticky } = slot.options.values;
      const padAcross = this.isHorizontal ? pady : padx;
      const length = track === tracks.at(-1) ? room.x + room.width - pad - start : track.length;
      const cell = this.turned(rect(start, room.y + padAcross, length, room.height - 2 * padAcross));
      const area = stuckIn(cell, wanted, sticky);
      this.put(slave, area.x <= this.master.width && area.y <= this.master.height ? area : undefined);
      // Once the user can see the sashes, they do not jump when a pane's contents change.
      if (this.master.isMapped) slot.length = track.length;
    }
    this.master.redraw();
  }

  /** The pane that the sash leaves grows. Those in its way shrink, the nearest first, down to their `minsize`. */
  moveSash(index: number, distance: number): void {
    const tracks = this.#tracks();
    const lengths = tracks.map(({ length }) => length);
    const end = tracks.length - 1;
    const last = tracks[end];
    const room = this.#room;
    if (this.master.isMapped) lengths[end] = room.x + room.width - last.pad - last.start;
    const step = distance > 0 ? 1 : -1;
    const [grown, firstShrunk] = step > 0 ? [index, index + 1] : [index + 1, index];
    let remaining = Math.abs(distance);
    for (let at = firstShrunk; at in tracks; at += step) {
      const taken = clamp(lengths[at] - tracks[at].slot.options.values.minsize, 0, remaining);
      lengths[at] -= taken;
      lengths[grown] += taken;
      remaining -= taken;
    }
    // The room that the last pane was given from outside is not asked for.
    lengths[end] = Math.min(lengths[end], last.length + (grown === end ? Math.abs(distance) - remaining : 0));
    tracks.forEach(({ slot }, at) => (slot.length = lengths[at]));
    relayout(this);
  }

  /** Puts `slaves`, which it holds, next to `neighbour`. */
  move(slaves: readonly Peer[], neighbour: Peer, isAfter: boolean): void {
    const entries = [...this.slots];
    const place = entries.findIndex(([slave]) => slave === neighbour) + Number(isAfter);
    const staying = (part: typeof entries): typeof entries =>
      part.filter(([slave]) => !slaves.includes(slave));
    const moved = slaves.map((slave) => [slave, this.slots.get(slave) as PaneSlot] as const);
    this.slots = new Map([...staying(entries.slice(0, place)), ...moved, ...staying(entries.slice(place))]);
    rearrange(this);
  }

  override release(slave: Peer): void {
    super.release(slave);
    this.master.redraw();
  }
}
