// The backgrounds of tags. Where one goes on in the next row, its border runs round the whole shape.
import type { Look } from '../../../look/look.js';
import type { Painter } from '../../../paint/painter.js';
import type { Color } from '../../../values/color.js';
import { rect } from '../../../values/rect.js';
import { half } from '../../../values/scalar.js';
import type { Row } from './row.js';
import type { Style } from './style.js';
import type { Scene } from './viewport.js';

/** A stretch of a row with one background, in the widget's x. */
interface Band {
  readonly style: Style;
  readonly left: number;
  right: number;
}

/** An end of a level edge. At an outer corner of the shape the edge narrows inwards, and at an inner one it widens. */
interface EdgeEnd {
  readonly x: number;
  readonly isOuter: boolean;
}

function isSameBackground(a: Style, b: Style): boolean {
  return (
    a.background?.pixel === b.background?.pixel &&
    a.borderwidth === b.borderwidth &&
    a.relief === b.relief &&
    a.bgstipple === b.bgstipple
  );
}

/** The first band takes in the margin, and the last reaches the right edge. */
function bandsOf(row: Row | undefined, { area, left }: Scene): Band[] {
  const bands: Band[] = [];
  for (const { style, x, width } of row?.chunks ?? []) {
    const last = bands.at(-1);
    if (last && isSameBackground(last.style, style)) last.right = left + x + width;
    else bands.push({ style, left: last?.right ?? left, right: left + x + width });
  }
  const last = bands.at(-1);
  if (last) last.right = Math.max(last.right, area.x + area.width);
  return bands;
}

class Bevels {
  readonly thickness: number;

  constructor(
    private readonly painter: Painter,
    private readonly look: Look,
    private readonly band: Band,
    private readonly base: Color,
    private readonly top: number,
    private readonly height: number,
  ) {
    this.thickness = Math.min(band.style.borderwidth, look.measures.thickestBevel);
  }

  #color(isLit: boolean, depth: number): Color {
    return this.look.edgeColors(this.base, this.band.style.relief, depth < half(this.thickness))[
      isLit ? 0 : 1
    ];
  }

  upright(x: number, y: number, height: number, isLeft: boolean): void {
    const outer = half(this.thickness);
    const inner = this.thickness - outer;
    this.painter.fill(this.#color(isLeft, 0), isLeft ? x : x + inner, y, outer, height);
    this.painter.fill(this.#color(isLeft, outer), isLeft ? x + outer : x, y, inner, height);
  }

  #level(from: EdgeEnd, to: EdgeEnd, isTop: boolean): void {
    const { clip } = this.painter;
    for (let y = clip.y; y < clip.y + clip.height; y++) {
      const depth = isTop ? y - this.top : this.top + this.height - 1 - y;
      if (depth >= this.thickness) continue;
      const inset = isTop ? depth : depth + 1;
      const left = from.x + (from.isOuter ? inset : -inset);
      const right = to.x - (to.isOuter ? inset : -inset);
      this.painter.fill(this.#color(isTop, depth), left, y, right - left, 1);
    }
  }

  /** Draws the top or bottom edge, wherever the row on that side has another background. */
  edge(neighbours: readonly Band[], isTop: boolean): void {
    const { band } = this;
    const thickness = this.thickness;
    const y = isTop ? this.top : this.top + this.height - thickness;
    let from: EdgeEnd = { x: band.left, isOuter: true };
    for (const { style, left, right } of neighbours) {
      if (right <= band.left || left >= band.right || !isSameBackground(style, band.style)) continue;
      if (left > band.left) {
        this.upright(left, y, thickness, true);
        this.#level(from, { x: left, isOuter: false }, isTop);
      }
      if (right >= band.right) return;
      this.upright(right - thickness, y, thickness, false);
      from = { x: right, isOuter: false };
    }
    this.#level(from, { x: band.right, isOuter: true }, isTop);
  }
}

/** The nearest row above or below that has a height. */
function neighbour({ rows }: Scene, index: number, step: 1 | -1): Row | undefined {
  do index += step;
  while (rows[index]?.row.height === 0);
  return rows[index]?.row;
}

export function paintBackgrounds(painter: Painter, look: Look, scene: Scene, index: number): void {
  const { row, y } = scene.rows[index];
  const { clip } = painter;
  let beside: [above: Band[], below: Band[]] | undefined;
  for (const band of bandsOf(row, scene)) {
    const { background, bgstipple, relief, borderwidth } = band.style;
    if (!background || band.right + borderwidth < clip.x || band.left - borderwidth > clip.x + clip.width)
      continue;
    const area = rect(band.left, y, band.right - band.left, row.height);
    if (bgstipple) painter.stipple(background, bgstipple, area, { x: 0, y });
    else painter.fillRect(background, area);
    if (relief === 'flat' || !borderwidth) continue;
    const bevels = new Bevels(painter, look, band, background, y, row.height);
    bevels.upright(band.left, y, row.height, true);
    bevels.upright(band.right - bevels.thickness, y, row.height, false);
    beside ??= [bandsOf(neighbour(scene, index, -1), scene), bandsOf(neighbour(scene, index, 1), scene)];
    bevels.edge(beside[0], true);
    bevels.edge(beside[1], false);
  }
}

/** Whether its picture depends on the rows above and below. */
export function hasBorders({ chunks }: Row): boolean {
  return chunks.some(({ style }) => style.relief !== 'flat' && style.borderwidth > 0);
}
