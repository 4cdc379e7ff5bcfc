import { type Inputs, option, pick } from '../../../values/option-table.js';
import { flag } from '../../../values/option-types.js';
import { clamp, half } from '../../../values/scalar.js';
import { boxOf, drawMark, fillBox, type Scene } from '../drawing/draw-marks.js';
import { box, type Box, EVERYWHERE, grown } from '../model/geometry.js';
import { Item, patternOrigin, wrongCount } from './item.js';
import { dashLengths } from './option-types.js';
import { fillOptions, itemOptions, paint, penOptions } from './options.js';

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

/** The pixels from `low` to `high` where lines fall, at most one for each. */
function stops(first: number, spacing: number, low: number, high: number): number[] {
  const step = Math.max(1, Math.abs(spacing));
  const start = low + ((((first - low) % step) + step) % step);
  return Array.from({ length: Math.max(0, Math.ceil((high - start) / step)) }, (_, at) =>
    Math.round(start + at * step),
  );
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
    const color = this.look(values.fill ?? values.color, undefined, values.disabledcolor);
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
    const columns = stops(coords[0] - x, coords[2] - coords[0], near.x1, near.x2);
    const rows = stops(coords[1] - y, coords[3] - coords[1], near.y1, near.y2);
    if (!values.lines) {
      const spans = (places: number[]): [number, number][] =>
        merged(
          places.map((place) => place - half(width)),
          width,
        );
      const across = spans(columns);
      for (const [top, bottom] of spans(rows))
        for (const [left, right] of across) fillBox(scene, brush, box(left, top, right, bottom));
      return;
    }
    const dash = this.look(values.dash, undefined, values.disableddash);
    const line = (points: number[], travelled: number): void => {
      const pen = {
        width,
        dashes: dashLengths(dash, width),
        dashOffset: values.dashoffset + travelled,
      };
      drawMark(scene, { figure: { kind: 'polyline', points, isClosed: false }, outline: brush, pen });
    };
    for (const column of columns) line([x + column, y + near.y1, x + column, y + near.y2], y + near.y1);
    for (const row of rows) line([x + near.x1, y + row, x + near.x2, y + row], x + near.x1);
  }

  print(): void {}
}

/** Stretches of one length from each of `starts`, with those that touch joined. */
function merged(starts: readonly number[], length: number): [start: number, end: number][] {
  const stretches: [number, number][] = [];
  for (const start of starts) {
    const last = stretches.at(-1);
    if (last && start <= last[1]) last[1] = start + length;
    else stretches.push([start, start + length]);
  }
  return stretches;
}
