// The items that are given by any number of points.
import { MITER_LIMIT } from '../../../paint/shapes.js';
import { TkError } from '../../../values/error.js';
import { toList } from '../../../values/list.js';
import { type Inputs, option, type Parsed, withDefaults } from '../../../values/option-table.js';
import { keyword } from '../../../values/option-types.js';
import { clamp, numberIn, textOf } from '../../../values/scalar.js';
import type { Mark, Polyline } from '../drawing/drawn-marks.js';
import { smoothed } from '../model/curves.js';
import { type Box, grown, type Points } from '../model/plane-geometry.js';
import { arrowhead, miterTips, type Region } from '../model/region.js';
import { arrowShape, keywordOr, toCoordinates } from './item-option-types.js';
import { fillOptions, itemOptions, pathOptions, penOptions, shapeOptions } from './item-options.js';
import { type Indexable, type Item, pointInIndex, wrongCount } from './item.js';
import { DrawnItem, including, pixelBoxAround, ShapeItem } from './shape-item.js';

export const lineOptions = {
  ...itemOptions,
  ...withDefaults(fillOptions, { fill: 'black' }),
  ...penOptions,
  ...pathOptions,
  /** The ends that have an arrowhead. */
  arrow: option(keywordOr('arrow spec', ['none', 'first', 'last', 'both'], 'none'), 'none'),
  /** The lengths from an arrow's tip to its neck and to its barbs, and from the line's edge out to the barbs. */
  arrowshape: option(arrowShape, '8 10 3'),
  /** The shape of the ends, where the line has no arrowheads. */
  capstyle: option(keyword('cap style', ['butt', 'projecting', 'round']), 'butt'),
};

/**
 * The options of a line on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasLineOptions extends Inputs<typeof lineOptions> {}

export const polygonOptions = {
  ...withDefaults(shapeOptions, { fill: 'black', outline: undefined }),
  ...pathOptions,
};

/**
 * The options of a polygon on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasPolygonOptions extends Inputs<typeof polygonOptions> {}

function checkEven(count: number): void {
  if (count % 2) throw wrongCount('an even number', count);
}

function polyline(
  points: Points,
  isClosed: boolean,
  { smooth, splinesteps }: Parsed<typeof pathOptions>,
): Polyline {
  if (!smooth || points.length <= 4) return { kind: 'polyline', points, isClosed };
  return { kind: 'polyline', points: smoothed(points, splinesteps, isClosed), isClosed, role: 'curve' };
}

/** A tight bend of a curve may have a longer mitre than any that the bounding box allows for. */
function roomForMiters(
  extent: Box | undefined,
  width: number,
  { smooth, joinstyle }: Parsed<typeof pathOptions>,
): Box | undefined {
  return extent && smooth && joinstyle === 'miter'
    ? grown(extent, Math.ceil(((width + 1) * MITER_LIMIT) / 2))
    : extent;
}

/** The even number that `index` stands for, which may lie outside the coordinates. */
function coordinateIndex(coords: Points, index: unknown): number {
  const point = pointInIndex(index);
  if (point) {
    const distance = (at: number): number => Math.hypot(coords[at] - point[0], coords[at + 1] - point[1]);
    let nearest = 0;
    for (let at = 2; at < coords.length; at += 2) if (distance(at) < distance(nearest)) nearest = at;
    return nearest;
  }
  const text = textOf(index);
  const number = text && 'end'.startsWith(text) ? coords.length : numberIn(index);
  if (number === undefined) throw new TkError(`bad index "${text}"`);
  return 2 * Math.floor(Math.trunc(number) / 2);
}

function pointInsertion(item: Item, before: number, contents: unknown): () => void {
  const added = toCoordinates(toList(contents), item.host.app);
  checkEven(added.length);
  return () => item.setCoords([...item.coords.slice(0, before), ...added, ...item.coords.slice(before)]);
}

export class LineItem extends DrawnItem<typeof lineOptions> implements Indexable {
  override checkCount(count: number): void {
    checkEven(count);
    if (count < 4) throw wrongCount('at least 4', count);
  }

