// Turns our `0xffRRGGBB` into what a screen of any true-colour depth takes.
import type { Visual } from '../wire/setup.js';

/** For each of a channel's 256 levels, its bits in a pixel. */
function levelsOf(mask: number): Int32Array {
  const lowestBit = mask & -mask;
  return Int32Array.from(
    { length: 256 },
    (_, level) => Math.round((level * mask) / lowestBit / 255) * lowestBit,
  );
}

export class PixelFormat {
  /** Whether our pixels can go as they are. */
  readonly isOurs: boolean;
  readonly #levels: Int32Array[];

  constructor(private readonly visual: Visual) {
    const { depth, masks, bitsPerPixel, isBigEndian } = visual;
    if (!visual.isTrueColor || bitsPerPixel % 8)
      throw new Error(`its screen has a palette of depth ${depth}, and true colour is needed`);
    this.isOurs = bitsPerPixel === 32 && !isBigEndian && String(masks) === String([0xff0000, 0xff00, 0xff]);
    this.#levels = this.isOurs ? [] : masks.map(levelsOf);
  }

  pixelOf(color: number): number {
    if (this.isOurs) return color;
    const levels = this.#levels;
    return levels[0][(color >> 16) & 0xff] | levels[1][(color >> 8) & 0xff] | levels[2][color & 0xff];
  }

  bytesPerRow(width: number): number {
    const { bitsPerPixel, rowPadding } = this.visual;
    return (Math.ceil((width * bitsPerPixel) / rowPadding) * rowPadding) / 8;
  }

  /** @param colors Rows of `width`, with no gaps between them. */
  image(colors: Int32Array, width: number): Uint8Array {
    if (this.isOurs) return new Uint8Array(colors.buffer, colors.byteOffset, colors.byteLength);
    const { bitsPerPixel, isBigEndian } = this.visual;
    const [rowBytes, height] = [this.bytesPerRow(width), colors.length / width];
    const bytes = new Uint8Array(rowBytes * height);
    for (let row = 0; row < height; row++) {
      for (let from = row * width, to = row * rowBytes; from < (row + 1) * width; from++) {
        const pixel = this.pixelOf(colors[from]);
        for (let bit = 0; bit < bitsPerPixel; bit += 8)
          bytes[to++] = pixel >> (isBigEndian ? bitsPerPixel - 8 - bit : bit);
      }
    }
    return bytes;
  }
}
