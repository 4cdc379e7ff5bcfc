// The items that are given by two opposite corners.
import { type Inputs, option } from '../../../values/option-table.js';
import type { OptionType } from '../../../values/option-types.js';
import { roundAwayFromZero, toNumber } from '../../../values/scalar.js';
import type { NumberSpec } from '../../../values/typing.js';
import type { Figure, Mark } from '../drawing/drawn-marks.js';
import { angleOf, distanceToOval, pointOnOval, reachOf } from '../model/curves.js';
import {
  box,
  type Box,
  boxAround,
  cornersOf,
  distanceToBox,
  encloses,
  grown,
  overlaps,
} from '../model/plane-geometry.js';
import { Region } from '../model/region.js';
import { keywordOr } from './item-option-types.js';
import { shapeOptions } from './item-options.js';
import { wrongCount } from './item.js';
import { pixelBoxAround, ShapeItem } from './shape-item.js';

/**
 * The options of a rectangle or an oval on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasShapeOptions extends Inputs<typeof shapeOptions> {}

abstract class CorneredItem<All extends typeof shapeOptions> extends ShapeItem<All> {
  override checkCount(count: number): void {
    if (count !== 4) throw wrongCount('0 or 4', count);
  }

  override setCoords(coords: number[]): void {
    const { x1, y1, x2, y2 } = boxAround(coords);
    super.setCoords([x1, y1, x2, y2]);
  }

  protected get corners(): Box {
    const { coords } = this;
    return box(coords[0], coords[1], coords[2], coords[3]);
  }
}

abstract class BoxFillingItem extends CorneredItem<typeof shapeOptions> {
  protected abstract figure(): Figure;

  /** The width of the outline, or 0 if there is none. */
  protected get border(): number {
    return this.outlineColor ? this.width : 0;
  }

  protected get outerEdge(): Box {
    return grown(this.corners, this.border / 2);
  }

  protected get isHollow(): boolean {
    return this.border > 0 && !this.fill;
  }

  protected override get isRigid(): boolean {
    return this.coords.every(Number.isSafeInteger);
  }

  /** It is at least one pixel each way. */
  #pixels(round: (value: number) => number, margin: number): Box {
    const { coords } = this;
    const right = round(Math.max(coords[2], coords[0] + 1));
    const bottom = round(Math.max(coords[3], coords[1] + 1));
    return box(round(coords[0]) - margin, round(coords[1]) - margin, right + margin, bottom + margin);
  }

  protected measure(): Box {
    return this.#pixels(roundAwayFromZero, this.outlineMargin);
  }

  override get extent(): Box | undefined {
    return this.state === 'hidden' ? undefined : this.#pixels(Math.round, this.outlineMargin + 1);
  }

  protected marks(): Mark[] {
    const outline = this.border ? this.outline : undefined;
    return [{ figure: this.figure(), fill: this.fill, outline, pen: this.pen('butt', 'miter') }];
  }

  override liesIn(area: Box): boolean {
    return encloses(area, this.outerEdge);
  }
}

export class RectangleItem extends BoxFillingItem {
  protected figure(): Figure {
    const { x1, y1, x2, y2 } = this.corners;
    const [right, bottom] = [Math.max(x2, Math.round(x1) + 0.5), Math.max(y2, Math.round(y1) + 0.5)];
    return { kind: 'polyline', points: cornersOf(box(x1, y1, right, bottom)), isClosed: true };
  }

  override distanceTo(x: number, y: number): number {
    const { x1, y1, x2, y2 } = this.outerEdge;
    const depth = this.isHollow ? Math.min(x - x1, x2 - x, y - y1, y2 - y) - this.border : 0;
    return Math.max(depth, distanceToBox(this.outerEdge, x, y));
  }

  override touches(area: Box): boolean {
    return (
      overlaps(this.outerEdge, area) &&
      !(this.isHollow && encloses(grown(this.corners, -this.border / 2), area))
    );
  }
}

