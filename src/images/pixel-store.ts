import { checkImageSize, LONGEST_IMAGE_SIDE, MOST_IMAGE_PIXELS, Raster } from '../paint/raster.js';
import { type Point, type Rect, rect, type Size } from '../values/rect.js';
import type { PhotoVectors } from './photo-vectors.js';
import { type Block, blockOf, overlaid, sample, TRANSPARENT } from './pixel-blocks.js';

const ACTUAL_SIZE: Point = { x: 1, y: 1 };

/** Doubling keeps an image that grows pixel by pixel from being copied each time. */
function roomFor(length: number, room: number): number {
  return length <= room ? room : Math.min(Math.max(length, 2 * room), LONGEST_IMAGE_SIDE);
}

/** The pixels of a photo. They lie in the corner of a raster whose spare part is transparent. */
export class PixelStore implements Size {
  width = 0;
  height = 0;
  raster = new Raster(0, 0);
  block = blockOf(this.raster);
  /** What the pixels were drawn from, until one of them changes. */
  vectors?: PhotoVectors;

  #forgetVectors(): void {
    this.vectors?.release();
    this.vectors = undefined;
  }

  replace(raster: Raster): void {
    this.#forgetVectors();
    this.raster.changed();
    this.raster = raster;
    this.block = blockOf(raster);
    ({ width: this.width, height: this.height } = raster);
  }

  /** Keeps the pixels that still fit. */
  resize(width: number, height: number): void {
    checkImageSize(width, height);
    const { raster } = this;
    if (width < this.width || height < this.height) this.#move(width, height);
    else if (width > raster.width || height > raster.height) {
      const [across, down] = [roomFor(width, raster.width), roomFor(height, raster.height)];
      if (across * down <= MOST_IMAGE_PIXELS) this.#move(across, down);
      else this.#move(width, height);
    }
    this.width = width;
    this.height = height;
  }

  #move(width: number, height: number): void {
    const old = this.block;
    const [columns, rows] = [Math.min(width, this.width), Math.min(height, this.height)];
    this.replace(new Raster(width, height));
    for (let y = 0; y < rows; y++)
      this.block.pixels.set(old.pixels.subarray(y * old.width, y * old.width + columns), y * width);
  }

  get(x: number, y: number): number {
    return this.block.pixels[y * this.block.width + x];
  }

  set(x: number, y: number, pixel: number): void {
    this.#forgetVectors();
    this.block.pixels[y * this.block.width + x] = pixel;
  }

  clear(): void {
    this.#forgetVectors();
    this.block.pixels.fill(TRANSPARENT);
  }

  /** Repeats `tile` over the part of `area` that lies inside the store. */
  paste(tile: Block, area: Rect, isOverlay: boolean, zoom = ACTUAL_SIZE): void {
    this.#forgetVectors();
    const { pixels, width: stride } = this.block;
    const columns = Math.min(area.width, this.width - area.x);
    const rows = Math.min(area.height, this.height - area.y);
    for (let y = 0; y < rows; y++) {
      const from = (Math.floor(y / zoom.y) % tile.height) * tile.width;
      const to = (area.y + y) * stride + area.x;
      for (let x = 0; x < columns; x++) {
        const pixel = tile.pixels[from + (Math.floor(x / zoom.x) % tile.width)];
        pixels[to + x] = isOverlay ? overlaid(pixel, pixels[to + x]) : pixel;
      }
    }
  }

  /** A copy, without the spare part. */
  toRaster(): Raster {
    return sample(this.block, rect(0, 0, this.width, this.height));
  }
}
