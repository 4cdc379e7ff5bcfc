import { type Inputs, option, pick } from '../../../values/option-table.js';
import { flag } from '../../../values/option-types.js';
import { clamp, half } from '../../../values/scalar.js';
import { visibleRuns } from '../drawing/clipping.js';
import { boxOf, fillBox, type Scene } from '../drawing/mark-painting.js';
import { box, type Box, EVERYWHERE, grown } from '../model/plane-geometry.js';
import { dashLengths } from './item-option-types.js';
import { fillOptions, itemOptions, paint, penOptions } from './item-options.js';
import { Item, patternOrigin, wrongCount } from './item.js';

export const gridItemOptions = {
  ...itemOptions,
  ...pick(fillOptions, 'disabledstipple', 'offset', 'stipple'),
  ...pick(penOptions, 'dash', 'dashoffset', 'disableddash', 'disabledwidth', 'width'),
  /** The colour of the dots or lines. If empty, nothing is drawn. */
  color: option(paint, 'black'),
  /** `color` while the grid is disabled. */
  disabledcolor: option(paint, undefined),
  /** Another name for `color`, which it replaces unless it is empty. */
  fill: option(paint, undefined),
  /** Whether it is drawn as lines, or else as a square dot at each crossing. */
  lines: option(flag, false),
};

/**
 * The options of a grid on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasGridOptions extends Inputs<typeof gridItemOptions> {}

type Stretch = [start: number, end: number];

/** The pixels that lines of that width cover from `low` to `high`, with those that touch joined. */
function stripes(first: number, spacing: number, width: number, low: number, high: number): Stretch[] {
  const step = Math.max(1, Math.abs(spacing));
  const phase = first % step;
  const stretches: Stretch[] = [];
  for (let count = Math.floor((low - phase) / step); phase + count * step <= high; count++) {
    const start = Math.round(phase + count * step) - half(width);
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = start + width;
    else stretches.push([start, start + width]);
  }
  return stretches;
}

/** Endless dots or lines to measure by. It has no bounding box, is never found by its place, and is not printed. */
export class GridItem extends Item<typeof gridItemOptions> {
  override checkCount(count: number): void {
    if (count !== 4) throw wrongCount('0 or 4', count);
  }

  protected measure(): undefined {
    return undefined;
  }

  override get extent(): Box | undefined {
    return this.state === 'hidden' ? undefined : EVERYWHERE;
  }

  draw(scene: Scene): void {
    const { values, coords, host } = this;
    const color = this.look(
      values.fill ?? values.color?.on(host.background),
      undefined,
      values.disabledcolor,
    );
    if (!color) return;
    const pattern = this.look(values.stipple, undefined, values.disabledstipple);
    const brush = {
      color,
      stipple: pattern && { pattern, origin: patternOrigin(values.offset, host, () => undefined) },
    };
    const wanted = Math.round(this.look(values.width, undefined, values.disabledwidth || undefined));
    // Anything thicker would cover no more.
    const width = clamp(wanted, 1, Math.max(host.width, host.height));
    const { x, y } = scene.origin;
    const near = grown(boxOf(scene.painter.clip), width);
    const columns = stripes(coords[0] - x, coords[2] - coords[0], width, near.x1, near.x2);
    const rows = stripes(coords[1] - y, coords[3] - coords[1], width, near.y1, near.y2);
    const fillCrossings = (across: Stretch[], down: Stretch[]): void => {
      for (const [top, bottom] of down)
        for (const [left, right] of across) fillBox(scene, brush, box(left, top, right, bottom));
    };
    if (!values.lines) return fillCrossings(columns, rows);
    const dashes = dashLengths(this.look(values.dash, undefined, values.disableddash), width);
    const dashesAlong = (origin: number, low: number, high: number): Stretch[] => {
      const pen = { width, dashes, dashOffset: values.dashoffset + origin + low };
      return visibleRuns([low, 0, high, 0], EVERYWHERE, pen).map((run) => [
        Math.round(run[0]),
        Math.round(run[2]),
      ]);
    };
    fillCrossings(columns, dashesAlong(y, near.y1, near.y2));
    fillCrossings(dashesAlong(x, near.x1, near.x2), rows);
  }

  print(): void {}
}
