import type { Canvas } from 'canvaskit-wasm';
import type { Color } from '../values/color.js';
import { Skia } from './canvaskit.js';
import type { Face, Glyph } from './face.js';
import { rasterize } from './glyph-masks.js';
import type { Painter } from './painter.js';
import { paragraphOf } from './shaping.js';
import { hasComplexScript, stretchesOf } from './stretches.js';

const ink = new Skia.Paint();
const swapping = new Skia.Paint();
swapping.setColorFilter(
  Skia.ColorFilter.MakeMatrix([0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]),
);

/** A glyph may bring its own colours, so red and blue are swapped for the surface after it is drawn. */
function inTrueColors(
  painter: Painter,
  face: Face,
  x: number,
  baseline: number,
  width: number,
  draw: (canvas: Canvas) => void,
): void {
  const reach = face.linespace;
  painter.withSkia((canvas) => {
    canvas.saveLayer(swapping, [x - reach, baseline - 2 * reach, x + width + reach, baseline + reach]);
    draw(canvas);
  });
}

function drawGlyph(
  painter: Painter,
  face: Face,
  glyph: Glyph,
  x: number,
  baseline: number,
  color: Color,
): void {
  const { typeface, id, advance } = glyph;
  if (glyph.maskScale !== painter.scale) {
    glyph.mask = rasterize(typeface, id, face.size * painter.scale);
    glyph.maskScale = painter.scale;
  }
  if (glyph.mask) return painter.stamp(glyph.mask, x, baseline, color);
  ink.setColorInt(Skia.ColorAsInt(...color.channels));
  inTrueColors(painter, face, x, baseline, advance, (canvas) =>
    canvas.drawGlyphs([id], [x, baseline], 0, 0, typeface.skiaFont(face.size), ink),
  );
}

function drawPlain(
  painter: Painter,
  face: Face,
  text: string,
  x: number,
  baseline: number,
  color: Color,
): void {
  const { clip } = painter;
  const first = clip.x - face.linespace;
  const last = clip.x + clip.width + face.linespace;
  for (let at = 0; at < text.length && x < last; at++) {
    const codePoint = text.codePointAt(at) as number;
    if (codePoint > 0xffff) at++;
    const glyph = face.glyph(codePoint);
    if (codePoint !== 0x20 && x + glyph.advance > first) drawGlyph(painter, face, glyph, x, baseline, color);
    x += glyph.advance;
  }
}

export function drawGlyphs(
  painter: Painter,
  face: Face,
  text: string,
  x: number,
  baseline: number,
  color: Color,
): void {
  const { clip } = painter;
  // Ink can lie outside a glyph's own box, but not by more than this.
  const reach = face.linespace;
  if (baseline + reach < clip.y || baseline - 2 * reach > clip.y + clip.height) return;
  if (x - reach > clip.x + clip.width) return;
  if (!hasComplexScript(text)) return drawPlain(painter, face, text, x, baseline, color);
  for (const stretch of stretchesOf(text)) {
    if (x - reach > clip.x + clip.width) return;
    const [left, width] = [x, face.measureStretch(stretch)];
    x += width;
    if (x + reach < clip.x) continue;
    if (!stretch.isComplex) drawPlain(painter, face, stretch.text, left, baseline, color);
    else {
      const paragraph = paragraphOf(face, stretch, color);
      const top = baseline - paragraph.getAlphabeticBaseline();
      inTrueColors(painter, face, left, baseline, width, (canvas) =>
        canvas.drawParagraph(paragraph, left, top),
      );
    }
  }
}
