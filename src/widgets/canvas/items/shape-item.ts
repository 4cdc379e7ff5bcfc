import type { Pen } from '../../../paint/shapes.js';
import { BLACK, type Color, TEXT_CONTRAST } from '../../../values/color.js';
import type { Parsed } from '../../../values/option-table.js';
import type { Xbm } from '../../../values/xbm.js';
import { type Brush, type Figure, flattened, type Mark } from '../drawing/drawn-marks.js';
import { drawMark, type Scene, sceneWithin } from '../drawing/mark-painting.js';
import { isSpriteSized, spriteOf, type SpriteSlot } from '../drawing/sprites.js';
import { box, type Box, boxAround, EVERYWHERE, grown, joined, type Points } from '../model/plane-geometry.js';
import { Region } from '../model/region.js';
import type { PostScript } from '../postscript/writer.js';
import { dashLengths, type Offset } from './item-option-types.js';
import type { fillOptions, itemOptions, penOptions, shapeOptions } from './item-options.js';
import { Item, patternOrigin } from './item.js';

type DrawnOptions = typeof itemOptions & typeof fillOptions & typeof penOptions;

/** Tk's box around points: it cuts the first one's fractions off, and rounds the others. */
export function pixelBoxAround(points: Points): Box {
  const [x, y] = [Math.trunc(points[0]), Math.trunc(points[1])];
  return including(box(x, y, x, y), points.slice(2));
}

export function including(bounds: Box, points: Points): Box {
  return joined(bounds, boxAround(points.map((value) => Math.trunc(value + 0.5))));
}

function isArrowhead(figure: Figure): boolean {
  return figure.kind === 'polyline' && figure.role === 'arrowhead';
}

/** A line in the theme's colour, or in plain black, must show on the canvas. Other colours may be data, and stay. */
function onPaper(mark: Mark, paper: Color): Mark {
  const shown = (brush: Brush | undefined, isLine: boolean): Brush | undefined => {
    if (!brush) return undefined;
    const isBlack = isLine && brush.color.pixel === BLACK.pixel;
    const color = isBlack ? paper.legible(brush.color, TEXT_CONTRAST) : brush.color.on(paper);
    return color === brush.color ? brush : { ...brush, color };
  };
  const [fill, outline] = [
    shown(mark.fill, isArrowhead(mark.figure)),
    shown(mark.outline, (mark.fill?.color ?? paper) === paper),
  ];
  return fill === mark.fill && outline === mark.outline ? mark : { ...mark, fill, outline };
}

/** An item that is made of lines and areas. */
export abstract class DrawnItem<All extends DrawnOptions> extends Item<All> {
  /** Null if it is not of a kind that can be stamped. */
  #slot: SpriteSlot | null | undefined = undefined;

  protected abstract marks(): Mark[];

  get #own(): Parsed<DrawnOptions> {
    return this.values as Parsed<DrawnOptions>;
  }

  protected get width(): number {
    const { width, activewidth, disabledwidth } = this.#own;
    return this.look(width, Math.max(width, activewidth), disabledwidth || width);
  }

  protected pen(cap: Pen['cap'], join: Pen['join']): Pen {
    const { dash, activedash, disableddash, dashoffset } = this.#own;
    const { width } = this;
    const pattern = this.look(dash, activedash, disableddash);
    return { width, cap, join, dashes: dashLengths(pattern, width), dashOffset: dashoffset };
  }

  protected brush(color: Color | undefined, pattern: Xbm | undefined, offset: Offset): Brush | undefined {
    return (
      color && {
        color,
        stipple: pattern && {
          pattern,
          origin: patternOrigin(offset, this.host, () => boxAround(this.coords.map(Math.round))),
        },
      }
    );
  }

  protected get fill(): Brush | undefined {
    const own = this.#own;
    const color = this.look(own.fill, own.activefill, own.disabledfill);
    return this.brush(color, this.look(own.stipple, own.activestipple, own.disabledstipple), own.offset);
  }

  override invalidate(): void {
    super.invalidate();
    this.#slot = undefined;
  }

  draw(scene: Scene): void {
    const area = this.indexedBox as Box;
    if (scene.stamp && this.#slot !== null && isSpriteSized(area)) {
      if (!this.#slot?.sprite) this.#slot = spriteOf(this.#shownMarks(), area, scene.isSmooth) ?? null;
      if (this.#slot?.sprite)
        return scene.stamp(this.#slot.sprite, area.x1 - scene.origin.x, area.y1 - scene.origin.y);
    }
    const own = sceneWithin(scene, area);
    if (own) for (const mark of this.#shownMarks()) drawMark(own, mark);
  }

  #shownMarks(): Mark[] {
    const { look, background } = this.host;
    return look.adaptsInk ? this.marks().map((mark) => onPaper(mark, background)) : this.marks();
  }

  override colorAt(x: number, y: number): Color | undefined {
    const isSolid = ({ figure, fill }: Mark): boolean => !!fill && !fill.stipple && !isArrowhead(figure);
    const fill = this.marks().find(isSolid)?.fill;
    return fill && this.distanceTo(x, y, 1) === 0 ? fill.color.on(this.host.background) : undefined;
  }

  print(script: PostScript): void {
    for (const mark of this.marks()) script.mark(mark);
  }

  /** Adds what one mark covers. A shape with no outline is solid, even if it has no fill either. */
  protected cover(region: Region, { figure, fill, outline, pen }: Mark): void {
    const { points, isClosed } = flattened(figure, grown(region.interest, pen.width));
    if (isClosed && (fill || !outline)) region.addPolygon(points);
    if (outline || !isClosed) region.addStroke(points, isClosed, { ...pen, width: Math.max(1, pen.width) });
  }

  #region(interest: Box): Region {
    const region = new Region(interest);
    for (const mark of this.marks()) this.cover(region, mark);
    return region;
  }

  override distanceTo(x: number, y: number, limit: number): number {
    return this.#region(grown(box(x, y, x, y), limit)).distanceTo(x, y);
  }

  override touches(area: Box): boolean {
    return this.#region(area).touches(area);
  }

  override liesIn(area: Box): boolean {
    return this.#region(EVERYWHERE).liesIn(area);
  }
}

/** One that has an inside and an outline. */
export abstract class ShapeItem<
  All extends typeof shapeOptions = typeof shapeOptions,
> extends DrawnItem<All> {
  protected get outlineColor(): Color | undefined {
    const own = this.values as Parsed<typeof shapeOptions>;
    return this.look(own.outline, own.activeoutline, own.disabledoutline);
  }

  protected get outline(): Brush | undefined {
    const own = this.values as Parsed<typeof shapeOptions>;
    const pattern = this.look(own.outlinestipple, own.activeoutlinestipple, own.disabledoutlinestipple);
    return this.brush(this.outlineColor, pattern, own.outlineoffset);
  }

  /** How far Tk's bounding box reaches out for the outline. */
  protected get outlineMargin(): number {
    return this.outlineColor ? Math.floor((this.width + 1) / 2) : 0;
  }
}