export class OvalItem extends BoxFillingItem {
  protected figure(): Figure {
    return { kind: 'oval', oval: this.corners, start: 0, extent: 360 };
  }

  override distanceTo(x: number, y: number): number {
    return distanceToOval(this.corners, this.border, this.isHollow, x, y);
  }

  override touches(area: Box): boolean {
    const oval = this.outerEdge;
    const x = Math.max(area.x1, Math.min((oval.x1 + oval.x2) / 2, area.x2));
    const y = Math.max(area.y1, Math.min((oval.y1 + oval.y2) / 2, area.y2));
    if (reachOf(oval, x, y) > 1) return false;
    const hole = grown(this.corners, -this.border / 2);
    if (!this.isHollow || !encloses(hole, area)) return true;
    return [area.x1, area.x2].some((across) =>
      [area.y1, area.y2].some((down) => reachOf(hole, across, down) >= 1),
    );
  }
}

const startAngle: OptionType<NumberSpec, number> = {
  parse(value) {
    const angle = toNumber(value) % 360;
    return angle < 0 ? angle + 360 : angle + 0;
  },
};

const sweep: OptionType<NumberSpec, number> = { parse: (value) => (toNumber(value) % 360) + 0 };

export const arcOptions = {
  ...shapeOptions,
  /** How far it turns anticlockwise, in degrees. Whole turns are taken off, so 360 is the same as 0. */
  extent: option(sweep, 90),
  /** Where it starts, in degrees anticlockwise from three o'clock. */
  start: option(startAngle, 0),
  /** Whether its ends are joined to the centre, to each other, or not at all. A plain `arc` has no fill. */
  style: option(keywordOr('-style option', ['arc', 'chord', 'pieslice'], 'pieslice'), undefined),
};

/**
 * The options of an arc on a {@link Canvas}.
 *
 * @category Canvas
 */
export interface CanvasArcOptions extends Inputs<typeof arcOptions> {}

export class ArcItem extends CorneredItem<typeof arcOptions> {
  #passes(angle: number): boolean {
    const { start, extent } = this.values;
    const turn = (angle - start + 720) % 360;
    return turn < extent || turn - 360 > extent;
  }

  /** The curve is measured as an oval's is. */
  override distanceTo(x: number, y: number, limit: number): number {
    if (super.distanceTo(x, y, 0) === 0) return 0;
    const { corners } = this;
    const { start, extent, style } = this.values;
    const width = this.outlineColor ? this.width : 0;
    const toCurve = this.#passes(angleOf(corners, x, y))
      ? distanceToOval(corners, width, true, x, y)
      : Infinity;
    const [from, to] = [pointOnOval(corners, start), pointOnOval(corners, start + extent)];
    const centre = style === 'pieslice' ? [(corners.x1 + corners.x2) / 2, (corners.y1 + corners.y2) / 2] : [];
    const rest = new Region(grown(box(x, y, x, y), limit));
    if (style !== 'arc') rest.addStroke([...from, ...centre, ...to], false, { width, cap: 'round' });
    else for (const end of [from, to]) rest.addStroke(end, false, { width: 0 });
    return Math.min(toCurve, rest.distanceTo(x, y));
  }

  protected measure(): Box {
    const { corners } = this;
    const { start, extent, style } = this.values;

    const points = [
      start,
      start + extent,
      ...[0, 90, 180, 270].filter((angle) => this.#passes(angle)),
    ].flatMap((angle) => pointOnOval(corners, angle));
    if (style === 'pieslice') points.push((corners.x1 + corners.x2) / 2, (corners.y1 + corners.y2) / 2);
    return grown(pixelBoxAround(points), (this.outlineColor ? Math.max(1, this.outlineMargin) : 0) + 1);
  }

  protected marks(): Mark[] {
    const { start, extent, style } = this.values;
    const fill = style === 'arc' ? undefined : this.fill;
    const figure = { kind: style, oval: this.corners, start, extent };
    return [{ figure, fill, outline: this.outline, pen: this.pen('butt', 'round') }];
  }
}
