import { widget } from '../../../core/options/app-option-types.js';
import type { Peer } from '../../../core/peer.js';
import { canHold, checkNoLoop, Layout, layoutIn, rearrange } from '../../../core/tree/layout.js';
import { TkError } from '../../../values/error.js';
import { type Inputs, option } from '../../../values/option-table.js';
import { pixels } from '../../../values/option-types.js';
import { intersection, type Point, rect, type Size } from '../../../values/rect.js';
import { clamp, isEmpty } from '../../../values/scalar.js';
import { box, type Box } from '../model/plane-geometry.js';
import type { PostScript } from '../postscript/writer.js';
import { anchorOptions, itemOptions } from './item-options.js';
import { anchoredBox, Item, type ItemHost } from './item.js';

const size: typeof pixels = {
  parse: (value, resolution) => (isEmpty(value) ? 0 : pixels.parse(value, resolution)),
};

export const windowItemOptions = {
  ...itemOptions,
  ...anchorOptions,
  /** The height that the widget is given. With 0 it gets the one that it asks for. */
  height: option(size, 0),
  /** The width that the widget is given. With 0 it gets the one that it asks for. */
  width: option(size, 0),
  /** The widget to show. Its parent is the canvas, or an ancestor of that within the same toplevel. */
  window: option(widget(), undefined),
};

/**
 * The options of a window item, which shows a widget on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasWindowOptions extends Inputs<typeof windowItemOptions> {}

const LONGEST_SIDE = 2 ** 31 - 1;

/** Keeps the widgets of window items in their places. Those that are out of sight are unmapped. */
export class WindowLayout extends Layout<WindowItem> {
  readonly name = 'canvas';

  protected neededSize(): undefined {
    return undefined;
  }

  override propagate(): void {
    for (const item of this.slots.values()) item.followRequest();
  }

  protected distribute(): void {
    const { viewOrigin, bounds: visible } = this.master as ItemHost;
    for (const [slave, { bounds }] of this.slots) {
      const area =
        bounds &&
        rect(
          bounds.x1 - viewOrigin.x,
          bounds.y1 - viewOrigin.y,
          bounds.x2 - bounds.x1,
          bounds.y2 - bounds.y1,
        );
      this.put(slave, area && intersection(area, visible) && area);
    }
  }

  override release(slave: Peer): void {
    const item = this.slots.get(slave);
    super.release(slave);
    item?.lose(slave);
  }
}

export class WindowItem extends Item<typeof windowItemOptions> {
  #held?: Peer;
  #request?: Size;

  get #layout(): WindowLayout {
    return layoutIn(this.host, WindowLayout);
  }

  override checkOptions(): void {
    const { window } = this.values;
    if (!window || window === this.#held) return;
    if (!window.enclosing || window.isDying || !canHold(this.host, window))
      throw new TkError(`can't use ${window.path} in a window item of this canvas`);
    checkNoLoop(this.host, window);
  }

  override optionsChanged(names: readonly string[]): void {
    const { window } = this.values;
    if (window !== this.#held) {
      if (this.#held) this.#layout.release(this.#held);
      // Another item of this canvas may have it.
      window?.manager?.release(window);
      if (window) this.#layout.hold(window, this);
      this.#held = window;
    }
    super.optionsChanged(names);
  }

  /** Its widget has been destroyed, or taken by another manager or item. */
  lose(window: Peer): void {
    this.#held = undefined;
    if (this.values.window === window) this.setValues({ window: undefined });
    this.changed();
  }

  followRequest(): void {
    if (this.#request && this.#request !== this.#held?.requested) this.changed();
  }

  override get bounds(): Box | undefined {
    this.followRequest();
    return super.bounds;
  }

  override invalidate(): void {
    super.invalidate();
    this.#request = undefined;
    if (this.#held) rearrange(this.#layout);
  }

  protected measure(): Box {
    const { width, height, anchor } = this.values;
    const request = (this.#request = this.#held?.requested);
    if (!request) return anchoredBox(this.coords, 'nw', { width: 1, height: 1 });
    return anchoredBox(this.coords, anchor, {
      width: width > 0 ? width : request.width,
      height: height > 0 ? height : request.height,
    });
  }

  override scale(origin: Point, xScale: number, yScale: number): void {
    const { values } = this;
    if (values.width > 0)
      this.setValues({ width: clamp(Math.trunc(values.width * xScale), -LONGEST_SIDE, LONGEST_SIDE) });
    if (values.height > 0)
      this.setValues({ height: clamp(Math.trunc(values.height * yScale), -LONGEST_SIDE, LONGEST_SIDE) });
    super.scale(origin, xScale, yScale);
  }

  /** The widget paints itself. */
  draw(): void {}

  print(script: PostScript): void {
    const window = this.#held;
    const { area } = this.host.shell;
    const seen =
      window?.isViewable &&
      intersection({ ...window.bounds, ...window.origin }, rect(0, 0, area.width, area.height));
    if (!seen) return;
    const { x1, y1 } = this.bounds as Box;
    const [left, top] = [x1 + seen.x - window.origin.x, y1 + seen.y - window.origin.y];
    script.image(window.shell.backing.read(seen), box(left, top, left + seen.width, top + seen.height));
  }

  override dispose(): void {
    if (this.#held) this.#layout.release(this.#held);
    super.dispose();
  }
}
