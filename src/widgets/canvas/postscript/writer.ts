import type { FontEntry } from '../../../core/fonts/font-registry.js';
import type { Raster } from '../../../paint/raster.js';
import { MITER_LIMIT, type Pen } from '../../../paint/shapes.js';
import type { TextBlock } from '../../../paint/text-block.js';
import { type Color, WHITE } from '../../../values/color.js';
import type { Xbm } from '../../../values/xbm.js';
import type { Brush, Figure, Mark } from '../drawing/drawn-marks.js';
import type { Box } from '../model/plane-geometry.js';
import { hexadecimal, numbers, packedBits, showing, standardFontName } from './syntax.js';

/** In the order of the numbers that PostScript has for them. */
const CAPS = ['butt', 'round', 'projecting'];
const JOINS = ['miter', 'round', 'bevel'];

interface PrintStyle {
  readonly colormode: 'color' | 'gray' | 'mono';
  /** PostScript code by the name of a colour. */
  readonly colormap: ReadonlyMap<string, string>;
  /** A PostScript font and its size in points, by the description of a font. */
  readonly fontmap: ReadonlyMap<string, readonly [name: string, size: number]>;
  readonly pixelsPerPoint: number;
  /** What shows through the transparent parts of an image. */
  readonly background: Color;
}

/** Writes the body of a page, in canvas coordinates. */
export class PostScript {
  readonly lines: string[] = [];
  readonly fonts = new Set<string>();

  constructor(private readonly style: PrintStyle) {}

  #write(...lines: string[]): void {
    this.lines.push(...lines);
  }

  /** From 0 to 255. */
  #gray(red: number, green: number, blue: number): number {
    const brightness = 0.3 * red + 0.59 * green + 0.11 * blue;
    if (this.style.colormode !== 'mono') return brightness;
    return brightness < 255 / 2 ? 0 : 255;
  }

  #useBrush({ color, stipple }: Brush): void {
    // A dark theme's pen is light, but paper is white.
    const { name, channels } = color.on(WHITE);
    const { colormap, colormode } = this.style;
    const shares = colormode === 'color' ? channels : [this.#gray(...channels)];
    const operator = shares.length > 1 ? 'setrgbcolor' : 'setgray';
    this.#write(colormap.get(name) ?? `${numbers(...shares.map((share) => share / 255))} ${operator}`);
    if (!stipple) return;
    const { pattern, origin } = stipple;
    this.#write(
      `${pattern.width} ${pattern.height} <${hexadecimal(packedBits(pattern))}> ${numbers(origin.x, origin.y)} Stipple`,
    );
  }

  #usePen({ width, cap = 'butt', join = 'round', dashes, dashOffset = 0 }: Pen): void {
    this.#write(
      `${numbers(width)} setlinewidth ${CAPS.indexOf(cap)} setlinecap`,
      `${JOINS.indexOf(join)} setlinejoin ${MITER_LIMIT} setmiterlimit`,
    );
    if (dashes) this.#write(`[${dashes.join(' ')}] ${dashOffset} setdash`);
  }

  #trace(figure: Figure): void {
    this.#write('newpath');
    if (figure.kind === 'polyline') {
      const { points } = figure;
      for (let at = 0; at < points.length; at += 2)
        this.#write(`${numbers(points[at], points[at + 1])} ${at ? 'L' : 'M'}`);
      if (points.length === 2) this.#write('0 0 rlineto');
      if (figure.isClosed) this.#write('closepath');
      return;
    }
    const { kind, start, extent } = figure;
    const { x1, y1, x2, y2 } = figure.oval;
    const centre = numbers((x1 + x2) / 2, (y1 + y2) / 2);
    // A radius of 0 would make a matrix that cannot be undone.
    const radii = numbers(Math.max(0.01, (x2 - x1) / 2), -Math.max(0.01, (y2 - y1) / 2));
    this.#write(`${numbers(start, start + extent)} ${extent < 0} ${radii} ${centre} OvalPart`);
    if (kind === 'pieslice') this.#write(`${centre} L`);
    if (kind !== 'arc') this.#write('closepath');
  }

  mark({ figure, fill, outline, pen }: Mark): void {
    if (!fill && !outline) return;
    this.#write('gsave');
    this.#trace(figure);
    if (fill) {
      this.#write('gsave');
      this.#useBrush(fill);
      this.#write('eofill grestore');
    }
    if (outline) {
      this.#useBrush(outline);
      this.#usePen(pen);
      this.#write('stroke');
    }
    this.#write('grestore');
  }

  text(block: TextBlock, font: FontEntry, { x1, y1 }: Box, color: Color): void {
    const { face } = block;
    const mapped = this.style.fontmap.get(font.description);
    const name = mapped?.[0] ?? standardFontName(font);
    this.fonts.add(name);
    this.#useBrush({ color });
    this.#write(`/${name} ${numbers(mapped ? mapped[1] * this.style.pixelsPerPoint : face.size)} UseFont`);
    block.lines.forEach((line, row) => {
      for (const { start, end, x } of line.runs) {
        this.#write(`${numbers(x1 + block.indentOf(line) + x, y1 + row * face.linespace + face.ascent)} M`);
        for (const operator of showing(block.text.slice(start, end))) this.#write(operator);
      }
    });
  }

  bitmap(bitmap: Xbm, { x1, y1 }: Box, foreground: Color, background: Color | undefined): void {
    const size = numbers(bitmap.width, bitmap.height);
    this.#write(`gsave ${numbers(x1, y1)} translate`);
    if (background) {
      this.#useBrush({ color: background });
      this.#write(`0 0 ${size} rectfill`);
    }
    this.#useBrush({ color: foreground });
    this.#write(`${size} Mask`, `${hexadecimal(packedBits(bitmap))}>`, 'grestore');
  }

  image({ width, height, data }: Raster, { x1, y1 }: Box): void {
    const { colormode, background } = this.style;
    const isColor = colormode === 'color';
    const bytes = new Uint8Array(width * height * (isColor ? 3 : 1));
    for (let pixel = 0; pixel < width * height; pixel++) {
      const opacity = data[4 * pixel + 3] / 255;
      const [red, green, blue] = background.channels.map((under, at) =>
        Math.round(under + opacity * (data[4 * pixel + at] - under)),
      );
      if (isColor) bytes.set([red, green, blue], 3 * pixel);
      else bytes[pixel] = Math.round(this.#gray(red, green, blue));
    }
    this.#write(
      `gsave ${numbers(x1, y1)} translate ${width} ${height} 8 ${isColor ? 'Picture' : 'GrayPicture'}`,
    );
    this.#write(`${hexadecimal(bytes)}>`, 'grestore');
  }
}