  /** The points, with each end that has an arrowhead drawn back into that. */
  #parts(): { shaft: Points; heads: Points[] } {
    const { coords, width } = this;
    const { arrow, arrowshape } = this.values;
    if (arrow === 'none' || coords.length < 4) return { shaft: coords, heads: [] };
    const shaft = [...coords];
    const heads = [
      [2, 0],
      [coords.length - 4, coords.length - 2],
    ]
      .filter((_, end) => arrow !== (end ? 'first' : 'last'))
      .map(([tail, tip]) => {
        const { outline, lineEnd } = arrowhead(coords, tail, tip, arrowshape, width);
        shaft.splice(tip, 2, ...lineEnd);
        return outline;
      });
    return { shaft, heads };
  }

  protected measure(): Box | undefined {
    if (!this.coords.length) return undefined;
    const { shaft, heads } = this.#parts();
    const width = Math.max(1, this.width);
    const tips = this.values.joinstyle === 'miter' ? miterTips(shaft, false, width) : [];
    const arrowTips = heads.flatMap((head) => head.slice(0, 2));
    const body = grown(including(pixelBoxAround(shaft), arrowTips), Math.round(width));
    return grown(including(body, [...tips, ...heads.flat()]), 1);
  }

  override get extent(): Box | undefined {
    return roomForMiters(super.extent, this.width, this.values);
  }

  protected marks(): Mark[] {
    const { shaft, heads } = this.#parts();
    const { fill, values } = this;
    const pen = this.pen(
      shaft.length === 2 ? 'round' : heads.length ? 'butt' : values.capstyle,
      values.joinstyle,
    );
    return [
      { figure: polyline(shaft, false, values), outline: fill, pen },
      ...heads.map((points): Mark => ({
        figure: { kind: 'polyline', points, isClosed: true, role: 'arrowhead' },
        fill,
        pen,
      })),
    ];
  }

  /** Its caps count even where arrowheads are drawn in their place. */
  protected override cover(region: Region, mark: Mark): void {
    super.cover(region, { ...mark, pen: { ...mark.pen, cap: this.values.capstyle } });
  }

  indexOf(index: unknown): number {
    return clamp(coordinateIndex(this.coords, index), 0, this.coords.length);
  }

  insertion(before: number, contents: unknown): () => void {
    return pointInsertion(this, before, contents);
  }

  deleteRange(first: number, last: number): void {
    this.setCoords(this.coords.filter((_, at) => at < first || at > last + 1));
  }
}

export class PolygonItem extends ShapeItem<typeof polygonOptions> implements Indexable {
  override checkCount(count: number): void {
    checkEven(count);
  }

  protected measure(): Box | undefined {
    if (!this.coords.length) return undefined;
    const { coords, outlineColor } = this;
    const width = Math.max(1, this.width);
    const corners = pixelBoxAround(coords);
    const tips = outlineColor && this.values.joinstyle === 'miter' ? miterTips(coords, true, width) : [];
    return grown(including(grown(corners, this.outlineMargin), tips), 1);
  }

  override get extent(): Box | undefined {
    return roomForMiters(super.extent, this.width, this.values);
  }

  protected marks(): Mark[] {
    const { coords, values, fill, outline } = this;
    return [
      { figure: polyline(coords, true, values), fill, outline, pen: this.pen('round', values.joinstyle) },
    ];
  }

  /** Its inside counts even where it is not filled. */
  protected override cover(region: Region, mark: Mark): void {
    super.cover(region, { ...mark, fill: mark.fill ?? mark.outline });
  }

  /** An index outside the coordinates goes round and round them. */
  indexOf(index: unknown): number {
    const { length } = this.coords;
    const place = coordinateIndex(this.coords, index);
    if (!length || !place) return 0;
    return place > 0 ? ((place - 2) % length) + 2 : ((place % length) + length) % length;
  }

  insertion(before: number, contents: unknown): () => void {
    return pointInsertion(this, before, contents);
  }

  deleteRange(first: number, last: number): void {
    const { length } = this.coords;
    const reach = ((last - first + length) % length) + 1;
    this.setCoords(this.coords.filter((_, at) => (at - first + length) % length > reach));
  }
}
