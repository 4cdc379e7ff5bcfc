import type { Color } from '../values/color.js';
import { Skia } from './canvaskit.js';
import { type GlyphMask, maskOf } from './glyph-masks.js';
import type { Painter } from './painter.js';

/** A small shape in one colour, such as a tick. Skia rasterises it once for each scale. */
export class Stencil {
  #mask?: GlyphMask;
  #scale = 0;

  /**
   * @param outline As in SVG, within a square of `side` pixels.
   * @param pen The width of a round pen. Without one, the shape is filled.
   */
  constructor(
    readonly side: number,
    private readonly outline: string,
    private readonly pen = 0,
  ) {}

  draw(painter: Painter, x: number, y: number, color: Color): void {
    if (painter.scale !== this.#scale) this.#mask = this.#rasterize((this.#scale = painter.scale));
    if (this.#mask) painter.stamp(this.#mask, x, y, color);
  }

  #rasterize(scale: number): GlyphMask | undefined {
    const side = Math.ceil(this.side * scale);
    const path = Skia.Path.MakeFromSVGString(this.outline);
    if (!path) throw new Error(`bad outline "${this.outline}"`);
    const mask = maskOf({ left: 0, top: 0, width: side, height: side }, (canvas, ink) => {
      const paint = ink.copy();
      paint.setAntiAlias(true);
      paint.setStyle(this.pen ? Skia.PaintStyle.Stroke : Skia.PaintStyle.Fill);
      paint.setStrokeWidth(this.pen);
      paint.setStrokeCap(Skia.StrokeCap.Round);
      paint.setStrokeJoin(Skia.StrokeJoin.Round);
      canvas.save();
      canvas.scale(scale, scale);
      canvas.drawPath(path, paint);
      canvas.restore();
      paint.delete();
    });
    path.delete();
    return mask;
  }
}
